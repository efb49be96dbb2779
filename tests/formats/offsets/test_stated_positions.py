"""Directions, datums and positions that a table states in words."""

import pytest

from freecad_shipstab.errors import InputError
from tests.formats.offsets.typed import all_points, positions, section, typed

LINES = "WL 0 m|WL 1 m|WL 2 m"
BODY = "0|-8|1|2|3\n1|0|2|3|4\n2|10|1|1.5|2"
POINTS = "\n".join(f"{x}|{y}|{z}" for x in (-8, 0, 10) for y, z in ((0, 0), (2, 0.5), (3, 2)))
AFT = [
    *("+ve aft", "+ aft", "aft +ve", "aft is positive", "positive towards the stern", "(+) aft", "-ve fwd"),
    *("negative forward", "aft positive forward negative", "+ aft / - fwd", "fwd -, aft +", "+ в корму"),
    *(
        "increasing aft",
        "from the FP",
        "measured aft",
        "positive astern",
        "from the AP, +ve aft",
        "- aft of midships",
    ),
]
FORWARD = [
    "from the AP",
    "+ve fwd",
    "-ve aft",
    "fwd + aft -",
    "from the bow positive forward",
    "aft of midships negative",
]


def doubts(drawing, code):
    return [text for text in drawing.warnings if getattr(text, "code", "") == f"inferred.{code}"]


@pytest.mark.parametrize("wording", AFT + FORWARD)
@pytest.mark.parametrize(
    "table",
    [
        f"Station|x (m) {{}}|{LINES}\n{BODY}",
        f"x {{}}\nStation|x (m)|{LINES}\n{BODY}",
        f"x (m) {{}}|y (m)|z (m)\n{POINTS}",
    ],
    ids=["heading", "note", "points"],
)
def test_a_stated_direction_is_followed(table, wording):
    drawing = typed(table.format(wording))
    assert positions(drawing) == ([-10, 0, 8] if wording in AFT else [-8, 0, 10])
    assert drawing.axes_known
    assert not doubts(drawing, "direction")


@pytest.mark.parametrize(
    "note",
    ["Origin at the FP", "x runs left to right", "Waterlines below the DWL"],
)
def test_a_direction_or_datum_that_is_not_used_is_quoted(note):
    [warning] = doubts(typed(f"{note}\nStation|x (m)|{LINES}\n{BODY}"), "direction")
    assert note in warning


DEPTHS = f"Station|x (m)|{LINES}\n0|-8|3|2|1\n1|0|4|3|2\n2|10|2|1.5|1"


@pytest.mark.parametrize(
    "note",
    [
        "Half-breadths (m). Waterlines measured below the deck",
        "Waterlines are distances below the DWL",
        "Heights measured downward",
        "z positive down",
        "Depths below deck",
    ],
)
def test_depths_that_a_note_states_are_followed(note):
    drawing = typed(f"{note}\n{DEPTHS}")
    assert section(drawing, 1)[-3:] == [(2, 0), (3, 1), (4, 2)]
    assert any(note in each for each in drawing.notes)


@pytest.mark.parametrize(
    ("note", "remedy"),
    [
        ("Multiply half-breadths by 1.25", "Multiply the figures out"),
        ("All values x 10", "Multiply the figures out"),
        ("Symmetric about midships", "other end"),
    ],
)
def test_a_note_that_the_figures_are_not_the_hull_is_refused(note, remedy):
    with pytest.raises(InputError, match=f"row 1.*{remedy}"):
        typed(f"{note}\nStation|x (m)|{LINES}\n0|0|2|3|4\n1|5|2|2.5|3\n2|10|1|1.5|2")


@pytest.mark.parametrize(
    ("note", "is_quoted"),
    [
        ("Catamaran, hull spacing 10 m", True),
        ("Add 0.5 m to all heights", True),
        ("Model scale 1:25", True),
        ("Symmetric about midships", False),
        ("To convert the offsets to feet multiply by 3.281", False),
    ],
)
def test_a_note_that_is_not_applied_is_quoted(note, is_quoted):
    assert len(doubts(typed(f"{note}\nStation|x (m)|{LINES}\n{BODY}"), "proviso")) == is_quoted


def test_depths_in_a_list_of_points():
    points = "\n".join(f"{x}|{y}|{z}" for x in (-8, 0, 10) for y, z in ((0, 2), (2, 1.5), (3, 0)))
    assert section(typed(f"z positive down\nx (m)|y (m)|z (m)\n{points}"), 1) == [(0, 0), (2, 0.5), (3, 2)]


@pytest.mark.parametrize("note", ["Waterlines below the DWL", "Waterlines measured from the deck"])
def test_a_note_that_may_state_depths_is_refused_if_the_hull_is_upside_down(note):
    with pytest.raises(InputError, match=r"row 1.*Heights measured downward"):
        typed(f"{note}\n{DEPTHS}")


@pytest.mark.parametrize(("note", "expected"), [("from the FP", [-18, -8, 0]), ("+ve aft", [0, 8, 18])])
def test_negative_distances_overrule_only_an_implied_direction(note, expected):
    drawing = typed(f"x {note}\nStation|x (m)|{LINES}\n0|-18|1|2|3\n1|-8|2|3|4\n2|0|1|1.5|2")
    assert positions(drawing) == expected


def test_a_note_on_something_else_does_not_turn_the_hull():
    drawing = typed(f"LCB 2 m aft of midships\nTrim positive aft\nStation|x (m)|{LINES}\n{BODY}")
    assert positions(drawing) == [-8, 0, 10]
    assert not doubts(drawing, "direction")


@pytest.mark.parametrize(
    "headings",
    [
        "Half-breadths (m)\nStation|x (m)|0|1|2\n|z (m)|0|0.5|1.5",
        *(
            f"Half-breadths (m)\n{note}\nStation|x (m)|Base|DWL|1.5 m"
            for note in ("Design draught 0.5 m", "L = 18 m, T = 0.5 m", "Draft|500|mm", "Draft (m)|0.5")
        ),
    ],
)
def test_heights_come_from_a_second_row_or_the_design_draft(headings):
    drawing = typed(f"{headings}\n{BODY}")
    assert positions(drawing) == [-8, 0, 10]
    assert section(drawing, 1)[-3:] == [(2, 0), (3, 0.5), (4, 1.5)]


@pytest.mark.parametrize("note", ["Scantling draught 0.5 m", "Draft 2 m", "Draft 0.5 m\nDesign draft 0.6 m"])
def test_a_draft_that_may_be_another_does_not_place_the_design_waterline(note):
    with pytest.raises(InputError, match=r"DWL 3.75"):
        typed(f"Half-breadths (m)\n{note}\nStation|x (m)|Base|DWL|1.5 m\n{BODY}")


def test_a_row_of_units_is_that_of_the_offsets():
    drawing = typed(f"Station|X|{LINES}\n[-]|[m]|[mm]|[mm]|[mm]\n0|0|900|950|990\n1|10|800|850|890")
    assert drawing.unit == 0.001
    assert positions(drawing) == [0, 10000]
    assert section(drawing, 1)[-3:] == [(800, 0), (850, 1000), (890, 2000)]


def test_named_ends_take_the_numbers_that_are_left_for_them():
    table = f"Station spacing 2 m\nStation|{LINES}\nStem|0|0|1\n{{}}|1|2|3\n{{}}|2|3|4\nTransom|1|1|2"
    drawing = typed(table.format(1, 2))
    assert positions(drawing) == [-6, -4, -2, 0]
    assert len(doubts(drawing, "stations")) == 2
    with pytest.raises(InputError, match=r"Stem.*Give its number"):
        typed(table.format(0, 1))


def test_two_bodies_are_joined_only_if_they_share_their_origin():
    table = (
        f"AFT BODY\nStation|Distance aft of midships (m)|{LINES}\n0|8|1|2|3\n1|4|2|2.5|3\n2|0|2|3|4\n\n"
        f"FORE BODY\nStation|Distance {{}} (m)|{LINES}\n2|0|2|3|4\n3|5|1|2|2.5\n4|10|1|1.5|2"
    )
    drawing = typed(table.format("forward of midships"))
    assert positions(drawing) == [-8, -4, 0, 5, 10]
    assert [10, 1.5, 1] in all_points(drawing).tolist()
    with pytest.raises(InputError, match="another origin"):
        typed(table.format("from FP"))
