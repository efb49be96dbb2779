"""Areas, volumes and sample points of labelled sets of faces."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, ranges, sums
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh

SYMMETRIC, LOPSIDED = 0.004, 0.012  # skew
# Steps of a sequence that spreads evenly and never lands on the round numbers where edges lie.
_SPREAD = np.array([0.7548776662466927, 0.5698402909980532])


def area_vectors(vertices: Floats, faces: Integers) -> Floats:
    """Each face's normal times its area, (m, 3)."""
    first, second, third = (vertices.take(corner, axis=0) for corner in faces.T)
    return np.cross(second - first, third - first) / 2


def face_areas(mesh: Mesh) -> Floats:
    return lengths(area_vectors(mesh.vertices, mesh.faces))


def volumes(mesh: Mesh, labels: Integers, vectors: Floats) -> Floats:
    """Signed volume of each set about the centre of its own surface, which is telling for open sets too."""
    areas = lengths(vectors)
    middles = sum(mesh.vertices.take(corner, axis=0) for corner in mesh.faces.T) / 3 - mesh.bounds[0]
    centres = sums(labels, middles * areas[:, None]) / np.maximum(np.bincount(labels, areas), 1e-150)[:, None]
    return (np.bincount(labels, dots(middles, vectors)) - dots(centres, sums(labels, vectors))) / 3


def skew(mesh: Mesh, vectors: Floats, axis: int) -> float:
    """How far off the middle of its extent the surface is centred, seen from any side; 0 if symmetric."""
    low, high = mesh.bounds[:, axis]
    offsets = mesh.vertices[:, axis][mesh.faces.T].mean(axis=0) - (low + high) / 2
    seen = np.abs(vectors)
    totals = seen.sum(axis=0)
    centres = offsets @ seen / np.maximum(totals, 1e-3 * totals.max() + 1e-150)
    return float(np.abs(centres).max() / max(high - low, 1e-9 * mesh.size))


def spread(count: int) -> Floats:
    """Points spread evenly over the unit square, (count, 2)."""
    return (0.37 + np.arange(1, count + 1, dtype=np.int64)[:, None] * _SPREAD) % 1


def curve_order(points: Floats) -> Integers:
    """Morton's order, in which neighbours in the list are mostly neighbours in space."""
    local = points - points.min(axis=0)
    cells = (local * ((2**16 - 1) / max(local.max(), 1e-300))).astype(np.int64)
    numbers = np.arange(2**8, dtype=np.int64)
    spaced = sum((numbers >> bit & 1) << 3 * bit for bit in range(8))
    codes = np.take(spaced, cells & 255) | np.take(spaced, cells >> 8) << 24
    return np.argsort(codes @ np.array([4, 2, 1], dtype=np.int64), kind="stable")


def samples(mesh: Mesh, areas: Floats, labels: Integers, counts: Integers) -> tuple[Floats, Integers]:
    """`counts[label]` points spread by area over each set, and the face that each lies on."""
    order = np.argsort(labels, kind="stable")
    totals = np.bincount(labels, areas, len(counts))
    counts = np.where(totals > 1e-12 * totals.sum(), counts, 0)
    label, rank = ranges(np.zeros_like(counts), counts)
    targets = (np.cumsum(totals, dtype=float) - totals)[label] + totals[label] * (rank + 0.5) / counts[label]
    face = order[np.searchsorted(np.cumsum(areas[order], dtype=float), targets).clip(max=len(order) - 1)]
    return points_on(mesh, face), face


def points_on(mesh: Mesh, face: Integers) -> Floats:
    """One point on each of these faces, clear of its edges."""
    u, v = (0.02 + 0.96 * spread(len(face))).T
    weights = np.column_stack([1 - np.sqrt(u), np.sqrt(u) * (1 - v), np.sqrt(u) * v])
    return np.einsum("fc,fci->fi", weights, mesh.vertices[mesh.faces[face]])
