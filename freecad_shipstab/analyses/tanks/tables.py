"""Capacity and sounding tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict
from functools import lru_cache
from typing import Any

import numpy as np

from freecad_shipstab.analyses.analysis import Analysis
from freecad_shipstab.analyses.parameters import (
    Form,
    Parameter,
    range_parameter,
    trims_parameter,
)
from freecad_shipstab.analyses.tanks.spaces import contents_names
from freecad_shipstab.analyses.tanks.summary import all_tanks, by_contents, summary_table
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.report.round_numbers import round_steps
from freecad_shipstab.report.sheet import Chart, Column, Plot, Series, Sheet, Table
from freecad_shipstab.statics.checks import number_or_none
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.spaces.checks import space_warnings
from freecad_shipstab.statics.spaces.compartment import Compartment
from freecad_shipstab.statics.spaces.tank import Tank
from freecad_shipstab.statics.spaces.tank_tables import (
    Pipe,
    Sounding,
    capacity_table,
    corrections,
    sounding_pipe,
)
from freecad_shipstab.translation import tr

# The Register's stability booklet asks for steps of 0.10 m. In feet, a quarter is the nearest finer one.
STEP, IMPERIAL_STEP = 0.1, 0.25
FEWEST_ROWS, MOST_ROWS = 10, 500
USUAL_HEELS = (-3.0, -2.0, -1.0, 1.0, 2.0, 3.0)
STEEPEST = 45.0  # degrees


def describe() -> Analysis:
    tanks = Parameter(
        "tanks",
        tr("Tanks"),
        tr("With none ticked, all of them."),
        form=Form.TANKS,
        default=(),
        blank=tr("all"),
    )
    trims = tr("For the corrections.")
    heels = tr("For the corrections, positive with starboard down.")
    return Analysis(
        "tank-tables",
        tr("Tank tables"),
        tr("Volume, mass, centre and free-surface moment against level, with corrections for trim and heel."),
        (
            tanks,
            range_parameter(
                "levels", tr("Levels"), tr("Above the tank's lowest point."), Kind.LENGTH, "level"
            ),
            trims_parameter(trims),
            range_parameter("heels", tr("Heels"), heels, Kind.ANGLE, "heel"),
        ),
        _present,
    )


def _present(
    ship: Ship, tanks: Sequence[Tank], levels: Floats | None, trims: Floats | None, heels: Floats | None
) -> Sheet:
    convention, chosen = Convention.of(ship), list(tanks) or all_tanks(ship)
    trims = usual_trims(ship) if trims is None else trims
    heels = np.array(USUAL_HEELS) if heels is None else heels
    tables, records = [], []
    for tank in chosen:
        steps = usual_levels(tank, convention) if levels is None else _up_to_full(tank, levels)
        rows, own = tank_tables(ship, tank, steps, trims, heels)
        tables += own
        records += [{"tank": tank.name, **asdict(row)} for row in rows]
    charts = [_chart(chosen[0])] if len(chosen) == 1 else list(map(_family_chart, by_contents(chosen)))
    headline = (
        holding(chosen[0], convention) if len(chosen) == 1 else tr("Tables of {0} tanks.").format(len(chosen))
    )
    tables.insert(len(tables) if len(chosen) == 1 else 0, summary_table(chosen))
    return Sheet(headline, tables, charts, (*ship.hull.warnings, *space_warnings(ship)), records=records)


def tank_tables(
    ship: Ship, tank: Tank, levels: Floats, trims: Sequence[float] | Floats, heels: Sequence[float] | Floats
) -> tuple[tuple[Sounding, ...], list[Table]]:
    """Trims are metres by the stern, and heels degrees to starboard."""
    rows = _rows(tank, tuple(levels.tolist()))
    columns = _columns(tank)
    cells: list[list[Any]] = [[getattr(row, name) for name in columns] for row in rows]
    note = tr("Upright and on an even keel. Level is above the lowest point, and ullage below the highest.")
    if not tank.is_liquid or not (len(trims) or len(heels)):
        return rows, [Table(tank.name, list(columns.values()), cells, note=note)]
    convention = Convention.of(ship)
    places = (space.pipe for space in ship.outfit.all(Compartment) if space.title == tank.name)
    pipe = sounding_pipe(tank, *next(places, (None, None)))
    above = tank.bottom + levels - pipe.foot
    soundings = [max(float(each), 0.0) if each > -1e-9 * tank.height else None for each in above]
    sounding = Column(tr("Sounding"), Kind.LENGTH)
    level, *others = columns.values()
    cells = [[row[0], each, *row[1:]] for row, each in zip(cells, soundings, strict=True)]
    tables = [
        Table(tank.name, [level, sounding, *others], cells, note=f"{note} {_pipe_note(pipe, convention)}")
    ]
    note = tr(
        "Add to the upright volume at the sounding that is read. Each correction is exact by itself; "
        "with both trim and heel, their sum is an approximation."
    )
    leanings = (
        (
            tr("{name}: trim"),
            [_trim_label(each, convention) for each in trims],
            "trim",
            np.arctan(np.divide(trims, ship.particulars.length)),
        ),
        (tr("{name}: heel"), [_heel_label(each) for each in heels], "heel", np.radians(heels)),
    )
    for title, labels, axis, angles in leanings:
        if labels:
            added = _corrections(tank, pipe, tuple(levels.tolist()), axis, tuple(angles.tolist()))
            lines = zip(soundings, rows, added, strict=True)
            cells = [
                [each, row.volume, *map(number_or_none, more)]
                for each, row, more in lines
                if each is not None
            ]
            heads = [sounding, columns["volume"], *(Column(label, Kind.VOLUME) for label in labels)]
            tables += [Table(title.format(name=tank.name), heads, cells, note=note)] if cells else []
    return rows, tables


def usual_levels(tank: Tank, convention: Convention) -> Floats:
    """From empty to full, in round steps."""
    unit = convention.step(Kind.LENGTH)
    height, step = tank.height / unit, IMPERIAL_STEP if convention.imperial else STEP
    if FEWEST_ROWS <= height / step <= MOST_ROWS:
        steps = np.arange(1, np.ceil(height / step - 1e-3), dtype=float) * step
    else:
        steps = round_steps(0.0, height, 2 * FEWEST_ROWS)
    return np.array([0.0, *(steps * unit).round(10), tank.height])


def holding(tank: Tank, convention: Convention) -> str:
    amounts = ((Kind.VOLUME, tank.capacity), (Kind.MASS, tank.capacity * tank.density))
    texts = (convention.quantity(kind, value, ".6g") for kind, value in amounts)
    return tr("{name} holds {0}, or {1}.").format(*texts, name=tank.name)


def _family_chart(tanks: Sequence[Tank]) -> Chart:
    """Tanks that are alike, as twins are, share a curve."""
    curves: dict[tuple[tuple[float, float], ...], list[str]] = {}
    for tank in tanks:
        rows = _rows(tank, tuple(np.linspace(0, tank.height, 31).tolist()))
        curves.setdefault(tuple((round(row.volume, 6), round(row.level, 6)) for row in rows), []).append(
            tank.name
        )
    series = [Series.of(" / ".join(names), *np.transpose(points)) for points, names in curves.items()]
    columns = _columns(tanks[0])
    return Chart(
        contents_names()[tanks[0].contents].capitalize(), [Plot(columns["volume"], columns["level"], series)]
    )


def _chart(tank: Tank) -> Chart:
    rows, columns = capacity_table(tank, np.linspace(0, tank.height * (1 - 1e-6), 81)[1:]), _columns(tank)
    levels = [row.level for row in rows]
    plots = [
        Plot(
            columns[name],
            columns["level"],
            [Series.of(columns[name].label, [getattr(row, name) for row in rows], levels)],
        )
        for name in ("volume", "vcg", "free_surface_moment")
        if name in columns
    ]
    return Chart(tank.name, plots)


# A document's tables are made again whenever any of her tanks changes, so those of the others are kept.
_rows = lru_cache(maxsize=128)(capacity_table)


@lru_cache(maxsize=256)
def _corrections(
    tank: Tank, pipe: Pipe, levels: tuple[float, ...], axis: str, angles: tuple[float, ...]
) -> Floats:
    if np.abs(angles).max() > np.radians(STEEPEST):
        raise InputError(tr("Corrections are for trims and heels of at most {0:g}°.").format(STEEPEST))
    return corrections(tank, pipe, np.array(levels), **{axis: angles})


def _columns(tank: Tank) -> dict[str, Column]:
    return {
        "level": Column(tr("Level"), Kind.LENGTH),
        "ullage": Column(tr("Ullage"), Kind.LENGTH),
        "volume": Column(tr("Volume"), Kind.VOLUME),
        "percent": Column(tr("Full"), Kind.PERCENT),
        "mass": Column(tr("Mass"), Kind.MASS),
        "lcg": Column(tr("LCG"), Kind.X),
        "tcg": Column(tr("TCG"), Kind.Y),
        "vcg": Column(tr("VCG"), Kind.LENGTH),
    } | ({"free_surface_moment": Column(tr("FSM"), Kind.MOMENT)} if tank.is_liquid else {})


def _up_to_full(tank: Tank, levels: Floats) -> Floats:
    """One range serves tanks of any height."""
    below = levels[levels < tank.height * (1 - 1e-9)]
    return below if len(below) == len(levels) else np.append(below, tank.height)


def usual_trims(ship: Ship) -> Floats:
    """Steps of about half a percent of her length, and more of them by the stern."""
    step = Convention.of(ship).round_steps(Kind.LENGTH, 0.0, ship.particulars.length, 250)[0]
    return step * np.array([-2, -1, 1, 2, 3, 4], dtype=np.int64)


def _trim_label(trim: float, convention: Convention) -> str:
    text = tr("{0:.4g} {1} by stern") if trim >= 0 else tr("{0:.4g} {1} by bow")
    return text.format(convention.shown(Kind.LENGTH, abs(trim)), convention.unit(Kind.LENGTH))


def _heel_label(heel: float) -> str:
    return (tr("{0:g}° to starboard") if heel >= 0 else tr("{0:g}° to port")).format(abs(heel))


def _pipe_note(pipe: Pipe, convention: Convention) -> str:
    place = (convention.shown(kind, at) for kind, at in zip((Kind.X, Kind.Y, Kind.LENGTH), pipe, strict=True))
    text = tr(
        "Soundings are up from the foot of an upright pipe at x {0:z.3f}, y {1:z.3f}, z {2:z.3f} {unit}."
    )
    return text.format(*place, unit=convention.unit(Kind.LENGTH))
