"""A barge: a box with raked ends, and a square, chamfered or round bilge."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.form.form import Design, HullForm
from freecad_shipstab.hull.form.knotting import Knotting
from freecad_shipstab.hull.form.sizing import design_of, given_or, hull_length, with_rising_ends, within
from freecad_shipstab.translation import tr

# The handles of the cubic that encloses the area of a quarter circle. It is within 0.03 % of the radius.
HANDLE = 2 - np.sqrt(22 / 3 - 5 * np.pi / 3)
# From the flat of bottom to the flat of side: inboard and up, in bilge sizes.
BILGES = {
    "round": ((1, 0), (1 - HANDLE, 0), (0, 1 - HANDLE), (0, 1)),
    "chamfered": ((1, 0), (0, 1)),
    "square": ((0, 0),),
}
BILGE_IN_END = 0.7  # the most of an end plate's height that the bilge takes


def barge(
    length: float,
    beam: float | None = None,
    draft: float | None = None,
    depth: float | None = None,
    bow_rake: float | None = None,
    stern_rake: float | None = None,
    end_height: float | None = None,
    bilge: str = "round",
    bilge_size: float | None = None,
    camber: float = 0.0,
) -> Design:
    """The perpendiculars are at her very ends. Each rake rises straight to an upright end plate."""
    length = hull_length(length)
    beam = given_or(beam, length / 4, length / 100, 2 * length, tr("The beam"))
    usual_depth = length / 15 if draft is None else draft / 0.7
    depth = given_or(depth, usual_depth, length / 200, length, tr("The depth"))
    draft = given_or(draft, 0.7 * depth, 0.02 * depth, 0.98 * depth, tr("The draft"))
    bow_rake = _rake(bow_rake, 0.14 * length, length, tr("The bow rake"))
    stern_rake = _rake(stern_rake, 0.10 * length, length, tr("The stern rake"))
    end_height = given_or(end_height, 0.3 * depth, 0.02 * depth, depth, tr("The height of the ends"))
    size = given_or(bilge_size, 0.15 * depth, length / 5000, 0.9 * min(depth, beam / 2), tr("The bilge size"))

    def section(x: float, height: float) -> Floats:
        turn = np.array(BILGES[bilge], float) * (
            size if height == depth else min(size, BILGE_IN_END * height)
        )
        turn = turn * (-1, 1) + (beam / 2, depth - height)
        keel, sheer = np.array([0, depth - height], float), np.array([beam / 2, depth], float)
        return np.insert([keel, (keel + turn[0]) / 2, *turn, (turn[-1] + sheer) / 2, sheer], 0, x, axis=1)

    frames = [section(0, end_height)] if stern_rake else []
    frames += [section(stern_rake, depth), section(length - bow_rake, depth)]
    frames += [section(length, end_height)] if bow_rake else []
    # Four columns to each straight part, so that a rake can be drawn out into a curve.
    count = 3 * len(frames) - 2
    weights = Knotting.uniform(len(frames), range(len(frames))).basis(np.arange(count, dtype=np.int64) / 3)
    points = np.tensordot(weights, np.array(frames), 1)
    rows = points.shape[1]
    form = HullForm(
        with_rising_ends(points),
        Knotting.uniform(count, range(0, count, 3)),
        Knotting.uniform(rows, [2, rows - 3]),
        sharp_bow=False,
        camber=within(camber, 0.0, 0.1, tr("The camber"), ""),
    )
    return design_of(form, length, beam, draft, depth)


def _rake(value: float | None, usual: float, length: float, name: str) -> float:
    """Zero is a square end."""
    if value is not None and value <= 0:
        return within(value, 0.0, length, name)
    return given_or(value, usual, length / 1000, 0.48 * length, name)
