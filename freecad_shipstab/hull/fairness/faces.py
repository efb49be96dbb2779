"""A patch as part of a hull: trimmed, with an outside, and sampled."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from freecad_shipstab.geometry.arrays import divided, dots, lengths
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.hull.fairness.curvature import Local, at_points, on_grid
from freecad_shipstab.hull.splines import SplinePatch, evaluate

STEPS_ALONG_HULL = 240
STEPS_IN_SPAN = 6
FEWEST_STEPS, MOST_STEPS = 16, 420
MOST_POINTS = 40_000  # of a face that is drawn; beyond that, every second step is taken
INSET = 1e-9  # of the parameters' range; it keeps a sample on one side of a knot


@dataclass(frozen=True, eq=False)
class Face:
    """`trims` are curves (n, 2) of parameters that together bound it; none if the patch is whole."""

    patch: SplinePatch
    trims: tuple[Floats, ...] = ()
    outward: float = 1.0

    def at(self, parameters: Floats) -> Local:
        return at_points(self.patch, parameters, self.outward)

    @property
    def domain(self) -> Floats:
        """The least parameters and the greatest, (2, 2)."""
        return np.array([knots[[0, -1]] for knots in self.patch.knots]).T

    def spread(self, count: int) -> Floats:
        """Evenly spaced parameters in both directions, (count, 2)."""
        return np.linspace(self.domain[0], self.domain[1], count)

    @property
    def bounds(self) -> tuple[Floats, ...]:
        """Its edges, as curves of parameters."""
        (u0, v0), (u1, v1) = self.domain
        corners = [(u0, v0), (u1, v0), (u1, v1), (u0, v1), (u0, v0)]
        return self.trims or tuple(np.linspace(*ends, 65) for ends in pairwise(corners))

    @cached_property
    def outline(self) -> Floats:
        """A few of its points, (n, 3)."""
        if self.trims:
            return self.at(np.vstack(self.trims)).points
        return evaluate(self.patch, *self.spread(13).T).reshape(-1, 3)

    def contains(self, parameters: Floats) -> Booleans:
        inside = ((parameters >= self.domain[0]) & (parameters <= self.domain[1])).all(axis=-1)
        if not self.trims:
            return inside
        flat = parameters.reshape(-1, 2)
        order = np.argsort(flat[:, 1])
        (u, v), odd = flat[order].T, np.zeros(len(flat), dtype=bool)
        for trim in self.trims:
            reached = np.searchsorted(v, trim[:, 1])
            for step in np.flatnonzero(np.diff(reached)):
                (u0, v0), (u1, v1) = trim[step : step + 2]
                rows = slice(*sorted(reached[step : step + 2]))
                odd[order[rows]] ^= u[rows] < u0 + (v[rows] - v0) * (u1 - u0) / (v1 - v0)
        return inside & odd.reshape(inside.shape)

    def grid(self, size: float) -> tuple[Floats, Floats]:
        """Parameters that resolve every span, on a hull of this size."""
        return self._steps(0, size), self._steps(1, size)

    def _steps(self, axis: int, size: float) -> Floats:
        breaks, across = np.unique(self.patch.knots[axis]), self.spread(7)[:, 1 - axis]
        points = evaluate(self.patch, *((across, breaks) if axis else (breaks, across)))
        spans = lengths(np.diff(points, axis=axis)).max(axis=1 - axis)
        least = max(STEPS_IN_SPAN, FEWEST_STEPS / len(spans))
        counts = np.maximum(spans / size * STEPS_ALONG_HULL, least)
        counts = np.ceil(counts * min(1.0, MOST_STEPS / counts.sum())).astype(np.int64)
        steps = divided(breaks, counts)
        inset = INSET * np.ptp(breaks)
        return steps.clip(breaks[0] + inset, breaks[-1] - inset)


@dataclass(frozen=True, eq=False)
class Sampled:
    """Triangles that face outward, with the exact surface at their corners."""

    face: Face
    parameters: Floats
    triangles: Integers
    local: Local

    @classmethod
    def of(cls, face: Face, size: float) -> Sampled:
        u, v = face.grid(size)
        if len(u) * len(v) > MOST_POINTS:
            u, v = (np.append(each[:-1:2], each[-1]) for each in (u, v))
        parameters = np.stack(np.meshgrid(u, v, indexing="ij"), -1).reshape(-1, 2)
        if face.trims:
            parameters, triangles = _trimmed(face, u, v, parameters)
        else:
            index = np.arange(len(parameters), dtype=np.int64).reshape(len(u), len(v))
            cells = np.stack([index[:-1, :-1], index[1:, :-1], index[1:, 1:], index[:-1, 1:]], -1)
            triangles = cells[..., [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
        return cls(face, parameters, triangles[:, :: int(face.outward)], face.at(parameters))

    @cached_property
    def areas(self) -> Floats:
        """The area that each point stands for."""
        first, second, third = self.local.points[self.triangles.T]
        thirds = lengths(np.cross(second - first, third - first)) / 6
        return np.bincount(self.triangles.ravel(), thirds.repeat(3), len(self.parameters)).astype(float)


def size_of(faces: Sequence[Face]) -> float:
    return float(np.ptp(np.vstack([face.outline for face in faces]), axis=0).max())


def faces_of(surfaces: Sequence[SplinePatch | Face]) -> list[Face]:
    """The outside of a bare patch is taken to be the side that looks away from the middle of them all."""
    faces = [each if isinstance(each, Face) else Face(each) for each in surfaces]
    if not faces:
        return []
    points = np.vstack([face.outline for face in faces])
    low, high = points.min(axis=0), points.max(axis=0)
    middle = (low + high) / 2
    if min(abs(low[1]), abs(high[1])) < 0.01 * (high[1] - low[1]):
        middle[1] = 0.0  # half a hull
    for number, given in enumerate(surfaces):
        if isinstance(given, SplinePatch):
            local = on_grid(given, *faces[number].spread(13).T)
            flux = dots(np.cross(local.du, local.dv), local.points - middle).sum()
            faces[number] = Face(given, (), -1.0 if flux < 0 else 1.0)
    return faces


def facing_like(faces: Sequence[Face], mesh: Mesh) -> list[Face]:
    """With the outside that the nearest triangles of a closed mesh have."""
    from scipy.spatial import cKDTree

    first, second, third = mesh.vertices[mesh.faces.T]
    tree, normals = cKDTree((first + second + third) / 3), np.cross(second - first, third - first)
    turned = []
    for face in faces:
        u, v = face.spread(15)[1:-1].T
        parameters = np.stack(np.meshgrid(u, v), -1).reshape(-1, 2)
        local = at_points(face.patch, np.vstack([parameters[face.contains(parameters)], *face.trims]))
        votes = np.sign(dots(local.normals, normals[tree.query(local.points)[1]]))
        votes[face.contains(parameters).sum() :] *= 0.01  # at an edge, the nearest may be a neighbour's
        turned.append(replace(face, outward=-1.0 if votes.sum() < 0 else 1.0))
    return turned


def _trimmed(face: Face, u: Floats, v: Floats, grid: Floats) -> tuple[Floats, Integers]:
    from scipy.spatial import Delaunay

    def counted(parameters: Floats) -> Floats:
        """In steps of the grid, where its cells are square."""
        return np.column_stack(
            [
                np.interp(parameters[:, axis], at, np.arange(len(at), dtype=np.int64))
                for axis, at in enumerate((u, v))
            ]
        )

    rim = []
    for trim in face.trims:
        counts = np.ceil(lengths(np.diff(counted(trim), axis=0))).astype(np.int64).clip(min=1)
        rim += [np.linspace(*ends, count + 1) for ends, count in zip(pairwise(trim), counts, strict=True)]
    edge = np.unique(np.vstack(rim).clip([u[0], v[0]], [u[-1], v[-1]]), axis=0)
    parameters = np.vstack([grid[face.contains(grid)], edge])
    triangles = Delaunay(counted(parameters)).simplices.astype(np.int64)
    return parameters, triangles[face.contains(parameters[triangles].mean(axis=1))]
