"""Regularised least squares with reprojection.

The net minimises the mean square of the distance to the grid's points along the normal, or to its edges and
chines across their tangents, plus a weak pull of each point toward its own place in the net, plus bending.
Kinks in the net that lie within the surface cost far more than those that shape it. That and the pull keep
the net orderly, where its points could otherwise slide anywhere.
"""

from __future__ import annotations

from itertools import combinations_with_replacement
from typing import Any, NamedTuple

import numpy as np

from freecad_shipstab.geometry.mesh import Booleans, Floats
from freecad_shipstab.hull.form.fitting.grid import Grid
from freecad_shipstab.hull.form.form import HullForm
from freecad_shipstab.hull.form.knotting import Knotting

ROUNDS = 6
EDGE = 3.0  # the weight of a point on an edge or a chine
BENDING, ORDER, PULL = 2e-5, 2e-3, 2e-3


class Equations(NamedTuple):
    """The normal equations in all coordinates of the net, and the bounds on each."""

    matrix: Floats
    right: Floats
    low: Floats
    high: Floats

    def solved(self) -> Floats:
        """Coordinates that pass a bound are held on it, and let go if they then pull inward."""
        low, high = self.low.ravel(), self.high.ravel()
        values, held = low.copy(), low == high
        for _ in range(20):
            free = ~held
            right = self.right[free] - self.matrix[np.ix_(free, held)] @ values[held]
            values[free] = np.linalg.solve(self.matrix[np.ix_(free, free)], right)
            push = self.right - self.matrix @ values
            stays = (low == high) | (held & np.where(values == low, push < 0, push > 0))
            wanted = stays | (values < low) | (values > high)
            values = values.clip(low, high)
            if (wanted == held).all():
                break
            held = wanted
        return values.reshape(self.low.shape)


def fitted(grid: Grid, bounds: tuple[Floats, Floats], smoothing: float, restraint: Floats) -> Equations:
    """Each unit of `restraint` at a control point makes the net several times stiffer there."""
    from scipy.sparse import csr_matrix

    along, around, targets = grid.along, grid.around, grid.points.reshape(-1, 3)
    home = np.stack(np.meshgrid(*grid.places, indexing="ij"), axis=-1).reshape(-1, 2)
    ranges = [_ranges(knotting, home[:, way]) for way, knotting in enumerate((along, around))]
    least, most = np.stack(ranges, axis=-1)
    on_line = least == most
    # Between even weights, which favour the ends and the bilge, and weights by area.
    weights = np.sqrt(np.gradient(grid.places[0])).repeat(len(grid.places[1]))
    weights *= np.where(on_line.any(axis=1), EDGE, 1.0) * np.where(on_line.all(axis=1), 10 * EDGE, 1.0)
    weights /= weights.sum()
    basis = _basis(along, around, home)
    kinks = np.vstack(
        [np.kron(_kinks(along), np.eye(around.count)), np.kron(np.eye(along.count), _kinks(around))]
    )
    kinks /= np.sqrt(along.count * around.count)
    levels = np.tile(restraint.ravel(), 2)[:, None]
    bending, pull = BENDING * (smoothing + 5**levels - 1), PULL * 4 ** (basis @ restraint.ravel()) * weights
    steady = np.kron(
        (basis.T @ basis.multiply(pull[:, None])).toarray() + kinks.T @ (bending * kinks), np.eye(3)
    )
    drawn = (basis.T @ (pull[:, None] * targets)).ravel()
    equations, places = Equations(steady, drawn, *bounds), home
    for _ in range(ROUNDS):
        net = equations.solved().reshape(-1, 3)
        for _ in range(2):
            tangents = np.stack(
                [_basis(along, around, places, way) @ net for way in np.eye(2, dtype=np.int64)], 1
            )
            tangents[on_line] = 0.0
            inverse = _inverse(tangents)
            step = (inverse @ (targets - basis @ net)[..., None])[..., 0].clip(-0.25, 0.25)
            places = (places + step).clip(least, most)
            basis = _basis(along, around, places)
        # What is left of a gap when all that sliding could close is taken out.
        across = (np.eye(3) - tangents.transpose(0, 2, 1) @ inverse) * weights[:, None, None]
        matrix, entries = steady.copy(), np.diff(basis.indptr)
        within = (
            ORDER
            * 2.5 ** levels[..., None]
            * np.tile(_within(net.reshape(along.count, around.count, 3), grid), (2, 1, 1))
        )
        for first, second in combinations_with_replacement(range(3), 2):
            scaled = basis.data * across[:, first, second].repeat(entries)
            block = (basis.T @ csr_matrix((scaled, basis.indices, basis.indptr), basis.shape)).toarray()
            block += kinks.T @ (kinks * within[:, first, second, None])
            matrix[first::3, second::3] += block
            matrix[second::3, first::3] += block * (first != second)
        right = drawn + (basis.T @ (across @ targets[..., None])[..., 0]).ravel()
        equations = Equations(matrix, right, *bounds)
    return equations


def folds(form: HullForm) -> Booleans:
    """The control points that shape a place where the side turns back on itself, other than at a crease."""
    places = form.along.samples(8), form.around.samples(8)
    side = form.at(*places)
    normals = np.cross(side[1:, 1:] - side[:-1, :-1], side[1:, :-1] - side[:-1, 1:])
    folded = np.zeros(normals.shape[:2], dtype=bool)
    folded[1:] = (normals[1:] * normals[:-1]).sum(axis=2) < 0
    smooth = ~np.isin(places[1][1:-1], form.around.creases)
    folded[:, 1:] |= ((normals[:, 1:] * normals[:, :-1]).sum(axis=2) < 0) & smooth
    return form.along.basis(places[0][1:]).T @ folded @ form.around.basis(places[1][1:]) > 0.01


def _ranges(knotting: Knotting, places: Floats) -> Floats:
    """How far each place may slide: not over a crease, and not off a crease or an edge."""
    lines = np.array([0, *knotting.creases, knotting.count - 1], np.int64)
    before = lines[np.searchsorted(lines, places + 1e-9) - 1]
    after = lines[np.searchsorted(lines, places - 1e-9)]
    return np.array([before, np.maximum(before, after - 1e-9)])


def _basis(along: Knotting, around: Knotting, places: Floats, derivatives: Any = (0, 0)) -> Any:
    """The sparse matrix from the net to the surface at these places. Each has four by four points."""
    from scipy.sparse import csr_matrix

    parts = []
    for knotting, at, derivative in zip((along, around), places.T, derivatives, strict=True):
        weights, width = knotting.basis(at, derivative), min(4, knotting.count)
        index = (weights != 0).argmax(axis=1).clip(max=knotting.count - width)[:, None] + np.arange(
            width, dtype=np.int64
        )
        parts.append((np.take_along_axis(weights, index, 1), index))
    (first, columns), (second, rows) = parts
    values, index = first[:, :, None] * second[:, None], columns[:, :, None] * around.count + rows[:, None]
    starts = np.arange(len(places) + 1, dtype=np.int64) * values[0].size
    return csr_matrix((values.ravel(), index.ravel(), starts), (len(places), along.count * around.count))


def _kinks(knotting: Knotting) -> Floats:
    """The matrix that tells how far each point lies off the line between its neighbours."""
    steps = np.diff(knotting.peaks)
    slopes = np.diff(np.eye(knotting.count), axis=0) / steps[:, None]
    kinks = np.diff(slopes, axis=0) * (2 * steps[1:] * steps[:-1] / (steps[1:] + steps[:-1]))[:, None]
    kinks = np.pad(kinks, ((1, 1), (0, 0)))
    kinks[list(knotting.creases)] = 0.0
    return kinks


def _within(net: Floats, grid: Grid) -> Floats:
    """For each point, the projection onto the ways in which it can slide and leave the shape alone."""
    tangents = np.stack(np.gradient(net, axis=(0, 1)), axis=2)
    tangents[[0, *grid.along.creases, -1], :, 0] = 0.0
    tangents[:, [0, *grid.around.creases, -1], 1] = 0.0
    return (tangents.swapaxes(2, 3) @ _inverse(tangents)).reshape(-1, 3, 3)


def _inverse(tangents: Floats) -> Floats:
    """From a movement to the steps along both tangents, either of which may be nothing."""
    metric = tangents @ tangents.swapaxes(-1, -2)
    return np.linalg.solve(metric + np.eye(2) * (1e-4 * metric + 1e-14), tangents)
