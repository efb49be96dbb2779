"""The length of the compartment that, flooded, brings the water just to the margin line.

She then floats at a waterline that touches the margin line, and each slope has one such waterline.
So there are two unknowns, the slope and the length, and two equations, of buoyancy and of its moment.
A table of sections finds the shortest solution roughly, and exact integrals then settle it.
"""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from freecad_shipstab.damage.floodable.slabs import Slabs
from freecad_shipstab.errors import ConvergenceError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.geometry.slicing import section_areas
from freecad_shipstab.statics.keeping import kept
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

STATIONS, SLOPES_EACH_WAY = 120, 30
TOLERANCE = 1e-9  # of her displacement, and of that times her length
QUICK_STEPS = 10


class Floodable:
    """Of a ship that floats level at `draft`, under the `margin` points. Waterlines are z = height + slope·x.

    Without a `vcg`, B stays at its x, as in the rule's own method. With one, it lies plumb under G.
    """

    def __init__(self, ship: Ship, draft: float, margin: Floats, vcg: float | None = None) -> None:
        self.body, self.mesh, self.margin, self.vcg = ship.hull.body, ship.hull.mesh, margin, vcg
        self.slabs = kept(ship.hull, "slabs", lambda: Slabs(self.mesh))
        self.volume, self.moment, _ = self._hull_under(np.array([draft], float), np.zeros(1))[0]
        self.slopes = self._slopes()
        heights = self.heights(self.slopes)
        self.stations = np.linspace(self.mesh.bounds[0, 0], self.mesh.bounds[1, 0], STATIONS + 1)
        middles, water = (self.stations[1:] + self.stations[:-1]) / 2, _planes(heights, self.slopes)
        slices = (
            np.abs([section_areas(self.mesh, x, water) for x in middles]) * np.diff(self.stations)[:, None]
        )
        # From the stern to each station: (stations, volume and moment, slopes).
        self.sums = np.zeros((STATIONS + 1, 2, len(self.slopes)))
        self.sums[1:] = np.cumsum(np.stack([slices, slices * middles[:, None]], axis=1), axis=0, dtype=float)
        hull = self._hull_under(heights, self.slopes)
        self.sums *= hull[:, 0] / np.maximum(self.sums[-1, 0], 1e-300)
        self.spare, self.spare_moment = hull[:, 0] - self.volume, hull[:, 1] - self.moment
        if vcg is not None:
            self.spare_moment += (
                self.slopes * self.volume * (hull[:, 2] / np.maximum(hull[:, 0], 1e-300) - vcg)
            )

    def heights(self, slopes: Floats) -> Floats:
        return (self.margin[:, 2] - slopes[:, None] * self.margin[:, 0]).min(axis=1)

    def lengths(self, x: Floats, permeability: Floats) -> Floats:
        """A compartment may reach beyond her ends. Infinite where even her whole length may flood."""
        state = np.array([self._rough(*each) for each in zip(x, permeability, strict=True)]).reshape(-1, 2)
        rows = np.flatnonzero(np.isfinite(state[:, 1]))
        found = state[:, 1].copy()
        found[rows] = self._quick(x[rows], permeability[rows], state[rows]) if len(rows) else []
        for row in np.flatnonzero(np.isnan(found)):
            found[row] = self._sure(x[row : row + 1], permeability[row : row + 1], state[row, 0])
        return found

    def _hull_under(self, heights: Floats, slopes: Floats) -> Floats:
        cut = self.body.cut(self.body.local(_planes(heights, slopes)))
        moments = cut.planes.from_level(cut.moment) + cut.volume[:, None] * self.body.origin
        return np.column_stack([cut.volume, moments[:, ::2]])

    def _slopes(self) -> Floats:
        """Each way, up to one so steep that it has no buoyancy to spare."""
        length, _, depth = np.ptp(self.mesh.bounds, axis=0)
        trials, ends = depth / length * np.geomspace(1e-4, 1e2, 40), []
        for slopes in (-trials, trials):
            has_spare = self._hull_under(self.heights(slopes), slopes)[:, 0] > self.volume
            ends.append(slopes[min(np.flatnonzero(has_spare).max(initial=-1) + 1, len(slopes) - 1)])
        # Closer near level, since a light ship has buoyancy to spare even when she stands on end.
        aft, forward = (
            np.linspace(0, np.arcsinh(2 * end * length / depth), SLOPES_EACH_WAY + 1) for end in ends
        )
        return np.sinh(np.concatenate([aft[:0:-1], forward])) * depth / length / 2

    def _rough(self, x: float, permeability: float) -> tuple[float, float]:
        """The slope and the length, from the table."""
        halves = np.unique([0.0, *np.abs(self.stations - x)])
        places = np.interp(
            x + np.outer([-1, 1], halves), self.stations, np.arange(STATIONS + 1, dtype=np.int64)
        )
        index = np.minimum(places.astype(np.int64), STATIONS - 1)
        ends = self.sums[index] + (places - index)[..., None, None] * (
            self.sums[index + 1] - self.sums[index]
        )
        volumes, moments = permeability * (ends[1] - ends[0]).transpose(1, 2, 0)
        rows = list(zip(self.spare, volumes, moments, strict=True))
        lengths = np.array([np.interp(spare, volume, 2 * halves) for spare, volume, _ in rows])
        unbalanced = self.spare_moment - [np.interp(*row) for row in rows]
        # Where no length gives her displacement, a moment about any point but G would have false roots.
        unbalanced -= (self.spare - np.clip(self.spare, 0.0, volumes[:, -1])) * self.moment / self.volume
        steps = np.flatnonzero((unbalanced[:-1] > 0) != (unbalanced[1:] > 0))
        roots = steps + unbalanced[steps] / (unbalanced[steps] - unbalanced[steps + 1])
        slopes, found, left = (
            np.interp(roots, np.arange(len(lengths), dtype=np.int64), each)
            for each in (self.slopes, lengths, self.spare - volumes[:, -1])
        )
        found = np.where(left < 0, found, np.inf)
        return (slopes[found.argmin()], found.min()) if len(found) else (0.0, np.nan)

    def _errors(self, x: Floats, permeability: Floats, state: Floats) -> Floats:
        """The buoyancy and the moment that are left over, (k, 2), as shares."""
        slopes, halves = state[:, 0], np.maximum(state[:, 1], 0.0) / 2
        heights = self.heights(slopes)
        lost = permeability[:, None] * self.slabs.under(x - halves, x + halves, heights, slopes)
        volume, along, up = (self._hull_under(heights, slopes) - lost).T
        moment = along - volume * self.moment / self.volume
        moment += 0.0 if self.vcg is None else slopes * (up - volume * self.vcg)
        return np.column_stack([volume - self.volume, moment / self.body.size]) / self.volume

    def _quick(self, x: Floats, permeability: Floats, start: Floats) -> Floats:
        """Broyden's method on all at once. NaN where it does not settle near its start."""
        scale = np.array([np.ptp(self.slopes), self.body.size])
        state, errors = start.copy(), self._errors(x, permeability, start)
        nudged = [self._errors(x, permeability, start + 1e-6 * scale * unit) - errors for unit in np.eye(2)]
        rates = np.stack(nudged, axis=2) / 1e-6
        for _ in range(QUICK_STEPS):
            rows = np.flatnonzero((np.abs(errors).max(axis=1) > TOLERANCE) & (np.linalg.det(rates) != 0))
            if not len(rows):
                break
            step = np.clip(-np.linalg.solve(rates[rows], errors[rows, :, None]), -0.05, 0.05)
            state[rows] += step[..., 0] * scale
            new = self._errors(x[rows], permeability[rows], state[rows])
            missed = (new - errors[rows])[..., None] - rates[rows] @ step
            rates[rows] += missed * step.transpose(0, 2, 1) / (step**2).sum(axis=1, keepdims=True)
            errors[rows] = new
        is_settled = (np.abs(errors) <= TOLERANCE) & (np.abs(state - start) < 0.05 * scale)
        return np.where(is_settled.all(axis=1), state[:, 1], np.nan)

    def _sure(self, x: Floats, permeability: Floats, near: float) -> float:
        """One unknown at a time, each within a bracket."""
        from scipy.optimize import brentq

        longest = 2 * float(np.abs(self.stations - x).max())

        def errors(slope: float, length: float) -> Floats:
            return self._errors(x, permeability, np.array([[slope, length]]))[0]

        def length_at(slope: float) -> float:
            if errors(slope, 0.0)[0] <= 0 or errors(slope, longest)[0] >= 0:
                return longest if errors(slope, 0.0)[0] > 0 else 0.0
            return float(brentq(lambda length: errors(slope, length)[0], 0.0, longest))

        for reach in np.ptp(self.slopes) * np.array([0.02, 0.1, 1.0]):
            bracket = np.clip([near - reach, near + reach], self.slopes[0], self.slopes[-1])
            with suppress(ValueError):  # the moment has one sign at both ends
                if length := length_at(brentq(lambda slope: errors(slope, length_at(slope))[1], *bracket)):
                    return length if length < longest else np.inf
        message = tr(
            "The floodable length at x = {0:g} m of the ship frame did not settle. "
            "Check her KG and margin line."
        )
        raise ConvergenceError(message.format(x[0]))


def _planes(heights: Floats, slopes: Floats) -> Planes:
    return Planes.through(np.outer(heights, [0.0, 0.0, 1.0]), 0.0, -np.arctan(slopes))
