"""The hull as a beam under its weights and any distribution of buoyancy."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.strength.spread import (
    Immersed,
    Points,
    Spread,
    Sum,
    Trapezoids,
    contents_of,
    is_point,
)
from freecad_shipstab.units import GRAVITY


def still_water_buoyancy(ship: Ship, water: Planes) -> Spread:
    """Of the hull, less what is flooded."""
    return Sum([Immersed(part.mesh, water, ship.density * part.weight) for part in ship.body.parts])


class Girder:
    """She floats at the one plane `water`, which for a wave is its mean level.

    The shear force is the weight less the buoyancy aft of a cut, and the bending moment is their moment
    about the level axis across the cut, at half her depth. Levers are measured level, so that the heights
    of the weights count when she trims. That is why both curves close without a correction.
    """

    def __init__(self, ship: Ship, loading: Loading, water: Planes, buoyancy: Spread) -> None:
        self.buoyancy = buoyancy
        self.points = [weight for weight in loading.weights if is_point(weight)]
        spread = Trapezoids([weight for weight in loading.weights if not is_point(weight)])
        liquids = [part for fill in loading.fills if fill.volume for part in contents_of(fill, water)]
        self.weight = Sum([spread, *liquids])
        self._steps = Points(self.points)
        self.breaks = np.unique(np.concatenate([self.weight.breaks, buoyancy.breaks, self._steps.places]))
        self._along, self._axis_height = water.axes[0, 0], ship.particulars.depth / 2

    def forces(self, cuts: Floats) -> Floats:
        """Rows of x, shear in kN and moment in kN·m, at rising cuts. At a point weight there are two."""
        is_step = np.isin(cuts, self._steps.places)
        rows = np.repeat(np.arange(len(cuts), dtype=np.int64), 1 + is_step)
        x, is_past = cuts[rows], np.diff(rows, prepend=-1) == 0
        net = (self.weight.aft_of(cuts) - self.buoyancy.aft_of(cuts))[rows] + self._steps.aft_of(x, is_past)
        axis = x * self._along[0] + self._axis_height * self._along[2]
        moment = net[:, 0] * axis - net[:, 1:] @ self._along
        return np.column_stack([x, GRAVITY * net[:, 0], GRAVITY * moment])

    def loads(self, cuts: Floats) -> Floats:
        """Rows of x, weight and buoyancy in t/m: the means between the cuts, without point weights."""
        widths = np.diff(cuts)
        wide = widths > 1e-6 * (cuts[-1] - cuts[0])
        means = [np.diff(each.aft_of(cuts)[:, 0]) / widths for each in (self.weight, self.buoyancy)]
        return np.column_stack([cuts[:-1] + widths / 2, *means])[wide]
