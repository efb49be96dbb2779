"""The GZ curve of the intact and of the flooded ship."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict

import numpy as np

from freecad_shipstab.analyses.analysis import Analysis
from freecad_shipstab.analyses.floating import equilibrium
from freecad_shipstab.analyses.floating.cross_curves import trim_note
from freecad_shipstab.analyses.parameters import (
    fixed_trim_parameter,
    heels_parameter,
    loading_parameter,
)
from freecad_shipstab.analyses.wording import heel_title
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.sheet import Chart, Column, Plot, Series, Sheet, Style, Table, Value
from freecad_shipstab.statics.equilibrium import State, swamped
from freecad_shipstab.statics.lever_curve import LeverCurve
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.righting_levers import RightingLevers, righting_levers
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

POINTS_IN_A_CURVE = 241


def describe() -> Analysis:
    return Analysis(
        "gz",
        tr("GZ curve"),
        tr("The righting levers of a loading condition, to 180° on either side."),
        (loading_parameter(), heels_parameter(), fixed_trim_parameter()),
        _present,
        equilibrium.heeled_scenes,
    )


def usual_heels(loaded: LoadedShip) -> Floats:
    """Both sides, unless they are alike."""
    levers = np.zeros(2) if loaded.sinks else loaded.afloat(np.radians([-30.0, 30.0])).lever
    alike = abs(levers.sum()) < 1e-4 * loaded.ship.particulars.beam
    return np.arange(0.0 if alike else -90.0, 91.0, 5.0)


def _present(ship: Ship, loading: Loading, heels: Floats | None, fixed_trim: float | None = None) -> Sheet:
    ship = swamped(ship, loading, fixed_trim)
    heels = usual_heels(LoadedShip(ship, loading, fixed_trim)) if heels is None else heels
    result = righting_levers(ship, loading, heels, fixed_trim)
    rest = result.equilibrium
    facts, warnings = equilibrium.outfit_at_rest(ship, loading, rest, fixed_trim)
    tables = [equilibrium.position_table(rest, facts), *equilibrium.flooded_tables(ship)]
    charts = [equilibrium.position_chart(ship, loading, rest, fixed_trim)]
    if result.curve is not None:
        note = tr("Positive GZ turns her to port.") + " " + trim_note()
        tables.insert(0, Table.of(tr("Righting levers"), lever_columns(), result.rows, note=note))
        tables[2:2] = _range_tables(result)
        charts.insert(0, _chart(result, result.curve, heels))
    slider, records = equilibrium.heel_slider(rest), [asdict(row) for row in result.rows]
    return Sheet(
        equilibrium.headline(rest),
        tables,
        charts,
        (*result.warnings, *warnings),
        equilibrium.verdict(rest),
        slider,
        records,
    )


def lever_columns() -> dict[str, Column]:
    return {
        "heel": Column(tr("Heel"), Kind.ANGLE),
        "gz": Column(tr("GZ"), Kind.LENGTH),
        "kn": Column(tr("KN"), Kind.LENGTH),
        "trim": Column(tr("Trim"), Kind.TRIM),
        "area": Column(tr("Area from upright"), Kind.LEVER_AREA),
    }


def _range_tables(result: RightingLevers) -> list[Table]:
    starboard, port = result.starboard, result.port
    sides = [
        (name, span) for name, span in ((tr("Starboard"), starboard), (tr("Port"), port)) if span is not None
    ]
    columns = [
        Column(tr("Side"), Kind.TEXT),
        Column(tr("Greatest GZ"), Kind.LENGTH),
        Column(tr("at a heel of"), Kind.ANGLE),
        Column(tr("Righting from"), Kind.ANGLE),
        Column(tr("Vanishing angle"), Kind.ANGLE),
        Column(tr("Area between them"), Kind.LEVER_AREA),
    ]
    rows: list[list[Value]] = [
        [name, span.greatest_gz, span.heel_of_greatest_gz, span.start, span.vanishing_angle, span.area]
        for name, span in sides
    ]
    note = tr(
        "From the curve itself, whatever heels are listed. The hull is taken as watertight at every heel."
    )
    if any(result.rims.values()):
        note = tr("From the curve itself, up to the heel at which a gunwale or a well's rim immerses.")
    return [Table(tr("Range of stability"), columns, rows, note=note)] if rows else []


def curve_series(
    label: str, curve: LeverCurve, start: float, end: float, style: Style = Style.CURVE
) -> Series:
    heels = np.linspace(start, end, POINTS_IN_A_CURVE)
    return Series.of(label, heels, curve.at(heels), style)


def lever_plot(series: Sequence[Series], heel_label: str) -> Plot:
    return Plot(Column(heel_label, Kind.ANGLE), Column(tr("GZ"), Kind.LENGTH), series)


def _chart(result: RightingLevers, curve: LeverCurve, heels: Floats) -> Chart:
    """Towards the side that she heels to, with righting levers upward there."""
    to_port = curve.at(0.0) > curve.noise and heels.min() < 0
    side, rest = -1.0 if to_port else 1.0, result.equilibrium
    curve, heels = curve.mirrored() if to_port else curve, side * heels
    start, end = min(float(heels.min()), 0.0), max(float(heels.max()), 0.0)
    end = end if end > start else 90.0
    levers = side * np.array([row.gz for row in result.rows], dtype=float)
    series = [curve_series(tr("GZ"), curve, start, end), Series.of("", heels, levers, Style.DOTS)]
    if rest.state is State.UPRIGHT and rest.gm is not None:
        # The tangent stops a little above the curve, so that a stiff ship's does not dwarf it.
        top = 1.1 * np.nanmax(np.abs(np.array(series[0].y, dtype=float)))
        reach = np.degrees(min(1.0, top / max(rest.gm, 1e-9)))
        ends = np.clip([-reach, reach], start, end)
        series.append(Series.of(tr("Slope GM"), ends, rest.gm * np.radians(ends), Style.GUIDE))
    elif rest.heel is not None and start <= side * rest.heel <= end:
        series.append(Series.of(tr("At rest"), side * rest.heel, 0.0, Style.MARK))
    span = result.port if to_port else result.starboard
    if span is not None and start <= span.heel_of_greatest_gz <= end:
        series.append(Series.of(tr("Greatest"), span.heel_of_greatest_gz, span.greatest_gz, Style.MARK))
    for sign, rim in ((side, result.rims.get("starboard")), (-side, result.rims.get("port"))):
        if rim is not None and start <= (heel := sign * rim.heel) <= end:
            series.append(Series.of(rim.name, [heel, heel], [0.0, float(curve.at(heel))], Style.GUIDE))
    title = tr("Righting levers, to port") if to_port else tr("Righting levers")
    return Chart(title, [lever_plot(series, heel_title(side))])
