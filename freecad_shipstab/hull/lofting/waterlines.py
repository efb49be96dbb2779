"""What a table of half-breadths leaves unsaid: where a section ends, and a chine between two waterlines."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import cross_2d
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.lofting.frames import turns
from freecad_shipstab.hull.lofting.parabolas import elliptic_bottom, parabolic_foot
from freecad_shipstab.hull.offsets import Piece, Section

NEAR = 0.1  # of the space between waterlines: a section that ends this near one ends on it
FLAT_KEEL = 0.4  # of the stations: so many start just over a waterline only if the keel lies on it
FLAT_DOUBT = 0.15  # of the area over a flat of bottom that is not given, up to the next waterline
LEAST_CHINE = np.radians(12)


def completed(
    sections: list[Section], outlines: tuple[Floats, ...]
) -> tuple[list[Section], dict[float, float]]:
    """The sections carried on to the centre plane, and for each x the area that is a guess."""
    tables = [np.vstack([piece.points for piece in section.pieces]) for section in sections]
    heights = np.unique(np.concatenate([table[:, 1] for table in tables]))
    deck = float(np.median([table[table[:, 0] > 0, 1].max() for table in tables]))
    feet = [table[max(int(np.argmax(table[:, 0] > 0)) - 1, 0), 1] for table in tables]
    levels, counts = np.unique(feet, return_counts=True)
    keel = levels[counts.argmax()] if counts.max() >= FLAT_KEEL * len(tables) else np.nan
    result, doubts = [], {}
    for section in sections:
        profile, pieces, doubt = _crossings(outlines, section.x), [], 0.0
        for piece in section.pieces:
            points = piece.points
            changes = np.flatnonzero(np.diff(np.pad(points[:, 0] > 0, 1)))
            for start, end in changes.reshape(-1, 2):
                run = points[start:end]
                below = points[start - 1, 1] if start else run[0, 1]
                foot, guessed = _ending(run, below, profile, below == keel)
                bilge = _bilge(run, foot) if foot == below == keel else run[:0]
                if (ellipse := elliptic_bottom(run, below)) is not None:
                    foot, guessed, bilge = below, 0.0, ellipse
                else:
                    doubt += FLAT_DOUBT * bilge[:1, 0].sum() * (run[0, 1] - foot)
                doubt += guessed * run[0, 0]
                more = changes[-1] > end or piece is not section.pieces[-1]
                head = []
                if end < len(points) and (more or _closes(run, points[end, 1], heights[0], deck)):
                    head = [[0.0, _ending(run[::-1], points[end, 1], profile, False)[0]]]
                whole = np.vstack([[0.0, foot], bilge, run, *head])
                if piece.corners is None:
                    pieces.append(Piece(_with_chines(whole)))
                else:
                    pieces.append(
                        Piece(
                            whole,
                            tuple(at - start + 1 + len(bilge) for at in piece.corners if start <= at < end),
                        )
                    )
        result.append(Section(section.x, tuple(pieces)))
        doubts[section.x] = doubt
    return result, doubts


def _closes(run: Floats, above: float, keel: float, deck: float) -> bool:
    """Whether the zero over a run is the top of a bulb, and not a waterline above the deck."""
    return bool(above - keel < 0.7 * (deck - keel) or run[-1, 0] < 0.75 * run[:, 0].max())


def _ending(run: Floats, zero: float, profile: Floats, on_keel: bool) -> tuple[float, float]:
    """The height at which a run, carried back past its first point, meets y = 0, and the doubt in it."""
    first = run[0, 1]
    given = profile[(profile - zero) * (profile - first) <= 0]
    if zero == first or len(given):
        return float(given[np.abs(given - first).argmin()] if len(given) else zero), 0.0
    if (foot := parabolic_foot(run, zero)) is not None:
        return foot, 0.0
    y, rise = run[:3, 0], (run[:3, 1] - first) / (first - zero)
    drop, doubt = 1.0, 0.0
    if len(y) > 1 and y[1] > y[0]:
        slope = rise[1] / (y[1] - y[0])
        drop = slope * y[0]
        bend = ((rise[2] - rise[1]) / (y[2] - y[1]) - slope) / (y[2] - y[0]) if y[-1] > y[1] else 0.0
        tangent = slope - bend * (y[1] - y[0])
        if 2 * bend * y[0] <= tangent:
            drop = tangent * y[0] - bend * y[0] ** 2
            doubt = min(0.1 * drop, 0.1, abs(1 - drop))
        elif on_keel and drop > 0.5:
            drop = 1.0
        else:  # the parabola would turn up again, and a convex bottom may lie anywhere above the chord
            drop, doubt = 0.6 * min(drop, 1), 0.2 * min(drop, 1)
    elif not on_keel and y[0] > 3 * abs(first - zero):  # a flat counter under an upright side
        drop, doubt = 0.6, 0.2
    return float(zero if drop > 1 - NEAR else first - drop * (first - zero)), doubt * abs(first - zero)


def _bilge(run: Floats, keel: float) -> Floats:
    """The edge of a flat bottom that the table leaves out, and two points on the bilge over it, if any.

    A bilge that leaves a flat bottom follows y = flat + a √z + b z, which is fitted to three waterlines.
    """
    y, gap = run[:3, 0], run[0, 1] - keel
    if len(y) < 2 or gap <= 0 or (np.diff(run[:3, 1]) <= 0).any():
        return run[:0]
    roots = np.sqrt((run[:3, 1] - keel) / gap)
    fit = np.linalg.solve(np.vander(roots, increasing=True), y)
    width = max(y[0] - fit[0], 0.6 * gap)
    if width > 0.85 * y[0]:
        return run[:0]
    slope = np.clip(fit[1] + 2 * fit[2:].sum(), 0, 1.5 * width)
    root = np.array([0, 0.3, 0.65])
    breadths = y[0] - width + (2 * width - slope) * root + (slope - width) * root**2
    return np.column_stack([breadths, keel + gap * root**2])


def _with_chines(points: Floats) -> Floats:
    """With a doubled point wherever two straight runs meet between waterlines."""
    turn, chords = turns(points), np.diff(points, axis=0)
    for at in range(len(turn) - 3, 0, -1):  # the chine would lie after point at + 1
        total, before, after = turn[at] + turn[at + 1], chords[at], chords[at + 2]
        straight = max(abs(turn[at - 1]), abs(turn[at + 2])) < 0.1 * abs(total)
        between = min(turn[at] * np.sign(total), turn[at + 1] * np.sign(total)) > 0.02 * abs(total)
        if straight and between and LEAST_CHINE < abs(total) < 2 and before[1] > 0:
            chine = points[at + 1] + before * cross_2d(chords[at + 1], after) / cross_2d(before, after)
            if 0 < chine[0] <= points[:, 0].max():
                points = np.insert(points, at + 2, [chine, chine], axis=0)
                turn[at] = np.pi
    return points


def _crossings(outlines: tuple[Floats, ...], x: float) -> Floats:
    """The heights at which lines on the centre plane cross a station."""
    heights = [np.empty(0)]
    for line in outlines:
        start, end = line[:-1], line[1:]
        rows = ((start[:, 0] - x) * (end[:, 0] - x) <= 0) & (start[:, 0] != end[:, 0])
        rows &= (start[:, 1] == 0) & (end[:, 1] == 0)
        start, end = start[rows], end[rows]
        heights.append(start[:, 2] + (end - start)[:, 2] * (x - start[:, 0]) / (end - start)[:, 0])
    return np.concatenate(heights)
