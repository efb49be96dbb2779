"""Keeping a ship's ends in the 3D view when a panel or the results window changes its shape."""

from __future__ import annotations

from contextlib import suppress
from functools import cache
from itertools import product
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from PySide import QtCore, QtGui

from freecad_shipstab.document.format_version import require_known_format
from freecad_shipstab.document.properties import MILLIMETRES
from freecad_shipstab.document.ship import ship_in, ships_in
from freecad_shipstab.errors import ShipStabError
from freecad_shipstab.gui.overlay import view_of

MARGIN = 1.05
LEAST_VIEW = 80  # pixels
_zoomed: dict[
    str, tuple[float, float]
] = {}  # by document: the height in sight that was set here, and the one before


def keep_ships_in_sight() -> None:
    _shape_of_view()


def cover_view(width: int) -> None:
    """This much of the view's width is left to a panel."""
    _shape_of_view().covered = width
    _shape_of_view().follow()


@cache
def _shape_of_view() -> _Shape:
    return _Shape(FreeCADGui.getMainWindow())


class _Shape(QtCore.QObject):
    def __init__(self, main: Any) -> None:
        super().__init__(main)
        # PySide forgets a widget of FreeCAD's together with the one through which it was found.
        self._main, self._area, self.covered = main, main.findChild(QtGui.QMdiArea), 0
        self._aspect = self._measured()
        self._area.installEventFilter(self)

    def eventFilter(self, _: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.Resize and not event.size().isEmpty():
            self.follow()
        return False

    def follow(self) -> None:
        # FreeCAD 1.1 would crop a view that has less than 400 by 300 pixels, and give it scroll bars.
        for view in self._area.findChildren(QtGui.QMainWindow):
            view.setMinimumSize(LEAST_VIEW, LEAST_VIEW)
        before, self._aspect = self._aspect, self._measured()
        if self._aspect != before and FreeCAD.ActiveDocument is not None:
            with suppress(ShipStabError):  # the ship has failed, or is of a newer format
                _zoom(FreeCAD.ActiveDocument, before, self._aspect)

    def _measured(self) -> float:
        """FreeCAD keeps the height that is in sight, or in an upright view the width."""
        return float(max((self._area.width() - self.covered) / max(self._area.height(), 1), 1))


def _zoom(document: Any, before: float, after: float) -> None:
    """By the view's width over its height. One that shows only a part of her is left alone."""
    view = view_of(document.Name)
    if view is None or view.getCameraType() != "Orthographic" or not (ships := ships_in(document)):
        return
    require_known_format(document)
    camera = view.getCameraNode()
    right = np.array(view.getCameraOrientation().multVec(FreeCAD.Vector(1, 0, 0)))
    corners = np.array([corner for each in ships for corner in product(*ship_in(each).hull.mesh.bounds.T)])
    needed = 2 * np.abs((corners * MILLIMETRES - camera.position.getValue().getValue()) @ right).max()
    height = camera.height.getValue()
    ours, own = _zoomed.get(document.Name, (0.0, 0.0))
    if height != ours:
        own = height
        if after > before or not height * after < needed <= MARGIN * height * before:
            return
    # Out as far as is needed, and back in when there is room again.
    camera.height = max(float(MARGIN * needed / after), own)
    _zoomed[document.Name] = camera.height.getValue(), own
