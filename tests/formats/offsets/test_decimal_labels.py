"""Spacings and labels that are written with decimals."""

import numpy as np
import pytest

from freecad_shipstab.errors import InputError
from tests.formats.offsets.test_notes import POINTS, X, Y, Z, matrix
from tests.formats.offsets.typed import all_points, typed

HEIGHTS = np.array([0, 0.5, 1, 2])


def heights(drawing):
    return sorted(set(all_points(drawing)[:, 2]))


@pytest.mark.parametrize("between", ["\n", "|"])
@pytest.mark.parametrize("spacing", ["0.8|m", "0,8|m", "80.0|cm", "0.8|metres", "0.8|(m)"])
def test_a_spacing_with_its_unit_in_the_next_cell(spacing, between):
    notes = f"Offsets in metres\nStation spacing|6.5|m{between}WL spacing|{spacing}"
    drawing = typed(f"{notes}\n\n{matrix('Station', X / 4, 2 * Z, label='WL {:g}')}")
    assert all_points(drawing) == pytest.approx(POINTS * (6.5 / 4, 1, 1.6))


def test_a_design_draft_with_its_unit_in_the_next_cell():
    table = matrix(label="WL {:g} m").replace("WL 1.5 m", "DWL")
    assert all_points(typed(f"Design draft|1.5|m\n\n{table}")) == pytest.approx(POINTS)


@pytest.mark.parametrize("label", ["WL {:.2f}", "WL {:.3f}"])
@pytest.mark.parametrize("mark", ".,")
def test_waterlines_typed_with_decimals_are_heights(label, mark):
    assert heights(typed(matrix(z=HEIGHTS, label=label).replace(".", mark))) == pytest.approx(HEIGHTS)


def test_a_stated_spacing_prevails_over_the_decimals():
    table = matrix(z=HEIGHTS, label="WL {:.2f}")
    assert heights(typed(f"WL spacing 0.8 m\n{table}")) == pytest.approx(0.8 * HEIGHTS)
    assert heights(typed(table, waterline_spacing=0.8)) == pytest.approx(0.8 * HEIGHTS)


@pytest.mark.parametrize(
    "table",
    [
        matrix(z=HEIGHTS, label="WL {:g}"),
        matrix(z=HEIGHTS, label="WL {:.1f}"),
        matrix(z=[0, 0.25, 1, 2], label="WL {:g}"),
        "|Waterlines\n" + matrix(z=HEIGHTS, label="{:.2f}"),
        "Offsets in mm\n" + matrix(x=1000 * X, z=HEIGHTS, y=1000 * Y, label="WL {:.2f}"),
        "WL spacing 0.5 m\n" + matrix(z=[0, 0.5, 1, 2, 3, 4], y=np.ones((5, 6)), label="WL {:.2f}"),
    ],
)
def test_labels_that_may_still_be_numbers_are_refused(table):
    with pytest.raises(InputError, match="Waterline spacing"):
        typed(table)


def test_an_unknown_label_is_shown_an_accepted_form():
    with pytest.raises(InputError, match="such as “WL 500 mm”"):
        typed(matrix(z=1000 * Z, label="LE {:g}"))
    assert heights(typed("Offsets in m\n" + matrix(z=1000 * Z, label="WL {:g} mm"))) == pytest.approx(Z)
