"""The heights of a table's waterlines, and the distances of its buttocks from the centre plane."""

from __future__ import annotations

import re

import numpy as np

from freecad_shipstab.formats.offsets import words
from freecad_shipstab.formats.offsets.columns import Column
from freecad_shipstab.formats.offsets.series import Series
from freecad_shipstab.formats.offsets.spacing import (
    check_order,
    has_own_unit,
    known_spacing,
    may_be_numbers,
    no_spacing,
    warn_of_disorder,
    warn_of_unused_spacing,
)
from freecad_shipstab.formats.offsets.table import Table
from freecad_shipstab.formats.tables import Cell
from freecad_shipstab.formats.tables.numbers import is_number
from freecad_shipstab.formats.tables.units import UNIT, units_in
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.translation import later, tr
from freecad_shipstab.units import FOOT

# At the start of a phrase, since a scantling or ballast draft is another one.
_DRAFT = re.compile(
    r"(?:^|(?<=[,;:(])|(?<= -)) ?(?:(?:design|mou?lded|расч[её]тная) )*(?:draft|draught|[dl]wl|T|осадка)"
    rf"(?:[ ,:=()\[\]]|design|mou?lded|mld\.?|at|по квл|[dl]wl|T|{UNIT})*"
    rf"\d(?:[-\d./'\"]|[, ](?=\d))*(?:,? ?{UNIT}(?!\w))?",
    re.IGNORECASE,
)


def levels_of(table: Table, series: list[Series], keys: list[Column]) -> Floats:
    """One for each of the series, all waterlines or all buttocks. `keys` may label their headings."""
    if not series:
        return np.empty(0)
    kind = series[0].kind
    sides = [_side_label(keys, row) for row in range(len(keys[0].heads))]
    found = [_figure(one, sides) for one in series]
    cells = [cell for cell, _ in found]
    context = " \\ ".join(
        [text for _, text in found if text][:1]
        + [
            text
            for text in series[0].headings
            if words.is_group(text) and words.measure(text) != series[0].measure
        ]
    )
    numbers = [table.numbers.read(cell) if cell.text else None for cell in cells]
    known = [number.value for number in numbers if number]
    units = units_in(context) or {number.unit for number in numbers if number and number.unit}
    is_named = any(
        words.WATERLINE.search(text) or words.BUTTOCK.search(text)
        for text in (context, *(one.column.heading for one in series if words.figures(one.column.heading)))
    )

    is_length = bool(units) or words.measure(context) is not None
    is_count = (is_named or kind == "buttock") and may_be_numbers(known)
    # Among feet-inches-eighths, a bare 6 may be a number, inches or feet.
    is_open = table.unit == FOOT and is_named and not any(value % 1 for value in known)
    name = kind if is_named or kind == "buttock" else None
    has_decimals = table.unit in (None, 1.0, FOOT) and _have_decimals(series, cells)
    step = None if is_length or not known else known_spacing(table, kind, known, name, has_decimals)
    is_doubtful = not (step or is_length or has_own_unit(table, kind, known)) and (is_count or is_open)
    if is_doubtful and has_decimals and not is_open:
        message = later("Labels such as “{label}” are taken as positions, and not as the lines' numbers.")
        table.infer(f"{kind}s", message, label=series[-1].column.label.text)
    elif is_doubtful:
        counted = (one for one, number in zip(series, numbers, strict=True) if number and number.value)
        raise no_spacing(table, kind, next(counted, series[0]).column.label)
    if step:
        levels = np.array([number.value if number else np.nan for number in numbers])
        for index in range(1, len(levels) - 1):  # the design waterline often stands in for a number
            if np.isnan(levels[index]) and abs(levels[index + 1] - levels[index - 1]) == 2:
                levels[index] = (levels[index + 1] + levels[index - 1]) / 2
        levels *= step
    else:
        unit = (units.pop() if len(units) == 1 else None) or table.declared_unit(kind)
        levels = np.array([table.length(cell, unit) if cell.text else np.nan for cell in cells])
        # A lone line is one spacing from the baseline or the centre plane.
        table.state_spacing(kind, levels[~np.isnan(levels)].tolist() + [0.0] * (len(known) == 1))
        warn_of_unused_spacing(table, kind, known, levels[~np.isnan(levels)].tolist())
        if not is_length and not is_named and len(known) > 3 and sorted(known) == list(range(len(known))):
            table.infer("waterlines", later("The waterlines' labels are taken as their heights."))
    for index in np.flatnonzero(np.isnan(levels)):
        if words.DESIGN.search(series[index].column.heading) and not words.DOWNWARD.search(context):
            levels[index] = _design_draft(table, levels, int(index))
    for index in np.flatnonzero(np.isnan(levels)):
        problem = tr("The table does not say where that line is. Add its position, as in “DWL 3.75”.")
        raise series[index].column.label.error(problem)
    if kind == "waterline":
        levels[[bool(words.DOWNWARD.search(f"{one.column.heading} {context}")) for one in series]] *= -1
    labels = [one.column.label for one in series]
    check_order(levels.tolist(), labels)
    warn_of_disorder(table, levels.tolist(), labels)
    return levels + 0.0 if kind == "waterline" else np.abs(levels)


def _have_decimals(series: list[Series], figures: list[Cell]) -> bool:
    """Whether all are typed with the same two or three decimals, as in “WL 0.50, WL 1.00”.

    A bare number shows nothing, since the format of its cell may have added them.
    """
    texts = [cell.text for cell in figures if cell.text not in ("", "0")]
    is_bare = any(cell.text in texts for one in series for cell in one.column.heads)
    patterns = (rf"-?\d+[.,]\d{{{count}}}" for count in (2, 3))
    is_alike = any(all(re.fullmatch(pattern, text) for text in texts) for pattern in patterns)
    return len(texts) > 1 and is_alike and not is_bare


def _design_draft(table: Table, levels: Floats, index: int) -> float:
    """The one draft that the notes give, if it fits among waterlines above the baseline. Otherwise NaN."""
    drafts = {
        table.length(remark._replace(text=figures[0]), next(iter(units_in(match[0])), None)): remark
        for remark in table.remarks.values()
        for match in _DRAFT.finditer(remark.text)
        if (figures := words.figures(match[0])) and is_number(figures[0])
    }
    if len(drafts) != 1:
        return np.nan
    [(draft, remark)] = drafts.items()
    fitted = np.concatenate([levels[:index], [draft], levels[index + 1 :]])
    steps = np.diff(fitted)
    is_in_order = (steps > 0).all() or (steps < 0).all()
    if not (is_in_order and fitted.min() >= 0 and draft <= 2 * np.nanmax(levels, initial=0.0)):
        return np.nan
    message = later("The height of the design waterline is taken from the note “{note}”.")
    table.infer("waterlines", message, note=remark.text)
    return draft


def _side_label(keys: list[Column], row: int) -> str:
    """What stands before a row of headings and is about them, such as “z, m”."""
    parts = [part for column in keys for part in re.split(r"[\\/]", column.heads[row].text)]
    about = [part for part in parts if words.is_group(part) and words.measure(part) != "y"]
    # In "x \\ z (m)" and in "x, m" alike, the one unit is that of the whole table.
    return " ".join(about)


def _figure(series: Series, sides: list[str]) -> tuple[Cell, str]:
    """The number in its headings that best gives its position, and the words that go with that number."""
    best, rank = (series.column.label._replace(text=""), ""), -1
    for cell, side in zip(series.column.heads, sides, strict=True):
        figures = words.figures(cell.text)
        if not figures:
            if rank < 0 and words.BASELINE.fullmatch(cell.text):
                best = cell._replace(text="0"), side
            continue
        if re.search(r"\d ?[AB]\b", cell.text) or len(figures) > 2:
            raise cell.error(
                tr("The position of that line is not clear. Write it as a length, as in “WL 0.5 m”.")
            )
        text = f"{side} {cell.text.replace(figures[-1], ' ')}"
        is_named = words.WATERLINE.search(text) or words.BUTTOCK.search(text)
        is_length = (
            bool(words.measure(text) or units_in(text) or re.search("[^-\\d.,/ ]", figures[-1]))
            or len(figures) == 2
        )
        if (new_rank := 2 if is_length else 0 if is_named else 1) >= rank:
            # Beside a line's number, a second figure can only be its position.
            best, rank = (
                (cell._replace(text=figures[-1]), text + " z" * (rank >= 0 or len(figures) == 2)),
                new_rank,
            )
    return best
