"""The edges of a closed mesh, and how its faces meet at them."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, units
from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh

SLIVER = 1e-6  # of the mesh's size: a narrower face has no direction of its own
MOST_SLIVERS = 40  # side by side


class Edges:
    """`ends` (k, 2) are vertices and `faces` (k, 2) lie on either side. `leaving` (m, 3) is by corner."""

    def __init__(self, mesh: Mesh, strips: Booleans | None = None) -> None:
        """`strips` are faces that only bridge gaps, and are treated as slivers."""
        self.mesh, count = mesh, len(mesh.vertices)
        start, end = mesh.faces.astype(np.int64), np.roll(mesh.faces, -1, axis=1)
        keys = (np.minimum(start, end) * count + np.maximum(start, end)).ravel()
        order = np.argsort(keys)
        is_first = np.diff(keys[order], prepend=-1) > 0
        firsts, leaving = np.flatnonzero(is_first), np.empty(len(keys), dtype=np.int64)
        leaving[order] = is_first.cumsum(dtype=np.int64) - 1
        self.leaving = leaving.reshape(-1, 3)
        self.ends = np.column_stack(np.divmod(keys[order[firsts]], count))
        self.faces = np.column_stack([order[firsts], order[np.append(firsts[1:], len(keys)) - 1]]) // 3
        self.vectors = mesh.vertices.take(self.ends[:, 1], 0) - mesh.vertices.take(self.ends[:, 0], 0)
        self.lengths = lengths(self.vectors)
        vectors = area_vectors(mesh.vertices, mesh.faces)
        self.areas = lengths(vectors)
        self.normals = self._lent(units(vectors), strips)
        cosines = dots(self.normals.take(self.faces[:, 0], 0), self.normals.take(self.faces[:, 1], 0))
        self.angles = np.degrees(np.arccos(cosines.clip(-1, 1)))

    def regions(self, joining: Booleans) -> Integers:
        """A number for each face, shared by those that these edges connect."""
        from scipy.sparse import coo_matrix
        from scipy.sparse.csgraph import connected_components

        pairs, count = self.faces[joining], len(self.areas)
        links = coo_matrix((np.ones(len(pairs), dtype=bool), tuple(pairs.T)), shape=(count, count))
        return connected_components(links, directed=False)[1]

    def between(self, labels: Booleans | Integers) -> Booleans:
        """The edges whose two faces differ."""
        return labels[self.faces[:, 0]] != labels[self.faces[:, 1]]

    def _lent(self, normals: Floats, strips: Booleans | None) -> Floats:
        """A sliver takes the normal from across a long side."""
        sides = self.lengths[self.leaving]
        longest = np.maximum(np.maximum(sides[:, 0], sides[:, 1]), sides[:, 2])
        is_sliver = 2 * self.areas < SLIVER * self.mesh.size * longest
        is_sliver |= False if strips is None else strips
        slivers = np.flatnonzero(is_sliver)
        for _ in range(MOST_SLIVERS):
            pairs = self.faces[self.leaving[slivers]]
            across = np.where(pairs[..., 0] == slivers[:, None], pairs[..., 1], pairs[..., 0])
            offers = sides[slivers] * ~is_sliver[across]
            lent = offers.max(axis=1) > 0.3 * longest[slivers]
            if not lent.any():
                break
            normals[slivers[lent]] = normals[across[lent, offers[lent].argmax(axis=1)]]
            is_sliver[slivers[lent]], slivers = False, slivers[~lent]
        return normals
