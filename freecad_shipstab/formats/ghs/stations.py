"""Where to cut a body so that straight lines between its sections keep its volume."""

from __future__ import annotations

from functools import cache
from itertools import pairwise

import numpy as np

from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.geometry.slicing import clipped, section_areas

MOST_STATIONS = 255
CLOSEST = 0.0102  # feet: GHS wants more than 0.01 between sections, also once they are rounded
_EVEN_SPACES = 24  # GHS needs sections along a parallel body too, for trim
_MOST_STEPS = 60
_INSET = 3e-5  # of the length: an end is cut this far in, so that a flat end is whole though not quite plane


class Stations:
    """Stations on a closed mesh in feet. `volumes` are the whole ship's under each plane of `water`."""

    def __init__(self, mesh: Mesh, water: Planes, volumes: Floats) -> None:
        self.mesh, self.water, self.volumes = mesh, water, volumes
        self.aft, self.fore = mesh.bounds[:, 0].tolist()
        self._volumes_aft_of = cache(_VolumeCurves(mesh, water).at)
        self._areas = cache(lambda x: section_areas(mesh, self.cut_at(x), water))
        self._error = cache(self._measured_error)
        self.places = [self.aft, self.fore]
        for step in _steps(mesh):
            self._add(step - 0.5001 * CLOSEST)
            self._add(step + 0.5001 * CLOSEST)
        for x in np.linspace(self.aft, self.fore, _EVEN_SPACES + 1).tolist():
            self._add(x)

    def cut_at(self, x: float) -> float:
        inset = min(CLOSEST / 2, _INSET * (self.fore - self.aft))
        return min(max(x, self.aft + inset), self.fore - inset)

    def refine(self, tolerance: float) -> None:
        """Halve the worst spaces until all errors add up to this share of the volume, or none can be."""
        while len(self.places) < MOST_STATIONS:
            errors = np.array([self._error(*space) for space in pairwise(self.places)])
            errors[np.diff(self.places) < 2.001 * CLOSEST] = 0.0
            totals = errors.sum(axis=0)
            if totals.max() <= tolerance:
                return
            worst = int(errors[:, totals.argmax()].argmax())
            self.places.insert(worst + 1, (self.places[worst] + self.places[worst + 1]) / 2)

    def _add(self, x: float) -> None:
        if self.aft < x < self.fore and min(abs(x - other) for other in self.places) >= CLOSEST:
            self.places = sorted([*self.places, x])

    def _measured_error(self, aft: float, fore: float) -> Floats:
        """Of the trapezoidal rule, in each half of the space so that a bulge cannot hide behind a hollow."""
        first, last = self._areas(aft), self._areas(fore)
        ruled = np.array([3 * first + last, first + 3 * last]) * (fore - aft) / 8
        exact = np.diff([self._volumes_aft_of(x) for x in (aft, (aft + fore) / 2, fore)], axis=0)
        return np.abs(ruled - exact).sum(axis=0) / self.volumes


def _steps(mesh: Mesh) -> list[float]:
    """The places of flat faces across the body, the largest first."""
    corners = mesh.triangles
    corners = corners[np.ptp(corners[:, :, 0], axis=1) < CLOSEST / 10]
    areas = np.abs(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])[:, 0]) / 2
    x = corners[:, :, 0].mean(axis=1)
    _, first, group = np.unique(np.round(x / CLOSEST), return_index=True, return_inverse=True)
    totals = np.bincount(group, areas, len(first))
    largest = np.argsort(-totals)[:_MOST_STEPS]
    notable = totals[largest] > 1e-3 * np.prod(np.ptp(mesh.bounds, axis=0)[1:])
    return x[first[largest[notable]]].tolist()


class _VolumeCurves:
    """The volume aft of any x and under each plane: the flux of (0, y, 0), as none crosses a station."""

    def __init__(self, mesh: Mesh, water: Planes) -> None:
        wet = (
            clipped(mesh, normal, offset) for normal, offset in zip(water.normal, water.offset, strict=True)
        )
        parts = [np.empty((0, 3, 3)) if part is None else part.triangles for part in wet]
        corners = np.vstack(parts)
        self.count, self.plane = (
            len(parts),
            np.repeat(np.arange(len(parts), dtype=np.int64), [len(part) for part in parts]),
        )
        self.areas = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])[:, 1] / 2
        order = np.argsort(corners[:, :, 0], axis=1)
        self.x, self.y = (np.take_along_axis(corners[:, :, axis], order, axis=1).T.copy() for axis in (0, 1))
        self.fluxes = self.areas * self.y.mean(axis=0)

    def at(self, station: float) -> Floats:
        behind = self.x[1] < station
        cut = np.flatnonzero((self.x[0] < station) & (station <= self.x[2]))
        # The station cuts one tip off a triangle: the fore tip if the middle corner is behind it.
        x, y = (np.where(behind[cut], values[::-1, cut], values[:, cut]) for values in (self.x, self.y))
        shares = (station - x[0]) / (x[1:] - x[0])
        tips = self.areas[cut] * shares.prod(axis=0) * (y[0] + (shares * (y[1:] - y[0])).sum(axis=0) / 3)
        whole = np.bincount(self.plane, self.fluxes * behind, self.count).astype(float)
        np.add.at(whole, self.plane[cut], np.where(behind[cut], -tips, tips))
        return whole
