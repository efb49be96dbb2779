"""A hull file that has been read, and is in no document yet."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad_shipstab.document import lofted
from freecad_shipstab.document.other_document import chosen, is_later, opened
from freecad_shipstab.document.placed import geometry_of
from freecad_shipstab.document.properties import MILLIMETRES, READ_ONLY, add_property
from freecad_shipstab.document.sources import mark_provenance, outermost_hulls, remember, source_of_geometry
from freecad_shipstab.document.spreadsheet import MOST_COLUMNS, MOST_ROWS
from freecad_shipstab.document.tessellation import freecad_mesh, read_cad
from freecad_shipstab.formats import hull_files
from freecad_shipstab.formats.freecad_process import StartError, ask_another
from freecad_shipstab.formats.freecad_programs import find_freecad
from freecad_shipstab.formats.options import refuse_options
from freecad_shipstab.geometry.mesh import Mesh, joined
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.hull.frame import Frame
from freecad_shipstab.hull.source import FREECAD_UNIT, HullSource, Provenance, hull_name
from freecad_shipstab.hull.surfacing import Surfaces
from freecad_shipstab.statics.spaces.compartment import Compartment
from freecad_shipstab.statics.spaces.files import drawn_spaces
from freecad_shipstab.translation import tr

MOST_CELLS = 20_000  # a larger table was never typed, and would slow every recompute


@dataclass(frozen=True, eq=False)
class HullFile:
    """A table of offsets goes into the document as its `cells`, with the `options` that it was read by."""

    name: str
    shape: Any
    mesh: Mesh | None
    source: HullSource
    cells: list[list[str]] | None = None
    options: dict[str, Any] | None = None
    tanks: tuple[Compartment, ...] = ()  # their solids in the file's own numbers

    @classmethod
    def read(cls, path: str | Path, options: dict[str, Any] | None = None) -> HullFile:
        name, kind = hull_name(path), hull_files.format_of(path)
        if kind != "table":
            refuse_options(options, Path(path).name)
        if kind == "document":
            if is_later(Path(path)):
                _read_apart("try_opening", Path(path))
            with opened(Path(path)) as document:
                shapes, meshes = geometry_of(chosen(outermost_hulls(document), None, path))
                shape = Part.Compound(shapes).copy() if shapes else None
            return cls.of(name, shape, joined(meshes) if meshes else None, FREECAD_UNIT)
        if kind in hull_files.CAD_FORMATS:
            if Path(path).is_file() and (read := _read_apart("read_shape", Path(path))):
                brep, source = read
                shape = Part.Shape()
                shape.importBrepFromString(brep, False)
                remember([shape], None, source)
                return cls(name, shape, None, source)
            shape, unit = read_cad(path), hull_files.declared_unit(path)
            if shape.Faces:
                return cls.of(name, shape, None, unit)
            from freecad_shipstab.document.splines import curves_of

            curves = tuple(curve * (FREECAD_UNIT / unit) for curve in curves_of(shape))
            return cls.of_drawing(name, Drawing(curves=curves, unit=unit))
        if kind == "table":
            drawing, cells = hull_files.read_table(path, options or {})
            found = cls.of_drawing(name, drawing)
            fits = (
                sum(map(len, cells)) <= MOST_CELLS
                and len(cells) <= MOST_ROWS
                and max(map(len, cells)) <= MOST_COLUMNS
            )
            return replace(found, cells=cells, options=options) if fits else found
        return cls.of_drawing(name, hull_files.read_drawing(path))

    @classmethod
    def of_drawing(cls, name: str, drawing: Drawing) -> HullFile:
        surfaces = Surfaces.of(drawing)
        if not surfaces.patches:
            found = cls.of(name, None, surfaces.mesh, surfaces.unit, surfaces.provenance)
            return replace(found, tanks=tuple(drawn_spaces(drawing.tanks)))
        # Beside a shape, a mesh must be in millimetres too.
        mesh = None if surfaces.mesh is None else Frame().turned(surfaces.mesh, surfaces.unit * MILLIMETRES)
        return cls.of(name, lofted.shape_from(surfaces), mesh, surfaces.unit, surfaces.provenance)

    @classmethod
    def of(
        cls, name: str, shape: Any, mesh: Mesh | None, unit: float, known: Provenance | None = None
    ) -> HullFile:
        # FreeCAD keeps meshes in single precision, and the ship must not change when it is recomputed.
        single = None if mesh is None else Mesh(mesh.vertices.astype(np.float32).astype(float), mesh.faces)
        source = source_of_geometry([] if shape is None else [shape], single, unit, known or Provenance())
        return cls(name, shape, single, source)

    def add_to(self, document: Any, file_name: str = "") -> list[Any]:
        objects = self._objects_in(document)
        for obj in objects if file_name else ():
            tip = tr("The file that it was imported from.")
            add_property(obj, "App::PropertyString", "ShipStabFile", "ShipStab", tip, READ_ONLY)
            obj.ShipStabFile = file_name
        return objects

    def _objects_in(self, document: Any) -> list[Any]:
        label = tr("{name} (source)").format(name=self.name)
        if self.cells is not None:
            table = lofted.add_table(document, tr("{name} (offsets)").format(name=self.name), self.cells)
            return [lofted.add_loft([table], label, self.options or {})]
        objects = []
        for kind, geometry in (("Part", self.shape), ("Mesh", self.mesh and freecad_mesh(self.mesh))):
            if geometry is not None:
                obj = document.addObject(f"{kind}::Feature", "Hull")
                obj.Label, obj.Visibility = label, False
                setattr(obj, "Shape" if kind == "Part" else "Mesh", geometry)
                if self.source.provenance != Provenance():
                    mark_provenance(obj, self.source.provenance)
                objects.append(obj)
        return objects


def _read_apart(function: str, path: Path) -> Any:
    """What a second FreeCAD returns, since a crash on a damaged file would take the open documents with it.

    None where there is no window to spare, or no second FreeCAD starts.
    """
    if not (FreeCAD.GuiUp and (program := find_freecad(FreeCAD.getHomePath()))):
        return None
    try:
        return ask_another(program, function, path)
    except StartError as error:
        message = tr("{cause} {name} is read in this FreeCAD, which a damaged file could crash.")
        FreeCAD.Console.PrintWarning(message.format(cause=error, name=path.name) + "\n")
        return None
