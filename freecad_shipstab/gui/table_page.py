"""One table of a result on the screen."""

from __future__ import annotations

from typing import Any

from PySide import QtCore, QtGui

from freecad_shipstab.gui.habits import clipboard_decimal_mark
from freecad_shipstab.gui.widgets import BAD_GROUND, BAD_INK, RIGHT_AND_MIDDLE, SHADE, InkedCells, Message
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.report.grid import Cell, Grid, lay_out
from freecad_shipstab.report.sheet import Table
from freecad_shipstab.report.text import grid_as_tabbed_text
from freecad_shipstab.translation import tr

LONG_TEXT = 40
LEAST_WRAPPED = 26  # characters
# Rows are low, and a theme's padding would cut their headers short.
_STYLE = (
    f"QTableView {{ alternate-background-color: rgba{SHADE}; }}"
    "QHeaderView::section:vertical { padding-top: 0; padding-bottom: 0; }"
)


class _WrappingView(QtGui.QTableView):
    """The `wrapped` columns share what room is left, but stay legible where there is none."""

    def __init__(self) -> None:
        super().__init__()
        self.wrapped: list[int] = []
        self.setHorizontalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        taken = self.horizontalHeader().length() - sum(map(self.columnWidth, self.wrapped))
        least = LEAST_WRAPPED * self.fontMetrics().averageCharWidth()
        for column in self.wrapped:
            self.setColumnWidth(column, max((self.viewport().width() - taken) // len(self.wrapped), least))


class TablePage(QtGui.QWidget):
    def __init__(self, table: Table, convention: Convention) -> None:
        super().__init__()
        self.grid = lay_out(table, convention)
        self.view = _WrappingView()
        self.view.setModel(GridModel(self.grid, self.view))
        self.view.setItemDelegate(InkedCells(self.view))
        self.view.setAlternatingRowColors(True)
        self.view.setStyleSheet(_STYLE)
        self.view.horizontalHeader().setVisible(bool(self.grid.header))
        self.view.horizontalHeader().setResizeContentsPrecision(50)
        self.view.verticalHeader().setMinimumSectionSize(8)
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.view.verticalHeader().setVisible(table.transposed)
        self.view.resizeColumnsToContents()
        self._wrap_long_text()

        copy = QtGui.QAction(tr("Copy the table"), self.view)
        copy.triggered.connect(self.copy)
        self.view.addAction(copy)
        self.view.setContextMenuPolicy(QtCore.Qt.ActionsContextMenu)
        layout = QtGui.QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.setSpacing(2)
        layout.addWidget(self.view)
        layout.addWidget(Message(self.grid.note))

    def _wrap_long_text(self) -> None:
        """So that a sentence does not push the figures out of sight."""
        for column, cells in enumerate(zip(*self.grid.rows, strict=True)):
            if (
                self.grid.header
                and column >= self.view.model().skipped
                and max(len(cell.text) for cell in cells) > LONG_TEXT
            ):
                self.view.wrapped.append(column - self.view.model().skipped)
                self.view.verticalHeader().setSectionResizeMode(QtGui.QHeaderView.ResizeToContents)

    def copy(self, *_: object) -> None:
        QtGui.QApplication.clipboard().setText(grid_as_tabbed_text(self.grid, clipboard_decimal_mark()))


class GridModel(QtCore.QAbstractTableModel):
    """Quantities that run down the side become row headers, which stay in sight while the rest scrolls."""

    def __init__(self, grid: Grid, parent: Any) -> None:
        super().__init__(parent)
        self.skipped = grid.stub if grid.stub > 1 else 0
        self.grid = grid

    def rowCount(self, _parent: object = None) -> int:
        return len(self.grid.rows)

    def columnCount(self, _parent: object = None) -> int:
        return len(self.grid.rows[0]) - self.skipped if self.grid.rows else 0

    def data(self, index: Any, role: Any = QtCore.Qt.DisplayRole) -> Any:
        cell = self.grid.rows[index.row()][index.column() + self.skipped]
        if role == QtCore.Qt.TextAlignmentRole and cell.is_figure:
            return RIGHT_AND_MIDDLE
        if index.row() in self.grid.failed_rows and role in (
            QtCore.Qt.ForegroundRole,
            QtCore.Qt.BackgroundRole,
        ):
            return QtGui.QColor(BAD_INK if role == QtCore.Qt.ForegroundRole else BAD_GROUND)
        return cell.text if role == QtCore.Qt.DisplayRole else None

    def headerData(self, section: int, orientation: Any, role: Any = QtCore.Qt.DisplayRole) -> str | None:
        if role != QtCore.Qt.DisplayRole:
            return None
        if orientation == QtCore.Qt.Vertical:
            return _titled(self.grid.rows[section]) if self.skipped else ""
        if not self.grid.header:
            return ""
        text = self.grid.header[section + self.skipped].text
        return f"{self.grid.header[0].text} {text} {self.grid.header[1].text}" if self.skipped else text


def _titled(row: list[Cell]) -> str:
    return f"{row[0].text} ({row[1].text})" if row[1].text else row[0].text
