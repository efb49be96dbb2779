"""The ship at rest in calm water, from which every run takes its measures."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.polylines import lengths_along
from freecad_shipstab.geometry.slicing import slice_loops
from freecad_shipstab.statics.liquids import Liquids
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.openings import deck_edge_of
from freecad_shipstab.statics.service.position import position_of
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.windage.areas import windage_at
from freecad_shipstab.translation import tr

STRIPS = 40
DECK_POINTS_IN_HER_LENGTH = 10
# The attitudes at which the liquids are levelled, in degrees from her rest. Between them they are linear.
_FURTHER_HEELS = np.array(
    [0.25, 0.5, *range(1, 20), *range(20, 50, 2), *range(50, 90, 5), *range(90, 271, 15)]
)
_FURTHER_TRIMS = np.array([0.5, 1.5, 4, 10, 25])


class Strips(NamedTuple):
    """Pieces of her waterplane, one for each hull at each station. Level distances from G."""

    x: Floats
    y: Floats
    breadth: Floats
    length: float


class Resting:
    """`centre` is G, raised for the free surfaces that are allowed for by their moments."""

    def __init__(self, ship: Ship, loading: Loading) -> None:
        if ship.flooded:
            raise InputError(tr("Motion in time is for the intact ship. Run it without flooded spaces."))
        self.ship, self.loading, self.mass = ship, loading, loading.displacement
        self.position = position_of(ship, loading)
        self.loaded, rest = LoadedShip(ship, loading), self.position.rest
        # One that cannot stay upright starts upright all the same.
        self.afloat = self.loaded.afloat(np.radians(rest.heel or 0.0))
        self.water, self.centre = self.afloat.planes, np.array(loading.virtual_centre)
        self.gm = float(self.afloat.lever_slope[0])
        self.mesh = ship.body.parts[0].mesh
        self.cut = ship.body.cut(ship.body.local(self.water))
        height = self.water.normal[0] @ self.centre - self.water.offset[0]
        self.pose = np.array([height, self.water.heel[0], self.water.trim[0]])

    @cached_property
    def stiffness(self) -> Floats:
        """Against heave, roll and pitch about G, each taken alone, over g."""
        water, area = self.water, float(self.cut.area[0]) * self.ship.density
        lead = self.cut.flotation[0, 0] - water.to_level(self.centre - self.ship.body.origin)[0, 0]
        rise = water.to_level(self.afloat.gravity - self.afloat.buoyancy)[0, 2]
        gml = self.afloat.radii[0, 0] - self.afloat.slack[0, 0] - rise
        return np.array([area, self.mass * self.gm, self.mass * gml + area * lead**2])

    @cached_property
    def steepest_gm(self) -> float:
        """The greatest slope of GZ, which sets her quickest roll."""
        curve = self.position.curve
        assert curve is not None
        heels = np.arange(max(curve.heels[0], -90.0), min(curve.heels[-1], 90.0), 2.0)
        return float(np.abs(np.diff(curve.at(heels)) / np.radians(2.0)).max(initial=abs(self.gm)))

    @cached_property
    def wind_arm(self) -> float:
        """kN·m for each Pa."""
        windage = windage_at(self.ship, self.loaded.afloat(0.0).planes, self.loading)
        return windage.total.area * windage.lever / 1000

    @cached_property
    def strips(self) -> Strips:
        axes = self.water.axes[0, :2]
        loops = slice_loops(self.mesh, self.water.normal[0], float(self.water.offset[0]))
        outlines = [(loop - self.centre) @ axes.T for loop in loops]
        first, second = np.vstack(outlines), np.vstack([np.roll(each, 1, axis=0) for each in outlines])
        ends = np.linspace(first[:, 0].min(), first[:, 0].max(), STRIPS + 1)
        pieces = []
        for x in (ends[1:] + ends[:-1]) / 2:
            crosses = (first[:, 0] < x) != (second[:, 0] < x)
            start, run = first[crosses], (second - first)[crosses]
            sides = np.sort(start[:, 1] + (x - start[:, 0]) * run[:, 1] / run[:, 0]).reshape(-1, 2)
            pieces += [(x, (low + high) / 2, high - low) for low, high in sides]
        x, y, breadth = np.array(pieces).T
        return Strips(x, y, breadth, float(ends[1] - ends[0]))

    @cached_property
    def deck_points(self) -> Floats:
        """Spread along her deck edge, (n, 3)."""
        points, spacing = [np.zeros((0, 3))], self.mesh.size / DECK_POINTS_IN_HER_LENGTH
        for line in deck_edge_of(self.ship):
            run = lengths_along(line)
            places = np.linspace(0.0, run[-1], int(run[-1] / spacing) + 2)
            points.append(np.column_stack([np.interp(places, run, each) for each in line.T]))
        return np.vstack(points)

    @cached_property
    def liquids(self) -> LevelLiquids | None:
        return LevelLiquids(self.loading, self.pose[1], self.pose[2]) if self.loading.shifting else None


class LevelLiquids:
    """The moment of mass by which her slack tanks move G, tabulated against the direction of "up"."""

    def __init__(self, loading: Loading, heel: float, trim: float) -> None:
        self._heels, self._trims = (
            middle + np.radians(np.concatenate([-further[::-1], [0.0], further]))
            for middle, further in ((heel, _FURTHER_HEELS), (trim, _FURTHER_TRIMS))
        )
        liquids, count = Liquids(loading.shifting, loading.displacement), len(self._heels)
        shifts = [liquids.settled(self._heels, np.full(count, each)).shift for each in self._trims]
        self._table = loading.displacement * np.array(shifts)

    def moment(self, up: Floats) -> Floats:
        """(k, 3) for vectors (k, 3) in the ship frame."""
        x, y, z = np.nan_to_num(up).T
        row, down = _place(np.arctan2(x, np.hypot(y, z)), self._trims)
        column, across = _place(np.arctan2(y, z), self._heels)
        near, far = (
            self._table[each, column] * (1 - across) + self._table[each, column + 1] * across
            for each in (row, row + 1)
        )
        return np.asarray(near + (far - near) * down)


def _place(values: Floats, grid: Floats) -> tuple[np.ndarray, Floats]:
    place = np.interp(values, grid, np.arange(len(grid), dtype=np.int64))
    index = np.minimum(place.astype(np.int64), len(grid) - 2)
    return index, (place - index)[:, None]
