"""Rows of texts and numbers as the sheets of an XLSX workbook."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from freecad_shipstab.formats.packages import library
from freecad_shipstab.formats.saving import save_draft
from freecad_shipstab.formats.tables.cells import column_name

Rows = Sequence[Sequence[str | float | None]]
WIDEST_COLUMN = 50  # characters


@dataclass(frozen=True)
class Worksheet:
    """`bold` rows count from 0. `decimals` are those that a number shows, by its row and column."""

    title: str
    rows: Rows
    bold: Collection[int] = ()
    decimals: Mapping[tuple[int, int], int] = field(default_factory=dict)
    frozen: tuple[int, int] = (0, 0)  # the rows and the columns that stay in view


def write_workbook(path: str | Path, title: str, rows: Rows, bold: Collection[int] = ()) -> None:
    write_worksheets(path, [Worksheet(title, rows, bold)])


def write_worksheets(path: str | Path, sheets: Sequence[Worksheet]) -> None:
    """Text stays text even if it looks like a formula."""
    openpyxl = library("openpyxl", path)
    book = openpyxl.Workbook()
    book.remove(book.active)
    for each in sheets:
        title = re.sub(r"[\\/*?:\[\]\x00-\x1f]", " ", each.title)[:31].strip("' ")
        _fill(book.create_sheet(title or None), each, openpyxl.styles.Font(bold=True))
    save_draft(path, ".xlsx", book.save)


def _fill(sheet: Any, given: Worksheet, bold: Any) -> None:
    widths = dict[int, int]()
    sheet.freeze_panes = f"{column_name(given.frozen[1])}{given.frozen[0] + 1}"
    for row, values in enumerate(given.rows):
        for column, value in enumerate(values):
            if value is None or value == "":
                continue
            cell = sheet.cell(row + 1, column + 1)
            if isinstance(value, str):
                cell.value = re.sub(r"[\x00-\x08\x0b-\x1f]", " ", value)  # XML cannot hold these
                cell.data_type, cell.quotePrefix = "s", value.startswith(("=", "+", "-", "@"))
                if len(values) > 1:  # a title may run on over the empty cells beside it
                    widths[column] = max(widths.get(column, 0), len(value))
            else:
                cell.value = value
            if (decimals := given.decimals.get((row, column))) is not None:
                cell.number_format = f"{0:.{decimals}f}"
                widths[column] = max(widths.get(column, 0), len(f"{value:.{decimals}f}"))
            if row in given.bold:
                cell.font = bold
    for column, width in widths.items():
        sheet.column_dimensions[column_name(column)].width = min(max(width + 2, 8), WIDEST_COLUMN)
