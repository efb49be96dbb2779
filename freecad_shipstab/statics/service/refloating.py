"""What must be discharged, moved or loaded to float her off."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from freecad_shipstab.statics.checks import finite
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.openings import Point
from freecad_shipstab.statics.service.aground import Strand, depth_of
from freecad_shipstab.statics.service.position import Position, position_after, rest_near
from freecad_shipstab.statics.service.weight_changes import Move, deadweight, moved
from freecad_shipstab.translation import tr

# Weights are proposed no nearer to a perpendicular than this share of her length.
END_ROOM = 0.1
# The masses that are tried, as shares of the most that there is.
TRIED = (0.01, 0.03, 0.06, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)


class Way(StrEnum):
    """Saved in documents by value."""

    DISCHARGE = "discharge"
    MOVE = "move"
    LOAD = "load"


@dataclass(frozen=True)
class Remedy:
    """Without a `mass`, no amount floats her off, stable, in this way. `afloat` is how she then lies."""

    way: Way
    origin: Point | None
    destination: Point | None
    mass: float | None = None
    afloat: Position | None = None


class _Lost(Exception):
    """She sinks or has no stable rest with this mass."""


def remedies(
    strand: Strand,
    depth: float,
    from_x: float | None = None,
    to_x: float | None = None,
    height: float | None = None,
) -> tuple[Remedy, ...]:
    """She is off when, floating freely, she draws no more than `depth` at the contact.

    Unless told, weight leaves from over the contact and goes to her far end, at the height of G.
    """
    particulars, loading, x = strand.ship.particulars, strand.loading, float(strand.contact[0])
    aft, forward = particulars.midships + np.array([-1.0, 1.0]) * (0.5 - END_ROOM) * particulars.length
    near = float(np.clip(x, aft, forward)) if from_x is None else finite(from_x, tr("Weight from x"))
    far = (
        float(aft if x > particulars.midships else forward)
        if to_x is None
        else finite(to_x, tr("Weight to x"))
    )
    z = loading.vcg if height is None else finite(height, tr("Height of the weight"))
    origin, destination = (near, loading.tcg, z), (far, loading.tcg, z)
    ways = (
        Remedy(Way.DISCHARGE, origin, None),
        Remedy(Way.MOVE, origin, destination),
        Remedy(Way.LOAD, None, destination),
    )
    return tuple(_solved(strand, depth, way) for way in ways)


def _solved(strand: Strand, depth: float, remedy: Remedy) -> Remedy:
    from scipy.optimize import brentq

    ship, loading = strand.ship, strand.loading

    def loaded(mass: float) -> Loading:
        return moved(loading, [Move(tr("To float off"), mass, remedy.origin, remedy.destination)])

    def overdraft(mass: float) -> float:
        if not mass:
            return strand.floating_depth - depth
        if (afloat := rest_near(ship, loaded(mass), strand.afloat)) is None:
            raise _Lost
        return depth_of(strand.contact, afloat.planes) - depth

    reserve = ship.body.volume * ship.density - loading.displacement
    most = reserve if remedy.origin is None else min(deadweight(loading), 0.9 * loading.displacement)
    low, worst = 0.0, overdraft(0.0)
    try:
        for high in (share * most for share in TRIED if most > 0):
            if (left := overdraft(high)) > worst:
                break
            if left <= 0:
                mass = float(brentq(overdraft, low, high, rtol=1e-6))
                afloat = position_after(ship, loaded(mass))
                return Remedy(remedy.way, remedy.origin, remedy.destination, mass, afloat)
            low = high
    except _Lost:
        pass
    return remedy
