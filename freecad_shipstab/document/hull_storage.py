"""A closed hull kept in properties, so that opening a document tessellates and repairs nothing."""

from __future__ import annotations

import hashlib
import json
from dataclasses import replace
from typing import Any

import numpy as np

from freecad_shipstab.document.kept_messages import packed, with_codes
from freecad_shipstab.document.properties import add_output
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.hull.fairness.faces import Face
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.splines import SplinePatch
from freecad_shipstab.report.restating import restated

# Lists of floats are saved in binary and exactly, which FreeCAD's meshes and lists of integers are not.
_ARRAYS = ("HullVertices", "HullFaces", "HullFaceKinds")
_ERRORS = ("volume_error", "km_error")
_FACTS = ("repairs", "warnings", *_ERRORS, "origin_height", "origin_side", "shell_thickness", "is_lofted")
_COMPANIONS = ("bare", "plated")


def add_storage(obj: Any) -> None:
    add_output(obj, "App::PropertyString", "HullRecord", "", hidden=True)
    for name in (*_ARRAYS, "HullSurfaces"):
        add_output(obj, "App::PropertyFloatList", name, "", hidden=True)


def store(obj: Any, hull: Hull) -> None:
    """The arrays hold the hull and then her companions. `HullRecord` differs whenever they do."""
    companions = {name: each for name in _COMPANIONS if (each := getattr(hull, name)) is not None}
    arrays = [(each.mesh.vertices, each.mesh.faces, each.face_kinds) for each in (hull, *companions.values())]
    for name, pieces in zip(_ARRAYS, zip(*arrays, strict=True), strict=True):
        setattr(obj, name, np.concatenate(pieces).astype(float).ravel().tolist())
    sizes = {name: [len(each.mesh.vertices), len(each.mesh.faces)] for name, each in companions.items()}
    facts = {name: getattr(hull, name) for name in _FACTS}
    facts["messages"] = packed((*hull.repairs, *hull.warnings))
    faces = [_arrays_of(face) for face in (hull.bare or hull).surfaces]
    obj.HullSurfaces = np.concatenate([[], *(array.ravel() for face in faces for array in face)]).tolist()
    shapes = [[array.shape for array in face] for face in faces]
    digest = hashlib.sha256(b"".join(array.tobytes() for each in (*arrays, *faces) for array in each))
    obj.HullRecord = json.dumps({**facts, "companions": sizes, "surfaces": shapes, "id": digest.hexdigest()})


def stored(obj: Any) -> Hull:
    record = json.loads(obj.HullRecord)
    vertices, faces, kinds = (np.array(getattr(obj, name)) for name in _ARRAYS)
    vertices, faces, kinds = (
        vertices.reshape(-1, 3),
        faces.astype(np.int64).reshape(-1, 3),
        kinds.astype(np.int8),
    )
    found = {name: record[name] for name in _FACTS if name in record}  # format 1 has no `km_error`
    for name in ("repairs", "warnings"):
        found[name] = tuple(map(restated, with_codes(record[name], record.get("messages", ""))))
    for name, (points, triangles) in reversed(record["companions"].items()):
        found[name] = Hull(Mesh(vertices[-points:], faces[-triangles:]), kinds[-triangles:])
        vertices, faces, kinds = vertices[:-points], faces[:-triangles], kinds[:-triangles]
    surfaces = _faces_in(np.array(obj.HullSurfaces), record["surfaces"])
    if "bare" in found:
        found["bare"], surfaces = replace(found["bare"], surfaces=surfaces), ()
    return replace(Hull(Mesh(vertices, faces), kinds), **found, surfaces=surfaces)


def _arrays_of(face: Face) -> list[Floats]:
    patch = face.patch
    return [patch.net, *patch.knots, np.empty(0) if patch.weights is None else patch.weights, *face.trims]


def _faces_in(numbers: Floats, shapes: list[list[list[int]]]) -> tuple[Face, ...]:
    pieces = iter(
        np.split(numbers, np.cumsum([np.prod(shape) for face in shapes for shape in face], dtype=np.int64))
    )
    arrays = ([next(pieces).reshape(shape) for shape in face] for face in shapes)
    return tuple(
        Face(SplinePatch(net, (u, v), weights if weights.size else None), tuple(trims))
        for net, u, v, weights, *trims in arrays
    )
