"""GM and the period of free rolling, by the formula of the weather criterion (IS Code 2008, A/2.3)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.errors import InputError
from freecad_shipstab.statics.checks import positive, series
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.service.position import Position, position_of
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr


@dataclass(frozen=True)
class RollRow:
    period: float
    gm: float


@dataclass(frozen=True)
class Rolling:
    """`period` goes with the condition's GM. `observed_gm` and `observed_vcg` go with the timed period."""

    position: Position
    coefficient: float
    draft: float
    waterline_length: float
    period: float | None
    observed_gm: float | None
    observed_vcg: float | None
    warnings: tuple[str, ...]


def roll_coefficient(beam: float, draft: float, waterline_length: float) -> float:
    """C = 0.373 + 0.023·B/d - 0.043·Lwl/100, in metres."""
    coefficient = (
        0.373 + 0.023 * beam / positive(draft, tr("Her draft amidships")) - 0.00043 * waterline_length
    )
    if coefficient <= 0:
        raise InputError(
            tr("The formula for C fails for so long a ship. Check her scale, or give her own C.")
        )
    return coefficient


def roll_period(gm: float, beam: float, coefficient: float) -> float:
    """T = 2·C·B/√GM, in seconds from one side to the other and back."""
    return float(2 * coefficient * beam / np.sqrt(positive(gm, tr("GM"))))


def gm_from_period(period: float, beam: float, coefficient: float) -> float:
    return (2 * coefficient * beam / positive(period, tr("The roll period"))) ** 2


def roll_table(beam: float, coefficient: float, periods: ArrayLike | None = None) -> tuple[RollRow, ...]:
    """Without `periods`, round ones for GM from about a fifth of her beam down to a hundredth."""
    if periods is None:
        short, long = (roll_period(share * beam, beam, coefficient) for share in (0.2, 0.01))
        step = next((step for step in (0.1, 0.2, 0.5, 1.0, 2.0) if long - short < 30 * step), 5.0)
        periods = step * np.arange(np.ceil(short / step), np.ceil(long / step) + 1, dtype=float)
    listed = series(periods, tr("The roll period")).tolist()
    return tuple(RollRow(period, gm_from_period(period, beam, coefficient)) for period in listed)


def rolling(
    ship: Ship, loading: Loading, period: float | None = None, coefficient: float | None = None
) -> Rolling:
    """`period` is one that was timed, and `coefficient` her own C, from a rolling test at a known GM."""
    position, beam = position_of(ship, loading), ship.particulars.beam
    row, gm = position.upright(), position.rest.upright_gm or 0.0
    length, warnings = row.waterline_length or ship.particulars.length, position.rest.warnings
    if coefficient is None:
        coefficient = roll_coefficient(beam, row.draft, length)
        message = tr(
            "C is the weather criterion's estimate for ordinary single hulls, and an error in it counts "
            "twice in GM. Give her own C if a rolling test has found it."
        )
        warnings += (message,)
    coefficient = positive(coefficient, tr("The coefficient C"))
    observed = None if period is None else gm_from_period(period, beam, coefficient)
    if observed is not None and observed < gm * 0.9:
        message = tr(
            "She rolls more slowly than this condition would. Look for slack tanks, water inside her, "
            "ice and weights high up, and trust the smaller GM until the cause is known."
        )
        warnings += (message,)
    expected = roll_period(gm, beam, coefficient) if gm > 0 else None
    vcg = None if observed is None else loading.fluid_vcg + gm - observed
    return Rolling(position, coefficient, row.draft, length, expected, observed, vcg, warnings)
