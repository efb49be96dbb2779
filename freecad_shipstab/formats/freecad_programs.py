"""Finding an installed FreeCAD, and how each kind of bundle is started without a window."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterable
from pathlib import Path

from freecad_shipstab.formats.freecad_documents import version_in

SNAP, FLATPAK = "freecad.cmd", "org.freecad.FreeCAD"
COMMANDS = ("freecadcmd", "FreeCADCmd", SNAP)
USUAL_PLACES = (
    *(
        (folder, "FreeCAD*.app/Contents/Resources/bin/freecadcmd")
        for folder in ("/Applications", "~/Applications")
    ),
    ("/Applications", "FreeCAD*.app/Contents/MacOS/FreeCADCmd"),
    ("%ProgramFiles%", "FreeCAD*/bin/FreeCADCmd.exe"),
    ("%LocalAppData%", "Programs/FreeCAD*/bin/FreeCADCmd.exe"),
    *((folder, "FreeCAD*.AppImage") for folder in ("~/Applications", "~/.local/bin", "~/bin", "/opt")),
    ("~/.local/share/flatpak/exports/bin", FLATPAK),
    ("/var/lib/flatpak/exports/bin", FLATPAK),
)


def find_freecad(home: str = "") -> str | None:
    """`home` is the folder of a FreeCAD that is preferred. Of several in one place, the latest is taken."""
    candidates = [shutil.which(command, path=str(Path(home, "bin"))) for command in COMMANDS if home]
    candidates += [os.environ.get("SHIPSTAB_FREECAD"), *map(shutil.which, COMMANDS)]
    for folder, pattern in USUAL_PLACES:
        place = Path(os.path.expandvars(os.path.expanduser(folder)))  # noqa: PTH111  Path's may raise
        found = [each for each in place.glob(pattern) if os.access(each, os.X_OK)]
        found.sort(key=lambda each: (version_in(str(each.relative_to(place))), each), reverse=True)
        candidates += map(str, found)
    return next(filter(None, candidates), None)


def is_snap(program: str) -> bool:
    return Path(program).name == SNAP


def is_confined(program: str) -> bool:
    """Whether it runs in a sandbox, and sees only some of the user's folders."""
    return Path(program).name in (SNAP, FLATPAK)


def exchange_folder(program: str) -> Path | None:
    """Where both programs see temporary files, if not in the usual folder. A snap has a /tmp of its own."""
    if not is_snap(program):
        return None
    folder = Path.home() / "snap/freecad/common"
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def command_for(program: str, script: Path, folders: Iterable[Path]) -> list[str]:
    """The words that have it run a script, which needs these folders."""
    if Path(program).name == FLATPAK:
        shared = (f"--filesystem={folder}" for folder in dict.fromkeys(folders))
        return ["flatpak", "run", "--command=FreeCADCmd", *shared, FLATPAK, str(script)]
    if Path(os.path.realpath(program)).suffix.lower() == ".appimage" or Path(program).name == "AppRun":
        return [program, "freecadcmd", str(script)]  # or it would open its window
    return [program, str(script)]
