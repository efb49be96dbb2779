"""Stanford PLY meshes: text, or binary in either byte order. The format has no unit.

trimesh cannot read a binary file that mixes triangles and quadrilaterals, as Blender's do.
"""

from __future__ import annotations

import re
import struct
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.files import read_bytes, unreadable, without_mark
from freecad_shipstab.formats.polygons import polygon_mesh
from freecad_shipstab.formats.unitless import unitless_drawing
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.translation import tr

_NAMES = ("char", "uchar", "short", "ushort", "int", "uint", "float", "double")
_SIZED = ("int8", "uint8", "int16", "uint16", "int32", "uint32", "float32", "float64")
_TYPES = dict(zip(_NAMES + _SIZED, 2 * "bBhHiIfd", strict=True)) | {"int64": "q", "uint64": "Q"}
_ORDERS = {"ascii": "=", "binary_little_endian": "<", "binary_big_endian": ">"}
Columns = dict[str, tuple[Any, Any]]  # the values of a property in a row, and how many each item has


class _Property(NamedTuple):
    name: str
    kind: str
    count_kind: str  # empty unless it is a list


def read_ply(path: str | Path) -> Drawing:
    data = without_mark(read_bytes(path))
    end = re.search(rb"end_header[ \t]*(?:\r\n|\n|\r)", data)
    if not data.lstrip().startswith(b"ply") or end is None:
        raise unreadable(path, tr("it is not a PLY file, or is truncated within its header"))
    try:
        found = _elements(data[: end.start()].decode("latin-1"), data[end.end() :])
        vertices = np.column_stack([found["vertex"][axis][0] for axis in "xyz"])
        faces = found.get("face", {})
    except (ValueError, KeyError, IndexError, OverflowError, struct.error):
        raise unreadable(path, tr("it is truncated, or its data do not match its header")) from None
    corners, counts = faces.get("vertex_indices") or faces.get("vertex_index") or np.empty((2, 0))
    if not len(counts):
        message = tr("{name} holds points or strips but no faces. Export it as a mesh of polygons.")
        raise InputError(message.format(name=Path(path).name))
    with np.errstate(invalid="ignore"):  # garbage may hold NaNs
        mesh = polygon_mesh(path, vertices.astype(float), corners.astype(np.int64), counts.astype(np.int64))
    return unitless_drawing(mesh, path)


def _elements(header: str, body: bytes) -> dict[str, Columns]:
    order, elements = "", list[tuple[str, int, list[_Property]]]()
    for keyword, *words in filter(None, map(str.split, header.splitlines())):
        if keyword == "format":
            order = _ORDERS[words[0]]
        elif keyword == "element":
            elements.append((words[0], int(words[1]), []))
        elif keyword == "property":
            kinds = [_TYPES[word] if order != "=" else "d" for word in words[:-1] if word != "list"]
            elements[-1][2].append(_Property(words[-1], kinds[-1], kinds[0] if words[0] == "list" else ""))
    if order == "=":  # text is read as binary numbers of one type
        body = np.array(body.rstrip(b"\0\x1a").split(), dtype=float).tobytes()
    found, start = {}, 0
    for name, count, properties in elements:
        if not order or not 0 <= count <= len(body):
            raise ValueError
        if count and properties:
            read = _uniform(body, start, count, properties, order)
            found[name], start = read or _ragged(body, start, count, properties, order)
    return found


def _uniform(body: bytes, start: int, count: int, properties: list[_Property], order: str) -> Any:
    """The columns and their end at once, if every list is as long as the first item's. Otherwise None."""
    first, _ = _ragged(body, start, 1, properties, order)
    fields: list[Any] = []
    for name, kind, count_kind in properties:
        fields += [(f"{name} count", order + count_kind)] if count_kind else []
        fields.append((name, order + kind, (len(first[name][0]),)))
    record = np.dtype(fields)
    if start + count * record.itemsize > len(body):
        return None
    rows = np.frombuffer(body, record, count, start)
    if any((rows[f"{name} count"] != rows[name].shape[1]).any() for name, _, listed in properties if listed):
        return None
    columns = {
        name: (rows[name].ravel(), np.full(count, rows[name].shape[1], np.int64)) for name, _, _ in properties
    }
    return columns, start + count * record.itemsize


def _ragged(
    body: bytes, start: int, count: int, properties: list[_Property], order: str
) -> tuple[Columns, int]:
    columns: Columns = {each.name: ([], []) for each in properties}
    for _ in range(count):
        for name, kind, count_kind in properties:
            size = 1
            if count_kind:
                size = int(struct.unpack_from(order + count_kind, body, start)[0])
                start += struct.calcsize(order + count_kind)
            columns[name][0].extend(struct.unpack_from(f"{order}{size}{kind}", body, start))
            columns[name][1].append(size)
            start += size * struct.calcsize(order + kind)
    return {
        name: (np.array(values), np.array(sizes, np.int64)) for name, (values, sizes) in columns.items()
    }, start
