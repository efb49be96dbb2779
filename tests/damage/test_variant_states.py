"""Which states of a holed part are followed, and what they leave unjudged, given stand-ins for the stages."""

from types import SimpleNamespace as Stub

import numpy as np
import pytest

from freecad_shipstab.damage import holed_parts, states
from freecad_shipstab.damage.index import survival
from freecad_shipstab.damage.index.survival import Assumption, Flooder, Survival
from freecad_shipstab.damage.states import FloodState, Step

PARTS = {"A": Stub(mouths=np.array([[0, 0, 0.29]])), "C": Stub(mouths=np.zeros((0, 3)))}


def filling(lost_from=2.0, shares=(0.5,), full=1.0):
    """The water in A stands as high as its share of `full`, and its sill at 0.29."""

    def stage(opened=(), share=None, only=()):
        level = full * (1 if share is None else share)
        water = Stub(name="A", volume=1, surface=Stub(normal=np.array([[0, 0, 1]]), offset=[level]))
        dry = Stub(name="B", volume=1)
        return Stub(survives=level < lost_from, spaces=[water, dry] * (level < lost_from))

    return Stub(stage=stage, parts_in=lambda _: PARTS, shares=shares, labels=(), holed={"A": 0})


def test_a_part_overflows_when_its_water_reaches_the_sill():
    assert 0.29 <= states._brim(filling()) <= 0.29 + 1 / 64
    assert 0.29 <= states._brim(filling(lost_from=0.4)) <= 0.29 + 1 / 64
    assert states._brim(filling(lost_from=0.2)) is None


@pytest.mark.parametrize(
    ("inflow", "stopping", "has_brim", "listed"),
    [
        (filling(), [], True, [0]),
        (filling(shares=()), ["A"], True, [1]),
        (filling(shares=()), [], False, []),
        (filling(shares=(), lost_from=0.9), [], True, []),
        (filling(full=0.2), [], False, []),
    ],
)
def test_a_part_is_judged_full_to_its_sill(monkeypatch, inflow, stopping, has_brim, listed):
    def solved(_, step):
        stage = Stub(with_openings=lambda *_: None, loaded=Stub(ship=Stub(outfit=Stub(all=lambda _: ()))))
        return [FloodState(inflow, step, stage, (), (), ())]

    monkeypatch.setattr(states, "states_at", solved)
    monkeypatch.setattr(states, "parted_water", lambda *_: stopping)
    monkeypatch.setattr(states._Variants, "_of", lambda *_: ())
    walk = states._Walk(inflow, lambda: False)
    found = list(states._Variants(inflow, lambda: False)._in_part(walk))
    assert [len(each.unsolved) for each in found] == listed
    assert all(each.step.share == pytest.approx(0.29, abs=1 / 64) for each in found)
    assert (walk.brim is not None, walk.overflows) == (has_brim, [{"A"}] * has_brim)


def test_only_the_stages_under_the_sill_keep_to_the_part():
    walk = states._Walk(filling(full=0.2), lambda: False)
    walk.brim = 0.5
    steps = Step(share=0.25), Step(share=0.75), Step(), Step(share=0.25, filling=frozenset("B"))
    assert [walk._has_overflowed(each) for each in steps] == [False, True, True, True]


def test_a_step_that_overflows_does_not_end_the_others(monkeypatch):
    monkeypatch.setattr(states, "states_at", lambda _, step: [step])
    monkeypatch.setattr(states._Walk, "_next", lambda *_: [Step(share=0.5), Step(share=0.2)])
    found = states._Walk(filling(), lambda: False).from_step(Step(share=0.1))
    assert [each.share for each in found] == [0.1, 0.2]


@pytest.mark.parametrize("wholes", [(True, True, True), (False, True, True), (True, False, True), (1, 1, 0)])
def test_a_case_is_whole_only_if_every_walk_is(monkeypatch, wholes):
    variants = states._Variants(None, lambda: False)
    variants.is_whole, own, after = map(bool, wholes)
    monkeypatch.setattr(states, "with_trapped_water", lambda *_: ["trapped"])
    monkeypatch.setattr(states, "_Walk", lambda it, _: Stub(from_step=lambda _: [it], is_whole=after))
    assert list(variants._of(Stub(states=list, is_whole=own, inflow=None))) == ["trapped"]
    assert variants.is_whole == all(wholes)


@pytest.mark.parametrize(("count", "is_whole"), [(32, True), (33, False)])
def test_too_many_choices_of_parts_leave_the_case_open(monkeypatch, count, is_whole):
    monkeypatch.setattr(states, "choices", lambda *_: ({"A": at} for at in range(count)))
    monkeypatch.setattr(states._Variants, "_of", lambda *_: ())
    monkeypatch.setattr(states._Variants, "_holed", lambda _, holed: holed)
    monkeypatch.setattr(states._Variants, "_in_part", lambda _, walk: [walk.inflow])
    variants = states._Variants(Stub(ship=None), lambda: False)
    assert (len(list(variants.states())), variants.is_whole) == (32, is_whole)


def test_the_other_parts_are_followed_after_one_has_overflowed(monkeypatch):
    def in_part(_, walk):
        walk.overflows.append({"A"})
        return [walk.inflow]

    monkeypatch.setattr(states, "choices", lambda *_: [{"A": 0, "B": 1}])
    monkeypatch.setattr(states._Variants, "_of", lambda *_: ())
    monkeypatch.setattr(states._Variants, "_holed", lambda _, holed: holed)
    monkeypatch.setattr(states._Variants, "_in_part", in_part)
    assert list(states._Variants(Stub(ship=None), lambda: False).states()) == [{"A": 0, "B": 1}, {"B": 1}]


def test_water_is_parted_only_in_the_spaces_asked_for(monkeypatch):
    monkeypatch.setattr(holed_parts, "is_in_parts", lambda water: len(water) > 1)
    waters = {"A": "xx", "B": "x", "C": None, "D": "xx"}
    stage = Stub(spaces=[Stub(name=name, shape=lambda it=it: it) for name, it in waters.items()])
    assert holed_parts.parted_water(stage, "ABC") == ["A"]


def flood_state(ducts=(), share=None, margin=1.0, survives=True, s=1.0):
    stage = Stub(survives=survives, margin_line=None if margin is None else Stub(height=margin))
    is_final = share is None and not ducts
    return Stub(stage=stage, unsolved=(), ducts=ducts, step=Step(share=share), is_final=is_final, s=s)


@pytest.fixture
def flooder(monkeypatch):
    monkeypatch.setattr(survival, "overtopping", lambda *_: ())
    monkeypatch.setattr(survival, "s_intermediate", lambda *_: 1.0)
    monkeypatch.setattr(survival, "_has_emerged", lambda _: False)
    monkeypatch.setattr(Flooder, "_final", lambda _, __, state: Survival(state.s, survival.Cause.STAGE))

    def least(found, moments=None, **inputs):
        monkeypatch.setattr(survival, "damaged_states", lambda *_: [*found, flood_state()])
        return Flooder(None, (Stub(moments=moments),), **inputs)._least(None, None)

    return least


def test_an_equalising_time_that_is_not_entered_is_an_assumption(flooder):
    found = [*(flood_state(["Duct"], s=s) for s in (0.6, 0.4, 0.8)), flood_state(["Duct"], 0.5, s=0.1)]
    assert (flooder(found).s, flooder(found).without) == (1, ((Assumption.EQUALISING, 0.4),))
    assert (flooder(found, equalising_time=30).s, flooder(found, equalising_time=30).without) == (1, ())
    assert flooder(found, equalising_time=3600).s == 0.4


@pytest.mark.parametrize(("margin", "is_assumed"), [(None, True), (-0.08, True), (-0.07, False), (1, False)])
def test_escape_routes_are_an_assumption_once_the_bulkhead_deck_immerses(flooder, margin, is_assumed):
    found = [flood_state(margin=margin)]
    assert flooder(found, moments=1).without == ((Assumption.ESCAPES, 0),) * is_assumed
    assert flooder(found, moments=1, escapes_entered=True).without == flooder(found).without == ()


def test_an_overflow_that_is_not_calculated_is_an_assumption(flooder):
    state = flood_state()
    state.unsolved = ("Overflow",)
    assert flooder([state]).without == ((Assumption.OVERFLOW, 0),)


def test_escape_routes_are_not_taken_as_entered():
    assert not Flooder(None, ()).escapes_entered


def test_damage_at_one_side_may_enter_the_whole_of_a_space_whose_parts_lie_in_line(monkeypatch):
    def lobe(starboard, port, is_sided):
        return Stub(bounds=np.array([[0, starboard, 0], [9, port, 9]]), is_sided=is_sided)

    wings, holds = [lobe(-5, -3, True), lobe(3, 5, True)], [lobe(-5, 5, False)] * 2
    monkeypatch.setattr(holed_parts, "lobes_of", lambda _, space: space.lobes)
    found = list(holed_parts.choices(None, [Stub(title="W", lobes=wings), Stub(title="H", lobes=holds)]))
    assert all(each in found for each in ({"W": 0}, {"W": 1}, {"W": 0, "H": 1}, {"H": 0}))


def test_enough_parts_are_listed_to_tell_that_there_are_too_many(monkeypatch):
    monkeypatch.setattr(holed_parts, "kept", lambda _, __, make: make())
    monkeypatch.setattr(holed_parts, "lobes", lambda _: range(99))
    found = holed_parts.lobes_of(Stub(hull=None), Stub(buoyant_mesh_in=lambda _: None))
    assert len(found) > holed_parts.MOST_CHOICES


def test_an_empty_part_does_not_overflow():
    stage = filling().stage()
    stage.spaces[0].volume = 0
    assert not holed_parts.overflowing(stage, PARTS)
