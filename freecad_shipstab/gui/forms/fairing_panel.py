"""The panel that fairs a drawn hull, or some of her control points."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import FreeCAD
import numpy as np
from PySide import QtCore

from freecad_shipstab.analyses.forms import fairing
from freecad_shipstab.analyses.forms.fairing import Fairing
from freecad_shipstab.document.form import set_form
from freecad_shipstab.geometry.mesh import Booleans, Mesh, joined
from freecad_shipstab.gui import overlay, palette
from freecad_shipstab.gui.editing import edit
from freecad_shipstab.gui.forms.reshaping_panel import Drawing, ReshapingPanel, drawing_of
from freecad_shipstab.gui.widgets import Message
from freecad_shipstab.quantities import Kind
from freecad_shipstab.translation import tr

# From these shares of the greatest movement.
SHADES = ((0.15, palette.COMPARTMENT), (0.5, palette.FLOODED))
LIFT = 3e-4  # of her length, so that the shades lie clear of the hull's coarser mesh


class FairingPanel(ReshapingPanel[tuple[Fairing, Drawing]]):
    def __init__(self, obj: Any, chosen: Booleans | None = None) -> None:
        super().__init__(obj, tr("Fair automatically"), "fair")
        self.chosen = None if chosen is None else np.array(chosen, dtype=bool)
        self.add_fields(
            fairing.parameters(self.ship.particulars.length, self.convention.step(Kind.LENGTH)), {}
        )
        self.first_field = self.fields["tolerance"]
        hints = [
            tr("The whole hull is faired.")
            if self.chosen is None
            else tr("Control points that may move: {0}.").format(self.chosen.sum()),
            tr("Red lines are before, and blue ones after. She moves most where she is purple."),
        ]
        self.add_line(Message(" ".join(hints)))

    def job(self, values: dict[str, Any]) -> Callable[[], tuple[Fairing, Drawing]]:
        def compute() -> tuple[Fairing, Drawing]:
            particulars, forms = self.ship.particulars, list(self.forms)
            result = fairing.fairing(forms[self.index], particulars, self.ship.density, values, self.chosen)
            forms[self.index] = result.form
            return result, drawing_of(forms, particulars.design_draft)

        return compute

    def show(self, outcome: tuple[Fairing, Drawing]) -> None:
        result, drawing = outcome
        lift = LIFT * self.ship.particulars.length
        shades = [
            overlay.surface(_moved_part(result, share, lift * (1 + share)), colour)
            for share, colour in SHADES
            if result.movement.any()
        ]
        self.present(result.sheet, drawing, shades)

    def apply(self, values: dict[str, Any]) -> Sequence[Any]:
        self.require_unchanged()
        set_form(self.obj, self.outcome(values)[0].form)
        return [self.obj, self.owner]

    def finished(self, objects: Sequence[Any]) -> None:
        if self.chosen is not None:
            # Once this panel has gone. The timer would not keep a bare method's panel alive.
            QtCore.QTimer.singleShot(0, lambda: self._back_to_editor())

    def _back_to_editor(self) -> None:
        document = FreeCAD.ActiveDocument
        if document is not None and document.Name == self.document_name and self.obj in document.Objects:
            edit(self.obj)


def _moved_part(result: Fairing, share: float, lift: float) -> Mesh:
    """On both sides of each hull."""
    side = result.side
    normals = np.cross(np.gradient(side, axis=1), np.gradient(side, axis=0))
    side = side + lift * normals / np.maximum(np.linalg.norm(normals, axis=2, keepdims=True), 1e-300)
    index = np.arange(result.movement.size, dtype=np.int64).reshape(result.movement.shape)
    cells = np.stack([index[:-1, :-1], index[:-1, 1:], index[1:, 1:], index[1:, :-1]], axis=-1)
    faces = cells[..., [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
    moved = result.movement.ravel()[faces].max(axis=1) > share * result.movement.max()
    port = Mesh(side.reshape(-1, 3), faces[moved]).compacted()
    return joined(
        each.translated([0.0, y, 0.0]) for each in (port, port.mirrored()) for y in result.form.centres
    )
