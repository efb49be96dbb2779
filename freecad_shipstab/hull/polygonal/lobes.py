"""The separate areas of a polygon, and the lines of no width that tie them into one loop.

Every loop is (n, 2) of y and z, and does not repeat its first point.
"""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import cross_2d
from freecad_shipstab.geometry.mesh import Booleans, Floats
from freecad_shipstab.geometry.polygons import signed_area

MIRROR = np.array([-1.0, 1.0])
ROUNDING = 1e-10  # of a loop's extent


def lobes_of(polygon: Floats) -> list[Floats]:
    """Anticlockwise outlines and clockwise holes. A polygon without area is its own only lobe."""
    waiting, lobes = [_noded(distinct(polygon))], []
    while waiting:
        loop = waiting.pop()
        if parts := _untied(loop):
            waiting += parts
        else:
            lobes.append(loop)
    turned = []
    for lobe in lobes:
        area = abs(signed_area(lobe))
        depth = sum(abs(signed_area(other)) > area and inside(other, lobe).mean() > 0.5 for other in lobes)
        turned.append(lobe[::-1] if (signed_area(lobe) < 0) != (depth % 2 == 1) else lobe)
    return turned


def distinct(loop: Floats) -> Floats:
    """Without the points that repeat the one before."""
    moves = (loop != np.roll(loop, 1, axis=0)).any(axis=1)
    return loop[moves] if moves.any() else loop[:1]


def has_area(loop: Floats) -> bool:
    return bool(abs(signed_area(loop)) > ROUNDING * np.ptp(loop, axis=0).max() ** 2)


def inside(loop: Floats, points: Floats) -> Booleans:
    start = loop - points[:, None]
    end = np.roll(start, -1, axis=1)
    straddles = (start[..., 1] > 0) != (end[..., 1] > 0)
    return (straddles & ((cross_2d(start, end) > 0) == (end[..., 1] > 0))).sum(axis=1) % 2 == 1


def tied(lobes: list[Floats], guides: list[Floats] | None = None) -> Floats:
    """One loop through all lobes, by short lines. These keep to the area of `guides` where they can."""
    loop, rest = lobes[0], lobes[1:]
    while rest:
        ties = [_tie(loop, lobe, guides or []) for lobe in rest]
        chosen = min(range(len(ties)), key=ties.__getitem__)
        _, here, there = ties[chosen]
        lobe = np.roll(rest.pop(chosen), -there, axis=0)
        loop = distinct(np.vstack([loop[: here + 1], lobe, lobe[:1], loop[here:]]))
    return loop


def crossed_area(loop: Floats) -> float:
    """The largest area that the loop cuts off by crossing itself."""
    along = np.roll(loop, -1, axis=0) - loop
    side = cross_2d(along[:, None], loop - loop[:, None])
    side[np.abs(side) <= ROUNDING * np.ptp(loop, axis=0).max() ** 2] = 0.0
    parts = np.sign(side) * np.sign(np.roll(side, -1, axis=1)) < 0
    first, second = np.nonzero(np.triu(parts & parts.T))
    point = (
        loop[first] + (side[second, first] / cross_2d(along[first], along[second]))[:, None] * along[first]
    )
    swept = np.concatenate([[0.0], np.cumsum(cross_2d(loop, along), dtype=float)])
    within = swept[second] - swept[first + 1] + cross_2d(loop[second] - loop[first + 1], point)
    return float(np.minimum(np.abs(within), np.abs(swept[-1] - within)).max(initial=0.0) / 2)


def _tie(loop: Floats, lobe: Floats, guides: list[Floats]) -> tuple[float, int, int]:
    distances = np.linalg.norm(loop[:, None] - lobe, axis=2)
    nearest = distances.argmin(axis=0)
    lengths, middles = distances.min(axis=0), (loop[nearest] + lobe) / 2
    if guides:
        covered = np.sum([inside(guide, middles) for guide in guides], axis=0) % 2 == 1
        # Two lobes meet where the next section is solid, and a hole opens where it is not.
        lengths = np.where(covered == (signed_area(lobe) > 0), lengths, 100 * lengths)
    there = int((lengths + 1e-6 * np.abs(middles[:, 0])).argmin())
    return float(lengths[there]), int(nearest[there]), there


def _noded(loop: Floats) -> Floats:
    """With every corner that lies on another side added to it, so that both ways along a line agree."""
    if len(loop) < 3:
        return loop
    along = np.roll(loop, -1, axis=0) - loop
    offsets = loop - loop[:, None]
    squares = (along**2).sum(axis=1)[:, None]
    reach = (offsets * along[:, None]).sum(axis=2)
    near = np.abs(cross_2d(along[:, None], offsets)) <= ROUNDING * squares
    side, corner = np.nonzero(near & (reach > ROUNDING * squares) & (reach < (1 - ROUNDING) * squares))
    if len(side) > 2 * len(loop):  # a scribble to and fro, which would grow without bound
        return loop
    order = np.lexsort((reach[side, corner], side))
    return distinct(np.insert(loop, side[order] + 1, loop[corner[order]], axis=0))


def _untied(loop: Floats) -> list[Floats]:
    """The two areas at the ends of a line that is run both ways, if there is such a line."""
    points = [tuple(point) for point in loop.tolist()]
    seen: dict[tuple[object, object], int] = {}
    for back, (start, end) in enumerate(zip(points, points[1:] + points[:1], strict=True)):
        if (out := seen.get((end, start))) is not None:
            parts = [loop[out + 1 : back + 1], np.vstack([loop[back + 1 :], loop[: out + 1]])]
            if all(has_area(part) for part in parts):
                return [_without_stalk(part) for part in parts]
        seen[start, end] = back
    return []


def _without_stalk(loop: Floats) -> Floats:
    """A loop that ends on its first point, less what is left of the line that led to it."""
    while len(loop) > 4 and (loop[1] == loop[-2]).all():
        loop = loop[1:-1]
    return distinct(loop)
