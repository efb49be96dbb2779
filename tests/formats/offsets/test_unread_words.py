"""Headings on two rows, and words in a language that is not read."""

import pytest

from freecad_shipstab.errors import InputError
from tests.formats.offsets.test_notes import X, Y, Z, assert_hull, matrix
from tests.formats.offsets.typed import typed


def joined(values):
    return "|".join(f"{value:g}" for value in values)


def test_a_corner_that_heads_both_the_heights_and_the_positions():
    rows = [f"|Station|{joined(range(5))}", f"Waterline|z (m) \\ x (m)|{joined(X)}"]
    rows += [f"WL{at}|{joined([z, *Y[:, at]])}" for at, z in enumerate(Z)]
    assert_hull(typed("\n".join(["Half breadths (m)", *rows])))


@pytest.mark.parametrize("note", ["Halbe Breiten in mm", "x positiv nach achtern", "Ganze Breiten"])
def test_a_note_that_is_not_applied_is_quoted(note):
    drawing = typed(f"{note}\n{matrix('x (m)', label='WL {:g} m')}")
    assert any(note in each and "not applied" in each for each in drawing.warnings)


def test_an_upper_row_of_headings_that_is_not_understood_is_named():
    lower, *body = matrix("|", label="WL {:g} m").split("\n")
    rows = "\n".join([lower, *(f"{at}|{row}" for at, row in enumerate(body))])
    with pytest.raises(InputError, match=r"x \[m\].*not understood as headings"):
        typed(f"Spant|x [m]|Ganze Breiten [m]\n{rows}")
    assert typed(f"Station|x (m)|Full breadths (m)\n{rows}").offsets.sections[2].pieces[0].points[-1, 0] == 1
