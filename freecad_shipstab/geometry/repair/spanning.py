"""Triangles that span a loop in space. Their boundary is exactly the loop, in its direction."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import lengths, units
from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.geometry.polygons import area_vector, triangulate
from freecad_shipstab.geometry.polylines import lengths_along
from freecad_shipstab.geometry.repair.loops import loops_of
from freecad_shipstab.geometry.topology import boundary, proper

_TWIST_COST = 20.0  # an area that faces along the rulings counts so many times
_LONGEST_CHAIN = 2_500  # beyond this, only a band of pairings is searched


def flat(vertices: Floats, ring: Integers) -> Integers:
    """Filled as it looks along its mean normal."""
    if len(ring) == 3:
        return ring[None]
    points = vertices[ring] - vertices[ring[0]]
    normal = units(area_vector(points))
    across = units(np.cross(normal, np.eye(3)[np.abs(normal).argmin()]))
    outline = points @ np.array([across, np.cross(normal, across)]).T
    return ring[triangulate(outline, [np.arange(len(ring), dtype=np.int64)])]


def ruled(vertices: Floats, ring: Integers, axis: int) -> Integers:
    """A strip between the two sides of the loop, with its rungs as nearly along `axis` as can be."""
    points = vertices[ring]
    beyond = points[:, axis] > (points[:, axis].min() + points[:, axis].max()) / 2
    turns = np.flatnonzero(beyond != np.roll(beyond, -1))
    if len(turns) < 2:
        return flat(vertices, ring)
    first = turns[lengths(points[turns] - points[turns[0]]).argmax()]
    last = turns[lengths(points[turns] - points[first]).argmax()]
    ring, split = np.roll(ring, -first - 1), (last - first) % len(ring)
    if split == 0:
        return flat(vertices, ring)
    return strip(vertices, ring[:split], ring[: split - 1 : -1], axis)


def strip(vertices: Floats, one: Integers, other: Integers, axis: int | None = None) -> Integers:
    """Between two chains side by side, in the direction of the first. Without `axis`, the least in area."""
    on_one = _cheapest_steps(vertices[one], vertices[other], axis)
    i, j = np.cumsum(on_one, dtype=np.int64), np.cumsum(~on_one, dtype=np.int64)
    return np.column_stack([one[i - on_one], np.where(on_one, one[i], other[j]), other[j - ~on_one]])


def unfolded(vertices: Floats, faces: Integers, axis: int) -> Integers:
    """The same outline filled as it looks along `axis`, if some faces lie back over the others."""
    facing = area_vectors(vertices, faces)[:, axis]
    if np.abs(facing).sum() - abs(facing.sum()) <= 1e-4 * abs(facing.sum()):
        return faces
    outline = vertices[:, [(axis + 1) % 3, (axis + 2) % 3]] * [np.sign(facing.sum()), 1]
    filled = triangulate(outline, loops_of(vertices, boundary(faces)))
    return filled[proper(filled)]


def _cheapest_steps(one: Floats, other: Floats, axis: int | None) -> Booleans:
    """For each triangle of the cheapest strip between two chains, whether it advances on the first."""
    low, high = _band(one, other, axis)
    rows, previous = [], np.zeros(1)
    for i in range(len(one)):
        part = other[low[i] : high[i]]
        arriving = np.full(len(part), np.inf)
        if i == 0:
            arriving[0] = 0.0
        else:
            shared = previous[low[i] - low[i - 1] :]
            rungs = part[: len(shared)] - one[i]
            arriving[: len(shared)] = shared + _cost(one[i] - one[i - 1], rungs, axis)
        along = np.concatenate(
            [[0], np.cumsum(_cost(np.diff(part, axis=0), part[1:] - one[i], axis), dtype=float)]
        )
        best = np.minimum.accumulate(arriving - along)
        rows.append(arriving - along <= best)
        previous = best + along
    steps, i, j = [], len(one) - 1, len(other) - 1
    while i or j:
        steps.append(bool(i and rows[i][j - low[i]]))
        i, j = (i - 1, j) if steps[-1] else (i, j - 1)
    return np.array(steps[::-1], dtype=bool)


def _band(one: Floats, other: Floats, axis: int | None) -> tuple[Integers, Integers]:
    """The range of `other` that each point of `one` may be paired with: about the same way along."""
    shares = []
    for chain in (one, other):
        run = lengths_along(chain * (np.arange(3, dtype=np.int64) != axis))
        shares.append(run / max(run[-1], 1e-150))
    middle = np.searchsorted(shares[1], shares[0]).clip(max=len(other) - 1)
    width = _LONGEST_CHAIN**2 // len(one)
    low, high = (
        (middle - width).clip(min=0),
        (np.append(middle[1:], len(other)) + width + 1).clip(max=len(other)),
    )
    low[0] = 0
    return low, high


def _cost(step: Floats, rungs: Floats, axis: int | None) -> Floats:
    """Area, with a penalty for facing along the axis, and a trifle that prefers straight rungs in a plane."""
    if axis is None:
        return lengths(np.cross(step, rungs)) + 0.05 * lengths(rungs) * lengths(step)
    u, v = (axis + 1) % 3, (axis + 2) % 3
    twist = step[..., u] * rungs[:, v] - step[..., v] * rungs[:, u]
    tilt_u = step[..., v] * rungs[:, axis] - step[..., axis] * rungs[:, v]
    tilt_v = step[..., axis] * rungs[:, u] - step[..., u] * rungs[:, axis]
    skew = np.hypot(rungs[:, u], rungs[:, v]) * lengths(step)
    return np.sqrt(twist**2 + tilt_u**2 + tilt_v**2) + _TWIST_COST * np.abs(twist) + 0.05 * skew
