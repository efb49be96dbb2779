"""Telling a printed model in millimetres from a ship of as many metres."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from freecad_shipstab.geometry.measures import spread
from freecad_shipstab.geometry.mesh import Mesh
from freecad_shipstab.geometry.rays import crossings
from freecad_shipstab.hull.cut_side import chords
from freecad_shipstab.hull.inferences import NO_UNIT_CODE
from freecad_shipstab.hull.outline import Outline

TOY_CODE = "frame.toy"
SHORTEST_TOY = 30.0
POINTED = 0.3  # of the maximum width, at one end. Barges, docks and platforms have any proportions
# Metres, and metres for each metre of length. Tugs, icebreakers and crane ships stay under one of the two.
BROADEST, DEEPEST = (10.0, 0.2), (5.0, 0.08)
THINNEST_WALL = 0.4  # a printer's nozzle, in millimetres; no plating has as many metres
THICKEST_WALL = 0.15  # of the breadth
HOLLOW = 0.7  # of the profile: a hopper or a hold takes less
_LINES = 400


def is_toy(mesh: Mesh) -> bool:
    """Whether it has a bow, and is stouter or has thicker walls than any ship of its length in metres.

    The mesh lies along the ship's axes.
    """
    length, breadth, _ = np.ptp(mesh.bounds, axis=0)
    if length < SHORTEST_TOY or length < breadth:
        return False
    first, last = chords(mesh, 2)
    if not len(first):
        return False
    # A hull without a deck is met once, by its bottom.
    tops = np.where(last[:, 2] - first[:, 2] > 1e-4 * length, last[:, 2], mesh.bounds[1, 2])
    depth = float(np.median(tops - first[:, 2]))
    is_broad = breadth > BROADEST[0] + BROADEST[1] * length
    if not (
        (is_broad and depth > DEEPEST[0] + DEEPEST[1] * length)
        or (THINNEST_WALL <= depth < THICKEST_WALL * breadth and _has_thick_sides(mesh, np.median(tops)))
    ):
        return False
    return _has_bow(mesh)


def unless_plainly_metres(texts: Sequence[str], mesh: Mesh) -> tuple[str, ...]:
    """Without the doubt of a file's unit for a barge or a platform, or where `is_toy` has said more."""
    codes = [getattr(each, "code", "") for each in texts]
    is_spent = NO_UNIT_CODE in codes and (TOY_CODE in codes or not _has_bow(mesh))
    return tuple(
        each for each, code in zip(texts, codes, strict=True) if not is_spent or code != NO_UNIT_CODE
    )


def _has_bow(mesh: Mesh) -> bool:
    width = Outline.of(mesh).width
    return bool(min(width[0], width[-1]) < POINTED * width.max())


def _has_thick_sides(mesh: Mesh, floor: float) -> bool:
    """Whether most lines athwartships above the floor pass through two walls, with nothing between them."""
    low, high = mesh.bounds
    points = low + np.insert(spread(_LINES), 1, 0.0, axis=1) * (high - low)
    hits = crossings(mesh, points[points[:, 2] > floor], 1)
    counts = np.bincount(hits.line)
    order = np.lexsort((hits.ahead, hits.line))
    passages = hits.ahead[order][counts[hits.line[order]] == 4].reshape(-1, 4)
    walls = np.diff(passages, axis=1)[:, ::2]
    printed = ((walls >= THINNEST_WALL) & (walls < THICKEST_WALL * (high - low)[1])).all(axis=1)
    return bool(printed.sum() > HOLLOW * np.count_nonzero(counts))
