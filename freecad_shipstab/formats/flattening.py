"""A curve as a line through close points."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from freecad_shipstab.geometry.arrays import divided
from freecad_shipstab.geometry.mesh import Floats

DEVIATION = 1e-5  # of the curve's extent
_FIRST_PIECES = 4  # to a span, so that no bend hides between the probes
_HALVINGS = 10


def flattened(points_at: Callable[[Floats], Floats], breaks: Floats) -> Floats:
    """Points (n, 3) from the first parameter in `breaks` to the last, and at each: it may be a corner."""
    pieces = max(_FIRST_PIECES, 16 // max(len(breaks) - 1, 1))
    parameters = divided(breaks, pieces)
    points = points_at(parameters)
    tolerance = DEVIATION * np.ptp(points, axis=0).max()
    doubtful = np.arange(len(points) - 1, dtype=np.int64)
    for _ in range(_HALVINGS):
        halfway = (parameters[doubtful] + parameters[doubtful + 1]) / 2
        middles = points_at(halfway)
        chords = points[doubtful + 1] - points[doubtful]
        off = np.linalg.norm(np.cross(middles - points[doubtful], chords), axis=1)
        bent = off > tolerance * np.linalg.norm(chords, axis=1)
        if not bent.any():
            break
        split = doubtful[bent]
        parameters = np.insert(parameters, split + 1, halfway[bent])
        points = np.insert(points, split + 1, middles[bent], axis=0)
        doubtful = ((split + np.arange(len(split), dtype=np.int64))[:, None] + [0, 1]).ravel()
    return points
