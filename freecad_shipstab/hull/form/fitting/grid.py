"""Points of the side in orderly lines, each with the place in the net that should lie on it."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.arrays import units
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.form.fitting.chines import bands
from freecad_shipstab.hull.form.fitting.sections import Sections, points_at
from freecad_shipstab.hull.form.knotting import Knotting

FINE = 96  # steps in which a section's bending is measured
BENDING = 0.35  # a right angle draws as many rows as this share of the girth
STEPS_ALONG, STEPS_AROUND = 8, 5  # to a column and to a row
STRAIGHT = 1e-3  # of the girth


class Grid(NamedTuple):
    points: Floats  # (along, around, 3)
    places: tuple[Floats, Floats]
    along: Knotting
    around: Knotting


def grid_of(sections: Sections, chines: Floats, columns: int, rows: int) -> Grid:
    curves, knuckles = sections.curves, sections.knuckles[: columns - 2]
    edges, even = bands(chines), np.linspace(0, 1, FINE + 1)
    strakes = [
        np.array(
            [
                points_at(curve, low + (high - low) * even)
                for curve, low, high in zip(curves, *pair, strict=True)
            ]
        )
        for pair in pairwise(edges.T)
    ]
    sizes = _shared_out(strakes, rows - 1)
    around = Knotting.uniform(rows, np.cumsum(sizes, dtype=np.int64))
    lines = [_spread(strake, size * STEPS_AROUND) for strake, size in zip(strakes, sizes, strict=True)]
    points = np.hstack([lines[0][:, :1], *(each[:, 1:] for each in lines)])
    steps = np.sqrt((np.diff(points, axis=0) ** 2).sum(axis=2).mean(axis=1))
    shares = np.append(0.0, steps.cumsum(dtype=float)) / steps.sum()
    corners = [0, *knuckles, len(curves) - 1]
    if knuckles:
        lengths = [points[first : last + 1].swapaxes(0, 1) for first, last in pairwise(corners)]
        along = Knotting.uniform(columns, np.cumsum(_shared_out(lengths, columns - 1), dtype=np.int64))
    else:
        along = _knotted(_resampled(points, shares, np.linspace(0, 1, 241)), columns)
    places = along.samples(max(STEPS_ALONG, 100 // (len(along.breaks) - 1)))
    points = _resampled(points, shares, np.interp(places, [0, *along.creases, columns - 1], shares[corners]))
    return Grid(points, (places, np.arange(points.shape[1], dtype=np.int64) / STEPS_AROUND), along, around)


def _shared_out(strakes: list[Floats], steps: int) -> list[int]:
    """Rows go where the sections bend most. A straight strake has none while another can use them."""
    needs = []
    for strake in strakes:
        chord, away = strake[:, -1:] - strake[:, :1], strake - strake[:, :1]
        lengths = np.linalg.norm(chord, axis=2).clip(min=1e-12)
        hollow = np.linalg.norm(np.cross(away, chord), axis=2) / lengths
        needs.append(np.sqrt(hollow.max(axis=1).mean() + STRAIGHT * lengths.mean()))
    sizes = np.ones(len(strakes), dtype=np.int64)
    for _ in range(steps - len(strakes)):
        sizes[(np.array(needs) / sizes).argmax()] += 1
    return sizes.tolist()


def _spread(strake: Floats, steps: int) -> Floats:
    """Closer together round the bilge, and at shares of the girth that change gently along her."""
    from scipy.ndimage import gaussian_filter

    ways = units(np.diff(strake, axis=1))
    turns = np.pad(np.linalg.norm(np.diff(ways, axis=1), axis=2), ((0, 0), (1, 0)), "edge")
    turns /= np.maximum(turns.sum(axis=1, keepdims=True) / 2, np.pi / 2)
    density = gaussian_filter(1 / FINE + BENDING * turns, (3, FINE / 14), mode="nearest")
    measures = np.pad(density.cumsum(axis=1, dtype=float), ((0, 0), (1, 0)))
    wanted = np.linspace(0, 1, steps + 1)
    return np.array(
        [_resampled(line, each / each[-1], wanted) for line, each in zip(strake, measures, strict=True)]
    )


def _resampled(points: Floats, shares: Floats, wanted: Floats) -> Floats:
    places = np.interp(wanted, shares, np.arange(len(shares), dtype=np.int64))
    before = places.astype(np.int64).clip(max=len(shares) - 2)
    return (points[before].T + (places - before) * (points[before + 1] - points[before]).T).T


def _knotted(points: Floats, columns: int) -> Knotting:
    """Knots drift toward the pieces that follow the lines worst, but no piece grows very long or short."""
    pieces, lines = columns - 3, points.reshape(len(points), -1)
    shares, trials = np.linspace(0, 1, len(points)), []
    breaks = np.linspace(0, 1, pieces + 1)
    normals = units(np.cross(*np.gradient(points, axis=(0, 1))))
    for _ in range(12):
        knotting = Knotting(columns, (), (tuple(breaks[1:-1].tolist()),))
        basis = knotting.basis(shares * (columns - 1))
        gaps = (basis @ np.linalg.lstsq(basis, lines, rcond=None)[0] - lines).reshape(points.shape)
        # Within the side a gap only slides a point, but on the keel and the sheer it moves the edge.
        misses = ((gaps * normals).sum(axis=2) ** 2).mean(axis=1) + 0.03 * (gaps[:, [0, -1], 2] ** 2).sum(
            axis=1
        )
        misses += (2e-5 * np.ptp(points[..., 0])) ** 2
        trials.append((misses.mean(), knotting))
        worst = np.diff(np.interp(breaks, shares, misses.cumsum(dtype=float))) ** 0.08
        breaks = np.interp(
            np.linspace(0, 1, pieces + 1), np.append(0, worst.cumsum(dtype=float)) / worst.sum(), breaks
        )
        widths = np.diff(breaks).clip(0.3 / pieces, 2 / pieces)
        breaks = np.append(0, widths.cumsum(dtype=float)) / widths.sum()
    return min(trials, key=lambda trial: trial[0])[1]
