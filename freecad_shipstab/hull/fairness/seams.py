"""Where patches meet: the gap between them, and the angle between their tangent planes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, units
from freecad_shipstab.geometry.mesh import Booleans, Floats
from freecad_shipstab.geometry.polylines import length_of
from freecad_shipstab.hull.fairness.curvature import Local
from freecad_shipstab.hull.fairness.faces import INSET, Face, size_of
from freecad_shipstab.hull.splines import creases

SAMPLES = 65
REACH = 3e-3  # of the hull's size: edges further apart are taken to be free
CREASE = 10.0  # degrees: a seam that is this sharp anywhere is taken to be meant
NO_GAP = 1e-5  # of the hull's size
NO_ANGLE = 0.05  # degrees


@dataclass(frozen=True, eq=False)
class Seam:
    """Metres and degrees, at each of its points."""

    points: Floats
    normals: Floats
    gaps: Floats
    angles: Floats
    is_crease: bool
    is_open: bool

    @property
    def is_break(self) -> bool:
        return not self.is_crease and bool(self.angles.max() > NO_ANGLE)

    @property
    def length(self) -> float:
        return length_of(self.points)


class Edge:
    """A curve on a face, with a parameter from 0 to 1."""

    def __init__(self, face: Face, parameters: Floats) -> None:
        from scipy.interpolate import CubicSpline

        self.face, self.curve = face, CubicSpline(np.linspace(0, 1, len(parameters)), parameters)
        self.shares = (np.arange(SAMPLES, dtype=np.int64) + 0.5) / SAMPLES
        self.local, self.tangents = self.at(self.shares)
        self.length = float(lengths(self.tangents).mean())
        points = self.at(np.linspace(0, 1, SAMPLES))[0].points
        self.low, self.high = points.min(axis=0), points.max(axis=0)
        left = self.curve(self.shares, 1) @ np.array([[0.0, 1.0], [-1.0, 0.0]])
        extent = np.ptp(face.domain, axis=0)
        probes = self.curve(self.shares) + 2e-3 * extent * units(left * extent)
        # The sense in which normal x tangent leads into the face.
        self.inward = face.outward * (1.0 if face.contains(probes).mean() > 0.5 else -1.0)

    def at(self, shares: Floats) -> tuple[Local, Floats]:
        local, rates = self.face.at(self.curve(shares).clip(*self.face.domain)), self.curve(shares, 1)
        return local, local.du * rates[:, :1] + local.dv * rates[:, 1:]

    def nearest(self, points: Floats) -> Floats:
        shares = self.shares[lengths(points[:, None] - self.local.points).argmin(axis=1)]
        for _ in range(5):
            local, tangents = self.at(shares)
            step = dots(points - local.points, tangents) / np.maximum(dots(tangents, tangents), 1e-300)
            shares = (shares + step.clip(-1 / SAMPLES, 1 / SAMPLES)).clip(0, 1)
        return shares


def seams_of(faces: Sequence[Face], crease: float = CREASE) -> list[Seam]:
    """Between faces, and along the knots inside one at which it has a corner."""
    size = size_of(faces)
    edges = [Edge(face, curve) for face in faces for curve in face.bounds]
    edges = [edge for edge in edges if edge.length > REACH * size / 10]
    pairs, closest = [], {edge: np.full(SAMPLES, np.inf) for edge in edges}
    for one, other in combinations(sorted(edges, key=lambda edge: edge.length), 2):
        if (np.maximum(one.low - other.high, other.low - one.high) > REACH * size).any():
            continue
        there, gaps, alongside, shares = _beside(one, other, size)
        if alongside.sum() < 3:
            continue
        back = _beside(other, one, size)
        closest[one] = np.minimum(closest[one], np.where(alongside, gaps, np.inf))
        closest[other] = np.minimum(closest[other], np.where(back[2], back[1], np.inf))
        pairs.append((one, other, there, gaps, alongside, shares))
    seams = []
    for one, other, there, gaps, alongside, shares in pairs:
        # Across a narrow strip lies an edge that has a nearer partner of its own.
        rival = np.minimum(
            closest[one], closest[other][(shares * SAMPLES).astype(np.int64).clip(max=SAMPLES - 1)]
        )
        kept = alongside & (gaps <= 2 * rival + NO_GAP * size) & one.local.regular & there.regular
        # Edges that merely converge, as the two sheers do at the stem, are near for a short way only.
        if kept.sum() < 3 or (kept.mean() < 0.5 and np.median(gaps[kept]) > NO_GAP * size):
            continue
        first = one.inward * np.cross(one.local.normals, one.tangents)
        second = other.inward * np.cross(there.normals, other.at(shares)[1])
        angles = _angles(one.local.normals, there.normals)
        angles = np.where(dots(first, second) > 0, 180 - angles, angles)
        points, normals = one.local.points[kept], one.local.normals[kept]
        # A keel or a stem: the two sides mirror each other, however shallow the V.
        mirrored = np.abs(dots(normals * [1, -1, 1], there.normals[kept])).min() > 1 - 1e-9
        is_keel = mirrored and np.ptp(points[:, 1]) < NO_GAP * size and angles[kept].max() > NO_ANGLE
        is_crease, is_open = is_keel or angles[kept].max() >= crease, gaps[kept].max() > NO_GAP * size
        seams.append(Seam(points, normals, gaps[kept], angles[kept], bool(is_crease), bool(is_open)))
    return seams + [seam for face in faces for seam in _inner_seams(face, crease)]


def _beside(one: Edge, other: Edge, size: float) -> tuple[Local, Floats, Booleans, Floats]:
    shares = other.nearest(one.local.points)
    there, tangents = other.at(shares)
    offsets = there.points - one.local.points
    gaps, along = lengths(offsets), np.abs(dots(offsets, units(tangents)))
    parallel = np.abs(dots(units(tangents), units(one.tangents))) > 0.95
    abreast = along <= 0.1 * gaps + NO_GAP * size / 100
    return there, gaps, parallel & abreast & (gaps < REACH * size), shares


def _angles(first: Floats, second: Floats) -> Floats:
    return np.degrees(np.arctan2(lengths(np.cross(first, second)), np.abs(dots(first, second))))


def _inner_seams(face: Face, crease: float) -> Iterator[Seam]:
    for axis in (0, 1):
        line = face.spread(SAMPLES + 2)[1:-1]
        nudge = INSET * np.ptp(face.domain, axis=0) * np.eye(2)[axis]
        for knot in creases(face.patch, axis):
            line[:, axis] = knot
            before, after = face.at(line - nudge), face.at(line + nudge)
            kept = face.contains(line) & before.regular & after.regular
            angles = _angles(before.normals, after.normals)
            angles = np.where(dots(before.normals, after.normals) < 0, 180 - angles, angles)[kept]
            if kept.sum() > 2 and angles.max() > NO_ANGLE:
                is_crease = bool(angles.max() >= crease)
                yield Seam(before.points[kept], before.normals[kept], 0 * angles, angles, is_crease, False)
