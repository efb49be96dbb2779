"""The bodies of one operation as a single mesh, and the tolerances that all its steps share."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.arrays import lengths, units
from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh, joined
from freecad_shipstab.geometry.repair.welding import ROUNDING, welded_exactly
from freecad_shipstab.geometry.topology import boundary
from freecad_shipstab.translation import tr

TOUCHING = 5.3e-6  # of the size; no round number, so that no gap drawn on purpose is just on the limit
EXACT = 2e-4  # of the touching distance: nearer than this, two computed points are one
SHALLOW = 0.05  # sine: faces that meet at less than this angle can lie against each other


class Operands:
    """Solids first, then deductions. Faces nearer than `touching`, and nearly parallel, are one surface."""

    def __init__(self, meshes: Sequence[Mesh], solids: int, coarseness: float = 1.0) -> None:
        self.bodies, self.solids = [_checked(mesh) for mesh in meshes], solids
        self.mesh = joined(self.bodies)
        counts = [len(body.faces) for body in self.bodies]
        self.first_face = np.cumsum([0, *counts], dtype=np.int64)
        self.body_of = np.repeat(np.arange(len(counts), dtype=np.int64), counts)
        # A deduction may be drawn far larger than the ship, and must not coarsen the tolerance.
        extent = np.vstack([body.bounds for body in self.bodies[:solids]])
        self.usual = float(TOUCHING * np.ptp(extent, axis=0).max() + ROUNDING * np.abs(extent).max())
        self.touching, self.exact = coarseness * self.usual, EXACT * self.usual

        first, second, third = (self.mesh.vertices.take(corner, axis=0) for corner in self.mesh.faces.T)
        self.low = np.minimum(np.minimum(first, second), third) - self.touching
        self.high = np.maximum(np.maximum(first, second), third) + self.touching
        vectors = area_vectors(self.mesh.vertices, self.mesh.faces)
        self.normals, self.areas = units(vectors), lengths(vectors)
        self.has_area = self.areas > self.exact * lengths(self.high - self.low)

    def reaching(self, body: int) -> Booleans:
        """The faces of the other bodies that reach into the bounds of this one."""
        low, high = self.bodies[body].bounds
        found = self.body_of != body
        for axis in range(3):
            found &= (self.low[:, axis] <= high[axis]) & (self.high[:, axis] >= low[axis])
        return found

    def corners(self, faces: Integers) -> Floats:
        return self.mesh.vertices[self.mesh.faces[faces]]

    def parallel(self, one: Integers, other: Integers) -> Booleans:
        return lengths(np.cross(self.normals[one], self.normals[other])) < SHALLOW


def _checked(mesh: Mesh) -> Mesh:
    mesh = Mesh(np.ascontiguousarray(mesh.vertices, dtype=float), mesh.faces.astype(np.int64)).compacted()
    if len(mesh.faces) and np.isfinite(mesh.bounds).all() and mesh.volume > 0:
        if not len(boundary(mesh.faces)):
            return mesh
        distinct = welded_exactly(mesh)
        if len(distinct.faces) == len(mesh.faces) and not len(boundary(distinct.faces)):
            return distinct
    raise InputError(tr("A part is open, empty or inside out, and cannot be combined. Repair it first."))
