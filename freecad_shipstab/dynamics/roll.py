"""Roll alone in time, for many runs at once. Heels in degrees.

    θ'' + 2·ζ·ω·θ' + q·θ'·|θ'| = g/k² · (lever(t) - GZ(θ - slope(t)))

k is the radius of gyration with added mass, and ω the frequency of small rolls about her rest.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.geometry.mesh import Floats, Integers
from freecad_shipstab.rules.side import Side
from freecad_shipstab.statics.lever_curve import LeverCurve
from freecad_shipstab.units import RULE_GRAVITY

TABLE_STEP = 0.02  # degrees between the levers that a step interpolates
STEPS_IN_A_ROLL = 60  # at the steepest of her curve
UPSIDE_DOWN = 179.0


class Rolls(NamedTuple):
    """Heels and rates per second, (steps + 1, runs). A run stands still once she has capsized."""

    heel: Floats
    rate: Floats


@dataclass(frozen=True, eq=False)
class Roller:
    """`gm` and `period` are of small rolls about her rest. `linear` is ζ, and `quadratic` q per radian."""

    curve: LeverCurve
    gm: float
    period: float
    linear: float = 0.0
    quadratic: float = 0.0

    def mirrored(self) -> Roller:
        return replace(self, curve=self.curve.mirrored())

    @property
    def stiffness(self) -> float:
        """g/k²."""
        return (2 * np.pi / self.period) ** 2 / self.gm

    @property
    def gyradius(self) -> float:
        return float(np.sqrt(RULE_GRAVITY / self.stiffness))

    @cached_property
    def rest(self) -> float:
        """Of two angles of loll the negative one, from which a wind gives her more way."""
        return 0.0 - (Side(self.curve.mirrored(), 180.0).rest() or 0.0)

    @cached_property
    def limits(self) -> tuple[float, float]:
        """Beyond these heels against the water she has capsized."""
        low, high = (
            Side(curve, UPSIDE_DOWN).vanishing() or 0.0 for curve in (self.curve.mirrored(), self.curve)
        )
        return -low, high

    @cached_property
    def step(self) -> float:
        heels = np.linspace(*self.limits, 361)
        steepest = np.nanmax(np.abs(self.curve.slopes_at(heels)), initial=self.gm)
        return float(self.period * np.sqrt(self.gm / steepest) / STEPS_IN_A_ROLL)

    @cached_property
    def _table(self) -> tuple[Floats, Floats]:
        first, last = self.curve.heels[[0, -1]]
        heels = np.linspace(first, last, round((last - first) / TABLE_STEP) + 1)
        return heels, self.curve.at(heels)

    def steady_heels(self, levers: Floats) -> Floats:
        """Where each lever holds her. If it cannot, she is just past capsizing."""
        heels = np.linspace(self.rest, self.limits[1], 9001)
        own = self.curve.at(heels)
        after = np.searchsorted(np.maximum.accumulate(own), levers)
        at = after.clip(1, len(heels) - 1)
        share = (levers - own[at - 1]) / np.maximum(own[at] - own[at - 1], 1e-300)
        held = heels[at - 1] + share.clip(0, 1) * (heels[1] - heels[0])
        return np.where(after < len(heels), held, self.limits[1] + TABLE_STEP)

    def run(
        self,
        start: ArrayLike,
        levers: Floats,
        step: float,
        slopes: Floats | None = None,
        first: Integers | int = 0,
        rate: ArrayLike = 0.0,
    ) -> Rolls:
        """By the classical Runge-Kutta method. `levers` (steps, runs) are the means over each step.

        `slopes` of the water are given at every half step, and each run begins at its `first` whole step.
        """
        heels, table = self._table
        spring, (low, high) = np.degrees(self.stiffness), self.limits
        drag, eddies = 4 * np.pi * self.linear / self.period, np.radians(self.quadratic)
        shape = len(levers) + 1, levers.shape[1]
        found = Rolls(np.empty(shape), np.empty(shape))
        found.heel[0], found.rate[0] = start, rate
        halves = np.arange(2 * len(levers) + 1, dtype=np.int64)[:, None] + 2 * np.asarray(first)
        water = np.zeros(halves.shape) if slopes is None else slopes[halves]

        def gain(heel: Floats, rate: Floats, lever: Floats) -> Floats:
            return spring * (lever - np.interp(heel, heels, table)) - rate * (drag + eddies * np.abs(rate))

        is_afloat = np.ones(shape[1], dtype=bool)
        for now, lever in enumerate(levers):
            heel, speed, (before, between, after) = (
                found.heel[now],
                found.rate[now],
                water[2 * now : 2 * now + 3],
            )
            against = heel - before
            is_afloat &= (against >= low) & (against <= high)
            a = gain(against, speed, lever)
            middle = heel - between + step / 2 * speed
            b = gain(middle, speed + step / 2 * a, lever)
            c = gain(middle + step**2 / 4 * a, speed + step / 2 * b, lever)
            d = gain(heel - after + step * (speed + step / 2 * b), speed + step * c, lever)
            found.heel[now + 1] = heel + is_afloat * step * (speed + step / 6 * (a + b + c))
            found.rate[now + 1] = is_afloat * (speed + step / 6 * (a + 2 * (b + c) + d))
        return found


def turning_points(heel: Floats, rate: Floats, step: float) -> tuple[Floats, Floats]:
    """The times and heels at which one run turns back, found between its steps."""
    turns = np.flatnonzero(rate[:-1] * rate[1:] < 0)
    wait = step * rate[turns] / (rate[turns] - rate[turns + 1])
    return step * turns + wait, heel[turns] + rate[turns] * wait / 2


def free_periods(roller: Roller, amplitudes: Floats) -> Floats:
    """Undamped, when let go this far beyond her rest. NaN if she capsizes, or takes four usual periods."""
    step = roller.step
    levers = np.zeros((int(np.ceil(2 * roller.period / step)), len(amplitudes)))
    rolls = replace(roller, linear=0.0, quadratic=0.0).run(roller.rest + amplitudes, levers, step)
    turns = (
        turning_points(heel, rate, step)[0] for heel, rate in zip(rolls.heel.T, rolls.rate.T, strict=True)
    )
    # Without damping, the way back takes as long as the way there.
    return np.array([2 * times[0] if len(times) else np.nan for times in turns])
