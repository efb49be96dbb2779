"""Gaps in lines for their labels, where a file cannot be trusted to hide one thing behind another."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from freecad_shipstab.geometry.mesh import Floats


def parted(line: Floats, boxes: Floats) -> Iterator[tuple[Floats, bool]]:
    """The stretches of a polyline, each with whether it lies in one of the rectangles (n, 4, 2)."""
    near = ((boxes.min(axis=1) < line.max(axis=0)) & (boxes.max(axis=1) > line.min(axis=0))).all(axis=1)
    spans: list[list[float]] = []
    for start, end in sorted(span for box in boxes[near] for span in _inside(line, box)):
        if spans and start <= spans[-1][1] + 1e-9:
            spans[-1][1] = max(spans[-1][1], end)
        else:
            spans.append([start, end])
    marks, steps = [0.0, *np.ravel(spans).tolist(), len(line) - 1.0], np.arange(len(line), dtype=np.int64)
    for index, (start, end) in enumerate(pairwise(marks)):
        if end - start > 1e-9:
            places = [start, *steps[(steps > start) & (steps < end)], end]
            yield np.column_stack([np.interp(places, steps, column) for column in line.T]), index % 2 == 1


def _inside(line: Floats, box: Floats) -> list[tuple[float, float]]:
    """From where to where, counted in points of the line."""
    sides = box[[1, 3]] - box[0]
    own = (line - box[0]) @ sides.T / (sides**2).sum(axis=1)
    runs = np.diff(own, axis=0)
    shares = (np.array([0.0, 1.0])[:, None, None] - own[:-1]) / np.where(runs == 0, 1e-30, runs)
    enter, leave = shares.min(axis=0).max(axis=1).clip(min=0), shares.max(axis=0).min(axis=1).clip(max=1)
    return [(step + enter[step], step + leave[step]) for step in np.flatnonzero(enter < leave).tolist()]
