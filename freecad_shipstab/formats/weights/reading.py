"""Weights from a file, or from text that was pasted."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from freecad_shipstab.errors import naming
from freecad_shipstab.formats.tables import CellOptions, Cells, numbered, read_sheets
from freecad_shipstab.formats.tables.decoding import explaining
from freecad_shipstab.formats.tables.delimited import split_text
from freecad_shipstab.formats.tables.reading import several_sheets
from freecad_shipstab.formats.weights.finding import all_heads, no_headings
from freecad_shipstab.formats.weights.parts import WeightList, weights_from_cells
from freecad_shipstab.formats.weights.truncation import require_last_row
from freecad_shipstab.statics.ship import Ship


def read_weights(path: str | Path, ship: Ship, options: CellOptions = CellOptions()) -> WeightList:  # noqa: B008
    """From CSV, text or XLSX. Units and origins that the list does not state are the ship's."""
    sheets = read_sheets(path, options)
    with naming(Path(path).name), explaining(sheets.notes):
        if "" in sheets:
            found = weights_from_text(sheets.text, ship, options.decimal_mark)
        elif len(names := _with_weights(sheets)) == 1:
            found = weights_from_cells(sheets[names[0]], ship, options.decimal_mark, is_native=True)
        else:
            raise several_sheets(names) if names else no_headings(sheets.values())
    return WeightList(found.weights, (*sheets.notes, *found.warnings))


def sheets_with_weights(path: str | Path) -> list[str]:
    """The names of a workbook's sheets that hold a list. A text file has none."""
    sheets = read_sheets(path, CellOptions())
    return [] if "" in sheets else _with_weights(sheets)


def weights_from_text(text: str, ship: Ship, decimal_mark: str | None = None) -> WeightList:
    """With its row of headings."""
    cells = next(filter(_has_headings, _splittings(text)), None)
    if cells is None:
        raise no_headings(_splittings(text))
    require_last_row(text, cells)
    return weights_from_cells(cells, ship, decimal_mark)


def has_headings(text: str) -> bool:
    """Whether pasted text is a whole list, and not just some cells."""
    return any(map(_has_headings, _splittings(text)))


def _splittings(text: str) -> Iterator[Cells]:
    """Names are full of spaces and digits, so the headings tell the separator better than the numbers do."""
    text = "\n".join(text.replace("\r\n", "\n").split("\r"))
    for separator in "\t;|,":
        if separator in text:
            yield split_text(f"sep={separator}\n{text}")[1:]
    if text.strip():
        yield split_text(text)


def _has_headings(cells: Cells) -> bool:
    return any(all_heads(numbered(cells)))


def _with_weights(sheets: dict[str, Cells]) -> list[str]:
    return [name for name, cells in sheets.items() if _has_headings(cells)]
