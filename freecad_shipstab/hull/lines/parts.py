"""The outlines of what was added to a hull or deducted from her."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from scipy.spatial import cKDTree

from freecad_shipstab.geometry.arrays import dots, units
from freecad_shipstab.geometry.edges import Edges
from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Booleans, Floats, Mesh
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.lines import features
from freecad_shipstab.hull.lines.cutting import Plane, strands

SAME_PLANE = 1e-6


@lru_cache(maxsize=2)
def part_lines(hull: Hull, centres: tuple[float, ...]) -> list[Floats]:
    """Their edges, their joints with the hull, and their profiles in these centre planes."""
    if hull.bare is None:
        return []
    edges = Edges(hull.mesh)
    is_part = ~_lies_on(edges, hull.bare.mesh)
    is_edge = features.creases_of(edges, None) & is_part[edges.faces].any(axis=1)
    is_edge |= edges.between(is_part) & (edges.angles > features.LEAST_CREASE)
    return [*features.edge_lines(edges, is_edge, None), *_profiles(edges, is_part, centres)]


def _profiles(edges: Edges, is_part: Booleans, centres: Iterable[float]) -> list[Floats]:
    planes = (Plane(np.array([0.0, 1.0, 0.0]), y, is_part) for y in centres)
    none = np.zeros(len(edges.ends), dtype=bool)
    found = [each.points for plane in planes for each in strands(edges, plane, none, is_part)]
    return features.thinned(found, 1e-7 * edges.mesh.size)


def _lies_on(edges: Edges, bare: Mesh) -> Booleans:
    """Joining a part divides the hull's faces, but leaves them in their planes."""
    normals, centres = units(area_vectors(bare.vertices, bare.faces)), edges.mesh.triangles.mean(axis=1)
    known = np.column_stack([normals, dots(normals, bare.vertices[bare.faces[:, 0]]) / bare.size])
    asked = np.column_stack([edges.normals, dots(edges.normals, centres) / bare.size])
    in_plane = np.isfinite(cKDTree(np.unique(known, axis=0)).query(asked, distance_upper_bound=SAME_PLANE)[0])
    low, high = bare.bounds + SAME_PLANE * bare.size * np.array([[-1], [1]], dtype=np.int64)
    return in_plane & ((centres > low) & (centres < high)).all(axis=1)
