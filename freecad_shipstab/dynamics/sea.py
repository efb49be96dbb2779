"""Long-crested seas in deep water, each a sum of harmonic components.

Places are in level axes: x along her course, y to port. The heading is the
direction in which the waves run: 0° following, 90° from starboard, 180° head, 270° from port.
"""

from __future__ import annotations

import math
import random
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.statics.checks import finite, positive, require_one_of
from freecad_shipstab.translation import tr
from freecad_shipstab.units import GRAVITY, KNOT

BREAKING_STEEPNESS = 1 / 7
USUAL_COMPONENTS = 30
H3_OVER_SIGNIFICANT = 1.32
# Of the two-parameter spectrum, whose energy below ω is the share exp(-1.25·(ωp/ω)⁴) of the whole.
MEAN_OVER_PEAK_PERIOD = 1 / (1.25**0.25 * math.gamma(0.75))
# Frequencies are drawn between these shares of the energy, since the spectrum's tails have no end.
ENERGY_SPAN = (0.001, 0.99)


class SeaKind(StrEnum):
    CALM = "calm"
    SINUSOIDAL = "sinusoidal"
    IRREGULAR = "irregular"


class Components(NamedTuple):
    """The elevation is Σ amplitude·cos(number·s - frequency·t + phase), where s runs with the waves."""

    amplitude: Floats
    number: Floats
    frequency: Floats
    phase: Floats


@dataclass(frozen=True)
class Sea:
    """`height` is from trough to crest. An irregular sea has its significant height and its mean period.

    A regular wave has a crest at the origin at time zero. `count` and `seed` are for an irregular sea.
    """

    kind: SeaKind = SeaKind.CALM
    height: float = 0.0
    period: float = 0.0
    seed: int = 0
    count: int = USUAL_COMPONENTS

    def __post_init__(self) -> None:
        require_one_of(self.kind, SeaKind)
        object.__setattr__(self, "kind", SeaKind(self.kind))
        if self.kind is SeaKind.CALM:
            object.__setattr__(self, "height", 0.0)
            return
        object.__setattr__(self, "height", finite(self.height, tr("The wave height")))
        object.__setattr__(self, "period", positive(self.period, tr("The wave period")))
        if not 0 <= self.height <= BREAKING_STEEPNESS * self.length * (1 + 1e-9):
            message = tr(
                "Waves of {period:.3g} s are {length:.4g} m long and break at a seventh of that. "
                "Give a height from 0 to {limit:.3g} m, not {height:g} m, or longer waves."
            )
            figures = {"length": self.length, "limit": BREAKING_STEEPNESS * self.length}
            raise InputError(message.format(period=self.period, height=self.height, **figures))
        if finite(self.seed, tr("The seed")) % 1 or self.seed < 0:
            raise InputError(tr("The seed must be a whole number from 0 up, not {0}.").format(self.seed))

    @classmethod
    def regular(cls, height: float, period: float | None = None, length: float | None = None) -> Sea:
        if (period is None) == (length is None):
            raise InputError(tr("Give either the period of the waves or their length."))
        if period is None:
            period = math.sqrt(2 * math.pi * positive(length, tr("The wave length")) / GRAVITY)
        return cls(SeaKind.SINUSOIDAL, height, period)

    @classmethod
    def irregular(cls, height: float, period: float, seed: int = 0, count: int = USUAL_COMPONENTS) -> Sea:
        """By the significant height and the mean period, 2π·m0/m1."""
        return cls(SeaKind.IRREGULAR, height, period, seed, count)

    @property
    def is_calm(self) -> bool:
        return not self.height

    @property
    def length(self) -> float:
        """Of a wave with this period."""
        return GRAVITY * self.period**2 / (2 * math.pi)

    @cached_property
    def components(self) -> Components:
        if self.is_calm:
            return Components(*np.zeros((4, 0)))
        if self.kind is SeaKind.IRREGULAR:
            return self._drawn()
        return Components(
            *np.array([[self.height / 2, 2 * math.pi / self.length, 2 * math.pi / self.period, 0]]).T
        )

    def _drawn(self) -> Components:
        """One component from each band of equal energy.

        Its place in the band is random too: fixed frequencies would miss a sharp resonance in every sea.
        """
        # Python promises this sequence for every version, which NumPy's generators do not.
        generator, count = random.Random(int(self.seed)), int(self.count)
        turns, places = np.array([generator.random() for _ in range(2 * count)]).reshape(2, count)
        shares = np.interp((np.arange(count, dtype=np.int64) + places) / count, (0, 1), ENERGY_SPAN)
        peak = 2 * math.pi * MEAN_OVER_PEAK_PERIOD / self.period
        frequency = peak * (-1.25 / np.log(shares)) ** 0.25
        amplitude = np.full(count, self.height / math.sqrt(8 * count))
        return Components(amplitude, frequency**2 / GRAVITY, frequency, 2 * math.pi * turns)

    def encounter_frequencies(self, heading: float, speed: float) -> Floats:
        """Of each component, in rad/s, at a speed in knots. Negative where she overtakes it."""
        waves = self.components
        return waves.frequency - waves.number * speed * KNOT * math.cos(math.radians(heading))

    def elevation(self, x: ArrayLike, y: ArrayLike, time: ArrayLike, heading: float = 0.0) -> Floats:
        """Above the calm level. Places and times are broadcast against each other."""
        return np.cos(self._phases(x, y, time, heading)) @ self.components.amplitude

    def slope(
        self, x: ArrayLike, y: ArrayLike, time: ArrayLike, heading: float = 0.0
    ) -> tuple[Floats, Floats]:
        """The rise of the surface per metre forward, and per metre to port."""
        waves, angle = self.components, math.radians(heading)
        rise = -np.sin(self._phases(x, y, time, heading)) @ (waves.amplitude * waves.number)
        return rise * math.cos(angle), rise * math.sin(angle)

    def _phases(self, x: ArrayLike, y: ArrayLike, time: ArrayLike, heading: float) -> Floats:
        waves, angle = self.components, math.radians(heading)
        along = np.asarray(x, dtype=float) * math.cos(angle) + np.asarray(y, dtype=float) * math.sin(angle)
        passed = np.multiply.outer(np.asarray(time, dtype=float), waves.frequency)
        return np.multiply.outer(along, waves.number) - passed + waves.phase


def usual_period(significant_height: float) -> float:
    """The mean one, 3.3·√h3, where h3 is the height that 3 % of the waves exceed."""
    return 3.3 * math.sqrt(H3_OVER_SIGNIFICANT * positive(significant_height, tr("The wave height")))
