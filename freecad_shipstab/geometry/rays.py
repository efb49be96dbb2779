"""Where lines parallel to an axis pass through a mesh."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from freecad_shipstab.geometry.arrays import ranges
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh

_PAIRS_AT_ONCE = 500_000


@dataclass(frozen=True, eq=False)
class Crossings:
    """One row for each passage of a line through a face."""

    line: Integers
    face: Integers
    ahead: Floats  # how far along the axis from the line's own point
    leaving: Floats  # 1 where the face looks along the axis, otherwise -1

    def stretches(self) -> tuple[Integers, Floats, Floats]:
        """From each passage to the next: its line, its length, and how often the mesh encloses it."""
        order = np.lexsort((self.ahead, self.line))
        line, leaving = self.line[order], self.leaving[order]
        total, first = -np.cumsum(leaving, dtype=float), np.searchsorted(line, line)
        winding = total - total[first] - leaving[first]
        return line[:-1], np.diff(self.ahead[order]) * (np.diff(line) == 0), winding[:-1]


def crossings(mesh: Mesh, points: Floats, axis: int) -> Crossings:
    u, v = (axis + 1) % 3, (axis + 2) % 3
    found = [(np.empty(0, dtype=np.int64), np.empty(0, dtype=np.int64), np.empty(0), np.empty(0))]
    near = _near_faces(mesh, points, u, v)
    faces = mesh.faces[near]
    corners_u, corners_v = mesh.vertices[:, u][faces.T], mesh.vertices[:, v][faces.T]
    for line, face in _candidates(corners_u, corners_v, points[:, u], points[:, v]):
        across, along = corners_u[:, face] - points[line, u], corners_v[:, face] - points[line, v]
        weights = across[[1, 2, 0]] * along[[2, 0, 1]] - across[[2, 0, 1]] * along[[1, 2, 0]]
        inside = (weights > 0).all(axis=0) | (weights < 0).all(axis=0)
        line, face, weights = line[inside], face[inside], weights[:, inside]
        total = weights.sum(axis=0)
        level = (weights * mesh.vertices[:, axis][faces[face].T]).sum(axis=0) / total
        found.append((line, near[face], level - points[line, axis], np.sign(total)))
    return Crossings(*(np.concatenate(column) for column in zip(*found, strict=True)))


def blocked(mesh: Mesh, points: Floats, axis: int) -> tuple[Booleans, Booleans]:
    """Whether the view from each point meets the mesh, against the axis and along it."""
    hits = crossings(mesh, points, axis)
    behind, ahead = np.zeros((2, len(points)), dtype=bool)
    behind[hits.line[hits.ahead < 0]] = True
    ahead[hits.line[hits.ahead > 0]] = True
    return behind, ahead


def _near_faces(mesh: Mesh, points: Floats, u: int, v: int) -> Integers:
    """The faces whose bounds reach a cell of an even grid that holds a point. Most reach none."""
    if not len(points):
        return np.empty(0, dtype=np.int64)
    count = min(int(1.5 * np.sqrt(len(mesh.faces))) + 1, 1500)
    cells, limits = [], []
    for axis in (u, v):
        start = points[:, axis].min()
        scale = count / max(np.ptp(points[:, axis]), 1e-100)
        # The outermost cells stay empty, and take all that lies beyond the points.
        own, corners = (
            ((values[:, axis] - start) * scale + 1).clip(0, count + 2).astype(np.int32)
            for values in (points, mesh.vertices)
        )
        first, second, third = corners.take(mesh.faces).T
        cells.append(own + 1)
        limits += [
            np.minimum(np.minimum(first, second), third),
            np.maximum(np.maximum(first, second), third) + 1,
        ]
    width = count + 4
    table = np.zeros((width, width), dtype=np.int32)
    table[cells[0], cells[1]] = 1
    total = table.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32).take
    left, right, low, high = width * limits[0], width * limits[1], limits[2], limits[3]
    return np.flatnonzero(total(right + high) + total(left + low) - total(left + high) - total(right + low))


def _candidates(
    corners_u: Floats, corners_v: Floats, u: Floats, v: Floats
) -> Iterator[tuple[Integers, Integers]]:
    """Pairs of a point and a face whose bounds may hold it. Points are sorted into strips."""
    count = len(u)
    if not count:
        return
    borders = np.sort(u)[:: int(np.sqrt(count))]
    sorted_v = np.sort(v)
    keys = np.searchsorted(borders, u, "right") * count + np.searchsorted(sorted_v, v)
    order = np.argsort(keys)
    keys = keys[order]
    low_u, high_u = corners_u.min(axis=0), corners_u.max(axis=0)
    low = np.searchsorted(sorted_v, corners_v.min(axis=0))
    high = np.searchsorted(sorted_v, corners_v.max(axis=0))
    faces = np.flatnonzero((high > low) & (high_u > low_u))
    first = np.searchsorted(borders, low_u[faces], "right")
    for owner, strip in _in_batches(first, np.searchsorted(borders, high_u[faces], "right") - first + 1):
        face = faces[owner]
        start = np.searchsorted(keys, strip * count + low[face])
        for row, member in _in_batches(start, np.searchsorted(keys, strip * count + high[face]) - start):
            yield order[member], face[row]


def _in_batches(starts: Integers, counts: Integers) -> Iterator[tuple[Integers, Integers]]:
    cuts = np.flatnonzero(np.diff(np.cumsum(counts, dtype=np.int64) // _PAIRS_AT_ONCE)) + 1
    for begin, end in zip([0, *cuts], [*cuts, len(counts)], strict=True):
        owner, member = ranges(starts[begin:end], counts[begin:end])
        yield owner + begin, member
