"""The net of a planing hull.

Keel, chine and sheer are drawn first, as splines of seven points. From the transom to amidships each is one
polynomial with x = L·u, so the deadrise there is exact. The sections are spanned between them.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.form.form import HullForm
from freecad_shipstab.hull.form.knotting import Knotting
from freecad_shipstab.hull.form.sizing import with_rising_ends

# The height of the bottom over the share s of its breadth is s − s(1 − s)·(a + b·(1 − 2s)) of its rise.
SECTIONS = {"straight": (0.0, 0.0), "convex": (0.4, 0.0), "concave": (-0.4, 0.0), "s-shaped": (0.0, 0.75)}
AFTERBODY_RISE = float(np.tan(np.radians(0.6)))
WIDEST = 0.42  # where the chine is, in lengths from the transom
RAIL_WIDTH = 0.05  # of the bottom's half-breadth
RISER = 0.25  # the length of a step's face over its height; none would leave the side a patch without area
HOLLOW = np.array([0, 0, 0, 0, 0.45, 0.6, 0.6])  # of the flare, from the transom to the stem


class PlaningShape(NamedTuple):
    length: float
    beam: float
    draft: float
    depth: float
    deadrise: float
    transom_deadrise: float
    sections: str
    transom_width: float
    chine_flat: float
    rails: int
    step: float | None
    step_height: float


def planing_form(shape: PlaningShape, camber: float) -> HullForm:
    entry = max(0.5, (shape.step or 0.0) / shape.length)
    knots = tuple((entry + (1 - entry) * np.array([0, 0.36, 0.7])).tolist())
    drawn = Knotting(7, (), (knots,))
    keel, inner, outer, sheer = _lines(shape, drawn, entry)
    rows, creases = _bottom(shape, keel, inner)
    if shape.chine_flat:
        creases.append(len(rows))
        rows.append(outer)
    start = rows[-1]
    for share in (1 / 3, 2 / 3, 1):
        rows.append(start + share * (sheer - start))
        rows[-1][:, 1] -= (share < 1) * HOLLOW / 3 * (sheer - start)[:, 1]
    along, places = _columns(shape, knots)
    curves = np.tensordot(drawn.basis(6 * places), np.stack(rows, axis=1), 1)
    if shape.step is not None:
        afterbody = curves[: along.creases[0] + 1]
        _lift(afterbody, shape.step_height + (shape.step - afterbody[:, :1, 0]) * AFTERBODY_RISE)
    points = np.tensordot(np.linalg.inv(along.basis(along.peaks)), curves, 1)
    return HullForm(
        with_rising_ends(points.round(12)), along, Knotting.uniform(len(rows), creases), camber=camber
    )


def _lines(shape: PlaningShape, drawn: Knotting, entry: float) -> tuple[Floats, Floats, Floats, Floats]:
    """The control points of the keel, the two edges of the chine flat, and the sheer: each (7, 3)."""
    length, draft, half = shape.length, shape.draft, shape.beam / 2
    u, peaks = np.array([0, 0.25, 0.5 if entry > 0.5 else 0.4, entry]), drawn.peaks / 6

    def aft(values: Floats) -> Floats:
        return np.linalg.solve(drawn.basis(6 * u)[:, :4], values)

    def line(y: Floats, z: Floats, end: float, fullness: tuple[float, float], rise: Floats) -> Floats:
        """On from four points aft to the stem, at the height `end`."""
        x = length * peaks + (end - draft) * rake * np.array([0, 0, 0, 0, 0.4, 0.8, 1])
        return np.column_stack(
            [x, [*y, *(y[-1] * np.array([*fullness, 0]))], [*z, *(z[-1] + (end - z[-1]) * rise)]]
        )

    heights = shape.depth + (shape.depth - draft) * 0.3 * (peaks - 0.5)
    bow = float(heights[-1])
    rake = min(0.85, 0.12 * length / (bow - draft))
    breadths = half * (1 - (1 - shape.transom_width) * (1 - u / WIDEST) ** 2)
    bottom = breadths * (1 - shape.chine_flat / half)
    angles = shape.transom_deadrise + (shape.deadrise - shape.transom_deadrise) * 2 * u
    chine = aft(bottom * np.tan(np.radians(angles)))
    chine_end = max(draft, chine[-1]) + 0.45 * (bow - max(draft, chine[-1]))
    rise = np.array([0.42, 0.8, 1])
    inner = line(aft(bottom), chine, chine_end, (0.7, 0.27), rise)
    outer = line(aft(breadths), chine, chine_end, (0.7, 0.27), rise)
    # The flat keeps a little height where it runs into the stem, or its patch would end in a point.
    outer[-1] += 0.01 * (bow - chine_end) * np.array([rake, 0, 1])
    flare = min(0.13 * shape.depth, 0.2 * half) * (0.7 + u)
    sheer = line(aft(breadths + flare), heights[:4], bow, (0.92, 0.5), np.ones(3))
    sheer[:, 2] = heights[0] + (bow - heights[0]) * peaks
    keel = np.column_stack([length * peaks, np.zeros(7), draft * np.array([0, 0, 0, 0, 0.04, 0.42, 1])])
    keel[5, 0] = max(length - 0.58 * draft * rake / 0.85, (keel[4, 0] + length) / 2)
    return keel, inner, outer, sheer


def _bottom(shape: PlaningShape, keel: Floats, chine: Floats) -> tuple[list[Floats], list[int]]:
    """The rows from the keel to the chine, and which are creases."""
    bulge, twist = SECTIONS[shape.sections]
    size = 4 if not shape.rails or twist else 3 if bulge else 2
    strip = Knotting.uniform(size)
    through = np.linalg.inv(strip.basis(strip.peaks))
    middles = np.arange(1, shape.rails + 1, dtype=np.int64) / (shape.rails + 1) * 0.9 + 0.07
    edges = np.concatenate([[0], np.add.outer(middles, [-RAIL_WIDTH / 2, RAIL_WIDTH / 2]).ravel(), [1]])
    rows: list[Floats] = []
    creases = []
    for first, last in edges.reshape(-1, 2):
        across = np.linspace(first, last, size)
        up = through @ (across - across * (1 - across) * (bulge + twist * (1 - 2 * across)))
        points = keel + np.column_stack([up, across, up])[:, None] * (chine - keel)
        if rows:
            # A rail is level underneath and upright outside. It runs out at the stem.
            tip = (rows[-1] + points[0]) / 2
            tip[:-1] = np.column_stack([rows[-1][:-1, 0], points[0, :-1, 1], rows[-1][:-1, 2]])
            creases += [len(rows), len(rows) + 1]
            rows.append(tip)
        rows += list(points)
        creases.append(len(rows) - 1)
    return rows, creases


def _columns(shape: PlaningShape, knots: tuple[float, ...]) -> tuple[Knotting, Floats]:
    """A division that holds the drawn lines, and the u at which each of its columns has most say."""
    if shape.step is None:
        along = Knotting(10, (), ((0.17, 0.34, *knots, (knots[-1] + 1) / 2),))
        return along, along.peaks / 9
    step = shape.step / shape.length
    foot = step - RISER * shape.step_height / shape.length
    ahead = tuple((knot - step) / (1 - step) for knot in knots if knot > step + 0.01)
    along = Knotting(8 + len(ahead), (3, 4), ((), (), ahead))
    return along, np.interp(along.peaks, [0, 3, 4, along.count - 1], [0, foot, step, 1])


def _lift(sections: Floats, lift: Floats) -> None:
    """Raises the bottom behind a step. The chine slides up the side, which stays as it is."""
    chine, sheer = sections[:, -4].copy(), sections[:, -1]
    flare = ((sheer - chine)[:, 1] / (sheer - chine)[:, 2])[:, None]
    sections[:, :-3, 1:] *= (1 + flare * lift / (chine[:, 1:2] - flare * chine[:, 2:]))[..., None]
    sections[:, :-3, 2] += lift
    sections[:, -3:-1] += (sections[:, -4] - chine)[:, None] * np.array([[2 / 3], [1 / 3]])
