"""The GZ curve of a loaded ship, intact or flooded."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.messages import Message, Quantity, warning
from freecad_shipstab.quantities import Kind
from freecad_shipstab.statics.checks import heel_series, number_or_none
from freecad_shipstab.statics.clearances import Immersions, immersion_angles
from freecad_shipstab.statics.equilibrium import Equilibrium, come_to_rest, swamped
from freecad_shipstab.statics.lever_curve import LeverCurve
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.openings import Gunwale, names_of, points_of
from freecad_shipstab.statics.rims import RIM_IMMERSED, rim_of, unflooded_wells, without_rim_warnings
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import later


@dataclass(frozen=True)
class LeverRow:
    """`area` lies under the curve from upright, in m·rad. All are None where no trim balances her."""

    heel: float
    gz: float | None
    kn: float | None
    trim: float | None
    area: float | None


@dataclass(frozen=True)
class StableRange:
    """The first span of righting levers on one side. Heels and levers are positive towards that side.

    `vanishing_angle` is None if the curve stops first: the ship would stand on end or a well floods.
    """

    start: float
    vanishing_angle: float | None
    greatest_gz: float
    heel_of_greatest_gz: float
    area: float


@dataclass(frozen=True)
class RightingLevers:
    """No rows if she sinks or plunges, and no range on a side to which she capsizes."""

    rows: tuple[LeverRow, ...]
    equilibrium: Equilibrium
    starboard: StableRange | None
    port: StableRange | None
    warnings: tuple[str, ...]
    curve: LeverCurve | None = field(default=None, repr=False, compare=False)
    rims: Immersions = field(default_factory=dict, repr=False, compare=False)  # where the curve ends


def righting_levers(
    ship: Ship, loading: Loading, heels: ArrayLike, fixed_trim: float | None = None
) -> RightingLevers:
    """GZ at each heel. The equilibrium and the ranges come from the whole curve, whatever the heels."""
    heels = heel_series(heels)
    ship = swamped(ship, loading, fixed_trim)
    loaded = LoadedShip(ship, loading, fixed_trim)
    rest, curve = come_to_rest(loaded), loaded.curve
    if curve is None:
        return RightingLevers((), rest, None, None, rest.warnings)
    afloat = loaded.afloat(np.radians(heels))
    on_curve = (heels >= curve.heels[0]) & (heels <= curve.heels[-1])
    kn = -afloat.planes.to_level(afloat.buoyancy)[:, 1]
    columns = [afloat.lever, kn, ship.trim_of(afloat.planes), [curve.area(0.0, heel) for heel in heels]]
    rows = (
        LeverRow(heel, *map(number_or_none, values))
        for heel, values in zip(heels.tolist(), np.where(on_curve, np.array(columns), np.nan).T, strict=True)
    )
    rims = _rim_immersions(loaded, rest.heel or 0.0)
    warnings = (
        *without_rim_warnings(ship.warnings_at(afloat.planes), with_gunwale=True),
        *_rim_warnings(rims),
    )
    warnings += (*rest.warnings, *loaded.curve_warnings(180.0))
    warnings += ship.trim_warnings(fixed_trim)
    ends = {side: 180.0 if rim is None else rim.heel for side, rim in rims.items()}
    starboard, port = _stable_range(curve, ends["starboard"]), _stable_range(curve.mirrored(), ends["port"])
    return RightingLevers(tuple(rows), rest, starboard, port, tuple(dict.fromkeys(warnings)), curve, rims)


def _rim_immersions(loaded: LoadedShip, start: float) -> Immersions:
    rims = [*map(rim_of, unflooded_wells(loaded.ship)), *loaded.ship.outfit.all(Gunwale)]
    return immersion_angles(loaded, points_of(rims), names_of(rims), start)


def _rim_warnings(rims: Immersions) -> Iterator[Message]:
    templates = {
        "starboard": later("{name} immerses at {heel} to starboard. The GZ curve is not valid beyond that."),
        "port": later("{name} immerses at {heel} to port. The GZ curve is not valid beyond that."),
    }
    for side, rim in rims.items():
        if rim is not None:
            yield warning(RIM_IMMERSED, templates[side], name=rim.name, heel=Quantity(rim.heel, Kind.ANGLE))


def _stable_range(curve: LeverCurve, end: float) -> StableRange | None:
    """Up to the heel `end`, at which a well floods."""
    span = curve.positive_range()
    if span is None or span[0] >= end:
        return None
    is_cut_short = span[1] == curve.heels[-1] < 180 or end < span[1]
    span = span[0], min(span[1], end)
    heel, lever = curve.greatest(*span)
    return StableRange(span[0], None if is_cut_short else span[1], lever, heel, curve.area(*span))
