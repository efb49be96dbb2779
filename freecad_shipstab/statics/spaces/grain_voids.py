"""The voids over the grain in a filled hold, and their shift, by the Grain Code, B/1 to B/3.

Each section is ruled into upright strips. A void moves along the deck towards the high side until a girder,
a coaming or a division stops it, and what that cannot hold passes under it (B/2.8 and 2.9).
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Booleans, Floats, Mesh
from freecad_shipstab.geometry.segments import slice_segments
from freecad_shipstab.statics.checks import finite
from freecad_shipstab.statics.spaces.grain_fittings import Division, Hatchway
from freecad_shipstab.statics.spaces.tank import Tank
from freecad_shipstab.translation import tr

# Table B 1-1: Vd1 in metres, by the distance from the hatchway to the boundary of the hold.
DISTANCES = np.arange(1.0, 17.0) / 2
STANDARD_DEPTHS = (
    np.array([570, 530, 500, 480, 450, 440, 430, 430, 430, 430, 450, 470, 490, 520, 550, 590], float) / 1e3
)
LEAST_VOID_DEPTH, HATCHWAY_VOID = 0.1, 0.15
TRIMMED_SHIFT, UNTRIMMED_SHIFT, REPOSE = np.radians([15.0, 25.0, 30.0])
# A void lies under every boundary that is flatter than this. Wing tanks are often built at just 30°.
CEILING_SLOPE = np.radians(30.0 - 0.01)
DIVISION_IMMERSION = 0.6  # B/2.8: a division reaches this far under the shifted surface
SIGNS = np.array([1.0, -1.0])  # the grain moves to starboard, then to port
STRIPS, STATIONS = 400, 12  # across the hold, and along each portion of it
TOUCHING = 1e-3  # metres
# Of a triangle, 0 to 2, and the same raised, 3 to 5.
_PRISM = np.array(
    [[0, 2, 1], [3, 4, 5], [0, 1, 4], [0, 4, 3], [1, 2, 5], [1, 5, 4], [2, 0, 3], [2, 3, 5]], dtype=np.int64
)


@dataclass(frozen=True, eq=False)
class Void:
    """Net of structure. `depths` are the minimum and maximum Vd, if any deck is outside the hatchways."""

    volume: float
    moments: Floats
    depths: tuple[float, float] | None = None


class Section(NamedTuple):
    """Strips from starboard to port. `slant` is the height of a void 1 m thick, or 0 where none forms."""

    x: float
    length: float
    edges: Floats
    floor: Floats
    ceiling: Floats
    slant: Floats

    @property
    def y(self) -> Floats:
        return (self.edges[:-1] + self.edges[1:]) / 2

    def within(self, hatchway: Hatchway) -> Booleans:
        return (self.y > hatchway.starboard) & (self.y < hatchway.port)


class Pattern(NamedTuple):
    """The voids of a section before the shift. `girders` are the y and the lower edge of each."""

    depths: Floats
    shift: float
    girders: tuple[tuple[float, float], ...] = ()


def average_void_depth(distance: float, girder_depth: float) -> float:
    """Vd = Vd1 + 0.75 (d - 600) mm, and at least 100 mm (B/1.1.1). Beyond 8 m, Vd1 grows by 80 mm a metre."""
    standard = np.interp(distance, DISTANCES, STANDARD_DEPTHS) + 0.08 * max(distance - DISTANCES[-1], 0.0)
    return max(float(standard) + 0.75 * (girder_depth - 0.6), LEAST_VOID_DEPTH)


def void_of(hold: Tank, depth: float | None = None) -> Void | None:
    """From the hold's hatchways, or else from one entered Vd. None without either."""
    if hold.grain.hatchways:
        return _void_by_the_code(hold)
    return None if depth is None else _uniform_void(hold, depth)


@lru_cache(maxsize=64)
def ceilings_of(hold: Tank) -> tuple[Floats, Floats]:
    """The triangles (n, 3, 3) that a void lies under, and their areas."""
    vectors = area_vectors(hold.mesh.vertices, hold.mesh.faces)
    areas = np.linalg.norm(vectors, axis=1)
    is_ceiling = vectors[:, 2] > areas * np.cos(CEILING_SLOPE)
    return hold.mesh.triangles[is_ceiling], areas[is_ceiling]


@lru_cache(maxsize=64)
def _void_by_the_code(hold: Tank) -> Void:
    (aft, starboard, _), (forward, port, _) = hold.mesh.bounds
    for each in hold.grain.hatchways:
        if each.aft >= forward or each.forward <= aft or each.starboard >= port or each.port <= starboard:
            raise InputError(tr("A hatchway lies outside {name}. Check its limits.").format(name=hold.name))
    volume, moments, depths = 0.0, np.zeros(2), list[float]()
    for section in _sections(hold):
        patterns = _patterns(hold, section, depths)
        volume += section.length * max(float(each.depths @ np.diff(section.edges)) for each in patterns)
        shifts = [[_moment(section, each, sign, hold.grain.division) for sign in SIGNS] for each in patterns]
        moments += section.length * np.max(shifts, axis=0)
    net = 1 - hold.deduction
    return Void(net * volume, net * moments, (min(depths), max(depths)) if depths else None)


def _sections(hold: Tank) -> Iterator[Section]:
    """No station spans the end of a hatchway or a step in the hold."""
    grain, along, (aft, forward) = hold.grain, hold.mesh.triangles[:, :, 0], hold.mesh.bounds[:, 0]
    steps = [
        aft,
        forward,
        *along[np.ptp(along, axis=1) < 1e-7, 0],
        *(x for each in grain.hatchways for x in each[:2]),
    ]
    breaks = np.unique(np.clip(steps, aft, forward).round(6))
    cuts = np.unique([np.linspace(*portion, STATIONS + 1) for portion in pairwise(breaks)])
    places = (cuts[:-1] + cuts[1:]) / 2
    lines = [y for each in grain.hatchways for y in each[2:4]] + (
        [grain.division.y] if grain.division else []
    )
    station, segments = slice_segments(hold.mesh, 0, places)
    for index in np.unique(station):
        (y0, z0), (y1, z1) = segments[station == index][:, :, 1:].transpose(1, 2, 0)
        low, high, is_upright = y0.min(), y0.max(), np.abs(y1 - y0) < 1e-9
        # With an edge at every corner, the middle of a strip never falls between two segments.
        edges = np.unique(np.r_[np.linspace(low, high, STRIPS + 1), y0, np.clip(lines, low, high)].round(6))
        y = (edges[:-1, None] + edges[1:, None]) / 2
        crosses, slope = (y0 < y) != (y1 < y), (z1 - z0) / np.where(is_upright, 1.0, y1 - y0)
        if (crosses.sum(axis=1) > 2).any():
            message = tr("{name} has one deck above another. Model each tier as a hold, for its voids.")
            raise InputError(message.format(name=hold.name))
        if not len(y) or not crosses.any():
            continue
        z = z0 + slope * (y - y0)
        tops, bottom = np.where(crosses, z, -np.inf), min(z0.min(), z1.min())
        ceiling = np.maximum(tops.max(axis=1), bottom)
        floor = np.minimum(np.where(crosses, z, np.inf).min(axis=1), ceiling)
        tilt = np.abs(slope[tops.argmax(axis=1)])
        slant = np.where(tilt < np.tan(CEILING_SLOPE), np.hypot(1.0, tilt), 0.0)
        yield Section(places[index], cuts[index + 1] - cuts[index], edges, floor, ceiling, slant)


def _patterns(hold: Tank, section: Section, used: list[float]) -> list[Pattern]:
    """The readings of a section, of which the worse governs. Each Vd that it takes is added to `used`."""
    hatchways, x, y, room = hold.grain.hatchways, section.x, section.y, section.ceiling - section.floor
    hatchway = min(hatchways, key=lambda each: max(each.aft - x, x - each.forward))
    inside, beyond = section.within(hatchway), max(hatchway.aft - x, x - hatchway.forward)
    sides = hatchway.starboard - section.edges[0], section.edges[-1] - hatchway.port
    abreast = np.where(
        y < hatchway.starboard, *(average_void_depth(each, hatchway.girder_depth) for each in sides)
    )
    is_deck = (section.slant > 0) & (room > 0)
    if beyond < 0:
        used += np.unique(abreast[is_deck & ~inside]).tolist()
        depths = np.where(inside, HATCHWAY_VOID + hatchway.cover_void, abreast * section.slant)
        girders = tuple(
            (section.edges[at + 1], section.ceiling[at : at + 2].min() - hatchway.girder_depth)
            for at in np.flatnonzero(np.diff(inside))
        )
        return [Pattern(np.minimum(depths, room), TRIMMED_SHIFT, girders)]
    # B/2.8.1: the boundary is the bulkhead, or the midpoint between two hatchways.
    if x < hatchway.aft:
        others = [(hatchway.aft - each.forward) / 2 for each in hatchways if each.forward < x]
        distance = min([hatchway.aft - hold.mesh.bounds[0, 0], *others])
    else:
        others = [(each.aft - hatchway.forward) / 2 for each in hatchways if each.aft > x]
        distance = min([hold.mesh.bounds[1, 0] - hatchway.forward, *others])
    # A corner takes the deeper of the two voids beside it. Girders may stop at the hatchway, so none counts.
    end = average_void_depth(distance, hatchway.end_beam_depth)
    average = np.where(inside, end, np.maximum(end, abreast))
    used += np.unique(average[is_deck]).tolist()
    trimmed = Pattern(np.minimum(average * section.slant, room), TRIMMED_SHIFT)
    if hold.grain.trimmed_ends:
        return [trimmed]
    # B/1.1.3: the grain slopes away from the lower edge of the hatch end beam, in all directions.
    aside = np.maximum(hatchway.starboard - y, y - hatchway.port).clip(min=0.0)
    surface = section.ceiling.max() - hatchway.end_beam_depth - np.tan(REPOSE) * np.hypot(beyond, aside)
    return [trimmed, Pattern(np.clip(section.ceiling - surface, 0.0, room), UNTRIMMED_SHIFT)]


def _moment(section: Section, pattern: Pattern, sign: float, division: Division | None) -> float:
    """Per metre of length. A division counts where it reaches from the deck to 0.6 m under the grain."""
    depths = None
    if division and section.edges[0] < division.y < section.edges[-1]:
        at = int(np.abs(section.edges[1:-1] - division.y).argmin())
        divided = _shifted(section, pattern._replace(girders=(*pattern.girders, (division.y, -1e9))), sign)
        deck, floor = section.ceiling[at : at + 2], section.floor[at : at + 2].max()
        lowest = max((deck - divided[at : at + 2]).min() - DIVISION_IMMERSION, floor)
        if division.top >= deck.min() - TOUCHING and division.bottom <= lowest + TOUCHING:
            depths = divided
    if depths is None:
        depths = _shifted(section, pattern, sign)
    return sign * float((depths - pattern.depths) * np.diff(section.edges) @ section.y)


def _shifted(section: Section, pattern: Pattern, sign: float) -> Floats:
    """The depth of void in each strip. Heights are taken above a plane at the angle of the shift."""
    tilt, widths = sign * np.tan(pattern.shift), np.diff(section.edges)
    tops, room = section.ceiling + tilt * section.y, section.ceiling - section.floor
    lips = np.minimum(tops[:-1], tops[1:])
    for y, bottom in pattern.girders:
        at = np.abs(section.edges[1:-1] - y).argmin()
        lips[at] = min(lips[at], bottom + tilt * y)
    return _gathered(pattern.depths * widths, widths, tops, room, lips)


def _gathered(areas: Floats, widths: Floats, tops: Floats, room: Floats, lips: Floats) -> Floats:
    """The lowest lip parts the void, unless both sides are full to it. A side that is full spills over."""
    is_between = lips < np.minimum(
        np.maximum.accumulate(tops)[:-1], np.maximum.accumulate(tops[::-1])[-2::-1]
    )
    if is_between.any():
        at = int(np.where(is_between, lips, np.inf).argmin()) + 1
        spare = np.clip(tops - lips[at - 1], 0.0, room) * widths - areas
        if spare.sum() > 0:
            passing = max(-spare[:at].sum(), 0.0) - max(-spare[at:].sum(), 0.0)
            areas = areas.copy()
            if passing:
                full, entry = (slice(None, at), at) if passing > 0 else (slice(at, None), at - 1)
                areas[full] += spare[full]
                areas[entry] += abs(passing)
            first = _gathered(areas[:at], widths[:at], tops[:at], room[:at], lips[: at - 1])
            return np.concatenate(
                [first, _gathered(areas[at:], widths[at:], tops[at:], room[at:], lips[at:])]
            )
    # The area above a level is linear between the heights at which a strip begins or ends.
    heights, changes = np.concatenate([tops, tops - room]), np.concatenate([widths, -widths])
    order = np.argsort(-heights)
    above = np.concatenate(
        [
            [0.0],
            np.cumsum(np.cumsum(changes[order], dtype=float)[:-1] * -np.diff(heights[order]), dtype=float),
        ]
    )
    return np.clip(tops - np.interp(areas.sum(), above, heights[order]), 0.0, room)


@lru_cache(maxsize=64)
def _uniform_void(hold: Tank, depth: float) -> Void:
    """Nothing is known to stop this void, so it gathers at the high side.

    A hatch trunk would draw it inboard, though it stays trapped under the side deck; so it is also shifted
    under all the ceilings laid level, and the greater moment counts.
    """
    if finite(depth, tr("The void depth")) < LEAST_VOID_DEPTH:
        raise InputError(tr("The Grain Code takes no void depth under 0.1 m, such as {0:g} m.").format(depth))
    ceilings, areas = ceilings_of(hold)
    if not len(areas):
        return Void(0.0, np.zeros(2))
    volume = depth * float(areas.sum())
    if volume > hold.body.volume / 2:
        message = tr("A void {0:g} m deep would take more than half of {name}. Check the void depth.")
        raise InputError(message.format(depth, name=hold.name))
    start = np.average(ceilings[:, :, 1].mean(axis=1), weights=areas)
    level = Tank(hold.name, _prisms(ceilings, 2 * depth + float(np.ptp(ceilings[:, :, 1]))))
    moments = np.maximum(*((_void_moment(each, volume) - volume * start) * SIGNS for each in (hold, level)))
    return Void(volume * (1 - hold.deduction), moments * (1 - hold.deduction), (depth, depth))


def _void_moment(space: Tank, volume: float) -> Floats:
    """About the centre plane, of a moulded volume over each shifted surface."""
    whole = space.body.volume
    grain = space.holding((1 - volume / whole) * space.capacity, TRIMMED_SHIFT * SIGNS)
    return whole * space.body.centroid[1] - (whole - volume) * grain.centre[:, 1]


def _prisms(triangles: Floats, height: float) -> Mesh:
    """Upright, on the plan of each triangle."""
    feet = triangles * [1.0, 1.0, 0.0]
    corners = np.concatenate([feet, feet + np.array([0.0, 0.0, height])], axis=1)
    return Mesh(
        corners.reshape(-1, 3),
        (_PRISM + 6 * np.arange(len(feet), dtype=np.int64)[:, None, None]).reshape(-1, 3),
    )
