"""Slips that a panel can only point out."""

import FreeCAD
import FreeCADGui
import numpy as np
from PySide import QtCore, QtGui

from freecad_shipstab.gui import in_sight
from freecad_shipstab.gui.forms.live_window import live_window
from freecad_shipstab.gui.panel import Panel
from freecad_shipstab.gui.results_window import results_window
from tests.gui.inside import user
from tests.long_runs import long_run


def test_moving_the_aft_perpendicular_says_how_x_will_read():
    document = user.laden_barge()
    user.double_click(document.Ship)
    assert "will read" not in user.message()
    user.fill({"Length, Lpp": "96"})
    assert "will read 4.000 m less" in user.message()
    user.cancel()


def test_undo_under_a_panel_is_said_and_caught_up_with():
    document = user.laden_barge()
    (condition,) = document.getObjectsByLabel("Laden")
    user.make("Equilibrium")
    user.double_click(condition)
    user.fill({"KG": "6"})
    user.ok()
    user.double_click(condition)
    notice = Panel.current.undone.message
    assert not notice.text()
    document.undo()
    user.settle()
    assert "Undo or redo has changed" in notice.text()
    user.screenshot("undone")
    user.cancel()
    user.spin(100)
    assert not [obj.Label for obj in document.Objects if "Touched" in obj.State]


def test_her_ends_stay_in_a_view_that_narrows(monkeypatch):
    user.laden_barge()
    view, area = user.view(), FreeCADGui.getMainWindow().findChild(QtGui.QMdiArea)
    view.setCameraOrientation(FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 90).Q)
    user.spin(700)
    camera, shape = view.getCameraNode(), in_sight._shape_of_view()

    def reshape(aspect):
        monkeypatch.setattr(shape, "covered", area.width() - aspect * area.height())
        QtCore.QCoreApplication.sendEvent(area, QtGui.QResizeEvent(area.size(), area.size()))

    camera.position.setValue(50_000, -200_000, 5000)
    for height, expected in ((40_000, 1.05 * 100_000 / 1.5), (10_000, 10_000)):
        reshape(3)
        camera.height = height
        reshape(1.5)
        assert np.isclose(camera.height.getValue(), expected, rtol=1e-3)
    monkeypatch.undo()
    shape.follow()


@long_run
def test_a_boat_in_feet_that_is_top_heavy():
    user.click("NewHull")
    user.fill({"Kind": "Planing hull", "Length": "26", "Unit system": "imperial"})
    assert "Length 26 → 85.3018 ft" in Panel.current.conversions.text()
    user.screenshot("converted")
    user.fill({"Length": "26' 0\""})
    assert not Panel.current.conversions.text()
    user.ok()
    user.make("Loading", {"Name": "Fishing", "Displacement": "6 000", "LCG": "10", "KG": "9"})
    user.make("PlaningPassport", {"Engine power": "400"})
    sheet = results_window().exhibit.sheet
    assert sheet.headline.startswith("She is unstable at rest.")
    assert sheet.warnings[0].startswith("She is unstable at rest")
    assert sum("extrapolated" in text for text in sheet.warnings) <= 1
    assert results_window().warnings.count.text() == f"Warnings: {len(sheet.warnings)}"
    user.screenshot("unstable")
    user.select()
    user.click("EditHull")
    user.wait_until(lambda: live_window().load.text() == "Fishing, 6000 lb")
    user.screenshot("live")
    user.cancel()
    user.click("NewHull")
    assert user.field("Unit system").currentText() == "imperial"
    user.cancel()
