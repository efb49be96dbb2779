"""The points of one entity, in the coordinates of the block or drawing that holds it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from freecad_shipstab.formats.flattening import flattened
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh
from freecad_shipstab.geometry.polygons import triangulate_faces

_FRAME_POINT = 16  # the flag of a vertex that steers a fitted polyline and is not on it


def curve_of(entity: Any) -> Floats | None:
    kind, values = entity.dxftype(), entity.dxf
    if kind == "LINE":
        return _array([values.start, values.end])
    if kind in ("ARC", "CIRCLE"):
        first, last = np.radians([values.start_angle, values.end_angle]) if kind == "ARC" else (0.0, 0.0)
        axes = abs(values.radius) * np.eye(3)[:2]
        return _conic(np.array(values.center.xyz), axes, first, last) @ _own_axes(entity)
    if kind == "ELLIPSE":
        axes = _array([values.major_axis, entity.minor_axis])
        return _conic(np.array(values.center.xyz), axes, values.start_param, values.end_param)
    if kind == "SPLINE":
        return _spline(entity.construction_tool())
    if kind == "LWPOLYLINE":
        return _flat_polyline(entity, entity.get_points("xyb"), values.elevation, entity.closed)
    if kind == "POLYLINE" and (entity.is_2d_polyline or entity.is_3d_polyline):
        vertices = [vertex.dxf for vertex in entity.vertices if not vertex.dxf.flags & _FRAME_POINT]
        if entity.is_3d_polyline:
            return _array(vertex.location for vertex in vertices + vertices[:1] * entity.is_closed)
        rows = [(vertex.location.x, vertex.location.y, vertex.bulge) for vertex in vertices]
        # Old writers give the elevation with each vertex instead.
        elevation = values.elevation.z or (vertices[0].location.z if vertices else 0.0)
        return _flat_polyline(entity, rows, elevation, entity.is_closed)
    return None


def mesh_of(entity: Any) -> Mesh | None:
    kind = entity.dxftype()
    if kind == "3DFACE":
        corners = _array(entity.wcs_vertices())
        return _triangulated(corners, [list(range(len(corners)))])
    if kind == "MESH":
        return _triangulated(_array(entity.vertices), [list(face) for face in entity.faces])
    if kind == "POLYLINE" and entity.is_poly_face_mesh:
        points = _array(vertex.dxf.location for vertex in entity.vertices if not vertex.is_face_record)
        records = (vertex.dxf for vertex in entity.vertices if vertex.is_face_record)
        # These count from 1, with a minus for an invisible edge.
        numbers = ([record.get(f"vtx{corner}", 0) for corner in range(4)] for record in records)
        return _triangulated(points, [[abs(number) - 1 for number in face if number] for face in numbers])
    if kind == "POLYLINE" and entity.is_polygon_mesh:
        return _grid(entity)
    return None


def _array(points: Iterable[Any]) -> Floats:
    return np.array([tuple(point) for point in points], dtype=float).reshape(-1, 3)


def _own_axes(entity: Any) -> Floats:
    system = entity.ocs()
    return _array([system.ux, system.uy, system.uz])


def _conic(centre: Floats, axes: Floats, first: float, last: float) -> Floats:
    """Anticlockwise from the first angle to the last, and right round if they are the same."""
    sweep = (last - first) % (2 * np.pi)
    return _swept(centre, axes, first, sweep if sweep > 1e-9 else 2 * np.pi)


def _swept(centre: Floats, axes: Floats, first: float, sweep: float) -> Floats:
    def points_at(angles: Floats) -> Floats:
        return centre + np.column_stack([np.cos(angles), np.sin(angles)]) @ axes

    return flattened(points_at, np.array([first, first + sweep]))


def _flat_polyline(entity: Any, rows: list[Any], elevation: float, closed: bool) -> Floats:
    """Rows of x, y and the bulge, which is the tangent of a quarter of the arc to the next vertex."""
    rows = rows + rows[:1] * closed
    corners = _array((x, y, elevation) for x, y, _ in rows)
    points = [corners[:1]]
    for start, end, (_, _, bulge) in zip(corners, corners[1:], rows, strict=False):
        if abs(bulge) > 1e-7:
            left = np.cross([0.0, 0.0, 1.0], end - start)
            centre = (start + end) / 2 + left * (1 - bulge**2) / (4 * bulge)
            axes = np.array([start - centre, np.cross([0.0, 0.0, 1.0], start - centre)])
            points.append(_swept(centre, axes, 0.0, 4 * np.arctan(bulge))[1:-1])
        points.append(end[None])
    return np.vstack(points) @ _own_axes(entity)


def _spline(tool: Any) -> Floats:
    from scipy.interpolate import BSpline

    points, knots = _array(tool.control_points), np.array(tool.knots())
    weights = np.array(tool.weights() or np.ones(len(points)))[:, None]
    spline = BSpline(knots, np.hstack([points * weights, weights]), tool.degree)

    def points_at(parameters: Floats) -> Floats:
        values = spline(parameters)
        return values[:, :3] / values[:, 3:]

    breaks = np.unique(knots[tool.degree : len(points) + 1])
    return points_at(breaks) if tool.degree == 1 else flattened(points_at, breaks)


def _grid(entity: Any) -> Mesh:
    values = entity.dxf
    points = _array(vertex.dxf.location for vertex in entity.vertices if not vertex.dxf.flags & _FRAME_POINT)
    smoothed = len(points) < len(entity.vertices)
    shape = (
        (values.m_smooth_density, values.n_smooth_density) if smoothed else (values.m_count, values.n_count)
    )
    wraps = (0, int(entity.is_m_closed)), (0, int(entity.is_n_closed))
    index = np.pad(np.arange(len(points), dtype=np.int64).reshape(shape), wraps, mode="wrap")
    quads = np.stack([index[:-1, :-1], index[1:, :-1], index[1:, 1:], index[:-1, 1:]], axis=-1)
    return _triangulated(points, quads.reshape(-1, 4).tolist())


def _triangulated(points: Floats, faces: list[list[int]]) -> Mesh:
    triangles: list[Integers] = [np.empty((0, 3), dtype=np.int64)]
    for count in sorted({len(face) for face in faces} - {0, 1, 2}):
        alike = np.array([face for face in faces if len(face) == count], dtype=np.int64)
        if alike.min() < 0 or alike.max() >= len(points):
            raise IndexError
        triangles.append(triangulate_faces(points, alike))
    return Mesh(points, np.vstack(triangles)).compacted()
