"""Which columns name the stations, and which rows are stations."""

from __future__ import annotations

import re

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.offsets import words
from freecad_shipstab.formats.offsets.columns import Column
from freecad_shipstab.formats.offsets.table import Table
from freecad_shipstab.formats.tables import Cell
from freecad_shipstab.formats.tables.cells import filled
from freecad_shipstab.formats.tables.numbers import is_dash, is_number, is_value
from freecad_shipstab.formats.tables.units import units_in
from freecad_shipstab.translation import later, tr


def keys_and_offsets(table: Table, columns: list[Column]) -> tuple[list[Column], list[Column]]:
    """The columns with the stations' numbers and positions, and the others, without notes and totals."""
    levels = [row for row in range(1, len(columns[0].heads)) if _gives_heights(columns, row)]
    flags = [
        _is_key(Column([cell for row, cell in enumerate(column.heads) if row not in levels], column.body))
        for column in columns
    ]
    first = columns[0].heading
    flags[0] |= not any(flags) or not (words.figures(first) or words.line_kind(first))
    keys = [column for column, is_key in zip(columns, flags, strict=True) if is_key]
    others = [column for column, is_key in zip(columns, flags, strict=True) if not is_key]
    heads = [row for row in range(len(keys[0].heads)) if not row or not _is_aside(table, columns, row)]
    keys, others = (
        [Column([column.heads[row] for row in heads], column.body) for column in group]
        for group in (keys, others)
    )
    _check_headings(keys, others)
    rows = _station_rows(table, keys, others)
    groups = [_groups(table, column, others, rows) for column in keys]
    labels: list[list[Cell]] = [[] for _ in keys]
    repeated = []
    for row in rows:
        cells = [group.get(row, [column.body[row]]) for group, column in zip(groups, keys, strict=True)]
        if len({len(each) for each in cells}) > 1:
            if min(map(len, cells)) == 1:
                problem = tr("That row stands for several stations. Give each its own row and position.")
                raise max(cells, key=len)[0].error(problem)
            cells = [[each[0], each[-1]] for each in cells]
        for column, each in zip(labels, cells, strict=True):
            column += each
        repeated += [row] * len(cells[0])
    return (
        [Column(column.heads, body) for column, body in zip(keys, labels, strict=True)],
        [Column(column.heads, [column.body[row] for row in repeated]) for column in others],
    )


def _gives_heights(columns: list[Column], row: int) -> bool:
    """Whether a row among the headings is one of numbers after a label such as “z (m)”."""
    texts = [column.heads[row].text for column in columns if column.heads[row].text]
    is_labelled = len(texts) > 2 and words.is_group(texts[0]) and words.measure(texts[0]) == "z"
    return is_labelled and all(map(is_number, texts[1:]))


def _is_aside(table: Table, columns: list[Column], row: int) -> bool:
    """Whether a row among the headings holds workings or the waterlines' endings."""
    text = columns[0].heads[row].text
    if is_aside := bool(words.WORKING.search(text) or words.ENDING.search(text)):
        table.left_out.append([[column.heads[row] for column in columns]])
    return is_aside


def _groups(table: Table, key: Column, others: list[Column], rows: list[int]) -> dict[int, list[Cell]]:
    """The labels that stand for several stations of a parallel body, each as one cell for each station."""
    found = {row: parts for row in rows if (parts := words.station_group(key.body[row].text))}
    if 2 * len(found) > len(rows):  # such as feet-inches-eighths
        return {}
    has_points = any("." in cell.text for column in (key, *others) for cell in column.body)
    groups = {}
    for row, parts in found.items():
        cell, numbers = key.body[row], [float(part) for part in parts]
        at = rows.index(row)
        beside = [
            words.figures(key.body[other].text) for other in rows[max(at - 1, 0) : at + 2] if other != row
        ]
        near = table.rough([cell._replace(text=figures[-1]) for figures in beside if figures])
        is_between = (len(near) < 2 or near.min() < min(numbers) <= max(numbers) < near.max()) and not any(
            min(numbers) <= value <= max(numbers) for value in near
        )
        is_decimal = bool(re.fullmatch(r"\d+,\d+", cell.text)) and not has_points
        if not is_number(cell.text) or (is_between and len(near) == 2 and not is_decimal):
            order = -1 if len(near) == 2 and near[0] > near[1] else 1
            groups[row] = [cell._replace(text=part) for part in sorted(parts, key=float)[::order]]
            message = later("The offsets at {place} are taken for each of the stations “{label}”.")
            table.infer("stations", message, place=cell.place, label=cell.text)
    return groups


def _is_key(column: Column) -> bool:
    # In a corner such as “z \\ x” the positions come second if the stations run across the top.
    parts = column.label.text.split("\\")
    is_across = len(parts) == 2 and column.body[0].row == column.body[-1].row
    label = parts[-1] if is_across and words.X.search(parts[-1]) else parts[0]
    text = label if words.is_heading(label) or words.POSITION.search(label) else column.heading
    is_line = words.figures(words.without_datum(text)) or words.is_group(text) or words.line_kind(text)
    is_named = words.STATION.search(text) or words.POSITION.search(text)
    is_other = is_line or words.WORKING.search(text)
    return bool(is_named and not is_other and any(cell.text for cell in column.body))


def _station_rows(table: Table, keys: list[Column], others: list[Column]) -> list[int]:
    """Workings may stand anywhere, and other rows with a name after the last station."""
    labels = [filled([column.body[row] for column in keys]) for row in range(len(keys[0].body))]
    rows = [
        row
        for row, cells in enumerate(labels)
        if any(words.is_station(cell.text) or words.station_group(cell.text) for cell in cells)
        and not words.WORKING.search(cells[0].text)
    ]
    for row in sorted(set(range(len(labels))) - set(rows)):
        values = [column.body[row] for column in others]
        if not any(is_value(cell.text) for cell in values):
            continue
        text, is_after = " ".join(cell.text for cell in labels[row]), bool(rows) and row > rows[-1]
        # “5 (max beam)” is a station whose label cannot be read.
        is_known = not text[:1].isdigit() and (words.WORKING.search(text) or words.ENDING.search(text))
        if is_known or (is_after and _is_sum(table, others, rows, row)):
            table.left_out.append([labels[row] + values])
        elif is_after and re.search(r"[^\W\d_]{2}", text):
            message = later(
                "The row “{label}”, at {place}, is left out. If it is a station, give its number or position."
            )
            table.warn_of_inference("row-left-out", message, label=text, place=labels[row][0].place)
        else:
            raise _no_station(labels[row][0] if labels[row] else keys[-1].body[row])
    return rows


def _is_sum(table: Table, others: list[Column], rows: list[int], row: int) -> bool:
    """Whether it adds up the stations, or is far too large for one."""
    values = np.array([table.rough([column.body[at] for at in (*rows, row)]) for column in others])
    is_sum = np.allclose(values[:, :-1].sum(axis=1), values[:, -1], rtol=0.01)
    return len(rows) > 2 and bool(is_sum or np.median(values[:, -1]) > 2 * values[:, :-1].max())


def _check_headings(keys: list[Column], others: list[Column]) -> None:
    """A first station whose label is spoilt must not pass for a row of headings."""
    for row in range(1, len(keys[0].heads)):
        valued = [column for column in others if is_number(column.heads[row].text)]
        labels = [column.heads[row] for column in keys if column.heads[row].text]
        side = " ".join(cell.text for column in keys for cell in column.heads[:row])
        for column in valued:
            above = " ".join(cell.text for cell in column.heads[:row])
            # Only the number of a waterline or buttock has a second figure under it.
            is_named = words.WATERLINE.search(f"{side} {above}") or words.BUTTOCK.search(above)
            is_numbered = is_named or _gives_heights([*keys, *others], row)
            is_placed = words.figures(above) and (not is_numbered or re.search(r"\d ?[^-\d.,/ ]|=", above))
            is_spoilt = any(_is_stray(cell.text) for cell in labels) and words.figures(above)
            if is_placed or is_spoilt or words.line_kind(above):
                raise _no_station(labels[0] if labels else keys[-1].heads[row])
        if valued and any(is_dash(column.heads[row].text) for column in others) and not labels:
            raise _no_station(keys[-1].heads[row])


def _is_stray(text: str) -> bool:
    return not (words.is_heading(text) or words.POSITION.search(text) or units_in(text))


def _no_station(cell: Cell) -> InputError:
    return cell.error(tr("A station's number or position is expected there. Correct it, or delete the row."))
