"""What each column of a table holds, told by its headings."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from freecad_shipstab.formats.offsets import words
from freecad_shipstab.formats.offsets.columns import Column
from freecad_shipstab.formats.offsets.table import Table
from freecad_shipstab.formats.tables import Cell
from freecad_shipstab.formats.tables.numbers import is_number, is_value
from freecad_shipstab.formats.tables.units import UNIT, units_in
from freecad_shipstab.translation import later, tr

_FAILED = re.compile(r"[-+]?inf(?:inity)?|null|none|#.*", re.IGNORECASE)  # in place of a computed heading

_NUMBERED_LINE = re.compile(r"(?:[^\W\d_]+\.?|#)[ _#-]*\d+")
_ON_SHELL = words.whole(r"sheer|chine|rabbet|keel|deck")  # as in “Keel and skeg”


@dataclass
class Series:
    """`kind` is "waterline", "buttock", a key of `words.LINES`, or "line" for any other named line."""

    column: Column
    kind: str
    measure: str | None  # "y" or "z"; None if the headings do not say
    name: str
    headings: list[str]  # its own, nearest first, and then those of its groups
    cells: list[Cell] = field(default_factory=list)  # where those headings stand

    @property
    def unit(self) -> float | None:
        # The unit in the label of a waterline or buttock is that of its position. If the label has one,
        # a unit in a cell of its own is left for the offsets.
        is_placed = any(re.search(r"[^-\d.,/ ]", "".join(words.figures(text))) for text in self.headings)
        texts = [
            text
            for text in self.headings
            if self.kind not in ("waterline", "buttock")
            or words.measure(text) == self.measure
            or (is_placed and re.fullmatch(rf"[(\[]?{UNIT}[)\]]?", text, re.IGNORECASE))
        ]
        return next((units.pop() for text in texts if len(units := units_in(text)) == 1), None)


def series_of(table: Table, columns: list[Column], opening: str) -> list[Series]:
    """`opening` is a group's name that stands before the first column."""
    groups = _groups(columns, opening)
    has_breadths = any(words.measure(text) == "y" for texts in groups for text in texts)
    twice = _in_both_groups(columns, groups)
    found = []
    latest = dict(table.remarks)
    for column, inherited in zip(columns, groups, strict=True):
        latest |= {cell.text: cell for cell in column.heads} | {
            column.heading: column.label._replace(text=column.heading)
        }
        if not any(is_value(cell.text) for cell in column.body) and not words.figures(column.heading):
            continue
        own = [cell.text for cell in reversed(column.heads) if cell.text]
        if not own and any(is_number(cell.text) for cell in column.body):
            cell, top = next(cell for cell in column.body if is_number(cell.text)), column.heads[0]
            above = table.rows[top.row - 1][top.column]
            if top.row and top.column == cell.column and words.is_corner(above.text):
                problem = tr(
                    "Its row is not understood as headings. Word them as in “Station”, “x (m)” and "
                    "“Half-breadths (m)” or “Full breadths (m)”."
                )
                raise above.error(problem)
            problem = tr(
                "It has no heading. Add one, or check that the row has no cell too many, as happens when "
                "commas are both separators and decimal marks."
            )
            raise cell.error(problem)
        if own and (series := _series(table, column, own, own + inherited, has_breadths, twice)):
            series.cells = [latest.get(text, column.label._replace(text=text)) for text in series.headings]
            found.append(series)
    return found


def _in_both_groups(columns: list[Column], groups: list[list[str]]) -> set[str]:
    """The headings that have both heights and half-breadths, as only a line in space has."""
    found: dict[str | None, set[str]] = {"y": set(), "z": set(), None: set()}
    for column, inherited in zip(columns, groups, strict=True):
        own = [cell.text for cell in reversed(column.heads) if cell.text]
        found[next(filter(None, map(words.measure, own + inherited)), None)].update(own, inherited)
    return found["y"] & found["z"]


def _groups(columns: list[Column], opening: str) -> list[list[str]]:
    """A heading holds for the columns after it that have none in its row, and have their own lower down."""
    depth = len(columns[0].heads) if columns else 0
    carried, apart = [""] * depth, opening
    groups: list[list[str]] = []
    for column in columns:
        texts = [cell.text for cell in column.heads]
        if not any(cell.text for cell in column.body) and words.is_group(column.heading):
            carried, apart = [""] * depth, column.heading
            groups.append([])
            continue
        inherited: list[str] = []
        for row, text in enumerate(texts):
            if text:
                heads_others = any(texts[row + 1 :]) and not words.figures(text)
                carried[row:] = [text if heads_others else "", *[""] * (depth - row - 1)]
            elif any(texts[row + 1 :]):
                inherited.insert(0, carried[row])
        groups.append([text for text in (*inherited, apart) if text])
    return groups


def _series(
    table: Table, column: Column, own: list[str], headings: list[str], has_breadths: bool, twice: set[str]
) -> Series | None:
    if words.WORKING.search(own[0]) and not (words.measure(own[0]) or words.line_kind(own[0])):
        table.left_out.append([[cell] for cell in (column.label, *column.body) if cell.text])
        return None
    if words.FITTING.search(words.without_datum(column.heading)) and not _ON_SHELL.search(column.heading):
        leave_off(table, next(filter(None, map(words.line_name, own)), own[0]))
        return None
    measure = next(filter(None, map(words.measure, headings)), None)
    kind = next(filter(None, map(_kind, headings)), None)
    names = [
        name
        for text in own
        if (name := words.line_name(text)) and not (text is not own[0] and words.is_group(text))
    ]
    if (
        kind in ("deck", "keel")
        and words.LINES["deck"].search(own[0])
        and words.CENTRE.search(words.without_datum(own[0]))
    ):
        table.notes.append(tr("The deck's height on the centre plane is not used: the deck has no camber."))
        return None
    if kind in words.LINES:
        name = next(words.line_name(text) for text in headings if _kind(text))
        return Series(column, kind, "y" if kind == "flat" else measure, name, headings)
    if kind == "diagonal":
        table.notes.append(tr("The diagonals are not used."))
        return None
    is_bare = any(is_number(text) or _names_level(text) for text in own)
    numbered = [text for text in headings if text in twice and _NUMBERED_LINE.fullmatch(text)]
    if kind is None and numbered:
        return Series(column, "line", measure, numbered[0].lower(), headings)
    under_heights = has_breadths and any(
        words.measure(text) == "z" and words.is_group(text) and not words.WATERLINE.search(text)
        for text in headings
    )
    if kind == "buttock" or (kind is None and is_bare and under_heights):
        return Series(column, "buttock", "z", "", headings)
    if kind == "waterline" and under_heights and not words.figures(column.heading):
        return None  # the design waterline among the heights, the same at every station
    if kind == "waterline" or is_bare:
        return Series(column, "waterline", "y", "", headings)
    if measure and names and has_breadths:
        return Series(column, "line", measure, names[0], headings)
    if words.figures(own[0]) or len(own[0]) < 3 or _FAILED.fullmatch(own[0]) or is_value(own[0]):
        raise column.label.error(
            tr("A waterline's height or the name of a line is expected there, such as “WL 500 mm” or “Deck”.")
        )
    leave_out(table, column)
    return None


def leave_off(table: Table, name: str) -> None:
    message = later("The line “{name}” is no part of the shell between keel and sheer, and is left out.")
    table.infer("line-left-out", message, name=name)


def leave_out(table: Table, column: Column) -> None:
    message = tr(
        "Numbers under an unknown heading are left out: {places}. If they are offsets, name their line."
    )
    table.warn(message, f"“{column.label.text[:40]}”, {column.label.place}")


def _kind(text: str) -> str | None:
    text = words.without_datum(text) if words.is_group(text) else text
    if words.DIAGONAL.search(text):
        return "diagonal"
    if words.BUTTOCK.search(text):
        return "buttock"
    if words.WATERLINE.search(text) and (words.figures(text) or not words.line_kind(text)):
        return "waterline"
    return words.line_kind(text) or ("waterline" if words.BASELINE.fullmatch(text) else None)


def _names_level(text: str) -> bool:
    """As “z = 0.5”, “6 in above” and “II” do."""
    figures = words.figures(text)
    return bool(figures) and words.line_name(text.replace(figures[0], " ")) in (
        "",
        "above",
        "below",
        "out",
        "up",
        "t",
        "d",
        "i",
        "ii",
        "iii",
        "iv",
    )
