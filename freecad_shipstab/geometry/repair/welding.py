"""Merging vertices that are one point, and dropping faces that are there twice."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import lengths
from freecad_shipstab.geometry.measures import curve_order
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh
from freecad_shipstab.geometry.repair.notes import Notes
from freecad_shipstab.geometry.topology import (
    EdgeUses,
    boundary,
    components,
    pair_keys,
    proper,
    vertex_groups,
)
from freecad_shipstab.translation import tr

ROUNDING = 3e-7  # of the largest coordinate: a few steps of the single precision that STL files hold
WELD = 1e-4  # of the length: open corners this close are merged, and wider gaps are bridged
_NEIGHBOURS = 8
_MIXERS = np.array([0x9E3779B97F4A7C15, 0xC2B2AE3D27D4EB4F, 0xD6E8FEB86659FD93], dtype=np.uint64)


def welded_exactly(mesh: Mesh) -> Mesh:
    """Equal vertices merged, in their order, and the faces that this collapses dropped."""
    vertices = mesh.vertices + 0.0  # minus zero has other bits than zero
    # One hash sorts several times faster than three columns.
    hashes = np.zeros(len(vertices), dtype=np.uint64)
    for column, mixer in zip(vertices.view(np.uint64).T, _MIXERS, strict=True):
        hashes = (hashes ^ column ^ (column >> np.uint64(32))) * mixer
        hashes ^= hashes >> np.uint64(29)
    order = np.argsort(hashes)
    new = np.zeros(len(order), dtype=bool)
    new[0] = True
    for column in vertices.T:
        new[1:] |= np.diff(column[order]) != 0
    first = np.empty(len(order), dtype=np.int64)
    first[order] = np.minimum.reduceat(order, np.flatnonzero(new))[np.cumsum(new, dtype=np.int64) - 1]
    return _renumbered(Mesh(vertices, mesh.faces), first)


def gathered(mesh: Mesh) -> Mesh:
    """Neighbours put next to each other in memory. A large mesh in random order is twice as slow."""
    order = curve_order(mesh.vertices)
    number = np.empty_like(order)
    number[order] = np.arange(len(order), dtype=np.int64)
    faces = number[mesh.faces]
    return Mesh(mesh.vertices[order], faces[np.argsort(faces[:, 0], kind="stable")])


def welded(mesh: Mesh, notes: Notes) -> Mesh:
    """Vertices merged that differ by rounding, and then open corners that lie much nearer than any edge."""
    count = len(mesh.vertices)
    rounding = min(ROUNDING * max(float(np.abs(mesh.bounds).max()), mesh.size), WELD * mesh.size)
    mesh = _merged(mesh, np.arange(count, dtype=np.int64), np.full(count, rounding))
    if not len(mesh.faces):
        return mesh
    edges = EdgeUses(mesh.faces)
    lone = edges.lone_sides()
    if len(lone):
        start, end = edges.start[lone], edges.end[lone]
        limits = np.minimum(lengths(mesh.vertices[end] - mesh.vertices[start]) / 4, WELD * mesh.size)
        reach = np.full(len(mesh.vertices), np.inf)
        falling = np.argsort(-limits)
        reach[np.column_stack([start, end])[falling].ravel()] = np.repeat(limits[falling], 2)
        corners = np.flatnonzero(np.isfinite(reach))
        mesh = _merged(mesh, corners, reach[corners])
    if merged := count - len(mesh.vertices):
        notes.repairs.append(tr("Vertices that nearly coincide were merged: {count:,}.").format(count=merged))
    return mesh


def without_doubles(mesh: Mesh, notes: Notes) -> Mesh:
    """One of each set of faces on the same vertices, or none where back-to-back pairs enclose nothing."""
    faces = mesh.faces
    low, middle, high = np.sort(faces, axis=1).T
    keys = pair_keys(low, middle)
    order = np.lexsort((high, keys))
    new = (np.diff(keys[order], prepend=-1) != 0) | (np.diff(high[order], prepend=-1) != 0)
    if new.all():
        return mesh
    rising = (faces < faces[:, [1, 2, 0]]).sum(axis=1) == 2
    balanced = (
        np.bincount(np.cumsum(new, dtype=np.int64) - 1, np.where(rising, 1, -1).astype(np.int64)[order]) == 0
    )
    kept = faces[np.sort(order[new][~balanced])]
    # A hull whose faces are all two-sided also cancels, and so may one of several hulls.
    if not balanced.any() or len(boundary(kept)) or not _hangs_on(faces[order[new][balanced]], kept):
        kept = faces[np.sort(order[new])]
    notes.repairs.append(tr("Doubled faces were removed: {count:,}.").format(count=len(faces) - len(kept)))
    return Mesh(mesh.vertices, kept).compacted()


def _hangs_on(pairs: Integers, others: Integers) -> bool:
    """Whether every connected set of `pairs` shares a vertex with `others`."""
    count = int(max(pairs.max(), others.max(initial=0))) + 1
    label = vertex_groups(count, pairs)
    return bool(np.isin(label[pairs[:, 0]], label[others]).all())


def _merged(mesh: Mesh, chosen: Integers, reach: Floats) -> Mesh:
    from scipy.spatial import cKDTree

    points = mesh.vertices[chosen]
    tree = cKDTree(points, balanced_tree=False)
    # Most vertices have no partner, and the nearest one is much quicker to find than several.
    crowded = np.flatnonzero(tree.query(points, 2, distance_upper_bound=reach.max())[0][:, 1] <= reach)
    if not len(crowded):
        return mesh
    distance, other = tree.query(points[crowded], _NEIGHBOURS, distance_upper_bound=reach.max())
    near = distance <= np.minimum(reach[crowded, None], np.append(reach, 0)[other])
    label = components(len(points), crowded[np.nonzero(near)[0]], other[near])
    target = np.arange(len(mesh.vertices), dtype=np.int64)
    target[chosen] = chosen[np.unique(label, return_index=True)[1]][label]
    return _renumbered(mesh, target)


def _renumbered(mesh: Mesh, target: Integers) -> Mesh:
    faces = target[mesh.faces]
    return Mesh(mesh.vertices, faces[proper(faces)]).compacted()
