"""The same number of arcs on every section, between each two seams."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.lofting.frames import Frame

ROWS = 28  # round a curved section, at least
SPARE = 30  # at most this many more arcs than the fullest section needs


class Strake(NamedTuple):
    """The surface between two seams. Places run from 0 to 1 across it; nets are (frames, 3 arcs + 1, 2)."""

    knots: Floats
    even: Floats  # the Bézier points of the arcs between the knots, which line up from frame to frame
    places: Floats  # (frames, knots): the knots, each moved a little so that every given point has one
    exact: Floats  # the Bézier points of the arcs between those


def strake_between(frames: list[Frame], low: Floats, high: Floats, depth: float) -> Strake:
    inside = [
        frame.shares[(frame.shares > start + 1e-9) & (frame.shares < end - 1e-9)]
        for frame, start, end in zip(frames, low, high, strict=True)
    ]
    # The line of a stem passes through its points whatever the rows.
    inside = [
        shares if frame.points[:, 0].any() else shares[:0]
        for frame, shares in zip(frames, inside, strict=True)
    ]
    given = [(shares - start) / (end - start) for shares, start, end in zip(inside, low, high, strict=True)]
    needed = max(map(len, given)) + 1
    count = needed
    if not all(frame.is_polygon for frame in frames):
        count = max(needed + min(needed, SPARE), int(ROWS * (high.clip(0, 1) - low.clip(0, 1)).max()))
    knots = _knots(np.concatenate(given), count)
    places, even, exact = [], [], []
    for frame, own, shares, start, end in zip(frames, given, inside, low, high, strict=True):
        rows = _rows(own, knots)
        places.append(np.interp(knots, knots[np.r_[0, rows, count]], np.r_[0, own, 1]))
        regular, moved = (start + (end - start) * across for across in (knots, places[-1]))
        moved[rows], moved[-1], regular[-1] = shares, end, end
        even.append(_bezier(frame, regular, knots, depth))
        exact.append(_bezier(frame, moved, knots, depth))
    return Strake(knots, np.array(even), np.array(places), np.array(exact))


def _knots(given: Floats, count: int) -> Floats:
    """Close together where the sections have many points."""
    edges = np.linspace(0, 1, 41)
    density = np.convolve(np.pad(np.histogram(given, edges)[0], 2, "edge"), [1, 2, 3, 2, 1], "valid")
    total = np.append(0, np.cumsum(density + density.mean() / 2 + 1e-9, dtype=float))
    return np.interp(np.linspace(0, total[-1], count + 1), total, edges)


def _rows(own: Floats, knots: Floats) -> np.ndarray:
    """A different inner knot for each point, as near to it as can be."""
    order = np.arange(1, len(own) + 1, dtype=np.int64)
    slack = np.interp(own, knots, np.arange(len(knots), dtype=np.int64)) - order
    slack = (np.maximum.accumulate(slack) + np.minimum.accumulate(slack[::-1])[::-1]) / 2
    return order + np.round(slack).clip(0, len(knots) - 2 - len(own)).astype(np.int64)


def _bezier(frame: Frame, shares: Floats, knots: Floats, depth: float) -> Floats:
    """The points of arcs that join with a continuous derivative over these knots."""
    arcs = frame.between(shares)
    # Past its ends a section goes on along the centre plane, if it ends there.
    past = np.minimum(shares, 0) + np.maximum(shares - 1, 0) * (frame.points[-1, 0] == 0)
    arcs[..., 1] += depth * np.linspace(past[:-1], past[1:], 4, axis=1)
    widths = np.diff(knots)[:, None]
    joints = arcs[1:, 0]
    arriving, leaving = (joints - arcs[:-1, 2]) / widths[:-1], (arcs[1:, 1] - joints) / widths[1:]
    speeds = np.hypot(*arriving.T), np.hypot(*leaving.T)
    speed = np.minimum(np.sqrt(speeds[0] * speeds[1]), 1.3 * np.minimum(*speeds))
    velocity = leaving * (speed / speeds[1].clip(min=1e-300))[:, None]
    chords = np.abs(arcs[:, 3] - arcs[:, 0]) / widths
    room = np.minimum(chords[:-1], chords[1:])
    velocity = velocity.clip(-room, room)
    arcs[:-1, 2], arcs[1:, 1] = joints - velocity * widths[:-1], joints + velocity * widths[1:]
    return np.vstack([arcs[:, :3].reshape(-1, 2), arcs[-1, 3]])
