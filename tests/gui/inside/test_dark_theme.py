"""In a window that was started with one of FreeCAD's own dark themes."""

from PySide import QtGui

from freecad_shipstab.gui.loading.tank_table import COLUMNS
from freecad_shipstab.gui.panel import Panel
from freecad_shipstab.gui.results_window import results_window
from tests.gui.inside import user


def greys(widget, area):
    """The darkest and the lightest that the screen shows in a part of a widget, from 0 to 255."""
    user.spin(300)
    window, inner = widget.window(), area.adjusted(2, 2, -2, -2)
    picture = window.grab(inner.translated(widget.mapTo(window, widget.rect().topLeft()))).toImage()
    found = [
        QtGui.qGray(picture.pixel(x, y)) for x in range(picture.width()) for y in range(picture.height())
    ]
    return min(found), max(found)


def contrast(view, row, column):
    darkest, lightest = greys(view.viewport(), view.visualRect(view.model().index(row, column)))
    return lightest - darkest


def test_the_theme_is_dark():
    user.laden_barge()
    user.make("Check")
    assert greys(results_window().frame, results_window().frame.rect())[0] < 120


def test_passed_and_failed_rows_and_warnings_can_be_read():
    user.laden_barge()
    user.make("Loading", {"Name": "Tender", "KG": "9.1"})
    user.click("Check")
    user.fill({"Loading condition": "Tender"})
    shown = results_window()
    view = shown.sheet_view.tables.currentWidget().view
    failed = view.model().grid.failed_rows
    assert 0 < len(failed) < view.model().rowCount()
    for row in range(view.model().rowCount()):
        view.scrollTo(view.model().index(row, 0))
        assert contrast(view, row, 0) > 120, row
    user.screenshot("dark-fail")
    assert shown.warnings.viewport().height() >= shown.warnings.fontMetrics().lineSpacing() + 8
    assert Panel.current.fields["flooding_angle"].widget.font().italic()


def test_a_tank_and_its_impossible_fill_can_be_read():
    user.laden_barge()
    user.make("Tank")
    user.click("Condition")
    Panel.current.window.tabs.setCurrentIndex(1)
    tanks, column = Panel.current.fields["fills"].widget, COLUMNS.index("percent")
    tanks.item(0, column).setText("150")
    user.settle()
    user.screenshot("dark-tanks")
    assert tanks.item(0, column).toolTip()
    assert contrast(tanks, 0, 0) > 120 and contrast(tanks, 0, column) > 120
