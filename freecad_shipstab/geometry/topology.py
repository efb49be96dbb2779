"""Which faces meet at which edges. NumPy only, so that a clean mesh never waits for SciPy."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh


class EdgeUses:
    """The sides of all faces, grouped by the edge they lie on. Side 3i + k leaves corner k of face i."""

    def __init__(self, faces: Integers) -> None:
        self.start, self.end = sides(faces).T
        keys = pair_keys(np.minimum(self.start, self.end), np.maximum(self.start, self.end))
        self._order = np.argsort(keys)
        self._first = np.flatnonzero(np.diff(keys[self._order], prepend=-1))
        self.uses = np.diff(self._first, append=len(keys))

    @property
    def edge_of_side(self) -> Integers:
        edge = np.empty(len(self._order), dtype=np.int64)
        edge[self._order] = np.repeat(np.arange(len(self.uses), dtype=np.int64), self.uses)
        return edge

    def twin_sides(self) -> tuple[Integers, Integers]:
        """The two sides at each edge that has just two."""
        first = self._first[self.uses == 2]
        return self._order[first], self._order[first + 1]

    def neighbours(self) -> tuple[Integers, Integers, Booleans]:
        """The two faces at each edge that has just two, and whether they face the same way."""
        one, other = self.twin_sides()
        return one // 3, other // 3, self.start[one] != self.start[other]

    def lone_sides(self) -> Integers:
        return self._order[self._first[self.uses == 1]]


def sides(faces: Integers) -> Integers:
    """Start and end of every side, (3m, 2)."""
    return faces[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)


def pair_keys(first: Integers, second: Integers) -> Integers:
    return (first.astype(np.int64) << 32) | second


def uncancelled(edges: Integers, owners: Integers | None = None) -> Integers:
    """The rows of directed `edges` (k, 2) left when each cancels a reverse edge of the same owner."""
    if not len(edges):
        return np.empty(0, dtype=np.int64)
    start, end = edges.T
    keys, direction = pair_keys(np.minimum(start, end), np.maximum(start, end)), np.sign(end - start)
    order = np.argsort(keys) if owners is None else np.lexsort((keys, owners))
    new = np.diff(keys[order], prepend=-1) != 0
    if owners is not None:
        new |= np.diff(owners[order], prepend=-1) != 0
    group = np.cumsum(new, dtype=np.int64) - 1
    net = np.bincount(group, direction[order]).astype(np.int64)
    prevails = direction[order] * net[group] > 0
    order, group = order[prevails], group[prevails]
    return order[np.arange(len(group), dtype=np.int64) - np.searchsorted(group, group) < np.abs(net[group])]


def may_be_closed(faces: Integers) -> bool:
    """A quick test without sorting: false means that some edge is used an odd number of times."""
    edges = (
        faces[:, corner].astype(np.int64) * (faces[:, corner - 1] + 1) + faces[:, corner - 1]
        for corner in range(3)
    )
    return not np.bitwise_xor.reduce([np.bitwise_xor.reduce(codes) for codes in edges])


def boundary(faces: Integers) -> Integers:
    """The directed edges (k, 2) along which the faces are open. They always form closed loops."""
    edges = sides(faces)
    return edges[uncancelled(edges)]


def components(count: int, first: Integers, second: Integers) -> Integers:
    """A label from 0 up for each of `count` nodes, shared by those linked, in order of first appearance."""
    parent = np.arange(count, dtype=np.int64)
    while len(first):
        low, high = np.minimum(first, second), np.maximum(first, second)
        parent[high] = low
        while not np.array_equal(grandparent := parent[parent], parent):
            parent = grandparent
        first, second = parent[low], parent[high]
        apart = first != second
        # The last write wins, so this order hangs each node on its lowest neighbour: far fewer rounds.
        first, second = first[apart], second[apart]
        falling = np.argsort(-np.minimum(first, second))
        first, second = first[falling], second[falling]
    return (np.cumsum(parent == np.arange(count, dtype=np.int64), dtype=np.int64) - 1)[parent]


def vertex_groups(count: int, faces: Integers) -> Integers:
    """A label for each of `count` vertices, shared by those that the faces link."""
    return components(count, faces[:, :2].ravel(), faces[:, 1:].ravel())


def separate_bodies(mesh: Mesh) -> list[Mesh]:
    """The parts of a mesh that share no vertex."""
    label = vertex_groups(len(mesh.vertices), mesh.faces)[mesh.faces[:, 0]]
    return [Mesh(mesh.vertices, mesh.faces[label == each]).compacted() for each in np.unique(label)]


def connected(faces: Integers, chosen: Booleans) -> list[Integers]:
    """The rows of the chosen faces, in sets that hang together by edges."""
    rows = np.flatnonzero(chosen)
    if not len(rows):
        return []
    label = components(len(rows), *EdgeUses(faces[rows]).neighbours()[:2])
    return np.split(
        rows[np.argsort(label, kind="stable")], np.cumsum(np.bincount(label), dtype=np.int64)[:-1]
    )


def agreement(count: int, first: Integers, second: Integers, votes: Floats) -> tuple[Integers, Booleans]:
    """Group labels, and which nodes to turn over. A positive vote says that two nodes agree as they are.

    Every group joins the one it has the strongest verdict on, and votes are then pooled (Borůvka's
    method), so that a few wrong votes are outweighed.
    """
    nodes = np.arange(count, dtype=np.int64)
    root, turned = nodes, np.zeros(count, dtype=bool)
    while True:
        apart = first != second
        keys = pair_keys(np.minimum(first, second), np.maximum(first, second))[apart]
        keys, pair = np.unique(keys, return_inverse=True)
        votes = np.bincount(pair, votes[apart], len(keys)).astype(float)
        order = np.argsort(np.abs(votes), kind="stable")
        order = order[votes[order] != 0]
        if not len(order):
            return np.unique(root, return_inverse=True)[1], turned
        first, second, votes = keys[order] >> 32, keys[order] & 0xFFFFFFFF, votes[order]
        best = np.full(count, -1, dtype=np.int64)
        best[np.column_stack([first, second]).ravel()] = np.repeat(np.arange(len(votes), dtype=np.int64), 2)
        parent = np.where(best >= 0, first[best] + second[best] - nodes, nodes)
        parent = np.where((parent[parent] == nodes) & (nodes < parent), nodes, parent)
        opposed = (parent != nodes) & (votes[best] < 0)
        while not np.array_equal(grandparent := parent[parent], parent):
            parent, opposed = grandparent, opposed ^ opposed[parent]
        root, turned = parent[root], turned ^ opposed[root]
        votes = np.where(opposed[first] ^ opposed[second], -votes, votes)
        first, second = parent[first], parent[second]


def turned_over(faces: Integers, which: Booleans) -> Integers:
    return np.where(which[:, None], faces[:, ::-1], faces) if which.any() else faces


def proper(faces: Integers) -> Booleans:
    """Which faces have three different vertices."""
    a, b, c = faces.T
    return (a != b) & (b != c) & (c != a)
