"""From the states of a run to its result."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from freecad_shipstab.dynamics.doubts import doubts_of
from freecad_shipstab.dynamics.ending import is_still_heeling, least_upright_gm
from freecad_shipstab.dynamics.history import Clearance, Motion, Trace
from freecad_shipstab.dynamics.likeness import Likeness
from freecad_shipstab.dynamics.pressure import Skin
from freecad_shipstab.dynamics.run import Run
from freecad_shipstab.dynamics.schedule import heeling_moment
from freecad_shipstab.dynamics.standing import stability_on_the_way
from freecad_shipstab.dynamics.stepping import Record, has_overturned, has_sunk
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.statics.openings import Closure, Opening
from freecad_shipstab.translation import tr


def motion_of(
    run: Run, likeness: Likeness, skin: Skin, rest_height: float, record: Record, disturbed: float | None
) -> Motion:
    scenario, resting, states = run.scenario, run.resting, record.states
    time = run.time_step * np.arange(len(states), dtype=np.int64)
    roll, pitch, roll_rate, pitch_rate = np.degrees(states[:, [1, 2, 4, 5]]).T
    heel_time, heel = peak(time, np.abs(roll))
    supports = scenario.bottom.supports if scenario.bottom else ()
    names = [load.name or tr("Hanging load {0}").format(index + 1) for index, load in enumerate(run.hanging)]
    last = Record(*(each[-1:] for each in record))
    gm, held, lifting = stability_on_the_way(run, skin, record) if supports else (None, None, None)
    motion = Motion(
        scenario,
        run.rigid.coefficients,
        resting.loading.virtual_centre,
        rest_height,
        run.time_step,
        time,
        *(states[:, 0] - rest_height, roll, pitch, states[:, 3], roll_rate, pitch_rate),
        wave=scenario.elevation(0.0, 0.0, time),
        heeling_moment=heeling_moment(resting, scenario.events, time[:, None] + 1e-7 * run.time_step)[:, 0],
        buoyancy=record.buoyancy,
        reactions=tuple(map(Trace, (support.name for support in supports), record.reactions.T)),
        gm=gm,
        gm_without_supports=held,
        lifting_moment=lifting,
        immersions=(),
        tensions=tuple(map(Trace, names, record.tensions.T)),
        load_places=(),
        clearances=(),
        greatest_heel=float(np.copysign(heel, roll[np.abs(roll).argmax()])),
        greatest_heel_time=heel_time,
        flooding_time=None,
        capsize_time=first_crossing(time, -has_overturned(run, states)),
        sinking_time=float(time[-1]) if has_sunk(skin, last)[0] else None,
        triangles=len(likeness.mesh.faces),
        gz_error=float(likeness.gz_error),
        warnings=(),
        upright_gm=least_upright_gm(run),
        disturbed=disturbed,
    )
    if motion.capsize_time is not None and heel > scenario.capsize_heel and len(time) > 1:
        # How far the last step carried her beyond it means nothing.
        heel = float(np.copysign(scenario.capsize_heel, roll[-1]))
        motion = replace(motion, greatest_heel=heel, greatest_heel_time=motion.capsize_time)
    clearances = tuple(_clearance(motion, opening) for opening in resting.ship.outfit.all(Opening))
    floods = (each.dips for each in clearances if each.opening.kind is Closure.UNPROTECTED)
    places = (
        motion.placed(load.point) + load.length * states[:, 6 + 6 * index : 9 + 6 * index]
        for index, load in enumerate(run.hanging)
    )
    motion = replace(
        motion,
        immersions=tuple(
            Trace(each.name, -motion.height_above_wave(each.point)) for each in scenario.propellers
        ),
        load_places=tuple(map(Trace, names, places)),
        clearances=clearances,
        is_still_heeling=is_still_heeling(motion),
        flooding_time=min((each for each in floods if each is not None), default=None),
    )
    return replace(motion, warnings=doubts_of(run, likeness, motion))


def peak(time: Floats, values: Floats) -> tuple[float, float]:
    """When the greatest value comes and what it is, by a parabola through the three samples round it."""
    index = int(values.argmax())
    if not 0 < index < len(values) - 1:
        return float(time[index]), float(values[index])
    before, top, after = values[index - 1 : index + 2]
    shift = (after - before) / (2 * ((top - before) + (top - after)))
    return float(time[index] + shift * (time[1] - time[0])), float(top + (after - before) * shift / 4)


def first_crossing(time: Floats, values: Floats) -> float | None:
    """When they first fall to zero."""
    under = np.flatnonzero(values <= 0)
    if not len(under):
        return None
    rows = [under[0], max(under[0] - 1, 0)]
    return float(np.interp(0.0, values[rows], time[rows]))


def _clearance(motion: Motion, opening: Opening) -> Clearance:
    heights = np.min([motion.height_above_wave(point) for point in opening.outline()], axis=0)
    when, depth = peak(motion.time, -heights)
    dips = first_crossing(motion.time, heights)
    return Clearance(opening, heights, -depth, when, when if dips is None and depth >= 0 else dips)
