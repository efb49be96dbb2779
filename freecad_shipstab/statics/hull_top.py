"""Whether a hull has a weathertight deck or is an open boat, whose gunwale is a downflooding edge.

Ships and open boats alike are drawn without a deck, and the repair adds one to both.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.open_top import open_top_borders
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
    return replace(ship, hull_top=HullTop.OPEN)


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
    """The reading in force, unless the hull came with its own deck and that stands."""
    if ship.hull_top is HullTop.OPEN:
        text = later("The hull is an open boat, as entered. Its gunwale is a downflooding edge.")
        return (note("hull-top.open", text),)
    if not has_added_deck(ship.hull):
        return ()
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


def open_boat_blockers(decked: Status, open_: Status) -> tuple[Message, ...]:
    """From the verdicts of the two readings."""
    text = later(
        "The verdict depends on the deck that was added to close the hull: as an open boat, the vessel does "
        "not pass. Set Hull top (--hull-top) to weathertight if it has a deck, or to open if it has none."
    )
    return (blocking("hull-top.decides", text),) * (not decked.failed and open_ not in (decked, Status.PASS))
