"""The exact derivatives of a spline surface, and the curvatures that follow from them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, units
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.hull.splines import SplinePatch

ORDERS = ((0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2))
SINGULAR = 1e-7  # of the patch's size squared: a smaller area element has no normal


@dataclass(frozen=True, eq=False)
class Local:
    """A surface about some of its points. Convex is positive, and a pole has NaN for every curvature."""

    points: Floats
    du: Floats
    dv: Floats
    normals: Floats  # outward
    bending: Floats  # (3, ...): the second fundamental form's uu, uv and vv
    regular: Booleans

    @cached_property
    def metric(self) -> tuple[Floats, Floats, Floats, Floats]:
        """E, F, G and EG - F²."""
        area = np.cross(self.du, self.dv)
        determinant = np.where(self.regular, dots(area, area), np.nan)
        return dots(self.du, self.du), dots(self.du, self.dv), dots(self.dv, self.dv), determinant

    @property
    def gaussian(self) -> Floats:
        """K = (LN - M²) / (EG - F²), in 1/m²."""
        uu, uv, vv = self.bending
        return (uu * vv - uv**2) / self.metric[3]

    @property
    def mean(self) -> Floats:
        """H = (GL - 2FM + EN) / 2(EG - F²), in 1/m."""
        (uu, uv, vv), (e, f, g, determinant) = self.bending, self.metric
        return (g * uu - 2 * f * uv + e * vv) / (2 * determinant)

    def steps(self, vectors: Floats) -> Floats:
        """The changes of the parameters, (..., 2), that move each point by a vector in its tangent plane."""
        e, f, g, determinant = self.metric
        first, second = dots(vectors, self.du), dots(vectors, self.dv)
        return np.stack([g * first - f * second, e * second - f * first], -1) / determinant[..., None]

    def normal_curvature(self, tangents: Floats) -> Floats:
        (uu, uv, vv), (u, v) = self.bending, np.moveaxis(self.steps(tangents), -1, 0)
        return uu * u**2 + 2 * uv * u * v + vv * v**2


def on_grid(patch: SplinePatch, u: Floats, v: Floats, outward: float = 1.0) -> Local:
    """At every pair of these parameters. `outward` is -1 if the cross product of du and dv points in."""
    from scipy.interpolate import BSpline

    (first, second), (p, q) = patch.knots, patch.degrees
    columns = [BSpline(first, patch.homogeneous, p)(u, order) for order in range(3)]
    return _local(patch, [BSpline(second, columns[i], q, axis=1)(v, j) for i, j in ORDERS], outward)


def at_points(patch: SplinePatch, parameters: Floats, outward: float = 1.0) -> Local:
    """At each of (n, 2) parameters."""
    (rows, first), (columns, second) = (_basis(patch, axis, parameters[:, axis]) for axis in (0, 1))
    near = patch.homogeneous[rows[:, :, None], columns[:, None, :]]
    partial = [np.einsum("ni,nijk->njk", weights, near) for weights in first]
    return _local(patch, [np.einsum("nj,njk->nk", second[j], partial[i]) for i, j in ORDERS], outward)


def plate_strain(gaussian: Floats, width: float) -> Floats:
    """|K| w² / 8: how far the middle of a flat strip this wide must stretch or shrink against its edges."""
    return np.abs(gaussian) * width**2 / 8


def _basis(patch: SplinePatch, axis: int, at: Floats) -> tuple[Integers, list[Floats]]:
    """The control points that have a say at each parameter, and their weights in three derivatives."""
    from scipy.interpolate import BSpline

    knots, degree, count = patch.knots[axis], patch.degrees[axis], patch.net.shape[axis]
    last = (np.searchsorted(knots, at, "right") - 1).clip(degree, count - 1)
    index = np.add.outer(last, np.arange(-degree, 1, dtype=np.int64))
    # Functions that lie degree + 1 apart never overlap, so they can share a column.
    spline = BSpline(knots, np.eye(degree + 1)[np.arange(count, dtype=np.int64) % (degree + 1)], degree)
    return index, [np.take_along_axis(spline(at, order), index % (degree + 1), 1) for order in range(3)]


def _local(patch: SplinePatch, derivatives: list[Floats], outward: float) -> Local:
    a, au, av, auu, auv, avv = (each[..., :3] for each in derivatives)
    w, wu, wv, wuu, wuv, wvv = (each[..., 3:] for each in derivatives)
    points = a / w
    du, dv = (au - wu * points) / w, (av - wv * points) / w
    area = np.cross(du, dv)
    normals = outward * units(area)
    # The quotient rule's other terms lie in the tangent plane.
    seconds = ((auu, wuu), (auv, wuv), (avv, wvv))
    bending = np.array([-dots(normals, (top - bottom * points) / w) for top, bottom in seconds])
    domain = np.ptp(patch.knots[0]) * np.ptp(patch.knots[1])
    size = np.ptp(patch.net, axis=(0, 1)).max()
    return Local(points, du, dv, normals, bending, lengths(area) * domain > SINGULAR * size**2)
