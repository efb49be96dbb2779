"""The GZ curve towards one side, and what can be measured on it. Heels in degrees."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.statics.clearances import Immersion, Immersions
from freecad_shipstab.statics.lever_curve import ON_HER_SIDE, LeverCurve

# An arm that varies with heel is followed through points this far apart.
ARM_STEP = 1.0


@dataclass(frozen=True, eq=False)
class Side:
    """Heel and righting levers are positive towards this side. The curve counts up to `end`.

    `opening` is the one that dips there, if that is what ends it. `other_end` is the end of the other side.
    She is let go at `origin`: upright, or else where she rests when flooded, which may be to the other side.
    """

    curve: LeverCurve
    end: float
    opening: Immersion | None = None
    name: str = "starboard"
    other_end: float = 180.0
    origin: float = 0.0

    def less(self, arm: Callable[[Floats], Floats]) -> Side:
        """What is left of her levers under a heeling arm."""
        curve = self.curve
        if not np.ndim(constant := arm(curve.heels)):
            return replace(self, curve=curve.lowered(float(constant)))
        heels = np.union1d(
            curve.heels, np.arange(np.ceil(curve.heels[0]), curve.heels[-1], ARM_STEP, dtype=float)
        )
        slopes = curve.slopes_at(heels) - np.degrees(arm(heels + 1e-4) - arm(heels - 1e-4)) / 2e-4
        return replace(self, curve=LeverCurve(heels, curve.at(heels) - arm(heels), slopes, curve.noise))

    @cached_property
    def span(self) -> tuple[float, float] | None:
        return _span_from(self.curve, self.origin)

    @cached_property
    def _windward_span(self) -> tuple[float, float] | None:
        """With heels positive to the other side."""
        return _span_from(self.curve.mirrored(), -self.origin)

    def within(self, heel: float) -> float:
        return float(min(max(heel, self.curve.heels[0]), self.end))

    def area(self, start: float, stop: float) -> float:
        return self.curve.area(self.within(start), self.within(max(start, stop)))

    def greatest(self, start: float | None = None, stop: float = 180.0) -> tuple[float, float]:
        """Heel and lever of the highest point in a range. Levers beyond a capsize do not count."""
        start = self.origin if start is None else start
        last = min(self.end, self.span[1] if self.span else self.origin)
        if start > self.end:
            return start, 0.0
        if start > last or not self.span:
            return start, min(float(self.curve.at(start)), 0.0)
        return self.curve.greatest(self.within(start), max(min(last, stop), self.within(start)))

    def first_peak(self) -> float:
        """The heel of the first hump."""
        if self.span is None:
            return self.origin
        last = min(self.end, self.span[1])
        return self.curve.first_peak(min(self.span[0], last), last)

    def rest(self) -> float | None:
        """Where she settles when let go, which may be to the other side. None if she capsizes or floods."""
        if self.curve.at(self.origin) > self.curve.noise:
            return None if self._windward_span is None else -self._windward_span[0]
        return self.span[0] if self.span and self.span[0] <= self.end else None

    def vanishing(self) -> float | None:
        """Where the righting levers end, or the curve does."""
        return None if self.span is None or self.rest() is None else min(self.span[1], self.end)

    def dynamic_heel(self, start: float) -> float | None:
        """How far she swings when let go at `start`: to equal areas. None if nothing stops her."""
        from scipy.optimize import brentq

        rest, last = self.rest(), self.vanishing()
        if rest is None or last is None or start > last or self.is_over(start) or self.area(start, last) < 0:
            return None
        if start >= rest or self.area(start, rest) >= 0:
            return max(start, rest)
        return float(brentq(lambda heel: self.area(start, heel), rest, last, xtol=1e-9))

    def capsizing(self, start: float) -> tuple[float, float]:
        """Heel and lever of the greatest sudden, constant arm that she survives from `start`.

        The lever is the slope of the tangent to the dynamic curve, or of its chord to the curve's end.
        """
        from scipy.optimize import minimize_scalar

        start, last = self.within(start), self.vanishing()
        if last is None or last <= start or self.is_over(start):
            return start, 0.0

        def mean(heel: float) -> float:
            return self.area(start, heel) / np.radians(heel - start)

        heels = np.linspace(start, last, 61)
        best = 1 + int((self.curve.areas(start, heels[1:]) / (heels[1:] - start)).argmax())
        near = heels[best - 1] + 1e-9, heels[min(best + 1, 60)]
        found = minimize_scalar(lambda heel: -mean(heel), bounds=near, method="bounded").x
        heel = float(max(found, heels[best], key=mean))
        return heel, float(mean(heel))

    def is_over(self, heel: float) -> bool:
        """Whether a roll to this heel passes her range of stability to windward."""
        return heel < self.origin and (self._windward_span is None or -heel > self._windward_span[1])


def _span_from(curve: LeverCurve, origin: float) -> tuple[float, float] | None:
    if not origin:
        return curve.positive_range()
    span = replace(curve, heels=curve.heels - origin).positive_range()
    if span is None or span[0] + origin >= ON_HER_SIDE:
        return None
    return span[0] + origin, min(span[1] + origin, float(curve.heels[-1]))


def sides_of(curve: LeverCurve, limit: float, flooding: Immersions | None = None) -> dict[str, Side]:
    curves, ends = {"starboard": curve, "port": curve.mirrored()}, []
    for name, levers in curves.items():
        end, opening = min(limit, float(levers.heels[-1])), (flooding or {}).get(name)
        ends.append((opening.heel, opening) if opening and opening.heel <= end else (end, None))
    return {
        name: Side(levers, end, opening, name, other_end)
        for (name, levers), (end, opening), (other_end, _) in zip(
            curves.items(), ends, ends[::-1], strict=True
        )
    }
