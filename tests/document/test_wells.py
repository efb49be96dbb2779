"""The choice of dry wells is a property of the ship, which the command line can overrule."""

import math

import FreeCAD
import Part
from pytest import approx

from freecad_shipstab import hydrostatics, open_ship
from freecad_shipstab.document.outfit import fitted_ship
from freecad_shipstab.document.ship import add_ship, display_mesh
from freecad_shipstab.document.tessellation import hull_from_shape
from freecad_shipstab.hull.frame import Frame
from freecad_shipstab.hull.well_readings import with_wells
from freecad_shipstab.statics.openings import Gunwale, Rim
from tests.hull.open_hulls import single_skin, twin_hulls


def volume_of(ship):
    return hydrostatics(ship, 1.5).rows[0].volume


def test_the_error_of_a_curved_shell_is_that_of_its_outside():
    outer, inner = (Part.makeSphere(radius) for radius in (2000, 1990))
    bowl = outer.cut(inner).common(Part.makeBox(6000, 6000, 2000, FreeCAD.Vector(-3000, -3000, -2000)))
    hull = with_wells(hull_from_shape(bowl, Frame(baseline="keel")))
    assert hull.volume_error < 2e-3
    assert hull.mesh.volume == approx(2 / 3 * math.pi * 8, rel=2e-3)


def test_an_open_boat_stays_open_after_saving_and_can_be_overruled(document, tmp_path):
    source = document.addObject("Mesh::Feature", "Hull")
    source.Mesh = display_mesh(single_skin())
    obj = add_ship([source], "Skiff", {"hull_top": "open"})
    document.recompute()
    document.saveCopy(path := str(tmp_path / "skiff.FCStd"))
    again = FreeCAD.openDocument(path)
    (gunwale,) = fitted_ship(again.getObject(obj.Name)).outfit.all(Gunwale)
    FreeCAD.closeDocument(again.Name)
    assert gunwale.points[:, 2] == approx([0.8] * 4)
    assert len(open_ship(path, ship="Skiff").outfit.all(Gunwale)) == 1
    assert not open_ship(path, ship="Skiff", hull_top="weathertight").outfit.all(Gunwale)


def test_a_choice_survives_saving_and_can_be_overruled(document, tmp_path):
    source = document.addObject("Mesh::Feature", "Hull")
    source.Mesh = display_mesh(twin_hulls())
    obj = add_ship([source], "Twin", {})
    document.recompute()
    assert volume_of(fitted_ship(obj)) == approx(180) and len(obj.Warnings) == 2
    obj.OpenWells = "3"
    document.recompute()
    assert "no well '3'" in obj.Fault
    obj.OpenWells = "2"
    document.recompute()
    document.saveCopy(path := str(tmp_path / "twin.FCStd"))
    again = FreeCAD.openDocument(path)
    ship = fitted_ship(again.getObject(obj.Name))
    FreeCAD.closeDocument(again.Name)
    assert volume_of(ship) == approx(160)
    assert [each.name for each in ship.outfit.all(Rim)] == ["Rim of well 1"]
    overruled = open_ship(path, ship="Twin", open_wells=1)
    assert volume_of(overruled) == approx(140) and not overruled.outfit.all(Rim)
