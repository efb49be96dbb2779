"""Panels among FreeCAD's own windows: docked, or laid over the 3D view as in FreeCAD 1.1."""

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtGui

from freecad_shipstab.gui import commands, dialogs
from freecad_shipstab.gui.forms.editor import EditorPanel
from freecad_shipstab.gui.panel import Panel
from freecad_shipstab.gui.results_window import results_window
from tests.gui.inside import user
from tests.long_runs import long_run

NOT_PANELS = ("Example", "Manual", "Report", "Booklet", "DamageBooklet")


def bounds(widget):
    return QtCore.QRect(widget.mapToGlobal(QtCore.QPoint(0, 0)), widget.size())


def scrolled_part():
    widget = (Panel.current or EditorPanel.current).form
    while not isinstance(widget, QtGui.QScrollArea):
        widget = widget.parentWidget()
    return widget


def layout():
    """Where FreeCAD's own windows are, and what it will save of its overlays."""
    user.spin(500)
    main = FreeCADGui.getMainWindow()
    docks = [dock for dock in main.findChildren(QtGui.QDockWidget) if "ShipStab" not in dock.objectName()]
    places = {
        dock.objectName(): (
            main.dockWidgetArea(dock),
            dock.isVisible() and dock.size().toTuple(),
            sorted(each.objectName() for each in main.tabifiedDockWidgets(dock) if each in docks),
        )
        for dock in docks
    }
    saved = FreeCAD.ParamGet("User parameter:BaseApp/MainWindow/DockWindows/OverlayRight")
    corners = [main.corner(each) for each in (QtCore.Qt.BottomLeftCorner, QtCore.Qt.BottomRightCorner)]
    view = bounds(user.view().graphicsView()).getRect()
    return places, corners, view, saved.GetString("Widgets"), saved.GetInt("Width")


def faults_of_the_open_panel():
    user.spin(500)  # an overlay slides in
    main, area = FreeCADGui.getMainWindow(), scrolled_part()
    panel, faults = bounds(area), []
    others = [
        dock.widget() for dock in main.findChildren(QtGui.QDockWidget) if "ShipStab" in dock.objectName()
    ]
    for widget in filter(QtGui.QWidget.isVisible, [*others, user.view().graphicsView()]):
        if bounds(widget).intersects(panel):
            faults.append(f"covers {widget.parentWidget().objectName() or 'the 3D view'}")
    if not main.screen().geometry().contains(bounds(main)) or not bounds(main).contains(panel):
        faults.append("leaves the screen")
    # Without results beside it, a panel leaves the user's console its height.
    console = main.findChild(QtGui.QDockWidget, "Python console")
    kept = console.height() if console.isVisible() and not any(each.isVisible() for each in others) else 0
    if not area.isVisible() or panel.height() < 0.5 * (main.height() - kept):
        faults.append(f"is only {panel.height()} high")
    if (hidden := area.widget().width() - area.viewport().width()) > 0:
        faults.append(f"is cut off by {hidden}")
    return faults


@pytest.fixture
def console_beside_report():
    main = FreeCADGui.getMainWindow()
    for dock in main.findChildren(QtGui.QDockWidget, "Combo View"):
        dock.show()  # as FreeCAD 0.20 does itself for the first panel
    before = main.saveState()
    for name in ("Report view", "Python console"):
        dock = main.findChild(QtGui.QDockWidget, name)
        main.removeDockWidget(dock)
        main.addDockWidget(QtCore.Qt.BottomDockWidgetArea, dock)
        dock.show()
    main.resizeDocks([dock], [140], QtCore.Qt.Vertical)
    yield
    main.restoreState(before)


def test_panels_and_results_leave_the_layout_as_it_was(console_beside_report):
    user.select(user.barge_solid())
    before = layout()
    user.make("Ship", {"Design draft": "5"})
    user.make("Loading", {"KG": "7"})
    for name in ("Hydrostatics", "Condition", "WeightList"):
        user.click(name)
        assert faults_of_the_open_panel() == [], name
        user.cancel()
        assert layout() == before, name


def test_a_panel_keeps_its_room_when_the_window_is_resized():
    user.laden_barge()
    main = FreeCADGui.getMainWindow()
    before = main.size()
    user.click("Check")
    main.resize(1280, 680)
    try:
        assert results_window().isVisible() and faults_of_the_open_panel() == []
    finally:
        main.resize(before)


def test_a_panel_shows_although_a_spreadsheet_was_in_front():
    document = user.laden_barge()
    user.double_click(document.addObject("Spreadsheet::Sheet", "Notes"))
    user.spin(500)
    user.click("Hydrostatics")
    assert scrolled_part().isVisible()


@long_run
def test_every_panel_is_in_sight_beside_the_ship_and_its_results(told, monkeypatch):
    monkeypatch.setattr(dialogs, "_answer", lambda _: "")
    user.make("NewHull", {"Kind": "Barge"})
    user.make("Tank")
    user.make("Loading", {"KG": "3"})
    user.report_view()
    entries = [entry for stage in commands._stages().values() for entry in stage]
    names = [command.name for entry in entries for command in getattr(entry, "commands", [entry])]
    faults = {}
    for name in (name for name in names if name not in NOT_PANELS):
        results_window().close()
        if user.is_offered(name):
            user.tool(name).trigger()
        if FreeCADGui.Control.activeDialog():
            user.glance()
            faults[name] = faults_of_the_open_panel()
            user.screenshot(f"panel-{name}")
            user.cancel()
    told.clear()
    assert len(faults) > 50
    assert {name: found for name, found in faults.items() if found} == {}
    assert user.report_view() == []
