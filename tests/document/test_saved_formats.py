"""Documents of every format, as each version of FreeCAD saved them, must open for good.

Nothing here may be adapted to a change of the product: add a migration instead. `every_object.py` and
`every_source.py` describe the ships.
"""

import math
import re
import shutil
import zipfile

import FreeCAD
import pytest
from pytest import approx

from freecad_shipstab.document.base import fault_of, is_ours
from freecad_shipstab.document.format_version import FORMAT_VERSION
from freecad_shipstab.document.project import PROXIES
from freecad_shipstab.document.result import run_slow, sheet_in
from freecad_shipstab.document.ship import ship_in
from freecad_shipstab.document.slow import is_out_of_date
from freecad_shipstab.opening.ships import open_project
from freecad_shipstab.report.sheet import Sheet
from freecad_shipstab.version import __version__
from tests.document.save_fixture import SAVED
from tests.document.saved_properties import open_value, saved_properties
from tests.document.test_every_object import numbers_in
from tests.document.test_objects import figure
from tests.long_runs import IS_LONG_RUN, long_run
from tests.ships import wall_sided_gz

SAVED_BY = {1: "0.1.0", 2: "0.2.0"}
FILES = {
    (number, version): SAVED / f"format_{number}_freecad_{version}.FCStd"
    for number in SAVED_BY
    for version in ("0.20", "1.0", "1.1")
    if (number, version) != (1, "1.1")  # that release did not run on it
}
# Results of format 1 that were wrong: two passed cases without the stages of flooding that the rules ask for,
# one credited a bulkhead with an open door in it, and the index left out the bottom damage of SOLAS II-1/9.
CORRECTED = {1: {"Damage", "DamageMatrix", "FloodableLength", "Index"}, 2: set()}
THIS_VERSION = "{}.{}".format(*FreeCAD.Version())
OTHER_VERSION = "1.0" if FreeCAD.Version()[0] == "0" else "0.20"  # whose files a short run recomputes

TAGS = """Booklet Brief Compartment DamageBooklet DamageCase DamageStandard DeckEdge DraftMarks HullForm
LoadLines LoadingCondition Loft Openings Passages Result RuleSet Rules ShapeWeight Ship Slices StrengthLimits
Subdivision WeightList Windage WindageShape"""
BRIEFS = "dimensions boat first-depth"
QUICK = """lines offsets-table hydrostatics kn curves-of-form deadweight-scale stability-diagrams hand-check
tank-tables capacity-plan flooding-angles load-line-table draft-survey inclining condition comparison
equilibrium gz windage grain-moments check dynamic strength weight-change water-density roll-period ballast
ballast-factors turning cargo-shift loll grounding grounding-drafts watertight-plan floodable-length damage
flooding resistance planing-passport planing-design"""
SLOW = """max-kg damage-matrix index righting-advice wave squall simulate roll-decay roll-polar capsize-share
pontoon variation"""
# A new object lacks these until it is computed or filled in.
ADDED_LATER = r"Known(Tanks|Marks)|\w+Link\d+|ShipStab(Notes|Warnings|Sides|VolumeError|AxesKnown)"

BM = 20**2 / (12 * 5)
KM = 2.5 + BM
GM = KM - 7
# By the result's name, a column's label and a row. With the hold open, 80 of her 100 m carry her.
CLOSED_FORMS = {
    ("Hydrostatics", "Displacement", 0): 1.025 * 100 * 20 * 5,
    ("Hydrostatics", "BML", 0): 100**2 / (12 * 5),
    ("CurvesOfForm", "BMt", 0): 20**2 / (12 * 4),
    ("DeadweightScale", "TPC, 1.025 t/m³", 0): 1.025 * 100 * 20 / 100,
    ("HandCheck", "KB", 0): 2.5,
    ("Kn", "20°", 0): wall_sided_gz(20, KM, BM),
    ("StabilityDiagrams", "20°", 1): wall_sided_gz(20, KM, BM),
    ("TankTables", "FSM", 0): 1.025 * 10 * 20**3 / 12,
    ("CapacityPlan", "Mass", 0): 1.025 * 10 * 20 * 10,
    ("FloodingAngles", "Deck edge", 0): math.degrees(math.atan(5 / 10)),
    ("LoadLineTable", "Fresh water allowance", 0): 5 * 0.025,
    ("DraftSurvey", "Displacement", 0): 10250,
    ("Inclining", "GM, from the fitted line", 0): 41 * 10 / (10250 * 0.02),
    ("Condition", "Volume", 0): 10 * 20 * 5,
    ("Comparison", "GM, corrected", 0): GM,
    ("Equilibrium", "Draft amidships", 0): 5,
    ("Gz", "GZ", 0): wall_sided_gz(20, GM, BM),
    ("Check", "GM upright", 0): GM,
    ("Windage001", "Windage area", 0): 100 * 5 + 10 * 5 + 4 * 5,
    ("Strength", "Value", 0): 9.80665 * (800 + 1025 - 1025),  # the shear force 10 m from the stern
    ("WeightChange", "GM upright", 1): 3 + 20**2 / (12 * 6) - 7,
    ("WaterDensity", "Draft amidships", 1): 5 * 1.025,
    ("CargoShift", "Arm upright", 0): 100 * 5 / 10250,
    ("GroundingDrafts", "Reaction", 0): 1.025 * 100 * 20 * (5 - 4.9),
    ("Damage", "GM upright", 0): 6.25 / 2 + 80 * 20**3 / 12 / 10000 - 7,
    ("Flooding", "Sea water", 0): 1.025 * 20 * 20 * 6.25,
    ("RightingAdvice", "Draft at the AP", 0): 5 * 100 / 80,
    ("MaxKg", "KMt", 0): KM,
    ("Index", "Required", 0): 1 - 128 / (100 + 152),
    ("Wave", "Calm water", 0): wall_sided_gz(20, GM, BM),
    ("Squall", "GM at rest", 0): GM,
    ("Variation", "GM", 0): GM,
    ("From a mesh: hydrostatics", "Volume", 0): 40 * 8 * 2,
    ("From a file: hydrostatics", "Volume", 0): 40 * 8 * 2,
    ("From a table: hydrostatics", "Volume", 0): 40 * 8 * 2,
    ("From curves: hydrostatics", "Volume", 0): 40 * 8 * 2,
    ("From a form: hydrostatics", "Volume", 0): 60 * 10 * 2,
    ("With parts: hydrostatics", "Volume, moulded", 0): 40 * 8 * 2 + 10 * 1 * 1 - 4 * 2 * 2,
    ("With parts: hydrostatics", "Waterplane area", 0): 40.02 * 8.02 - 4 * 2,
}


@pytest.fixture(scope="module", params=FILES, ids=lambda key: "format-{}-{}".format(*key))
def key(request):
    return request.param


@pytest.fixture(scope="module")
def version(key):
    return key[1]


@pytest.fixture(scope="module")
def opened(key, tmp_path_factory):
    """The tests that recompute it come last."""
    document = FreeCAD.openDocument(str(shutil.copy(FILES[key], tmp_path_factory.mktemp("saved"))))
    yield document
    FreeCAD.closeDocument(document.Name)


@pytest.fixture(scope="module")
def saved(key):
    return saved_properties(FILES[key])


@pytest.fixture(scope="module")
def as_opened(opened):
    """The figures of each result, and the properties of each object."""
    return figures_in(opened), {obj.Name: set(obj.PropertiesList) for obj in ours(opened)}


@pytest.fixture(scope="module")
def recomputed(version, opened, as_opened):
    if version != OTHER_VERSION and not IS_LONG_RUN:
        pytest.skip("slow: ./dev test --long runs it")
    for obj in opened.Objects:
        obj.touch()
    opened.recompute()
    assert not faults(opened)
    return opened


def ours(document):
    return [obj for obj in document.Objects if hasattr(obj, "ShipStabType")]


def faults(document):
    return {obj.Label: fault for obj in ours(document) if (fault := fault_of(obj))}


def figures_in(document):
    """The verdict and all the numbers in the tables of each current result."""
    sheets = {obj.Name: Sheet.from_json(obj.Sheet) for obj in ours(document) if getattr(obj, "Sheet", "")}
    return {name: (sheet.good, numbers_in(sheet)) for name, sheet in sheets.items()}


def assert_closed_forms(document):
    for (name, label, row), expected in CLOSED_FORMS.items():
        result = document.getObject(name) or document.getObjectsByLabel(name)[0]
        if not is_out_of_date(result):
            assert figure(result, label, row) == approx(expected, rel=1e-5), (name, label)


def assert_same_figures(key, document, before):
    """A later version may show more figures, but each saved one stays, in its order."""
    for name, (good, numbers) in figures_in(document).items():
        if name in CORRECTED[key[0]]:
            assert not good, name
            continue
        left = iter(numbers)
        lost = [each for each in before[name][1] if approx(each, rel=1e-6, abs=1e-6) not in left]
        assert (good, lost[:1]) == (before[name][0], []), name


def test_it_holds_one_of_everything(saved):
    assert {each["ShipStabType"][1] for each in saved.values()} >= set(TAGS.split())
    keys = {each["Analysis"][1] for each in saved.values() if "Analysis" in each}
    assert keys >= {*BRIEFS.split(), *QUICK.split(), *SLOW.split()}


def test_every_object_has_its_proxy_and_no_fault(opened, saved):
    assert {obj.Name for obj in opened.Objects if is_ours(obj)} == set(saved)
    assert all(type(obj.Proxy) is PROXIES[obj.ShipStabType] for obj in ours(opened))
    assert not faults(opened)


def test_every_property_opens_with_its_type_and_value(opened, saved):
    for obj in ours(opened):
        for name, (kind, value) in saved[obj.Name].items():
            assert (obj.getTypeIdOfProperty(name), open_value(obj, name)) == (kind, value), (obj.Name, name)
    (ship,) = opened.getObjectsByLabel("From a mesh")
    assert ship.ExpressionEngine == [("DesignDraft", "Moulded.Height / 2")]
    assert (ship_in(ship).convention, ship_in(ship).unit_system) == ("register", "imperial")


def test_a_new_object_has_every_property_and_choice_that_was_saved(saved):
    document = FreeCAD.newDocument("New")
    try:
        for name, properties in saved.items():
            identity = {
                key: properties[key][1] for key in ("Analysis", "Family", "Entry") if key in properties
            }
            new = PROXIES[properties["ShipStabType"][1]].create(document, name, name, **identity)
            for key, (kind, value) in properties.items():
                if not re.fullmatch(ADDED_LATER, key):
                    assert key in new.PropertiesList and new.getTypeIdOfProperty(key) == kind, (name, key)
                    assert value in (new.getEnumerationsOfProperty(key) or [value]), (name, key)
    finally:
        FreeCAD.closeDocument(document.Name)


def test_the_results_are_there_without_recomputing(opened, as_opened):
    results = [obj for obj in ours(opened) if hasattr(obj, "Analysis")]
    assert set(as_opened[0]) == {obj.Name for obj in results} and not any(map(is_out_of_date, results))
    assert_closed_forms(opened)
    assert opened.Table.get("B8") == approx(10250)


@pytest.fixture
def carried_over(tmp_path):
    """Opens the file of another FreeCAD, in which this one marks every shape. 0.20 marks none."""
    path, names = tmp_path / "carried.FCStd", []

    def opening(edit=lambda text: text):
        with (
            zipfile.ZipFile(FILES[FORMAT_VERSION, OTHER_VERSION]) as source,
            zipfile.ZipFile(path, "w") as copy,
        ):
            for name in source.namelist():
                copy.writestr(name, (edit if name == "Document.xml" else bytes)(source.read(name)))
        names.append((document := FreeCAD.openDocument(str(path))).Name)
        return document

    yield opening
    FreeCAD.closeDocument(*names)


def test_a_shape_that_is_changed_after_opening_puts_its_results_out_of_date(carried_over):
    document = carried_over()
    document.Box.Visibility = True
    assert not fault_of(document.Check)
    document.Box.Height = 9000
    assert "out of date" in fault_of(document.Check)
    document.Box.recompute()
    assert "out of date" in fault_of(document.Check)


def test_a_shape_that_was_saved_out_of_date_stays_so(carried_over):
    box = b'<Object type="Part::Box" name="Box"'
    document = carried_over(lambda text: text.replace(box, box + b' Touched="1"'))
    assert "out of date" in fault_of(document.Check)


def test_a_pass_of_an_earlier_format_is_withheld_until_it_is_recomputed(key, opened, as_opened):
    assert as_opened[0]["Check"][0] is True
    check, limits = sheet_in(opened.Check), sheet_in(opened.MaxKg)
    is_older = key[0] < FORMAT_VERSION
    assert (check.good, check.headline.startswith("NOT JUDGED")) == (not is_older, is_older)
    assert ("result.earlier-version" in [getattr(each, "code", "") for each in limits.warnings]) is is_older
    assert opened.Check.Proxy.mustExecute(opened.Check) is is_older


def test_the_command_line_reads_it(key):
    project = open_project(FILES[key], "Barge", {})
    assert [each.displacement for each in project.conditions] == approx([10250, 10250])
    assert {each.key for each in project.studies} >= {*QUICK.split(), *SLOW.split()}
    assert not any(each.fault for each in (*project.studies, project.booklet, project.damage_booklet))


def test_recomputing_changes_no_figure(key, recomputed, as_opened):
    figures, properties = as_opened
    assert_closed_forms(recomputed)
    assert_same_figures(key, recomputed, figures)
    assert {obj.FormatVersion for obj in ours(recomputed)} == {FORMAT_VERSION}
    assert sheet_in(recomputed.Check).good
    # One that is added on computing and was renamed would now be there under both names.
    assert {obj.Name: set(obj.PropertiesList) for obj in ours(recomputed)} == properties


def test_slow_results_stay_current_unless_another_version_ran_them(key, recomputed):
    slow = [obj for obj in ours(recomputed) if hasattr(obj, "KeptDigest")]
    assert {is_out_of_date(obj) for obj in slow} == {__version__ != SAVED_BY[key[0]]}
    assert all(obj.KeptSheet for obj in slow)


@long_run
def test_slow_results_give_the_same_figures_again(key, recomputed, as_opened):
    for obj in ours(recomputed):
        if hasattr(obj, "KeptDigest"):
            obj.KeptDigest = ""
            obj.touch()
            run_slow(obj)
    assert set(figures_in(recomputed)) == set(as_opened[0])
    assert_closed_forms(recomputed)
    assert_same_figures(key, recomputed, as_opened[0])
