"""The limiting KG for damage, as it joins the stability control diagram."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from freecad_shipstab.analyses.damage.judged_tables import sources_of
from freecad_shipstab.analyses.damage.matrix_tables import conditions_table
from freecad_shipstab.analyses.damage.passages import damage_doubts
from freecad_shipstab.analyses.parameters import Form, Parameter, range_parameter
from freecad_shipstab.analyses.progress import Progress, part_of
from freecad_shipstab.analyses.rules.limiting_charts import LimitLine, control_charts
from freecad_shipstab.analyses.rules.limiting_control import Control
from freecad_shipstab.analyses.rules.limiting_tables import safely
from freecad_shipstab.analyses.workers import current_executor
from freecad_shipstab.damage.case import DamageCase
from freecad_shipstab.damage.conditions import limit_messages, worst_reading
from freecad_shipstab.damage.generating.coverage import omissions
from freecad_shipstab.damage.limiting import DamageLimit, DamageLimits, damage_limits
from freecad_shipstab.damage.matrix import Matrix, Trial, damage_matrix
from freecad_shipstab.damage.outcome import USUAL_STAGES
from freecad_shipstab.damage.permeability import pass_conditions
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.messages import Phrase, Status, within
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.report.sheet import Column, Sheet, Table, Value
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import later, tr

USUAL_COUNT = 4
NOT_SUFFICIENT = later(
    "A KG within the limit for damage does not prove a condition, since the limit leaves out the loss of a "
    "tank's contents. Judge each new condition in the damage matrix."
)


@dataclass(frozen=True, eq=False)
class DamageControl:
    """`matrix` is of the conditions on the diagram, if it has any."""

    limits: DamageLimits
    matrix: Matrix | None


def damage_parameters() -> tuple[Parameter, Parameter]:
    wanted = tr("Adds the limit over all her damage cases, by the damage sets that are ticked in her Rules.")
    drafts = tr("Where the limit for damage is found; if left blank, at four of the displacements.")
    return (
        Parameter("damage", tr("Limit for damage too"), wanted, form=Form.SWITCH, default=False),
        range_parameter("damage_drafts", tr("Drafts for damage"), drafts, Kind.LENGTH, "damage-draft"),
    )


def damage_displacements(ship: Ship, drafts: Floats | None, usual: Floats) -> Floats:
    """At these drafts on an even keel, or else a few of the `usual` ones with the least and the greatest."""
    if drafts is None:
        masses = np.unique(usual)
        return masses[np.unique(np.linspace(0, len(masses) - 1, USUAL_COUNT).round().astype(np.int64))]
    body = ship.body
    volumes = body.cut(body.local(Planes.through([[0.0, 0.0, draft] for draft in drafts]))).volume
    for draft in drafts[(volumes <= 0) | (volumes >= (1 - 1e-9) * body.volume)]:
        raise InputError(tr("A draft for damage of {0:g} m does not meet the hull.").format(draft))
    masses = volumes * ship.density
    # One that the diagram has already, but for rounding, must not become a second row.
    nearest = usual[np.abs(masses[:, None] - usual).argmin(axis=1)]
    return np.where(np.isclose(masses, nearest, rtol=1e-9), nearest, masses)


def damage_control(control: Control, masses: Floats, progress: Progress) -> DamageControl:
    """At those of the diagram's rows that have one of these displacements."""
    rows = [row for row in control.limits.rows if row.displacement in masses]
    loadings = [each.loading for each in control.standings]
    share = 2 * len(rows) / (2 * len(rows) + len(loadings))
    limits = damage_limits(
        control.ship, rows, executor=current_executor(), progress=part_of(progress, 0.0, share)
    )
    rest = part_of(progress, share, 1.0)
    return DamageControl(
        limits,
        damage_matrix(control.ship, loadings, executor=current_executor(), progress=rest)
        if loadings
        else None,
    )


def in_service(control: Control) -> tuple[Control, tuple[str, ...]]:
    """For a diagram: with each condition at the worst reading of its free surfaces, and the notes on that."""
    readings = [worst_reading(control.ship, each.loading) for each in control.standings]
    pairs = zip(control.standings, readings, strict=True)
    standings = tuple(replace(each, loading=worst.loaded.loading) for each, worst in pairs)
    return replace(control, standings=standings), tuple(limit_messages(readings))


def with_damage(sheet: Sheet, control: Control, damage: DamageControl) -> Sheet:
    """The sheet of the intact limits, whose records are in the order of the diagram's rows."""
    limits, matrix = damage.limits, damage.matrix
    tables = [limits_table(control.ship, limits)]
    tables += [replace(conditions_table(matrix), title=tr("Conditions in damage"))] if matrix else []
    found = {(each.row.displacement, each.row.trim): each for each in limits.rows}
    records = [
        record | _record(found.get((row.displacement, row.trim)))
        for record, row in zip(sheet.records, control.limits.rows, strict=True)
    ]
    notes = (within(Phrase(later("Limit for damage")), each.note) for each in limits.rows if each.note)
    own = matrix.warnings if matrix else ()
    doubts = damage_doubts(control.ship, control.ship.outfit.all(DamageCase))
    plotted, readings = in_service(control)
    warnings = (*notes, *limit_warnings(control.ship, limits), *readings, *own, *doubts, *sheet.warnings)
    text, good = _headline(damage, lack_of(limits))
    return replace(
        sheet,
        headline=f"{text} {tr('Intact')}: {sheet.headline}",
        tables=[*sheet.tables[:1], *tables, *sheet.tables[1:]],
        charts=control_charts(plotted, limit_lines(control, limits)),
        warnings=tuple(dict.fromkeys(warnings)),
        good=sheet.good if good else False,
        records=records,
    )


def lack_of(limits: DamageLimits) -> str:
    """Why the limits cannot be relied on: the first damage that they leave out. Empty if there is none."""
    return next(iter(omissions(limits.warnings)), "")


def limit_warnings(ship: Ship, limits: DamageLimits, stages: Sequence[float] = USUAL_STAGES) -> list[str]:
    """What arose in a case says that it was at the limit, lest it be taken for one of her conditions."""
    standing = (limits.warnings[0], *Trial(ship, limits.sets, {}, tuple(stages)).warnings)
    standing += omissions(limits.warnings)
    there = Phrase(later("At the limiting KG"))
    return [each if each in standing else within(there, each) for each in limits.warnings]


def limit_lines(control: Control, limits: DamageLimits) -> list[LimitLine]:
    """GM is linear between the drafts at which it was found, since a straight KG would miss the sag of KM.

    Beyond those drafts nothing is known to be safe.
    """
    lines, is_complete = [], not lack_of(limits)
    for trim in control.limits.trims:
        known = sorted(
            (each for each in limits.rows if each.row.trim == trim), key=lambda each: each.row.draft
        )
        drafts, gms = np.array([(each.row.draft, each.min_gm) for each in known], dtype=float).T
        wanted, kms = np.array([(row.draft, row.km) for row in control.limits.at_trim(trim)]).T
        heights = (kms - np.interp(wanted, drafts, gms, np.nan, np.nan)).tolist()
        kgs = [None if math.isnan(kg) else kg for kg in heights]
        floors = np.interp(wanted, drafts, [each.min_kg or 0.0 for each in known], 0.0, 0.0).tolist()
        lines.append(LimitLine(tr("Limit for damage"), kgs, trim, is_complete, [kg or None for kg in floors]))
    return lines


def limits_table(ship: Ship, limits: DamageLimits) -> Table:
    shown = Convention.of(ship)
    columns = [Column(tr("Displacement"), Kind.MASS), Column(tr("Draft"), Kind.LENGTH)]
    columns += [Column(tr("Trim"), Kind.TRIM), Column(tr("Greatest KG"), Kind.LENGTH)]
    columns += [Column(tr("Least GM"), Kind.LENGTH)]
    columns += [Column(label, Kind.TEXT) for label in (tr("Case"), tr("Stage"), tr("Governed by"))]
    rows: list[list[Value]] = []
    for each in limits.rows:
        row, worst = each.row, each.governing.governing if each.governing else None
        kg, gm = safely([each.max_kg], math.floor, shown)[0], safely([each.min_gm], math.ceil, shown)[0]
        why = each.note or (worst.description if worst else "")
        case = each.governing.case if each.governing else ""
        rows.append([row.displacement, row.draft, row.trim, kg, gm, case, worst.stage if worst else "", why])
    if any(floors := [each.min_kg for each in limits.rows]):
        columns.append(Column(tr("Minimum KG"), Kind.LENGTH))
        rows = [[*row, kg] for row, kg in zip(rows, safely(floors, math.ceil, shown), strict=True)]
    note = tr(
        "KG and GM are the intact ship's, with free surfaces. Between these drafts, GM is interpolated."
    )
    lack = lack_of(limits)
    lacking = [index for index, each in enumerate(limits.rows) if lack or each.max_kg is None]
    title = tr("Limit for damage, INCOMPLETE") if lack else tr("Limit for damage")
    note = f"{lack} {note} {sources_of(limits.sets)}".strip()
    return Table(title, columns, rows, note=note, failed_rows=lacking)


def _headline(damage: DamageControl, lack: str) -> tuple[str, bool]:
    rows = damage.limits.rows
    cells = damage.matrix.cells if damage.matrix else ()
    if failing := dict.fromkeys(cell.condition for cell in cells if not cell.passed):
        return tr("These conditions do not pass in damage: {0}.").format(", ".join(failing)), False
    if lacking := sum(each.max_kg is None for each in rows):
        return tr("For damage, no limit can be given at {0} of {1} points.").format(lacking, len(rows)), False
    if lack:
        return f"{Status.NOT_JUDGED.label}: {lack}", False
    lower = sum((each.max_kg or 0.0) < (each.row.max_kg or math.inf) for each in rows)
    text = tr("Damage sets the lower limit at {0} of {1} points.").format(lower, len(rows))
    parts = [text, *[tr("Every condition passes in damage.")] * bool(cells)]
    parts += pass_conditions((*damage.limits.warnings, *(it for cell in cells for it in cell.warnings)))
    return " ".join([*parts, tr(NOT_SUFFICIENT)]), True


def _record(limit: DamageLimit | None) -> dict[str, object]:
    cell = limit.governing if limit else None
    return {
        "damage_max_kg": limit.max_kg if limit else None,
        "damage_min_kg": limit.min_kg if limit else None,
        "damage_case": cell.case if cell else None,
        "damage_criterion": cell.governing.criterion if cell and cell.governing else None,
    }
