"""Round numbers, for the rows of a table and the ticks of an axis."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from freecad_shipstab.geometry.mesh import Floats

STEPS = (1.0, 2.0, 5.0)


def round_up(least: float, factors: Sequence[float] = STEPS) -> float:
    """The first of these factors times a power of ten that is no less."""
    power = 10.0 ** math.floor(math.log10(least))
    return float(f"{next(each for each in (*factors, 10) if each * power >= least * (1 - 1e-9)) * power:.6g}")


def multiples(step: float, low: float, high: float) -> Floats:
    return np.arange(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1, dtype=np.int64) * step


def round_steps(low: float, high: float, count: int) -> Floats:
    """At most about `count` round numbers between two limits, both excluded."""
    rough = (high - low) / count
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 2.5, 5, 10) if factor * power >= rough * (1 - 1e-6))
    return np.arange(math.floor(low / step + 1e-4) + 1, math.ceil(high / step - 1e-4), dtype=np.int64) * step
