"""A floating position in the 3D view.

The water tilts and the camera turns with it. She seems to heel, yet no object moves,
and picked points stay true.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import FreeCAD
import numpy as np
from PySide import QtCore

from freecad_shipstab.analyses.analysis import Scene
from freecad_shipstab.analyses.damage.outcome import FloodedScene
from freecad_shipstab.analyses.tanks.spaces import COLOURS
from freecad_shipstab.document.properties import MILLIMETRES
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.geometry.slicing import cut_face, slice_loops
from freecad_shipstab.gui import overlay, palette
from freecad_shipstab.gui.overlay import Overlay, view_of
from freecad_shipstab.gui.wave_view import wave_nodes

UPRIGHT = np.eye(3)
FROM_THE_BOW = np.array([0.62, -0.70, 0.36])
# A camera that looks this nearly straight down has no horizon to keep level.
STEEP = 0.95


class SeaView:
    def __init__(self) -> None:
        self._overlay = Overlay()
        self._turned: tuple[str, Floats, Floats] | None = None  # the document, the level axes, the pivot

    def show(self, document_name: str, hull: Mesh, scene: Scene, instead_of: Sequence[Any] = ()) -> None:
        if self._turned is not None and self._turned[0] != document_name:
            self.clear()
        sea = wave_nodes(hull, scene.water, scene.waves) if scene.waves else water_nodes(hull, scene.water)
        self._overlay.draw(document_name, [*sea, *_scene_nodes(scene)], instead_of)
        before = UPRIGHT if self._turned is None else self._turned[1]
        self._turned = document_name, scene.water.axes[0], hull.bounds.mean(axis=0) * MILLIMETRES
        _turn_camera(document_name, before, *self._turned[1:])

    def clear(self) -> None:
        self._overlay.clear()
        if self._turned is not None:
            document_name, axes, pivot = self._turned
            _turn_camera(document_name, axes, UPRIGHT, pivot)
        self._turned = None


def water_nodes(hull: Mesh, water: Planes) -> list[Any]:
    """A patch of sea around her, the waterplane and its outline."""
    normal, offset = water.normal[0], float(water.offset[0])
    middle, (length, *across) = hull.bounds.mean(axis=0), np.ptp(hull.bounds, axis=0)
    reach = np.array([0.58 * length, 0.9 * np.hypot(*across)])
    corners = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]], dtype=np.int64) * reach @ water.axes[0, :2]
    corners += middle + (offset - normal @ middle) * normal
    waterplane = cut_face(hull, normal, offset).translated(1e-4 * hull.size * normal)
    return [
        overlay.surface(
            Mesh(corners, np.array([[0, 1, 2], [0, 2, 3]], dtype=np.int64)), palette.SEA, 0.65, shaded=False
        ),
        overlay.surface(waterplane, palette.WATERLINE, 0.7, shaded=False),
        overlay.loops([corners], palette.SEA, 1.5),
        overlay.loops(slice_loops(hull, normal, offset), palette.WATERLINE, 3.0),
    ]


def look_at(document_name: str, hull: Mesh, side: Floats = FROM_THE_BOW) -> None:
    """All of her, from this side. FreeCAD's own fit would leave a long ship small."""
    if (view := view_of(document_name)) is None:
        return
    # The view takes its size. A click that slipped in here could close the panel that is asking.
    QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)
    width, height = view.getSize()
    back = side / np.linalg.norm(side)
    up = UPRIGHT[2 if abs(back[2]) < STEEP else 1]
    right = np.cross(up, back) / np.linalg.norm(np.cross(up, back))
    across, upward = np.abs([right, np.cross(back, right)]) @ np.ptp(hull.bounds, axis=0) * MILLIMETRES
    span = 1.3 * max(upward, across * height / max(width, 1))
    camera = view.getCameraNode()
    if view.getCameraType() == "Orthographic":
        camera.height, distance = span, 2 * hull.size * MILLIMETRES
    else:
        distance = span / 2 / np.tan(camera.heightAngle.getValue() / 2) + hull.size * MILLIMETRES / 2
    camera.focalDistance = float(distance)
    camera.orientation.setValue(*_orientation(back, up))
    camera.position.setValue(*(hull.bounds.mean(axis=0) * MILLIMETRES + distance * back).tolist())


def _scene_nodes(scene: Scene) -> list[Any]:
    # With the water in them, the spaces themselves are only tinted.
    inside = scene.inside if isinstance(scene, FloodedScene) else ()
    # Each is drawn over the last, and cargo must not hide the water in a flooded hold.
    faint = 0.7 if scene.flooded else 0.45
    nodes = [overlay.surface(mesh, COLOURS[contents], faint) for contents, mesh in scene.contents]
    nodes += [
        overlay.surface(space.mesh, palette.FLOODED, 0.85 if inside else 0.45) for space in scene.flooded
    ]
    nodes += [overlay.surface(mesh, palette.FLOODED, 0.3) for mesh in inside]
    points, up = scene.points, scene.water.normal[0]
    if "M" in points:
        nodes.append(overlay.loops([np.array([points["B"], points["M"]])], palette.INK, 1.0))
    if "G" in points:
        over_buoyancy = points["B"] + up * (up @ (points["G"] - points["B"]))
        nodes.append(overlay.loops([np.array([points["B"], over_buoyancy])], palette.INK, 1.0))
        nodes.append(overlay.loops([np.array([points["G"], over_buoyancy])], palette.LEVER, 3.0))
    edge = overlay.lines(scene.deck_edge, palette.DECK_EDGE, 3.0)
    return [overlay.on_top([edge, *nodes]), overlay.named_points(points, palette.POINTS)]


def _turn_camera(document_name: str, before: Floats, after: Floats, pivot: Floats) -> None:
    """Keeps its place in the frame of the water, whose axes are the rows of `before` and then of `after`."""
    if (view := view_of(document_name)) is None or np.array_equal(before, after):
        return
    camera, turn = view.getCameraNode(), after.T @ before
    rotation = FreeCAD.Rotation(*camera.orientation.getValue().getValue())
    up, back = (turn @ np.array(rotation.multVec(FreeCAD.Vector(*axis))) for axis in UPRIGHT[1:])
    camera.orientation.setValue(*_orientation(back, after[2] if abs(back @ after[2]) < STEEP else up))
    camera.position.setValue(
        *(pivot + turn @ (np.array(camera.position.getValue().getValue()) - pivot)).tolist()
    )


def _orientation(back: Floats, up: Floats) -> tuple[float, ...]:
    """The quaternion of a camera that looks against `back`, with `up` upright."""
    right = np.cross(up, back)
    axes = (FreeCAD.Vector(*axis.tolist()) for axis in (right, np.cross(back, right), back))
    return tuple(FreeCAD.Rotation(*axes, "ZXY").Q)
