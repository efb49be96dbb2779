"""What all areas share: the toolbars and the menu, imperial units and decimal commas."""

from pathlib import Path

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtGui

from freecad_shipstab.gui import commands, habits
from freecad_shipstab.gui.command import current_ship
from freecad_shipstab.gui.icons import icon_path
from freecad_shipstab.gui.panel import Panel
from freecad_shipstab.gui.results_window import results_window
from tests.gui.inside import user


def test_the_toolbars_show_whole_in_one_row_on_a_small_screen():
    main = FreeCADGui.getMainWindow()
    before = main.size()
    main.resize(1366, 768)
    user.spin(200)
    bars = [bar for bar in main.findChildren(QtGui.QToolBar) if bar.objectName().startswith("ShipStab")]
    user.screenshot("toolbars")
    assert main.width() == 1366
    assert len({bar.y() for bar in bars}) == 1
    assert [bar.x() for bar in bars] == sorted(bar.x() for bar in bars)
    assert all(bar.widgetForAction(action).isVisible() for bar in bars for action in bar.actions())
    main.resize(before)


def test_each_command_has_a_name_and_an_icon_of_its_own():
    entries = [entry for stage in commands._stages().values() for entry in stage]
    listed = [command for entry in entries for command in getattr(entry, "commands", [entry])]
    pictures = {Path(icon_path(command.icon)).read_text() for command in listed}
    assert Path(icon_path("workbench")).read_text() not in pictures
    assert len(pictures) == len({user.tool(command.name).text() for command in listed}) == len(listed)


def follow_link(pages, words):
    pages.setTextCursor(pages.document().find(words))
    pages.ensureCursorVisible()
    place, left = QtCore.QPointF(pages.cursorRect().center() - QtCore.QPoint(8, 0)), QtCore.Qt.LeftButton
    pages.setTextCursor(QtGui.QTextCursor(pages.textCursor().block()))
    for kind in (QtCore.QEvent.MouseButtonPress, QtCore.QEvent.MouseButtonRelease):
        event = QtGui.QMouseEvent(kind, place, place, left, left, QtCore.Qt.NoModifier)
        QtGui.QApplication.sendEvent(pages.viewport(), event)
    user.spin(50)


def test_the_manual_opens_and_its_links_lead_on():
    user.click("Manual")
    (pages,) = [
        each for each in FreeCADGui.getMainWindow().findChildren(QtGui.QTextBrowser) if each.isVisible()
    ]
    assert "ShipStab" in pages.toPlainText()
    assert "](" not in pages.toPlainText()
    user.screenshot("manual")
    pages.setSource(QtCore.QUrl("conventions.md"))
    assert pages.toPlainText().startswith("Conventions")
    pages.home()
    # To a page, to a heading on it, and to a heading on another.
    links = {"files and their repair": "Files", "lofted": "Lofting", "weight list": "Weights"}
    for link, heading in links.items():
        follow_link(pages, link)
        assert pages.cursorForPosition(QtCore.QPoint(30, 10)).block().text() == heading
    user.screenshot("manual-heading")
    pages.window().close()


@pytest.mark.parametrize(
    ("schema", "system"), [(0, "metric"), (4, "metric"), (2, "imperial"), (5, "imperial")]
)
def test_a_new_ship_starts_in_the_units_of_freecad(schema, system):
    user.select(user.barge_solid())
    before = FreeCAD.Units.getSchema()
    FreeCAD.Units.setSchema(schema)
    try:
        assert user.make("Ship") and current_ship().UnitSystem == system
    finally:
        FreeCAD.Units.setSchema(before)


def test_an_imperial_ship_is_refused_in_feet():
    user.laden_barge()
    current_ship().UnitSystem = "imperial"
    user.click("Hydrostatics")
    user.fill({"Drafts": "-40"})
    assert "A draft of -40 ft (-12.192 m) is off the hull" in user.message()
    assert "32.808 ft" in user.message()


def test_a_german_is_understood_or_asked(monkeypatch):
    german, before = QtCore.QLocale("de_DE"), QtCore.QLocale()
    monkeypatch.setattr(habits, "_system_locale", lambda: german)
    user.laden_barge()
    QtCore.QLocale.setDefault(german)
    try:
        user.click("Hydrostatics")
        user.fill({"Drafts": "1,5"})
        assert "two things" in user.message()
        user.fill({"Drafts": "1,5; 2.5"})
        user.ok()
        results_window().sheet_view.tables.widget(0).copy()
        assert "\t1,5\t2,5\n" in QtGui.QApplication.clipboard().text()
        for typed in ("1.25", "2,25"):
            box = results_window().slider.number
            box.selectAll()
            for letter in typed:
                box.keyPressEvent(QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, QtCore.Qt.NoModifier, letter))
            box.interpretText()
            assert box.value() == float(typed.replace(",", "."))
        user.click("WeightList")
        ((name, field),) = [each for each in Panel.current.fields.items() if each[1].parameter.columns]
        user.paste(name, ["1.2", "Hull", "8.635", "50,5", "0", "6.25"])
        assert "Write 8635 or 8,635" in user.message()
        user.paste(name, ["1.2", "Hull", "8,635", "50,5", "0", "6.25"])
        assert [field.value()[0][key] for key in ("mass", "lcg", "vcg")] == pytest.approx([8.635, 50.5, 6.25])
        field.widget.selectRow(0)
        field.widget.copy()
        assert QtGui.QApplication.clipboard().text().startswith("1.2\tHull\t8,635\t50,5\t0\t6,25")
    finally:
        QtCore.QLocale.setDefault(before)
