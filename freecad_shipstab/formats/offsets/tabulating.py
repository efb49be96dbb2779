"""Half sections as the rows of a table. The headings stay in English, since they are read back."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from freecad_shipstab.formats.offsets.half_sections import is_ring, without_deck
from freecad_shipstab.geometry.mesh import Floats

Rows = list[list[str | float]]

_NEAR_BOTTOM = (0.0, 0.04, 0.1, 0.2, 0.4, 0.7, 1.5, 2.5)  # in waterline spacings; the bilge turns here
_KNUCKLE = np.radians(25)
_GIRTH_STEPS = 48


def fits_matrix(sections: list[list[Floats]], depth: float) -> bool:
    """Whether each height meets each side once."""
    for pieces in sections:
        sides = [without_deck(piece)[:, 1] for piece in pieces]
        heights = np.concatenate(sides)
        if any(map(is_ring, pieces)) or (np.maximum.accumulate(heights) - heights).max() > 2e-3 * depth:
            return False
    return True


def matrix_rows(stations: Floats, sections: list[list[Floats]], digits: int) -> Rows:
    sides = [[without_deck(piece) for piece in pieces] for pieces in sections]
    levels = _waterlines(np.concatenate([side[:, 1] for pieces in sides for side in pieces]), digits)
    heads = [f"WL {level:.10g} m" for level in levels]
    rows: Rows = [
        [
            "x forward (m)",
            "Keel height (m)",
            "Flat of bottom (m)",
            *heads,
            "Deck height (m)",
            "Deck half-breadth (m)",
        ]
    ]
    for x, pieces, whole in zip(stations, sides, sections, strict=True):
        keel, (deck_breadth, deck) = whole[0][0, 1].round(digits), pieces[-1][-1].round(digits)
        flat = pieces[0][pieces[0][:, 1] <= whole[0][0, 1] + 0.1**digits / 2, 0].max()
        breadths = np.max([_breadths(piece, levels) for piece in pieces], axis=0)
        breadths[levels == keel] = flat
        cells: list[str | float] = [
            "" if not keel <= level <= deck else round(breadth, digits)
            for level, breadth in zip(levels, breadths, strict=True)
        ]
        rows.append([round(x, digits + 1), keel, round(flat, digits), *cells, max(deck, keel), deck_breadth])
    return rows


def point_rows(stations: Floats, sections: list[list[Floats]], digits: int) -> Rows:
    rows: Rows = [["x forward (m)", "y (m)", "z (m)", "Piece", "Corner"]]
    for x, pieces in zip(stations, sections, strict=True):
        for number, piece in enumerate(pieces, 1):
            is_top = number == len(pieces) and not is_ring(piece)
            for y, z, is_corner in _resampled(without_deck(piece) if is_top else piece):
                rows.append(
                    [
                        round(x, digits + 1),
                        round(y, digits),
                        round(z, digits),
                        number,
                        "yes" if is_corner else "",
                    ]
                )
    return rows


def _waterlines(heights: Floats, digits: int) -> Floats:
    low, high = heights.min(), heights.max()
    decade = 10 ** np.floor(np.log10((high - low) / 20))
    step = decade * max(size for size in (1, 2, 2.5, 5) if size * decade <= (high - low) / 20 * (1 + 1e-9))
    even = step * np.arange(np.ceil(low / step), high / step + 1e-9)
    bottom = 0.0 if low < 0 < (low + high) / 2 else low  # a dome or a skeg may hang under the baseline
    return np.unique(np.concatenate([even, bottom + step * np.array(_NEAR_BOTTOM)]).round(digits)) + 0.0


def _breadths(side: Floats, levels: Floats) -> Floats:
    return np.interp(levels, np.maximum.accumulate(side[:, 1]), side[:, 0], left=0.0, right=0.0)


def _resampled(path: Floats) -> list[tuple[float, float, bool]]:
    """Its knuckles, and between them points that lie closer where it bends."""
    lengths = np.linalg.norm(np.diff(path, axis=0), axis=1)
    path = path[np.append(True, lengths > 1e-6 * lengths.sum())]
    if len(path) < 2:
        return [(path[0, 0], path[0, 1], False)]
    steps = np.diff(path, axis=0)
    lengths = np.linalg.norm(steps, axis=1)
    turns = np.abs((np.diff(np.arctan2(steps[:, 1], steps[:, 0])) + np.pi) % (2 * np.pi) - np.pi)
    is_knuckle = turns > _KNUCKLE
    bends = np.pad(np.where(is_knuckle, 0.0, turns), 1)
    measure = np.append(
        0.0, np.cumsum(lengths / lengths.sum() + np.minimum(bends[:-1], bends[1:]) / (2 * np.pi), dtype=float)
    )
    points = []
    for start, end in pairwise([0, *(np.flatnonzero(is_knuckle) + 1), len(path) - 1]):
        is_straight = bends[start + 1 : end].sum() < 1e-4
        count = (
            1 if is_straight else int(np.ceil(_GIRTH_STEPS * (measure[end] - measure[start]) / measure[-1]))
        )
        marks = np.linspace(measure[start], measure[end], count, endpoint=False)
        y, z = (np.interp(marks, measure, values) for values in path.T)
        points += [(y[index], z[index], index == 0) for index in range(count)]
    return [*points, (path[-1, 0], path[-1, 1], True)]
