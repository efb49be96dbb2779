"""docs/tutorial-import.md, step by step. The figures of KCS are the published ones."""

import FreeCAD
import numpy as np
from pypdf import PdfReader
from PySide import QtCore
from pytest import approx

from freecad_shipstab.gui import dialogs
from freecad_shipstab.gui.loading.tank_table import COLUMNS
from freecad_shipstab.gui.panel import Panel
from freecad_shipstab.gui.results_window import results_window
from tests.drawn_files import audited_dxf, pdf_sizes
from tests.gui.inside import user

LIMITS = ("Aft limit", "Forward limit", "Starboard limit", "Port limit", "Bottom", "Top")
TANKS = {
    "DB P": ("ballast", "70", "160", "0", "", "", "2"),
    "Wing P": ("ballast", "70", "160", "13.9", "", "2", "14"),
    "Fuel": ("fuel", "55", "70", "-8", "8", "2", "14"),
}
LIGHT_SHIP = [("Hull and outfit", "Hull", 14000, 108, 0, 12), ("Engines", "Machinery", 2500, 40, 0, 9)]
ABOARD = [("Containers", "Cargo", 28000, 122, 0, 17.5), ("Stores", "Stores", 200, 40, 0, 18)]
WINDAGE = [("Deckhouse", 35, 50, 17, 40, 30), ("Stacks", 55, 200, 17, 27, 32, "Containers")]
# The fuel tank is a box of 15 × 16 × 12 m, whose floor is 2 m up.
FUEL, FUEL_MOMENT = 0.95 * 15 * 16 * 12, 0.95 * 15 * 16**3 / 12


def test_from_a_hull_file_to_a_lines_plan_and_a_booklet(reference_hulls, tmp_path, monkeypatch):
    monkeypatch.setattr(dialogs, "open_outside", (opened := []).append)
    user.report_view()
    import_the_hull(reference_hulls / "kcs.iges")
    issue_the_lines_plan(tmp_path)
    add_tanks()
    fit_her_out()
    load_her()
    check_her()
    user.make("BookletDetails", {"Document number": "KCS-001"})
    user.choose_file(path := tmp_path / "booklet.pdf")
    user.click("Booklet")
    front = " ".join(PdfReader(path).pages[0].extract_text().split())
    assert "KCS-001" in front and "PASS: every loading condition" in front
    assert opened == [str(path)]
    assert not user.report_view()


def import_the_hull(path):
    user.choose_file(path)
    user.click("Import")
    assert "If this is a model, give its scale" in user.message()
    user.fill({"Name": "KCS", "Scale": "31.6", "Hull top": "weathertight deck"})
    assert "Only guessed from her shape: design draft 10.801 m, Lpp 223.1" in user.message()
    user.fill({"Design draft": "10.8", "Length, Lpp": "230", "Beam": "32.2"})
    assert "guessed" not in user.message()
    assert user.figures("At the design draft", "Volume (m³)") == approx([52030], rel=1e-3)
    show_table("At the design draft")
    user.screenshot("import-hull")
    user.ok()


def issue_the_lines_plan(folder):
    user.make("LinesPlan", {"Paper": "A0 (1189 × 841 mm)", "Drawing number": "KCS-100"})
    assert user.figures("Main particulars", "Length between perpendiculars (m)") == [230]
    assert user.figures("Main particulars", "Block coefficient, on Lpp") == approx([0.6505], abs=5e-4)
    assert user.figures("Main particulars", "LCB (m)") == approx([230 * (0.5 - 0.0148)], abs=0.05)
    user.screenshot("import-lines")
    for name in ("lines.pdf", "lines.dxf"):
        user.choose_file(folder / name)
        user.click("SaveDrawing")
    assert pdf_sizes(folder / "lines.pdf")[0] == approx([1189, 841])
    profile = audited_dxf(folder / "lines.dxf").modelspace().query('LWPOLYLINE[layer=="Profile"]')
    # At full size in millimetres: the file's model is 7.717 m long.
    lengths = [np.ptp([x for x, _ in curve.vertices()]) for curve in profile]
    assert max(lengths) == approx(7717 * 31.6, rel=1e-4)


def add_tanks():
    results_window().close()
    for name, (contents, *limits) in TANKS.items():
        user.click("Tank")
        user.fill({"Name": name, "Contents": contents, **dict(zip(LIMITS, limits, strict=True))})
        if name.endswith(" P"):
            user.field("Mirror to the other side").setChecked(True)
            user.settle()
        else:
            assert "It holds 2880 m³, or 2736 t." in user.message()
            user.screenshot("import-tanks")
        user.ok()
    for name in ("DB", "Wing"):
        port, starboard = (named(f"{name} {side}").Volume.Value for side in "PS")
        assert port == approx(starboard, rel=1e-4)


def fit_her_out():
    for command, table, rows in (
        ("WeightList", "weights", LIGHT_SHIP),
        ("Openings", "openings", [("Engine room vent", 30, 12, 24)]),
        ("WindageItems", "blocks", WINDAGE),
    ):
        user.click(command)
        user.paste(table, *rows)
        user.ok()
    user.make("DraftMarks")
    user.make("LoadLines")
    user.click("Rules")
    Panel.current.fields["rules"].items["imo-weather"].setCheckState(0, QtCore.Qt.Checked)
    user.settle()
    user.ok()


def load_her():
    user.click("Condition")
    user.fill({"Name": "Departure"})
    user.paste("weights", *ABOARD)
    fill_tanks({"DB P": 100, "DB S": 100, "Fuel": 95})
    assert "PASS: 9 of 9 criteria" in user.message()
    user.screenshot("import-condition")
    user.ok()
    user.select(named("Departure"))
    user.make("Arrival")

    ballast = 2 * 1.025 * named("DB P").Volume.Value / 1e9
    for name, share, stores in (("Departure", 0.95, 200), ("Arrival", 0.1, 20)):
        masses, heights = (
            [14000, 2500, 28000, stores, share * FUEL, ballast],
            [12, 9, 17.5, 18, 2 + 6 * share, 1.05],
        )
        assert named(name).Displacement.Value / 1000 == approx(sum(masses), rel=1e-5)
        # The double bottom is 2 m deep and narrows downwards, so its centre is 1.0 to 1.1 m up.
        height = (np.dot(masses, heights) + FUEL_MOMENT) / sum(masses)
        assert named(name).FluidVCG.Value / 1000 == approx(height, abs=0.005)


def check_her():
    user.select(named("Departure"))
    user.make("Check")
    assert results_window().headline.text() == "PASS: 9 of 9 criteria."
    user.screenshot("import-check")
    user.select()
    user.make("Comparison")
    assert user.table("Position and stability")["Verdict"] == ["PASS"] * 2


def fill_tanks(percentages):
    Panel.current.window.tabs.setCurrentIndex(1)
    table = Panel.current.tanks.widget
    for row in range(table.rowCount()):
        if (name := table.texts(row)[0]) in percentages:
            table.item(row, COLUMNS.index("percent")).setText(str(percentages[name]))
    user.settle()


def show_table(title):
    tabs = results_window().sheet_view.tables
    tabs.setCurrentIndex([tabs.tabText(index) for index in range(tabs.count())].index(title))


def named(label):
    (obj,) = FreeCAD.ActiveDocument.getObjectsByLabel(label)
    return obj
