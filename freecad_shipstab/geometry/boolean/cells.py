"""Faces divided into convex cells that no cut passes through. All faces are divided at once."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, sums, units
from freecad_shipstab.geometry.boolean.cuts import positive_parts
from freecad_shipstab.geometry.boolean.operands import Operands
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers

_FEW = 4  # a cell with more cuts than this is halved first
_IN_LINE = 0.05  # of the touching distance: a cut this near to one that was made is made too


@dataclass(frozen=True, eq=False)
class Cells:
    face: Integers  # that each cell is a part of
    counts: Integers  # of each cell's corners
    points: Floats  # the corners of all, in a row

    @cached_property
    def starts(self) -> Integers:
        return np.cumsum(self.counts, dtype=np.int64) - self.counts

    @cached_property
    def owner(self) -> Integers:
        return np.repeat(np.arange(len(self.counts), dtype=np.int64), self.counts)

    def only(self, kept: Booleans) -> Cells:
        return Cells(self.face[kept], self.counts[kept], self.points[kept[self.owner]])

    def inner_points(self) -> Floats:
        """Near the middles, but off them, since symmetry puts edges of other bodies just there."""
        weights = np.random.default_rng(0).uniform(1, 2, (len(self.points), 1))
        return np.add.reduceat(weights * self.points, self.starts) / np.add.reduceat(weights, self.starts)

    def fans(self) -> tuple[Integers, Integers]:
        """Triangles as indices into `points`, and the cell of each."""
        third = np.flatnonzero(np.arange(len(self.points), dtype=np.int64) - self.starts[self.owner] >= 2)
        return np.column_stack([self.starts[self.owner[third]], third - 1, third]), self.owner[third]


def divided(operands: Operands, host: Integers, segments: Floats) -> Cells:
    """The cells of the faces `host`, each of which is cut along its row of `segments`."""
    faces, cell = np.unique(host, return_inverse=True)
    cells = Cells(faces, np.full(len(faces), 3, dtype=np.int64), operands.corners(faces).reshape(-1, 3))
    done = []
    while True:
        across = np.cross(operands.normals[cells.face[cell]], segments[:, 1] - segments[:, 0])
        length = lengths(across)
        order = np.lexsort((-length, cell))
        order = order[length[order] > operands.exact]
        busy = np.bincount(cell[order], minlength=len(cells.face)) > 0
        done.append(cells.only(~busy))
        if not busy.any():
            break
        cells, cell, segments = (
            cells.only(busy),
            (np.cumsum(busy, dtype=np.int64) - 1)[cell[order]],
            segments[order],
        )
        longest = np.searchsorted(cell, np.arange(len(cells.face), dtype=np.int64))
        origin, direction = segments[longest, 0], units(across[order[longest]])
        halving, middle, along = _halvings(operands, cells, cell, segments)
        origin[halving], direction[halving] = middle[halving], along[halving]

        depths = dots(segments - origin[cell, None], direction[cell, None])
        pending = halving[cell] | (np.abs(depths).max(axis=1) > _IN_LINE * operands.touching)
        pending[longest[~halving]] = False
        cell, segments, depths = cell[pending], segments[pending], depths[pending]
        heights, parts = _heights(operands, cells, origin, direction)
        heights[~parts[cells.owner]], depths[~parts[cell]] = 1.0, 1.0
        (ahead, front), (behind, back) = (positive_parts(segments, way * depths, 0.0) for way in (1, -1))
        second = len(cells.face) + np.cumsum(parts, dtype=np.int64) - 1
        cell, segments = np.concatenate([cell[ahead], second[cell[behind]]]), np.concatenate([front, back])
        cells = _together([_clipped(cells, heights), _clipped(cells, -heights)])
    return _together(done)


def _heights(operands: Operands, cells: Cells, origin: Floats, direction: Floats) -> tuple[Floats, Booleans]:
    """The corners' distances from a line in each cell, and whether it leaves over a hair on each side."""
    heights = dots(cells.points - origin[cells.owner], direction[cells.owner])
    heights[np.abs(heights) < operands.exact] = 0.0
    ahead, behind = (np.maximum.reduceat(way * heights, cells.starts) for way in (1, -1))
    return heights, np.minimum(ahead, behind) > operands.touching


def _halvings(
    operands: Operands, cells: Cells, cell: Integers, segments: Floats
) -> tuple[Booleans, Floats, Floats]:
    """Where a line shares a cell's cuts out evenly: whether it does, a point on it, and its normal.

    Along a convex curve each cut has all others on one side, so without this there is a round for each.
    """
    counts, points = np.bincount(cell), segments[:, 0]
    starts = np.cumsum(counts, dtype=np.int64) - counts
    offsets = points - (sums(cell, points) / counts[:, None])[cell]
    farthest = offsets[np.lexsort((-lengths(offsets), cell))[starts]]
    normal = operands.normals[cells.face]
    direction = units(farthest - dots(farthest, normal)[:, None] * normal)
    origin = points[np.lexsort((dots(offsets, direction[cell]), cell))[starts + counts // 2]]
    depths = dots(segments - origin[cell, None], direction[cell, None])
    ahead, behind = (np.bincount(cell, (way * depths).max(axis=1) > operands.exact) for way in (1, -1))
    along = np.bincount(cell, np.abs(depths).max(axis=1) <= operands.exact)
    even = (counts > _FEW) & (np.maximum(ahead, behind) + along <= 0.75 * counts)
    return even & _heights(operands, cells, origin, direction)[1], origin, direction


def _clipped(cells: Cells, heights: Floats) -> Cells:
    """The part of each cell where the heights are positive, for those that have one."""
    after = np.arange(1, len(heights) + 1, dtype=np.int64)
    after[cells.starts + cells.counts - 1] = cells.starts
    crosses = heights * heights[after] < 0
    share = heights / np.where(crosses, heights - heights[after], 1.0)
    passages = cells.points + share[:, None] * (cells.points[after] - cells.points)
    exists = np.maximum.reduceat(heights, cells.starts) > 0
    kept = np.column_stack([heights >= 0, crosses]) & exists[cells.owner, None]
    counts = np.add.reduceat(kept.sum(axis=1), cells.starts)
    return Cells(cells.face[exists], counts[exists], np.stack([cells.points, passages], axis=1)[kept])


def _together(parts: list[Cells]) -> Cells:
    return Cells(
        np.concatenate([part.face for part in parts]),
        np.concatenate([part.counts for part in parts]),
        np.concatenate([part.points for part in parts]),
    )
