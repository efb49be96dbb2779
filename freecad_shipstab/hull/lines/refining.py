"""From the curves of a mesh to those of the true surface.

The mesh tells how the curves run. Their points are moved onto the surface within their planes, chords are
halved until they lie on it too, and each gets a point wherever another plane crosses it.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, units
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.geometry.polylines import feet, needed
from freecad_shipstab.hull.lines.cutting import Strand
from freecad_shipstab.hull.lines.surface import TrueSurface

PROMISED = 1e-3  # metres
HALVINGS = 11
EVERY = 16  # of the mesh's points, at least one in so many is kept, so that no chord spans several bends


class Refinement:
    """`normals` (n, 3) are those of each strand's plane. Corners are already in their true places."""

    def __init__(self, surface: TrueSurface, strands: Sequence[Strand], normals: Floats) -> None:
        self._surface, self._normals = surface, normals
        self.points, is_corner, self._curved, _ = map(np.concatenate, zip(*strands, strict=True))
        self._owner = np.repeat(
            np.arange(len(strands), dtype=np.int64), [len(strand.points) for strand in strands]
        )
        self.doubtful = np.empty((0, 4))  # points that could not be brought onto the surface, and how far off
        self._settle(is_corner)
        self._halve()

    def polylines(self) -> list[tuple[int, Floats]]:
        """Each with the number of its strand. Chords far from any surface, as in a fold, are left out."""
        breaks = np.diff(self._owner) != 0
        for stray in self.doubtful[self.doubtful[:, 3] > self._surface.reach / 2, :3]:
            breaks |= lengths(feet(stray, self.points[:-1], self.points[1:])[0] - stray) < 1e-9
        starts = np.append(0, np.flatnonzero(breaks) + 1)[: len(self.points)]
        return list(zip(self._owner[starts].tolist(), np.split(self.points, starts[1:]), strict=False))

    def cross(self, normals: Floats, offsets: Floats) -> None:
        """Two curves that cross get the very same point, however flat the angle between them."""
        heights = normals @ self.points.T - offsets[:, None]
        above, below = heights > 1e-7, heights < -1e-7
        passes = (above[:, :-1] & below[:, 1:]) | (below[:, :-1] & above[:, 1:])
        plane, chord = np.nonzero(passes & self._curved[:-1])
        share = heights[plane, chord] / (heights[plane, chord] - heights[plane, chord + 1])
        order = np.lexsort((share, chord))
        plane, chord, share = plane[order], chord[order], share[order]
        along = self.points[chord + 1] - self.points[chord]
        points, own = self.points[chord] + share[:, None] * along, self._normals[self._owner[chord]]
        rays = units(np.cross(own, normals[plane]))
        rays *= np.sign(dots(rays, np.cross(along, own)))[:, None]
        distance, _ = self._surface.pierce(points, rays, lengths(along))
        good = np.abs(distance) < lengths(along)
        self._insert(chord[good], (points + distance[:, None] * rays)[good])

    def _settle(self, is_corner: Booleans) -> None:
        surface, is_last = self._surface, np.diff(self._owner, append=-1) != 0
        before, is_first = np.roll(self._curved, 1), np.roll(is_last, 1)
        anchors = is_corner | is_last | (self._curved != before) | is_first
        anchors[::EVERY] |= (self._curved & ~np.roll(anchors, 1) & ~np.roll(anchors, -1))[::EVERY]
        kept = needed(
            self.points, np.where(self._curved, surface.reach / 10, surface.tolerance / 100), anchors
        )
        is_free = ((self._curved | is_last) & (before | is_first) & (self._curved | before) & ~is_corner)[
            kept
        ]
        self._keep(kept)
        firsts, lasts = np.flatnonzero(is_first[kept]), np.flatnonzero(is_last[kept])
        is_ring = (self.points[firsts] == self.points[lasts]).all(axis=1)
        chords = np.diff(self.points, axis=0, append=self.points[-1:])
        chords[lasts] = 0.0
        tangents = units(chords) + np.roll(units(chords), 1, axis=0)
        tangents[firsts[is_ring]] = tangents[lasts[is_ring]] = (tangents[firsts] + tangents[lasts])[is_ring]
        rows = np.flatnonzero(is_free)
        rays = units(np.cross(tangents[rows], self._normals[self._owner[rows]]))
        distance, _ = surface.pierce(self.points[rows], rays, np.zeros(len(rows)))
        self.points[rows] += np.nan_to_num(distance)[:, None] * rays
        is_lost = np.zeros(len(self.points), dtype=bool)
        is_lost[rows] = np.isnan(distance)
        self._drop(is_lost, firsts, lasts, is_ring)

    def _drop(self, is_lost: Booleans, firsts: Integers, lasts: Integers, is_ring: Booleans) -> None:
        """A ring that has lost its first point is closed again at the next."""
        is_lost[firsts[~is_ring]] = is_lost[lasts[~is_ring]] = False
        for first, last in zip(firsts[is_ring].tolist(), lasts[is_ring].tolist(), strict=True):
            found = first + np.flatnonzero(~is_lost[first:last])
            if len(found) < 3:
                is_lost[first : last + 1] = True
            else:
                self.points[last], is_lost[last] = self.points[found[0]], False
        self._keep(~is_lost)

    def _halve(self) -> None:
        surface, chords = self._surface, np.flatnonzero(self._curved)
        for _ in range(HALVINGS):
            along = self.points[chords + 1] - self.points[chords]
            is_long = lengths(along) > 2 * surface.tolerance
            chords, along = chords[is_long], along[is_long]
            if not len(chords):
                return
            middles = self.points[chords] + along / 2
            rays = units(np.cross(along, self._normals[self._owner[chords]]))
            distance, normals = surface.pierce(middles, rays, lengths(along))
            good = np.abs(distance) < np.maximum(lengths(along), surface.reach)
            # A chord across an S meets it in the middle, but not along its tangent.
            twist = 0.2 * np.abs(dots(normals, along)) / np.maximum(dots(normals, rays), 1e-3)
            error, found = np.abs(distance) + twist, middles + distance[:, None] * rays
            if len(lost := np.flatnonzero(~good)):
                # A ray only grazes a sharp stem, whose edge lies in the plane.
                error[lost], found[lost] = surface.rims.nearest(middles[lost], units(along[lost]))
                aside = dots(found[lost] - middles[lost], self._normals[self._owner[chords[lost]]])
                good[lost] = (error[lost] < 0.2 * lengths(along[lost])) & (
                    np.abs(aside) < surface.tolerance / 50
                )
                self._doubt(middles[~good])
            self._insert(chords[good], found[good])
            again = error[good] > surface.tolerance
            chords = ((chords[good] + np.arange(good.sum(), dtype=np.int64))[again, None] + [0, 1]).ravel()

    def _doubt(self, points: Floats) -> None:
        """A chord that only grazes the surface, or lies on an edge, is near it all the same."""
        distance = self._surface.rims.distance(points)
        points, distance = points[distance > PROMISED], distance[distance > PROMISED]
        if len(points):
            rays = np.tile(np.vstack([np.eye(3), -np.eye(3)]), (len(points), 1))
            along, normals = self._surface.pierce(points.repeat(6, axis=0), rays, np.zeros(len(rays)))
            across = (np.abs(along) * dots(normals, rays)).reshape(-1, 6)
            distance = np.fmin(distance, np.fmin.reduce(across, axis=1))
            self.doubtful = np.vstack(
                [self.doubtful, np.column_stack([points, distance])[distance > PROMISED]]
            )

    def _insert(self, chords: Integers, points: Floats) -> None:
        self.points = np.insert(self.points, chords + 1, points, axis=0)
        self._owner = np.insert(self._owner, chords + 1, self._owner[chords])
        self._curved = np.insert(self._curved, chords + 1, True)

    def _keep(self, kept: Booleans) -> None:
        self.points, self._owner, self._curved = self.points[kept], self._owner[kept], self._curved[kept]
