"""Tables ruled on drawing sheets."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from freecad_shipstab.report.drawing import BLACK, Label
from freecad_shipstab.report.grid import Grid, lay_out
from freecad_shipstab.report.pages.area import Area
from freecad_shipstab.report.pages.axes import AXES, FINE
from freecad_shipstab.report.pages.canvas import RED, THIN, Canvas
from freecad_shipstab.report.pages.framing import Frame
from freecad_shipstab.report.pages.lettering import LEGIBLE, text_width, wrapped
from freecad_shipstab.report.sheet import Table
from freecad_shipstab.translation import tr

# In heights of letters.
PITCH, PADDING, TITLE = 2.0, 1.2, 3.0
SMALLEST = 0.8


def table_sheets(frame: Frame, title: str, tables: Iterable[Table], *remarks: str) -> list[Canvas]:
    """Side by side, then under one another. A table that is too wide or too long for a sheet is continued."""
    canvases: list[Canvas] = []
    room, left, top, lowest = frame.free, np.inf, -np.inf, -np.inf
    for table in tables:
        for grid, letter in _pieces(lay_out(table, frame.convention), frame):
            height, width = _height(grid, letter, frame), _width(grid, letter, frame)
            if left + width > room.right or top - height < room.bottom:
                left, top = room.left, lowest - 2 * letter
            if top - height < room.bottom:
                canvases.append(Canvas(frame, title, *remarks))
                top = lowest = room.top
            _rule(canvases[-1], grid, letter, left, top)
            left, lowest = left + width + 4 * letter, min(lowest, top - height)
    return canvases


def _width(grid: Grid, letter: float, frame: Frame) -> float:
    note = (text_width(line, frame.letter) for line in _note(grid, frame))
    return max(letter * _widths(grid).sum(), text_width(grid.title, 1.25 * frame.letter, True), *note)


def _head(text: str) -> list[str]:
    """The unit goes under the name."""
    name, bracket, unit = text.rpartition(" (")
    return [name, f"({unit}"] if bracket else [text]


def _widths(grid: Grid) -> np.ndarray:
    """In heights of letters."""
    columns = zip(grid.header, zip(*grid.rows, strict=True), strict=True)
    texts = ([*_head(head.text), *(cell.text for cell in cells)] for head, cells in columns)
    return np.array([max(text_width(text, 1.0) for text in column) + PADDING for column in texts])


def _note(grid: Grid, frame: Frame) -> list[str]:
    return wrapped(grid.note, frame.letter, frame.free.width)


def _height(grid: Grid, letter: float, frame: Frame) -> float:
    return (len(grid.rows) + 2) * PITCH * letter + (
        TITLE + PITCH * len(_note(grid, frame)) + 0.5
    ) * frame.letter


def _pieces(grid: Grid, frame: Frame) -> Iterator[tuple[Grid, float]]:
    widths, room = _widths(grid), frame.free
    spare = room.width / max(SMALLEST * frame.letter, LEGIBLE) - widths[0]
    # The fewest blocks of columns that fit, about equally wide.
    for count in range(1, max(len(widths), 2)):
        block_of = np.minimum(
            (widths[1:].cumsum(dtype=float) / widths[1:].sum() * count - 1e-9).astype(np.int64), count - 1
        )
        if np.bincount(block_of, widths[1:]).max() <= spare:
            break
    blocks = [[0, *(1 + np.flatnonzero(block_of == block))] for block in np.unique(block_of)]
    letter = min(frame.letter, *(room.width / widths[block].sum() for block in blocks))
    most = int((room.height - _height(replace(grid, rows=[]), letter, frame)) / (PITCH * letter))
    starts = range(0, len(grid.rows), most)
    for block in blocks:
        for start in starts:
            header, *rows = (
                [row[at] for at in block] for row in (grid.header, *grid.rows[start : start + most])
            )
            is_first, is_last = block is blocks[0] and not start, block is blocks[-1] and start == starts[-1]
            title = grid.title if is_first else tr("{0}, continued").format(grid.title)
            failed = [row - start for row in grid.failed_rows]
            yield Grid(title, header, rows, 1, grid.note if is_last else "", failed), letter


def _rule(canvas: Canvas, grid: Grid, letter: float, left: float, top: float) -> None:
    pitch, labels = PITCH * letter, canvas.placer.labels
    labels.append(Label(grid.title, left, top, 1.25 * canvas.letter, up="top", bold=True))
    top -= TITLE * canvas.letter
    edges = (left + letter * np.append(0, _widths(grid).cumsum(dtype=float))).tolist()
    bottom = top - (len(grid.rows) + 2) * pitch
    for row in range(2, len(grid.rows) + 2):
        canvas.line(THIN if row == 2 else FINE, (left, top - row * pitch), (edges[-1], top - row * pitch))
    for x in edges[1:-1]:
        canvas.line(THIN, (x, bottom), (x, top))
    canvas.strokes.append(Area(left, bottom, edges[-1], top).outline(AXES))
    for column, (head, start, end) in enumerate(zip(grid.header, edges, edges[1:], strict=False)):
        for row, text in enumerate(_head(head.text)):
            labels.append(
                Label(text, (start + end) / 2, top - (0.55 + 0.9 * row) * pitch, letter, "centre", "middle")
            )
        x, side = (end - PADDING * letter / 2, "right") if column else (start + PADDING * letter / 2, "left")
        for row, cells in enumerate(grid.rows):
            y, colour = top - (row + 2.5) * pitch, RED if row in grid.failed_rows else BLACK
            if cells[column].text:
                labels.append(Label(cells[column].text, x, y, letter, side, "middle", colour=colour))
    for row, text in enumerate(_note(grid, canvas.frame), 1):
        labels.append(Label(text, left, bottom - row * PITCH * canvas.letter, canvas.letter))
