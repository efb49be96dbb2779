"""The same closed body with no more triangles in its flat faces than their outlines need."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import lengths, units
from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.polygons import seen_along, triangulate
from freecad_shipstab.geometry.repair.welding import welded_exactly
from freecad_shipstab.geometry.slicing import joined_loops
from freecad_shipstab.geometry.topology import EdgeUses, boundary, components, sides, uncancelled

PARALLEL = 1e-8  # sine
THIN = 1e-10  # of the size: a face or a kink narrower than this has no direction


def lightened(mesh: Mesh) -> Mesh:
    """Without the vertices that lie within a flat face, or along a straight edge between two."""
    tidy = welded_exactly(mesh)
    vectors = area_vectors(tidy.vertices, tidy.faces)
    flat = _flats(tidy, vectors)
    edges, owner = sides(tidy.faces), np.repeat(flat, 3)
    border = uncancelled(edges, owner)
    border = border[np.argsort(owner[border], kind="stable")]
    edges, owner = edges[border], owner[border]
    needed = _corners(tidy, edges)
    redone = np.unique(flat[~needed[tidy.faces].all(axis=1)])
    normals = np.column_stack([np.bincount(flat, part) for part in vectors.T])
    faces = [tidy.faces[~np.isin(flat, redone)]]
    for each, start, end in zip(redone, *np.searchsorted(owner, [redone, redone + 1]), strict=True):
        rings = [np.array(loop, np.int64)[needed[loop]] for loop in joined_loops(edges[start:end])]
        faces.append(_filled(tidy.vertices, rings, normals[each]))
    light = Mesh(tidy.vertices, np.vstack(faces)).compacted()
    is_same = len(light.faces) and abs(light.volume - mesh.volume) <= 1e-9 * abs(mesh.volume)
    return light if is_same and not len(boundary(light.faces)) else mesh


def _flats(mesh: Mesh, vectors: Floats) -> Integers:
    """A label for each face, shared by neighbours in one plane."""
    corners = mesh.triangles
    spans = lengths((np.roll(corners, -1, axis=1) - corners).reshape(-1, 3)).reshape(-1, 3)
    is_thin = lengths(vectors) <= THIN * mesh.size * spans.max(axis=1)
    edges, normals = EdgeUses(mesh.faces), units(vectors)
    one, other, _ = edges.neighbours()
    # A face without area lies in the plane of the neighbour across its longest side.
    longest = edges.edge_of_side.reshape(-1, 3)[np.arange(len(spans), dtype=np.int64), spans.argmax(axis=1)]
    shared = np.flatnonzero(edges.uses == 2)
    joined = (lengths(normals[one] - normals[other]) < PARALLEL) & ~is_thin[one] & ~is_thin[other]
    for face in (one, other):
        joined |= is_thin[face] & (longest[face] == shared)
    return components(len(spans), one[joined], other[joined])


def _corners(mesh: Mesh, borders: Integers) -> Booleans:
    """Which vertices the outlines need. Each border is listed once in each direction."""
    borders = borders[np.argsort(borders[:, 0], kind="stable")]
    count = np.bincount(borders[:, 0], minlength=len(mesh.vertices))
    passed = np.flatnonzero(count == 2)
    first = np.searchsorted(borders[:, 0], passed)
    back, ahead = (mesh.vertices[borders[first + step, 1]] - mesh.vertices[passed] for step in (0, 1))
    in_line = lengths(np.cross(back, ahead)) <= THIN * mesh.size * lengths(ahead - back)
    needed = count > 0
    needed[passed[in_line & ((back * ahead).sum(axis=1) < 0)]] = False
    return needed


def _filled(vertices: Floats, rings: list[Integers], normal: Floats) -> Integers:
    if len(rings) == 1 and len(rings[0]) == 3:
        return rings[0][None]
    return triangulate(seen_along(vertices, normal), rings)
