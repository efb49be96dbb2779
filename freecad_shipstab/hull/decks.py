"""The faces of a hull that look up."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.mesh import Floats, Mesh

# Of all that looks up. A working deck aft has more, and the top of a bulb has less.
SMALLEST_DECK = 0.08


class Decks:
    def __init__(self, mesh: Mesh) -> None:
        first, second, third = (corners := mesh.triangles).transpose(1, 0, 2)
        normals = np.cross(second - first, third - first)
        looks_up = normals[:, 2] > np.hypot(normals[:, 0], normals[:, 1]) + 1e-12 * mesh.size**2
        order = corners[looks_up, :, 2].min(axis=1).argsort()
        self._corners, self._areas = corners[looks_up][order], normals[looks_up, 2][order]
        self._heights = self._corners[:, :, 2].min(axis=1)

    def lowest(self, above: float = -np.inf) -> float:
        """The height of the lowest deck of some size; infinite if there is none."""
        areas = np.cumsum(self._areas * (self._heights > above), dtype=float)
        large = np.flatnonzero(areas > SMALLEST_DECK * self._areas.sum())
        return float(self._heights[large[0]]) if len(large) else np.inf

    def corners_from(self, height: float) -> Floats:
        return self._corners[self._heights >= height].reshape(-1, 3)
