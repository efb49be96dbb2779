"""Telling the layout of a table of offsets by its contents."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from freecad_shipstab.errors import InputError, naming
from freecad_shipstab.formats.offsets.delftship import is_delftship, read_delftship
from freecad_shipstab.formats.offsets.frame_lists import is_frame_list, read_frame_list
from freecad_shipstab.formats.offsets.freeship import is_freeship, read_freeship
from freecad_shipstab.formats.offsets.matrix import read_matrix
from freecad_shipstab.formats.offsets.options import TableOptions
from freecad_shipstab.formats.offsets.pdstrip import is_pdstrip, read_pdstrip
from freecad_shipstab.formats.offsets.point_list import read_points
from freecad_shipstab.formats.offsets.provisos import with_provisos
from freecad_shipstab.formats.offsets.sheet import offsets_in
from freecad_shipstab.formats.offsets.station_blocks import is_station_blocks, read_station_blocks
from freecad_shipstab.formats.offsets.stream import decimal_marks, word_rows
from freecad_shipstab.formats.offsets.table import Table
from freecad_shipstab.formats.tables import Cells, read_sheets
from freecad_shipstab.formats.tables.decoding import explaining
from freecad_shipstab.formats.tables.reading import several_sheets
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.messages import note
from freecad_shipstab.translation import later

_PROGRAMS = (
    (is_pdstrip, read_pdstrip),
    (is_delftship, read_delftship),
    (is_freeship, read_freeship),
    (is_frame_list, read_frame_list),
)
_HEAD_ROWS = 1200  # that tell a program's file: more than its first station
_AUTOMATIC = TableOptions()


def read_offsets(path: str | Path, options: TableOptions = _AUTOMATIC) -> tuple[Drawing, Cells]:
    """The offsets, and the cells that hold them."""
    sheets = read_sheets(path, options, whole_rows=True)
    options = replace(options, encoding=None)  # which has served
    name = _sheet_with_offsets(sheets, Path(path).name, options)
    with explaining(sheets.notes):
        drawing = offsets_from_cells(sheets[name], Path(path).name, options, is_sheet=bool(name))
    drawing = replace(drawing, notes=(*sheets.notes, *drawing.notes))
    if len(sheets) > 1:
        message = later("The sheet “{name}” is read, since no other holds offsets that can be read.")
        drawing = replace(drawing, notes=(*drawing.notes, note("inferred.sheet", message, name=name)))
    return drawing, sheets[name]


def _sheet_with_offsets(sheets: dict[str, Cells], file: str, options: TableOptions) -> str:
    if len(sheets) == 1:
        return next(iter(sheets))
    readable = []
    for name, cells in sheets.items():
        with suppress(InputError):
            _read(Table(cells, options))
            readable.append(name)
    if len(readable) != 1:
        with naming(file):
            raise several_sheets(readable or list(sheets))
    return readable[0]


def offsets_from_cells(
    cells: Cells, name: str, options: TableOptions = _AUTOMATIC, is_sheet: bool = False
) -> Drawing:
    """`cells[6][2]` is row 7, column C of `name`. `is_sheet` says that they were chosen from a workbook."""
    with naming(name):
        table = Table(cells, options)
        if is_sheet:
            table.options.take("sheet")
        drawing = _read(table)
        return replace(drawing, notes=(*drawing.notes, *table.options.settle(name)))


def refused_options(cells: Cells, options: TableOptions) -> list[str]:
    """The names of those that the table contradicts."""
    _read(table := Table(cells, options))
    return table.options.refused()


def _read(table: Table) -> Drawing:
    head = word_rows(table.rows[:_HEAD_ROWS])
    for is_its, read in _PROGRAMS:
        if is_its(head):
            rows = word_rows(table.rows)
            table.options.state("decimal_mark", decimal_marks(rows))
            return read(table, rows)
    if is_station_blocks(table.rows[:_HEAD_ROWS]):
        table.options.state("decimal_mark", decimal_marks(table.rows))
        return read_station_blocks(table)
    table.settle_decimal_mark()
    found = offsets_in(table)
    drawing = read_points(table, found) if isinstance(found, dict) else read_matrix(table, found)
    return with_provisos(table, drawing)
