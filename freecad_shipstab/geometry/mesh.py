"""A triangle mesh: plain arrays, open or closed."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.integer[Any]]
Booleans = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Mesh:
    """`vertices` (n, 3), and `faces` (m, 3) that run anticlockwise when seen from outside."""

    vertices: Floats
    faces: Integers

    @property
    def triangles(self) -> Floats:
        """Corner coordinates, (m, 3 corners, 3)."""
        return self.vertices.take(self.faces, axis=0)

    @cached_property
    def bounds(self) -> Floats:
        """The lowest and the highest coordinates, (2, 3)."""
        return np.array([(column.min(), column.max()) for column in self.vertices.T]).T

    @property
    def size(self) -> float:
        """The greatest extent along an axis: the length that tolerances are relative to."""
        return float((self.bounds[1] - self.bounds[0]).max())

    @property
    def volume(self) -> float:
        """What a closed mesh encloses."""
        first, second, third = (self.triangles - self.bounds.mean(axis=0)).transpose(1, 0, 2)
        return float(np.einsum("mi,mi->", first, np.cross(second, third)) / 6)

    def transformed(self, matrix: ArrayLike, shift: ArrayLike = 0.0) -> Mesh:
        """The mesh with each point at `matrix @ point + shift`. A reflection keeps its outside out."""
        linear = np.asarray(matrix, dtype=float)
        faces = self.faces[:, ::-1] if np.linalg.det(linear) < 0 else self.faces
        return Mesh(self.vertices @ linear.T + np.asarray(shift, dtype=float), faces)

    def translated(self, shift: ArrayLike) -> Mesh:
        return Mesh(self.vertices + np.asarray(shift, dtype=float), self.faces)

    def mirrored(self) -> Mesh:
        """The reflection in the plane y = 0."""
        return self.transformed(np.diag([1.0, -1.0, 1.0]))

    def compacted(self) -> Mesh:
        """The same faces without the vertices that none of them uses."""
        used = np.zeros(len(self.vertices), dtype=bool)
        used[self.faces] = True
        return Mesh(self.vertices[used], (np.cumsum(used, dtype=np.int64) - 1)[self.faces])

    def subdivided(self) -> Mesh:
        """The same surface with face i split into faces 4i to 4i + 3."""
        count = len(self.vertices)
        start, end = self.faces.astype(np.int64), np.roll(self.faces, -1, axis=1)
        edges, edge_of = np.unique(
            np.minimum(start, end) * count + np.maximum(start, end), return_inverse=True
        )
        middles = (self.vertices[edges // count] + self.vertices[edges % count]) / 2
        points = np.hstack([self.faces, count + edge_of.reshape(-1, 3)])
        faces = points[:, [0, 3, 5, 1, 4, 3, 2, 5, 4, 3, 4, 5]].reshape(-1, 3)
        return Mesh(np.vstack([self.vertices, middles]), faces)


def joined(meshes: Iterable[Mesh]) -> Mesh:
    """One mesh that holds the faces of all, in order. No vertices are merged."""
    parts = list(meshes)
    offsets = np.cumsum([0] + [len(part.vertices) for part in parts[:-1]], dtype=np.int64)
    faces = [part.faces + offset for part, offset in zip(parts, offsets, strict=True)]
    return Mesh(np.vstack([part.vertices for part in parts]), np.vstack(faces))


def box(low: ArrayLike, high: ArrayLike) -> Mesh:
    """A closed box between two opposite corners."""
    corners = np.array([[i >> 2 & 1, i >> 1 & 1, i & 1] for i in range(8)], dtype=bool)
    quads = np.array(
        [[0, 1, 3, 2], [4, 6, 7, 5], [0, 4, 5, 1], [2, 3, 7, 6], [0, 2, 6, 4], [1, 5, 7, 3]], dtype=np.int64
    )
    return Mesh(np.where(corners, np.asarray(high, float), low), quads[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3))
