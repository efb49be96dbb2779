"""How ShipStab's objects look in the tree and the 3D view.

Documents store this module's and class's names.
"""

from __future__ import annotations

import math
from contextlib import suppress
from functools import partial
from typing import Any

from pivy import coin
from PySide import QtCore, QtGui

from freecad_shipstab.document.base import SOURCE_TAGS, Stateless, tag_of
from freecad_shipstab.document.format_version import newer_format
from freecad_shipstab.document.properties import add_property
from freecad_shipstab.document.saved_visibility import saved_visibility, show_as_saved
from freecad_shipstab.document.ship import ingredients
from freecad_shipstab.errors import ShipStabError
from freecad_shipstab.gui import palette
from freecad_shipstab.gui.icons import icon_path
from freecad_shipstab.gui.watching import check_format, watch_documents
from freecad_shipstab.translation import tr

LOOKS: dict[str, dict[str, Any]] = {
    "Ship": {"ShapeColor": palette.HULL, "Transparency": 30, "Lighting": "Two side", "CreaseAngle": 30.0},
    "Compartment": {"ShapeColor": palette.COMPARTMENT, "Transparency": 50, "Lighting": "Two side"},
}


class ViewProvider(Stateless):
    def attach(self, view: Any) -> None:
        self.view = view
        if _is_shapeless(view):
            view.addDisplayMode(coin.SoGroup(), "Plain")  # without one, the tree greys it out
        self._repairs: Any = None
        if view.Object.Document.Restoring:  # the object's own proxy may be one that cannot be loaded
            check_format(view.Object.Document)

    def updateData(self, obj: Any, name: str) -> None:
        if name in ("Mesh", "Warnings", "HullTop") and not obj.Document.Restoring:
            self.mark_repairs(obj.ViewObject)
        elif name == "OutOfDate":
            obj.ViewObject.signalChangeIcon()

    def onChanged(self, view: Any, name: str) -> None:
        if name in ("Visibility", "ShowRepairs") and not view.Object.Document.Restoring:
            self.mark_repairs(view)

    def mark_repairs(self, view: Any) -> None:
        """Colour what was added to close a ship's hull, and its wells."""
        if (
            not hasattr(view, "ShowRepairs")
            or not hasattr(self, "view")
            or newer_format(view.Object.Document)
        ):
            return
        from freecad_shipstab.analyses.ship.inputs import ship_of
        from freecad_shipstab.gui.overlay import group, in_metres
        from freecad_shipstab.gui.ship.repair_view import repair_nodes
        from freecad_shipstab.gui.ship.well_view import gunwale_nodes

        if self._repairs is not None:
            view.RootNode.removeChild(self._repairs)
        self._repairs, obj = None, view.Object
        if view.ShowRepairs and view.Visibility and tag_of(obj) and obj.HullRecord:
            hull, gunwale = obj.Proxy.hull(obj), []
            with suppress(ShipStabError):  # a wrong number of a well is reported by the recompute
                ship = ship_of(hull, obj.Proxy.values(obj), obj.Label)
                hull, gunwale = ship.hull, gunwale_nodes(ship)
            self._repairs = group([in_metres(repair_nodes(hull, 0.55) + gunwale)], coin.SoSwitch())
            self._repairs.whichChild = 0
            view.RootNode.addChild(self._repairs)

    def switches(self, view: Any) -> list[Any]:
        """Those that hide all that is drawn for the object."""
        marks = getattr(self, "_repairs", None)
        return [view.SwitchNode] if marks is None else [view.SwitchNode, marks]

    def paint(self, view: Any, colour: tuple[float, float, float]) -> None:
        view.ShapeColor = colour
        _brighten(view, tuple(palette.GLOW * part for part in colour))

    def getDisplayModes(self, view: Any) -> list[str]:
        return ["Plain"] if _is_shapeless(view) else []

    def getIcon(self) -> Any:
        obj = self.view.Object
        kind = getattr(obj, "Analysis", None) or getattr(obj, "Family", None)
        path = icon_path(str(kind or getattr(obj.Proxy, "ICON", "workbench")))
        if not getattr(obj, "OutOfDate", False):
            return path
        from freecad_shipstab.gui.slow_runs import marked

        return marked(path)

    def claimChildren(self) -> list[Any]:
        return ingredients(self.view.Object)

    def doubleClicked(self, view: Any) -> bool:
        from freecad_shipstab.gui.editing import edit

        edit(view.Object)
        return True

    def setupContextMenu(self, view: Any, menu: Any) -> bool:
        action = menu.addAction(QtGui.QIcon(self.getIcon()), tr("Edit"))
        action.triggered.connect(lambda *_: self.doubleClicked(view))
        return True  # which leaves out Transform: a ship is placed by her own properties

    def setEdit(self, view: Any, mode: int = 0) -> bool:
        if mode == 0:
            QtCore.QTimer.singleShot(0, lambda: self.doubleClicked(view))
        return False

    def canDragObjects(self) -> bool:
        return False

    canDropObjects = canDragObjects


def _is_shapeless(view: Any) -> bool:
    return not view.Object.isDerivedFrom("App::GeoFeature")


def make_view(obj: Any) -> None:
    """For a new object, and for one that was saved without a window or without the add-on."""
    watch_documents()
    view = obj.ViewObject
    if view is None:
        return
    if newer_format(obj.Document):
        check_format(obj.Document)
        return
    if not isinstance(view.Proxy, ViewProvider):
        _dress(view, obj)
        if tag_of(obj) == "Ship" and obj.HullRecord:  # saved without a window, and so without a camera
            from freecad_shipstab.gui.sea_view import look_at

            show_as_saved(obj.Document)
            QtCore.QTimer.singleShot(0, partial(look_at, obj.Document.Name, obj.Proxy.hull(obj).mesh))
    elif _has_lost_colour(view) and "ShapeColor" in (looks := _looks_of(obj)):
        view.Proxy.paint(view, looks["ShapeColor"])
        if hasattr(view, "PaintedAs"):
            view.PaintedAs = ""  # so that a tank takes the colour of its contents again
    elif obj.Document.Restoring and "ShapeColor" in _looks_of(obj):
        _relight(view)
    if tag_of(obj) == "Ship":
        tip = tr("Colour the decks, transoms and patches that were added.")
        if add_property(view, "App::PropertyBool", "ShowRepairs", "Display Options", tip):
            view.ShowRepairs = True
        view.Proxy.mark_repairs(view)


def _dress(view: Any, obj: Any) -> None:
    view.Proxy = ViewProvider()
    if not hasattr(view.Proxy, "view"):  # FreeCAD attaches only an object's first proxy
        view.Proxy.attach(view)
    looks = _looks_of(obj)
    for name, value in looks.items():
        setattr(view, name, value)
    if "ShapeColor" in looks:
        _brighten(view, tuple(palette.GLOW * part for part in looks["ShapeColor"]))
    view.Visibility = saved_visibility(obj.Document).get(obj.Name, tag_of(obj) not in SOURCE_TAGS)


def _looks_of(obj: Any) -> dict[str, Any]:
    if tag_of(obj) == "Slices":
        colour = palette.SLICES[obj.Family]
        return {"LineColor": colour, "PointColor": colour, "LineWidth": 1.0, "PointSize": 1.0}
    return LOOKS.get(tag_of(obj), obj.Proxy.LOOKS)


def _has_lost_colour(view: Any) -> bool:
    """FreeCAD 1.0 saves it in a property that earlier versions do not have."""
    document = view.Object.Document
    is_later = document.Restoring and not document.getProgramVersion().startswith("0.")
    return is_later and "ShapeAppearance" not in view.PropertiesList


def _relight(view: Any) -> None:
    """For this FreeCAD, if it glows as we made it for another. A glow that the user has set is kept."""
    colour, glow = view.ShapeColor[:3], _material(view).EmissiveColor[:3]
    for share in set(palette.GLOWS) - {palette.GLOW}:
        if math.dist(glow, [share * part for part in colour]) < 0.01:
            _brighten(view, tuple(palette.GLOW * part for part in colour))


def _material(view: Any) -> Any:
    return view.ShapeAppearance[0] if "ShapeAppearance" in view.PropertiesList else view.ShapeMaterial


def _brighten(view: Any, glow: tuple[float, ...]) -> None:
    material = _material(view)
    material.EmissiveColor = glow
    if "ShapeAppearance" in view.PropertiesList:  # since FreeCAD 1.0
        view.ShapeAppearance = (material,)
