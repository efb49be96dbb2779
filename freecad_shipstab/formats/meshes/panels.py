"""Panel meshes of WAMIT, Nemoh and HAMS. They have z up from the waterline, and usually end there."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice, takewhile
from pathlib import Path

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.files import read_bytes, unreadable, without_mark
from freecad_shipstab.formats.polygons import polygon_mesh
from freecad_shipstab.geometry.mesh import Floats, Mesh, joined
from freecad_shipstab.geometry.repair.freeboard import PLANE
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.hull.inferences import UNIT_CODE
from freecad_shipstab.hull.wetted_only import no_deck
from freecad_shipstab.messages import note
from freecad_shipstab.translation import later, tr
from freecad_shipstab.units import FOOT, INCH

GRAVITY = 9.80665
_UNITS = {"m": 1.0, "ft": FOOT, "in": INCH, "cm": 0.01, "mm": 0.001}
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[ed][-+]?\d+)?")
_FLAT = 1e-5  # of the size: how far a lid or a plane of symmetry may stand off its level


def read_gdf(path: str | Path) -> Drawing:
    """Low-order panels, or the flat patches of a higher-order file."""
    with _complete(path):
        rows = filter(None, map(leading_numbers, _lines(path)[1:]))
        (_, gravity, *_), (in_x, in_y, *_), (count, *kind) = islice(rows, 3)
        if kind and kind[0] != 0:
            message = tr(
                "{name} is a higher-order WAMIT file (IGDEF = {kind:g}). Export low-order panels, or IGES."
            )
            raise InputError(message.format(name=Path(path).name, kind=kind[0]))
        numbers: list[float] = []
        while len(numbers) < 12 * count and (row := next(rows, None)):
            is_numbered = len(row) % 3 == 1 and (len(numbers) + len(row)) % 12 == 1
            numbers += row[:-1] if is_numbered else row
        if len(numbers) != 12 * count:
            raise ValueError
    vertices = np.array(numbers).reshape(-1, 3)
    drawing = _wetted(
        path, vertices, np.arange(len(vertices), dtype=np.int64).reshape(-1, 4).tolist(), in_x == 1, in_y == 1
    )
    unit = next((name for name, size in _UNITS.items() if abs(gravity * size / GRAVITY - 1) < 0.03), "m")
    if unit == "m":
        return drawing
    template = later(
        "The numbers were taken in {units}, since GRAV is {gravity:g}. If not, set Units (--units)."
    )
    said = note(UNIT_CODE, template, units=unit, gravity=gravity)
    return replace(drawing, unit=_UNITS[unit], notes=(*drawing.notes, said))


def read_nemoh(path: str | Path) -> Drawing:
    with _complete(path):
        rows = [row for row in map(leading_numbers, _lines(path)) if row]
        first, second = [number for number, row in enumerate(rows) if number and row[0] == 0][:2]
        panels = [row[:4] for row in rows[first + 1 : second]]
        return _numbered(path, rows[1:first], panels, False, rows[0][1] == 1)


def read_hams(path: str | Path) -> Drawing:
    with _complete(path):
        rows = [row for row in map(leading_numbers, _lines(path)) if len(row) >= 4]
        panel_count, node_count, in_x, in_y = map(int, rows[0][:4])
        nodes, panels = rows[1 : 1 + node_count], rows[1 + node_count :]
        if len(panels) != panel_count or any(len(row) < 2 + row[1] for row in panels):
            raise ValueError
        return _numbered(path, nodes, [row[2 : 2 + int(row[1])] for row in panels], in_x == 1, in_y == 1)


def leading_numbers(line: str) -> list[float]:
    """Those before any comment. Fortran may write an exponent with D."""
    words = takewhile(_NUMBER.fullmatch, re.split("[!#]", line)[0].lower().replace(",", " ").split())
    return [float(word.replace("d", "e")) for word in words]


def _lines(path: str | Path) -> list[str]:
    return [line.decode("latin-1") for line in without_mark(read_bytes(path)).splitlines()]


@contextmanager
def _complete(path: str | Path) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (ValueError, LookupError, OverflowError):
        raise unreadable(path, tr("it is truncated, or its panels do not match its header")) from None


def _numbered(
    path: str | Path, nodes: list[list[float]], panels: list[list[float]], in_x: bool, in_y: bool
) -> Drawing:
    """Panels name their nodes by the number that begins each node's row."""
    place = {row[0]: number for number, row in enumerate(nodes)}
    vertices = np.array([row[1:4] for row in nodes]).reshape(len(nodes), 3)
    return _wetted(path, vertices, [[place[node] for node in panel] for panel in panels], in_x, in_y)


def _wetted(path: str | Path, vertices: Floats, panels: list[list[int]], in_x: bool, in_y: bool) -> Drawing:
    corners, counts = (
        np.array([node for panel in panels for node in panel], np.int64),
        np.array(list(map(len, panels)), np.int64),
    )
    mesh = polygon_mesh(path, vertices, corners, counts)
    first, second, third = mesh.triangles.transpose(1, 0, 2)
    # A triangle is written as a quadrilateral that repeats a corner.
    kept = (first != second).any(axis=1) & (second != third).any(axis=1) & (third != first).any(axis=1)
    notes, (bottom, top) = [], mesh.bounds[:, 2]
    lid = kept & (np.abs(mesh.triangles[:, :, 2]) <= _FLAT * mesh.size).all(axis=1)
    if lid.any() and abs(top) <= PLANE * (top - bottom):
        kept &= ~lid
        notes.append(tr("The lid panels in the waterplane were left out."))
    if not kept.any():
        raise unreadable(path, tr("it holds only a lid, and no wetted surface"))
    mesh = Mesh(mesh.vertices, mesh.faces[kept]).compacted()
    for axis in np.flatnonzero([in_x, in_y]):
        mesh = _mirrored(path, mesh, int(axis))
        notes.append(tr("It was mirrored in {axis} = 0, as the file says.").format(axis="xy"[axis]))
    return Drawing((mesh,), notes=tuple(notes), warnings=(no_deck(),))


def _mirrored(path: str | Path, half: Mesh, axis: int) -> Mesh:
    low, high = half.bounds[:, axis]
    if min(-low, high) > 0.02 * (high - low):
        message = tr(
            "{name} says that it is symmetric in {axis} = 0, but has panels on both sides. Clear that flag."
        )
        raise InputError(message.format(name=Path(path).name, axis="xy"[axis]))
    vertices = half.vertices.copy()
    vertices[np.abs(vertices[:, axis]) <= _FLAT * half.size, axis] = 0.0
    half = Mesh(vertices, half.faces)
    return joined([half, half.transformed(np.diag(1.0 - 2 * np.eye(3)[axis]))])
