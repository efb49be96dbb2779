"""Which amounts of trapped water are tried, given stand-ins for the solved states."""

from dataclasses import replace
from types import SimpleNamespace as Stub

import pytest

from freecad_shipstab.damage import trapped
from freecad_shipstab.damage.case import DamageCase, DamagedSpace, Flooding
from freecad_shipstab.damage.inflow import Inflow
from freecad_shipstab.damage.spreading import Spread
from freecad_shipstab.damage.states import Step
from freecad_shipstab.statics.openings import Opening
from freecad_shipstab.statics.outfit import Outfit
from freecad_shipstab.statics.passages import Passage
from tests.ships import BARGE_LOAD

LOW, HIGH = Spread("B", "Vent", "", (9, 0, 4)), Spread("B", "Door", "A", (1, 0, 5))
OTHER = Spread("C", "Hatch", "", (5, 0, 6))
OUTFIT = Outfit(
    (
        Opening("Vent", LOW.point, leads_to="B"),
        Opening("Hatch", OTHER.point, "weathertight", "C"),
        Passage("Door", "A", "B", HIGH.point, "unprotected"),
    )
)


def passing(way, first, most):
    return Stub(is_final=False, leaks=[way], amounts=(first, most), step=Step(), stage=Stub(survives=True))


def final(opened="BC", under=(), survives=True):
    stage = Stub(survives=survives, under=under)
    return Stub(is_final=True, leaks=[], step=Step(frozenset(opened)), stage=stage)


@pytest.fixture
def tried(monkeypatch):
    monkeypatch.setattr(trapped, "_shares", lambda state, _: state.amounts)
    monkeypatch.setattr(trapped, "is_submerged", lambda stage, way: way in stage.under)

    def cases(states, *given):
        inflow = Inflow(Stub(outfit=OUTFIT), BARGE_LOAD, DamageCase.of([DamagedSpace("A"), *given]))
        found = [each.case.spaces for each in trapped.with_trapped_water(inflow, states)]
        assert all(spaces[0] == DamagedSpace("A") for spaces in found)
        return [spaces[1:] for spaces in found]

    return cases


def shares(cases):
    return [{each.name: each.share for each in spaces} for spaces in cases]


def test_water_is_trapped_if_the_sill_emerges_in_any_final_state(tried):
    state = passing(LOW, 0.4, 0.6)
    assert shares(tried([state, final(under=[LOW]), final()])) == [{"B": 0.4}, {"B": 0.2}, {"B": 0.6}]
    assert not tried([state, final(under=[LOW]), final(opened="C"), final(survives=False)])
    assert not tried([passing(LOW, 0, 0), final()])
    assert shares(tried([passing(LOW, 0, 0.6), final()]))[-1] == {"B": 0.6}


@pytest.mark.parametrize("order", [1, -1])
def test_the_largest_amounts_stay_behind_the_lowest_sill(tried, order):
    cases = tried([*[passing(HIGH, 0.4, 0.5), passing(LOW, 0.1, 0.7)][::order], final()])
    assert cases == [(DamagedSpace("B", "spilling", share=it, edge=LOW.point),) for it in (0.4, 0.2, 0.7)]


def test_each_space_is_tried_alone_and_with_the_others(tried):
    found = shares(tried([passing(LOW, 0.4, 0.6), passing(OTHER, 0.2, 0.8), final()]))
    first, second = [{"B": it} for it in (0.4, 0.2, 0.6)], [{"C": it} for it in (0.2, 0.1, 0.8)]
    assert found == [*first, *second, *(one | other for one, other in zip(first, second, strict=True))]


def test_a_space_keeps_the_water_and_the_permeability_that_it_was_given(tried):
    given = DamagedSpace("C", "partial", 0.7, 0.5)
    assert tried([passing(OTHER, 0.2, 0.8), final()], given)[0] == (given,)


def test_water_spills_back_only_over_an_open_sill(tried):
    def kind(way, *given):
        return tried([passing(way, 0.4, 0.6), final()], *given)[0][0].kind

    assert (kind(LOW), kind(HIGH), kind(OTHER)) == (Flooding.SPILLING, Flooding.SPILLING, Flooding.PARTIAL)
    assert kind(OTHER, DamagedSpace("C", "spilling", edge=OTHER.point)) is Flooding.SPILLING


@pytest.mark.parametrize(
    ("way", "step", "settled", "asked", "expected"),
    [
        (LOW, Step(), (0.5, 0.7), (None, set()), (0.25, 0.7)),
        (LOW, Step(), (0.5, None), (None, set()), (0.25, 1)),
        (LOW, Step(share=0.5), (1.01,), (0.5, {"A"}), (0.25, 1)),
        (LOW, Step(share=0.5, filling=frozenset("C")), (0.6,), (0.5, {"C"}), (0.25, 0.6)),
        (HIGH, Step(), (0.6,), (None, set()), (0.4, 0.6)),
        (HIGH, Step(share=0.5), (0.6,), None, (0.4, 0.4)),
        (replace(HIGH, source="Dry"), Step(share=0.5), (), None, (0, 0)),
    ],
)
def test_the_amounts_are_those_under_the_level_outside(monkeypatch, way, step, settled, asked, expected):
    """A level stands for the volume under it: of 200 m³, 50 lie under the sea and 80 under the water in A."""
    body = Stub(volume=200, local=lambda level: level, cut=lambda level: Stub(volume=[level]))
    monkeypatch.setattr(trapped, "body_of", lambda *_: body)
    flooded = [Stub(given=DamagedSpace("A"), solved=None)]
    inner = Stub(given=DamagedSpace("B"), solved=Stub(permeability=0.95))

    def solved(opened, *rest):
        assert opened == {"B"} and rest in ((), asked)
        positions = [Stub(spaces=[Stub(name="A", share=0.9), Stub(name="B", share=it)]) for it in settled]
        return Stub(flooded=[*flooded, inner], positions=positions)

    spaces = [Stub(name="A", surface=80), Stub(name="Dry", surface=None)]
    stage = Stub(water=50, spaces=spaces, flooded=flooded)
    state = Stub(inflow=Stub(ship=None, stage=solved), step=step, stage=stage)
    assert trapped._shares(state, way) == expected
