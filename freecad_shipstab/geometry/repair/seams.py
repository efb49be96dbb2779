"""Narrow gaps and T-junctions: which open edges face each other, and the slivers that join them.

No vertex moves. Each sliver reroutes an open edge through a vertex from across the gap, until the edges
of the two sides coincide and cancel. Whatever does not cancel is still a set of closed loops.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.arrays import dots, lengths, ranges, units
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.topology import proper, uncancelled
from freecad_shipstab.translation import tr

WIDEST_BY_LENGTH, WIDEST_BY_DEPTH = 0.004, 0.05  # a wider gap is a hole
_REACHES = (1 / 1024, 1 / 64, 1 / 16, 1 / 4, 1)  # of the widest gap: the nearest partners are joined first
_MOST_PAIRS = 8_000_000
_PARALLEL = 0.8  # cosine


@dataclass(frozen=True, eq=False)
class _Near:
    """Rows of a point and an edge that passes near it."""

    point: Integers
    edge: Integers
    share: Floats  # how far along the edge the point lies; it may be outside 0 to 1
    distance: Floats

    def nearest(self, allowed: Booleans) -> _Near:
        rows = np.flatnonzero(allowed)
        rows = rows[np.lexsort((self.distance[rows], self.point[rows]))]
        rows = rows[np.diff(self.point[rows], prepend=-1) != 0]
        return _Near(self.point[rows], self.edge[rows], self.share[rows], self.distance[rows])


def widest_gap(mesh: Mesh) -> float:
    return min(WIDEST_BY_LENGTH * mesh.size, WIDEST_BY_DEPTH * float(np.ptp(mesh.bounds, axis=0).min()))


def votes(
    vertices: Floats, edges: Integers, sheet: Integers, gap: float
) -> tuple[Integers, Integers, Floats]:
    """Pairs of sheets with a length of seam between them, negative where they face opposite ways."""
    along = vertices[edges[:, 1]] - vertices[edges[:, 0]]
    direction = units(along)
    points, own, length = _pieces(vertices, edges, gap)
    found = []
    for reach in _REACHES:
        near = _near(points, vertices, edges, reach * gap)
        cosine = dots(direction[own[near.point]], direction[near.edge])
        foreign = sheet[own[near.point]] != sheet[near.edge]
        beside = (near.share >= 0) & (near.share <= 1)
        near = near.nearest(beside & (np.where(foreign, np.abs(cosine), -cosine) > _PARALLEL))
        cosine = dots(direction[own[near.point]], direction[near.edge])
        found.append((sheet[own[near.point]], sheet[near.edge], -cosine * length[near.point] / reach**0.25))
        waiting = np.delete(np.arange(len(points), dtype=np.int64), near.point)
        points, own, length = points[waiting], own[waiting], length[waiting]
    first, second, weight = (np.concatenate(column) for column in zip(*found, strict=True))
    return first, second, weight


def sewn(vertices: Floats, edges: Integers, gap: float) -> tuple[Integers, Integers]:
    """The slivers that bridge the gaps between open edges, and the edges that are still open."""
    slivers: list[Integers] = [np.empty((0, 3), dtype=np.int64)]
    for reach in _REACHES:
        for step in (_pair_corners, _split_edges) * 2:
            if len(edges):
                added, edges = step(vertices, edges, *_facing(vertices, edges, reach * gap))
                edges = edges[uncancelled(edges)]
                slivers.append(added[proper(added)])
    return np.vstack(slivers), edges


def lie_along(vertices: Floats, edges: Integers, others: Integers, reach: float) -> Booleans:
    """Which of the edges have their middle beside one of the others, which is parallel and not the same."""
    found = np.zeros(len(edges), dtype=bool)
    if len(edges) and len(others):
        near = _near(vertices[edges].mean(axis=1), vertices, others, reach)
        own, other = edges[near.point], others[near.edge]
        cosine = dots(*(units(vertices[each[:, 1]] - vertices[each[:, 0]]) for each in (own, other)))
        beside = (np.abs(near.share - 0.5) < 0.501) & (own != other).any(axis=1)
        found[near.point[beside & (np.abs(cosine) > _PARALLEL)]] = True
    return found


def _facing(vertices: Floats, edges: Integers, reach: float) -> tuple[Integers, _Near]:
    """The open vertices, and for each the nearest open edge that runs against one of its own."""
    corners, local = np.unique(edges.ravel(), return_inverse=True)
    direction = units(vertices[edges[:, 1]] - vertices[edges[:, 0]])
    near = _near(vertices[corners], vertices, edges, reach)
    foreign = (edges[near.edge] != corners[near.point, None]).all(axis=1)
    end = edges[near.edge, (near.share > 0.5).astype(np.int64)]
    beyond = (near.share <= 0) | (near.share >= 1)
    # Every open edge at the vertex is tried, since there are more than two where openings touch.
    counts = np.bincount(local)
    row, member = ranges((np.cumsum(counts, dtype=np.int64) - counts)[near.point], counts[near.point])
    own = np.argsort(local)[member]
    against, adjacent = np.zeros((2, len(near.point)), dtype=bool)
    against[row[dots(direction[own // 2], direction[near.edge[row]]) < -_PARALLEL]] = True
    # An end that is the vertex's own neighbour is reached along the edge, not across a gap.
    adjacent[row[edges[:, ::-1].ravel()[own] == end[row]]] = True
    return corners, near.nearest(foreign & against & ~(beyond & adjacent))


def _pair_corners(
    vertices: Floats, edges: Integers, corners: Integers, near: _Near
) -> tuple[Integers, Integers]:
    """Reroute the edges of a vertex through its twin across the gap."""
    corner, twin = corners[near.point], edges[near.edge, (near.share > 0.5).astype(np.int64)]
    close = lengths(vertices[corner] - vertices[twin]) <= 2 * near.distance
    choice = np.arange(len(vertices), dtype=np.int64)
    choice[corner[close]] = twin[close]
    own = np.arange(len(vertices), dtype=np.int64)
    target = np.where(choice[choice] == own, np.minimum(choice, own), own)
    (start, end), (new_start, new_end) = edges.T, target[edges].T
    slivers = np.vstack(
        [np.column_stack([end, start, new_start]), np.column_stack([end, new_start, new_end])]
    )
    return slivers, target[edges]


def _split_edges(
    vertices: Floats, edges: Integers, corners: Integers, near: _Near
) -> tuple[Integers, Integers]:
    """Reroute each edge through the vertices that lie beside it."""
    beside = (near.share > 0) & (near.share < 1)
    every = np.arange(len(edges), dtype=np.int64)
    edge = np.concatenate([every, near.edge[beside], every])
    share = np.concatenate([np.zeros(len(edges)), near.share[beside], np.ones(len(edges))])
    order = np.lexsort((share, edge))
    edge, path = edge[order], np.concatenate([edges[:, 0], corners[near.point[beside]], edges[:, 1]])[order]
    within = edge[:-1] == edge[1:]
    steps = np.column_stack([path[:-1], path[1:]])[within]
    return np.column_stack([edges[edge[:-1][within], 0], steps]), steps


def _pieces(vertices: Floats, edges: Integers, shortest: float) -> tuple[Floats, Integers, Floats]:
    """Middles of the edges cut into pieces of about their mean length, with their edges and lengths."""
    start, along = vertices[edges[:, 0]], vertices[edges[:, 1]] - vertices[edges[:, 0]]
    length = lengths(along)
    counts = np.ceil(length / max(shortest, length.mean() / 2)).astype(np.int64).clip(min=1)
    edge, rank = ranges(np.zeros_like(counts), counts)
    return start[edge] + along[edge] * ((rank + 0.5) / counts[edge])[:, None], edge, (length / counts)[edge]


def _near(points: Floats, vertices: Floats, edges: Integers, reach: float) -> _Near:
    from scipy.spatial import cKDTree

    middles, edge_of, length = _pieces(vertices, edges, reach)
    tree = cKDTree(points, balanced_tree=False)
    found = [np.empty((2, 0), dtype=np.int64)]
    # Pieces of like length are searched together, so that one long edge does not widen every search.
    grade = np.ceil(np.log2(reach + length / 2)).astype(np.int64)
    for rows in (np.flatnonzero(grade == value) for value in np.unique(grade)):
        radius, stride = reach + length[rows].max() / 2, 1 + len(rows) // 200
        if (
            stride * tree.query_ball_point(middles[rows[::stride]], radius, return_length=True).sum()
            > _MOST_PAIRS
        ):
            message = tr(
                "The surface falls into too many loose pieces to be joined: {count:,} edges are open. "
                "Export it again as a connected mesh."
            )
            raise InputError(message.format(count=len(edges)))
        pairs = tree.sparse_distance_matrix(cKDTree(middles[rows]), radius, output_type="ndarray")
        found.append(np.array([pairs["i"], edge_of[rows[pairs["j"]]]]))
    point, edge = np.hstack(found)
    start = vertices[edges[edge, 0]]
    along, offset = vertices[edges[edge, 1]] - start, points[point] - start
    share = dots(offset, along) / np.maximum(dots(along, along), 1e-300)
    distance = lengths(offset - share.clip(0, 1)[:, None] * along)
    within = distance <= reach
    return _Near(point[within], edge[within], share[within], distance[within])
