"""How weights, liquids and buoyancy lie along the ship: what of each is aft of any cut."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Protocol

import numpy as np

from freecad_shipstab.geometry.arrays import ranges
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.statics.weights import Fill, Weight

# An extent shorter than this, in metres, is a point.
SHORTEST = 1e-6
# Triangles are cut in batches of about this many pieces, so that the memory does not grow with the cuts.
PIECES_AT_ONCE = 20_000


class Spread(Protocol):
    """A mass that is spread along the ship, with no part of it at a single point."""

    @property
    def breaks(self) -> Floats:
        """Where it begins and ends, and other places where its mass per metre is known to jump."""

    def aft_of(self, cuts: Floats) -> Floats:
        """The tonnes aft of each rising x, and their moments about x, y and z = 0: (k, 4)."""


@dataclass(frozen=True, eq=False)
class Sum:
    parts: Sequence[Spread]

    @property
    def breaks(self) -> Floats:
        return np.concatenate([np.zeros(0), *(part.breaks for part in self.parts)])

    def aft_of(self, cuts: Floats) -> Floats:
        return sum((part.aft_of(cuts) for part in self.parts), np.zeros((len(cuts), 4)))


class Immersed:
    """What fills a closed mesh up to a plane, integrated exactly.

    Each wetted triangle bounds a column that reaches to the plane and lies parallel to the cuts.
    So neither the plane nor a cut adds to the integrals, and no section is ever formed.
    """

    def __init__(self, mesh: Mesh, surface: Planes, density: float) -> None:
        self.breaks, self._density = mesh.bounds[:, 0], density
        normal, level = surface.normal[0], np.cos(surface.trim[0])
        self._up = normal * [0, 1, 1] / level
        self._gradient, self._offset = normal / level, surface.offset[0] / level
        self._wet, _ = part_below(mesh.triangles, mesh.triangles @ self._gradient - self._offset)
        self._aft, self._forward = self._wet[:, :, 0].min(axis=1), self._wet[:, :, 0].max(axis=1)
        self._whole = self._columns(self._wet)

    def aft_of(self, cuts: Floats) -> Floats:
        first, last = np.searchsorted(cuts, self._aft, "right"), np.searchsorted(cuts, self._forward)
        found = _summed(last, self._whole, len(cuts) + 1).cumsum(axis=0, dtype=float)[:-1]
        counts = np.maximum(last - first, 0)
        starts = np.flatnonzero(np.diff(counts.cumsum(dtype=np.int64) // PIECES_AT_ONCE, prepend=-1))
        for start, end in pairwise([*starts, len(counts)]):
            owner, cut = ranges(first[start:end], counts[start:end])
            crossing = self._wet[start:end][owner]
            pieces, owner = part_below(crossing, crossing[:, :, 0] - cuts[cut, None])
            found = found + _summed(cut[owner], self._columns(pieces), len(cuts))
        return self._density * found

    def _columns(self, triangles: Floats) -> Floats:
        """Volume and moments. The middles of a triangle's edges integrate a quadratic exactly."""
        area = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) @ self._up / 2
        middles = (triangles + np.roll(triangles, 1, axis=1)) / 2
        height = (middles @ self._gradient - self._offset)[:, :, None]
        moments = height * (middles - height / 2 * self._up)
        return area[:, None] * np.concatenate([height, moments], axis=2).mean(axis=1)


class Trapezoids:
    """Weights over their extents, each with its own LCG.

    A trapezoid keeps an LCG in the middle third. Beyond that it would turn negative,
    so it becomes a triangle from the nearer end, three times as long as the LCG is from there.
    Together they make one load curve, which is straight from each break to the next.
    """

    def __init__(self, weights: Sequence[Weight]) -> None:
        aft, forward = np.reshape([loaded_length(weight) for weight in weights], (-1, 2)).T
        length, totals = forward - aft, totals_of(weights)
        skew = 6 * ((np.array([weight.lcg for weight in weights]) - aft) / length - 0.5)
        self.breaks = np.unique(np.concatenate([aft, forward]))
        lines = totals * ((1 - skew) / length)[:, None], totals * (2 * skew / length**2)[:, None]
        self._load, self._slope = _summed_lines(self.breaks, aft, forward, *lines)
        spans = self._within(np.arange(len(self.breaks) - 1, dtype=np.int64), np.diff(self.breaks))
        self._aft_of_breaks = np.vstack([np.zeros(4), spans.cumsum(axis=0, dtype=float)])

    def aft_of(self, cuts: Floats) -> Floats:
        if not len(self.breaks):
            return np.zeros((len(cuts), 4))
        cuts = np.clip(cuts, self.breaks[0], self.breaks[-1])
        span = np.searchsorted(self.breaks, cuts, "right") - 1
        return self._aft_of_breaks[span] + self._within(span, cuts - self.breaks[span])

    def _within(self, span: Integers, run: Floats) -> Floats:
        """The mass and its moments from the break that starts each span to `run` metres forward of it."""
        load, slope = self._load[span], self._slope[span]
        found = run[:, None] * (load + slope * run[:, None] / 2)
        found[:, 1] = found[:, 0] * self.breaks[span] + run**2 * (load[:, 0] / 2 + slope[:, 0] * run / 3)
        return found


class Points:
    """Weights that each act at one x."""

    def __init__(self, weights: Sequence[Weight]) -> None:
        weights = sorted(weights, key=lambda weight: weight.lcg)
        self.places = np.array([weight.lcg for weight in weights])
        self._sums = np.vstack([np.zeros(4), totals_of(weights).cumsum(axis=0, dtype=float)])

    def aft_of(self, cuts: Floats, is_past: Booleans) -> Floats:
        """As for a `Spread`. A weight on a cut counts if the cut `is_past` it."""
        before, after = np.searchsorted(self.places, cuts), np.searchsorted(self.places, cuts, "right")
        return self._sums[np.where(is_past, after, before)]


def _summed_lines(
    breaks: Floats, aft: Floats, forward: Floats, values: Floats, slopes: Floats
) -> tuple[Floats, Floats]:
    """The value and the slope, just forward of each break, of a sum of lines between breaks: (k, 4) each.

    `values` are at the lines' aft ends. A running sum would add each slope and take it off again, and the
    rounding of a short weight's steep slope would then tilt the rest of the ship. So each line is dealt out
    to blocks of 1, 2, 4, ... spans that lie within it, at most two of a size, as in a segment tree.
    """
    low, high, spans = (
        np.searchsorted(breaks, aft),
        np.searchsorted(breaks, forward),
        np.arange(len(breaks), dtype=np.int64),
    )
    value, slope = np.zeros((2, len(breaks), 4))
    for level in range(len(breaks).bit_length()):
        first, last = (np.flatnonzero((low < high) & (end % 2 == 1)) for end in (low, high))
        line, block = np.concatenate([first, last]), np.concatenate([low[first], high[last] - 1])
        at_start = values[line] + slopes[line] * (breaks[block << level] - aft[line])[:, None]
        own = spans >> level
        own_value, own_slope = (_summed(block, each, len(breaks))[own] for each in (at_start, slopes[line]))
        value += own_value + own_slope * (breaks - breaks[own << level])[:, None]
        slope += own_slope
        low, high = (low + 1) // 2, high // 2
    return value, slope


def loaded_length(weight: Weight) -> tuple[float, float]:
    """The part of its extent that a weight bears on."""
    if weight.aft is None or weight.forward is None:
        return weight.lcg, weight.lcg
    return (
        max(weight.aft, weight.forward - 3 * (weight.forward - weight.lcg)),
        min(weight.forward, weight.aft + 3 * (weight.lcg - weight.aft)),
    )


def is_point(weight: Weight) -> bool:
    aft, forward = loaded_length(weight)
    return forward - aft < SHORTEST


def totals_of(weights: Sequence[Weight]) -> Floats:
    """Mass and moments, (n, 4). A free surface raises its weight, as it does for her equilibrium."""
    rows = [
        [
            each.mass,
            each.mass * each.lcg,
            each.mass * each.tcg,
            each.mass * each.vcg + each.free_surface_moment,
        ]
        for each in weights
    ]
    return np.reshape(np.array(rows, dtype=float), (-1, 4))


def contents_of(fill: Fill, water: Planes) -> list[Spread]:
    """A liquid lies parallel to the sea. What counts as fixed lies as it does upright."""
    tank, free = fill.tank, fill.free_volume
    density = fill.density * (1 - tank.deduction)
    if free is None:
        return [Immersed(tank.mesh, fill.upright.surface, density)]
    shifted = Immersed(tank.mesh, tank.holding(free, water.heel, water.trim).surface, density)
    if free == fill.volume:
        return [shifted]
    # In a cargo tank that is nominally full only the free volume shifts, and the rest stays on top.
    rest = (fill.upright.surface, density), (fill.free.surface, -density)
    return [shifted, *(Immersed(tank.mesh, *layer) for layer in rest)]


def part_below(triangles: Floats, heights: Floats) -> tuple[Floats, Integers]:
    """Triangles that sum to the parts below zero, and which each is from. A dry tip is taken off reversed."""
    is_below = heights < 0
    count = is_below.sum(axis=1)
    whole, crossing = np.flatnonzero(count >= 2), np.flatnonzero((count == 1) | (count == 2))
    is_tip_below = count[crossing] == 1
    lone = (is_below[crossing] == is_tip_below[:, None]).argmax(axis=1)
    order = (lone[:, None] + np.where(is_tip_below[:, None], [0, 1, 2], [0, 2, 1]).astype(np.int64)) % 3
    tips, levels = triangles[crossing[:, None], order], heights[crossing[:, None], order]
    shares = levels[:, :1] / (levels[:, :1] - levels[:, 1:])
    tips[:, 1:] = tips[:, :1] + shares[:, :, None] * (tips[:, 1:] - tips[:, :1])
    return np.concatenate([triangles[whole], tips]), np.concatenate([whole, crossing])


def _summed(bins: Integers, rows: Floats, count: int) -> Floats:
    return np.column_stack([np.bincount(bins, column, count) for column in rows.T])
