"""A generator's dimensions: refused with the nearest value that it takes, and handed on to the ship."""

from __future__ import annotations

import math

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.form.form import Design, HullForm
from freecad_shipstab.translation import tr

DIGITS = 4


def within(value: float, low: float, high: float, name: str, unit: str = " m") -> float:
    slack = 1e-9 * max(abs(low), abs(high))
    if low - slack <= value <= high + slack:
        return min(max(value, low), high)
    limit, inward = (high, math.floor) if value > high else (low, math.ceil)
    # Rounded inward, so that the value is accepted as it is printed.
    step = 10.0 ** (math.floor(math.log10(abs(limit) or 1.0)) + 1 - DIGITS)
    message = tr("{name} cannot be {value:g}{unit} in this hull. The nearest possible is {nearest:zg}{unit}.")
    raise InputError(
        message.format(name=name, value=value, unit=unit, nearest=inward(round(limit / step, 7)) * step)
    )


def given_or(value: float | None, usual: float, low: float, high: float, name: str) -> float:
    """A length. The usual one gives way to the limits, where a given one is refused."""
    return min(max(usual, low), high) if value is None else within(value, low, high, name)


def hull_length(length: float) -> float:
    return within(length, 0.2, 1000.0, tr("The length"))


def greatest_breadth(form: HullForm) -> float:
    """Of one hull."""
    return 2 * float(form.at(form.along.samples(32), form.around.samples(8))[..., 1].max())


def with_rising_ends(points: Floats) -> Floats:
    """Each row of an end a few last digits higher than the one before.

    Over a level part of a transom, some of the mesh's vertices would else be equal and others not quite,
    and the mesh would need a repair.
    """
    rising = points.copy()
    rising[[0, -1], :, 2] += 2e-13 * points[..., 1].max() * np.arange(points.shape[1], dtype=np.int64)
    return rising


def design_of(form: HullForm, length: float, beam: float, draft: float, depth: float, *notes: str) -> Design:
    ends = {"aft_perpendicular": 0.0, "forward_perpendicular": length}
    return Design((form,), {"design_draft": draft, **ends, "beam": beam, "depth": depth}, notes)
