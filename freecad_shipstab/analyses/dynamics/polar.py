"""Her greatest roll in one sea, at each speed and heading."""

from __future__ import annotations

from typing import Any

import numpy as np

from freecad_shipstab.analyses import progress
from freecad_shipstab.analyses.analysis import Analysis
from freecad_shipstab.analyses.dynamics import motion_tables, scenario_parameters
from freecad_shipstab.analyses.dynamics.polar_page import polar_page
from freecad_shipstab.analyses.dynamics.scenario import ScenarioAnalysis, loading_of, scenario_of
from freecad_shipstab.analyses.dynamics.scenario_parameters import IRREGULAR, REGULAR
from freecad_shipstab.analyses.dynamics.scenario_starts import knots_at, usual_duration, usual_sea
from freecad_shipstab.analyses.dynamics.scenario_tables import basis_tables
from freecad_shipstab.analyses.paper import frame_for, paper_parameters
from freecad_shipstab.analyses.parameters import loading_parameter, range_parameter
from freecad_shipstab.analyses.workers import current_executor
from freecad_shipstab.dynamics.coefficients import estimates
from freecad_shipstab.dynamics.history import Motion
from freecad_shipstab.dynamics.scenario import Scenario
from freecad_shipstab.dynamics.sweeps import is_still_growing, roll_polar, warnings_of
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.sheet import Chart, Column, Plot, Series, Sheet, Table
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr
from freecad_shipstab.units import GRAVITY, KNOT

USUAL_HEADINGS = np.arange(0.0, 360.0, 30.0)
USUAL_FROUDE_NUMBER = 0.06  # between one usual speed and the next
USUAL_SPEEDS = 5
MOST_LISTED = 16


def describe() -> Analysis:
    headings = scenario_parameters.heading_meaning()
    return ScenarioAnalysis(
        "roll-polar",
        tr("Speed and heading"),
        tr("A polar diagram of her greatest roll in one sea, at each speed and heading."),
        (
            loading_parameter(),
            *scenario_parameters.sea_parameters(REGULAR, IRREGULAR),
            range_parameter("speeds", tr("Speeds"), tr("Through the water."), Kind.SPEED, "speed"),
            range_parameter("headings", tr("Headings"), headings, Kind.ANGLE, "heading"),
            scenario_parameters.duration_parameter(200.0),
            *scenario_parameters.start_parameters(scenario_parameters.START_HEEL),
            scenario_parameters.tanks_parameter(),
            *scenario_parameters.coefficient_parameters(),
            *scenario_parameters.run_parameters(),
            *paper_parameters("A4"),
        ),
        present,
        proposals=lambda ship: usual_sea(ship, REGULAR) | {"duration": usual_duration(ship)},
        slow=True,
    )


def present(ship: Ship, speeds: Floats | None, headings: Floats | None, **values: Any) -> Sheet:
    frame = frame_for(
        ship, tr("Greatest roll"), **{each.name: values[each.name] for each in paper_parameters()}
    )
    scenario, loading = scenario_of(values), loading_of(ship, values)
    speeds = usual_speeds(ship, loading, scenario) if speeds is None else np.unique(speeds)
    headings = USUAL_HEADINGS if headings is None else np.unique(headings % 360)
    if speeds[0] < 0:
        raise InputError(tr("A speed in this diagram cannot be negative. Turn her by the heading."))
    grid = roll_polar(ship, loading, scenario, speeds, headings, progress.current(), current_executor())
    motions = [motion for row in grid for motion in row]
    records = [
        {"speed": each.scenario.speed, "heading": each.scenario.heading} | motion_tables.outcome(each)
        for each in motions
    ]
    columns = [
        Column(tr("Speed"), Kind.SPEED),
        Column(tr("Heading"), Kind.ANGLE),
        *motion_tables.outcome_columns(),
    ]
    lost = [index for index, each in enumerate(motions) if each.is_gone or each.flooding_time is not None]
    tables = [
        Table(tr("Runs"), columns, [*map(motion_tables.outcome_cells, records)], failed_rows=lost),
        *basis_tables(describe().parameters, values, motions[0].coefficients),
    ]
    curves = [
        Series.of(tr("{0:g} kn").format(speed), headings, [abs(each.greatest_heel) for each in row])
        for speed, row in zip(speeds, grid, strict=True)
    ]
    warnings = (*_still_growing(motions), *warnings_of(motions), *motion_tables.doubts(motions[0]))
    return Sheet(
        _headline(motions),
        tables,
        [Chart(tr("By heading"), [Plot(columns[1], columns[2], curves)])],
        warnings,
        False if lost else None,
        records=records,
        pages=[polar_page(ship, frame, loading.name, grid, warnings)],
    )


def usual_speeds(ship: Ship, loading: Loading, scenario: Scenario) -> Floats:
    """Even steps, and between them those at which she meets one or two waves along her in each roll."""
    speeds = np.arange(USUAL_SPEEDS, dtype=np.int64) * knots_at(ship, USUAL_FROUDE_NUMBER)
    period = estimates(ship, loading, scenario.inertia, scenario.damping).roll_period
    if period is None or scenario.sea.is_calm:
        return speeds
    frequency = 2 * np.pi / scenario.sea.period
    tuned = np.abs(2 * np.pi / period * np.array([1.0, 2.0]) - frequency) * GRAVITY / frequency**2 / KNOT
    return np.unique(np.round([*speeds, *tuned[tuned < speeds[-1]]], 1))


def _headline(motions: list[Motion]) -> str:
    gone, flooded = (
        sum(each.is_gone for each in motions),
        sum(each.flooding_time is not None for each in motions),
    )
    worst = max(motions, key=lambda each: abs(each.greatest_heel))
    greatest = tr("Greatest heel {0:.1f}°, at {1:g} kn and a heading of {2:g}°.")
    heeling = sum(each.is_still_heeling for each in motions)
    undecided = tr("Undecided: in {0} of {1} runs she is still heeling further at the end.")
    parts = {
        tr("She capsizes in {0} of {1} runs.").format(gone, len(motions)): gone,
        tr("She floods in {0} of {1} runs.").format(flooded, len(motions)): flooded,
        greatest.format(abs(worst.greatest_heel), worst.scenario.speed, worst.scenario.heading): not gone,
        undecided.format(heeling, len(motions)): heeling,
    }
    return " ".join(text for text, applies in parts.items() if applies)


def _still_growing(motions: list[Motion]) -> list[str]:
    if len(motions[0].scenario.sea.components.amplitude) > 1:
        return [
            tr("Each run is one sample of an irregular sea. Another seed or more time may heel her further.")
        ]
    runs = (each.scenario for each in motions if is_still_growing(each))
    growing = [tr("{0:g}° at {1:g} kn").format(each.heading, each.speed) for each in runs]
    message = tr("Her roll is still growing when these runs end: {0}. Make them longer.")
    listed = growing[:MOST_LISTED] + [tr("… {0} in all").format(len(growing))] * (len(growing) > MOST_LISTED)
    return [message.format(", ".join(listed))] if growing else []
