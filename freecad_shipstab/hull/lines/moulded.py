"""The moulded surface of a hull, ready to be cut by the planes of a lines plan."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.geometry.arrays import lengths
from freecad_shipstab.geometry.edges import Edges
from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.geometry.mesh import Booleans, Floats
from freecad_shipstab.geometry.polylines import length_of
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.lines import features
from freecad_shipstab.hull.lines.cutting import FLAT, TOUCHING, Plane, Strand, strands
from freecad_shipstab.hull.lines.refining import Refinement
from freecad_shipstab.hull.lines.surface import TrueSurface

SHORTEST, SMALLEST_RING = 1e-4, 1e-3  # of her length: a shorter curve is a dot
LIFT = 3e-4  # metres, at most
UPRIGHT = 0.998  # a cosine
ON_PROFILE = 1e-5  # of her length


class Moulded:
    """`draft` and `depth` tell her decks from the top of a bulb, and her hulls from one another."""

    def __init__(self, hull: Hull, draft: float, depth: float) -> None:
        self.size, self._draft, kinds = hull.mesh.size, draft, hull.face_kinds
        self.edges = edges = Edges(hull.mesh, kinds == FaceKind.SEAM)
        self.surface = TrueSurface(hull.surfaces, edges) if hull.surfaces else None
        self._given = (kinds == FaceKind.SHELL) | (kinds == FaceKind.SEAM)
        creased = features.creases_of(edges, self.surface)
        is_up = edges.normals[:, 2] > features.FACING
        top = hull.mesh.vertices[hull.mesh.faces[is_up], 2].max(initial=draft)
        self.deck = features.deck_faces(
            edges, kinds, creased, (draft + min(depth, top)) / 2 - 1e-6 * self.size
        )
        self.transom = features.transom_faces(edges, kinds, creased, self.deck)
        self.shell = ~self.deck & ~self.transom

        y = hull.mesh.vertices[:, 1]
        centred = np.any([np.abs(y - centre) < ON_PROFILE * self.size for centre, _ in self.hulls], axis=0)
        on_profile = centred[edges.ends[:, 0]] & centred[edges.ends[:, 1]]
        at_side = edges.between(self.deck) & ~self.transom[edges.faces].any(axis=1)
        round_transom = edges.between(self.transom)
        knuckles = creased & self.shell[edges.faces].all(axis=1) & ~on_profile
        self.folds = 0  # sharp bends between facets, which were not taken for knuckles
        if self.surface is None:
            knuckles, self.folds = features.without_facets(edges, knuckles, creased, centred)
        self.deck_side = features.edge_lines(edges, at_side, self.surface)
        self.transom_edge = features.edge_lines(edges, round_transom, self.surface)
        self.knuckles = features.edge_lines(edges, knuckles, self.surface, features.SHORTEST * self.size)
        on_keel = features.along_rims(edges, on_profile, self.surface)
        self._sharp = at_side | round_transom | knuckles | on_keel
        self.is_smooth_shell = ~self._sharp & ~creased & self.shell[edges.faces[:, 0]]
        keels = features.edge_lines(edges, on_keel, self.surface) if self.surface else []
        lines = [*self.deck_side, *self.transom_edge, *self.knuckles, *keels]
        self._corners = np.vstack([np.empty((0, 3)), *lines])
        self._linked = (
            np.concatenate([[], *(np.arange(len(line), dtype=np.int64)[::-1] for line in lines)])[:-1] > 0
        )

    @cached_property
    def hulls(self) -> list[tuple[float, float]]:
        """The y of each hull's centre plane, and her half-breadth, at the design waterline."""
        plane = self.plane([0, 0, 1], self._draft, np.ones(len(self.edges.areas), dtype=bool))
        loops = strands(self.edges, plane, np.zeros(len(self.edges.ends), dtype=bool), plane.faces)
        spans: list[list[float]] = []
        for low, high in sorted((loop.points[:, 1].min(), loop.points[:, 1].max()) for loop in loops):
            if spans and low < spans[-1][1]:
                spans[-1][1] = max(spans[-1][1], high)
            else:
                spans.append([low, high])
        found = [(0.0 if low < 0 < high else (low + high) / 2, (high - low) / 2) for low, high in spans]
        return [(float(centre), float(half)) for centre, half in found] or [(0.0, 0.0)]

    @property
    def true_deck(self) -> Booleans:
        """Without what was only added to close her."""
        return self.deck & self._given

    @cached_property
    def raked_transom(self) -> Booleans:
        """A station that grazes an upright transom would only draw its unevenness."""
        return self.transom & (np.abs(self.edges.normals[:, 0]) < UPRIGHT)

    def plane(self, normal: ArrayLike, offset: float, faces: Booleans) -> Plane:
        """Turned to face her middle, so that one on her bottom, side or transom outlines that flat."""
        unit = np.asarray(normal, dtype=float)
        sign = 1.0 if self.edges.mesh.bounds.mean(axis=0) @ unit >= offset else -1.0
        scale = sign / float(np.linalg.norm(unit))
        return Plane(unit * scale, offset * scale, faces)

    def cut(self, planes: Sequence[Plane]) -> tuple[list[list[Floats]], Floats]:
        """The polylines in each plane, and the points that are off the true surface: x, y, z, how far."""
        planes, found = zip(*map(self._strands, planes), strict=True)
        owners = [number for number, each in enumerate(found) for _ in each]
        doubtful = np.empty((0, 4))
        if self.surface is None or not owners:
            points = [each.points for part in found for each in part]
            lines = list(enumerate(features.thinned(points, 1e-8 * self.size)))
        else:
            cornered = [each for pair in zip(planes, found, strict=True) for each in self._cornered(*pair)]
            normals = np.array([plane.normal for plane in planes])
            refinement = Refinement(self.surface, cornered, normals[owners])
            refinement.cross(normals, np.array([plane.offset for plane in planes]))
            lines, doubtful = refinement.polylines(), refinement.doubtful
        curves: list[list[Floats]] = [[] for _ in planes]
        for number, line in lines:
            owner, is_ring = owners[number], (line[0] == line[-1]).all()
            if length_of(line) > (SMALLEST_RING if is_ring else SHORTEST) * self.size:
                curves[owner].append(line - planes[owner].lift * planes[owner].normal)
        return [[line for line in each if not self._is_fin(line)] or each for each in curves], doubtful

    def _is_fin(self, line: Floats) -> bool:
        """A short ring round nothing, where a mesh has a sheet without thickness."""
        if (line[0] != line[-1]).any() or (length := length_of(line)) > features.SHORTEST * self.size:
            return False
        return bool(lengths(np.cross(line[:-1] - line[0], line[1:] - line[0]).sum(axis=0)) < 0.02 * length**2)

    def _strands(self, plane: Plane) -> tuple[Plane, list[Strand]]:
        """The outline of a flat that fades into the surface would be a stair of facets. A contour is fair."""
        found = strands(self.edges, plane, self._sharp, self._given)
        tangents = np.vstack([np.empty((0, 3)), *(each.points[each.is_tangent] for each in found)])
        if not len(tangents):
            return plane, found
        if self.surface is None:
            heights = np.abs(self.edges.mesh.vertices @ plane.normal - plane.offset) / self.size
            fades = ((heights > TOUCHING) & (heights < FLAT)).sum() > 0.1 * len(tangents)
        else:
            fades = (self.surface.rims.distance(tangents) > self.surface.reach).mean() > 0.1
        if not fades:
            return plane, found
        lift = min(LIFT, 3 * FLAT * self.size)
        lifted = plane._replace(offset=plane.offset + lift, lift=lift)
        return lifted, strands(self.edges, lifted, self._sharp, self._given)

    def _cornered(self, plane: Plane, found: list[Strand]) -> list[Strand]:
        """With their corners where the true edges meet the plane."""
        assert self.surface is not None
        heights = self._corners @ plane.normal - plane.offset
        heights[np.abs(heights) < TOUCHING * self.size] = 0.0
        steps = np.flatnonzero((heights[:-1] * heights[1:] < 0) & self._linked)
        share = (heights[steps] / (heights[steps] - heights[steps + 1]))[:, None]
        passing = self._corners[steps] * (1 - share) + self._corners[steps + 1] * share
        true = np.vstack([passing, self._corners[heights == 0], np.full(3, 1e30)])
        true -= np.outer(np.append(true[:-1] @ plane.normal - plane.offset, 0.0), plane.normal)
        # A plane that grazes an edge meets it far from where it meets the mesh's. But a sliver on a seam
        # is sharp too, and must not be drawn to a corner that a much nearer point stands for.
        corners = np.vstack([np.empty((0, 3)), *(each.points[each.is_corner] for each in found)])
        nearest, reach = lengths(corners[:, None] - true).min(axis=0, initial=np.inf), self.surface.reach
        limits = np.minimum(nearest + reach, 10 * reach)
        for points, is_corner, _, _ in found:
            rows = np.flatnonzero(is_corner)
            distance = lengths(points[rows, None] - true)
            is_corner[rows] = distance.min(axis=1) < limits[distance.argmin(axis=1)]
            points[is_corner] = true[distance.argmin(axis=1)[is_corner[rows]]]
        return found


@lru_cache(maxsize=2)
def moulded(hull: Hull, draft: float, depth: float) -> Moulded:
    """The latest are kept, so that changing the spacing only cuts again."""
    return Moulded(hull, draft, depth)
