"""Whether a run has told her fate: she may end it still going over, or balanced where she cannot stay."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from freecad_shipstab.dynamics.events import HangingLoad, HeelingMoment, WeightEvent
from freecad_shipstab.dynamics.history import Motion
from freecad_shipstab.dynamics.pressure import Skin
from freecad_shipstab.dynamics.run import Run
from freecad_shipstab.dynamics.schedule import weights_at
from freecad_shipstab.dynamics.standing import standing_gm
from freecad_shipstab.dynamics.stepping import Record
from freecad_shipstab.errors import ShipStabError
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.translation import tr
from freecad_shipstab.units import GRAVITY

# These are the program's own.
BALANCED = 0.01  # degrees, and degrees per second
OFF_CENTRE = 0.0005  # of her beam: the shift of G whose moment disturbs her
SETTLED, CREEPING = 0.02, 0.001  # degrees per second, as she slows and as she gathers way
SAMPLES = 60


def is_still_heeling(motion: Motion) -> bool:
    """At the end she is going further over, and either further or faster than ever before."""
    if motion.is_gone:
        return False
    before, rate = np.sign(motion.roll[-1]) * motion.roll_rate[-2:]
    if rate < (CREEPING if rate > before else SETTLED):
        return False
    # A steady roll may come a little faster than the samples of its earlier swings did.
    turns = np.flatnonzero(motion.roll_rate * motion.roll_rate[-1] <= 0)
    earlier = slice(turns[-1] + 1 if len(turns) else 1)
    heels, rates = np.abs(motion.roll), np.abs(motion.roll_rate)
    return bool(heels[-1] >= heels.max() or rate > 1.25 * rates[earlier].max() > 0)


def still_heeling_warning() -> str:
    return tr("She is still heeling further when the run ends. Lengthen its duration.")


def disturbance(run: Run, skin: Skin, record: Record) -> HeelingMoment | None:
    """A small moment from the time at which she is balanced upright without a positive GM, if she ever is.

    It lasts, so that it also finds any later loss of stability.
    """
    states, scenario = record.states, run.scenario
    rows = np.flatnonzero(np.degrees(np.abs(states[:, [1, 4]])).max(axis=1) < BALANCED)
    has_weights = any(isinstance(event, WeightEvent) for event in scenario.events)
    is_along = not scenario.sea.is_calm and abs(np.sin(np.radians(scenario.heading))) < 0.01
    if not len(rows) or not (run.resting.gm <= 0 or has_weights or is_along or scenario.bottom):
        return None
    rows = rows[np.unique(np.linspace(0, len(rows) - 1, SAMPLES).round().astype(np.int64))]
    gm = standing_gm(run, skin, run.time_step * rows, states[rows, :3], record.weight[rows])
    if not (gm <= 0).any():
        return None
    moment = GRAVITY * run.resting.mass * OFF_CENTRE * run.resting.ship.particulars.beam
    # Never against a way that she is already going.
    side = -1 if np.degrees(states[-1, 1]) < -BALANCED else 1
    return HeelingMoment(side * moment, time=float(run.time_step * rows[(gm <= 0).argmax()]))


def least_upright_gm(run: Run) -> float | None:
    """Afloat in calm water, after each change of her weights. A hanging load acts at its rope's upper end."""
    events, loading, found = run.scenario.events, run.resting.loading, []
    times = {event.time + event.ramp for event in events if isinstance(event, WeightEvent)}
    times |= {event.release for event in events if isinstance(event, HangingLoad) and event.release}
    for time in {min(each, run.scenario.duration) for each in times}:
        added, moments = weights_at(events, time + 1e-6)
        mass = loading.displacement + added
        lcg, tcg, vcg = ((loading.displacement * np.array(loading.centre) + moments) / mass).tolist()
        try:
            changed = replace(loading, displacement=mass, lcg=lcg, tcg=tcg, vcg=vcg)
            found.append(float(LoadedShip(run.resting.ship, changed).afloat(0.0).lever_slope[0]))
        except ShipStabError:
            continue  # she cannot float so, which the run shows
    return min(filter(np.isfinite, found), default=None)
