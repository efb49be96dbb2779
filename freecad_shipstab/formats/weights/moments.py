"""A list's columns of moments, as a check on the masses and centres that were read."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.tables.cells import Cell
from freecad_shipstab.formats.tables.numbers import is_number
from freecad_shipstab.formats.weights.headings import meaning_of
from freecad_shipstab.formats.weights.lines import CENTRE, Line
from freecad_shipstab.formats.weights.rows import Rows
from freecad_shipstab.translation import tr

_SLACK = 0.03  # of a row's moment, beyond the rounding of its figures
_SLIGHT = 0.005  # of a column's moments together


class Fit(NamedTuple):
    """A column that is a fixed multiple of mass times lever, in whatever unit, in all its rows but `odd`."""

    column: int
    axis: str
    arms: dict[Line, float]
    odd: list[Cell]


def fits_of(table: Rows) -> Iterator[Fit]:
    """A column about another origin, or of other moments, fits no axis and checks nothing."""
    for column, heading in enumerate(table.listing.headings.texts):
        if meaning_of(heading) != "moment":
            continue
        stated = {}
        for line in table.lines:
            if is_number((cell := table.rows[line.row][column]).text) and line.mass and not line.is_total:
                with suppress(InputError):
                    stated[line] = table.measures.numbers.read(cell).value
        fits = (_fit(table, column, axis, stated) for axis in CENTRE if axis in table.columns)
        if found := max(filter(None, fits), key=lambda each: len(each.arms) - len(each.odd), default=None):
            yield found


def check_moments(table: Rows) -> None:
    sides: dict[str, Fit] = {}
    for fit in fits_of(table):
        for cell in fit.odd:
            problem = tr(
                "That moment is not the row's mass times its lever, as in the other rows. Check their signs "
                "and units, and whether the mass is that of one piece. Correct the row, or clear that cell."
            )
            raise cell.error(problem)
        other = sides.setdefault(fit.axis, fit)
        is_parted = fit.axis != "vcg" and fit.arms.keys().isdisjoint(other.arms)
        if is_parted and len({arm > 0 for arm in (*fit.arms.values(), *other.arms.values())}) == 1:
            remedy = tr(
                "The moments stand in two columns by their side, but the levers have none. Give the levers "
                "signs, or add a column headed Fwd/Aft or P/S."
            )
            raise table.listing.headings.refusal(fit.column, remedy)


def _fit(table: Rows, column: int, axis: str, stated: dict[Line, float]) -> Fit | None:
    lines = [line for line, moment in stated.items() if moment and axis in line.values]
    origin = table.measures.origin(axis) if lines else 0.0
    arms = {line: arm for line in lines if abs(arm := line.values[axis] - origin) > 1e-9}
    if not arms:
        return None
    moments = np.array([stated[line] for line in arms])
    products = np.array([line.mass * arm for line, arm in arms.items()])
    if any(line.mass < 0 for line in arms):  # what is taken off may have its moment either way
        moments, products = np.abs(moments), np.abs(products)
    ratios = moments / products
    ratio = np.sort(ratios)[len(ratios) // 2]
    slack = np.array(
        [
            _SLACK + min(line.rounding["mass"] / abs(line.mass) + line.rounding[axis] / abs(arm), _SLACK)
            for line, arm in arms.items()
        ]
    )
    is_alike = np.abs(np.abs(ratios / ratio) - 1) <= slack
    if 2 * is_alike.sum() <= len(arms) or not _is_unit(abs(ratio), table):
        return None
    # Some lists give every moment as positive.
    errors = np.abs(moments - (np.abs(ratio * products) if (moments > 0).all() else ratio * products))
    is_odd = (errors > slack * np.abs(moments)) & (errors > _SLIGHT * np.abs(moments).sum())
    odd = [table.rows[line.row][column] for line, flag in zip(arms, is_odd, strict=True) if flag]
    return Fit(column, axis, arms, odd)


def _is_unit(ratio: float, table: Rows) -> bool:
    """Whether moments are so many to the t·m in the list's own units, in thousands of them, or in t·m."""
    own = 1 / table.measures.moment_unit()
    return any(abs(ratio / each - 1) <= _SLACK for each in (own, own / 1000, 1.0))
