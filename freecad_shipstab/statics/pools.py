"""Water inside her that does not stand level with the sea. Angles in radians.

It is taken from her buoyancy like any flood water, so the one solver floats her. Each cut finds the
water's own level, and gives the solver the waterplane that acts. If that level follows a share k of the
sea's rise, the surface a with its middle at c takes k·a from the waterplane's area, and i + k·a·c² from its
inertia: k is 1 for a space that is open to the sea, and 0 for one that is closed off.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from freecad_shipstab.errors import ConvergenceError
from freecad_shipstab.geometry.body import Body
from freecad_shipstab.geometry.cut import INTEGRAL_COUNT, Cut
from freecad_shipstab.geometry.mesh import Booleans, Floats
from freecad_shipstab.geometry.planes import Planes, dot
from freecad_shipstab.statics.floating import BRACKET_STEPS, Afloat, clamped, inside_bracket
from freecad_shipstab.translation import tr
from freecad_shipstab.units import GRAVITY

# The standard atmosphere, 101.325 kPa, in tonnes of force on a square metre.
ATMOSPHERE = 101.325 / GRAVITY
# A level is found when Newton's next step is this share of the ship's size. It is applied to first order.
TOLERANCE = 2e-6


@dataclass(frozen=True, eq=False)
class Pool:
    """One body of water with one surface, in all the flooded spaces that name it.

    It has a `volume`, less whatever would stand above its `edge`, a point in the ship frame.
    Without a volume it is open to the sea from below, and holds up the air that filled those spaces.
    """

    volume: float | None = None
    edge: tuple[float, float, float] | None = None


class Basin:
    """A pool in its spaces, which are a body weighted by their permeabilities."""

    def __init__(self, pool: Pool, body: Body, density: float) -> None:
        self.pool, self.body, self._head = pool, body, ATMOSPHERE / density
        # Rising heels, and at each the middle of the surface, about which it turns.
        self._known = np.empty(0), np.empty((0, 3))

    def water(self, sea: Planes) -> tuple[Cut, Floats, Booleans]:
        """Under its own surface; the share of the sea's rise that this follows; where it is spilling."""
        body, pool, still = self.body, self.pool, np.zeros(len(sea))
        if pool.volume is not None and pool.volume >= body.volume * (1 - 1e-12):
            cut, follows = body.cut(sea.at(body.reach(sea.normal)[1] + TOLERANCE * body.size)), still
        else:
            cut, follows = self._levelled(sea)
        if pool.edge is None:
            return cut, follows, still > 0
        edge = sea.normal @ (np.array(pool.edge) - body.origin)
        brim = np.maximum(edge, sea.offset)
        if not (spills := brim < cut.planes.offset).any():
            return cut, follows, spills
        cut.integrals[spills] = body.cut(sea.at(brim)[spills]).integrals
        is_drowned = sea.offset > edge
        surface = sea.at(np.where(spills, brim, cut.planes.offset))
        return Cut(surface, cut.integrals), 1.0 * (spills & is_drowned), spills & ~is_drowned

    def _levelled(self, sea: Planes) -> tuple[Cut, Floats]:
        body, rows = self.body, np.arange(len(sea), dtype=np.int64)
        low, high = body.reach(sea.normal)
        if self.pool.volume is None:
            # The air is never thinner than outside, so the water stands no higher than the sea.
            low, high = np.minimum(low, sea.offset), np.minimum(high, sea.offset)
        offset = clamped(self._guess(sea, low, high), low, high)
        integrals, levels, follows = np.empty((len(sea), INTEGRAL_COUNT)), offset.copy(), np.zeros(len(sea))
        for step in range(BRACKET_STEPS):
            cut = body.cut(sea[rows].at(offset))
            missing, rate, follows[rows] = self._missing(cut, sea.offset[rows])
            rise = missing / np.where(rate > 0, rate, np.nan)
            is_near = np.abs(rise) < TOLERANCE * body.size
            done = is_near | (np.abs(missing) < 1e-12 * body.volume) | (high - low < 1e-12 * body.size)
            last = np.where(is_near, rise, 0.0)
            integrals[rows], levels[rows] = cut.integrals, offset + last
            integrals[rows, 0] += (film := last * cut.area)
            integrals[rows, 1:4] += film[:, None] * cut.flotation
            if done.all():
                found = Cut(sea.at(levels), integrals)
                self._remember(found)
                return found, follows
            low, high = np.where(missing > 0, offset, low), np.where(missing > 0, high, offset)
            offset = inside_bracket(offset + rise, low, high, step)[~done]
            rows, low, high = rows[~done], low[~done], high[~done]
        raise ConvergenceError(tr("The flood water found no level. Check that each space is a closed body."))

    def _missing(self, cut: Cut, sea: Floats) -> tuple[Floats, Floats, Floats]:
        """The volume that is wanting, how fast a rise of the level makes it up, and k."""
        if self.pool.volume is not None:
            return self.pool.volume - cut.volume, cut.area, np.zeros(len(sea))
        # Boyle's law, with pressures as heads of water.
        pressure = self._head + sea - cut.planes.offset
        air = self.body.volume * self._head / pressure
        rate = cut.area + air / pressure
        return self.body.volume - air - cut.volume, rate, air / pressure / rate

    def _guess(self, sea: Planes, low: Floats, high: Floats) -> Floats:
        heels, pivots = self._known
        if not len(heels):
            return low + (high - low) * (self.pool.volume or self.body.volume / 4) / self.body.volume
        return dot(np.column_stack([np.interp(sea.heel, heels, axis) for axis in pivots.T]), sea.normal)

    def _remember(self, cut: Cut) -> None:
        (heels, known), wet = self._known, cut.area > 0
        heels, first = np.unique(np.concatenate([cut.planes.heel[wet], heels]), return_index=True)
        self._known = heels, np.vstack([cut.planes.from_level(cut.flotation)[wet], known])[first]


@dataclass(frozen=True, eq=False)
class PooledBody(Body):
    """A body less the water in its basins."""

    basins: Sequence[Basin] = field(default=())

    @cached_property
    def volume(self) -> float:
        """Upright, with the sea just over her."""
        top = max(part.mesh.bounds[1, 2] for part in self.parts) + 1e-9 * self.size
        return float(self.cut(self.local(Planes.through([0.0, 0.0, top]))).volume[0])

    @cached_property
    def coarse(self) -> Body | None:
        rough = Body(self.parts, self.origin, self.size).coarse
        return rough and PooledBody(rough.parts, self.origin, self.size, self.basins)

    def cut(self, planes: Planes, with_extent: bool = False) -> Cut:
        whole = super().cut(planes, with_extent)
        for basin in self.basins:
            water, follows, _ = basin.water(planes)
            whole.integrals[:, :4] -= water.integrals[:, :4]
            whole.integrals[:, 5:] -= follows[:, None] * water.integrals[:, 5:]
            whole.integrals[:, 8:] -= (1 - follows[:, None]) * water.inertia
        return whole

    def vouched(self, afloat: Afloat, volume: float) -> Afloat:
        """What the solver found, with the slope of GZ put right for water that runs out as she heels.

        Air that is pressed harder at a large heel may no longer carry her. Such rows become NaN.
        """
        spills = any(basin.pool.edge is not None for basin in self.basins)
        # With a waterplane of her own, she is carried.
        rows = np.flatnonzero(np.isfinite(afloat.trim) & (spills | (afloat.radii[:, :2] <= 0).any(axis=1)))
        if not len(rows):
            return afloat
        part, slack, lost = afloat[rows], afloat.slack.copy(), np.zeros(len(afloat.heel))
        sea = self.local(part.planes)
        cut, outflow = self.cut(sea), np.zeros((len(rows), 2, 2))
        for basin in self.basins:
            if basin.pool.edge is not None:
                water, _, runs = basin.water(sea)
                arm = water.flotation - cut.flotation
                swing = water.flotation - sea.to_level(np.array(basin.pool.edge) - self.origin)
                outflow += (runs * water.area / volume)[:, None, None] * arm[:, :2, None] * swing[:, None, :2]
        slack[rows, 1] += (part.lever_slope - _slope(part, outflow)) / np.cos(part.trim)
        lost[rows[np.abs(cut.volume / volume - 1) > 1e-4]] = np.nan
        return replace(afloat, trim=afloat.trim + lost, offset=afloat.offset + lost, slack=slack)


def _slope(afloat: Afloat, outflow: Floats) -> Floats:
    """As `Afloat.lever_slope`, where the matrix of radii is no longer symmetric."""
    along, across, up = afloat.planes.to_level(afloat.gravity - afloat.buoyancy).T
    radii = (afloat.radii - afloat.slack)[:, [[0, 2], [2, 1]]] - outflow
    sin, cos = np.sin(afloat.trim), np.cos(afloat.trim)
    stiffness = np.where(afloat.free_trim & (radii[:, 0, 0] > up), radii[:, 0, 0] - up, np.inf)
    turn = (sin * across - cos * radii[:, 0, 1]) / stiffness
    return cos * (radii[:, 1, 1] - up) + sin * along + radii[:, 1, 0] * turn
