"""Many small bodies cut in one pass, each by planes of its own. One at a time, the calls would cost most."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy

import numpy as np

from freecad_shipstab.geometry.body import TIE_MARGIN, Body
from freecad_shipstab.geometry.boxes import Boxes
from freecad_shipstab.geometry.cut import INTEGRAL_COUNT, Cut, integrate
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.geometry.patches import Joined, Patches
from freecad_shipstab.geometry.planes import Planes

# Bounds the memory of a cut, which grows with planes times patches.
PAIRS_AT_ONCE = 500_000
# Each plane is compared with all the patches of its batch, so one batch of all would cost their square.
BODIES_AT_ONCE = 32


class Vessels:
    """Bodies that have one part each. Every body is measured from its own origin."""

    def __init__(self, bodies: Sequence[Body]) -> None:
        self.origins = np.array([body.origin for body in bodies])
        self.volumes = np.array([body.volume for body in bodies])
        self.extents = np.array([np.ptp(body.parts[0].mesh.bounds, axis=0) for body in bodies])
        self._margin = TIE_MARGIN * (self.extents.max() + np.abs(self.origins).max())
        every = [body.parts[0].patches for body in bodies]
        self._batches = [
            _Batch(every[at : at + BODIES_AT_ONCE]) for at in range(0, len(every), BODIES_AT_ONCE)
        ]

    def cut(self, owners: Integers, planes: Planes) -> Cut:
        """`owners` holds the body that each plane is for."""
        lowered = planes.at(planes.offset - self._margin)
        if len(self._batches) == 1:
            return Cut(planes, self._batches[0].integrals(owners, lowered))
        numbers, places = np.divmod(owners, BODIES_AT_ONCE)
        order, found = np.argsort(numbers, kind="stable"), np.empty((len(planes), INTEGRAL_COUNT))
        for rows in np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1):
            found[rows] = self._batches[numbers[rows[0]]].integrals(places[rows], lowered[rows])
        return Cut(planes, found)


class _Batch(Joined):
    _owners: Integers  # the body that each plane of the cut in hand is for

    def __init__(self, every: Sequence[Patches]) -> None:
        super().__init__(every, [1.0] * len(every))
        places = np.arange(len(every), dtype=np.int64)
        self._box_owners = places.repeat([len(each.boxes.sums) for each in every])
        self._bundle_owners = places.repeat([len(each.bundles.sums) for each in every])

    def integrals(self, owners: Integers, planes: Planes) -> Floats:
        step, pieces = max(PAIRS_AT_ONCE // len(self.edges), 256), []
        for start in range(0, len(planes), step):
            rows, patches = slice(start, start + step), copy(self)  # a copy, for other threads' sake
            patches._owners = owners[rows]
            pieces.append(integrate(patches, planes[rows]))
        return np.concatenate(pieces)

    def _sides(self, boxes: Boxes, equations: Floats) -> tuple[Booleans, Booleans]:
        is_own = self._owners[:, None] == (self._box_owners if boxes is self.boxes else self._bundle_owners)
        under, awash = boxes.sides(equations)
        return under & is_own, awash & is_own
