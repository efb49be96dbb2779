"""Triangles for a trimmed face, from its surface and its edges in space.

rhino3dm does not give the trimming curves on the surface, so the edges are projected back onto it. The work
is done in cells of a grid of parameters that is fine enough for the surface's curvature.
"""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import cross_2d, divided
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.polygons import area_vector, seen_along, signed_area, triangulate
from freecad_shipstab.hull.splines import SplinePatch

_FEWEST_CELLS, _MOST_CELLS = 24, 240  # along each parameter
_CLEARANCE = 0.55  # cells: grid points nearer to an edge would cut across it


def flat_face(loops: list[Floats]) -> Mesh:
    """The plane face inside the first loop and outside the others, looking the way that loop turns."""
    points = np.vstack(loops)
    plane = seen_along(points, area_vector(loops[0]))
    rings = np.split(
        np.arange(len(points), dtype=np.int64), np.cumsum([len(loop) for loop in loops], dtype=np.int64)[:-1]
    )
    turned = [
        ring[:: 1 if (signed_area(plane[ring]) > 0) == (i == 0) else -1] for i, ring in enumerate(rings)
    ]
    return Mesh(points, triangulate(plane, turned))


def curved_face(patch: SplinePatch, loops: list[Floats], deviation: float) -> Mesh | None:
    """The same on a patch. None if the loops cannot be traced on it, as at the seam of a closed one."""
    surface = _Surface(patch, deviation)
    traced = [surface.traced(loop, 20 * deviation) for loop in loops]
    rings = [ring for ring in traced if ring is not None]
    if len(rings) < len(loops) or (filled := _filled(rings, surface.cells)) is None:
        return None
    return Mesh(surface.at(filled[0]), filled[1]).compacted()


class _Surface:
    def __init__(self, patch: SplinePatch, deviation: float) -> None:
        self.patch, self.net = patch, patch.homogeneous
        spans = [np.unique(knots) for knots in patch.knots]
        self.lines = [divided(breaks, 4) for breaks in spans]
        probes = self.at(_grid(self.cells)).reshape(*(self.cells + 1), 3)
        for axis, breaks in enumerate(spans):
            # The sag of a chord is an eighth of the second difference, and goes as its length squared.
            sags = np.linalg.norm(np.diff(probes, 2, axis=axis), axis=2).max(axis=1 - axis) / 8
            counts = 4 * np.sqrt(np.append(sags, 0).reshape(-1, 4)[:, :3].max(axis=1) / deviation)
            counts = np.maximum(counts, _FEWEST_CELLS * np.diff(breaks) / np.ptp(breaks))
            counts *= min(1.0, _MOST_CELLS / counts.sum())
            self.lines[axis] = divided(breaks, np.ceil(counts).astype(np.int64))

    @property
    def cells(self) -> Integers:
        return np.array([len(lines) - 1 for lines in self.lines], dtype=np.int64)

    def at(self, places: Floats) -> Floats:
        """Points (n, 3) at places (n, 2) that are counted in cells."""
        from scipy.interpolate import BSpline

        u, v = (
            np.interp(places[:, i], np.arange(len(lines), dtype=np.int64), lines)
            for i, lines in enumerate(self.lines)
        )
        (first, second), (along, across) = self.patch.knots, self.patch.degrees
        rows = BSpline.design_matrix(u, first, along)
        columns = BSpline.design_matrix(v, second, across)
        i, j = rows.indices.reshape(len(u), -1, 1), columns.indices.reshape(len(v), 1, -1)
        factors = rows.data.reshape(i.shape) * columns.data.reshape(j.shape)
        points = np.einsum("nij,nijk->nk", factors, self.net[i, j])
        return points[:, :3] / points[:, 3:]

    def traced(self, loop: Floats, tolerance: float) -> Floats | None:
        """The loop in cells, in steps of at most one."""
        places, slopes = self._projected(loop)
        # On a side that has shrunk to a point, one parameter is free: come and go along it.
        speeds = np.linalg.norm(slopes, axis=1)
        free = speeds < 1e-6 * speeds.max()
        coming, going = (np.where(free, np.roll(places, shift, axis=0), places) for shift in (1, -1))
        ring = np.stack([coming, going], axis=1).reshape(-1, 2)
        targets = np.repeat(loop, 2, axis=0)
        after, chords = np.roll(ring, -1, axis=0), np.roll(targets, -1, axis=0) - targets
        misses = np.linalg.norm(self.at(ring) - targets, axis=1)
        strays = np.linalg.norm(self.at((ring + after) / 2) - targets - chords / 2, axis=1)
        if misses.max() > tolerance or (strays > tolerance + np.linalg.norm(chords, axis=1) / 2).any():
            return None
        counts = np.ceil(np.linalg.norm(after - ring, axis=1) - 1e-4).astype(np.int64)
        steps = divided(np.arange(len(ring) + 1.0), counts)[:-1]
        whole = steps.astype(np.int64)
        return ring[whole] + (steps - whole)[:, None] * (after - ring)[whole]

    def _projected(self, points: Floats) -> tuple[Floats, Floats]:
        """The nearest places, by Gauss and Newton's method, and the surface's slopes (n, 3, 2) there."""
        from scipy.spatial import KDTree

        middles = _grid(self.cells - 1) + 0.5
        places = middles[KDTree(self.at(middles)).query(points)[1]]
        for _ in range(30):
            here = self.at(places)
            nudges = np.where(places < self.cells / 2, 1e-5, -1e-5)
            moved = [self.at(places + nudges * axis) - here for axis in np.eye(2)]
            slopes = np.stack(moved, axis=2) / nudges[:, None]
            step = (np.linalg.pinv(slopes, 1e-7) @ (points - here)[..., None])[..., 0].clip(-2, 2)
            before, places = places, (places + step).clip(0, self.cells)
            if np.abs(places - before).max() < 1e-8:
                break
        return places, slopes


def _grid(cells: Integers) -> Floats:
    return np.indices((int(cells[0]) + 1, int(cells[1]) + 1), dtype=float).reshape(2, -1).T


def _filled(rings: list[Floats], cells: Integers) -> tuple[Floats, Integers] | None:
    """Delaunay triangles in the rings. A side that they cut across is halved, until the areas agree."""
    from scipy.spatial import Delaunay, KDTree

    area = (
        abs(signed_area(rings[0])) - sum(abs(signed_area(ring)) for ring in rings[1:]) if len(rings[0]) else 0
    )
    if area <= 0:
        return None
    grid = _grid(cells)
    grid = grid[KDTree(np.vstack(rings)).query(grid, distance_upper_bound=1.0)[0] > _CLEARANCE]
    frame = (
        _grid(np.array([1, 1], dtype=np.int64)) * 3 - 1
    ) * cells  # keeps straight edges off the convex hull
    others, outlines = np.vstack([grid[_within(rings, grid)], frame]), rings
    for _ in range(6):
        places = np.vstack([*rings, others])
        faces = Delaunay(places).simplices.astype(np.int64)
        inner = faces[_within(outlines, places[faces].mean(axis=1))]
        one, other = (places[inner[:, corner]] - places[inner[:, 0]] for corner in (1, 2))
        if abs(cross_2d(one, other).sum() / 2 - area) < 1e-6 * area:
            return places, inner
        edges = faces * len(places) + np.roll(faces, -1, axis=1)
        start, halved = 0, []
        for ring in rings:
            index = start + np.arange(len(ring), dtype=np.int64)
            missing = np.flatnonzero(~np.isin(index * len(places) + np.roll(index, -1), edges))
            halved.append(
                np.insert(ring, missing + 1, (ring + np.roll(ring, -1, axis=0))[missing] / 2, axis=0)
            )
            start += len(ring)
        rings = halved
    return None


def _within(rings: list[Floats], places: Floats) -> Booleans:
    from matplotlib.path import Path

    return np.sum([Path(ring).contains_points(places) for ring in rings], axis=0) % 2 == 1
