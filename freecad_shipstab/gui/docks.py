"""Making room among FreeCAD's own windows. None of them is moved, and any room that is lent is given back."""

from __future__ import annotations

import math
from functools import cache
from typing import Any

import FreeCADGui
from PySide import QtCore, QtGui

from freecad_shipstab.gui.in_sight import keep_ships_in_sight
from freecad_shipstab.gui.overlay import view_of
from freecad_shipstab.gui.panel_strip import PanelStrip, overlay_around
from freecad_shipstab.translation import SOURCE_LANGUAGE, chosen_language, tr

SHARE_OF_HEIGHT = 0.45
SHARE_OF_WIDTH = 0.56  # that a panel may take for a table
PANEL_WIDTH = 60  # in characters; FreeCAD starts with about half of it
TRANSLATED_WIDTH = 72  # Russian words are longer
_EXPAND = 2
_OWN_WIDTH, _OWN_SIZE, _IS_TALL = "ShipStabOwnWidth", "ShipStabOwnSize", "ShipStabIsTall"
_Qt = QtCore.Qt
_CORNERS = ((_Qt.BottomLeftCorner, _Qt.LeftDockWidgetArea), (_Qt.BottomRightCorner, _Qt.RightDockWidgetArea))
_strips: list[PanelStrip] = []  # that of the open panel, if it lies over the view
_lent_corners: list[Any] = []


def show_below(dock: Any, share: float = SHARE_OF_HEIGHT) -> None:
    """Under the 3D view, as a tab beside the widest window there, unless the user has put it elsewhere."""
    keep_ships_in_sight()
    if not _is_below(dock):
        dock.show()
        return
    main = FreeCADGui.getMainWindow()
    below = [each for each in _docks_below() if each is not dock]
    if not dock.property(_IS_TALL):
        dock.setProperty(_IS_TALL, True)
        dock.visibilityChanged.connect(lambda *_: QtCore.QTimer.singleShot(0, _follow_docks_below))
    for each in below:
        if not each.isHidden() and not each.property(_IS_TALL):
            each.setProperty(_OWN_SIZE, each.property(_OWN_SIZE) or each.size())
    if below:
        # The Report view opens by itself, and would then take half of the width.
        below.sort(key=lambda each: (each.isVisible() * each.width(), each.objectName() == "Report view"))
        main.tabifyDockWidget(below[-1], dock)
    dock.show()  # only now, since it changes the sizes that were noted
    dock.raise_()
    _share_corners()
    main.resizeDocks([dock], [round(share * main.height())], _Qt.Vertical)
    for strip in _strips:
        strip.widen(0)


def open_panel(panel: Any) -> None:
    keep_ships_in_sight()
    FreeCADGui.Control.showDialog(panel)
    _take_back_room()  # from a panel that another command has closed
    if overlay_around(panel.form) is not None:
        if (view := view_of(panel.document_name)) is not None:
            FreeCADGui.getMainWindow().setActiveWindow(view)  # over a spreadsheet the overlay stays hidden
        _strips.append(PanelStrip(panel.form, _docks_with_results))
        _share_corners()
    widen_for(panel.form)


def close_panel() -> None:
    FreeCADGui.Control.closeDialog()
    _take_back_room()


def title_toolbars() -> None:
    for bar in FreeCADGui.getMainWindow().findChildren(QtGui.QToolBar):
        if bar.objectName().startswith("ShipStab"):
            bar.setWindowTitle(tr(bar.objectName()))


@cache  # once in a session, after which they stay where the user has put them
def give_toolbars_a_row() -> None:
    """Behind FreeCAD's own they would be cut short. A narrow window gets two rows."""
    main, used = FreeCADGui.getMainWindow(), math.inf
    for bar in main.findChildren(QtGui.QToolBar):
        if bar.objectName().startswith("ShipStab") and main.toolBarArea(bar) == QtCore.Qt.TopToolBarArea:
            main.removeToolBarBreak(bar)
            used += bar.sizeHint().width()
            if used > main.width():
                main.insertToolBarBreak(bar)
                used = bar.sizeHint().width()


def widen_for(form: Any) -> None:
    """To the width of any panel, or to that of its tables and buttons."""
    main, usual = FreeCADGui.getMainWindow(), _usual_width(form)
    tables = [table.horizontalHeader().length() + 110 for table in form.findChildren(QtGui.QTableWidget)]
    needed = max([form.minimumSizeHint().width() + 60, *tables])
    lend_width(form, max(usual, min(needed, round(SHARE_OF_WIDTH * main.width()))))


def uncover(form: Any) -> None:
    """Figures that arrive after a panel has opened may not fit it."""
    for layout in (*form.findChildren(QtGui.QLayout)[::-1], form.layout()):
        layout.activate()
    lend_width(form, form.minimumSizeHint().width() + 30)


def lend_width(form: Any, width: int) -> None:
    for strip in _strips:
        strip.widen(width)
    for dock in _docks():
        if dock.isAncestorOf(form) and dock.width() < width:
            dock.setProperty(_OWN_WIDTH, dock.property(_OWN_WIDTH) or dock.width())
            FreeCADGui.getMainWindow().resizeDocks([dock], [width], _Qt.Horizontal)


def _take_back_room() -> None:
    main = FreeCADGui.getMainWindow()
    while _strips:
        _strips.pop().release()
    _share_corners()
    for dock in _docks():
        if width := dock.property(_OWN_WIDTH):
            dock.setProperty(_OWN_WIDTH, 0)
            main.resizeDocks([dock], [width], _Qt.Horizontal)


def unfold(ship: Any) -> None:
    """Open the ship's folder in the tree."""
    for dock in _docks():
        if dock.objectName() == "Combo View":
            dock.show()  # a fresh profile of FreeCAD 0.20 hides it
        is_tree = dock.objectName() in ("Combo View", "Model") and not dock.isHidden()
        if is_tree and not FreeCADGui.Control.activeDialog():
            dock.raise_()  # FreeCAD 1.0 starts with the empty Tasks tab over it
    if (folder := ship.getParentGroup()) is not None:
        FreeCADGui.updateGui()  # the tree must have its items first
        FreeCADGui.getDocument(ship.Document.Name).toggleTreeItem(folder, _EXPAND)


def _usual_width(form: Any) -> int:
    characters = PANEL_WIDTH if chosen_language() == SOURCE_LANGUAGE else TRANSLATED_WIDTH
    return int(characters * form.fontMetrics().averageCharWidth())


def _follow_docks_below() -> None:
    _share_corners()
    _take_back_sizes()
    for strip in _strips:
        strip.follow()


def _docks_with_results() -> list[Any]:
    """Those that are open under the 3D view, if one of them is ours."""
    below = [dock for dock in _docks_below() if not dock.isHidden()]
    return below if any(dock.property(_IS_TALL) for dock in below) else []


def _share_corners() -> None:
    """The tree and a docked panel keep their height beside results, unless an overlay takes their width."""
    main = FreeCADGui.getMainWindow()
    if _docks_with_results() and not _strips:
        for corner, side in _CORNERS:
            if main.corner(corner) != side:
                _lent_corners.append(corner)
                main.setCorner(corner, side)
    else:
        while _lent_corners:
            main.setCorner(_lent_corners.pop(), _Qt.BottomDockWidgetArea)


def _take_back_sizes() -> None:
    """Or the console would keep that of the window whose tab it was."""
    if _docks_with_results():
        return
    main, sizes = FreeCADGui.getMainWindow(), {}
    for dock in _docks_below():
        if not dock.isHidden() and (size := dock.property(_OWN_SIZE)):
            sizes[dock] = size
        dock.setProperty(_OWN_SIZE, None)
    if sizes:
        main.layout().activate()
        main.resizeDocks(list(sizes), [size.width() for size in sizes.values()], _Qt.Horizontal)
        main.resizeDocks(list(sizes), [size.height() for size in sizes.values()], _Qt.Vertical)


def _is_below(dock: Any) -> bool:
    area = FreeCADGui.getMainWindow().dockWidgetArea(dock)
    return bool(area == QtCore.Qt.BottomDockWidgetArea and not dock.isFloating())


def _docks_below() -> list[Any]:
    return list(filter(_is_below, _docks()))


def _docks() -> list[Any]:
    """Those that the main window lays out, and so none that floats or lies over the view."""
    main = FreeCADGui.getMainWindow()
    docks = [dock for dock in main.findChildren(QtGui.QDockWidget) if not dock.isFloating()]
    return [dock for dock in docks if main.dockWidgetArea(dock) != _Qt.NoDockWidgetArea]
