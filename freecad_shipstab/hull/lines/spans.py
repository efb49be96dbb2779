"""Many spline faces as one table of polynomials, so that points on all of them are found in one step."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from freecad_shipstab.geometry.arrays import ranges
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.hull.fairness.faces import Face
from freecad_shipstab.hull.splines import SplinePatch

BANDS = 64  # across a face, into which the segments of its trims are sorted
BATCH = 2048  # points, whose coefficients stay in the processor's cache


class Spans:
    """Parameters run from 0 to 1 on every face."""

    def __init__(self, faces: Sequence[Face]) -> None:
        self.breaks = [
            [(np.unique(knots) - knots[0]) / np.ptp(knots) for knots in face.patch.knots] for face in faces
        ]
        self.trims = [
            [((trim - face.domain[0]) / np.ptp(face.domain, axis=0)).clip(0, 1) for trim in face.trims]
            for face in faces
        ]
        self._orders = np.max([face.patch.degrees for face in faces], axis=0) + 1
        self._rational = any(face.patch.weights is not None for face in faces)
        self._coefficients = np.concatenate([self._powers(face.patch) for face in faces])
        self._counts = np.array([[len(each) - 1 for each in pair] for pair in self.breaks], dtype=np.int64)
        self._first_span = self._counts.cumsum(axis=0, dtype=np.int64) - self._counts
        self._first_cell = self._counts.prod(axis=1).cumsum(dtype=np.int64) - self._counts.prod(axis=1)
        # Face n takes the stretch from 2n to 2n + 1, so that one search serves all.
        self._starts = [
            np.concatenate([2 * number + pair[axis][:-1] for number, pair in enumerate(self.breaks)])
            for axis in (0, 1)
        ]
        self._widths = [np.concatenate([np.diff(pair[axis]) for pair in self.breaks]) for axis in (0, 1)]
        self._sort_trims()

    def at(self, face: Integers, parameters: Floats) -> Floats:
        """The points and their two derivatives, (3, n, 3)."""
        batches = [slice(start, start + BATCH) for start in range(0, max(len(face), 1), BATCH)]
        return np.concatenate([self._at(face[rows], parameters[rows]) for rows in batches], axis=1)

    def contain(self, face: Integers, parameters: Floats) -> Booleans:
        """Whether points lie within the trims, by the number of these that a ray crosses."""
        u, v = parameters.clip(1e-9, 1 - 1e-9).T
        band = face * BANDS + (v * BANDS).astype(np.int64)
        point, entry = ranges(self._bands[band], self._bands[band + 1] - self._bands[band])
        u0, v0, u1, v1 = self._segments[entry].T
        between = (v0 <= v[point]) != (v1 <= v[point])
        crossed = between & (u[point] < u0 + (v[point] - v0) * (u1 - u0) / np.where(between, v1 - v0, 1.0))
        return (np.bincount(point[crossed], minlength=len(face)) % 2 == 1) | self._is_whole[face]

    def _at(self, face: Integers, parameters: Floats) -> Floats:
        spans, bases = [], []
        for axis, order in enumerate(self._orders):
            place = 2 * face + parameters[:, axis]
            span = np.searchsorted(self._starts[axis], place, "right") - 1
            width = self._widths[axis][span]
            local, basis = (place - self._starts[axis][span]) / width - 0.5, np.zeros((2, order, len(face)))
            basis[0, 0] = 1.0
            for power in range(1, order):
                basis[0, power] = basis[0, power - 1] * local
                basis[1, power] = basis[0, power - 1] * (power / width)
            spans.append(span - self._first_span[face, axis])
            bases.append(np.ascontiguousarray(basis.transpose(2, 0, 1)))
        cells = self._coefficients.take(
            self._first_cell[face] + spans[0] * self._counts[face, 1] + spans[1], 0
        )
        rows = (bases[0] @ cells).reshape(len(face), 2, self._orders[1], 3 + self._rational)
        (value, dv), du = (bases[1] @ rows[:, 0]).swapaxes(0, 1), (bases[1][:, :1] @ rows[:, 1])[:, 0]
        found = np.array([value, du, dv])
        if not self._rational:
            return found
        found = found / value[:, 3:]
        found[1:, :, :3] -= found[1:, :, 3:] * found[0, :, :3]
        return found[..., :3]

    def _powers(self, patch: SplinePatch) -> Floats:
        """Taylor's series about the middle of each span, (cells, powers of u, powers of v × coordinates)."""
        from scipy.interpolate import BSpline

        values = patch.homogeneous if self._rational else patch.net
        for knots, degree, order in zip(patch.knots, patch.degrees, self._orders, strict=True):
            breaks, spline = np.unique(knots), BSpline(knots, values.reshape(len(values), -1), degree)
            middles, widths = (breaks[1:] + breaks[:-1]) / 2, np.diff(breaks)[:, None]
            terms = np.zeros((len(middles), order, values[0].size))
            for power in range(degree + 1):
                terms[:, power] = spline(middles, power) * widths**power / math.factorial(power)
            values = np.moveaxis(terms.reshape(len(middles), order, *values.shape[1:]), 2, 0)
        # The axes are now: spans of u, spans of v, powers of v, powers of u, coordinates.
        return values.swapaxes(2, 3).reshape(-1, self._orders[0], self._orders[1] * values.shape[-1])

    def _sort_trims(self) -> None:
        self._is_whole = np.array([not trims for trims in self.trims])
        rows = [
            np.column_stack([trim[:-1], trim[1:], np.full(len(trim) - 1, number, float)])
            for number, trims in enumerate(self.trims)
            for trim in trims
        ]
        segments = np.vstack([np.empty((0, 5)), *rows])
        low, high = (np.sort(segments[:, [1, 3]], axis=1) * BANDS).astype(np.int64).clip(0, BANDS - 1).T
        segment, band = ranges(low, high - low + 1)
        band = band + BANDS * segments[segment, 4].astype(np.int64)
        self._segments = segments[segment[np.argsort(band)], :4]
        self._bands = np.searchsorted(np.sort(band), np.arange(BANDS * len(self.trims) + 1, dtype=np.int64))
