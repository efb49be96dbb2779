"""A form in the 3D view while it is edited: her surface, her sections, and her net."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from pivy import coin

from freecad_shipstab.analyses.forms.live import LiveHull
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.gui import overlay, palette
from freecad_shipstab.hull.form.form import HullForm

NET, CREASE, POINT, CHOSEN = (0.95, 0.60, 0.05), (0.85, 0.05, 0.45), (1.0, 0.85, 0.1), (0.95, 0.05, 0.05)
SMOOTH_ANGLE = 0.35  # radians between faces that are shaded as one surface


class NetView:
    """The nodes are kept and only their numbers change, which is what keeps a drag fluid."""

    def __init__(self, document_name: str, instead_of: Sequence[Any]) -> None:
        self._hull, self._faces = coin.SoCoordinate3(), coin.SoIndexedFaceSet()
        self._known_faces: Integers = np.empty(0, dtype=np.int64)
        hints, farther = coin.SoShapeHints(), coin.SoPolygonOffset()
        hints.vertexOrdering, hints.creaseAngle = coin.SoShapeHints.COUNTERCLOCKWISE, SMOOTH_ANGLE
        farther.factor, farther.units = 1.5, 2.0  # so that the sections are drawn over the surface
        surface = overlay.group(
            [hints, farther, *overlay.paint(palette.HULL, shaded=True), self._hull, self._faces]
        )
        self._slices = {family: _Lines(colour, 1.0) for family, colour in palette.SLICES.items()}
        self._net, self._creases = _Lines(NET, 1.0), _Lines(CREASE, 2.5)
        self._points, self._chosen = _Dots(POINT, 5), _Dots(CHOSEN, 9)
        nodes = [surface, *(lines.node for lines in self._slices.values())]
        nodes.append(
            overlay.on_top(each.node for each in (self._net, self._creases, self._points, self._chosen))
        )
        self._overlay = overlay.Overlay()
        self._overlay.draw(document_name, nodes, instead_of)

    def show_hull(self, hull: LiveHull) -> None:
        mesh = hull.ship.hull.mesh
        _fill(self._hull.point, mesh.vertices)
        if not np.array_equal(mesh.faces, self._known_faces):
            self._known_faces = mesh.faces
            _fill(
                self._faces.coordIndex,
                np.column_stack([mesh.faces, np.full(len(mesh.faces), -1, dtype=np.int64)]).ravel(),
            )
        for family, lines in self._slices.items():
            lines.show(hull.slices[family])

    def show_net(self, form: HullForm, shown: Booleans, chosen: Booleans) -> None:
        points = places(form)
        along = np.stack([points[:-1], points[1:]], axis=2), shown[:-1] & shown[1:]
        around = np.stack([points[:, :-1], points[:, 1:]], axis=2), shown[:, 1:]
        self._net.show(np.vstack([segments[kept] for segments, kept in (along, around)]))
        rows, columns = list(form.around.creases), list(form.along.creases)
        self._creases.show(
            np.vstack([along[0][:, rows][along[1][:, rows]], around[0][columns][around[1][columns]]])
        )
        self._points.show(points[shown])
        self._chosen.show(points[chosen])

    def clear(self) -> None:
        self._overlay.clear()


def places(form: HullForm) -> Floats:
    """Where her control points are shown: on the port hull, if she has two."""
    return form.points + np.array([0.0, abs(form.spacing) / 2, 0.0])


class _Lines:
    def __init__(self, colour: overlay.Colour, width: float) -> None:
        self._ends, self._set, style = coin.SoCoordinate3(), coin.SoLineSet(), coin.SoDrawStyle()
        style.lineWidth = width
        self._set.numVertices.setNum(0)
        self.node = overlay.group([style, *overlay.paint(colour), self._ends, self._set])

    def show(self, segments: Floats) -> None:
        _fill(self._ends.point, segments.reshape(-1, 3))
        _fill(self._set.numVertices, np.full(len(segments), 2, dtype=np.int64))


class _Dots:
    def __init__(self, colour: overlay.Colour, size: float) -> None:
        self._places, nodes = coin.SoCoordinate3(), []
        for paint, width in ((palette.INK, size + 2), (colour, size)):
            style = coin.SoDrawStyle()
            style.pointSize = width
            nodes += [style, *overlay.paint(paint), coin.SoPointSet()]
        self.node = overlay.group([self._places, *nodes])

    def show(self, points: Floats) -> None:
        _fill(self._places.point, points)


def _fill(field: Any, values: Floats | Integers) -> None:
    field.setNum(len(values))
    if len(values):
        field.setValues(0, len(values), values.tolist())
