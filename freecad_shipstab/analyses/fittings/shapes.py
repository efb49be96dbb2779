"""Openings, the deck edge and her painted marks as meshes for the 3D view."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from freecad_shipstab.analyses.fittings import painting
from freecad_shipstab.geometry.mesh import Floats, Mesh, box, joined
from freecad_shipstab.geometry.rays import crossings
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.statics.load_lines import Marks
from freecad_shipstab.statics.openings import Closure, Opening
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.survey.draft_marks import DraftMark

# Of her length.
MARKER, ROD, PAINT, STAFF = 0.006, 0.0012, 0.0002, 0.008
STRIPS = 4  # to each chequer of a draft staff
NOTHING = Mesh(np.empty((0, 3)), np.empty((0, 3), dtype=np.int64))
DIAMOND = Mesh(
    np.vstack([np.eye(3), -np.eye(3)]),
    np.array(
        [[0, 1, 2], [1, 3, 2], [3, 4, 2], [4, 0, 2], [1, 0, 5], [3, 1, 5], [4, 3, 5], [0, 4, 5]],
        dtype=np.int64,
    ),
)


def opening_shapes(ship: Ship, openings: Iterable[Opening]) -> Mesh:
    """A diamond for an unprotected opening, and a smaller cube for a weathertight one."""
    size = MARKER * ship.particulars.length
    shapes = {Closure.UNPROTECTED: DIAMOND, Closure.WEATHERTIGHT: box([-0.45] * 3, [0.45] * 3)}
    return joined(
        [NOTHING, *(shapes[each.kind].transformed(size * np.eye(3), each.point) for each in openings)]
    )


def deck_edge_shape(ship: Ship, lines: Sequence[Floats]) -> Mesh:
    """Two crossed ribbons, which show from every side."""
    size, parts = ROD * ship.particulars.length, [NOTHING]
    for line in lines:
        if len(line) == 1:
            parts.append(DIAMOND.transformed(3 * size * np.eye(3), line[0]))
            continue
        level = np.cross(np.diff(line, axis=0), [0.0, 0.0, 1.0])
        level /= np.maximum(np.linalg.norm(level, axis=1, keepdims=True), 1e-12)
        parts += [_quads(_strips(line[:-1], line[1:], size * half)) for half in (level, np.eye(3)[2])]
    return joined(parts)


def load_line_shape(ship: Ship, marks: Marks) -> Mesh:
    strokes, names = painting.load_line_strokes(marks)
    size, height, parts = painting.mark_scale(marks), painting.letter_height(marks), []
    middle = np.array([ship.particulars.midships, 0.0])
    for way in (1.0, -1.0):
        letters = []
        for text, x, z in names:
            reach = height * (painting.PITCH * len(text) / 2 + 0.3) * (-1 if "F" in text else 1)
            letters += painting.lettering(text, x + reach, z - height / 2, height, way)
        parts.append(_painted(ship, [each + middle for each in strokes], size * painting.THICKNESS, way))
        parts.append(_painted(ship, [each + middle for each in letters], height / 7, way))
    return joined(parts)


def draft_mark_shapes(ship: Ship, marks: Iterable[DraftMark]) -> Mesh:
    parts, particulars = [NOTHING], ship.particulars
    for mark in marks:
        zero = mark.zero(ship)
        highest = min(particulars.depth, 1.4 * particulars.design_draft) - zero
        height, figures = painting.scale_figures(highest - 0.1, ship.unit_system == "imperial")
        # The figures stand towards midships, since a mark may be at her very end.
        inward = height * (1 if mark.x < particulars.midships else -1)
        rule = np.column_stack([np.full(40, mark.x + inward / 5), np.linspace(zero, zero + highest, 40)])
        for way in (1.0, -1.0):
            strokes = [rule]
            for text, draft in figures:
                strokes += painting.lettering(text, mark.x + 1.8 * inward, zero + draft, height, way)
            parts.append(_painted(ship, strokes, height / 7, way))
            parts.append(_staff(ship, mark.x + 4 * inward, inward, zero, highest, way))
    return joined(parts)


def _staff(ship: Ship, x: float, inward: float, zero: float, highest: float, way: float) -> Mesh:
    """Chequers of a round height beside the figures, which are too small to see on the whole ship."""
    step = Convention.of(ship).round_steps(Kind.LENGTH, 0.0, highest, 12)[0]
    width = np.copysign(STAFF * ship.particulars.length / 2, inward)
    # Thin level strips, which follow her side where it is curved.
    thickness = step / STRIPS
    heights = (np.arange(int(highest / thickness), dtype=np.int64) + 0.5) * thickness
    starts = x + width * (heights // step % 2)
    strokes = [np.array([[at, z], [at + width, z]]) for at, z in zip(starts, zero + heights, strict=True)]
    return _painted(ship, strokes, thickness, way)


def _painted(ship: Ship, strokes: Sequence[Floats], thickness: float, way: float) -> Mesh:
    """Strokes in x and z, laid on her starboard side if `way` is 1. What misses the hull is left out."""
    start, end = np.vstack([each[:-1] for each in strokes]), np.vstack([each[1:] for each in strokes])
    along = (end - start) * thickness / 2 / np.linalg.norm(end - start, axis=1, keepdims=True).clip(1e-12)
    points = np.insert(_strips(start - along / 2, end + along / 2, along[:, ::-1] * [-1, 1]), 1, 0.0, axis=2)
    flat = points.reshape(-1, 3)
    # A ray along an edge of the mesh would meet neither face, and one along the deck would graze it.
    hits = crossings(ship.hull.mesh, flat - ship.body.size * np.array([1.3e-8, 0.0, 1e-6]), 1)
    outboard = np.full(len(flat), -np.inf)
    np.maximum.at(outboard, hits.line, -way * hits.ahead)
    flat[:, 1] = -way * (outboard + PAINT * ship.particulars.length)
    return _quads(points[np.isfinite(points).all(axis=(1, 2))])


def _strips(start: Floats, end: Floats, half: Floats) -> Floats:
    return np.stack([start - half, end - half, end + half, start + half], axis=1)


def _quads(corners: Floats) -> Mesh:
    faces = 4 * np.arange(len(corners), dtype=np.int64)[:, None] + [0, 1, 2, 0, 2, 3]
    return Mesh(corners.reshape(-1, 3), faces.reshape(-1, 3))
