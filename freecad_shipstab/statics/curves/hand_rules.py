"""The rules by which curves are integrated by hand."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from freecad_shipstab.geometry.mesh import Floats

# Where Chebyshev's ordinates stand on each side of the middle, in half-lengths. An odd count has one at 0.
CHEBYSHEV = {
    2: (0.5774,),
    3: (0.7071,),
    4: (0.1876, 0.7947),
    5: (0.3745, 0.8325),
    6: (0.2666, 0.4225, 0.8662),
    7: (0.3239, 0.5297, 0.8839),
    9: (0.1679, 0.5288, 0.6010, 0.9116),
}


class Rule(StrEnum):
    """Saved in documents by value."""

    HALF_SPACED = "half-spaced"
    REDUCED = "reduced"
    SIMPSON = "simpson"
    CHEBYSHEV = "chebyshev"


@dataclass(frozen=True, eq=False)
class Spacing:
    """Ordinates at `datum` + `levers`·`step`. The integral is `factor`·Σ multiplier·ordinate."""

    ends: tuple[float, float]
    datum: float
    step: float
    factor: float
    levers: Floats
    multipliers: Floats

    @property
    def places(self) -> Floats:
        return self.datum + self.levers * self.step


def spacing(rule: Rule, start: float, end: float, count: int, upright: bool) -> Spacing:
    """`count` intervals, or ordinates for Chebyshev's rule.

    Simpson's rule has half-spaced ends too, as on a displacement sheet. Levers are from the middle.
    `upright`, they are from the start, and only that end is half-spaced.
    """
    if rule is Rule.CHEBYSHEV:
        side = np.array(CHEBYSHEV[count])
        numbers = 1 + np.concatenate([-side[::-1], np.zeros(count % 2), side])
        step, factor, multipliers = (end - start) / 2, (end - start) / count, np.ones(count)
    else:
        numbers, step = np.arange(count + 1.0), (end - start) / count
        if rule is not Rule.REDUCED:
            # Simpson's rule needs its intervals in pairs.
            lowest = [0.5, 1.5] if rule is Rule.SIMPSON else [0.5]
            numbers = np.union1d(numbers, lowest if upright else [0.5, count - 0.5])
        gaps = np.diff(numbers)
        factor, multipliers = step, (np.append(gaps, 0) + np.append(0, gaps)) / 2
        if rule is Rule.SIMPSON:
            factor, multipliers = (
                step / 3,
                multipliers * np.where(np.arange(len(numbers), dtype=np.int64) % 2, 4.0, 2.0),
            )
    datum = start if upright else (start + end) / 2
    return Spacing(
        (start, end), datum, step, factor, (numbers - (datum - start) / step).round(9), multipliers
    )


@dataclass(frozen=True)
class ReducedEnd:
    """A curve that stops `distance` past its last ordinate, `last`, with the ordinate `end`.

    `reduced`, at the next place, `index`, gives the same area. Its multiplier is ½, so where the column's
    is 1 only half of it is `entered`.
    """

    index: int
    last: float
    end: float
    distance: float
    reduced: float
    entered: float


def reduced_ends(
    along: Spacing,
    ordinates: Floats,
    reach: tuple[float, float] | None,
    ordinate_at: Callable[[float], float],
    hair: float,
) -> list[ReducedEnd]:
    """y0 = (b + y1)·a/Δl − y1 at each end of a curve that stops short of the first or the last place."""
    if reach is None:
        return []
    places, ends = along.places, []
    inside = np.flatnonzero((places > reach[0] - hair) & (places < reach[1] + hair) & (ordinates != 0))
    for last, sense, stop in zip(inside[[0, -1]] if len(inside) else (), (-1, 1), reach, strict=False):
        index, distance = int(last + sense), float(sense * (stop - places[last]))
        # Further than a step, the curve has a gap, which the rule does not provide for.
        if 0 <= index < len(places) and distance <= along.step + hair:
            near, far = float(ordinates[last]), ordinate_at(stop - sense * hair / 2)
            reduced = (far + near) * distance / along.step - near
            if abs(reduced - ordinates[index]) > 1e-3 * abs(near):
                entered = reduced / 2 / float(along.multipliers[index])
                ends.append(ReducedEnd(index, near, far, distance, reduced, entered))
    return ends
