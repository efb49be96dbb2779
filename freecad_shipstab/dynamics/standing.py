"""The statics of a ship on her supports: where she starts, and how stiff she is on her way."""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from freecad_shipstab.dynamics.equations import Equations, Given
from freecad_shipstab.dynamics.pressure import Skin
from freecad_shipstab.dynamics.run import Run
from freecad_shipstab.dynamics.sea import Sea
from freecad_shipstab.errors import ConvergenceError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.translation import tr
from freecad_shipstab.units import GRAVITY

if TYPE_CHECKING:
    from freecad_shipstab.dynamics.stepping import Record

ROPE_AT_REST = (0.0, 0.0, -1.0, 0.0, 0.0, 0.0)
ROUNDS = 300
NUDGE, GREATEST_MOVE, TOLERANCE = 1e-5, 0.03, 1e-9  # in radians, or in shares of her depth
MOST_SAMPLES = 300
SAMPLES_AT_ONCE = 25


def rest_of(run: Run, skin: Skin) -> Floats:
    """G's height, her heel and her trim before anything happens, and their rates.

    She is afloat, or else the bottom holds her, and then she already follows its slope at her speed.
    """
    bottom, pose = run.scenario.bottom, run.resting.pose.copy()
    if bottom is None or _deepest_dent(run, pose) <= 0:
        return np.concatenate([pose, np.zeros(3)])
    if bottom.depth <= 0:
        pose[1:] = np.radians([bottom.cross_slope, bottom.slope * (bottom.span[0] < 0 < bottom.span[1])])
    pose[0] += _deepest_dent(run, pose)
    calm = replace(run.scenario, sea=Sea(), events=(), time_step=None, duration=run.time_step)
    equations, soon = Equations([Run(run.resting, calm)], skin, 0), run.time_step / 10
    pose = _balanced(equations, pose, 0.0)
    later = _balanced(equations, pose, soon) if run.scenario.distance(soon) else pose
    return np.concatenate([pose, (later - pose) / soon])


def _balanced(equations: Equations, pose: Floats, time: float) -> Floats:
    given, scale = _at(equations, np.array([time])), _scale(equations.runs[0])
    weight = GRAVITY * equations.resting.mass * scale[0]
    for _ in range(ROUNDS):
        forces, stiffnesses = _stiffness(equations, pose[None], given, scale)
        force, stiffness = forces[0] * scale / weight, stiffnesses[0] * np.outer(scale, scale) / weight
        if np.abs(force).max() < TOLERANCE:
            return pose
        # Newton's method where she is stable. Elsewhere she goes the way that she is pushed.
        least = np.linalg.eigvalsh(stiffness + stiffness.T).min() / 2
        move = np.linalg.solve(stiffness + (max(-2 * least, 0.0) + np.abs(force).max()) * np.eye(3), force)
        pose = pose + scale * move * min(1.0, GREATEST_MOVE / np.abs(move).max())
        if np.abs(pose[1:]).max() > np.pi / 2:
            break
    message = tr(
        "She finds no rest on her supports at the start. Check the depth and where they are, "
        "or start her afloat."
    )
    raise ConvergenceError(message)


def standing_gm(run: Run, skin: Skin, time: Floats, poses: Floats, weight: Floats) -> Floats:
    """The righting moment for each radian of further heel over her weight, free to sink and trim."""
    equations, found = Equations([run], skin, len(run.hanging)), []
    for some in np.array_split(np.arange(len(time), dtype=np.int64), len(time) // SAMPLES_AT_ONCE + 1):
        given = _at(equations, time[some] + 1e-7 * run.time_step)
        stiffness = _stiffness(equations, poses[some], given, _scale(run))[1]
        others = np.linalg.pinv(stiffness[:, ::2, ::2], 1e-10)
        found.append(stiffness[:, 1, 1] - (stiffness[:, 1:2, ::2] @ others @ stiffness[:, ::2, 1:2])[:, 0, 0])
    return np.asarray(np.concatenate(found) / (GRAVITY * weight))


def stability_on_the_way(run: Run, skin: Skin, record: Record) -> list[Floats]:
    """GM with her supports as springs, GM with their reactions held, and the moment that lifts one side."""
    steps = np.arange(len(record.states), dtype=np.int64)
    rows = np.unique(np.linspace(0, steps[-1], MOST_SAMPLES).round().astype(np.int64))
    poses, weight, reactions = record.states[rows, :3], record.weight[rows], record.reactions[rows]
    afloat = copy(run)
    afloat.supports = run.supports[:0]
    sprung, held = (standing_gm(each, skin, run.time_step * rows, poses, weight) for each in (run, afloat))
    attitudes = Planes(poses[:, 1], np.zeros(len(rows)), poses[:, 0])
    _, across, up = (attitudes.axes @ run.supports[:, :3].T).transpose(1, 0, 2)
    held += (reactions * up).sum(axis=1) * np.cos(poses[:, 2]) / (GRAVITY * weight)
    # The reactions can move as far as the outermost support that bears, on her weaker side.
    outermost = (
        np.where(reactions > 0, side * across, -np.inf).max(axis=1, keepdims=True) for side in (1, -1)
    )
    levers = (np.maximum(edge - side * across, 0.0) for edge, side in zip(outermost, (1, -1), strict=True))
    borne = np.min([(reactions * each).sum(axis=1) for each in levers], axis=0)
    # The springs give as they take it, and her weight and buoyancy act through that heel too.
    lifting = np.divide(borne * sprung, sprung - held, out=np.zeros(len(rows)), where=sprung > held)
    return [np.interp(steps, rows, each) for each in (sprung, held, np.maximum(lifting, 0.0))]


def _scale(run: Run) -> Floats:
    """Like amounts of heave, roll and pitch."""
    particulars = run.resting.ship.particulars
    return np.array([particulars.depth, 1.0, min(particulars.beam / particulars.length, 1.0)])


def _deepest_dent(run: Run, pose: Floats) -> float:
    assert run.scenario.bottom is not None
    x, y, z = Planes.through(np.zeros(3), pose[1], pose[2]).axes[0] @ run.supports[:, :3].T
    return float((run.scenario.bottom.height(x, y) - z - pose[0]).max())


def _at(equations: Equations, times: Floats) -> Given:
    """Without the forces that come of speed, hers or the water's."""
    given = Given(*(each[:, 0, 0] for each in equations.given(times[None, :, None])))
    return given._replace(drive=0 * given.drive, travel=given.travel * [1.0, 0.0])


def _stiffness(equations: Equations, poses: Floats, given: Given, scale: Floats) -> tuple[Floats, Floats]:
    """The forces on her when held still at each pose, (k, 3), and how they fall as she moves, (k, 3, 3)."""
    # Waves are in single precision, and need a longer nudge.
    steps = scale * (100 * NUDGE if given.phase.size else NUDGE)
    nudges = np.vstack([np.zeros(3), np.diag(steps), -np.diag(steps)])
    states = np.tile([*[0.0] * 6, *ROPE_AT_REST * equations.loads], (7 * len(poses), 1))
    states[:, :3] = (poses[:, None] + nudges).reshape(-1, 3)
    repeated = Given(*(each.repeat(7, axis=0) for each in given))
    forces = equations.forces(states, repeated).unbalanced.reshape(-1, 7, 3)
    return forces[:, 0], (forces[:, 4:] - forces[:, 1:4]).transpose(0, 2, 1) / (2 * steps)
