"""Weight lists as people keep them, and as ShipStab writes them."""

from dataclasses import astuple, replace

import openpyxl
import pytest
from pytest import approx

from freecad_shipstab.analyses.weights.table import rows_of, weights_of
from freecad_shipstab.analyses.weights.writing import write_weights
from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.weights.reading import read_weights, weights_from_text
from freecad_shipstab.statics.weights import Group, Weight
from tests.ships import barge_mesh, ship_of

SHIP = ship_of(barge_mesh(), aft_perpendicular=4, forward_perpendicular=96)
SHIP = replace(SHIP, convention="international")
HEADINGS = "Name,Mass (t),LCG from AP (m),TCG to port (m),VCG (m)\n"
NAMES = ["=1+1", "'=x", "<b>", "Танк №1", "Total", "007", "Light ship", 'a, "b"; c', "-5", "1,5 m", "$x_1$"]
AWKWARD = [
    *(Weight(name, 125, 45.125, -1.5, 3, group) for name, group in zip(NAMES * 2, Group, strict=False)),
    Weight("Spread", 1.234, 20, 0, 1e-5, "fuel", 10, 40, 12.5),
]
AWKWARD = [replace(each, name=f"w{index}") if 10 < index < 18 else each for index, each in enumerate(AWKWARD)]


def read(text):
    return weights_from_text(text, SHIP)


def figures(found):
    return [approx((each.mass, *each.centre)) for each in found.weights]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize(
    ("convention", "units"), [("register", "metric"), ("international", "imperial"), ("ship-frame", "metric")]
)
def test_a_list_reads_back_the_same_in_another_convention(tmp_path, suffix, convention, units):
    path = tmp_path / f"list.{suffix}"
    write_weights(path, AWKWARD, replace(SHIP, convention=convention, unit_system=units), "Aft of FP in kg")
    found = read_weights(path, SHIP)
    assert list(map(astuple, found.weights)) == [approx(astuple(each), abs=1e-8) for each in AWKWARD]
    assert not found.warnings
    if suffix == "xlsx":
        assert {cell.data_type for cell in openpyxl.load_workbook(path).active["B"][3:]} == {"s"}
    else:
        assert ",'=1+1," in path.read_text("utf-8-sig")


def test_a_russian_list_with_moments_headings_and_totals():
    found = read(
        "Нагрузка масс;;;;;;\nАбсциссы от миделя, ординаты на правый борт\n"
        "№;Статья нагрузки;Масса, т;Плечи, м;;;Моменты, тм;\n;;;X;Y;Z;X;Z\n1;2;3;4;5;6;7;8\n"
        ";1. Корпус\n1;Обшивка;1 200,5;-2,5;0;4,125;-3001;4952\n2;Рубка;99,5;-30;1,5;12;-2985;1194\n"
        ";Итого по корпусу;1300;-4,60;0,11;4,73\n;2. Механизмы\n3;Двигатель №1;50000 кг;-35;ДП;2\n"
        ";Водоизмещение порожнем;1350;-5,73;0,11;4,63\n4;Топливо;100;10;2 ЛБ;1\n;Всего:;1450\n"
    )
    assert figures(found) == [(1200.5, 47.5, 0, 4.125), (99.5, 20, -1.5, 12), (50, 15, 0, 2), (100, 60, 2, 1)]
    assert [each.group for each in found.weights] == ["hull", "hull", "machinery", "fuel"]
    assert found.weights[2].name == "Двигатель №1"
    assert len(found.warnings) == 2 and "Водоизмещение порожнем”) is the sum" in found.warnings[0]
    assert found.warnings[1] == "Columns that are not used: G (“Моменты, тм X”), H (“Z”)."


def test_an_american_list_with_a_row_of_units():
    found = read(
        "VCG\tDescription\tQty\tUnit weight\tLCG aft of FP\tTCG (+ stbd)\tLong. moment\n"
        "ft\t\t\tlb\tft\tft\tft-lb\n10\tPump\t2\t1120\t100\t5\t224000\n5' 6\"\tWinch\t1\t2 LT\t50\t3 P\t1\n"
    )
    assert figures(found) == [(1.0160469, 65.52, -1.524, 3.048), (2.0320938, 80.76, 0.9144, 1.6764)]
    assert found.warnings == ("Columns that are not used: G (“Long. moment ft-lb”).",)


@pytest.mark.parametrize(
    ("along", "across", "centre"),
    [
        ("LCG (m from midships, +aft)", "TCG (m) (+ port, - stbd)", (40, 2)),
        ("LCG amidships (m) fwd + aft -", "TCG (m) stbd + port -", (60, -2)),
        ("LCG (m) fwd of A.P.", "TCG (m) port negative", (14, -2)),
        ("Longitudinal centre of gravity [m]", "y_m", (14, 2)),
        ("Xg, мм", "Yg, мм", (4.01, 0.002)),
    ],
)
def test_origins_and_sides_in_headings(along, across, centre):
    assert read(f"Item;Weight (kg);{along};{across};KG (m)\nA;500;10;2;3").weights[0].centre[:2] == approx(
        centre
    )


def test_what_a_list_leaves_open_is_the_ships_and_is_said():
    found = weights_from_text(
        "Arrival to port\nName,Mass,LCG,TCG,VCG\nA,5,10,2,3", replace(SHIP, convention="register")
    )
    assert figures(found) == [(5, 60, -2, 3)] and len(found.warnings) == 4


@pytest.mark.parametrize(
    ("rows", "mass", "warning"),
    [
        ("A,10,10,0,1\nB,30,20,0,1\nSub-total,40,17.5,0,1\nC,5,1,0,1\nTOTAL,45,,,", 45, ""),
        ("Total,40,,,\nA,10,10,0,1\nB,30,20,0,1", 40, ""),
        ("A,10,10,0,1\nB,30,20,0,1\nTotal,40.3,,,", 40, "states 40.3 t, but the rows that it covers add"),
        ("A,10,10,0,1\nB,30,20,0,1\nTotal,40,17.59,0,1", 40, "its centre is not"),
        ("Hull,40,17.5,0,1\nA,10,10,0,1\nB,30,20,0,1", 40, "is the sum"),
        ("A,10,10,0,1\nB,30,20,0,1\n,40,17.5,0,1", 40, "is the sum"),
        ("Port,10,10,2,1\nStarboard,10,10,-2,1\nMiddle,20,10,0,1", 40, "is counted as a weight"),
        ("Light ship,100,40,0,5\nDeadweight,300,50,0,4\nDisplacement,400,47.5,0,4.25", 400, ""),
        ("A,10,10,0,1\nB,30,20,0,1\nLight ship,450,17,0,1", 490, "is counted as a weight"),
        ("Sump pump,1,10,0,1\nSump pump,1,12,0,1", 2, "Sump pump (2)"),
    ],
)
def test_sums_are_checked_and_not_counted(rows, mass, warning):
    found = read(HEADINGS + rows)
    assert sum(each.mass for each in found.weights) == mass
    assert warning in " ".join(found.warnings) and bool(warning) == bool(found.warnings)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("A,1,2,3,4", "No row of headings"),
        (HEADINGS, "no weights"),
        (HEADINGS + "A,-1,2,0,4", "row 2, column B.*negative"),
        (HEADINGS + "A,,2,0,4", "row 2, column B.*needs its mass"),
        (HEADINGS + "A,1,2,0,", "row 2, column E.*needs its centre"),
        (HEADINGS + "A,1 m,2,0,4", "Correct its unit"),
        (HEADINGS + 'A,"1,250",2,0,4', "thousands or decimals"),
        ("Mass,LCG from transom,VCG\n1,2,3", "Measure from the AP"),
        ("Mass,LCG,VCG above deck\n1,2,3", "above the baseline"),
        ("Mass,LCG,X,VCG\n1,2,3,4", "Columns B and C"),
    ],
)
def test_bad_lists_are_explained(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_rows_refuse_a_negative_mass_and_a_repeated_name():
    assert weights_of(rows_of(AWKWARD)) == tuple(AWKWARD)
    with pytest.raises(InputError, match="rows 1 and 2 are both named “=1"):
        weights_of(rows_of(AWKWARD[:1] * 2))
    with pytest.raises(InputError, match="row 1: “A” has a negative mass"):
        weights_of(rows_of([Weight("A", -1, 0, 0, 0)]))


def test_accountants_signs_and_a_damaged_letter(tmp_path):
    text = "Наименование;Масса, т;X от миделя, м;Y на ЛБ, м;Z, м\nЯкорь\xa0и\tцепь;1;(2,5);1,5-;3"
    (tmp_path / "list.csv").write_bytes(b"Caf\xe9\n" + text.encode())
    found = read_weights(tmp_path / "list.csv", SHIP)
    assert (found.weights[0].name, figures(found)) == ("Якорь и цепь", [(1, 47.5, -1.5, 3)])


@pytest.mark.parametrize(("length", "unit", "tonnes"), [(7, "lb", 0.45359237), (100, "LT", 1016.0469088)])
def test_a_mass_without_a_unit_is_in_that_of_her_tables(length, unit, tonnes):
    ship = replace(ship_of(barge_mesh(length, length / 4, 1)), unit_system="imperial")
    found = weights_from_text("Name,Mass,LCG,VCG\nEngine,1000,5,1", ship)
    assert found.weights[0].mass == approx(tonnes)
    assert f"taken as {unit}." in " ".join(found.warnings)
