"""Open curves in which planes meet some of the faces of a mesh."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.edges import Edges
from freecad_shipstab.geometry.mesh import Booleans, Floats
from freecad_shipstab.geometry.polylines import directed_chains

TOUCHING = 2e-7  # of her length, which is the rounding of a file in single precision
FLAT = 1e-6  # of her length: a flat may ripple by this much
SMALLEST_FLAT = 1e-5  # of her surface


class Plane(NamedTuple):
    """`normal · point = offset`. On a flat, it gives the outline as seen from the side of its normal."""

    normal: Floats
    offset: float
    faces: Booleans  # those that it draws on
    lift: float = 0.0  # by which it was moved off a flat that has no distinct edge


class Strand(NamedTuple):
    """It runs anticlockwise round the hull, as seen from the side of its plane's normal."""

    points: Floats
    is_corner: Booleans  # on one of the hull's own edges
    is_curved: Booleans  # whether the chord to the next point stands for a curve
    is_tangent: Booleans  # where the surface leaves a flat that lies in the plane


def strands(edges: Edges, plane: Plane, sharp: Booleans, curved: Booleans) -> list[Strand]:
    """`sharp` marks edges, and `curved` the faces that stand for a true surface."""
    mesh = edges.mesh
    heights = mesh.vertices @ plane.normal - plane.offset
    on_flat = np.zeros(len(heights), dtype=bool) if plane.lift else _on_flat(edges, heights)
    heights[on_flat | (np.abs(heights) < TOUCHING * mesh.size * (not plane.lift))] = 0.0
    above = (heights > 0).view(np.uint8).take(mesh.faces)
    faces = np.flatnonzero((above[:, 0] + above[:, 1] + above[:, 2] - np.uint8(1) < 2) & plane.faces)
    turn = above[faces][:, [1, 2, 0]].astype(np.int64) - above[faces]
    pairs = np.column_stack(
        [edges.leaving[faces, turn.argmin(axis=1)], edges.leaving[faces, turn.argmax(axis=1)]]
    )
    is_vertex_sharp = np.zeros(len(heights), dtype=bool)
    is_vertex_sharp[edges.ends[sharp]] = True
    found = []
    for chain in directed_chains(pairs):
        crossed = np.append(pairs[chain, 0], pairs[chain[-1], 1])
        ends = edges.ends[crossed]
        low, high = np.where((heights[ends[:, :1]] > 0), ends[:, ::-1], ends).T
        share = heights[low] / (heights[low] - heights[high])
        points = mesh.vertices[low] + share[:, None] * (mesh.vertices[high] - mesh.vertices[low])
        points -= np.outer(points @ plane.normal - plane.offset, plane.normal)
        is_corner = sharp[crossed] | ((share == 0) & is_vertex_sharp[low])
        # Where the surface leaves a flat by a tangent, no nearer point can be told.
        is_tangent = on_flat[low] & ~is_corner
        is_curved = np.append(curved[faces[chain]] & ~is_tangent[1:] & ~is_tangent[:-1], False)
        # A vertex in the plane is met once along each of its edges.
        distinct = np.append(np.abs(np.diff(points, axis=0)).max(axis=1) > 1e-9 * mesh.size, True)
        if distinct.sum() > 1:
            found.append(Strand(*(each[distinct] for each in (points, is_corner, is_curved, is_tangent))))
    return found


def _on_flat(edges: Edges, heights: Floats) -> Booleans:
    """The vertices of the faces that lie in the plane."""
    mesh, on_flat = edges.mesh, np.zeros(len(heights), dtype=bool)
    near = np.abs(heights) < FLAT * mesh.size
    if near.sum() >= 3:
        corners = near.take(mesh.faces)
        lying = corners[:, 0] & corners[:, 1] & corners[:, 2]
        if edges.areas[lying].sum() > SMALLEST_FLAT * edges.areas.sum():
            on_flat[mesh.faces[lying]] = True
    return on_flat
