"""Exact distances from points to a mesh, through a tree of boxes that all points descend together."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import dots
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh

SEEDS, CHUNK = 20_000, 2000


def scattered(triangles: Floats, count: int) -> tuple[Floats, Integers]:
    """Points spread evenly by area, the same on every call, and the triangle of each."""
    first, second, third = triangles.transpose(1, 0, 2)
    areas = np.linalg.norm(np.cross(second - first, third - first), axis=1).cumsum(dtype=float)
    faces = np.searchsorted(areas, (np.arange(count, dtype=np.int64) + 0.5) / count * areas[-1])
    shares = np.random.default_rng(0).dirichlet(np.ones(3), count)
    return np.einsum("nc,nci->ni", shares, triangles[faces]), faces


class Distances:
    def __init__(self, mesh: Mesh) -> None:
        from scipy.spatial import KDTree

        self.triangles = mesh.triangles
        centres = self.triangles.mean(axis=1)
        seeds, self.seed_faces = scattered(self.triangles, SEEDS)
        self.seeds = KDTree(seeds, balanced_tree=False)
        levels = int(np.ceil(np.log2(len(centres))))
        self.order = (
            np.arange(2**levels, dtype=np.int64) * len(centres) // 2**levels
        )  # some twice, to fill the tree
        for level in range(0, levels - 1, 2):
            groups = self.order.reshape(2**level, -1)
            places = centres.T[:, groups]
            along = places[np.ptp(places, axis=2).argmax(axis=0), np.arange(len(groups), dtype=np.int64)]
            self.order = np.take_along_axis(groups, along.argsort(axis=1), 1).ravel()
        corners = self.triangles[self.order].transpose(1, 0, 2)
        self.boxes = [(np.minimum.reduce(corners), np.maximum.reduce(corners))]
        for _ in range(levels - 1):
            low, high = self.boxes[0]
            self.boxes.insert(0, (np.minimum(low[::2], low[1::2]), np.maximum(high[::2], high[1::2])))

    def to(self, points: Floats) -> tuple[Floats, Integers]:
        """Each point's distance, and the nearest face."""
        found = [self._nearest(points[start : start + CHUNK]) for start in range(0, len(points), CHUNK)]
        return np.concatenate([each[0] for each in found]), np.concatenate([each[1] for each in found])

    def _nearest(self, points: Floats) -> tuple[Floats, Integers]:
        faces = self.seed_faces[self.seeds.query(points)[1]]
        best = _squared_distances(points, self.triangles[faces])
        asking, nodes = np.arange(len(points), dtype=np.int64), np.zeros(len(points), dtype=np.intp)
        for low, high in self.boxes:
            asking, nodes = asking.repeat(2), (2 * nodes[:, None] + [0, 1]).ravel()
            at = points.take(asking, axis=0)
            gap = np.maximum(np.maximum(low.take(nodes, axis=0) - at, at - high.take(nodes, axis=0)), 0.0)
            nearer = dots(gap, gap) < best[asking]
            asking, nodes = asking[nearer], nodes[nearer]
        squares = _squared_distances(points[asking], self.triangles[self.order[nodes]])
        np.minimum.at(best, asking, squares)
        won = squares == best[asking]
        faces[asking[won]] = self.order[nodes[won]]
        return np.sqrt(best), faces


def _squared_distances(points: Floats, triangles: Floats) -> Floats:
    """To the plane for a point over its triangle, and otherwise to the nearest edge."""
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    sizes = dots(normals, normals)
    over, squares = sizes > 0, np.full(len(points), np.inf)
    for corner in range(3):
        edge, away = triangles[:, corner] - triangles[:, corner - 1], points - triangles[:, corner - 1]
        over &= dots(np.cross(edge, away), normals) > 0
        gap = away - edge * (dots(away, edge) / dots(edge, edge).clip(min=1e-300)).clip(0, 1)[:, None]
        squares = np.minimum(squares, dots(gap, gap))
    return np.where(over, dots(away, normals) ** 2 / sizes.clip(min=1e-300), squares)
