"""Triangles that enclose the same volume as spline patches.

Each knot span is cut into steps, and each step gets a middle point that is raised by 4/3 of its sag. That
restores the area under a cubic exactly, and keeps the point within the control polygon, so flats stay flat.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.arrays import divided
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh, joined
from freecad_shipstab.geometry.topology import components
from freecad_shipstab.hull.splines import SplinePatch, creases, evaluate
from freecad_shipstab.translation import tr

DEFLECTION = 3e-3  # of the least extent: the sag of a step before its middle is raised
COARSER = 1.6  # times the length of a step, in the mesh that the error is judged by
TRIANGLES = 60_000  # steps are lengthened, up to twice, to stay under this
MOST_STEPS = 64  # in a span
MOST_SPANS = 120  # in a direction; beyond this, smooth spans are taken together


def tessellate_patches(patches: Sequence[SplinePatch]) -> tuple[Mesh, Mesh]:
    """A fine and a coarser mesh. Faces look along the first direction crossed with the second."""
    if not patches:
        raise InputError(tr("There are no faces to make a hull from. Give surfaces, a solid or a mesh."))
    breaks = [(_breaks(patch, 0), _breaks(patch, 1)) for patch in patches]
    probes = [
        evaluate(patch, *(divided(ends, 4) for ends in pair))
        for patch, pair in zip(patches, breaks, strict=True)
    ]
    extent = np.ptp(np.vstack([probe.reshape(-1, 3) for probe in probes]), axis=0)
    if not 0 < extent.max() < np.inf:
        raise InputError(tr("The shape has no size, or no bounds. Check its geometry."))
    sag = DEFLECTION * max(extent.min(), 0.01 * extent.max())
    sides = [side for probe in probes for side in (probe, probe.swapaxes(0, 1))]
    needs = _shared([np.sqrt(_sags(side) / sag) for side in sides], sides, 1e-7 * extent.max())
    for stretch in (1.0, 1.25, 1.6, 2.0):
        fine = [np.ceil(need / stretch).clip(1, MOST_STEPS).astype(np.int64) for need in needs]
        if 8 * sum(u.sum() * v.sum() for u, v in zip(fine[::2], fine[1::2], strict=True)) <= TRIANGLES:
            break
    coarse = [np.round(steps / COARSER).astype(np.int64) for steps in fine]

    def mesh(steps: list[Integers]) -> Mesh:
        return joined(
            grid_mesh(unbiased_grid(patch, divided(u, 2 * along_u), divided(v, 2 * along_v)))
            for patch, (u, v), along_u, along_v in zip(patches, breaks, steps[::2], steps[1::2], strict=True)
        )

    return mesh(fine), mesh(coarse)


def unbiased_grid(patch: SplinePatch, u: Floats, v: Floats) -> Floats:
    """Points (u, v, 3). Every second parameter must lie halfway between its neighbours."""
    points = evaluate(patch, u, v)
    for lines in (points, points.swapaxes(0, 1)):
        lines[1::2] += (lines[1::2] - (lines[:-1:2] + lines[2::2]) / 2) / 3
    return points


def grid_mesh(points: Floats) -> Mesh:
    """Diagonals alternate, so that what one twisted cell gains the next loses."""
    index = np.arange(points[..., 0].size, dtype=np.int64).reshape(points.shape[:2])
    cells = np.stack([index[:-1, :-1], index[1:, :-1], index[1:, 1:], index[:-1, 1:]], axis=-1)
    odd = np.indices(cells.shape[:2], dtype=np.int64).sum(axis=0) % 2 == 1
    cells[odd] = np.roll(cells[odd], 1, axis=1)
    mesh = Mesh(points.reshape(-1, 3), cells[..., [0, 1, 2, 0, 2, 3]].reshape(-1, 3))
    corners = mesh.triangles
    shortest = np.abs(corners - corners[:, [1, 2, 0]]).sum(axis=2).min(axis=1)
    return Mesh(mesh.vertices, mesh.faces[shortest > 1e-11 * mesh.size]).compacted()


def _breaks(patch: SplinePatch, direction: int) -> Floats:
    knots, degree = patch.knots[direction], patch.degrees[direction]
    distinct = np.unique(knots[degree : len(knots) - degree])
    stride = -(-(len(distinct) - 1) // MOST_SPANS)
    return np.unique(np.concatenate([distinct[::stride], distinct[-1:], creases(patch, direction)]))


def _sags(probe: Floats) -> Floats:
    """For each span of the first direction, about how far the surface stands off a single chord."""
    points = np.stack([probe[:-1:4], probe[1::4], probe[2::4], probe[3::4], probe[4::4]])
    bends, chords = np.diff(points, 2, axis=0), points[2:] - points[:-2]
    across = np.linalg.norm(np.cross(bends, chords), axis=-1)
    across /= np.linalg.norm(chords, axis=-1).clip(min=1e-300)
    # A twisted cell needs steps too, though its sides are straight.
    rungs = np.diff(points[[0, -1]][:, :, ::4], axis=2)
    normals = np.cross(chords[1, :, 2::4], rungs.sum(axis=0))
    twist = np.abs(((rungs[1] - rungs[0]) * normals).sum(axis=-1))
    twist /= np.linalg.norm(normals, axis=-1).clip(min=1e-300)
    return np.maximum(2 * across.max(axis=(0, 2)), twist.max(axis=1) / 4)


def _shared(needs: list[Floats], sides: list[Floats], rounding: float) -> list[Floats]:
    """The same need for the spans that patches have in common along an edge, so that no crack opens."""
    from scipy.spatial import cKDTree

    need = np.concatenate(needs)
    middles = np.vstack([side[2::4, [0, -1]] for side in sides]).reshape(-1, 3)
    lengths = np.vstack([side[1::4, [0, -1]] for side in sides]).reshape(-1, 3) - middles
    real = np.flatnonzero(np.linalg.norm(lengths, axis=1) > rounding)
    pairs = real[cKDTree(middles[real]).query_pairs(rounding, output_type="ndarray")] // 2
    group = components(len(need), *pairs.T)
    greatest = np.zeros(len(need))
    np.maximum.at(greatest, group, need)
    return [
        greatest[group[start:end]]
        for start, end in pairwise(np.cumsum([0, *map(len, needs)], dtype=np.int64))
    ]
