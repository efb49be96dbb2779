"""A closed surface in triangles of about one size, by splitting long edges and collapsing short ones."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import lengths, sums, units
from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.topology import pair_keys, proper, sides

LONGEST, SHORTEST = 1.5, 0.75  # of the size
LEAST_COSINE = 0.8  # of the angle by which a collapse may turn a face
POOR = 0.25  # the quality, of 1 for an equilateral triangle, under which a collapse may not make a face worse
SETTLED = 0.005  # edges left to try, for each face: so few are not worth another round
_MOST_ROUNDS = 300


def remeshed(mesh: Mesh, size: float, tolerance: float, fixed_axes: tuple[int, ...] = ()) -> Mesh:
    """Its vertices lie on the given surface, and within about `tolerance` of the faces that they replace.

    What lies in the plane through the origin that is square to one of `fixed_axes` stays in it.
    """
    mesh = _collapsed(mesh, np.inf, tolerance / 4, fixed_axes)  # slivers would breed more
    return _collapsed(_split(mesh, LONGEST * size), size, tolerance, fixed_axes)


def _split(mesh: Mesh, longest: float) -> Mesh:
    """Each long edge is halved in both its faces, so that they go on sharing their corners."""
    vertices, faces = mesh.vertices, mesh.faces.astype(np.int64)
    while True:
        ends = np.sort(sides(faces), axis=1)
        keys = np.unique(pair_keys(*ends[lengths(vertices[ends[:, 0]] - vertices[ends[:, 1]]) > longest].T))
        if not len(keys):
            return Mesh(vertices, faces)
        count = len(vertices)
        vertices = np.vstack([vertices, (vertices[keys >> 32] + vertices[keys & 0xFFFFFFFF]) / 2])
        for _ in range(3):
            ends = np.sort(sides(faces), axis=1)
            own = pair_keys(*ends.T)
            spans = (lengths(vertices[ends[:, 0]] - vertices[ends[:, 1]]) * np.isin(own, keys)).reshape(-1, 3)
            rows = np.flatnonzero(spans.any(axis=1))
            side = spans[rows].argmax(axis=1)
            first, second, apex = (faces[rows, (side + turn) % 3] for turn in range(3))
            middle = count + np.searchsorted(keys, own[3 * rows + side])
            faces[rows] = np.column_stack([first, middle, apex])
            faces = np.vstack([faces, np.column_stack([middle, second, apex])])


def _collapsed(mesh: Mesh, size: float, tolerance: float, fixed_axes: tuple[int, ...]) -> Mesh:
    """In rounds, each of which moves vertices that share no face onto one of their neighbours."""
    vertices, faces = mesh.vertices, mesh.faces.astype(np.int64)
    normals = units(area_vectors(vertices, faces))
    planes = np.column_stack([normals, -(normals * vertices[faces[:, 0]]).sum(axis=1)])
    # Garland and Heckbert's quadrics, whose trace counts the planes in them.
    quadrics = sums(
        faces.ravel(), np.repeat((planes[:, :, None] * planes[:, None]).reshape(-1, 16), 3, axis=0)
    )
    on_plane = vertices[:, list(fixed_axes)] == 0
    refused, order = np.empty(0, dtype=np.int64), np.random.default_rng(0)
    for _ in range(_MOST_ROUNDS):
        start, end = sides(faces).T
        spans = lengths(vertices[start] - vertices[end])
        short = (spans < SHORTEST * size) & (on_plane[start] <= on_plane[end]).all(axis=1)
        short &= ~np.isin(pair_keys(start, end), refused)
        start, end, spans = start[short], end[short], spans[short]
        points, own = np.column_stack([vertices[end], np.ones(len(end))]), quadrics[start].reshape(-1, 4, 4)
        error = np.einsum("ni,nij,nj->n", points, own, points)
        near = error <= tolerance**2 * np.einsum("nii->n", own[:, :3, :3])
        refused = np.append(refused, pair_keys(start[~near], end[~near]))
        if near.sum() <= SETTLED * len(faces):
            break
        # Some disorder among like edges lets far more of them collapse in one round.
        rank = (spans[near] * order.uniform(1, 2, int(near.sum()))).argsort()
        start, end = _apart(faces, start[near][rank], end[near][rank], len(vertices))
        sound = _is_sound(vertices, faces, start, end, LONGEST * size)
        refused = np.append(refused, pair_keys(start[~sound], end[~sound]))
        start, end = start[sound], end[sound]
        np.add.at(quadrics, end, quadrics[start])
        target = np.arange(len(vertices), dtype=np.int64)
        target[start] = end
        faces = target[faces]
        faces = faces[proper(faces)]
    return Mesh(vertices, faces).compacted()


def _apart(faces: Integers, start: Integers, end: Integers, count: int) -> tuple[Integers, Integers]:
    """Of edges in order of preference, those whose start comes first in all its faces."""
    starts, first = np.unique(start, return_index=True)
    rank = np.full(count, len(start), dtype=np.int64)
    rank[starts] = first
    corners = rank[faces]
    rank[faces[corners > corners.min(axis=1, keepdims=True)]] = -1
    chosen = first[rank[starts] == first]
    return start[chosen], end[chosen]


def _is_sound(vertices: Floats, faces: Integers, start: Integers, end: Integers, longest: float) -> Booleans:
    """Whether each collapse keeps a manifold, and folds, stretches or spoils none of its faces."""
    sound = np.bincount(faces.ravel())[np.array([start, end])].sum(axis=0) > 6  # a tetrahedron would go flat
    number, target = np.full(len(vertices), -1, dtype=np.int64), np.arange(len(vertices), dtype=np.int64)
    number[start], target[start] = np.arange(len(start), dtype=np.int64), end
    before = faces[(number[faces] >= 0).any(axis=1)]
    owner, after = number[before].max(axis=1), target[before]
    worst = np.full(len(start), POOR)
    np.minimum.at(worst, owner, _quality(vertices, before)[0])
    owner, before, after = (each[proper(after)] for each in (owner, before, after))
    (was, reach), (quality, span) = _quality(vertices, before), _quality(vertices, after)
    cosine = (units(area_vectors(vertices, before)) * units(area_vectors(vertices, after))).sum(axis=1)
    bad = (
        ((cosine < LEAST_COSINE) & (was > 1e-6))
        | (quality < worst[owner])
        | (span > np.maximum(longest, reach))
    )
    sound[owner[bad]] = False
    while True:  # a pinch shows as a side that two faces have in the same direction
        target[start] = np.where(sound, end, start)
        kept = proper(moved := target[faces])
        keys = pair_keys(*sides(moved[kept]).T)
        ordered = np.sort(keys)
        pinched = np.isin(keys, ordered[1:][ordered[1:] == ordered[:-1]]).reshape(-1, 3).any(axis=1)
        owners = number[faces[kept][pinched]].ravel()
        if not sound[owners[owners >= 0]].any():
            return sound
        sound[owners[owners >= 0]] = False


def _quality(vertices: Floats, faces: Integers) -> tuple[Floats, Floats]:
    """4√3 times the area over the sum of the squared sides, and the longest side."""
    squares = (np.diff(vertices[faces[:, [0, 1, 2, 0]]], axis=1) ** 2).sum(axis=2)
    areas = lengths(area_vectors(vertices, faces))
    return 4 * np.sqrt(3) * areas / squares.sum(axis=1).clip(min=1e-300), np.sqrt(squares.max(axis=1))
