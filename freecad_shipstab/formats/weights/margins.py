"""Which of two columns of masses is the other with its margin, as their figures show."""

from __future__ import annotations

from itertools import permutations

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.tables.cells import Cell, Grid
from freecad_shipstab.formats.tables.numbers import Numbers, is_dash
from freecad_shipstab.formats.weights import words


def column_with_margin(masses: list[int], texts: list[str], body: Grid) -> int | None:
    """`masses` are the columns that are headed as masses, and `texts` are all the headings, folded."""
    margins = [
        column
        for column, text in enumerate(texts)
        if words.has(rf"{words.MARGIN}|growth", text) and not words.has(words.WITH_MARGIN, text)
    ]
    masses = [column for column in masses if column not in margins]
    if len(masses) != 2:
        return None
    rows = [row for row in body if not any(words.is_total(cell.text) for cell in row)]
    for margin in margins:
        for bare, final in permutations(masses):
            if _adds_up([[row[bare], row[margin], row[final]] for row in rows]):
                return final
    return None


def _adds_up(rows: Grid) -> bool:
    """Of a mass, a margin and their outcome. The margins are all percentages, all shares or all masses."""
    rows = [[cell._replace(text=cell.text.rstrip("% ")) for cell in row] for row in rows]
    numbers = Numbers([cell.text for row in rows for cell in row])
    try:
        values = [[_value(numbers, cell) for cell in row] for row in rows]
    except InputError:
        return False
    percentages = [bare * (1 + margin / 100) for bare, margin, _ in values]
    shares = [bare * (1 + margin) for bare, margin, _ in values]
    sums = [bare + margin for bare, margin, _ in values]
    return any(final > bare for bare, _, final in values) and any(
        all(
            abs(outcome - final) <= _last_digit(bare) / 2 + _last_digit(final) / 2
            for outcome, (bare, _, final) in zip(outcomes, values, strict=True)
        )
        for outcomes in (percentages, shares, sums)
    )


def _value(numbers: Numbers, cell: Cell) -> float:
    return numbers.read(cell).value if cell.text and not is_dash(cell.text) else 0.0


def _last_digit(value: float) -> float:
    """A round figure is still taken to have two significant digits."""
    return min(10.0 ** -len(f"{value:.6f}".rstrip("0").partition(".")[2]), abs(value) / 10)
