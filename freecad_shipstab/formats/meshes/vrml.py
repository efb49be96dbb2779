"""VRML 1 and 2 scenes: their faces and boxes, with transforms and instances. The format has metres."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from scipy.spatial.transform import Rotation

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.files import read_bytes, unreadable, without_mark
from freecad_shipstab.formats.meshes.instances import Instances
from freecad_shipstab.formats.meshes.vrml_syntax import Node, parse
from freecad_shipstab.geometry.mesh import Floats, box
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.messages import warning
from freecad_shipstab.translation import later, tr

_UNREAD = {"Sphere", "Cylinder", "Cone", "Extrusion", "ElevationGrid", "Inline", "WWWInline", "PROTO"}
_UNREAD |= {"NurbsSurface", "NurbsPatchSurface", "TrimmedSurface", "FaceSet", "IndexedTriangleStripSet"}
_TRANSFORMS = ("Transform", "Translation", "Rotation", "Scale", "MatrixTransform")
_ALL_CHILDREN = -3


@dataclass
class _State:
    """In VRML 1 a node changes it for those that follow, until a Separator ends."""

    matrix: Floats = field(default_factory=lambda: np.eye(4))
    points: Floats = field(default_factory=lambda: np.empty(0))


def read_vrml(path: str | Path) -> Drawing:
    text = without_mark(read_bytes(path)).decode("latin-1").strip(" \t\r\n\0\x1a")
    if not text.startswith("#VRML V"):
        raise unreadable(path, tr("it does not begin with '#VRML'"))
    scene = _Scene(path, text.startswith("#VRML V1"))
    try:
        with np.errstate(all="ignore"):
            scene.walk(parse(text), _State())
    except InputError:
        raise
    except (ValueError, LookupError, OverflowError, RecursionError):
        raise unreadable(path, tr("it is truncated or garbled")) from None
    template = later("Shapes that are not made of faces were left out: {kinds}. Export them as polygons.")
    warnings = (warning("file.left-out", template, kinds=tuple(sorted(scene.unread))),) * bool(scene.unread)
    # The format has y up, but the hull programs that write its first version keep z up.
    return Drawing(scene.meshes(), usual_up="z" if scene.is_first_version else "y", warnings=warnings)


class _Scene(Instances):
    def __init__(self, path: str | Path, is_first_version: bool) -> None:
        super().__init__(path)
        self.is_first_version, self.unread = is_first_version, set[str]()

    def walk(self, node: Node, state: _State) -> None:
        self.visit()
        outer = state
        if not self.is_first_version or node.kind in ("Separator", "TransformSeparator", "WWWAnchor"):
            state = replace(state)
        if node.kind in _UNREAD:
            self.unread.add(node.kind)
            return
        if node.kind in _TRANSFORMS:
            state.matrix = state.matrix @ _matrix(node)
        elif node.kind == "Coordinate3":
            state.points = node.get("point")
        elif node.kind == "IndexedFaceSet":
            self._add_faces(node, state)
        elif node.kind in ("Box", "Cube"):
            size = node.get("size", *(node.get(side, 2)[0] for side in ("width", "height", "depth")))
            mesh = box(-size / 2, size / 2)
            self.add(
                mesh.vertices, mesh.faces.ravel(), np.full(len(mesh.faces), 3, dtype=np.int64), state.matrix
            )
        for child in _shown(node):
            self.walk(child, state)
        if node.kind == "TransformSeparator":
            outer.points = state.points

    def _add_faces(self, node: Node, state: _State) -> None:
        own = [child.get("point") for _, child in node.children if child.kind == "Coordinate"]
        indices = np.append(node.get("coordIndex"), -1).astype(np.int64)
        counts = np.diff(np.flatnonzero(indices == -1), prepend=-1) - 1
        self.add(own[0] if own else state.points, indices[indices != -1], counts, state.matrix)


def _shown(node: Node) -> list[Node]:
    children = [child for name, child in node.children if name != "proxy"]
    if node.kind == "LOD":
        return children[:1]  # the finest
    if node.kind != "Switch":
        return children
    chosen = int(node.get("whichChoice", *node.get("whichChild", -1))[0])
    return children if chosen == _ALL_CHILDREN else children[chosen : chosen + 1] * (chosen >= 0)


def _matrix(node: Node) -> Floats:
    """T C R S_R S S_R⁻¹ C⁻¹, as the standard has it."""
    if "matrix" in node.numbers:
        return node.numbers["matrix"].reshape(4, 4).T
    turn, axes = (_rotation(node.get(name, 0, 0, 1, 0)) for name in ("rotation", "scaleOrientation"))
    scale, centre = node.get("scale", *node.get("scaleFactor", 1, 1, 1)), node.get("center", 0, 0, 0)
    matrix = np.eye(4)
    matrix[:3, :3] = turn @ axes @ np.diag(scale) @ axes.T
    matrix[:3, 3] = node.get("translation", 0, 0, 0) + centre - matrix[:3, :3] @ centre
    return matrix


def _rotation(numbers: Floats) -> Floats:
    axis, angle = numbers[:3], numbers[3]
    return Rotation.from_rotvec(axis * angle / (np.linalg.norm(axis) or 1.0)).as_matrix()
