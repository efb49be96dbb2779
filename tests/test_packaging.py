"""Each way of installing ShipStab, outside the checkout."""

import json
import os
import subprocess
import sys
import tomllib
import zipfile
from datetime import date
from pathlib import Path
from xml.etree import ElementTree

import FreeCAD
import Part
import pytest
from pytest import approx

import freecad_shipstab
from tests.gui.window import ROOT, run_in_window
from tests.long_runs import long_run
from tests.ships import BARGE_GM, barge_mesh, wall_sided_gz
from tests.stl import binary_stl

AT_START = {"", "version", "translation", "document", "document.views", "gui", "gui.icons", "gui.workbench"}


def run(*command, folder=ROOT):
    hidden = ("PYTHONPATH", "VIRTUAL_ENV", "GIT_")
    environment = {name: value for name, value in os.environ.items() if not name.startswith(hidden)}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def built(kind, folder):
    run(sys.executable, "-m", "hatchling", "build", "-t", kind, "-d", folder / kind)
    return next((folder / kind).iterdir())


def repository(folder):
    """Of all that git would take from the checkout, committed or not."""
    git = ("git", f"--git-dir={folder}/shipstab.git", "-c", "user.name=Test", "-c", "user.email=test@invalid")
    run(*git, "init", "--bare")
    run(*git, f"--work-tree={ROOT}", "add", "--all")
    run(*git, f"--work-tree={ROOT}", "commit", "--no-gpg-sign", "--no-verify", "--message", "All")
    return (folder / "shipstab.git").as_uri()


def found_by_freecad(home, installed_in, *options, **variables):
    """Checks that the workbench opens from this folder, and has all its files."""
    _, output = run_in_window(ROOT / "tests/gui/probe.py", home, *options, **variables)
    assert (home / "found.json").is_file() and "Traceback" not in output, output
    found = json.loads((home / "found.json").read_text())
    assert Path(found["icon"]) == installed_in / "icons/flooding.svg"
    assert set(found["manual"]) == {path.name for path in (ROOT / "docs").iterdir()}
    assert set(found["rules"]) == {path.stem for path in ROOT.glob("freecad_shipstab/rules/sets/[a-z]*.toml")}
    assert found["russian"] == "Водоизмещение"
    return found


def test_freecad_finds_the_wheel_among_its_additional_packages(tmp_path):
    with zipfile.ZipFile(built("wheel", tmp_path)) as wheel:
        wheel.extractall(tmp_path / "AdditionalPythonPackages")
    found_by_freecad(tmp_path, tmp_path / "AdditionalPythonPackages/freecad_shipstab")


PROXIES_IN_TIME = """
import sys, FreeCAD
at_start = "numpy" in sys.modules
class Watcher:
    def slotCreatedObject(self, obj):
        loaded.append(set(sys.modules))
loaded = []
FreeCAD.addDocumentObserver(Watcher())
document = FreeCAD.openDocument({path!r})
proxies = {{type(obj.Proxy).__module__ for obj in document.Objects if hasattr(obj, "ShipStabType")}}
print("found:", at_start, len(proxies) > 10, proxies - loaded[0], flush=True)
"""


def test_from_a_wheel_each_proxys_module_is_imported_before_a_document_is_read(tmp_path):
    """A FreeCAD may refuse to import, for a document, a module that lies outside Mod."""
    with zipfile.ZipFile(built("wheel", tmp_path)) as wheel:
        wheel.extractall(tmp_path / "AdditionalPythonPackages")
    saved = min(ROOT.glob("tests/document/saved/format_1*.FCStd"))
    (tmp_path / "opening.py").write_text(PROXIES_IN_TIME.format(path=str(saved)))
    printed = run("env", f"FREECAD_USER_HOME={tmp_path}", "freecadcmd", "opening.py", folder=tmp_path)
    assert "found: False True set()" in printed


def test_freecad_finds_a_clone_among_its_add_ons_and_starts_light(tmp_path):
    run("git", "clone", repository(tmp_path), tmp_path / "Mod/ShipStab")
    found = found_by_freecad(tmp_path, tmp_path / "Mod/ShipStab")
    parts = [name.partition(".") for name in found["at start"]]
    assert {inner for package, _, inner in parts if package == "freecad_shipstab"} == AT_START
    assert not {"numpy", "scipy", "matplotlib"} & set(found["at start"])
    assert not {"scipy", "matplotlib"} & set(found["when opened"])


@long_run
@pytest.mark.parametrize("kind", ["wheel", "sdist", "git"])
def test_what_pip_installs_in_a_fresh_environment_does_the_main_job(kind, tmp_path):
    source = f"git+{repository(tmp_path)}" if kind == "git" else built(kind, tmp_path)
    programs = tmp_path / "environment/bin"
    run(sys.executable, "-m", "venv", programs.parent)
    run(programs / "pip", "install", "--no-compile", source, folder=tmp_path)

    def rows(arguments):
        printed = run(programs / "shipstab", *arguments.split(), "--format", "json", folder=tmp_path)
        return json.loads(printed)["rows"]

    (tmp_path / "barge.stl").write_bytes(binary_stl(barge_mesh()))
    Part.makeBox(100e3, 20e3, 10e3, FreeCAD.Vector(0, -10e3, 0)).exportIges(str(tmp_path / "barge.igs"))
    load = "--displacement 10250 --cg 50,0,7"
    assert rows("hydrostatics barge.stl --draft 5")[0]["volume"] == approx(10000)
    assert rows(f"gz barge.igs {load} --heel 10")[0]["gz"] == approx(wall_sided_gz(10, BARGE_GM, 20 / 3))
    assert len(rows(f"check barge.stl {load} --rules imo-general")) == 6

    (site,) = programs.parent.glob("lib/python*/site-packages")
    example = found_by_freecad(tmp_path, site / "freecad_shipstab", "-P", str(site), WITH_EXAMPLE="1")[
        "example"
    ]
    assert "Gz" in example and all(example.values())
    run(programs / "shipstab", "report", "example.FCStd", "-o", "report.html", folder=tmp_path)
    assert "<svg" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_freecad_reads_the_manifest_and_it_agrees_with_the_package():
    read, manifest = FreeCAD.Metadata(str(ROOT / "package.xml")), ElementTree.parse(ROOT / "package.xml")
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    assert (read.Name, read.Version) == ("ShipStab", freecad_shipstab.__version__)
    assert read.Description and read.Maintainer[0]["email"] and (ROOT / read.Icon).is_file()
    assert read.License == [{"name": project["license"], "file": "LICENSE"}]
    assert [each.Classname for each in read.Content["workbench"]] == ["ShipStabWorkbench"]
    assert date.fromisoformat(manifest.findtext("{*}date"))
    assert project["requires-python"] == ">=" + manifest.findtext("{*}pythonmin")
    needed = {each.text: each.get("optional") == "true" for each in manifest.iterfind("{*}depend")}
    groups = {False: project["dependencies"], True: project["optional-dependencies"]["formats"]}
    assert needed == {each.split(">")[0]: optional for optional, group in groups.items() for each in group}
