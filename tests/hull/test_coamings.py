"""A coaming or a bulwark without thickness adds no volume, however its faces join those of the hull."""

import numpy as np
import pytest
from pytest import approx

from freecad_shipstab import ship_from_triangles
from freecad_shipstab.geometry.mesh import Mesh, box, joined
from freecad_shipstab.geometry.repair import close_surface
from freecad_shipstab.messages import blockers
from freecad_shipstab.statics.clearances import flooding_angles
from freecad_shipstab.statics.hydrostatics import hydrostatics
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from tests.hull.test_wells import codes

LOAD = Loading(180 * 1.025, 10, 0, 2.0)


def level(aft, fore, starboard, port, z):
    return [[(aft, starboard, z), (fore, starboard, z), (fore, port, z), (aft, port, z)]]


def walls(aft, fore, half, low, high):
    ring = [(aft, -half), (fore, -half), (fore, half), (aft, half)]
    return [
        [(*a, low), (*b, low), (*b, high), (*a, high)] for a, b in zip(ring, ring[1:] + ring[:1], strict=True)
    ]


def mesh_of(quads):
    corners = np.array(quads, dtype=float)[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
    return Mesh(corners, np.arange(len(corners), dtype=np.int64).reshape(-1, 3))


def barge(*parts):
    """20 × 6 × 3 m, with a hold of 12 × 4 m. The deck meets the ends of the hold at T-junctions."""
    deck = level(0, 4, -3, 3, 3) + level(16, 20, -3, 3, 3) + level(4, 16, -3, -2, 3) + level(4, 16, 2, 3, 3)
    outside = mesh_of(level(0, 20, -3, 3, 0) + walls(0, 20, 3, 0, 3) + deck + level(4, 16, -2, 2, 0.5))
    mesh = joined([outside, *parts])
    return ship_from_triangles(mesh.vertices, mesh.faces, units="m", hull_top="weathertight")


LINING = mesh_of(walls(4, 16, 2, 0.5, 3))
SHEETS = {
    "on the rim": mesh_of(walls(4, 16, 2, 3, 3.5)),
    "finer": mesh_of(walls(4, 16, 2, 3, 3.5)).subdivided(),
    "set back": mesh_of(walls(3.7, 16.3, 2.3, 3, 3.5)),
    "sunk into the deck": mesh_of(walls(3.7, 16.3, 2.3, 2.9, 3.5)),
    "bulwark": mesh_of(walls(0, 20, 3, 3, 4)),
}


@pytest.mark.parametrize("name", SHEETS)
def test_a_sheet_on_the_deck_is_left_out(name):
    ship = barge(LINING, SHEETS[name])
    (row,) = hydrostatics(ship, 1.5).rows
    assert (row.volume, row.kmt, ship.hull.mesh.volume) == approx((180, 0.75 + 6**2 / (12 * 1.5), 360))
    assert {"mesh.coaming", "well.dry"} <= set(codes(ship.hull.warnings)) and not blockers(ship.hull.warnings)
    # With half of the box immersed, every waterline passes through the middle of the section.
    angles = [each.heel for each in flooding_angles(LoadedShip(ship, LOAD)).values()]
    assert np.abs(angles) == approx(np.degrees(np.arctan(1.5 / 2)), abs=0.01)


def test_a_lining_that_runs_on_through_the_deck_counts_once():
    ship = barge(mesh_of(walls(4, 16, 2, 0.5, 3.5)))
    assert hydrostatics(ship, 1.5).rows[0].volume == approx(180)


@pytest.mark.parametrize(
    ("quads", "added"),
    [
        (walls(4, 8, 2, 3, 5) + level(4, 8, -2, 2, 5), 32),
        (walls(4, 8, 2, 3, 13), 160),
        (walls(4, 8, 0.5, -1, 0), 4),
    ],
    ids=["deckhouse without a floor", "column", "keel"],
)
def test_other_open_parts_are_still_closed(quads, added):
    closed = close_surface(joined([box([0, -3, 0], [20, 3, 3]), mesh_of(quads)]))
    assert closed.mesh.volume == approx(360 + added)
