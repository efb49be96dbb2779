"""Small pieces of Qt that panels and the results share."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from html import escape
from typing import Any, ClassVar

from PySide import QtCore, QtGui

from freecad_shipstab.translation import tr

# Each sets both colours, so that it reads the same in light and dark themes.
_BOX = "QLabel {{ color: {}; background: {}; padding: 3px 6px; border-radius: 3px; }}"
BAD_INK, BAD_GROUND = "#8c1d18", "#fde7e5"
BAD, GOOD = _BOX.format(BAD_INK, BAD_GROUND), _BOX.format("#00513d", "#dff3ea")
DOUBTFUL, PLAIN = _BOX.format("#4d3000", "#fff1d0"), ""
WARNING_LINES_IN_SIGHT = 3
RIGHT_AND_MIDDLE = 0x82  # as a plain number, which is the one form that Qt 5 and Qt 6 both take from a model
SHADE = (128, 128, 128, 30)  # a veil, since a theme that is a stylesheet leaves the palette light


class Message(QtGui.QLabel):
    """Text that is never taken for markup, and takes no room while there is none."""

    worded: ClassVar[Callable[[str], str]] = str  # in the units of the panel that is open

    def __init__(self, text: str = "") -> None:
        super().__init__()
        self.setTextFormat(QtCore.Qt.PlainText)
        self.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
        self.setWordWrap(True)
        self.setText(text)
        if not text:
            self.hide()

    def say(self, text: str, style: str = PLAIN) -> None:
        self.setText(Message.worded(text))
        self.setStyleSheet(style)
        self.setVisible(bool(text))


class WarningsBox(QtGui.QPlainTextEdit):
    """A few lines high, whatever the theme adds to a box of text."""

    def __init__(self) -> None:
        super().__init__()
        self.setReadOnly(True)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        style = DOUBTFUL.replace("QLabel", "QPlainTextEdit")
        self.setStyleSheet(style.replace("3px 6px", "0; margin: 0; border: none"))
        self.count = QtGui.QLabel(self)  # beside them, when not all are in sight
        self.count.setStyleSheet(DOUBTFUL + " QLabel { font-weight: bold; }")

    def say(self, texts: Sequence[str], width: int) -> None:
        metrics, room = self.fontMetrics(), max(width - 60, 200)
        lines = sum(1 + metrics.horizontalAdvance(text) // room for text in texts)
        self.setPlainText(bullets(texts))
        self.ensurePolished()
        rim = self.contentsMargins().top() + self.contentsMargins().bottom() + 10
        line = max(metrics.lineSpacing(), metrics.size(0, bullets([""])).height())  # the sign may be taller
        self.setFixedHeight(min(lines, WARNING_LINES_IN_SIGHT) * line + rim)
        self.count.setText(tr("Warnings: {0}").format(len(texts)))
        self.count.adjustSize()
        self.count.setVisible(is_cut := lines > WARNING_LINES_IN_SIGHT)
        self.setViewportMargins(self.count.width() * is_cut, 0, 0, 0)
        self.setVisible(bool(texts))
        self.moveCursor(QtGui.QTextCursor.Start)  # the gravest come first
        self.verticalScrollBar().setValue(0)


class LineEdit(QtGui.QLineEdit):
    """What a blank stands for is in italics. Stylesheets give it the colour of what was typed."""

    def __init__(self, text: str = "") -> None:
        super().__init__(text)
        self.remark: Callable[[str], str] = lambda _: ""  # on what is typed, and shown behind it

    def paintEvent(self, event: Any) -> None:
        if (font := self.font()).italic() == bool(self.text()):
            font.setItalic(not self.text())
            self.setFont(font)
        super().paintEvent(event)
        if remark := self.remark(self.text()):
            room = self.rect().adjusted(self.fontMetrics().horizontalAdvance(f"{self.text()}000"), 0, 0, 0)
            painter = QtGui.QPainter(self)
            font.setItalic(True)
            painter.setFont(font)
            painter.setPen(QtGui.QColor("gray"))
            painter.drawText(room, QtCore.Qt.AlignVCenter, remark)
            painter.end()


class InkedCells(QtGui.QStyledItemDelegate):
    """A cell with a colour of its own keeps it. A theme's `::item` rule would make it white on pink."""

    def ink(self, index: Any) -> Any:
        """The colour of its text, or None for the theme's."""
        return index.data(QtCore.Qt.ForegroundRole)

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        if (ink := self.ink(index)) is None or option.state & QtGui.QStyle.State_Selected:
            super().paint(painter, option, index)
            return
        cell = QtGui.QStyleOptionViewItem(option)
        self.initStyleOption(cell, index)
        cell.palette.setBrush(QtGui.QPalette.Text, QtGui.QBrush(ink))
        _style_without_theme().drawControl(QtGui.QStyle.CE_ItemViewItem, cell, painter)


@cache
def _style_without_theme() -> Any:
    return QtGui.QStyleFactory.create("Fusion")


class NumberBox(QtGui.QDoubleSpinBox):
    """Takes a decimal point and a comma alike. Qt's own drops the one that is foreign, so 1.5 becomes 15."""

    def __init__(self) -> None:
        super().__init__()
        self.setLocale(QtCore.QLocale.c())

    def validate(self, text: str, place: int) -> Any:
        return super().validate(text.replace(",", "."), place)


def verdict_style(good: bool | None, otherwise: str = PLAIN) -> str:
    return otherwise if good is None else GOOD if good else BAD


def bullets(texts: Sequence[str]) -> str:
    return "\n".join(f"⚠ {text}" for text in texts)


def tooltip(text: str) -> str:
    """As markup, which is what makes Qt wrap it."""
    return f"<p>{escape(text)}</p>"


def caption(text: str) -> str:
    """For a tab or a button, where a lone ampersand would mark a shortcut."""
    return text.replace("&", "&&")


def button(text: str, action: Callable[[], object], icon: str = "") -> Any:
    widget = QtGui.QPushButton(QtGui.QIcon(icon), text)
    widget.setAutoDefault(False)
    widget.clicked.connect(lambda *_: action())
    return widget


def delayed(action: Callable[[], object], milliseconds: int, parent: Any) -> Any:
    """A timer that acts once, a while after it was last started."""
    timer = QtCore.QTimer(parent)
    timer.setSingleShot(True)
    timer.setInterval(milliseconds)
    timer.timeout.connect(action)
    return timer


@contextmanager
def muted(widget: Any) -> Iterator[None]:
    """Changes made meanwhile are not the user's, and send no signals."""
    before = widget.blockSignals(True)
    try:
        yield
    finally:
        widget.blockSignals(before)


@contextmanager
def busy() -> Iterator[None]:
    QtGui.QApplication.setOverrideCursor(QtCore.Qt.WaitCursor)
    try:
        yield
    finally:
        QtGui.QApplication.restoreOverrideCursor()
