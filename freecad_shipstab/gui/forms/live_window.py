"""The window under the 3D view whose figures follow a drag."""

from __future__ import annotations

from functools import cache

import FreeCADGui
import numpy as np
from PySide import QtCore, QtGui

from freecad_shipstab.analyses.forms.live import LiveHull, LiveStability
from freecad_shipstab.gui.docks import show_below
from freecad_shipstab.gui.forms.live_plot import LivePlot
from freecad_shipstab.gui.widgets import BAD, DOUBTFUL, GOOD, Message, tooltip
from freecad_shipstab.messages import Status
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.translation import numeral, tr

SHARE_OF_HEIGHT = 0.3


@cache
def live_window() -> LiveWindow:
    window = LiveWindow()
    FreeCADGui.getMainWindow().addDockWidget(QtCore.Qt.BottomDockWidgetArea, window)
    return window


class LiveWindow(QtGui.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("Live hydrostatics"))
        self.setObjectName("ShipStabLive")
        self.setFeatures(QtGui.QDockWidget.DockWidgetMovable | QtGui.QDockWidget.DockWidgetFloatable)
        self.quantities = {
            "displacement": (tr("Displacement"), Kind.MASS),
            "lcb": (tr("LCB"), Kind.X),
            "kmt": (tr("KMt"), Kind.LENGTH),
            "block_coefficient": (tr("Cb"), Kind.RATIO),
            "prismatic_coefficient": (tr("Cp"), Kind.RATIO),
            "midship_coefficient": (tr("Cm"), Kind.RATIO),
            "waterplane_coefficient": (tr("Cwp"), Kind.RATIO),
            "gm": (tr("GM"), Kind.LENGTH),
        }
        self.cells = {name: [QtGui.QLabel() for _ in range(3)] for name in self.quantities}
        self.area_plot, self.lever_plot = LivePlot("", ""), LivePlot("", tr("Heel (°)"))
        self.verdict, self.note = Message(" "), Message(" ")
        self.note.setStyleSheet("font-size: 8pt")
        self.verdict.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Preferred)
        self._convention, self._first = Convention(), dict[str, float]()

        figures = QtGui.QGridLayout()
        figures.setSpacing(1)
        self.load = Message(" ")  # GM is the last figure, since it may be of another load than the rest
        for row, heading in ((0, Message(tr("At the design draft"))), (len(self.cells), self.load)):
            heading.setStyleSheet("font-weight: bold")
            figures.addWidget(heading, row, 0, 1, 3)
        for row, (name, labels) in enumerate(self.cells.items(), 1):
            for column, label in enumerate(labels):
                label.setAlignment(QtCore.Qt.AlignRight if column else QtCore.Qt.AlignLeft)
                label.setMinimumWidth(11 * label.fontMetrics().averageCharWidth())
                figures.addWidget(label, row + (name == "gm"), column)
        self.setWidget(QtGui.QWidget())
        layout = QtGui.QGridLayout(self.widget())
        layout.setContentsMargins(6, 2, 6, 2)
        layout.addLayout(figures, 0, 0, 2, 1)
        layout.addWidget(self.area_plot, 0, 1, 2, 1)
        layout.addWidget(self.verdict, 0, 2)
        layout.addWidget(self.lever_plot, 1, 2)
        layout.addWidget(self.note, 2, 0, 1, 3)
        for column in (1, 2):
            layout.setColumnStretch(column, 1)
        layout.setRowStretch(1, 1)

    def begin(self, convention: Convention, note: str) -> None:
        self._convention, self._first = convention, {}
        self.area_plot.before = self.lever_plot.before = None
        self.area_plot.title, self.area_plot.across = (
            convention.titled(tr("Sectional area"), Kind.AREA),
            convention.titled("x", Kind.X),
        )
        self.lever_plot.title = convention.titled(tr("GZ"), Kind.LENGTH)
        for name, (label, kind) in self.quantities.items():
            self.cells[name][0].setText(convention.titled(label, kind))
        self.note.setText(f"{note} {convention.statement}")
        show_below(self, SHARE_OF_HEIGHT)

    def show_hull(self, hull: LiveHull | None) -> None:
        figures = {} if hull is None else hull.figures
        for name in self.quantities.keys() - {"gm"}:
            self._show(name, figures.get(name))
        shown = self._convention.shown
        self.area_plot.plot(
            None if hull is None else (shown(Kind.X, hull.stations), shown(Kind.AREA, hull.areas))
        )

    def name_load(self, heading: str) -> None:
        """That of GM and GZ, which are not compared with another load's."""
        if heading != self.load.text():
            self.load.setText(heading)
            self._first.pop("gm", None)
            self.lever_plot.before = None

    def show_stability(self, stability: LiveStability, load: str) -> None:
        heels = np.linspace(0, 90, 46)
        self._show("gm", stability.curve.slope(0))
        self.lever_plot.plot((heels, self._convention.shown(Kind.LENGTH, stability.curve.at(heels))))
        self._say(
            stability.statement(load), {Status.PASS: GOOD, Status.FAIL: BAD}.get(stability.status, DOUBTFUL)
        )

    def refuse(self, text: str) -> None:
        self._show("gm", None)
        self.lever_plot.plot(None)
        self._say(text, BAD)

    def _say(self, text: str, style: str) -> None:
        if text != self.verdict.text():
            self.verdict.say(text, style)
            self.verdict.setToolTip(tooltip(text))

    def _show(self, name: str, value: float | None) -> None:
        """The value, and its change since editing began."""
        texts, kind = ("–", ""), self.quantities[name][1]
        if value is not None:
            shown = self._convention.shown(kind, value)
            first = self._first.setdefault(name, shown)
            decimals = self._convention.decimals(kind, abs(first))
            change = round(shown - first, decimals)
            texts = numeral(f"{shown:z.{decimals}f}"), numeral(f"{change:+.{decimals}f}") if change else ""
        for label, text in zip(self.cells[name][1:], texts, strict=True):
            label.setText(text)
