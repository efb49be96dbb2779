"""A loaded ship judged by sets of criteria."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.messages import Message, Status, blocking
from freecad_shipstab.rules.case import Case
from freecad_shipstab.rules.doubts import input_doubts, unprotected_warnings
from freecad_shipstab.rules.evaluation import Step
from freecad_shipstab.rules.facts.windage import windage_cautions
from freecad_shipstab.rules.inputs import Values, inputs_for
from freecad_shipstab.rules.rule_set import RuleSet
from freecad_shipstab.rules.side import Side, sides_of
from freecad_shipstab.rules.states import State, states_of, variants_of
from freecad_shipstab.rules.verdicts import (
    SIDES_ALIKE,
    Verdict,
    cautions,
    explanations,
    judged,
    needed,
    provisional,
)
from freecad_shipstab.rules.weighing import weighed
from freecad_shipstab.statics.checks import finite
from freecad_shipstab.statics.clearances import (
    SIDES,
    flooding_angles,
    immersed_openings,
)
from freecad_shipstab.statics.equilibrium import Equilibrium, come_to_rest
from freecad_shipstab.statics.hull_top import second_reading_blockers
from freecad_shipstab.statics.load_lines import overload_warnings
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.pitch import ENDS, points_turned_back, turned_loading, turned_ship
from freecad_shipstab.statics.rims import wet_floor_blockers
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.weights import Weight
from freecad_shipstab.translation import later, tr

SEARCH_STEP = 1.0  # degrees


@dataclass(frozen=True)
class Assessment:
    """`added` are the weights that the rules put aboard. `rows` hold the criteria that apply to her.

    `weighing` is the working of those weights, by the key of the set that adds them.
    The ship may be judged in several `states.State`s: `rows` then hold the verdicts of all its `parts`, and
    the other fields are those of the first, which is the condition as entered with everything aboard.
    """

    rows: tuple[Verdict, ...]
    equilibrium: Equilibrium
    warnings: tuple[str, ...]
    added: tuple[Weight, ...]
    sets: tuple[RuleSet, ...] = field(repr=False, compare=False)
    case: Case = field(repr=False, compare=False)
    weighing: Mapping[str, Sequence[Step]] = field(default_factory=dict, repr=False, compare=False)
    is_overloaded: bool = False
    state: State = field(default_factory=State)
    _parts: tuple[Assessment, ...] = field(default=(), repr=False, compare=False)

    @property
    def parts(self) -> tuple[Assessment, ...]:
        """One for each state that she was judged in, with its own rows."""
        return self._parts or (self,)

    @property
    def status(self) -> Status:
        """An overloaded ship fails, whatever its stability."""
        return Status.FAIL if self.is_overloaded else Status.of(self.rows, self.warnings)

    @property
    def passed(self) -> bool:
        return self.status.passed

    @property
    def meets_criteria(self) -> bool:
        return Status.of(self.rows, self.warnings).passed

    @property
    def title(self) -> str:
        return "; ".join(tr(rules.title) for rules in self.sets)

    @property
    def source(self) -> str:
        return " ".join(dict.fromkeys(tr(rules.source) for rules in self.sets if rules.source))

    @property
    def sides(self) -> Mapping[str, Side]:
        return self.case.sides


def assess(
    ship: Ship, loading: Loading, sets: Sequence[RuleSet], flooding_angle: float | None, inputs: Values
) -> Assessment:
    """Each criterion on both sides, with free trim.

    The curve ends on each side where an unprotected opening dips, or at `flooding_angle` if that is less.
    """
    require_intact(ship)
    limit, inputs = curve_limit(flooding_angle), inputs_for(ship, sets, inputs)
    own = case_of(LoadedShip(ship, loading), limit, inputs)
    parts = _in_variants(State(), own, sets, flooding_angle)
    first, *others = states_of(sets, parts[0].added)
    parts = [replace(part, state=part.state._replace(aboard=first.aboard)) for part in parts]
    for state in others:
        parts += _in_variants(state, replace(own, inputs=state.inputs(inputs)), sets, flooding_angle)
    opened = [part for part in parts if part.state.second_reading]
    parts = [part for part in parts if not part.state.second_reading]
    whole = _joined(parts) if len(parts) > 1 else parts[0]
    judging = {row.rules for part in parts for row in part.rows}
    idle = [each for each in sets if each.judges and each.key not in judging]
    # One whose criteria all stand in another set has no rows of its own.
    idle = [each for each in idle if not any(judged(each, part.case) for part in parts)]
    texts = [tr("No criterion of this set applies to her: {0}.").format(tr(each.title)) for each in idle]
    if not whole.rows:
        texts = [tr("No criterion of these rules applies to her, so she has not been judged.")]
    # Most hulls that are drawn without a deck have one, and most high wells drain: no failure is certain.
    texts += second_reading_blockers(ship, whole.status, _joined(opened).status) if opened else ()
    return replace(whole, warnings=(*whole.warnings, *texts))


def _joined(parts: Sequence[Assessment]) -> Assessment:
    """Every verdict with ice and without it, in heel and in pitch.

    Without another weight, those that are then worse are added. With other free surfaces or dimensions, or
    without a bulwark, they take the place of the condition's own.
    """
    governing: dict[tuple[object, ...], tuple[int, Verdict]] = {}
    least: dict[tuple[object, ...], float] = {}
    warnings: list[str] = []
    said: list[str] = []
    for index, part in enumerate(parts):
        state = part.state
        for row in part.rows:
            key = row.rules, row.criterion, row.clause, state.is_ice_free, state.in_pitch
            rank = row.margin if row.margin is not None else -1e-300 if row.missing else -np.inf
            alike = (
                SIDES_ALIKE * abs(row.required or 0.0)
                if state.free_surfaces or state.without_bulwark or state.dimensions
                else 0.0
            )
            if key not in least or rank < least[key] - alike - 1e-9 or (not row.passed and least[key] >= 0):
                least[key], without = rank, ", ".join(state.left_out)
                row = replace(row, description=state.titled(row.description), without=without)
                governing[*key, without] = index, row
        warnings += state.news(part.warnings, said) if index else part.warnings
        said += part.warnings
    shares = (tuple(row for at, row in governing.values() if at == index) for index in range(len(parts)))
    first, *others = (replace(part, rows=rows) for part, rows in zip(parts, shares, strict=True))
    every, kept = tuple(row for _, row in governing.values()), (first, *(p for p in others if p.rows))
    return replace(first, rows=every, warnings=tuple(warnings), _parts=kept)


def _hull_warnings(loaded: LoadedShip, ends: Sequence[float]) -> tuple[str, ...]:
    """Up to these heels. Where the water reaches what was added to her hull, they name the degree."""
    ship = loaded.ship
    if ship.warnings_at(loaded.afloat(np.radians(ends)).planes) == ship.hull.warnings:
        return ship.hull.warnings
    heels = [np.sign(end) * np.append(np.arange(0.0, abs(end), SEARCH_STEP), abs(end)) for end in ends]
    return ship.warnings_at(loaded.afloat(np.radians(np.concatenate(heels))).planes)


def _in_variants(
    state: State, own: Case, sets: Sequence[RuleSet], flooding_angle: float | None
) -> list[Assessment]:
    """With all that the sets add to the ship's `own` loading in this state."""
    ship, loading, limit = own.loaded.ship, own.loaded.loading, curve_limit(flooding_angle)
    added, records = weighed(state.sets(sets), own)
    doubts = [text for record in records.values() for text in record.doubts]
    weighing = {key: tuple(record.steps.values()) for key, record in records.items()}
    parts: list[Assessment] = []
    for variant, body, reading, notes in variants_of(
        state, ship, loading.changed(added) if added else loading
    ):
        asked = tuple(variant.sets(sets))
        if variant.in_pitch:
            part = _in_pitch(parts[-1], asked, limit)
        else:
            is_own = body is ship and reading is loading
            case = own if is_own else case_of(LoadedShip(body, reading), limit, own.inputs)
            part = _in_heel(own, case, asked, flooding_angle)
        # Every verdict rests on what was put aboard.
        rows = tuple(
            replace(row, provisional=tuple(dict.fromkeys((*row.provisional, *doubts)))) for row in part.rows
        )
        warnings = (*part.warnings, *(needed(row.missing) for row in rows if row.missing))
        warnings += tuple(provisional(text) for row in rows for text in row.provisional)
        part = replace(part, rows=rows, warnings=tuple(dict.fromkeys(warnings)), added=added, state=variant)
        parts.append(part if parts else replace(part, weighing=weighing))
        # They say why a state is judged, and so are not that state's own.
        parts[0] = replace(parts[0], warnings=tuple(dict.fromkeys((*parts[0].warnings, *notes))))
    return parts


def _in_heel(own: Case, case: Case, sets: tuple[RuleSet, ...], flooding_angle: float | None) -> Assessment:
    ship, loading, limit = own.loaded.ship, own.loaded.loading, curve_limit(flooding_angle)
    loaded, sides = case.loaded, case.sides
    rest, rows = come_to_rest(loaded), _each_once(row for rules in sets for row in judged(rules, case))
    reach = max(40.0, *(side.greatest()[0] for side in sides.values()))
    ends = [SIDES[name] * min(reach, side.end) for name, side in sides.items()]
    furthest = max(side.opening.heel if side.opening else limit for side in sides.values())
    warnings = (*_hull_warnings(loaded, ends), *rest.warnings, *loaded.curve_warnings(furthest))
    # What the rules add does not count against the load line.
    overload = overload_warnings(ship, loading, own.loaded.afloat(np.radians(rest.heel or 0.0)).planes)
    warnings = (*overload, *input_doubts(ship, loading), *warnings, *unfit_at_rest(loaded, rest.heels, sides))
    warnings += wet_floor_blockers(loaded)
    warnings += (*explanations(rows, case), *(text for rules in sets for text in cautions(rules, case)))
    warnings += (*unprotected_warnings(ship, flooding_angle), *windage_cautions(own, case))
    return Assessment(rows, rest, warnings, (), sets, case, is_overloaded=bool(overload))


def _in_pitch(heeled: Assessment, sets: tuple[RuleSet, ...], limit: float) -> Assessment:
    """The same state about the other axis, with its sides named after the end that goes down."""
    ship, loading = heeled.case.loaded.ship, heeled.case.loaded.loading
    try:
        case = pitch_case(ship, loading, limit, heeled.case.inputs)
    except InputError:
        text = later("The ship has no GZ curve in pitch, since no angle of heel balances it.")
        return replace(heeled, rows=(), warnings=(blocking("state.no-pitch-curve", text),))
    ends = {name: _as_end(ship, side) for name, side in case.sides.items()}
    rows = tuple(
        replace(row, side=ENDS[row.side], working=replace(row.working, side=ends[row.working.side.name]))
        for row in _each_once(row for rules in sets for row in judged(rules, case))
    )
    case = replace(case, sides={side.name: side for side in ends.values()})
    return replace(heeled, rows=rows, warnings=(), case=case, weighing={})


def _as_end(ship: Ship, side: Side) -> Side:
    if opening := side.opening:
        x, y, z = points_turned_back(ship, np.array(opening.point)).tolist()
        opening = replace(opening, point=(x, y, z))
    return replace(side, name=ENDS[side.name], opening=opening)


def _each_once(rows: Iterable[Verdict]) -> tuple[Verdict, ...]:
    """Two sets may include the same third."""
    found: dict[Verdict, Verdict] = {}
    for row in rows:
        found.setdefault(replace(row, rules=""), row)
    return tuple(found.values())


def require_intact(ship: Ship) -> None:
    if ship.flooded:
        raise InputError(tr("These criteria are for the intact ship, and this one is flooded."))


def curve_limit(flooding_angle: float | None) -> float:
    limit = 180.0 if flooding_angle is None else finite(flooding_angle, tr("The flooding angle"))
    if not 0 < limit <= 180:
        raise InputError(tr("The flooding angle must lie between 0° and 180°, not {0:g}°.").format(limit))
    return limit


def case_of(loaded: LoadedShip, limit: float, inputs: Values) -> Case:
    assert loaded.curve is not None
    return Case(loaded, sides_of(loaded.curve, limit, flooding_angles(loaded)), inputs)


def pitch_case(ship: Ship, loading: Loading, limit: float, inputs: Values) -> Case:
    """The case of the ship turned by a right angle, whose heel is the pitch of this one."""
    return case_of(LoadedShip(turned_ship(ship), turned_loading(ship, loading)), limit, inputs)


def unfit_at_rest(
    loaded: LoadedShip, heels: Sequence[float], sides: Mapping[str, Side]
) -> tuple[Message, ...]:
    """What no criteria can excuse: the ship capsizes, or takes in water at one of its equilibrium `heels`."""
    text = later("{name} is immersed with the ship upright, so no part of the GZ curve counts.")
    under = (side.opening for side in sides.values() if side.opening and side.opening.is_under)
    found = [blocking("opening.immersed-upright", text, name=opening.name) for opening in under]
    if not heels:
        return (*found, blocking("equilibrium.none", later("The ship has no equilibrium angle.")))
    if names := immersed_openings(loaded.ship, loaded.afloat(np.radians(heels)).planes):
        text = later(
            "These openings are immersed at equilibrium, so the ship does not stay intact: {names}. "
            "A weathertight closure does not hold under water."
        )
        found.append(blocking("opening.immersed-at-equilibrium", text, names=names))
    return tuple(found)
