"""Which hulls may be open boats, and which pairs of verdicts leave none."""

from itertools import product
from types import SimpleNamespace as Stub

import numpy as np
import pytest

from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.messages import Status
from freecad_shipstab.statics.hull_top import hull_top_notes, is_top_undecided, second_reading_blockers
from freecad_shipstab.statics.ship import HullTop


@pytest.mark.parametrize(
    ("top", "added", "is_lofted", "length", "code"),
    [
        (HullTop.AUTOMATIC, FaceKind.DECK, False, 100, "undecided"),
        (HullTop.AUTOMATIC, FaceKind.DECK, True, 23.9, "undecided"),
        (HullTop.AUTOMATIC, FaceKind.DECK, True, 24, "assumed"),
        (HullTop.AUTOMATIC, FaceKind.PATCH, False, 6, None),
        (HullTop.WEATHERTIGHT, FaceKind.DECK, False, 6, "weathertight"),
        (HullTop.WEATHERTIGHT, FaceKind.PATCH, False, 6, "unused"),
        (HullTop.OPEN, FaceKind.PATCH, False, 6, "open"),
    ],
)
def test_an_added_deck_is_in_doubt_except_on_the_offsets_of_a_ship(top, added, is_lofted, length, code):
    hull = Stub(face_kinds=np.array([FaceKind.PATCH, added]), is_lofted=is_lofted)
    ship = Stub(hull_top=top, hull=hull, particulars=Stub(length=length))
    assert is_top_undecided(ship) == (code == "undecided")
    assert [each.code for each in hull_top_notes(ship)] == [f"hull-top.{code}"] * bool(code)


def test_a_pass_stands_only_if_the_open_boat_passes():
    hull = Stub(face_kinds=np.array([FaceKind.DECK]), is_lofted=False)
    ship = Stub(hull_top=HullTop.AUTOMATIC, hull=hull)
    blocked = {pair for pair in product(Status, Status) if second_reading_blockers(ship, *pair)}
    assert blocked == {
        (Status.PASS, Status.FAIL),
        (Status.PASS, Status.NOT_JUDGED),
        (Status.NOT_JUDGED, Status.FAIL),
    }
