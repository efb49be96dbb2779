"""One damage case judged by sets of criteria, in every state that the ship can be in."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from freecad_shipstab.damage.bulkhead_deck import overtopping
from freecad_shipstab.damage.case import DamageCase
from freecad_shipstab.damage.findings import Finding, governing_of
from freecad_shipstab.damage.flooding import overlap_blockers
from freecad_shipstab.damage.outcome import USUAL_STAGES, Outcome, damage
from freecad_shipstab.damage.permeability import rule_permeabilities
from freecad_shipstab.damage.spreading import heeled_outflow_messages, outflow_messages, unknown_inflow
from freecad_shipstab.damage.states import MOST_COMBINATIONS, FloodState, TooManyStates, damaged_states
from freecad_shipstab.messages import Message, Quantity, Status, blockers, blocking, note, within
from freecad_shipstab.quantities import Kind
from freecad_shipstab.rules.catalogue import Choice, rule_sets
from freecad_shipstab.rules.doubts import input_doubts
from freecad_shipstab.rules.facts.damage import DamagedCase
from freecad_shipstab.rules.inputs import Values, inputs_for
from freecad_shipstab.rules.rule_set import Purpose, RuleSet
from freecad_shipstab.rules.side import sides_of
from freecad_shipstab.rules.verdicts import (
    SIDES_ALIKE,
    cautions,
    explanations,
    judged,
    needed,
    provisional,
)
from freecad_shipstab.statics.bulwark_buoyancy import bulwark_blockers
from freecad_shipstab.statics.equilibrium import State
from freecad_shipstab.statics.fitting_doubts import fitting_doubts
from freecad_shipstab.statics.free_surface_states import free_surface_states
from freecad_shipstab.statics.hull_top import has_second_reading, second_reading, second_reading_blockers
from freecad_shipstab.statics.load_lines import overload_warnings
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.openings import Closure, Opening
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import later, tr

LOAD_LINE = "load_line"  # the criterion of the row that an overloaded condition fails
# Degrees beyond equilibrium that a final state's curve must cover, unless its range ends sooner.
CURVE_REACH = 20.0
# A case that has failed is searched for a worse state only until the ship is lost, or this many are judged.
STATES_OF_A_FAILURE = 16


@dataclass(frozen=True, eq=False)
class Judgement:
    """`outcome` is the course in which every submerged opening floods. `rows` cover all states."""

    outcome: Outcome
    rows: tuple[Finding, ...]
    warnings: tuple[str, ...]
    sets: tuple[RuleSet, ...] = field(repr=False)

    @property
    def status(self) -> Status:
        return Status.of(self.rows, self.warnings)

    @property
    def passed(self) -> bool:
        return self.status.passed

    @property
    def governing(self) -> Finding | None:
        return governing_of(self.rows)


def judge(
    ship: Ship,
    loading: Loading,
    case: DamageCase,
    rules: Choice = None,
    inputs: Values | None = None,
    stages: Sequence[float] = USUAL_STAGES,
) -> Judgement:
    """Flood the intact `ship`, and judge each state.

    By any rules it fails if it is lost in any state, or takes in water that cannot be followed.

    Without `rules`, by the ship's own damage sets, or else by the Register's part V.
    `stages` are shares of the final water.
    """
    sets = rule_sets(ship, rules, Purpose.DAMAGE)
    found = judged_case(ship, loading, case, sets, inputs_for(ship, sets, inputs or {}), stages)
    warnings = (*found.warnings, *standing_warnings(ship, stages), *input_doubts(ship, loading))
    return replace(found, warnings=tuple(dict.fromkeys(warnings)))


def judged_case(
    ship: Ship,
    loading: Loading,
    case: DamageCase,
    sets: Sequence[RuleSet],
    inputs: Values,
    stages: Sequence[float],
    span: float | None = None,
) -> Judgement:
    """Each set judges the case with its own permeabilities. The outcome is that of the governing row."""
    parts, warnings = [], list[str]()
    for each in rule_permeabilities(ship, loading, sets):
        outcome = damage(ship, loading, case, stages, span=span, permeability=each)
        parts.append(judged_outcome(outcome, each.sets, inputs))
        warnings += (*parts[-1].warnings, *each.messages(given for given, _ in outcome.final.flooded))
    warnings += (*blockers(input_doubts(ship, loading)), *bulwark_blockers(ship))
    rows = [row for part in parts for row in part.rows]
    worst = governing_of(rows)
    outcome = next((part for part in parts if worst in part.rows), parts[0]).outcome
    rows = [*_overload(ship, loading), *rows]
    if has_second_reading(ship) and not (status := Status.of(rows, warnings)).failed:
        opened = judged_case(second_reading(ship), loading, case, sets, inputs, stages, span)
        warnings += second_reading_blockers(ship, status, opened.status)
    return Judgement(outcome, tuple(rows), tuple(dict.fromkeys(warnings)), tuple(sets))


def judged_outcome(outcome: Outcome, sets: Sequence[RuleSet], inputs: Values) -> Judgement:
    """The verdicts of all states of the case. A row has the worst of the lolls and free surfaces."""
    found: list[tuple[FloodState, list[Finding]]] = []
    warnings = list(outcome.warnings)

    def is_decided() -> bool:
        failures = [row for _, rows in found for row in rows if row.failed]
        return bool(failures) and (
            len(found) >= STATES_OF_A_FAILURE or not all(it.criterion for it in failures)
        )

    try:
        for state in damaged_states(outcome.inflow, is_decided):
            own, messages = _judged_state(state, sets, inputs)
            found.append((state, own))
            warnings += messages
    except TooManyStates:
        template = later(
            "Progressive flooding can reach more than {count} combinations of spaces, and not all were "
            "judged. Add the spaces that are sure to flood to the damage case."
        )
        warnings.append(blocking("damage.too-many-states", template, count=MOST_COMBINATIONS))
    rows = _worse_of_each(sorted(found, key=lambda each: _time(each[0])))
    warnings += _verdict_warnings(outcome, rows)
    return Judgement(outcome, rows, tuple(dict.fromkeys(warnings)), tuple(sets))


def case_of(state: FloodState, inputs: Values) -> DamagedCase | None:
    """The state as the rules see it. None if the ship is lost."""
    stage = state.stage
    if stage.water is None or stage.curve is None:
        return None
    sides = sides_of(stage.curve, 180.0, stage.flooding_angles)
    return DamagedCase(
        stage.loaded,
        {name: replace(sides[name], origin=stage.start_towards(name)) for name in state.sides},
        inputs,
        sea=stage.water,
        margin_line=lambda: stage.margin_line,
        is_final=state.is_final,
        is_before_equalising=state.is_before_equalising,
        is_equalised=state.is_equalised,
    )


def standing_warnings(ship: Ship, stages: Sequence[float]) -> tuple[str, ...]:
    """Those that hold for every case."""
    kinds, found = {each.kind for each in ship.outfit.all(Opening)}, []
    if not kinds:
        text = later("The ship has no openings, so the hull is taken as watertight at every draft and heel.")
        found.append(note("openings.none", text))
    elif Closure.UNPROTECTED not in kinds:
        text = later("The ship has no unprotected opening, so none ends the range of stability.")
        found.append(note("openings.none-unprotected", text))
    return (*fitting_doubts(ship), *found)


def _judged_state(
    state: FloodState, sets: Sequence[RuleSet], inputs: Values
) -> tuple[list[Finding], list[str]]:
    stage, name = state.stage, state.name
    if (case := case_of(state, inputs)) is None or stage.rest.heel is None:
        return [Finding(name, _fate(stage.state))], []
    verdicts = [row for rules in sets for row in judged(rules, case)]
    found = [Finding.of(name, row, stage.rest.heel) for row in verdicts]
    if len(state.sides) == 1:
        found = [replace(row, side=state.sides[0]) for row in found]
    # Two sets may include the same third.
    rows = list({replace(row, rules=""): row for row in found}.values())
    if not any(row.failed for row in rows) and (under := unknown_inflow(stage)):
        text = tr("{name} lets water into an unknown space. Say which space it leads into.")
        row = _height_row(name, "unprotected", tr("Lowest unprotected opening above the water"), under.height)
        rows.append(replace(row, note=text.format(name=under.name)))
    if stage.rest.lolls_in_pitch:
        rows.append(_height_row(name, "gml", tr("Longitudinal GM"), stage.rest.gml))
    own = (*blockers(stage.rest.warnings), *_curve_stops(state, case))
    ship = state.inflow.ship
    messages = [*(within(name, each) for each in own), *outflow_messages(ship, stage), *state.unsolved]
    messages += overtopping(ship, stage)
    messages += overlap_blockers(ship, (given.compartment_in(ship) for given, _ in stage.flooded))
    messages += heeled_outflow_messages(ship, stage, CURVE_REACH)
    cautioned = (text for rules in sets for text in cautions(rules, case))
    return rows, [*messages, *cautioned, *explanations(verdicts, case)]


def _time(state: FloodState) -> tuple[float, bool, int, bool]:
    step = state.step
    share = 1.0 if step.share is None or step.filling else step.share
    return share, state.is_final, len(step.opened), not step.filling


def _worse_of_each(found: Iterable[tuple[FloodState, Sequence[Finding]]]) -> tuple[Finding, ...]:
    kept: dict[tuple[str, ...], Finding] = {}
    for key, row in (((state.stage.name, *row.key[1:]), row) for state, rows in found for row in rows):
        if (other := kept.get(key)) is None:
            kept[key] = row
            continue
        worse = min(other, row, key=lambda each: each.rank)
        size = abs(worse.required or worse.attained or 0.0)
        gap = math.inf if row.margin is None or other.margin is None else abs(row.margin - other.margin)
        side = "both" if row.side != other.side and gap <= SIDES_ALIKE * size else worse.side
        doubts = tuple(dict.fromkeys((*other.provisional, *row.provisional)))
        kept[key] = replace(worse, side=side, provisional=doubts, heels=(*other.heels, *row.heels))
    return tuple(kept.values())


def _curve_stops(state: FloodState, case: DamagedCase) -> Iterator[Message]:
    """Where the curve ends early because no trim balances the ship, the range beyond it is unknown."""
    template = later("The GZ curve stops at {heel}, where no trim balances the ship.")
    for side in case.sides.values() if state.step.share is None else ():
        last = float(side.curve.heels[-1])
        is_cut = side.opening is None and side.span is not None and side.span[1] >= last
        if is_cut and last < side.origin + CURVE_REACH:
            yield blocking("damage.curve-stops", template, heel=Quantity(last, Kind.ANGLE, ".1f"))


def _overload(ship: Ship, loading: Loading) -> list[Finding]:
    """Damage criteria presume a condition within the load line."""
    texts = overload_warnings(ship, loading, LoadedShip(ship, loading).afloat(0.0).planes)
    return [
        Finding(tr("Intact"), tr("Load line submerged"), criterion=LOAD_LINE, note=it) for it in texts[:1]
    ]


def _height_row(stage: str, criterion: str, description: str, height: float | None) -> Finding:
    """The failure of a height that must be positive under any rules."""
    return Finding(
        stage, description, criterion=criterion, required=0.0, attained=height, margin=height, unit="m"
    )


def _fate(state: State) -> str:
    fates = {State.SINKS: tr("She sinks"), State.PLUNGES: tr("She plunges")}
    return fates.get(state, tr("She capsizes"))


def _verdict_warnings(outcome: Outcome, rows: Sequence[Finding]) -> Iterator[str]:
    if not rows:
        yield blocking("damage.no-criteria", later("No criterion of these rules applies to the ship."))
    if outcome.inflow.is_breached and not outcome.inflow.shares:
        text = later("The intermediate stages of flooding were not calculated. Select at least one stage.")
        yield blocking("damage.no-stages", text)
    for row in rows:
        yield from [needed(row.missing)] * bool(row.missing)
        yield from map(provisional, row.provisional)
    yield from (each for reading in free_surface_states(outcome.loading) for each in reading.notes)
    template = later("{space} can flood through {opening}. The ship is judged with and without that water.")
    for way in (each for each in outcome.spread if not each.is_duct):
        yield note("flooding.progressive", template, opening=way.through, space=way.space)
