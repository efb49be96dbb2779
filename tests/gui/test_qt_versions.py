"""FreeCAD 1.1 has Qt 6, and earlier versions Qt 5. Any one run looks for what the other lacks."""

import re

from tests.gui.window import ROOT

SOURCES = sorted((ROOT / "freecad_shipstab/gui").rglob("*.py"))
# What fails on PySide2 or on PySide6, and a line that does it.
TRAPS = {
    r"PySide[26]|PyQt|shiboken|QtWidgets|backend_qt5": "from PySide2 import QtWidgets",
    r"\bint\([\w.]*\b(_?Qt|_QT|Q[A-Z]\w+)\.[A-Z]": "return int(QtGui.QDialogButtonBox.Ok)",
    r"\bint\([\w.]*\.(modifiers|buttons?|flags|checkState)\(": "int(event.modifiers())",
    r"\.stateChanged\b": "box.stateChanged.connect(act)",
    r"(if|not|and|or|bool\() ?[\w.()]*\.checkState\(\w*\)(?! [=!]=)": "if item.checkState():",
    r"\.data\([^)]*CheckStateRole|setData\([^)]*CheckStateRole, (?!None)": "item.data(Qt.CheckStateRole)",
    r"[iI]mage\.mirrored\(|picture\.mirrored\(": "image.mirrored()",
    r"\.exec\(": "dialog.exec()",
    r"event\.(delta|orientation|posF|globalPosition|scenePosition)\(": "event.delta()",
    r"QRegExp\b|QDesktopWidget|\.desktop\(\)|QMatrix\b|QTextCodec|\.MidButton": "QtCore.QRegExp(text)",
    r"[mM]etrics(\(\))?\.width\(": "self.fontMetrics().width(text)",
    r"\.(setMargin|setTabStopWidth|setBackgroundColor|setTextColor|setResizeMode)\(": "row.setMargin(0)",
    r"QPalette\.(Background|Foreground)\b|Qt\.(BackgroundColor|TextColor)Role": "QtGui.QPalette.Background",
    r"\[(str|int)\]\.connect\(": "box.activated[str].connect(act)",
    r"Qt\.\w+ \+ [\w.]*Qt\.Key_": "Qt.ControlModifier + Qt.Key_C",
}


def test_the_code_avoids_what_only_one_qt_has():
    assert [trap for trap, example in TRAPS.items() if not re.search(trap, example)] == []
    any_trap = re.compile("|".join(TRAPS))
    lines = ((path, line) for path in SOURCES for line in path.read_text(encoding="utf-8").splitlines())
    assert [f"{path.name}: {line}" for path, line in lines if any_trap.search(line.split("  # ")[0])] == []
