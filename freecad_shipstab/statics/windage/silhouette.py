"""The shadows of shapes on a plane, overlaps counted once, as exact trapezoids with upright sides.

An outline is an array (n, 2 ends, 2) of directed edges. It covers what it winds round, either way.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from freecad_shipstab.geometry.arrays import ranges
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh
from freecad_shipstab.geometry.polylines import directed_chains

ROUNDING = 1e-9  # of the size
# Edges that cross are followed until the sliver that is misplaced is under this share of the size squared.
SLIVER = 1e-11
GREATEST_PASSES = 30


def outline_of_mesh(mesh: Mesh, axes: tuple[int, int] = (0, 2)) -> Floats:
    """The mesh may be open and face either way: each triangle's shadow is turned anticlockwise."""
    points, faces = mesh.vertices[:, axes], mesh.faces.astype(np.int64)
    one, other = (points[faces[:, corner]] - points[faces[:, 0]] for corner in (1, 2))
    turn = one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]
    is_seen = np.abs(turn) > ROUNDING * mesh.size * (np.abs(one) + np.abs(other)).sum(axis=1)
    start = np.where(turn[:, None] > 0, faces, faces[:, ::-1])[is_seen]
    start, end = start.ravel(), np.roll(start, -1, axis=1).ravel()
    # The edges between neighbours cancel, and leave the rims and the folds.
    keys, key_of = np.unique(
        np.minimum(start, end) * len(points) + np.maximum(start, end), return_inverse=True
    )
    times = np.bincount(key_of, np.sign(end - start), len(keys)).astype(np.int64)
    pairs = np.stack(np.divmod(keys, len(points)), axis=1)
    return points[np.repeat(np.where(times[:, None] > 0, pairs, pairs[:, ::-1]), np.abs(times), axis=0)]


def outline_of_polygon(corners: Floats) -> Floats:
    return np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)


@dataclass(frozen=True, eq=False)
class Silhouette:
    """`x`, `bottom` and `top` are (n, 2), at the two sides of each trapezoid. `owner` is its outline."""

    x: Floats
    bottom: Floats
    top: Floats
    owner: Integers
    count: int

    @classmethod
    def of(cls, outlines: Sequence[Floats]) -> Silhouette:
        """What several outlines cover belongs to the first of them."""
        edges = np.concatenate(outlines)
        source = np.repeat(np.arange(len(outlines), dtype=np.int64), [len(each) for each in outlines])
        if not len(edges):
            return cls(edges[:, 0], edges[:, 0], edges[:, 0], source, len(outlines))
        way = np.sign(edges[:, 1, 0] - edges[:, 0, 0]).astype(np.int32)
        edges = np.where(way[:, None, None] > 0, edges, edges[:, ::-1])
        size = float(np.ptp(edges.reshape(-1, 2), axis=0).max())
        x, column, edge, z = _columns(edges, size)

        above = np.full(len(edge), -1, dtype=np.int64)
        for index in reversed(range(len(outlines))):
            above[np.cumsum(way[edge] * (source[edge] == index), dtype=np.int64) != 0] = index
        # Edges that coincide must not part what is one piece.
        gap = np.flatnonzero((np.diff(z.sum(axis=1)) > ROUNDING * size) & (np.diff(column) == 0))
        starts = (np.diff(above[gap], prepend=-2) != 0) | (np.diff(column[gap], prepend=-1) != 0)
        low, high = gap[starts], gap[np.roll(starts, -1)] + 1
        low, high = low[above[low] >= 0], high[above[low] >= 0]

        # Columns in a row between the same two edges make one trapezoid.
        order = np.lexsort((column[low], edge[high], edge[low], above[low]))
        low, high = low[order], high[order]
        runs = np.array(
            [above[low], edge[low], edge[high], column[low] - np.arange(len(low), dtype=np.int64)]
        )
        first = np.diff(runs, axis=1, prepend=-2).any(axis=0)
        last = np.roll(first, -1)
        sides = np.stack([x[column[low[first]]], x[column[low[last]] + 1]], axis=1)
        bottom, top = (np.stack([z[rows[first], 0], z[rows[last], 1]], axis=1) for rows in (low, high))
        return cls(sides, bottom, top, above[low[first]], len(outlines))

    @property
    def outline(self) -> Floats:
        """Of all that is covered, without its upright edges, which no figure needs."""
        bottom, top = np.stack([self.x, self.bottom], axis=2), np.stack([self.x, self.top], axis=2)
        return np.concatenate([bottom, top[:, ::-1]])

    def loops(self, owner: int) -> list[Floats]:
        """Round all that is its own, anticlockwise, and clockwise round the holes."""
        x, bottom, top = (each[self.owner == owner] for each in (self.x, self.bottom, self.top))
        corners = np.stack([np.hstack([x, x[:, ::-1]]), np.hstack([bottom, top[:, ::-1]]).round(7)], axis=2)
        points, numbers = np.unique(corners.reshape(-1, 2), axis=0, return_inverse=True)
        numbers = numbers.reshape(-1, 4)
        # The points are in order up each upright line, along which the sides of neighbours cancel.
        leaving, arriving = (
            np.bincount(numbers[:, at].ravel(), None, len(points)) for at in ([1, 3], [2, 0])
        )
        flow = np.cumsum(leaving - arriving, dtype=np.int64)
        up, down = np.flatnonzero(flow > 0), np.flatnonzero(flow < 0)
        uprights = np.column_stack([up, up + 1]), np.column_stack([down + 1, down])
        pairs = np.vstack([numbers.reshape(-1, 2), *uprights])
        return [points[pairs[chain, 0]] for chain in directed_chains(pairs)]

    @cached_property
    def whole(self) -> Floats:
        """As `above`, with nothing cut off."""
        return self.above(float(self.bottom.min(initial=0.0)))

    def above(self, height: float, slope: float = 0.0) -> Floats:
        """The area of each owner above the line z = height + slope · x, and its moments x·A and z·A."""
        rise = np.stack([self.top, self.bottom]) - (height + slope * self.x)
        (left, right), (one, other) = self.x.T, rise.transpose(2, 0, 1)
        crosses = one * other < 0
        crossing = left + (right - left) * one * crosses / np.where(crosses, one - other, 1.0)
        left, right = np.where(one < 0, crossing, left), np.where(other < 0, crossing, right)
        one, other, width = np.maximum(one, 0.0), np.maximum(other, 0.0), right - left
        area = width * (one + other) / 2
        along = width * (one * (2 * left + right) + other * (left + 2 * right)) / 6
        up = width * (one * one + one * other + other * other) / 6 + height * area + slope * along
        sums = [np.bincount(self.owner, each[0] - each[1], self.count) for each in (area, along, up)]
        return np.stack(sums, axis=1).astype(float)


def _columns(edges: Floats, size: float) -> tuple[Floats, Integers, Integers, Floats]:
    """Places between which no edges end or cross; then column, edge and end heights of each piece, upward."""
    x = np.unique(edges[:, :, 0])
    for remaining in reversed(range(GREATEST_PASSES)):
        first, last = np.searchsorted(x, edges[:, :, 0].T)
        edge, column = ranges(first, last - first)
        start, run = edges[edge, 0], edges[edge, 1] - edges[edge, 0]
        sides = np.stack([x[column], x[column + 1]], axis=1)
        z = start[:, 1:] + run[:, 1:] * ((sides - start[:, :1]) / run[:, :1])
        order = np.lexsort((z.sum(axis=1), column))
        edge, column, z = edge[order], column[order], z[order]
        gaps, width = np.diff(z, axis=0), np.diff(x)[column[1:]]
        crossed = np.flatnonzero((np.diff(column) == 0) & (-gaps.min(axis=1) * width > SLIVER * size**2))
        if not len(crossed) or not remaining:
            break
        share = gaps[crossed, 0] / (gaps[crossed, 0] - gaps[crossed, 1])
        x = np.union1d(x, x[column[crossed]] + share * width[crossed])
    return x, column, edge, z
