"""The passport of a planing boat: how she runs at each speed, by both methods."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.analyses.analysis import Analysis
from freecad_shipstab.analyses.concept import planing_inputs as inputs
from freecad_shipstab.analyses.parameters import Parameter, range_parameter
from freecad_shipstab.concept.planing import passport
from freecad_shipstab.concept.planing.craft import PLANING_ABOVE, Craft, Regime
from freecad_shipstab.concept.planing.passport import Run
from freecad_shipstab.errors import InputError
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.sheet import Chart, Column, Plot, Series, Sheet, Style, Table
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr
from freecad_shipstab.units import KNOT

Runs = dict[str, Sequence[Run]]  # by the name of the method


def describe() -> Analysis:
    summary = tr("Resistance, trim, power and porpoising of a planing boat, by Savitsky and by Sedov.")
    parameters = (*inputs.craft_parameters(), *running_parameters())
    return Analysis(
        "planing-passport", tr("Planing passport"), summary, parameters, _present, proposals=inputs.proposals
    )


def running_parameters() -> tuple[Parameter, ...]:
    return (
        range_parameter("speeds", tr("Speeds"), tr("In knots."), Kind.SPEED, "speed"),
        inputs.power_parameter(tr("not given")),
        inputs.efficiency_parameter(),
        inputs.roughness_parameter(),
    )


def regime_names() -> dict[Regime, str]:
    return dict(zip(Regime, (tr("floating"), tr("transition"), tr("planing")), strict=True))


def _present(ship: Ship, speeds: Any, power: float | None, efficiency: float, **given: Any) -> Sheet:
    craft, bottom, warnings, is_unstable = inputs.measured_craft(ship, **given)
    if bottom.steps:
        warnings.append(tr("She has a step, which these methods ignore. Planing design gives its loads."))
    sheet = passport_sheet(craft, speeds, list(passport.METHODS), power, efficiency)
    tables = [*sheet.tables, inputs.craft_table(craft, bottom)]
    return inputs.with_rest(replace(sheet, tables=tables, warnings=(*warnings, *sheet.warnings)), is_unstable)


def passport_sheet(
    craft: Craft, speeds: ArrayLike | None, methods: Sequence[str], power: float | None, efficiency: float
) -> Sheet:
    passport.checked_efficiency(efficiency)
    unit, names = craft.unit_speed / KNOT, passport.method_names()
    if speeds is None:
        speeds = np.arange(math.ceil(unit), 3 * unit + 1, math.ceil(unit / 8), dtype=float) * 2.0
    found = {names[each]: passport.planing_passport(craft, speeds, each) for each in methods}
    runs: Runs = {name: each.rows for name, each in found.items()}
    rows = [row for each in runs.values() for row in each]
    if all(row.resistance is None for row in rows):
        advice = tr("Check the mass, beam and G, and give speeds over {0:.1f} kn.").format(unit)
        raise InputError(f"{next(passport.run_warnings(rows))} {advice}")
    headline = tr("She floats below {0:.1f} kn and planes above {1:.1f} kn.").format(
        unit, PLANING_ABOVE * unit
    )
    tables = [_comparison(runs)] if len(runs) > 1 else []
    tables += [_table(name, each, efficiency) for name, each in runs.items()]
    reached, at_full_power, unreached = [], [], []
    for method in methods if power is not None else ():
        run = passport.speed_for_power(craft, power or 0.0, efficiency, method)
        if run is None:
            message = tr("{0} finds no planing speed for this engine. Check its power.")
            unreached.append(message.format(names[method]))
        else:
            reached.append(tr("{0:.1f} kn by {1}").format(run.speed, names[method]))
            at_full_power.append(run)
    if reached:
        headline += " " + tr("Her engine gives {0}.").format(", ".join(reached))
    records = [
        asdict(row) | {"doubts": "; ".join(row.doubts), "engine_power": _engine(row, efficiency)}
        for row in rows
    ]
    charts = passport_charts(runs, efficiency, power)
    warnings = (*passport.run_warnings([*rows, *at_full_power]), *unreached)
    return Sheet(headline, tables, charts, warnings, records=records)


def _engine(row: Run, efficiency: float) -> float | None:
    return row.effective_power and row.effective_power / efficiency


def _columns() -> dict[str, Column]:
    return {
        "speed": Column(tr("Speed"), Kind.SPEED),
        "resistance": Column(tr("Resistance"), Kind.FORCE),
        "trim_angle": Column(tr("Trim"), Kind.ANGLE),
        "porpoising_trim": Column(tr("Porpoising limit"), Kind.ANGLE),
        "wetted_length": Column(tr("Wetted length"), Kind.LENGTH),
        "transom_draft": Column(tr("Transom draft"), Kind.LENGTH),
        "lift_drag": Column(tr("Lift/drag"), Kind.RATIO),
        "effective_power": Column(tr("Effective power"), Kind.POWER),
    }


def _comparison(runs: Runs) -> Table:
    known, shown = _columns(), ("resistance", "trim_angle")
    columns = [
        known["speed"],
        *(Column(f"{known[key].label}, {name}", known[key].kind) for key in shown for name in runs),
        Column(tr("Volume Froude number"), Kind.RATIO),
        Column(tr("Regime"), Kind.TEXT),
    ]
    rows = [
        [
            same[0].speed,
            *(getattr(row, key) for key in shown for row in same),
            *(same[0].volume_froude, regime_names()[same[0].regime]),
        ]
        for same in zip(*runs.values(), strict=True)
    ]
    return Table(tr("Side by side"), columns, rows)


def _table(name: str, runs: Sequence[Run], efficiency: float) -> Table:
    known = _columns()
    columns = [*known.values(), Column(tr("Engine power"), Kind.POWER), Column(tr("Remark"), Kind.TEXT)]
    rows = [[*(getattr(row, key) for key in known), _engine(row, efficiency), _remark(row)] for row in runs]
    note = tr("The bare hull in calm water, with the thrust along the keel and through G.")
    return Table(name, columns, rows, note=note)


def _remark(row: Run) -> str:
    remarks = [tr("out of range")] * bool(row.doubts) + [tr("may porpoise")] * bool(row.porpoises)
    return ", ".join(remarks)


def passport_charts(runs: Runs, efficiency: float, power: float | None) -> list[Chart]:
    known = _columns()
    runs = {name: sorted(rows, key=lambda row: row.speed) for name, rows in runs.items()}
    first = next(iter(runs.values()))
    speeds = [row.speed for row in first]
    style = Style.CURVE if len(speeds) > 1 else Style.DOTS

    def plot(key: str, *more: Series) -> Plot:
        curves = [Series.of(name, speeds, [getattr(row, key) for row in runs[name]], style) for name in runs]
        return Plot(known["speed"], known[key], [*curves, *more])

    limit = Series.of(tr("Porpoising limit"), speeds, [row.porpoising_trim for row in first], Style.LIMIT)
    needed = [
        Series.of(name, speeds, [_engine(row, efficiency) for row in runs[name]], style) for name in runs
    ]
    if power is not None:
        needed.append(Series.of(tr("Her engine"), [speeds[0], speeds[-1]], [power, power], Style.LIMIT))
    powers = Plot(known["speed"], Column(tr("Engine power"), Kind.POWER), needed)
    return [
        Chart(tr("Resistance and trim"), [plot("resistance"), plot("trim_angle", limit)]),
        Chart(tr("Power and lift/drag"), [powers, plot("lift_drag")]),
        Chart(tr("Wetted length and transom draft"), [plot("wetted_length"), plot("transom_draft")]),
    ]
