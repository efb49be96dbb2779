"""An option that is given is used, or is refused by name, unless it would change nothing."""

import numpy as np
import pytest

import freecad_shipstab as shipstab
from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.hull_files import read_drawing
from freecad_shipstab.formats.options import LABELS
from freecad_shipstab.opening.ships import TABLE_OPTIONS
from tests.formats.offsets.test_notes import X, Y, Z, assert_hull, listed, matrix
from tests.formats.offsets.test_sheet_files import SHEETS
from tests.formats.offsets.test_sheets import codes
from tests.formats.offsets.typed import SAMPLES, all_points, typed

PLACED = matrix(label="WL {:g} m")
UNLIKELY = {
    "station_spacing": 7.77,
    "waterline_spacing": 0.777,
    "buttock_spacing": 0.777,
    "stations_run": "across",
    "decimal_mark": "comma",
    "sheet": "Other",
    "encoding": "no-such-page",
}


def flag(name):
    return "--" + name.replace("_", "-")


def test_every_option_of_a_table_is_judged():
    assert set(TABLE_OPTIONS) == set(LABELS) == set(UNLIKELY)


@pytest.mark.parametrize(
    "path", [*sorted(SAMPLES.glob("[!.]*")), *sorted(SHEETS.glob("[pst]*"))], ids=lambda path: path.name
)
def test_no_layout_drops_an_option(path):
    base = {"station_spacing": 4} if "ship_with" in path.name else {}
    plain = read_drawing(path, base)
    for name, value in UNLIKELY.items():
        try:
            drawing = read_drawing(path, base | {name: value})
        except InputError as error:
            assert flag(name) in str(error) or name in ("stations_run", "decimal_mark")
            continue
        is_same = np.array_equal(all_points(drawing), all_points(plain))
        # A table that is read across anyway, or has no number such as 1,234, is the same by these two.
        assert (
            not is_same or "option.not-needed" in codes(drawing) or name in ("stations_run", "decimal_mark")
        )
        assert not is_same or name != "station_spacing"


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (PLACED, {"station_spacing": 4, "waterline_spacing": 0.5}),
        (PLACED, {"station_spacing": 1, "waterline_spacing": 1}),
        (PLACED, {"buttock_spacing": 0.3, "sheet": "Offsets"}),
        (listed(), {"station_spacing": 4, "waterline_spacing": 0.5, "stations_run": "across"}),
        ("In mm\n" + matrix("x", 1000 * X, 1000 * Z, 1000 * Y, "z = {:g}"), {"station_spacing": 4}),
        (
            "\n".join(
                f"{at}|{row}"
                for at, row in zip(["Station", 0, 0.5, 1, 1.5, 2], PLACED.split("\n"), strict=True)
            ),
            {"station_spacing": 8},
        ),
    ],
)
def test_an_option_that_changes_nothing_is_accepted_with_a_note(text, options):
    drawing = typed(text, **options)
    assert_hull(drawing)
    for name in options:
        assert any(flag(name) in note and note.code == "option.not-needed" for note in drawing.notes)


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        (PLACED, "station_spacing", 5),
        (PLACED, "waterline_spacing", 0.6),
        (matrix("x", X / 4), "station_spacing", 4),
        (matrix(z=2 * Z, label="z = {:g}"), "waterline_spacing", 0.5),
        (listed(scale=(0.25, 1, 1)), "station_spacing", 4),
        (listed(scale=(1, 1, 2)), "waterline_spacing", 0.5),
        (
            "x|WL 1 m|WL 2 m|Buttock 0.5 m|Buttock 1 m\n0|1.4|1.5|0.2|0.6\n5|1.8|2|0.1|0.3",
            "buttock_spacing",
            0.4,
        ),
        ("x|WL 1 m|WL 2 m|Buttock 1 m\n0|1.4|1.5|0.6\n5|1.8|2|0.3", "buttock_spacing", 0.4),
    ],
)
def test_a_spacing_against_given_positions_is_refused(text, name, value):
    with pytest.raises(InputError, match=rf"\({flag(name)}\) is {value:g}, but the file gives positions"):
        typed(text, **{name: value})


def test_a_decimal_mark_against_a_programs_file_is_refused_where_it_would_matter():
    with pytest.raises(InputError, match=r"--decimal-mark\) is comma, but the file has point"):
        read_drawing(SHEETS / "stations_blocks.txt", {"decimal_mark": "comma"})
    assert "option.not-needed" in codes(read_drawing(SHEETS / "frames_pias.txt", {"decimal_mark": "comma"}))


def test_stations_that_cannot_run_as_given():
    with pytest.raises(InputError, match=r"--stations-run\) is across, but the file has down"):
        typed(PLACED, stations_run="across")


@pytest.mark.parametrize("suffix", [".stl", ".obj", ".gf", ".dxf", ".3dm", ".igs", ".stp", ".FCStd"])
@pytest.mark.parametrize("name", TABLE_OPTIONS)
def test_other_readers_refuse_the_options_of_a_table(tmp_path, suffix, name):
    (path := tmp_path / f"hull{suffix}").write_bytes(b"\0" * 100)
    with pytest.raises(InputError, match=rf"{flag(name)}\) is for a table of offsets"):
        shipstab.open_ship(path, **{name: UNLIKELY[name]})


def test_triangles_refuse_them_too():
    corners, faces = np.vstack([np.zeros(3), np.eye(3)]), [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]]
    with pytest.raises(InputError, match="--station-spacing"):
        shipstab.ship_from_triangles(corners, faces, station_spacing=4)


@pytest.mark.parametrize("suffix", [".csv", ".stl"])
def test_every_option_of_the_frame_moves_the_hull(tmp_path, suffix):
    (table := tmp_path / "table.csv").write_text("x,WL 0 m,WL 2 m\n0,3,3\n20,3,3\n")
    path = table if suffix == ".csv" else tmp_path / f"hull{suffix}"
    if path != table:
        shipstab.convert(table, path)
    low, high = shipstab.open_ship(path).hull.mesh.bounds
    for options, corner in (
        ({"scale": 2}, 2 * high),
        ({"units": "in"}, 0.0254 * high),
        ({"bow": "-x"}, [-low[0], 3, 2]),
        ({"up": "-z"}, [20, 3, 0]),
        ({"baseline": 0.5}, [20, 3, 1.5]),
    ):
        assert shipstab.open_ship(path, **options).hull.mesh.bounds[1] == pytest.approx(corner, abs=2e-3)


def test_a_bow_that_is_given_takes_the_place_of_the_inferred_one(tmp_path):
    (path := tmp_path / "barge.csv").write_text("Station,WL 0 m,WL 2 m\n0,3,3\n1,3,3\n")
    for bow, is_inferred in (("+x", True), ("-x", False)):
        warnings = shipstab.open_ship(path, station_spacing=20, bow=bow).hull.warnings
        assert any(getattr(each, "code", "") == "inferred.bow" for each in warnings) == is_inferred


@pytest.mark.parametrize(
    ("label", "options", "said"),
    [
        ("WL 2 m", {"sheet": "Other"}, "(--sheet) is not used"),
        ("WL 2 m", {"buttock_spacing": 2}, "(--buttock-spacing) is not used"),
        ("WL 2 m", {"decimal_mark": "point"}, "(--decimal-mark) is not used"),
        ("WL 2 m", {"decimal_mark": "comma"}, "(--decimal-mark) disagrees with “3.5”"),
        ("WL 2 m", {"half": False}, "(--half whole), so the other half is missing"),
        ("WL 2", {"waterline_spacing": 1.5}, "the labels 0 to 2, which gives 0 to 3."),
    ],
)
def test_what_became_of_an_option_reaches_the_results(tmp_path, label, options, said):
    (path := tmp_path / "hull.csv").write_text(f"x,{label.replace('2', '0')},{label}\n0,3,3.5\n20,3,3.5\n")
    assert any(said in each for each in shipstab.open_ship(path, **options).hull.warnings)
