"""A missing band or strake of plating, which parts the surface by more than a seam."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, units
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.geometry.polylines import length_of
from freecad_shipstab.geometry.repair.notes import Notes, figure, place
from freecad_shipstab.geometry.repair.rims import Rims, points_along
from freecad_shipstab.geometry.repair.sheets import Sheets
from freecad_shipstab.geometry.repair.spanning import strip
from freecad_shipstab.geometry.topology import proper
from freecad_shipstab.translation import tr

WIDEST_BAND = 0.08  # of the length
_IN_LINE = 0.6  # cosine; it lets a missing bilge strake pass
_MOST_PIECES = 30  # the largest


@dataclass(frozen=True, eq=False)
class Banks:
    """Pairs of points on open edges, from which two pieces of the surface run toward each other."""

    near: Rims
    far: Rims

    @classmethod
    def of(cls, sheets: Sheets, piece: Integers, gap: float) -> Banks | None:
        """`piece` is shared by the sheets that seams join."""
        areas = np.bincount(piece, sheets.sheet_areas * sheets.is_open)
        largest = np.argsort(-areas)[: min(_MOST_PIECES, np.count_nonzero(areas))]
        if len(largest) < 2:
            return None
        from scipy.spatial import cKDTree

        rims = Rims.of(sheets, gap / 2)
        rims = rims.only(np.flatnonzero(np.isin(piece[rims.sheet], largest)))
        partner = np.zeros(len(rims.sheet), dtype=np.int64)
        for number in largest:
            own = piece[rims.sheet] == number
            partner[own] = np.flatnonzero(~own)[cKDTree(rims.points[~own]).query(rims.points[own])[1]]
        across = rims.points[partner] - rims.points
        width, onward = lengths(across), rims.onward
        in_line = np.minimum(dots(units(across), onward), -dots(units(across), onward[partner])) > _IN_LINE
        # An edge that lies behind another is not the nearest to its own partner.
        rows = np.flatnonzero(
            in_line
            & (width > gap / 2)
            & (width < np.minimum(WIDEST_BAND * sheets.mesh.size, 1.5 * width[partner]))
        )
        return cls(rims.only(rows), rims.only(partner[rows])) if rims.length[rows].sum() > 4 * gap else None

    @property
    def votes(self) -> tuple[Integers, Integers, Floats]:
        """As those of seams, but too weak to overrule any of them."""
        return (
            self.near.sheet,
            self.far.sheet,
            -1e-6 * dots(self.near.along, self.far.along) * self.near.length,
        )


def bridges(vertices: Floats, rings: list[Integers], banks: Banks, gap: float, notes: Notes) -> Integers:
    """Strips between the stretches of different rings that face each other. They run as the rings do."""
    from scipy.spatial import cKDTree

    strips: list[Integers] = [np.empty((0, 3), dtype=np.int64)]
    if len(rings) < 2:
        return strips[0]
    ring_of = np.repeat(np.arange(len(rings), dtype=np.int64), [len(ring) for ring in rings])
    start, end = vertices[np.concatenate(rings)], vertices[np.concatenate([np.roll(r, -1) for r in rings])]
    distance, bank = cKDTree(banks.near.points).query((start + end) / 2)
    on_bank = (distance < gap) & (np.abs(dots(units(end - start), banks.near.along[bank])) > 0.7)
    if not on_bank.any():
        return strips[0]
    points, edge = points_along(start[on_bank], end[on_bank], gap)
    facing = ring_of[on_bank][edge[cKDTree(points).query(banks.far.points[bank])[1]]]
    widths = lengths(banks.far.points - banks.near.points)[bank]
    for number, other in np.unique(np.column_stack([ring_of, facing])[on_bank & (facing > ring_of)], axis=0):
        rows = ring_of == number
        chosen = (on_bank & (facing == other))[rows]
        width = float(widths[rows][chosen].max())
        for chain in _stretches(rings[number], lengths(end - start)[rows], chosen, 3 * width):
            opposite = _opposite(vertices, chain, rings[other])
            one, two = (length_of(vertices[path]) for path in (chain, opposite))
            if min(one, two) > max(0.5 * max(one, two), width):
                faces = strip(vertices, chain, opposite)
                strips.append(faces[proper(faces)])
                message = tr(
                    "A band of plating, up to {width} m wide, is missing at {place}. It was bridged straight "
                    "across. Look at the patch, or close the gap in the source."
                )
                notes.warnings.append(message.format(width=figure(width), place=place(vertices[faces])))
    return np.vstack(strips)


def _stretches(ring: Integers, length: Floats, chosen: Booleans, skipped: float) -> Iterator[Integers]:
    """The vertices along runs of chosen edges, which go on over breaks shorter than `skipped`."""
    rows = np.flatnonzero(chosen)
    run = np.concatenate([[0], np.cumsum(np.tile(length, 2), dtype=float)])
    following = np.append(rows[1:], rows[0] + len(ring))
    # A short break round the end of a narrow piece is no part of the band either.
    lasts = np.flatnonzero(run[following] - run[rows + 1] > min(skipped, 0.2 * length[chosen].sum()))
    if not len(lasts):
        yield np.append(ring, ring[0])
    for previous, last in zip(np.roll(lasts, 1), lasts, strict=True):
        first = following[previous] % len(ring)
        yield np.roll(np.tile(ring, 2), -first)[: (rows[last] - first) % len(ring) + 2]


def _opposite(vertices: Floats, chain: Integers, ring: Integers) -> Integers:
    """The stretch of a ring across from a chain, in the chain's direction, which is against its own."""
    ring = ring[::-1]
    first, last = (int(lengths(vertices[ring] - vertices[end]).argmin()) for end in chain[[0, -1]])
    count = len(ring) if chain[0] == chain[-1] else (last - first) % len(ring)
    return np.roll(np.tile(ring, 2), -first)[: count + 1]
