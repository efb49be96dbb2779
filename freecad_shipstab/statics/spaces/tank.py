"""A closed space that holds a liquid or a cargo."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.body import Body
from freecad_shipstab.geometry.cut import Cut
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.statics.checks import positive, wrong_type
from freecad_shipstab.statics.floating import sunk
from freecad_shipstab.statics.ship import GREATEST_DENSITY
from freecad_shipstab.statics.spaces.grain_fittings import GrainFittings
from freecad_shipstab.translation import tr


class Contents(StrEnum):
    """Saved in documents by value."""

    BALLAST = "ballast"
    FUEL = "fuel"
    OIL = "oil"
    FRESH_WATER = "fresh-water"
    LIQUID_CARGO = "liquid-cargo"
    OTHER_LIQUID = "other-liquid"
    DRY_CARGO = "dry-cargo"


LEVELS_SEARCHED = 65
# What a voyage uses up.
CONSUMABLES = (Contents.FUEL, Contents.OIL, Contents.FRESH_WATER)


@dataclass(frozen=True, eq=False)
class Filled:
    """k fillings of a tank, net of its structure and in the ship frame."""

    surface: Planes
    volume: Floats
    centre: Floats  # (k, 3)
    area: Floats  # of the free surface
    inertia: Floats  # of the free surface, (k, 3): for trim, for heel, and mixed


@dataclass(frozen=True, eq=False)
class Tank:
    """`deduction` is the share of the moulded volume that structure takes, spread evenly."""

    name: str
    mesh: Mesh
    contents: Contents = Contents.BALLAST
    density: float = 1.025
    deduction: float = 0.0
    grain: GrainFittings = field(default_factory=GrainFittings)

    @cached_property
    def body(self) -> Body:
        return Body.of(self.mesh)

    @property
    def capacity(self) -> float:
        return self.body.volume * (1 - self.deduction)

    @property
    def is_liquid(self) -> bool:
        return self.contents is not Contents.DRY_CARGO

    @property
    def bottom(self) -> float:
        """The z from which levels are measured."""
        return float(self.mesh.bounds[0, 2])

    @property
    def height(self) -> float:
        return float(np.ptp(self.mesh.bounds[:, 2]))

    @cached_property
    def greatest_inertia(self) -> float:
        """Of the free surface for heel, at the worst level upright."""
        return self._maximum_inertia(1)

    @cached_property
    def maximum_longitudinal_inertia(self) -> float:
        return self._maximum_inertia(0)

    def _maximum_inertia(self, axis: int) -> float:
        levels = np.linspace(0.0, self.height, LEVELS_SEARCHED)
        for _ in range(3):
            inertia = self.at_level(levels).inertia[:, axis]
            near = np.clip(inertia.argmax() + np.array([-1, 1], dtype=np.int64), 0, LEVELS_SEARCHED - 1)
            levels = np.linspace(levels[near[0]], levels[near[1]], LEVELS_SEARCHED)
        return float(inertia.max())

    def under(self, surface: Planes) -> Filled:
        return self._filled(self.body.cut(self.body.local(surface)))

    def at_level(self, levels: ArrayLike) -> Filled:
        """Upright and on an even keel."""
        heights = self.bottom + np.atleast_1d(np.asarray(levels, dtype=float))
        return self.under(Planes(np.zeros(len(heights)), np.zeros(len(heights)), heights))

    def holding(self, volumes: ArrayLike, heel: ArrayLike = 0.0, trim: ArrayLike = 0.0) -> Filled:
        """Angles in radians, broadcast against the volumes."""
        planes = Planes.through(np.zeros((np.broadcast(volumes, heel, trim).size, 3)), heel, trim)
        shares = np.clip(np.broadcast_to(np.asarray(volumes) / self.capacity, len(planes)), 1e-12, 1 - 1e-12)
        low, high = self.body.reach(planes.normal)
        return self._filled(
            sunk(self.body, shares * self.body.volume, planes.at(low + shares * (high - low)))
        )

    def _filled(self, cut: Cut) -> Filled:
        body, net = self.body, 1 - self.deduction
        is_empty = cut.volume <= 1e-11 * body.volume
        centre = (
            body.origin + cut.planes.from_level(cut.moment) / np.where(is_empty, 1.0, cut.volume)[:, None]
        )
        lowest = self.mesh.vertices[self.mesh.vertices[:, 2] <= self.bottom + 1e-9 * body.size].mean(axis=0)
        centre[is_empty] = lowest
        return Filled(body.placed(cut.planes), net * cut.volume, centre, net * cut.area, net * cut.inertia)


def require_tank(value: object) -> None:
    if not isinstance(value, Tank):
        advice = tr("Take one from tanks_of(ship). A Compartment with contents becomes one in fit_out.")
        raise InputError(f"{wrong_type(value, 'tank', Tank)} {advice}")


def contents_density(value: object, name: str) -> float:
    density = positive(value, name)
    if density > GREATEST_DENSITY:
        message = tr("The density of the contents is in t/m³, such as 0.85, not {value:g}.")
        raise InputError(message.format(value=density))
    return density
