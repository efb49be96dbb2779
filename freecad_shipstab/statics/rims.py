"""The rims of dry wells as downflooding edges, and the ship once the sea is over them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from freecad_shipstab.geometry.mesh import Booleans, Floats, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.hull.bulwarks import bulwark_of
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.wells import Well, closed, outermost
from freecad_shipstab.messages import Message, Quantity, blocking, warning
from freecad_shipstab.quantities import Kind
from freecad_shipstab.statics.keeping import kept
from freecad_shipstab.statics.openings import Gunwale, Rim
from freecad_shipstab.statics.ship import FloodedSpace, Ship
from freecad_shipstab.translation import later, tr

if TYPE_CHECKING:
    from freecad_shipstab.statics.loaded_ship import LoadedShip

RIM_IMMERSED, GUNWALE_IMMERSED = "well.rim-immersed", "hull-top.gunwale-immersed"
TOUCHING = 1e-6  # of the hull's size: water that stands level with a rim does not run over it
SHEER = 0.5  # of a wall's height: a floor less far under its foot is the same deck
UPRIGHT = np.radians(0.5)
GRAZED = 0.02  # of a well's volume


def dry_wells(hull: Hull) -> list[Well]:
    """Those that have a rim, without any that lie within another."""
    if not hull.wells:
        return []
    return kept(hull, "dry wells", lambda: outermost(it for it in hull.wells if it.is_dry and len(it.rim)))


def unflooded_wells(ship: Ship) -> list[Well]:
    """The dry wells that `with_wells_flooded` has not filled."""
    return [well for well in dry_wells(ship.hull) if all(it.mesh is not well.space for it in ship.flooded)]


def rim_of(well: Well) -> Rim:
    name = tr("Rim of well {number}").format(number=well.number)
    return Rim(name, tuple(well.rim[0]), rings=well.lid.rim)


def is_immersed(well: Well, water: Planes) -> Booleans:
    """Whether any part of its rim is, under each plane."""
    return _covers(water, well.rim, well.mesh)


def _covers(water: Planes, points: Floats, hull: Mesh) -> Booleans:
    return (water.normal @ points.T).min(axis=1) < water.offset - TOUCHING * hull.size


def rim_warnings(ship: Ship, water: Planes) -> tuple[Message, ...]:
    """For figures that were found with the wells dry at all these planes."""
    found = []
    for well in unflooded_wells(ship):
        if len(heels := np.degrees(np.abs(water.heel[is_immersed(well, water)]))):
            template = later(
                "The rim of well {number} is immersed at a heel of {heel}. Figures with it immersed take "
                "the well as dry, and are not valid."
            )
            heel = Quantity(float(heels.min()), Kind.ANGLE, ".0f")
            found.append(warning(RIM_IMMERSED, template, number=well.number, heel=heel))
    for gunwale in ship.outfit.all(Gunwale):
        if len(heels := np.degrees(np.abs(water.heel[_covers(water, gunwale.points, ship.hull.mesh)]))):
            template = later(
                "The gunwale is immersed at a heel of {heel}. Figures with it immersed take the boat as "
                "dry, and are not valid."
            )
            heel = Quantity(float(heels.min()), Kind.ANGLE, ".0f")
            found.append(warning(GUNWALE_IMMERSED, template, heel=heel))
    return tuple(found)


def wet_floor_warnings(ship: Ship, water: Planes) -> tuple[Message, ...]:
    template = later(
        "With the ship upright, the sea stands above the floor of well {number}, which is taken as flooded. "
        "If it does not drain, the displacement is understated: list it under Dry wells (--dry-wells)."
    )
    level = water[np.flatnonzero(np.abs(water.heel) < UPRIGHT)]
    return tuple(warning("well.wet-floor", template, number=each.number) for each in _awash(ship, level))


def wet_floor_blockers(loaded: LoadedShip) -> tuple[Message, ...]:
    """Kept dry, such a well would give the intact ship another draft and a downflooding edge."""
    template = later(
        "The floor of well {number} lies under the waterline, so the verdict depends on whether the well "
        "drains. List it under Dry wells (--dry-wells) or Open wells (--open-wells)."
    )
    wells = _awash(loaded.ship, loaded.afloat(0.0).planes) if loaded.ship.hull.wells else ()
    return tuple(blocking("well.undecided", template, number=each.number) for each in wells)


def _awash(ship: Ship, water: Planes) -> Iterator[Well]:
    """The wells that are open to the sea on a guess, where that stands above the floor but under the rim."""
    for well in ship.hull.wells:
        if not (well.is_dry or well.is_chosen or well.basin.sealed):
            corners = well.space.vertices
            corners = corners[corners[:, 2] >= well.basin.floor]  # without any hold in it
            if (_covers(water, corners, well.mesh) & ~is_immersed(well, water)).any():
                yield well


def without_rim_warnings(messages: Iterable[str], with_gunwale: bool = False) -> tuple[str, ...]:
    """For a result whose curves end at the rim."""
    codes = (RIM_IMMERSED, GUNWALE_IMMERSED) if with_gunwale else (RIM_IMMERSED,)
    return tuple(each for each in messages if getattr(each, "code", "") not in codes)


def with_wells_open(ship: Ship, wells: Sequence[Well]) -> Ship:
    """With the hull as drawn there, for hydrostatic tables."""
    hull = ship.hull
    left = tuple(replace(it, is_dry=False) if any(map(it.overlaps, wells)) else it for it in hull.wells)
    opened = closed(hull.as_drawn, [each.number for each in left if each.is_dry])
    return replace(ship, hull=replace(opened, drawn=hull.as_drawn, wells=left, warnings=hull.warnings))


def with_wells_flooded(ship: Ship, wells: Sequence[Well]) -> Ship:
    """By lost buoyancy, so that the ship may sink."""
    spaces = (FloodedSpace(tr("Well {0}").format(each.number), each.space, 1.0) for each in wells)
    return replace(ship, flooded=(*ship.flooded, *spaces))


def swamped_blockers(ship: Ship, water: Planes) -> tuple[Message, ...]:
    """For a ship that comes to rest in this water with its wells taken as dry."""
    return tuple(_swamped(each) for each in unflooded_wells(ship) if is_immersed(each, water).any())


def flooding_blockers(ship: Ship) -> tuple[Message, ...]:
    """For the wells that the sea has filled, and those that the ship's flooded spaces reach into."""
    if not (ship.flooded and ship.hull.wells):
        return ()
    filled = (each for each in dry_wells(ship.hull) if each not in unflooded_wells(ship))
    return (*map(_swamped, filled), *divided_well_blockers(ship, [each.mesh for each in ship.flooded]))


def _swamped(well: Well) -> Message:
    template = later("The rim of well {number} is under water at equilibrium, so the well floods.")
    return blocking("well.swamped", template, number=well.number)


def divided_well_blockers(ship: Ship, spaces: Sequence[Mesh]) -> tuple[Message, ...]:
    """For spaces that flood together. Nothing in a well keeps their water to the part that they take."""
    from freecad_shipstab.geometry.solids import share_within

    def share(well: Well, space: Mesh) -> float:
        return (
            1.0 if space is well.space else kept(space, well.space, lambda: share_within(well.space, space))
        )

    template = later(
        "A flooded space takes only a part of well {number}, which has no bulkhead there to hold the water. "
        "Give the space limits that take all of the well or none, or model the bulkhead in the hull."
    )
    shares = {well.number: sum(share(well, each) for each in spaces) for well in dry_wells(ship.hull)}
    divided = (number for number, total in shares.items() if GRAZED < total < 1 - GRAZED)
    return tuple(blocking("well.divided", template, number=number) for number in divided)


def walled_deck_blockers(ship: Ship) -> tuple[Message, ...]:
    """A hold without a coaming in a deck with a bulwark has the shape of an open boat with side benches."""
    hull = ship.hull
    guessed = [each for each in dry_wells(hull) if not each.is_chosen]
    if not guessed or (wall := bulwark_of(hull.as_drawn)) is None or bulwark_of(hull) is not None:
        return ()
    template = later(
        "Well {number} is taken as dry up to its rim, but the wall above z = {foot} may be a bulwark with "
        "freeing ports. If that wall is watertight, list the well under Dry wells (--dry-wells). "
        "If not, end the hull at the deck."
    )
    foot = Quantity(wall.foot, Kind.LENGTH)
    stepped = (
        it
        for it in guessed
        if wall.foot - it.basin.floor > SHEER * wall.height and wall.foot < it.basin.level
    )
    return tuple(blocking("well.walled-deck", template, number=each.number, foot=foot) for each in stepped)
