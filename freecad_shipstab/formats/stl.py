"""STL meshes: binary or text, plain or gzipped. The format has no unit."""

from __future__ import annotations

import gzip
import re
from pathlib import Path

import numpy as np

from freecad_shipstab.formats.files import (
    check_coordinates,
    check_triangle_count,
    read_bytes,
    unreadable,
    without_mark,
)
from freecad_shipstab.formats.saving import save_bytes
from freecad_shipstab.geometry.arrays import units
from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.translation import tr

_HEADER_BYTES = 84
_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_NAME = re.compile(rb"solid(?:(?!facet\s+normal)[^\r\n])*")
_VERTEX = re.compile(rb"vertex\s+(\S+\s+\S+\s+\S+)")
_BLOCK = 1 << 23


def read_stl(path: str | Path) -> Mesh:
    """The file's triangles in its own numbers, each with three vertices of its own."""
    data = read_bytes(path)
    corners = _text_corners(path, without_mark(data)) if _is_text(data) else _binary_corners(path, data)
    check_coordinates(path, corners)
    return Mesh(corners, np.arange(len(corners), dtype=np.int64).reshape(-1, 3))


def write_stl(mesh: Mesh, path: str | Path) -> None:
    """Write a binary file, gzipped if the name ends in .gz."""
    records = np.zeros(len(mesh.faces), dtype=_RECORD)
    records["corners"] = mesh.triangles
    records["normal"] = units(area_vectors(mesh.vertices, mesh.faces))
    data = b"ShipStab".ljust(80) + len(records).to_bytes(4, "little") + records.tobytes()
    save_bytes(path, gzip.compress(data, 6, mtime=0) if Path(path).suffix.lower() == ".gz" else data)


def _is_text(data: bytes) -> bool:
    # Binary headers often begin with "solid" too, but the count that follows holds a zero byte.
    head = without_mark(data[: 2 * _HEADER_BYTES + 2])[:_HEADER_BYTES]
    return b"\0" not in head and head.lstrip().lower().startswith(b"solid")


def _binary_corners(path: str | Path, data: bytes) -> Floats:
    if len(data) < _HEADER_BYTES or b"\0" not in data[:_HEADER_BYTES]:
        raise unreadable(path, tr("it is not an STL file, or is truncated within its header"))
    stated = int.from_bytes(data[80:_HEADER_BYTES], "little")
    present, spare = divmod(len(data) - _HEADER_BYTES, _RECORD.itemsize)
    count = present if stated == 0 and spare == 0 else stated  # streaming writers leave the count at zero
    if present < count or (
        present > count and data[_HEADER_BYTES + count * _RECORD.itemsize :].strip(b"\0 ")
    ):
        cause = tr(
            "it is truncated or damaged, since it announces {stated:,} triangles and holds {present:,}"
        )
        raise unreadable(path, cause.format(stated=stated, present=present))
    check_triangle_count(path, count)
    with np.errstate(invalid="ignore"):  # garbage may hold signalling NaNs
        return np.frombuffer(data, _RECORD, count, _HEADER_BYTES)["corners"].astype(float).reshape(-1, 3)


def _text_corners(path: str | Path, data: bytes) -> Floats:
    _, ended, rest = data[-1000:].lower().replace(b" ", b"").rpartition(b"endsolid")
    if not ended or re.search(rb"[\r\n]\s*(solid|facet)", rest):  # a file may hold several solids
        raise unreadable(path, tr("it is truncated, since it does not end with 'endsolid'"))
    blocks, facets, start = [], 0, 0
    while start < len(data):  # in blocks, since a list of all the words would take ten times the file's size
        end = data.find(b"\n", start + _BLOCK) + 1 or len(data)
        text = _NAME.sub(b"", data[start:end].lower())
        facets += text.count(b"endfacet")
        words = b" ".join(_VERTEX.findall(text)).replace(b",", b".").split()
        try:
            blocks.append(np.fromiter(map(float, words), dtype=float, count=len(words)))
        except ValueError:
            raise unreadable(path, tr("a vertex has something other than three numbers")) from None
        start = end
    check_triangle_count(path, facets)
    corners = np.concatenate(blocks).reshape(-1, 3)
    if len(corners) != 3 * facets:
        cause = tr("it has {vertices:,} vertices for {facets:,} facets, where each needs three")
        raise unreadable(path, cause.format(vertices=len(corners), facets=facets))
    return corners
