"""Lackenby's shift of sections to a new prismatic coefficient, centre of buoyancy and middle body."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Booleans, Floats
from freecad_shipstab.hull.form.form import ALONG, HullForm
from freecad_shipstab.hull.form.measures import Datum, fullness
from freecad_shipstab.hull.form.meshing import FINE, LIVE, closed_mesh
from freecad_shipstab.hull.form.transforming.middle_body import Middle, cut_open, middle_body, squared_up
from freecad_shipstab.translation import tr

ALLOWED_MISS = np.array([2e-4, 5e-5])  # of Cp, and of the LCB as a share of the length
LEAST_GAP = 0.1  # the share of their distance that neighbouring columns keep
WIDEST_GAP = 0.17  # of the length: a coarser net cannot follow the shift, and gets more columns
SHORTEST_END = 0.05  # of the length, for the entrance and the run
SAME_LENGTH = 1e-5


class Fullness(NamedTuple):
    """Cp; and in per cent of her length from midships, the LCB (forward) and the middle body's ends."""

    prismatic: float
    lcb: float
    parallel_aft: float
    parallel_forward: float


def fullness_of(form: HullForm, datum: Datum) -> Fullness:
    (prismatic, lcb), middle = fullness(closed_mesh(form), datum), middle_body(form, datum)
    lengths = (lcb - datum.midships, middle.aft, middle.forward)
    return Fullness(prismatic, *(float(100 * each / datum.length) for each in lengths))


def shifted(form: HullForm, datum: Datum, wanted: Fullness) -> HullForm:
    """The entrance and the run are stretched to the new middle body, and then each gets δξ = c·ξ·(1 - ξ).

    ξ goes from 0 at the middle body to 1 at the perpendicular, or at the stem or stern where that comes
    first. The two factors c are solved for on the hull's own mesh.
    """
    from scipy.optimize import least_squares

    lengths = wanted.parallel_aft * datum.length / 100, wanted.parallel_forward * datum.length / 100
    form, first, last = _with_middle_body(squared_up(_fine_enough(form, datum), datum), datum, *lengths)
    modes = np.array(
        [
            _pinned(form, datum, reach * share * (1 - share), {first: 0.0, last: 0.0})
            for share, reach in _bodies(form, datum, first, last)
        ]
    )
    target = np.array([wanted.prismatic, wanted.lcb / 100])

    def reached(factors: Floats, steps: tuple[int, int]) -> Floats:
        prismatic, lcb = fullness(closed_mesh(_moved(form, np.tensordot(factors, modes, 1)), steps), datum)
        return np.array([prismatic, (lcb - datum.midships) / datum.length])

    def miss(factors: Floats, bias: Floats) -> Floats:
        return (reached(factors, LIVE) + bias - target) / ALLOWED_MISS

    # The search runs on a coarse mesh, corrected by what the ship's own mesh says at the last answer.
    factors, bounds = np.zeros(2), _limits(form, modes)
    found = reached(factors, FINE)
    for _ in range(3):
        if (np.abs(found - target) < ALLOWED_MISS / 20).all():
            break
        bias = found - reached(factors, LIVE)
        factors = least_squares(
            miss, factors, bounds=bounds, args=(bias,), method="dogbox", xtol=1e-5, max_nfev=12
        ).x
        found = reached(factors, FINE)
    if not (np.abs(found - target) <= ALLOWED_MISS).all():
        message = tr(
            "Shifting her sections cannot give a Cp of {0:.4f} with the LCB at {1:z.3f} %. "
            "The nearest is a Cp of {2:.4f} with the LCB at {3:z.3f} %. "
            "Take those, or change the parallel middle body."
        )
        raise InputError(message.format(wanted.prismatic, wanted.lcb, found[0], 100 * found[1]))
    return _moved(form, np.tensordot(factors, modes, 1))


def _fine_enough(form: HullForm, datum: Datum) -> HullForm:
    """The same surface, without wide gaps between columns outside the middle body."""
    while True:
        middle, x = middle_body(form, datum), form.points[..., 0].mean(axis=1).clip(datum.aft, datum.forward)
        gaps = np.diff(x) - np.diff(x.clip(datum.midships - middle.aft, datum.midships + middle.forward))
        if gaps.max() <= WIDEST_GAP * datum.length:
            return form
        form = form.with_line_after(ALONG, int(gaps.argmax()))


def _with_middle_body(
    form: HullForm, datum: Datum, aft: float, forward: float
) -> tuple[HullForm, float, float]:
    """Also the parameters of its ends."""
    middle = middle_body(form, datum)
    changes = np.array([aft - middle.aft, forward - middle.forward])
    changes[np.abs(changes) < SAME_LENGTH * datum.length] = 0.0
    if not changes.any():
        return form, middle.first, middle.last
    _require_room(form, datum, middle, changes)
    keep = aft + forward > SAME_LENGTH * datum.length
    if keep and middle.first < middle.last:
        shift = _stretch(form, datum, middle.first, middle.last, changes * np.array([-1.0, 1.0]))
        if not _squeezed(form, shift).any():
            return _moved(form, shift), middle.first, middle.last
    form, first, last = cut_open(form, middle, keep)
    if not keep:  # the seam still lies where the run ended, so each body is stretched from its own old end
        x, seam = form.points[..., 0], form.points[int(first), :, 0]
        ends, shift = _ends(form, datum), np.zeros_like(x)
        starts = (seam, seam + middle.aft + middle.forward)
        for part, start, end in zip(
            np.split(np.arange(len(x), dtype=np.int64), [int(first) + 1]), starts, ends, strict=True
        ):
            shift[part] = (seam + middle.aft - start) * ((end - x[part]) / (end - start)).clip(0, 1)
    else:
        shift = _stretch(form, datum, first, last, changes * np.array([-1.0, 1.0]))
    return _moved(form, shift), first, last


def _require_room(form: HullForm, datum: Datum, middle: Middle, changes: Floats) -> None:
    sides = (tr("aft of midships"), tr("forward of midships"))
    bodies = _bodies(form, datum, middle.first, middle.last)
    for side, present, change, (_, reach) in zip(sides, middle[2:], changes, bodies, strict=True):
        room = np.abs(reach).min() - SHORTEST_END * datum.length
        # A middle body that runs out to her end has no entrance or run to stretch.
        least, most = (0.0, present + room) if room > 0 else (present, present)
        if change and not least - 1e-9 <= present + change <= most + 1e-9:
            message = tr(
                "The parallel body {side} cannot be {0:g} % of her length. The nearest is {1:.2f} %."
            )
            asked = 100 * (present + change) / datum.length
            nearest = np.floor(1e4 * np.clip(present + change, least, most) / datum.length) / 100
            raise InputError(message.format(asked, nearest, side=side))


def _ends(form: HullForm, datum: Datum) -> tuple[Floats, Floats]:
    """For each row, the x beyond which nothing moves."""
    return form.points[0, :, 0].clip(min=datum.aft), form.points[-1, :, 0].clip(max=datum.forward)


def _bodies(form: HullForm, datum: Datum, first: float, last: float) -> list[tuple[Floats, Floats]]:
    """For the run and the entrance: each point's ξ, and each row's signed length."""
    x, bodies = form.points[..., 0], []
    for start, end, sign in zip(
        form.along.basis([first, last]) @ x, _ends(form, datum), (-1, 1), strict=True
    ):
        reach = sign * np.maximum(sign * (end - start), 1e-9 * datum.length)
        bodies.append((((x - start) / reach).clip(0, 1), reach))
    return bodies


def _stretch(form: HullForm, datum: Datum, first: float, last: float, moves: Floats) -> Floats:
    """The shift that moves the middle body's two ends so far forward, and all else in proportion."""
    x, (run, entrance) = form.points[..., 0], _bodies(form, datum, first, last)
    start, end = form.along.basis([first, last]) @ x
    share = ((x - start) / np.maximum(end - start, 1e-9 * datum.length)).clip(0, 1)
    share[form.along.peaks >= last - 1e-9] = 1.0
    share[form.along.peaks <= first + 1e-9] = 0.0
    shift = (1 - share) * moves[0] * (1 - run[0]) + share * moves[1] * (1 - entrance[0])
    return _pinned(form, datum, shift, {first: moves[0], last: moves[1]})


def _pinned(form: HullForm, datum: Datum, shift: Floats, pins: dict[float, float]) -> Floats:
    """The nearest shift that moves the surface by just so much at these parameters.

    A spline does not pass through its control points, so it would otherwise creep there. The ends stay,
    and so do the places where the keel leaves the water.
    """
    along = form.along.samples(32)
    keel, pinned = form.at(along, 0.0)[:, 0, 2] - datum.draft, np.array(shift)
    before = np.flatnonzero(keel[:-1] * keel[1:] < 0)
    crossings = along[before] - keel[before] * np.diff(along)[before] / np.diff(keel)[before]
    stern, bow = _ends(form, datum)
    for row, x in enumerate(form.points[..., 0].T):
        places = pins | dict.fromkeys(crossings.tolist() if row == 0 else (), 0.0)
        weights, free = form.along.basis(list(places)), (x > stern[row]) & (x < bow[row])
        pinned[~free, row] = 0.0
        if free.any():
            misses = np.array(list(places.values())) - weights @ pinned[:, row]
            pinned[free, row] += np.linalg.lstsq(weights[:, free], misses, rcond=1e-2)[0]
    return pinned


def _limits(form: HullForm, modes: Floats) -> tuple[Floats, Floats]:
    """The least and the greatest factors, in no pair of which columns overtake one another."""
    limits = np.array([[-1.0, -1.0], [1.0, 1.0]])
    for trials in (lambda: [*np.diag(limits[0]), *np.diag(limits[1])], lambda: product(*limits.T)):
        while folding := [each for each in trials() if _squeezed(form, np.tensordot(each, modes, 1)).any()]:
            limits[limits == np.array(folding[0])] *= 0.98
    return limits[0], limits[1]


def _squeezed(form: HullForm, shift: Floats) -> Booleans:
    gaps = np.diff(form.points[..., 0], axis=0)
    return (gaps > 1e-3 * gaps.max()) & (gaps + np.diff(shift, axis=0) < LEAST_GAP * gaps)


def _moved(form: HullForm, shift: Floats) -> HullForm:
    return form.with_points(form.points + shift[..., None] * [1.0, 0.0, 0.0])
