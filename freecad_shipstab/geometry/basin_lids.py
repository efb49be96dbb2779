"""The lining of a basin up to its rim, and a lid across that rim.

Water must cross the rim to reach the lining, and the lid lies within the rim's convex hull. So while the rim
is dry, at any heel and trim, the mesh with the lid in place of the lining displaces exactly what the sea
cannot reach.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, units
from freecad_shipstab.geometry.basins import Basin
from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.polygons import area_vector
from freecad_shipstab.geometry.polylines import ring_corners, without_slits
from freecad_shipstab.geometry.rays import crossings
from freecad_shipstab.geometry.repair.loops import loops_of
from freecad_shipstab.geometry.repair.spanning import ruled, unfolded
from freecad_shipstab.geometry.slivers import sides_across
from freecad_shipstab.geometry.topology import EdgeUses, boundary, components

GENTLE = np.cos(np.radians(20.0))  # on a flatter face, water may run any way as the ship moves
ROUNDING = 1e-6  # of the mesh's size
PUDDLE = 0.02  # of a basin's depth: a deck so little under its level is not part of its lining


class Lid(NamedTuple):
    """`faces` (m, 3) take the place of the rows `lining`. Each ring (n, 3) repeats its first corner."""

    lining: Integers
    faces: Integers
    rim: tuple[Floats, ...]


class Runoff:
    """Which way water runs from face to face."""

    def __init__(self, mesh: Mesh) -> None:
        self._mesh, corners = mesh, mesh.triangles
        vectors, along = area_vectors(mesh.vertices, mesh.faces), np.roll(corners, -1, axis=1) - corners
        normals, self._lowest = units(vectors), corners[:, :, 2].min(axis=1)
        tolerance = ROUNDING * mesh.size
        is_sliver = 2 * lengths(vectors) <= tolerance * np.sqrt((along**2).sum(axis=2).max(axis=1))
        is_gentle, looks_up = np.abs(normals[:, 2]) > GENTLE, normals[:, 2] > 0
        self._is_deck = is_gentle & looks_up
        downhill = units(normals * normals[:, 2:] - [0.0, 0.0, 1.0])
        outward = units(np.cross(along, normals[:, None]).reshape(-1, 3))
        leaving = dots(outward, downhill.repeat(3, axis=0))
        one, other = EdgeUses(mesh.faces).twin_sides()
        side, twin = np.append(one, other), np.append(other, one)
        # A sliver may reach from a wall to a sill beside it, so water passes to the face that is opposite.
        near, far = sides_across(mesh, is_sliver, side, twin, tolerance)
        is_across = ~(is_sliver[near // 3] | is_sliver[far // 3])
        self._slivers = near[is_sliver[far // 3]], far[is_sliver[far // 3]] // 3
        self._across = near, far = near[is_across], far[is_across]
        side, twin = np.append(side, near), np.append(twin, far)
        face, beyond = side // 3, twin // 3
        spreads = np.where(is_gentle[beyond], looks_up[face] | ~looks_up[beyond], leaving[twin] < -0.01)
        passes = np.where(is_gentle[face], spreads, leaving[side] > 0.01)
        runs = is_sliver[face] | (passes & ~is_sliver[beyond])
        self._neighbours = np.append(one, near) // 3, np.append(other, far) // 3
        self._runs = face[runs], beyond[runs]

    def lid(self, basin: Basin) -> Lid:
        mesh = self._mesh
        lining = basin.faces if basin.sealed else self._lining(basin)
        rings = [] if basin.sealed else loops_of(mesh.vertices, boundary(mesh.faces[lining]))
        spans, rim, tolerance = [], [], ROUNDING * mesh.size
        for ring in rings:
            kept, cracks = without_slits(mesh.vertices[ring], tolerance)
            spans += [ring[cracks], unfolded(mesh.vertices, ruled(mesh.vertices, ring[kept], 1), 2)]
            if lengths(area_vector(points := mesh.vertices[ring[kept]])) > tolerance * mesh.size:
                rim.append(ring_corners(points, tolerance))
        return Lid(lining, np.vstack([np.empty((0, 3), dtype=np.int64), *spans]), tuple(rim))

    def _lining(self, basin: Basin) -> Integers:
        """The faces from which water can only run into the basin."""
        is_own = np.zeros(len(self._lowest), dtype=bool)
        is_own[basin.faces] = True
        is_under = self._lowest < basin.level - ROUNDING * self._mesh.size
        is_own |= self._hanging(is_under & ~is_own, is_own)
        is_puddle = self._is_deck & (self._lowest > basin.level - PUDDLE * (basin.level - basin.floor))
        is_wet = is_own & is_under & ~is_puddle
        label = self._patches(~self._draining_to(is_under & ~is_own, is_wet))
        is_lining = np.isin(label, label[is_wet])
        # A seam between two faces of the lining is no rim, though its slivers may reach beyond them.
        (near, far), (side, sliver) = self._across, self._slivers
        is_lining[sliver[np.isin(side, near[is_lining[near // 3] & is_lining[far // 3]])]] = True
        return np.flatnonzero(is_lining)

    def _hanging(self, others: Booleans, is_own: Booleans) -> Booleans:
        """Those of the other faces that reach down into the basin from above, as the lip of a deck does."""
        mesh, label, rows = self._mesh, self._patches(others), np.flatnonzero(others)
        rows = rows[self._lowest[rows].argsort()]
        rows = rows[np.unique(label[rows], return_index=True)[1]]
        corners = mesh.vertices[mesh.faces[rows]]
        tips = corners[np.arange(len(rows), dtype=np.int64), corners[:, :, 2].argmin(axis=1)]
        hits = crossings(mesh, tips + ROUNDING * mesh.size * np.array([0.013, 0.007, -1.0]), 2)
        under = np.flatnonzero(hits.ahead < 0)
        under = under[(-hits.ahead[under]).argsort()]
        first = under[np.unique(hits.line[under], return_index=True)[1]]
        is_over = is_own[hits.face[first]] & (hits.leaving[first] > 0)
        return np.isin(label, label[rows[hits.line[first[is_over]]]])

    def _draining_to(self, outlets: Booleans, stops: Booleans) -> Booleans:
        """The faces from which water can reach an outlet without passing a stop."""
        from scipy.sparse import csr_matrix
        from scipy.sparse.csgraph import breadth_first_order

        (face, beyond), count, ends = self._runs, len(outlets), np.flatnonzero(outlets)
        free = ~(stops | outlets)[face]
        links = np.append(beyond[free], np.full(len(ends), count, np.int64)), np.append(face[free], ends)
        upstream = csr_matrix((np.ones(len(links[0])), links), shape=(count + 1, count + 1))
        found = np.zeros(count + 1, dtype=bool)
        found[breadth_first_order(upstream, count, return_predecessors=False)] = True
        return found[:-1]

    def _patches(self, chosen: Booleans) -> Integers:
        """A label for each face, shared by the chosen ones that hang together."""
        one, other = self._neighbours
        linked = chosen[one] & chosen[other]
        return components(len(chosen), one[linked], other[linked])
