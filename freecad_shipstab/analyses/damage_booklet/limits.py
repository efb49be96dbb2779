"""Her limiting KG for damage, her floodable length and her subdivision index."""

from __future__ import annotations

import math
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import replace

import numpy as np

from freecad_shipstab.analyses.booklet.basis import Basis, attempted, section_of
from freecad_shipstab.analyses.booklet.limits import with_standings
from freecad_shipstab.analyses.damage.judged_limits import (
    NOT_SUFFICIENT,
    damage_displacements,
    in_service,
    lack_of,
    limit_lines,
    limit_warnings,
    limits_table,
)
from freecad_shipstab.analyses.damage_booklet.arrangement import sheet_for
from freecad_shipstab.analyses.progress import Progress, part_of, told_to
from freecad_shipstab.analyses.project import Study
from freecad_shipstab.analyses.rules.limiting_charts import GM, KG, control_chart
from freecad_shipstab.analyses.rules.limiting_control import control_of
from freecad_shipstab.analyses.rules.limiting_tables import safely
from freecad_shipstab.analyses.workers import current_executor
from freecad_shipstab.damage.conditions import WorstReading, limit_messages, worst_reading
from freecad_shipstab.damage.generating.cases import required_cases
from freecad_shipstab.damage.limiting import DamageLimits, damage_limits
from freecad_shipstab.damage.matrix import Trial
from freecad_shipstab.damage.permeability import DRAFTS
from freecad_shipstab.damage.subdivision.bulkheads import deepest_draft, subdivision_of
from freecad_shipstab.errors import ShipStabError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.messages import Status
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.book.model import Block, Paragraph, Section, Tone
from freecad_shipstab.report.sheet import Column, Table, Value
from freecad_shipstab.rules.catalogue import Choice
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.translation import SOURCE_LANGUAGE, tr

BETWEEN = 4  # points of the diagram from each draft to the next


def executor_for(basis: Basis) -> Executor | None:
    """Other processes would word their verdicts in English."""
    return current_executor() if basis.settings.language == SOURCE_LANGUAGE else None


def limits_section(basis: Basis, trial: Trial, rules: Choice, is_wanted: bool, tell: Progress) -> Section:
    title = tr("Limiting KG for damage")
    if not is_wanted:
        return Section(title, missing=tr("The author has left it out."))
    return attempted(title, lambda: _limits(basis, trial, rules, tell))


def floodable_section(basis: Basis, studies: Sequence[Study]) -> Section:
    sheet = sheet_for(basis, studies, "floodable-length")
    text = tr(
        "For guidance, and no part of the verdict: whole zones are flooded on both sides, until the water "
        "reaches the margin line."
    )
    # The chart says all that the long table of its points would.
    tables = [each for each in sheet.tables if each.facts or each.columns[0].kind is not Kind.X][:-1]
    blocks: list[Block] = [Paragraph(f"{text} {sheet.headline}"), *sheet.charts, *tables]
    return Section("", blocks, warnings=sheet.warnings)


def index_section(
    basis: Basis, studies: Sequence[Study], tell: Progress
) -> tuple[Section, dict[Status, Paragraph]]:
    """With its verdict, if she has such a result."""
    title = tr("Subdivision index")
    if (study := next((each for each in studies if each.key == "index"), None)) is None:
        lack = tr("It was not asked for. It is needed if the probabilistic rules of SOLAS apply to her.")
        return Section(title, missing=lack), {}
    try:
        with told_to(tell):
            sheet = sheet_for(basis, [_covering(study, basis)], "index")
    except ShipStabError as error:
        verdict = Paragraph(f"{title}: {Status.NOT_JUDGED.label}", Tone.BAD)
        return Section(title, missing=str(error)), {Status.NOT_JUDGED: verdict}
    section = replace(section_of(replace(sheet, tables=sheet.tables[:-1])), title=title, new_page=True)
    status = Status(sheet.records[0]["status"])
    return section, {status: Paragraph.of_verdict(f"{title}. {sheet.headline}", bool(sheet.good))}


def _covering(index: Study, basis: Basis) -> Study:
    """The verdict of the booklet is on all its conditions, whichever the result was made with."""
    own = list(index.values.get("loadings") or ())
    more = [each.loading for each in basis.conditions if each.loading and each.loading not in own]
    return replace(index, values=index.values | {"loadings": (*own, *more)})


def _limits(basis: Basis, trial: Trial, rules: Choice, tell: Progress) -> Section:
    ship, cases, masses = basis.ship, required_cases(basis.ship), _masses(basis)
    control = control_of(ship, masses, progress=part_of(tell, 0.0, 0.1))
    rows, rest = control.limits.rows[::BETWEEN], part_of(tell, 0.1, 1.0)
    limits = damage_limits(ship, rows, cases, rules, trial.inputs, trial.stages, executor_for(basis), rest)
    (control, _), lines = in_service(with_standings(control, basis)), limit_lines(control, limits)
    readings = [worst_reading(ship, each.loading) for each in basis.computed]
    text = tr(
        "Load her so that KG, corrected for free surfaces, is under both this limit and that of her intact "
        "stability booklet. The limits hold for her upright and on an even keel, between these drafts. "
        "If she has a subdivision index, she must keep the GM of that too."
    )
    blocks: list[Block] = [Paragraph(text), Paragraph(tr(NOT_SUFFICIENT), Tone.WARNING)]
    blocks += [limits_table(ship, limits), _conditions(basis, readings, limits)]
    legend = tr(
        "The heavy line is the stricter of the intact limit and that for damage. "
        "The numbered lines are the criteria of the intact ship."
    )
    diagrams = Section(
        tr("Diagrams"),
        [Paragraph(legend), *(control_chart(control, 0.0, quantity, lines) for quantity in (KG, GM))],
        warnings=[
            f"{tr('Intact limit')}. {each}" for each in control.warnings if each not in ship.hull.warnings
        ],
    )
    reach = basis.trim_reach
    trimmed = "; ".join(each.loading.name for each in basis.computed if abs(each.rest.trim or 0.0) > reach)
    message = tr("These conditions trim by more than 0.5 % of her length, so go by their own results: {0}.")
    warnings = [
        *(each.note for each in limits.rows if each.note),
        *limit_warnings(ship, limits, trial.stages),
        *limit_messages(readings),
    ]
    warnings += [message.format(trimmed)] * bool(trimmed)
    lacks = "" if any(each.max_kg is not None for each in limits.rows) else limits.rows[0].note
    return Section("", blocks, [diagrams], warnings, lacks or lack_of(limits))


def _masses(basis: Basis) -> Floats:
    """At dl, dp and ds, and between them. They reach the lightest condition and the summer load line."""
    ship, given = basis.ship, subdivision_of(basis.ship)
    deepest = max(deepest_draft(ship), basis.marks.line("S").draft if basis.marks else 0.0)
    light = min([*_level_drafts(basis), given.light_draft or math.inf])
    light = math.floor(100 * light + 1e-6) / 100 if light < 0.95 * deepest else deepest / 2
    partial = light + DRAFTS["dp"] * (deepest - light)
    wanted = np.interp(
        np.arange(2 * BETWEEN + 1, dtype=np.int64), [0, BETWEEN, 2 * BETWEEN], [light, partial, deepest]
    )
    return damage_displacements(ship, wanted, np.zeros(1))


def _level_drafts(basis: Basis) -> list[float]:
    """Of the displacements of her conditions, upright and on an even keel."""
    ship = basis.ship
    loaded = (LoadedShip(ship, each.loading, fixed_trim=0.0) for each in basis.computed)
    return [float(each.afloat(0.0).planes.height_at(ship.particulars.midships)[0]) for each in loaded]


def _conditions(basis: Basis, readings: Sequence[WorstReading], limits: DamageLimits) -> Table:
    """Each at the draft that its displacement has on an even keel."""
    drafts, gms = np.array([(each.row.draft, each.min_gm) for each in limits.rows], dtype=float).T
    rows: list[list[Value]] = []
    lacking = []
    for each, worst, draft in zip(basis.computed, readings, _level_drafts(basis), strict=True):
        gm = None if math.isnan(worst.gm) else worst.gm
        least = float(np.interp(round(draft, 3), drafts.round(3), gms, np.nan, np.nan))
        shown = None if math.isnan(least) else safely([least], math.ceil, basis.convention)[0]
        margin = None if shown is None or gm is None else gm - float(shown)
        lacking += [len(rows)] * (margin is not None and margin < 0)
        rows.append([each.loading.name, draft, each.rest.trim, gm, shown, margin])
    columns = [
        Column(tr("Condition"), Kind.TEXT),
        Column(tr("Level draft"), Kind.LENGTH),
        Column(tr("Trim"), Kind.TRIM),
    ]
    columns += [Column(label, Kind.LENGTH) for label in (tr("GM"), tr("Least GM"), tr("Margin"))]
    note = tr("The verdict on each condition is that of its own cases, with its own trim, tanks and cargo.")
    return Table(tr("Her conditions against the limit"), columns, rows, note=note, failed_rows=lacking)
