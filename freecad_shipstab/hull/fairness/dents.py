"""Places where the curvature swings to and fro.

Through a bilge, a stem or a shoulder the curvature rises once and falls once. Through a dent it falls, rises,
falls and rises again, whatever it was doing anyway. So each parameter line is cut into five stretches about
each point, at many lengths, and the mean curvatures of these are searched for the four swings. A dent also
dies away on both sides of the line, and shows on the lines that cross it, which a skeg or a bilge does not.
On a coarse net none of these signs is clear, so they are weighed together and none has to be perfect.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, units
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.hull.fairness.curvature import Local, on_grid
from freecad_shipstab.hull.fairness.faces import Face

STRETCHES = (2, 3, 4, 6, 8, 11, 15, 20, 27, 36)  # in steps of the grid
# A hump's depth over its stretch², per unit of its inner and of its outer swings. They are those of one
# control point of a cubic, at the stretch at which that stands out most.
INNER, OUTER = 0.26, 1.2
LONG = 0.25  # of the hull's size: a ripple this long counts half, as it is as likely to be her shape
SHORT = 0.1  # of the hull's size: the odds for a dent fall quickly beyond this length
BEST_ODDS = 40_000.0  # for a dent with every sign perfect; chosen, with the signs' powers, on seeded dents
LEAST_LIKENESS = 0.35  # of a crest's height over its two sides, and of those heights to the crest itself
UNEVEN = 6.0  # the longest of the inner stretches over the shortest, beyond which they cannot be compared
RIPPLE = 0.1  # a dent ripples too, so a place is called a ripple only if little speaks for a dent
LENGTHWISE = 0.8  # the least share of x in the direction of a line that runs fore and aft
MOST_IN_A_FACE = 300

Places = tuple[Integers, ...]  # rows and columns of the grid


class Dent(NamedTuple):
    point: Floats
    normal: Floats
    depth: float  # positive for a bump
    length: float
    slope: float  # depth over stretch, less for one that may well be her shape
    is_ripple: bool  # seen in one direction only


class Swings(NamedTuple):
    """Along one family of parameter lines, at each point of the grid."""

    wave: Floats  # the depth in metres that all the swings bear out
    reversal: Floats  # the same, where the curvature changes sign too
    stretch: Floats
    crest: Floats  # the depth over stretch² by the inner swings, which a bilge has too; NaN if unknown
    width: int


def dents_in(face: Face, size: float, least: float) -> list[Dent]:
    """Those deeper than `least`, steepest first. One may be found more than once, about the same place."""
    u, v = face.grid(size)
    local = on_grid(face.patch, u, v, face.outward)
    usable = local.regular & face.contains(np.stack(np.meshgrid(u, v, indexing="ij"), -1))
    # Lines that cross at a small angle are not two witnesses.
    squareness = lengths(np.cross(units(local.du), units(local.dv)))
    best = np.zeros((5, *usable.shape))  # slope; depth, length, whether a ripple, and the weight of these

    def offer(at: Places, sure: Floats, depth: Floats, stretches: list[Floats]) -> None:
        length = 4 * np.max(stretches, axis=0)
        slope = sure / np.sqrt(stretches[0] * stretches[-1])
        if len(stretches) == 1:
            slope /= 1 + (length / (LONG * size)) ** 4
        best[0][at] = np.maximum(best[0][at], slope * (sure > least))
        # The steepest view of a hump is of its middle only. Its size is told by one that takes in more.
        weight = slope * sure * (RIPPLE if len(stretches) == 1 else 1.0)
        offered = np.array([depth, length, np.full(len(slope), len(stretches) == 1), weight])
        better = (weight > best[4][at]) & (sure > least)
        best[1:, at[0][better], at[1][better]] = offered[:, better]

    for sign in (1.0, -1.0):
        first, second = (list(_swings(local, usable, axis, sign)) for axis in (0, 1))
        for axis, (lines, crossing) in enumerate(((first, second), (second, first))):
            for one in lines:
                crests = _crests(one, axis, least)
                for other in crossing:
                    at, depth, odds = _weighed(one, other, crests, axis, size)
                    odds *= squareness[at]
                    sure = depth * odds / (1 + odds)
                    # Most of a doubtful crest is her own shape, which may be metres deep.
                    depth = np.sqrt(sure * depth)
                    offer(at, sure, sign * depth, [one.stretch[at], other.stretch[at]])
        for swings, tangents in ((first, local.du), (second, local.dv)):
            # Sections are often S-shaped by design, so only lines that run fore and aft can ripple.
            lengthwise = np.abs(units(tangents)[..., 0]) > LENGTHWISE
            for one in swings:
                at = np.nonzero(lengthwise & (one.reversal > least))
                offer(at, one.reversal[at], sign * one.reversal[at], [one.stretch[at]])
    return _peaks(local, best)


def _likeness(first: Floats, second: Floats) -> Floats:
    """The lesser over the greater; zero unless both are positive."""
    return np.fmax(np.minimum(first, second), 0.0) / np.fmax(np.maximum(first, second), 1e-30)


def _crests(swings: Swings, axis: int, least: float) -> Places:
    """Where a crest is at its highest along the line."""
    from scipy.ndimage import maximum_filter1d

    height = np.nan_to_num(swings.crest) * swings.stretch**2
    return np.nonzero((height > least) & (height == maximum_filter1d(height, 7, axis)))


def _weighed(one: Swings, other: Swings, at: Places, axis: int, size: float) -> tuple[Places, Floats, Floats]:
    """Those crests of `one` that may be dents, their depths, and the odds that they are."""
    depth, most = _standing_out(one, at, other.width, 1 - axis)
    alone = _likeness(depth, one.crest[at] * one.stretch[at] ** 2)
    kept = np.minimum(alone, _likeness(depth, most)) > LEAST_LIKENESS
    at, depth, alone = tuple(each[kept] for each in at), depth[kept], alone[kept]
    across, most_across = _standing_out(other, at, one.width, axis)
    wave, length = one.wave[at], 4 * np.sqrt(one.stretch[at] * other.stretch[at])
    # The small terms keep one missing sign from ruling a dent out, as beside an edge.
    signs = (
        alone**3.5,  # the lines on both sides have no crest
        (0.02 + np.minimum(wave / depth, 1.0)) ** 2,  # the outer swings bear it out
        (0.05 + np.minimum(other.wave[at] / np.maximum(wave, 1e-30), 1.0)) ** 2,  # so does the crossing line
        (0.03 + _likeness(across, depth)) ** 0.75,  # it is as deep one way as the other
        (0.05 + _likeness(across, most_across)) ** 1.75,  # it is alike before and behind
        (1 + length / (SHORT * size)) ** -2.5,
    )
    return at, depth, BEST_ODDS * np.prod(signs, axis=0)


def _standing_out(swings: Swings, at: Places, width: int, axis: int) -> tuple[Floats, Floats]:
    """The lesser and the greater depth by which a crest exceeds those on its two sides. A bilge runs on."""
    index, sides = list(at), []
    for step in (-1, 1):
        index[axis] = (at[axis] + step * (3 * width // 2)).clip(0, swings.crest.shape[axis] - 1)
        sides.append((swings.crest[at] - swings.crest[index[0], index[1]]) * swings.stretch[at] ** 2)
    return np.fmin(*sides), np.fmax(*sides)


def _swings(local: Local, usable: Booleans, axis: int, sign: float) -> Iterator[Swings]:
    speed = local.metric[2 * axis]
    curvature = sign * np.where(usable, local.bending[2 * axis], 0.0) / np.where(usable, speed, 1.0)
    curvature, points, good = (np.moveaxis(each, axis, 0) for each in (curvature, local.points, usable))
    steps, count = lengths(np.diff(points, axis=0)), len(points)
    pieces = [steps, steps * (curvature[1:] + curvature[:-1]) / 2, ~(good[1:] & good[:-1])]
    tangents = np.moveaxis(units((local.du, local.dv)[axis]), axis, 0)
    sums = np.pad(np.cumsum(pieces, axis=1, dtype=float), ((0, 0), (1, 0), (0, 0)))
    for width in (each for each in STRETCHES if 2 * each < count):
        ends = (np.arange(count, dtype=np.int64) + width * np.arange(-2.5, 3)[:, None]).clip(0, count - 1)
        at = (sums[:, np.floor(ends).astype(np.int64)] + sums[:, np.ceil(ends).astype(np.int64)]) / 2
        spans, turns, faults = np.diff(at, axis=1)
        share = np.diff(ends, axis=0)[..., None] / width
        known = (faults == 0) & (share >= 0.5) & (spans > 0)
        means = np.where(known, turns, np.nan) / np.where(known, spans, 1.0)
        inner = spans[1:4] / np.maximum(share[1:4], 0.5)
        comparable = known[1:4].all(axis=0) & (inner.max(axis=0) < UNEVEN * inner.min(axis=0))
        stretch, rises = np.where(comparable, inner[1], 1.0), np.diff(means, axis=0)
        even = _likeness(rises[1], -rises[2])
        peak = INNER * np.fmax(np.minimum(rises[1], -rises[2]), 0.0)
        # Only differences between the swings count, so a steady trend of the curvature drops out.
        four = np.fmax(np.minimum(rises[1], rises[3]) - np.maximum(rises[0], rises[2]), 0.0) / 2
        # Beside an edge there is room for three swings only, which are weaker evidence.
        three = np.fmax(np.fmax(-rises[0], rises[3]), 0.0) / 2 * even
        against = np.fmax(np.minimum(means[2], -np.maximum(means[1], means[3])), 0.0)
        # A line that turns a corner, as at the heel of a skeg, swings in curvature on the fairest surface.
        behind, ahead = (tangents[ends[end].astype(np.int64)] for end in (1, 4))
        factor = even * comparable * dots(behind, ahead).clip(min=0.0) * stretch**2
        wave = np.minimum(peak, OUTER * np.where(known[0] & known[4], four, three)) * factor
        reversal = np.minimum(peak, OUTER * np.minimum(four, against)) * factor
        crest = np.where(comparable, INNER * (rises[1] - rises[2]) / 2, np.nan)
        wave, reversal, stretch, crest = (
            np.moveaxis(each, 0, axis) for each in (wave, reversal, stretch, crest)
        )
        yield Swings(wave, reversal, stretch, crest, width)


def _peaks(local: Local, best: Floats) -> list[Dent]:
    from scipy.ndimage import maximum_filter

    rows, columns = np.nonzero((best[0] > 0) & (best[0] == maximum_filter(best[0], 7)))
    dents = []
    for number in np.argsort(-best[0, rows, columns])[:MOST_IN_A_FACE]:
        at = rows[number], columns[number]
        slope, depth, length, is_ripple = best[:4, at[0], at[1]].tolist()
        dents.append(Dent(local.points[at], local.normals[at], depth, length, slope, bool(is_ripple)))
    return dents
