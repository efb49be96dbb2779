"""The measures of one side, on GZ curves that are sines."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from freecad_shipstab.rules.measures import MEASURES, NoValue
from freecad_shipstab.rules.side import Side, sides_of
from freecad_shipstab.statics.clearances import Immersion
from freecad_shipstab.statics.lever_curve import LeverCurve
from tests.rules.curves import side_of
from tests.rules.limits import sine


def humps(rest=0.0, end=180.0, origin=0.0):
    """GZ = sin 4(φ - rest), which vanishes 45° from `rest`. Beyond 90° its humps are three times as high."""
    side = side_of(lambda heel: np.sin(np.radians(4 * (heel - rest))) * (1 + 2 * (abs(heel - rest) > 90)))
    return replace(side, end=end, origin=origin)


def area(start, stop):
    return (np.cos(np.radians(4 * start)) - np.cos(np.radians(4 * stop))) / 4


def gz(heel):
    return np.sin(np.radians(4 * heel))


def measure(name, side, *numbers):
    return MEASURES[name].take(side, *numbers)[0]


CAPSIZED = side_of(lambda heel: -np.sin(np.radians(heel)))
SHORT = LeverCurve(np.array([-20.0, -5, 10, 30]), np.array([-20.0, -5, 10, 30]), np.full(4, np.degrees(1)))


def test_a_start_beyond_her_range_is_not_survived():
    side = sine(1.0, peak=22.5)
    assert (side.capsizing(-60)[1], side.dynamic_heel(-60), side.dynamic_heel(60)) == (0, None, None)
    assert side.capsizing(-30)[1] > 0
    assert side.dynamic_heel(-30) == approx(30)


def test_the_maximum_gz_lies_before_the_vanishing_angle_and_the_downflooding_angle():
    assert humps().greatest() == approx((22.5, 1))
    assert humps(end=10).greatest() == approx((10, gz(10)))
    assert humps().greatest(30, 40) == approx((30, gz(30)))
    assert [humps().greatest(*each) for each in ((15, 5), (40, 30))] == [
        approx((at, gz(at))) for at in (15, 40)
    ]
    assert humps(end=10).greatest(20) == (20, 0)
    assert [humps().greatest(start)[1] for start in (50, 110)] == approx([gz(50), 0])
    assert CAPSIZED.greatest() == approx((0, 0)) and CAPSIZED.greatest(-30) == (-30, 0)
    assert humps(rest=30, origin=30).greatest(stop=40) == approx((40, gz(10)))


def test_no_lever_counts_beyond_the_downflooding_angle():
    assert [measure("gz", humps(end=10), heel) for heel in (5, 11)] == approx([gz(5), 0])


def test_the_first_peak_lies_before_the_downflooding_angle():
    sides = humps(), humps(end=10), humps(rest=20, end=10), humps(rest=20), CAPSIZED
    assert [side.first_peak() for side in sides] == approx([22.5, 10, 10, 42.5, 0])


def test_the_equilibrium_angle_and_the_vanishing_angle():
    sides = humps(10), humps(-10), humps(10, end=30), humps(10, end=9), CAPSIZED, CAPSIZED.less(lambda _: -2)
    found = [(side.rest(), side.vanishing()) for side in sides]
    assert found == [approx((10, 55)), approx((-10, 35)), approx((10, 30)), *[(None, None)] * 3]


@pytest.mark.parametrize("origin", [-50, 50])
def test_a_flooded_ship_is_measured_from_its_equilibrium_angle(origin):
    side = humps(origin, origin=origin)
    assert side.span == approx((origin, origin + 45))
    assert side.less(lambda _: -0.5).rest() == approx(origin - 7.5)
    assert [side.is_over(origin + roll) for roll in (-46, -44, 0, 60)] == [True, False, False, False]
    assert measure("dynamic_heel", side) == approx(origin)
    assert measure("capsizing_lever", side) == approx(measure("capsizing_lever", humps()))


def test_a_range_that_starts_beyond_the_beam_ends_or_ends_past_the_curve_does_not_count():
    assert humps(95, origin=60).span is None and CAPSIZED.less(lambda _: 0.1).span is None
    assert replace(CAPSIZED, origin=10).span is None
    assert replace(sides_of(SHORT, 180)["starboard"], origin=5).span == approx((5, 30))


def test_an_area_stays_on_the_curve():
    side = sides_of(SHORT, 25)["starboard"]
    assert [side.within(heel) for heel in (-90, 0, 90)] == [-20, 0, 25]
    assert MEASURES["area"].take(side, 10, 90) == approx((np.radians(25**2 - 10**2) / 2, 10, 25))
    assert MEASURES["area"].take(side, 20, 10) == (0, 20, 20)
    with pytest.raises(NoValue):
        measure("area", humps(), -46, 30)
    with pytest.raises(NoValue):
        measure("area", replace(CAPSIZED, origin=10), -1, 30)
    assert measure("area", humps(), -44, 30) == approx(area(-44, 30))


def test_a_varying_lever_is_taken_off_over_the_whole_curve():
    left = sides_of(SHORT, 180)["starboard"].less(lambda heel: np.cos(np.radians(9 * heel))).curve
    heels = np.arange(-19.7, 30)
    assert left.at(heels) == approx(heels - np.cos(np.radians(9 * heels)), abs=5e-6)


def test_the_dynamic_heel_has_equal_areas():
    assert [humps(10).dynamic_heel(start) for start in (0, -30, 10, 30)] == approx([20, 50, 10, 30])
    assert humps(10, end=19).dynamic_heel(0) is None and humps(10, end=19).dynamic_heel(25) is None
    assert humps().dynamic_heel(-80) is None and CAPSIZED.dynamic_heel(0) is None
    assert humps().dynamic_heel(-1e-3) == approx(1e-3, abs=1e-6)


@pytest.mark.parametrize("start", [-20, 0, 10])
def test_the_capsizing_lever_is_the_tangent_to_the_dynamic_curve(start):
    heel = brentq(lambda heel: gz(heel) * np.radians(heel - start) - area(start, heel), 22.5, 45)
    assert humps().capsizing(start) == approx((heel, gz(heel)), rel=1e-5)
    assert humps(end=21).capsizing(start) == approx((21, area(start, 21) / np.radians(21 - start)))


def test_a_measure_starts_where_it_is_told():
    lever = measure("capsizing_lever", humps(end=21), -20)
    assert (lever, measure("dynamic_heel", humps(), -20)) == approx((area(-20, 21) / np.radians(41), 20))


def test_no_capsizing_lever_is_left_outside_the_range():
    cases = (humps(), 50), (humps(), -80), (CAPSIZED, 0), (humps(end=10), 10), (humps(end=10), -30)
    assert [measure("capsizing_lever", side, start) for side, start in cases] == [0] * 5


def test_each_side_ends_at_the_least_of_its_opening_the_entered_angle_and_the_curve():
    def ends(limit, **heels):
        sides = sides_of(SHORT, limit, {name: Immersion(name, (0, 0, 0), at) for name, at in heels.items()})
        return [(side.end, side.other_end, side.opening and side.opening.name) for side in sides.values()]

    assert ends(180) == [(30, 20, None), (20, 30, None)]
    assert ends(25, starboard=26, port=12) == [(25, 12, None), (12, 25, "port")]


def test_an_arm_is_followed_between_all_the_heels_of_a_coarse_curve():
    flat = LeverCurve(np.array([0.0, 20, 40, 60]), np.zeros(4), np.zeros(4), 0.0)
    left = Side(flat, 60).less(lambda heels: np.sin(np.radians(9 * heels)) ** 2).curve
    assert left.at(np.array([10.0, 30, 50])) == pytest.approx([-1, -1, -1])
