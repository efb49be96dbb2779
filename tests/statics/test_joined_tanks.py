"""A liquid that reaches a passage within 40° of heel leaves no verdict."""

from types import SimpleNamespace as Stub

import pytest

from freecad_shipstab.geometry.mesh import box
from freecad_shipstab.statics.joined_tanks import joined_tank_blockers
from freecad_shipstab.statics.outfit import Outfit
from freecad_shipstab.statics.passages import Passage
from freecad_shipstab.statics.spaces.tank import Tank
from freecad_shipstab.statics.weights import Fill

TANK = Tank("A", box([0, -1, 0], [4, 1, 4]))


def blocked(points, share=0.5):
    passages = [Passage(f"Duct {at}", "A", "B", point, "duct") for at, point in enumerate(points)]
    loading = Stub(fills=[Fill(TANK, share * TANK.capacity)])
    return len(list(joined_tank_blockers(Stub(outfit=Outfit(tuple(passages))), loading)))


@pytest.mark.parametrize("y", [-1, 1])
def test_each_passage_that_the_liquid_reaches_at_either_side_counts(y):
    """At 40° the liquid stands 2 + tan 40° = 2.839 m high at the low side."""
    assert (blocked([(4, y, 2.83), (4, y, 1)]), blocked([(4, y, 2.85)])) == (2, 0)


def test_an_empty_tank_spills_nothing():
    assert blocked([(4, 0, -1)], share=0) == 0


@pytest.mark.parametrize("y", [-0.5, 0.5])
def test_a_shallow_liquid_may_reach_a_passage_only_at_a_moderate_heel(y):
    """A wedge of 0.2 m² stands √(0.4 t) - t/2 high there, where t = tan φ: 0.20 m at 20°, 0.16 m at 40°."""
    assert blocked([(4, y, 0.19)], share=0.025) == 1


@pytest.mark.parametrize("y", [-0.2, 0.2])
def test_a_shallow_liquid_peaks_near_the_centreline_at_a_small_heel(y):
    """The same wedge stands √(0.4 t) - 0.8 t high there: 0.125 m at 8.9°, and under 0.101 m at 0° and 20°."""
    assert [blocked([(4, y, z)], share=0.025) for z in (0.124, 0.126)] == [1, 0]
