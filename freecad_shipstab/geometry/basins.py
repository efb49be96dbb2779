"""The hollows of a closed mesh that hold water, with z up.

As a level rises, the surface under it is in pieces, which join at saddles. Closed by the level, a piece
encloses either solid, or air: then its volume is negative, and it is a basin. A basin spills where it joins
the piece that encloses it. A moonpool or a drained well is one piece with the shell from the start.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh
from freecad_shipstab.geometry.topology import pair_keys, sides

SHALLOWEST = 0.01  # of the least extent: a shallower hollow is a dent
SMALLEST = 1e-3  # of the mesh's volume
LEDGE = 0.5  # of the height of a sill above the bottom of the mesh: a higher floor is a deck, not a hold


class Basin(NamedTuple):
    """It holds `volume` up to `level`, where it spills. A `sealed` one never does."""

    faces: Integers  # those whose water runs into it; some may lie above the level
    floor: float
    level: float
    volume: float
    sealed: bool = False


@dataclass
class _Piece:
    catchments: list[int]
    bottom: float
    floor: float  # as `bottom`, but without the deeper basins that were set apart
    is_basin: bool | None = None  # not known until it is needed
    joined_at: float = -np.inf
    parts: tuple[_Piece, ...] = ()  # the basins that became this one there
    holds: list[Basin] = field(default_factory=list)


def basins(mesh: Mesh) -> list[Basin]:
    """Basins that overflow into each other are one. But a hold in a walled deck is also listed by itself."""
    least = SMALLEST * mesh.volume
    return [each for each in _Flood(mesh).basins() if each.volume > least]


def volume_under(heights: Floats, plan_areas: Floats, level: float) -> float:
    """Between a level and the triangles under it, ∫(z − level)·n_z dA. `heights` (m, 3) rise in each row."""
    a, b, c = (level - heights).T
    with np.errstate(all="ignore"):
        tip, top = a**3 / ((a - b) * (a - c)), c**3 / ((a - c) * (b - c))
    depths = np.select([a <= 0, b <= 0, c < 0], [0.0, tip, a + b + c - top], a + b + c)
    return -float(plan_areas @ depths) / 3


class _Flood:
    def __init__(self, mesh: Mesh) -> None:
        self._z = z = mesh.vertices[:, 2]
        self._slack = SHALLOWEST * float(np.ptp(mesh.bounds, axis=0).min())
        self._by_height = np.argsort(z, kind="stable")
        ranks = np.argsort(self._by_height)[mesh.faces]
        self._edges, ranks = sides(ranks), np.sort(ranks, axis=1)
        self._heights = z[self._by_height][ranks]
        self._areas = area_vectors(mesh.vertices, mesh.faces)[:, 2]
        # Each vertex drains to its lowest neighbour, and so at last to the lowest point of a catchment.
        drain = np.arange(len(z), dtype=np.int64)
        np.minimum.at(drain, ranks[:, 1:].ravel(), ranks[:, 0].repeat(2))
        while not np.array_equal(onward := drain[drain], drain):
            drain = onward
        self._pits, self._catchment = np.unique(drain, return_inverse=True)
        owners = self._catchment[ranks[:, 0]]
        ends = np.cumsum(np.bincount(owners, minlength=len(self._pits)), dtype=np.int64)
        self._faces_of = np.split(np.argsort(owners, kind="stable"), ends[:-1])

    def basins(self) -> Iterator[Basin]:
        bottoms = self._z[self._by_height[self._pits]].tolist()
        pieces = {number: _Piece([number], z, z) for number, z in enumerate(bottoms)}
        parent = list(pieces)

        def root(number: int) -> int:
            while parent[number] != number:
                parent[number] = parent[parent[number]]
                number = parent[number]
            return number

        for level, *ends in self._saddles():
            deeper, other = sorted(map(root, ends))
            if deeper != other:
                parent[other] = deeper
                pieces[deeper], spilt = self._joined(pieces[deeper], pieces.pop(other), level)
                yield from spilt
        for piece in pieces.values():
            if len(faces := self._faces(piece)):
                top = float(self._heights[faces].max())
                yield self._basin(piece, top)._replace(floor=piece.bottom, sealed=True)

    def _saddles(self) -> Iterator[tuple[float, int, int]]:
        """The lowest pass between each two catchments, from the bottom up."""
        ends = self._catchment[self._edges]
        rows = np.flatnonzero(ends[:, 0] < ends[:, 1])
        rows = rows[self._edges[rows].max(axis=1).argsort()]
        rows = rows[np.sort(np.unique(pair_keys(*ends[rows].T), return_index=True)[1])]
        levels = self._z[self._by_height[self._edges[rows].max(axis=1)]]
        return zip(levels.tolist(), *ends[rows].T.tolist(), strict=True)

    def _joined(self, deeper: _Piece, other: _Piece, level: float) -> tuple[_Piece, list[Basin]]:
        spilt: list[Basin] = []
        if level - other.bottom > self._slack:
            for piece in (deeper, other):
                if piece.is_basin is None:
                    piece.is_basin = self._volume(piece, level) < 0
            if deeper.is_basin and other.is_basin:
                return self._merged(deeper, other, level), []
            # What encloses a basin reaches deeper than it. Any other solid hangs into the basin.
            if other.is_basin:
                spilt = list(self._spilt(other, level))
        deeper.catchments += other.catchments
        return deeper, spilt

    def _merged(self, deeper: _Piece, other: _Piece, level: float) -> _Piece:
        keel = self._z[self._by_height[0]]
        holds, floor = deeper.holds + other.holds, min(deeper.floor, other.floor)
        low, high = sorted((deeper, other), key=lambda each: each.floor)
        is_stepped = low.floor < keel + LEDGE * (level - keel) < high.floor
        if is_stepped and self._volume(high, level) < SHALLOWEST * self._volume(low, level):
            holds, floor = [*high.holds, *self._spilt(low, level)], high.floor
        catchments = deeper.catchments + other.catchments
        return _Piece(catchments, deeper.bottom, floor, True, level, (deeper, other), holds)

    def _spilt(self, piece: _Piece, level: float) -> Iterator[Basin]:
        if level - piece.joined_at < self._slack:  # as two holds in one flat deck, which meet only on it
            for part in piece.parts:
                yield from self._spilt(part, piece.joined_at)
        else:
            yield from (*piece.holds, self._basin(piece, level))

    def _basin(self, piece: _Piece, level: float) -> Basin:
        return Basin(self._faces(piece), piece.floor, level, -self._volume(piece, level))

    def _faces(self, piece: _Piece) -> Integers:
        return np.concatenate([self._faces_of[number] for number in piece.catchments])

    def _volume(self, piece: _Piece, level: float) -> float:
        faces = self._faces(piece)
        return volume_under(self._heights[faces], self._areas[faces], level)
