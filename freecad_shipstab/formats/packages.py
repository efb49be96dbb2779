"""The optional Python packages: importing one when a file needs it, and saying how to install it."""

from __future__ import annotations

import shlex
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.programs import is_plain_python, own_python
from freecad_shipstab.formats.user_folders import package_target
from freecad_shipstab.translation import tr

LOWEST_VERSIONS = {"openpyxl": "3.0", "ezdxf": "1.1", "rhino3dm": "8.0", "trimesh": "4.0"}
# The window adds a function of the package and the file's name, which returns whether it was installed.
installers: list[Callable[[str, str], bool]] = []


def library(module: str, path: str | Path) -> Any:
    """An optional library, imported only when a file needs it."""
    package, name = module.partition(".")[0], Path(path).name
    found = _imported(module, name)
    if found is None and any(install(package, name) for install in installers):
        found = _imported(module, name)
    if found is None:
        message = tr("{name} needs the Python package {package}.").format(name=name, package=package)
        raise InputError(f"{message} {how_to_install(package)}")
    return found


def _imported(module: str, name: str) -> Any:
    """None if it, or a package that it needs, is not installed."""
    try:
        return import_module(module)
    except ModuleNotFoundError:
        return None
    except (ImportError, AttributeError, OSError, ValueError) as error:  # built for another Python or NumPy
        message = tr(
            "{name} needs the Python package {package}, which is installed but cannot be loaded ({cause}). "
            "Remove it and install it again."
        )
        raise InputError(message.format(name=name, package=module.partition(".")[0], cause=error)) from None


def how_to_install(package: str) -> str:
    message = tr("To install it, run: {command}")
    if installers:  # FreeCAD looks for its folder of packages only when it starts
        message = tr("To install it yourself, run this in a terminal and restart FreeCAD: {command}")
    return message.format(command=install_command(package))


def install_command(package: str) -> str:
    """What the user can type in a terminal, to install it for this program."""
    words = [own_python() or "python", "-m", "pip", "install", package]
    if "FreeCAD" in sys.modules and not is_plain_python():
        # With a target, pip overlooks FreeCAD's NumPy, and could choose packages that need a later one.
        words += [f"numpy=={np.__version__}", "--target", str(package_target())]
    if sys.platform == "win32":
        return " ".join(f'"{word}"' if " " in word else word for word in words)
    return shlex.join(words)
