"""Many parallel slices at once, as loose segments: enough to draw them and to integrate them."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import ranges
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh


def slice_segments(mesh: Mesh, axis: int, places: Floats) -> tuple[Integers, Floats]:
    """For each segment, which of the rising `places` it lies at, and its ends (n, 2, 3).

    Segments run anticlockwise round the solid as seen from the axis's positive end.
    """
    passed = np.searchsorted(places, mesh.vertices[:, axis], "right").take(mesh.faces.T)
    first = passed.min(axis=0)
    face, place = ranges(first, passed.max(axis=0) - first)
    corners = mesh.vertices[mesh.faces[face]]
    heights = corners[:, :, axis] - places[place, None]
    below, rows = heights < 0, np.arange(len(face), dtype=np.int64)
    onward = np.roll(below, -1, axis=1)
    ends = []
    for start in ((~below & onward).argmax(axis=1), (below & ~onward).argmax(axis=1)):
        end = (start + 1) % 3
        share = heights[rows, start] / (heights[rows, start] - heights[rows, end])
        ends.append(corners[rows, start] + share[:, None] * (corners[rows, end] - corners[rows, start]))
    return place, np.stack(ends, axis=1)


def areas_under(station: Integers, segments: Floats, count: int, draft: float) -> Floats:
    """The area under a level waterline of each of `count` stations, from their segments."""
    first, second = draft - segments[:, :, 2].T
    wet, span = np.maximum(first, 0.0) + np.maximum(second, 0.0), np.abs(first) + np.abs(second)
    depths = wet**2 / np.where(span > 0, 2 * span, 1.0)
    return np.bincount(station, (segments[:, 1, 1] - segments[:, 0, 1]) * depths, count).astype(float)
