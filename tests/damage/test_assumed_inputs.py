"""No PASS rests on a low bulkhead, an estimate, a low permeability or a missing input of the index."""

from dataclasses import replace
from math import atan, degrees

import pytest
from pytest import approx

from freecad_shipstab.analyses.damage.index import index_of, index_sheet
from freecad_shipstab.analyses.damage.judged_limits import DamageControl, with_damage
from freecad_shipstab.analyses.damage.judged_tables import verdict_headline
from freecad_shipstab.analyses.rules.limiting_control import control_of
from freecad_shipstab.concept.variation_margin import Demand
from freecad_shipstab.damage.case import DamageCase, DamagedSpace
from freecad_shipstab.damage.floodable.length import floodable_lengths
from freecad_shipstab.damage.generating.cases import generated
from freecad_shipstab.damage.generating.credited import credited_limits
from freecad_shipstab.damage.generating.extents import DamageStandard
from freecad_shipstab.damage.index.attained import subdivision_index
from freecad_shipstab.damage.index.drafts import Drafts, Passengers, initials
from freecad_shipstab.damage.index.survival import Assumption, Flooder
from freecad_shipstab.damage.judging import judge
from freecad_shipstab.damage.limiting import DamageLimit, DamageLimits
from freecad_shipstab.damage.matrix import Trial, damage_matrix
from freecad_shipstab.damage.subdivision.bulkheads import Bulkhead, Deck, Subdivision
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.solids import union
from freecad_shipstab.messages import Status, blockers
from freecad_shipstab.report.sheet import Sheet
from freecad_shipstab.rules.catalogue import built_in
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.passages import Passage
from freecad_shipstab.statics.spaces.compartment import Compartment, with_spaces
from freecad_shipstab.statics.weights import Fill, Weight
from tests.damage.test_required_damage import HALF, codes, names_of, plus, ship_with, zones
from tests.hull.decked_hulls import block
from tests.rules.test_possible_decks import BIN_BARGE
from tests.ships import ship_of

BETWEEN = DamageStandard("register", "between")
KEYS = "ds", "dp", "dl"


def outcome(result):
    return result.status, codes(blockers(result.warnings))


@pytest.mark.parametrize(("tween_end", "is_credited"), [(100, False), (50.5, True)])
def test_a_low_bulkhead_that_is_set_to_end_a_zone_stops_damage_only_as_part_of_a_step(tween_end, is_credited):
    spaces = [replace(each, z=(0, 5)) for each in zones(0, 50, 100)]
    spaces += [Compartment((0, tween_end), z=(5, 10), name="T")]
    spaces += [Compartment((50.5, 100), z=(5, 10), name="U")] * is_credited
    ship = ship_with(spaces, Subdivision([Bulkhead("Low", 50, top="D", is_main=True)], decks=[Deck("D", 5)]))
    assert ("ABT" not in names_of(generated(ship, [BETWEEN]))) == is_credited
    assert (50 in credited_limits(ship)) == is_credited


def test_a_bulkhead_must_reach_each_reading_of_an_estimated_depth():
    """A short well amidships is 6 m deep, and the rest of the deck 9 m."""
    hull = union([block(0, 42, 10, 0, 9), block(42, 58, 10, 0, 6), block(58, 100, 10, 0, 9)])
    walls = Subdivision([Bulkhead("Low", 30, top="D"), Bulkhead("High", 70)], decks=[Deck("D", 6.5)])
    estimated, entered = (plus(ship_of(hull, design_draft=3, depth=depth), walls) for depth in (None, 6))
    assert estimated.particulars.depth == approx(6)
    assert (credited_limits(estimated), credited_limits(entered)) == ((0, 70, 100), (0, 30, 70, 100))
    assert "state.depth" in codes(floodable_lengths(estimated, 3, []).warnings)


def test_a_possible_lower_deck_blocks_the_floodable_length_and_a_variation():
    """The floor of the bin, at 2 m, may be the bulkhead deck."""
    ship = with_spaces(ship_of(BIN_BARGE), zones(0, 10, 20, 30, 40))
    assert outcome(floodable_lengths(ship, 1.0, [])) == (Status.NOT_JUDGED, ["deck-edge.dry-deck"])
    assert outcome(floodable_lengths(ship, 0.3, [], bulkhead_deck=2)) == (Status.PASS, [])
    guessed = replace(ship, particulars=replace(ship.particulars, design_draft=1.7))
    with pytest.raises(InputError, match="leaves out a surface at z = 2"):
        Demand.on(guessed, [built_in("imo-pontoon")], {})
    assert Demand.on(ship_of(BIN_BARGE, design_draft=1.7), [built_in("imo-pontoon")], {}).sets


@pytest.mark.parametrize("is_of_case", [False, True])
@pytest.mark.parametrize(
    ("key", "kind", "entered", "used"),
    [
        ("damage-marpol", "dry-cargo", 0.7, 0.95),
        ("damage-load-lines", "stores", 0.6, 0.95),
        ("damage-register", "machinery", 0.0, 0.85),
        ("damage-register", "dry-cargo", 0.7, 0.7),
        ("damage-marpol", "void", 0.0, 0.0),
        ("damage-marpol", "void", 0.3, 0.95),
    ],
)
def test_a_low_permeability_counts_only_where_the_set_allows_it(key, kind, entered, used, is_of_case):
    """The barge rests level at 5/(1 - μ/5) m."""
    space = Compartment((40, 60), name="A", kind=kind, permeability=1.0 if is_of_case else entered)
    case = DamageCase.of([DamagedSpace("A", permeability=entered if is_of_case else None)])
    inputs = {"initial_condition_verified": "yes"} if "lines" in key else {}
    found = judge(ship_with([space]), Loading(10250, 50, 0, 6), case, key, inputs, HALF)
    assert found.outcome.final.rest.draft == approx(5 / (1 - used / 5))
    assert ("permeability.raised" in codes(found.warnings)) == (used > entered)
    assert found.passed and ("only if the permeabilities" in verdict_headline(found)) == (used == entered)


@pytest.mark.parametrize(
    ("extent", "end", "is_joined"), [("marpol", 54, True), ("marpol", 60, False), ("register", 54, False)]
)
def test_a_short_side_tank_floods_with_the_zone_beyond_only_where_the_rule_says_so(extent, end, is_joined):
    """The damage is 100^⅔/3 = 7.18 m long."""
    spaces = [Compartment((0, 50), name="A"), Compartment((50, end), (-10, -7), name="T")]
    spaces += [Compartment((end, 100), (-10, -7), name="U"), Compartment((50, 100), (-7, 10), name="B")]
    cases = names_of(generated(ship_with(spaces), [DamageStandard(extent, "between")]))
    assert any({*"AT"} <= {*each} for each in cases) == is_joined


def floating_on_its_bottom(*items, top=6):
    """One space over a solid bottom of 2.5 m. Flooded at 3 m, the barge rests at 2.5 + 0.5/0.2 = 5 m."""
    spaces = [Compartment(z=(0, 2.5), permeability=0, name="Z"), Compartment(z=(2.5, top), permeability=0.8)]
    return ship_with(spaces, *items, size=(100, 20, top), draft=3)


STIFF = Drafts(kg=dict.fromkeys(KEYS, 1.0), light=2.8)


@pytest.mark.parametrize(("deck", "codes_"), [(4.0, ["index.high-bulkheads-assumed"]), (5.1, [])])
def test_the_index_does_not_pass_by_walls_above_the_bulkhead_deck(deck, codes_):
    """The ends stay dry, and the water between them stands at 3.9 m at dl and at 4.8 m at ds."""
    spaces = [Compartment(z=(0, 2.5), permeability=0, name="Z")]
    spaces += [replace(each, z=(2.5, 8), permeability=0.8) for each in zones(0, 1, 99, 100)]
    ship = ship_with(spaces, Subdivision(bulkhead_deck=deck), size=(100, 20, 8), draft=3)
    index = subdivision_index(ship, STIFF)
    assert outcome(index) == (Status.NOT_JUDGED if codes_ else Status.PASS, codes_)


def test_a_passenger_ship_needs_its_survival_craft_and_its_escapes():
    values = {f"vcg_{key}": 1 for key in KEYS} | {"dl": 2.8, "ship_type": "passenger"}
    values |= {"persons": 30, "passengers": 20}
    dry, awash = floating_on_its_bottom(top=8), floating_on_its_bottom(Subdivision(bulkhead_deck=4), top=8)
    assert outcome(index_of(dry, values)) == (Status.NOT_JUDGED, ["index.craft-moment-assumed"])
    values |= {"craft_moment": 0}
    assert outcome(index_of(awash, values)) == (Status.NOT_JUDGED, ["index.escapes-assumed"])
    assert index_of(dry, values).passed
    headline = index_sheet(index_of(awash, values | {"escapes_entered": True})).headline
    assert headline.startswith("PASS") and "only if the permeabilities" in headline


def test_a_duct_is_credited_only_within_ten_minutes():
    """Before equalising, s is K of the heel, which a wall-sided box gives in closed form."""
    wings = [
        Compartment((30, 70), y, permeability=1, name=name) for name, y in (("S", (-10, -7)), ("P", (7, 10)))
    ]
    ship = ship_with(wings, Passage("Duct", "S", "P", (50, 0, 0.1), "duct"), size=(100, 20, 14), draft=5)
    drafts = Drafts(kg=dict.fromkeys(KEYS, 5.0), light=4)
    first = next(initials(ship, drafts, (), Passengers(10, 10, 0), 20))
    unknown, quick, slow = (
        Flooder(ship, (first,), time, True).of_case(first, DamageCase.of(["S"])) for time in (None, 600, 601)
    )
    area, shift = 2000 - 120, 120 * 8.5 / 1880
    radius = (100 * 20**3 / 12 - 40 * 3**3 / 12 - 120 * 8.5**2 - area * shift**2) / 10000
    slope = 0.0
    for _ in range(50):
        slope = shift / (10000 / area / 2 + radius - 5 + radius * slope**2 / 2)
    expected = ((15 - degrees(atan(slope))) / 8) ** 0.5
    assert expected < 0.95 and slow.s == approx(expected, abs=1e-4)
    assert (unknown.s, quick.s, quick.without) == (1, 1, ())
    assert dict(unknown.without) == {Assumption.EQUALISING: approx(expected, abs=1e-4)}


def test_a_condition_within_the_limit_for_damage_fails_by_the_loss_of_its_liquid():
    """The breached tank loses 3000 t at y = -8.5 m, where less than 600 t of the sea come in."""
    tank = Compartment((30, 70), (-10, -7), name="S", contents="ballast", density=2.5)
    ship, case = ship_with([tank], draft=5), DamageCase.of(["S"])
    rest = Weight("Ship", 7250, 50, 3000 * 8.5 / 7250, 5)
    laden = Loading.of([rest], [Fill(tank.tank_in(ship), 1200)], "Laden")
    trial = Trial.of(ship, None, None, HALF)
    assert trial.cell(Loading(10250, 50, 0, laden.vcg), case).passed
    control = control_of(ship, [10250])
    limits = DamageLimits((DamageLimit(control.limits.rows[0], laden.vcg, None),), ("",), trial.sets)
    real = damage_matrix(ship, [laden], [case], stages=HALF)
    alone, judged = (
        with_damage(Sheet("", [], [], (), records=[{}]), control, DamageControl(limits, matrix))
        for matrix in (None, real)
    )
    assert "does not prove a condition" in alone.headline
    assert real.status is Status.FAIL and judged.good is False
