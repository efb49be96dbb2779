"""Shear force and bending moment along a ship in still water."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.statics.equilibrium import Equilibrium, equilibrium, swamped
from freecad_shipstab.statics.loading import FreeSurfaces, Loading
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.spaces.checks import space_warnings
from freecad_shipstab.statics.strength.girder import Girder, still_water_buoyancy
from freecad_shipstab.statics.strength.limits import StrengthLimits
from freecad_shipstab.statics.strength.spread import Spread
from freecad_shipstab.translation import tr
from freecad_shipstab.units import GRAVITY

STATIONS = 20
CUTS = 200  # for the curves; each value is exact whatever their number
# The search for a peak narrows this many times, each to an eighth.
NARROWINGS = 4
# Neither is a rule. A point weight above this share of the displacement gets a warning.
LARGE_POINT = 0.05
# Less than this share of her weight, or of her weight times her length, is rounding.
NOISE = 1e-7


class Peak(NamedTuple):
    x: float
    value: float


@dataclass(frozen=True, eq=False)
class Strength:
    """In kN and kN·m. Hogging is positive, as is shear where the weight aft exceeds the buoyancy aft.

    `curves` and `stations` have rows of x, shear and moment, and `loads` of x, weight and buoyancy in t/m.
    A peak is None if there is none. The shares are percentages of the limits. `passed` is None without
    limits, and where she keeps within them but the warnings put that in doubt.
    """

    curves: Floats
    stations: Floats
    loads: Floats
    shear: Peak | None
    hogging: Peak | None
    sagging: Peak | None
    shear_share: Peak | None
    moment_share: Peak | None
    shear_residue: float
    moment_residue: float
    limits: StrengthLimits
    passed: bool | None
    warnings: tuple[str, ...]
    equilibrium: Equilibrium | None = None


def strength(ship: Ship, loading: Loading) -> Strength:
    """Where she comes to rest with every liquid level, against the limits in her outfit if she has any."""
    _require_items(loading)
    fills = tuple(
        replace(each, slack_in_service=False) if each.slack_in_service else each for each in loading.fills
    )
    loading = replace(loading, fills=fills, free_surfaces=FreeSurfaces.SHIFT)
    ship = swamped(ship, loading)
    rest = equilibrium(ship, loading)
    if rest.heel is None or rest.trim is None:
        message = tr(
            "{cause} So there is no floating position at which to find her strength. Change her load."
        )
        raise InputError(message.format(cause=rest.warnings[-1]))
    heel, particulars = np.radians(rest.heel), ship.particulars
    trim = np.arctan(rest.trim * np.cos(heel) / particulars.length)
    water = Planes.through(np.array([particulars.aft_perpendicular, 0.0, rest.draft_aft]), heel, trim)
    result = strength_at(ship, loading, water, still_water_buoyancy(ship, water))
    spaces = space_warnings(ship) if loading.fills else ()
    return replace(result, warnings=(*result.warnings, *rest.warnings, *spaces), equilibrium=rest)


def strength_at(ship: Ship, loading: Loading, water: Planes, buoyancy: Spread) -> Strength:
    """With any buoyancy that balances her at the attitude of `water`, such as that in a wave."""
    _require_items(loading)
    limits = ship.outfit.one(StrengthLimits, tr("Strength limits")) or StrengthLimits(())
    girder, particulars = Girder(ship, loading, water, buoyancy), ship.particulars
    stern, bow = girder.breaks[[0, -1]]
    listed = np.linspace(particulars.aft_perpendicular, particulars.forward_perpendicular, STATIONS + 1)
    places = np.array([stern, bow, *(row.x for row in limits.rows)])
    is_apart = np.abs(listed[:, None] - places).min(axis=1) > 1e-5 * particulars.length
    listed = np.union1d(listed[is_apart], places)
    cuts = np.unique(np.concatenate([np.linspace(stern, bow, CUTS + 1), girder.breaks, listed]))
    curves = _with_peaks(girder, girder.forces(cuts), limits)

    force_noise = NOISE * GRAVITY * loading.displacement
    moment_noise = force_noise * particulars.length
    floors = (force_noise, moment_noise, moment_noise, -1.0, -1.0)
    signed = (curves[:, 1], curves[:, 2], curves[:, 2], *limits.shares(*curves.T))
    shear, hogging, sagging, shear_share, moment_share = (
        Peak(float(curves[at, 0]), float(values[at])) if sizes[at := sizes.argmax()] > floor else None
        for sizes, values, floor in zip(_sizes(curves, limits), signed, floors, strict=True)
    )
    residues = curves[-1, 1:].tolist()
    doubts = [*_weight_doubts(ship, loading, girder)]
    if abs(residues[0]) > 100 * force_noise or abs(residues[1]) > 100 * moment_noise:
        message = tr(
            "The curves do not close: {0:.4g} kN and {1:.4g} kN·m are left at the bow. "
            "Her weights do not balance her buoyancy, so do not rely on these figures."
        )
        doubts.append(message.format(*residues))
    if limits.rows:
        doubts += _unjudged(limits, {"shear": shear, "hogging": hogging, "sagging": sagging})
    shares = [peak.value for peak in (shear_share, moment_share) if peak]
    passed = False if max(shares, default=0.0) > 100 + 1e-9 else True if shares and not doubts else None
    return Strength(
        curves,
        curves[np.isin(curves[:, 0], listed)],
        girder.loads(cuts),
        shear,
        hogging,
        sagging,
        shear_share,
        moment_share,
        residues[0],
        residues[1],
        limits,
        passed,
        tuple(doubts),
    )


def _require_items(loading: Loading) -> None:
    if not loading.is_itemised:
        message = tr(
            "{name} is known only by its totals, which do not tell how her weight lies along the ship. "
            "List its weights, each with its aft and forward end."
        )
        raise InputError(message.format(name=loading.name or tr("The loading")))


def _sizes(curves: Floats, limits: StrengthLimits) -> list[Floats]:
    """What is greatest at each of the five peaks."""
    _, shear, moment = curves.T
    shares = (np.nan_to_num(share, nan=-np.inf) for share in limits.shares(*curves.T))
    return [np.abs(shear), moment, -moment, *shares]


def _with_peaks(girder: Girder, curves: Floats, limits: StrengthLimits) -> Floats:
    """With more cuts around each peak."""
    stern, bow = girder.breaks[[0, -1]]
    for turn in range(NARROWINGS):
        peaks = np.array([curves[sizes.argmax(), 0] for sizes in _sizes(curves, limits)])
        around = np.arange(-7, 8, dtype=np.int64) * (bow - stern) / CUTS / 8 ** (turn + 1)
        finer = np.setdiff1d(np.clip(peaks[:, None] + around, stern, bow), curves[:, 0])
        curves = np.vstack([curves, girder.forces(finer)])
        curves = curves[np.argsort(curves[:, 0], kind="stable")]
    return curves


def _weight_doubts(ship: Ship, loading: Loading, girder: Girder) -> Iterator[str]:
    for weight in girder.points:
        if (share := abs(weight.mass) / loading.displacement) > LARGE_POINT:
            message = tr(
                "{name} is {percent:.0f} % of her displacement and acts at one point, which falsifies both "
                "curves if it is really spread. Give its aft and forward end."
            )
            yield message.format(name=weight.name, percent=100 * share)
    small = [abs(each.mass) / loading.displacement for each in girder.points]
    if (share := sum(each for each in small if each <= LARGE_POINT)) > 4 * LARGE_POINT:
        message = tr("Small weights without an extent make {0:.0f} % of her displacement. Give their ends.")
        yield message.format(100 * share)
    stern, bow = ship.hull.mesh.bounds[:, 0]
    if beyond := [weight.name for weight in loading.weights if not stern <= weight.lcg <= bow]:
        yield tr("These lie beyond the hull's ends. Check their LCG: {0}.").format(", ".join(beyond))


def _unjudged(limits: StrengthLimits, peaks: dict[str, Peak | None]) -> Iterator[str]:
    messages = {
        "shear": tr("No limit is given where the shear force is greatest."),
        "hogging": tr("No limit is given where the hogging moment is greatest."),
        "sagging": tr("No limit is given where the sagging moment is greatest."),
    }
    # A ship that sags nearly always hogs a little at her very ends, where no manual gives limits.
    moments = [peak for kind in ("hogging", "sagging") if (peak := peaks[kind])]
    governing = (peaks["shear"], max(moments, key=lambda peak: abs(peak.value), default=None))
    for kind, peak in peaks.items():
        if peak and peak in governing and np.isnan(limits.at(kind, np.array([peak.x]))[0]):
            yield messages[kind]
