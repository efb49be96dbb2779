"""A hull that is drawn without a deck passes only if it also would as an open boat, until the user says."""

from dataclasses import replace
from itertools import product
from types import SimpleNamespace as Stub
from unittest.mock import patch

import numpy as np
import pytest
from pytest import approx

from freecad_shipstab import open_ship, ship_from_triangles
from freecad_shipstab.cli.main import main
from freecad_shipstab.damage.case import DamageCase
from freecad_shipstab.damage.index.attained import subdivision_index
from freecad_shipstab.damage.index.drafts import Drafts
from freecad_shipstab.damage.judging import judge
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import box
from freecad_shipstab.messages import Status
from freecad_shipstab.rules.catalogue import check
from freecad_shipstab.rules.limiting.limits import limiting_kg
from freecad_shipstab.statics.clearances import flooding_angles
from freecad_shipstab.statics.cross_curves import cross_curves
from freecad_shipstab.statics.fitting_out import fit_out
from freecad_shipstab.statics.hull_top import gunwale_of
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.openings import Opening
from freecad_shipstab.statics.pitch import turned_loading, turned_ship
from freecad_shipstab.statics.righting_levers import righting_levers
from freecad_shipstab.statics.spaces.compartment import Compartment
from tests.hull.open_hulls import single_skin
from tests.rules.test_rims import codes
from tests.ships import wall_sided_area
from tests.stl import binary_stl

# A skiff of 6 × 2 × 0.8 m at a draft of 0.5 m: tan(downflooding angle) = 2 f / B.
LOAD = Loading(6 * 1.025, 3, 0, 0.2)
ANGLE = np.degrees(np.arctan(2 * 0.3 / 2))


def skiff(mesh=None, **options):
    mesh = mesh or single_skin()
    return ship_from_triangles(mesh.vertices, mesh.faces, **options)


def downflooding(ship, loading=LOAD):
    return [each.heel for each in flooding_angles(LoadedShip(ship, loading)).values()]


def test_each_reading_has_its_own_verdict_and_is_stated():
    undecided, decked, opened = (check(skiff(hull_top=each), LOAD) for each in (None, "weathertight", "open"))
    assert (undecided.status, decked.status, opened.status) == (Status.NOT_JUDGED, Status.PASS, Status.FAIL)
    assert {"hull-top.undecided", "hull-top.decides"} <= codes(undecided)
    assert "hull-top.weathertight" in codes(decked) and "hull-top.open" in codes(opened) - codes(undecided)
    assert [row.attained for row in undecided.rows] == [row.attained for row in decked.rows]
    area = next(row for row in opened.rows if row.criterion == "area_0_40")
    assert area.attained == approx(wall_sided_area(ANGLE, 0.25 + 2 / 3 - 0.2, 2 / 3), rel=2e-4)


def test_a_verdict_that_both_readings_give_stands():
    assert check(skiff(single_skin(depth=2)), Loading(12 * 1.025, 3, 0, 0.4)).passed
    failed = check(skiff(), replace(LOAD, vcg=0.85))
    assert failed.status is Status.FAIL and "hull-top.decides" not in codes(failed)


@pytest.mark.parametrize("mesh", [single_skin(), box([0, -1, 0], [6, 1, 0.8])], ids=["skin", "solid"])
def test_the_gunwale_of_an_open_boat_floods_in_heel_and_in_pitch(mesh):
    ship = skiff(mesh, hull_top="open")
    assert downflooding(ship) == approx([ANGLE] * 2)
    in_pitch = downflooding(turned_ship(ship), turned_loading(ship, LOAD))
    assert in_pitch == approx([np.degrees(np.arctan(2 * 0.3 / 6))] * 2)


def test_a_notch_in_the_transom_is_part_of_the_gunwale():
    ship = skiff(single_skin(notch=0.55), hull_top="open")
    assert downflooding(ship) == approx([np.degrees(np.arctan(0.05 / 0.3))] * 2)


def test_curves_say_where_the_gunwale_immerses():
    ship = skiff(hull_top="open")
    found = righting_levers(ship, LOAD, [10, 30])
    assert [each.heel for each in found.rims.values()] == approx([ANGLE] * 2)
    assert "hull-top.gunwale-immersed" in codes(cross_curves(ship, [LOAD.displacement], [10, 30]))


def test_a_limit_holds_in_both_readings():
    ships = (skiff(single_skin(depth=2), hull_top=each) for each in (None, "weathertight", "open"))
    undecided, decked, opened = (limiting_kg(each, [12 * 1.025, 18 * 1.025]) for each in ships)
    assert undecided.rows[0].max_kg == approx(min(decked.rows[0].max_kg, opened.rows[0].max_kg), abs=1e-3)
    # The gunwale immerses at 26.6°, which leaves no area from 30° to 40°.
    assert undecided.rows[1].max_kg is None and decked.rows[1].max_kg > 0.5
    assert "hull-top.undecided" in codes(undecided) and "hull-top.open" not in codes(undecided)


def test_a_damage_case_needs_both_readings():
    mesh, loading = single_skin(100, 20, 6), Loading(9000 * 1.025, 50, 0, 3)
    spaces = [Compartment(x=(x, x + 10), name=str(x)) for x in range(0, 100, 10)]
    ships = [fit_out(skiff(mesh, hull_top=each), spaces) for each in (None, "weathertight", "open")]
    expected = [Status.NOT_JUDGED, Status.PASS, Status.FAIL]
    case = DamageCase.of(["40"])
    assert [judge(each, loading, case, "damage-marpol", stages=[0.5]).status for each in ships] == expected


def test_the_index_needs_both_readings():
    limits = product(range(0, 100, 20), ((None, 1.2), (1.2, None)))
    spaces = [Compartment(x=(x, x + 20), z=z, name=f"{x} {z}") for x, z in limits]
    drafts = Drafts({"ds": 3.6, "dp": 3.0, "dl": 3.0}, {}, (), 3.6, 3.4, 0.0)
    found = subdivision_index(fit_out(skiff(single_skin(100, 20, 6)), spaces), drafts)
    assert found.attained > found.required
    assert found.status is Status.NOT_JUDGED and "hull-top.decides" in codes(found)


@pytest.mark.parametrize(("scale", "code"), [(1, "hull-top.decides"), (5, "hull-top.assumed")])
def test_offsets_are_decked_by_convention_unless_they_are_a_boats(tmp_path, scale, code):
    rows = ["x,0,0.4,0.8", *(f"{x},1,1,1" for x in (0, 2, 4, 6))]
    (path := tmp_path / "offsets.csv").write_text("\n".join(rows))
    loading = Loading(LOAD.displacement * scale**3, 3 * scale, 0, 0.2 * scale)
    result = check(open_ship(path, scale=scale), loading)
    assert code in codes(result) and result.passed is (scale == 5)
    assert downflooding(open_ship(path, scale=scale, hull_top="open"), loading) == approx([ANGLE] * 2)


def test_an_entered_opening_does_not_settle_it():
    assert check(fit_out(skiff(), [Opening("Vent", (3, 0, 2))]), LOAD).status is Status.NOT_JUDGED


def test_the_command_line_takes_the_reading(tmp_path, capsys):
    (path := tmp_path / "skiff.stl").write_bytes(binary_stl(single_skin()))
    command = ["check", str(path), "--displacement", "6.15", "--cg", "3,0,0.2"]
    for top, status in (("automatic", "NOT JUDGED"), ("weathertight", "PASS"), ("open", "FAIL")):
        assert (main([*command, "--hull-top", top]) == 0) is (status == "PASS")
        assert capsys.readouterr().out.splitlines()[1].startswith(status)
    with pytest.raises(InputError, match="weathertight"):
        skiff(hull_top="decked")


def test_the_gunwale_runs_round_the_sheer_and_down_a_notch():
    (ring,) = gunwale_of(skiff(single_skin(notch=0.55))).rings
    notch = product([0], (-0.3, 0.3), (0.55, 0.8))
    assert set(map(tuple, ring.round(9).tolist())) == {*product((0, 6), (-1, 1), [0.8]), *notch}


def test_the_gunwale_of_a_solid_runs_along_the_deck_edge_and_back():
    """A chord from end to end would cross a deck that has sheer."""
    line = np.array([[x, 1.0, 0.8 + (x - 3) ** 2 / 50] for x in range(7)])
    with patch("freecad_shipstab.statics.hull_top.inferred_edge", lambda *_: Stub(lines=[line])):
        (ring,) = gunwale_of(skiff(box([0, -1, 0], [6, 1, 0.8]))).rings
    assert ring[:, 0].tolist() == [0, 1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1, 0]
