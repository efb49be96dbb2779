"""The moulded keel line of a hull, estimated from its shape alone, wherever the baseline lies."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh
from freecad_shipstab.geometry.segments import slice_segments
from freecad_shipstab.hull.outline import SHORTEST_FLAT, STATIONS, STRAIGHT

# A bar keel, skeg or fin has upright sides (run over rise) near the centre plane (share of the breadth).
UPRIGHT, NARROW = 0.3, 0.1
AMIDSHIPS = 0.05  # of the length, either way
DEEP_FIN = 0.2  # of the draft: a shallower one is a bar keel or a skeg
# A raked keel is straight within the first share of the length, over the second, and runs the third to
# each side of midships. The straight run of a rockered bottom is shorter, or lies at one end.
STRAIGHT_RAKE, SHORTEST_RAKE, PAST_MIDSHIPS = 4e-4, 0.45, 0.1
LEAST_RAKE, STEEPEST_RAKE = 0.002, 0.15  # a finer slope cannot be told from a level keel
# Of the least extent. Triangles stand this far off a curved surface, so a keel this near is on the baseline.
NOISE = 2e-3


class KeelLine(NamedTuple):
    """`height` is that of the top of the keel amidships, and `slope` is positive if it rises forward.

    `bar_depth` is how far a keel that runs most of the length stands under that line. `fin_depth` is
    how far a fin or a deep keel does so amidships, whose foot could be the keel line as well; or else zero.
    """

    height: float
    slope: float
    bar_depth: float
    fin_depth: float = 0.0


def estimate_keel_line(mesh: Mesh, draft: float, midships: float) -> KeelLine:
    """The straight part of the bottom; without one, a level line through its lowest point near midships."""
    x, moulded, lowest = _bottom(mesh, draft)
    if len(x) < 2:
        return KeelLine(float(mesh.bounds[0, 2]), 0.0, 0.0)
    x, length = x - midships, float(np.ptp(x))
    is_middle = np.abs(x) <= max(length / 4, np.abs(x).min())
    height, slope = _straight(x, moulded, length) or (float(moulded[is_middle].min()), 0.0)
    noise = NOISE * float(np.ptp(mesh.bounds, axis=0).min())
    is_amidships = np.abs(x) <= max(AMIDSHIPS * length, np.abs(x).min())
    fin = float((height + slope * x - lowest)[is_amidships].max())
    return KeelLine(
        round(height, 6) if abs(height) > noise else 0.0,
        slope,
        round(float(np.quantile((moulded - lowest)[is_middle], 0.1)), 6),
        round(fin, 6) if fin > DEEP_FIN * (draft - height) else 0.0,
    )


def _bottom(mesh: Mesh, draft: float) -> tuple[Floats, Floats, Floats]:
    """Of each immersed station: x, the height of the bottom without appendages, and its lowest point."""
    aft, forward = mesh.bounds[:, 0]
    x = aft + (forward - aft) * (np.arange(STATIONS, dtype=np.int64) + 0.5) / STATIONS
    station, segments = slice_segments(mesh, 0, x)
    y, z = segments[:, :, 1], segments[:, :, 2]
    run, rise, top = np.ptp(y, axis=1), np.ptp(z, axis=1), z.max(axis=1)
    lowest = np.full(STATIONS, np.inf)
    np.minimum.at(lowest, station, z.min(axis=1))
    wetted = np.bincount(station, run * (z.min(axis=1) < draft), STATIONS)
    # The walls of a recess face the centre plane, and those of a slender middle hull reach the waterline.
    faces_out = (z[:, 1] - z[:, 0]) * y.sum(axis=1) > 0
    out, is_side = np.abs(y).max(axis=1), faces_out & (z.min(axis=1) < draft) & (top >= draft)
    side = np.full(STATIONS, np.inf)
    np.minimum.at(side, station[is_side], out[is_side])
    is_narrow = out < np.minimum(NARROW * wetted, side / 2)[station]
    is_appendage = (run < UPRIGHT * rise) & faces_out & is_narrow & (top < draft)
    moulded = lowest.copy()
    np.maximum.at(moulded, station[is_appendage], top[is_appendage])
    moulded = np.minimum(moulded, _lowest_outboard(station, y, z, wetted / 4))
    is_wet = lowest < draft
    return x[is_wet], moulded[is_wet], lowest[is_wet]


def _lowest_outboard(station: Integers, y: Floats, z: Floats, offsets: Floats) -> Floats:
    """The lowest point of each section beyond its offset from the centre plane. No keel lies above that."""
    lowest = np.full(STATIONS, np.inf)
    for sign in (1.0, -1.0):
        beyond = sign * y - offsets[station, None]
        np.minimum.at(lowest, station, np.where(beyond >= 0, z, np.inf).min(axis=1))
        cut = beyond.prod(axis=1) < 0
        share = beyond[cut, 0] / (beyond[cut, 0] - beyond[cut, 1])
        np.minimum.at(lowest, station[cut], z[cut, 0] + share * (z[cut, 1] - z[cut, 0]))
    return lowest


def _straight(x: Floats, z: Floats, length: float) -> tuple[float, float] | None:
    """Height at x = 0 and slope. Of a level and a raked part, the longer is the keel."""
    on_level = np.abs(z - z[:, None]) <= STRAIGHT * length
    flats = on_level.sum(axis=1) * on_level[:, np.abs(x) < 0.15 * length].any(axis=1)
    aft, forward = np.meshgrid(*(np.flatnonzero(way * x > PAST_MIDSHIPS * length) for way in (-1, 1)))
    aft, forward = aft.ravel(), forward.ravel()
    slopes = (z[forward] - z[aft]) / (x[forward] - x[aft])
    on_rake = np.abs(z - z[aft, None] - slopes[:, None] * (x - x[aft, None])) <= STRAIGHT_RAKE * length
    rakes = on_rake.sum(axis=1) * (np.abs(slopes) > LEAST_RAKE) * (np.abs(slopes) < STEEPEST_RAKE)
    if rakes.max(initial=0) >= max(SHORTEST_RAKE * len(x), flats.max() + 1):
        along, heights = x[on_rake[rakes.argmax()]], z[on_rake[rakes.argmax()]]
        # Medians ignore the ends, where the keel begins to curve.
        one, other = np.nonzero(~np.tri(len(along), dtype=bool))
        slope = float(np.median((heights[other] - heights[one]) / (along[other] - along[one])))
        return float(np.median(heights - slope * along)), slope
    if flats.max() >= SHORTEST_FLAT * len(x):
        return float(np.median(z[on_level[flats.argmax()]])), 0.0
    return None
