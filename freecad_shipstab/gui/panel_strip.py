"""Room for a task panel that FreeCAD lays over the 3D view, as 1.1 does by default.

FreeCAD makes such a panel as tall as the view less the navigation cube, which leaves next to nothing once
results lie under the view. So while a panel is open it gets a strip down the side of both, and they keep
clear of it. Only the geometry of widgets is touched: nothing of it is saved with the user's layout.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from freecad_shipstab.gui.in_sight import cover_view
from freecad_shipstab.gui.widgets import delayed

SHARE_BESIDE_RESULTS = 0.56  # of the view's width, that a panel may take for a table
SHARE_ALONE = 0.72
RIM = 45  # pixels that the margins and the scroll bar around a panel take
_SETTINGS = "User parameter:BaseApp/MainWindow/DockWindows/"
_SIDES = ("OverlayLeft", "OverlayRight")
_EVENT = QtCore.QEvent
_WATCHED = (_EVENT.Move, _EVENT.Resize, _EVENT.Show, _EVENT.Hide)


def overlay_around(widget: Any) -> Any:
    """The overlay at the side of the view that holds this widget, or None."""
    while widget is not None and widget.objectName() not in _SIDES:
        widget = widget.parentWidget()
    return widget


class PanelStrip(QtCore.QObject):
    def __init__(self, form: Any, docks_below: Callable[[], list[Any]]) -> None:
        """`docks_below` gives those that the strip is to reach down over."""
        super().__init__(FreeCADGui.getMainWindow())
        self._main, self._form, self._docks_below = FreeCADGui.getMainWindow(), form, docks_below
        self._overlay, self._area = overlay_around(form), self._main.findChild(QtGui.QMdiArea)
        self._is_left = self._overlay.objectName() == _SIDES[0]
        self._own = self._overlay.geometry()  # where FreeCAD, or the user's drag, would have it
        self._strip: Any = None
        self._wanted, self._was_shown, self._is_released = 0, False, False
        self._indented: list[Any] = []
        self._soon = delayed(self._place, 0, self)
        self._area.subWindowActivated.connect(self.follow)
        form.destroyed.connect(self.release)  # any command can close a panel without asking it
        for widget in (self._overlay, self._area, form):
            widget.installEventFilter(self)

    def widen(self, width: int) -> None:
        self._wanted = max(self._wanted, width)
        self._place()

    def follow(self, *_: object) -> None:
        """When the windows around it have changed."""
        if not self._is_released:
            self._soon.start()

    def release(self, *_: object) -> None:
        if not self._is_released:
            self._is_released = True
            with suppress(RuntimeError):  # FreeCAD may be closing
                self._give_back()
                self._leave_focus()
                self.deleteLater()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() not in _WATCHED or self._is_released:
            return False
        if watched is not self._overlay:
            self.follow()
        elif self._overlay.geometry() != self._strip:
            self._own = self._overlay.geometry()
            if self._strip is not None and self._form.isVisible():
                self._overlay.setGeometry(self._strip)  # at once, or it would flicker
            self.follow()
        return False

    def _place(self) -> None:
        if self._is_released:
            return
        # FreeCAD shows it a moment after the panel opens. Later the user may dock it, or have it hide itself.
        self._was_shown |= self._form.isVisible()
        if overlay_around(self._form) is self._overlay and self._form.isVisible() == self._was_shown:
            self._take()
        else:
            self._give_back()

    def _take(self) -> None:
        self._main.layout().activate()
        view, below = self._bounds(self._area.viewport()), self._docks_below()
        share = SHARE_BESIDE_RESULTS if below else SHARE_ALONE
        least = min(self._form.minimumSizeHint().width() + RIM, round(SHARE_ALONE * view.width()))
        own = FreeCAD.ParamGet(_SETTINGS + self._overlay.objectName()).GetInt("Width")
        width = max(own, least, min(self._wanted, round(share * view.width())))
        bottom = max([view.bottom(), *(self._bounds(dock).bottom() for dock in below)])
        left = view.left() if self._is_left else view.right() + 1 - width
        self._strip = QtCore.QRect(left, view.top(), width, bottom + 1 - view.top())
        self._overlay.setGeometry(self._strip)
        self._overlay.raise_()
        self._indent([*self._area.findChildren(QtGui.QMainWindow), *self._outermost(below)], width)

    def _outermost(self, docks: list[Any]) -> list[Any]:
        """Those under the strip's outer edge. They push their neighbours clear, so the room is taken once."""
        edge = self._strip.left() + RIM if self._is_left else self._strip.right() - RIM
        return [dock for dock in docks if self._bounds(dock).left() <= edge <= self._bounds(dock).right()]

    def _give_back(self) -> None:
        if self._strip is not None:
            self._strip = None
            self._overlay.setGeometry(self._own)
            self._indent([], 0)

    def _leave_focus(self) -> None:
        """While it has the focus, FreeCAD goes on showing the frame of the empty overlay."""
        focus = QtGui.QApplication.focusWidget()  # the main window's own method would keep a closed view
        if focus is not None and self._overlay.isAncestorOf(focus):
            focus.clearFocus()
            if (window := self._area.currentSubWindow()) is not None:
                window.setFocus()

    def _indent(self, widgets: list[Any], width: int) -> None:
        for widget in self._indented:
            if not any(widget is each for each in widgets):
                with suppress(RuntimeError):  # it may have been closed
                    widget.setContentsMargins(0, 0, 0, 0)
        self._indented = widgets
        for widget in widgets:
            widget.setContentsMargins(width * self._is_left, 0, width * (not self._is_left), 0)
            if widget.layout() is not None:
                widget.layout().activate()  # whoever aims the camera next needs the view's new size
        cover_view(width)

    def _bounds(self, widget: Any) -> Any:
        return QtCore.QRect(widget.mapTo(self._main, QtCore.QPoint(0, 0)), widget.size())
