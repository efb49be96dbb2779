"""The load line mark and the draft scales as they are painted: strokes along her side, in metres."""

from __future__ import annotations

import math

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.statics.load_lines import Marks
from freecad_shipstab.units import FOOT

# The sizes of the mark, which is drawn smaller on a boat that has no room for it.
THICKNESS, RING, BAR, LINE, UPRIGHT_AT = 0.025, 0.3, 0.45, 0.23, 0.54
FULL_SIZE_FROM = 1.5  # of summer draft
LETTER = 0.075
PITCH, WIDTH = 0.85, 0.55  # of a letter's height
# Polylines through a grid of 3 by 3 points, numbered as on a telephone's keys.
GLYPHS = {
    "0": "13971",
    "1": "28",
    "2": "136479",
    "3": "1397 46",
    "4": "146 39",
    "5": "314697",
    "6": "317964",
    "7": "138",
    "8": "13971 46",
    "9": "641397",
    "A": "729 46",
    "F": "317 46",
    "M": "71539",
    "N": "7193",
    "S": "314697",
    "T": "13 28",
    "W": "17593",
}


def mark_scale(marks: Marks) -> float:
    return min(1.0, marks.line("S").draft / FULL_SIZE_FROM)


def load_line_strokes(marks: Marks) -> tuple[list[Floats], list[tuple[str, float, float]]]:
    """The middles of its lines, forward of midships and above the baseline; and where each name goes.

    A line counts at its upper edge. A name's x is the free end of its line.
    """
    size, summer = mark_scale(marks), marks.line("S").draft
    drop, upright = size * THICKNESS / 2, size * UPRIGHT_AT
    turn = np.linspace(0, 2 * np.pi, 37)
    strokes = [
        size * (RING - THICKNESS) / 2 * np.column_stack([np.cos(turn), np.sin(turn)]) + [0, summer],
        np.array([[-size * BAR / 2, summer - drop], [size * BAR / 2, summer - drop]]),
        np.array([[-size * RING / 2, marks.deck_line - drop], [size * RING / 2, marks.deck_line - drop]]),
    ]
    lines = [line for line in marks.lines if line.letters != "WNA" or line.draft < marks.line("W").draft]
    drafts, names = [line.draft for line in lines], []
    strokes.append(np.array([[upright, min(drafts) - 2 * drop], [upright, max(drafts)]]))
    for line in lines:
        end = upright + (drop + size * LINE) * (-1 if "F" in line.letters else 1)
        strokes.append(np.array([[upright, line.draft - drop], [end, line.draft - drop]]))
        names.append((line.letters, end, line.draft - drop))
    return strokes, names


def letter_height(marks: Marks) -> float:
    """Names must not run into each other where the lines are close."""
    gap = marks.line("S").draft - marks.line("W").draft
    return min(
        mark_scale(marks) * LETTER, 0.8 * gap, 0.04 if marks.line("WNA").draft < marks.line("W").draft else 1
    )


def lettering(text: str, x: float, z: float, height: float, way: float) -> list[Floats]:
    """Centred on `x` and standing on `z`. `way` is 1 to be read from starboard, and -1 from port."""
    strokes = []
    for place, letter in enumerate(text):
        for keys in GLYPHS.get(letter, "").split():
            row, column = np.divmod(np.array([int(key) - 1 for key in keys], dtype=np.int64), 3)
            along = (place - (len(text) - 1) / 2) * PITCH + (column - 1) * WIDTH / 2
            strokes.append([x, z] + height * np.column_stack([way * along, 0.93 - 0.43 * row]))
    return strokes


def scale_figures(highest: float, imperial: bool) -> tuple[float, list[tuple[str, float]]]:
    """The height of the figures, and each with the reading at its foot."""
    if imperial:
        return FOOT / 2, [(str(feet), feet * FOOT) for feet in range(1, math.floor(highest / FOOT) + 1)]
    tenths = range(2, math.floor(10 * highest) + 1, 2)
    return 0.1, [(str(each % 10) if each % 10 else f"{each // 10}M", each / 10) for each in tenths]
