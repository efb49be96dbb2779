"""Which tanks are a transverse pair, and which of two equal tanks is taken as slack."""

import pytest

from freecad_shipstab.geometry.mesh import box
from freecad_shipstab.statics.free_surface_states import CONSUMABLES, _transverse_pairs, _worst_consumables
from freecad_shipstab.statics.spaces.tank import Tank
from freecad_shipstab.statics.weights import Fill


def fill(starboard, port, x=0, share=1.0, height=1, **options):
    tank = Tank(f"{x} {port}", box([x, starboard, 0], [x + 4, port, height]), next(iter(CONSUMABLES)))
    return Fill(tank, share * tank.capacity, **options)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("port", "starboard", "is_pair"),
    [
        ((0, 4), (-4, 0), True),
        ((0, 0.4), (-0.4, 0), True),
        ((-0.19, 0.21), (-0.6, -0.19), True),  # the centre lies 2.5 % of the breadth off the centreline
        ((-1.99, 2.01), (-2.4, -2), False),
        ((2, 2.4), (-2.01, 1.99), False),
        ((-1, 3), (-4, 2), False),  # one over the other
        ((-2, 4), (-3, 1), False),
    ],
)
def test_a_pair_lies_abreast_at_both_sides(port, starboard, is_pair, order):
    fills = fill(*port, height=30), fill(*starboard, height=30)
    assert _transverse_pairs(fills[::order]) == [fills] * is_pair


def test_of_equal_tanks_that_which_adds_most_is_taken():
    full, slack = fill(-2, 2, slack_in_service=True), fill(-2, 2, x=9, share=0.5)
    assert _worst_consumables([slack, full]) == [full]
