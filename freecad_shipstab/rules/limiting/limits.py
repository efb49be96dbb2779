"""The limiting KG of any rule sets, against displacement and trim."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.errors import InputError
from freecad_shipstab.messages import blockers
from freecad_shipstab.rules.catalogue import Choice, rule_sets
from freecad_shipstab.rules.criteria import curve_limit, require_intact
from freecad_shipstab.rules.doubts import unprotected_warnings
from freecad_shipstab.rules.inputs import Values, inputs_for
from freecad_shipstab.rules.limiting.cases import Station, Trial, trials_for, trials_in_variants
from freecad_shipstab.rules.limiting.confirming import confirm
from freecad_shipstab.rules.limiting.margins import Asked, reached_by
from freecad_shipstab.rules.limiting.result import LimitingKg, LimitRow, strictest
from freecad_shipstab.rules.limiting.settling import BRACKET, findings_of
from freecad_shipstab.rules.limiting.warnings import gathered, heeled_warnings, row_warnings
from freecad_shipstab.rules.rule_set import RuleSet
from freecad_shipstab.rules.states import State, states_of
from freecad_shipstab.rules.verdicts import needed
from freecad_shipstab.statics.checks import positive, require_few_points, series
from freecad_shipstab.statics.floating import Afloat, float_body
from freecad_shipstab.statics.hull_top import (
    as_open_boat,
    hull_top_notes,
    is_top_undecided,
    undecided_well_notes,
)
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

# Is told the share that is done. It cancels the work by raising.
Progress = Callable[[float], None]
GREATEST_ROW_COUNT = 2000
# Solved as one array. It does not depend on the executor, and so neither do the figures.
ROWS_AT_ONCE = 20
# A B nearer to the centre plane than this share of her size is off it only through her mesh.
ON_CENTRE = 5e-6


def limiting_kg(
    ship: Ship,
    displacements: ArrayLike,
    rules: Choice = None,
    trims: ArrayLike = 0.0,
    flooding_angle: float | None = None,
    inputs: Values | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
    *,
    like: Loading | None = None,
) -> LimitingKg:
    """The range of KG, with free surfaces, in which she meets each criterion and all of them.

    She floats upright at each of `trims`, and trims freely as she heels. Displacement, trim and KG are those
    before any weights that the rules add, such as ice, and the limits hold both with and without those.
    `like` is a loading whose cargo the rules are to see, for its windage on deck or its shift in the holds.
    """
    masses, trims = series(displacements, tr("Displacement")), series(trims, tr("Trim"))
    require_few_points(len(masses) * len(trims), GREATEST_ROW_COUNT)
    require_intact(ship)
    masses = np.array(list(dict.fromkeys(masses.tolist())))
    for mass in masses:
        ship.require_buoyancy(positive(mass, tr("Displacement")))
    stations = []
    for trim in dict.fromkeys(trims.tolist()):
        upright = float_body(ship.body, masses / ship.density, np.zeros(3), 0.0, ship.trim_angle(trim))
        stations += [Station(row, like) for row in _rows(ship, masses, trim, upright)]
    return _limits(ship, stations, rules, flooding_angle, inputs, executor, progress)


def limits_of(
    ship: Ship,
    loadings: Sequence[Loading],
    rules: Choice = None,
    flooding_angle: float | None = None,
    inputs: Values | None = None,
    progress: Progress | None = None,
) -> LimitingKg:
    """A row for each loading, at its own displacement and trim, with its own TCG and cargo."""
    require_intact(ship)
    stations = []
    for loading in loadings:
        upright = LoadedShip(ship, loading).settled(0.0)
        if np.isnan(trim := float(ship.trim_of(upright.planes)[0])):
            raise InputError(tr("{name}: no trim balances her. Check LCG and KG.").format(name=loading.name))
        row = next(_rows(ship, [loading.displacement], trim, upright))
        # Liquids that shift take B a little away from the plumb line through her own G.
        lcb = loading.lcg - row.slope * (loading.fluid_vcg - row.kb)
        stations.append(Station(replace(row, tcg=loading.tcg, lcb=lcb), loading, is_condition=True))
    return _limits(ship, stations, rules, flooding_angle, inputs, None, progress)


def _rows(ship: Ship, masses: ArrayLike, trim: float, upright: Afloat) -> Iterator[LimitRow]:
    drafts = upright.planes.height_at(ship.particulars.midships)
    columns = [masses, drafts, upright.buoyancy, upright.metacentre[:, 2], np.tan(upright.trim)]
    for mass, draft, lcb, tcb, kb, km, slope in np.column_stack(columns).tolist():
        tcg = 0.0 if abs(tcb) < ON_CENTRE * ship.body.size else tcb
        yield LimitRow(mass, trim, draft, lcb, tcg, kb, km, slope, ())


def _limits(
    ship: Ship,
    stations: Sequence[Station],
    rules: Choice,
    flooding_angle: float | None,
    inputs: Values | None,
    executor: Executor | None,
    progress: Progress | None,
) -> LimitingKg:
    sets = rule_sets(ship, rules)
    if not any(each.judges for each in sets):
        raise InputError(tr("These rules have no criteria. Choose a set of criteria with them."))
    work = partial(_solved, ship, sets, curve_limit(flooding_angle), inputs_for(ship, sets, inputs or {}))
    batches = [stations[first : first + ROWS_AT_ONCE] for first in range(0, len(stations), ROWS_AT_ONCE)]
    done = 0.0

    def tick(count: float) -> None:
        nonlocal done
        done += count
        if progress:
            progress(done / len(stations))

    if executor is None:
        solved = [work(batch, tick) for batch in batches]
    else:
        solved, futures = [], [executor.submit(work, batch) for batch in batches]
        try:
            for future, batch in zip(futures, batches, strict=True):
                solved.append(future.result())
                tick(len(batch))
        finally:
            for future in futures:
                future.cancel()
    rows = tuple(row for batch in solved for row in batch.rows)
    warnings = tuple(text for batch in solved for text in batch.warnings)
    warnings += gathered(ship, rows, [texts for batch in solved for texts in batch.row_warnings])
    warnings += ship.trim_warnings(max(abs(row.trim) for row in rows))
    return LimitingKg(rows, tuple(dict.fromkeys(warnings + unprotected_warnings(ship, flooding_angle))), sets)


class _Batch(NamedTuple):
    rows: list[LimitRow]
    row_warnings: list[tuple[str, ...]]
    warnings: tuple[str, ...]


def _solved(
    ship: Ship,
    sets: Sequence[RuleSet],
    limit: float,
    inputs: Values,
    stations: Sequence[Station],
    tick: Callable[[float], None] = lambda _: None,
) -> _Batch:
    """Where a criterion's upper safe range lies above another's limit, its lower ones are tried."""
    solved = _in_each_state(ship, sets, limit, inputs, stations, tick)
    for index, (station, row) in enumerate(zip(stations, solved.rows, strict=True)):
        if row.conflict is None:
            continue
        top, bottom = row.conflict
        if bottom.has_islands and (under := top.max_kg or 0.0) < station.under - BRACKET * ship.body.size:
            again = _solved(ship, sets, limit, inputs, [station._replace(under=under)], lambda _: tick(0.0))
            solved.rows[index], solved.row_warnings[index] = again.rows[0], again.row_warnings[0]
    return solved


def _in_each_state(
    ship: Ship,
    sets: Sequence[RuleSet],
    limit: float,
    inputs: Values,
    stations: Sequence[Station],
    tick: Callable[[float], None],
) -> _Batch:
    """Those that a check would judge her in."""
    trials = trials_for(ship, stations, sets, limit, inputs)
    states = states_of(sets, (weight for each in trials for weight in each.added))
    found: list[list[tuple[State, LimitRow, tuple[str, ...]]]] = [[] for _ in stations]
    common: list[str] = [*undecided_well_notes(ship)]
    for state in states:
        if state.left_out:
            trials = trials_for(ship, stations, state.sets(sets), limit, state.inputs(inputs))
        for variant, members in trials_in_variants(state, trials).items():
            ticked = partial(tick, 1 / len(states) if variant == state else 0.0)
            solved = _in_one_state(ship, variant.sets(sets), list(members.values()), variant, ticked)
            common += () if variant.second_reading else solved.warnings
            for index, row, texts in zip(members, solved.rows, solved.row_warnings, strict=True):
                found[index].append((variant, row, texts))
    rows, warnings = list[LimitRow](), list[tuple[str, ...]]()
    unchosen = hull_top_notes(as_open_boat(ship)) if is_top_undecided(ship) else ()
    for (_, _, first), *others in found:
        kept, said = list(first), [*first, *unchosen]
        for state, _, more in others:
            kept += state.news(more, said)
            said += more
        rows.append(row := _in_all_states([(state, row) for state, row, _ in found[len(rows)]]))
        warnings.append(tuple(kept + [row.note] * bool(row.note and not set(said) & _notes(row))))
    return _Batch(rows, warnings, tuple(common))


def _notes(row: LimitRow) -> set[str]:
    """The ways in which one state may have said already why there is no limit."""
    lacking = (each.missing for each in row.criteria if each.missing)
    return {row.note, *map(needed, lacking)}


def _in_all_states(rows: Sequence[tuple[State, LimitRow]]) -> LimitRow:
    bare = [row for state, row in rows if state.is_ice_free]
    iced = [row for state, row in rows if not state.is_ice_free]
    row = strictest([row for _, row in rows])
    return replace(row, with_ice=strictest(iced), without_ice=strictest(bare)) if bare else row


def _in_one_state(
    ship: Ship, sets: Sequence[RuleSet], trials: Sequence[Trial], state: State, tick: Callable[[], None]
) -> _Batch:
    # Two sets may include the same third.
    asked = (Asked(rules, criterion) for rules in sets for criterion in rules.criteria)
    criteria = list({(id(each.criterion), *map(id, reached_by(*each))): each for each in asked}.values())
    solved = _Batch([], [], heeled_warnings(trials))
    for trial, findings in zip(trials, findings_of(trials, criteria, tick), strict=True):
        confirm(trial, findings)
        row = trial.station.row
        limits = tuple(
            replace(each.limit(row.km, ship.body.size), state=state._replace(in_pitch=each.in_pitch).label)
            for each in findings
        )
        angle = end if (end := trial.end(min)) < 180 else None
        row = replace(row, criteria=limits, flooding_angle=angle, added=trial.added)
        warnings = (*trial.notes, *row_warnings(trial, row, sets, findings))
        reasons = blockers((*ship.hull.warnings, *warnings))
        solved.rows.append(replace(row, blocked=next(iter(reasons), "")))
        solved.row_warnings.append(warnings)
    return solved
