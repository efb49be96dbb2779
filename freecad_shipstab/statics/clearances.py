"""How far the deck edge and the openings stand above the water, and the heels at which they reach it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from freecad_shipstab.errors import ConvergenceError
from freecad_shipstab.geometry.mesh import Floats, Integers
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.statics.lever_curve import SHORTEST_STEP
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.openings import Closure, Opening, Point, deck_edge_of, names_of, points_of
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

SIDES = {"starboard": 1.0, "port": -1.0}
# Degrees from the start, solved a batch at a time, since most points dip early.
SCANS = (np.arange(0.0, 41, 5), np.arange(40.0, 91, 5), np.arange(90.0, 181, 5))
TOLERANCE = 1e-8  # of her size
GREATEST_STEPS = 60
SHARES = np.linspace(0.0, 1.0, 65)  # of the way between two heels


@dataclass(frozen=True)
class Clearance:
    """Metres above the water, measured plumb; negative under it."""

    name: str
    point: Point
    height: float
    kind: Closure | None = None


@dataclass(frozen=True)
class Immersion:
    """The first point to dip. `heel` is in degrees from upright towards its side.

    If it `is_under` water where the search starts, `heel` is that start.
    """

    name: str
    point: Point
    heel: float
    is_under: bool = False


Immersions = dict[str, Immersion | None]  # by side; None where nothing dips


def heights_above(points: Floats, water: Planes) -> Floats:
    """Of n points over k planes: (k, n)."""
    return water.normal @ points.T - water.offset[:, None]


def deck_points(ship: Ship) -> Floats:
    return np.vstack([np.empty((0, 3)), *deck_edge_of(ship)])


def freeboard(ship: Ship, water: Planes) -> Clearance | None:
    """The lowest point of the deck edge over any of the planes; None if she has no deck edge."""
    return lowest_clearance(ship, tr("Deck edge"), deck_points(ship), water)


def lowest_clearance(ship: Ship, name: str, points: Floats, water: Planes) -> Clearance | None:
    """That of the lowest of these points (n, 3) over any of the planes; None if there are none."""
    if not len(points):
        return None
    heights = heights_above(points, water).min(axis=0)
    return Clearance(name, _point(points[_lowest(ship, points, heights)]), float(heights.min()))


def clearances(ship: Ship, water: Planes) -> tuple[Clearance, ...]:
    """Of every opening, the lowest first. Over several planes, each has its least."""
    openings = ship.outfit.all(Opening)
    points, found, start = points_of(openings), [], 0
    heights = heights_above(points, water).min(axis=0)
    for each in openings:
        if (count := len(each.points)) == 1:
            found.append(Clearance(each.name, each.point, float(heights[start]), each.kind))
        else:
            own = slice(start, start + count)
            point = _point(points[own][_lowest(ship, points[own], heights[own])])
            found.append(Clearance(each.name, point, float(heights[own].min()), each.kind))
        start += count
    return tuple(sorted(found, key=lambda each: each.height))


def flooding_angles(
    loaded: LoadedShip, start: float = 0.0, kinds: Collection[Closure] = (Closure.UNPROTECTED,)
) -> Immersions:
    """Heeling her each way from `start`, in degrees with starboard down: upright, or where she rests."""
    openings = [each for each in loaded.ship.outfit.all(Opening) if each.kind in kinds]
    return immersion_angles(loaded, points_of(openings), names_of(openings), start)


def deck_immersion_angles(loaded: LoadedShip, start: float = 0.0) -> Immersions:
    points = deck_points(loaded.ship)
    return immersion_angles(loaded, points, [tr("Deck edge")] * len(points), start)


def immersion_angles(
    loaded: LoadedShip, points: Floats, names: Sequence[str], start: float = 0.0
) -> Immersions:
    """For any points, such as those of a margin line. Not for a ship that sinks."""
    found: Immersions = dict.fromkeys(SIDES)
    if not len(points):
        return found
    for side, (water, is_under) in _first_contacts(loaded, points, start).items():
        index = _lowest(loaded.ship, points, heights_above(points, water)[0])
        heel = SIDES[side] * float(np.degrees(water.heel[0])) + 0.0
        found[side] = Immersion(names[index], _point(points[index]), heel, is_under)
    return found


def immersed_openings(ship: Ship, water: Planes) -> tuple[str, ...]:
    """The names of those under any of the planes, whatever their closure."""
    return tuple(each.name for each in clearances(ship, water) if each.height <= 0)


def opening_warnings(ship: Ship, water: Planes) -> tuple[str, ...]:
    """For the water in which she rests."""
    texts = {
        Closure.UNPROTECTED: tr("Where she rests, she floods through openings under water: {names}."),
        Closure.WEATHERTIGHT: tr(
            "Where she rests, openings that are only weathertight lie under water: {names}."
        ),
    }
    under = [each for each in clearances(ship, water) if each.height <= 0]
    names = {kind: "; ".join(each.name for each in under if each.kind is kind) for kind in texts}
    return tuple(text.format(names=names[kind]) for kind, text in texts.items() if names[kind])


def doubtful_steps(heels: Floats, heights: Floats) -> Integers:
    """The steps before the first wet heel within which a point may immerse and emerge again unseen.

    `heights` (k, n) are those of n points at k heels in order, in radians. Between two heels a height can sag
    under its chord by no more than the change of slope on either side allows.
    """
    count = int(np.append(~(heights.min(axis=1) > 0), True).argmax())
    steps = np.abs(np.diff(heels[: count + 2]))[:, None]
    if len(steps) < 2:
        return np.empty(0, dtype=np.intp)
    heights = heights[: count + 2]
    bends = np.nan_to_num(np.diff(np.diff(heights, axis=0) / steps, axis=0)).clip(min=0.0)
    bends = np.vstack([bends[:1], bends, bends[-1:]])
    sag, nearer = steps * np.maximum(bends[:-1], bends[1:]) / 2, np.minimum(heights[:-1], heights[1:])
    # One that is wet at the end of the step has been seen.
    is_doubtful = ((nearer > 0) & (nearer < sag)).any(axis=1) & (steps[:, 0] > np.radians(SHORTEST_STEP))
    return np.flatnonzero(is_doubtful[:count])


def _first_contacts(loaded: LoadedShip, points: Floats, start: float) -> dict[str, tuple[Planes, bool]]:
    contacts, brackets, tracks = {}, {}, {side: np.empty((0, 3)) for side in SIDES}
    for scan in SCANS if loaded.waterlines is None else SCANS[:1]:
        for side, water in zip(tuple(tracks), _scanned(loaded, start, scan, list(tracks)), strict=True):
            rows = _looked_into(loaded, points, np.vstack([tracks.pop(side)[:-1], _track(water)]))
            stops = np.flatnonzero(~(rows[:, 3] > 0))
            if not len(stops):
                tracks[side] = rows[:, :3]
            elif not stops[0] and np.isfinite(rows[0, 3]):
                contacts[side] = Planes(*rows[:1, :3].T), True
            elif np.isfinite(rows[stops[0], 3]):  # else the ship stands on end first, where its curve stops
                brackets[side] = rows[stops[0] - 1 : stops[0] + 1]
        if not tracks:
            break
    if brackets:
        water = _refined(loaded, points, *np.stack(list(brackets.values()), axis=1))
        contacts |= {side: (water[row : row + 1], False) for row, side in enumerate(brackets)}
    return contacts


def _track(water: Planes) -> Floats:
    return np.column_stack([water.heel, water.trim, water.offset])


def _looked_into(loaded: LoadedShip, points: Floats, track: Floats) -> Floats:
    """Rows of heel, trim, offset and minimum height, with each doubtful step halved until it is sure."""
    while True:
        heights = heights_above(points, Planes(*track.T))
        if not len(steps := doubtful_steps(track[:, 0], heights)):
            return np.column_stack([track, heights.min(axis=1)])
        guess = Planes(*((track[steps] + track[steps + 1]) / 2).T)
        track = np.insert(track, steps + 1, _track(loaded.afloat(guess.heel, guess).planes), axis=0)


def _scanned(loaded: LoadedShip, start: float, scan: Floats, sides: Sequence[str]) -> list[Planes]:
    """For each side, the waterlines in order from `start`."""
    if (known := loaded.waterlines) is None:
        water = loaded.afloat(np.radians([start + SIDES[side] * scan for side in sides]).ravel()).planes
        return [water[rows] for rows in np.arange(len(water), dtype=np.int64).reshape(len(sides), -1)]
    first = loaded.afloat(np.radians(start)).planes
    water = Planes(*np.vstack([_track(first), _track(known)]).T)
    beyond = [SIDES[side] * (water.heel - first.heel) for side in sides]
    return [water[np.append(0, each.argsort()[np.sort(each) > 1e-9])] for each in beyond]


def _refined(loaded: LoadedShip, points: Floats, dry: Floats, wet: Floats) -> Planes:
    """False position, by Anderson and Björck's rule, between rows of heel, trim, offset and least height."""
    old, new, done = dry, wet, np.zeros((len(dry), 1), dtype=bool)
    for step in range(GREATEST_STEPS):
        guess = new + (old - new) * new[:, 3:] / np.where(done, np.inf, new[:, 3:] - old[:, 3:])
        heels = guess[:, 0] if step else _likely_heels(loaded, points, dry[:, 0], wet[:, 0], guess[:, 0])
        water = loaded.afloat(heels, loaded.foretold(heels) or Planes(*guess[:, :3].T)).planes
        state = np.column_stack([water.heel, water.trim, water.offset, _least(points, water)])
        if np.isnan(state).any():
            break
        done |= np.abs(state[:, 3:]) < TOLERANCE * loaded.ship.body.size
        # The height jumps where she flips to another trim.
        done |= np.abs(new[:, :1] - old[:, :1]) < 1e-6
        if done.all():
            return water
        gain = 1 - state[:, 3] / np.where(new[:, 3], new[:, 3], np.inf)
        old[:, 3] *= np.where(gain > 0, gain, 0.5)
        old, new = np.where((state[:, 3:] > 0) != (new[:, 3:] > 0), new, old), state
    raise ConvergenceError(
        tr("The heel at which the water reaches her deck or an opening did not settle. Check LCG and KG.")
    )


def _likely_heels(loaded: LoadedShip, points: Floats, dry: Floats, wet: Floats, plain: Floats) -> Floats:
    """Where her curve foretells the contact between each dry and wet heel, or else the `plain` ones."""
    heels = dry[:, None] + (wet - dry)[:, None] * SHARES
    if (water := loaded.foretold(heels.ravel())) is None:
        return plain
    found = plain.copy()
    for row, heights in enumerate(_least(points, water).reshape(heels.shape)):
        if first := int((heights <= 0).argmax()):
            found[row] = np.interp(0.0, heights[[first, first - 1]], heels[row, [first, first - 1]])
    return found


def _least(points: Floats, water: Planes) -> Floats:
    return heights_above(points, water).min(axis=1)


def _lowest(ship: Ship, points: Floats, heights: Floats) -> int:
    """Of points that are equally low, that nearest to midships; then the aftmost, and then that to port."""
    lowest = np.flatnonzero(~(heights > heights.min() + 1e-9 * ship.particulars.length))
    x, y = points[lowest, :2].T
    return int(lowest[np.lexsort([-y, x, np.abs(x - ship.particulars.midships).round(9)])[0]])


def _point(row: Floats) -> Point:
    x, y, z = row.tolist()
    return x, y, z
