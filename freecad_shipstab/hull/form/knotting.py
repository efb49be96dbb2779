"""How one direction of a control net is divided: creases, and the knots of the smooth runs between them.

A run is cubic, or of the highest degree that its points allow: two are a straight line. The parameter counts
points, so a run from point a to point b covers [a, b].
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.geometry.arrays import divided
from freecad_shipstab.geometry.mesh import Floats

CUBIC = 3


class Run(NamedTuple):
    points: slice
    knots: Floats  # clamped and in full
    degree: int


@dataclass(frozen=True)
class Knotting:
    """`inner` holds each run's inner knots as shares of it: four fewer than its points, or none."""

    count: int
    creases: tuple[int, ...]
    inner: tuple[tuple[float, ...], ...]

    @classmethod
    def uniform(cls, count: int, creases: Iterable[int] = ()) -> Knotting:
        creases = tuple(sorted({int(each) for each in creases if 0 < each < count - 1}))
        sizes = np.diff([0, *creases, count - 1]).tolist()
        return cls(
            count, creases, tuple(tuple(step / (size - 2) for step in range(1, size - 2)) for size in sizes)
        )

    @cached_property
    def runs(self) -> list[Run]:
        runs = []
        for (first, last), inner in zip(
            pairwise([0, *self.creases, self.count - 1]), self.inner, strict=True
        ):
            degree = min(last - first, CUBIC)
            shares = np.array([*[0.0] * (degree + 1), *inner, *[1.0] * (degree + 1)])
            runs.append(Run(slice(first, last + 1), np.interp(shares, [0, 1], [first, last]), degree))
        return runs

    @cached_property
    def breaks(self) -> Floats:
        """The ends of all polynomial pieces."""
        return np.unique(np.concatenate([run.knots for run in self.runs]))

    @cached_property
    def peaks(self) -> Floats:
        """The parameter at which each point has most say: its Greville abscissa."""
        peaks = np.empty(self.count)
        for points, knots, degree in self.runs:
            peaks[points] = np.convolve(knots[1:-1], np.ones(degree) / degree, "valid")
        return peaks

    def samples(self, per_piece: int) -> Floats:
        return divided(self.breaks, per_piece)

    def basis(self, parameters: ArrayLike, derivative: int = 0) -> Floats:
        """The weight of each point, (parameters, count).

        On a crease, a derivative is that of the later run.
        """
        from scipy.interpolate import BSpline

        at = np.atleast_1d(np.asarray(parameters, dtype=float))
        weights, run_of = np.zeros((len(at), self.count)), np.searchsorted(self.creases, at, "right")
        for number, (points, knots, degree) in enumerate(self.runs):
            if derivative <= degree and (rows := run_of == number).any():
                weights[rows, points] = BSpline(knots, np.eye(points.stop - points.start), degree)(
                    at[rows], derivative
                )
        return weights

    def with_creases(self, creases: Iterable[int]) -> Knotting:
        """Runs that are not touched keep their knots, so the surface changes only near what did."""
        fresh = Knotting.uniform(self.count, creases)
        kept = {
            (run.points.start, run.points.stop): inner
            for run, inner in zip(self.runs, self.inner, strict=True)
        }
        inner = []
        for points, _, _ in fresh.runs:
            peaks = (self.peaks[points] - self.peaks[points][0]) / np.ptp(self.peaks[points])
            inner.append(kept.get((points.start, points.stop), tuple(peaks[2:-2].tolist())))
        return Knotting(self.count, fresh.creases, tuple(inner))

    def with_point_after(self, index: int) -> tuple[Knotting, Floats]:
        """With one more point, and the matrix that makes the new points from the old.

        The curve stays as it is.
        """
        number = int(np.searchsorted(self.creases, index, "right"))
        run, inner = self.runs[number], self.inner[number]
        if run.degree == CUBIC:
            ends = np.array([0.0, *inner, 1.0])
            wanted = (self.peaks[index : index + 2].mean() - run.knots[0]) / np.ptp(run.knots)
            piece = int(np.searchsorted(ends, wanted)) - 1
            inner = tuple(sorted((*inner, float(ends[piece : piece + 2].mean()))))
        return self._resized(number, inner, 1)

    def without_point(self, index: int) -> tuple[Knotting, Floats]:
        """The same for one point fewer, with the curve as near to the old as it can be. Not for an end."""
        if index in self.creases:
            smooth = self.with_creases(set(self.creases) - {index})
            return smooth.without_point(index)
        number = int(np.searchsorted(self.creases, index))
        run, inner = self.runs[number], self.inner[number]
        if inner:
            nearest = int(np.abs(run.knots[CUBIC + 1 : -CUBIC - 1] - self.peaks[index]).argmin())
            inner = inner[:nearest] + inner[nearest + 1 :]
        return self._resized(number, inner, -1)

    def _resized(self, number: int, inner: tuple[float, ...], change: int) -> tuple[Knotting, Floats]:
        creases = tuple(each + change * (place >= number) for place, each in enumerate(self.creases))
        new = Knotting(self.count + change, creases, (*self.inner[:number], inner, *self.inner[number + 1 :]))
        before, after = self.runs[number], new.runs[number]
        at = self.samples(8)
        at = at[(at >= before.knots[0]) & (at <= before.knots[-1])]
        weights = new.basis(np.interp(at, before.knots[[0, -1]], after.knots[[0, -1]]))
        # All but the run's inner points are copied, and those are fitted by least squares.
        matrix, free = (
            np.zeros((new.count, self.count)),
            np.arange(after.points.start + 1, after.points.stop - 1, dtype=np.int64),
        )
        copied = np.setdiff1d(np.arange(new.count, dtype=np.int64), free)
        matrix[copied, copied - change * (copied > after.points.start)] = 1.0
        if len(free):
            matrix[free] = np.linalg.lstsq(weights[:, free], self.basis(at) - weights @ matrix, rcond=None)[0]
        return new, matrix
