"""The order in which loose points follow one another round a half section."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.mesh import Floats, Integers
from freecad_shipstab.geometry.polylines import length_of

MOST_LOOSE_POINTS = 500  # on a station whose order must be searched for
_PASSES = 40


def girth_order(points: Floats) -> Integers | None:
    """Indices of distinct (y, z) from the keel to the deck, or None if they follow no line.

    The shortest path alone cuts across the neck of a bulb, and the order of height alone zigzags along
    a flat. So both are tried, with the order given, and the path that is short and bends least wins.
    """
    given = np.arange(len(points), dtype=np.int64)
    by_height = np.lexsort(points.T)
    if len(points) < 3:
        return by_height
    candidates = [given, by_height, _flat_deck_last(points, by_height)]
    if (
        len(points) <= MOST_LOOSE_POINTS
        and min(_turning(points[order]) for order in candidates) > 0.55 * np.pi
    ):
        distances = np.linalg.norm(points[:, None] - points, axis=2)
        candidates += [_shortest(distances, start, end) for start, end in _ends(points)]
    costs = np.array(
        [length_of(points[order]) * (1 + _turning(points[order]) / np.pi) for order in candidates]
    )
    # A path must not save a bend by leaving the keel out of its ends.
    costs *= [1 + 4 * _detour(points, order) for order in candidates]
    best = candidates[int(np.argmax(costs <= costs.min() * (1 + 1e-9)))]
    if length_of(points[best]) > 4 * np.ptp(points, axis=0).sum():
        return None
    return best if runs_outward(points[best]) else best[::-1]


def runs_outward(path: Floats) -> bool:
    """Whether the hull, between the path and the centre plane, lies to its left."""
    area = float((path[1:, 0] + path[:-1, 0]) @ np.diff(path[:, 1]))
    return area > 0 if area else tuple(path[0, ::-1]) <= tuple(path[-1, ::-1])


def _flat_deck_last(points: Floats, by_height: Integers) -> Integers:
    top = points[by_height, 1] == points[:, 1].max()
    return np.concatenate([by_height[~top], by_height[top][::-1]])


def _ends(points: Floats) -> list[tuple[int, int]]:
    y, z = points.T
    inner = np.flatnonzero(y <= y.min() + 1e-3 * np.ptp(y))
    top = np.flatnonzero(z >= z.max() - 1e-6 * np.ptp(z))
    starts = {int(inner[z[inner].argmin()])}
    if y.min() > 0:  # the hull of a catamaran begins at its inner sheer
        starts |= {int(np.lexsort((y, z))[0]), int(top[y[top].argmin()])}
    ends = {int(top[y[top].argmin()]), int(top[y[top].argmax()]), int(inner[z[inner].argmax()])}
    return [(start, end) for start in sorted(starts) for end in sorted(ends) if start != end]


def _detour(points: Floats, order: Integers) -> float:
    """How far the ends are from where a section begins and ends, as a share of its size."""
    path = points[order] if runs_outward(points[order]) else points[order[::-1]]
    (inner, low), (_, high) = points.min(axis=0), points.max(axis=0)
    start = min(path[0, 0] - inner, path[0, 1] - low + path[0, 0], high - path[0, 1] if inner > 0 else np.inf)
    on_centre = points[points[:, 0] == 0, 1]
    if len(on_centre):
        start += max(path[0, 1] - on_centre.min(), 0.0)
        leaves = max(
            int((path[:, 0] > 0).argmax()) - 1, 0
        )  # no path climbs the centre plane to come down again
        start += max(min(path[leaves, 1] - path[leaves:, 1].min(), path[leaves, 1] - path[0, 1]), 0.0)
    return float(start / np.ptp(points, axis=0).max())


def _shortest(distances: Floats, start: int, end: int) -> Integers:
    """From neighbour to nearest neighbour, then with runs reversed while that shortens it (2-opt)."""
    free = np.ones(len(distances), dtype=bool)
    free[[start, end]] = False
    steps = [start]
    while free.any():
        steps.append(int(np.where(free, distances[steps[-1]], np.inf).argmin()))
        free[steps[-1]] = False
    path = np.array([*steps, end], np.int64)
    for _ in range(_PASSES):
        before, after = path[:-1], path[1:]
        lengths = distances[before, after]
        gains = np.triu(
            lengths[:, None] + lengths - distances[np.ix_(before, before)] - distances[np.ix_(after, after)],
            2,
        )
        first, second = np.unravel_index(gains.argmax(), gains.shape)
        if gains[first, second] <= 1e-12 * lengths.sum():
            break
        path[first + 1 : second + 1] = path[first + 1 : second + 1][::-1].copy()
    return path


def _turning(path: Floats) -> float:
    steps = np.diff(path, axis=0)
    turns = np.diff(np.arctan2(steps[:, 1], steps[:, 0]))
    return float(np.abs((turns + np.pi) % (2 * np.pi) - np.pi).sum())
