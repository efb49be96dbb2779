"""A low bulkhead that is set to end a zone is open if a space runs over it under the bulkhead deck."""

from dataclasses import replace

import pytest

from freecad_shipstab.damage.generating import credited
from freecad_shipstab.damage.generating.credited import credited_limits
from freecad_shipstab.damage.subdivision.bulkheads import Bulkhead, Deck, Subdivision
from freecad_shipstab.statics.spaces.compartment import Compartment
from tests.damage.test_required_damage import ship_with, zones
from tests.ships import barge_mesh


@pytest.mark.parametrize(("deck", "is_credited"), [(5, True), (8, False), (None, False)])
def test_a_space_over_the_bulkhead_opens_it_only_under_the_bulkhead_deck(deck, is_credited):
    spaces = [
        *(replace(it, z=(0, 5)) for it in zones(0, 50, 100)),
        Compartment((0, 100), z=(5, 10), name="T"),
    ]
    low = Bulkhead("Low", 50, top="D", is_main=True)
    ship = ship_with(spaces, Subdivision([low], decks=[Deck("D", 5)], bulkhead_deck=deck))
    assert (50 in credited_limits(ship)) == is_credited


def test_the_section_is_of_the_bare_hull_up_to_the_entered_bulkhead_deck(monkeypatch):
    """Sponsons would make the open share of a section look smaller."""
    spaces = [
        *(replace(it, z=(0, 7)) for it in zones(0, 50, 100)),
        Compartment((0, 100), z=(7, 10), name="T"),
    ]
    low = Bulkhead("Low", 50, top="D", is_main=True)
    ship = ship_with(spaces, Subdivision([low], decks=[Deck("D", 7)], bulkhead_deck=9))
    bare, asked = replace(ship.hull, mesh=barge_mesh(100, 16, 10)), set()
    monkeypatch.setattr(credited, "closure", lambda hull, _, __, deck: asked.add((hull, deck)) or [True])
    assert list(credited._open_bulkheads(replace(ship, hull=replace(ship.hull, bare=bare)))) == [50]
    assert asked == {(bare.mesh, 9)}
