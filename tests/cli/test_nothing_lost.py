"""No command writes over its input or a read-only file, and a failed write changes nothing."""

import os
import resource
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

import freecad_shipstab as shipstab
from freecad_shipstab.formats import freecad_process
from freecad_shipstab.formats.input_files import protecting_inputs, record_input
from freecad_shipstab.formats.saving import save_files
from tests.ships import barge_mesh

LOAD = "--displacement 10250 --cg 50,0,5"
RULES = '[[criteria]]\nkey = "gm"\nattained = "gm"\nat_least = 0.15\n'
ROOT = Path(shipstab.__file__).parents[1]


def files():
    return {each.name: each.read_bytes() for each in Path().iterdir()}


@contextmanager
def disk_that_takes(size):
    """As `ulimit -f`: a write beyond this many bytes of any file fails."""
    before, was_set = resource.getrlimit(resource.RLIMIT_FSIZE), sys.dont_write_bytecode
    sys.dont_write_bytecode = True  # or an import would leave a module that is cut short
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
        sys.dont_write_bytecode = was_set


def write_dxf_hull(path):
    import ezdxf

    drawing, mesh = ezdxf.new(), barge_mesh()
    drawing.units = ezdxf.units.M
    for corners in mesh.vertices[mesh.faces].tolist():
        drawing.modelspace().add_3dface(corners)
    drawing.saveas(path)


@pytest.fixture
def inputs(run):
    write_dxf_hull("hull.dxf")
    assert run("convert barge.stl -o offsets.xlsx")[0] == 0
    Path("own.toml").write_text(RULES)
    Path("advice.html").write_text("Keep the doors shut.")
    Path("symbolic.dxf").symlink_to("hull.dxf")
    Path("hard.dxf").hardlink_to("hull.dxf")
    Path("rules.html").symlink_to("own.toml")
    return files()


@pytest.mark.parametrize(
    "line",
    [
        "lines hull.dxf -o hull.dxf",
        "lines hull.dxf --3d -o ./hull.dxf",
        "lines hull.dxf -o symbolic.dxf",
        "lines symbolic.dxf -o hard.dxf",
        "curves-of-form hull.dxf -o hull.dxf",
        "booklet offsets.xlsx -o offsets.xlsx",
        "booklet barge.stl --notes advice.html -o advice.html",
        f"report barge.stl {LOAD} --rules own.toml -o rules.html",
        "convert hull.dxf --add barge.stl -o barge.stl",
        "convert offsets.xlsx -o offsets.xlsx",
    ],
)
def test_no_command_writes_over_a_file_that_it_read(run, inputs, line):
    status, output, errors = run(line)
    assert status == 2 and "would overwrite" in errors and "Wrote" not in output
    assert files() == inputs


def test_a_later_sheet_of_an_svg_drawing_is_not_written_over_an_input(run):
    from freecad_shipstab.report.drawing import Page
    from freecad_shipstab.report.pages.saving import save_pages

    Path("plan-2.svg").hardlink_to("barge.stl")
    before = files()
    with protecting_inputs(), pytest.raises(shipstab.InputError, match=r"overwrite plan-2\.svg"):
        record_input("barge.stl")
        save_pages("plan.svg", [Page("", 100, 100, (), ())] * 2)
    assert files() == before


def test_python_does_not_write_over_the_files_that_a_ship_was_read_from(inputs):
    ship = shipstab.fit_out(shipstab.open_ship("hull.dxf"), [shipstab.Compartment((40, 60), name="Hold")])
    with pytest.raises(shipstab.InputError, match=r"overwrite hard\.dxf"):
        shipstab.write_lines_plan("hard.dxf", ship)
    with pytest.raises(shipstab.InputError, match=r"overwrite offsets\.xlsx"):
        shipstab.write_booklet("offsets.xlsx", shipstab.open_ship("offsets.xlsx"))
    with pytest.raises(shipstab.InputError, match=r"overwrite barge\.stl"):
        shipstab.convert("hull.dxf", "barge.stl", additions="barge.stl")
    assert files() == inputs


def test_a_script_may_replace_a_file_that_an_unrelated_call_read(run):
    Path("copy.stl").write_bytes(Path("barge.stl").read_bytes())
    length = shipstab.open_ship("copy.stl").particulars.length
    shipstab.convert("barge.stl", "copy.stl", scale=2)
    assert shipstab.open_ship("copy.stl").particulars.length == pytest.approx(2 * length)


@pytest.mark.parametrize(
    "line", ["convert barge.stl -o a.stl", "lines barge.stl -o a.svg", "new barge -o a.FCStd"]
)
def test_a_read_only_file_is_refused_even_to_root(run, line):
    (old := Path(line.split()[-1])).write_text("old")
    old.chmod(0o444)
    before = files()
    status, _, errors = run(line)
    assert status == 2 and "is read-only" in errors
    assert files() == before and old.stat().st_mode & 0o777 == 0o444


def test_a_replaced_file_and_its_backup_keep_the_mode_and_a_link_stays_a_link(run):
    for name in ("a.stl", "a.FCStd"):
        Path(name).write_text("old")
        Path(name).chmod(0o600)
    Path("link.stl").symlink_to("a.stl")
    assert run("convert barge.stl -o link.stl")[0] == 0
    save_files({Path("a.FCStd"): b"new"}, with_backup=True)
    assert Path("link.stl").is_symlink() and files()["a.stl"] != b"old" == files()["a.backup-1.FCStd"]
    assert {Path(name).stat().st_mode & 0o777 for name in ("a.stl", "a.FCStd", "a.backup-1.FCStd")} == {0o600}


@pytest.mark.parametrize(
    ("line", "size"),
    [
        ("new barge -o a.FCStd", 20_000),
        ("convert barge.stl -o a.xlsx", 2048),
        ("convert barge.stl -o a.stp", 3072),
        ("convert barge.stl -o a.igs", 3072),
        ("convert barge.stl -o a.stl", 200),
    ],
)
def test_a_full_disk_is_blamed_and_the_old_file_stays(run, line, size):
    import FreeCAD  # noqa: F401  so that it works in this process

    Path(line.split()[-1]).write_text("old")
    before = files()
    with disk_that_takes(size):
        status, output, errors = run(line)
    assert status == 2 and "cannot be written" in errors and "Wrote" not in output + errors
    assert files() == before


def test_no_partial_backup_stays(run):
    Path("a.FCStd").write_bytes(bytes(5000))
    before = files()
    with disk_that_takes(1000), pytest.raises(shipstab.InputError, match="no backup of it can be made"):
        save_files({Path("a.FCStd"): b"new"}, with_backup=True)
    assert files() == before


STOPS_ON_THE_FILE = '#!/bin/sh\ntouch "$(dirname "$1")/version"\nexit 1\n'


def test_a_freecad_that_stops_while_writing_does_not_blame_the_input(run):
    Path("freecadcmd").write_text(STOPS_ON_THE_FILE)
    Path("freecadcmd").chmod(0o755)
    with pytest.raises(shipstab.InputError, match=r"a\.stp was not written: FreeCAD stopped"):
        freecad_process.ask_another("./freecadcmd", "convert", Path("barge.stl"), "a.stp")


def test_a_file_that_another_freecad_read_is_an_input(run):
    Path("freecadcmd").write_text(STOPS_ON_THE_FILE)
    Path("freecadcmd").chmod(0o755)
    Path("part.stp").write_text("part")
    with protecting_inputs():
        with pytest.raises(shipstab.InputError, match="stopped while reading"):
            freecad_process.ask_another("./freecadcmd", "read", Path("part.stp"), None)
        with pytest.raises(shipstab.InputError, match=r"overwrite part\.stp"):
            freecad_process.ask_another("./freecadcmd", "convert", Path("barge.stl"), "part.stp")


@pytest.mark.parametrize(
    ("line", "unbuffered"),
    [("hydrostatics barge.stl --draft 1", ""), ("rules --format csv", "1")],
)
def test_standard_output_that_cannot_be_written(run, line, unbuffered):
    environment = os.environ | {
        "PYTHONPATH": str(ROOT),
        "PYTHONDONTWRITEBYTECODE": "1",
        "PYTHONUNBUFFERED": unbuffered,
    }
    with Path("results").open("w") as results:
        done = subprocess.run(
            [sys.executable, "-m", "freecad_shipstab", *line.split()],
            stdout=results,
            stderr=subprocess.PIPE,
            env=environment,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (5, 5)),
            text=True,
        )
    assert done.returncode == 2
    assert done.stderr.endswith("shipstab: the output cannot be written: File too large.\n")
