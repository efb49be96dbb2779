"""Which reader a hull file needs, told by its content, or else by its name."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import Any

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats import iges, step
from freecad_shipstab.formats.obj import read_obj
from freecad_shipstab.formats.options import refuse_options
from freecad_shipstab.formats.recognition import head_of, recognised
from freecad_shipstab.formats.stl import read_stl
from freecad_shipstab.formats.unitless import unitless_drawing
from freecad_shipstab.formats.unsupported import refuse_unknown, refuse_unsupported
from freecad_shipstab.geometry.mesh import Mesh
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.translation import tr

STL_SUFFIXES = (".stl", ".stl.gz")
OBJ_SUFFIXES = (".obj", ".obj.gz")
IGES_SUFFIXES = (".igs", ".iges", ".igs.gz", ".iges.gz")
STEP_SUFFIXES = (".stp", ".step", ".stp.gz", ".step.gz", ".stpz")
MESH_SUFFIXES = STL_SUFFIXES + OBJ_SUFFIXES
CAD_SUFFIXES = IGES_SUFFIXES + STEP_SUFFIXES
DOCUMENT_SUFFIXES = (".fcstd",)
USUAL_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".dat", ".out", ".xyz")
CAD_FORMATS = ("iges", "step")
_SUFFIXES = {
    "stl": STL_SUFFIXES,
    "obj": OBJ_SUFFIXES,
    "iges": IGES_SUFFIXES,
    "step": STEP_SUFFIXES,
    "document": DOCUMENT_SUFFIXES,
    "ghs": (".gf", ".gf1"),
    "dxf": (".dxf",),
    "rhino": (".3dm",),
    "ply": (".ply", ".ply.gz"),
    "gltf": (".gltf", ".glb"),
    "3mf": (".3mf",),
    "vrml": (".wrl", ".vrml", ".wrz", ".wrl.gz"),
    "gdf": (".gdf",),
    "nemoh": (".mar",),
    "hams": (".pnl",),
}
# Imported on use, so that a mesh file does not wait for them.
_READERS = {
    "ghs": ("ghs", "read_ghs"),
    "dxf": ("dxf", "read_dxf"),
    "rhino": ("rhino", "read_rhino"),
    "ply": ("meshes.ply", "read_ply"),
    "gltf": ("meshes.gltf", "read_gltf"),
    "3mf": ("meshes.three_mf", "read_3mf"),
    "vrml": ("meshes.vrml", "read_vrml"),
    "gdf": ("meshes.panels", "read_gdf"),
    "nemoh": ("meshes.panels", "read_nemoh"),
    "hams": ("meshes.panels", "read_hams"),
}
USUAL_SUFFIXES = (*(suffix for suffixes in _SUFFIXES.values() for suffix in suffixes), *USUAL_TABLE_SUFFIXES)


def format_of(path: str | Path) -> str:
    """Of a file that is to be read: a key of `_SUFFIXES`, or "table". Any other is refused."""
    path = Path(path)
    head = head_of(path)
    named = next((name for name, suffixes in _SUFFIXES.items() if has_suffix(path, suffixes)), None)
    found = recognised(path, head) if head else None
    if found in (*_SUFFIXES, "table"):
        return found
    if head:
        refuse_unsupported(path, head, found)
        if named is None:
            refuse_unknown(path, head)
    return named or "table"


def has_suffix(path: str | Path, suffixes: tuple[str, ...]) -> bool:
    return Path(path).name.lower().endswith(suffixes)


def is_mesh_file(path: str | Path) -> bool:
    return has_suffix(path, MESH_SUFFIXES)


def is_cad_file(path: str | Path) -> bool:
    """Whether the name is that of curved surfaces, which only FreeCAD can write."""
    return has_suffix(path, CAD_SUFFIXES)


def is_document(path: str | Path) -> bool:
    return has_suffix(path, DOCUMENT_SUFFIXES)


def is_table_file(path: str | Path) -> bool:
    """Tables go by any name at all."""
    try:
        return format_of(path) == "table"
    except InputError:
        return False


def read_drawing(path: str | Path, table_options: Mapping[str, Any] | None = None) -> Drawing:
    """Any hull file that needs no FreeCAD."""
    kind = format_of(path)
    if kind == "table":
        return read_table(path, table_options or {})[0]
    refuse_options(table_options, Path(path).name)
    if kind in ("stl", "obj"):
        return unitless_drawing(read_mesh(path), path)
    module, function = _READERS[kind]
    return getattr(import_module(f"{__package__}.{module}"), function)(path)


def read_table(path: str | Path, options: Mapping[str, Any]) -> tuple[Drawing, list[list[str]]]:
    """The offsets, and the cells that hold them."""
    from freecad_shipstab.formats.offsets import TableOptions, read_offsets

    try:
        return read_offsets(path, TableOptions(**options))
    except InputError as error:
        if has_suffix(path, USUAL_TABLE_SUFFIXES):
            raise
        message = tr(
            "It was tried as a table of offsets, since it is in no other format that ShipStab reads."
        )
        raise InputError(f"{error} {message}") from None


def drawing_in_cells(cells: list[list[str]], name: str, options: Mapping[str, Any]) -> Drawing:
    from freecad_shipstab.formats.offsets import TableOptions, offsets_from_cells

    return offsets_from_cells(cells, name, TableOptions(**options))


def read_mesh(path: str | Path) -> Mesh:
    """The triangles of a mesh file, in the file's own numbers and not yet welded."""
    kind = format_of(path)
    if kind not in ("stl", "obj"):
        message = tr("{name} is not a mesh file. Its name should end in one of {suffixes}.")
        raise InputError(message.format(name=Path(path).name, suffixes=", ".join(MESH_SUFFIXES)))
    return read_stl(path) if kind == "stl" else read_obj(path)


def declared_unit(path: str | Path) -> float:
    """Metres per number in a CAD file. One that does not say is in millimetres, as FreeCAD reads it."""
    return (iges.declared_unit(path) if _is_iges(path) else step.declared_unit(path)) or 0.001


@contextmanager
def plain_cad_file(path: str | Path) -> Iterator[Path]:
    """A checked copy of a CAD file, unpacked and tidied, under a name that OpenCASCADE can open."""
    from tempfile import TemporaryDirectory

    reader, name = (iges, "hull.igs") if _is_iges(path) else (step, "hull.stp")
    reader.check(path)
    with TemporaryDirectory() as folder:
        plain = Path(folder, name)
        plain.write_bytes(reader.plain_bytes(path))
        yield plain


def _is_iges(path: str | Path) -> bool:
    kind = format_of(path)
    if kind not in CAD_FORMATS:
        message = tr("{name} is not an IGES or STEP file. Its name should end in one of {suffixes}.")
        raise InputError(message.format(name=Path(path).name, suffixes=", ".join(CAD_SUFFIXES)))
    return kind == "iges"
