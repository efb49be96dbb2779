"""How alike a hull's two sides are, and how near her mesh may be to a fair surface."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy.spatial import cKDTree

from freecad_shipstab.geometry.arrays import lengths
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.polylines import distances, feet
from freecad_shipstab.geometry.segments import slice_segments
from freecad_shipstab.hull.form.form import MIRROR
from freecad_shipstab.hull.lines.features import SURE_CREASE
from freecad_shipstab.hull.lines.moulded import Moulded

SECTIONS = 16
PROBES = 40  # on each section
WORST = 0.99  # the share of her curved surface that an estimate of faceting holds for


@lru_cache(maxsize=2)
def lopsidedness(hull: Moulded) -> float:
    """How far a section stands off its mirror image at most, in metres."""
    mesh = hull.edges.mesh
    if _has_mirrored_vertices(mesh):
        return 0.0
    everywhere = np.ones(len(mesh.faces), dtype=bool)
    planes = [hull.plane([1, 0, 0], x, everywhere) for x in _places(mesh, SECTIONS)]
    sections = [lines for lines in hull.cut(planes)[0] if lines]
    return max((distances(_probes(np.vstack(lines)), lines).max() for lines in sections), default=0.0)


def mesh_lopsidedness(mesh: Mesh) -> float:
    """The same of a mesh as it is, with more sections, since a part may be short."""
    station, segments = slice_segments(mesh, 0, _places(mesh, 8 * SECTIONS))
    greatest = 0.0
    for number in np.unique(station):
        starts, ends = segments[station == number].swapaxes(0, 1)
        points = _probes(starts[np.argsort(starts[:, 2])])[:, None]
        greatest = max(greatest, lengths(feet(points, starts, ends)[0] - points).min(axis=1).max())
    return greatest


def faceting(hull: Moulded) -> float:
    """About how far the facets stand off a fair surface: an arc that turns by θ over w sags by θ w / 8."""
    edges = hull.edges
    bent = np.flatnonzero((edges.angles > 0.05) & (edges.angles < SURE_CREASE) & hull.is_smooth_shell)
    areas = edges.areas[edges.faces[bent]].min(axis=1)
    sags = np.radians(edges.angles[bent]) * (2 * areas / edges.lengths[bent].clip(min=1e-300)) / 8
    order = np.argsort(sags)
    return (
        float(sags[order][np.searchsorted(areas[order].cumsum(dtype=float), WORST * areas.sum())])
        if len(bent)
        else 0.0
    )


def _has_mirrored_vertices(mesh: Mesh) -> bool:
    port, starboard = (mesh.vertices[sign * mesh.vertices[:, 1] > -1e-9 * mesh.size] for sign in (1, -1))
    if len(port) != len(starboard):
        return False
    tree = cKDTree(port, balanced_tree=False, compact_nodes=False)
    return bool(np.isfinite(tree.query(starboard * MIRROR, distance_upper_bound=1e-6 * mesh.size)[0]).all())


def _places(mesh: Mesh, count: int) -> Floats:
    stern, bow = mesh.bounds[:, 0]
    return stern + (bow - stern) * (np.arange(count, dtype=np.int64) + 0.4817) / count


def _probes(points: Floats) -> Floats:
    return np.vstack([points[:: len(points) // PROBES + 1], points[-1:]]) * MIRROR
