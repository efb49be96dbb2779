"""The keel, chines, deadrise and spray rails of one section of a planing hull."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.slicing import slice_loops

# A tangent of any slope between these two, in degrees, touches a hard chine at the same point.
SLOPES = (50.0, 45.0, 60.0)
SHARP = 0.02  # of the half-breadth
CURVED = 0.02  # the mean hollow of half the bottom, over its rise
SECOND_HULL = 0.25  # of the widest loop's breadth; shafts and rudders are less


class Side(NamedTuple):
    half_beam: float
    chine_height: float
    deadrise: float
    is_sharp: bool
    shape: str
    rails: tuple[float, ...]  # from the centre line


class Section(NamedTuple):
    """Heights are above the baseline. It `is_single` unless it has two hulls or a tunnel."""

    centre: float
    keel_height: float
    sides: tuple[Side, Side]
    is_single: bool

    @property
    def beam(self) -> float:
        return sum(side.half_beam for side in self.sides)

    @property
    def deadrise(self) -> float:
        return sum(side.deadrise for side in self.sides) / 2

    @property
    def chine_height(self) -> float:
        return sum(side.chine_height for side in self.sides) / 2


def underside(loop: Floats, places: Floats) -> Floats:
    """The lowest height of a closed outline (n, 2) at each place, or infinity beside it."""
    start, run = loop, np.roll(loop, -1, axis=0) - loop
    start, run = start[run[:, 0] != 0], run[run[:, 0] != 0]
    share = (places[:, None] - start[:, 0]) / run[:, 0]
    heights = np.where(np.abs(share - 0.5) <= 0.5 + 1e-9, start[:, 1] + share * run[:, 1], np.inf)
    return heights.min(axis=1, initial=np.inf)


def section_at(mesh: Mesh, x: float) -> Section | None:
    loops = sorted((loop[:, 1:] for loop in slice_loops(mesh, [1, 0, 0], x)), key=lambda a: -np.ptp(a[:, 0]))
    if not loops or not np.ptp(loops[0][:, 0]):
        return None
    loop = loops[0]
    centre = float(_chine(loop, SLOPES[0])[0] - _chine(loop * [-1, 1], SLOPES[0])[0]) / 2
    halves = [(loop - [centre, 0]) * [sign, 1] for sign in (1, -1)]
    half, chine = _chine(halves[0], SLOPES[0])
    middle, near, far = underside(halves[0], half * np.array([0, 0.06, 0.12]))
    keel = float(max(middle, 2 * near - far))  # the bottom carried on through any skeg
    beside = [each for each in loops[1:] if each[:, 1].min() < loop[:, 1].mean()]
    is_twin = any(np.ptp(each[:, 0]) > SECOND_HULL * np.ptp(loop[:, 0]) for each in beside)
    is_single = not is_twin and bool(keel <= chine + SHARP * half)
    return Section(centre, keel, (_side(halves[0], keel), _side(halves[1], keel)), is_single)


def _chine(loop: Floats, slope: float) -> Floats:
    return loop[(loop[:, 0] * math.tan(math.radians(slope)) - loop[:, 1]).argmax()]


def _side(loop: Floats, keel: float) -> Side:
    (half, height), low, high = (_chine(loop, slope) for slope in SLOPES)
    # The deadrise is taken inside any chine flat.
    level = (loop[:, 0] > 0.6 * half) & (np.abs(loop[:, 1] - height - 0.0495 * half) <= 0.05 * half)
    near = loop[level]
    below = near[near[:, 1] <= underside(loop, near[:, 0]) + 1e-6 * half]  # not a side that leans inboard
    edge, top = min(below.tolist(), default=(half, height))
    rise = max(top - keel, 0.0)
    deadrise = round(math.degrees(math.atan2(rise, edge)), 6)
    is_sharp = bool(np.hypot(*(high - low)) <= SHARP * half)
    shape, rails = _shape(loop, keel, edge, rise), _rails(loop, edge, top)
    return Side(float(half), float(height), deadrise, is_sharp, shape, rails)


def _shape(loop: Floats, keel: float, edge: float, rise: float) -> str:
    shares = (np.arange(40, dtype=np.int64) + 0.5) / 40
    bulges = (keel + shares * rise - underside(loop, shares * edge)).reshape(2, -1).mean(axis=1)
    signs = set(np.sign(bulges[np.abs(bulges) > CURVED * max(rise, 0.05 * edge)]).tolist())
    return "s-shaped" if len(signs) == 2 else "convex" if 1 in signs else "concave" if signs else "straight"


def _rails(loop: Floats, edge: float, top: float) -> tuple[float, ...]:
    """Each is known by its upright outer face."""
    run = np.roll(loop, -1, axis=0) - loop
    middles = loop + run / 2
    upright = np.abs(run[:, 1]) > 2 * np.abs(run[:, 0]) + 1e-4 * edge
    inside = (middles[:, 0] > 0.1 * edge) & (middles[:, 0] < 0.97 * edge) & (middles[:, 1] < top)
    places = np.sort(middles[upright & inside, 0])
    return tuple(places[np.diff(places, prepend=-np.inf) > 0.06 * edge].tolist())
