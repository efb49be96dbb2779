"""Tables with a value for each station and line: half-breadth matrices, and boatbuilders' tables."""

from __future__ import annotations

import re

import numpy as np

from freecad_shipstab.formats.offsets import words
from freecad_shipstab.formats.offsets.bare import labelled
from freecad_shipstab.formats.offsets.columns import Column, columns_of
from freecad_shipstab.formats.offsets.directions import are_depths
from freecad_shipstab.formats.offsets.keys import keys_and_offsets
from freecad_shipstab.formats.offsets.levels import levels_of
from freecad_shipstab.formats.offsets.meanings import (
    breadth_factor,
    check_half_breadths,
    check_lengths,
    is_relative,
)
from freecad_shipstab.formats.offsets.named_lines import (
    Line,
    lines_of,
    on_the_shell,
    settle_measures,
    warn_of_gaps,
)
from freecad_shipstab.formats.offsets.series import Series, series_of
from freecad_shipstab.formats.offsets.station_points import Lines, sections_of
from freecad_shipstab.formats.offsets.stations import stations_of
from freecad_shipstab.formats.offsets.table import Table, check_proportions, offsets_of
from freecad_shipstab.formats.offsets.values import settle_unit, values_of
from freecad_shipstab.formats.tables import Cell
from freecad_shipstab.formats.tables.cells import Grid
from freecad_shipstab.formats.tables.numbers import is_number
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.translation import later, tr


def read_matrix(table: Table, grid: Grid) -> Drawing:
    columns, runs_down = columns_of(table, labelled(table, grid))
    keys, others = keys_and_offsets(table, columns)
    # A column of x/L may stand beside the positions themselves.
    keys = [key for key in keys if not is_relative(key.heading)] or keys
    check_lengths(table, [cell for key in keys for cell in (*key.heads, *key.body)])
    series = series_of(table, others, _opening(table, keys, others))
    if not series or len(keys[0].body) < 2:
        problem = tr("The table there needs two stations or more, with offsets. Complete it.")
        raise keys[0].heads[0].error(problem)
    settle_measures(table, series)
    corner = [
        cell._replace(text=part.strip())
        for key in keys
        for cell in key.heads
        for part in cell.text.split("\\")
    ]
    check_lengths(table, [cell for one in series for cell in one.cells])
    settle_unit(table, series, corner)
    lines = _upright(table, _lines(table, series, keys, corner), series)
    lines = lines._replace(named=on_the_shell(table, lines.named))
    lines = _as_noted(table, lines, series)

    is_russian = any(re.search("шп", key.heading.lower()) for key in keys)
    stations = stations_of(table, keys, is_russian or lines.is_boat, lines.named)
    order = np.argsort(stations.x)
    lines = Lines(
        *(
            [
                line._replace(y=line.y[order], z=line.z[order], cells=[line.cells[row] for row in order])
                for line in group
            ]
            for group in lines
        )
    )
    warn_of_gaps(table, lines.named)
    offsets = offsets_of(sections_of(table, stations.x[order], lines), on_waterlines=not lines.is_boat)
    check_proportions(
        table, stations.x, np.vstack([section.pieces[0].points for section in offsets.sections])
    )

    names = [line.name for line in lines.named]
    names += [tr("{count} waterlines").format(count=len(lines.waterlines))] * bool(lines.waterlines)
    names += [tr("{count} buttocks").format(count=len(lines.buttocks))] * bool(lines.buttocks)
    layout = (
        tr("Read as a table of {count} stations down the side, with {lines}.")
        if runs_down
        else tr("Read as a table of {count} stations across the top, with {lines}.")
    )
    return table.drawing(
        layout.format(count=len(offsets.sections), lines=", ".join(names)),
        offsets=offsets,
        axes_known=stations.axes_known,
    )


def _opening(table: Table, keys: list[Column], others: list[Column]) -> str:
    """The name of the first group may stand in the corner or above the table, if later ones stand alone."""
    later = {
        words.measure(column.heading) for column in others if not any(cell.text for cell in column.body)
    } - {None}
    texts = [
        text
        for text in (*table.remarks, keys[0].heading)
        if words.is_group(text) and words.measure(text) not in (None, *later)
    ]
    return texts[-1] if later and texts else ""


def _lines(table: Table, series: list[Series], keys: list[Column], corner: list[Cell]) -> Lines:
    values = dict(zip(map(id, series), values_of(table, series), strict=True))
    for one in series:
        numbers = values[id(one)]
        if one.measure == "z" and any(words.DOWNWARD.search(text) for text in one.headings):
            numbers *= -1
        headings = [cell for cell in (*one.cells, *corner) if cell.text and not is_number(cell.text)]
        if one.kind == "waterline":
            is_bare = not any(words.WATERLINE.search(cell.text) for cell in headings)
            check_half_breadths(table, headings, one.column.label, is_bare)
        if one.measure == "y":
            numbers *= breadth_factor(table, headings, one.column.label)
        if one.kind == "waterline" and not any(cell.text for cell in one.column.body):
            table.warn(tr("A waterline has no offsets: {places}."), one.column.label.place)
    _check_signs([(one, values[id(one)]) for one in series if one.measure == "y"])
    groups = []
    for kind in ("waterline", "buttock"):
        chosen = [one for one in series if one.kind == kind]
        group = []
        for one, level in zip(chosen, levels_of(table, chosen, keys), strict=True):
            given, fixed = values[id(one)], np.full(len(one.column.body), level)
            y, z = (given, fixed) if kind == "waterline" else (fixed, given)
            group.append(Line(kind, "", y, z, one.column.body))
        groups.append(group)
    named = [one for one in series if one.kind not in ("waterline", "buttock")]
    return Lines(
        groups[0], groups[1], lines_of(table, named, [values[id(one)] for one in named], bool(groups[0]))
    )


def _check_signs(breadths: list[tuple[Series, Floats]]) -> None:
    if not any((values > 0).any() for _, values in breadths):  # the starboard side
        for _, values in breadths:
            np.abs(values, out=values)
    for one, values in breadths:
        for row in np.flatnonzero(values < 0):
            raise one.column.body[row].error(tr("A half-breadth cannot be negative. Correct it, or write 0."))


def _as_noted(table: Table, lines: Lines, series: list[Series]) -> Lines:
    """Turned over, with its lowest point at z = 0, if a note says that its heights are depths."""
    if lines.is_boat or any(words.DOWNWARD.search(text) for one in series for text in one.headings):
        return lines
    y, z = np.hstack([(line.y, line.z) for group in lines for line in group])
    if not are_depths(table, y, z):
        return lines
    if lines.named or lines.buttocks:
        problem = tr("A note says that heights are measured downward. Say so in each heading that it is for.")
        raise next(one for one in series if one.kind != "waterline").column.label.error(problem)
    return lines._replace(waterlines=[line._replace(z=z.max() - line.z) for line in lines.waterlines])


def _upright(table: Table, lines: Lines, series: list[Series]) -> Lines:
    """Heights from a line above the boat show in a keel that lies over the sheer."""
    means = {line.kind: float(np.nanmean(line.z)) for line in lines.named if not np.isnan(line.z).all()}
    rising = [means[kind] for kind in ("keel", "rabbet", "chine", "deck") if kind in means]
    inverted = "deck" in means and rising[0] > rising[-1]
    heights = [one for one in series if one.measure == "z"]
    downward = bool(heights) and all(
        any(words.DOWNWARD.search(text) for text in one.headings) for one in heights
    )
    if inverted and downward:
        raise heights[0].column.label.error(
            tr("Measured downward, these put the keel above the sheer. Correct the heading.")
        )
    if not (inverted or downward):
        return lines
    # The waterlines are measured from the same line as the heights.
    groups = [
        [
            line._replace(z=-np.abs(line.z))
            if line.kind == "waterline"
            else line._replace(z=-line.z if inverted else line.z)
            for line in group
        ]
        for group in lines
    ]
    lowest = float(
        np.nanmin([line.z for line in (*groups[1], *groups[2])], initial=0.0 if downward else np.inf)
    )
    note = later(
        "The heights are measured down from a line {height:g} above the lowest point, which is put at z = 0."
    )
    table.infer("heights", note, height=-lowest)
    return Lines(*([line._replace(z=line.z - lowest) for line in group] for group in groups))
