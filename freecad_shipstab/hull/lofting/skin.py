"""The patches of one body: a strake between each two seams, wherever it has any area."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from freecad_shipstab.geometry.arrays import divided
from freecad_shipstab.geometry.mesh import Booleans, Floats
from freecad_shipstab.hull.lofting.frames import Frame
from freecad_shipstab.hull.lofting.lengthwise import calmness, slopes, smooth_stations
from freecad_shipstab.hull.lofting.rows import Strake, strake_between
from freecad_shipstab.hull.lofting.seams import seams_of
from freecad_shipstab.hull.splines import SplinePatch

TIP = 0.1  # of the greatest half-breadth


def skin(frames: list[Frame]) -> list[SplinePatch]:
    """Cubic patches that face outward. Their first direction runs up the sections, their second forward."""
    depth = float(np.ptp(np.concatenate([frame.points[:, 1] for frame in frames])))
    seams = seams_of(frames, depth)
    strakes = [strake_between(frames, low, high, depth) for low, high in pairwise(seams.T)]
    stations = np.array([frame.x for frame in frames])
    even = np.concatenate([strake.even for strake in strakes], axis=1)
    smooth = smooth_stations(stations, even, all(frame.is_polygon for frame in frames))
    calm = calmness(stations, even)
    nets = [_net(frames, strake, smooth, calm) for strake in strakes]
    for below, net in pairwise(nets):
        _join(net, below[:, -1])
    if all((frame.points[0] == frame.points[-1]).all() for frame in frames):  # rings
        nets[-1][:, -1] = nets[0][:, 0]
    patches = []
    for strake, net in zip(strakes, nets, strict=True):
        _smooth_across(net, strake.knots)
        columns = np.stack([net[:-1:3], net[1::3], net[2::3], net[3::3]], axis=1)
        present = (columns[..., 1].max(axis=(1, 2)) > 0) & (
            np.ptp(columns, axis=2).max(axis=(1, 2)) > 1e-9 * depth
        )
        for start, end in np.flatnonzero(np.diff(np.pad(present, 1))).reshape(-1, 2):
            part, along = _compact(net[3 * start : 3 * end + 1], stations[start : end + 1], depth)
            part, across = _compact(part.swapaxes(0, 1), strake.knots, depth)
            patches.append(SplinePatch(np.ascontiguousarray(part), (across, along)))
    widest = max(frame.points[:, 0].max() for frame in frames)
    return patches + _tip(frames[0], 0, patches, widest) + _tip(frames[-1], -1, patches, widest)


def _tip(frame: Frame, end: int, patches: list[SplinePatch], widest: float) -> list[SplinePatch]:
    """Flat faces over the tip of a bulb on an end station. Left open, it would pass for a hole."""
    y, z = frame.points.T
    top = z[y == 0].max(initial=-np.inf)
    if not 0 < y[z <= top].max(initial=0) < TIP * widest:
        return []
    caps = []
    for patch in patches:
        edge = patch.net[:, end]
        if patch.knots[1][end] == frame.x and edge[:, 1].any() and edge[:, 2].max() <= top + 1e-9 * widest:
            net = np.stack([edge, edge * [1, 0, 1]][:: 1 if end else -1], axis=1)
            caps.append(SplinePatch(net, (patch.knots[0], np.array([0.0, 0, 1, 1]))))
    return caps


def _x(frames: list[Frame], values: Floats) -> Floats:
    return np.array(
        [
            np.full(len(z), frame.x) if frame.contour is None else np.interp(z, *frame.contour.T)
            for frame, z in zip(frames, values[..., 1], strict=True)
        ]
    )[..., None]


def _net(frames: list[Frame], strake: Strake, smooth_station: Booleans, calm: Floats) -> Floats:
    """The Bézier points, (3 spaces + 1, 3 arcs + 1, 3)."""
    even, exact = strake.even, strake.exact
    smooth = np.broadcast_to(smooth_station[:, None, None], even[1:-1].shape).copy()
    # A line that has reached the centre plane ends there, at whatever angle it has.
    ended = (even[:-1, :, 0] == 0) & (even[1:, :, 0] == 0)
    smooth[..., 0] &= ~(ended[:-1] | ended[1:])
    for end in (0, -1):
        if frames[end].contour is not None and len(smooth):
            smooth[end, :, 1] = False
    found = slopes(_x(frames, even), even, smooth, calm)
    # The even rows give fair slopes, which are carried over to the rows through the given points.
    regular = divided(strake.knots, 3)
    for side, space, axis in np.ndindex(2, len(frames) - 1, 2):
        line = found[side, space, :, axis]
        line[:] = np.interp(divided(strake.places[space + side], 3), regular, line)
    x = _x(frames, exact)
    third = np.diff(x, axis=0) / 3
    found = _bounded(found, exact, third, smooth)
    net = np.empty((3 * len(frames) - 2, exact.shape[1], 3))
    net[::3] = np.dstack([x, exact])
    net[1::3] = np.dstack([x[:-1] + third, exact[:-1] + third * found[0]])
    net[2::3] = np.dstack([x[1:] - third, exact[1:] - third * found[1]])
    net[..., 1] = net[..., 1].clip(min=0)
    return net


def _bounded(found: Floats, exact: Floats, third: Floats, smooth: Booleans) -> Floats:
    """Slopes that keep flats flat, and each space within the breadths and heights of its two sections."""
    low, high = exact.min(axis=1, keepdims=True), exact.max(axis=1, keepdims=True)
    low, high = np.minimum(low[:-1], low[1:]), np.maximum(high[:-1], high[1:])
    level = exact[:-1] == exact[1:]
    low, high = np.where(level, exact[1:], low), np.where(level, exact[1:], high)
    start = found[0].clip((low - exact[:-1]) / third, (high - exact[:-1]) / third)
    end = found[1].clip((exact[1:] - high) / third, (exact[1:] - low) / third)
    shared = np.where(np.abs(start[1:]) < np.abs(end[:-1]), start[1:], end[:-1])
    start[1:], end[:-1] = np.where(smooth, shared, start[1:]), np.where(smooth, shared, end[:-1])
    return np.array([start, end])


def _join(net: Floats, below: Floats) -> None:
    """Give a strake the edge of the one under it. Where it has no width, all its rows lie on that edge."""
    net[:, 0] = below
    shut = np.ptp(net[::3], axis=1).max(axis=1) == 0
    shut &= np.append(shut[1:], False) | np.append(False, shut[:-1])  # a pointed end is not shut for long
    shut = shut[(np.arange(len(net), dtype=np.int64) + 1) // 3]
    net[shut] = below[shut, None]


def _smooth_across(net: Floats, knots: Floats) -> None:
    """Put each joint between arcs on the line between its neighbours."""
    widths = np.diff(knots)[:, None]
    before, after = net[:, 2:-2:3], net[:, 4::3]
    net[:, 3:-1:3] = before + (after - before) * widths[:-1] / (widths[:-1] + widths[1:])


def _compact(net: Floats, breaks: Floats, depth: float) -> tuple[Floats, Floats]:
    """Bézier points along the first axis as a B-spline, without the joints that their neighbours imply."""
    widths = np.diff(breaks)[:, None, None]
    before, after = net[2:-2:3], net[4::3]
    implied = before + (after - before) * widths[:-1] / (widths[:-1] + widths[1:])
    smooth = np.abs(implied - net[3:-1:3]).max(axis=(1, 2), initial=0) < 1e-9 * depth
    return np.delete(net, 3 + 3 * np.flatnonzero(smooth), axis=0), np.repeat(breaks, np.r_[4, 3 - smooth, 4])
