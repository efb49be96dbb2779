"""Plane sections of the true surface, with their curvature and their points of inflection."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, units
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.geometry.polylines import lengths_along
from freecad_shipstab.hull.fairness.faces import Sampled

GRAZING = 0.02  # the sine of the angle between plane and surface, below which they have no clear section
STRAIGHT = 1e-6  # of the hull's size: a stretch that bows less from its chord has no sense of curvature
FLAT = 1e-6  # a curvature times the hull's size


@dataclass(frozen=True, eq=False)
class Comb:
    """A section through one face. `normals` lie in its plane and point out; convex is positive, in 1/m."""

    points: Floats
    normals: Floats
    curvatures: Floats
    inflections: Floats  # (n, 3)

    @property
    def distances(self) -> Floats:
        return lengths_along(self.points)


def combs_on(samples: Sequence[Sampled], normal: Floats, level: float, size: float) -> list[Comb]:
    """In the plane of the points p for which p · `normal` = `level`. The normal is a unit vector."""
    combs: list[Comb] = []
    for sampled in samples:
        heights = sampled.local.points @ normal - level
        for chain in _chains(sampled.triangles, heights > 0) if heights.min() <= 0 < heights.max() else ():
            (first, second), ends = heights[chain.T], sampled.parameters[chain.T]
            guess = ends[0] + (first / (first - second))[:, None] * (ends[1] - ends[0])
            combs += _combs(sampled, guess, normal, level, size)
    return combs


def _chains(triangles: Integers, above: Booleans) -> Iterator[Integers]:
    """The mesh's edges that cross the plane, (n, 2), in the order in which each section meets them."""
    cut = triangles[above[triangles].sum(axis=1) % 3 > 0]
    sides = np.stack([cut, np.roll(cut, -1, axis=1)], -1)
    down, up = (sides[above[sides[..., end]] & ~above[sides[..., 1 - end]]] for end in (0, 1))
    following = dict(zip(map(tuple, down.tolist()), map(tuple, up[:, ::-1].tolist()), strict=True))
    for start in [*sorted(following.keys() - following.values()), *following]:
        chain = [start]
        while chain[-1] in following:
            chain.append(following.pop(chain[-1]))
        if len(chain) > 1:
            yield np.array(chain, np.int64)


def _onto(sampled: Sampled, parameters: Floats, normal: Floats, level: float) -> Floats:
    """Newton's steps from the facets to the true section."""
    low, high = sampled.parameters.min(axis=0), sampled.parameters.max(axis=0)
    for _ in range(3):
        local = sampled.face.at(parameters)
        uphill = normal - local.normals * (local.normals @ normal)[:, None]
        distance = (level - local.points @ normal) / np.maximum(dots(uphill, uphill), GRAZING**2)
        step = np.nan_to_num(local.steps(uphill * distance[:, None]))
        parameters = (parameters + step.clip((low - high) / 16, (high - low) / 16)).clip(low, high)
    return parameters


def _combs(sampled: Sampled, guess: Floats, normal: Floats, level: float, size: float) -> Iterator[Comb]:
    parameters = _onto(sampled, guess, normal, level)
    local = sampled.face.at(parameters)
    across = np.cross(local.normals, normal)
    sines = lengths(across)
    clear = local.regular & (sines > GRAZING) & (np.abs(local.points @ normal - level) < 1e-5 * size)
    # Meusnier's theorem.
    curvatures = local.normal_curvature(units(across)) / np.maximum(sines, GRAZING)
    normals = np.cross(normal, units(across))
    for start, end in np.flatnonzero(np.diff(np.r_[False, clear, False])).reshape(-1, 2):
        if end - start > 1:
            run = slice(start, end)
            places = _inflections(local.points[run], curvatures[run], size)
            at = np.column_stack(
                [
                    np.interp(places, np.arange(end - start, dtype=np.int64), each)
                    for each in parameters[run].T
                ]
            )
            points = sampled.face.at(_onto(sampled, at, normal, level)).points if places else np.empty((0, 3))
            yield Comb(local.points[run], normals[run], curvatures[run], points)


def _inflections(points: Floats, curvatures: Floats, size: float) -> list[float]:
    """As fractional indices. A straight part between a convex and a hollow one has one, at its middle."""
    signs = np.sign(curvatures) * (np.abs(curvatures) * size > FLAT)
    steps = np.gradient(lengths_along(points))
    lobes = [
        (start, end - 1)
        for start, end in pairwise([0, *(np.flatnonzero(np.diff(signs)) + 1), len(signs)])
        if signs[start]
        and abs(curvatures[start:end] @ steps[start:end]) * steps[start:end].sum() / 8 > STRAIGHT * size
    ]
    places = []
    for (_, last), (first, _) in pairwise(lobes):
        if signs[last] != signs[first]:
            share = curvatures[last] / (curvatures[last] - curvatures[first]) if first == last + 1 else 0.5
            places.append(float(last + share * (first - last)))
    return places
