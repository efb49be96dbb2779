"""The mouse and the keyboard in the 3D view. What is not for the net goes on to FreeCAD's navigation."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np
from PySide import QtCore, QtGui

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.gui.forms.net_view import places
from freecad_shipstab.gui.forms.screen import Screen
from freecad_shipstab.gui.forms.session import Session

REACH = 9  # pixels from a point within which a click takes it
STILL = 3  # pixels that a click may wander before it is a drag
_QT, _EVENT = QtCore.Qt, QtCore.QEvent
ARROWS = ((_QT.Key_Left, (-1, 0)), (_QT.Key_Right, (1, 0)), (_QT.Key_Up, (0, -1)), (_QT.Key_Down, (0, 1)))


class Pointer(QtCore.QObject):
    def __init__(self, view: Any, session: Session) -> None:
        super().__init__()
        self._view, self._session, self._widget = view, session, view.graphicsView()
        self._grabbed: tuple[Floats, Floats] | None = None  # the pixel, and the point that was there
        self._corner: Floats | None = None
        self._band = QtGui.QRubberBand(QtGui.QRubberBand.Rectangle, self._widget.viewport())
        for widget in (self._widget, self._widget.viewport()):
            widget.installEventFilter(self)

    def take_keys(self, *_: object) -> None:
        self._widget.setFocus()

    def release(self) -> None:
        with suppress(RuntimeError):  # the view may have been closed first
            self._band.deleteLater()
            for widget in (self._widget, self._widget.viewport()):
                widget.removeEventFilter(self)

    def eventFilter(self, _watched: Any, event: Any) -> bool:
        kind = event.type()
        if kind in (_EVENT.KeyPress, _EVENT.KeyRelease, _EVENT.ShortcutOverride):
            return self._key(event)
        if kind == _EVENT.MouseMove:
            return self._move(_pixel(event))
        if (
            kind in (_EVENT.MouseButtonPress, _EVENT.MouseButtonDblClick)
            and event.buttons() == _QT.LeftButton
        ):
            return self._press(
                _pixel(event), bool(event.modifiers() & (_QT.ControlModifier | _QT.ShiftModifier))
            )
        if kind == _EVENT.MouseButtonRelease and event.button() == _QT.LeftButton:
            return self._release(_pixel(event))
        return False

    def _press(self, pixel: Floats, adding: bool) -> bool:
        session, screen = self._session, Screen(self._view)
        points = places(session.form)
        distances = np.where(session.shown, np.linalg.norm(screen.pixels(points) - pixel, axis=2), np.inf)
        if distances.min() > REACH:
            self._corner = pixel if adding else None
            return adding
        # Of points that lie behind one another, a chosen one is meant, or else the nearest.
        rank = distances.round() - 3 * session.chosen + 1e-3 * screen.depths(points) / np.ptp(points)
        hit = np.zeros_like(session.chosen)
        hit.flat[np.where(distances <= REACH, rank, np.inf).argmin()] = True
        if adding:
            session.choose(session.chosen ^ hit)
        else:
            session.choose(session.chosen if (hit & session.chosen).any() else hit)
            self._grabbed = pixel, points[hit][0]
        self.take_keys()
        return True

    def _move(self, pixel: Floats) -> bool:
        if self._corner is not None:
            corners = (QtCore.QPoint(*each.astype(np.int64).tolist()) for each in (self._corner, pixel))
            self._band.setGeometry(QtCore.QRect(*corners).normalized())
            self._band.show()
        elif self._grabbed is not None:
            start, point = self._grabbed
            if self._session.is_dragging or np.abs(pixel - start).max() > STILL:
                self._session.drag(Screen(self._view).movement(point, pixel - start, self._session.free))
        return self._corner is not None or self._grabbed is not None

    def _release(self, pixel: Floats) -> bool:
        session, handled = self._session, self._move(pixel)
        if self._corner is not None:
            low, high = np.sort([self._corner, pixel], axis=0)
            pixels = Screen(self._view).pixels(places(session.form))
            session.choose(
                session.chosen | (session.shown & ((pixels >= low) & (pixels <= high)).all(axis=2))
            )
        session.drop()
        self._band.hide()
        self._corner = self._grabbed = None
        return handled

    def _key(self, event: Any) -> bool:
        session = self._session
        arrow = next((direction for key, direction in ARROWS if event.key() == key), None)
        if not session.chosen.any() or (arrow is None and event.key() != _QT.Key_Escape):
            return False
        event.accept()
        if event.type() == _EVENT.KeyPress and arrow is not None:
            # Along the ship's axis that runs most nearly that way on the screen.
            seen = np.array(arrow) @ Screen(self._view).axes[:2] * session.free
            step = np.sign(seen) * (np.arange(3, dtype=np.int64) == np.abs(seen).argmax()) * session.nudge
            session.drag(session.dragged + step * (10 if event.modifiers() & _QT.ShiftModifier else 1))
        elif event.type() == _EVENT.KeyPress:
            self._grabbed = None
            session.cancel()
        elif event.type() == _EVENT.KeyRelease and not event.isAutoRepeat():
            session.drop()
        return True


def _pixel(event: Any) -> Floats:
    return np.array([event.pos().x(), event.pos().y()], dtype=float)
