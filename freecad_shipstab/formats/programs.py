"""The one way to run another program, and the Python that belongs to this one."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from time import monotonic

POLL = 0.1  # s
# The others, such as PYTHONWARNINGS=error, were set for this process and could stop another.
_HARMLESS = ("PYTHONDONTWRITEBYTECODE", "PYTHONPYCACHEPREFIX", "PYTHONUSERBASE", "PYTHONNOUSERSITE")
_LIBRARY = ("PYTHONHOME", "PYTHONPATH")  # a bundle's Python finds its own library through these


def child_environment(is_same_python: bool) -> dict[str, str]:
    """This process's variables, without those that would mislead another Python."""
    kept = _HARMLESS + _LIBRARY * is_same_python
    environment = {
        name: value
        for name, value in os.environ.items()
        if name in kept or not name.startswith(("PYTHON", "VIRTUAL_ENV"))
    }
    return environment | {"PYTHONUTF8": "1"}


def run_program(
    command: Sequence[str],
    environment: Mapping[str, str],
    seconds: float,
    waiting: Callable[[], object] = lambda: None,
) -> subprocess.CompletedProcess[bytes]:
    """Runs it without a console window. After `seconds` it is ended, and this raises `TimeoutError`.

    `waiting` is called meanwhile, and ends the program by raising.
    """
    deadline = monotonic() + seconds
    with subprocess.Popen(
        command,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        start_new_session=True,
    ) as process:
        try:
            while monotonic() < deadline:
                with suppress(subprocess.TimeoutExpired):
                    output, errors = process.communicate(timeout=POLL)
                    return subprocess.CompletedProcess(command, process.returncode, output, errors)
                waiting()
            raise TimeoutError
        finally:
            if process.returncode is None:
                with suppress(OSError, AttributeError):  # a bundle's launcher has children of its own
                    os.killpg(process.pid, signal.SIGKILL)
                process.kill()


def last_words(run: subprocess.CompletedProcess[bytes]) -> str:
    lines = (run.stderr.strip() or run.stdout).decode(errors="replace").strip().splitlines()
    return lines[-1].strip() if lines else ""


def is_plain_python() -> bool:
    """False inside FreeCAD's own program, which is then `sys.executable`."""
    return Path(sys.executable or "").name.lower().startswith("python")


def own_python() -> str | None:
    """The program that runs this same Python. The bundles of FreeCAD keep it under different names."""
    if is_plain_python():
        return sys.executable
    version = "{}.{}".format(*sys.version_info)
    folders = (Path(sys.executable or sys.prefix).parent, Path(sys.prefix, "bin"), Path(sys.prefix))
    for name in (f"python{version}", "python.exe", "python3", "python"):
        for path in (folder / name for folder in folders):
            if path.is_file() and (name.endswith(version) or _version_of(path) == version):
                return str(path)
    return None


def _version_of(python: Path) -> str:
    question = "import sys; print('{}.{}'.format(*sys.version_info))"
    try:
        run = run_program([str(python), "-S", "-c", question], child_environment(True), 30)
    except OSError:
        return ""
    return run.stdout.decode(errors="replace").strip()
