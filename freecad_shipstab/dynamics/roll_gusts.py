"""One squall towards one side at many strengths, and the least that floods or capsizes her."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from freecad_shipstab.dynamics.roll import Roller, Rolls
from freecad_shipstab.dynamics.roll_wind import Squall
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.rules.dynamic import Swing, swing
from freecad_shipstab.rules.side import Side
from freecad_shipstab.translation import tr

# In her own periods or the sea's, whichever is longer: the waves grow, then her deepest roll is awaited.
RISING, LEAD_IN = 4, 20
# A typed roll is tried at this many moments of the sea.
PHASES = 16
STEPS_IN_A_WAVE = 24
MOST_STEPS = 40_000
# Each pass of the sweep narrows to one part in this many.
SWEPT, PASSES = 40, 3


class Runs(NamedTuple):
    """Each is (steps + 1, runs) but `clock`, the sea's time at each run's start."""

    heel: Floats
    rate: Floats
    slope: Floats
    clock: Floats
    capsized: Booleans
    flooded: Booleans


@dataclass(frozen=True, eq=False)
class Gusts:
    """Heels are positive towards `side`. Levers are those of the squall's moment, before any multiple."""

    roller: Roller
    side: Side
    squall: Squall
    slope_share: float
    duration: float
    finer: int = 1
    progress: Callable[[float], None] = lambda _: None

    @cached_property
    def step(self) -> float:
        frequencies = self.squall.sea.components.frequency
        wave = 2 * np.pi / frequencies.max() / STEPS_IN_A_WAVE if len(frequencies) else np.inf
        step = min(self.roller.step, wave, self.duration)
        width = PHASES / 2 if len(frequencies) and self.squall.roll is not None else 1
        if (width * self.duration + self._lead_time) / step > MOST_STEPS:
            raise InputError(
                tr("That would take too many steps. Shorten the duration, or check the periods.")
            )
        return float(step / self.finer)

    def runs(self, levers: Floats) -> Runs:
        """From the moment of the gust. For each lever the worst is kept, if several are tried."""
        squall, before = self.squall, self.squall.shares[1, 0] * levers
        steady = self.roller.steady_heels(before)
        if squall.roll is None:
            first, start, rate, earlier = self._rolled(steady, before)
            found = self._struck(levers, first, start, rate)
            return found._replace(capsized=found.capsized | earlier[0], flooded=found.flooded | earlier[1])
        tried = 1 if squall.sea.is_calm else PHASES
        first = np.tile(np.arange(tried, dtype=np.int64) * self._lead_steps // tried, len(levers))
        start = np.where(steady > self.roller.limits[1], steady, steady - squall.roll)
        found = self._struck(levers.repeat(tried), first, start.repeat(tried), np.zeros(len(first)))
        harm = found.heel.max(axis=0) + 1e3 * found.flooded[-1] + 1e4 * found.capsized[-1]
        worst = harm.reshape(-1, tried).argmax(axis=1) + tried * np.arange(len(levers), dtype=np.int64)
        return Runs._make(each[..., worst] for each in found)

    def sweep(self) -> tuple[Floats, Floats, float | None, float | None]:
        """Levers and their greatest heels; then the least that floods or capsizes, and that capsizes."""
        greatest = self.roller.curve.greatest(*self.roller.limits)[1]
        # Beyond her greatest GZ a steady wind alone capsizes her. A brief gust from calm may need far more.
        top = 1.01 * greatest / (self.squall.shares[1, 0] or self.squall.shares[1].max())
        for _ in range(5):
            found = self.runs(levers := np.linspace(0, top, SWEPT + 1))
            if found.capsized[-1].any():
                break
            top *= 4
        heels = np.where(found.capsized[-1], np.nan, found.heel.max(axis=0))
        self.progress(0.3)
        flooding = self._least(levers, found, lambda runs: runs.flooded[-1] | runs.capsized[-1])
        self.progress(0.65)
        is_open = (found.flooded[-1] & ~found.capsized[-1]).any() or self.side.end < self.roller.limits[1]
        return (
            levers,
            heels,
            flooding,
            self._least(levers, found, lambda runs: runs.capsized[-1]) if is_open else flooding,
        )

    def by_areas(self, lever: float, roll: float, floods: bool = True) -> Swing | None:
        """Undamped in calm water, with the gust held at its height. None if she is lost before it."""
        shares, side = self.squall.shares[1], self.side if floods else replace(self.side, end=180.0)
        side = replace(side, end=min(side.end, float(side.curve.heels[-1])))
        steady = float(self.roller.steady_heels(np.array([lever * shares[0]]))[0])
        if steady > min(side.end, self.roller.limits[1]) or steady - roll < self.roller.limits[0]:
            return None
        return swing(side, steady - roll, lever * shares.max(), 1.0)

    def least_by_areas(self, roll: float, floods: bool) -> float:
        from scipy.optimize import brentq

        peak, greatest = self.squall.shares[1].max(), self.roller.curve.greatest(*self.roller.limits)[1]

        def reserve(lever: float) -> float:
            found = self.by_areas(lever, roll, floods)
            return (found.capsizing_lever if found else -greatest) - lever * peak

        return float(brentq(reserve, 0, 1.01 * greatest / peak, rtol=1e-6)) if reserve(0.0) > 0 else 0.0

    def _least(self, levers: Floats, found: Runs, is_lost: Callable[[Runs], Booleans]) -> float | None:
        if not (lost := is_lost(found)).any():
            return None
        for _ in range(PASSES - 1):
            if not (at := int(lost.argmax())):
                break
            levers = np.linspace(levers[at - 1], levers[at], SWEPT + 1)
            lost = is_lost(self.runs(levers))
        return float(levers[lost.argmax()])

    @property
    def _lead_time(self) -> float:
        sea = self.squall.sea
        if sea.is_calm:
            return 0.0
        if self.squall.roll is not None and len(sea.components.frequency) == 1:
            return sea.period
        return LEAD_IN * max(self.roller.period, sea.period)

    @property
    def _lead_steps(self) -> int:
        return round(self._lead_time / self.step)

    @cached_property
    def _shares(self) -> Floats:
        return self.squall.mean_shares(self.step, int(np.ceil(self.duration / self.step)))

    @cached_property
    def _slopes(self) -> Floats:
        """At each half step of the sea's time. The waves come from the side that the wind lifts."""
        times = self.step / 2 * np.arange(2 * (self._lead_steps + len(self._shares)) + 1, dtype=np.int64)
        slopes = self.slope_share * np.degrees(np.arctan(self.squall.sea.slope(0.0, 0.0, times, 270.0)[1]))
        if self.squall.roll is None:
            slopes *= np.sin(np.pi / 2 * np.minimum(times / (self._lead_time * RISING / LEAD_IN), 1.0)) ** 2
        return slopes

    def _rolled(self, steady: Floats, levers: Floats) -> tuple[Integers, Floats, Floats, Booleans]:
        """The step, heel and rate of each deepest roll to windward, and whether she was lost before."""
        rolls = self.roller.run(steady, np.tile(levers, (self._lead_steps, 1)), self.step, self._slopes)
        found, each = (
            self._judged(rolls, np.zeros(len(levers), dtype=np.int64)),
            np.arange(len(levers), dtype=np.int64),
        )
        grown = self._lead_steps * RISING // LEAD_IN
        first = grown + rolls.heel[grown:].argmin(axis=0)
        lost = np.array([found.capsized[-1], found.flooded[-1]])
        return first, rolls.heel[first, each], rolls.rate[first, each], lost

    def _struck(self, levers: Floats, first: Integers, start: Floats, rate: Floats) -> Runs:
        rolls = self.roller.run(start, np.outer(self._shares, levers), self.step, self._slopes, first, rate)
        return self._judged(rolls, first)

    def _judged(self, rolls: Rolls, first: Integers) -> Runs:
        slope = self._slopes[2 * (np.arange(len(rolls.heel), dtype=np.int64)[:, None] + first)]
        against, (low, high) = rolls.heel - slope, self.roller.limits
        capsized = np.logical_or.accumulate((against < low) | (against > high))
        # What a run shows after she has capsized is no motion of hers.
        flooded = ((against > self.side.end) | (against < -self.side.other_end)) & ~capsized
        return Runs(*rolls, slope, first * self.step, capsized, np.logical_or.accumulate(flooded))
