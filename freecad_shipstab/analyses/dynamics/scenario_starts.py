"""Ready scenarios, scaled to a ship and her loading. They are places to start from, and no rule."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from freecad_shipstab.analyses.dynamics.scenario_parameters import CALM, IRREGULAR, REGULAR
from freecad_shipstab.dynamics.poised import Poised
from freecad_shipstab.dynamics.poised_levers import passing_gm
from freecad_shipstab.dynamics.poised_wave import Wave
from freecad_shipstab.dynamics.resting import Resting
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.slicing import slice_loops
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr
from freecad_shipstab.units import GRAVITY, KNOT

# The steady wind of the weather criterion, and what its gust adds.
STEADY_WIND, GUST = 504.0, 252.0
CRESTS = 4
RAMP, SHOAL = 12.0, 2.0  # degrees


class ReadyStart(NamedTuple):
    """`values` takes the ship at rest and her period of roll. `hint` says what to look at or replace."""

    title: str
    hint: str
    values: Callable[[Resting, float], dict[str, Any]]


def ready_starts() -> dict[str, ReadyStart]:
    squall = tr("Wind and sea from port. The pressures are the weather criterion's steady wind and gust.")
    parametric = tr("She meets two waves in each roll. If it does not grow here, it may at a speed near by.")
    load = tr("A weight set down at once on the starboard side. It swings her to about twice its list.")
    aground = tr("Her speed is not worked out: the event “she stops” says how far she rides up.")
    amphibian = tr("She drives down into the water. The wheels and the propeller are guessed: type her own.")
    return {
        "squall": ReadyStart(tr("A squall in beam seas"), squall, _squall),
        "parametric": ReadyStart(tr("Parametric roll in head seas"), parametric, _parametric),
        "load": ReadyStart(tr("A load dropped on deck"), load, _load),
        "aground": ReadyStart(tr("Running aground"), aground, _aground),
        "amphibian": ReadyStart(tr("An amphibian on a ramp"), amphibian, _amphibian),
    }


def knots_at(ship: Ship, froude_number: float) -> float:
    """To one figure, or to whole knots."""
    knots = froude_number * math.sqrt(GRAVITY * ship.particulars.length) / KNOT
    return float(round(knots)) if knots > 1 else _neat(knots, 1)


def usual_sea(ship: Ship, kind: str) -> dict[str, Any]:
    length = ship.particulars.length
    if kind == REGULAR:
        return {"sea": kind, "wave_height": _neat(length / 30), "wave_length": _neat(length)}
    return {"sea": kind, "wave_height": _neat(min(length / 30, 6.0))}


def usual_duration(ship: Ship) -> float:
    """Some twenty periods of roll, whatever her size."""
    return _neat(20 * math.sqrt(ship.particulars.length))


def _neat(value: float, figures: int = 2) -> float:
    return float(f"{value:.{figures}g}")


def _place(point: Floats | tuple[float, ...]) -> dict[str, float]:
    return dict(zip("xyz", np.round(point, 3).tolist(), strict=True))


def _squall(resting: Resting, period: float) -> dict[str, Any]:
    steady = {"kind": "gust", "ramp": _neat(2 * period), "pressure": STEADY_WIND}
    gust = {"kind": "gust", "time": _neat(5 * period), "ramp": 1.0, "lasts": 7.0, "pressure": GUST}
    run = {"heading": 270.0, "duration": _neat(10 * period + 10), "events": (steady, gust)}
    return usual_sea(resting.ship, IRREGULAR) | run


def _parametric(resting: Resting, period: float) -> dict[str, Any]:
    """Her mean GM in the waves sets the period of her roll, and is seldom that of calm water."""
    wave, _ = _tuned(resting.ship, period)
    crests = resting.ship.particulars.midships + wave.length * np.arange(CRESTS, dtype=np.int64) / CRESTS
    mean = float(passing_gm(Poised(resting.loaded, wave), crests)[:, 0].mean())
    if mean > 0 and resting.gm > 0:
        period *= math.sqrt(resting.gm / mean)
    wave, knots = _tuned(resting.ship, period)
    sea = {"sea": REGULAR, "wave_height": wave.height, "wave_length": wave.length}
    return sea | {"heading": 180.0, "speed": knots, "duration": _neat(30 * period), "start_heel": 2.0}


def _tuned(ship: Ship, period: float) -> tuple[Wave, float]:
    """Head seas and a speed at which she meets two in this period: of her own length, if it may be."""
    length, met = ship.particulars.length, 4 * math.pi / period
    number = 2 * math.pi / length
    tuned = (met - math.sqrt(GRAVITY * number)) / number / KNOT
    knots = round(min(max(tuned, 0.0), knots_at(ship, 0.25)), 1)
    # ω + ω²·V/g is the frequency of encounter.
    frequency = 2 * met / (1 + math.sqrt(1 + 4 * met * knots * KNOT / GRAVITY))
    wave = 2 * math.pi * GRAVITY / frequency**2
    return Wave(_neat(wave, 3), _neat(min(wave, length) / 20)), knots


def _load(resting: Resting, period: float) -> dict[str, Any]:
    """One that would list her by 5°, or a twentieth of her own mass."""
    ship, middle = resting.ship, resting.ship.hull.mesh.bounds[:, 1].mean()
    arm = 0.35 * ship.particulars.beam
    share = min(max(resting.gm * math.tan(math.radians(5)) / arm, 0.001), 0.05)
    point = _place(
        (ship.particulars.midships, middle - arm, ship.particulars.depth + ship.particulars.beam / 16)
    )
    weight = {"kind": "taken-on", "time": _neat(period / 2, 1), "mass": _neat(share * resting.mass), **point}
    return {"sea": CALM, "duration": _neat(6 * period), "events": (weight,)}


def _aground(resting: Resting, period: float) -> dict[str, Any]:
    """She rides up by a fifth of her draft where she first touches."""
    ship, rise = resting.ship, math.tan(math.radians(SHOAL))
    points, knots = _keel_points(ship), knots_at(ship, 0.06)
    ahead, _, height = _level(resting, np.array(list(points.values())))
    draft, speed = -height.min(), knots * KNOT
    depth, begins = _neat(1.2 * draft, 3), _neat(ahead.max(), 3)
    touches = ((depth + height) / rise + begins - ahead).min() / speed
    stop = {"kind": "stop", "time": _neat(touches, 3), "ramp": _neat(0.4 * draft / rise / speed)}
    bottom: dict[str, Any] = {"water_depth": depth, "bottom_slope": SHOAL, "slope_begins": begins}
    bottom["supports"] = tuple({"name": name, **_place(point)} for name, point in points.items())
    duration = _neat(touches + 0.4 * draft / rise / speed + 2 * period, 3)
    return {"sea": CALM, "speed": knots, "duration": duration, "events": (stop,)} | bottom


def _amphibian(resting: Resting, _period: float) -> dict[str, Any]:
    ship, fall = resting.ship, math.tan(math.radians(RAMP))
    (stern, starboard, keel), (bow, port, _) = ship.hull.mesh.bounds
    length, middle, track = bow - stern, (starboard + port) / 2, 0.42 * (port - starboard)
    x, z = resting.centre[0], keel - 0.25 * ship.particulars.depth
    wheels = {
        tr("Front, port"): (x + 0.3 * length, middle + track, z),
        tr("Front, starboard"): (x + 0.3 * length, middle - track, z),
        tr("Rear, port"): (x - 0.3 * length, middle + track, z),
        tr("Rear, starboard"): (x - 0.3 * length, middle - track, z),
    }
    draft, knots = float(resting.water.height_at(x)[0]) - keel, knots_at(ship, 0.1)
    depth = -_neat(0.4 * length * fall)
    afloat = (keel + draft - z - depth) / fall + 0.3 * length
    propeller = {"name": tr("Propeller"), **_place((stern, middle, keel + 0.3 * draft))}
    return {
        "sea": CALM,
        "speed": knots,
        "duration": _neat((afloat + length) / (knots * KNOT)),
        "water_depth": depth,
        "bottom_slope": -RAMP,
        "supports": tuple({"name": name, **_place(point)} for name, point in wheels.items()),
        "propellers": (propeller | {"diameter": _neat(0.6 * draft)},),
    }


def _level(resting: Resting, points: Floats) -> Floats:
    """Rows of distances ahead of G, to port of it, and above the water."""
    return np.asarray(((points - resting.centre) @ resting.water.axes[0].T + [0, 0, resting.pose[0]]).T)


def _keel_points(ship: Ship) -> dict[str, Floats]:
    """The lowest point at three stations, or the two edges of a flat bottom or of two hulls."""
    particulars, points = ship.particulars, {}
    along, _, up = ship.hull.mesh.vertices.T
    # Where a shoal meets her first, and just inside the hull.
    forefoot = along[np.argmin(up - math.tan(math.radians(SHOAL)) * along)] - 0.001 * particulars.length
    aft = particulars.aft_perpendicular + 0.05 * particulars.length
    for name, x in ((tr("Forward"), forefoot), (tr("Amidships"), particulars.midships), (tr("Aft"), aft)):
        if not (loops := slice_loops(ship.hull.mesh, [1, 0, 0], x)):
            continue
        outline = np.vstack(loops)
        port, starboard = (outline[np.argmin(outline[:, 2] - lean * outline[:, 1])] for lean in (0.1, -0.1))
        if port[1] - starboard[1] < 0.05 * particulars.beam:
            points[name] = outline[outline[:, 2].argmin()]
        else:
            points[tr("{name}, port").format(name=name)] = port
            points[tr("{name}, starboard").format(name=name)] = starboard
    return points
