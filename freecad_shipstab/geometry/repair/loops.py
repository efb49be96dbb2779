"""Sorting open edges into loops."""

from __future__ import annotations

import heapq
from collections import defaultdict

import numpy as np

from freecad_shipstab.geometry.arrays import lengths
from freecad_shipstab.geometry.mesh import Floats, Integers

_Exits = dict[int, list[tuple[int, float]]]


def loops_of(vertices: Floats, edges: Integers) -> list[Integers]:
    """Closed paths that use each directed edge once. Where holes touch, the shortest are taken first."""
    exits: _Exits = defaultdict(list)
    length = lengths(vertices[edges[:, 1]] - vertices[edges[:, 0]])
    for (start, end), step in zip(edges.tolist(), length.tolist(), strict=True):
        exits[start].append((end, step))
    loops = []
    forks = [vertex for vertex, ways in exits.items() if len(ways) > 1]
    limit = 1e-6 * float(length.sum())
    while forks := [vertex for vertex in forks if len(exits[vertex]) > 1]:
        for fork in forks:
            while len(exits[fork]) > 1 and (loop := _take_shortest(exits, fork, limit)):
                loops.append(loop)
        limit = 1.5 * limit or np.inf
    for start in list(exits):
        loop, vertex = [], start
        while exits[vertex]:
            loop.append(vertex)
            vertex = exits[vertex].pop()[0]
        loops.append(loop)
    return [np.array(loop, np.int64) for loop in loops if len(loop) > 2]


def _take_shortest(exits: _Exits, origin: int, limit: float) -> list[int]:
    """Remove and return the shortest loop through `origin`, if it is within the limit (Dijkstra's search)."""
    queue = [(step, end, origin, step) for end, step in exits[origin]]
    heapq.heapify(queue)
    reached: dict[int, tuple[int, float]] = {}
    while origin not in reached:
        distance, vertex, previous, step = heapq.heappop(queue)
        if distance > limit:
            return []
        if vertex not in reached:
            reached[vertex] = previous, step
            for end, step in exits[vertex]:
                heapq.heappush(queue, (distance + step, end, vertex, step))
    loop: list[int] = []
    vertex = origin
    while not loop or vertex != origin:
        previous, step = reached[vertex]
        exits[previous].remove((vertex, step))
        loop.append(previous)
        vertex = previous
    return loop[::-1]
