"""What may be amiss with her openings and her deck edge."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.hull.bulwarks import bulwark_of
from freecad_shipstab.statics import wording
from freecad_shipstab.statics.bulwark_buoyancy import THIN_BULWARK
from freecad_shipstab.statics.freeboard_checks import implausible_freeboards
from freecad_shipstab.statics.hull_top import hull_top_notes
from freecad_shipstab.statics.load_lines import load_line_marks
from freecad_shipstab.statics.openings import DeckEdge, Opening, Point
from freecad_shipstab.statics.rims import walled_deck_blockers
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.spaces.compartment import Compartment
from freecad_shipstab.translation import tr

SLACK = 0.01  # of her length


def fitting_doubts(ship: Ship) -> tuple[str, ...]:
    """For any result that rests on them."""
    edges = (text for edge in ship.outfit.all(DeckEdge) for text in deck_edge_doubts(ship, edge))
    return (
        *opening_doubts(ship, ship.outfit.all(Opening)),
        *edges,
        *bulwark_doubts(ship),
        *walled_deck_blockers(ship),
        *hull_top_notes(ship),
        *_blind_ways(ship),
        *implausible_freeboards(load_line_marks(ship)),
    )


def _blind_ways(ship: Ship) -> list[str]:
    names = {space.title for space in ship.outfit.all(Compartment)}
    message = tr("{name} leads into {space!r}, which is not one of her spaces. Choose another.")
    blind = (each for each in ship.outfit.all(Opening) if each.leads_to and each.leads_to not in names)
    return [message.format(name=each.name, space=each.leads_to) for each in blind]


def opening_doubts(ship: Ship, openings: Iterable[Opening]) -> list[str]:
    """One that no ship could have is an error, since it would never dip."""
    (stern, starboard, _), (bow, port, top) = ship.hull.mesh.bounds
    doubts = []
    for each in openings:
        z = each.point[2]
        if z > top + port - starboard:
            message = tr("{0} lies {1} above the top of the hull. Check its z, and the unit of that.")
            doubts.append(message.format(each.name, wording.length(ship, z - top, ".1f")))
            if z > top + max(bow - stern, port - starboard):
                raise InputError(doubts[-1])
        if _is_outside(ship, each.point):
            doubts.append(tr("{0} lies outside the hull. Check its x and y.").format(each.name))
        elif z <= ship.particulars.design_draft:
            doubts.append(tr("{0} lies under the design waterline. Check its z.").format(each.name))
    return doubts


def deck_edge_doubts(ship: Ship, edge: DeckEdge) -> list[str]:
    points, doubts = np.vstack([np.empty((0, 3)), *edge.lines]), []
    if len(points) and not points[:, 1].min() < 0 < points[:, 1].max():
        doubts.append(tr("The typed deck edge is missing on one side, where freeboard will be overstated."))
    (stern, _, keel), (bow, _, top) = ship.hull.mesh.bounds
    if any(_is_outside(ship, each) or not keel <= each[2] <= top + SLACK * (bow - stern) for each in points):
        doubts.append(tr("A point of the typed deck edge lies off the hull. Check its x, y and z."))
    return doubts


def bulwark_doubts(ship: Ship) -> list[str]:
    """A bulwark keeps out no sea, but one that is part of the hull's surface counts as if it did."""
    wall, doubts = bulwark_of(ship.hull), []
    if wall and wall.thickness > THIN_BULWARK * ship.particulars.beam:
        message = tr(
            "The hull seems to include a bulwark, {0} high and {1} thick. It counts as buoyant, which "
            "overstates GZ once the deck is wet. Take it off the hull."
        )
        doubts.append(
            message.format(*(wording.length(ship, size, ".2f") for size in (wall.height, wall.thickness)))
        )
    return doubts


def _is_outside(ship: Ship, point: Point) -> bool:
    (stern, starboard, _), (bow, port, _) = ship.hull.mesh.bounds
    slack = SLACK * (bow - stern)
    return not (stern - slack <= point[0] <= bow + slack and starboard - slack <= point[1] <= port + slack)
