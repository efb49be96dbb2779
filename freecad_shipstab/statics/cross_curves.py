"""Cross curves of stability: the righting lever about the baseline, by displacement and heel."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.messages import Message, Quantity, note, warning
from freecad_shipstab.quantities import Kind
from freecad_shipstab.statics import wording
from freecad_shipstab.statics.checks import (
    finite,
    heel_series,
    number_or_none,
    positive,
    require_few_points,
    series,
)
from freecad_shipstab.statics.floating import SUSPECT_TRIM, float_body
from freecad_shipstab.statics.rims import RIM_IMMERSED, is_immersed, unflooded_wells, without_rim_warnings
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import later, tr

GREATEST_POINT_COUNT = 100_000


@dataclass(frozen=True)
class CrossCurveRow:
    """`draft` is upright and at level trim. `kn` and `trim` are None where no trim balances her."""

    displacement: float
    heel: float
    kn: float | None
    trim: float | None
    lcg: float
    draft: float


@dataclass(frozen=True)
class CrossCurves:
    """The rows run through all heels of the first displacement, then of the next."""

    rows: tuple[CrossCurveRow, ...]
    warnings: tuple[str, ...]


def cross_curves(
    ship: Ship,
    displacements: ArrayLike,
    heels: ArrayLike,
    lcg: ArrayLike | None = None,
    vcg: float = 0.0,
    fixed_trim: float | None = None,
) -> CrossCurves:
    """KN, from which GZ = KN − KG·sin(heel) + TCG·cos(heel).

    She trims freely about a G at `lcg` and `vcg`. Without `lcg`, G lies over each level-trim B.
    There may be one `lcg` for each displacement.
    """
    masses, heels = series(displacements, tr("Displacement")), heel_series(heels)
    require_few_points(len(masses) * len(heels), GREATEST_POINT_COUNT)
    for mass in masses:
        ship.require_buoyancy(positive(mass, tr("Displacement")))
        if not ship.floats(mass):
            raise InputError(
                tr("Flooded, she cannot float {0}. Leave it out.").format(wording.mass(ship, mass))
            )
    volumes = masses / ship.density
    level = float_body(ship.body, volumes, np.zeros(3), 0.0, fixed_trim=0.0)
    gravity = np.zeros((len(masses), 3))
    gravity[:, 0] = level.buoyancy[:, 0] if lcg is None else _centres(lcg, len(masses))
    gravity[:, 2] = finite(vcg, tr("KG"))

    mass_of, heel_of = np.divmod(np.arange(len(masses) * len(heels), dtype=np.int64), len(heels))
    angles = np.radians(heels)[heel_of]
    afloat = float_body(ship.body, volumes[mass_of], gravity[mass_of], angles, ship.trim_angle(fixed_trim))
    levers = afloat.lever + gravity[mass_of, 2] * np.sin(angles)
    lost = int(np.isnan(levers).sum())
    if lost == len(levers):
        raise InputError(no_trim_message(ship, float(gravity[0, 0])))
    warnings = without_rim_warnings(ship.warnings_at(afloat.planes)) + ship.trim_warnings(fixed_trim)
    warnings += tuple(_rim_warnings(ship, masses, heels, afloat.planes))
    pitch = np.degrees(np.nanmax(np.abs(afloat.trim)))
    if fixed_trim is None and pitch > SUSPECT_TRIM:
        message = tr("She trims by up to {angle:.0f}°, so KN depends much on LCG and on the assumed KG.")
        warnings += (message.format(angle=pitch),)
    if lost:
        message = tr(
            "At {count} of the points no trim balances her: she would stand on end. They are left blank."
        )
        warnings += (message.format(count=lost),)
    table = np.column_stack(
        [
            masses[mass_of],
            heels[heel_of],
            levers,
            ship.trim_of(afloat.planes),
            gravity[mass_of, 0],
            level.offset[mass_of],
        ]
    )
    rows = (
        CrossCurveRow(mass, heel, number_or_none(kn), number_or_none(trim), centre, draft)
        for mass, heel, kn, trim, centre, draft in table.tolist()
    )
    return CrossCurves(tuple(rows), warnings)


def _rim_warnings(ship: Ship, masses: Floats, heels: Floats, water: Planes) -> Iterator[Message]:
    """For each dry well, the first listed heel of each displacement at which its rim is immersed."""
    template = later(
        "The rim of well {number} is immersed, so KN is not valid, from these of the listed heels: {limits}."
    )
    for well in unflooded_wells(ship):
        firsts = np.where(is_immersed(well, water).reshape(len(masses), -1), np.abs(heels), np.inf).min(
            axis=1
        )
        limits = tuple(
            note(
                "well.limit",
                later("{heel} at {mass}"),
                heel=Quantity(heel, Kind.ANGLE, "g"),
                mass=Quantity(mass, Kind.MASS),
            )
            for mass, heel in zip(masses.tolist(), firsts.tolist(), strict=True)
            if heel < np.inf
        )
        if limits:
            yield warning(RIM_IMMERSED, template, number=well.number, limits=limits)


def _centres(lcg: ArrayLike, count: int) -> Floats:
    centres = series(lcg, tr("LCG"))
    if len(centres) not in (1, count):
        raise InputError(tr("Give one LCG, or one for each displacement."))
    return centres


def no_trim_message(ship: Ship, lcg: float) -> str:
    message = tr(
        "With G at x = {lcg} no trim balances her: she would stand on end. The hull reaches from "
        "{reach}. Check LCG and KG."
    )
    return message.format(lcg=wording.along(ship, lcg, "g"), reach=wording.reach(ship))
