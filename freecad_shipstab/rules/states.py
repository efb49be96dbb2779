"""The states in which an intact ship is judged. A check, a limit and the live verdict take them from here.

The ship sails before ice forms or timber is soaked, so it is judged with and without each weight that the
rules add (`states_of`). Each of those is judged with each reading of its free surfaces, in pitch as well
as in heel if pitch may govern, without the buoyancy of a bulwark, and with each reading of an estimated
beam, depth or keel line, and all that again as an open boat if the hull may be one (`variants_of`).
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from freecad_shipstab.messages import Message, blocking, note, within
from freecad_shipstab.rules.facts.general import FACTS
from freecad_shipstab.rules.inputs import Values
from freecad_shipstab.rules.measures import MEASURES
from freecad_shipstab.rules.rule_set import Arm, Criterion, Overload, RuleSet
from freecad_shipstab.statics.bulwark_buoyancy import has_buoyant_bulwark, without_bulwark
from freecad_shipstab.statics.dimension_readings import other_readings, with_readings
from freecad_shipstab.statics.free_surface_states import free_surface_states
from freecad_shipstab.statics.hull_top import has_second_reading, second_reading, second_reading_label
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.pitch import level_heights
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.weights import Weight
from freecad_shipstab.translation import later, tr

CURVE_FACTS = {"gm", "flooding_angle", "opening_angle"}
ICING = "rs_icing"  # the input from which the Register's other sets learn of the ice


class State(NamedTuple):
    """Of the kinds of weight that the rules put `aboard`, some are `left_out`.

    `free_surfaces` is the English label of a reading other than the condition's own, and `dimensions` are
    those of the readings that replace estimated particulars.
    """

    aboard: tuple[Overload, ...] = ()
    left_out: tuple[Overload, ...] = ()
    free_surfaces: str = ""
    in_pitch: bool = False
    without_bulwark: bool = False  # that is, without its buoyancy
    dimensions: tuple[str, ...] = ()
    second_reading: str = ""  # the English label of that of the hull top or the wells

    @property
    def is_ice_free(self) -> bool:
        return Overload.ICE in self.left_out

    @property
    def label(self) -> str:
        words = [tr("without ice") if self.is_ice_free else tr("with ice")] * (Overload.ICE in self.aboard)
        words += [tr("timber dry")] * (Overload.WATER in self.left_out)
        words += [tr("without the added weights")] * (Overload.OTHER in self.left_out)
        words += [tr("bulwark not buoyant")] * self.without_bulwark
        words += [tr(self.second_reading)]
        words += [tr(label) for label in self.dimensions]
        return ", ".join(filter(None, [*words, tr(self.free_surfaces), tr("in pitch") * self.in_pitch]))

    def titled(self, text: str) -> str:
        return f"{text} ({self.label})" if self.label else text

    def sets(self, sets: Sequence[RuleSet]) -> list[RuleSet]:
        found = []
        for rules in sets:
            if (weights := tuple(w for w in rules.weights if w.kind not in self.left_out)) != rules.weights:
                rules = replace(rules, weights=weights)
            if self.in_pitch:
                criteria = tuple(each for each in rules.criteria if is_of_curve(each, rules))
                rules = replace(rules, criteria=criteria, cautions=())
            found.append(rules)
        return found

    def inputs(self, inputs: Values) -> Values:
        return {name: value for name, value in inputs.items() if name != ICING or not self.is_ice_free}

    def news(self, warnings: Iterable[str], said: Sequence[str]) -> list[str]:
        """Those of its warnings that an earlier state has not given."""
        return [within(self.label, text) if self.label else text for text in warnings if text not in said]


class Variant(NamedTuple):
    """`ship` and `loading` are not yet turned for a state `in_pitch`, which follows its own state in heel."""

    state: State
    ship: Ship
    loading: Loading
    notes: tuple[Message, ...] = ()


def variants_of(state: State, ship: Ship, loading: Loading) -> Iterator[Variant]:
    """`state` itself comes first. `loading` has the weights of that state aboard."""
    yield from _with_one_top(state, ship, loading)
    if has_second_reading(ship):
        second = state._replace(second_reading=second_reading_label(ship))
        yield from _with_one_top(second, second_reading(ship), loading)


def _with_one_top(state: State, ship: Ship, loading: Loading) -> Iterator[Variant]:
    for label, reading, notes in free_surface_states(loading):
        yield Variant(heeled := state._replace(free_surfaces=label), ship, reading, notes)
        if level_heights(ship, reading).may_pitch_govern:
            text = later(
                "GML is under GMT or the waterplane is nearly square, so the criteria of GM and of the GZ "
                "curve are judged in pitch too. Heeling levers, such as that of the wind, act in heel only."
            )
            yield Variant(heeled._replace(in_pitch=True), ship, reading, (note("state.pitch", text),))
        yield from _with_other_dimensions(Variant(heeled, ship, reading, notes))
        if has_buoyant_bulwark(ship):
            yield (bare := _without_bulwark(heeled._replace(without_bulwark=True), ship, reading))
            yield from _with_other_dimensions(bare)


def _with_other_dimensions(variant: Variant) -> Iterator[Variant]:
    readings = other_readings(variant.ship)
    for count in range(1, len(readings) + 1):
        for chosen in combinations(readings, count):
            state = variant.state._replace(dimensions=tuple(each.label for each in chosen))
            notes = (*variant.notes, *(each.note for each in chosen))
            yield Variant(state, with_readings(variant.ship, chosen), variant.loading, notes)


def _without_bulwark(state: State, ship: Ship, loading: Loading) -> Variant:
    if not (bare := without_bulwark(ship)).floats(loading.displacement):
        text = later("The ship floats only by the buoyancy of what seems to be a bulwark.")
        return Variant(state, ship, loading, (blocking("bulwark.carries-ship", text),))
    text = later(
        "The hull seems to include a bulwark, so the ship is judged both with its buoyancy and without. "
        "If that part of the hull is watertight, take the deck edge as modelled."
    )
    return Variant(state, bare, loading, (note("state.bulwark", text),))


def is_of_curve(criterion: Criterion, rules: RuleSet) -> bool:
    """Whether it measures the bare GZ curve, and so has a meaning about any axis."""
    names = rules.reached([criterion.attained])
    has_arm = any(isinstance(rules.definitions.get(name), Arm) for name in names)
    is_measured = bool(names & (CURVE_FACTS | MEASURES.keys())) and not criterion.is_unchecked
    return is_measured and not has_arm and names & FACTS.keys() <= CURVE_FACTS


def states_of(sets: Sequence[RuleSet], added: Iterable[Weight]) -> list[State]:
    """The first has all that was `added` aboard."""
    names = {each.name for each in added}
    kinds = {each.kind for rules in sets for each in rules.weights if tr(each.name) in names}
    aboard = tuple(kind for kind in Overload if kind in kinds)
    return [State(aboard, out) for count in range(len(aboard) + 1) for out in combinations(aboard, count)]
