"""Installing an optional package with the real pip, from wheels that the tests make."""

import os
import re
import socket
import sys
import tomllib
from pathlib import Path

import FreeCAD
import numpy as np
import pytest

from freecad_shipstab.analyses.progress import Cancelled
from freecad_shipstab.errors import InputError
from freecad_shipstab.formats import packages
from freecad_shipstab.formats.installing import install
from freecad_shipstab.formats.packages import LOWEST_VERSIONS, install_command, library
from freecad_shipstab.formats.user_folders import package_target
from tests.long_runs import long_run
from tests.platforms.wheels import make_wheel, use_only

ROOT = Path(__file__).parents[2]
PYTHON = os.path.realpath(sys.executable)


@pytest.fixture
def target(tmp_path, monkeypatch):
    """Of a process that seems to be FreeCAD's own program, with a Python beside it."""
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/python").symlink_to(PYTHON)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "bin/freecad"))
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    monkeypatch.setattr(sys, "path", sys.path.copy())
    monkeypatch.setattr(FreeCAD, "getUserAppDataDir", lambda: str(tmp_path / "Пётр's profile"))
    monkeypatch.setitem(LOWEST_VERSIONS, "hullreader", "1.0")
    use_only(tmp_path / "wheels", monkeypatch)
    yield package_target()
    sys.modules.pop("hullreader", None)


def test_a_missing_package_is_installed_and_used_at_once_and_numpy_is_left_alone(
    target, tmp_path, monkeypatch
):
    make_wheel(tmp_path / "wheels", "hullreader", "1.0", ["numpy", "hullhelper"])
    make_wheel(tmp_path / "wheels", "hullreader", "2.0", ["numpy>=99"])
    make_wheel(tmp_path / "wheels", "hullhelper", "3.0")
    make_wheel(tmp_path / "wheels", "numpy", "99.0")
    monkeypatch.setattr(packages, "installers", [lambda package, _: install(package, target) or True])
    assert library("hullreader", "hull.xyz").VERSION == "1.0"  # the latest that suits this NumPy
    assert {path.name for path in target.iterdir()} == {
        *("hullreader", "hullreader-1.0.dist-info", "hullhelper", "hullhelper-3.0.dist-info")
    }


def test_a_cancelled_installation_leaves_nothing(target, tmp_path):
    def cancel():
        raise Cancelled

    make_wheel(tmp_path / "wheels", "hullreader", "1.0")
    with pytest.raises(Cancelled):
        install("hullreader", target, cancel)
    assert not target.exists()


def fails_with(cause, target):
    with pytest.raises(InputError, match=cause) as raised:
        install("hullreader", target)
    assert str(raised.value).endswith(install_command("hullreader")) and not target.exists()


def test_without_a_network_the_cause_and_the_command_are_given(target, monkeypatch):
    with socket.socket() as closed:  # a port of the test's own, which takes no connection
        closed.bind(("127.0.0.1", 0))
        monkeypatch.delenv("PIP_NO_INDEX")
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{closed.getsockname()[1]}/simple")
        fails_with("index cannot be reached", target)


@long_run
def test_without_a_build_for_this_python(target):
    fails_with("no build of it for Python 3", target)


def test_without_pip_or_without_python(target, tmp_path):
    (tmp_path / "bin/python").unlink()
    fails_with("no Python program", target)
    bare = tmp_path / "bin/python{}.{}".format(*sys.version_info)
    bare.write_text(f'#!/bin/sh\nexec {PYTHON} -I -S "$@"\n')
    bare.chmod(0o755)
    fails_with("has no pip", target)


@pytest.mark.parametrize(("version", "by_python"), [("0.20", False), ("1.0", True), ("1.1", True)])
def test_the_target_is_that_of_the_addon_manager(version, by_python, target, tmp_path, monkeypatch):
    monkeypatch.setattr(FreeCAD, "Version", lambda: version.split("."))
    subfolder = "py{}{}".format(*sys.version_info) * by_python
    assert package_target() == tmp_path / "Пётр's profile/AdditionalPythonPackages" / subfolder


def test_in_freecad_the_command_names_its_python_and_its_folder(target, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    words = f'{tmp_path}/bin/python -m pip install ezdxf numpy=={np.__version__} --target "{target}"'
    assert install_command("ezdxf") == words


def test_the_command_line_says_how_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "ezdxf", None)
    with pytest.raises(InputError, match=f"run: {re.escape(sys.executable)} -m pip install ezdxf$"):
        library("ezdxf", "hull.dxf")


def test_a_package_that_cannot_be_loaded_is_not_called_missing(tmp_path, monkeypatch):
    (tmp_path / "hullreader.py").write_text("raise ImportError('DLL load failed')")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(InputError, match=r"installed but cannot be loaded \(DLL load failed"):
        library("hullreader", "hull.xyz")


def test_every_optional_package_can_be_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["optional-dependencies"][
        "formats"
    ]
    assert dict(each.split(">=") for each in listed) == LOWEST_VERSIONS
    sources = (path.read_text("utf-8") for path in (ROOT / "freecad_shipstab").rglob("*.py"))
    assert {name for text in sources for name in re.findall(r'\blibrary\("(\w+)', text)} == set(
        LOWEST_VERSIONS
    )


def test_nothing_tells_a_user_to_install_the_unrelated_package_named_shipstab():
    files = [ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("freecad_shipstab/**/*.py")]
    by_name = re.compile(r"(pip3?|pipx|uv \w+) install( -\S+)* [\"']?(freecad[-_])?shipstab\b", re.IGNORECASE)
    assert [path.name for path in files if by_name.search(path.read_text("utf-8"))] == []
