"""A list's own totals, moments and words as checks on how it is read. Each list is right, or refused."""

from dataclasses import replace

import pytest
from pytest import approx

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.weights.reading import weights_from_text
from freecad_shipstab.statics.loading import Loading
from tests.ships import barge_mesh, ship_of

SHIP = replace(
    ship_of(barge_mesh(), aft_perpendicular=0, forward_perpendicular=100), convention="international"
)
HEADINGS = "Item,Weight (t),LCG from AP (m),VCG (m)"
ROWS = "Shell,30,40,3\nDeck,10,60,7\n"  # 40 t at 45 and 4 m
LIST, LIGHT = f"{HEADINGS}\n{ROWS}", f"{HEADINGS}\nLightship,40,45,4\n"
PIECES = "Item,Qty,Weight (t),LCG from AP (m),VCG (m)\nShell,1,30,40,3\nHatch,5,2,60,7\n"
LESS_A_CRANE = (35, 1550 / 35, 110 / 35)  # of 5 t at 50 and 10 m


def beside(heading, *cells, text=LIST):
    return "".join(
        f"{line},{cell}\n" for line, cell in zip(text.splitlines(), (heading, *cells), strict=True)
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"{LIGHT}Items to be removed\nCrane,5,50,10\n", LESS_A_CRANE),
        (f"{LIGHT}Weights off\nCrane,5,50,10\nTotal removed,5,50,10\nTotal,35\n", LESS_A_CRANE),
        (f"{LIGHT}\nDeductions\n{HEADINGS}\nCrane,5,50,10\n", LESS_A_CRANE),
        (f"{LIGHT}Снимаемые грузы\nКран,5,50,10\n", LESS_A_CRANE),
        (f"{LIGHT}Less: crane,5,50,10\n", LESS_A_CRANE),
        (f"{LIGHT}Crane (removed),5,50,10\n", LESS_A_CRANE),
        (beside("Remarks", "as built", "to be removed", text=f"{LIGHT}Crane,5,50,10\n"), LESS_A_CRANE),
        (f"{LIGHT}To be removed\nCrane,5,50,10\nTo be added\nCrane,5,50,10\n", (40, 45, 4)),
        (f"{LIST}Crane,5,50,10\nTo be removed\nCrane,5,50,10\n", (40, 45, 4)),
        (f"{LIST}To be removed\nDeck,5,60,7\n", (35, 1500 / 35, 125 / 35)),
        (f"{HEADINGS}\nRemovable ballast\n{ROWS}", (40, 45, 4)),
        (f"{HEADINGS}\nTotal lightship,30,40,3\nFuel,10,60,7\n", (40, 45, 4)),
        (f"{HEADINGS}\nTotal lightship,30,40,3\nTotal deadweight,10,60,7\n", (40, 45, 4)),
        (f"{HEADINGS}\nTotal hull,30,40,3\nTotal outfit,10,60,7\nTotal lightship,40,45,4\n", (40, 45, 4)),
        (f"{HEADINGS}\nShell,30,40,3\nTotal station,10,60,7\nTotal,40\n", (40, 45, 4)),
        (
            f"{HEADINGS}\nHull\nShell,30,40,3\nOutfit\nCabin,10,60,7\nTotal hull,30\nTotal outfit,10\n",
            (40, 45, 4),
        ),
        (beside("Running total weight (t)", 30, 40), (40, 45, 4)),
        (beside("Weight (kg/m2)", 80, 60), (40, 45, 4)),
        (LIST.replace("from AP (m)", "(m) positive to the bow"), (40, 45, 4)),
        (LIST.replace("from AP (m)", "(m) fwd/aft of AP"), (40, 45, 4)),
        (f"{LIGHT}Design cargo,40,45,6\n", (80, 45, 5)),
        (beside("% full", 100, 50), (40, 45, 4)),
        (beside("Stowage factor", 1.2, 1.5), (40, 45, 4)),
        (beside("FSM (t m)", 0, 8) + "Total,40,45,4.2,8\n", (40, 45, 4)),
        (LIST.replace("(t)", "(N)"), (40 / 9806.65, 45, 4)),
        (PIECES.replace("Weight", "Unit weight").replace(",5,2,", ",50%,20,"), (40, 45, 4)),
        (f"{HEADINGS}\nHull\nShell,30,40,3\nHull group,30,40,3\nOutfit\nCabin,10,60,7\n", (40, 45, 4)),
        (f"{LIST}Displacement,120\n", (40, 45, 4)),
        (PIECES + "Total,,40,45,4\n", (40, 45, 4)),
        (PIECES + "Total,,32\n", (32, 41.25, 3.25)),
        (beside("Moment", 90, 70, 40, text=PIECES + "Mast,1,10,45,4\n"), (50, 45, 4)),
        (
            "Item,Weight,LCG from AP (m),VCG (m)\nWeights in kg\nShell,30000,40,3\nDeck,10000,60,7\n",
            (40, 45, 4),
        ),
        (f"Moments in t m; density in t/m3; height (KG) above base\n{LIST}", (40, 45, 4)),
        (beside("Remarks", "paint not included", "500 kg of it is wood"), (40, 45, 4)),
        (beside("Remarks", "", "included in the contract") + "Total,40\n", (40, 45, 4)),
    ],
)
def test_it_is_read_as_it_is_meant(text, expected):
    total = Loading.of(weights_from_text(text, SHIP).weights)
    assert (total.displacement, total.lcg, total.vcg) == approx(expected)


SIDED = "Item,Weight (t),LCG from midships (m),VCG (m),{}\nShell,30,10,3,{}\nDeck,10,10,7,{}\nMast,2,5,9,{}\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{LIST}Items to be removed\nCrane,5,50,10\n", "Row 5 .“Crane”. is taken off.*Taken off"),
        (f"{LIGHT}Cargo,100,50,5\nRemove\nCrane,5,50,10\n", "which weight holds it"),
        (f"{LIGHT}Old machinery removed in 2019\nPump,5,50,10\n", "row 3.*write “To be removed”"),
        (f"{LIGHT}To be removed\nMachinery\nPump,5,50,10\n", "row 4.*Add/Remove"),
        (f"{LIST}Total station mount,3,50,20\n", "states 3 t.*rename it"),
        (f"{LIST}Total incl. margin,42\n", "states 42 t.*add up to 40 t"),
        (f"{LIST}Total hull,44,45,4\nTotal,40\n", "states 44 t"),
        (f"{LIST}Total,40,45,4.2\n", "its centre is not"),
        (f"{LIST}Light ship,44,45,4\n", "named as a sum.*come to 40 t"),
        (PIECES, "Column C.*“Unit weight”.*“Total weight”"),
        (PIECES.replace("Qty", "No.") + "Mast,1,2,50,9\n", "Column C.*“Unit weight”"),
        (PIECES.replace("Qty", "Persons"), "Column C.*“Unit weight”"),
        (LIST.replace("(t)", "(t/m)"), "Column B.*headed Qty"),
        (LIST.replace("(t)", "per side (t)"), "Column B.*headed Qty"),
        (LIST.replace("(t)", "('000 kg)"), "Column B.*without a factor"),
        (LIST.replace("AP (m)", "AP (% LBP)"), "Column C.*without a factor"),
        (LIST.replace("VCG (m)", "VCG/D"), "Column D.*without a factor"),
        (LIST.replace("VCG (m)", "VCG (m) DWL"), "Column D.*above the baseline"),
        (LIST.replace("from AP (m)", "(station)"), "Column C.*Measure from the AP"),
        (LIST.replace("from AP (m)", "aft (m) from midships"), "Column C.*positive aft"),
        (f"{HEADINGS}\nShell,30,40,-2\n", "Column D.*under the keel"),
        (f"Weights are for half the ship\n{LIST}", "row 1.*all the pieces"),
        (f"{LIST}\nAdd 5 % margin to all weights\n", "row 5.*a row of its own"),
        (f"{LIST}KG margin,0,,0.2\n", "row 4.*margin on the VCG"),
        (beside("Factor", 1, 1.25), "Column E.*not applied"),
        (beside("Fill %", 100, 50).replace("Weight", "Full weight"), "Column E.*not applied"),
        (beside("Fluids (t)", 0, 2).replace("Weight", "Dry weight"), "Column E.*not applied"),
        (f"{LIST}Total,40,45,4\nLightship with margin,42,45,4.2\n", "Row 5.*named as a sum"),
        (f"{LIST}Previous estimate,39,45,4.1\n", "Row 4.*named as a sum"),
        (f"{LIGHT}Departure\nFuel,10,60,7\nArrival\nFuel,1,60,7\n", "row 5.*Another loading condition"),
        (f"{HEADINGS}\nWeights in kg below\n{ROWS}", "row 2.*another unit"),
        (f"{LIST}Electronics (kg)\nRadar,40,50,12\n", "row 4.*another unit"),
        (f"{LIST}Radar (kg),40,50,12\n", "row 4.*another unit"),
        (f"{LIST}\nAll weights in lb\n", "row 5.*another unit"),
        (f"{LIST}VCG in ft from here on\nRadar,1,50,40\n", "row 4.*another unit"),
        (f"{LIST}Items not included\nBoat,4,50,12\n", "row 4.*Delete the rows under it"),
        (f"{LIST}of which hatches,4,50,7\n", "row 4.*Delete the row"),
        (beside("Remarks", "", "included in Shell"), "row 3, column E.*Delete the row"),
        (beside("Status", "weighed", "superseded"), "row 3, column E.*Delete the row"),
        (beside("Remarks", "", "per side"), "row 3, column E.*all the pieces"),
        (beside("Margin %", 5, 10), "Column E.*“Total weight”"),
        (f"{LIST}\nMargin 5 %,2\n", "row 5.*margin needs its centre"),
        (SIDED.format("Moment", 300, -100, 10), "row 3, column E.*not the row's mass times its lever"),
        (SIDED.format("Moment", 90, 140, 18), "row 3, column E.*not the row's mass times its lever"),
        (SIDED.format("Moment aft,Moment fwd", "300,", ",100", ",10"), "Column F.*Fwd/Aft"),
        ("Item,Weight,LCG from AP (m),VCG (m)\nShell,600000,40,3\n", "taken as t.*sink the hull"),
        ("Item,Weight (t),LCG (m),VCG (m)\nShell,30,-4,3\n", "taken from the AP.*beyond the hull's ends"),
    ],
)
def test_what_the_sheet_contradicts_or_leaves_open_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        weights_from_text(text, SHIP)


@pytest.mark.parametrize(
    "wording",
    ["positive towards the stern", "increasing aft", "- forward", "fwd of midships negative", "+ в корму"],
)
def test_directions_are_read_as_for_offsets(wording):
    text = f"Item;Weight (t);LCG from midships (m), {wording};VCG (m)\nShell;30;10;3\n"
    assert weights_from_text(text, SHIP).weights[0].lcg == 40


def test_the_name_of_an_end_is_no_direction():
    [weight] = weights_from_text(
        f"{HEADINGS},x aft from AP,x fwd from AP\nShell,30,40,3,10,70\n", SHIP
    ).weights
    assert (weight.aft, weight.forward) == (10, 70)


def test_a_title_with_a_remark_is_no_part_of_the_headings():
    found = weights_from_text(f"{HEADINGS},Remarks\nHull,,,,checked\n{ROWS}", SHIP)
    assert [each.group for each in found.weights] == ["hull", "hull"]
