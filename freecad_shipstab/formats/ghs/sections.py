"""A body's section as GHS wants it: one anticlockwise loop of few enough points."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.polygons import signed_area
from freecad_shipstab.geometry.slicing import slice_loops
from freecad_shipstab.hull.polygonal.lobes import MIRROR, distinct, has_area, tied

MOST_POINTS = 255
DECIMALS = 5
_MOST_LOBES = 30


def section_at(mesh: Mesh, x: float, tolerance: float) -> Floats:
    """Points across (to starboard) and up. One is dropped if that changes the area by under `tolerance`²."""
    loops = [loop[::-1, 1:] * MIRROR for loop in slice_loops(mesh, [1.0, 0.0, 0.0], x)]
    if not loops:
        return (mesh.vertices[[np.abs(mesh.vertices[:, 0] - x).argmin()], 1:] * MIRROR).round(DECIMALS)
    loops = sorted(loops, key=lambda loop: -abs(signed_area(loop)))[:_MOST_LOBES]
    # Slivers, such as a repaired seam leaves, hold nothing and would only add surface.
    least = min(10 * tolerance**2, 1e-5 * abs(signed_area(loops[0])))
    loops = [loop for loop in loops if abs(signed_area(loop)) >= least]
    while True:
        loops = [_thinned(loop, tolerance) for loop in loops]
        rounded = [distinct(loop.round(DECIMALS) + 0.0) for loop in loops]
        lobes = [loop for loop in rounded if has_area(loop)] or rounded
        if sum(len(lobe) + 2 for lobe in lobes) <= MOST_POINTS:
            return tied(lobes)
        tolerance *= 1.3


def _thinned(loop: Floats, tolerance: float) -> Floats:
    while len(loop) > 3:
        before, after = np.roll(loop, 1, axis=0) - loop, np.roll(loop, -1, axis=0) - loop
        areas = np.abs(before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]) / 2
        # A sharp corner stays, unless it is tiny: it may be the tip of a knife edge, with no area at all.
        sharp = (before * after).sum(axis=1) > tolerance**2
        idle = (areas < tolerance**2) & ~sharp
        # Never two neighbours at once. The scrambled order settles ties along straight runs in few rounds.
        scrambled = np.arange(len(loop), dtype=np.int64) * 0.618034 % 1
        rank = np.where(idle, areas + 1e-6 * tolerance**2 * scrambled, np.inf)
        dropped = (rank < np.roll(rank, 1)) & (rank < np.roll(rank, -1))
        if not dropped.any():
            break
        loop = loop[~dropped]
    return loop
