"""FREE!ship's surface text: the unit, then curves of x y z with a blank line after each, then EOF."""

from __future__ import annotations

from itertools import groupby

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.offsets.clouds import offsets_from_points, station_groups
from freecad_shipstab.formats.offsets.stream import Stream
from freecad_shipstab.formats.offsets.table import Table
from freecad_shipstab.formats.tables import Cell
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.translation import tr
from freecad_shipstab.units import FOOT


def is_freeship(rows: list[list[Cell]]) -> bool:
    head = [row for row in rows[:20] if row][:2]
    return len(head) == 2 and [cell.text for cell in head[0]] in (["0"], ["1"]) and len(head[1]) == 3


def read_freeship(table: Table, rows: list[list[Cell]]) -> Drawing:
    table.unit = FOOT if rows[0][0].text == "1" else 1.0
    end = next((index for index, row in enumerate(rows) if row and row[0].text.upper() == "EOF"), None)
    if end is None:
        table.warn(tr("The file does not end with EOF, and may be cut short. Check the hull's length."))
    body = rows[1:end]
    listed = [row for row in body if row]
    for row in listed:
        if len(row) != 3:
            raise row[-1].error(tr("A point needs three numbers: x, y and z. Correct that row."))
    points = Stream(listed).take(3 * len(listed)).reshape(-1, 3)
    if len(points) < 4:
        raise InputError(tr("It holds too few points for a hull. Export it again."))
    lengths = [len(list(run)) for is_curve, run in groupby(body, key=bool) if is_curve]
    curves = np.split(points, np.cumsum(lengths, dtype=np.int64)[:-1])
    is_flat = all(np.ptp(curve[:, 0]) <= 1e-4 * np.ptp(points[:, 0]) for curve in curves)
    if (is_flat or len(curves) == 1) and (groups := station_groups(points[:, 0])):
        offsets = offsets_from_points(table, points, groups, lambda index: listed[index][1].place)
        layout = tr("Read as FREE!ship text with {count} stations.").format(count=len(offsets.sections))
        return table.drawing(layout, offsets=offsets, axes_known=True)
    layout = tr("Read as FREE!ship text with {count} curves.").format(count=len(curves))
    return table.drawing(layout, curves=curves, axes_known=True)
