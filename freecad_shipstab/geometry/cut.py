"""Exact integrals over the part of a closed mesh that lies under a plane.

The submerged volume is a sum of tetrahedra from the origin: to each submerged triangle or part of one,
and to the waterplane. The waterplane's own integrals come from its outline by Green's theorem, so the
pieces of outline are never joined into loops and their number and nesting do not matter.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.patches import Crossings, Patches
from freecad_shipstab.geometry.planes import Planes

# Indexed by a bit for each submerged corner: the corner that is alone on its side, and +1 if that is under.
_LONE_CORNER = np.array([0, 0, 1, 2, 2, 1, 0, 0], dtype=np.int64)
_CORNERS_FROM_LONE = (_LONE_CORNER + np.arange(3, dtype=np.int64)[:, None]) % 3
_LONE_SIGN = np.array([0.0, 1, 1, -1, 1, -1, -1, 0])

INTEGRAL_COUNT = 11
_COLUMNS = np.arange(INTEGRAL_COUNT, dtype=np.int64)[:, None]
_OUTLINE_DIVISORS = np.array([2.0, 6, 6, 24, 24, 24])


@dataclass(frozen=True, eq=False)
class Cut:
    """What lies under each of k planes. Offsets and positions are measured from the body's origin.

    `integrals` is (k, 11) and is linear in the body: the volume and its moments along, across and up;
    the wetted area; the waterplane's area, its first moments along and across, and its second moments
    along, across and mixed. `extent` is the waterline's (k, 2 ends, along and across).
    """

    planes: Planes
    integrals: Floats
    extent: Floats | None = None

    @property
    def volume(self) -> Floats:
        return self.integrals[:, 0]

    @property
    def moment(self) -> Floats:
        return self.integrals[:, 1:4]

    @property
    def wetted_area(self) -> Floats:
        return self.integrals[:, 4]

    @property
    def area(self) -> Floats:
        return self.integrals[:, 5]

    @cached_property
    def flotation(self) -> Floats:
        """The waterplane's centroid along, across and up, (k, 3). Without a waterplane, over the origin."""
        area = np.where(self.area > 0, self.area, np.inf)
        return np.concatenate([self.integrals[:, 6:8] / area[:, None], self.planes.offset[:, None]], axis=1)

    @cached_property
    def inertia(self) -> Floats:
        """The waterplane's second moments about its centroid, (k, 3): for trim, for heel, and mixed."""
        return self.integrals[:, 8:] - self.integrals.take((6, 7, 6), 1) * self.flotation.take((0, 1, 1), 1)


def integrate(patches: Patches, planes: Planes, extent: Floats | None = None) -> Floats:
    """`Cut.integrals` of one mesh. An `extent` that is passed in is widened to hold its waterline."""
    count = len(planes)
    sums = np.zeros((count, INTEGRAL_COUNT))
    across = np.ascontiguousarray(planes.axes[:, 1, 1:].T)
    equations = np.concatenate([planes.normal, -planes.offset[:, None]], axis=1)
    reach = np.empty((count, 2, 2))
    reach[:, 0], reach[:, 1] = np.inf, -np.inf
    for crossings in patches.sort_out(equations, sums[:, :5]):
        terms, ends = _clip(patches, crossings, across)
        runs = np.concatenate([[True], crossings.plane[1:] != crossings.plane[:-1]]).nonzero()[0]
        plane = crossings.plane[runs]
        cells = plane * INTEGRAL_COUNT + _COLUMNS
        totals = np.add.reduceat(terms, runs, axis=1)
        sums += np.bincount(cells.ravel(), totals.ravel(), sums.size).reshape(sums.shape)
        if extent is not None:
            np.minimum.at(reach[:, 0], plane, np.minimum.reduceat(ends, runs, axis=2).min(axis=0).T)
            np.maximum.at(reach[:, 1], plane, np.maximum.reduceat(ends, runs, axis=2).max(axis=0).T)

    # The outline was integrated in x, which saves a rotation of every point: along = (x - shift) * stretch.
    shift, stretch = planes.offset * planes.normal[:, 0], 1 / planes.axes[:, 0, 0]
    if extent is not None:
        reach[:, :, 0] = (reach[:, :, 0] - shift[:, None]) * stretch[:, None]
        extent[:, 0] = np.minimum(extent[:, 0], reach[:, 0])
        extent[:, 1] = np.maximum(extent[:, 1], reach[:, 1])
    area, x, v, xx, vv, xv = (sums[:, 5:] / _OUTLINE_DIVISORS).T * stretch
    u = (x - shift * area) * stretch
    uu = (xx - 2 * shift * x + shift**2 * area) * stretch**2
    uv = (xv - shift * v) * stretch

    depth = planes.offset
    cone_moment = np.array([u, v, depth * area]).T * (depth / 4)[:, None]
    volume = sums[:, 0] / 6 + area * depth / 3
    moment = planes.to_level(sums[:, 1:4]) / 24 + cone_moment
    return np.array([volume, *moment.T, sums[:, 4], area, u, v, uu, vv, uv]).T


def _clip(patches: Patches, crossings: Crossings, across: Floats) -> tuple[Floats, Floats]:
    """Each triangle's share of the integrals (11, n), and its piece of waterline (2 ends, x and across, n).

    The plane cuts a tip off the lone corner. A submerged tip is added; a dry one is taken from the whole
    triangle, which `Patches.sort_out` has counted.
    """
    plane, triangle, heights = crossings
    count, stride = len(plane), patches.corners.shape[2]
    under = (heights < 0).view(np.uint8)
    pattern = (under[0] + under[1] * np.uint8(2) + under[2] * np.uint8(4)).astype(np.intp)
    sign = _LONE_SIGN.take(pattern)
    heights = heights.take(
        (_CORNERS_FROM_LONE * count).take(pattern, axis=1) + np.arange(count, dtype=np.int64)
    )
    places = (_CORNERS_FROM_LONE * 4 * stride).take(pattern, axis=1) + triangle
    flat = patches.corners.ravel()
    points = np.empty((3, 3, count))  # coordinate, corner
    for axis in range(3):
        flat[axis * stride :].take(places, out=points[axis], mode="clip")

    fractions = heights[0] / (heights[0] - heights[1:])
    lone, ends = points[:, :1], points[:, 1:]
    ends -= lone
    ends *= fractions
    ends += lone
    share = sign * fractions[0] * fractions[1]

    terms = np.empty((INTEGRAL_COUNT, count))
    np.multiply(share, patches.measures[0].take(triangle), out=terms[0])
    np.multiply(terms[0], points[:, 0] + points[:, 1] + points[:, 2], out=terms[1:4])
    np.multiply(share, patches.measures[4].take(triangle), out=terms[4])

    ends[1] *= across[0].take(plane)
    ends[1] += ends[2] * across[1].take(plane)
    first, second = ends[:2, 0], ends[:2, 1]
    total = first + second
    if patches.weights is not None:
        sign *= patches.weights.take(triangle)
    np.multiply(sign, second[0] * first[1] - first[0] * second[1], out=terms[5])
    terms[6:8] = total
    terms[8:10] = total * total + first * first + second * second
    terms[10] = total[0] * total[1] + first[0] * first[1] + second[0] * second[1]
    terms[6:] *= terms[5]
    return terms, ends[:2].transpose(1, 0, 2)
