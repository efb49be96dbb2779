"""Where a hull is open at the top: the border of an added deck, and the rims of dry wells."""

from __future__ import annotations

from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.polylines import ring_corners
from freecad_shipstab.geometry.repair.loops import loops_of
from freecad_shipstab.geometry.topology import boundary, connected
from freecad_shipstab.hull.hull import Hull

STRAIGHT = 1e-6  # of the hull's size


def open_top_borders(hull: Hull) -> tuple[Floats, ...]:
    """A patch that runs into the added deck fills a notch, whose edge is part of the gunwale."""
    mesh, is_deck = hull.mesh, hull.face_kinds == FaceKind.DECK
    if not is_deck.any():
        return ()
    added = connected(mesh.faces, is_deck | (hull.face_kinds == FaceKind.PATCH))
    tops = (mesh.faces[rows] for rows in added if is_deck[rows].any())
    loops = (loop for faces in tops for loop in loops_of(mesh.vertices, boundary(faces)))
    return tuple(ring_corners(mesh.vertices[loop], STRAIGHT * mesh.size) for loop in loops)


def sill_heights(hull: Hull) -> list[float]:
    """The lowest z of each gunwale and of each rim of a dry well."""
    rims = (ring for well in hull.wells if well.is_dry for ring in well.lid.rim)
    return [float(ring[:, 2].min()) for ring in (*rims, *open_top_borders(hull))]
