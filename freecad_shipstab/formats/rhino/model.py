"""What a model shows, with its blocks in place."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.files import check_coordinates, check_triangle_count, unreadable
from freecad_shipstab.formats.packages import library
from freecad_shipstab.formats.rhino.archive import check_archive
from freecad_shipstab.formats.rhino.objects import curve_of, mesh_of, patch_of, subdivided, turned_over
from freecad_shipstab.formats.rhino.trimming import curved_face, flat_face
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.hull.splines import SplinePatch
from freecad_shipstab.translation import tr

MAXIMUM_COPIES = 100_000  # of objects in blocks
DEVIATION = 1e-4  # of an object's middle extent: how far the triangles of a trimmed face may sag
_DEEPEST = 32  # blocks within blocks

_Shape = Mesh | SplinePatch


def read_model(path: str | Path, data: bytes) -> Drawing:
    rhino = library("rhino3dm", path)
    count = check_archive(path, data)
    try:
        with np.errstate(all="ignore"):
            model = rhino.File3dm.FromByteArray(data)
            if model is None or len(model.Objects) < count:
                raise unreadable(path, tr("it is damaged, or from a newer Rhino than rhino3dm knows"))
            return _Contents(path, rhino, model).drawing()
    except InputError:
        raise
    except (ArithmeticError, AttributeError, LookupError, RuntimeError, TypeError, ValueError) as error:
        # rhino3dm returns None or nonsense for what it could not read.
        raise unreadable(path, tr("one of its objects is damaged")) from error


class _Contents:
    def __init__(self, path: str | Path, rhino: Any, model: Any) -> None:
        self.path, self.rhino, self.model = path, rhino, model
        self.objects = {item.Attributes.Id: item for item in model.Objects}
        self.hidden_layers = _hidden_layers(model)
        self.shapes: dict[Any, list[_Shape]] = {}  # so that a block is worked out once
        self.meshes: list[Mesh] = []
        self.patches: list[SplinePatch] = []
        self.curves: list[tuple[Any, Floats]] = []
        self.warnings: list[str] = []
        self.counts: Counter[str] = Counter()

    def drawing(self) -> Drawing:
        for item in self.objects.values():
            on_page = item.Attributes.ActiveSpace == self.rhino.ActiveSpace.PageSpace
            if not (item.Attributes.IsInstanceDefinitionObject or on_page):
                self._add(item, np.eye(4), 0)
        has_surface = bool(self.meshes or self.patches)
        curves = [] if has_surface else [_moved(curve_of(curve), matrix) for curve, matrix in self.curves]
        if not (has_surface or curves):
            message = tr(
                "{name} shows no surfaces, meshes or curves. Show the hull and its layer, and save again."
            )
            raise InputError(" ".join([message.format(name=Path(self.path).name), *self.warnings[:1]]))
        for points in (
            *curves,
            *(mesh.vertices for mesh in self.meshes),
            *(each.net for each in self.patches),
        ):
            check_coordinates(self.path, points.reshape(-1, 3))
        notes = {
            "hidden": tr("Objects that are hidden or on hidden layers were left out: {count:,}."),
            "trimmed": tr("Trimmed faces were meshed from their surfaces and edges: {count:,}."),
            "divided": tr("SubD objects were divided into fine meshes: {count:,}."),
        }
        return Drawing(
            meshes=tuple(self.meshes),
            patches=tuple(self.patches),
            curves=tuple(curves),
            unit=self._unit(),
            notes=tuple(
                note.format(count=self.counts[key]) for key, note in notes.items() if self.counts[key]
            ),
            warnings=tuple(dict.fromkeys(self.warnings)),
        )

    def _unit(self) -> float | None:
        system, units = self.model.Settings.ModelUnitSystem, self.rhino.UnitSystem
        if system.name in ("None", "CustomUnits", "Unset", "???"):
            return None
        return float(units.UnitScale(system, units.Meters))

    def _add(self, item: Any, matrix: Floats, depth: int) -> None:
        rhino, attributes, geometry = self.rhino, item.Attributes, item.Geometry
        self.counts["copies"] += depth > 0
        if depth > _DEEPEST or self.counts["copies"] > MAXIMUM_COPIES:
            message = tr(
                "{name} nests blocks endlessly, or has over {limit:,} objects in blocks. "
                "Export the hull alone."
            )
            raise InputError(message.format(name=Path(self.path).name, limit=MAXIMUM_COPIES))
        hidden = attributes.Mode == rhino.ObjectMode.Hidden or not attributes.Visible
        if hidden or attributes.LayerIndex in self.hidden_layers:
            self.counts["hidden"] += 1
        elif isinstance(geometry, rhino.InstanceReference):
            self._add_block(geometry, matrix, depth)
        elif isinstance(geometry, rhino.Curve):
            self.curves.append((geometry, matrix))
        else:
            if attributes.Id not in self.shapes:
                self.shapes[attributes.Id] = list(self._shapes(geometry))
            for shape in self.shapes[attributes.Id]:
                self._place(shape, matrix)

    def _add_block(self, reference: Any, matrix: Floats, depth: int) -> None:
        block = self.model.InstanceDefinitions.FindId(reference.ParentIdefId)
        members = [] if block is None else [self.objects.get(key) for key in block.GetObjectIds()]
        if not members or None in members:
            self.warnings.append(
                tr("A block that is linked to another file was left out. Embed it in Rhino.")
            )
        own = np.array(
            [[getattr(reference.Xform, f"M{row}{column}") for column in range(4)] for row in range(4)]
        )
        for member in filter(None, members):
            self._add(member, matrix @ own, depth + 1)

    def _place(self, shape: _Shape, matrix: Floats) -> None:
        if isinstance(shape, SplinePatch):
            moved = replace(shape, net=_moved(shape.net, matrix))
            self.patches.append(turned_over(moved) if np.linalg.det(matrix) < 0 else moved)
        elif len(shape.faces):
            self.counts["triangles"] += len(shape.faces)
            check_triangle_count(self.path, self.counts["triangles"])
            self.meshes.append(shape.transformed(matrix[:3, :3], matrix[:3, 3]))

    def _shapes(self, geometry: Any) -> Iterator[_Shape]:
        rhino = self.rhino
        if isinstance(geometry, rhino.Mesh):
            yield mesh_of(geometry)
        elif isinstance(geometry, rhino.SubD):
            self.counts["divided"] += 1
            yield subdivided(rhino, geometry)
        elif isinstance(geometry, rhino.Extrusion):
            yield from self._faces(geometry.ToBrep(True))
        elif isinstance(geometry, rhino.Brep):
            yield from self._faces(geometry)
        elif isinstance(geometry, rhino.Surface):
            yield patch_of(geometry)

    def _faces(self, brep: Any) -> Iterator[_Shape]:
        box = brep.GetBoundingBox().Diagonal
        deviation = DEVIATION * sorted((box.X, box.Y, box.Z))[1]
        for index in range(len(brep.Faces)):
            face = brep.Faces[index]
            if face.DuplicateFace(False).IsSurface:
                patch = patch_of(face.UnderlyingSurface())
                yield turned_over(patch) if face.OrientationIsReversed else patch
            elif (mesh := _trimmed(brep, face, deviation)) is not None:
                self.counts["trimmed"] += 1
                yield Mesh(mesh.vertices, mesh.faces[:, :: -1 if face.OrientationIsReversed else 1])
            else:
                yield self._saved_mesh(face)

    def _saved_mesh(self, face: Any) -> Mesh:
        saved = face.GetMesh(self.rhino.MeshType.Render) or face.GetMesh(self.rhino.MeshType.Any)
        if saved is None or not len(saved.Faces):
            message = tr(
                "{name} has a trimmed face that cannot be rebuilt, and no render mesh for it. "
                "Shade the model in Rhino and save it without 'Save small', or export it as STEP or IGES."
            )
            raise InputError(message.format(name=Path(self.path).name))
        self.warnings.append(
            tr(
                "Some trimmed faces are taken from Rhino's render meshes, which can enclose a percent "
                "or more too little. For exact figures, export the hull as STEP or IGES."
            )
        )
        return mesh_of(saved)


def _trimmed(brep: Any, face: Any, deviation: float) -> Mesh | None:
    if not hasattr(face, "Loops"):  # early versions of rhino3dm
        return None
    loops = []
    for loop in sorted(face.Loops, key=lambda loop: loop.LoopType.name != "Outer"):
        trims = [trim for trim in loop.Trims if trim.EdgeIndex >= 0]  # a side shrunk to a point has no edge
        if len({trim.EdgeIndex for trim in trims}) < len(trims):  # a seam, which is run both ways
            return None
        edges = (curve_of(brep.Edges[trim.EdgeIndex])[:: -1 if trim.IsReversed else 1] for trim in trims)
        loops.append(np.vstack([edge[:-1] for edge in edges]))
    surface = face.UnderlyingSurface()
    return (
        flat_face(loops)
        if surface.IsPlanar(deviation / 100)
        else curved_face(patch_of(surface), loops, deviation)
    )


def _moved(points: Floats, matrix: Floats) -> Floats:
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def _hidden_layers(model: Any) -> set[int]:
    """Those switched off, and all below them."""
    layers = list(model.Layers)
    hidden = {layer.Id for layer in layers if not layer.Visible}
    while below := {layer.Id for layer in layers if layer.ParentLayerId in hidden} - hidden:
        hidden |= below
    return {layer.Index for layer in layers if layer.Id in hidden}
