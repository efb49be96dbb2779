"""The curve of one section: cubic arcs through its points, which never leave the box between two points."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from freecad_shipstab.geometry.arrays import cross_2d
from freecad_shipstab.geometry.mesh import Booleans, Floats
from freecad_shipstab.geometry.polylines import lengths_along
from freecad_shipstab.hull.lofting.parabolas import parabolic_tangents

LEAST_CORNER = np.radians(8)  # more than the curvature on either side accounts for
SURE_CORNER = np.radians(80)
STRAIGHT = 1e-3  # radians
SLENDEREST = 0.02  # breadth to depth, or its inverse, in which a section's girth is measured
LONG_LEG = 3.0  # an arc whose tangents meet this much nearer one end begins with a straight line


@dataclass(frozen=True, eq=False)
class Frame:
    """A run of points (n, 2) of y and z. A place on it is a share of its girth, from 0 to 1."""

    x: float
    points: Floats
    corners: Booleans
    names: tuple[str, ...]
    handles: Floats  # (n - 1, 2, 2): the inner Bézier points of each arc
    shares: Floats  # of each point
    contour: Floats | None = None  # (k, 2) of z and x, for an end that is not plane

    @cached_property
    def arcs(self) -> Floats:
        return np.concatenate([self.points[:-1, None], self.handles, self.points[1:, None]], axis=1)

    @cached_property
    def turns(self) -> Floats:
        return np.pad(turns(self.points), 1)

    @cached_property
    def headings(self) -> Floats:
        """The direction of each chord, in radians from straight outward."""
        y, z = np.diff(self.points, axis=0).T
        return np.unwrap(np.arctan2(z, y))

    @cached_property
    def bulges(self) -> Floats:
        """The area between each arc and its chord, positive outward."""
        first, second, chord = (self.arcs[:, 1:] - self.arcs[:, :1]).swapaxes(0, 1)
        return 0.15 * (cross_2d(first, second) + cross_2d(first, chord) + 2 * cross_2d(second, chord))

    @property
    def is_polygon(self) -> bool:
        return bool(np.abs(self.bulges).sum() <= 1e-4 * np.prod(np.ptp(self.points, axis=0)))

    def between(self, shares: Floats) -> Floats:
        """The Bézier points (k - 1, 4, 2) of the curve from each place to the next."""
        start, end = shares[:-1].clip(0, 1), shares[1:].clip(0, 1)
        (first, leaving), (last, arriving) = self._at(start, "right"), self._at(end, "left")
        third = (end - start)[:, None] / 3
        return np.stack([first, first + third * leaving, last - third * arriving, last], axis=1)

    def _at(self, shares: Floats, side: str) -> tuple[Floats, Floats]:
        arc = np.searchsorted(self.shares, shares, "left" if side == "left" else "right") - 1
        arc = arc.clip(0, len(self.handles) - 1)
        width = np.diff(self.shares)[arc, None]
        t = (shares - self.shares[arc])[:, None] / width
        a, b, c, d = self.arcs[arc].swapaxes(0, 1)
        # In this form a coordinate that is constant stays so to the last bit.
        a, b, c = a + t * (b - a), b + t * (c - b), c + t * (d - c)
        a, b = a + t * (b - a), b + t * (c - b)
        return np.where(t == 1, d, a + t * (b - a)), 3 * (b - a) / width


def turns(points: Floats) -> Floats:
    """The angle at each inner point, positive where the section is convex."""
    chords = np.diff(points, axis=0)
    return np.arctan2(cross_2d(chords[:-1], chords[1:]), (chords[:-1] * chords[1:]).sum(axis=1))


def find_corners(points: Floats, known: Booleans) -> Booleans:
    """The points that turn far more than the curvature beside them explains, and the `known` ones."""
    lengths = np.hypot(*np.diff(points, axis=0).T)
    turn = np.pad(np.abs(turns(points)), 1)
    corners = known | (turn > SURE_CORNER)
    for _ in range(2):  # a corner says nothing of the curvature beside the next one
        bend = np.pad(2 * turn[1:-1] / (lengths[:-1] + lengths[1:]), 1) * ~corners
        expected = (lengths[:-1] * bend[:-2] + lengths[1:] * bend[2:]) / 2
        corners[1:-1] |= turn[1:-1] > 3 * expected + LEAST_CORNER
    if (corners & ~known).any():  # a parabola turns fastest at its vertex
        tangents = parabolic_tangents(points, known)
        corners[1:-1] &= known[1:-1] | ~((tangents[:-1, 1] * tangents[1:, 0]).sum(axis=1) > 1 - STRAIGHT)
    return corners


def straight_frame(x: float, points: Floats, shares: Floats, contour: Floats | None = None) -> Frame:
    handles = points[:-1, None] + np.diff(points, axis=0)[:, None] * np.array([[1 / 3], [2 / 3]])
    return Frame(x, points, np.zeros(len(points), dtype=bool), ("",) * len(points), handles, shares, contour)


def fair_frame(x: float, points: Floats, corners: Booleans, names: tuple[str, ...]) -> Frame:
    """The curve through distinct points, smooth except at `corners`."""
    if len(points) == 1:
        return straight_frame(x, points[[0, 0]], np.array([0.0, 1.0]))
    if (points[0] == points[-1]).all() and len(points) > 3:
        around = np.arange(-2, len(points) + 2, dtype=np.int64) % (len(points) - 1)
        angles = _angles(points[around], corners[around])[2:-2]
    else:
        angles = _angles(points, corners)
    angles, is_parabola = _along_parabolas(points, corners, angles)
    kept, handles = [0], []
    places = [points[0]]
    for index, (leaving, arriving) in enumerate(angles):
        arcs = _arcs(points[index], points[index + 1], leaving, arriving, is_parabola[index])
        handles += [arc[1:3] for arc in arcs]
        places += [arc[3] for arc in arcs]
        kept += [-1] * (len(arcs) - 1) + [index + 1]
    # In its own breadth and depth, so that sections that differ only in these have their points in line.
    size = np.ptp(points, axis=0)
    girth = lengths_along(np.array(places) / size.clip(min=SLENDEREST * size.max()))
    named = tuple((*names, "")[index] for index in kept)
    return Frame(
        x, np.array(places), np.append(corners, False)[kept], named, np.array(handles), girth / girth[-1]
    )


def _angles(points: Floats, corners: Booleans) -> Floats:
    """The angles between each chord and its arc, at the start and at the end, (n - 1, 2)."""
    chords = np.diff(points, axis=0)
    lengths, turn = np.hypot(*chords.T), turns(points)
    free = np.concatenate([[True], corners[1:-1], [True]])
    bend = np.pad(2 * np.abs(turn) * (np.abs(turn) > STRAIGHT) / (lengths[:-1] + lengths[1:]), 1)
    # A point's turn is shared between its arcs by their curvatures, so a straight run takes none.
    before = lengths[:-1] * np.where(free[:-2], bend[1:-1], bend[:-2]) ** 0.4
    after = lengths[1:] * np.where(free[2:], bend[1:-1], bend[2:]) ** 0.4
    level = (chords == 0).any(axis=1)
    before, after = before * ~level[:-1], after * ~level[1:]
    neither = before + after == 0
    share = np.where(neither, 0.5, before / np.where(neither, 1, before + after))
    share = np.where(level[:-1], 0, np.where(level[1:], 1, share))
    direction = np.arctan2(chords[0, 1], chords[0, 0]) + np.append(0, np.cumsum(turn, dtype=float))
    # No tangent may leave the quadrant of its chords: that is what rules out overshoot.
    low = np.floor(direction / (np.pi / 2)) * np.pi / 2
    low, high = np.where(level, direction, low), np.where(level, direction, low + np.pi / 2)
    tangent = np.clip(direction[:-1] + share * turn, low[:-1], high[:-1]).clip(low[1:], high[1:])
    leaving = np.append(0, direction[1:] - tangent) * ~free[:-1]
    arriving = np.append(tangent - direction[:-1], 0) * ~free[1:]
    leaving, arriving = np.where(free[:-1], arriving, leaving), np.where(free[1:], leaving, arriving)
    return np.column_stack(
        [leaving.clip(direction - high, direction - low), arriving.clip(low - direction, high - direction)]
    )


def _along_parabolas(points: Floats, corners: Booleans, angles: Floats) -> tuple[Floats, Booleans]:
    """The angles with those of the arcs that lie on a parabola, and which arcs these are."""
    tangents, chords = parabolic_tangents(points, corners), np.diff(points, axis=0)
    # A parabola that turns back between two points would leave their box.
    is_parabola = (tangents * np.sign(chords)[:, None] > -0.1).all(axis=(1, 2)) & chords.all(axis=1)
    tangents[~is_parabola] = np.nan
    joints = np.nan_to_num(tangents[:-1, 1]) + np.nan_to_num(tangents[1:, 0])
    is_shared = (joints.any(axis=1) & ~corners[1:-1])[:, None]
    for side, arcs in ((1, slice(-1)), (0, slice(1, None))):
        is_curved = chords[arcs].all(axis=1)[:, None] & (angles[arcs, side] != 0)[:, None]
        tangents[arcs, side] = np.where(is_shared & is_curved, joints, tangents[arcs, side])
    turned = np.arctan2(cross_2d(chords[:, None], tangents), (chords[:, None] * tangents).sum(axis=2))
    return np.where(np.isnan(turned), angles, turned * [-1, 1]), is_parabola


def _arcs(start: Floats, end: Floats, leaving: float, arriving: float, is_parabola: bool) -> list[Floats]:
    """One Bézier arc, or an arc and a straight line where one cubic would cut the corner."""
    chord = end - start
    normal = np.array([-chord[1], chord[0]])
    out = np.cos(leaving) * chord - np.sin(leaving) * normal
    back = np.cos(arriving) * chord + np.sin(arriving) * normal
    total = leaving + arriving
    reach = np.full(2, 1 / (3 * np.cos(total / 4) ** 2))  # as for a circle
    if leaving * arriving > 0 and abs(total) > STRAIGHT:
        legs = np.sin([arriving, leaving]) / np.sin(total)  # to where the tangents meet
        if is_parabola:
            reach = 2 / 3 * legs
        elif legs.max() > 1.5 * LONG_LEG * legs.min() > 0.02 and abs(total) > 0.1:
            apex = start + legs[0] * out
            first, last = (
                apex - out * min(legs[0], LONG_LEG * legs[1]),
                apex + back * min(legs[1], LONG_LEG * legs[0]),
            )
            first, last = (
                (_boxed(first, start, end), end) if legs[0] > legs[1] else (start, _boxed(last, start, end))
            )
            arc = _boxed(
                np.array([first, first + (apex - first) * 2 / 3, last + (apex - last) * 2 / 3, last]),
                start,
                end,
            )
            return (
                [np.linspace(start, first, 4), arc] if legs[0] > legs[1] else [arc, np.linspace(last, end, 4)]
            )
        reach = np.minimum(reach, legs.clip(min=0.1))
    return [_boxed(np.array([start, start + reach[0] * out, end - reach[1] * back, end]), start, end)]


def _boxed(points: Floats, start: Floats, end: Floats) -> Floats:
    points = points.clip(np.minimum(start, end), np.maximum(start, end))
    rounding = 1e-12 * np.abs(end - start).max()
    return np.where(
        np.abs(points - start) < rounding, start, np.where(np.abs(points - end) < rounding, end, points)
    )
