"""A hull's wells are shown, and each can be opened to the sea."""

import FreeCAD
from pytest import approx

from tests.gui.inside import user
from tests.hull.open_hulls import single_skin, twin_hulls
from tests.stl import binary_stl


def test_a_single_skin_is_made_an_open_boat(tmp_path):
    (path := tmp_path / "skiff.stl").write_bytes(binary_stl(single_skin(notch=0.55)))
    user.choose_file(path)
    user.click("Import")
    assert "Set Hull top" in user.message()
    user.fill({"Hull top": "open boat"})
    assert "The gunwale, a downflooding edge" in user.message()
    user.screenshot("open-boat")
    user.ok()
    assert FreeCAD.ActiveDocument.Ship.HullTop == "open"
    user.screenshot("open-boat-made")


def test_a_well_is_opened_to_the_sea_and_that_is_undone(tmp_path):
    (path := tmp_path / "twin.stl").write_bytes(binary_stl(twin_hulls()))
    user.choose_file(path)
    user.click("Import")
    assert "Dry wells are orange" in user.message()
    user.ok()
    document = FreeCAD.ActiveDocument
    view = document.Ship.ViewObject
    user.click("Wells")
    user.fill({"Well 2": "open to the sea"})
    assert "blue" in user.message()
    assert [each.whichChild.getValue() for each in view.Proxy.switches(view)] == [-1, -1]
    user.screenshot("wells")
    user.ok()
    assert document.Ship.OpenWells == "2"
    user.make("Hydrostatics", {"Drafts": "1.5"}, "wells-hydrostatics")
    assert user.figures("Hydrostatics", "Volume (m³)") == approx([160])
    document.undo()
    document.undo()
    assert document.Ship.OpenWells == ""
