"""A light likeness of the hull, which floats as the hull does."""

from __future__ import annotations

from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from freecad_shipstab.dynamics.resting import Resting
from freecad_shipstab.errors import ConvergenceError
from freecad_shipstab.geometry.body import Body
from freecad_shipstab.geometry.cut import Cut
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh
from freecad_shipstab.geometry.wave_mesh import refined
from freecad_shipstab.statics.floating import float_body
from freecad_shipstab.translation import tr

# Merging leaves this share of the triangles, so that the long ones can then be split for the waves.
MERGED_SHARE = 0.85
CELLS = np.array([2.5, 1.0, 0.8])  # in proportion: along, across and up
COMPARED_HEELS = np.radians(np.arange(-60.0, 61.0, 5.0))
_merged: WeakKeyDictionary[Mesh, dict[int, Mesh]] = WeakKeyDictionary()


class Likeness(NamedTuple):
    """It displaces her mass in water of this `density`. `greatest_gz` is the true hull's."""

    mesh: Mesh
    density: float
    gz_error: float = 0.0
    greatest_gz: float = 0.0


def likeness_of(resting: Resting, triangles: int, for_waves: bool) -> Likeness:
    """A hull that is light enough stays as it is. Calm water needs no small triangles."""
    if len(resting.mesh.faces) <= triangles:
        likeness = Likeness(resting.mesh, resting.ship.density)
    else:
        kept = _merged.setdefault(resting.mesh, {})
        if triangles not in kept:
            kept[triangles] = _lightened(resting.mesh, int(MERGED_SHARE * triangles))
        likeness = _corrected(kept[triangles], resting)
    if not for_waves:
        return likeness
    most = max(triangles, int(len(likeness.mesh.faces) / MERGED_SHARE))
    return likeness._replace(mesh=_split(likeness.mesh, most))


def _lightened(mesh: Mesh, most: int) -> Mesh:
    """The vertices in each cell of a grid are merged. A closed mesh stays closed."""
    shares = (mesh.vertices - mesh.bounds[0]) / np.ptp(mesh.bounds, axis=0)
    fineness = np.sqrt(most / 4)
    while True:
        # An even number of steps puts the middle of a cell on the centre plane, as on the bounds.
        steps = np.maximum(np.round(CELLS * fineness / [1, 2, 1]), 1).astype(np.int64) * [1, 2, 1]
        cell = np.ravel_multi_index(tuple(np.round(shares * steps).astype(np.int64).T), tuple(steps + 1))
        faces = cell[mesh.faces]
        faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
        if len(faces) <= most:
            return Mesh(_best_places(mesh, cell), faces).compacted()
        fineness *= min(0.97, np.sqrt(most / len(faces)))


def _best_places(mesh: Mesh, cell: Integers) -> Floats:
    """For each cell the point nearest to the planes of its triangles, which keeps corners and chines."""
    count, corners = int(cell.max()) + 1, mesh.triangles
    members = np.maximum(np.bincount(cell), 1)
    means = np.column_stack([np.bincount(cell, each) / members for each in mesh.vertices.T])
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.sqrt(np.maximum(np.linalg.norm(normals, axis=1), 1e-300))[:, None]
    sums = np.zeros((count, 3, 4))
    for corner, owner in zip(corners.transpose(1, 0, 2), cell[mesh.faces].T, strict=True):
        plane = np.column_stack([normals, (normals * (corner - means[owner])).sum(axis=1)])
        for row, column in np.ndindex(3, 4):
            sums[:, row, column] += np.bincount(owner, normals[:, row] * plane[:, column], count)
    # A slight pull towards the mean holds the point where the planes do not.
    pull = 1e-3 * np.trace(sums[:, :, :3], axis1=1, axis2=2) + 1e-300
    moves = np.linalg.solve(sums[:, :, :3] + pull[:, None, None] * np.eye(3), sums[:, :, 3:])[:, :, 0]
    return np.asarray(np.clip(means + moves, *mesh.bounds))


def _corrected(mesh: Mesh, resting: Resting) -> Likeness:
    """Moved and widened until B and the metacentre are the hull's at her waterline of rest.

    It stays a real body, so the correction neither makes energy nor acts on her when she is dry.
    """
    from scipy.optimize import root

    water, true, beam = resting.water, resting.ship.body, float(np.ptp(mesh.bounds[:, 1]))
    wanted = _centres(true, resting.cut, resting)

    def changed(change: Floats) -> Mesh:
        ahead, aside, wider = change - 1.0
        shift = [ahead * beam, aside * beam - wider * resting.centre[1], 0.0]
        return mesh.transformed(np.diag([1.0, 1 + wider, 1.0]), shift)

    def misses(change: Floats) -> Floats:
        body = Body.of(changed(change))
        return (_centres(body, body.cut(body.local(water)), resting) - wanted) / beam

    found = root(misses, np.ones(3), tol=1e-9)
    if not np.abs(found.fun).max() < 1e-7 or np.abs(found.x - 1).max() > 0.2:
        raise ConvergenceError(tr("No likeness of so few triangles floats as she does. Give it more."))
    mesh = changed(found.x)
    body = Body.of(mesh)
    volume = float(body.cut(body.local(water)).volume[0])
    hull = float_body(true, resting.mass / resting.ship.density, resting.centre, COMPARED_HEELS)
    errors = float_body(body, volume, resting.centre, COMPARED_HEELS, start=hull.planes).lever - hull.lever
    return Likeness(mesh, resting.mass / volume, np.nanmax(np.abs(errors)), np.nanmax(np.abs(hull.lever)))


def _centres(body: Body, cut: Cut, resting: Resting) -> Floats:
    """B along and across, and the height of the metacentre."""
    buoyancy = cut.moment[0] / cut.volume[0] + resting.water.to_level(body.origin)[0]
    return np.asarray(buoyancy + np.array([0.0, 0.0, cut.inertia[0, 1] / cut.volume[0]]))


def _split(mesh: Mesh, most: int) -> Mesh:
    """The same surface, with its longest edges halved while the triangles last."""
    triangles, longest = mesh.triangles, mesh.size
    while (finer := refined(triangles, longest, most - len(triangles))) is not None:
        triangles, longest = finer, 0.9 * longest
    vertices, faces = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)
    return Mesh(vertices, faces.reshape(-1, 3))
