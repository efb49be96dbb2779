"""The window under the 3D view that holds the tables of a condition while it is edited."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import FreeCADGui
from PySide import QtCore, QtGui

from freecad_shipstab.gui.docks import show_below
from freecad_shipstab.gui.weights.exchange import WeightExchange
from freecad_shipstab.gui.widgets import Message, button, tooltip
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.translation import tr

SHARE_OF_HEIGHT = 0.48
SHARED_WIDTH = 24  # in characters


class TablesWindow(QtGui.QDockWidget):
    def __init__(
        self, owner: Any, fields: Mapping[str, Any], convention: Convention, name: Callable[[], str]
    ) -> None:
        super().__init__(tr("Weights and tanks"))
        self.setObjectName("ShipStabCondition")
        self.setFeatures(QtGui.QDockWidget.DockWidgetMovable | QtGui.QDockWidget.DockWidgetFloatable)
        self.fields, self.tabs, self.percent = fields, QtGui.QTabWidget(), QtGui.QLineEdit("98")
        self.exchanges = {key: WeightExchange(owner, fields[key], name) for key in ("weights", "removed")}
        for key, exchange in self.exchanges.items():
            _flatten(exchange)
            exchange.setEnabled(fields[key].widget.isEnabled())
            fields[key].widget.setMinimumHeight(0)
        self.tabs.addTab(self._weights_page(), tr("Weights"))
        self.tabs.addTab(self._tanks_page(), tr("Tanks and holds"))
        removed = fields["removed"]
        self.tabs.addTab(
            _column(Message(removed.parameter.help), self.exchanges["removed"], removed.widget),
            removed.parameter.label,
        )
        frame = Message(convention.statement)
        frame.setStyleSheet("font-size: 8pt")
        self.setWidget(_column(self.tabs, frame))

    def open(self) -> None:
        FreeCADGui.getMainWindow().addDockWidget(QtCore.Qt.BottomDockWidgetArea, self)
        show_below(self, SHARE_OF_HEIGHT)

    def remove(self) -> None:
        FreeCADGui.getMainWindow().removeDockWidget(self)
        self.deleteLater()

    def _weights_page(self) -> Any:
        shared, weights = self.fields["shared"], self.fields["weights"]
        title = QtGui.QLabel(shared.parameter.label)
        title.setToolTip(tooltip(tr("Tick the lists and weights that this condition shares with others.")))
        buttons = self.exchanges["weights"]
        title.setMinimumHeight(buttons.sizeHint().height())
        page = QtGui.QSplitter()
        page.addWidget(_column(title, shared.widget))
        page.addWidget(_column(buttons, weights.widget))
        page.setStretchFactor(1, 1)
        width = SHARED_WIDTH * self.fontMetrics().averageCharWidth()
        page.setSizes([width, 4 * width])
        return page

    def _tanks_page(self) -> Any:
        table = self.fields["fills"].widget
        self.percent.setMaximumWidth(7 * self.fontMetrics().averageCharWidth())
        self.percent.returnPressed.connect(lambda: table.fill_selected(self.percent.text()))
        buttons = [
            button(tr("Empty"), lambda: table.fill_selected("")),
            button(tr("Fill up"), lambda: table.fill_selected("100")),
            button(tr("Fill to"), lambda: table.fill_selected(self.percent.text())),
        ]

        def offer() -> None:
            for each in buttons:
                each.setEnabled(bool(table.selectedIndexes()))

        table.itemSelectionChanged.connect(offer)
        offer()
        hint = (
            tr("Type any amount. The bold one is kept.") if table.rowCount() else tr("She has no tanks yet.")
        )
        words = [QtGui.QLabel(text) for text in (tr("Selected tanks:"), "%", hint)]
        return _column(_line(words[0], *buttons, self.percent, words[1], None, words[2]), table)


def _flatten(exchange: WeightExchange) -> None:
    """Height is short under the 3D view, and width is not."""
    grid = exchange.layout()
    controls = [*exchange.findChildren(QtGui.QPushButton), exchange.mark, exchange.encoding]
    for choice in controls[-2:]:
        choice.setMinimumWidth(SHARED_WIDTH // 2 * choice.fontMetrics().averageCharWidth())
    for column, widget in enumerate(controls):
        grid.addWidget(widget, 0, column)
    grid.setColumnStretch(len(controls), 1)
    grid.addWidget(exchange.message, 1, 0, 1, len(controls) + 1)


def _column(*widgets: Any) -> Any:
    box = QtGui.QWidget()
    layout = QtGui.QVBoxLayout(box)
    layout.setContentsMargins(2, 2, 2, 0)
    layout.setSpacing(2)
    for widget in widgets:
        layout.addWidget(widget)
    return box


def _line(*widgets: Any) -> Any:
    """None is the space that stretches."""
    box = QtGui.QWidget()
    layout = QtGui.QHBoxLayout(box)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        if widget is None:
            layout.addStretch()
        else:
            layout.addWidget(widget)
    return box
