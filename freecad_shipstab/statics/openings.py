"""The points that must stay out of the water: openings, and a deck edge that is typed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.polylines import length_of, points_along
from freecad_shipstab.statics.checks import finite, of_type, require_one_of
from freecad_shipstab.statics.deck_readings import Reading, inferred_edge, knuckles, without_ranges
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

Point = tuple[float, float, float]

RIM_STEPS = 100


class Closure(StrEnum):
    """Saved in documents by value."""

    UNPROTECTED = "unprotected"  # floods as soon as it dips, and so ends the GZ curve
    WEATHERTIGHT = "weathertight"  # may dip as she rolls, but must not lie under water

    @property
    def label(self) -> str:
        return tr("unprotected") if self is Closure.UNPROTECTED else tr("weathertight")


@dataclass(frozen=True)
class Opening:
    """`point` is its lowest and outermost one, in the ship frame.

    `leads_to` names the space that floods through it, if that is known.
    """

    name: str
    point: Point
    kind: Closure = Closure.UNPROTECTED
    leads_to: str = ""

    def __post_init__(self) -> None:
        of_type(str, self.name, "name")
        of_type(str, self.leads_to or "", "leads_to")
        object.__setattr__(self, "point", checked_point(self.point, self.name))
        require_one_of(self.kind, Closure)
        object.__setattr__(self, "kind", Closure(self.kind))

    @property
    def points(self) -> Floats:
        """(n, 3). A plane of water reaches one of these before any other part of it."""
        return np.array([self.point])

    def outline(self) -> Floats:
        """Points (n, 3) close enough together for a wave."""
        return self.points

    def moved(self, move: Callable[[Floats], Floats]) -> Opening:
        return replace(self, point=tuple(move(np.array([self.point]))[0].tolist()))

    def on_both_sides(self) -> tuple[Opening, ...]:
        """Port, then starboard. One on the centre plane stays single."""
        x, y, z = self.point
        if not y:
            return (self,)
        return (
            replace(self, name=tr("{name}, port").format(name=self.name), point=(x, abs(y), z)),
            replace(self, name=tr("{name}, starboard").format(name=self.name), point=(x, -abs(y), z)),
        )


@dataclass(frozen=True)
class Rim(Opening):
    """The edge of a dry well, all of which floods it. `rings` are closed polylines (n, 3)."""

    rings: tuple[Floats, ...] = field(default=(), compare=False, repr=False)

    @property
    def points(self) -> Floats:
        return np.vstack([ring[:-1] for ring in self.rings])

    def outline(self) -> Floats:
        found = [self.points]
        for ring in self.rings:
            found.append(points_along(ring, np.linspace(0.0, length_of(ring), RIM_STEPS)))
        return np.vstack(found)

    def moved(self, move: Callable[[Floats], Floats]) -> Opening:
        return replace(self, point=super().moved(move).point, rings=tuple(map(move, self.rings)))


@dataclass(frozen=True)
class Gunwale(Rim):
    """The rim of a hull that is an open boat as a whole."""


@dataclass(frozen=True, eq=False)
class DeckEdge:
    """What the user says of the deck edge.

    `lines` take the place of the inferred edge; without them, `reading` says how it is inferred.
    `omitted` holds the ranges of x in which either does not count.
    """

    lines: tuple[Floats, ...] = ()
    reading: Reading = Reading.LOWEST
    omitted: tuple[tuple[float, float], ...] = ()

    def __post_init__(self) -> None:
        name = tr("Deck edge")
        lines = tuple(
            np.array([checked_point(point, name) for point in line]) for line in self.lines if len(line)
        )
        object.__setattr__(self, "lines", lines)
        require_one_of(self.reading, Reading)
        object.__setattr__(self, "reading", Reading(self.reading))
        object.__setattr__(self, "omitted", tuple(sorted(map(_checked_range, self.omitted))))


def _checked_range(ends: Sequence[float]) -> tuple[float, float]:
    name = tr("An omitted range of the deck edge")
    if isinstance(ends, str) or not hasattr(ends, "__len__") or len(ends) != 2:
        raise InputError(tr("{name} needs two values of x, its ends.").format(name=name))
    aft, forward = sorted(finite(each, name) for each in ends)
    if aft == forward:
        raise InputError(tr("{name} has both ends at x = {x:g} m.").format(name=name, x=aft))
    return aft, forward


def unprotected_openings(ship: Ship) -> list[Opening]:
    return [each for each in ship.outfit.all(Opening) if each.kind is Closure.UNPROTECTED]


def points_of(openings: Sequence[Opening]) -> Floats:
    return np.vstack([np.empty((0, 3)), *(each.points for each in openings)])


def names_of(openings: Sequence[Opening]) -> list[str]:
    """One for each of their points."""
    return [name for each in openings for name in [each.name] * len(each.points)]


def deck_edge_input(ship: Ship) -> DeckEdge:
    return ship.outfit.one(DeckEdge, tr("Deck edge")) or DeckEdge()


def deck_edge_of(ship: Ship, given: DeckEdge | None = None) -> tuple[Floats, ...]:
    """Polylines (n, 3): as entered, or else as inferred. `given` overrules the ship's."""
    given = given or deck_edge_input(ship)
    lines = given.lines or (*inferred_edge(ship, given.reading).lines, *knuckles(ship, given.reading))
    return without_ranges(lines, given.omitted)


def checked_point(point: Point, name: str) -> Point:
    if isinstance(point, str) or not hasattr(point, "__len__") or len(point) != 3:
        raise InputError(tr("{name}: a point needs x, y and z.").format(name=name))
    x, y, z = (finite(value, f"{name}: {axis}") for value, axis in zip(point, "xyz", strict=True))
    return x, y, z
