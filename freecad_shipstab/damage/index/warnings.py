"""What must be said with an index: what blocks its verdict, doubts about the data, and its assumptions."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from freecad_shipstab.damage.conditions import is_upright
from freecad_shipstab.damage.flooding import overlap_blockers
from freecad_shipstab.damage.generating.coverage import uncovered_hull
from freecad_shipstab.damage.generating.credited import uncredited_notes
from freecad_shipstab.damage.generating.extents import length_and_draft
from freecad_shipstab.damage.index.drafts import Drafts, Initial, Passengers, Upright
from freecad_shipstab.damage.index.factors import SHORTEST_CARGO_SHIP, Zones
from freecad_shipstab.damage.index.survival import LONGEST_EQUALISING, Cause, Flooder, Survival
from freecad_shipstab.damage.permeability import DRAFTS, UNDER_RULE, permeability_at
from freecad_shipstab.damage.subdivision.bulkheads import (
    SAME_DRAFT,
    deeper_drafts,
    low_bulkhead_notes,
    subdivision_of,
)
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.messages import Message, blocking, note, warning
from freecad_shipstab.statics.bulwark_buoyancy import bulwark_blockers
from freecad_shipstab.statics.hull_top import hull_top_notes
from freecad_shipstab.statics.openings import Opening
from freecad_shipstab.statics.rims import (
    divided_well_blockers,
    dry_wells,
    walled_deck_blockers,
    without_rim_warnings,
)
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.spaces.checks import space_warnings
from freecad_shipstab.statics.spaces.compartment import Compartment
from freecad_shipstab.statics.spaces.kinds import PERMEABILITIES, SpaceKind
from freecad_shipstab.statics.windage.checks import windage_warnings
from freecad_shipstab.statics.wording import and_more
from freecad_shipstab.translation import later

SAME_GM = 1e-4  # m
NAMED = 6


def least_gm(initials: Sequence[Initial], draft: float) -> float:
    """For which the index holds: straight lines between the three drafts."""
    rising = initials[::-1]
    return float(np.interp(draft, [each.draft for each in rising], [each.gm for each in rising]))


def is_under_rule(space: Compartment) -> bool:
    """Whether an entered permeability is less than that of regulation 7-3 at any draft."""
    pairs = zip(DRAFTS, PERMEABILITIES[space.use], strict=True)
    return any(permeability_at(space, key) < rule - 1e-9 for key, rule in pairs)


def of_solutions(damages: Sequence[tuple[str, Sequence[Survival | None]]]) -> Iterator[str]:
    known = [(name, [each for each in survivals if each is not None]) for name, survivals in damages]
    yield from _naming(
        warning,
        "index.not-solved",
        later("No floating position was found for {names}. They count with s = 0, so A may be too low."),
        [name for name, survivals in known if any(each.cause is Cause.UNSOLVED for each in survivals)],
    )
    yield from _naming(
        warning,
        "index.flooding-above-water",
        later("In {names}, a space floods through an opening that ends above water, yet is taken as open."),
        [name for name, survivals in known if any(each.is_spread_doubtful for each in survivals)],
    )


def of_ship(ship: Ship, zones: Zones) -> Iterator[str]:
    yield from (*uncovered_hull(ship), *bulwark_blockers(ship))
    yield from overlap_blockers(ship, ship.outfit.all(Compartment))
    yield from (*walled_deck_blockers(ship), *hull_top_notes(ship))
    if dry_wells(ship.hull):
        meshes = (space.buoyant_mesh_in(ship) for space in ship.outfit.all(Compartment))
        yield from dict.fromkeys(text for mesh in meshes for text in divided_well_blockers(ship, [mesh]))
    if not subdivision_of(ship).bulkheads:
        text = later("The ship has no subdivision, so its zones were inferred from its spaces: {count}.")
        yield note("index.zones-inferred", text, count=zones.count)
    yield from (*low_bulkhead_notes(ship), *uncredited_notes(ship))
    if not ship.outfit.all(Opening):
        text = later("The ship has no openings, so none ends a range or makes s zero, and A may be too high.")
        yield note("openings.none", text)
    yield from _naming(
        warning,
        UNDER_RULE,
        later(
            "The entered permeability of {names} is under that of regulation 7-3. The verdict holds only if "
            "that is approved. Otherwise take the permeability by kind."
        ),
        [space.title for space in ship.outfit.all(Compartment) if is_under_rule(space)],
    )
    yield from space_warnings(ship)
    # Some damage puts every part of the ship under water.
    sunk = Planes.through(ship.hull.mesh.bounds[1] + 1.0)
    yield from without_rim_warnings(ship.warnings_at(sunk), with_gunwale=True)


def of_drafts(
    ship: Ship, given: Drafts, initials: Sequence[Initial], conditions: Sequence[Upright]
) -> Iterator[str]:
    deepest, _, light = initials
    yield from deeper_drafts(ship, deepest.draft)
    yield from (text for each in conditions for text in each.notes)
    if given.light is None and subdivision_of(ship).light_draft is None:
        text = later("The light service draft is not entered, and is taken as that of {name}.")
        yield note("index.light-draft-inferred", text, name=min(conditions, key=lambda each: each.draft).name)
    if not conditions:
        text = later("No loading condition was chosen, so none is checked against the drafts and the GM.")
        yield note("index.no-conditions", text)
    if given.light_trim is None and not conditions:
        text = later("The service trim at the light draft is not entered, and is taken as level.")
        yield note("index.light-trim-assumed", text)
    yield from _naming(
        blocking,
        "index.gm-not-covered",
        later("The index does not hold for {names}: GM is less than it was calculated with."),
        [each.name for each in conditions if each.gm < least_gm(initials, each.draft) - SAME_GM],
    )
    yield from _naming(
        blocking,
        "index.list-not-covered",
        later("The index does not hold for {names}: it starts from upright, and the ship lists or lolls."),
        [each.name for each in conditions if not is_upright(each.heel)],
    )
    middle, half = (deepest.draft + light.draft) / 2, (deepest.draft - light.draft) / 2
    yield from _naming(
        blocking,
        "index.draft-not-covered",
        later("The index does not hold for {names}: the draft is not between dl and ds."),
        [each.name for each in conditions if abs(each.draft - middle) > half + SAME_DRAFT],
    )


def of_rules(flooder: Flooder, passengers: Passengers | None) -> Iterator[str]:
    ship = flooder.ship
    if passengers is None and length_and_draft(ship)[0] < SHORTEST_CARGO_SHIP:
        text = later("The rule gives no R for a cargo ship under 80 m. The R shown extends its formula.")
        yield blocking("scope.outside", text)
    text = later(
        "Assumed: no escape hatches or controls of watertight doors are immersed, and no damaged pipe or "
        "duct spreads water, other than the internal openings. Each would make s zero."
    )
    yield note("index.closures-assumed", text)
    text = later(
        "The verdict does not cover regulation II-1/12: neither the place of the collision bulkhead nor "
        "flooding of all that lies forward of it. Check these separately."
    )
    yield note("index.collision-bulkhead-not-checked", text)
    if flooder.has_ducts and (time := flooder.equalising_time) is not None:
        text = later("The ducts are credited, since the entered equalising time is within 10 minutes.")
        slow = later("The ducts take more than 10 minutes, so the state before equalising is final too.")
        yield note("index.equalising-entered", slow if time > LONGEST_EQUALISING else text)
    if passengers is None:
        if flooder.has_ducts:
            text = later("The limit of 30° in intermediate stages is from the Register's V/2.5 only.")
            yield note("index.source", text)
        return
    if passengers.escapes_entered:
        text = later("As entered, all escape hatches and evacuation routes are among the openings.")
        yield note("index.escapes-entered", text)
    if passengers.craft_moment is None:
        text = later("Enter Moment of survival craft, or 0 if there are none. A is found without it.")
        yield blocking("index.craft-moment-assumed", text)
    text = later("s_mom takes the displacement at each draft, from the Register's V/2.5 only.")
    yield note("index.source", text)
    if any(space.use is SpaceKind.RO_RO for space in ship.outfit.all(Compartment)):
        text = later("0.20 m and 20° for damaged ro-ro spaces are from the Register's V/2.5 only.")
        yield note("index.source", text)
    if passengers.is_special:
        yield note("index.source", later("R of a special purpose ship is from the Register's V/3.4.3 only."))
    yield from windage_warnings(ship, flooder.initials[0].loading)


def _naming(make: Callable[..., Message], code: str, template: str, names: Sequence[str]) -> Iterator[str]:
    if names:
        yield make(code, template, names=and_more(names, NAMED))
