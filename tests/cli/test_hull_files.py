from pathlib import Path

import FreeCAD
import Part
import pytest
from pytest import approx

import freecad_shipstab as shipstab
from freecad_shipstab.document.tessellation import read_cad
from freecad_shipstab.formats import freecad_process
from freecad_shipstab.geometry.mesh import box
from tests.cli.test_commands import program
from tests.hull.exact_shapes import SHAPES
from tests.long_runs import thinned
from tests.reference_hulls import REFERENCES
from tests.ships import barge_mesh, catamaran_mesh
from tests.stl import binary_stl

WRITTEN = ["stl", "step", "iges", "csv", "xlsx", "gf"]
NUMBERED = "Station,WL 0,WL 1,WL 2\n" + "".join(f"{number},4,4,4\n" for number in range(5))


def volumes(path, drafts, **options):
    return [row.volume for row in shipstab.hydrostatics(shipstab.open_ship(path, **options), drafts).rows]


@pytest.mark.parametrize("name", REFERENCES)
@thinned
def test_every_public_file_opens_with_its_volume(column, reference_hulls, name):
    known = REFERENCES[name]
    options = [f"--{key}={value}" for key, value in known.frame.items()]
    command = "inspect" if known.draft is None else f"hydrostatics --draft {known.draft}"
    (volume,) = column(command, "volume", reference_hulls / name, *options)
    assert volume > 0 if known.volume is None else volume == approx(known.volume, rel=known.within)


def test_no_public_file_is_left_out(reference_hulls):
    files = {str(path.relative_to(reference_hulls)) for path in reference_hulls.rglob("*.*")}
    assert set(REFERENCES) <= files


def test_inspect_says_what_was_found_guessed_and_repaired(run, column):
    mesh = box([0, 0, -3000], [100_000, 20_000, 7000])
    open_top = type(mesh)(mesh.vertices, mesh.faces[mesh.triangles[:, :, 2].min(axis=1) < 7000])
    Path("open.stl").write_bytes(binary_stl(open_top))
    proposed = "--units=mm --baseline=keel --centre=middle"
    assert column("inspect open.stl", "proposed_options") == [proposed]
    assert column(f"inspect open.stl {proposed}", "deck_area") == approx([2000])
    assert column(f"inspect open.stl {proposed}", "y_min") == approx([-10])
    assert "(--half half)" in run(f"inspect open.stl {proposed}")[2]
    status, output, errors = run(f"inspect open.stl {proposed} --half=whole")
    assert (status, errors) == (0, "") and "open.stl" in output and "deck of 2000 m²" in output


@pytest.mark.parametrize("suffix", WRITTEN)
@thinned
def test_a_barge_is_read_back_exactly(run, suffix):
    assert run(f"convert barge.stl -o out.{suffix}")[0] == 0
    assert volumes(f"out.{suffix}", [1, 5, 10]) == approx([2000, 10_000, 20_000], rel=1e-5)


@pytest.mark.parametrize("suffix", WRITTEN)
@thinned
def test_a_curved_model_comes_out_at_full_size_in_the_ship_frame(run, suffix):
    shape, depth, volume = SHAPES["wigley"]()
    model = shape.copy()
    model.scale(0.04)
    model.rotate((0, 0, 0), (0, 0, 1), 180)
    model.translate((0, 0, -100))
    model.exportIges("model.igs")
    assert run(f"convert model.igs --scale 25 --bow=-x --baseline keel -o out.{suffix}")[0] == 0
    drafts = [0.4 * depth, 0.8 * depth]
    assert volumes(f"out.{suffix}", drafts) == approx([volume(draft) for draft in drafts], rel=1e-3)
    if suffix in ("step", "iges"):
        assert len(read_cad(f"out.{suffix}").Faces) <= 2 * len(shape.Faces), "the surfaces must stay curved"


@pytest.mark.parametrize("suffix", WRITTEN)
@thinned
def test_a_catamaran_is_read_back(run, suffix):
    Path("twin.stl").write_bytes(binary_stl(catamaran_mesh()))
    assert run(f"convert twin.stl -o out.{suffix}")[0] == 0
    (row,) = shipstab.hydrostatics(shipstab.open_ship(f"out.{suffix}"), 1).rows
    assert (row.volume, row.transverse_inertia) == approx((80, 80 * (16 + 1 / 3)), rel=1e-3)


def test_step_is_written_by_a_freecad_that_the_program_finds(run):
    assert program("convert", Path("barge.stl").resolve(), "-o", Path("out.stp").resolve()).returncode == 0
    (solid,) = Part.read("out.stp").Solids
    assert solid.Volume == approx(20_000e9)


def test_parts_and_plating_from_files(run, column):
    Path("house.stl").write_bytes(binary_stl(box([0, -10, 9], [20, 10, 13])))
    Part.makeBox(4000, 4000, 20_000, FreeCAD.Vector(50_000, 0, -1000)).exportStep("well.step")
    parts = "--add house.stl --deduct well.step"
    assert column(f"hydrostatics barge.stl {parts} --draft 12", "volume") == approx([20_000 + 800 - 160])
    assert column("hydrostatics barge.stl --shell-thickness 10mm --draft 5", "volume") == approx(
        [100.02 * 20.02 * 5.01]
    )
    assert run(f"convert barge.stl {parts} -o out.step")[0] == 0
    assert volumes("out.step", 12) == approx([20_640])


def test_what_a_table_does_not_say_is_asked_for(run, column):
    Path("numbered.csv").write_text(NUMBERED)
    status, _, errors = run("hydrostatics numbered.csv")
    assert status == 2 and "-spacing" in errors
    line = "hydrostatics numbered.csv --station-spacing 10 --waterline-spacing 2 --draft 3"
    assert column(line, "volume") == approx([40 * 8 * 3])


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("convert barge.stl -o barge.stl", "overwrite"),
        ("convert barge.stl -o barge.pdf", "of no kind"),
        ("convert barge.stl -o nowhere/barge.step", "cannot be written"),
        ("inspect barge.stl --station-spacing 5", "table of offsets"),
        ("inspect barge.stl --add none.stl", "no file none.stl"),
        ("inspect barge.stl --deduct barge.stl", "barge"),
        ("inspect barge.stl --shell-thickness 12", "0.012"),
    ],
)
def test_bad_input(run, line, cause):
    status, output, errors = run(line)
    assert (status, output) == (2, "") and cause in errors
    assert Path("barge.stl").read_bytes() == binary_stl(barge_mesh())


@pytest.mark.parametrize(
    ("script", "cause"), [("kill -SEGV $$", "stopped while reading"), ("exec sleep 30", "did not finish")]
)
def test_a_freecad_that_crashes_or_stalls_on_a_file_is_an_error(run, monkeypatch, script, cause):
    stand_in = Path("freecadcmd").resolve()
    stand_in.write_text(f'#!/bin/sh\ntouch "$(dirname "$1")/version"\n{script}\n')
    stand_in.chmod(0o755)
    monkeypatch.setattr(freecad_process, "PATIENCE", 1.0)
    with pytest.raises(shipstab.InputError, match=cause):
        freecad_process.ask_another(str(stand_in), "read", Path("barge.stl"))
