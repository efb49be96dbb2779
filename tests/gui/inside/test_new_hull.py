import FreeCAD
import pytest

from freecad_shipstab.analyses.forms.generators import generators
from freecad_shipstab.document.designs import forms_of
from freecad_shipstab.document.ship import ships_in
from freecad_shipstab.formats.freecad_process import ask_another
from freecad_shipstab.formats.freecad_programs import find_freecad
from tests.gui.inside import user
from tests.long_runs import long_run


@long_run
def test_a_cancelled_hull_leaves_no_document():
    user.click("NewHull")
    assert user.figures("Form", "Cb on Lpp and beam") == pytest.approx([0.7], abs=0.002)
    user.screenshot("new_round_bilge")
    user.fill({"Kind": "Sailing yacht", "Cp": "0.9"})
    assert "The nearest has Cp" in user.message()
    assert user.ok_is_refused()
    user.field("Kind").setCurrentText("Barge")
    user.field("Kind").setCurrentText("Sailing yacht")
    assert user.field("Cp").text() == "0.9"
    user.fill({"Cp": "0.56"})
    assert user.figures("Form", "Prismatic, Cp") == pytest.approx([0.56], abs=0.001)
    user.screenshot("new_yacht")
    user.cancel()
    assert not FreeCAD.listDocuments()


def test_a_catamaran_is_made_in_one_step():
    user.click("NewHull")
    user.fill({"Kind": "Wigley hull", "Name": "Twin", "Length": "45", "Beam": "4", "Draft": "2"})
    assert not user.field("Spacing").isVisible()
    user.fill({"Hulls": "catamaran", "Spacing": "3", "Float length": "20"})  # the last is out of sight
    assert "nearest possible is 4.08 m" in user.message()
    user.fill({"Spacing": "12"})
    assert "bridge deck" in user.message()
    assert user.figures("At the design draft", "Volume (m³)") == pytest.approx(
        [2 * 4 / 9 * 45 * 4 * 2], rel=1e-4
    )
    assert len(user.overlays()) == 1
    user.ok()
    document = FreeCAD.ActiveDocument
    (ship,) = ships_in(document)
    (form,) = forms_of(ship)
    assert (ship.Label, len(form.Shape.Solids), list(ship.Warnings)) == ("Twin", 2, [])
    assert not user.overlays()
    document.undo()
    assert not document.Objects


def test_a_document_from_the_command_line_shows_its_ship(tmp_path):
    path = tmp_path / "barge.FCStd"
    ask_another(find_freecad(), "write_new", path, generators()["barge"].build(), "Barge")
    (ship,) = ships_in(FreeCAD.openDocument(str(path)))
    user.settle()
    user.screenshot("new_opened")
    assert ship.ViewObject.isVisible()
    assert user.is_offered("EditHull")


def test_a_boat_is_typed_in_feet_and_weighed_in_pounds():
    user.click("NewHull")
    user.fill({"Kind": "Wigley hull", "Length": "6.096", "Unit system": "imperial"})
    assert user.field("Length").text() == "20"
    user.fill({"Beam": "3", "Draft": "18 in"})
    pounds = 4 / 9 * 20 * 3 * 1.5 * 1.025 * 62.428
    assert user.figures("Form", "Displacement (lb)") == pytest.approx([pounds], abs=1)
    user.ok()
    assert FreeCAD.ActiveDocument.Ship.UnitSystem == "imperial"
