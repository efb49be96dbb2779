"""A boat of 5 × 2 × 0.7 m, with sides 60 mm thick and its sole at z 0.55 m, above the waterline."""

import numpy as np
from pytest import approx

from freecad_shipstab.damage.case import DamageCase
from freecad_shipstab.damage.judging import judge
from freecad_shipstab.messages import Status
from freecad_shipstab.rules.catalogue import check
from freecad_shipstab.rules.limiting.limits import limiting_kg
from freecad_shipstab.statics.hull_top import has_second_reading
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.spaces.compartment import Compartment
from tests.hull.decked_hulls import block
from tests.hull.open_hulls import cut, ship_with
from tests.rules.test_hull_top import downflooding
from tests.rules.test_rims import codes

LOAD = Loading(4.1, 2.5, 0, 0.25)  # at a draft of 0.4 m


def boat(length=5.0, **options):
    return ship_with(
        cut(block(0.06, length - 0.06, 0.94, 0.55, 9), hull=block(0, length, 1, 0, 0.7)), **options
    )


def test_a_guess_that_a_well_drains_does_not_decide_a_pass():
    guessed, drained, dry = (check(boat(**it), LOAD) for it in ({}, {"open_wells": 1}, {"dry_wells": 1}))
    assert (guessed.status, drained.status, dry.status) == (Status.NOT_JUDGED, Status.PASS, Status.FAIL)
    assert "well.decides" in codes(guessed)
    # With the waterline through the rim, the section is 2·(0.7 − 0.94·tan) − 0.06²·tan / 2 = 0.8 m².
    angle = np.degrees(np.arctan(0.6 / (2 * 0.94 + 0.06**2 / 2)))
    assert downflooding(boat(dry_wells=1), LOAD) == approx([angle] * 2)


def test_a_limit_holds_whether_or_not_the_well_drains():
    guessed, drained = (limiting_kg(each, [4.1]) for each in (boat(), boat(open_wells=1)))
    # The rim immerses at 17.7°, which leaves no area from 30° to 40°.
    assert guessed.rows[0].max_kg is None and drained.rows[0].max_kg > 0.25
    assert "well.both-ways" in codes(guessed) - codes(drained)


def test_a_damage_case_is_judged_both_ways():
    case, loading = DamageCase.of([Compartment(x=(2.4, 2.6), z=(None, 0.2))]), Loading(4.1, 2.5, 0, 0.1)
    ships = boat(), boat(open_wells=1), boat(dry_wells=1)
    guessed, drained, dry = (judge(each, loading, case, "damage-marpol", stages=[0.5]) for each in ships)
    assert (guessed.status, dry.status) == (Status.NOT_JUDGED, Status.FAIL)
    assert "well.decides" in codes(guessed) - codes(drained)


def test_a_ship_is_taken_to_have_freeing_ports():
    assert has_second_reading(boat(23.9)) and not has_second_reading(boat(24.0))


def test_an_open_boat_floods_over_its_gunwale_and_not_at_its_sole():
    assert downflooding(boat(hull_top="open"), LOAD) == approx([np.degrees(np.arctan(0.3 / 1))] * 2)
    assert not boat(hull_top="open", open_wells=1).hull.wells[0].is_dry
