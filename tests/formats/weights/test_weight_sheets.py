"""A weight list among the other things that people keep on its sheet."""

import csv
import io
import re
from dataclasses import replace
from itertools import product, zip_longest

import openpyxl
import pytest
from pytest import approx

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.weights.reading import read_weights, weights_from_text
from tests.ships import barge_mesh, ship_of

SHIP = replace(ship_of(barge_mesh()), convention="international")
HEADINGS = "Item,Mass (t),LCG from AP (m),VCG (m)\n"
HULL, MACHINERY = "Shell,30,40,3\nDeck,10,60,7\n", "Engine,4,10,2\nPump,2,16,1\nWinch,2,40,5\n"
LIST = HEADINGS + HULL + MACHINERY
WEIGHTS = [
    ("Shell", 30, 40, 3),
    ("Deck", 10, 60, 7),
    ("Engine", 4, 10, 2),
    ("Pump", 2, 16, 1),
    ("Winch", 2, 40, 5),
]
# The hull is 40 t at 45 and 4 m, the machinery 8 t at 19 and 2.5 m, and the whole 48 t at 40.667 and 3.75 m.
GROUPS = "Hull,40,45,4\nMachinery,8,19,2.5\n"
IN_FEET = "Item,Mass (LT),LCG from AP (ft),VCG (ft)\n" + "".join(
    f"{name},{mass / 1.016047:.2f},{lcg / 0.3048:.1f},{vcg / 0.3048:.1f}\n"
    for name, mass, lcg, vcg in WEIGHTS
)
PARTICULARS = "Length,100,m\nBeam,20,m\nFrame spacing,600,mm\n"
TANKS = "Tank,Capacity (m3),LCG (m),VCG (m)\nFuel 1,12,30,1\nFuel 2,14,50,1\n"


def beside(*texts, gap=1):
    tables = [list(csv.reader(io.StringIO(text))) for text in texts]
    widths = [max(map(len, table)) + gap for table in tables]
    rows = (
        [cell for part, width in zip(parts, widths, strict=True) for cell in (part + [""] * width)[:width]]
        for parts in zip_longest(*tables, fillvalue=[])
    )
    return "".join(",".join(row) + "\n" for row in rows)


def read(text):
    found = weights_from_text(text, SHIP)
    said = " ".join(each for each in found.warnings if "TCG" not in each)
    return [(each.name, each.mass, each.lcg, each.vcg) for each in found.weights], said


def test_summary_lines_under_a_list_with_moments():
    weights, said = read(
        "No.,Item,Quantity,Unit weight (t),Total weight (t),LCG (m),Moment,VCG (m),Moment\n"
        "1,Engine,2,2,4,10,40,2,8\n2,Pump,4,0.5,2,16,32,1,2\n3,Winch,1,2,2,40,80,5,10\n,,,,8,,152,,20\n"
        ",,,,,,,,\n,,,Group weight,,,,8,t\n,,,Group LCG,,,,19,m\n,,,Group VCG,,,,2.5,m\n"
    )
    assert weights == WEIGHTS[2:]
    assert "D7:I9 (“Group weight”)" in said and "Row 5 is the sum" in said


SHEETS = {
    "title": ("Weight estimate\nYard no. 12\n\n" + LIST, ""),
    "long preamble": ("A line of the specification\n" * 70 + LIST, ""),
    "particulars above": (PARTICULARS + "\n" + LIST, "A1:C3 (“Length”)"),
    "particulars right above": (PARTICULARS + LIST, "A1:C3"),
    "particulars in a row": ("Mass,48,LCG,40.67,VCG,3.75\n" + LIST, "A1:F1"),
    "target above": ("Displacement (t),LCG (m),VCG (m)\n120,48,4\n\n" + LIST, "A1:C2, of 120 t"),
    "particulars below": (LIST + "\n" + PARTICULARS, "A8:C10"),
    "particulars right below": (LIST + "Length,100,m\nBeam,20,m\n", "A7:C8"),
    "summary right below": (LIST + "Total weight,48,t\nLCG,40.67,m\nVCG,3.75\nTotal moment,1952\n", "A8:C10"),
    "centre under the total": (LIST + "Total,48,,\n,,40.67,3.75\n", "C8:D8"),
    "signatures": (LIST + "\nPrepared by,A. N. Other\nDate,2024-05-01\nRevision,3\n", "10 (“Revision”)"),
    "margin without a centre": (LIST + "Total,48,,\nMargin,2.4,,\n", "not counted: 8 (“Margin”)"),
    "wrong bare total": (LIST + ",48.4,,\n", "states 48.4 t"),
    "tanks below": (LIST + "\n" + TANKS, "A8:D10 (“Tank”)"),
    "tanks right below": (LIST + TANKS, "A7:D9"),
    "tanks above": (TANKS + "\n" + LIST, "A1:D3"),
    "shares below": (LIST + "\nGroup,Mass,%\nHull,40,83\nMachinery,8,17\n", "A8:C10"),
    "masses below": (LIST + "\nGroup,Mass\nHull,40\nMachinery,8\n", "A8:B10"),
    "particulars to the right": (beside(LIST, PARTICULARS), "F1:H3"),
    "particulars touching": (beside(LIST, PARTICULARS, gap=0), "E1:G3"),
    "particulars to the left": (beside(PARTICULARS, LIST), "A1:C3"),
    "particulars lower down": (beside(LIST, "\n\n\n\n" + PARTICULARS), "F5:H7"),
    "tanks to the right": (beside(LIST, TANKS), "F1:I3"),
    "tanks to the left": (beside(TANKS, LIST), "A1:D3"),
    "free surfaces to the right": (beside(LIST, "Tank,FSM\nFuel 1,12\n"), "F1:G2"),
    "ordinates to the right": (beside(LIST, "Station,y\n0,1\n1,2\n"), "F1:G3"),
    "copy below": (LIST + "\n" + LIST, "A8:D13 has the same mass and centre as A1:D6"),
    "copy right below": (LIST + LIST, "A7:D12 has the same"),
    "copy in feet below": (LIST + "\nIn imperial units\n" + IN_FEET, "A9:D14 has the same"),
    "copy beside": (beside(LIST, IN_FEET), "F1:I6 has the same"),
    "copy touching": (beside(LIST, IN_FEET, gap=0), "E1:H6 has the same"),
    "copy beside and lower": (beside(LIST, "\n\n" + IN_FEET), "F3:I8 has the same"),
    "other revision": (LIST + "\n" + LIST.replace("30,40", "33,40"), "A8:D13, of 51 t, seems to give other"),
    "excerpt above": (HEADINGS + HULL + "\n" + LIST, "A1:D3, of 40 t"),
    "summary table below": (LIST + "\n" + HEADINGS + GROUPS, "A8:D10 has the same"),
    "summary table above": (HEADINGS + GROUPS + "Total,48,40.67,3.75\n\n" + LIST, "A1:D4 has the same"),
    "summary table beside": (beside(LIST, HEADINGS + GROUPS), "F1:I3 has the same"),
    "page break": (HEADINGS + HULL + HEADINGS + MACHINERY + "Total,48,40.67,3.75\n", "A1:D3, A4:D8"),
    "parts side by side": (beside(HEADINGS + HULL, HEADINGS + MACHINERY), "A1:D3, F1:I4"),
    "part with other columns": (
        HEADINGS + HULL + "\nVCG (mm),LCG from AP (mm),Name,Mass (kg)\n"
        "2000,10000,Engine,4000\n1000,16000,Pump,2000\n5000,40000,Winch,2000\n",
        "parts of one list",
    ),
    "summary of parts": (
        f"{HEADINGS}{HULL}\n{HEADINGS}{MACHINERY}\n{HEADINGS}Steelwork,40,45,4\nPlant,8,19,2.5\n",
        "A10:D12 has the same mass and centre as A1:D3, A5:D8",
    ),
    "subtotals": (f"{HEADINGS}Hull\n{HULL}Subtotal,40,45,4\n\nMachinery\n{MACHINERY}Subtotal,8,19,2.5\n", ""),
    "sums in the titles": (f"{HEADINGS}Hull,40,45,4\n{HULL}Machinery,8,19,2.5\n{MACHINERY}", "is the sum"),
    "summary after each group": (
        f"{HEADINGS}{HULL}Group weight,40\nGroup LCG,45\n\n{MACHINERY}Group weight,8\nGroup LCG,19\n",
        "A4:B5 (“Group weight”); A10:B11",
    ),
    "groups summed at the end": (
        f"{HEADINGS}Hull\n{HULL}Machinery\n{MACHINERY}\n{GROUPS}Total,48,40.67,3.75\n",
        "Row 11 (“Machinery”) is the sum of the group",
    ),
    "own groups summed at the end": (
        f"{HEADINGS}Block A\n{HULL}Block B\n{MACHINERY}\nSummary\nBlock A,40,45,4\nBlock B,8,19,2.5\n",
        "(“Block B”) is the sum of the group",
    ),
    "carried forward": (
        f"{HEADINGS}{HULL}Carried forward,40,45,4\n\n{HEADINGS}Brought forward,40,45,4\n{MACHINERY}",
        "parts of one list",
    ),
    "weights of groups": (
        f"{HEADINGS}{HULL}Hull weight,40,45,4\n{MACHINERY}Weight of machinery,8,19,2.5\n",
        "(“Weight of machinery”) is the sum",
    ),
    "summary with its centre": (LIST + "\nGroup weight,48,40.67,3.75\n", "(“Group weight”) is the sum"),
    "summary in one row": (LIST + "\nTotal weight,48,LCG,40.67,VCG,3.75\n", "A8:F8"),
    "weight still to come": (LIST + "\nAnchor,TBD,TBD,TBD\n", "A8:D8 (“Anchor”)"),
    "outline": (
        f"No.,{HEADINGS}1,Steelwork,40,45,4\n1.1,Shell,30,40,3\n1.2,Deck,10,60,7\n2,Plant,8,19,2.5\n"
        "2.1,Drive,6,12,1.67\n2.1.1,Engine,4,10,2\n2.1.2,Pump,2,16,1\n2.2,Gear,2,40,5\n2.2.1,Winch,2,40,5\n",
        "(“Steelwork”), Row 5 (“Plant”), Row 6 (“Drive”), Row 9 (“Gear”).",
    ),
    "other condition": (LIST + "\n" + HEADINGS + "Shell,30,40,3\nFuel,2,9,1\nCrew,1,5,8\n", "of 33 t"),
    "title with a remark": (f"{HEADINGS}Hull,,see the steel plan\n{HULL}Machinery\n{MACHINERY}", ""),
}  # fmt: skip


@pytest.mark.parametrize(("text", "note"), SHEETS.values(), ids=SHEETS)
def test_the_list_is_found_and_the_rest_is_named(text, note):
    weights, said = read(text)
    assert weights == [approx(each) for each in WEIGHTS]
    assert note in said and bool(note) == bool(said)
    assert "states" not in said.replace(note, "")


def test_any_surroundings_together():
    above, below = (
        ("", "Estimate\n" + PARTICULARS),
        ("", "\n" + TANKS, "Total,48\n\nLCG,40.67\n", "\n" + IN_FEET),
    )
    for top, bottom, left, right in product(above, below, ("", PARTICULARS), ("", TANKS, IN_FEET)):
        text = top + beside(*filter(None, (left, LIST + bottom, right)))
        assert read(text)[0] == [approx(each) for each in WEIGHTS], text


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        (f"Steelwork,40,45,4\n{HULL}{MACHINERY}", "(“Steelwork”) is the sum"),
        (2 * (HULL + MACHINERY), "Shell (2)"),
    ],
)
def test_what_may_not_belong_in_the_sum_is_named(rows, warning):
    assert warning in read(HEADINGS + rows)[1]


def test_particulars_declare_no_unit():
    weights, said = read("Frame spacing,600,mm\nItem,Mass (t),LCG from AP,VCG\nShell,30,40,3\n")
    assert weights == WEIGHTS[:1] and "taken as m" in said


def test_the_titles_of_parts_are_their_groups():
    text = f"1. Hull\n{HEADINGS}{HULL}\n2. Machinery\n{HEADINGS}Engine,4,10,2\n{HEADINGS}Pump,2,16,1\n"
    groups = [each.group for each in weights_from_text(text, SHIP).weights]
    assert groups == ["hull", "hull", "machinery", "machinery"]


def test_blocks_whose_items_have_the_same_names_are_both_counted():
    weights, _ = read(f"{HEADINGS}{HULL}\n{HEADINGS}Shell,30,70,3\nDeck,10,80,7\n")
    assert [each[1:3] for each in weights] == [(30, 40), (10, 60), (30, 70), (10, 80)]


MERGED = [
    "Item,Mass,Centre of gravity from AP (m),,Remarks\n,(t),LCG,VCG,\nPump,6,16,1,new",
    "Item,Weight (t),,Qty,LCG from AP (m),VCG (m)\n,Unit,Total,,,\nPump,2,6,3,16,1",
    "Item,Mass (t),Longitudinal from AP,,Vertical,,\n"
    ",,Arm (m),Moment,Arm (m),Moment,Source\nPump,6,16,96,1,6,maker",
    ",,Lever from AP (mm),,Moment (t m),\nItem,Mass (t),LCG,VCG,LCG,VCG\nPump,6,16000,1000,96,6",
    "Item,Mass,Centre (m),\n,t,Long. from AP,Vert.\nPump,6,16,1",
    "Item,Mass,,LCG from AP,,VCG,\n,t,LT,m,ft,m,ft\nPump,6,5.91,16,52.5,1,3.3",
    "Item,Mass,,LCG from AP (m),VCG (m)\n,t,%,,\nPump,6,100,16,1",
    "Item,,Mass (t),,LCG from AP (m),VCG (m),,Remarks\nPump,,6,,16,1,,new",
    "Item,Mass (t),LCG from AP (m),VCG (m),Longitudinal extent (m),\n,,,,Aft,Fwd\nPump,6,16,1,15,17",
]


@pytest.mark.parametrize("text", MERGED)
def test_merged_and_parted_headings(text):
    weights, said = read(text)
    assert weights == [approx(("Pump", 6, 16, 1))]
    assert re.fullmatch(r"(Columns that are not used: [^.]*\.)?", said)


def test_the_mass_of_a_piece_is_not_taken_for_that_of_the_row_in_other_units():
    with pytest.raises(InputError, match="Columns B and C"):
        read("Item,Mass (kg),Mass (t),LCG,VCG\nPump,2000,6,16,1\n")


def test_a_workbook_with_merged_cells(tmp_path):
    book = openpyxl.Workbook()
    rows = [
        ["Estimate"],
        ["Length", 100],
        [],
        ["Item", "Mass (t)", "Centre from AP (m)"],
        [None, None, "LCG", "VCG"],
    ]
    for row in [*rows, *WEIGHTS, ["Total", 48], [], [None, "LCG", None, 40.67]]:
        book.active.append([None, *row])
    for cells in ("B1:E1", "B4:B5", "C4:C5", "D4:E4"):
        book.active.merge_cells(cells)
    book.save(tmp_path / "list.xlsx")
    found = read_weights(tmp_path / "list.xlsx", SHIP)
    assert [(each.name, each.mass, each.lcg, each.vcg) for each in found.weights] == WEIGHTS
    assert found.warnings[0].code == "inferred.left-out" and "C13:E13" in found.warnings[0]


@pytest.mark.parametrize(
    "row", ["Anchor,1.2,,", "Anchor,,90,8", "Anchor,TBD,TBD,TBD", "Anchor,1.2,90,", "Beam,1,9,"]
)
@pytest.mark.parametrize("rest", ["", MACHINERY])
def test_an_unfinished_weight_is_refused_and_ends_no_list(row, rest):
    with pytest.raises(InputError, match="row 4"):
        read(f"{HEADINGS}{HULL}{row}\n{rest}")


@pytest.mark.parametrize("mark", ",;\t")
def test_a_list_that_is_cut_anywhere_in_its_last_row_is_refused(mark):
    rows = [
        "Item,Mass (t),LCG (m),VCG (m),TCG (m)",
        *(f"Part {n},1.50,2{n}.00,3.25,-1.7{n}" for n in range(5)),
    ]
    text = "\n".join(rows).replace(",", mark)
    for length in range(text.rindex("\n") + 2, len(text)):
        with pytest.raises(InputError, match="row 6"):
            read(text[:length])
    assert len(read(text)[0]) == 5


def test_a_whole_list_needs_no_last_line_break():
    assert len(read(HEADINGS + "A,1,2,4.5\nB,1,3,2.1\nC,1,5,3.1\nD,1,6,8")[0]) == 4
