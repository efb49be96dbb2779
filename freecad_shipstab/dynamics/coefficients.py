"""Her inertia, added mass and damping: as given, or else estimated. docs/methods.md gives each source."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from freecad_shipstab.dynamics.history import Coefficients
from freecad_shipstab.dynamics.resting import STRIPS, Resting
from freecad_shipstab.dynamics.scenario import Damping, Inertia
from freecad_shipstab.dynamics.sea import Components
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.service.rolling import roll_coefficient
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr
from freecad_shipstab.units import GRAVITY

# All of these are assumptions.
PITCH_RADIUS = 0.25  # of her length
ADDED_ROLL = 0.2
VERTICAL_DAMPING = 0.2
ROLL_DAMPING, ROLL_QUADRATIC = 0.02, 0.2  # together, 5 % of critical at an amplitude of 20°
BILGE_KEEL_DRAG = 2.4
LARGE_WEIGHT = 0.2  # a weight without an extent that is this share of her is not taken for a point
LEAST_GM = 0.001  # of her beam, for the critical damping of a ship that has less


class Rigid(NamedTuple):
    """`inertia` is about her axes through G. The matrices are for heave, roll and pitch, in t, m and s."""

    coefficients: Coefficients
    inertia: Floats
    added: Floats
    damping: Floats
    quadratic: float


def estimates(
    ship: Ship, loading: Loading, inertia: Inertia | None = None, damping: Damping | None = None
) -> Coefficients:
    """What a run would use."""
    return rigid_body(Resting(ship, loading), inertia or Inertia(), damping or Damping()).coefficients


def rigid_body(resting: Resting, inertia: Inertia, damping: Damping) -> Rigid:
    mass, strips = resting.mass, resting.strips
    added_roll = _or(inertia.added_roll, ADDED_ROLL)
    roll_radius = inertia.roll_radius or _roll_radius(resting, inertia.roll_period, added_roll)
    pitch_radius = inertia.pitch_radius or _pitch_radius(resting)
    dry = mass * np.array([1.0, roll_radius**2, pitch_radius**2])

    # Each strip carries the half circle of water on its breadth.
    arms = np.array([np.ones_like(strips.x), np.zeros_like(strips.x), strips.x])
    water = (arms * resting.ship.density * np.pi / 8 * strips.breadth**2 * strips.length) @ arms.T
    coupling = np.eye(3)
    coupling[0, 2] = coupling[2, 0] = water[0, 2] / np.sqrt(water[0, 0] * water[2, 2])
    heave, pitch = (
        _or(inertia.added_heave, water[0, 0] / dry[0]),
        _or(inertia.added_pitch, water[2, 2] / dry[2]),
    )
    added = dry * [heave, added_roll, pitch]

    stiffness = GRAVITY * np.maximum(
        resting.stiffness,
        LEAST_GM * mass * resting.ship.particulars.beam * np.array([0.0, 1.0, 1.0]),
    )
    ratios = (
        _or(damping.heave, VERTICAL_DAMPING),
        _or(damping.roll, ROLL_DAMPING),
        _or(damping.pitch, VERTICAL_DAMPING),
    )
    linear = 2 * np.array(ratios) * np.sqrt(stiffness * (dry + added))
    rolling = float(dry[1] + added[1])
    quadratic = _or(damping.roll_quadratic, ROLL_QUADRATIC) + _bilge_keels(resting, damping) / rolling
    periods = (2 * np.pi * np.sqrt((dry + added) / (GRAVITY * np.abs(resting.stiffness) + 1e-300))).tolist()

    given = vars(inertia) | {f"{name}_damping": getattr(damping, name) for name in ("heave", "roll", "pitch")}
    period = given.pop("roll_period")
    given |= {"roll_radius": inertia.roll_radius or period, "roll_quadratic": damping.roll_quadratic}
    coefficients = Coefficients(
        resting.gm,
        *(roll_radius, pitch_radius, heave, added_roll, pitch),
        *ratios,
        quadratic,
        *(periods[0], periods[1] if resting.gm > 0 else None, periods[2]),
        estimated=tuple(name for name, value in given.items() if value is None),
    )
    matrices = (coupling * np.sqrt(np.outer(each, each)) for each in (added, linear))
    return Rigid(coefficients, dry[[1, 2, 2]], next(matrices), next(matrices), quadratic * rolling)


def water_motion(resting: Resting, waves: Components, heading: float) -> np.ndarray:
    """The heave and pitch that best fit the water under her, for each unit wave: complex, (3, components).

    It is the water's rise at her mean draft, weighted as her added mass is.
    """
    strips, angle = resting.strips, np.radians(heading)
    along, across = waves.number * np.cos(angle), waves.number * np.sin(angle)
    rise = np.exp(1j * (np.outer(strips.x, along) + np.outer(strips.y, across)))
    rise *= np.sinc(np.outer(strips.breadth, across) / (2 * np.pi)) * np.sinc(
        strips.length * along / (2 * np.pi)
    )
    rise *= np.exp(-waves.number * resting.cut.volume[0] / resting.cut.area[0])
    arms = np.array([np.ones_like(strips.x), strips.x])
    weighted = arms * strips.breadth**2
    heave, pitch = np.linalg.solve(weighted @ arms.T, weighted @ rise)
    return np.array([heave, np.zeros_like(heave), pitch])


def _or(given: float | None, estimate: float) -> float:
    return float(estimate if given is None else given)


def _roll_radius(resting: Resting, period: float | None, added: float) -> float:
    if period is not None:
        if resting.gm <= 0:
            raise InputError(tr("Without a positive GM she has no roll period. Give her radius of gyration."))
        return float(period / (2 * np.pi) * np.sqrt(GRAVITY * resting.gm / (1 + added)))
    beam, length = resting.ship.particulars.beam, STRIPS * resting.strips.length
    draft = float(resting.loaded.afloat(0.0).planes.height_at(resting.ship.particulars.midships)[0])
    # T = 2·C·B/√GM, which holds the water's inertia too.
    radius = roll_coefficient(beam, draft, length) * beam / np.pi * np.sqrt(GRAVITY / (1 + added))
    # Weights have no breadth or height of their own, so they tell only the least that it can be.
    _, y, z = resting.loading.centre
    least = sum(item.mass * ((item.tcg - y) ** 2 + (item.vcg - z) ** 2) for item in resting.loading.items)
    return float(max(radius, np.sqrt(max(least, 0.0) / resting.mass)))


def _pitch_radius(resting: Resting) -> float:
    loading, usual = resting.loading, PITCH_RADIUS * resting.ship.particulars.length
    total = 0.0
    for item in loading.items:
        if item.aft is not None and item.forward is not None:
            own = (item.forward - item.aft) ** 2 / 12
        else:
            own = usual**2 if item.mass >= LARGE_WEIGHT * resting.mass else 0.0
        total += item.mass * (own + (item.lcg - loading.lcg) ** 2 + (item.vcg - loading.vcg) ** 2)
    return float(np.sqrt(total / resting.mass)) if total > 0 else usual


def _bilge_keels(resting: Resting, damping: Damping) -> float:
    """The drag of a plate at the turn of the bilge: ½·ρ·CD·A·r³, times φ'·|φ'|."""
    if not damping.bilge_keel_area:
        return 0.0
    _, y, z = (resting.mesh.vertices - resting.centre).T
    bilge = np.argmax(np.abs(y) - z)
    radius = float(np.hypot(y[bilge], z[bilge]))
    return resting.ship.density / 2 * BILGE_KEEL_DRAG * damping.bilge_keel_area * radius**3
