"""The family of sections, from a box with a tight bilge to a V, as control points from the keel up."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.form.knotting import Knotting
from freecad_shipstab.hull.form.meshing import sampling
from freecad_shipstab.hull.form.round_bilge.wishes import Wishes

AROUND = Knotting.uniform(11)
WATERLINE = 8  # the row that lies near the design waterline
# Each is y over z. All are convex, and four points in line make a true flat of bottom or side.
# fmt: off
FAMILY = np.array([
    [[0, 0.72, 0.90, 0.96, .993, 1.00, 1.00, 1, 1], [0, 0.000, 0.00, 0.00, .009, 0.05, 0.13, 0.60, 1]],
    [[0, 0.28, 0.56, 0.78, 0.96, 1.00, 1.00, 1, 1], [0, 0.000, 0.00, 0.00, 0.05, 0.28, 0.54, 0.78, 1]],
    [[0, 0.17, 0.38, 0.62, 0.85, 0.98, 1.00, 1, 1], [0, 0.000, 0.00, 0.00, 0.11, 0.35, 0.60, 0.81, 1]],
    [[0, 0.13, 0.31, 0.53, 0.75, 0.91, .985, 1, 1], [0, 0.022, .054, 0.11, 0.22, 0.41, 0.63, 0.82, 1]],
    [[0, 0.11, 0.25, 0.43, 0.62, 0.80, 0.94, 1, 1], [0, 0.065, 0.15, 0.26, 0.39, 0.53, 0.69, 0.85, 1]],
    [[0, 0.09, 0.21, 0.37, 0.54, 0.72, 0.89, 1, 1], [0, 0.075, 0.17, 0.30, 0.44, 0.58, 0.73, 0.87, 1]],
])
# fmt: on
SLACKEST = len(FAMILY) - 1.0


def section(slackness: float) -> Floats:
    """(2, 9), up to the waterline. `slackness` counts through the family."""
    return np.tensordot(
        np.maximum(1 - np.abs(np.arange(len(FAMILY), dtype=np.int64) - min(slackness, SLACKEST)), 0),
        FAMILY,
        1,
    )


def midship_section(wishes: Wishes, slackness: float) -> Floats:
    """(2, 11), up to the deck."""
    y, z = section(slackness)
    # A tight bilge is as wide as it is high in metres, whatever the beam and the draft.
    stretch = np.clip(2.5 * wishes.draft / wishes.beam, 0.4, 1.4) ** np.interp(slackness, [1, 2.5], [1, 0])
    floor = y[1] / y[2]
    y[2:5] = 1 - (1 - y[2:5]) * stretch
    y[1] = floor * y[2]
    deck = wishes.depth / wishes.draft
    above = 1 + min(0.45 * (deck - 1), 0.3)
    # The last span but one starts under water, so she has her whole beam at the waterline.
    z[WATERLINE] = min(1.0, (1 - z[WATERLINE - 1] / 6 - above / 4) * 12 / 7)
    return np.array([[*y, 1.0, 1.0], [*z, above, deck]])


def midship_coefficient(wishes: Wishes, slackness: float) -> float:
    y, z = midship_section(wishes, slackness) @ sampling(AROUND, 80).T
    return float(np.diff(np.minimum(z, 1.0)) @ (y[1:] + y[:-1]) / 2)


def midship_slackness(wishes: Wishes) -> float | None:
    """None if no section of the family has her Cm."""
    from scipy.optimize import brentq

    def excess(slackness: float) -> float:
        return midship_coefficient(wishes, slackness) - wishes.midship_coefficient

    return float(brentq(excess, 0.0, SLACKEST, xtol=1e-9)) if excess(0.0) >= 0 >= excess(SLACKEST) else None
