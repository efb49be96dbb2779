"""A wavy sea around her in the 3D view, made anew for each frame of a motion."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np
from pivy import coin

from freecad_shipstab.analyses.analysis import Waves
from freecad_shipstab.geometry.body import COARSE_ABOVE, coarsened
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.geometry.wave_mesh import refined, waterline_pieces
from freecad_shipstab.gui import overlay, palette

CELLS_IN_A_WAVE = 16
FEWEST_CELLS, MOST_CELLS = (32, 12), (72, 36)  # along and across
RULED_EVERY = 4  # cells. Under a headlight, shading alone hardly shows a wave.


def wave_nodes(hull: Mesh, water: Planes, waves: Waves) -> list[Any]:
    """A ruled patch of sea, and her waterline in it."""
    normal, offset = water.normal[0], float(water.offset[0])
    middle, (length, *across) = hull.bounds.mean(axis=0), np.ptp(hull.bounds, axis=0)
    reach = np.array([0.7 * length, max(1.2 * np.hypot(*across), 0.25 * length)])
    cells = np.clip(2 * reach / waves.length * CELLS_IN_A_WAVE, FEWEST_CELLS, MOST_CELLS)
    counts = (cells // RULED_EVERY).astype(np.int64) * RULED_EVERY + 1
    level = np.stack(np.meshgrid(*map(np.linspace, -reach, reach, counts), indexing="ij"), axis=-1)
    grid = level @ water.axes[0, :2] + middle + (offset - normal @ middle) * normal
    grid += waves.elevation(grid.reshape(-1, 3)).reshape(*counts, 1) * normal

    sheet, hints = coin.SoQuadMesh(), coin.SoShapeHints()
    sheet.verticesPerColumn, sheet.verticesPerRow = counts.tolist()
    hints.vertexOrdering, hints.creaseAngle = coin.SoShapeHints.COUNTERCLOCKWISE, 1.0
    return [
        overlay.group([hints, *overlay.paint(palette.SEA, 0.55, True), overlay.coordinates(grid), sheet]),
        overlay.lines(grid[::RULED_EVERY], palette.SEA, 1.0),
        overlay.lines(grid[:, ::RULED_EVERY].swapaxes(0, 1), palette.SEA, 1.0),
        overlay.lines(_waterline(hull, water, waves), palette.WATERLINE, 3.0),
    ]


def _waterline(hull: Mesh, water: Planes, waves: Waves) -> Floats:
    points, faces = _fine(hull)
    heights = points @ water.normal[0] - water.offset[0] - waves.elevation(points)
    heights = heights[faces]
    is_crossed = (heights.min(axis=1) < 0) & (heights.max(axis=1) >= 0)
    return waterline_pieces(points[faces[is_crossed]], heights[is_crossed])


@lru_cache(maxsize=2)
def _fine(hull: Mesh) -> tuple[Floats, Any]:
    """Each point once, since an irregular sea is dear to evaluate."""
    mesh = coarsened(hull) if len(hull.faces) > 5 * COARSE_ABOVE else hull
    triangles = refined(mesh.triangles, np.maximum(np.ptp(hull.bounds, axis=0) / [24, 3, 2], hull.size / 24))
    assert triangles is not None
    points, faces = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)
    return points, faces.reshape(-1, 3)
