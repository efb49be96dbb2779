"""Water surfaces as seen from a body that is heeled about its x axis, then trimmed."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers


@dataclass(frozen=True, eq=False)
class Planes:
    """The k planes `normal · point = offset`, with the water on the lower side.

    Angles are in radians. Positive heel lifts +y and positive trim lifts +x; trim stays under a right angle.
    """

    heel: Floats
    trim: Floats
    offset: Floats

    @classmethod
    def through(cls, point: ArrayLike, heel: ArrayLike = 0.0, trim: ArrayLike = 0.0) -> Planes:
        """Planes through `point`, (3,) or (k, 3). The arguments are broadcast against each other."""
        points = np.atleast_2d(np.asarray(point, dtype=float))
        zero = np.zeros(np.broadcast(points[:, 0], heel, trim).shape)
        tilted = cls(zero + np.asarray(heel, float), zero + np.asarray(trim, float), zero)
        return tilted.at(dot(tilted.normal, points))

    def __len__(self) -> int:
        return len(self.offset)

    def __getitem__(self, rows: Integers | Booleans | slice) -> Planes:
        found = Planes(self.heel[rows], self.trim[rows], self.offset[rows])
        if "axes" in vars(self):
            vars(found)["axes"] = self.axes[rows]
        return found

    def at(self, offset: Floats) -> Planes:
        found = Planes(self.heel, self.trim, offset)
        # Solvers move the same planes many times, and the axes cost as much as a small cut.
        vars(found)["axes"] = self.axes
        return found

    @cached_property
    def axes(self) -> Floats:
        """The level unit vectors along and across the body, then the upward normal: (k, 3 axes, 3)."""
        sin_heel, cos_heel = np.sin(self.heel), np.cos(self.heel)
        sin_trim, cos_trim = np.sin(self.trim), np.cos(self.trim)
        rows = [
            [cos_trim, -sin_trim * sin_heel, -sin_trim * cos_heel],
            [np.zeros(sin_heel.shape), cos_heel, -sin_heel],
            [sin_trim, cos_trim * sin_heel, cos_trim * cos_heel],
        ]
        return np.array(rows).transpose(2, 0, 1)

    @property
    def normal(self) -> Floats:
        return self.axes[:, 2]

    def to_level(self, vectors: Floats) -> Floats:
        """Components along, across and up of one vector, or of one for each plane: (k, 3)."""
        return dot(self.axes, vectors[..., None, :])

    def from_level(self, components: Floats) -> Floats:
        return (self.axes * components[:, :, None]).sum(axis=1)

    def height_at(self, x: ArrayLike, y: ArrayLike = 0.0) -> Floats:
        """The z at which each plane passes over (x, y)."""
        normal = self.normal
        return (self.offset - normal[:, 0] * np.asarray(x) - normal[:, 1] * np.asarray(y)) / normal[:, 2]


def dot(first: Floats, second: Floats) -> Floats:
    """Dot products along the last axis."""
    return np.einsum("...i,...i->...", first, second)
