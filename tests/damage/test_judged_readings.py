"""What a case adds to the verdicts of its states, which are stand-ins here."""

from dataclasses import replace
from types import SimpleNamespace as Stub

import pytest

from freecad_shipstab.damage import judging
from freecad_shipstab.messages import Status, blocking, note
from freecad_shipstab.statics.load_lines import LoadLines
from freecad_shipstab.statics.outfit import Outfit
from freecad_shipstab.statics.ship import HullTop
from tests.rules.test_hull_top import LOAD, skiff


def judged(monkeypatch, ship, height_if_open=1.0, own=note):
    def judged_outcome(outcome, *_):
        height = height_if_open if outcome.ship.hull_top is HullTop.OPEN else 1.0
        row = replace(judging._height_row("Final", "height", "Height", height), passed=height > 0)
        return judging.Judgement(outcome, (row,), (own("own", "Of the states."),), ())

    monkeypatch.setattr(judging, "rule_permeabilities", lambda *_: [Stub(sets=(), messages=lambda _: ())])
    monkeypatch.setattr(judging, "damage", lambda ship, *_, **__: Stub(ship=ship, final=Stub(flooded=())))
    monkeypatch.setattr(judging, "judged_outcome", judged_outcome)
    return judging.judged_case(ship, LOAD, None, (), {}, ())


@pytest.mark.parametrize(
    ("height", "own", "status", "codes"),
    [
        (1.0, note, Status.PASS, ["own"]),
        (-1.0, note, Status.NOT_JUDGED, ["own", "hull-top.decides"]),
        (1.0, blocking, Status.NOT_JUDGED, ["own"]),
    ],
)
def test_the_open_boat_adds_to_the_messages_of_the_decked_one(monkeypatch, height, own, status, codes):
    found = judged(monkeypatch, skiff(), height, own)
    assert (found.status, [each.code for each in found.warnings]) == (status, codes)


@pytest.mark.parametrize(("summer_draft", "status"), [(0.55, Status.PASS), (0.4, Status.FAIL)])
def test_a_case_fails_if_the_intact_condition_submerges_the_load_line(monkeypatch, summer_draft, status):
    ship = replace(skiff(hull_top="weathertight"), outfit=Outfit((LoadLines(summer_draft),)))
    assert judged(monkeypatch, ship).status is status
