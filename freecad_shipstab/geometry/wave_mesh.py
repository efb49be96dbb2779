"""Triangles small enough to follow a wave, and the line in which a wave meets them."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.geometry.mesh import Floats


def refined(triangles: Floats, longest: ArrayLike, most: float = np.inf) -> Floats | None:
    """The same surface, (m, 3 corners, 3), with no edge beyond the ellipsoid of half-axes `longest`.

    Neighbours need not share their corners. None if that takes more than `most` further triangles.
    """
    done, added = [], 0
    while len(triangles):
        edges = (np.roll(triangles, -1, axis=1) - triangles) / np.asarray(longest)
        lengths = np.einsum("mei,mei->me", edges, edges)
        is_long = lengths.max(axis=1) > 1
        done.append(triangles[~is_long])
        if (added := added + int(is_long.sum())) > most:
            return None
        order = (lengths[is_long].argmax(axis=1) + np.arange(3, dtype=np.int64)[:, None]) % 3
        first, second, apex = triangles[np.flatnonzero(is_long), order]
        middle = (first + second) / 2
        triangles = np.concatenate([np.stack([first, middle, apex], 1), np.stack([middle, second, apex], 1)])
    return np.concatenate(done)


def waterline_pieces(triangles: Floats, heights: Floats) -> Floats:
    """Where `heights` (m, 3) at the corners pass through zero: (n, 2 ends, 3)."""
    following = np.roll(heights, -1, axis=1)
    face, corner = np.nonzero((heights < 0) != (following < 0))
    start, end = triangles[face, corner], triangles[face, (corner + 1) % 3]
    share = heights[face, corner] / (heights[face, corner] - following[face, corner])
    return (start + share[:, None] * (end - start)).reshape(-1, 2, 3)
