"""Lists of points with x, y and z."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.offsets import words
from freecad_shipstab.formats.offsets.carried import warn_of_merged_stations
from freecad_shipstab.formats.offsets.clouds import offsets_from_points, station_groups
from freecad_shipstab.formats.offsets.directions import (
    about_positions,
    are_depths,
    direction_in,
    warn_of_unread_direction,
)
from freecad_shipstab.formats.offsets.meanings import breadth_factor, check_lengths
from freecad_shipstab.formats.offsets.ordering import runs_outward
from freecad_shipstab.formats.offsets.point_columns import Columns
from freecad_shipstab.formats.offsets.sections import Point, piece_of
from freecad_shipstab.formats.offsets.spacing import (
    has_own_unit,
    known_spacing,
    may_be_numbers,
    no_spacing,
    warn_of_unused_spacing,
)
from freecad_shipstab.formats.offsets.table import Table, check_proportions, offsets_of
from freecad_shipstab.formats.tables.numbers import is_dash, is_number
from freecad_shipstab.formats.tables.units import units_in
from freecad_shipstab.geometry.mesh import Floats, Integers
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.hull.offsets import Offsets, Section
from freecad_shipstab.translation import tr


def read_points(table: Table, columns: Columns) -> Drawing:
    cells = columns["y"][1]
    used = [columns.get(role) or columns[other] for role, other in words.COORDINATES]
    check_lengths(table, [heading for heading, _ in used])
    headings = [heading.text for heading, _ in columns.values()]
    first = [cell for cell in cells if is_number(cell.text) and cell.text != "0"][:1]
    named = [(unit, heading) for heading, _ in columns.values() for unit in units_in(heading.text)]
    named += [
        (unit, cell)
        for cell in used[0][1][-1:]
        if is_number(cell.text) and (unit := table.numbers.read(cell).unit)
    ]
    own = [(unit, cell) for cell in first if (unit := table.numbers.read(cell).unit)]
    table.settle_unit(own + [pair for pair in named if pair[1] == columns["y"][0]], named)
    x, y, z = (_coordinate(table, columns, *roles) for roles in words.COORDINATES)
    y *= breadth_factor(table, [columns["y"][0]], cells[0])
    warn_of_merged_stations(table, used[0][1], cells, z)
    # Bare columns in another order show in a hull that is deeper than it is long.
    if "x" not in columns or "z" not in columns or (not any(headings) and np.ptp(z) > 2 * np.ptp(x)):
        check_proportions(table, x, np.column_stack([np.abs(y), z]))
    forward = direction_in([*headings, *about_positions(table, of_stations="x" not in columns)], x)
    if forward is None:
        warn_of_unread_direction(table, [used[0][0]])
    if forward is False:
        table.notes.append(tr("The table measures from the bow, so x is reversed to point forward."))
    is_down = "z" in columns and words.DOWNWARD.search(columns["z"][0].text)
    if not is_down and are_depths(table, y, z):
        z = z.max() - z
    points = np.column_stack([0.0 - x if forward is False else x, y, 0.0 - z if is_down else z])
    if (groups := station_groups(points[:, 0])) is None:
        message = tr(
            "The points from {place} on do not lie on stations. List several at each x, head the columns "
            "x, y and z if they come in another order, or import a mesh."
        )
        raise InputError(message.format(place=cells[0].place))
    if "piece" in columns:
        offsets = _as_listed(points, groups, columns)
    else:
        offsets = offsets_from_points(table, points, groups, lambda index: cells[index].place)
    if not words.BREADTH.search(columns["y"][0].text) and 3 * len(np.unique(y)) < len(np.unique(z)):
        message = tr(
            "The columns are taken as x, y, z, but the second looks like heights. Head them x, y and z."
        )
        table.warn(message)
    layout = tr("Read as a list of {points:,} points on {count} stations.")
    layout = layout.format(points=len(points), count=len(offsets.sections))
    return table.drawing(layout, offsets=offsets, axes_known=forward is not None)


def _coordinate(table: Table, columns: Columns, role: str, numbered: str) -> Floats:
    heading, cells = columns.get(role) or columns[numbered]
    unit = next(iter(units_in(heading.text)), None)
    part = "waterline" if numbered == "waterline" and role not in columns else role
    labels = np.array([0.0 if is_dash(cell.text) else table.numbers.read(cell).value for cell in cells])
    distinct = np.unique(labels).tolist()
    if (
        role not in columns
        and not unit
        and not (is_number(cells[-1].text) and table.numbers.read(cells[-1]).unit)
    ):
        name = "frame" if words.FRAME.search(heading.text) else numbered
        if step := known_spacing(table, numbered, distinct, name):
            return labels * step
        is_frames = name == "frame" and not (labels % 1).any()
        if is_frames or (may_be_numbers(distinct) and not has_own_unit(table, part, distinct)):
            raise no_spacing(table, numbered, cells[int(labels.argmax())])
    unit = unit or (None if role == "y" else table.declared_unit(part))
    values = np.array([0.0 if is_dash(cell.text) else table.length(cell, unit) for cell in cells])
    if role == "z" and 2 * len(distinct) <= len(cells):
        table.state_spacing("waterline", values.tolist())
    if role != "y":
        warn_of_unused_spacing(table, numbered, distinct, np.unique(values).tolist())
    return values


def _as_listed(points: Floats, groups: list[Integers], columns: Columns) -> Offsets:
    """With a column of pieces, the rows are in their order round each piece."""
    cells = columns["y"][1]
    for index in np.flatnonzero(points[:, 1] < 0):
        raise cells[index].error(tr("A half-breadth cannot be negative. Correct it, or write 0."))
    marks = [
        cell.text.lower() not in ("", "0", "-", "no", "нет", "false")
        for cell in columns.get("corner", (None, []))[1]
    ]
    sections = []
    for group in groups:
        runs = defaultdict(list)
        for index in group:
            point = Point(
                points[index, 1], points[index, 2], cells[index].place, "", bool(marks and marks[index])
            )
            runs[columns["piece"][1][index].text].append(point)
        outward = (
            run if runs_outward(np.array([point[:2] for point in run])) else run[::-1]
            for run in runs.values()
        )
        pieces = sorted(
            (piece_of(run, bool(marks)) for run in outward), key=lambda piece: piece.points[:, 1].min()
        )
        sections.append(Section(float(np.median(points[group, 0])), tuple(pieces)))
    return offsets_of(sections)
