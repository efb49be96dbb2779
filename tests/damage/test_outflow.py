"""Which outflows leave a case unjudged, given stand-ins for the stage."""

from types import SimpleNamespace as Stub

import numpy as np
import pytest

from freecad_shipstab.damage import spreading
from freecad_shipstab.damage.case import DamagedSpace
from freecad_shipstab.damage.spreading import Spread
from freecad_shipstab.statics.openings import Closure, Opening
from freecad_shipstab.statics.outfit import Outfit
from freecad_shipstab.statics.passages import Passage

EDGE, DOOR = (0, 0, 1), (5, 0, 1)


def test_only_what_spills_over_its_own_edge_to_the_sea_is_calculated(monkeypatch):
    ends = {"Edge": ("", EDGE), "To open": ("O", EDGE), "To dry": ("D", EDGE), "Door": ("", DOOR)}
    monkeypatch.setattr(spreading, "_ends", lambda *_: [Spread("A", it, *end) for it, end in ends.items()])
    monkeypatch.setattr(spreading, "reached", lambda *_: [])
    monkeypatch.setattr(spreading, "_surface", lambda *_: None)
    monkeypatch.setattr(spreading, "_covers", lambda *_: True)
    given = DamagedSpace("A", "spilling", edge=EDGE), DamagedSpace("O"), DamagedSpace("D", "full")
    first, second = spreading.outflow_messages(None, Stub(flooded=[(each, None) for each in given]))
    assert "above To dry" in first and "above Door" in second


@pytest.mark.parametrize(("wet_at", "count"), [(-15, 1), (-5, 1), (15, 1), (25, 1), (35, 0)])
def test_a_door_is_tried_at_half_and_all_of_the_reach_to_each_side(monkeypatch, wet_at, count):
    """The ship rests at 5°, and the reach is 20°."""

    class Seas(list):
        offset = np.zeros(4)

    def waters(_, __, seas):
        return [Stub(name="A", surface=bool(np.isclose(seas[0], wet_at))), Stub(name="B", surface=True)]

    monkeypatch.setattr(spreading, "_ends", lambda *_: [Spread("A", "Door", "B", DOOR)])
    monkeypatch.setattr(spreading, "_surface", lambda *_: False)
    monkeypatch.setattr(spreading, "_covers", lambda surface, _: surface)
    monkeypatch.setattr(spreading, "space_waters", waters)
    ship = Stub(outfit=Outfit((Passage("Door", "A", "B", DOOR, "unprotected"),)))
    loaded = Stub(ship=ship, afloat=lambda heels: Stub(planes=Seas(np.degrees(heels))))
    stage = Stub(rest=Stub(heel=5), loaded=loaded, flooded=())
    assert len(list(spreading.heeled_outflow_messages(ship, stage, 20))) == count
    stage.rest.heel = None
    assert not list(spreading.heeled_outflow_messages(ship, stage, 20))


@pytest.mark.parametrize("space", ["", "A"])
def test_only_an_opening_that_leads_nowhere_is_an_unknown_inflow(monkeypatch, space):
    monkeypatch.setattr(spreading, "unprotected_openings", lambda _: [Opening("Vent", DOOR, leads_to=space)])
    under = Stub(height=-1, kind=Closure.UNPROTECTED, point=DOOR)
    found = spreading.unknown_inflow(Stub(loaded=Stub(ship=None), clearances=[under]))
    assert found is (None if space else under)
