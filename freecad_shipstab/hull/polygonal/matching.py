"""Which point of one loop is joined to which of the next.

The rungs between two loops form a path through the table of all pairs of points. The cheapest path is found
by dynamic programming: short rungs are cheap, joining sides that run different ways is dear, and a rung from
knuckle to knuckle earns a reward.
"""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.mesh import Floats, Integers
from freecad_shipstab.geometry.polygons import signed_area
from freecad_shipstab.hull.polygonal.lobes import MIRROR

KNUCKLE = 0.25  # radians: a lesser turn is taken as part of a curve
TWIST = 0.5  # radians that a panel may twist between stations at no cost
STEP = 2e-3  # of the extent: sections this close draw a step, whose face must not fold over
REWARD = 0.1  # for joining two knuckles, against squared rungs summed along the girth, in units of the extent


class _Run(NamedTuple):
    """The points of a loop, each with the side that leaves it."""

    points: Floats
    lengths: Floats
    directions: Floats  # of the sides, in radians
    turns: Floats  # at the points, to the left
    headings: Floats  # halfway through each turn

    @classmethod
    def of(cls, loop: Floats) -> _Run:
        along = np.roll(loop, -1, axis=0) - loop
        directions = np.arctan2(along[:, 1], along[:, 0])
        turns = (directions - np.roll(directions, 1) + np.pi) % (2 * np.pi) - np.pi
        turns[turns < 1e-6 - np.pi] = np.pi  # the tip of a line is convex
        return cls(loop, np.hypot(*along.T), directions, turns, directions - turns / 2)

    def part(self, start: int, steps: int) -> _Run:
        rows = (start + np.arange(steps + 1, dtype=np.int64)) % len(self.points)
        return _Run(*(values[rows] for values in self))


def rungs(aft: Floats, fore: Floats, spacing: float) -> Integers:
    """Pairs of indices (k, 2), once round both loops. From one to the next, either or both advance by one."""
    if min(len(aft), len(fore)) == 1:
        steps = np.arange(max(len(aft), len(fore)), dtype=np.int64)[:, None]
        return steps % [len(aft), len(fore)]
    both = np.vstack([aft, fore])
    if both[:, 0].min() + both[:, 0].max() < 0:  # so that twin hulls come out as mirror images
        mirrored = rungs(aft[::-1] * MIRROR, fore[::-1] * MIRROR, spacing)
        return [len(aft) - 1, len(fore) - 1] - mirrored[::-1]
    keels = _keel(aft), _keel(fore)
    boxed = in_unit_box(aft), in_unit_box(fore)
    stretched = _cheapest(_Run.of(boxed[0]), _Run.of(boxed[1]), keels)
    if np.abs(boxed[0][stretched[:, 0]] - boxed[1][stretched[:, 1]]).max() < 1e-6:
        return stretched
    # Stretching follows a section that grows or moves, but twists one that only gains a deckhouse.
    extent = np.ptp(both, axis=0).max()
    in_place = _cheapest(_Run.of(aft / extent), _Run.of(fore / extent), keels, spacing < STEP * extent)
    first, second = (_blemish(aft[path[:, 0]], fore[path[:, 1]], spacing) for path in (stretched, in_place))
    return in_place if second < 0.998 * first else stretched


def in_unit_box(loop: Floats) -> Floats:
    low, high = loop.min(axis=0), loop.max(axis=0)
    return (loop - (low + high) / 2) / np.where(high > low, high - low, 1.0)


def _keel(loop: Floats) -> int | None:
    """The lower of the two points at which a symmetric loop changes sides."""
    steps = np.arange(len(loop), dtype=np.int64)
    central = np.flatnonzero(loop[:, 0] == 0) if len(loop) % 2 == 0 else steps[:0]
    for start in central[np.argsort(loop[central, 1], kind="stable")].tolist():
        if np.array_equal(loop[(start + steps) % len(loop)], loop[start - steps] * MIRROR):
            return start
    return None


def _cheapest(aft: _Run, fore: _Run, keels: tuple[int | None, int | None], step: bool = False) -> Integers:
    counts = np.array([len(aft.points), len(fore.points)], dtype=np.int64)
    symmetric = None not in keels
    across, up = (np.subtract.outer(aft.points[:, axis], fore.points[:, axis]) for axis in (0, 1))
    squares = across**2 + up**2
    # Loops that nearly agree leave a knuckle little room to move, so a stray kink must not pull far.
    gap = max(_gap(aft, fore, squares), _gap(fore, aft, squares.T))
    agreement = np.outer(np.cos(aft.headings), np.cos(fore.headings))
    agreement += np.outer(np.sin(aft.headings), np.sin(fore.headings))
    shared = np.minimum.outer(np.abs(aft.turns), np.abs(fore.turns)) * (np.outer(aft.turns, fore.turns) > 0)
    rewards = min(REWARD, 8 * gap**2) * (shared / KNUCKLE - 1).clip(0, 1) * agreement.clip(min=0) ** 2
    if symmetric:
        start, steps = np.array(keels, np.int64), counts // 2
    else:
        surest = (squares + 0.05 * (1 - agreement) - rewards).argmin()
        start, steps = np.array(divmod(int(surest), int(counts[1])), np.int64), counts
    table = np.ix_(
        *((start[side] + np.arange(steps[side] + 1, dtype=np.int64)) % counts[side] for side in (0, 1))
    )
    aft, fore = aft.part(start[0], steps[0]), fore.part(start[1], steps[1])
    if step:
        path = _path(*_flat_costs(aft, fore, across[table], up[table]))
    else:
        path = _evened(_path(*_costs(aft, fore, squares[table], rewards[table], 2 * gap**2)), aft, fore)
    if symmetric:
        path = np.vstack([path[:-1], counts - path[::-1]])
    return (start + path[:-1]) % counts


def _gap(run: _Run, other: _Run, squares: Floats) -> float:
    """About how far one stands off the other at most."""
    nearest = squares.argmin(axis=1)
    (across, up), headings = (run.points - other.points[nearest]).T, other.headings[nearest]
    return float(np.abs(across * np.sin(headings) - up * np.cos(headings)).max())


def _costs(aft: _Run, fore: _Run, squares: Floats, rewards: Floats, stiffness: float) -> list[Floats]:
    """Of each step down, across and aslant in the table."""

    def twist(first: Floats, second: Floats, leeway: Floats | float) -> Floats:
        angles = np.abs(np.subtract.outer(first, second))
        angles = np.minimum(angles, np.abs(2 * np.pi - angles))
        return 2 * stiffness * (angles - leeway - TWIST).clip(0, 1) ** 2

    down = squares[:-1] + squares[1:] + twist(aft.directions[:-1], fore.headings, np.abs(fore.turns) / 2)
    across = squares[:, :-1] + squares[:, 1:]
    across += twist(fore.directions[:-1], aft.headings, np.abs(aft.turns) / 2).T
    slant = squares[:-1, :-1] + squares[1:, 1:] + twist(aft.directions[:-1], fore.directions[:-1], 0.0)
    return [
        aft.lengths[:-1, None] * down - rewards[1:],
        fore.lengths[:-1] * across - rewards[:, 1:],
        # A little cheaper than it is, since a four-sided patch follows a twist better than two triangles.
        0.9 * np.add.outer(aft.lengths[:-1], fore.lengths[:-1]) * slant - rewards[1:, 1:],
    ]


def _flat_costs(aft: _Run, fore: _Run, across: Floats, up: Floats) -> list[Floats]:
    """The same by the area of each triangle, and a little by its rungs to settle ties."""
    slight = 1e-3 * (across**2 + up**2)
    (aft_y, aft_z), (fore_y, fore_z) = (np.diff(run.points, axis=0).T for run in (aft, fore))
    down = (
        np.abs(aft_y[:, None] * up[:-1] - aft_z[:, None] * across[:-1]) + aft.lengths[:-1, None] * slight[:-1]
    )
    along = np.abs(fore_y * up[:, :-1] - fore_z * across[:, :-1]) + fore.lengths[:-1] * slight[:, :-1]
    return [down, along, np.full((len(aft_y), len(fore_y)), np.inf)]


def _path(down: Floats, across: Floats, slant: Floats) -> Integers:
    """The cheapest way from the first corner of the table to the last."""
    i, j = slant.shape
    run = np.zeros((i + 1, j + 1))
    np.cumsum(across, axis=1, out=run[:, 1:], dtype=float)
    # Measured against `run`, a step across is free, and a row is a running minimum.
    down, slant = down + run[:-1] - run[1:], slant + run[:-1, :-1] - run[1:, 1:]
    best = np.zeros_like(run)
    for above, row, straight, slanting in zip(best, best[1:], down, slant, strict=False):
        np.add(above, straight, out=row)
        np.minimum(row[1:], above[:-1] + slanting, out=row[1:])
        np.minimum.accumulate(row, out=row)
    path = [(i, j)]
    while i or j:
        if i and j and best[i, j] == best[i - 1, j - 1] + slant[i - 1, j - 1]:
            i, j = i - 1, j - 1
        elif i and (not j or best[i, j] == best[i - 1, j] + down[i - 1, j]):
            i -= 1
        else:
            j -= 1
        path.append((i, j))
    return np.array(path[::-1], np.int64)


def _evened(path: Integers, aft: _Run, fore: _Run) -> Integers:
    """With the rungs between two straight sides spread evenly, as on a ruled panel."""
    bends = np.abs([aft.turns[path[:, 0]], fore.turns[path[:, 1]]]) > 1e-6
    bends[:, [0, -1]] = True
    pieces, done = [], 0
    for first, last in pairwise(np.flatnonzero(bends.all(axis=0)).tolist()):
        if last - first < 3:
            continue
        spans = [slice(path[first, side], path[last, side]) for side in (0, 1)]
        runs = list(zip((aft, fore), spans, strict=True))
        if all(len(run.turns[span]) and (np.abs(run.turns[span][1:]) <= 1e-6).all() for run, span in runs):
            sides = [run.lengths[span] / run.lengths[span].sum() for run, span in runs]
            middles = [(np.cumsum(shares, dtype=float) - shares / 2).round(9) for shares in sides]
            passed = [np.searchsorted(each, np.union1d(*middles)) for each in middles]
            pieces += [path[done:first], path[first] + np.column_stack(passed)]
            done = last
    return np.vstack([*pieces, path[done:]])


def _blemish(aft: Floats, fore: Floats, spacing: float) -> float:
    """The area of the band over these rungs, plus a charge for a waist: a twist saves area by making one."""
    rung, area = fore - aft, 0.0
    for loop in (aft, fore):
        side = np.roll(loop, -1, axis=0) - loop
        for end in (rung, np.roll(rung, -1, axis=0)):
            flat = side[:, 0] * end[:, 1] - side[:, 1] * end[:, 0]
            area += np.hypot(spacing * np.hypot(*side.T), flat).sum() / 4
    mean = (signed_area(aft) + signed_area(fore)) / 2
    waist = max(np.sign(mean) * (mean - signed_area((aft + fore) / 2)), 0.0)
    return area + 8 * spacing * waist / (np.sqrt(abs(mean)) or 1.0)
