"""From the numbers of stations, waterlines and buttocks to their positions."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import isclose

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.offsets.options import spacing_label
from freecad_shipstab.formats.offsets.spacing_notes import SpacingNote, spacing_notes
from freecad_shipstab.formats.offsets.table import Table, usual_step
from freecad_shipstab.formats.options import LABELS
from freecad_shipstab.formats.tables import Cell
from freecad_shipstab.formats.tables.units import SYMBOLS
from freecad_shipstab.messages import Phrase
from freecad_shipstab.translation import later, tr
from freecad_shipstab.units import FOOT, INCH

_HIGHEST_NUMBER = 40


def may_be_numbers(values: Sequence[float]) -> bool:
    """Whether they look like a count, with halves and quarters at most, and not like measured lengths."""
    if any(value * 4 % 1 for value in values) or max(map(abs, values), default=0) > _HIGHEST_NUMBER:
        return False
    whole = sorted({int(value) for value in values if value % 1 == 0})
    return len(whole) == len(values) or (len(whole) > 1 and whole[-1] - whole[0] == len(whole) - 1)


def is_run(values: Sequence[float]) -> bool:
    """Whether the whole numbers among them follow one another, and are a fair share of them."""
    whole = sorted({value for value in values if value % 1 == 0})
    return len(whole) > max(1, len(set(values)) / 4) and whole[-1] - whole[0] == len(whole) - 1


def known_spacing(
    table: Table, kind: str, labels: Sequence[float], name: str | None, has_decimals: bool = False
) -> float | None:
    """What the labels are to be multiplied by, from the options or a note.

    `name` is what their heading calls them, if anything: the `kind`, or "frame" for a ship's own frames.
    Labels that have decimals, as “WL 1.00” has, may be positions even if they count the lines.
    """
    if given := table.options.take(f"{kind}_spacing"):
        if given != 1 and len(labels):
            message = later(
                "{option} multiplies the labels {first:g} to {last:g}, which gives {low:g} to {high:g}."
            )
            first, last = float(min(labels)), float(max(labels))
            option = Phrase(LABELS[f"{kind}_spacing"])
            table.infer(
                "given-spacing",
                message,
                option=option,
                first=first,
                last=last,
                low=first * given,
                high=last * given,
            )
        return given
    notes = spacing_notes(table, name or kind)
    if not name and kind == "station" and is_run(labels):
        notes += spacing_notes(table, "frame")
    if not notes:
        return None
    note = notes[0]
    if not note.size or any(other.size != note.size for other in notes):
        if not (is_run(labels) or (name and may_be_numbers(labels))):
            return None
        problem = tr("The notes give no one spacing. Give each line's position, or set {option}.")
        raise notes[-1].cell.error(problem.format(option=spacing_label(kind)))
    size, step = _size(table, note, kind), usual_step(labels)
    if name != "frame" and step != 1:
        for length in (size, note.size.value):
            if isclose(step, length, rel_tol=0.01):  # they are positions already
                return size / length
    is_count = (
        is_run(labels) or name == "frame" or (name and max(labels) <= _HIGHEST_NUMBER and step % 1 == 0)
    )
    gaps = [after - before for before, after in pairwise(sorted(labels))]
    if has_decimals and size != 1 and any(isclose(gap, size, rel_tol=0.01) for gap in gaps):
        raise no_spacing(table, kind, note.cell)
    if not is_count:
        problem = tr(
            "The labels, about {step:g} apart, neither count the lines nor agree with that spacing. Set "
            "{option} to the distance from one whole number to the next, or to 1 if they are positions."
        )
        raise note.cell.error(problem.format(step=step, option=spacing_label(kind)))
    table.infer("spacing", later("A spacing is taken from the note “{note}”."), note=note.cell.text)
    return size


def _size(table: Table, note: SpacingNote, kind: str) -> float:
    """In the unit of the result."""
    value, unit = note.size or (0.0, None)
    unit = unit or table.declared_unit("x" if kind == "station" else kind)
    if unit and not table.unit:
        if unit in (FOOT, INCH):  # the offsets are then hardly metres, but may be feet or inches
            problem = tr("The offsets have no unit to go with it. Name theirs, as in “Offsets in feet”.")
            raise note.cell.error(problem)
        message = later(
            "The offsets have no unit of their own, so the noted spacings are converted to metres to go with "
            "them. Units (--units), if it is set, rescales the offsets and the spacings alike."
        )
        table.infer("unit", message)
    return value * unit / (table.unit or 1.0) if unit else value


def warn_of_unused_spacing(
    table: Table, kind: str, labels: Sequence[float], positions: Sequence[float]
) -> None:
    """Labels that are headed as lengths, but count 0, 1, 2 against a stated spacing."""
    for note in spacing_notes(table, kind) if is_run(labels) else ():
        if note.size:
            value, unit = note.size
            size = value * unit / (table.unit or 1.0) if unit else value
            if not any(isclose(b - a, size, rel_tol=0.01) for a, b in pairwise(sorted(positions))):
                message = tr(
                    "The headings give positions that disagree with {places}, which is not used. If they "
                    "are only numbers, head them “Station”, “WL” or “Buttock”, without a unit."
                )
                table.warn(message, f"“{note.cell.text[:80]}”, {note.cell.place}")


def no_spacing(table: Table, kind: str, label: Cell) -> InputError:
    problem = tr(
        "That may be a number and not a position. Set {option} to the distance from one whole number to the "
        "next, in {unit}, or to 1 if these are positions."
    )
    unit = SYMBOLS[table.unit] if table.unit else tr("the unit of the half-breadths")
    return label.error(problem.format(option=spacing_label(kind), unit=unit))


def has_own_unit(table: Table, part: str, labels: Sequence[float]) -> bool:
    """Whether a note such as “Stations in m” makes lengths of labels that do not count 0, 1, 2."""
    return any(part in one.subjects for one in table.statements) and not is_run(labels)


def check_order(values: Sequence[float], cells: Sequence[Cell]) -> None:
    """Refuses one that comes twice."""
    seen: dict[float, Cell] = {}
    for value, cell in zip(values, cells, strict=True):
        if (first := seen.setdefault(value, cell)) is not cell:
            problem = tr(
                "The same stands at {place}. Correct one of them. If the table goes on in a further block, "
                "begin its row of headings with the same words as the first."
            )
            raise cell.error(problem.format(place=first.place))


def warn_of_disorder(table: Table, values: Sequence[float], cells: Sequence[Cell]) -> None:
    """One value out of step in a rising or falling run is more likely a typo than a late addition."""
    steps = [after > before for before, after in pairwise(values)]
    odd = [index for index, step in enumerate(steps) if step != (2 * sum(steps) > len(steps))]
    if len(odd) == 1 and len(steps) > 2:
        message = tr("A position is out of order, and may be mistyped: check {places}.")
        table.warn(message, f"{cells[odd[0]].place}; {cells[odd[0] + 1].place}")
