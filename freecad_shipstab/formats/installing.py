"""Installing an optional package with pip, beside the packages that FreeCAD has and never over them."""

from __future__ import annotations

import json
import os
import re
import shutil
import sys
from collections.abc import Callable
from importlib import invalidate_caches, metadata
from pathlib import Path
from subprocess import CompletedProcess
from tempfile import TemporaryDirectory

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.packages import LOWEST_VERSIONS, how_to_install
from freecad_shipstab.formats.programs import child_environment, last_words, own_python, run_program
from freecad_shipstab.formats.user_folders import PACKAGES
from freecad_shipstab.translation import tr

PATIENCE = 900.0  # s, for each run of pip
_PLAIN_VERSION = re.compile(r"\d+(\.\d+)*(\.post\d+)?")  # pip refuses some of a distribution's own
_NETWORK_FAULTS = ("NewConnectionError", "ProxyError", "ConnectTimeout", "ReadTimeout", "connection broken")


def install(package: str, target: Path, waiting: Callable[[], object] = lambda: None) -> None:
    """Puts it in `target`, with what it needs and this Python lacks, and makes it importable at once.

    `waiting` is called while pip runs, and cancels it by raising. Nothing is then installed.
    """
    try:
        with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            shutil.copytree(
                _fetched(package, Path(folder), waiting),
                target,
                ignore=lambda parent, _: ["bin"] * (Path(parent).parent == Path(folder)),
                dirs_exist_ok=True,
            )
    except TimeoutError:
        cause = tr("pip did not finish in {seconds:.0f} s.").format(seconds=PATIENCE)
        raise _failure(package, cause) from None
    except OSError as error:
        raise _failure(package, f"{error}.") from None
    if str(target) not in sys.path:  # FreeCAD adds the folder only if it exists at its start
        sys.path.append(str(target))
    invalidate_caches()


def _fetched(package: str, folder: Path, waiting: Callable[[], object]) -> Path:
    """With a target, pip installs every dependency anew, NumPy too. So it first lists what is missing."""
    if (python := own_python()) is None:
        raise _failure(package, tr("This FreeCAD has no Python program to run pip with."))
    places = [each for each in sys.path if each.endswith("-packages") or PACKAGES in each]
    environment = child_environment(True) | {"PYTHONPATH": os.pathsep.join(places), "PIP_USER": "0"}

    def pip(*words: str | Path) -> None:
        # Only wheels, since no compiler can be counted on.
        options = ("--disable-pip-version-check", "--no-input", "--only-binary", ":all:", "--retries", "1")
        command = [python, "-P", "-m", "pip", "install", *options, *map(str, words)]
        if (run := run_program(command, environment, PATIENCE, waiting)).returncode:
            raise _failure(package, _cause(run))

    present = _present_versions()
    present.pop(package, None)
    pins, report, draft = folder / "constraints.txt", folder / "report.json", folder / "packages"
    fixed = [f"{name}=={version}\n" for name, version in present.items() if _PLAIN_VERSION.fullmatch(version)]
    pins.write_text("".join(fixed), encoding="utf-8")
    pip("--dry-run", "--report", report, "--constraint", pins, f"{package}>={LOWEST_VERSIONS[package]}")
    listed = [each["metadata"] for each in json.loads(report.read_bytes())["install"]]
    missing = [f"{each['name']}=={each['version']}" for each in listed if _key(each["name"]) not in present]
    pip("--no-deps", "--no-compile", "--target", draft, *(missing or [package]))
    return draft


def _present_versions() -> dict[str, str]:
    """Of the packages that this process would import. A bundle may lack the record of its NumPy."""
    found = {"numpy": np.__version__}
    for each in metadata.distributions():
        if name := (record := each.metadata) and record["Name"]:
            found.setdefault(_key(name), record["Version"] or "")
    return found


def _key(name: str) -> str:
    return re.sub(r"[-_.]+", "-", name).lower()


def _cause(run: CompletedProcess[bytes]) -> str:
    errors = run.stderr.decode(errors="replace")
    if "No module named pip" in errors:
        return tr("FreeCAD's Python has no pip. On Debian and Ubuntu: apt install python3-pip")
    if "SSLError" in errors or "ssl certificate" in errors:
        return tr("The certificate of the package index was refused. Check the proxy and the clock.")
    if any(sign in errors for sign in _NETWORK_FAULTS):
        return tr("The package index cannot be reached. Check the network connection and the proxy.")
    if "No matching distribution" in errors or "ResolutionImpossible" in errors:
        message = tr(
            "The package index has no build of it for Python {version} with this FreeCAD's packages."
        )
        return message.format(version="{}.{}".format(*sys.version_info))
    return tr("pip stopped: {words}").format(words=last_words(run))


def _failure(package: str, cause: str) -> InputError:
    message = tr("{package} was not installed.").format(package=package)
    return InputError(f"{message} {cause}\n\n{how_to_install(package)}")
