"""A table that is typed into, or pasted from a spreadsheet."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from PySide import QtCore, QtGui

from freecad_shipstab.analyses.parameters import Form, Parameter, checked_rows
from freecad_shipstab.analyses.typed.clipboard import pasted_lines
from freecad_shipstab.analyses.typed.pasting import pasted_rows
from freecad_shipstab.analyses.typed.shown import parse_shown, shown_text
from freecad_shipstab.errors import InputError
from freecad_shipstab.gui import dialogs
from freecad_shipstab.gui.fields import Field
from freecad_shipstab.gui.typed_table import TypedTable
from freecad_shipstab.gui.widgets import InkedCells, muted, tooltip
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.statics.wording import first_few
from freecad_shipstab.translation import tr

ROWS_IN_SIGHT = 8
EXACT = 256  # Qt's user role, which holds the text that was set and the number that it may round


class TableField(Field):
    """Cells hold text, so that nothing typed is lost. Blank rows do not count; one ends the table."""

    def __init__(self, parameter: Parameter, convention: Convention) -> None:
        super().__init__(parameter)
        self.convention, self.columns = convention, parameter.columns
        self.widget = TableWidget(self.columns, convention)
        for index, column in enumerate(self.columns):
            unit = convention.unit(column.kind)
            header = QtGui.QTableWidgetItem(f"{column.label}\n({unit})" if unit else column.label)
            blank = tr("Blank: {0}.").format(column.blank) if column.blank else ""
            header.setToolTip(tooltip(convention.worded(f"{column.help} {blank}")))
            self.widget.setHorizontalHeaderItem(index, header)
        self.widget.defaults = [self._item(column, column.default).text() for column in self.columns]
        self.set(())

    def value(self) -> tuple[dict[str, Any], ...]:
        return checked_rows(self.parameter, map(self.row, self.widget.used_rows()))

    def row(self, index: int) -> dict[str, Any]:
        row, number = {}, self.widget.verticalHeaderItem(index).text()
        for place, (column, text) in enumerate(zip(self.columns, self.widget.texts(index), strict=True)):
            name = tr("{table}, row {number}: {name}").format(
                table=self.parameter.label, number=number, name=column.label
            )
            if not text and column.default is None and not column.blank:
                raise InputError(tr("{name} needs a value.").format(name=name))
            if not text:
                row[column.name] = None if column.blank and column.form is Form.NUMBER else column.default
            elif column.form is Form.NUMBER:
                shown, exact = self.widget.item(index, place).data(EXACT) or ("", None)
                row[column.name] = (
                    exact if shown == text else parse_shown(text, column.kind, self.convention, name)
                )
            else:
                row[column.name] = _chosen(column, text, name) if column.choices else text
        return row

    def set(self, value: Sequence[Mapping[str, Any]]) -> None:
        self._put(value, 0)
        self.widget.begin_history()

    def extend(self, value: Sequence[Mapping[str, Any]]) -> None:
        """Add rows as a change by the user, and leave the others as they were typed."""
        self._put(value, max(self.widget.used_rows(), default=-1) + 1)
        self.widget.announce()

    def _put(self, value: Sequence[Mapping[str, Any]], top: int) -> None:
        with muted(self.widget):
            self.widget.setRowCount(top)
            self.widget.setRowCount(top + len(value))
            for index, row in enumerate(value, top):
                for place, column in enumerate(self.columns):
                    self.widget.setItem(
                        index, place, self._item(column, row.get(column.name, column.default))
                    )
        self.widget.number_rows()
        self.widget.fit_columns()

    def on_change(self, action: Callable[..., None]) -> None:
        self.widget.edited.connect(action)

    def _item(self, column: Parameter, value: Any) -> Any:
        if column.form is not Form.NUMBER or value is None:
            return QtGui.QTableWidgetItem((column.choices or {}).get(value, value or ""))
        item = QtGui.QTableWidgetItem(shown_text(value, column.kind, self.convention))
        item.setData(EXACT, [item.text(), float(value)])
        return item


def _chosen(column: Parameter, text: str, name: str) -> str:
    choices = column.choices or {}
    for key, label in choices.items():
        if text.casefold() in (key.casefold(), label.casefold()):
            return key
    message = tr("{name} cannot be {text!r}. Choose from: {choices}.")
    raise InputError(message.format(name=name, text=text, choices=", ".join(choices.values())))


class TableWidget(TypedTable):
    def __init__(self, columns: Sequence[Parameter], convention: Convention) -> None:
        super().__init__(len(columns))
        self.columns, self.convention, self.defaults = columns, convention, [""] * len(columns)
        self.setItemDelegate(_Cells(self))
        self.setMinimumHeight((ROWS_IN_SIGHT + 2) * self.verticalHeader().defaultSectionSize())
        self.itemChanged.connect(self._changed)
        self.add_actions({tr("Insert a row"): self.insert_row, tr("Delete the rows"): self.delete_rows})

    def holds_numbers(self, column: int) -> bool:
        return self.columns[column].form is Form.NUMBER

    def used_rows(self) -> list[int]:
        return [row for row in range(self.rowCount()) if any(self.texts(row))]

    def number_rows(self) -> None:
        """As messages count them, without the blank ones. The last is blank, for the next entry."""
        if not self.rowCount() or any(self.texts(self.rowCount() - 1)):
            self.setRowCount(self.rowCount() + 1)
        numbers = {row: str(number) for number, row in enumerate(self.used_rows(), 1)}
        self.setVerticalHeaderLabels([numbers.get(row, "+") for row in range(self.rowCount())])

    def fit_columns(self) -> None:
        self.resizeColumnsToContents()
        unit = self.fontMetrics().horizontalAdvance("0")
        for index, column in enumerate(self.columns):
            least = {Form.NUMBER: 8}.get(column.form, 14) * unit
            self.setColumnWidth(index, min(max(self.columnWidth(index), least), 30 * unit))

    def state(self) -> list[list[tuple[str, Any]]]:
        rows = (
            [self.item(row, column) for column in range(len(self.columns))] for row in range(self.rowCount())
        )
        return [
            [("", None) if item is None else (item.text(), item.data(EXACT)) for item in row] for row in rows
        ]

    def restore(self, state: list[list[tuple[str, Any]]]) -> None:
        self.setRowCount(len(state))
        for row, cells in enumerate(state):
            for column, (text, exact) in enumerate(cells):
                item = QtGui.QTableWidgetItem(text)
                item.setData(EXACT, exact)
                self.setItem(row, column, item)
        self.number_rows()

    def paste_corner(self) -> tuple[int, int]:
        cells = [(index.row(), index.column()) for index in self.selectedIndexes()]
        return min(cells, default=(max(self.currentRow(), 0), max(self.currentColumn(), 0)))

    def paste_text(self, text: str) -> None:
        self.paste_lines(pasted_lines(text))

    def paste_lines(self, lines: list[list[str]]) -> None:
        """From the first selected row on. One value goes into each selected cell."""
        cells = [(index.row(), index.column()) for index in self.selectedIndexes()]
        top, left = self.paste_corner()
        rows, left_out = pasted_rows(lines, self.columns, self.convention, left)
        texts = {(row, column): cell for row, line in enumerate(rows, top) for column, cell in line.items()}
        if len(texts) == len(lines) == 1 and cells:
            texts = dict.fromkeys(cells, *texts.values())
        with muted(self):
            self.setRowCount(max(self.rowCount(), top + len(rows)))
            for (row, column), cell in texts.items():
                self.setItem(row, column, QtGui.QTableWidgetItem(cell))
        self.fit_columns()
        self._changed()
        if left_out:
            dialogs.tell(tr("Not pasted, as no part of this table: {0}.").format(first_few(left_out, "; ")))

    def insert_row(self) -> None:
        self.insertRow(max(self.currentRow(), 0))
        self._changed()

    def delete_rows(self) -> None:
        for row in reversed(self.selected_rows()):
            self.removeRow(row)
        self._changed()

    def clear_selected(self) -> None:
        if len(self.selectedIndexes()) == len(self.selected_rows()) * len(self.columns):
            self.delete_rows()
            return
        with muted(self):
            for item in self.selectedItems():
                item.setText("")
        self._changed()

    def _changed(self, *_: object) -> None:
        self.number_rows()
        self.viewport().update()
        self.announce()


class _Cells(InkedCells):
    """Choices are picked from a list, numbers stand to the right, and a blank shows what it stands for."""

    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        table = self.parent()
        if table.columns[index.column()].form is Form.NUMBER:
            option.displayAlignment = QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter
        if self._shows_default(index):
            option.text = table.defaults[index.column()]
            option.features |= QtGui.QStyleOptionViewItem.HasDisplay

    def ink(self, index: Any) -> Any:
        return QtGui.QColor("gray") if self._shows_default(index) else None

    def _shows_default(self, index: Any) -> bool:
        table = self.parent()
        return bool(not index.data() and table.defaults[index.column()] and any(table.texts(index.row())))

    def createEditor(self, parent: Any, option: Any, index: Any) -> Any:
        if not (choices := self.parent().columns[index.column()].choices):
            return super().createEditor(parent, option, index)
        editor = QtGui.QComboBox(parent)
        editor.addItems(list(choices.values()))
        editor.setCurrentText(self.parent().defaults[index.column()])
        return editor
