"""Reading in a process of its own, since rhino3dm is compiled code that a damaged file can crash or stall."""

from __future__ import annotations

import faulthandler
import json
import pickle
import sys
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.files import read_bytes, unreadable
from freecad_shipstab.formats.packages import library
from freecad_shipstab.formats.programs import child_environment, own_python, run_program
from freecad_shipstab.formats.rhino.archive import check_archive
from freecad_shipstab.formats.rhino.model import read_model
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.messages import note
from freecad_shipstab.translation import chosen_language, language, later, tr

# Seconds, and more for each megabyte: far beyond what a sound file takes.
LOADING_TIME = 10, 1
WHOLE_TIME = 120, 60
_SCRIPT = """
import json, sys
with open(sys.argv[1], "rb") as question:
    sys.path[:], *job = json.load(question)
from freecad_shipstab.formats.rhino.process import answer
answer(*job)
"""


def read_rhino(path: str | Path) -> Drawing:
    """The model's visible surfaces and meshes, or its curves if it has none."""
    library("rhino3dm", path)
    data = read_bytes(path)
    check_archive(path, data)
    found = _asked(path, WHOLE_TIME[0] + WHOLE_TIME[1] * len(data) / 1e6)
    if isinstance(found, InputError):
        raise found
    if found is not None:
        return found
    drawing = read_model(path, data)
    text = later("No second Python could be started, so a damaged Rhino file could crash this program.")
    return replace(drawing, notes=(*drawing.notes, note("rhino.unguarded", text)))


def answer(code: str, path: str, reply: str) -> None:
    """Runs in the other process. An empty reply shows that it got as far as the file."""
    rhino, data = library("rhino3dm", path), read_bytes(path)
    Path(reply).touch()
    # This watchdog ends the process even while compiled code holds the interpreter.
    faulthandler.dump_traceback_later(LOADING_TIME[0] + LOADING_TIME[1] * len(data) / 1e6, exit=True)
    rhino.File3dm.FromByteArray(data)
    faulthandler.cancel_dump_traceback_later()
    found: Drawing | InputError
    try:
        with language(code):
            found = read_model(path, data)
    except InputError as error:
        found = error
    Path(reply).write_bytes(pickle.dumps(found))


def _asked(path: str | Path, seconds: float) -> Drawing | InputError | None:
    """None if no second Python can be started."""
    python = own_python()
    if python is None:
        return None
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        question, reply = Path(folder, "question"), Path(folder, "reply")
        search_path = [str(Path(__file__).parents[3]), *map(str, sys.path)]
        try:
            question.write_bytes(json.dumps([search_path, chosen_language(), str(path), str(reply)]).encode())
            run = run_program([python, "-P", "-c", _SCRIPT, str(question)], child_environment(True), seconds)
        except TimeoutError:
            cause = tr(
                "rhino3dm did not finish with it in {seconds:.0f} s, so it is damaged or too intricate"
            )
            return unreadable(path, cause.format(seconds=seconds))
        except OSError:
            return None
        if not reply.exists():
            return None
        if run.returncode:
            return unreadable(path, tr("it is damaged, and rhino3dm stopped on it"))
        return pickle.loads(reply.read_bytes())
