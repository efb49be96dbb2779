"""The names on a view of a capacity plan: inside each outline where they fit, and else on a leader."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from freecad_shipstab.analyses.tanks.plan_views import Outline
from freecad_shipstab.geometry.mesh import Booleans, Floats
from freecad_shipstab.report.drawing import Label, Pen, Stroke
from freecad_shipstab.report.pages.area import Area
from freecad_shipstab.report.pages.lettering import LEGIBLE, corners_of, one_line, text_width
from freecad_shipstab.report.pages.placing import Placer, overlapping, overlaps, strip

LEADER = Pen("Leader", 0.13)
SMALLEST = 0.8  # of the ordinary lettering
ROWS = 3  # of names on leaders, above a view and below it
ROW_PITCH = 1.8  # in letters
_SHIFTS = np.array([0, 0.9, -0.9, 1.6, -1.6, 2.6, -2.6, 4, -4])  # of a name on a leader, in its half-widths
_GRID = np.array(np.meshgrid(np.linspace(0.1, 0.9, 9), np.linspace(0.05, 0.95, 19))).reshape(2, -1).T


class Namer:
    """`view` is what the drawing itself covers on the paper, and `centre` the y of a plan's centre line."""

    def __init__(self, placer: Placer, view: Area, letter: float, centre: float | None = None) -> None:
        self.placer, self.view, self.letter, self.centre = placer, view, letter, centre
        self.strokes: list[Stroke] = []
        self._leaders = np.empty((0, 4, 2))
        self._taken: list[Floats] = []  # the corners of the placer's labels

    def name(self, outlines: Sequence[Outline]) -> set[str]:
        """Their loops are on the paper. Returns the names that found room, if only as a number."""
        waiting = sorted(outlines, key=_turn)
        for as_number, method in (
            (False, self._inside),
            (False, self._outside),
            (True, self._inside),
            (True, self._outside),
        ):
            waiting = [each for each in waiting if not method(_text(each, as_number), each.loops)]
        return {name for outline in {*outlines} - {*waiting} for name in outline.names}

    def _inside(self, text: str, loops: list[Floats]) -> bool:
        return bool(text) and self.placer.place(self._within(text, loops), 0.5) is not None

    def _within(self, text: str, loops: list[Floats]) -> Iterator[Label]:
        places, extent = _places(loops), np.ptp(np.vstack(loops), axis=0)
        sizes = dict.fromkeys((self.letter, max(SMALLEST * self.letter, LEGIBLE)))
        for angle, size in product((0.0, 90.0), sizes):
            label = Label(text, 0.0, 0.0, size, "centre", "middle", angle)
            corners = corners_of(label, 0.12 * self.letter)
            if (np.ptp(corners, axis=0) < extent).all():
                rim = np.vstack([corners, (corners + np.roll(corners, 1, axis=0)) / 2])
                fits = _holds(loops, (places[:, None] + rim).reshape(-1, 2)).reshape(-1, len(rim)).all(axis=1)
                moved = (replace(label, x=x, y=y) for x, y in places[fits][:120].tolist())
                yield from (each for each in moved if not overlaps(corners_of(each), self._leaders))

    def _outside(self, text: str, loops: list[Floats]) -> bool:
        if not text:
            return False
        places, label = _places(loops), Label(text, 0.0, 0.0, self.letter, "centre", "middle")
        spots, starts, ends = self._around(text, places[:: max(len(places) // 4, 1)])
        lines, free = strip(starts, ends, 0.2), np.arange(len(spots), dtype=np.int64)
        if self.centre is not None:  # a name across the centre line would be taken for that of the twin
            free = free[((places[:, 1] - self.centre) * (ends[:, 1:] - self.centre) >= 0).any(axis=1)]
        self._taken += map(corners_of, self.placer.labels[len(self._taken) :])
        taken = np.reshape(self._taken, (-1, 4, 2))
        for shapes, obstacles in (
            # Names in one row must not read as one.
            (spots[:, None] + corners_of(replace(label, text=f"  {text}  ")), taken),
            (lines, taken),
            (spots[:, None] + corners_of(label, 0.3), self._leaders),
        ):
            free = free[~overlapping(shapes[free], obstacles)]
        for index in free:
            x, y = spots[index].tolist()
            if self.placer.place([replace(label, x=x, y=y)]) is not None:
                self._lead(starts[index], ends[index], lines[index])
                return True
        return False

    def _lead(self, start: Floats, end: Floats, line: Floats) -> None:
        self._leaders = np.concatenate([self._leaders, [line]])
        dot = start + 0.15 * self.letter * np.array([(1, 0), (0, 1), (-1, 0), (0, -1), (1, 0)], float)
        self.strokes += [Stroke.of(LEADER, [start, end]), Stroke.of(replace(LEADER, fill="#000000"), dot)]

    def _around(self, text: str, starts: Floats) -> tuple[Floats, Floats, Floats]:
        """Spots above and below the view, and the ends of their leaders: (k, 2) each, the shortest first."""
        view, letter, half = self.view, self.letter, text_width(text, self.letter) / 2
        grid = np.meshgrid(
            np.arange(len(starts), dtype=np.int64),
            (1, -1),
            np.arange(ROWS, dtype=np.int64),
            half * _SHIFTS,
            indexing="ij",
        )
        index, side, row, shift = (each.ravel() for each in grid)
        starts = starts[index]
        x = starts[:, 0] + shift
        y = np.where(side > 0, view.top, view.bottom) + side * letter * (1.2 + ROW_PITCH * row)
        ends = np.column_stack(
            [np.clip(starts[:, 0], x - 0.9 * half, x + 0.9 * half), y - side * 0.85 * letter]
        )
        order = np.argsort(np.abs(y - starts[:, 1]) + 1.5 * np.abs(shift) + 3 * index, kind="stable")
        return np.column_stack([x, y])[order], starts[order], ends[order]


def _turn(outline: Outline) -> tuple[bool, float]:
    """The small have least choice, and come first. Those that are cut come before those beyond."""
    return not outline.is_cut, float(np.ptp(np.vstack(outline.loops), axis=0).prod())


def _text(outline: Outline, as_number: bool) -> str:
    """WB 2 P/S for a pair."""
    if as_number:
        return ", ".join(map(str, outline.numbers))
    stems, _, ends = zip(*(one_line(name).rpartition(" ") for name in outline.names), strict=True)
    if len(set(stems)) == 1 and stems[0]:
        return f"{stems[0]} {'/'.join(ends)}"
    return one_line(" / ".join(outline.names))


def _places(loops: list[Floats]) -> Floats:
    """Points within an outline, from its middle outwards."""
    points = np.vstack(loops)
    places = points.min(axis=0) + _GRID * np.ptp(points, axis=0)
    places = places[_holds(loops, places)]
    if not len(places):
        return points[:1]
    return places[np.argsort(np.hypot(*(places - places.mean(axis=0)).T), kind="stable")]


def _holds(loops: list[Floats], points: Floats) -> Booleans:
    from matplotlib.path import Path

    return np.logical_xor.reduce([Path(loop).contains_points(points) for loop in loops])
