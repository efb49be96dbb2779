"""Which of the lists in one sheet are parts of a whole, and which only repeat or sum up others."""

from __future__ import annotations

from collections.abc import Sequence

from freecad_shipstab.formats.weights.lines import CENTRE, Line, Pile
from freecad_shipstab.formats.weights.rows import Rows
from freecad_shipstab.formats.weights.totals import without_totals
from freecad_shipstab.formats.weights.words import folded
from freecad_shipstab.messages import Message, Quantity, note, warning
from freecad_shipstab.quantities import Kind
from freecad_shipstab.statics.wording import first_few
from freecad_shipstab.translation import later

SAME_PLACE = 0.01  # metres, beyond the rounding of both figures


def distinct_parts(tables: Sequence[Rows]) -> tuple[list[Rows], list[Message]]:
    """Those to count, in their order, and a message for each of the others. Of two, the longer counts."""
    if len(tables) < 2:
        return list(tables), []
    piles = {table: Pile(without_totals(table.lines).weights) for table in tables}
    has_names = {table: any(line.name for line in pile.lines) for table, pile in piles.items()}
    kept: list[Rows] = []
    said: dict[Rows, Message] = {}
    items = _Items()
    for table in sorted(tables, key=lambda each: (not has_names[each], -len(piles[each].lines))):
        pile, total = piles[table], piles[table].total()
        if pile.mass() < 0:  # what is taken off names weights of the other lists
            continue
        if same := next((each for each in kept if piles[each].sums_to(total)), None):
            said[table] = _repeats(table, [same])
        elif kept and (other := items.holder_of(pile.lines) if has_names[table] else _named(kept, has_names)):
            said[table] = _differs(table, pile, other, piles[other])
        else:
            kept.append(table)
            items.add(table, pile.lines)
    if len(kept) > 2:  # the summary of several parts is half of all that is counted
        half = sum(piles[each].mass() for each in kept) / 2
        summary = min(reversed(kept), key=lambda each: abs(piles[each].mass() - half))
        others = [each for each in tables if each in kept and each is not summary]
        if Pile(line for each in others for line in piles[each].lines).sums_to(piles[summary].total()):
            said[summary] = _repeats(summary, others)
    return [each for each in tables if each not in said], [said[each] for each in tables if each in said]


class _Items:
    """The weights that are counted, by name and by the metre of the ship's length in which they lie."""

    def __init__(self) -> None:
        self._known: dict[tuple[str, int], list[tuple[Line, Rows]]] = {}

    def add(self, table: Rows, lines: Sequence[Line]) -> None:
        for line in lines:
            self._known.setdefault(_key(line, 0), []).append((line, table))

    def holder_of(self, lines: Sequence[Line]) -> Rows | None:
        """A table that has most of these, by number or by mass, with the same names and places."""
        held = {line: table for line in lines if (table := self._holder(line))}
        is_heavier = 2 * sum(line.mass for line in held) > sum(line.mass for line in lines)
        return next(iter(held.values())) if is_heavier or 2 * len(held) > len(lines) else None

    def _holder(self, line: Line) -> Rows | None:
        near = (each for step in (0, -1, 1) for each in self._known.get(_key(line, step), ()))
        return next((table for other, table in near if _is_same_place(line, other)), None)


def _key(line: Line, step: int) -> tuple[str, int]:
    return folded(line.name), round(line.values.get("lcg", 0.0)) + step


def _is_same_place(one: Line, other: Line) -> bool:
    return all(
        abs(one.values[name] - other.values[name])
        <= SAME_PLACE + min(one.rounding[name] + other.rounding[name], 0.05)
        for name in CENTRE
        if name in one.values and name in other.values
    )


def _named(kept: Sequence[Rows], has_names: dict[Rows, bool]) -> Rows | None:
    """Figures without names, next to a list that has them, are other figures for its weights or its total."""
    return kept[0] if has_names[kept[0]] else None


def _repeats(table: Rows, others: Sequence[Rows]) -> Message:
    text = later(
        "The table at {place} has the same mass and centre as {others}, so it is taken as a copy or a "
        "summary and is not counted."
    )
    places = first_few([each.listing.place for each in others])
    return note("weights.copy", text, place=table.listing.place, others=places)


def _differs(table: Rows, pile: Pile, other: Rows, other_pile: Pile) -> Message:
    text = later(
        "The table at {place}, of {mass}, seems to give other figures for the weights at {other}, of "
        "{other_mass}, and is not counted. To use it, copy it by itself."
    )
    masses = {
        "mass": Quantity(pile.mass(), Kind.MASS, ".6g"),
        "other_mass": Quantity(other_pile.mass(), Kind.MASS, ".6g"),
    }
    return warning(
        "weights.other-version", text, place=table.listing.place, other=other.listing.place, **masses
    )
