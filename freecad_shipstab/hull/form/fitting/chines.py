"""Hard chines and knuckles: corners that stand out in one section after another."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.form.fitting.sections import girths

HARD, FADING = np.radians(12), np.radians(3)
# Shares of the girth: what counts as one corner, what it must stand out from, and how far it may wander.
POINT, NEIGHBOURHOOD, WANDER = 0.003, 0.06, 0.05
LEAST_RUN = 0.4  # of the sections
GAP = 0.008  # of the girth, between creases


def chines_of(curves: list[Floats]) -> Floats:
    """The share of each section's girth at which each chine lies, (sections, chines), the longest first."""
    corners = [_corners(curve) for curve in curves]
    hard = [each[(np.abs(each[:, 1]) > HARD) & (each[:, 2] > 0.7)] for each in corners]
    middle = np.arange(len(curves) // 4, 3 * len(curves) // 4, dtype=np.int64)
    counts = np.array([len(hard[index]) for index in middle], dtype=np.int64)
    usual = middle[counts == np.sort(counts)[2 * len(counts) // 3]]
    start = int(usual[len(usual) // 2])
    tracks = [_followed(corners, start, share, turn) for share, turn, _ in hard[start]]
    runs = [
        np.mean([np.any(np.abs(each[:, 0] - share) < POINT) for each, share in zip(hard, track, strict=True)])
        for track in tracks
    ]
    kept = [tracks[index] for index in np.argsort(runs)[::-1] if runs[index] >= LEAST_RUN]
    return np.array(kept).reshape(-1, len(curves)).T


def bands(chines: Floats) -> Floats:
    """The keel, the chines in order and the sheer. Chines that run together are kept a little apart."""
    edges = np.pad(np.sort(chines, axis=1), ((0, 0), (1, 1)), constant_values=((0, 0), (0.0, 1.0)))
    widths = np.diff(edges, axis=1).clip(min=GAP).cumsum(axis=1, dtype=float)
    return np.pad(widths / widths[:, -1:], ((0, 0), (1, 0)))


def _corners(curve: Floats) -> Floats:
    """For each: its share of the girth, its turn, and its part in all that turns the same way nearby."""
    steps, shares = np.diff(curve, axis=0), girths(curve)[1:-1]
    across = steps[:, 1] if curve[:, 1].any() else steps[:, 0]
    turns = np.diff(np.unwrap(np.arctan2(steps[:, 2], across)))
    found = []
    for index in np.flatnonzero((np.abs(turns) > FADING) & (shares > GAP) & (shares < 1 - GAP)):
        apart = np.abs(shares - shares[index])
        turn = turns[apart < POINT].sum()
        if abs(turns[index]) == np.abs(turns[apart < POINT]).max():
            nearby = apart < NEIGHBOURHOOD
            nearby[max(index - 1, 0) : index + 2] |= np.abs(turns[max(index - 1, 0) : index + 2]) < 2 * HARD
            alike = np.abs(turns[nearby & (turns * turn > 0)]).sum()
            found.append((shares[index], turn, abs(turn) / max(alike, FADING)))
    return np.array(found).reshape(-1, 3)


def _followed(corners: list[Floats], start: int, share: float, turn: float) -> Floats:
    """Where a chine has faded, its crease keeps its share of the girth."""
    track = np.full(len(corners), share)
    for step, stop in ((1, len(corners)), (-1, -1)):
        for index in range(start + step, stop, step):
            track[index], here = track[index - step], corners[index]
            apart = np.abs(here[:, 0] - track[index])
            merit = np.sign(turn) * here[:, 1] * (here[:, 2] > 0.6) * (2 * WANDER - apart).clip(min=0) ** 2
            if merit.max(initial=0) > FADING * WANDER**2:
                track[index] = here[merit.argmax(), 0]
    return track
