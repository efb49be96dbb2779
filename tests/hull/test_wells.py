"""Only what the sea can reach is flooded."""

from dataclasses import astuple

import numpy as np
import pytest
from pytest import approx

from freecad_shipstab import open_ship, ship_from_triangles
from freecad_shipstab.analyses.ship.inputs import ship_of
from freecad_shipstab.analyses.ship.writing import write_hull
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import box
from freecad_shipstab.geometry.solids import union
from freecad_shipstab.geometry.topology import boundary
from freecad_shipstab.hull.assembly import HullPart, assembled
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.source import HullSource
from freecad_shipstab.messages import Severity, as_message
from freecad_shipstab.statics.deck_notes import deck_edge_notes
from freecad_shipstab.statics.hydrostatics import hydrostatics
from freecad_shipstab.statics.openings import deck_edge_of
from freecad_shipstab.statics.spaces.compartment import Compartment
from freecad_shipstab.statics.spaces.tank import Contents
from tests.hull import open_hulls
from tests.hull.decked_hulls import block, bulwark_section, bulwark_with_sheer, dinghy, lofted, prism
from tests.hull.open_hulls import BOX, FILES, HOLD, cut, ship_with


def codes(messages):
    return [as_message(each).code for each in messages]


def volume_at(ship, draft, trim=0.0, heel=0.0):
    return hydrostatics(ship, draft, trim, heel).rows[0].volume


@pytest.mark.parametrize(
    ("name", "draft", "volume"),
    [("dry_well", 1.5, 180), ("hopper_barge", 2.5, 1500), ("kayak_bulkheads", 0.1, 0.3)],
)
def test_a_well_in_a_file_displaces(name, draft, volume):
    result = hydrostatics(open_ship(FILES / f"{name}.stl"), draft)
    assert result.rows[0].volume == approx(volume, rel=1e-6)
    assert codes(result.warnings) == ["well.dry"]


def test_the_figures_and_the_note_of_a_dry_well():
    result = hydrostatics(open_ship(FILES / "dry_well.stl"), 1.5)
    (row,), (message,) = result.rows, result.warnings
    assert (row.waterplane_area, row.wetted_area, row.kmt, row.midship_area) == approx((120, 198, 2.75, 9))
    assert "x = 6.00 m to 14.00 m" in message and "60 m³" in message and "z = 3.00 m" in message
    assert hydrostatics(open_ship(FILES / "dry_well.stl", open_wells=1), 1.5).rows[0].volume == approx(156)


# The volume that each well holds and the height at which it spills.
WELLS = {
    "thin shell": (lambda: cut(block(0.02, 19.98, 2.98, 0.02, 9)), [(19.96 * 5.96 * 2.98, 3)]),
    "two holds": (lambda: cut(block(2, 8, 2, 0.5, 9), block(9, 18, 2, 1, 9)), [(60, 3), (72, 3)]),
    "low bulkhead": (lambda: cut(HOLD, added=[block(9, 10, 2.5, 0.2, 2)]), [(114, 3)]),
    "stepped": (lambda: cut(block(4, 16, 1, 0.5, 9), block(2, 18, 2, 1, 9)), [(140, 3)]),
    "thwart": (lambda: cut(HOLD, added=[block(9, 10, 2.5, 2, 2.5)]), [(118, 3)]),
    "flush thwart": (lambda: cut(HOLD, added=[block(9, 10, 2.5, 2.5, 3)]), [(118, 3)]),
    "side decks": (
        lambda: cut(block(1, 19, 2.9, 0.1, 2.9), block(4, 16, 2, 1, 9)),
        [(18 * 5.8 * 2.8 + 4.8, 3)],
    ),
    "console": (lambda: cut(HOLD, added=[block(9, 11, 1, 0.2, 5)]), [(110, 3)]),
    "coaming": (lambda: cut(HOLD, hull=union([BOX, block(3.9, 16.1, 2.1, 2, 3.5)])), [(144, 3.5)]),
    "notch": (open_hulls.notched, [(72, 2)]),
    "centreboard case": (
        lambda: cut(block(9, 11, 0.1, -1, 9), hull=cut(HOLD, added=[block(8, 12, 0.5, 0.2, 2.5)])),
        [(88, 2.5)],
    ),
}


@pytest.mark.parametrize("name", WELLS)
def test_wells_are_found_alike_when_mirrored_moved_and_refined(name):
    make, expected = WELLS[name]
    mesh, rims = make(), []
    slot = 0.4 * (name == "centreboard case")
    for each, shift in (
        (mesh, 0),
        (mesh.mirrored(), 0),
        (mesh.translated([70, 0, 0]), 70),
        (mesh.subdivided(), 0),
    ):
        ship = ship_with(each)
        wells = ship.hull.wells
        assert np.array([(it.basin.volume, it.basin.level) for it in wells]) == approx(np.array(expected))
        assert not len(boundary(ship.hull.mesh.faces))
        assert volume_at(ship, 1.5) == approx((120 - slot) * 1.5)
        assert volume_at(ship, 1.2, 0.5, 12) == approx((120 - slot) * 1.2)
        assert (ship.particulars.depth, ship.particulars.beam) == approx((3, 6))
        rims.append(np.vstack([it.rim for it in wells]) - [shift, 0, 0])
    assert all(rim == approx(rims[0]) for rim in rims)


def test_the_rim_follows_a_notch_so_that_the_sides_keep_the_water_out():
    ship = ship_with(open_hulls.notched())
    corners = {(4, 0.5, 2), (4, 0.5, 3), (4, 2, 3), (16, 2, 3)}
    assert {(x, abs(y), z) for x, y, z in ship.hull.wells[0].rim.round(9).tolist()} == corners
    # The water stands 2.3 m high at the side of the well, and 1.8 m at the notch.
    assert volume_at(ship, 1.6, heel=np.degrees(np.arctan(0.35))) == approx(192)


def test_a_boat_with_sheer_is_dry_while_the_water_is_above_the_lowest_point_of_its_rim():
    outside = lofted([(x, [(0, 0), (3, 0), (3, z), (0, z)]) for x, z in ((0, 2), (20, 4))])
    ship = ship_with(cut(block(0.1, 19.9, 2.9, 0.1, 9), hull=outside).subdivided())
    result = hydrostatics(ship, 2.5, trim=-1.6)
    assert result.rows[0].volume == approx(300) and codes(result.warnings) == ["well.dry"]


def test_a_round_bilged_boat_floats_as_its_outside():
    mesh = dinghy()
    ship = ship_from_triangles(mesh.vertices, mesh.faces)
    assert codes(ship.hull.warnings) == ["well.dry"] and not ship.hull.repairs
    # Amidships, half of a regular polygon of 24 sides that is stretched to 2 by 1.6 m.
    (row,) = hydrostatics(ship_with(mesh, aft_perpendicular=0, forward_perpendicular=6), 1.6).rows
    assert row.midship_area == approx(6 * 2 * 1.6 * np.sin(np.pi / 12))
    assert np.vstack(deck_edge_of(ship))[:, 2].min() == approx(1.6)


def test_a_skiff_with_a_deep_notch_is_dry_until_the_notch_immerses():
    inside, notch = block(0.03, 5.97, 0.97, 0.03, 1), block(-1, 1, 0.3, 0.38, 1)
    mesh = cut(inside, notch, hull=block(0, 6, 1, 0, 0.8))
    flooded = 6 * 2 * 0.4 - 5.94 * 1.94 * 0.37 - 0.03 * 0.6 * 0.02
    assert [volume_at(ship_with(mesh), draft) for draft in (0.2, 0.4)] == approx([6 * 2 * 0.2, flooded])


def test_each_hull_of_a_catamaran_has_its_own_well():
    mesh = open_hulls.twin_hulls()
    assert volume_at(ship_with(mesh), 1.5) == approx(180)
    (row,) = hydrostatics(ship_with(mesh, open_wells="2"), 1.5).rows
    assert (row.volume, row.tcb) == approx((160, -20 * 3.5 / 160))


@pytest.mark.parametrize(
    ("cuts", "volume"),
    [
        ([block(4, 16, 2, -1, 9)], 108),
        ([HOLD, block(9, 10, 0.5, -1, 1)], 131.5),
        ([block(-1, 16, 2, 0.5, 9)], 116),
        ([HOLD, box([9, 0, 0.5], [10, 4, 0.7])], 131.8),
        ([HOLD, box([9, 0, 0.8], [10, 4, 1.0])], 131.8),
    ],
    ids=["moonpool", "drain in the floor", "open transom", "scupper", "scupper with a sill"],
)
@pytest.mark.parametrize("draft", [None, 1.5])
def test_what_the_sea_reaches_stays_flooded(cuts, volume, draft):
    ship = ship_with(cut(*cuts), design_draft=draft)
    assert volume_at(ship, 1.5) == approx(volume) and not ship.outfit.items


def test_a_deck_inside_a_closed_bulwark_has_freeing_ports_until_it_is_declared_dry():
    ship, dry = (ship_with(bulwark_with_sheer(), **values) for values in ({}, {"dry_wells": "all"}))
    assert codes(ship.hull.warnings) == ["well.open"] and not ship.outfit.items
    assert ship.hull.mesh is ship.hull.drawn.mesh
    assert "well.wet-floor" in codes(hydrostatics(ship, 4.5).warnings)
    assert volume_at(dry, 4.5) == approx(1800) and len(dry.outfit.items) == 1


def test_an_entered_design_draft_tells_a_hold_from_a_deck():
    mesh = cut(block(4, 16, 2, 2.4, 9))
    assert [ship_with(mesh, design_draft=it).hull.wells[0].is_dry for it in (None, 2, 2.5)] == [
        False,
        False,
        True,
    ]


def test_a_hold_with_a_coaming_is_dry_in_a_deck_that_drains():
    mesh = open_hulls.hold_in_walled_deck(0.5)
    ship = ship_with(mesh)
    found = {(it.basin.floor, it.basin.level): it for it in ship.hull.wells}
    hold, deck = found[0.5, 3.5], found[3, 4]
    assert (hold.is_dry, deck.is_dry) == (True, False)
    assert volume_at(ship, 3.2) == approx(360 + 0.2 * (120 - 19.8 * 5.8 + 12.2 * 4.2))
    assert volume_at(ship_with(mesh, dry_wells=deck.number), 3.8) == approx(456)
    with pytest.raises(InputError, match="lies within"):
        ship_with(mesh, dry_wells=deck.number, open_wells=hold.number)


def test_each_row_floods_only_the_wells_whose_rims_it_covers():
    result = hydrostatics(ship_with(open_hulls.notched()), [2, 2.5, 3.5, 40])
    assert [row.volume for row in result.rows] == approx([240, 300 - 96 - 2, 236, 236])
    assert codes(result.warnings) == ["well.dry", "well.flooded", "draft.submerged"]
    assert result.rows[2].waterplane_area == 0 and result.rows[2].kmt == result.rows[2].vcb
    assert astuple(result.rows[2])[1:] == approx(astuple(result.rows[3])[1:])


def test_parts_and_plating():
    def part(mesh, buoyant):
        return (HullPart("Part", HullSource(mesh), buoyant),)

    def volume(mesh, parts, thickness=0.0, **values):
        return volume_at(ship_of(assembled(Hull.from_closed(mesh), parts, thickness), values, ""), 1.5)

    assert volume(cut(HOLD), (), 0.01) == approx(20.02 * 6.02 * 1.51)
    assert volume(BOX, part(HOLD, False)) == approx(132)  # a deduction is what the sea fills
    assert volume(BOX, part(HOLD, False), dry_wells=1) == approx(180)
    assert volume(cut(HOLD), part(block(9, 10, 0.5, -1, 1), False)) == approx(131.5)
    covered = ship_of(assembled(Hull.from_closed(cut(HOLD)), part(block(3, 17, 2.5, 3, 3.2), True)), {}, "")
    assert volume_at(covered, 1.5) == approx(180) and not covered.outfit.items


def test_a_tank_ends_at_the_lining_and_a_hold_is_the_well():
    ship = ship_with(cut(HOLD))
    tank = Compartment(x=(4, 16), z=(None, 1), contents=Contents.BALLAST)
    inside = Compartment(x=(5, 6), y=(0, 1), z=(0.5, 1.5), contents=Contents.FUEL)
    hold = Compartment(x=(4, 16), y=(-2, 2), z=(0.5, None), contents=Contents.DRY_CARGO)
    assert [each.mesh_in(ship).volume for each in (tank, inside, hold)] == approx([48, 1, 120])


def test_a_mesh_is_exported_as_drawn(tmp_path):
    write_hull(tmp_path / "hull.stl", ship_with(cut(HOLD)))
    again = open_ship(tmp_path / "hull.stl")
    assert (again.hull.as_drawn.mesh.volume, again.hull.mesh.volume) == approx((240, 360))


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"dry_wells": "2"}, "no well '2'"),
        ({"open_wells": "aft"}, "no well"),
        ({"dry_wells": 1, "open_wells": [1]}, "both"),
    ],
)
def test_a_wrong_choice_is_refused(values, cause):
    with pytest.raises(InputError, match=cause):
        ship_with(cut(HOLD), **values)


@pytest.mark.parametrize(("thickness", "count"), [(0.6, 0), (1.5, 1)])
def test_a_wall_too_thick_for_a_bulwark_is_named(thickness, count):
    notes = deck_edge_notes(ship_with(prism(bulwark_section(6, thickness))))
    assert [each.severity for each in notes if each.code == "deck-edge.walled-deck"] == [
        Severity.WARNING
    ] * count


def test_dry_wells_for_a_hull_without_any_is_not_dropped_in_silence():
    mesh = box([0, -3, 0], [20, 3, 3])
    assert "well.none" in codes(ship_with(mesh, dry_wells="all").hull.warnings)
    assert "well.none" not in codes(ship_with(mesh).hull.warnings)


def test_a_ship_that_cannot_float_is_told_of_its_open_well():
    ship = open_ship(FILES / "hopper_barge.stl", open_wells="all")
    with pytest.raises(InputError, match=r"cannot float.*Well 1 .* is open to the sea"):
        ship.require_buoyancy(1537.5)


def test_a_notch_in_the_transom_of_a_single_skin_is_named_where_it_immerses():
    notched = cut(block(-1, 0.5, 0.3, 0.4, 2), hull=block(0, 6, 1, 0, 1.2))
    corners = notched.triangles
    planes = (0, 0), (0, 6), (1, -1), (1, 1), (2, 0)
    is_skin = np.any([np.all(corners[:, :, axis] == at, axis=1) for axis, at in planes], axis=0)
    ship = ship_from_triangles(notched.vertices, notched.faces[is_skin], design_draft=0.3, bow="+x")
    # The sill is 0.1 m above the water and 0.3 m off the centreline: atan(1/3) is 18.4°.
    for heel, count in ((18, 0), (19, 1)):
        warnings = hydrostatics(ship, 0.3, 0.0, heel).warnings
        assert sum("reaches a hole" in text for text in warnings) == count
