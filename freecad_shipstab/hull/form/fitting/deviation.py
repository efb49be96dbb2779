"""How far a hull and her fit lie apart, measured from each to the other."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.hull.form.fitting.distances import Distances, scattered

SAMPLES, CORNERS = 5000, 2500
SUSPECTS, ROUNDS, TRIES = 12, 4, 25


class Deviation(NamedTuple):
    """Metres. The `place` lies on the surface that was measured from, and `rms` is weighted by area."""

    greatest: float
    place: Floats
    rms: float
    greatest_under_water: float


def deviations(hull: Distances, kinds: Integers, fit: Distances, draft: float) -> tuple[Deviation, Deviation]:
    """From the hull to the fit, and back. A deck that was only added to close her is no part of the shell."""
    shell, whole = kinds != FaceKind.DECK, np.ones(len(fit.triangles), dtype=bool)
    return _one_way(hull.triangles[shell], fit, whole, draft), _one_way(fit.triangles, hull, shell, draft)


def _one_way(triangles: Floats, other: Distances, counts: Booleans, draft: float) -> Deviation:
    from scipy.spatial import KDTree

    def measured(points: Floats) -> Floats:
        distances, nearest = other.to(points)
        return np.where(counts[nearest], distances, -1.0)

    points, faces = scattered(triangles, SAMPLES)
    # Small faces crowd where the shape is hard to follow, and an even scatter would pass over them.
    chosen = np.unique(np.linspace(0, 3 * len(triangles) - 1, CORNERS).astype(np.int64))
    points, faces = np.vstack([points, triangles.reshape(-1, 3)[chosen]]), np.append(faces, chosen // 3)
    distances = measured(points)
    rms = float(np.sqrt(np.mean(distances[:SAMPLES][distances[:SAMPLES] >= 0] ** 2)))
    centres, random = KDTree(triangles.mean(axis=1), balanced_tree=False), np.random.default_rng(0)
    for _ in range(ROUNDS):  # climb from the worst samples, to the peaks that lie between them
        wet = distances * (points[:, 2] <= draft)
        worst = np.append(distances.argsort()[-SUSPECTS:], wet.argsort()[-SUSPECTS:])
        near = centres.query(points[worst], min(TRIES, len(triangles)))[1]
        near = np.append(np.unique(near), faces[worst].repeat(TRIES // 3))
        shares = random.dirichlet(np.full(3, 0.3), len(near))  # mostly near corners and edges
        fresh = np.einsum("nc,nci->ni", shares, triangles[near])
        points, faces = np.vstack([points, fresh]), np.append(faces, near)
        distances = np.append(distances, measured(fresh))
    under_water = distances[points[:, 2] <= draft].max(initial=0.0)
    return Deviation(float(distances.max()), points[distances.argmax()], rms, float(under_water))
