"""Sorting the pieces of the sections into bodies: one on the centre plane, and any beside it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.arrays import cross_2d
from freecad_shipstab.geometry.mesh import Booleans, Floats
from freecad_shipstab.hull.lofting.frames import Frame, fair_frame, find_corners
from freecad_shipstab.hull.offsets import Piece, Section
from freecad_shipstab.translation import tr

SLIVER = 2e-3  # of a section's size: a loop no wider than this is rounding


def bodies_of(sections: list[Section]) -> list[list[Frame]]:
    """Each body's frames, in rising x."""
    twin = sum(all(map(_stands_aside, section.pieces)) for section in sections) > len(sections) / 3
    middle: list[Frame] = []
    sides: list[list[Frame]] = []
    for number, section in enumerate(sections):
        near = [piece for other in sections[max(number - 1, 0) : number + 2] for piece in other.pieces]
        near = [piece for piece in near if _stands_aside(piece)]
        aside = [piece for piece in section.pieces if _stands_aside(piece) or _ends_one(piece, near, twin)]
        if central := [piece for piece in section.pieces if piece not in aside]:
            middle.append(_central_frame(section.x, central))
        waiting = [body for body in sides if body[-1].x == sections[number - 1].x]
        for frame in (_side_frame(section.x, piece) for piece in aside):
            centre = frame.points.mean(axis=0)
            waiting.sort(key=lambda body: -np.hypot(*(body[-1].points.mean(axis=0) - centre)))
            if waiting:
                waiting.pop().append(frame)
            else:
                sides.append([frame])
    return [middle, *sides] if middle else sides


def _is_ring(piece: Piece) -> bool:
    return len(piece.points) > 3 and bool((piece.points[0] == piece.points[-1]).all())


def _stands_aside(piece: Piece) -> bool:
    """A ring, or a demihull given from its inner deck edge."""
    y, z = piece.points.T
    return bool(y.min() > 0 and (_is_ring(piece) or z[0] - z.min() > 0.6 * np.ptp(z) > 0))


def _ends_one(piece: Piece, near: list[Piece], twin: bool) -> bool:
    """Whether this is the point or the stem in which a body off the centre plane ends."""
    y = piece.points[:, 0]
    return bool(near) and y.min() > 0 and (twin or np.ptp(y) <= 0.01 * y.min())


def _parts(piece: Piece) -> tuple[Floats, Booleans, list[str]]:
    """The distinct points, which of them are corners, and their names. A doubled point is a corner."""
    points = piece.points
    marked = np.isin(np.arange(len(points), dtype=np.int64), piece.corners or ())
    new = np.append(True, np.diff(points, axis=0).any(axis=1))
    marked = np.logical_or.reduceat(marked | ~new, np.flatnonzero(new))
    names = [name for name, kept in zip(piece.lines or [""] * len(points), new, strict=True) if kept]
    return points[new], marked, names


def _central_frame(x: float, pieces: list[Piece]) -> Frame:
    """All pieces as one run, joined along the centre plane."""
    points: list[Floats] = []
    corners: list[bool] = []
    names: list[str] = []
    for piece in pieces:
        own, marked, lines = _parts(_opened(piece))
        given = piece.corners is not None
        if own[0, 0] > 0:
            own, marked, lines = (
                np.vstack([own[0] * [0, 1], own]),
                np.r_[False, given, marked[1:]],
                ["", *lines],
            )
        if own[-1, 0] > 0 and piece is not pieces[-1]:
            own, marked, lines = (
                np.vstack([own, own[-1] * [0, 1]]),
                np.r_[marked[:-1], given, False],
                [*lines, ""],
            )
        wide = np.flatnonzero(own[:, 0] > 0)
        if len(wide):  # a line that runs on along the centre plane encloses nothing
            kept = slice(wide[0] - 1, wide[-1] + 2)
            own, marked, lines = own[kept], marked[kept], lines[kept]
            marked[1:-1] |= (own[1:-1, 0] == 0) & (own[:-2, 0] + own[2:, 0] > 0)
        if not given and len(own) > 2:
            marked = find_corners(own, marked)
        marked[[0, -1]] = True
        skip = int(bool(points) and (points[-1] == own[0]).all())
        points += list(own[skip:])
        corners += list(marked[skip:])
        names += lines[skip:]
    _check_simple(x, np.array(points))
    return fair_frame(x, np.array(points), np.array(corners), tuple(names))


def _check_simple(x: float, points: Floats) -> None:
    start, step = points[:-1], np.diff(points, axis=0)
    sides = cross_2d(step[:, None], points - start[:, None])
    sides[np.abs(sides) < SLIVER * np.ptp(points, axis=0).max() * np.hypot(*step.T)[:, None]] = 0
    parted = sides[:, :-1] * sides[:, 1:] < 0
    if (crossing := (parted & parted.T).any(axis=1)).any():
        message = tr(
            "The section at x = {x:g} crosses itself after the point y = {y:g}, z = {z:g}. "
            "Check the order of its points, and their values."
        )
        y, z = start[crossing.argmax()]
        raise InputError(message.format(x=x, y=y, z=z))


def _opened(piece: Piece) -> Piece:
    """A ring that touches the centre plane, as a run from its lowest point there."""
    if not _is_ring(piece):
        return piece
    y, z = piece.points[:-1].T
    return _rolled(piece, int(np.where(y == 0, z, np.inf).argmin()))


def _rolled(piece: Piece, start: int) -> Piece:
    count = len(piece.points) - 1
    sense = 1 if cross_2d(piece.points[:-1], piece.points[1:]).sum() >= 0 else -1
    order = (start + sense * np.arange(count + 1, dtype=np.int64)) % count
    marked = np.isin(order, np.array(piece.corners or (), dtype=np.int64) % count)
    corners = piece.corners and tuple(np.flatnonzero(marked).tolist())
    return Piece(piece.points[order], corners, lines=piece.lines and tuple(piece.lines[at] for at in order))


def _side_frame(x: float, piece: Piece) -> Frame:
    points = piece.points
    if len(points) > 1 and not _stands_aside(piece):  # a stem, which both sides share
        piece = Piece(np.vstack([points[:0:-1], points]))
    elif _is_ring(piece):  # every ring starts at its inner top
        scaled = (points[:-1] - points.min(axis=0)) / np.ptp(points, axis=0).clip(min=1e-300)
        piece = _rolled(piece, int((scaled[:, 1] - 0.1 * scaled[:, 0]).argmax()))
    elif points[0, 0] > points[-1, 0]:
        corners = piece.corners and tuple(len(points) - 1 - index for index in piece.corners)
        piece = replace(piece, points=points[::-1], corners=corners, lines=piece.lines[::-1])
    points, marked, names = _parts(piece)
    _check_simple(x, points)
    if piece.corners is None and len(points) > 2:
        if _is_ring(piece):
            around = np.arange(-2, len(points) + 2, dtype=np.int64) % (len(points) - 1)
            marked = find_corners(points[around], marked[around])[2:-2]
        else:
            marked = find_corners(points, marked)
    return fair_frame(x, points, marked, tuple(names))
