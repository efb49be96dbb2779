"""DELFTship's table of offsets: ten lines of counts and flags, then the half-breadths station by station."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.formats.offsets.sections import Point, between_keel_and_deck, piece_of
from freecad_shipstab.formats.offsets.spacing import check_order
from freecad_shipstab.formats.offsets.stream import Stream
from freecad_shipstab.formats.offsets.table import Table, offsets_of
from freecad_shipstab.formats.tables import Cell
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.hull.offsets import MOST_STATIONS, Section
from freecad_shipstab.translation import later, tr


def is_delftship(rows: list[list[Cell]]) -> bool:
    head = [row for row in rows[:40] if row][:7]
    return len(head) == 7 and all(len(row) == 1 and row[0].text.isdecimal() for row in head)


def read_delftship(table: Table, rows: list[list[Cell]]) -> Drawing:
    stream = Stream(rows)
    levels, count = stream.count(2, MOST_STATIONS), stream.count(2, MOST_STATIONS)
    has_deck, has_keel, has_aft, has_forward, has_flat = (stream.count(0, 1) for _ in range(5))
    stream.take(3)  # length, beam and draft
    level_cells = stream.cells(levels)
    heights = stream.values(level_cells)
    check_order(heights.tolist(), level_cells)
    contours = [stream.take(levels)] if has_aft else []
    cells = [stream.cells(1 + levels + 2 * has_deck + has_keel + has_flat) for _ in range(count)]
    contours += [stream.take(levels)] if has_forward else []
    stream.finish()
    values = np.array([stream.values(row) for row in cells])
    check_order(values[:, 0].tolist(), [row[0] for row in cells])

    columns = list(range(1, values.shape[1]))
    flat = (
        columns.pop(_flat_position(table, values[:, 1:], heights, cells[0], has_deck, has_keel))
        if has_flat
        else 0
    )
    keel = columns.pop() if has_keel else 0
    deck_breadth, deck = (columns.pop(), columns.pop()) if has_deck else (0, 0)
    if has_deck and not values[:, deck_breadth].any():
        values[:, deck_breadth] = np.nan
    sections = []
    for numbers, row in zip(values, cells, strict=True):
        for column in (*columns, deck_breadth, flat):
            if column and numbers[column] < 0:
                raise row[column].error(tr("A half-breadth cannot be negative. Correct it, or write 0."))
        points = between_keel_and_deck(
            table,
            [
                Point(numbers[columns[level]], heights[level], row[columns[level]].place)
                for level in np.argsort(heights)
            ],
            Point(0.0, numbers[keel], row[keel].place, "keel") if keel else None,
            Point(numbers[flat], 0.0, row[flat].place, "flat") if flat else None,
            Point(numbers[deck_breadth], numbers[deck], row[deck_breadth].place, "deck")
            if deck and numbers[deck]
            else None,
        )
        sections.append(Section(float(numbers[0]), (piece_of(points),)))

    # A waterline that misses the hull has its ends at 0.
    meets = values[:, columns].any(axis=0) | np.any([contour != 0 for contour in contours], axis=0)
    outlines = [
        np.column_stack([x, 0 * x, heights])[meets][np.argsort(heights[meets])]
        for x in contours
        if meets.sum() > 1
    ]
    layout = tr("Read as a DELFTship table of {count} stations and {levels} waterlines.")
    return table.drawing(
        layout.format(count=count, levels=levels),
        offsets=offsets_of(sections, True, outlines),
        axes_known=True,
    )


def _flat_position(
    table: Table, values: Floats, heights: Floats, cells: list[Cell], has_deck: int, has_keel: int
) -> int:
    """The format leaves its column open. It is no wider than the hull above, which widens upward."""
    faults = {}
    for position in {0, len(heights), len(heights) + 2 * has_deck, values.shape[1] - 1}:
        rest = np.delete(values, position, axis=1)
        breadths = rest[:, : len(heights)][:, np.argsort(heights)]
        lowest = breadths[np.arange(len(rest), dtype=np.int64), (breadths > 0).argmax(axis=1)]
        wrong = values[:, position] > lowest * 1.001
        keel = rest[:, -1] if has_keel else np.zeros(len(rest))
        wrong |= (keel > np.sort(heights)[(breadths > 0).argmax(axis=1)]) & (lowest > 0)
        if has_deck:
            wrong |= rest[:, len(heights)] < keel
        faults[position] = int(wrong.sum()), int((np.diff(breadths) < 0).sum())
    best, *others = sorted(faults, key=lambda position: (faults[position], position))
    if any(
        faults[other] == faults[best] and (np.delete(values, other, 1) != np.delete(values, best, 1)).any()
        for other in others
    ):
        raise cells[best + 1].error(
            tr("It is not clear which column is the flat of bottom. Export the table without it.")
        )
    table.warn_of_inference(
        "flat-of-bottom",
        later("The flat of bottom is taken from the column that begins at {places}. Check the bilge."),
        places=cells[best + 1].place,
    )
    return best
