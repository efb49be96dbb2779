"""The heels at which openings or the deck edge dip, at many displacements at once and for any KG."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from freecad_shipstab.errors import ConvergenceError
from freecad_shipstab.geometry.mesh import Floats, Integers
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.rules.limiting.levers import HEEL, OFFSET, TRIM, TURN, Levers, afloat, halve
from freecad_shipstab.statics.clearances import SIDES, Immersion, Immersions, doubtful_steps, heights_above
from freecad_shipstab.translation import tr

SETTLED = 1e-5  # radians; Newton's last step is still taken
GREATEST_STEPS = 40
NUDGE = 1e-4  # in radians, and as a share of her beam


class Dip(NamedTuple):
    """As found with G at `kg`. `rate` is in degrees for each metre of KG."""

    immersion: Immersion
    kg: float
    rate: float

    def at(self, kg: float) -> Immersion:
        return replace(self.immersion, heel=max(self.immersion.heel + self.rate * (kg - self.kg), 0.0))


Dips = dict[str, Dip]


def immersions_at(dips: Dips, kg: float) -> Immersions:
    return {side: dips[side].at(kg) if side in dips else None for side in SIDES}


def dips_of(batch: Sequence[Levers], points: Floats, names: Sequence[str]) -> list[Dips]:
    """Within the heels that each curve has."""
    found: list[Dips] = [{} for _ in batch]
    places, brackets = [], []
    for owner, levers in enumerate(batch if len(points) else ()):
        states, heights = _looked_into(levers, points)
        for side, sign in SIDES.items():
            rows = _outward(levers, sign)
            wet = np.flatnonzero(states[rows, 3] <= 0)
            levers.is_grazed |= _is_grazed(levers, rows, heights, int(wet[0]) if len(wet) else len(rows))
            if len(wet) and wet[0]:
                places.append((owner, side))
                brackets.append(states[rows[wet[0] - 1 : wet[0] + 1]])
            elif len(wet):
                index = int(heights[rows[0]].argmin())
                found[owner][side] = Dip(Immersion(names[index], tuple(points[index]), 0.0, True), 0.0, 0.0)
    if places:
        owners = np.array([owner for owner, _ in places], np.int64)
        solved = _contacts(batch, owners, points, *np.stack(brackets, axis=1))
        for (owner, side), (heel, rate, lowest) in zip(places, solved.tolist(), strict=True):
            index, sign = int(lowest), SIDES[side]
            immersion = Immersion(names[index], tuple(points[index]), sign * heel)
            found[owner][side] = Dip(immersion, batch[owner].kg, sign * rate)
    return found


def _outward(levers: Levers, sign: float) -> Integers:
    return np.flatnonzero(sign * levers.heels >= 0)[:: int(sign)]


def _looked_into(levers: Levers, points: Floats) -> tuple[Floats, Floats]:
    """Rows of heel, trim, offset and minimum height, and all heights. No immersion hides between them."""
    while True:
        states = levers.usable[:, [HEEL, TRIM, OFFSET]]
        heights = heights_above(points, Planes(*states.T))
        sides = [_outward(levers, sign) for sign in SIDES.values()]
        steps = [(rows, doubtful_steps(states[rows, 0], heights[rows])) for rows in sides]
        if not len(lower := np.concatenate([np.minimum(rows[at], rows[at + 1]) for rows, at in steps])):
            return np.column_stack([states, heights.min(axis=1)]), heights
        halve(levers, lower)


def _is_grazed(levers: Levers, rows: Integers, heights: Floats, wet: int) -> bool:
    """Whether a point turns back from the water, or from just under it, within what KG can do by trim."""
    rows = rows[: wet + 2][np.abs(levers.heels[rows[: wet + 2]]) <= 90]
    own, ship = heights[rows], levers.ship
    is_turning = (own[1:-1] < own[:-2]) & (own[1:-1] < own[2:])
    swing = np.abs(levers.usable[rows[1:-1], TURN]) * ship.particulars.moulded_depth * ship.body.size / 2
    return bool((is_turning & (np.abs(own[1:-1]) < swing[:, None])).any())


def _contacts(batch: Sequence[Levers], owners: Integers, points: Floats, dry: Floats, wet: Floats) -> Floats:
    """Heel in degrees, its rate with KG, and the point: from brackets of heel, trim, offset and height."""
    state = dry + (wet - dry) * dry[:, 3:] / (dry[:, 3:] - wet[:, 3:])
    # Wider than the nodes, which may have been solved for another KG.
    ends = np.column_stack([dry[:, 0], wet[:, 0]]) + (wet - dry)[:, :1] * [-1.0, 1.0]
    climb = (wet - dry)[:, 1:3] / (wet - dry)[:, :1]
    found, rows = np.zeros((len(dry), 3)), np.arange(len(dry), dtype=np.int64)
    rise = NUDGE * batch[0].ship.particulars.beam
    for _ in range(GREATEST_STEPS):
        # At the heel, a little beyond it, and with G a little higher.
        heel, trim, offset = np.tile(state[rows, :3], (3, 1)).T
        heel = heel + np.repeat([0.0, NUDGE, 0.0], len(rows))
        rises = np.repeat([0.0, 0.0, rise], len(rows))
        water = afloat(batch, np.tile(owners[rows], 3), heel, Planes(heel, trim, offset), rises).planes
        heights = heights_above(points, water)
        here, beyond, higher = heights.min(axis=1).reshape(3, -1)
        heel, slope = heel[: len(rows)], (beyond - here) / NUDGE
        ends[rows, np.where(here > 0, 0, 1).astype(np.int64)] = heel
        with np.errstate(all="ignore"):
            following, rate = heel - here / slope, (here - higher) / rise / slope
        is_inside = (following - ends[rows, 0]) * (following - ends[rows, 1]) <= 0
        following = np.where(is_inside, following, ends[rows].mean(axis=1))
        degrees = np.degrees([following, np.where(is_inside, rate, 0.0)])
        found[rows] = np.column_stack([*degrees, heights[: len(rows)].argmin(axis=1)])
        solved = np.column_stack([water.trim, water.offset])[: len(rows)]
        state[rows, 0], state[rows, 1:3] = following, solved + climb[rows] * (following - heel)[:, None]
        rows = rows[np.abs(following - heel) > np.where(is_inside, 100 * SETTLED, SETTLED)]
        if not len(rows):
            return found
    raise ConvergenceError(
        tr("The heel at which the water reaches her deck or an opening did not settle. Check LCG and KG.")
    )
