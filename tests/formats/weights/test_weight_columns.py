"""Quantities, sides, signs and datums that stand outside the columns of the mass and the centre."""

from dataclasses import replace

import pytest
from pytest import approx

from freecad_shipstab.analyses.weights.table import rows_of, weights_of
from freecad_shipstab.analyses.weights.writing import write_weights
from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.weights.reading import read_weights, weights_from_text
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.weights import Weight
from freecad_shipstab.translation import language
from tests.ships import barge_mesh, ship_of

SHIP = replace(
    ship_of(barge_mesh(), aft_perpendicular=0, forward_perpendicular=100), convention="international"
)
CENTRE = "LCG from AP (m),VCG (m)"
PLAIN = "Item,Weight (t),LCG (m),TCG (m),VCG (m)\nShell,30,10,2,3\n"


def read(text):
    found = weights_from_text(text, SHIP)
    return Loading.of(found.weights), " ".join(each for each in found.warnings if "headed TCG" not in each)


def pieces(count, mass, counts=(1, 40, 2)):
    rows = "Hull,{},600,48,4\nContainers,{},20,50,12\nLifeboat,{},5,10,14\n".format(*counts)
    return f"Item,{count},{mass},{CENTRE}\n{rows}"


def marked(heading, *marks, centre="LCG from midships (m),TCG (m)", figures=("10,2", "20,4")):
    rows = f"Shell,30,{figures[0]},3,{marks[0]}\nEngine,10,{figures[1]},1,{marks[1]}\n"
    return f"Item,Weight (t),{centre},VCG (m),{heading}\n{rows}"


@pytest.mark.parametrize("count", ["No. off", "Pcs", "No.", "Number", "Q'ty", "Units", "Шт."])
@pytest.mark.parametrize("mass", ["Unit weight (t)", "Weight each (t)", "Mass (t/pc)", "Unit wt. (t)"])
def test_a_unit_weight_is_multiplied_by_its_quantity(count, mass):
    total, _ = read(pieces(count, mass))
    assert (total.displacement, total.vcg) == approx((1410, (2400 + 9600 + 140) / 1410))


@pytest.mark.parametrize(
    ("text", "mass", "said"),
    [
        (pieces("No.", "Unit weight (t)"), 1410, "B (“No.”) is taken as the quantity"),
        (pieces("No.", "Unit weight (t)", (1, 2, 3)), 625, "count as one piece: 2, 3, 4"),
        (pieces("Qty", "Unit weight (t)", ("", "40 pcs", 2)), 1410, "count as one piece: 2."),
        (pieces("Lukumäärä", "Weight (t)"), 625, "is not multiplied"),
    ],
)
def test_what_is_assumed_of_quantities_is_said(text, mass, said):
    total, warnings = read(text)
    assert total.displacement == mass and said in warnings


@pytest.mark.parametrize(
    ("text", "centre"),
    [
        (marked("Fwd/Aft", "Fwd", "Aft"), (52.5, 2.5)),
        (marked("F/A", "A", "A"), (37.5, 2.5)),
        (marked("", "F", "A"), (52.5, 2.5)),
        (marked("F/A", "F", "A", centre="LCG from midships (m) +aft,TCG (m)"), (52.5, 2.5)),
        (marked("F/A", "F", "A", figures=("10,2", "-20,4")), (52.5, 2.5)),
        (marked("Location", "Fwd", "Aft", figures=("10,2", "-20,4")), (52.5, 2.5)),
        (marked("P/S", "P", "S"), (62.5, 0.5)),
        (marked("Side", "Stbd", "CL", figures=("10,2", "20,0")), (62.5, -1.5)),
        (marked("Борт", "ПБ", "ЛБ"), (62.5, -0.5)),
        (marked("Rev.", "A", "A"), (62.5, 2.5)),
        (marked("Rev.", "A", "B"), (62.5, 2.5)),
    ],
)
def test_a_column_of_sides_signs_its_distances(text, centre):
    assert read(text)[0].centre[:2] == approx(centre)


def test_a_removed_weight_is_deducted_with_its_moments():
    text = marked("Add/Remove", "Add", "Remove").replace("Shell", "Lightship") + "Total,20,5,1,4,\n"
    total, said = read(text)
    assert (total.displacement, *total.centre) == approx((20, 55, 1, 4))
    assert "deducted from “Lightship”: Row 3 (“Engine”)" in said and "Total" not in said
    assert weights_of(rows_of(weights_from_text(text, SHIP).weights))


def test_a_column_of_units():
    total, said = read(f"Item,Weight,Unit,{CENTRE}\nShell,30,t,40,3\nRadar,150,kg,12,22\n")
    assert total.displacement == approx(30.15) and not said


@pytest.mark.parametrize("heading", ["i x rho (t.m)", "ρ·i (t m)", "I*SG"])
def test_free_surface_moments_by_their_formula(heading):
    assert read(marked(heading, 150, 250))[0].free_surface_moment == 400


@pytest.mark.parametrize(
    "heading", ["Weight incl. margin (t)", "Weight with 10% margin (t)", "Mass + margin (t)"]
)
def test_the_mass_with_its_margin_counts(heading):
    total, said = read(f"Item,Weight (t),Margin %,{heading},{CENTRE}\nShell,600,10,660,48,4\n")
    assert total.displacement == 660
    assert f"D (“{heading}”), with their margin" in said and "B (“Weight (t)”), C (“Margin %”)" in said


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (pieces("Lukumäärä", "Unit weight (t)"), "Column B.*head it Qty"),
        (pieces("No.", "Unit weight (t)", (110, 120, 130)), "Column B.*head it Qty"),
        (marked("Where", "Fwd", "Aft"), "Column F.*Head it Fwd/Aft"),
        (marked("Where", "P", "S"), "Column F.*Head it P/S"),
        (marked("Status", "New", "Removed"), "Column F.*Head it Add/Remove"),
        (marked("Sign", "+", "-"), "Column F.*Head it Add/Remove"),
        (marked("Factor", "1", "-1"), "Column F.*Head it Add/Remove"),
        (marked("F/A", "F", ""), "row 3, column F.*needs one side"),
        (marked("F/A", "A", "F", figures=("10,2", "-20,4")), "row 3, column C.*sign and a side"),
        (marked("Add/Remove", "Add", "Move"), "row 3, column F.*Add or Remove"),
        (marked("Add/Remove", "Remove", "Add").replace("Engine", "Shell"), "heavy enough.*Shell"),
        (marked("Included", "Yes", "No"), "Column F.*leaves out"),
        (marked("Remove?", "", "x"), "Column F.*leaves out"),
        (marked("LCG source", "A", "F"), "Column F.*Head it Fwd/Aft"),
        (PLAIN.replace("VCG (m)", "VCG (m),Heights from tank top"), "says “Heights from tank top”"),
        (marked("Unit", "t", "kg"), "Column F.*another unit"),
        (marked("Inertia (m4)", 0, 120), "Column F.*as moments"),
        (marked("Free surface correction (m)", 0, 0.05), "Column F.*as moments"),
        (PLAIN.replace("TCG (m)", "TCG from port side (m)"), "Column D.*centre plane"),
        (PLAIN.replace("VCG (m)", "VCG above tank top 2 m over base"), "Column E.*above the baseline"),
    ],
)
def test_a_column_that_cannot_be_applied_is_refused_by_name(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def placed(statement):
    head, row = PLAIN.splitlines(keepends=True)
    line = f'"{statement}"\n'
    return line + PLAIN, PLAIN + "\n" + line, head + line + row


@pytest.mark.parametrize(
    "statement",
    [
        "VCG measured from tank top",
        "Note: VCG is measured from the tank top, 2.0 m above base",
        "Note: VCG above tank top",
        "Heights are measured from the main deck",
        "VCG datum: 2 m above base",
        "VCG relative to DWL",
        "VCG positive downwards",
        "LCG from AP, VCG below baseline",
        "LCG and VCG from AP and main deck",
        "LCG from frame 0",
        "LCG measured forward of the transom",
        "LCG measured from a point 2 m aft of the AP",
        "Origin at the stem",
        "Datum: main deck",
        "TCG from the port side",
        "Аппликаты от верхней палубы",
    ],
)
def test_another_datum_is_refused_wherever_it_is_stated(statement):
    for text in placed(statement):
        with pytest.raises(InputError, match=f"says “{statement}”"):
            read(text)


@pytest.mark.parametrize(
    ("statement", "centre"),
    [
        ("VCG above baseline, LCG from AP (frame 0), TCG from the centreline", (10, 2)),
        ("LCG, TCG and VCG from midships, CL and BL", (60, 2)),
        ("LCG relative to midships, positive towards aft", (40, 2)),
        ("Origin: midships", (60, 2)),
        ("Datum is at midships on the baseline", (60, 2)),
        ("LCG from midships; +ve aft; +ve to starboard", (40, -2)),
        ("TCG: positive values are to starboard", (10, -2)),
        ("Weights above main deck", (10, 2)),
    ],
)
def test_known_datums_and_directions_are_applied_wherever_they_are_stated(statement, centre):
    for text in placed(statement):
        total, said = read(text)
        assert total.centre == approx((*centre, 3)) and "not applied" not in said


@pytest.mark.parametrize(
    "text",
    [
        "VCG taken from the inclining report\n" + PLAIN,
        "The VCG of the crane is 3 m above deck\n" + PLAIN,
        "VCG from tank top\n" + PLAIN.replace("VCG", "VCG above baseline"),
        "LCG from midships\n" + PLAIN.replace("LCG", "LCG from AP"),
    ],
)
def test_a_statement_that_is_not_applied_is_quoted(text):
    total, said = read(text)
    assert total.centre == approx((10, 2, 3)) and f"“{text.splitlines()[0]}”, which is not applied" in said


@pytest.mark.parametrize("convention", ["ship-frame", "international", "register"])
def test_the_russian_statement_of_a_written_list_names_no_other_datum(tmp_path, convention):
    with language("ru"):
        write_weights(tmp_path / "w.csv", [Weight("A", 1, 20, 2, 3)], replace(SHIP, convention=convention))
    found = read_weights(tmp_path / "w.csv", SHIP)
    assert found.weights[0].centre == approx((20, 2, 3)) and not found.warnings


@pytest.mark.parametrize(
    ("heading", "sign"),
    [("LCG - aft of midships", -1), ("LCG (m) - fwd of midships", 1), ("LCG (- aft of midships)", 1)],
)
def test_a_dash_after_a_heading_is_no_minus(heading, sign):
    loading, _ = read(f"Item;Weight (t);{heading};VCG (m)\nHull;600;10;4\n")
    assert loading.lcg == approx(SHIP.particulars.midships + 10 * sign)
