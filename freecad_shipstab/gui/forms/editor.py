"""Editing a form in the 3D view, with her sections and her figures live."""

from __future__ import annotations

from functools import partial
from typing import Any, ClassVar

import FreeCAD
import FreeCADGui
import numpy as np
from PySide import QtCore, QtGui

from freecad_shipstab.analyses.forms.live import LiveHull, live_hull, live_stability
from freecad_shipstab.errors import InputError, ShipStabError
from freecad_shipstab.geometry.mesh import Mesh
from freecad_shipstab.gui.dialogs import telling_errors
from freecad_shipstab.gui.docks import close_panel, open_panel
from freecad_shipstab.gui.forms.editor_form import EditorForm
from freecad_shipstab.gui.forms.live_window import live_window
from freecad_shipstab.gui.forms.net_view import NetView, places
from freecad_shipstab.gui.forms.pointer import Pointer
from freecad_shipstab.gui.forms.session import Session
from freecad_shipstab.gui.forms.setting import Setting
from freecad_shipstab.gui.overlay import view_of
from freecad_shipstab.gui.results_window import results_window
from freecad_shipstab.gui.sea_view import look_at
from freecad_shipstab.gui.widgets import busy, button, delayed
from freecad_shipstab.hull.form.form import HullForm
from freecad_shipstab.hull.form.meshing import LIVE, closed_mesh
from freecad_shipstab.hull.form.soundness import fold_warning
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.translation import tr

ASSUMED_KG = 0.6  # of the depth, until the user gives one; the verdict says that it is assumed
VIEWS = ((1.0, 0.0, 0.0), (0.0, -1.0, 0.0), (0.0, 0.0, 1.0), (0.62, 0.70, 0.2))  # towards the camera


class EditorPanel:
    current: ClassVar[EditorPanel | None] = None

    def __init__(self, obj: Any) -> None:
        self.obj, self.document_name, self.setting = obj, obj.Document.Name, Setting.of(obj)
        if view_of(self.document_name) is None:
            raise InputError(tr("Open a 3D view of the document first."))
        self.convention = Convention.of(self.setting.ship)
        self.hull: LiveHull | None = None
        self._computed: HullForm | None = None
        self._is_gone = False
        # Moves that come faster than they can be followed are dropped.
        self._redraw, self._rejudge = delayed(self._follow, 0, None), delayed(self._judge, 0, None)
        self.session = Session(obj, self._redraw.start)
        unit = self.convention.step(Kind.LENGTH)
        nudge = unit * 10 ** round(np.log10(self.setting.ship.particulars.beam / unit / 1000))
        self.form = EditorForm(self.session, Convention(imperial=self.convention.imperial), nudge)
        self._add_rows()

    def _add_rows(self) -> None:
        form, names = self.form, (tr("Body plan"), tr("Sheer plan"), tr("Plan"), tr("3D"))
        form.add_row(
            tr("View"),
            *(button(name, partial(self._look, back)) for name, back in zip(names, VIEWS, strict=True)),
        )
        self.load = QtGui.QComboBox()
        self.load.addItems([*(loading.name for loading, _ in self.setting.loads), tr("design draft")])
        self.load.currentIndexChanged.connect(lambda *_: self._rejudge.start())
        form.add_row(tr("GZ for"), self.load)
        self.kg = form.add_number(tr("KG"), tr("assumed"), self._rejudge.start)
        form.rows.addRow(button(tr("Fair the chosen points…"), form.guarded(self._fair)))
        form.rows.addRow(form.message)

    def start(self) -> None:
        open_panel(self)
        EditorPanel.current = self
        FreeCADGui.Selection.clearSelection()
        results_window().stand_aside()
        live_window().begin(self.convention, self.setting.note)
        self.net = NetView(self.document_name, self.setting.covered)
        self.pointer = Pointer(view_of(self.document_name), self.session)
        for each in self.form.findChildren(QtGui.QPushButton):
            each.clicked.connect(self.pointer.take_keys)  # or the arrow keys would walk among the buttons
        FreeCAD.addDocumentObserver(self)
        self._camera = view_of(self.document_name).getCamera()
        self._follow()
        self._look(VIEWS[-1])

    @property
    def is_working(self) -> bool:
        return bool(self._redraw.isActive() or self._rejudge.isActive())

    def getStandardButtons(self) -> Any:
        return QtGui.QDialogButtonBox.Close

    def accept(self) -> bool:
        """Enter ends the typing of a number, and not the editing."""
        return False

    def reject(self) -> bool:
        if EditorPanel.current is self:
            EditorPanel.current = None
            self._stop()
            close_panel()
            if (document := FreeCAD.listDocuments().get(self.document_name)) is not None:
                with busy():
                    document.recompute()
            results_window().end_preview()
        return True

    def isAllowedAlterDocument(self) -> bool:
        return False

    def slotUndoDocument(self, document: Any) -> None:
        if document.Name == self.document_name and EditorPanel.current is self and not self._is_gone:
            self.session.reload()

    slotRedoDocument = slotUndoDocument

    def slotCommitTransaction(self, document: Any) -> None:
        """Camber, spacing and the ends are edited in the property editor."""
        if not self.session.is_keeping:
            self.slotUndoDocument(document)

    def slotStartSaveDocument(self, document: Any, _path: str) -> None:
        """Or the file would hold the new net with the old hull."""
        if document.Name == self.document_name:
            document.recompute()

    def slotDeletedObject(self, obj: Any) -> None:
        if obj is self.obj:
            self._leave()

    def slotDeletedDocument(self, document: Any) -> None:
        if document.Name == self.document_name:
            self._leave()

    def _leave(self) -> None:
        self._is_gone = True
        self._redraw.stop()
        self.net.clear()
        QtCore.QTimer.singleShot(0, self.reject)

    def _stop(self) -> None:
        FreeCAD.removeDocumentObserver(self)
        self.pointer.release()
        self._redraw.stop()
        self._rejudge.stop()
        self.net.clear()
        live_window().hide()
        if (view := view_of(self.document_name)) is not None:
            view.setCamera(self._camera)

    def _follow(self) -> None:
        session, ship = self.session, self.setting.ship
        self.net.show_net(session.form, session.shown, session.chosen)
        self.form.show_choice()
        if session.form is self._computed:
            return
        self._computed = session.form
        try:
            self.hull = live_hull([session.form, *self.setting.other_forms], ship.particulars, ship.density)
        except ShipStabError as error:
            self.hull = None
            live_window().refuse(str(error))
        else:
            self.net.show_hull(self.hull)
            self._rejudge.start()
        live_window().show_hull(self.hull)

    def _judge(self) -> None:
        if self.hull is None:
            return
        if fold := fold_warning(self.session.form, closed_mesh(self.session.form, LIVE)):
            live_window().refuse(fold)
            return
        try:
            loading, flooding_angle = self._loading(self.hull)
            live_window().name_load(self._heading(loading))
            is_watertight = not (flooding_angle or self.setting.rules.has_downflooding_points)
            load = (
                tr("{load}; no flooding angle").format(load=loading.name) if is_watertight else loading.name
            )
            stability = live_stability(self.hull.ship, loading, flooding_angle, self.setting.rules)
            live_window().show_stability(stability, load)
        except ShipStabError as error:
            live_window().refuse(str(error))

    def _heading(self, loading: Loading) -> str:
        if self.load.currentIndex() < len(self.setting.loads):
            return f"{loading.name}, {self.convention.quantity(Kind.MASS, loading.displacement)}"
        return f"{tr('At the design draft')}, {loading.name}"

    def _loading(self, hull: LiveHull) -> tuple[Loading, float | None]:
        is_condition = self.load.currentIndex() < len(self.setting.loads)
        self.kg.widget.setEnabled(not is_condition)
        self.kg.widget.setPlaceholderText(tr("the condition's own"))
        if is_condition:
            return self.setting.loads[self.load.currentIndex()]
        self.kg.propose(ASSUMED_KG * hull.ship.particulars.depth)
        given = self.kg.value()
        height = ASSUMED_KG * hull.ship.particulars.depth if given is None else given
        name = tr("with an assumed KG of {0:.3f} {1}") if given is None else tr("with a KG of {0:.3f} {1}")
        name = name.format(self.convention.shown(Kind.LENGTH, height), self.convention.unit(Kind.LENGTH))
        return Loading(hull.row.displacement, hull.row.lcb or 0.0, 0.0, height, name), None

    def _look(self, back: tuple[float, float, float]) -> None:
        points = places(self.session.form).reshape(-1, 3)
        both_sides = np.vstack([points, points * [1, -1, 1]])
        look_at(self.document_name, Mesh(both_sides, np.empty((0, 3), dtype=np.int64)), np.array(back))

    def _fair(self) -> None:
        from freecad_shipstab.gui.forms.fairing_panel import FairingPanel

        if not (chosen := self.session.chosen).any():
            raise InputError(tr("Choose a point first."))

        def begin() -> None:
            with telling_errors():
                self.reject()
                FairingPanel(self.obj, chosen).start()

        QtCore.QTimer.singleShot(0, begin)  # not from within a button that closing deletes
