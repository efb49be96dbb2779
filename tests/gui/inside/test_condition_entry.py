"""Pasted totals, the mark of a tank that is slack in service, a kept weight, and room in the window."""

import FreeCADGui
import pytest
from PySide import QtCore, QtGui
from pytest import approx

from freecad_shipstab.document.loading import loading_in
from freecad_shipstab.document.loading_copies import arrival_values
from freecad_shipstab.document.result import add_result
from freecad_shipstab.document.weights import add_weight_list
from freecad_shipstab.errors import InputError
from freecad_shipstab.gui.loading.tank_table import COLUMNS
from freecad_shipstab.gui.panel import Panel
from freecad_shipstab.gui.results_window import results_window
from freecad_shipstab.gui.service.keeping import keep_as_condition
from freecad_shipstab.statics.arrival import Consumption
from freecad_shipstab.statics.weights import Group, Weight
from tests.gui.inside import user
from tests.gui.inside.test_conditions import barge, departure


def paste(table, text, row=0):
    table.setCurrentCell(row, 0)
    QtGui.QApplication.clipboard().setText(text)
    table.paste()
    user.settle()


def test_from_pasting_to_a_kept_condition():
    document = barge()
    condition = departure(document)
    user.double_click(condition)
    weights, tanks = (Panel.current.fields[name].widget for name in ("weights", "fills"))
    paste(weights, "A\tCargo\t100\t40\t0\t5\nC\tCargo\t50\t40\t0\t5\nTotal\t\t150\t40\t0\t5", 1)
    paste(tanks, "Tank\tSounding (cm)\nPeak\t200\nTotal\t200")
    with pytest.raises(InputError, match="for an ullage"):
        tanks.paste_text("Tank\tUllage (m)\nPeak\t1")
    assert "also judged as slack" in Panel.current.live.warnings.text()
    tanks.item(1, COLUMNS.index("slack")).setCheckState(QtCore.Qt.Checked)
    user.settle()
    user.screenshot("slack_in_service")
    user.ok()
    loading = loading_in(condition)
    assert loading.displacement == approx(4000 + 50 + 150 + 200 * 1.025 + 784 * 0.9)
    assert loading.free_surface_moment == approx((1.025 * 10 + 0.9 * 20) * 10**3 / 12)
    assert arrival_values(condition, Consumption())["fills"][1]["surface"] == "slack-in-service"

    # Measured by the 3D view, since a dock behind another tab keeps the width that it last had.
    view = user.view().graphicsView()
    width = view.width()
    for _ in range(2):
        user.double_click(document.WeightList)
        assert view.width() < width
        user.cancel()
        user.spin(50)
        assert view.width() == width

    stores = add_weight_list(document.Ship, "Stores", [Weight("Paint", 20, 15, 0, 9, Group.STORES, 10, 20)])
    shared = [{"name": each.Label, "link": each} for each in (document.WeightList, stores)]
    condition.Proxy.write(condition, {"shared": shared})
    moves = [{"action": "shift", "name": "Paint", "mass": 20, "to_x": 75}]
    keep_as_condition(add_result(document.Ship, "weight-change", {"loading": condition, "moves": moves}))
    (kept,) = FreeCADGui.Selection.getSelection()
    assert kept.SharedName == ["Light ship"]
    assert [each for each in loading_in(kept).weights if "Paint" in each.name] == [
        Weight("Paint", 20, 75, 0, 9, Group.STORES, 70, 80)
    ]

    check = add_result(document.Ship, "check", {"loading": kept})
    document.recompute()
    results_window().follow(check)
    user.settle()
    user.screenshot("narrow_check")
    assert results_window().sheet_view.tables.widget(0).view.columnWidth(2) > 120
