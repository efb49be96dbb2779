"""Runs stepped through time together by the classical Runge-Kutta method, each with its own step."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from freecad_shipstab.dynamics.equations import Equations, Given
from freecad_shipstab.dynamics.pressure import Skin
from freecad_shipstab.dynamics.run import Run
from freecad_shipstab.dynamics.standing import ROPE_AT_REST
from freecad_shipstab.errors import ConvergenceError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.translation import tr
from freecad_shipstab.units import GRAVITY

STEPS_AT_ONCE = 100
# Just inside a step's ends, so that an event at the end of one belongs to the next.
STAGES = np.array([1e-7, 0.5, 1 - 1e-7])
ON_END = np.radians(80.0)
# No motion that the step can follow turns her by this many radians in one.
GREATEST_TURN = 0.7


class Record(NamedTuple):
    """A row for each time."""

    states: Floats
    buoyancy: Floats
    reactions: Floats
    tensions: Floats
    weight: Floats  # in tonnes, with what hangs from her


def step_through(
    runs: Sequence[Run], skin: Skin, rests: Sequence[Floats], tell: Callable[[int], None]
) -> list[Record]:
    """`tell` hears of the steps as they are done."""
    loads = max(len(run.hanging) for run in runs)
    states = np.array([_first_state(run, rest, loads) for run, rest in zip(runs, rests, strict=True)])
    pieces: list[list[Record]] = [[] for _ in runs]
    going, done = list(range(len(runs))), 0
    while going:
        active = [runs[index] for index in going]
        count = min(STEPS_AT_ONCE, *(run.steps + 1 - done for run in active))
        with np.errstate(all="ignore"):
            states[going], block = _block(Equations(active, skin, loads), states[going], done, count)
        for column, index in enumerate(tuple(going)):
            run, record = runs[index], Record(*(each[:, column] for each in block))
            last = _last_row(run, skin, record, done)
            pieces[index].append(Record(*(each[: None if last is None else last + 1] for each in record)))
            if last is not None or done + count > run.steps:
                going.remove(index)
            tell(count if last is None else run.steps + 1 - done)
        done += count
    return [_joined(run, each) for run, each in zip(runs, pieces, strict=True)]


def has_overturned(run: Run, states: Floats) -> Floats:
    """Positive once she has, in radians."""
    return np.maximum(
        np.abs(states[:, 1]) - np.radians(run.scenario.capsize_heel), np.abs(states[:, 2]) - ON_END
    )


def has_sunk(skin: Skin, record: Record) -> np.ndarray:
    sunk = record.weight * GRAVITY > skin.greatest_buoyancy
    if sunk.any():
        height, heel, trim = record.states[:, :3].T
        sunk &= height + (Planes(heel, trim, height).normal @ skin.points).max(axis=1) < 0
    return sunk


def _first_state(run: Run, rest: Floats, loads: int) -> Floats:
    start = run.scenario.start
    pose = [start.heave, *np.radians([start.roll, start.pitch])]
    rates = [start.heave_rate, *np.radians([start.roll_rate, start.pitch_rate])]
    return np.concatenate([rest + np.array([*pose, *rates]), np.tile(ROPE_AT_REST, loads)])


def _block(equations: Equations, state: Floats, first: int, count: int) -> tuple[Floats, Record]:
    step = np.array([[run.time_step] for run in equations.runs])
    table = equations.given(
        step[:, :, None] * (np.arange(first, first + count, dtype=np.int64)[:, None] + STAGES)
    )
    rows = []
    for stages in zip(*table, strict=True):
        start, middle, end = map(Given._make, zip(*stages, strict=True))
        now = equations.forces(state, start)
        rows.append((state, now.buoyancy, now.reactions, now.tensions))
        second = equations.forces(state + step / 2 * now.rates, middle).rates
        third = equations.forces(state + step / 2 * second, middle).rates
        fourth = equations.forces(state + step * third, end).rates
        state = state + step / 6 * (now.rates + 2 * (second + third) + fourth)
    states, buoyancy, reactions, tensions = map(np.array, zip(*rows, strict=True))
    weight = table.masses[:, 0, :, 0, 0] + table.hanging[:, 0].sum(axis=2)
    return state, Record(states, buoyancy, reactions, tensions, weight)


def _last_row(run: Run, skin: Skin, record: Record, first: int) -> int | None:
    """Where she capsizes or sinks, if she does. A run that blows up must not pass for either."""
    states = record.states
    with np.errstate(all="ignore"):
        ends = np.flatnonzero((has_overturned(run, states) >= 0) | has_sunk(skin, record))
        turns = run.time_step * np.abs(states[:, 3:6] / [run.resting.mesh.size, 1.0, 1.0]).max(axis=1)
        ropes = np.linalg.norm(states[:, 6:].reshape(len(states), -1, 2, 3)[:, :, 0], axis=2)
        wild = np.flatnonzero(~((turns < GREATEST_TURN) & (np.abs(ropes - 1) < 0.05).all(axis=1)))
    last = int(ends[0]) if len(ends) else None
    if len(wild) and (last is None or wild[0] <= last):
        message = tr(
            "After {0:.4g} s her motion is too violent for a time step of {1:g} s. "
            "Check the size of the loads, or give a shorter step."
        )
        raise ConvergenceError(message.format((first + wild[0]) * run.time_step, run.time_step))
    return last


def _joined(run: Run, pieces: Sequence[Record]) -> Record:
    """Without the padding, which differs from piece to piece as other runs end."""
    loads, supports = len(run.hanging), len(run.supports)
    own = [
        (states[:, : 6 + 6 * loads], buoyancy, reactions[:, :supports], tensions[:, :loads], weight)
        for states, buoyancy, reactions, tensions, weight in pieces
    ]
    return Record(*map(np.concatenate, zip(*own, strict=True)))
