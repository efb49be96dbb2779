"""What all task panels share: fields, a preview that runs off the GUI thread, and one change on OK."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, ClassVar, Generic, TypeVar

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from freecad_shipstab.analyses.parameters import Parameter
from freecad_shipstab.analyses.typed.separators import use_separators
from freecad_shipstab.document.base import require_current, transaction
from freecad_shipstab.document.properties import has_expression
from freecad_shipstab.errors import ShipStabError
from freecad_shipstab.gui.banner import Banner
from freecad_shipstab.gui.dialogs import reported
from freecad_shipstab.gui.docks import close_panel, open_panel
from freecad_shipstab.gui.fields import Field, field_for
from freecad_shipstab.gui.habits import typed_separators
from freecad_shipstab.gui.overlay import Overlay
from freecad_shipstab.gui.results_window import results_window
from freecad_shipstab.gui.undo_notice import UndoNotice
from freecad_shipstab.gui.watching import catch_up
from freecad_shipstab.gui.widgets import BAD, LineEdit, Message, busy, delayed, muted, tooltip
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.translation import tr

Outcome = TypeVar("Outcome")
TYPING_PAUSE = 250  # ms
LONG_LABEL = 24
_worker = ThreadPoolExecutor(1, "ShipStab preview")
use_separators(typed_separators)


class Panel(Generic[Outcome]):
    """The document is not touched until OK, and then only if the preview has succeeded."""

    current: ClassVar[Panel[Any] | None] = None

    def __init__(self, document: Any, title: str, icon: str, convention: Convention, obj: Any = None) -> None:
        """Without a `document` it takes the active one, or opens one."""
        self._own_document = document is None and FreeCAD.ActiveDocument is None
        document = document or FreeCAD.ActiveDocument or FreeCAD.newDocument()
        self.document, self.document_name, self.obj = document, document.Name, obj
        self.title, self.convention = title, convention
        self.fields: dict[str, Field] = {}
        self.first_field: Field | None = None
        self.overlay = Overlay()
        self._initial: dict[str, Any] = {}
        self._future: Future[Outcome] | None = None

        self.form = QtGui.QWidget()
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(QtGui.QIcon(icon))
        self.message, self.name = Message(), LineEdit("" if obj is None else obj.Label)
        self.banner = Banner(self.message)
        self.grid = QtGui.QGridLayout(self.form)
        self.grid.setColumnStretch(1, 1)
        self.grid.setVerticalSpacing(3)
        self._pause, self._poll = (
            delayed(self.preview, TYPING_PAUSE, self.form),
            delayed(self._collect, 15, self.form),
        )

    def job(self, values: dict[str, Any]) -> Callable[[], Outcome]:
        """The calculation for these values, which must not touch FreeCAD."""
        raise NotImplementedError

    def show(self, outcome: Outcome) -> None:
        raise NotImplementedError

    def apply(self, values: dict[str, Any]) -> Sequence[Any]:
        """Make or change the objects, and return them."""
        raise NotImplementedError

    def finished(self, objects: Sequence[Any]) -> None:
        """After closing; without objects if cancelled."""

    def add_row(self, label: str, widget: Any, unit: str = "") -> None:
        row, words = self.grid.rowCount(), QtGui.QLabel(label)
        words.setTextFormat(QtCore.Qt.PlainText)
        words.setWordWrap(len(label) > LONG_LABEL)
        words.setToolTip(widget.toolTip())
        self.grid.addWidget(words, row, 0)
        self.grid.addWidget(widget, row, 1, 1, 1 if unit else 2)
        if unit:
            self.grid.addWidget(QtGui.QLabel(unit), row, 2)

    def add_line(self, widget: Any) -> None:
        self.grid.addWidget(widget, self.grid.rowCount(), 0, 1, 3)

    def add_fields(
        self, parameters: Iterable[Parameter], values: Mapping[str, Any], obj: Any = None
    ) -> dict[str, list[Any]]:
        """`obj` holds these parameters already. Returns the widgets of each, by which it can be hidden."""
        rows = {}
        for parameter in parameters:
            first = self.grid.count()
            field = self.new_field(parameter)
            field.widget.setToolTip(tooltip(self.convention.worded(parameter.help)))
            self.hold(parameter, field, values.get(parameter.name, parameter.default), obj)
            if parameter.columns or field.is_wide:
                self.add_line(Message(parameter.label))
                self.add_line(field.widget)
            else:
                self.add_row(parameter.label, field.widget, field.unit)
            rows[parameter.name] = [self.grid.itemAt(at).widget() for at in range(first, self.grid.count())]
        return rows

    def hold(self, parameter: Parameter, field: Field, value: Any, obj: Any) -> None:
        """Makes a field one of the panel's, wherever it is laid out."""
        self.fields[parameter.name], self._initial[parameter.name] = field, value
        field.set(value)
        field.on_change(self.changed)
        is_bound = obj is not None and has_expression(obj, parameter)
        field.widget.setEnabled(not is_bound)
        if is_bound:
            field.widget.setToolTip(tooltip(tr("Set by an expression. Change it in the property editor.")))

    def new_field(self, parameter: Parameter) -> Field:
        return field_for(parameter, self.convention, self.linkable(parameter))

    def linkable(self, parameter: Parameter) -> Sequence[Any]:
        return ()

    def set_values(self, values: Mapping[str, Any]) -> None:
        for name, value in values.items():
            with muted(self.fields[name].widget):
                self.fields[name].set(value)

    def edit(self, obj: Any, values: Mapping[str, Any]) -> None:
        """Only what was edited here, so that changes made elsewhere meanwhile are kept."""
        obj.Proxy.write(obj, {name: value for name, value in values.items() if value != self._initial[name]})

    def label(self) -> str:
        return self.name.text().strip() or self.name.placeholderText()

    def propose_name(self, name: str) -> None:
        """One that tells what the object holds. If it still has the first such, it goes on following."""
        if not self.name.placeholderText() and self.obj is not None and self.obj.Label == name:
            self.name.clear()
        self.name.setPlaceholderText(name)

    def rename(self, obj: Any) -> None:
        if self.label() not in ("", obj.Label):
            obj.Label = self.label()

    def start(self) -> None:
        """Not `open`, which FreeCAD would call in its turn."""
        if self.grid.indexOf(self.message) < 0:
            self.add_line(self.message)
        self.undone = UndoNotice(self.document, self.obj)
        self.grid.addWidget(self.undone.message, 0, 0, 1, 3)  # rows are added from the second
        open_panel(self)
        FreeCADGui.Selection.clearSelection()  # its highlight would hide the preview's colours
        if self.first_field is not None:
            self.first_field.widget.setFocus()
        Panel.current, Message.worded = self, lambda text: self.convention.worded(text)
        FreeCAD.addDocumentObserver(self)
        FreeCAD.addDocumentObserver(self.undone)
        self.preview()

    def changed(self, *_: object) -> None:
        self._drop_job()
        self._pause.start()

    @property
    def is_working(self) -> bool:
        return bool(self._pause.isActive() or self._poll.isActive())

    def preview(self) -> None:
        self._drop_job()
        try:
            self._future = _worker.submit(self.job(self._values()))
        except ShipStabError as error:
            self.refuse(error)
        else:
            self.message.say(tr("Computing…"))
            self._poll.start()

    def refuse(self, error: Exception) -> None:
        self.message.say(reported(error), BAD)
        self.banner.show()
        self.overlay.clear()
        if results_window().previewing or not results_window().isHidden():
            results_window().preview(None)

    def accept(self) -> bool:
        try:
            with busy():
                values = self._values()
                (self._future or _worker.submit(self.job(values))).result()
                self.overlay.clear()
                with transaction(self.document, self.title):
                    objects = self.apply(values)
                    self.document.recompute()
                    for obj in objects:
                        require_current(obj)
        except Exception as error:  # noqa: BLE001  whatever it was, the panel must stay usable
            self._drop_job()
            self.refuse(error)
            return False
        return self._close(objects)

    def reject(self) -> bool:
        return self._close(())

    def close_unused_document(self) -> bool:
        """The one that was opened for this panel, if nothing came of it."""
        is_open = self._own_document and self.document_name in FreeCAD.listDocuments()
        if is_unused := is_open and not self.document.Objects:
            FreeCAD.closeDocument(self.document_name)
        return is_unused

    def isAllowedAlterDocument(self) -> bool:
        return False

    def slotDeletedDocument(self, document: Any) -> None:
        if document.Name == self.document_name:
            self._drop_job()
            self.overlay.clear()
            QtCore.QTimer.singleShot(0, self.reject)

    def _values(self) -> dict[str, Any]:
        return {name: field.value() for name, field in self.fields.items()}

    def _collect(self) -> None:
        if self._future is None:
            return
        if not self._future.done():
            self._poll.start()
            return
        try:
            self.message.say("")
            self.show(self._future.result())
            if results_window().says_no_result:  # of input since put right, in a panel that exhibits nothing
                results_window().end_preview()
        except Exception as error:  # noqa: BLE001
            self.refuse(error)

    def _drop_job(self) -> None:
        self.banner.hide()
        self._pause.stop()
        self._poll.stop()
        if self._future is not None:
            self._future.cancel()
        self._future = None

    def _close(self, objects: Sequence[Any]) -> bool:
        if Panel.current is self:
            Panel.current, Message.worded = None, str
            self._drop_job()
            self.overlay.clear()
            FreeCAD.removeDocumentObserver(self)
            FreeCAD.removeDocumentObserver(self.undone)
            close_panel()
            self.finished(objects)
            if self.undone.has_undone:
                QtCore.QTimer.singleShot(0, lambda: catch_up(self.document_name))
            results_window().end_preview()
        return True
