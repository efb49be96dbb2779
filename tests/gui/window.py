"""Starting the real FreeCAD window on a virtual screen, with a profile of its own."""

import os
import signal
import subprocess
import sysconfig
from pathlib import Path
from xml.etree import ElementTree

import pytest

ROOT = Path(__file__).parents[2]
# The Start page would cover the view, and its web engine refuses to run as root.
SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText>
<FCText Name="Language">{language}</FCText></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start">
<FCBool Name="ShowOnStartup" Value="0"/><FCBool Name="FirstStart2024" Value="0"/>
</FCParamGroup></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""
THEMES = Path("/usr/share/freecad/Gui/PreferencePacks")
# FreeCAD 1.1 takes the light one when it first shows the Start page. Earlier versions start with none.
HAS_FIRST_THEME = (THEMES.parent / "Stylesheets/parameters/FreeCAD Light.yaml").exists()
THEME = os.environ.get("SHIPSTAB_THEME") or "FreeCAD Light" * HAS_FIRST_THEME
DARK_THEME = "FreeCAD Dark" if (THEMES / "FreeCAD Dark").exists() else "Dark-blue"
SCREEN = os.environ.get("SHIPSTAB_SCREEN") or "1600x1000"  # in pixels, and a scale after an @


def settings(language, theme):
    """With one of FreeCAD's own themes, which before 1.0 is only a stylesheet."""
    own = ElementTree.fromstring(SETTINGS.format(language=language))
    if theme and (THEMES.parent / f"Stylesheets/{theme}.qss").exists() and not (THEMES / theme).exists():
        window = ElementTree.SubElement(
            own.find(".//*[@Name='Preferences']"), "FCParamGroup", Name="MainWindow"
        )
        ElementTree.SubElement(window, "FCText", Name="StyleSheet").text = f"{theme}.qss"
    elif theme:
        _merge(ElementTree.parse(THEMES / theme / f"{theme}.cfg").getroot(), own)
    return ElementTree.tostring(own, encoding="unicode", xml_declaration=True)


def _merge(group, into):
    for entry in group:
        if (same := into.find(f"{entry.tag}[@Name='{entry.get('Name')}']")) is None:
            into.append(entry)
        else:
            _merge(entry, same)


def link_add_on(home):
    (home / "Mod").mkdir()
    (home / "Mod" / "ShipStab").symlink_to(ROOT)


def run_in_window(
    script, home, *options, seconds=450, language="English", theme=THEME, screen=SCREEN, **variables
):
    """The exit status and all that was printed."""
    (home / "user.cfg").write_text(settings(language, theme))
    pixels, _, scale = screen.partition("@")
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "QT_", "PYTEST_"))
    }
    environment |= {"HOME": str(home), "FREECAD_USER_HOME": str(home), "LC_ALL": "C.UTF-8", **variables}
    environment |= {"TEST_PACKAGES": sysconfig.get_path("purelib"), "QT_QPA_PLATFORM": "xcb"}
    environment |= {"QT_SCALE_FACTOR": scale} if scale else {}
    # Tests that start at once would otherwise race for the same display number.
    command = [
        "xvfb-run",
        "-a",
        "-n",
        str(100 + os.getpid() % 400),
        "-s",
        f"-screen 0 {pixels}x24 -dpi 96",
        "freecad",
        str(script),
        *options,
    ]
    with (home / "output.txt").open("w") as output:
        process = subprocess.Popen(
            command, env=environment, cwd=home, stdout=output, stderr=output, start_new_session=True
        )
    try:
        process.wait(seconds)
    except subprocess.TimeoutExpired:
        os.killpg(process.pid, signal.SIGKILL)
        pytest.fail("FreeCAD did not finish:\n" + (home / "output.txt").read_text(errors="replace")[-6000:])
    return process.returncode, (home / "output.txt").read_text(errors="replace")
