"""Where a plane meets a closed mesh: the loops it draws, and the closed piece it cuts off."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.geometry.polygons import seen_along, triangulate

# A slice this near to a flat end, as a share of the mesh's size, outlines that flat.
TOUCHING = 1e-9


class _Split(NamedTuple):
    """Indices count through the mesh's vertices and then through `points`."""

    points: Floats  # one on each edge that crosses the plane
    segments: Integers  # (n, 2), anticlockwise round the solid as seen from above the plane
    pieces: Integers  # (m, 3), what is left of the crossing faces below the plane


def slice_loops(mesh: Mesh, normal: ArrayLike, offset: float) -> list[Floats]:
    """The closed loops, each (n, 3), in which the plane `normal · point = offset` meets the mesh."""
    heights = _slicing_heights(mesh, normal, offset)
    split = _split(mesh, heights)
    loops = (split.points[loop] for loop in joined_loops(split.segments - len(mesh.vertices)))
    # A vertex in the plane is met once along each of its edges.
    distinct = (
        loop[np.abs(loop - np.roll(loop, 1, axis=0)).max(axis=1) > 1e-8 * mesh.size] for loop in loops
    )
    return [loop for loop in distinct if len(loop) > 1]


def section_areas(mesh: Mesh, x: float, water: Planes) -> Floats:
    """The area of the section at `x` that lies under each plane."""
    split = _split(mesh, _slicing_heights(mesh, [1.0, 0.0, 0.0], x))
    ends = split.points[split.segments.T - len(mesh.vertices)]  # (2, n, 3)
    first, second = (water.offset - ends @ water.normal.T) / np.cos(water.trim)
    widths = (ends[1] - ends[0]) @ water.axes[:, 1].T
    wet_first, wet_second = np.maximum(first, 0.0), np.maximum(second, 0.0)
    span = np.abs(first) + np.abs(second)
    wet_share = (wet_first + wet_second) / np.where(span > 0, span, 1.0)
    return (widths * wet_share * (wet_first + wet_second) / 2).sum(axis=0)


def clipped(mesh: Mesh, normal: ArrayLike, offset: float) -> Mesh | None:
    """The closed part of a closed mesh where `normal · point <= offset`, or None if there is none."""
    heights = mesh.vertices @ np.asarray(normal, dtype=float) - offset
    if heights.max() <= 0:
        return mesh
    if heights.min() >= 0:
        return None
    split, count = _split(mesh, heights), len(mesh.vertices)
    whole = mesh.faces[(heights < 0)[mesh.faces].all(axis=1)]
    faces = np.vstack([whole, split.pieces, count + _cap(split.points, split.segments - count, normal)])
    return Mesh(np.vstack([mesh.vertices, split.points]), faces).compacted()


def inside_box(mesh: Mesh, low: ArrayLike, high: ArrayLike) -> Mesh | None:
    """The closed part of a closed mesh inside a box, whose limits may be infinite."""
    part: Mesh | None = mesh
    for axis, least, greatest in zip(np.eye(3), np.asarray(low, float), np.asarray(high, float), strict=True):
        for normal, offset in ((-axis, -least), (axis, greatest)):
            part = None if part is None else clipped(part, normal, offset)
    return part


def cut_face(mesh: Mesh, normal: ArrayLike, offset: float) -> Mesh:
    """The flat face that a plane lays bare, such as a waterplane. It may have no triangles."""
    split = _split(mesh, _slicing_heights(mesh, normal, offset))
    return Mesh(split.points, _cap(split.points, split.segments - len(mesh.vertices), normal))


def _slicing_heights(mesh: Mesh, normal: ArrayLike, offset: float) -> Floats:
    heights = mesh.vertices @ np.asarray(normal, dtype=float) - offset
    heights[np.abs(heights) < TOUCHING * mesh.size] = 0.0
    # A vertex in the plane counts as above it, unless nothing would then be below.
    return heights if heights.min() < 0 else np.where(heights == 0, -1e-300, heights)


def _split(mesh: Mesh, heights: Floats) -> _Split:
    count = len(mesh.vertices)
    below = (heights < 0).view(np.uint8).take(mesh.faces)
    corners_below = below[:, 0] + below[:, 1] + below[:, 2]
    crossing = np.flatnonzero((corners_below == 1) | (corners_below == 2))
    tip_below = corners_below[crossing] == 1
    lone = (below[crossing] == tip_below[:, None]).argmax(axis=1)
    tip, second, third = (mesh.faces[crossing, (lone + turn) % 3].astype(np.int64) for turn in range(3))

    others = np.array([second, third])
    edges, edge_of = np.unique(
        np.where(tip_below, tip * count + others, others * count + tip).ravel(), return_inverse=True
    )
    under, over = edges // count, edges % count
    share = (heights[over] / (heights[over] - heights[under]))[:, None]
    points = mesh.vertices[over] + share * (mesh.vertices[under] - mesh.vertices[over])

    near, far = count + edge_of.reshape(2, -1)
    pieces = [
        np.column_stack([tip, near, far])[tip_below],
        np.column_stack([near, second, third])[~tip_below],
        np.column_stack([near, third, far])[~tip_below],
    ]
    return _Split(points, np.where(tip_below, [far, near], [near, far]).T, np.vstack(pieces))


def joined_loops(segments: Integers) -> list[list[int]]:
    """On a closed mesh as many segments leave a point as reach it, so every walk comes home."""
    onward: defaultdict[int, list[int]] = defaultdict(list)
    for start, end in segments.tolist():
        onward[start].append(end)
    loops = []
    for start in list(onward):
        while onward[start]:
            loop = [start]
            while (point := onward[loop[-1]].pop()) != start:
                loop.append(point)
            loops.append(loop)
    return loops


def _cap(points: Floats, segments: Integers, normal: ArrayLike) -> Integers:
    return triangulate(seen_along(points, np.asarray(normal, dtype=float)), joined_loops(segments))
