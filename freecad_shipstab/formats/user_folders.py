"""Where FreeCAD keeps a user's add-ons and Python packages. A child FreeCAD needs this before NumPy."""

from __future__ import annotations

import os
import re
import site
import sys
from collections.abc import Mapping
from pathlib import Path

PACKAGES = "AdditionalPythonPackages"
OVERRIDES = ("FREECAD_USER_DATA", "FREECAD_USER_HOME")
_adopted: list[Path] = []


def user_folder() -> Path:
    """That of the FreeCAD which this process is, or works for."""
    return _adopted[-1] if _adopted else Path(sys.modules["FreeCAD"].getUserAppDataDir())


def usual_user_folder(version: tuple[int, ...], system: str, variables: Mapping[str, str]) -> Path:
    """The folder that this version of FreeCAD takes on this `sys.platform`."""
    home = Path(variables.get("HOME") or Path.home())
    if given := [Path(variables[name]) for name in OVERRIDES if variables.get(name)]:
        return given[0]
    if system == "win32":
        base = Path(variables.get("APPDATA") or home / "AppData/Roaming", "FreeCAD")
    elif system == "darwin":
        base = home / "Library/Application Support/FreeCAD"
    else:
        base = Path(variables.get("XDG_DATA_HOME") or home / ".local/share", "FreeCAD")
    # From 1.1 on each version has a subfolder, and uses an earlier one until the user migrates it.
    names = (re.fullmatch(r"v(\d+)-(\d+)", each.name) for each in base.glob("v*-*"))
    known = {(int(name[1]), int(name[2])): base / name[0] for name in names if name}
    latest = max((each for each in known if each <= version), default=None)
    return base if latest is None else known[latest]


def package_folders(folder: Path) -> list[Path]:
    """Those under a user folder that FreeCAD imports from, in its order."""
    return [folder / PACKAGES / "py{}{}".format(*sys.version_info), folder / PACKAGES]


def package_target() -> Path:
    """Where the Addon Manager of this FreeCAD installs packages."""
    if os.environ.get("SNAP_REVISION"):
        return Path(site.getusersitepackages())
    by_python, plain = package_folders(user_folder())
    return plain if freecad_version() < (0, 21) else by_python


def freecad_version() -> tuple[int, ...]:
    return tuple(map(int, sys.modules["FreeCAD"].Version()[:2]))


def adopt_user_folder(folder: str, overrides: Mapping[str, str]) -> None:
    """Gives a FreeCAD with a temporary profile the user's packages.

    Without a `folder`, it is the one that FreeCAD would have taken with the user's own `overrides`.
    """
    variables = {name: value for name, value in os.environ.items() if name not in OVERRIDES}
    usual = usual_user_folder(freecad_version(), sys.platform, {**variables, **overrides})
    _adopted.append(Path(folder) if folder else usual)
    sys.path += map(str, package_folders(user_folder()))
