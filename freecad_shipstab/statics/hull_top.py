"""Whether a hull has a weathertight deck or is an open boat, whose gunwale is a downflooding edge.

Ships and open boats alike are drawn without a deck, and the repair adds one to both. Nor does a model
tell whether a boat's well has scuppers. Either doubt gives a second reading, in which a PASS must hold too.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.open_top import open_top_borders
from freecad_shipstab.hull.well_readings import drained_on_a_guess, without_drains
from freecad_shipstab.messages import Message, Status, blocking, note
from freecad_shipstab.statics.deck_readings import Reading, inferred_edge
from freecad_shipstab.statics.keeping import kept
from freecad_shipstab.statics.openings import Gunwale
from freecad_shipstab.statics.ship import HullTop, Ship
from freecad_shipstab.translation import later, tr

SHORTEST_DECKED = 24.0  # m: the load line convention begins here, and presumes a freeboard deck


def has_added_deck(hull: Hull) -> bool:
    return bool((hull.face_kinds == FaceKind.DECK).any())


def is_top_undecided(ship: Ship) -> bool:
    """A table of offsets ends at the sheer by convention, so there only a boat's size raises the doubt."""
    is_conventional = ship.hull.is_lofted and ship.particulars.length >= SHORTEST_DECKED
    return ship.hull_top is HullTop.AUTOMATIC and has_added_deck(ship.hull) and not is_conventional


def as_open_boat(ship: Ship) -> Ship:
    return replace(ship, hull=without_drains(ship.hull, _entered_draft(ship)), hull_top=HullTop.OPEN)


def undecided_wells(ship: Ship) -> list[int]:
    """The numbers of those that may not drain. A ship has freeing ports by the load line rules."""
    is_boat = ship.particulars.length < SHORTEST_DECKED
    return drained_on_a_guess(ship.hull, _entered_draft(ship)) if is_boat else []


def has_second_reading(ship: Ship) -> bool:
    return is_top_undecided(ship) or bool(undecided_wells(ship))


def second_reading(ship: Ship) -> Ship:
    """As an open boat if it may be one, and otherwise with its undecided wells dry."""
    if is_top_undecided(ship):
        return as_open_boat(ship)
    return replace(ship, hull=without_drains(ship.hull, _entered_draft(ship)))


def second_reading_label(ship: Ship) -> str:
    """In English."""
    return later("as an open boat") if is_top_undecided(ship) else later("with wells that do not drain")


def _entered_draft(ship: Ship) -> float | None:
    return None if "design_draft" in ship.particulars.proposed else ship.particulars.design_draft


def gunwale_of(ship: Ship) -> Gunwale:
    """The border of the added deck, or the deck edge of a hull that came closed."""
    if not (rings := kept(ship.hull, "gunwale", lambda: open_top_borders(ship.hull))):
        rings = tuple(np.vstack([line, line[-2::-1]]) for line in inferred_edge(ship, Reading.MODELLED).lines)
    if not rings:
        raise InputError(tr("The hull has no deck edge to take as a gunwale. Change Hull top (--hull-top)."))
    corners = np.vstack(rings)
    x, y, z = (corners / ship.hull.mesh.size).round(6).T
    return Gunwale(tr("Gunwale"), tuple(corners[np.lexsort([-y, x, z])[0]]), rings=rings)


def hull_top_notes(ship: Ship) -> tuple[Message, ...]:
    """The reading in force, unless the hull came with its own deck and nothing was entered."""
    if ship.hull_top is HullTop.OPEN:
        text = later("The hull is an open boat, as entered. Its gunwale is a downflooding edge.")
        return (note("hull-top.open", text),)
    if not has_added_deck(ship.hull):
        text = later(
            "Hull top (--hull-top) is weathertight, which changes nothing: no deck was added to this hull, "
            "and it does not cover a well."
        )
        return (note("hull-top.unused", text),) * (ship.hull_top is HullTop.WEATHERTIGHT)
    if ship.hull_top is HullTop.WEATHERTIGHT:
        text = later("The deck that was added to close the hull is weathertight, as entered.")
        return (note("hull-top.weathertight", text),)
    if is_top_undecided(ship):
        text = later(
            "The hull was drawn without a deck. Until Hull top (--hull-top) is set to weathertight or open, "
            "a PASS or a limit must also hold for an open boat, whose gunwale is a downflooding edge."
        )
        return (note("hull-top.undecided", text),)
    text = later(
        "The offsets end at the sheer, where a weathertight deck is assumed. If the vessel has none, set "
        "Hull top (--hull-top) to open."
    )
    return (note("hull-top.assumed", text),)


def undecided_well_notes(ship: Ship) -> tuple[Message, ...]:
    """For a limit, which is the stricter of the two readings."""
    text = later(
        "Until well {number} is listed under Open wells (--open-wells) or Dry wells (--dry-wells), "
        "a limit must hold both if it drains and if it does not."
    )
    return tuple(note("well.both-ways", text, number=number) for number in undecided_wells(ship))


def second_reading_blockers(ship: Ship, first: Status, second: Status) -> tuple[Message, ...]:
    """From the verdicts of the two readings."""
    if first.failed or second in (first, Status.PASS):
        return ()
    if is_top_undecided(ship):
        text = later(
            "The verdict depends on the deck that was added to close the hull: as an open boat, the vessel "
            "does not pass. Set Hull top (--hull-top) to weathertight if it has a deck, or to open if it has "
            "none."
        )
        return (blocking("hull-top.decides", text),)
    text = later(
        "The verdict depends on whether well {number} drains: with its rim as a downflooding edge, the "
        "vessel does not pass. List it under Open wells (--open-wells) if it has scuppers or freeing ports, "
        "or under Dry wells (--dry-wells) if it has none."
    )
    return tuple(blocking("well.decides", text, number=number) for number in undecided_wells(ship))
