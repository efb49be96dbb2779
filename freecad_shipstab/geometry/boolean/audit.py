"""A check of the result along lines, which shares nothing with its making but the tracing of a line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from freecad_shipstab.geometry.arrays import lengths
from freecad_shipstab.geometry.boolean.operands import SHALLOW, Operands
from freecad_shipstab.geometry.measures import face_areas, samples
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh
from freecad_shipstab.geometry.rays import Crossings, crossings

_LINES = 4_000
_FEWEST_LINES = 100  # through each body, however small it is
_WRONG_LINES = 0.002  # a few lines graze a surface, and run far within the touching distance of it
_WIDE_SEAMS = 1e-4  # of the surface
# Lines along a skew direction run along no deck, side or bulkhead.
_SKEW = np.linalg.qr(np.array([[0.83, 0.21, 0.37], [-0.29, 0.91, 0.53], [0.11, -0.43, 0.76]]))[0]


@dataclass(frozen=True, eq=False)
class Audit:
    wrong: Floats  # points (n, 3) where the result is not what the bodies make it; none if it is sound
    crevices: float  # the share of passages that enter a thin gap or film between two bodies' faces


def audited(operands: Operands, result: Mesh, source: Integers, crevice: float) -> Audit:
    """`source` is the operands' face for each of the result's, or -1 for a seam."""
    count = len(operands.bodies)
    each = max(_FEWEST_LINES, _LINES // count)
    points, face = samples(operands.mesh, operands.areas, operands.body_of, np.full(count, each, np.int64))
    points = points @ _SKEW
    given, made = (
        crossings(Mesh(mesh.vertices @ _SKEW, mesh.faces), points, 2) for mesh in (operands.mesh, result)
    )
    line, ahead = _disagreements(operands, given, made)
    wrong = _wide_seams(operands, Mesh(result.vertices, result.faces[source < 0]))
    if np.bincount(operands.body_of[face[np.unique(line)]], minlength=1).max() > max(1, _WRONG_LINES * each):
        wrong = (points[line] + np.outer(ahead, [0, 0, 1])) @ _SKEW.T
    return Audit(wrong, _crevices(operands, made, source, crevice))


def _disagreements(operands: Operands, given: Crossings, made: Crossings) -> tuple[Integers, Floats]:
    """The lines, and the places along them, where the result is solid and should not be, or the reverse."""
    count = len(operands.bodies)
    line, ahead = np.append(given.line, made.line), np.append(given.ahead, made.ahead)
    order = np.lexsort((ahead, line))
    line, ahead = line[order], ahead[order]
    body = np.append(operands.body_of[given.face], np.full(len(made.face), count, np.int64))[order]
    entering = -np.append(given.leaving, made.leaving)[order] * np.sign(np.linalg.det(_SKEW))
    first = np.searchsorted(line, line)

    def winding(number: int) -> Floats:
        steps = entering * (body == number)
        total = np.cumsum(steps, dtype=float)
        return (total - total[first] + steps[first])[:-1]

    solid, deducted, unsound = np.zeros((3, len(line) - 1), dtype=bool)
    for number in range(count):
        own = winding(number)
        (solid if number < operands.solids else deducted)[own > 0] = True
        unsound |= (own < 0) | (own > 1)  # a body that passes through itself has no right answer there
    long = (np.diff(line) == 0) & (np.diff(ahead) > operands.touching / SHALLOW)
    wrong = np.flatnonzero(long & ~unsound & (winding(count) != (solid & ~deducted)))
    return line[wrong], (ahead[wrong] + ahead[wrong + 1]) / 2


def _wide_seams(operands: Operands, seams: Mesh) -> Floats:
    """The corners of seams that stand in for true surface, if there is enough to spoil the wetted area."""
    corners = seams.triangles
    areas = face_areas(seams)
    wide = areas > 2 * operands.touching * lengths(corners - corners[:, [1, 2, 0]]).sum(axis=1)
    notable = areas[wide].sum() > _WIDE_SEAMS * operands.areas[operands.body_of < operands.solids].sum()
    return corners[wide & notable].reshape(-1, 3)


def _crevices(operands: Operands, made: Crossings, source: Integers, width: float) -> float:
    order = np.lexsort((made.ahead, made.line))
    face = source[made.face[order]]
    one, other = face[:-1], face[1:]
    apart = np.diff(made.ahead[order]) * np.abs(operands.normals[one] @ _SKEW[:, 2])
    thin = (np.diff(made.line[order]) == 0) & (apart < width) & operands.parallel(one, other)
    between = (np.minimum(one, other) >= 0) & (operands.body_of[one] != operands.body_of[other])
    return np.count_nonzero(thin & between) / max(len(face), 1)
