"""Headings that name a datum, a margin or a mass in another language, and those that are missing."""

import pytest
from pytest import approx

from freecad_shipstab.errors import InputError
from tests.formats.weights.test_weight_columns import CENTRE, read


@pytest.mark.parametrize(
    ("heading", "lcg"),
    [
        ("X from AP (m)", 10),
        ("X from midships (m)", 60),
        ("X fwd of AP (m)", 10),
        ("X aft of FP (m)", 90),
        ("LCG (m aft FP)", 90),
        ("LCG (m fwd FP)", 110),
        ("LCG (m aft midships)", 40),
    ],
)
def test_a_centre_with_its_origin(heading, lcg):
    total, _ = read(f"Item,Mass (t),{heading},Z (m),X from (m),X to (m)\nShell,30,10,3,,\n")
    assert total.lcg == approx(lcg)


def test_x_from_an_unknown_origin_is_refused():
    with pytest.raises(InputError, match="Measure from the AP"):
        read("Item,Mass (t),X from transom (m),Z (m)\nShell,30,10,3\n")


def with_margins(margins, final="Final weight (t)", masses=(33, 12.5)):
    rows = f"Shell,30,{margins[0]},{masses[0]},10,3\nEngine,10,{margins[1]},{masses[1]},20,1\n"
    return f"Item,Weight (t),Contingency,{final},{CENTRE}\n{rows}"


@pytest.mark.parametrize("final", ["Final weight (t)", "Design weight (t)"])
@pytest.mark.parametrize("margins", [(10, 25), ("10%", "25 %"), (0.1, 0.25), (3, 2.5)])
@pytest.mark.parametrize("last", ["", "Total,40,,45.5,,\n"])
def test_the_mass_that_holds_the_margin_counts(margins, final, last):
    total, said = read(with_margins(margins, final) + last)
    assert total.displacement == approx(45.5)
    assert f"column D (“{final}”), with their margin" in said


@pytest.mark.parametrize("masses", [(33, 14), (27, 7.5), (33, "")])
def test_masses_that_the_margins_do_not_explain_are_refused(masses):
    with pytest.raises(InputError, match="Delete one"):
        read(with_margins((10, 25), masses=masses))


@pytest.mark.parametrize(
    ("mass", "last"),
    [("Gewicht [kg]", "Summe"), ("Masse (kg)", "Total"), ("Massa kg", "Totaal"), ("Peso (kg)", "Totale")],
)
def test_a_mass_in_another_language(mass, last):
    total, said = read(f"Pos;{mass};Xg (m);Zg (m)\nA;3000;10;3\nB;1000;20;1\n{last};4000;12,5;2,5\n")
    assert (total.displacement, total.vcg) == approx((4, 2.5))
    assert "may not be understood" in said


@pytest.mark.parametrize(
    ("headings", "said"),
    [
        ("Anzahl,Gewicht (t),LCG,VCG", "one piece or of the whole row"),
        ("Qté,Poids unitaire (t),LCG,VCG", r"row 1, none is recognised as Mass.*“Mass \(t\)”"),
        ("Anzahl,Gewicht (kg/Stk),LCG,VCG", "recognised as Mass"),
        ("No,Mass,Länge,VCG", "recognised as LCG"),
        ("No,Mass,LCG,Höhe", "recognised as VCG"),
    ],
)
def test_a_heading_that_is_not_clear_is_named(headings, said):
    with pytest.raises(InputError, match=said):
        read(f"Item,{headings}\nA,4,30,10,3\nB,2,10,20,1\n")


@pytest.mark.parametrize("title", ["Lightship weight estimate", "Нагрузка масс судна порожнем"])
def test_rows_without_a_group_under_the_title_of_the_light_ship(title):
    _, said = read(f"{title}\nItem,Mass (t),{CENTRE}\nHull,30,10,3\nMast,1,20,9\n")
    assert "put in Other, which is deadweight: Mast." in said
