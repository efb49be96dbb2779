"""The parallel middle body: where it is, and cutting a net open to put one in or take it out."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.form.form import HullForm
from freecad_shipstab.hull.form.knotting import Knotting
from freecad_shipstab.hull.form.measures import Datum
from freecad_shipstab.translation import tr

# The steepest that the shell may run against the ship's length, and still be parallel.
PARALLEL = 5e-4
SAME_PARAMETER = 1e-6
Stretch = tuple[tuple[float, ...], Floats]  # a smooth run's inner knots, and its columns


class Middle(NamedTuple):
    """The parameters at its ends, which are equal if there is none; and its lengths from midships."""

    first: float
    last: float
    aft: float
    forward: float


def middle_body(form: HullForm, datum: Datum) -> Middle:
    """The pieces of the surface around midships whose sections under water are all alike."""
    from scipy.optimize import brentq

    around, breaks = form.around.samples(4)[1:-1], form.along.breaks

    def places(along: float) -> Floats:
        _, _, z = (section := form.at(along, around)[0]).T
        return section[z <= max(datum.draft, z.min()), 0]

    def is_parallel(first: float, last: float) -> bool:
        along = np.linspace(first, last, 9)[1:-1]
        normals = np.cross(form.at(along, around, (1, 0)), form.at(along, around, (0, 1)))
        wet = normals[form.at(along, around)[..., 2] <= datum.draft]
        return bool(len(wet) and (np.abs(wet[:, 0]) <= PARALLEL * np.linalg.norm(wet, axis=1) + 1e-12).all())

    if not places(0).mean() < datum.midships < places(breaks[-1]).mean():
        raise InputError(tr("This hull is not in the water amidships. Check the ship's perpendiculars."))
    first = last = centre = brentq(lambda along: places(along).mean() - datum.midships, 0, breaks[-1])
    for start, end in list(pairwise(breaks))[::-1]:
        if start < first - SAME_PARAMETER <= end and is_parallel(start, end):
            first = start
    for start, end in pairwise(breaks):
        if start <= last + SAME_PARAMETER < end and is_parallel(start, end):
            last = end
    aft, forward = datum.midships - places(first).max(), places(last).min() - datum.midships
    return Middle(first, last, max(aft, 0.0) * (first < centre), max(forward, 0.0) * (last > centre))


def squared_up(form: HullForm, datum: Datum) -> HullForm:
    """Very nearly the same surface, on which the midship section is a line of one parameter.

    Each line from stern to bow slides along itself.
    A middle body needs none of this, since its sections are all alike.
    """
    centre, last, _, _ = middle_body(form, datum)
    points, knots, _ = form.along.runs[int(np.searchsorted(form.along.creases, centre, "right"))]
    peaks, room = form.along.peaks[points], min(centre - knots[0], knots[-1] - centre)
    around = form.around.basis(form.around.peaks)
    for _ in range(3):
        lines = around @ form.points
        x, slope = (form.along.basis(centre, order)[0] @ lines[..., 0] for order in (0, 1))
        slides = (datum.midships - x) / slope.clip(min=1e-9)
        if centre < last or not SAME_PARAMETER < np.abs(slides).max() < room / 2:
            break
        fade = (peaks - knots[0]) * (knots[-1] - peaks) / ((centre - knots[0]) * (knots[-1] - centre))
        through, net = np.linalg.inv(form.along.basis(peaks)[:, points]), lines.copy()
        for row, slide in enumerate(slides):
            net[points, row] = through @ form.along.basis(peaks + slide * fade) @ lines[:, row]
        form = form.with_points(np.linalg.solve(around, net))
    return form


def cut_open(form: HullForm, middle: Middle, keep: bool) -> tuple[HullForm, float, float]:
    """With creases at the middle body's ends, and their parameters.

    If she has none, one of no length is put in. Unless it is to be kept, its two ends become one column.
    """
    run, entrance = _between(form, 0, middle.first), _between(form, middle.last, form.along.count - 1)
    body = _between(form, middle.first, middle.last) if keep else []
    if not keep:
        seam = (run[-1][1][-1] + entrance[0][1][0]) / 2
        # The next columns go with it, so that the shell leaves the seam as it left the middle body.
        for columns in (run[-1][1][::-1], entrance[0][1]):
            columns[: min(2, len(columns) - 1), :, 1:] += seam[:, 1:] - columns[0, :, 1:]
    elif not body:
        body = [((), np.stack([run[-1][1][-1]] * 2))]
    stretches = [*run, *body, *entrance]
    ends = np.cumsum([0, *(len(columns) - 1 for _, columns in stretches)], dtype=np.int64).tolist()
    points = np.vstack([stretches[0][1][:1], *(columns[1:] for _, columns in stretches)])
    along = Knotting(len(points), tuple(ends[1:-1]), tuple(inner for inner, _ in stretches))
    return replace(form, points=points, along=along), ends[len(run)], ends[len(run) + len(body)]


def _between(form: HullForm, first: float, last: float) -> list[Stretch]:
    """The very same surface, from one parameter to another."""
    stretches = []
    for _, knots, degree in form.along.runs:
        start, end = max(first, knots[0]), min(last, knots[-1])
        if end - start > SAME_PARAMETER:
            inside = knots[(knots > start + SAME_PARAMETER) & (knots < end - SAME_PARAMETER)]
            inner = tuple(((inside - start) / (end - start)).tolist())
            part = Knotting(len(inner) + degree + 1, (), (inner,))
            old = form.along.basis(np.interp(part.peaks, [0, part.count - 1], [start, end]))
            stretches.append(
                (inner, np.tensordot(np.linalg.solve(part.basis(part.peaks), old), form.points, 1))
            )
    return stretches
