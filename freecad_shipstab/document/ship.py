"""The Ship object. It keeps its closed hull, so that opening a document tessellates and repairs nothing."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import Mesh as MeshModule
import numpy as np

from freecad_shipstab.analyses.parameters import Parameter
from freecad_shipstab.analyses.ship import inputs
from freecad_shipstab.analyses.ship.wells import well_parameters
from freecad_shipstab.document.base import Proxy, linked, tag_of
from freecad_shipstab.document.copies import tell_of_second_ship
from freecad_shipstab.document.hull_storage import add_storage, store, stored
from freecad_shipstab.document.placed import add_container_places, container_places, has_container_moved
from freecad_shipstab.document.properties import (
    HIDDEN,
    MILLIMETRES,
    READ_ONLY,
    add_output,
    add_property,
    show_number,
)
from freecad_shipstab.document.sources import source_of
from freecad_shipstab.document.tessellation import freecad_mesh
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Mesh
from freecad_shipstab.hull.assembly import HullPart, assembled
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.inferences import with_guesses
from freecad_shipstab.hull.source import FREECAD_UNIT
from freecad_shipstab.statics.particulars import KEEL_NAMES
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr


class ShipObject(Proxy):
    TAG, ICON = "Ship", "ship"
    FREECAD_TYPE = "Mesh::FeaturePython"
    _kept: tuple[str, Hull] | None = None  # with the record it was saved under, which undo may change

    def groups(self, obj: Any) -> dict[str, tuple[Parameter, ...]]:
        return {
            "Source": (*inputs.frame_parameters(), inputs.hull_top_parameter()),
            "Dimensions": inputs.dimension_parameters(),
            "Parts": (inputs.shell_parameter(),),
            "Wells": well_parameters(),
            "Frames": inputs.frame_table_parameters(),
            "Presentation": inputs.presentation_parameters(),
        }

    def add_properties(self, obj: Any) -> None:
        add_property(
            obj,
            "App::PropertyLinkListGlobal",
            "Sources",
            "Source",
            tr("The solid, surfaces or meshes of the hull."),
        )
        add_property(
            obj,
            "App::PropertyFloat",
            "DeclaredUnit",
            "Source",
            tr("Metres to a unit of the source."),
            READ_ONLY | HIDDEN,
        )
        tip = tr("The settings that were proposed from the shape and accepted, which each result then names.")
        add_property(obj, "App::PropertyStringList", "Inferred", "Source", tip, READ_ONLY | HIDDEN)
        add_output(obj, "App::PropertyDistance", "Length", tr("Between perpendiculars."))
        add_output(obj, "App::PropertyStringList", "Repairs", tr("What was done to close the hull."))
        errors = {
            "EstimatedError": tr("Of volumes, from turning surfaces into triangles."),
            "EstimatedKmError": tr("Maximum over the drafts of the error of KMt, from meshing the surfaces."),
        }
        for name, tip in errors.items():
            add_output(obj, "App::PropertyString", name, tip)
        add_container_places(obj)
        add_storage(obj)
        parts = {
            "Additions": tr("Superstructures, deckhouses and appendages, where the 3D view shows them."),
            "Deductions": tr("Tunnels, moonpools and recesses that the sea fills."),
        }
        for name, tip in parts.items():
            add_property(obj, "App::PropertyLinkListGlobal", name, "Parts", tip)

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        if self._is_pasted and len(ships_in(obj.Document)) > 1:
            tell_of_second_ship(obj)

    def has_unseen_change(self, obj: Any) -> bool:
        return has_container_moved(obj, ingredients(obj))

    def compute(self, obj: Any) -> None:
        obj.ContainerPlaces = container_places(ingredients(obj))
        values = self.values(obj)
        hull = assembled(
            self.bare_hull(obj), hull_parts(obj.Additions, obj.Deductions), values["shell_thickness"]
        )
        ship = inputs.ship_of(hull, values, obj.Label)
        if self._kept != (obj.HullRecord, hull):
            self._keep(obj, hull)
        obj.Length, obj.Repairs, obj.Warnings = (
            ship.particulars.length * MILLIMETRES,
            list(hull.repairs),
            list(ship.hull.warnings),
        )
        obj.EstimatedError, obj.EstimatedKmError = (
            "" if error is None else f"{100 * error:.3f} %" for error in (hull.volume_error, hull.km_error)
        )
        found = proposals(ship)
        for parameter in self.parameters(obj):
            if values[parameter.name] is None:
                show_number(obj, parameter, found[parameter.name])

    def bare_hull(self, obj: Any) -> Hull:
        return source_of(obj.Sources, obj.DeclaredUnit).hull(
            with_guesses(inputs.frame_of(self.values(obj)), obj.Inferred)
        )

    def forget(self, obj: Any) -> None:
        obj.HullRecord, obj.Mesh = "", MeshModule.Mesh()

    def hull(self, obj: Any) -> Hull:
        if not obj.HullRecord:
            raise InputError(obj.Fault or tr("{name} has not been computed yet.").format(name=obj.Label))
        if self._kept is None or self._kept[0] != obj.HullRecord:
            self._kept = obj.HullRecord, stored(obj)
        return self._kept[1]

    def _keep(self, obj: Any, hull: Hull) -> None:
        store(obj, hull)
        self._kept = obj.HullRecord, hull
        obj.Mesh = display_mesh(hull.mesh)


class ShipPart(Proxy):
    """An object that belongs to a ship."""

    @classmethod
    def add(cls, ship: Any, name: str, label: str, values: Mapping[str, Any], **identity: str) -> Any:
        obj = cls.create(ship.Document, name, label, **identity)
        obj.Ship = ship
        obj.Proxy.write(obj, values)
        add_beside(ship, obj)
        return obj

    def add_properties(self, obj: Any) -> None:
        add_property(obj, "App::PropertyLink", "Ship", "Base", tr("The ship that it belongs to."))

    def require_owner(self, obj: Any) -> None:
        linked(obj, obj.Ship, "Ship", tr("a ship"))


def add_ship(
    sources: Sequence[Any], name: str, values: Mapping[str, Any], declared_unit: float = FREECAD_UNIT
) -> Any:
    """A ship in a folder of its own. It stands in for its sources, which are hidden."""
    document = sources[0].Document
    obj = ShipObject.create(document, "Ship", name)
    obj.Sources, obj.DeclaredUnit = list(sources), declared_unit
    obj.Proxy.write(obj, values)
    for source in sources:
        source.Visibility = False
    folder = document.addObject("App::DocumentObjectGroup", "Stability")
    folder.Label = tr("{name}: stability").format(name=name)
    folder.addObject(obj)
    return obj


def ingredients(obj: Any) -> list[Any]:
    """The shapes that a ship, a space or a loft stands in for."""
    return [each for name in ("Sources", "Additions", "Deductions") for each in getattr(obj, name, ())]


def hull_parts(additions: Sequence[Any], deductions: Sequence[Any]) -> tuple[HullPart, ...]:
    for obj in set(additions) & set(deductions):
        raise InputError(tr("{name} is both added and deducted. Choose one.").format(name=obj.Label))
    return tuple(HullPart(obj.Label, source_of([obj]), obj in additions) for obj in (*additions, *deductions))


def add_beside(ship: Any, obj: Any) -> None:
    if (folder := ship.getParentGroup()) is not None:
        folder.addObject(obj)


def ship_in(obj: Any) -> Ship:
    """The ship of a Ship object, or of an object that belongs to one."""
    owner = obj if tag_of(obj) == "Ship" else linked(obj, obj.Ship, "Ship", tr("a ship"))
    files = dict.fromkeys(getattr(each, "ShipStabFile", "") for each in owner.Sources)
    values = owner.Proxy.values(owner) | {"source": ", ".join(filter(None, files))}
    return inputs.ship_of(owner.Proxy.hull(owner), values, owner.Label)


def ships_in(document: Any) -> list[Any]:
    return [obj for obj in document.Objects if tag_of(obj) == "Ship"]


def parts_of(ship: Any, tag: str) -> list[Any]:
    return [obj for obj in ship.Document.Objects if tag_of(obj) == tag and obj.Ship is ship]


def only_part(ship: Any, tag: str) -> Any:
    """Of a kind that she has at most one of. None if she has none."""
    return next(iter(parts_of(ship, tag)), None)


def proposals(ship: Ship) -> dict[str, float]:
    """The values in force for the parameters that may be left out."""
    found = {name: getattr(ship.particulars, name) for name in (*ship.particulars.proposed, *KEEL_NAMES)}
    found["frame_zero"] = ship.frames.zero if ship.frames else ship.particulars.aft_perpendicular
    return {**found, "baseline": 0.0 - ship.hull.origin_height, "centre": 0.0 - ship.hull.origin_side}


def display_mesh(mesh: Mesh) -> Any:
    """Faces at an edge that more than two share get corners of their own, or FreeCAD warns on opening."""
    ends = np.sort([mesh.faces, np.roll(mesh.faces, -1, axis=1)], axis=0).astype(np.int64)
    _, edges, counts = np.unique(
        ends[0] * len(mesh.vertices) + ends[1], return_inverse=True, return_counts=True
    )
    crowded, faces = (counts[edges.reshape(-1, 3)] > 2).any(axis=1), mesh.faces.copy()
    vertices = np.vstack([mesh.vertices, mesh.vertices[faces[crowded].ravel()]])
    faces[crowded] = np.arange(len(mesh.vertices), len(vertices), dtype=np.int64).reshape(-1, 3)
    used, corners = np.unique(faces, return_inverse=True)
    return freecad_mesh(Mesh(vertices[used] * MILLIMETRES, corners.reshape(-1, 3)))
