"""The outline of a hull along its length, and its keel line. The mesh may be open and face either way."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.segments import slice_segments

STATIONS = 100
STRAIGHT = 1e-4  # of the length: a keel is straight within this
STEEPEST_RAKE = 0.1
SHORTEST_FLAT, SHORTEST_RAKE = 0.2, 0.3  # of the length
RIPPLE = 1e-3  # of the least extent: how far the triangles of a curved surface stand off it
SMALLEST_FLAT = 0.1  # of length times breadth


@dataclass(frozen=True, eq=False)
class Outline:
    """Sections at the middles of equal steps along x."""

    x: Floats
    bottom: Floats  # lowest z; infinite where there is no hull
    width: Floats  # the section's run athwartships, so that the water between twin hulls does not count

    @classmethod
    def of(cls, mesh: Mesh) -> Outline:
        aft, fore = mesh.bounds[:, 0]
        x = aft + (fore - aft) * (np.arange(STATIONS, dtype=np.int64) + 0.5) / STATIONS
        station, segments = slice_segments(mesh, 0, x)
        bottom = np.full(STATIONS, np.inf)
        np.minimum.at(bottom, station, segments[:, :, 2].min(axis=1))
        width = np.bincount(station, np.abs(segments[:, 0, 1] - segments[:, 1, 1]), STATIONS)
        return cls(x, bottom, width.astype(float))

    @property
    def middle_bottom(self) -> Floats:
        """The heights of the bottom over the middle half of the length."""
        heights = self.bottom[STATIONS // 4 : -STATIONS // 4]
        return heights[np.isfinite(heights)]


def keel_height(mesh: Mesh) -> float:
    """Height of the straight keel at half the overall length; without one, the lowest point near there.

    A dome, skeg or rudder below the keel line does not count, because it is short.
    """
    outline = Outline.of(mesh)
    aft, fore = mesh.bounds[:, 0]
    length, there = fore - aft, np.isfinite(outline.bottom)
    x, z = outline.x[there] - (aft + fore) / 2, outline.bottom[there]
    if not len(outline.middle_bottom):
        return float(mesh.bounds[0, 2])
    one, other = np.nonzero(~np.tri(len(x), k=9, dtype=bool))
    rakes = (z[other] - z[one]) / (x[other] - x[one])
    gentle = np.abs(rakes) < STEEPEST_RAKE
    for anchor, slope, shortest in (
        (np.arange(len(x), dtype=np.int64), np.zeros(len(x)), SHORTEST_FLAT),
        (one[gentle], rakes[gentle], SHORTEST_RAKE),
    ):
        on_line = np.abs(z - z[anchor, None] - slope[:, None] * (x - x[anchor, None])) <= STRAIGHT * length
        support = on_line.sum(axis=1) * on_line[:, np.abs(x) < 0.15 * length].any(axis=1)
        if support.max(initial=0) >= shortest * STATIONS:
            along, heights = x[on_line[support.argmax()]], z[on_line[support.argmax()]]
            # Medians ignore the ends, where the keel begins to curve, and leave a flat bottom exact.
            rake = np.median(np.diff(heights) / np.diff(along)) if slope.any() else 0.0
            return float(np.median(heights - rake * along))
    amidships = np.abs(mesh.vertices[:, 0] - (aft + fore) / 2) < length / 4
    return float(mesh.vertices[amidships, 2].min(initial=outline.middle_bottom.min()))


def true_keel_height(mesh: Mesh, lowest: float) -> float:
    """The keel of the curved surface that a closed mesh stands for, given that surface's lowest z.

    The triangles ripple about the surface. That cancels in a volume, but would shift every draft.
    """
    keel, extent = keel_height(mesh), np.ptp(mesh.bounds, axis=0)
    ripple = RIPPLE * max(extent.min(), 0.01 * mesh.size)
    heights = mesh.vertices[:, 2][mesh.faces]
    flat = np.flatnonzero((np.ptp(heights, axis=1) < ripple / 100) & (np.abs(heights[:, 0] - keel) < ripple))
    flat = flat[np.argsort(heights[flat, 0])]
    areas = np.abs(area_vectors(mesh.vertices, mesh.faces[flat])[:, 2])
    if areas.sum() > SMALLEST_FLAT * extent[0] * extent[1]:
        # A flat bottom is the keel even where the surface dips a little under it.
        return float(heights[flat[np.searchsorted(np.cumsum(areas, dtype=float), areas.sum() / 2)], 0])
    return float(lowest) if abs(lowest - keel) < ripple else keel
