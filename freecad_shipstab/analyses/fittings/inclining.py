"""The report of an inclining test: its plot, its quality, and the light ship that follows."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from freecad_shipstab.analyses.analysis import Analysis
from freecad_shipstab.analyses.fittings import observed_drafts
from freecad_shipstab.analyses.fittings.inclining_inputs import inclining_parameters, inclining_test_of
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.report.sheet import Chart, Column, Plot, Series, Sheet, Style, Table, Value
from freecad_shipstab.statics import wording
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.survey.inclining import Inclining, IncliningTest, inclining
from freecad_shipstab.statics.survey.inclining_quality import FACTORS, Quality
from freecad_shipstab.translation import tr


def describe() -> Analysis:
    return Analysis(
        "inclining",
        tr("Inclining test"),
        tr("KG from the heels that shifted weights cause, the quality of the test, and the light ship."),
        inclining_parameters(),
        _present,
        proposals=observed_drafts.proposed_drafts,
    )


def _present(ship: Ship, **values: Any) -> Sheet:
    test = inclining_test_of(ship, values)
    result = inclining(ship, test)
    ship = ship if test.density is None else replace(ship, density=test.density)
    light, quality, convention = result.light_ship, result.quality, Convention.of(ship)
    is_good = quality.is_good and bool(quality.stiffness.passed)
    headline = tr("Light ship: {mass}, with KG {vcg:.3f} {unit}.").format(
        mass=convention.quantity(Kind.MASS, light.mass),
        vcg=convention.shown(Kind.LENGTH, light.vcg),
        unit=convention.unit(Kind.LENGTH),
    )
    verdict = (
        tr("The test passes its quality checks.")
        if is_good
        else tr("The test does not pass its quality checks.")
    )
    tables = [
        _light_ship(result),
        _at_the_test(ship, result),
        _shifts(test, result),
        *_checks(result),
        observed_drafts.readings_table(ship, list(test.drafts), result.survey),
        *_liquids(test),
    ]
    record = {"mass": light.mass, "lcg": light.lcg, "tcg": light.tcg, "vcg": light.vcg, "passed": is_good}
    record |= {"test_displacement": result.survey.displacement, "test_vcg": result.measured.vcg}
    record |= {"classic_vcg": result.classic_vcg, "gm": quality.mean, "probable_error": quality.error}
    warnings = [*result.warnings, *_quality_warnings(ship, quality)]
    return Sheet(f"{headline} {verdict}", tables, [_chart(result)], warnings, is_good, records=[record])


def _quality_warnings(ship: Ship, quality: Quality) -> list[str]:
    warnings = [
        tr("Shift {0} strays and is left out.").format(row + 1) for row in np.flatnonzero(~quality.kept)
    ]
    if quality.in_service.passed is None:
        warnings.append(tr("The third check needs her worst condition. Choose it."))
    if not quality.is_good:
        message = tr("Since not every check is passed, KG at the test is raised by the probable error, {0}.")
        warnings.append(message.format(wording.length(ship, quality.error)))
    if quality.count.attained < min(FACTORS):
        warnings.append(
            tr("The rules give no factor for so few readings. It is reconstructed from Student's t.")
        )
    if not quality.stiffness.passed:
        warnings.append(tr("Her GM at the test is too small to trust. Ballast her, and incline her again."))
    return warnings


def _light_ship(result: Inclining) -> Table:
    columns = {"name": Column(tr("Item"), Kind.TEXT), "mass": Column(tr("Mass"), Kind.MASS)}
    columns |= {"lcg": Column(tr("LCG"), Kind.X), "tcg": Column(tr("TCG"), Kind.Y)}
    columns |= {"vcg": Column(tr("VCG"), Kind.LENGTH)}
    note = tr("A negative mass is taken off. The last row is the sum.")
    return Table.of(tr("Light ship"), columns, (*result.items, result.light_ship), note=note)


def _at_the_test(ship: Ship, result: Inclining) -> Table:
    measured, quality = result.measured, result.quality
    facts = [
        (tr("Displacement"), Kind.MASS, measured.displacement),
        (tr("KM"), Kind.LENGTH, result.km),
        (tr("GM, mean of the shifts"), Kind.LENGTH, quality.mean),
        (tr("GM, from the fitted line"), Kind.LENGTH, result.line_gm),
        (tr("Free-surface correction"), Kind.LENGTH, result.free_surface_rise),
        (tr("KG by the classic formula"), Kind.LENGTH, result.classic_vcg),
        (tr("KG by the exact solver"), Kind.LENGTH, measured.vcg),
        (tr("KG adopted"), Kind.LENGTH, measured.vcg + quality.penalty),
        (tr("LCG"), Kind.X, measured.lcg),
        (tr("TCG"), Kind.Y, measured.tcg),
        *observed_drafts.waterline_facts(ship, result.survey),
    ]
    note = tr(
        "The classic KG is KM less the mean GM and the free-surface correction. "
        "The solver balances each shift on the true hull, with the liquids finding their levels."
    )
    return Table.of_facts(tr("At the test"), facts, note)


def _shifts(test: IncliningTest, result: Inclining) -> Table:
    columns = [Column(tr("Shift"), Kind.COUNT), Column(tr("Mass"), Kind.MASS), Column(tr("Moved"), Kind.Y)]
    columns.append(Column(tr("Moment to starboard"), Kind.MOMENT))
    columns += [Column(tr("Deflection {0}").format(each + 1), Kind.Y) for each in range(len(test.pendulums))]
    columns += [
        Column(tr("Heel"), Kind.ANGLE),
        Column(tr("GM"), Kind.LENGTH),
        Column(tr("Less the mean"), Kind.LENGTH),
    ]
    heels = -np.degrees(np.arctan(np.nanmean(result.tangents, axis=1)))
    figures = np.column_stack([heels[1:], result.heights, result.heights - result.quality.mean]).tolist()
    rows: list[list[Value]] = [
        [row, shift.mass, shift.distance, -float(result.moments[row]), *shift.deflections, *figures[row - 1]]
        for row, shift in enumerate(test.shifts, 1)
    ]
    note = tr(
        "Moment and heel count from the start. GM is this shift's moment over Δ and its change of tan(heel)."
    )
    return Table(
        tr("Shifts"), columns, rows, note=note, failed_rows=np.flatnonzero(~result.quality.kept).tolist()
    )


def _checks(result: Inclining) -> list[Table]:
    quality, verdicts = result.quality, {True: tr("PASS"), False: tr("FAIL"), None: tr("NOT JUDGED")}
    accuracy = tr("e ≤ 0.02 (1 + h)") if quality.mean <= 2 else tr("e ≤ 0.01 (4 + h)")
    checks = [
        (tr("1. Scatter"), "|hi − h| ≤ 2σ", quality.scatter),
        (tr("2. Probable error"), accuracy, quality.accuracy),
        (tr("3. Error in service"), tr("e Δ0 / Δ1 ≤ max(0.04, min(0.05 GM, 0.10 GZ))"), quality.in_service),
        (tr("4. Good readings"), "n ≥ 8", quality.count),
        (tr("GM at the test"), tr("h ≥ 0.20"), quality.stiffness),
    ]
    columns = [Column(tr("Verdict"), Kind.TEXT), Column(tr("Check"), Kind.TEXT)]
    columns += [Column(tr("Attained"), Kind.OF_ROW), Column(tr("Limit"), Kind.OF_ROW)]
    columns += [Column(tr("Unit"), Kind.UNIT_OF_ROW), Column(tr("Rule, in metres"), Kind.TEXT)]
    rows: list[list[Value]] = [
        [verdicts[check.passed], name, check.attained, check.limit, None, rule]
        for name, rule, check in checks
    ]
    kinds = [Kind.COUNT if check is quality.count else Kind.LENGTH for _, _, check in checks]
    failed = [row for row, (_, _, check) in enumerate(checks) if not check.passed]
    note = tr("Russian Maritime Register, part IV, 1.5.9. If one of the four fails, h − e is used (1.5.10).")
    worst = quality.worst
    inputs = [
        (tr("Readings used, n"), Kind.COUNT, quality.count.attained),
        (tr("Mean GM, h"), Kind.LENGTH, quality.mean),
        (tr("Standard deviation, σ"), Kind.LENGTH, quality.deviation),
        (tr("Factor, t"), Kind.RATIO, quality.factor),
        (tr("Probable error, e = t σ / √n"), Kind.LENGTH, quality.error),
        (tr("Light ship, Δ0"), Kind.MASS, result.light_ship.mass),
        (tr("Worst condition, Δ1"), Kind.MASS, worst.displacement if worst else None),
        (tr("Its GM"), Kind.LENGTH, worst.gm if worst else None),
        (tr("Its greatest GZ up to 60°"), Kind.LENGTH, worst.greatest_lever if worst else None),
    ]
    lacking = (
        "" if worst else tr("Without a worst condition, the third check takes Δ1 = Δ0 and its least limit.")
    )
    return [
        Table(tr("Quality"), columns, rows, row_kinds=kinds, note=note, failed_rows=failed),
        Table.of_facts(tr("Inputs of the checks"), inputs, lacking),
    ]


def _liquids(test: IncliningTest) -> list[Table]:
    columns = [
        Column(tr("Tank"), Kind.TEXT),
        Column(tr("Filled"), Kind.PERCENT),
        Column(tr("Density"), Kind.DENSITY),
    ]
    columns += [Column(tr("Mass"), Kind.MASS), Column(tr("Free-surface moment"), Kind.MOMENT)]
    rows: list[list[Value]] = [
        [fill.tank.name, 100 * fill.share, fill.density, fill.mass, fill.free_surface_moment]
        for fill in test.fills
    ]
    return [Table(tr("Liquids"), columns, rows)] if rows else []


def _chart(result: Inclining) -> Chart:
    """Both axes are to starboard, as heel is."""
    moments, (slope, intercept) = result.moments, result.line
    ends = np.array([moments.min(), moments.max()])
    series = [Series.of(tr("Fitted line"), -ends, -(slope * ends + intercept))]
    for number, tangents in enumerate(result.tangents.T, 1):
        series.append(Series.of(tr("Pendulum {0}").format(number), -moments, -tangents, Style.DOTS))
    numbers: dict[float, list[int]] = {}
    for number, moment in enumerate((moments / np.ptp(moments)).round(2).tolist()):
        numbers.setdefault(moment, []).append(number)
    for rows in numbers.values():
        place = -moments[rows].mean(), -np.nanmean(result.tangents[rows])
        series.append(Series.of(", ".join(map(str, rows)), *place, Style.MARK))
    axes = Column(tr("Moment to starboard"), Kind.MOMENT), Column(tr("tan(heel)"), Kind.RATIO)
    return Chart(tr("Inclining"), [Plot(*axes, series, width=1.5), _scatter(result)])


def _scatter(result: Inclining) -> Plot:
    """A slip that the line's own thickness would hide shows here."""
    quality, count = result.quality, len(result.heights)
    low, high = quality.mean - quality.scatter.limit, quality.mean + quality.scatter.limit
    series = [
        Series.of(tr("Mean"), [1, count], [quality.mean] * 2),
        Series.of("± 2σ", [1, count, None, 1, count], [low, low, None, high, high], Style.GUIDE),
        Series.of("", np.arange(count, dtype=np.int64) + 1, result.heights, Style.DOTS),
    ]
    return Plot(Column(tr("Shift"), Kind.COUNT), Column(tr("GM"), Kind.LENGTH), series)
