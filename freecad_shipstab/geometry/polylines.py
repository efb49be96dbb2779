"""Polylines: joining, thinning, crossing and measuring them."""

from __future__ import annotations

from collections import Counter, defaultdict

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers


def directed_chains(pairs: Integers) -> list[list[int]]:
    """The numbers of the pairs (n, 2), in runs where each begins at the end of the last."""
    starts, ends = pairs.T.tolist()
    leaving: defaultdict[int, list[int]] = defaultdict(list)
    for number, start in enumerate(starts):
        leaving[start].append(number)
    chains = []
    for first in (*(Counter(starts) - Counter(ends)), *starts):
        chain, point = [], first
        while leaving[point]:
            chain.append(leaving[point].pop())
            point = ends[chain[-1]]
        if chain:
            chains.append(chain)
    return chains


def chains(pairs: Integers) -> list[list[int]]:
    """Runs of points, which end wherever other than two pairs meet. A ring ends with its first point."""
    around: defaultdict[int, list[int]] = defaultdict(list)
    for first, second in pairs.tolist():
        around[first].append(second)
        around[second].append(first)
    stops = {point for point, others in around.items() if len(others) != 2}
    found = []
    for start in (*sorted(stops), *around):
        while around[start]:
            run = [start]
            while around[run[-1]] and (len(run) == 1 or run[-1] not in stops):
                run.append(around[run[-1]].pop())
                around[run[-1]].remove(run[-2])
            found.append(run)
    return found


def feet(points: Floats, starts: Floats, ends: Floats) -> tuple[Floats, Floats]:
    """The nearest point on each segment, and its share of the way along. The arrays broadcast."""
    along = ends - starts
    share = (dots(points - starts, along) / np.maximum(dots(along, along), 1e-300)).clip(0, 1)
    return starts + share[..., None] * along, share


def needed(points: Floats, tolerance: Floats | float, anchors: Booleans | None = None) -> Booleans:
    """The points that keep a polyline within the tolerance (Douglas and Peucker), with ends and anchors."""
    kept = np.zeros(len(points), dtype=bool) if anchors is None else anchors.copy()
    kept[[0, -1]] = True
    limits, waiting = np.broadcast_to(tolerance, len(points)), np.flatnonzero(~kept)
    while len(waiting):
        posts = np.flatnonzero(kept)
        gap = np.searchsorted(posts, waiting)
        foot, _ = feet(points[waiting], points[posts[gap - 1]], points[posts[gap]])
        excess = lengths(points[waiting] - foot) / limits[waiting]
        is_first = np.diff(gap, prepend=-1) > 0
        worst = np.maximum.reduceat(excess, np.flatnonzero(is_first))[is_first.cumsum(dtype=np.int64) - 1]
        chosen = np.flatnonzero((excess == worst) & (worst > 1))
        kept[waiting[chosen[np.diff(gap[chosen], prepend=-1) > 0]]] = True
        waiting = waiting[(worst > 1) & ~kept[waiting]]
    return kept


def ring_corners(points: Floats, tolerance: float) -> Floats:
    """A closed polyline through those points of a loop that are corners. It ends with its first."""
    # The farthest point from any other is a corner, however finely the sides are divided.
    points = np.roll(points, -int(lengths(points - points[0]).argmax()), axis=0)
    ring = np.vstack([points, points[:1]])
    return ring[needed(ring, tolerance)]


def without_slits(points: Floats, tolerance: float) -> tuple[Integers, Integers]:
    """Where a loop turns straight back on itself, it follows a crack in a mesh and no border.

    Returns the rows that are left, and the triangles (m, 3) without area that fill the cracks.
    """
    rows, cracks = np.arange(len(points), dtype=np.int64), []
    while len(rows) > 3:
        back, on = (points[np.roll(rows, step)] - points[rows] for step in (1, -1))
        is_flat = lengths(np.cross(back, on)) <= tolerance * np.maximum(lengths(back), lengths(on))
        if not (is_tip := is_flat & (dots(back, on) >= 0)).any():
            break
        cracks.append(rows.take(is_tip.argmax() + np.arange(-1, 2, dtype=np.int64), mode="wrap"))
        rows = np.delete(rows, is_tip.argmax())
    return rows, np.array(cracks, dtype=np.int64).reshape(-1, 3)


def runs_under(points: Floats, heights: Floats) -> list[Floats]:
    """The parts of a polyline whose heights are negative, each carried on to where it reaches zero."""
    is_under = heights < -1e-9
    steps = np.flatnonzero(is_under[1:] != is_under[:-1])
    shares = np.clip(heights[steps] / (heights[steps] - heights[steps + 1]), 0.0, 1.0)[:, None]
    ends = points[steps] + shares * (points[steps + 1] - points[steps])
    runs = [
        np.vstack([ends[max(number - 1, 0) : number], run, ends[number : number + 1]])
        for number, run in enumerate(np.split(points, steps + 1))
        if is_under[0] != number % 2
    ]
    if len(runs) > 1 and is_under[0] and (points[0] == points[-1]).all():  # a ring has no ends
        runs[0] = np.vstack([runs.pop()[:-1], runs[0]])
    return runs


def crossings(points: Floats, heights: Floats, touching: float) -> Floats:
    """Where a polyline passes or touches the height zero. Of a run along it, both ends are given."""
    heights = np.where(np.abs(heights) <= touching, 0.0, heights)
    steps = np.flatnonzero(heights[:-1] * heights[1:] < 0)
    share = (heights[steps] / (heights[steps] - heights[steps + 1]))[:, None]
    on = np.pad(heights == 0, 1)
    if len(points) > 2 and (points[0] == points[-1]).all():
        on[0], on[-1] = on[-3], on[2]
    touches = points[on[1:-1] & ~(on[:-2] & on[2:])]
    return np.vstack([points[steps] + share * (points[steps + 1] - points[steps]), touches])


def distances(points: Floats, polylines: list[Floats]) -> Floats:
    """From each point to the nearest of a few polylines."""
    nearest = np.full(len(points), np.inf)
    for line in polylines:
        foot, _ = feet(points[:, None], line[:-1], line[1:])
        nearest = np.minimum(nearest, lengths(foot - points[:, None]).min(axis=1))
    return nearest


def length_of(points: Floats) -> float:
    return float(lengths(np.diff(points, axis=0)).sum())


def lengths_along(points: Floats) -> Floats:
    """From the first point to each."""
    return np.append(0.0, lengths(np.diff(points, axis=0)).cumsum(dtype=float))


def points_along(points: Floats, places: Floats) -> Floats:
    """At these lengths from the first point."""
    run = lengths_along(points)
    return np.column_stack([np.interp(places, run, column) for column in points.T])
