"""What differs on Windows and macOS, imitated: consoles, code pages, open files and the bundles' Python."""

import errno
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import freecad_shipstab
from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.files import read_bytes
from freecad_shipstab.formats.programs import child_environment, own_python, run_program
from freecad_shipstab.formats.saving import save_bytes, save_files

PACKAGE = Path(freecad_shipstab.__file__).parent


def test_one_module_starts_programs():
    starting = re.compile(
        r"subprocess\.(run|Popen|call|check_)|subprocess import (?!Completed)|os\.(system|popen)"
    )
    found = [path.name for path in PACKAGE.rglob("*.py") if starting.search(path.read_text("utf-8"))]
    assert found == ["programs.py"]


def test_a_program_gets_no_console_window(monkeypatch):
    flags, start = [], subprocess.Popen

    def recorded(*arguments, creationflags, **options):
        flags.append(creationflags)
        return start(*arguments, **options)

    monkeypatch.setattr(subprocess, "CREATE_NO_WINDOW", 0x08000000, raising=False)
    monkeypatch.setattr(subprocess, "Popen", recorded)
    assert run_program(["echo", "hull"], child_environment(True), 60).stdout == b"hull\n"
    assert flags == [0x08000000]


@pytest.fixture
def bundle(tmp_path, monkeypatch):
    """The folder of programs of a FreeCAD that this process seems to be."""
    (tmp_path / "bin").mkdir()
    monkeypatch.setattr(sys, "executable", str(tmp_path / "bin/freecad"))
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    return tmp_path / "bin"


PYTHON = os.path.realpath(sys.executable)


@pytest.mark.parametrize("name", ["python", "python3", "python.exe", "python{}.{}".format(*sys.version_info)])
def test_the_python_of_each_bundle_is_found(bundle, name):
    (bundle / name).symlink_to(PYTHON)
    assert own_python() == str(bundle / name)


def test_a_python_of_another_version_is_not_taken(bundle):
    (bundle / "python").write_text("#!/bin/sh\necho 2.7\n")
    (bundle / "python").chmod(0o755)
    assert own_python() is None


@pytest.mark.parametrize("has_python", [True, False])
def test_a_rhino_file_is_read_apart_or_the_hull_says_that_it_was_not(bundle, has_python):
    from freecad_shipstab.formats.rhino import read_rhino

    rhino = pytest.importorskip("rhino3dm")
    model, path = rhino.File3dm(), bundle.parent / "box.3dm"
    model.Objects.AddBrep(rhino.Brep.CreateFromBoundingBox(rhino.BoundingBox(0, 0, 0, 10, 2, 1)))
    model.Write(str(path))
    if has_python:
        (bundle / "python").symlink_to(PYTHON)
    codes = [getattr(each, "code", "") for each in read_rhino(path).notes]
    assert ("rhino.unguarded" in codes) != has_python


def test_redirected_output_is_utf_8_whatever_the_code_page():
    def printed(encoding):
        program = (
            "import sys; from freecad_shipstab.cli import main, commands;"
            r"text = '\u2265 m\xb3 \u0416';"
            "commands.run = lambda _: print(text) or print(text, file=sys.stderr);"
            "main.main([])"
        )
        environment = os.environ | {"PYTHONIOENCODING": encoding}
        run = subprocess.run(
            [sys.executable, "-c", program], cwd=PACKAGE.parent, env=environment, capture_output=True
        )
        return run.stdout.decode(), run.stderr.decode()

    assert printed("cp1252") == ("≥ m³ Ж\n", "≥ m³ Ж\n")


def held(kind):
    error = OSError(errno.EINVAL if kind == "mapped" else kind, "In use")
    if kind == "mapped":
        error.winerror = 1224

    def refuse(*_):
        raise error

    return refuse


@pytest.mark.parametrize("kind", [errno.EACCES, errno.EBUSY, "mapped"])
def test_a_file_that_another_program_holds_is_to_be_closed(kind, tmp_path, monkeypatch):
    path = tmp_path / "weights.xlsx"
    path.write_text("old")
    monkeypatch.setattr(Path, "replace", held(kind))
    monkeypatch.setattr(Path, "read_bytes", held(kind))
    for use in (
        lambda: save_bytes(path, b"new"),
        lambda: save_files({path: b"new"}, with_backup=True),
        lambda: read_bytes(path),
    ):
        with pytest.raises(InputError, match="Close it if another program has it open"):
            use()
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]
