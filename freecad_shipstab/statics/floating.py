"""The one solver: sinkage and trim of a body at many heels and displacements at once. Angles in radians."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.errors import ConvergenceError
from freecad_shipstab.geometry.body import Body
from freecad_shipstab.geometry.cut import Cut
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.translation import tr

# Converged when Newton's next step moves the water by less than this share of the body's size, and by less
# than 0.1 mm, anywhere along it. That step is still applied, to first order, so far less error remains.
TOLERANCE = 5e-7
GREATEST_TOLERANCE = 1e-4
NEWTON_STEPS = 12
GREATEST_TRIM_STEP = np.radians(4.0)
# The trims at which the fallback looks for a change in the sign of the trimming moment.
SEARCH_TRIMS = np.radians([0.5, 1, 2, 3, 4, 6, 8, 10, 12.5, 15, 17.5, *range(20, 90, 5), 89])
# It cuts this many planes in one pass, and needs their volumes only to this share: the rest is laid on top.
SEARCHED_AT_ONCE, SEARCH_TOLERANCE = 32, 1e-7
BRACKET_STEPS = 100
STATE_COLUMNS = 10  # of `_stepped`
# No ship in service trims this many degrees, so the cause is probably a slip in LCG.
SUSPECT_TRIM = 10.0


@dataclass(frozen=True, eq=False)
class Afloat:
    """k floating positions, in the meshes' coordinates. Rows are NaN where she would stand on end."""

    heel: Floats
    trim: Floats
    offset: Floats
    buoyancy: Floats  # the centre, (k, 3)
    gravity: Floats  # the centre, (k, 3)
    radii: Floats  # the waterplane's second moments over the volume, (k, 3): BML, BMt and the mixed one
    free_trim: Booleans
    slack: Floats  # the same for the free surfaces of the liquids that shift, weighted by their densities
    flotation: Floats  # the centre, (k, 2): along and across

    def __getitem__(self, rows: Integers | Booleans | slice) -> Afloat:
        return Afloat(*(getattr(self, field.name)[rows] for field in fields(self)))

    @classmethod
    def gathered(cls, pieces: Sequence[tuple[Integers, Afloat]]) -> Afloat:
        """From pieces that each come with their rows in the whole."""
        order = np.concatenate([rows for rows, _ in pieces]).argsort()
        names = (field.name for field in fields(cls))
        return cls(*(np.concatenate([getattr(piece, name) for _, piece in pieces]) for name in names))[order]

    @cached_property
    def planes(self) -> Planes:
        return Planes(self.heel, self.trim, self.offset)

    @property
    def lever(self) -> Floats:
        """GZ: how far B lies to starboard of G, measured level."""
        return self.planes.to_level(self.gravity - self.buoyancy)[:, 1]

    @property
    def lever_slope(self) -> Floats:
        """The exact derivative of GZ with heel, allowing for the change of trim. Upright, it is GM."""
        along, _, up = self.planes.to_level(self.gravity - self.buoyancy).T
        _, transverse, mixed = (self.radii - self.slack).T
        return np.cos(self.trim) * (transverse - up) + np.sin(self.trim) * along + mixed * self._trim_rate

    @property
    def waterline_rates(self) -> tuple[Floats, Floats]:
        """The derivatives of trim and offset with heel. The water turns about the centre of flotation."""
        along, across = self.flotation.T
        return self._trim_rate, along * self._trim_rate + across * np.cos(self.trim)

    @cached_property
    def _trim_rate(self) -> Floats:
        _, across, up = self.planes.to_level(self.gravity - self.buoyancy).T
        longitudinal, _, mixed = (self.radii - self.slack).T
        stiffness = np.where(self.free_trim & (longitudinal > up), longitudinal - up, np.inf)
        return (np.sin(self.trim) * across - np.cos(self.trim) * mixed) / stiffness

    @property
    def metacentre(self) -> Floats:
        return self.buoyancy + self.radii[:, 1:2] * self.planes.normal


def float_body(
    body: Body,
    volume: ArrayLike,
    gravity: ArrayLike,
    heel: ArrayLike,
    fixed_trim: float | None = None,
    start: Planes | None = None,
) -> Afloat:
    """Float `body` with each `volume` under water, held at each `heel`, with `gravity` (3,) or (k, 3).

    Every volume must lie between zero and the body's own. `start` is a guess, such as a nearby solution.
    """
    zero = np.zeros(np.broadcast(volume, heel).size)
    guess = Planes(zero + np.asarray(heel), zero + (fixed_trim or 0.0), zero)
    volumes, centres = zero + np.asarray(volume), zero[:, None] + np.asarray(gravity)
    problem = _Problem(volumes, centres - body.origin, fixed_trim is None)
    tolerance = min(TOLERANCE * body.size, GREATEST_TOLERANCE)

    if start is not None and np.isfinite(start.offset).all():
        planes = body.local(start)
        if not np.array_equal(start.heel, guess.heel):
            planes = Planes(guess.heel, planes.trim, planes.offset)
    else:
        low, high = body.reach(guess.normal)
        planes = guess.at(low + (high - low) * (0.1 + 0.8 * volumes / body.volume))
        if start is not None:
            planes = _where(np.isfinite(start.offset), body.local(start), planes)
        elif body.coarse is not None:
            # The coarse body is a little thin; the same share of its volume brings nearly the same waterline.
            scaled = problem._replace(volume=volumes * body.coarse.volume / body.volume)
            rough = _newton(body.coarse, scaled, planes, 3000 * tolerance)
            planes = _where(np.isfinite(rough[:, 0]), Planes(guess.heel, rough[:, 0], rough[:, 1]), planes)

    found = _newton(body, problem, planes, tolerance)
    hard = np.isnan(found[:, 0]).nonzero()[0]
    if len(hard):
        found[hard] = _bracket(body, problem.rows(hard), guess[hard])
    solved = body.placed(Planes(guess.heel, found[:, 0], found[:, 1]))
    free = np.full(len(guess), problem.free_trim)
    buoyancy, radii = found[:, 2:5] + body.origin, found[:, 5:8]
    slack, flotation = np.zeros(radii.shape), found[:, 8:] + solved.axes[:, :2] @ body.origin
    afloat = Afloat(solved.heel, solved.trim, solved.offset, buoyancy, centres, radii, free, slack, flotation)
    vars(afloat)["planes"] = solved  # with its axes
    return afloat


class _Problem(NamedTuple):
    volume: Floats
    gravity: Floats
    free_trim: bool

    def rows(self, rows: Integers) -> _Problem:
        return _Problem(self.volume[rows], self.gravity[rows], self.free_trim)


def _where(condition: Booleans, chosen: Planes, other: Planes) -> Planes:
    trim, offset = np.where(condition, [chosen.trim, chosen.offset], [other.trim, other.offset])
    return Planes(other.heel, trim, offset)


def _balance(cut: Cut, problem: _Problem) -> tuple[Floats, Floats, Floats]:
    """With the missing volume laid on the waterplane: B in level axes, its lead on G, and GML."""
    missing = problem.volume - cut.volume
    buoyancy = (cut.moment + missing[:, None] * cut.flotation) / problem.volume[:, None]
    lead, _, rise = (buoyancy - cut.planes.to_level(problem.gravity)).T
    return buoyancy, lead, cut.inertia[:, 0] / problem.volume + rise


def _stepped(cut: Cut, problem: _Problem, buoyancy: Floats, sinkage: Floats, turn: Floats) -> Floats:
    """Trim, offset, B, radii and the centre of flotation, after sinking and then turning about that."""
    planes, radii = cut.planes, cut.inertia / problem.volume[:, None]
    offset = (planes.offset + sinkage) * np.cos(turn) + cut.flotation[:, 0] * np.sin(turn)
    moved = buoyancy - turn[:, None] * radii.take((0, 2, 1), axis=1) * (1.0, 1.0, 0.0)
    waterline = np.array([planes.trim + turn, offset]).T
    return np.concatenate([waterline, planes.from_level(moved), radii, cut.flotation[:, :2]], axis=1)


def _newton(body: Body, problem: _Problem, planes: Planes, tolerance: float) -> Floats:
    """Rows as from `_stepped`, NaN where Newton's method fails. The waterplane is its exact Jacobian."""
    found = np.full((len(planes), STATE_COLUMNS), np.nan)
    rows = np.arange(len(planes), dtype=np.int64)
    for _ in range(NEWTON_STEPS):
        cut, part = body.cut(planes), problem.rows(rows)
        buoyancy, lead, stiffness = _balance(cut, part)
        usable = (cut.area > 1e-12 * body.size**2) & ((stiffness > 0) | (not problem.free_trim))
        area = np.where(usable, cut.area, np.inf)
        sinkage = (part.volume - cut.volume) / area
        turn = lead / np.where(usable & problem.free_trim, stiffness, np.inf)
        done = usable & (np.abs(sinkage) + np.abs(turn) * body.size / 2 < tolerance)
        # This matters at drafts as small as the tolerance.
        done &= np.abs(cut.volume / part.volume - 1) < 100 * tolerance / body.size

        # A long step must not carry the water clear of the body.
        room = np.where(sinkage > 0, body.volume - cut.volume, cut.volume) / area
        low, high = body.reach(planes.normal)
        sinkage = clamped(sinkage, 0.6 * (low - planes.offset), 0.6 * (high - planes.offset))
        limit = clamped(4 * room / body.size, np.abs(turn) * done, GREATEST_TRIM_STEP)
        state = _stepped(cut, part, buoyancy, sinkage, clamped(turn, -limit, limit))
        found[rows[done]] = state[done]
        going = usable & ~done & (np.abs(state[:, 0]) < SEARCH_TRIMS[-1])
        if not going.any():
            break
        rows, planes = rows[going], Planes(planes.heel[going], state[going, 0], state[going, 1])
    return found


def sunk(body: Body, volume: Floats, planes: Planes, tolerance: float = 1e-12) -> Cut:
    """The cuts that hold `volume`, with heel and trim fixed.

    Volume grows with offset, so this cannot fail.
    """
    low, high = body.reach(planes.normal)
    offset = np.clip(planes.offset, low, high)
    integrals = body.cut(planes.at(offset)).integrals
    for step in range(BRACKET_STEPS):
        cut = Cut(planes.at(offset), integrals)
        missing = volume - cut.volume
        going = (np.abs(missing) > tolerance * volume) & (high - low > 1e-14 * body.size)
        if not going.any():
            return cut
        low, high = np.where(missing > 0, offset, low), np.where(missing > 0, high, offset)
        newton = offset + missing / np.where(cut.area > 0, cut.area, np.nan)
        offset = np.where(going, inside_bracket(newton, low, high, step), offset)
        integrals[going] = body.cut(planes.at(offset)[going]).integrals
    raise ConvergenceError(tr("No waterline holds the displacement. Check that the hull is one closed body."))


def clamped(values: Floats, low: ArrayLike, high: ArrayLike) -> Floats:
    """As `np.clip`, which in NumPy 1 costs ten times as much on the few rows that a solver often has."""
    return np.minimum(np.maximum(values, low), high)


def inside_bracket(newton: Floats, low: Floats, high: Floats, step: int) -> Floats:
    """Newton's estimate if it lies in the bracket, else the middle. Slow progress brings plain halving."""
    trusted = (newton >= low) & (newton <= high) & (step < 12 or step % 4 == 0)
    return np.where(trusted, newton, (low + high) / 2)


def _bracket(body: Body, problem: _Problem, planes: Planes) -> Floats:
    """The sure way: let her trim from level in the direction of the moment until that changes sign."""
    cut = sunk(body, problem.volume, planes)
    buoyancy, lead, _ = _balance(cut, problem)
    zero = np.zeros(len(planes))
    if not problem.free_trim:
        return _stepped(cut, problem, buoyancy, zero, zero)

    side = np.where(lead < -1e-12 * body.size, -1.0, 1.0)
    near, far, offset = zero.copy(), np.full(len(planes), np.nan), cut.planes.offset.copy()
    tried = 0
    while tried < len(SEARCH_TRIMS) and len(rows := np.flatnonzero(np.isnan(far))):
        trims = SEARCH_TRIMS[tried : tried + max(SEARCHED_AT_ONCE // len(rows), 1)]
        each, shape = rows.repeat(len(trims)), (len(rows), len(trims))
        attitudes = Planes(planes.heel[each], np.outer(side[rows], trims).ravel(), offset[each])
        cut = sunk(body, problem.volume[each], attitudes, SEARCH_TOLERANCE)
        passed = (side[each] * _balance(cut, problem.rows(each))[1] <= 0).reshape(shape)
        stops, is_found = passed.argmax(axis=1), passed.any(axis=1)
        stops[~is_found] = len(trims) - 1
        far[rows[is_found]] = trims[stops[is_found]]
        near[rows] = np.append(0.0, SEARCH_TRIMS)[tried + stops + ~is_found]
        offset[rows] = cut.planes.offset.reshape(shape)[np.arange(len(rows), dtype=np.int64), stops]
        tried += len(trims)

    found = np.full((len(planes), STATE_COLUMNS), np.nan)
    rows = np.flatnonzero(np.isfinite(far))
    angle = (near + far) / 2
    for step in range(BRACKET_STEPS):
        if not len(rows):
            return found
        part = problem.rows(rows)
        cut = sunk(body, part.volume, Planes(planes.heel[rows], (side * angle)[rows], offset[rows]))
        buoyancy, lead, stiffness = _balance(cut, part)
        lead, offset[rows] = lead * side[rows], cut.planes.offset
        near[rows], far[rows] = np.where(lead > 0, [angle[rows], far[rows]], [near[rows], angle[rows]])
        turn = lead / np.where(stiffness > 0, stiffness, np.nan)
        done = (np.abs(turn) < 1e-11) | (far[rows] - near[rows] < 1e-12)
        found[rows[done]] = _stepped(cut, part, buoyancy, zero[rows], zero[rows])[done]
        angle[rows] = inside_bracket(angle[rows] + turn, near[rows], far[rows], step)
        rows = rows[~done]
    raise ConvergenceError(tr("The trim did not settle. Fix the trim, or check the centre of gravity."))
