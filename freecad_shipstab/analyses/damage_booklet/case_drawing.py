"""A small profile, plan and section through the flooded spaces of a case, with her waterlines."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from freecad_shipstab.analyses.damage.watertight_plan import FLOODED, FLOODED_BEYOND, WATER
from freecad_shipstab.analyses.ship.sketches import largest_profile, waterline_series
from freecad_shipstab.analyses.tanks.plan_drawing import BEYOND, HULL
from freecad_shipstab.damage.case import DamageCase
from freecad_shipstab.damage.outcome import Outcome
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.geometry.polygons import signed_area
from freecad_shipstab.geometry.slicing import slice_loops
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.book.flow import WIDTH
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.report.drawing import Label, Page, Pen, Stroke
from freecad_shipstab.report.pages.area import Area
from freecad_shipstab.report.pages.placing import Placer
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.spaces.compartment import Compartment
from freecad_shipstab.translation import numeral, tr

# Millimetres: the most that the views may take, the gap about each, and the height of letters.
LONG, ACROSS, HIGH, GAP, LETTER = 108.0, 44.0, 34.0, 5.5, 1.8
PITCH, LEADER = 2.7, 3.0  # between the numbers of the waterlines, and from those to them
WATERLINE = Pen(WATER.layer, 0.25, WATER.colour)
LATER = replace(FLOODED, fill="#fbd77f")
ASIDE = 1e-3  # of a space's size: a cut through its very middle might run along a bulkhead


@dataclass(frozen=True)
class _View:
    """The cut at `place` on the axis `cut`. `factors` take the other two axes onto the paper."""

    cut: int
    place: float
    factors: Floats
    corner: tuple[float, float]
    bounds: Floats

    @property
    def axes(self) -> list[int]:
        return [axis for axis in range(3) if axis != self.cut]

    def placed(self, points: Floats) -> Floats:
        return points * self.factors - (self.bounds[:, self.axes] * self.factors).min(axis=0) + self.corner

    def loops(self, mesh: Mesh, place: float | None = None) -> list[Floats]:
        """The outer ones first."""
        found = slice_loops(mesh, np.eye(3)[self.cut], self.place if place is None else place)
        closed = [self.placed(np.vstack([loop, loop[:1]])[:, self.axes]) for loop in found]
        return sorted(closed, key=lambda loop: -abs(signed_area(loop)))


def case_drawing(ship: Ship, case: DamageCase, outcomes: Mapping[int, Outcome]) -> Page:
    """`outcomes` are by the numbers of their conditions."""
    hull, shown = ship.hull.mesh, Convention.of(ship)
    breached = {each.name for each in case.spaces}
    wet = {each.solved.name: each.solved.mesh for one in outcomes.values() for each in one.final.flooded}
    dry = [each.mesh_in(ship) for each in ship.outfit.all(Compartment) if each.title not in wet]
    x, y, z = _middle(max(wet.values(), key=lambda mesh: mesh.volume))
    length, beam, depth = np.ptp(hull.bounds, axis=0)
    small, large = min(LONG / length, HIGH / (beam + depth)), min(ACROSS / beam, HIGH / depth)
    height = max(small * (beam + depth) + 2 * GAP, large * depth + 2 * GAP) + 2.0
    left, right = GAP, WIDTH - 1.5 * GAP - (ACROSS + large * beam) / 2
    profile = _View(1, y, np.array([small, small]), (left, 2.0 + small * beam + GAP), hull.bounds)
    plan = _View(2, z, np.array([small, small]), (left, 2.0), hull.bounds)
    section = _View(0, x, np.array([-large, large]), (right, height - 1.5 * GAP - large * depth), hull.bounds)

    def at(name: str, kind: Kind, value: float) -> str:
        return f"{name} = {numeral(format(shown.shown(kind, value), 'z.1f'))} {shown.unit(kind)}"

    titles = (
        (tr("Profile at {0}, bow to the right").format(at("y", Kind.Y, y)), left, height - GAP + 1.5),
        (tr("Plan at {0}, port at the top").format(at("z", Kind.LENGTH, z)), left, 3.2 + small * beam),
        (
            tr("Section at {0}, from astern").format(at("x", Kind.X, x)),
            WIDTH - ACROSS - 2.5 * GAP,
            height - GAP + 1.5,
        ),
    )
    placer = Placer(Area(0.0, 0.0, WIDTH, height))
    placer.add(*(Label(*each, LETTER) for each in titles))
    outline = (profile.placed(np.vstack([loop, loop[:1]])[:, ::2]) for loop in largest_profile(hull)[1])
    strokes = [Stroke.of(HULL, loop) for loop in outline]
    for view in (profile, plan, section):
        strokes += [Stroke.of(BEYOND, loop) for mesh in dry for loop in view.loops(mesh)]
        strokes += _flooded(view, wet, breached)
        strokes += [Stroke.of(HULL, loop) for loop in view.loops(hull)]
    waters = {number: sea for number, each in outcomes.items() if (sea := each.final.water) is not None}
    for view in (profile, section):
        lines = {number: _waterline(view, hull, water, height) for number, water in waters.items()}
        lines = {number: ends for number, ends in lines.items() if len(ends)}
        strokes += [Stroke.of(WATERLINE, ends) for ends in lines.values()]
        strokes += _numbered(lines, placer, height)
    return Page("", WIDTH, height, strokes, placer.labels)


def _middle(mesh: Mesh) -> list[float]:
    return (mesh.bounds.mean(axis=0) + ASIDE * np.ptp(mesh.bounds, axis=0)).tolist()


def _flooded(view: _View, wet: Mapping[str, Mesh], breached: set[str]) -> list[Stroke]:
    cut, beyond = [], []
    for name, mesh in wet.items():
        pen, loops = FLOODED if name in breached else LATER, view.loops(mesh)
        for loop in loops:
            is_hole = signed_area(loop) * signed_area(loops[0]) < 0
            cut.append(Stroke.of(replace(pen, fill="#ffffff") if is_hole else pen, loop))
        if not loops:
            beyond += [Stroke.of(FLOODED_BEYOND, loop) for loop in view.loops(mesh, _middle(mesh)[view.cut])]
    return cut + beyond


def _waterline(view: _View, hull: Mesh, water: Planes, height: float) -> Floats:
    """Its left and right ends, as far as it stays in the drawing. Empty if it misses that."""
    line = waterline_series(hull, water, view.axes, view.place)
    ends = view.placed(np.array([line.x, line.y], dtype=float).T)
    left, right = ends[ends[:, 0].argsort()]
    points = np.linspace(left, right, 101)
    points = points[((points > 0) & (points < [WIDTH - LEADER - 2 * LETTER, height])).all(axis=1)]
    return points[[0, -1]] if len(points) > 1 else points[:0]


def _numbered(lines: Mapping[int, Floats], placer: Placer, height: float) -> Iterator[Stroke]:
    """The numbers stand in a column at the right, in the order of their lines, and each has a leader."""
    if not lines:
        return
    order = sorted(lines, key=lambda number: lines[number][1, 1])
    ends = np.array([lines[number][1] for number in order])
    pitch = min(PITCH, (height - GAP - LETTER) / len(order))
    steps = pitch * np.arange(len(order), dtype=np.int64)
    ups = np.maximum.accumulate(ends[:, 1] - steps) + steps
    ups -= (ups - ends[:, 1]).mean()
    ups = np.clip(ups, LETTER + steps, height - GAP - steps[::-1])
    x = float(ends[:, 0].max()) + LEADER
    for number, end, y in zip(order, ends, ups.tolist(), strict=True):
        yield Stroke.of(Pen(WATER.layer, 0.13, WATER.colour), [end, (x - 0.4, y)])
        placer.add(Label(str(number), x, y, LETTER, "left", "middle", colour=WATER.colour))
