"""PDSTRIP's sections: their count, a symmetry flag and the draft; then for each its x, all y and all z."""

from __future__ import annotations

import re
from itertools import pairwise

import numpy as np

from freecad_shipstab.formats.offsets.clouds import offsets_from_points
from freecad_shipstab.formats.offsets.ordering import runs_outward
from freecad_shipstab.formats.offsets.sections import Point, piece_of
from freecad_shipstab.formats.offsets.spacing import check_order
from freecad_shipstab.formats.offsets.stream import Stream
from freecad_shipstab.formats.offsets.table import Table, offsets_of
from freecad_shipstab.formats.tables import Cell
from freecad_shipstab.geometry.mesh import Integers
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.hull.offsets import MOST_STATIONS, Piece, Section
from freecad_shipstab.translation import tr

_FLAG = re.compile(r"\.?(?:t|f|true|false)\.?", re.IGNORECASE)
_MOST_POINTS = 10_000


def is_pdstrip(rows: list[list[Cell]]) -> bool:
    return (
        bool(rows)
        and len(rows[0]) >= 3
        and rows[0][0].text.isdecimal()
        and bool(_FLAG.fullmatch(rows[0][1].text))
    )


def read_pdstrip(table: Table, rows: list[list[Cell]]) -> Drawing:
    stream = Stream([rows[0][:3], *rows[1:]])
    count = stream.count(2, MOST_STATIONS)
    stream.cells(1)  # the points themselves show whether both sides are given
    [draft] = stream.take(1)
    starts, runs, gaps = [], [], []
    for _ in range(count):
        starts += stream.cells(1)
        size = stream.count(1, _MOST_POINTS)
        gaps.append([stream.count(1, size - 1) for _ in range(stream.count(0, size - 1))])
        cells = stream.cells(size)
        y, z = stream.values(cells), stream.take(size)
        runs.append([Point(y[index], z[index], cell.place) for index, cell in enumerate(cells)])
    stream.finish()
    positions = stream.values(starts).tolist()
    check_order(positions, starts)

    points = np.array(
        [(x, point.y, point.z) for x, run in zip(positions, runs, strict=True) for point in run]
    )
    if points[:, 1].min() < 0 < points[:, 1].max():
        places = [point.place for run in runs for point in run]
        groups: list[Integers] = np.split(
            np.arange(len(points), dtype=np.int64), np.cumsum([len(run) for run in runs], dtype=np.int64)[:-1]
        )
        offsets = offsets_from_points(table, points, groups, places.__getitem__)
    else:
        offsets = offsets_of(
            Section(x, _pieces(run, breaks)) for x, run, breaks in zip(positions, runs, gaps, strict=True)
        )
    message = tr(
        "PDSTRIP describes a hull only up to its waterline, at a draft of {draft:g}. Without the topsides, "
        "deeper drafts and righting levers are wrong: import the whole hull for those."
    )
    table.warn(message.format(draft=draft))
    return table.drawing(
        tr("Read as {count} PDSTRIP sections.").format(count=count), offsets=offsets, axes_known=True
    )


def _pieces(run: list[Point], gaps: list[int]) -> tuple[Piece, ...]:
    """Each gap follows the point with its number."""
    limits = sorted({0, *gaps, len(run)})
    pieces = []
    for start, end in pairwise(limits):
        part = [point._replace(y=abs(point.y)) for point in run[start:end]]
        part = part if runs_outward(np.array([point[:2] for point in part])) else part[::-1]
        lowest = min(range(len(part)), key=lambda index: (part[index].z, part[index].y))
        if (
            part[0].y > 0 and 2 * part[0].z > part[lowest].z + part[-1].z and lowest
        ):  # a hull off the centre plane
            part = part[lowest:] + part[: lowest + 1]
        pieces.append(piece_of(part))
    return tuple(sorted(pieces, key=lambda piece: piece.points[:, 1].min()))
