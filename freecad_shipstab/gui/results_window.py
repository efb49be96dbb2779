"""The window under the 3D view that shows the selected result, and follows it."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from freecad_shipstab.document.base import fault_of, tag_of
from freecad_shipstab.document.slow import is_out_of_date
from freecad_shipstab.errors import ShipStabError
from freecad_shipstab.gui import dialogs, exports, slow_runs
from freecad_shipstab.gui.docks import SHARE_OF_HEIGHT, show_below
from freecad_shipstab.gui.exhibit import Exhibit
from freecad_shipstab.gui.habits import units_of
from freecad_shipstab.gui.icons import icon_path
from freecad_shipstab.gui.lines import drawings
from freecad_shipstab.gui.running import ProgressStrip
from freecad_shipstab.gui.sheet_view import SheetView
from freecad_shipstab.gui.slider_bar import SliderBar
from freecad_shipstab.gui.widgets import (
    BAD,
    DOUBTFUL,
    PLAIN,
    Message,
    WarningsBox,
    busy,
    button,
    caption,
    delayed,
    verdict_style,
)
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.translation import tr

LEAST_SHARE = 0.3  # of the height, with which it opens again


@cache
def results_window() -> ResultsWindow:
    window = ResultsWindow()
    window.hide()
    FreeCADGui.getMainWindow().addDockWidget(QtCore.Qt.BottomDockWidgetArea, window)
    FreeCAD.addDocumentObserver(_Changes(window))
    return window


class ResultsWindow(QtGui.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("ShipStab results"))
        self.setObjectName("ShipStabResults")
        self.exhibit: Exhibit | None = None
        self.previewing = self.says_no_result = False
        self._followed: dict[str, str] = {}  # in each document; by name, since the object may be deleted
        self._seen: object = None
        self._share = SHARE_OF_HEIGHT
        self.recheck = delayed(self.refresh, 30, self)
        self.toggleViewAction().triggered.connect(lambda *_: self._restage())

        self.title, self.headline, self.frame = Message(" "), Message(), Message()
        self.title.setStyleSheet("font-weight: bold")
        self.frame.setStyleSheet("font-size: 8pt")
        self.warnings = WarningsBox()
        self.recompute = button(tr("Recompute"), self._acting(_recompute))
        self.run, self.strip = button(tr("Run"), self._acting(self._run)), ProgressStrip()
        self.outputs = [
            button(tr("Spreadsheet"), self._acting(exports.to_spreadsheet), icon_path("spreadsheet")),
            button(tr("CSV…"), self._acting(exports.to_csv), icon_path("csv")),
        ]
        self.slider, self.sheet_view = SliderBar(), SheetView()
        self.enlarge = button(tr("Enlarge"), self.sheet_view.enlarge)
        self.drawing_outputs = [
            button(tr("Save the drawing…"), self._acting(drawings.to_file), icon_path("save_drawing")),
            button(tr("TechDraw"), self._acting(drawings.to_techdraw), icon_path("techdraw_page")),
        ]
        self.sheet_view.opened.connect(self._open_cell)
        self._lay_out()

    def _lay_out(self) -> None:
        top = QtGui.QHBoxLayout()
        self.title.setWordWrap(False)
        self.title.setMinimumWidth(60)
        buttons = (self.strip, self.run, self.recompute, self.enlarge, *self.drawing_outputs, *self.outputs)
        for widget in (self.title, self.headline, *buttons):
            top.addWidget(widget, 100 if widget is self.headline else 0)
        top.insertStretch(2, 1)
        top.setSpacing(12)
        self.setWidget(QtGui.QWidget())
        column = QtGui.QVBoxLayout(self.widget())
        column.setContentsMargins(6, 2, 6, 2)
        column.setSpacing(3)
        column.addLayout(top)
        for widget in (self.warnings, self.slider, self.sheet_view, self.frame):
            column.addWidget(widget, 1 if widget is self.sheet_view else 0)

    @property
    def result(self) -> Any:
        """The object that is followed in the active document, if it still exists."""
        if (document := FreeCAD.ActiveDocument) is None or document.Name not in self._followed:
            return None
        obj = document.getObject(self._followed[document.Name])
        return obj if tag_of(obj) in ("Result", "Brief") else None

    def follow(self, result: Any) -> None:
        self._followed[result.Document.Name] = result.Name
        if not self.previewing:
            self.refresh()
            self._open()

    def preview(self, exhibit: Exhibit | None) -> None:
        """None says that the panel's input gives no result."""
        self.previewing, self._seen = True, None
        title = "" if exhibit is None else exhibit.title + " · "
        self._present(title + tr("Preview"), exhibit, tr("No result: see the message in the panel."))
        self.says_no_result = exhibit is None
        if exhibit is not None:
            self._open()

    def await_preview(self, state: str) -> None:
        """While a slow one runs, or is stopped."""
        self.previewing, self._seen = True, None
        self._present("", None, state)

    def stand_aside(self) -> None:
        """For a panel that has a window of its own. `end_preview` does not open this one again."""
        self.previewing, self._seen = True, None
        self.close()

    def end_preview(self) -> None:
        self.previewing = self.says_no_result = False
        self.refresh()

    def refresh(self) -> None:
        if self.previewing:
            return
        self._followed = {key: name for key, name in self._followed.items() if key in FreeCAD.listDocuments()}
        if (obj := self.result) is None:
            self._seen = None
            self._present("", None, tr("Select a result in the tree."))
            self.hide()
            return
        ship = (obj.Ship.HullRecord, obj.Ship.Proxy.values(obj.Ship)) if tag_of(obj.Ship) == "Ship" else None
        state = (obj.FullName, obj.Label, fault_of(obj), obj.Sheet, ship)
        if is_out_of_date(obj) and not fault_of(obj):
            self._offer_run(obj)
        elif state != self._seen:
            self._seen = state
            try:
                with busy():
                    self._present(obj.Label, Exhibit.of_result(obj))
            except ShipStabError as error:
                self._present(obj.Label, None, units_of([obj]).worded(str(error)))

    def _offer_run(self, obj: Any) -> None:
        job, failure = slow_runs.job_of(obj), slow_runs.failure_of(obj)
        if (state := (obj.FullName, obj.Outcome, job, failure)) == self._seen:
            return
        self._seen = state
        self._present(obj.Label, None)
        outcome = units_of([obj]).worded(failure or obj.Outcome)
        self.headline.say(tr("Running…") if job else outcome, BAD if failure else DOUBTFUL)
        self.recompute.hide()
        self.run.setVisible(job is None)
        self.strip.follow(job)

    def _run(self, result: Any) -> None:
        with dialogs.telling_errors():
            slow_runs.start(result, self.recheck.start)
        self.refresh()

    def closeEvent(self, event: Any) -> None:
        self.slider.present(None)
        super().closeEvent(event)

    def hideEvent(self, event: Any) -> None:
        whole = FreeCADGui.getMainWindow().height()
        # The room that is made includes the tabs under it, so a small difference is not the user's doing.
        if abs(self.height() - self._share * whole) > 3 * self.fontMetrics().height():
            self._share = min(max(self.height() / whole, LEAST_SHARE), SHARE_OF_HEIGHT)
        super().hideEvent(event)

    def _open(self) -> None:
        if self.isHidden():
            show_below(self, self._share)
            self._restage()
        self.raise_()

    def _open_cell(self, table: int, row: int, column: int) -> None:
        if not self.previewing and self.exhibit and getattr(self.result, "Analysis", "") == "damage-matrix":
            from freecad_shipstab.gui.damage.cases_choice import open_cell

            open_cell(self.result, self.exhibit.sheet, table, row, column)

    def _restage(self) -> None:
        """The water is in the 3D view only while this window is open."""
        self.slider.present(None if self.isHidden() else self.exhibit)

    def _present(self, title: str, exhibit: Exhibit | None, otherwise: str = "") -> None:
        self.exhibit, self.says_no_result = exhibit, False
        self.run.hide()
        self.strip.follow(None)
        sheet = None if exhibit is None else exhibit.sheet
        convention = Convention() if exhibit is None else exhibit.convention
        self.title.setText(title)
        self.setWindowTitle(
            tr("ShipStab results") + ("" if exhibit is None else f": {caption(exhibit.subject)}")
        )
        if sheet is None:
            self.headline.say(otherwise, BAD if title else PLAIN)
        else:
            self.headline.say(convention.worded(sheet.headline), verdict_style(sheet.good))
        self.warnings.say([] if sheet is None else convention.listed(sheet.warnings), self.width())
        self.frame.setText("" if sheet is None else convention.statement)
        self.frame.setVisible(sheet is not None)
        self.recompute.setVisible(sheet is None and bool(title) and not self.previewing)
        for output in self.outputs:
            output.setVisible(sheet is not None and not self.previewing)
        drawn = sheet is not None and bool(sheet.pages)
        self.enlarge.setVisible(drawn)
        for output in self.drawing_outputs:
            output.setVisible(drawn and not self.previewing)
        self.sheet_view.present(sheet, convention)
        self._restage()

    def _acting(self, action: Callable[[Any], None]) -> Callable[[], None]:
        return lambda: None if self.result is None else action(self.result)


def _recompute(result: Any) -> None:
    with busy():
        result.Document.recompute()


class _Changes:
    """Tells of anything in any document that could make a result stale or fresh."""

    def __init__(self, window: ResultsWindow) -> None:
        self._window = window

    def _act(self, *_: object) -> None:
        self._window.recheck.start()

    def slotStartSaveDocument(self, *_: object) -> None:
        self._window.slider.hold_level()  # the camera is saved too

    def slotFinishSaveDocument(self, *_: object) -> None:
        self._window.slider.resume()

    slotChangedObject = slotDeletedObject = slotRecomputedDocument = slotDeletedDocument = _act
    slotUndoDocument = slotRedoDocument = slotActivateDocument = _act
