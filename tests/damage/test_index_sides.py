"""How the index weighs the sides and keeps its messages, given stand-ins for the damages."""

from dataclasses import replace
from types import SimpleNamespace as Stub

import pytest

from freecad_shipstab.damage.index import attained
from freecad_shipstab.damage.index.drafts import Drafts, Passengers
from freecad_shipstab.statics.outfit import Outfit
from tests.damage.test_required_damage import ship_with, zones


@pytest.mark.parametrize(("is_symmetric", "shares"), [(True, (1,)), (False, (0.5, 0.5))])
def test_the_sides_share_the_probability(monkeypatch, is_symmetric, shares):
    monkeypatch.setattr(attained, "is_symmetric", lambda _: is_symmetric)
    monkeypatch.setattr(attained, "extents_of", lambda *_: [None])
    monkeypatch.setattr(attained, "prescribed_damages", lambda *_: [])
    monkeypatch.setattr(attained, "Workers", lambda *_: None)
    monkeypatch.setattr(attained, "_solved", lambda *_: {})
    monkeypatch.setattr(attained, "_damage", lambda _, share, *__: share)
    monkeypatch.setattr(attained, "assumption_messages", lambda *_: ["Assumed"])
    flooder = Stub(ship=Stub(outfit=Outfit()), initials=[Stub(draft=1)] * 3)
    index = attained._at_one_trim(flooder, None, None, None, (), None)
    assert (index.damages, index.warnings) == (shares, ("Assumed",))


def test_the_messages_of_the_assumptions_and_of_the_solutions_are_kept(monkeypatch):
    monkeypatch.setattr(attained.doubts, "of_solutions", lambda _: ["Unsolved"])
    index = Stub(damages=(), prescribed=(), added_trim=0.0, warnings=("Assumed",))
    assert list(attained._solution_warnings(index)) == ["Assumed", "Unsolved"]


@pytest.mark.parametrize(
    ("decked", "opened", "codes"),
    [("PASS", "FAIL", ["hull-top.decides"]), ("PASS", "PASS", []), ("FAIL", "FAIL", [])],
)
def test_the_index_of_a_hull_without_a_deck_is_found_twice(monkeypatch, decked, opened, codes):
    def index(ship, *_):
        return Stub(status=attained.Status[ship], warnings=(Stub(code="own"),))

    monkeypatch.setattr(attained, "has_second_reading", lambda _: True)
    monkeypatch.setattr("freecad_shipstab.statics.hull_top.is_top_undecided", lambda _: True)
    monkeypatch.setattr(attained, "second_reading", lambda _: opened)
    monkeypatch.setattr(attained, "_index", index)
    monkeypatch.setattr(attained, "replace", lambda found, **changes: Stub(**vars(found) | changes))
    assert [each.code for each in attained.subdivision_index(decked, None).warnings] == ["own", *codes]


@pytest.mark.parametrize("is_entered", [None, False, True])
def test_escapes_count_as_entered_only_if_the_user_says_so(monkeypatch, is_entered):
    def flooder(*given):
        raise LookupError(given[-1])

    monkeypatch.setattr(attained, "Flooder", flooder)
    passengers = None if is_entered is None else Passengers(10, 10, 0, escapes_entered=is_entered)
    drafts = Drafts(kg=dict.fromkeys(("ds", "dp", "dl"), 5.0), light=4)
    with pytest.raises(LookupError, match=str(bool(is_entered))):
        attained.subdivision_index(ship_with(zones(0, 50, 100)), drafts, passengers)


def test_an_added_trim_is_solved_at_that_trim(monkeypatch):
    trims = []

    def at_one_trim(flooder, *_):
        trims.append([each.trim for each in flooder.initials])
        if len(trims) == 2:
            raise LookupError
        return Stub()

    monkeypatch.setattr(attained, "added_trims", lambda *_: [1.5])
    monkeypatch.setattr(attained, "_at_one_trim", at_one_trim)
    monkeypatch.setattr(
        attained, "replace", lambda it, **new: it if isinstance(it, Stub) else replace(it, **new)
    )
    drafts = Drafts(kg=dict.fromkeys(("ds", "dp", "dl"), 5.0), light=4)
    with pytest.raises(LookupError):
        attained.subdivision_index(ship_with(zones(0, 50, 100)), drafts)
    assert trims == [pytest.approx([0] * 3, abs=1e-9), pytest.approx([1.5] * 3)]
