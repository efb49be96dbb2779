"""What is named in a line that no test reaches must exist too."""

import re
from functools import reduce

from PySide import QtCore, QtGui

from tests.gui.test_qt_versions import SOURCES

QT_NAME = r"Qt(?:Core|Gui)(?:\.\w+)+"


def names_in(text):
    """Also those reached through a short name, as after `qt = QtCore.Qt`."""
    names = set(re.findall(rf"\b{QT_NAME}", text))
    for left, right in re.findall(r"(?m)^ *(\w+(?:, \w+)*) = (.*)$", text):
        for short, long in zip(left.split(", "), right.split(", "), strict=False):
            if re.fullmatch(QT_NAME, long):
                names |= {long + rest for rest in re.findall(rf"(?<![\w.]){short}(\.[A-Z]\w*)", text)}
    return names


def exists(name):
    module, *parts = name.split(".")
    found = reduce(
        lambda owner, part: getattr(owner, part, None), parts, {"QtCore": QtCore, "QtGui": QtGui}[module]
    )
    return found is not None


def test_every_name_from_qt_exists():
    names = set().union(*(names_in(path.read_text(encoding="utf-8")) for path in SOURCES))
    assert "QtCore.Qt.Key_Escape" in names and not exists("QtCore.Qt.NoSuchButton")
    assert sorted(name for name in names if not exists(name)) == []
