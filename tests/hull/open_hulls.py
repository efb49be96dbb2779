"""Boxes 20 × 6 × 3 m with wells in them."""

from pathlib import Path

from freecad_shipstab.analyses.ship.inputs import ship_of
from freecad_shipstab.concept.variation_mesh import split
from freecad_shipstab.geometry.mesh import Mesh, box
from freecad_shipstab.geometry.solids import union
from freecad_shipstab.hull.hull import Hull
from tests.hull.decked_hulls import block

FILES = Path(__file__).parent / "files"
BOX = block(0, 20, 3, 0, 3)
HOLD = block(4, 16, 2, 0.5, 9)


def cut(*cuts, hull=BOX, added=()):
    return union([union([hull], cuts), *added]) if added else union([hull], cuts)


def ship_with(mesh, **values):
    return ship_of(Hull.from_closed(mesh), values, "")


def single_skin(length=6.0, beam=2.0, depth=0.8, notch=None):
    """A box without its top. The transom may be cut down to z `notch` over 0.6 m."""
    mesh = box([0, -beam / 2, 0], [length, beam / 2, depth])
    if notch:
        mesh = split(split(mesh, 1, (-0.3, 0.3)), 2, (notch,))
    x, y, z = mesh.triangles.mean(axis=1).T
    is_cut = (x < 1e-9) & (abs(y) < 0.3) & (z > (notch or depth))
    return Mesh(mesh.vertices, mesh.faces[(z < depth - 1e-9) & ~is_cut])


def notched():
    """The after wall is cut down to z 2 for a width of 1 m."""
    return cut(HOLD, block(-1, 5, 0.5, 2, 9))


def hold_in_walled_deck(coaming):
    """The deck is at z 3, inside a bulwark 0.1 m thick and 1 m high."""
    walled = cut(block(0.1, 19.9, 2.9, 3, 9), hull=block(0, 20, 3, 0, 4))
    return cut(HOLD, hull=union([walled, block(3.9, 16.1, 2.1, 2, 3 + coaming)]) if coaming else walled)


def twin_hulls():
    hulls = [box([0, y, 0], [20, y + 3, 3]) for y in (-5, 2)]
    return union([*hulls, block(1, 3, 4, 2, 3)], [box([5, y, 0.5], [15, y + 2, 9]) for y in (-4.5, 2.5)])
