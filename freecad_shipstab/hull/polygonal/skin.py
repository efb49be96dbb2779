"""The triangles between polygons on stations, and across the two ends."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from freecad_shipstab.geometry.arrays import ranges
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.polygons import triangulate
from freecad_shipstab.geometry.topology import proper
from freecad_shipstab.hull.polygonal.lobes import has_area, lobes_of
from freecad_shipstab.hull.polygonal.matching import in_unit_box, rungs
from freecad_shipstab.hull.polygonal.pairing import paired

LONGEST_SIDE = 1 / 8  # of a lobe's extent: longer sides are divided, to give the next section points to meet


def join_polygons(stations: Sequence[float] | Floats, polygons: Sequence[Floats]) -> Mesh:
    """A closed mesh, facing outward, whose section at each of the rising `stations` is its polygon.

    A polygon is (n, 2) of y and z. It may start anywhere and run either way, be a point or a line, or consist
    of lobes and holes tied together by lines of no width. The mesh has no faces if nothing is enclosed.
    """
    sections = [lobes_of(np.asarray(polygon, dtype=float)) for polygon in polygons]
    divide = not _all_alike(sections)
    pieces = [np.empty((0, 3, 3))]
    for (aft_x, aft), (fore_x, fore) in pairwise(zip(stations, sections, strict=True)):
        if has_area(aft[0]) or has_area(fore[0]):
            pieces += _slab(aft_x, aft, fore_x, fore, divide)
    for end, corners in ((0, slice(None, None, -1)), (-1, slice(None))):
        if has_area(sections[end][0]):
            pieces.append(_cap(stations[end], [_divided(lobe, divide) for lobe in sections[end]])[:, corners])
    return _welded(np.vstack(pieces))


def _all_alike(sections: list[list[Floats]]) -> bool:
    """Whether all are one shape, stretched and moved, so that their own corners are enough."""
    shapes = [np.sort(in_unit_box(np.vstack(lobes)).round(9) @ [1, 1j]) for lobes in sections]
    return all(np.array_equal(shape, shapes[0]) for shape in shapes)


def _slab(aft_x: float, aft: list[Floats], fore_x: float, fore: list[Floats], divide: bool) -> list[Floats]:
    # A line is divided only once it is shared out among the lobes that end on it.
    solid = [[_divided(lobe, divide and has_area(lobe)) for lobe in lobes] for lobes in (aft, fore)]
    bands = []
    for pair in paired(*solid):
        behind, ahead = (loop if has_area(loop) else _divided(loop, divide) for loop in pair)
        path = rungs(behind, ahead, fore_x - aft_x)
        bands.append(_band(_placed(aft_x, behind[path[:, 0]]), _placed(fore_x, ahead[path[:, 1]])))
    return bands


def _divided(loop: Floats, wanted: bool) -> Floats:
    """With points along its long sides, the same whichever way a side is run or mirrored."""
    if not wanted or len(loop) == 1:
        return loop
    after = np.roll(loop, -1, axis=0)
    boxed = in_unit_box(loop)
    longest = LONGEST_SIDE if has_area(loop) else LONGEST_SIDE / 4  # a stem has no points of its own
    counts = np.ceil(np.hypot(*(np.roll(boxed, -1, axis=0) - boxed).T) / longest - 1e-6).clip(min=1)
    counts += (counts % 2) * (loop[:, 0] * after[:, 0] < 0)  # a symmetric side gets a point in the middle
    side, step = ranges(np.zeros(len(loop), dtype=np.int64), counts.astype(np.int64))
    start, end, count, step = loop[side], after[side], counts[side, None], step[:, None]
    return np.where((step == 0) | (start == end), start, (start * (count - step) + end * step) / count)


def _placed(x: float, points: Floats) -> Floats:
    return np.column_stack([np.full(len(points), x, float), points])


def _band(aft: Floats, fore: Floats) -> Floats:
    """Triangles (m, 3, 3) between each rung and the next."""
    quads = np.stack([aft, np.roll(aft, -1, axis=0), np.roll(fore, -1, axis=0), fore], axis=1)
    one, other = quads[:, 1] - quads[:, 0], quads[:, 2] - quads[:, 3]
    twist = np.abs(one[:, 1] * other[:, 2] - one[:, 2] * other[:, 1])
    warped = twist > 1e-9 * np.linalg.norm(one, axis=1) * np.linalg.norm(other, axis=1)
    # Four triangles round the middle enclose just what the ruled surface does, and favour no diagonal.
    rim = quads[warped]
    middles = np.broadcast_to(((rim[:, 0] + rim[:, 1]) + (rim[:, 2] + rim[:, 3]))[:, None] / 4, rim.shape)
    fans = np.stack([rim, np.roll(rim, -1, axis=1), middles], axis=2)
    # The diagonal does not depend on the sense, so the two sides of a sheet of no thickness cancel.
    rising = np.where(one[:, 2] != 0, one[:, 2], one[:, 1]) > 0
    halves = quads[~warped & rising][:, [0, 1, 2, 0, 2, 3]], quads[~warped & ~rising][:, [0, 1, 3, 1, 2, 3]]
    return np.vstack([triangles.reshape(-1, 3, 3) for triangles in (fans, *halves)])


def _cap(x: float, lobes: list[Floats]) -> Floats:
    points = np.vstack(lobes)
    loops = np.split(
        np.arange(len(points), dtype=np.int64), np.cumsum([len(lobe) for lobe in lobes], dtype=np.int64)[:-1]
    )
    return _placed(x, points)[triangulate(points, loops)]


def _welded(triangles: Floats) -> Mesh:
    """Without collapsed triangles, and without pairs that lie back to back."""
    vertices, faces = _unique_rows(triangles.reshape(-1, 3) + 0.0)
    faces = faces.reshape(-1, 3)
    faces = faces[proper(faces)]
    ordered, group = _unique_rows(np.sort(faces, axis=1))
    sense = np.sign(np.roll(faces, -1, axis=1) - faces).sum(axis=1)
    net = np.bincount(group, sense, len(ordered)).astype(np.int64)
    faces = np.repeat(np.where(net[:, None] > 0, ordered, ordered[:, ::-1]), np.abs(net), axis=0)
    return Mesh(vertices, faces).compacted()


def _unique_rows(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """As `np.unique` along an axis with its inverse, but several times faster."""
    order = np.lexsort(rows.T[::-1])
    new = np.ones(len(rows), dtype=bool)
    new[1:] = (rows[order[1:]] != rows[order[:-1]]).any(axis=1)
    inverse = np.empty(len(rows), dtype=np.int64)
    inverse[order] = np.cumsum(new, dtype=np.int64) - 1
    return rows[order[new]], inverse
