"""What leaves a ship with wells unjudged, on boxes of 20 × 6 × 3 m."""

from dataclasses import replace
from types import SimpleNamespace as Stub

import pytest

from freecad_shipstab.statics import rims
from freecad_shipstab.statics.clearances import clearances
from freecad_shipstab.statics.fitting_out import fit_out
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.openings import Opening
from tests.hull.decked_hulls import block
from tests.hull.open_hulls import HOLD, cut, ship_with

LOAD = Loading(180 * 1.025, 10, 0, 1.8)  # at a draft of 1.5 m


@pytest.fixture(scope="module")
def ship():
    return ship_with(cut(block(2, 8, 2, 0.5, 9), block(12, 18, 2, 0.5, 9)))


def codes(messages):
    return [each.code for each in messages]


@pytest.mark.parametrize(("is_chosen", "expected"), [(False, ["well.undecided"]), (True, [])])
def test_an_open_well_with_its_floor_under_water_must_be_chosen(is_chosen, expected):
    ship = ship_with(cut(HOLD))
    water = LoadedShip(ship, LOAD).afloat(0.0)
    wells = [replace(each, is_dry=False, is_chosen=is_chosen) for each in ship.hull.wells]
    loaded = Stub(ship=Stub(hull=Stub(wells=wells)), afloat={0.0: water}.get)
    assert codes(rims.wet_floor_blockers(loaded)) == expected
    assert len(rims.wet_floor_warnings(loaded.ship, water.planes)) == len(expected)
    assert not rims.wet_floor_blockers(LoadedShip(ship, LOAD))


def test_a_well_that_is_opened_loses_its_buoyancy(ship):
    hull = rims.with_wells_open(ship, ship.hull.wells[:1]).hull
    assert hull.mesh.volume == pytest.approx(360 - 6 * 4 * 2.5)
    assert [each.is_dry for each in hull.wells] == [False, True]
    assert [each.number for each in rims.dry_wells(hull)] == [2]


def test_wells_flood_one_after_another(ship):
    first, second = ship.hull.wells
    one = rims.with_wells_flooded(ship, [first])
    assert [each.number for each in rims.unflooded_wells(one)] == [2]
    assert codes(rims.flooding_blockers(rims.with_wells_flooded(one, [second]))) == ["well.swamped"] * 2


def test_a_rim_that_is_immersed_in_any_position_swamps_its_well(ship):
    assert len(rims.swamped_blockers(ship, LoadedShip(ship, LOAD).afloat([0.0, 1.0]).planes)) == 2


def test_each_rim_has_its_own_least_clearance(ship):
    """At a heel of 45° the waterline passes through the middle of the section."""
    fitted = fit_out(ship, [Opening("Vent", (10, 0, 5))])
    water = LoadedShip(fitted, LOAD).afloat([0.0, 0.7853981634]).planes
    heights = [each.height * 2**0.5 for each in clearances(fitted, water)]
    assert heights == pytest.approx([-0.5, -0.5, 3.5], abs=1e-5)


@pytest.mark.parametrize(
    ("floor", "level", "is_chosen", "count"),
    [(0.5, 5, False, 1), (1.9, 5, False, 1), (2.1, 5, False, 0), (0.5, 2.9, False, 0), (0.5, 5, True, 0)],
)
def test_a_well_that_steps_down_inside_a_wall_must_be_chosen(monkeypatch, floor, level, is_chosen, count):
    well = Stub(number=1, is_chosen=is_chosen, basin=Stub(floor=floor, level=level))
    monkeypatch.setattr(rims, "dry_wells", lambda _: [well])
    monkeypatch.setattr(rims, "bulwark_of", lambda hull: Stub(foot=3, height=2) if hull == "drawn" else None)
    assert len(rims.walled_deck_blockers(Stub(hull=Stub(as_drawn="drawn")))) == count


def test_a_floor_is_awash_in_any_position_that_leaves_the_rim_dry():
    ship = ship_with(cut(HOLD))
    water = LoadedShip(ship, LOAD).afloat([0.0, 1.0]).planes
    (well,) = (replace(each, is_dry=False) for each in ship.hull.wells)
    assert rims.is_immersed(well, water).tolist() == [False, True]
    opened = Stub(hull=Stub(wells=[well]))
    assert (list(rims._awash(opened, water)), list(rims._awash(opened, water[1:]))) == ([well], [])


def test_only_a_dry_well_with_a_rim_is_a_downflooding_edge():
    wells = [Stub(is_dry=False, rim=[1]), Stub(is_dry=True, rim=[])]
    assert rims.dry_wells(type("Hull", (), {"wells": wells})()) == []


def test_all_the_wells_that_are_named_open(ship):
    assert rims.with_wells_open(ship, ship.hull.wells).hull.mesh.volume == pytest.approx(360 - 2 * 60)
