"""The edges of a hull's spline faces, as fine polylines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import cKDTree

from freecad_shipstab.geometry.arrays import divided, dots, lengths, ranges, units
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.polylines import feet
from freecad_shipstab.hull.fairness.faces import Face
from freecad_shipstab.hull.lines.spans import Spans
from freecad_shipstab.hull.splines import creases

LONGEST = 1 / 400  # of her length, so that the nearest middles belong to the nearest segments
NEIGHBOURS = 12
PARALLEL = 0.8  # a cosine
INSET = 1e-7  # of a face's parameters, which keeps a point on one side of a crease


class Rims:
    def __init__(self, faces: Sequence[Face], spans: Spans, outward: Floats, sag: float, size: float) -> None:
        curves = [
            (number, curve) for number, each in enumerate(faces) for curve in _curves(each, spans, number)
        ]
        face = np.concatenate([np.full(len(curve) - 1, number, np.int64) for number, curve in curves])
        start, end = (np.vstack([curve[rows] for _, curve in curves]) for rows in (np.s_[:-1], np.s_[1:]))
        is_trim = np.concatenate(
            [
                np.full(len(curve) - 1, any(curve is trim for trim in spans.trims[number]))
                for number, curve in curves
            ]
        )
        for _ in range(2):
            first, middle, last = (spans.at(face, at.clip(0, 1))[0] for at in (start, (start + end) / 2, end))
            bulge = lengths(middle - feet(middle, first, last)[0])
            counts = np.ceil(np.maximum(np.sqrt(bulge / sag), lengths(last - first) / (LONGEST * size)))
            counts = counts.clip(1, 400).astype(np.int64)
            parent, step = ranges(np.zeros_like(counts), counts)
            stride = ((end - start) / counts[:, None])[parent]
            face, start = face[parent], start[parent] + step[:, None] * stride
            end, is_trim = start + stride, is_trim[parent]
        points, du, dv = np.stack([spans.at(face, at.clip(0, 1)) for at in (start, end)], axis=1)
        real = lengths(points[1] - points[0]) > 1e-9 * size
        real &= is_trim | (spans.contain(face, start) & spans.contain(face, end))  # a crease may be cut away
        self._ends = points[:, real]
        self._normals = (units(np.cross(du, dv)) * outward[face, None])[:, real]
        self._tangents = units(self._ends[1] - self._ends[0])
        self._tree = cKDTree(self._ends.mean(axis=0), balanced_tree=False, compact_nodes=False)

    def distance(self, points: Floats) -> Floats:
        return self._near(points, None)[0].min(axis=1)

    def nearest(self, points: Floats, tangents: Floats) -> tuple[Floats, Floats]:
        """The distance to the nearest edge that runs the way of each tangent, and the point on it."""
        distance, foot, _ = self._near(points, tangents, 2 * NEIGHBOURS)
        best = np.arange(len(points), dtype=np.int64), distance.argmin(axis=1)
        return distance[best], foot[best]

    def angles(self, points: Floats, tangents: Floats, reach: float) -> Floats:
        """Degrees between the faces that meet near each point, along its tangent; zero if none do."""
        angles = np.zeros(len(points))
        bound = reach + np.ptp(self._tree.data[:, 0]) * LONGEST
        rows = np.flatnonzero(np.isfinite(self._tree.query(points, distance_upper_bound=bound)[0]))
        distance, foot, normals = self._near(points[rows], tangents[rows])
        best = np.arange(len(rows), dtype=np.int64), distance.argmin(axis=1)
        shared = np.isfinite(distance) & (lengths(foot - foot[best][:, None]) < reach / 2)
        cosines = np.where(shared, dots(normals, normals[best][:, None]), 1.0).min(axis=1)
        angles[rows] = np.degrees(np.arccos(cosines.clip(-1, 1))) * (distance[best] < reach)
        return angles

    def _near(
        self, points: Floats, tangents: Floats | None, count: int = NEIGHBOURS
    ) -> tuple[Floats, Floats, Floats]:
        near = self._tree.query(points, min(count, self._tree.n))[1]
        foot, share = feet(points[:, None], *self._ends.take(near, axis=1))
        distance = lengths(foot - points[:, None])
        if tangents is not None:
            distance[np.abs(dots(self._tangents[near], tangents[:, None])) < PARALLEL] = np.inf
        first, second = self._normals.take(near, axis=1)
        return distance, foot, units(first + share[..., None] * (second - first))


def _curves(face: Face, spans: Spans, number: int) -> Iterator[Floats]:
    """Its bounds, and both sides of each crease, as parameters."""
    yield from spans.trims[number]
    for axis, knots in enumerate(face.patch.knots):
        along = divided(spans.breaks[number][1 - axis], 3)
        inner = (creases(face.patch, axis) - knots[0]) / np.ptp(knots)
        for at in (*(inner - INSET), *(inner + INSET), *(() if face.trims else (0.0, 1.0))):
            yield np.column_stack([np.full(len(along), at), along])[:, :: -1 if axis else 1]
