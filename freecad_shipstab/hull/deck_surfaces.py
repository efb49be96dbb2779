"""The connected surfaces of a hull that face up, with the measures that tell a deck from a ledge."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from freecad_shipstab.geometry.arrays import lengths, units
from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.geometry.measures import area_vectors, points_on
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.polylines import directed_chains, ring_corners, without_slits
from freecad_shipstab.geometry.rays import blocked, crossings
from freecad_shipstab.geometry.topology import EdgeUses, boundary, components
from freecad_shipstab.hull.hull import Hull

# Cosines. A rounded gunwale is deck up to 45°, and so is a chamfer of just that slope, despite round-off.
STEEPEST_FACE, CREASE = np.cos(np.radians([45.5, 25.5]))
STEEPEST_ADDED_DECK = 0.2
STEEPEST_RAMP = np.tan(np.radians(30.5))  # fore and aft: a steeper face of its own is a transom or a front
SMALLEST_SURFACE = 1e-3  # of all that faces up
SHORTEST_RAIL = 0.25  # of the hull's length; a rail counts however thin it is
STRAIGHT = 1e-6  # of the hull's size
SAMPLES = 41


@dataclass(frozen=True, eq=False)
class Surface:
    """`rings` are closed polylines (n, 3) with the surface on their left, and with corners only."""

    faces: Integers
    rings: tuple[Floats, ...]
    bounds: Floats
    area: float  # in plan
    flatness: float  # that area over the true one
    is_covered: bool  # mostly, by more of the hull
    solid_depths: Floats  # how far the hull reaches down from points spread over it

    @property
    def width(self) -> float:
        """That of a strip with the same area and perimeter."""
        return 2 * self.area / sum(float(lengths(np.diff(ring, axis=0)).sum()) for ring in self.rings)


def upward_surfaces(hull: Hull) -> list[Surface]:
    mesh = hull.mesh
    vectors = area_vectors(mesh.vertices, mesh.faces)
    pieces = _pieces(hull, vectors)
    if not pieces:
        return []
    is_covered, depths = _soundings(mesh, np.concatenate([_spread(each, vectors) for each in pieces]))
    found = []
    for faces, covered, depth in zip(
        pieces, is_covered.reshape(-1, SAMPLES), depths.reshape(-1, SAMPLES), strict=True
    ):
        corners = mesh.vertices[mesh.faces[faces].ravel()]
        bounds, area = np.array([corners.min(axis=0), corners.max(axis=0)]), float(vectors[faces, 2].sum())
        flatness, rings = area / float(lengths(vectors[faces]).sum()), _rings(mesh, faces)
        found.append(Surface(faces, rings, bounds, area, flatness, bool(covered.mean() > 0.5), depth))
    return found


def _pieces(hull: Hull, vectors: Floats) -> list[Integers]:
    """The rows of the faces of each surface."""
    normals, is_added = units(vectors), hull.face_kinds == FaceKind.DECK
    is_sliver = _level_slivers(hull.mesh, vectors)
    rows = np.flatnonzero(
        is_sliver | (normals[:, 2] > np.where(is_added, STEEPEST_ADDED_DECK, STEEPEST_FACE))
    )
    rows = rows[~_under_lid(hull, rows)]
    if not len(rows):
        return []
    one, other, _ = EdgeUses(hull.mesh.faces[rows]).neighbours()
    is_smooth = (normals[rows[one]] * normals[rows[other]]).sum(axis=1) > CREASE
    facet = components(len(rows), one[is_smooth], other[is_smooth])
    is_gentle = np.bincount(facet, np.abs(vectors[rows, 0]) - STEEPEST_RAMP * vectors[rows, 2]) < 0
    kept = is_gentle[facet] | is_added[rows] | is_sliver[rows]
    linked = kept[one] & kept[other]
    piece = components(len(rows), one[linked], other[linked])
    # A sliver that is not inside a surface joins its parts, but would draw its border out into a spike.
    while True:
        linked = kept[one] & kept[other]
        neighbours = np.bincount(np.append(one[linked], other[linked]), minlength=len(rows))
        if not (is_loose := kept & is_sliver[rows] & (neighbours < 3)).any():
            break
        kept &= ~is_loose
    rows, piece = rows[kept], piece[kept]
    areas = np.bincount(piece, vectors[rows, 2] * ~is_sliver[rows])
    x, (aft, forward) = hull.mesh.vertices[hull.mesh.faces[rows], 0], np.full((2, len(areas)), np.inf)
    np.minimum.at(aft, piece, x.min(axis=1))
    np.minimum.at(forward, piece, -x.max(axis=1))
    is_long = (areas > 0) & (-forward - aft > SHORTEST_RAIL * np.ptp(hull.mesh.bounds[:, 0]))
    chosen = np.flatnonzero(is_long | (areas > SMALLEST_SURFACE * areas.sum()))
    return [rows[piece == number] for number in chosen]


def _under_lid(hull: Hull, rows: Integers) -> Booleans:
    """Which of these faces lie within a dry well, as the top of a centreboard case does."""
    mesh, is_lid = hull.mesh, hull.face_kinds == FaceKind.LID
    if not is_lid.any():
        return np.zeros(len(rows), dtype=bool)
    eyes = points_on(mesh, rows) + np.array([0.0, 0.0, STRAIGHT * mesh.size])
    return blocked(Mesh(mesh.vertices, mesh.faces[is_lid]), eyes, 2)[1] & ~is_lid[rows]


def _level_slivers(mesh: Mesh, vectors: Floats) -> Booleans:
    """Faces with no area to give them a direction, which booleans leave, and which would part a deck."""
    found = lengths(vectors) < 1e-3 * STRAIGHT * mesh.size**2
    spans = np.ptp(mesh.vertices[mesh.faces[found]], axis=1)
    run = lengths(spans[:, :2])
    found[found] = (spans[:, 2] <= STEEPEST_RAMP * run) & (lengths(vectors[found]) < STRAIGHT * run**2)
    return found


def _spread(faces: Integers, vectors: Floats) -> Integers:
    """Faces that each stand for an equal share of the area."""
    areas = np.cumsum(vectors[faces, 2], dtype=float)
    return faces[np.searchsorted(areas, areas[-1] * (np.arange(SAMPLES, dtype=np.int64) + 0.5) / SAMPLES)]


def _soundings(mesh: Mesh, faces: Integers) -> tuple[Floats, Floats]:
    """For a point in each face: whether the hull lies above it, and how deep the solid is under it."""
    # A low-discrepancy sequence, so that a large face is sampled all over, as its parts would be.
    shares = (np.arange(1, len(faces) + 1, dtype=np.int64)[:, None] * [0.7548776662, 0.5698402910]) % 1
    shares = np.where(shares.sum(axis=1, keepdims=True) > 1, 1 - shares, shares)
    weights = np.column_stack([shares, 1 - shares.sum(axis=1)])
    hits = crossings(mesh, np.einsum("nk,nki->ni", weights, mesh.vertices[mesh.faces[faces]]), 2)
    clear = STRAIGHT * mesh.size
    covered, depths = np.zeros(len(faces)), np.full(len(faces), np.ptp(mesh.bounds[:, 2]))
    covered[hits.line[hits.ahead > clear]] = 1.0
    under = hits.ahead < -clear
    np.minimum.at(depths, hits.line[under], -hits.ahead[under])
    return covered, depths


def _rings(mesh: Mesh, faces: Integers) -> tuple[Floats, ...]:
    edges, rings = boundary(mesh.faces[faces]), []
    for rows in directed_chains(edges):
        ring = ring_corners(mesh.vertices[edges[rows, 0]], STRAIGHT * mesh.size)
        kept = without_slits(ring[:-1], STRAIGHT * mesh.size)[0]
        rings.append(ring[np.append(kept, kept[0])])
    return tuple(rings)
