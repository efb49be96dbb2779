"""Which of the tables in a sheet hold the offsets. The others are left out, and named."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.offsets import words
from freecad_shipstab.formats.offsets.copies import without_copies
from freecad_shipstab.formats.offsets.joining import joined_matrix, joined_points
from freecad_shipstab.formats.offsets.meanings import is_other_quantity
from freecad_shipstab.formats.offsets.parts import part_of
from freecad_shipstab.formats.offsets.point_columns import Columns
from freecad_shipstab.formats.offsets.table import Table, check_station_count
from freecad_shipstab.formats.tables.blocks import Vocabulary, find_blocks
from freecad_shipstab.formats.tables.cells import Grid, filled
from freecad_shipstab.formats.tables.numbers import is_number
from freecad_shipstab.formats.tables.units import UNIT
from freecad_shipstab.translation import tr

_VOCABULARY = Vocabulary(words.is_corner, words.is_label, words.is_heading, words.is_aside)
_FEWEST_NUMBERS = 6  # in a block that is more than particulars


def offsets_in(table: Table) -> Columns | Grid:
    """A list of points by its columns, or else a matrix. The text round it goes to `table.remarks`."""
    blocks, loose = find_blocks(table.rows, _VOCABULARY)
    if not blocks:
        _read_as_remarks(table, loose)
        raise InputError(tr("It holds no rows of numbers. Put each offset in a cell of its own."))
    parts = [part_of(table, block) for block in blocks]
    likely = [part for part in parts if part.is_offsets]
    likely = [part for part in likely if not is_other_quantity(part.title, part.heads)] or likely
    main = max(likely or parts, key=lambda part: part.size)
    if main.size < _FEWEST_NUMBERS and not main.points:
        main = max(parts, key=lambda part: part.size)
    if not main.points:  # before any work is done for each of them
        edges = main.top, [row[0] for row in main.body]
        check_station_count(max(sum(is_number(cell.text) for cell in edge) for edge in edges))
    alike = [part for part in likely if bool(part.points) == bool(main.points)]
    kept, copies = without_copies(table, alike if main in alike else [main])
    for part in parts:
        if part in kept:
            loose += part.titles + part.block.notes
        elif part not in likely and (part.is_offsets or not part.may_continue(main)):
            table.left_out.append(part.block.rows)
            # The title of the whole sheet, and particulars such as a spacing, also bear on the offsets.
            is_own = part.is_offsets or (part is not parts[0] and part.block.heads)
            particulars = [row for row in part.block.body if not is_number(filled(row)[0].text)]
            loose += part.titles[: -1 if is_own else None] + part.block.notes
            loose += [] if part.block.heads else particulars
        elif part not in copies:
            table.warn_of_other(part.block.place)
    _read_as_remarks(table, loose)
    return joined_points(table, kept) if main.points else joined_matrix(table, kept)


def _read_as_remarks(table: Table, rows: Grid) -> None:
    figures: list[Grid] = []
    for row in sorted(rows, key=lambda row: row[0].row):
        cells = filled(row)
        texts = [cell.text for cell in cells]
        if _holds_a_row(texts):
            raise cells[0].error(tr("Several numbers share that cell. Separate them as in the other rows."))
        remark = cells[0]._replace(text=_as_one_line(texts))
        table.remarks.setdefault(remark.text, remark)
        if is_number(texts[0]):
            if not figures or figures[-1][-1][0].row < row[0].row - 1:
                figures.append([])
            figures[-1].append(row)
    table.left_out += figures


def _as_one_line(texts: Sequence[str]) -> str:
    """A unit in a cell of its own belongs to the number before it."""
    line = texts[0]
    for before, text in pairwise(texts):
        is_unit = is_number(before) and re.fullmatch(rf"{UNIT}\.?", text, re.IGNORECASE)
        line += f" {text}" if is_unit else f", {text}"
    return line


def _holds_a_row(texts: Sequence[str]) -> bool:
    parts = re.split(r"[\s;|]+|,(?!\d+(?:[\s;|]|$))", texts[0]) if len(texts) == 1 else []
    return len(parts) >= 3 and is_number(parts[0]) and sum(map(is_number, parts)) > 0.7 * len(parts)
