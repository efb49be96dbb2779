"""The planing bottom of a hull, measured from her mesh."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from freecad_shipstab.concept.planing.section import Section, section_at, underside
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.slicing import slice_loops
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

# In half-breadths. A step shows in both; the end of a skeg or a rail that crosses one does not.
BUTTOCKS = (0.1, 0.18)
SAMPLES = 1500
STATIONS = np.array([0.002, *np.arange(1, 19, dtype=np.int64) / 20])  # in lengths from the transom
QUARTER, MIDSHIPS = 5, 10  # among the stations


class Step(NamedTuple):
    """`place` is from the transom. The surface abaft it runs `flatter` by so many degrees."""

    place: float
    height: float
    flatter: float
    beam: float
    edge_depth: float  # from the chine down to the keel


@dataclass(frozen=True)
class Bottom:
    """`transom` is the x of its foot, and `length` runs from there to the end of the design waterline."""

    transom: float
    length: float
    places: tuple[float, ...]  # of the sections, from the transom
    sections: tuple[Section, ...]
    steps: tuple[Step, ...]

    @property
    def midships(self) -> Section:
        return self.sections[MIDSHIPS]

    @property
    def beam(self) -> float:
        return (self.sections[0].beam + self.midships.beam) / 2

    @property
    def deadrise(self) -> float:
        return (self.sections[0].deadrise + self.midships.deadrise) / 2

    @property
    def greatest_beam(self) -> float:
        return max(each.beam for each in self.sections[: MIDSHIPS + 3])

    @property
    def chine_slope(self) -> float:
        """To the keel over the after quarter, in degrees, rising forward."""
        aft, forward = (
            each.chine_height - each.keel_height for each in self.sections[: QUARTER + 1 : QUARTER]
        )
        return math.degrees(math.atan2(forward - aft, self.places[QUARTER] - self.places[0]))

    def chine_crossing(self, draft: float) -> float | None:
        """Where the chine last comes out of the water, from the transom."""
        heights = np.array([each.chine_height for each in self.sections])
        wet = np.flatnonzero(heights < draft)
        if not len(wet) or wet[-1] == len(heights) - 1:
            return None
        pair = slice(wet[-1], wet[-1] + 2)
        return float(np.interp(draft, heights[pair], self.places[pair]))

    def doubts(self) -> Iterator[str]:
        pair = (self.sections[0], self.midships)
        if not all(side.is_sharp for each in pair for side in each.sides):
            yield tr(
                "She has no hard chine amidships or at the transom, so her beam and deadrise are taken at "
                "the turn of the bilge. The planing methods are for hard chines."
            )
        if pair[0].beam < pair[1].beam / 2:
            yield tr("She has no wide transom, which the planing methods take for granted.")
        if any(abs(each.sides[0].deadrise - each.sides[1].deadrise) > 1 for each in pair):
            yield tr("Her two sides differ in deadrise. The mean is used.")
        tilt = (pair[0].keel_height - pair[1].keel_height) / self.places[MIDSHIPS]
        if not self.steps and abs(tilt) > math.radians(0.5):
            message = tr(
                "Her keel aft slopes {0:.1f}° to the baseline. The methods take it as straight, and the "
                "trim is the keel's."
            )
            yield message.format(abs(math.degrees(tilt)))


def measure_bottom(ship: Ship) -> Bottom:
    mesh = (ship.hull.bare or ship.hull).mesh
    waterline = slice_loops(mesh, [0, 0, 1], ship.particulars.design_draft)
    if not waterline:
        raise InputError(tr("The design waterline misses her hull. Correct the design draft."))
    aft, forward = (float(end(np.vstack(waterline)[:, 0])) for end in (np.min, np.max))
    middle = _single(section_at(mesh, (aft + forward) / 2))
    x = np.linspace(mesh.bounds[0, 0], forward, SAMPLES)
    inner, outer = (_buttock(mesh, middle.centre + share * middle.beam / 2, x) for share in BUTTOCKS)
    # A raked transom, and a platform above the water, end where the bottom begins.
    lying = (np.abs(np.diff(outer)) < x[1] - x[0]) & (outer[:-1] < ship.particulars.design_draft)
    transom = float(x[lying.argmax()])
    length = forward - transom
    places = STATIONS * length
    found = [section_at(mesh, transom + place) for place in places]
    _single(found[0])
    _single(found[MIDSHIPS])
    sections = tuple(each or middle for each in found)
    others = [place for place, _ in _drops(x, inner, middle.beam)]
    steps = tuple(
        _step(mesh, x, outer, place, height, transom)
        for place, height in _drops(x, outer, middle.beam)
        if 0.1 < (place - transom) / length < 0.8 and any(abs(place - own) < 0.02 * length for own in others)
    )
    return Bottom(transom, length, tuple(places.tolist()), sections, steps)


def _single(section: Section | None) -> Section:
    if section is None or not section.is_single:
        message = tr(
            "The planing methods are for one flat or V bottom, and she has a tunnel or several hulls. "
            "For one of her hulls, give its beam and its share of the mass to `shipstab planing`."
        )
        raise InputError(message)
    return section


def _buttock(mesh: Mesh, y: float, x: Floats) -> Floats:
    heights = [underside(loop[:, ::2], x) for loop in slice_loops(mesh, [0, 1, 0], y)]
    return np.min([*heights, np.full(len(x), mesh.bounds[1, 2])], axis=0)


def _drops(x: Floats, z: Floats, beam: float) -> Iterator[tuple[float, float]]:
    """The foot and the height of each steep face that looks aft."""
    steep = np.diff(z) < -(x[1] - x[0]) / 2
    for first, last in np.flatnonzero(np.diff(steep, prepend=False, append=False)).reshape(-1, 2):
        if z[first] - z[last] > beam / 250:
            yield float(x[last]), float(z[first] - z[last])


def _step(mesh: Mesh, x: Floats, z: Floats, place: float, height: float, transom: float) -> Step:
    span = place - transom
    ends = np.interp(place + span * np.array([-0.3, -0.1, 0.02, 0.12]), x, z)
    flatter = math.atan2(ends[0] - ends[1], 0.2 * span) - math.atan2(ends[2] - ends[3], 0.1 * span)
    edge = _single(section_at(mesh, place + 0.01 * span))
    return Step(span, height, math.degrees(flatter), edge.beam, edge.chine_height - edge.keel_height)
