"""Offsets that lie on a parabola, as those of mathematical hulls do. Simpson's rules are exact for them."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from freecad_shipstab.geometry.mesh import Booleans, Floats

MISFIT = 0.015  # of a parabola's sag over four points: more than rounding leaves
MOST_MISFIT = 5e-4  # of the section's size, square to the curve


def parabolic_tangents(points: Floats, corners: Booleans) -> Floats:
    """The unit tangents (n - 1, 2, 2) at both ends of each arc, NaN unless it lies on a parabola.

    That takes five points in a row without a corner, on a parabola whose axis is level or upright.
    """
    total = np.zeros((len(points) - 1, 2, 2))
    if len(points) >= 5:
        smooth = ~(corners[1:-2] | corners[2:-1])
        for axis in (0, 1):
            along, across = (sliding_window_view(points[:, each], 4) for each in (axis, 1 - axis))
            fits, slopes = _fitted(along, across, float(np.ptp(points, axis=0).max()))
            fits &= smooth
            fits &= np.append(fits[1:], False) | np.append(False, fits[:-1])
            tangents = np.stack([np.ones_like(slopes), slopes], axis=2)[..., :: 1 - 2 * axis]
            tangents *= (np.sign(along[:, 1:2] - along[:, :1]) / np.hypot(1, slopes))[..., None]
            for arc in range(3):
                total[np.flatnonzero(fits) + arc] += tangents[fits, arc : arc + 2]
    length = np.linalg.norm(total, axis=2, keepdims=True)
    return total / np.where(length > 0, length, np.nan)


def parabolic_foot(run: Floats, zero: float) -> float | None:
    """Where half-breadths that follow y = a + b z + c z² vanish, between the first height and `zero`."""
    if len(run) < 3 or not (np.diff(run[:4, 1]) * (run[0, 1] - zero) > 0).all():
        return None
    y, rise = run[:4, 0], (run[:4, 1] - run[0, 1]) / (run[0, 1] - zero)
    size = float(np.ptp(run, axis=0).max())
    # The zero itself is a fourth point, if the parabola passes through it.
    if _fitted(np.append(-1, rise[:3])[None], np.append(0, y[:3])[None], size)[0][0]:
        return zero
    if len(y) < 4 or not _fitted(rise[None], y[None], size)[0][0]:
        return None
    roots = np.roots(np.polyfit(rise, y, 2))
    roots = roots.real[(roots.imag == 0) & (roots.real < 0) & (roots.real >= -1)]
    return float(run[0, 1] + roots.max() * (run[0, 1] - zero)) if len(roots) else None


def elliptic_bottom(run: Floats, keel: float) -> Floats | None:
    """Points between the keel and the first of a run, if four of it lie on y² = a z + b z², with b <= 0.

    That is an ellipse, a circle or a parabola. A narrow one turns so fast that it would pass for a chine.
    """
    y, rise = run[:4, 0], run[:4, 1] - keel
    if len(y) < 4 or not (np.diff(rise, prepend=0) > 0).all():
        return None
    fit = np.polyfit(rise, y**2 / rise, 1)
    misfit = np.abs(np.sqrt(rise * np.polyval(fit, rise).clip(min=0)) - y).max()
    if misfit > MOST_MISFIT * np.ptp(run, axis=0).max() or fit[0] * rise[-1] > MISFIT * fit[1]:
        return None
    heights = rise[0] * np.array([0.25, 0.5, 0.75]) ** 2
    return np.column_stack([np.sqrt(heights * np.polyval(fit, heights)), keel + heights])


def _fitted(along: Floats, across: Floats, size: float) -> tuple[Booleans, Floats]:
    """For rows of four points (k, 4): whether they lie on a parabola, and its slopes there (k, 4)."""
    steps = np.diff(along, axis=1)
    is_function = (steps > 0).all(axis=1) | (steps < 0).all(axis=1)
    along = np.where(is_function[:, None], along, np.arange(4.0))
    secants = np.diff(across, axis=1) / np.diff(along, axis=1)
    bends = np.diff(secants, axis=1) / (along[:, 2:] - along[:, :2])
    bend, square = bends.mean(axis=1), (along[:, 3] - along[:, 0]) ** 2
    # A cubic that bends so unevenly stands this far off the nearest parabola.
    misfit, sag = np.abs(bends[:, 1] - bends[:, 0]) * square / 32, np.abs(bend) * square / 4
    fits = is_function & (misfit < MISFIT * sag) & (misfit < MOST_MISFIT * size * np.hypot(1, secants[:, 1]))
    middle = (along[:, 1:2] + along[:, 2:3]) / 2
    return fits, secants[:, 1:2] + 2 * bend[:, None] * (along - middle)
