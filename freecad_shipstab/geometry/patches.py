"""Triangles grouped by place, with their integrals summed once, so that a cut visits few of them."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.boxes import Boxes
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh

# Smaller patches fit the water more closely, but each costs a dozen calls into NumPy.
# The best size was found to be about twice the root of the mesh's count, and no less than this.
PATCH_TRIANGLES = 320
# Up to this many planes are taken one by one instead, each with the small bundles of triangles that it may
# cross. About here the two ways take equally long, on small meshes and on large ones.
FEW_PLANES, BUNDLE_TRIANGLES = 32, 32
# Work is done in pieces of about this many triangles, whose arrays stay in the processor's cache.
BATCH_TRIANGLES = 8192
# The axis that each bit of a cell's code halves, from the first. Water surfaces lie nearly along x,
# so patches are kept long in that direction.
SPLIT_AXES = (2, 1, 2, 1, 0, 2, 1, 0, 2, 1, 0, 2, 1, 0, 2, 1)
_ONE = np.uint8(1)


class Crossings(NamedTuple):
    """Triangles with corners on both sides of a plane, in runs that share the plane."""

    plane: Integers  # (n,)
    triangle: Integers  # (n,)
    heights: Floats  # (3 corners, n), above the plane


class Patches:
    """A mesh about `origin`, sorted into patches.

    `corners` is (3 corners, 4, m): x, y, z and a one, so that a product with a plane gives heights.
    `measures` is (5, m): for the tetrahedron from the origin to a triangle, six times its volume and
    24 times its three moments; then the triangle's area times its `surface` weight.
    Both are filled up to a whole number of bundles with triangles that have shrunk to a point.
    """

    # What each triangle's piece of waterline counts for, if not once.
    weights: Floats | None = None

    def __init__(self, mesh: Mesh, origin: Floats, surface: Floats | None = None) -> None:
        points = np.ascontiguousarray((mesh.vertices - origin).T)
        codes = _cell_codes(points, mesh.faces)
        order = np.argsort(codes, kind="stable")
        count = len(order)
        self.edges = [*_patch_edges(codes[order])[:-1], count + -count % BUNDLE_TRIANGLES]
        self.corners = np.empty((3, 4, self.edges[-1]))
        self.corners[:, 3] = 1.0
        self.measures = np.empty((5, self.edges[-1]))
        for start in range(0, count, BATCH_TRIANGLES):
            batch = slice(start, min(start + BATCH_TRIANGLES, count))
            faces = mesh.faces.take(order[batch], axis=0)
            self.corners[:, :3, batch] = points.take(faces.T, axis=1).transpose(1, 0, 2)
            self.measures[:, batch] = _measures(*self.corners[:, :3, batch])
        self.corners[:, :, count:], self.measures[:, count:] = self.corners[0, :, count - 1, None], 0.0
        if surface is not None:
            self.measures[4, :count] *= surface[order]
        starts = np.array(self.edges[:-1], np.int64), np.arange(0, count, BUNDLE_TRIANGLES, dtype=np.int64)
        self.boxes, self.bundles = Boxes.around(self.corners, self.measures, *starts)

    def sort_out(self, equations: Floats, submerged: Floats) -> Iterator[Crossings]:
        """Yield the triangles that cross the planes `equations` (k, 4).

        Meanwhile, add to `submerged` (k, 5) the measures of all that have two or three corners under water.
        """
        is_few = len(equations) <= FEW_PLANES
        boxes = self.bundles if is_few else self.boxes
        under, awash = self._sides(boxes, equations)
        submerged += under.astype(float) @ boxes.sums
        pending: list[Crossings] = []
        waiting = 0
        for crossings in (self._by_plane if is_few else self._by_patch)(equations, awash, submerged):
            pending.append(crossings)
            waiting += len(crossings.plane)
            if waiting >= BATCH_TRIANGLES // 2:
                yield _gathered(pending)
                pending, waiting = [], 0
        if waiting:
            yield _gathered(pending)

    def _sides(self, boxes: Boxes, equations: Floats) -> tuple[Booleans, Booleans]:
        return boxes.sides(equations)

    def _by_patch(self, equations: Floats, awash: Booleans, submerged: Floats) -> Iterator[Crossings]:
        patch_of, plane_of = np.divmod(awash.T.ravel().nonzero()[0], len(awash))
        firsts = patch_of.searchsorted(np.arange(len(self.edges), dtype=np.int64)).tolist()
        equations = equations[plane_of]
        partial = np.empty((len(plane_of), 5))
        for (first, last), (start, end) in zip(pairwise(firsts), pairwise(self.edges), strict=True):
            if first == last:
                continue
            heights = equations[first:last] @ self.corners[:, :, start:end]
            counted, crossing = _classified(heights)
            np.matmul(counted, self.measures[:, start:end].T, out=partial[first:last])
            row = crossing // (end - start)
            yield Crossings(
                plane_of[first:last].take(row),
                crossing - row * (end - start) + start,
                heights.reshape(3, -1).take(crossing, axis=1),
            )
        for column in range(5):
            submerged[:, column] += np.bincount(plane_of, partial[:, column], len(submerged))

    def _by_plane(self, equations: Floats, awash: Booleans, submerged: Floats) -> Iterator[Crossings]:
        size = BUNDLE_TRIANGLES
        corners, measures = self.corners.reshape(3, 4, -1, size), self.measures.reshape(5, -1, size)
        planes, bundles = np.divmod(awash.ravel().nonzero()[0], awash.shape[1])
        for first in range(0, len(planes), step := BATCH_TRIANGLES // size):
            plane_of, bundle_of = planes[first : first + step], bundles[first : first + step]
            edges = (
                size * plane_of.searchsorted(np.arange(plane_of[0], plane_of[-1] + 2, dtype=np.int64))
            ).tolist()
            runs = list(enumerate(map(slice, edges, edges[1:]), plane_of[0]))
            near, heights = corners.take(bundle_of, axis=2).reshape(3, 4, -1), np.empty((3, edges[-1]))
            for plane, run in runs:
                np.matmul(equations[plane], near[:, :, run], out=heights[:, run])
            counted, crossing = _classified(heights)
            near = measures.take(bundle_of, axis=1).reshape(5, -1)
            for plane, run in runs:
                submerged[plane] += near[:, run] @ counted[run]
            row = crossing // size
            triangle = (bundle_of.take(row) - row) * size + crossing
            yield Crossings(plane_of.take(row), triangle, heights.take(crossing, axis=1))


class Joined(Patches):
    """The patches of several meshes, each with a weight, to be cut in one pass. The calls cost most."""

    def __init__(self, every: Sequence[Patches], weights: Sequence[float]) -> None:
        self.corners = np.concatenate([each.corners for each in every], axis=2)
        self.measures = np.hstack([each.measures for each in every])
        if set(weights) != {1.0}:
            self.weights = np.repeat(weights, [each.edges[-1] for each in every])
            self.measures *= self.weights
        self.edges = [
            0,
            *np.concatenate([np.diff(each.edges) for each in every]).cumsum(dtype=np.int64).tolist(),
        ]
        self.boxes = Boxes.joined([each.boxes for each in every], weights)
        self.bundles = Boxes.joined([each.bundles for each in every], weights)


def _classified(heights: Floats) -> tuple[Floats, Integers]:
    """From those of the corners: a one for each triangle that counts as submerged, and which ones cross."""
    under = (heights < 0).view(np.uint8)
    count = under[0] + under[1] + under[2]
    # Unsigned arithmetic wraps 0 round, which leaves the counts 1 and 2.
    return (count > 1).astype(float), (count - _ONE < 2).ravel().nonzero()[0]


def _gathered(pieces: list[Crossings]) -> Crossings:
    if len(pieces) == 1:
        return pieces[0]
    return Crossings(*(np.concatenate(arrays, axis=-1) for arrays in zip(*pieces, strict=True)))


def _measures(a: Floats, b: Floats, c: Floats) -> Floats:
    """The rows of `Patches.measures` for triangles with corners a, b and c, each (3, m)."""
    (ux, uy, uz), (vx, vy, vz) = b - a, c - a
    normal = np.array([uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx])
    volume = np.einsum("im,im->m", a, normal)
    return np.vstack([volume, volume * (a + b + c), np.sqrt(np.einsum("im,im->m", normal, normal)) / 2])


def _cell_codes(points: Floats, faces: Integers) -> Integers:
    """For each face, the Morton code of the grid cell around its centre. Sixteen bits sort in linear time."""
    codes = np.zeros(len(faces), dtype=np.uint16)
    for axis, coordinate in enumerate(points):
        bits = [15 - place for place, split in enumerate(SPLIT_AXES) if split == axis][::-1]
        cells = np.arange(1 << len(bits), dtype=np.int64)
        code_of_cell = np.sum([(cells >> place & 1) << bit for place, bit in enumerate(bits)], axis=0)
        # A third of the way through 256 steps for each cell, so that three corners add up to the centre.
        scale = (len(cells) * 256 - 1) / 3 / (np.ptp(coordinate) or 1.0)
        thirds = ((coordinate - coordinate.min()) * scale).astype(np.uint16).take(faces)
        codes |= code_of_cell.astype(np.uint16).take((thirds[:, 0] + thirds[:, 1] + thirds[:, 2]) >> 8)
    return codes


def _patch_edges(codes: Integers) -> list[int]:
    """Where each patch starts among the sorted codes, then their count. Cells are halved until small."""
    edges, most = [0], max(PATCH_TRIANGLES, 2 * len(codes) ** 0.5)
    values = memoryview(codes)  # type: ignore[arg-type]

    def split(start: int, end: int) -> None:
        if end - start <= most:
            edges.append(end)
            return
        bit = (values[start] ^ values[end - 1]).bit_length() - 1
        middle = (
            (start + end) // 2 if bit < 0 else bisect_left(values, values[end - 1] >> bit << bit, start, end)
        )
        split(start, middle)
        split(middle, end)

    split(0, len(codes))
    return edges
