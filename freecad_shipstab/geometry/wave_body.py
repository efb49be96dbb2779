"""A body that is cut by a frozen wave about each plane, so that the solver for calm water floats it.

Each wetted triangle bounds a vertical column that reaches to the wave. The columns' signed sum is the
volume under the wave, and their tops are the waterplane as seen from above.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from freecad_shipstab.geometry.body import TIE_MARGIN, Body
from freecad_shipstab.geometry.cut import INTEGRAL_COUNT, Cut
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes

# From the places along and across of some points, the wave's height above its mean plane there.
Elevation = Callable[[Floats, Floats], Floats]


@dataclass(frozen=True, eq=False)
class WaveBody(Body):
    """`corners` (3 coordinates, 3 corners, m) are of the parts' triangles, small enough to follow the wave.

    `weights` (m,) are those of their parts. `wave` gives the elevation about one plane, in its level axes,
    and never further from it than `amplitude`. All is measured from the origin.
    """

    corners: Floats
    weights: Floats
    wave: Callable[[Planes], Elevation]
    amplitude: float

    @property
    def coarse(self) -> None:  # type: ignore[override]
        return None

    def reach(self, normals: Floats) -> tuple[Floats, Floats]:
        low, high = super().reach(normals)
        return low - self.amplitude, high + self.amplitude

    def cut(self, planes: Planes, with_extent: bool = False) -> Cut:
        """Without the wetted area and the extent."""
        rows = [self._integrals(planes[row : row + 1]) for row in range(len(planes))]
        return Cut(planes, np.reshape(rows, (-1, INTEGRAL_COUNT)))

    def sideways_moment(self, plane: Planes, height: float) -> float:
        """The volume integral of the wave's slope across her, times the rise above `height`."""
        (along, across, up), surface, shadow = self._wetted(plane)
        elevation, step = self.wave(plane), 1e-6 * self.size
        slope = (elevation(along, across + step) - elevation(along, across - step)) / (2 * step)
        return float((slope * ((up - height) ** 2 - (surface - height) ** 2)).sum(axis=0) @ shadow / 2)

    def _integrals(self, plane: Planes) -> Floats:
        (along, across, up), surface, shadow = self._wetted(plane)
        depth = up - surface
        columns: Sequence[Floats] = (depth, depth * along, depth * across, depth * (up + surface) / 2)
        tops: Sequence[Floats] = (along, across, along * along, across * across, along * across)
        volume, top = ([(each @ shadow).sum() for each in terms] for terms in (columns, tops))
        return np.array([*volume, 0.0, -3 * shadow.sum(), *np.negative(top)])

    def _wetted(self, plane: Planes) -> tuple[Floats, Floats, Floats]:
        """The middles of the wetted triangles' edges, the wave over them, and a third of each one's plan.

        The middles integrate a quadratic exactly. A column has no height at the waterline, so an error in
        that line counts only squared. A dry tip is taken off its whole triangle.
        """
        elevation, offset = self.wave(plane), plane.offset[0] - TIE_MARGIN * self.size
        level = (plane.axes[0] @ self.corners.reshape(3, -1)).reshape(self.corners.shape)
        heights = level[2] - offset
        is_near = np.abs(heights).min(axis=0) <= self.amplitude
        near = np.flatnonzero(is_near | (heights.min(axis=0) * heights.max(axis=0) < 0))
        heights[:, near] -= elevation(level[0][:, near], level[1][:, near])
        is_wet = heights < 0
        count = is_wet.sum(axis=0)
        whole, crossing = np.flatnonzero(count >= 2), np.flatnonzero((count == 1) | (count == 2))
        is_tip_wet = count[crossing] == 1
        order = (
            (is_wet[:, crossing] == is_tip_wet).argmax(axis=0) + np.arange(3, dtype=np.int64)[:, None]
        ) % 3
        tips, levels = level[:, order, crossing], heights[order, crossing]
        tips[:, 1:] = tips[:, :1] + levels[0] / (levels[0] - levels[1:]) * (tips[:, 1:] - tips[:, :1])

        wet = np.concatenate([level.take(whole, axis=2), tips], axis=2)
        weights = np.concatenate(
            [self.weights[whole], np.where(is_tip_wet, 1, -1).astype(np.int64) * self.weights[crossing]]
        )
        along, across = wet[:2, 1:] - wet[:2, :1]
        middles = (wet + wet.take([1, 2, 0], axis=1)) / 2
        shadow = weights * (along[0] * across[1] - along[1] * across[0]) / 6
        return middles, offset + elevation(middles[0], middles[1]), shadow
