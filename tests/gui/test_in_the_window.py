"""Runs the files of inside/ in a FreeCAD window. SHIPSTAB_SCREENSHOTS names a folder for pictures of it."""

import json
import os
import re
from pathlib import Path

import pytest

from tests.gui.window import DARK_THEME, ROOT, THEME, link_add_on, run_in_window
from tests.long_runs import IS_LONG_RUN

HERE = Path(__file__).parent
ALONE = HERE / "inside/test_other_workbench.py"  # needs a window in which the workbench was never opened
RUSSIAN = HERE / "inside/test_russian.py"  # needs a FreeCAD that was started in Russian
DARK = HERE / "inside/test_dark_theme.py"
FILES = sorted(set(HERE.glob("inside/test_*.py")) - {ALONE, RUSSIAN, DARK})
# Starting FreeCAD takes as long as most files do, so several share a window.
WINDOWS = 8
PATIENCE = 2400 if IS_LONG_RUN else 1500  # s, after which a window counts as hung
NAMED = [[ROOT / line] for line in os.environ.get("SHIPSTAB_WINDOW_TESTS", "").splitlines()]  # by ./dev test
SHARES = NAMED or [*(FILES[first::WINDOWS] for first in range(WINDOWS)), [ALONE], [RUSSIAN], [DARK]]


@pytest.mark.parametrize(
    "files", SHARES, ids=lambda files: "+".join(path.stem.removeprefix("test_") for path in files)
)
def test_in_the_window(files, tmp_path):
    link_add_on(tmp_path)
    arguments = [*map(str, files), "-v", "--tb=short", "--durations=5", "-p", "no:cacheprovider"]
    arguments += ["-o", "faulthandler_timeout=500"]  # says where a test hangs
    language = "Russian" if files == [RUSSIAN] else "English"
    status, output = run_in_window(
        HERE / "run_inside.py",
        tmp_path,
        seconds=PATIENCE,
        language=language,
        theme=DARK_THEME if files == [DARK] else THEME,
        TEST_ARGUMENTS=json.dumps(arguments),
    )
    print(output)
    assert status == 0
    assert re.search(r"\d+ (passed|skipped)", output)
