"""Hulls that lie across a print bed, and toys whose millimetres would pass for metres."""

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from freecad_shipstab import hydrostatics, open_ship
from freecad_shipstab.formats.hull_files import read_drawing
from freecad_shipstab.geometry.mesh import Mesh, box, joined
from freecad_shipstab.geometry.solids import union
from freecad_shipstab.hull.frame import Frame
from freecad_shipstab.hull.frame_guess import propose_frame
from freecad_shipstab.hull.intake import hull_from_mesh
from freecad_shipstab.hull.source import HullSource
from freecad_shipstab.hull.surfacing import Surfaces
from freecad_shipstab.hull.yaw import folded, yaw
from freecad_shipstab.messages import as_message, blockers
from tests.geometry.repair.bodies import NAMES, half_of, is_deck, only, prism, sound
from tests.stl import binary_stl


def boat(length, beam, depth, inset=0.0):
    half, bow = beam / 2 - inset, length - 2 * inset
    plan = [(inset, -half), (0.7 * bow, -half), (bow, 0), (0.7 * bow, half), (inset, half)]
    return prism(plan, inset, depth + inset, axis=2)


def on_bed(mesh, angle):
    """In single precision, as an STL file has it."""
    turned = mesh.transformed(Rotation.from_euler("z", angle, degrees=True).as_matrix(), [110, 90, 0])
    return Mesh(turned.vertices.astype(np.float32).astype(float), mesh.faces)


def codes(mesh, **frame):
    return [getattr(each, "code", "") for each in hull_from_mesh(mesh, Frame(**frame)).warnings]


SHIP = sound("ship")
FORMS = {
    "closed": SHIP,
    "undecked": only(SHIP, ~is_deck(SHIP)),
    "half": half_of(only(SHIP, ~is_deck(SHIP)), 1),
    "crane": joined([boat(40, 8, 4), box([8, 2, 4], [11, 4, 9])]),
}


@pytest.mark.parametrize("angle", [3, -45, 61.2345, 88, -170])
@pytest.mark.parametrize("form", FORMS)
def test_a_hull_at_any_angle_is_straightened(form, angle):
    mesh = on_bed(FORMS[form], angle)
    frame = propose_frame(mesh)
    angle = folded(angle) if form == "crane" else angle  # the bow of a lopsided body is not looked for
    assert (frame.bow, frame.up, frame.yaw) == ("+x", "z", approx(angle, abs=1e-3))
    straight, drawn = hull_from_mesh(mesh, frame).mesh, hull_from_mesh(FORMS[form], Frame()).mesh
    assert np.ptp(straight.bounds, axis=0) == approx(np.ptp(drawn.bounds, axis=0), rel=1e-4)
    assert straight.volume == approx(drawn.volume, rel=1e-4)


def test_a_bow_whose_side_lies_along_x():
    assert yaw(on_bed(boat(10, 6, 2), 45)) == 45


def test_a_yawed_hull_with_y_up():
    mesh = on_bed(SHIP, 50).transformed([[1, 0, 0], [0, 0, 1], [0, -1, 0]])
    assert (propose_frame(mesh).up, propose_frame(mesh).yaw) == ("y", 50)


@pytest.mark.parametrize("name", NAMES)
def test_a_hull_along_an_axis_has_no_yaw(name):
    assert [yaw(on_bed(sound(name), angle)) for angle in (0, 90, 180)] == [None] * 3


def test_a_yawed_ship_gets_no_verdict_but_a_turned_pontoon_does():
    (reason,) = blockers(hull_from_mesh(on_bed(SHIP, 50), Frame(yaw=10)).warnings)
    assert "--yaw=50 " in reason
    pontoon = hull_from_mesh(on_bed(box([0, -9, 0], [20, 9, 3]), 40), Frame()).warnings
    assert "yawed" in pontoon[0] and not blockers(pontoon)


@pytest.mark.parametrize(
    "toy",
    [boat(150, 50, 25), boat(60, 31, 15), union([boat(150, 36, 15)], [boat(150, 36, 15, inset=1.6)])],
    ids=["stout", "small", "thick-walled"],
)
def test_a_toy_is_proposed_in_millimetres(toy):
    assert propose_frame(toy).units == propose_frame(on_bed(toy, 30)).units == "mm"
    assert "frame.toy" in codes(toy)
    assert not {"frame.toy"} & {*codes(toy, units="m"), *codes(toy, scale=0.1)}
    assert "only 0." not in " ".join(hull_from_mesh(toy, Frame(units="mm")).warnings)
    assert HullSource(toy, 0.001).proposed_frame().units is None


def test_a_file_that_may_be_a_ship_or_its_model_says_so(tmp_path):
    def said(header, mesh=REAL["cargo ship"], **options):
        (path := tmp_path / "hull.stl").write_bytes(header.ljust(80) + binary_stl(mesh)[80:])
        found = {as_message(each).code for each in hydrostatics(open_ship(path, **options), 1e-3).warnings}
        proposed = Surfaces.of(read_drawing(path)).source().proposed_frame().units
        return found & {"inferred.metres", "frame.printer-header"}, proposed

    assert said(b"") == said(b"Accurate hull") == ({"inferred.metres"}, None)
    assert said(b"", units="m") == said(b"ShipStab") == said(b"", boat(15, 4, 2)) == (set(), None)
    assert said(b"OpenSCAD Model") == said(b"UNITS=mm") == ({"frame.printer-header"}, "mm")
    assert said(b"OpenSCAD Model", units="mm") == (set(), "mm")


REAL = {
    "cargo ship": boat(150, 24, 13),
    "car carrier": boat(150, 28, 30),
    "icebreaker": boat(100, 28, 14),
    "tug": boat(32, 13, 6),
    "crane ship": boat(183, 47, 18.2),
    "tanker": boat(380, 68, 34),
    "launch barge": box([0, -30, 0], [150, 30, 20]),
    "hopper dredger": union([boat(150, 28, 13)], [box([30, -12, 2], [100, 12, 14])]),
    "floating dock": union([box([0, -20, 0], [150, 20, 15])], [box([-1, -16, 3], [151, 16, 16])]),
}


@pytest.mark.parametrize("name", REAL)
def test_a_real_ship_stays_in_metres(name):
    assert propose_frame(REAL[name]).units is None
    assert "frame.toy" not in codes(REAL[name])
