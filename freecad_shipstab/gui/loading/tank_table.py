"""The table of all her tanks. Whichever amount is typed, the others follow."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from PySide import QtCore, QtGui

from freecad_shipstab.analyses.loading.fills import fills_parameter
from freecad_shipstab.analyses.tanks.spaces import COLOURS, contents_names
from freecad_shipstab.analyses.typed.clipboard import pasted_lines
from freecad_shipstab.document.loading_items import fill_row
from freecad_shipstab.errors import ShipStabError
from freecad_shipstab.gui.fields import Field
from freecad_shipstab.gui.loading.tank_paste import pasted_cells
from freecad_shipstab.gui.loading.tank_rows import DENSITIES, TYPED_KINDS, TankRow, rows_for, typed_labels
from freecad_shipstab.gui.typed_table import TypedTable
from freecad_shipstab.gui.widgets import (
    BAD_GROUND,
    BAD_INK,
    RIGHT_AND_MIDDLE,
    SHADE,
    InkedCells,
    muted,
    tooltip,
)
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.translation import tr

KINDS = {
    "name": Kind.TEXT,
    "contents": Kind.TEXT,
    "capacity": Kind.VOLUME,
    **TYPED_KINDS,
    "moment": Kind.MOMENT,
    "slack": Kind.TEXT,
}
COLUMNS = tuple(KINDS)
_Qt = QtCore.Qt


class TankField(Field):
    def __init__(self, ship: Any, convention: Convention) -> None:
        super().__init__(fills_parameter())
        self.ship, self.convention, self.widget = ship, convention, TankTable(convention)

    def value(self) -> tuple[dict[str, Any], ...]:
        """Without the tanks that are simply empty."""
        rows = []
        for row in self.widget.rows:
            row.figures(self.convention, False)  # which refuses what cannot be
            typed = row.typed(self.convention)
            if row.tank is not None and (
                typed.amount or typed.density or typed.stowage_factor or typed.slack_in_service
            ):
                rows.append(fill_row(row.link, typed))
        return tuple(rows)

    def set(self, value: Sequence[Mapping[str, Any]]) -> None:
        self.widget.rows = [TankRow.of(row, self.convention) for row in value]
        self.follow_ship()

    def follow_ship(self) -> None:
        self.widget.restore(rows_for(self.ship, self.widget.rows))
        self.widget.fit_columns()
        self.widget.begin_history()

    def on_change(self, action: Callable[..., None]) -> None:
        self.widget.edited.connect(action)


class TankTable(TypedTable):
    def __init__(self, convention: Convention) -> None:
        super().__init__(len(COLUMNS))
        self.convention, self.greatest = convention, False
        self.setItemDelegate(InkedCells(self))
        self.rows: list[TankRow] = []
        labels = {"name": tr("Tank or hold"), "contents": tr("Contents"), "capacity": tr("Capacity")}
        labels |= typed_labels() | {"moment": tr("FSM"), "slack": tr("Slack in\nservice")}
        tips = {
            "sounding": tr("From the foot of its pipe, upright and on an even keel."),
            "density": tr("Blank: the tank's own."),
            "stowage_factor": tr("The stowage factor of a dry cargo, in place of its density."),
            "moment": tr("The free-surface moment: upright, but at 5° of heel in a full cargo tank."),
            "slack": tr("Counts the tank's greatest free-surface moment, even if it is full or empty now."),
        }
        for place, (key, kind) in enumerate(KINDS.items()):
            header = QtGui.QTableWidgetItem(convention.titled(labels[key], kind).replace(" (", "\n("))
            header.setToolTip(tooltip(tips.get(key, labels[key])))
            self.setHorizontalHeaderItem(place, header)
        self.verticalHeader().hide()
        self.itemChanged.connect(self._typed)

    def state(self) -> list[TankRow]:
        return list(self.rows)

    def restore(self, state: list[TankRow]) -> None:
        self.rows = list(state)
        self.setRowCount(len(self.rows))
        for index in range(len(self.rows)):
            self._show(index)

    def fit_columns(self) -> None:
        self.resizeColumnsToContents()
        unit = self.fontMetrics().horizontalAdvance("0")
        for place in range(len(COLUMNS)):
            self.setColumnWidth(place, min(max(self.columnWidth(place), 9 * unit), 28 * unit))

    def fill_selected(self, percent: str) -> None:
        self._put({row: {"percent": percent} for row in self.selected_rows()})

    def clear_selected(self) -> None:
        """A density goes back to the tank's own, a tick goes, and any other cell empties the tank."""
        cells: dict[int, dict[str, str]] = {}
        for index in self.selectedIndexes():
            row, key = index.row(), COLUMNS[index.column()]
            texts = cells.setdefault(row, {})
            if key == "slack":
                self.rows[row] = replace(self.rows[row], slack_in_service=False)
            else:
                texts[key if key in DENSITIES else "percent"] = ""
        self._put(cells)

    def paste_text(self, text: str) -> None:
        selected = [(index.row(), index.column()) for index in self.selectedIndexes()]
        cells = pasted_cells(pasted_lines(text), [row.name for row in self.rows], COLUMNS, selected)
        for row, texts in cells.items():
            # A density that comes back as it was shown must not be pinned at its rounded value.
            for key in DENSITIES.keys() & texts.keys():
                if texts[key] == self.texts(row)[COLUMNS.index(key)]:
                    del texts[key]
        self._put(cells)

    def _typed(self, item: Any) -> None:
        row, key = item.row(), COLUMNS[item.column()]
        if key == "slack":
            self.rows[row] = replace(self.rows[row], slack_in_service=item.checkState() == _Qt.Checked)
        self._put({row: {} if key == "slack" else {key: item.text()}})

    def _put(self, cells: Mapping[int, Mapping[str, str]]) -> None:
        for index, texts in cells.items():
            for key, text in texts.items():
                self.rows[index] = self.rows[index].with_text(key, text, self.convention)
            self._show(index)
        self.announce()

    def _show(self, index: int) -> None:
        row, problem = self.rows[index], ""
        try:
            figures = row.figures(self.convention, self.greatest)
        except ShipStabError as error:
            figures, problem = {}, str(error)
        texts = {"name": row.name, "contents": tr("missing")}
        if row.tank is not None:
            texts["contents"], figures["capacity"] = contents_names()[row.tank.contents], row.tank.capacity
        texts |= {key: self._text(key, value) for key, value in figures.items() if value}
        typed = {key: entry.text for key, entry in row.entries().items() if entry.text}
        with muted(self):
            for place, key in enumerate(COLUMNS):
                if (item := self.item(index, place)) is None:
                    self.setItem(index, place, item := QtGui.QTableWidgetItem())
                item.setText((texts | typed).get(key, ""))
                self._dress(item, key, row, key in typed, problem)

    def _text(self, key: str, value: float) -> str:
        """A figure that follows from what was typed."""
        shown = self.convention.shown(KINDS[key], value)
        fixed = {"percent": 1, "sounding": 3, "density": 3, "stowage_factor": 3}
        return f"{shown:z.{fixed.get(key, 3 if self.convention.small else 1 if shown >= 10 else 2)}f}"

    def _dress(self, item: Any, key: str, row: TankRow, is_typed: bool, problem: str) -> None:
        is_liquid = row.tank is not None and row.tank.is_liquid
        takes_text = key in TYPED_KINDS and (is_typed or key != "stowage_factor" or not is_liquid)
        flags = _Qt.ItemIsEnabled | _Qt.ItemIsSelectable
        item.setFlags(flags | _Qt.ItemIsEditable if takes_text else flags)
        if key == "slack":
            takes_text = is_liquid or row.slack_in_service
            item.setFlags(flags | _Qt.ItemIsUserCheckable if takes_text else flags)
            item.setData(_Qt.CheckStateRole, None)
            if takes_text:
                item.setCheckState(_Qt.Checked if row.slack_in_service else _Qt.Unchecked)
        font = self.font()
        font.setBold(is_typed)
        item.setFont(font)
        item.setToolTip(tooltip(problem) if problem else "")
        if KINDS[key] is not Kind.TEXT:
            item.setData(_Qt.TextAlignmentRole, RIGHT_AND_MIDDLE)
        if key == "contents":
            colour = None if row.tank is None else QtGui.QColor.fromRgbF(*COLOURS[row.tank.contents])
            item.setData(_Qt.DecorationRole, colour)
        plain = None if takes_text else QtGui.QColor(*SHADE)
        item.setData(_Qt.BackgroundRole, QtGui.QColor(BAD_GROUND) if problem else plain)
        item.setData(_Qt.ForegroundRole, QtGui.QColor(BAD_INK) if problem else None)
