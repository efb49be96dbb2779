"""A hull's true surface, and where lines pierce it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from freecad_shipstab.geometry.arrays import dots, lengths, units
from freecad_shipstab.geometry.edges import Edges
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.hull.fairness.faces import Face
from freecad_shipstab.hull.form.form import MIRROR
from freecad_shipstab.hull.lines.rims import Rims
from freecad_shipstab.hull.lines.spans import Spans
from freecad_shipstab.hull.splines import evaluate
from freecad_shipstab.hull.true_surfaces import moved

TOLERANCE, SMALL_TOLERANCE = 6e-4, 2e-5  # in metres and of her length: a chord with more sag is halved
REACH = 6e-3  # of her least extent: how far the mesh may stand off the surface
SEEDS_ALONG, FEWEST_SEEDS, MOST_SEEDS = 120, 6, 160
NEIGHBOURS = (1, 12, 48, 200, 400)  # the starts to choose from, at each attempt
STEPS = 8
LONGEST_STEP = 0.2  # of a face's parameters


class TrueSurface:
    """The faces may be those of one side only, and face either way: the closed mesh settles both."""

    def __init__(self, faces: Sequence[Face], edges: Edges) -> None:
        mesh = edges.mesh
        self.tolerance = min(TOLERANCE, SMALL_TOLERANCE * mesh.size)
        self.reach = REACH * max(np.ptp(mesh.bounds, axis=0).min(), 0.01 * mesh.size)
        probes = [evaluate(face.patch, *face.spread(5).T) for face in faces]
        across = np.concatenate([probe[..., 1].ravel() for probe in probes])
        if min(-across.min(), across.max()) < 0.5 * min(-mesh.bounds[0, 1], mesh.bounds[1, 1]):
            faces, probes = (*faces, *moved(faces, np.diag(MIRROR))), probes * 2
        self.spans = Spans(faces)
        self._face, self._parameters = self._seeds(probes, mesh.size)
        points, du, dv = self.spans.at(self._face, self._parameters)
        self._tree = cKDTree(points, balanced_tree=False, compact_nodes=False)
        self._outward = self._votes(edges, np.cross(du, dv), len(faces))
        self.rims = Rims(faces, self.spans, self._outward, self.tolerance / 4, mesh.size)

    def pierce(self, points: Floats, directions: Floats, slack: Floats) -> tuple[Floats, Floats]:
        """How far along each outward unit direction the surface lies, and its normal there.

        The distance is NaN where there is none within the mesh's reach and `slack` more.
        """
        found, normals = np.full(len(points), np.nan), np.zeros((len(points), 3))
        rows, seeds = np.arange(len(points), dtype=np.int64), self._tree.query(points)[1]
        tried = np.empty((len(points), 0), dtype=np.int64)
        for attempt, count in enumerate(NEIGHBOURS):
            if attempt:
                # Another face if there is one, or else another start on the same.
                near = self._tree.query(points[rows], min(count, self._tree.n))[1]
                untried = (self._face[near][..., None] != tried[:, None]).all(axis=2)
                column = np.where(untried.any(axis=1), untried.argmax(axis=1), 2**attempt % near.shape[1])
                seeds = near[np.arange(len(rows), dtype=np.int64), column]
            distance, normal, good = self._newton(seeds, points[rows], directions[rows])
            slope, size = dots(normal, directions[rows]), np.abs(distance)
            good &= (slope > 0) & (size * slope < self.reach + slack[rows] / 2)
            good &= size < 30 * self.reach + slack[rows]
            found[rows[good]], normals[rows[good]] = distance[good], normal[good]
            rows, tried = rows[~good], np.column_stack([tried, self._face[seeds]])[~good]
            if not len(rows):
                break
        return found, normals

    def _newton(self, seeds: Integers, points: Floats, directions: Floats) -> tuple[Floats, Floats, Booleans]:
        """Solves S(u, v) = point + t · direction."""
        face, parameters = self._face[seeds], self._parameters[seeds]
        distance, miss, normals = np.zeros(len(seeds)), np.zeros(len(seeds)), np.zeros((len(seeds), 3))
        rows = np.arange(len(seeds), dtype=np.int64)
        for _ in range(STEPS):
            here, du, dv = self.spans.at(face[rows], parameters[rows])
            ray, offset, area = directions[rows], here - points[rows], np.cross(du, dv)
            distance[rows], normals[rows] = dots(offset, ray), area
            aside = np.cross(offset, ray)
            miss[rows], slope = lengths(aside), dots(area, ray)
            step = np.column_stack([dots(aside, dv), -dots(aside, du)])
            step /= np.maximum(np.abs(slope), np.abs(step).max(axis=1) / LONGEST_STEP + 1e-300)[:, None]
            onward = (parameters[rows] + step * np.sign(slope)[:, None]).clip(0, 1)
            busy = (miss[rows] > self.tolerance / 300) & (
                np.abs(onward - parameters[rows]).max(axis=1) > 1e-9
            )
            rows = rows[busy]
            parameters[rows] = onward[busy]
            if not len(rows):
                break
        good = miss < self.tolerance / 4
        outside = np.flatnonzero(good & ~self.spans.contain(face, parameters))
        if len(outside):  # a plane may run along the very seam
            hits = points[outside] + distance[outside, None] * directions[outside]
            good[outside] = self.rims.distance(hits) < self.tolerance / 2
        return distance, units(normals) * self._outward[face, None], good

    def _seeds(self, probes: list[Floats], size: float) -> tuple[Integers, Floats]:
        """Starts for Newton's method: some in every span, and evenly over the hull."""
        grids = []
        for probe, pair in zip(probes, self.spans.breaks, strict=True):
            steps = []
            for axis, breaks in enumerate(pair):
                length = lengths(np.diff(probe, axis=axis)).sum(axis=axis).max()
                count = int(np.clip(SEEDS_ALONG * length / size + 2 * len(breaks), FEWEST_SEEDS, MOST_SEEDS))
                share = (breaks + np.linspace(0, 1, len(breaks))) / 2
                steps.append(np.interp((np.arange(count, dtype=np.int64) + 0.5) / count, share, breaks))
            grids.append(np.stack(np.meshgrid(*steps), -1).reshape(-1, 2))
        face, parameters = (
            np.repeat(np.arange(len(grids), dtype=np.int64), [len(grid) for grid in grids]),
            np.vstack(grids),
        )
        inside = self.spans.contain(face, parameters)
        inside |= np.bincount(face, inside)[face] == 0  # a thin strip may pass between them all
        return face[inside], parameters[inside]

    def _votes(self, edges: Edges, normals: Floats, count: int) -> Floats:
        """For each face, 1 if its own normal points the way of the nearest triangles, or else -1."""
        rank = np.arange(len(self._face), dtype=np.int64) - np.searchsorted(self._face, self._face)
        asked = np.flatnonzero(rank % (np.bincount(self._face)[self._face] // 40 + 1) == 0)
        first, second, third = edges.mesh.vertices.take(edges.mesh.faces.T, axis=0)
        tree = cKDTree((first + second + third) / 3, balanced_tree=False, compact_nodes=False)
        votes = dots(units(normals[asked]), edges.normals[tree.query(self._tree.data[asked])[1]])
        return np.where(np.bincount(self._face[asked], votes, count) < 0, -1.0, 1.0)
