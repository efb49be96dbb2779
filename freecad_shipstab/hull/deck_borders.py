"""The borders of the surfaces that face up, in short steps, and what lies beyond each step."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from freecad_shipstab.geometry.arrays import cross_2d, dots, lengths, ranges, units
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.polygons import signed_area
from freecad_shipstab.geometry.polylines import needed
from freecad_shipstab.geometry.rays import crossings
from freecad_shipstab.hull.deck_surfaces import STRAIGHT, Surface

STEPS = 199.7  # in the hull's size; not whole, so that round-off never decides how a side is divided
LIFT = 2e-5  # of the hull's size: a probe passes this far above the border
MITRED = np.sin(np.radians(20.0))


@dataclass(frozen=True, eq=False)
class Borders:
    """One row for each step, in order round each ring."""

    surface: Integers
    ring: Integers
    is_hole: Booleans  # whether the ring runs round a hatch, a cockpit or a deckhouse
    start: Floats
    end: Floats
    outward: Floats  # level unit vectors
    wall: Floats  # the thickness of the wall that rises from the step, or 0 where the hull falls away
    is_enclosed: Booleans  # whether the hull stands anywhere beyond the step, at its height

    @classmethod
    def of(cls, mesh: Mesh, surfaces: Sequence[Surface]) -> Borders:
        rings = [ring for each in surfaces for ring in each.rings]
        owners = np.repeat(np.arange(len(surfaces), dtype=np.int64), [len(each.rings) for each in surfaces])
        first, last = np.vstack([ring[:-1] for ring in rings]), np.vstack([ring[1:] for ring in rings])
        counts = np.ceil(lengths(last - first) * STEPS / mesh.size).astype(np.int64)
        side, step = ranges(np.zeros_like(counts), counts)
        shares = (np.array([step, step + 1]) / counts[side])[..., None]
        start, end = np.where(shares < 1, first[side] + shares * (last - first)[side], last[side])
        ring = np.repeat(np.arange(len(rings), dtype=np.int64), [len(ring) - 1 for ring in rings])[side]
        outward = units(np.cross(end - start, [0.0, 0.0, 1.0]))
        is_hole = np.array([signed_area(each[:-1, :2]) < (STRAIGHT * mesh.size) ** 2 for each in rings])
        return cls(
            owners[ring], ring, is_hole[ring], start, end, outward, *_walls(mesh, (start + end) / 2, outward)
        )

    @cached_property
    def middles(self) -> Floats:
        """On the outside of any wall."""
        return (self.start + self.end) / 2 + self.wall[:, None] * self.outward

    @cached_property
    def lengths(self) -> Floats:
        return lengths(self.end - self.start)

    def share(self, chosen: Booleans, among: Booleans | bool = True) -> Floats:
        """For each surface, by length."""
        weights = self.lengths * among
        return np.bincount(self.surface, weights * chosen) / np.bincount(self.surface, weights).clip(1e-300)

    def lines(self, chosen: Booleans, size: float) -> tuple[Floats, ...]:
        """The chosen steps as polylines, carried through their walls to the outside of the shell."""
        found = []
        for number in np.unique(self.ring[chosen]):
            rows = np.flatnonzero(self.ring == number)
            if is_closed := bool(chosen[rows].all()):
                runs = [rows]
            else:
                rows = np.roll(rows, -int(chosen[rows].argmin()))
                runs = [run[1:] for run in np.split(rows, np.flatnonzero(~chosen[rows])) if len(run) > 1]
            for run in runs:
                before = np.append(run[-1] if is_closed else run[0], run)
                after = np.append(run, run[0] if is_closed else run[-1])
                line = np.vstack([self.start[run], self.end[run[-1]]]) + self._shifts(before, after)
                found.append(line[needed(line, STRAIGHT * size)])
        return tuple(found)

    def _shifts(self, before: Integers, after: Integers) -> Floats:
        """From the point between each two steps to the outside of both their walls."""
        one, other = self.outward[before], self.outward[after]
        first, second = self.wall[before, None], self.wall[after, None]
        turn = cross_2d(one[:, :2], other[:, :2])[:, None]
        is_corner = np.abs(turn) > MITRED
        mitre = np.cross(first * other - second * one, [0.0, 0.0, 1.0]) / np.where(is_corner, turn, 1.0)
        return np.where(is_corner, mitre, (first * one + second * other) / 2)


def _walls(mesh: Mesh, points: Floats, outward: Floats) -> tuple[Floats, Booleans]:
    """Each is probed along or across the ship, whichever is nearer to square with the border."""
    lift, found = LIFT * mesh.size, np.zeros(len(points))
    is_enclosed = np.zeros(len(points), dtype=bool)
    is_across = np.abs(outward[:, 1]) > 0.6
    for axis, rows in ((0, np.flatnonzero(~is_across)), (1, np.flatnonzero(is_across))):
        # A little aside as well, since a ray along an edge of the mesh would meet neither face.
        hits = crossings(
            mesh,
            points[rows] + lift * np.array([0.0013, 0.0017, 1.0]) * (np.arange(3, dtype=np.int64) != axis),
            axis,
        )
        cosine = dots(outward[rows], np.eye(3)[axis])[hits.line]
        ahead, is_exit = hits.ahead * cosine, hits.leaving * cosine > 0
        entry, thickness = np.full((2, len(rows)), np.inf)
        is_foot = ~is_exit & (np.abs(ahead) < 5 * lift)
        np.minimum.at(entry, hits.line[is_foot], ahead[is_foot])
        is_back = is_exit & (ahead > entry[hits.line] + 0.01 * lift)
        np.minimum.at(thickness, hits.line[is_back], ahead[is_back])
        found[rows] = np.where(np.isfinite(thickness), thickness.clip(0.01 * lift), 0.0)
        is_enclosed[rows[hits.line[ahead > 0]]] = True
    return found, is_enclosed
