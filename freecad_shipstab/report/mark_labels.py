"""The labels of a chart's points and its legend, each where it crosses least."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from freecad_shipstab.geometry.mesh import Floats

# In the order of preference: to the right or left, and above or below.
CORNERS = ((1, 1), (1, -1), (-1, 1), (-1, -1))
LEGEND_CORNERS = {"upper left": (0, 1), "upper right": (1, 1), "lower right": (1, 0), "lower left": (0, 0)}
GAP = np.array([5.0, 4.0])  # in printer's points, as all sizes here
LETTER_WIDTH = 0.56  # of the font's size, on average
SAMPLES = 400  # along each line


def place_labels(axes: Any, notes: Sequence[Any], legend: Sequence[str]) -> str:
    """Moves the labels, and returns the corner that is left free for a legend with these entries.

    Sizes are estimated, since the figure is not laid out yet. Matplotlib's own choice of a corner does not
    avoid labels in every version.
    """
    if not notes:
        return "best"
    size = axes.get_position().size * axes.figure.get_size_inches() * 72
    low, high = np.array([axes.get_xlim(), axes.get_ylim()]).T
    scale = size / (high - low)
    lines = [line.get_xydata() for line in axes.lines if line.get_transform() is axes.transData]
    drawn = np.vstack([_along((line - low) * scale) for line in lines])
    drawn = np.vstack([drawn, _along(np.array([[0, -low[1] * scale[1]], [size[0], -low[1] * scale[1]]]))])
    texts: list[Floats] = []

    def cost(box: Floats) -> float:
        overlaps = sum(bool((box[0] < other[1]).all() and (other[0] < box[1]).all()) for other in texts)
        is_outside = bool(((box < 0) | (box > size)).any())
        return float(
            ((drawn > box[0]) & (drawn < box[1])).all(axis=1).sum() + SAMPLES * (overlaps + is_outside)
        )

    font, corner = notes[0].get_fontsize(), "best"
    if legend:
        extent = font * np.array([LETTER_WIDTH * max(map(len, legend)) + 4.5, 1.5 * len(legend) + 1.0])
        boxes = {name: (size - extent) * at + [[0, 0], extent] for name, at in LEGEND_CORNERS.items()}
        texts.append(boxes[corner := min(boxes, key=lambda each: cost(boxes[each].clip(0, size)))])
    points = (np.array([note.xy for note in notes]) - low) * scale
    for note, point in zip(notes, points, strict=True):
        # A label over or under another point would be read as that point's.
        near = points[np.abs(points[:, 1] - point[1]) < 3 * font, 0]
        places = list(_places(note.get_text(), point, font))
        costs = [
            cost(box) + SAMPLES / 4 * ((near > box[0, 0]) & (near < box[1, 0])).any() for *_, box in places
        ]
        text, (across, up), box = places[int(np.argmin(costs))]
        note.set(text=text, ha="left" if across > 0 else "right", va="baseline" if up > 0 else "top")
        note.xyann = (across, up)
        texts.append(box)
    return corner


def _places(label: str, point: Floats, font: float) -> Iterator[tuple[str, Floats, Floats]]:
    """The text, offset and box of a label: beside its point, then in two lines, then a line further off."""
    halves = textwrap.wrap(label, math.ceil(0.65 * len(label)) or 1, break_long_words=False)
    for lines, row in (([label], 0), (halves or [label], 0), ([label], 1)):
        extent = font * np.array([LETTER_WIDTH * max(map(len, lines)), 1.2 * len(lines)])
        for way in CORNERS:
            offset = (GAP + np.array([0, row * font])) * way
            yield "\n".join(lines), offset, np.sort([point + offset, point + offset + extent * way], axis=0)


def _along(points: Floats) -> Floats:
    places = np.linspace(0, len(points) - 1, SAMPLES if len(points) > 1 else len(points))
    return (
        np.column_stack([np.interp(places, range(len(points)), each) for each in points.T])
        if len(points)
        else points
    )
