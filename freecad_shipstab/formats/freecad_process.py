"""Having an installed FreeCAD work on a file.

FreeCAD runs as a program of its own, since its modules fit only the Python that it was built for.
"""

from __future__ import annotations

import io
import json
import os
import pickle
import shutil
import sys
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from freecad_shipstab.errors import InputError, ShipStabError
from freecad_shipstab.formats.freecad_documents import saved_version, version_in
from freecad_shipstab.formats.freecad_programs import (
    command_for,
    exchange_folder,
    find_freecad,
    is_confined,
    is_snap,
)
from freecad_shipstab.formats.input_files import protected_files, protecting_inputs, record_input
from freecad_shipstab.formats.programs import child_environment, last_words, run_program
from freecad_shipstab.formats.saving import require_writable
from freecad_shipstab.formats.user_folders import OVERRIDES, freecad_version, user_folder
from freecad_shipstab.translation import chosen_language, language, tr

PATIENCE = 120.0  # seconds, and as many again for each megabyte of the file
WORKER = "freecad_shipstab.document.worker"
PACKAGE = Path(__file__).parents[1]
# The functions that write a file, with the place of its path among their arguments.
WRITERS = {"write_new": 0, "write_example": 0, "convert": -1}
# Only the package is made importable: the folder around it may hold a NumPy for another Python.
SCRIPT = """
import importlib.util, json, sys
if sys.version_info < (3, 11):
    raise RuntimeError("ShipStab needs Python 3.11 or later, not " + sys.version.split()[0])
package, profile, job = json.loads({job!a})
for name in [name for name in sys.modules if name.startswith("freecad_shipstab.")]:
    del sys.modules[name]  # of an installed copy, which a snap loads whatever the profile
spec = importlib.util.spec_from_file_location("freecad_shipstab", package)
sys.modules[spec.name] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[spec.name])
from freecad_shipstab.formats.user_folders import adopt_user_folder
adopt_user_folder(*profile)
from freecad_shipstab.formats.freecad_process import answer
answer(*job)
"""


class StartError(ShipStabError):
    """FreeCAD did not get as far as the file, so nothing is known against that."""


def ask_freecad(function: str, path: Path, *arguments: Any) -> Any:
    """What the function of this name in `document.worker` returns for a file that it reads or writes."""
    if "FreeCAD" in sys.modules:
        return _called(function, str(path.resolve()), *arguments)
    if (program := find_freecad()) is None:
        message = tr(
            "{name} needs FreeCAD, which was not found. "
            "Install it, or set SHIPSTAB_FREECAD to the path of its freecadcmd program."
        )
        raise InputError(message.format(name=path.name))
    return ask_another(program, function, path, *arguments)


def ask_another(program: str, function: str, path: Path, *arguments: Any) -> Any:
    """The same from a FreeCAD of its own, whose crash or stall on a damaged file harms nothing."""
    given = (str(path.resolve()), *arguments)
    output = given[WRITERS[function]] if function in WRITERS else None
    if WRITERS.get(function) != 0:
        record_input(path)
    if output is not None:
        require_writable(output)
    try:
        found = _reply(program, path, (protected_files(), function, *given), output)
    except OSError as error:
        message = tr("FreeCAD cannot work on {name}: no temporary file can be written ({cause}).")
        raise InputError(message.format(name=path.name, cause=error.strerror or error)) from None
    if isinstance(found, ShipStabError):
        raise found
    return found


def _reply(program: str, path: Path, call: tuple[Any, ...], output: str | None) -> Any:
    size = path.stat().st_size if os.path.isfile(path) else 0  # noqa: PTH113  Path.is_file may raise
    seconds = PATIENCE * (1 + size / 1e6)
    with TemporaryDirectory(dir=exchange_folder(program), ignore_cleanup_errors=True) as name:
        folder = Path(name)
        used = [path.resolve().parent, *([] if output is None else [Path(output).resolve().parent])]
        shared = {str(each): _identity(each) for each in used if is_confined(program) and each.is_dir()}
        (folder / "question").write_bytes(_pickled((chosen_language(), shared, *call)))
        command = command_for(program, _write_script(program, folder), [folder, PACKAGE, *map(Path, shared)])
        reply, started = folder / "reply", folder / "version"
        try:
            run = run_program(command, _environment(folder), seconds)
        except TimeoutError:
            if not started.is_file():
                raise _no_start(program, tr("no answer in {seconds:.0f} s").format(seconds=seconds)) from None
            message = tr(
                "FreeCAD did not finish with {name} in {seconds:.0f} s. It may be damaged: export it again."
            )
            raise InputError(message.format(name=path.name, seconds=seconds)) from None
        except OSError as error:
            raise _no_start(program, error.strerror or str(error)) from None
        if not reply.is_file():
            words = last_words(run)
            if not started.is_file():
                raise _no_start(program, words or tr("exit status {0}").format(run.returncode))
            _refuse_later(path, started)
            if output is not None:
                message = tr("{path} was not written: FreeCAD stopped. Check the free space. {words}")
                raise InputError(message.format(path=output, words=words).strip())
            message = tr("FreeCAD stopped while reading {name}. It may be damaged: export it again. {words}")
            raise InputError(message.format(name=path.name, words=words).strip())
        found = pickle.loads(reply.read_bytes())
    if isinstance(found, OSError):
        raise found
    return found


def _write_script(program: str, folder: Path) -> Path:
    package, script = PACKAGE, folder / "shipstab_job.py"
    if is_snap(program):  # which sees no hidden folder, such as ~/.local, and none outside the home folder
        package = folder / "package"
        shutil.copytree(PACKAGE, package, ignore=shutil.ignore_patterns("__pycache__", "docs", "gui"))
    overrides = {name: os.environ[name] for name in OVERRIDES if name in os.environ}
    profile = [str(user_folder()) if "FreeCAD" in sys.modules else "", overrides]
    job = [str(package / "__init__.py"), profile, [str(folder / "question"), str(folder / "reply")]]
    script.write_text(SCRIPT.format(job=json.dumps(job)), encoding="ascii")
    return script


def _environment(folder: Path) -> dict[str, str]:
    # A profile of its own keeps the user's settings safe, and any other copy of ShipStab out.
    environment = child_environment("FreeCAD" in sys.modules) | dict.fromkeys(OVERRIDES, str(folder))
    # FreeCAD 1.0 takes the encoding of file names from the locale.
    return environment | {"LC_ALL": "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"}


def _no_start(program: str, cause: str) -> StartError:
    message = tr(
        "FreeCAD could not be started from {program} ({cause}). The file is not at fault. "
        "Check that this program runs, or set SHIPSTAB_FREECAD to the path of another freecadcmd."
    )
    return StartError(message.format(program=program, cause=cause.rstrip(".")))


def _identity(folder: Path) -> int | None:
    """A sandbox may have a folder of its own under the same name."""
    return folder.stat().st_ino if os.path.isdir(folder) else None  # noqa: PTH112  Path.is_dir may raise


def _refuse_later(path: Path, told: Path) -> None:
    """If the document is of a later FreeCAD than the one that stopped, and left its version in `told`."""
    saved, running = saved_version(path), version_in(told.read_text())
    if running and saved > running:
        message = tr(
            "{name} was saved by FreeCAD {saved}, and the installed FreeCAD {running} cannot open it. "
            "Install the later one, or export the hull from it as STEP."
        )
        versions = {"saved": ".".join(map(str, saved)), "running": ".".join(map(str, running))}
        raise InputError(message.format(name=path.name, **versions))


def answer(question: str, reply: str) -> None:
    """Runs inside FreeCAD."""
    found: object
    code, shared, inputs, *call = pickle.loads(Path(question).read_bytes())
    with language(code):
        try:
            _require_visible(shared)
            import_module(WORKER)
            # The sign that it has started, and that a crash from here on is due to the file.
            Path(reply).with_name("version").write_text("{}.{}".format(*freecad_version()))
            with protecting_inputs(inputs):
                found = _called(*call)
        except (ShipStabError, OSError) as error:  # the second only of a temporary file
            found = error
        except ModuleNotFoundError as error:
            message = tr(
                "FreeCAD's own Python lacks {module}. On Debian and Ubuntu: apt install python3-scipy"
            )
            found = StartError(message.format(module=error.name))
    try:
        Path(reply).write_bytes(_pickled(found))
    except OSError as error:
        Path(reply).write_bytes(_pickled(error))  # which is short


def _require_visible(folders: dict[str, int]) -> None:
    for folder, identity in folders.items():
        if _identity(Path(folder)) != identity or not os.access(folder, os.R_OK):
            message = tr(
                "This FreeCAD runs in a sandbox, and cannot see {folder}. "
                "Use a folder in your home folder that is not hidden."
            )
            raise StartError(message.format(folder=folder))


def _called(function: str, *arguments: Any) -> Any:
    # By name, since only a process that is FreeCAD may import it.
    return getattr(import_module(WORKER), function)(*arguments)


def _pickled(value: object) -> bytes:
    stream = io.BytesIO()
    _PortablePickler(stream, protocol=4).dump(value)
    return stream.getvalue()


class _PortablePickler(pickle.Pickler):
    """NumPy 1 cannot read what NumPy 2 pickles, and the two programs may differ."""

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, np.ndarray):
            return _array, (value.tobytes(), value.dtype.str, value.shape)
        if isinstance(value, np.generic):
            return type(value.item()), (value.item(),)
        return NotImplemented


def _array(data: bytes, kind: str, shape: tuple[int, ...]) -> Any:
    return np.frombuffer(data, kind).reshape(shape).copy()
