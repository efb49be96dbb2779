"""Lofts that the first release saved with options that it ignored."""

import FreeCAD
import pytest
from pytest import approx

from freecad_shipstab.document.base import fault_of
from freecad_shipstab.document.lofted import add_loft, add_table
from tests.document.every_source import loft_of_curves

BOX = [["x (m)", "WL 0 m", "WL 2 m", "WL 4 m"], *([x, "4", "4", "4"] for x in ("0", "20", "40"))]
NUMBERED = [["Station", *BOX[0][1:]], *([x, "4", "4", "4"] for x in "012")]


@pytest.fixture
def released(tmp_path):
    """Saves a computed loft with more options, as format 1, and opens it again."""
    document = FreeCAD.newDocument()

    def reopened(cells, used, ignored):
        loft = add_loft([add_table(document, "Offsets", cells)], "Hull", used) if cells else None
        loft = loft or loft_of_curves(document)
        document.recompute()
        loft.Proxy.write(loft, loft.Proxy.values(loft) | ignored)
        loft.FormatVersion = 1
        for name in ("ShipStabUsualUp", "ShipStabMessages"):
            loft.removeProperty(name)
        document.saveAs(path := str(tmp_path / "released.FCStd"))
        FreeCAD.closeDocument(document.Name)
        loft = FreeCAD.openDocument(path).Loft
        loft.Document.recompute()
        return loft

    yield reopened
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)


@pytest.mark.parametrize(
    ("cells", "used", "ignored"),
    [
        (BOX, {}, {"station_spacing": 3.0, "waterline_spacing": 0.5}),
        (NUMBERED, {"station_spacing": 20.0}, {"waterline_spacing": 0.5}),
        (None, {}, {"station_spacing": 3.0}),
    ],
    ids=["positions", "numbers", "curves"],
)
def test_an_ignored_spacing_is_cleared_with_a_note(released, cells, used, ignored):
    loft = released(cells, used, ignored)
    assert loft.isValid() and not fault_of(loft)
    assert (loft.Shape.BoundBox.XLength, loft.Shape.BoundBox.ZLength) == approx((40_000, 4000))
    assert {
        name: value for name, value in loft.Proxy.values(loft).items() if "spacing" in name and value
    } == used
    assert sum("has been cleared" in each for each in loft.Warnings) == len(ignored)

    loft.Proxy.write(loft, loft.Proxy.values(loft) | ignored)
    loft.Document.recompute()
    assert "-spacing" in fault_of(loft)


def test_labels_that_were_taken_for_positions_stay_so_with_a_warning(released):
    grouped = [NUMBERED[0], *([x, "4", "4", "4"] for x in ("0", "1", "2, 3, 4", "5"))]
    loft = released(grouped, {"station_spacing": 1.0}, {"station_spacing": None})
    assert loft.isValid() and loft.Shape.BoundBox.XLength == approx(5000)
    assert any("has been set to 1" in each for each in loft.Warnings)
