"""A second FreeCAD, started as each bundle needs it. Shell scripts imitate the bundles' launchers."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import FreeCAD
import Part
import pytest
from pytest import approx

from freecad_shipstab.errors import ShipStabError
from freecad_shipstab.formats import freecad_process, freecad_programs, user_folders
from freecad_shipstab.formats.freecad_process import StartError, ask_another
from freecad_shipstab.formats.freecad_programs import find_freecad
from freecad_shipstab.formats.user_folders import usual_user_folder
from freecad_shipstab.hull.frame import Frame
from tests.long_runs import long_run

REAL = find_freecad()


def launcher(path, script):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return str(path)


def volume_read_by(program, path):
    return ask_another(program, "read", path, None).hull(Frame()).mesh.volume


@pytest.fixture
def box(tmp_path):
    Part.makeBox(100e3, 20e3, 10e3, FreeCAD.Vector(0, -10e3, 0)).exportStep(str(tmp_path / "box.step"))
    return tmp_path / "box.step"


@pytest.fixture
def home(tmp_path, monkeypatch):
    """Of a user who has no FreeCAD on the path."""
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.delenv("SHIPSTAB_FREECAD", raising=False)
    monkeypatch.setattr(freecad_programs, "COMMANDS", ())
    return tmp_path / "home"


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("echo 'libQt6Core.so.6: cannot open' >&2; exit 127", "libQt6Core"),
        ("kill -SEGV $$", "exit status -11"),
        ("exit 0", "exit status 0"),
        ("sleep 30", "no answer in"),
        (None, "No such file"),
    ],
)
def test_a_freecad_that_cannot_start_says_so_and_does_not_blame_the_file(script, cause, box, monkeypatch):
    program = launcher(box.with_name("freecadcmd"), script) if script else str(box.with_name("none"))
    monkeypatch.setattr(freecad_process, "PATIENCE", 0.3 if "sleep" in str(script) else 60)
    with pytest.raises(StartError, match=f"could not be started from {program} .*{cause}") as raised:
        ask_another(program, "read", box, None)
    assert "damaged" not in str(raised.value)


def run_first(code, monkeypatch):
    """In the child, before it imports NumPy."""
    imports = "from freecad_shipstab.formats.freecad_process"
    script = freecad_process.SCRIPT.replace(imports, f"{code}\n{imports}")
    monkeypatch.setattr(freecad_process, "SCRIPT", script)


@long_run
def test_a_freecad_whose_numpy_is_broken_does_not_blame_the_file(box, tmp_path, monkeypatch):
    (tmp_path / "numpy.py").write_text("raise ImportError('built for another Python')")
    run_first(f"sys.path.insert(0, {str(tmp_path)!r})", monkeypatch)
    with pytest.raises(StartError, match="built for another Python"):
        ask_another(REAL, "read", box, None)


def test_the_latest_appimage_is_found_and_reads_whatever_the_users_variables(box, home, monkeypatch):
    script = f'[ "$1" = freecadcmd ] && [ -z "$PYTHONWARNINGS" ] || exit 1; shift; exec {REAL} "$@"'
    launcher(home / "Applications/FreeCAD_1.2.0-Linux.AppImage", "exit 1")
    latest = launcher(home / "Applications/FreeCAD_1.10.0-Linux.AppImage", script)
    (home / "Пётр é").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(home / "Пётр é"))
    monkeypatch.setenv("TMPDIR", tempfile.tempdir)
    monkeypatch.setenv("PYTHONWARNINGS", "error")
    assert find_freecad() == latest
    assert volume_read_by(latest, box) == approx(20000)


def test_a_flatpak_is_found_and_is_given_the_folders_that_it_needs(box, home, monkeypatch):
    exported = launcher(home / ".local/share/flatpak/exports/bin/org.freecad.FreeCAD", "exit 1")
    launcher(home / "bin/flatpak", f'printf "%s\\n" "$@" > {home}/words')
    monkeypatch.setenv("PATH", f"{home}/bin:{os.environ['PATH']}")
    with pytest.raises(StartError):
        ask_another(find_freecad(), "read", box, None)
    *options, application, script = (home / "words").read_text().splitlines()
    shared = (f"--filesystem={each}" for each in (Path(script).parent, freecad_process.PACKAGE, box.parent))
    assert find_freecad() == exported and application == "org.freecad.FreeCAD"
    assert options == ["run", "--command=FreeCADCmd", *shared]


def test_a_snap_works_in_its_own_folder_and_names_one_that_it_cannot_see(box, home):
    """The launcher swaps the file's folder for an empty one, as a snap does /tmp."""
    hidden = home / "tmp"
    swap = f"mv {hidden} {hidden}.real; mkdir {hidden}"
    check = f'case "$1" in {home}/snap/freecad/common/*) ;; *) exit 1;; esac'
    check += f'; ! grep -q {freecad_process.PACKAGE} "$1"'
    program = launcher(home / "freecad.cmd", f'{check} || exit 1; {swap}; exec {REAL} "$@"')
    hidden.mkdir()
    with pytest.raises(StartError, match=f"runs in a sandbox, and cannot see {hidden}"):
        ask_another(program, "read", Path(shutil.copy(box, hidden)), None)


@pytest.mark.parametrize("is_asked_by_freecad", [True, False])
def test_the_child_has_the_users_additional_packages(is_asked_by_freecad, box, tmp_path, monkeypatch):
    packages = tmp_path / "profile/AdditionalPythonPackages/py{}{}".format(*sys.version_info)
    packages.mkdir(parents=True)
    (packages / "users_own.py").write_text("")
    if is_asked_by_freecad:
        monkeypatch.setattr(user_folders, "_adopted", [tmp_path / "profile"])
    else:
        monkeypatch.delitem(sys.modules, "FreeCAD")
        monkeypatch.setenv("FREECAD_USER_HOME", str(tmp_path / "profile"))
    run_first("import users_own; raise RuntimeError(users_own.__file__)", monkeypatch)
    with pytest.raises(ShipStabError, match=str(packages / "users_own.py")):
        ask_another(REAL, "read", box, None)


@pytest.mark.parametrize(
    ("system", "base"),
    [
        ("win32", "Roaming/FreeCAD"),
        ("darwin", "Library/Application Support/FreeCAD"),
        ("linux", ".local/share/FreeCAD"),
    ],
)
def test_the_user_folder_of_each_system_and_version(system, base, tmp_path):
    def folder(*version):
        return usual_user_folder(version, system, {"HOME": str(tmp_path), "APPDATA": f"{tmp_path}/Roaming"})

    assert folder(1, 1) == tmp_path / base  # not migrated
    (tmp_path / base / "v1-1").mkdir(parents=True)
    assert folder(0, 20) == folder(1, 0) == tmp_path / base
    assert folder(1, 1) == folder(1, 2) == tmp_path / base / "v1-1"


def test_the_real_freecad_takes_the_folder_that_the_readme_gives(tmp_path):
    variables = {"HOME": str(tmp_path), "PATH": os.environ["PATH"]}
    script = tmp_path / "asking.py"
    script.write_text("import FreeCAD; print('\\nfolder', FreeCAD.getUserAppDataDir(), flush=True)")
    run = subprocess.run([REAL, script], env=variables, capture_output=True, text=True)
    folder = Path(run.stdout.partition("\nfolder ")[2].splitlines()[0])
    assert folder == usual_user_folder(user_folders.freecad_version(), "linux", variables)
    readme = (Path(__file__).parents[2] / "README.md").read_text("utf-8")
    assert f"`~/{folder.relative_to(tmp_path)}/Mod`" in readme
