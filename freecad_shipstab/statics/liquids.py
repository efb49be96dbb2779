"""Slack tanks in the solver: each liquid finds its level at every heel and trim. Angles in radians."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.errors import ConvergenceError
from freecad_shipstab.geometry.body import Body
from freecad_shipstab.geometry.mesh import Floats, Integers
from freecad_shipstab.geometry.planes import Planes, dot
from freecad_shipstab.geometry.vessels import Vessels
from freecad_shipstab.statics.floating import BRACKET_STEPS, Afloat, clamped, float_body, inside_bracket
from freecad_shipstab.statics.weights import Fill
from freecad_shipstab.translation import tr

# A level is found when the volume is right to this share of the liquid or of the air above it. The rest is
# laid on the surface, which leaves an error of the square of this.
VOLUME_TOLERANCE = 2e-4
# The last change of trim, which is applied to first order.
TRIM_TOLERANCE = 5e-5
# Levels found at a heel this near are the better first guess.
NEAR = np.radians(6.0)
NEWTON_ROUNDS, ROUNDS = 8, 200


class Settled(NamedTuple):
    """At k attitudes: how far the liquids move the ship's G, and their `Afloat.slack`. Both are (k, 3)."""

    shift: Floats
    slack: Floats


class Liquids:
    def __init__(self, fills: Sequence[Fill], displacement: float) -> None:
        self._vessels = Vessels([fill.tank.body for fill in fills])
        self._volumes = np.array([fill.free.volume[0] / (1 - fill.tank.deduction) for fill in fills])
        self._weights = np.array([fill.density * (1 - fill.tank.deduction) for fill in fills]) / displacement
        centres = np.array([fill.free.centre[0] for fill in fills]) - self._vessels.origins
        self._upright = (self._weights * self._volumes) @ centres
        levels = np.array([fill.free.surface.offset[0] for fill in fills]) - self._vessels.origins[:, 2]
        pivots = np.column_stack([centres[:, :2], levels])
        # Rising heels, and at each the middle of every surface, about which it turns: (n,) and (n, tanks, 3).
        self._known = np.zeros(1), pivots[None]

    def settled(self, heel: Floats, trim: Floats) -> Settled:
        count, tanks = len(heel), len(self._volumes)
        attitude = Planes(heel, trim, np.zeros(count))
        planes = Planes(heel.repeat(tanks), trim.repeat(tanks), self._guess(attitude).ravel())
        found = self._levelled(planes).reshape(count, tanks, 9)
        self._remember(heel, found[:, :, 6:] @ attitude.axes)
        totals = self._weights @ found
        return Settled(attitude.from_level(totals[:, :3]) - self._upright, totals[:, 3:6])

    def _levelled(self, planes: Planes) -> Floats:
        """For each plane and its tank: the volume's moment, the surface's inertia and its middle."""
        vessels, rows = self._vessels, np.arange(len(planes), dtype=np.int64)
        owners = rows % len(self._volumes)
        volume, high = self._volumes[owners], dot(np.abs(planes.normal), vessels.extents[owners]) / 2
        allowed = VOLUME_TOLERANCE * np.minimum(volume, vessels.volumes[owners] - volume)
        low, offset, found = -high, clamped(planes.offset, -high, high), np.empty((len(planes), 9))
        for step in range(BRACKET_STEPS):
            cut = vessels.cut(owners[rows], planes[rows].at(offset))
            missing = volume[rows] - cut.volume
            found[rows] = np.hstack(
                [cut.moment + missing[:, None] * cut.flotation, cut.inertia, cut.flotation]
            )
            low, high = np.where(missing > 0, offset, low), np.where(missing > 0, high, offset)
            newton = offset + missing / np.where(cut.area > 0, cut.area, np.nan)
            going = np.abs(missing) > allowed[rows]
            found[rows[~going], 8] = np.where(np.isnan(newton), offset, newton)[~going]
            if not going.any():
                return found
            offset = inside_bracket(newton, low, high, step)[going]
            rows, low, high = rows[going], low[going], high[going]
        raise ConvergenceError(tr("A liquid found no level. Check that each tank is one closed body."))

    def _guess(self, attitude: Planes) -> Floats:
        """Offsets, (k, tanks)."""
        (heels, pivots), heel, normal = self._known, attitude.heel, attitude.normal[:, None]
        place = np.interp(heel, heels, np.arange(len(heels), dtype=np.int64))
        before, after, share = np.floor(place).astype(np.int64), np.ceil(place).astype(np.int64), place % 1
        between = pivots[before] + share[:, None, None] * (pivots[after] - pivots[before])
        is_near = np.minimum(np.abs(heel - heels[before]), np.abs(heel - heels[after])) < NEAR
        depth = np.linalg.norm(normal * self._vessels.extents, axis=2)
        rough = (self._volumes / self._vessels.volumes - 0.5) * depth
        return np.where(is_near[:, None], dot(between, normal), rough)

    def _remember(self, heel: Floats, pivots: Floats) -> None:
        heels, known = self._known
        heels, first = np.unique(np.concatenate([heel, heels]), return_index=True)
        self._known = heels, np.concatenate([pivots, known])[first]


def float_with_liquids(
    body: Body,
    volume: float,
    centre: Floats,
    liquids: Liquids,
    heel: ArrayLike,
    fixed_trim: float | None = None,
    start: Planes | None = None,
) -> Afloat:
    """As `float_body`, where `centre` is G with the liquids as they lie upright.

    For a small change of trim a liquid acts as a weight hung at its own metacentre. So each round floats
    her with G raised by that much, which is Newton's method for hull and tanks together.
    """
    heels = np.atleast_1d(np.asarray(heel, dtype=float))
    if start is None:
        rough = body.coarse or body
        start = float_body(rough, volume * rough.volume / body.volume, centre, heels, fixed_trim).planes
    trim = np.nan_to_num(start.trim) if fixed_trim is None else np.full(len(heels), fixed_trim)
    planes, rows = Planes(heels, trim, start.offset), np.arange(len(heels), dtype=np.int64)
    pieces: list[tuple[Integers, Afloat]] = []
    for round_number in range(ROUNDS):
        shift, slack = liquids.settled(planes.heel, planes.trim)
        # Where Newton's method circles, or the surfaces outweigh her GML, she follows her liquids in steps.
        rise = slack[:, :1] * (round_number < NEWTON_ROUNDS)
        afloat = float_body(
            body, volume, centre + shift + rise * planes.normal, planes.heel, fixed_trim, planes
        )
        turn = afloat.trim - planes.trim
        is_lost = np.isnan(turn)
        done = (np.abs(turn) < TRIM_TOLERANCE) | (is_lost & (round_number >= NEWTON_ROUNDS))
        moved = planes.from_level(turn[:, None] * slack[:, [0, 2, 1]] * np.array([1.0, 1.0, 0.0]))
        pieces.append((rows[done], replace(afloat, gravity=centre + shift - moved, slack=slack)[done]))
        if done.all():
            return Afloat.gathered(pieces)
        trim, offset = np.where(is_lost, [planes.trim, planes.offset], [afloat.trim, afloat.offset])
        rows, planes = rows[~done], Planes(planes.heel, trim, offset)[~done]
    raise ConvergenceError(
        tr("Her trim and her liquids did not settle. Allow for free surfaces by their moments.")
    )
