"""From a file to its cells."""

from __future__ import annotations

from contextlib import nullcontext, suppress
from pathlib import Path

from freecad_shipstab.errors import InputError, naming
from freecad_shipstab.formats.files import read_bytes
from freecad_shipstab.formats.options import LABELS, GivenOptions
from freecad_shipstab.formats.packages import library
from freecad_shipstab.formats.tables.cells import MAXIMUM_BYTES, CellOptions, Cells, plain, rectangular
from freecad_shipstab.formats.tables.decoding import SET_OPTION, decoded
from freecad_shipstab.formats.tables.delimited import check_last_row, split_column, split_text
from freecad_shipstab.formats.tables.numbers import is_number
from freecad_shipstab.formats.tables.workbook import workbook_sheets
from freecad_shipstab.messages import Message
from freecad_shipstab.translation import tr

_FEWEST_NUMBERS = 6  # on a sheet that is more than a cover


class Sheets(dict[str, Cells]):
    """By name. A text file is one sheet without a name, and has its `text`. `notes` belong on the result."""

    text = ""
    notes: tuple[Message, ...] = ()


def read_sheets(path: str | Path, options: CellOptions, whole_rows: bool = False) -> Sheets:
    """The sheets that may hold the table.

    `whole_rows` refuses a text that breaks off in its last row.
    """
    path = Path(path)
    with suppress(OSError), naming(path.name):  # `read_bytes` explains a file that cannot be opened
        _check_bytes(path.stat().st_size)
    data = read_bytes(path)
    openpyxl = library("openpyxl", path) if data.startswith(b"PK\x03\x04") else None
    with naming(path.name):
        if data.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError(tr("It is an old or password-protected workbook. Save it as plain XLSX or CSV."))
        _check_bytes(len(data))
        if openpyxl:
            sheets = workbook_sheets(openpyxl, data, options.sheet)
            given = GivenOptions({"encoding": options.encoding})
            given.state("encoding", ())
            text, notes = "", tuple(given.settle(path.name))
        else:
            with naming(tr(LABELS["encoding"])) if options.encoding else nullcontext():
                text, notes = decoded(data, path.name, options.encoding, SET_OPTION)
            sheets = {"": rectangular(split_text(text))}
            if whole_rows:
                check_last_row(text, sheets[""])
        filled = {name: split_column(cells) for name, cells in sheets.items() if cells}
        if not filled:
            raise InputError(tr("All its cells are empty. Save the sheet that holds the table."))
    if len(filled) > 1:
        filled = {name: cells for name, cells in filled.items() if _holds_numbers(cells)} or filled
    found = Sheets(filled)
    found.text, found.notes = text, notes
    return found


def several_sheets(names: list[str]) -> InputError:
    message = tr("It has tables on several sheets. Set Sheet (--sheet) to one of: {names}.")
    return InputError(message.format(names=", ".join(names)))


def _holds_numbers(cells: Cells) -> bool:
    return sum(is_number(plain(text)) for row in cells for text in row) >= _FEWEST_NUMBERS


def _check_bytes(size: int) -> None:
    if size > MAXIMUM_BYTES:
        message = tr("It is over the limit of {limit:g} MB for a table. Save only the part that is needed.")
        raise InputError(message.format(limit=MAXIMUM_BYTES / 1e6))
