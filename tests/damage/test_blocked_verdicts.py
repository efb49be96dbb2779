"""A blocking message from any source takes the PASS from a barge that otherwise has it."""

from dataclasses import replace

import pytest

from freecad_shipstab.damage import judging
from freecad_shipstab.damage.case import DamageCase
from freecad_shipstab.messages import Status, blocking
from freecad_shipstab.rules import criteria
from freecad_shipstab.rules.catalogue import check
from freecad_shipstab.rules.states import Variant
from freecad_shipstab.statics.outfit import Outfit
from freecad_shipstab.statics.spaces.compartment import Compartment
from tests.ships import BARGE_LOAD, barge

BLOCKER = blocking("test.blocker", "Not calculated.")


@pytest.mark.parametrize("source", [None, "_curve_stops", "outflow_messages", "unsolved"])
def test_a_damage_case(monkeypatch, source):
    if source == "unsolved":
        judged = judging._judged_state
        monkeypatch.setattr(
            judging, "_judged_state", lambda it, *rest: judged(replace(it, unsolved=(BLOCKER,)), *rest)
        )
    elif source:
        monkeypatch.setattr(judging, source, lambda *_: [BLOCKER])
    ship = replace(barge(), outfit=Outfit((Compartment((45, 55), name="A"),)))
    found = judging.judge(ship, BARGE_LOAD, DamageCase.of(["A"]), "damage-marpol", stages=(0.5,))
    assert found.status is (Status.NOT_JUDGED if source else Status.PASS)


@pytest.mark.parametrize("notes", [(), (BLOCKER,)])
def test_an_intact_state(monkeypatch, notes):
    monkeypatch.setattr(criteria, "variants_of", lambda *state: [Variant(*state, notes)])
    assert check(barge(), BARGE_LOAD).status is (Status.NOT_JUDGED if notes else Status.PASS)
