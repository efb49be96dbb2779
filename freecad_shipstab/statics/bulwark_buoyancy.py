"""The ship without the buoyancy of a bulwark that is modelled as part of its hull."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.body import Body
from freecad_shipstab.geometry.mesh import Floats, Mesh, joined
from freecad_shipstab.geometry.polylines import crossings
from freecad_shipstab.geometry.slicing import clipped
from freecad_shipstab.hull.bulwarks import bulwark_of
from freecad_shipstab.messages import Message, blocking
from freecad_shipstab.statics.deck_readings import TWEEN_DECK, Reading, inferred_edge
from freecad_shipstab.statics.keeping import kept
from freecad_shipstab.statics.openings import deck_edge_input
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import later

THIN_BULWARK = 0.005  # of the beam: the buoyancy of a thinner one changes GZ by millimetres
SLABS = 40  # along the hull, within each of which the deck edge is taken as straight


def has_buoyant_bulwark(ship: Ship) -> bool:
    """Whether the hull has a solid bulwark or is closed at the rail, unless it is to be taken as modelled."""
    return deck_edge_input(ship).reading is not Reading.MODELLED and bool(_slabs(ship))


def bulwark_blockers(ship: Ship) -> tuple[Message, ...]:
    """For a damaged ship, whose spaces may reach into the bulwark, so that it cannot simply be deducted."""
    text = later(
        "The hull seems to include a bulwark, whose buoyancy would overstate the residual GZ. End the hull "
        "at the deck, or take the deck edge as modelled if that part of the hull is watertight."
    )
    return (blocking("bulwark.buoyant", text),) * has_buoyant_bulwark(ship)


def without_bulwark(ship: Ship) -> Ship:
    """The intact ship, whose `body` alone lacks the bulwark."""
    found = replace(ship)
    vars(found)["body"] = kept(ship.hull, ("without bulwark", ship.particulars), lambda: _body(ship))
    return found


class _Slab(NamedTuple):
    """A length of one side, whose deck edge is at z = `deck` + `slope` x.

    The hull is closed at a rail `rise` above it, or has a solid bulwark outboard of |y| = `inner`, or both.
    """

    side: float
    aft: float
    forward: float
    deck: float
    slope: float
    rise: float
    inner: float | None


def _slabs(ship: Ship) -> tuple[_Slab, ...]:
    return kept(ship.hull, ("bulwark slabs", ship.particulars), lambda: tuple(_found_slabs(ship)))


def _found_slabs(ship: Ship) -> Iterator[_Slab]:
    """The rise is taken for each slab, since a forecastle may stand where the rest has only a rail."""
    edge, wall = inferred_edge(ship, Reading.LOWEST), bulwark_of(ship.hull)
    thickness = wall.thickness if wall and wall.thickness > THIN_BULWARK * ship.particulars.beam else 0.0
    if not edge.lowered_by and not thickness:
        return
    modelled, along = inferred_edge(ship, Reading.MODELLED).lines, np.vstack(edge.lines)[:, 0]
    ends = np.linspace(along.min(), along.max(), SLABS + 1).tolist()
    for side, (aft, forward) in product((1.0, -1.0), pairwise(ends)):
        # Inside its ends, so that a step of the deck at one of them does not count.
        places = aft + (forward - aft) * np.array([0.02, 0.98])
        found = [_edge_at(lines, x, side) for lines in (edge.lines, modelled) for x in places]
        if len(points := np.array([each for each in found if each is not None])) < len(found):
            continue
        first, second = points[:2]
        rises = points[2:, 2] - points[:2, 2]
        rise = float(rises[rises < TWEEN_DECK].max(initial=0.0))
        slope = (second[2] - first[2]) / (second[0] - first[0])
        inner = min(side * first[1], side * second[1]) - 2 * thickness if thickness else None
        if rise or thickness:
            yield _Slab(side, aft, forward, first[2] - slope * first[0], slope, rise, inner)


def _body(ship: Ship) -> Body:
    parts = [part for side in (1.0, -1.0) for part in _parts(ship, side) if part is not None]
    return ship.hull.body.plus(joined(parts), -1.0) if parts else ship.hull.body


def _parts(ship: Ship, side: float) -> Iterator[Mesh | None]:
    """Of one half of the hull: all up to the rail, and above that a strip along the side."""
    bottom = min(line[:, 2].min() for line in inferred_edge(ship, Reading.LOWEST).lines)
    half = _within(ship.hull.mesh, ((0, -side, 0), 0.0), ((0, 0, -1), -bottom))
    for _, aft, forward, deck, slope, rise, inner in (each for each in _slabs(ship) if each.side == side):
        slab = _within(half, ((-1, 0, 0), -aft), ((1, 0, 0), forward), ((slope, 0, -1), -deck))
        if rise:
            yield _within(slab, ((-slope, 0, 1), deck + rise))
        if inner is not None:
            yield _within(slab, ((slope, 0, -1), -deck - rise), ((0, -side, 0), -inner))


def _edge_at(lines: tuple[Floats, ...], x: float, side: float) -> Floats | None:
    """The outermost point of the deck edge at this x, on this side."""
    points = np.vstack([crossings(line, line[:, 0] - x, 0.0) for line in lines])
    return points[np.lexsort([points[:, 2], -(side * points[:, 1]).round(6)])[0]] if len(points) else None


def _within(mesh: Mesh | None, *limits: tuple[tuple[float, float, float], float]) -> Mesh | None:
    """The part where each `normal · point ≤ offset`."""
    for normal, offset in limits:
        size = float(np.linalg.norm(normal))
        mesh = mesh and clipped(mesh, np.array(normal, float) / size, offset / size)
    return mesh
