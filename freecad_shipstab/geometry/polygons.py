"""Triangles that fill plane loops, by ear clipping.

Bridging a hole and clipping a corner both leave the boundary as it was. So the triangles are bounded by
exactly the given loops, and integrals over them are right, even where the loops cross or enclose nothing.
"""

from __future__ import annotations

import heapq
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.geometry.arrays import cross_2d
from freecad_shipstab.geometry.mesh import Floats, Integers

ROUNDING = 1e-13  # of the largest coordinate: a point nearer than this to a line lies on it
_EMPTY, _EAR, _FORCED = range(3)  # the order in which corners are clipped


def triangulate(points: Floats, loops: Sequence[ArrayLike]) -> Integers:
    """Indices (m, 3) into `points` (n, 2) that fill anticlockwise loops less the clockwise ones in them."""
    points = np.asarray(points, dtype=float)
    rings = [ring for ring in (np.asarray(loop, dtype=np.int64) for loop in loops) if len(ring) > 2]
    areas = [signed_area(points[ring]) for ring in rings]
    outers = sorted((i for i, area in enumerate(areas) if area >= 0), key=areas.__getitem__)
    holes = [i for i, area in enumerate(areas) if area < 0]
    filled: dict[int, Integers] = {i: rings[i] for i in outers}
    triangles: list[Integers] = [np.empty((0, 3), dtype=np.int64)]
    # From right to left, so that a bridge to the right cannot cross a hole that is still to come.
    for hole in sorted(holes, key=lambda i: -points[rings[i], 0].max()):
        around = (
            i
            for i in outers
            if areas[i] >= -areas[hole] and _surrounds(points[rings[i]], points[rings[hole]])
        )
        outer = next(around, None)
        if outer is None:
            backwards = rings[hole][::-1]
            triangles.append(backwards[_Ring(points[backwards]).clipped()][:, ::-1])
        else:
            filled[outer] = _bridged(points, filled[outer], rings[hole])
    triangles += [ring[_Ring(points[ring]).clipped()] for ring in filled.values()]
    return np.vstack(triangles)


def triangulate_faces(vertices: Floats, faces: Integers) -> Integers:
    """Triangles of polygons (m, k) in space: a fan where that does not fold over, otherwise clipped ears."""
    count = faces.shape[1]
    if count == 3:
        return faces
    spokes = vertices[faces[:, 1:]] - vertices[faces[:, :1]]
    fan_normals = np.cross(spokes[:, :-1], spokes[:, 1:])
    normals = fan_normals.sum(axis=1)
    folds = (np.einsum("pti,pi->pt", fan_normals, normals) < 0).any(axis=1)
    triangles = [faces[~folds][:, [(0, i, i + 1) for i in range(1, count - 1)]].reshape(-1, 3)]
    for face, normal in zip(faces[folds], normals[folds], strict=True):
        triangles.append(
            face[triangulate(seen_along(vertices[face], normal), [np.arange(count, dtype=np.int64)])]
        )
    return np.vstack(triangles)


def seen_along(points: Floats, normal: Floats) -> Floats:
    """Points (n, 2) as seen down the axis nearest to `normal`.

    Loops keep their sense, and straight sides stay exactly straight.
    """
    axis = int(np.abs(normal).argmax())
    others = [(axis + 1) % 3, (axis + 2) % 3]
    return points[:, others if normal[axis] > 0 else others[::-1]]


def area_vector(points: Floats) -> Floats:
    """Normal times area of any surface that spans a loop of points."""
    local = points - points[0]
    return np.cross(local[:-1], local[1:]).sum(axis=0) / 2


def signed_area(corners: Floats) -> float:
    """Area of a polygon (n, 2), positive if it runs anticlockwise."""
    local = corners - corners[0]
    return float(cross_2d(local[:-1], local[1:]).sum() / 2)


def winding_number(corners: Floats, point: Floats) -> int:
    """How often a polygon (n, 2) goes round a point, anticlockwise."""
    start = corners - point
    end = np.roll(start, -1, axis=0)
    side = cross_2d(start, end)
    upward = (start[:, 1] <= 0) & (end[:, 1] > 0) & (side > 0)
    downward = (start[:, 1] > 0) & (end[:, 1] <= 0) & (side < 0)
    return int(upward.sum() - downward.sum())


def _surrounds(outer: Floats, hole: Floats) -> bool:
    # A hole may touch its outer loop, so the probe lies just inside the hole, beside its longest edge.
    edges = np.roll(hole, -1, axis=0) - hole
    longest = int((edges**2).sum(axis=1).argmax())
    along = edges[longest]
    return winding_number(outer, hole[longest] + along / 2 + 1e-7 * np.array([along[1], -along[0]])) != 0


def _bridged(points: Floats, ring: Integers, hole: Integers) -> Integers:
    """One loop that runs round `ring`, over to `hole`, round it and back."""
    hole = np.roll(hole, -int(points[hole, 0].argmax()))
    start = points[ring] - points[hole[0]]
    end, before = np.roll(start, -1, axis=0), np.roll(start, 1, axis=0)
    distance = (start**2).sum(axis=1)
    towards = np.where(distance[:, None] > 0, -start, points[hole[1]] - points[hole[0]])
    left_of_next, left_of_last = cross_2d(end - start, towards) >= 0, cross_2d(start - before, towards) >= 0
    convex = cross_2d(start - before, end - start) > 0
    faces_hole = np.where(convex, left_of_next & left_of_last, left_of_next | left_of_last)
    candidates = np.flatnonzero(faces_hole & (start[:, 0] >= 0))
    chosen = int(distance.argmin())
    for candidate in candidates[np.argsort(distance[candidates], kind="stable")]:
        target = start[candidate]
        straddles = cross_2d(target, start) * cross_2d(target, end) < 0
        separates = cross_2d(end - start, -start) * cross_2d(end - start, target - start) < 0
        if not (straddles & separates).any():
            chosen = int(candidate)
            break
    return np.concatenate([ring[: chosen + 1], hole, hole[:1], ring[chosen:]])


class _Ring:
    """An anticlockwise loop that loses one corner at a time, the one with the shortest diagonal first."""

    def __init__(self, corners: Floats) -> None:
        count = len(corners)
        self.tolerance = ROUNDING * float(np.abs(corners).max())
        if np.ptp(corners[:, 1]) > np.ptp(corners[:, 0]):
            corners = corners[:, ::-1] * [1, -1]  # a quarter turn, since the search runs along x
        self.x, self.y = corners.T.tolist()
        self.before = [(i - 1) % count for i in range(count)]
        self.after = [(i + 1) % count for i in range(count)]
        self.by_x = np.argsort(corners[:, 0])
        self.sorted_x = corners[self.by_x, 0].tolist()
        self.sorted_y = corners[self.by_x, 1]
        self.place = np.argsort(self.by_x).tolist()
        self.version = [0] * count
        self.waiting: defaultdict[int, list[int]] = defaultdict(list)  # corners, by what blocks them
        self.queue: list[tuple[int, float, int, int]] = []

    def clipped(self) -> Integers:
        for corner in range(len(self.x)):
            self._rank(corner)
        triangles: list[tuple[int, int, int]] = []
        while len(triangles) < len(self.x) - 2:
            rank, _, corner, version = heapq.heappop(self.queue)
            if version != self.version[corner]:
                continue
            first, last = self.before[corner], self.after[corner]
            blocker = self._blocker(first, corner, last) if rank == _EAR else None
            if blocker is not None:
                self.waiting[blocker].append(corner)
                heapq.heappush(self.queue, (_FORCED, self._turn(first, corner, last), corner, version))
                continue
            triangles.append((first, corner, last))
            self.after[first], self.before[last] = last, first
            self.version[corner] = -1
            self.sorted_y[self.place[corner]] = np.inf
            freed = {other for changed in (first, corner, last) for other in self.waiting.pop(changed, ())}
            for other in freed | {first, last}:
                if self.version[other] >= 0:
                    self._rank(other)
        return np.array(triangles, dtype=np.int64)

    def _turn(self, first: int, second: int, third: int) -> float:
        """Twice the signed area of three corners; exactly zero if they are in line but for rounding."""
        x, y = self.x, self.y
        ax, ay, bx, by = x[second] - x[first], y[second] - y[first], x[third] - x[first], y[third] - y[first]
        turn = ax * by - ay * bx
        return turn if abs(turn) > self.tolerance * (abs(ax) + abs(ay) + abs(bx) + abs(by)) else 0.0

    def _rank(self, corner: int) -> None:
        x, y, first, last = self.x, self.y, self.before[corner], self.after[corner]
        turn = self._turn(first, corner, last)
        ax, ay, bx, by = x[corner] - x[first], y[corner] - y[first], x[last] - x[corner], y[last] - y[corner]
        repeated = min(abs(ax) + abs(ay), abs(bx) + abs(by)) <= self.tolerance
        if turn > 0:
            rank, key = _EAR, (ax + bx) ** 2 + (ay + by) ** 2
        elif turn == 0 and (repeated or ax * bx + ay * by < 0):
            rank, key = _EMPTY, 0.0
        else:
            rank, key = _FORCED, -turn
        self.version[corner] += 1
        heapq.heappush(self.queue, (rank, key, corner, self.version[corner]))

    def _blocker(self, first: int, corner: int, last: int) -> int | None:
        """A corner at which the rest of the loop reaches into this triangle."""
        ear = (first, corner, last)
        xs, ys = [self.x[i] for i in ear], [self.y[i] for i in ear]
        low = bisect_left(self.sorted_x, min(xs) - self.tolerance)
        high = bisect_right(self.sorted_x, max(xs) + self.tolerance)
        heights = self.sorted_y[low:high]
        near = self.by_x[low:high][
            (heights >= min(ys) - self.tolerance) & (heights <= max(ys) + self.tolerance)
        ]
        sides = ((last, first), (first, corner), (corner, last))
        for other in near.tolist():
            if other in ear or any(self._turn(*side, other) < 0 for side in sides):
                continue
            touched = [side for side in sides if self._turn(*side, other) == 0]
            if touched in ([], [sides[0]]):
                return other
            for neighbour in (self.before[other], self.after[other]):
                if all(self._turn(*side, neighbour) > 0 for side in touched):
                    return other
        return None
