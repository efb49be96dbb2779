"""Which faces of different bodies may meet, found in a tree of boxes."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from freecad_shipstab.geometry.arrays import dots
from freecad_shipstab.geometry.boolean.operands import Operands
from freecad_shipstab.geometry.measures import curve_order
from freecad_shipstab.geometry.mesh import Integers

_BRANCHES = 4
_AT_ONCE = 40_000


def near_pairs(operands: Operands) -> Iterator[tuple[Integers, Integers]]:
    """Batches of pairs of faces. Every pair that touches or crosses is among them, once."""
    for body in range(1, len(operands.bodies)):
        start, end = operands.first_face[body : body + 2]
        earlier = np.flatnonzero((operands.reaching(body) & operands.has_area)[:start])
        if len(earlier):
            own = start + np.flatnonzero(operands.has_area[start:end])
            few, many = sorted((own, earlier), key=len)
            yield from _descent(operands, few, many)


def _descent(operands: Operands, asking: Integers, stored: Integers) -> Iterator[tuple[Integers, Integers]]:
    stored = stored[curve_order(operands.low[stored] + operands.high[stored])]
    levels = [(operands.low[stored], operands.high[stored])]
    while len(levels[-1][0]) > 1:
        low, high = levels[-1]
        starts = np.arange(0, len(low), _BRANCHES, dtype=np.int64)
        levels.append((np.minimum.reduceat(low, starts), np.maximum.reduceat(high, starts)))
    waiting = [(len(levels) - 1, asking, np.zeros_like(asking))]
    while waiting:
        level, face, node = waiting.pop()
        if len(face) > _AT_ONCE:
            half = len(face) // 2
            waiting += [(level, face[:half], node[:half]), (level, face[half:], node[half:])]
            continue
        low, high = levels[level]
        for axis in range(3):
            meets = low[node, axis] <= operands.high[face, axis]
            meets &= high[node, axis] >= operands.low[face, axis]
            face, node = face[meets], node[meets]
        # A large slanting face has a box that holds most of the other body; its plane does not.
        low, high, normal = low[node], high[node], operands.normals[face]
        offset = dots(low + high - 2 * operands.mesh.vertices[operands.mesh.faces[face, 0]], normal)
        meets = np.abs(offset) <= dots(high - low, np.abs(normal))
        face, node = face[meets], node[meets]
        if len(face) and level == 0:
            yield face, stored[node]
        elif len(face):
            children = (_BRANCHES * node[:, None] + np.arange(_BRANCHES, dtype=np.int64)).ravel()
            exists = children < len(levels[level - 1][0])
            waiting.append((level - 1, np.repeat(face, _BRANCHES)[exists], children[exists]))
