"""The labels of a view's curves. Each lies on its own curve, or points at it where the curves crowd."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from freecad_shipstab.analyses.lines.model import LineKind
from freecad_shipstab.analyses.lines.plan_labels import colour_of, sizes
from freecad_shipstab.analyses.lines.plan_layout import Placed
from freecad_shipstab.analyses.lines.plan_views import MIDSHIPS, NAMED_EDGES, Trace
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.polylines import lengths_along
from freecad_shipstab.report.drawing import Label, Stroke
from freecad_shipstab.report.pages.lettering import LEGIBLE, text_width
from freecad_shipstab.report.pages.placing import Placer, along, dots_along

COINCIDENT = 0.1  # millimetres on the paper
# In heights of a label: the dots that stand for lines, and how near one must be to count as hidden.
DOT_STEP, HIDDEN = 0.25, 0.75
GRID_INK = 0.15  # what it costs to hide the grid, where hiding a curve costs 1
CLEAR = 0.25  # of another curve, that a label on its own may hide
MOST_TRIES = 40
_TURNS = np.radians(np.arange(15, 360, 30, dtype=np.int64))
_OFFSETS = np.vstack(
    [reach * np.column_stack([np.cos(_TURNS), np.sin(_TURNS)]) for reach in (2, 3.2, 4.6, 6.5)]
)


class CurveLabeller:
    """`leaders` are the lines from labels to their curves."""

    def __init__(self, placed: Placed, placer: Placer, height: float, grid: Sequence[Stroke]) -> None:
        self.placed, self.placer, self.height = placed, placer, height
        self.leaders: list[Floats] = []
        self._traces = [
            trace._replace(pieces=[placed.on_paper(piece) for piece in trace.pieces])
            for trace in (*placed.view.traces, *placed.view.slants)
        ]
        self._dots = [self._dotted(trace.pieces) for trace in self._traces]
        self._grid = cKDTree(self._dotted([np.array(stroke.points) for stroke in grid]))

    def label_all(self) -> list[str]:
        """Returns those that found no room. The shortest have the least choice, and choose first.

        Edges come last, and hide nothing: the key tells them too.
        """
        lost: list[str] = []

        def turn(run: tuple[str, list[int]]) -> tuple[bool, int]:
            return self._traces[run[1][0]].kind in NAMED_EDGES, len(self._dots[run[1][0]])

        for text, members in sorted(_merged(self._traces), key=turn):
            trace = self._traces[members[0]]
            dots = (each for index, each in enumerate(self._dots) if index not in members)
            others = cKDTree(np.vstack([np.empty((0, 2)), *dots]), balanced_tree=False, compact_nodes=False)
            label = Label(
                text, 0, 0, self.height, "centre", "middle", colour=colour_of(trace.kind), backed=True
            )
            spots = np.vstack([_spots(trace, index, label) for index in range(len(trace.pieces))])
            if trace.kind in NAMED_EDGES:
                is_long = len(self._dots[members[0]]) * DOT_STEP * self.height > 4 * text_width(
                    text, self.height
                )
                if not (is_long and self._on_curve(trace, label, spots, others, CLEAR)):
                    self._with_leader(trace, label, others)
                continue
            found = [self._on_curve(trace, label, end, others, CLEAR) for end in self._ends(spots)]
            if not any(found) and not (
                self._on_curve(trace, label, spots, others, CLEAR)
                or self._with_leader(trace, label, others)
                or self._on_curve(trace, label, spots, others, np.inf)
            ):
                lost += [self._traces[index].label for index in members]
        # The midship section is in both halves of a body plan, and its name in one is enough.
        drawn = [trace.label for trace in self._traces]
        return [
            name.removesuffix(f" {MIDSHIPS}")
            for name in lost
            if MIDSHIPS not in name or lost.count(name) == drawn.count(name)
        ]

    def _ends(self, spots: Floats) -> list[Floats]:
        """A curve that runs along the ship is labelled both aft and forward."""
        if any(self.placed.view.heads):
            return []
        along_her = (spots[:, 6] - self.placed.box.left) / self.placed.box.width
        return [end for end in (spots[along_her < 0.42], spots[along_her > 0.58]) if len(end)]

    def _on_curve(self, trace: Trace, label: Label, spots: Floats, others: cKDTree, most: float) -> bool:
        probes, level = spots[:, 2:].reshape(-1, 5, 2), self.placed.on_paper((0, trace.level))[1]
        away = np.abs(probes[:, 2, 1] - level) / max(self.placed.box.height, self.height)
        for sized in sizes(label):
            hidden = self._hidden(others, probes, sized.height)
            order = np.argsort(2 * hidden + GRID_INK * self._hidden(self._grid, probes, sized.height) + away)
            tries = (
                next(along(sized, trace.pieces[int(index)], [share], trace.kind is not LineKind.STATION))
                for index, share in spots[order[hidden[order] <= most][:MOST_TRIES], :2]
            )
            # With a word's space after it, or labels on neighbouring curves would read as one.
            if self.placer.place(each for each in tries if self.placer.fits(_spaced(each))):
                return True
        return False

    def _with_leader(self, trace: Trace, label: Label, others: cKDTree) -> bool:
        """It points at where the curve stands farthest from the others."""
        dots, label = self._dotted(trace.pieces), replace(label, height=max(0.85 * label.height, LEGIBLE))
        gaps = np.minimum(others.query(dots)[0], label.height)
        tips = dots[np.argsort(-gaps, kind="stable")[: max(len(dots) // 8, 1)]]
        tips = tips[:: max(len(tips) // 8, 1)]
        half = np.array([text_width(label.text, label.height), label.height]) / 2 + 0.3 * label.height
        steps = np.tile(label.height * _OFFSETS, (len(tips), 1))
        tips = np.repeat(tips, len(_OFFSETS), axis=0)
        centres = tips + steps + steps / np.abs(steps / half).max(axis=1, keepdims=True)
        probes = centres[:, None] + np.linspace(-1, 1, 5)[:, None] * (half[0] - 0.5 * label.height, 0)
        hidden = self._hidden(others, probes, label.height) + self._hidden(
            cKDTree(dots), probes, label.height
        )
        cost = 3 * hidden + GRID_INK * self._hidden(self._grid, probes, label.height)
        cost += 0.1 * np.hypot(*steps.T) / label.height
        room = self.placed.box._replace(top=self.placed.box.top + 1.5 * label.height)
        inside = ((centres > room[:2]) & (centres < room[2:])).all(axis=1)
        for index in (each for each in np.argsort(cost) if inside[each] and hidden[each] <= CLEAR):
            moved = replace(label, x=float(centres[index, 0]), y=float(centres[index, 1]))
            leader = np.array([tips[index], tips[index] + steps[index]])
            if self.placer.fits(moved) and self.placer.claim_line(leader):
                self.placer.add(moved)
                self.leaders.append(leader)
                return True
        return False

    def _hidden(self, dots: cKDTree, probes: Floats, height: float) -> Floats:
        """About how many lines run under a label."""
        counts = dots.query_ball_point(probes, HIDDEN * height, return_length=True)
        return counts.mean(axis=1) * DOT_STEP * self.height / (2 * HIDDEN * height)

    def _dotted(self, pieces: Sequence[Floats]) -> Floats:
        return np.vstack([dots_along(piece, DOT_STEP * self.height) for piece in pieces])


def _spaced(label: Label) -> Label:
    return replace(label, text=f" {label.text} ")


def _spots(trace: Trace, index: int, label: Label) -> Floats:
    """Rows of a piece's index, a share of its length, and x and y of five points under the label there."""
    piece, turned = trace.pieces[index], trace.kind is not LineKind.STATION
    run, width = lengths_along(piece), text_width(label.text, label.height)
    # A curve's ends matter, and stay in sight.
    reach = min(width / 2 + (1 if turned else 2) * label.height, run[-1] / 2)
    places = np.linspace(reach, run[-1] - reach, min(int(2 * run[-1] / label.height) + 1, 300))
    offsets = np.linspace(-1, 1, 5) * max(width - 0.6 * label.height, 0) / 2
    x, y = (np.interp(places[:, None] + turned * offsets, run, piece[:, axis]) for axis in (0, 1))
    probes = np.stack([x + (not turned) * offsets, y], axis=-1).reshape(len(places), -1)
    return np.column_stack([np.full(len(places), index, float), places / max(run[-1], 1e-9), probes])


def _merged(traces: Sequence[Trace]) -> Iterator[tuple[str, list[int]]]:
    """Labels, each with its traces. Those that coincide, as in a parallel middle body, share one."""
    runs: list[tuple[Floats, list[int]]] = []
    for index, trace in enumerate(traces):
        points, length = np.vstack(trace.pieces), sum(lengths_along(piece)[-1] for piece in trace.pieces)
        shape = np.array([*points.min(axis=0), *points.max(axis=0), length])
        if not trace.label or length < COINCIDENT:
            continue
        for known, members in runs:
            if traces[members[0]].kind is trace.kind and np.abs(known - shape).max() < COINCIDENT:
                members.append(index)
                break
        else:
            runs.append((shape, [index]))
    for _, members in runs:
        names = list(dict.fromkeys(traces[index].label for index in members))
        between = {trace.label for trace in traces[members[0] : members[-1] + 1] if trace.label}
        is_run = len(names) > 2 and between == set(names)
        # A comma between two numbers would be read as a decimal one.
        text = " & ".join(names)
        if is_run and len(numbers := [each for name in names if (each := name.strip(f" {MIDSHIPS}"))]) > 1:
            text = f"{numbers[0]}…{numbers[-1]}" + f" {MIDSHIPS}" * (MIDSHIPS in text)
        yield text, members
