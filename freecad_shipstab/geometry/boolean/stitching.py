"""Closing the kept pieces into one surface, with seams that have next to no area."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import lengths
from freecad_shipstab.geometry.boolean.operands import SHALLOW, Operands
from freecad_shipstab.geometry.measures import area_vectors, volumes
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.repair.loops import loops_of
from freecad_shipstab.geometry.repair.seams import sewn
from freecad_shipstab.geometry.repair.spanning import flat
from freecad_shipstab.geometry.topology import components, proper, sides, uncancelled, vertex_groups


def stitched(operands: Operands, mesh: Mesh, source: Integers, loose: Booleans) -> tuple[Mesh, Integers]:
    """The closed mesh and each face's source, which is -1 for a seam. Only `loose` vertices can be open."""
    faces = _twins(mesh.vertices, loose, 4 * operands.exact)[mesh.faces]
    faces, source = faces[proper(faces)], source[proper(faces)]
    edges = sides(faces)
    edges = edges[loose[edges[:, 0]] & loose[edges[:, 1]]]
    edges = edges[uncancelled(edges)]
    parts = [faces]
    # T-junctions first; then the steps between touching faces, which a shallow angle draws out.
    for gap in (operands.touching / 4, 2 * operands.touching / SHALLOW):
        slivers, edges = sewn(mesh.vertices, edges, gap)
        parts.append(slivers)
    parts += [flat(mesh.vertices, ring) for ring in loops_of(mesh.vertices, edges[:, ::-1])]
    faces = np.vstack(parts)
    source = np.concatenate([source, np.full(len(faces) - len(source), -1, dtype=np.int64)])
    kept = proper(faces)
    if kept.any():
        kept &= ~_flakes(Mesh(mesh.vertices, faces), operands.touching)
    return Mesh(mesh.vertices, faces[kept]).compacted(), source[kept]


def _twins(vertices: Floats, loose: Booleans, reach: float) -> Integers:
    """For each vertex, the first of those at the same place."""
    from scipy.spatial import cKDTree

    target, rows = np.arange(len(vertices), dtype=np.int64), np.flatnonzero(loose)
    if len(rows):
        pairs = cKDTree(vertices[rows], balanced_tree=False).query_pairs(reach, output_type="ndarray")
        label = components(len(rows), *pairs.T)
        target[rows] = rows[np.unique(label, return_index=True)[1]][label]
    return target


def _flakes(mesh: Mesh, thickness: float) -> Booleans:
    """The faces of loose shells that are too thin to be anything but rounding."""
    label = vertex_groups(len(mesh.vertices), mesh.faces)
    shell, vectors = label[mesh.faces[:, 0]], area_vectors(mesh.vertices, mesh.faces)
    return (2 * np.abs(volumes(mesh, shell, vectors)) <= thickness * np.bincount(shell, lengths(vectors)))[
        shell
    ]
