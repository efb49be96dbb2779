"""Things drawn in the 3D view that are no part of the document. Coordinates are metres in the ship frame."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin
from PySide import QtCore, QtGui

from freecad_shipstab.document.properties import MILLIMETRES
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.gui.palette import GLOW

Colour = tuple[float, float, float]


class Overlay:
    """One drawing, in one document's 3D view."""

    def __init__(self) -> None:
        self._drawn: tuple[Any, Any] | None = None
        self._hidden: list[tuple[Any, int]] = []

    def draw(self, document_name: str, nodes: Iterable[Any], instead_of: Sequence[Any] = ()) -> None:
        """The objects `instead_of` are hidden meanwhile, without a change to their Visibility."""
        self.clear()
        if (view := view_of(document_name)) is None:
            return
        graph, root = view.getSceneGraph(), in_metres(nodes)
        root.setName("ShipStabOverlay")
        graph.ref()  # it must outlive a view that is closed first
        graph.addChild(root)
        self._drawn = graph, root
        for switch in (each for obj in instead_of if obj.Visibility for each in _switches(obj.ViewObject)):
            if switch.whichChild.getValue() < 0:  # another overlay has hidden it, and will bring it back
                continue
            switch.ref()
            self._hidden.append((switch, switch.whichChild.getValue()))
            switch.whichChild = coin.SO_SWITCH_NONE

    def clear(self) -> None:
        if self._drawn is not None:
            graph, root = self._drawn
            if graph.findChild(root) >= 0:
                graph.removeChild(root)
            graph.unref()
        for switch, child in self._hidden:
            switch.whichChild = child
            switch.unref()
        self._drawn, self._hidden = None, []


def _switches(view: Any) -> list[Any]:
    own = getattr(getattr(view, "Proxy", None), "switches", None)
    return own(view) if own else [view.SwitchNode]


def view_of(document_name: str) -> Any:
    """The document's active 3D view, or another of its 3D views, or None."""
    if document_name not in FreeCAD.listDocuments():
        return None
    document = FreeCADGui.getDocument(document_name)
    views = [document.ActiveView, *document.mdiViewsOfType("Gui::View3DInventor")]
    return next((view for view in views if hasattr(view, "getSceneGraph")), None)


def in_metres(nodes: Iterable[Any]) -> Any:
    """Clicks pass through to what lies behind."""
    scale, picking = coin.SoScale(), coin.SoPickStyle()
    scale.scaleFactor.setValue(MILLIMETRES, MILLIMETRES, MILLIMETRES)
    picking.style = coin.SoPickStyle.UNPICKABLE
    return group([scale, picking, *nodes])


def surface(mesh: Mesh, colour: Colour, transparency: float = 0.0, shaded: bool = True) -> Any:
    hints, faces = coin.SoShapeHints(), coin.SoIndexedFaceSet()
    hints.vertexOrdering = coin.SoShapeHints.COUNTERCLOCKWISE  # lights both sides
    indices = np.column_stack([mesh.faces, np.full(len(mesh.faces), -1, dtype=np.int64)]).ravel().tolist()
    faces.coordIndex.setValues(0, len(indices), indices)
    return group([hints, *paint(colour, transparency, shaded), coordinates(mesh.vertices), faces])


def loops(rings: Sequence[Floats], colour: Colour, width: float = 2.0) -> Any:
    return lines([np.vstack([ring, ring[:1]]) for ring in rings], colour, width)


def lines(pieces: Sequence[Floats] | Floats, colour: Colour, width: float) -> Any:
    if not len(pieces):
        return group([])
    style, node = coin.SoDrawStyle(), coin.SoLineSet()
    style.lineWidth = width
    node.numVertices.setValues(0, len(pieces), [len(piece) for piece in pieces])
    points = pieces if isinstance(pieces, np.ndarray) else np.vstack(pieces)
    return group([style, *paint(colour), coordinates(points), node])


def named_points(points: Mapping[str, Floats], colours: Mapping[str, Colour]) -> Any:
    """Dots with their names, which the hull cannot hide."""
    marks = []
    for name, point in points.items():
        place = coin.SoTranslation()
        place.setName(name)
        place.translation.setValue(*point.tolist())
        # G's name goes to the other side, since B or M often lies close to it.
        marks.append(group([place, _badge(name, colours[name], -1 if name == "G" else 1)]))
    return on_top(marks)


def on_top(nodes: Iterable[Any]) -> Any:
    return group(nodes, coin.SoAnnotation())


def _badge(name: str, colour: Colour, side: int) -> Any:
    """A picture, which unlike Coin's text reads on any background."""
    ratio = FreeCADGui.getMainWindow().devicePixelRatioF()
    picture = QtGui.QImage(round(68 * ratio), round(24 * ratio), QtGui.QImage.Format_RGBA8888)
    picture.fill(QtCore.Qt.transparent)
    painter, font = QtGui.QPainter(picture), QtGui.QFont()
    font.setPixelSize(13)
    font.setBold(True)
    painter.setFont(font)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.translate(picture.width() / 2, picture.height() / 2)
    painter.scale(ratio, -ratio)  # Coin counts rows from the bottom
    painter.setPen(QtGui.QPen(QtGui.QColor("white"), 1.2))
    painter.setBrush(QtGui.QColor.fromRgbF(*colour))
    label = QtCore.QRectF(side * 22 - 10, -10, 20, 20)
    painter.drawLine(0, 0, side * 22, 0)
    painter.drawEllipse(QtCore.QRectF(-4, -4, 8, 8))
    painter.drawEllipse(label)
    painter.drawText(label, QtCore.Qt.AlignCenter, name)
    painter.end()
    node = coin.SoImage()
    node.image.setValue(coin.SbVec2s(picture.width(), picture.height()), 4, bytes(picture.constBits()))
    node.horAlignment, node.vertAlignment = coin.SoImage.CENTER, coin.SoImage.HALF
    return node


def paint(colour: Colour, transparency: float = 0.0, shaded: bool = False) -> list[Any]:
    material, light = coin.SoMaterial(), coin.SoLightModel()
    material.diffuseColor.setValue(*colour)
    material.emissiveColor.setValue(*(GLOW * part * shaded for part in colour))
    material.transparency = transparency
    light.model = coin.SoLightModel.PHONG if shaded else coin.SoLightModel.BASE_COLOR
    return [material, light]


def coordinates(points: Floats) -> Any:
    node, points = coin.SoCoordinate3(), points.reshape(-1, 3)
    node.point.setValues(0, len(points), points.tolist())
    return node


def group(nodes: Iterable[Any], parent: Any = None) -> Any:
    parent = coin.SoSeparator() if parent is None else parent
    for node in nodes:
        parent.addChild(node)
    return parent
