"""Exact volumes and moments of a closed mesh between two stations and under a trimmed waterline.

By the divergence theorem with a field along y, V = ∮ y n_y dA, and likewise its moments in x and z.
Stations and an upright waterline have no n_y, so the faces that they lay bare are never needed.
"""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh


class Slabs:
    def __init__(self, mesh: Mesh) -> None:
        corners = mesh.triangles.transpose(2, 1, 0)  # coordinate, corner, triangle
        corners = corners[..., _side_area(corners) != 0]
        self.corners = np.ascontiguousarray(corners[..., np.argsort(corners[0].min(axis=0))])
        self.aft, self.forward = self.corners[0].min(axis=0), self.corners[0].max(axis=0)
        self._reached, self._integrals = np.maximum.accumulate(self.forward), _integrals(self.corners)

    def under(self, aft: Floats, forward: Floats, height: Floats, slope: Floats) -> Floats:
        """The volume and its moments in x and z, (k, 3), under each waterline z = height + slope·x."""
        sums, cut = np.zeros((len(aft), 3)), []
        firsts, lasts = np.searchsorted(self._reached, aft), np.searchsorted(self.aft, forward, "right")
        for row, near in enumerate(map(slice, firsts, lasts)):
            is_under = self.corners[2, :, near] - slope[row] * self.corners[0, :, near] < height[row]
            is_within = (self.aft[near] >= aft[row]) & (self.forward[near] <= forward[row])
            is_whole = is_under.all(axis=0) & is_within
            sums[row] = self._integrals[:, near] @ is_whole
            is_cut = is_under.any(axis=0) & ~is_whole & (self.forward[near] > aft[row])
            cut.append(near.start + np.flatnonzero(is_cut))
        rows: Integers = np.repeat(np.arange(len(aft), dtype=np.int64), [len(each) for each in cut])
        corners = self.corners[..., np.concatenate(cut)]
        corners, rows = _behind(corners, rows, aft[rows] - corners[0])
        corners, rows = _behind(corners, rows, corners[0] - forward[rows])
        corners, rows = _behind(corners, rows, corners[2] - slope[rows] * corners[0] - height[rows])
        return sums + np.column_stack([np.bincount(rows, each, len(aft)) for each in _integrals(corners)])


def _behind(corners: Floats, rows: Integers, heights: Floats) -> tuple[Floats, Integers]:
    """Triangles that sum to the parts with negative heights. A tip that is to be taken off is turned over."""
    count = (heights < 0).sum(axis=0)
    crossing = np.flatnonzero(count % 3)
    is_kept = count[crossing] == 1
    lone = ((heights[:, crossing] < 0) == is_kept).argmax(axis=0)
    order = (lone + np.arange(3, dtype=np.int64)[:, None] * np.where(is_kept, 1, -1).astype(np.int64)) % 3
    tips, levels = corners[:, order, crossing], heights[order, crossing]
    tips[:, 1:] = tips[:, :1] + (tips[:, 1:] - tips[:, :1]) * (levels[0] / (levels[0] - levels[1:]))
    return np.concatenate([corners[..., count > 1], tips], axis=2), np.concatenate(
        [rows[count > 1], rows[crossing]]
    )


def _side_area(corners: Floats) -> Floats:
    """As seen from port, and negative for a face that looks to starboard."""
    x, _, z = corners[:, 1:] - corners[:, :1]
    return (z[0] * x[1] - x[0] * z[1]) / 2


def _integrals(corners: Floats) -> Floats:
    y, totals = corners[1], corners.sum(axis=1)
    moments = ((corners[::2] * y).sum(axis=1) + totals[::2] * totals[1]) / 12
    return _side_area(corners) * np.vstack([totals[1] / 3, moments])
