"""The mesh of one face, and the removal of its chord bias.

A flat triangle of area A misses the volume A (d1 + d2 + d3) / 3 under a curved surface that stands d above
the middles of its sides. Split into four with those middles raised by h, it gains A (h1 + h2 + h3) / 4.
So h = 4/3 d restores the volume, as Archimedes found for the parabola.
The raised vertices stand d / 3 off the surface, so sides are split until d is small.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad_shipstab.geometry.arrays import dots, lengths, sums, units
from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.polylines import feet
from freecad_shipstab.geometry.topology import pair_keys, sides

LIFT = 4 / 3
MOST_SAG = 1.5  # deflections, which leaves a raised vertex half a deflection off its face
ROUNDING = 1e-10  # of the shape's size
_EDGE_SAMPLES = 200
_MOST_HALVINGS = 8
_PRISMATIC = (Part.Plane, Part.Cylinder, Part.SurfaceOfExtrusion)  # long triangles fit these
_MOST_MEASURED = 50  # vertices of a face, since an exact distance takes milliseconds
_NONE = np.iinfo(np.int64).max  # in place of a vertex, and after them all


def points_array(vectors: list[Any]) -> Floats:
    coordinates = chain.from_iterable((vector.x, vector.y, vector.z) for vector in vectors)
    return np.fromiter(coordinates, dtype=float, count=3 * len(vectors)).reshape(-1, 3)


@dataclass(frozen=True, eq=False)
class _Net:
    """Triangles with their corners on a face."""

    mesh: Mesh
    parameters: Floats  # (u, v) of each vertex; NaN at seams and poles, where it has several

    @cached_property
    def sides(self) -> tuple[Integers, Integers]:
        """The ends of each edge, (k, 2), and the edge that leaves each corner, (m, 3)."""
        keys, edge = np.unique(pair_keys(*np.sort(sides(self.mesh.faces), axis=1).T), return_inverse=True)
        return np.column_stack([keys >> 32, keys & 0xFFFFFFFF]), edge.reshape(-1, 3)

    @cached_property
    def on_rim(self) -> Booleans:
        return np.bincount(self.sides[1].ravel()) == 1

    @cached_property
    def normals(self) -> Floats:
        """At each edge, the mean of its triangles' normals, (k, 3)."""
        vectors = np.repeat(area_vectors(self.mesh.vertices, self.mesh.faces), 3, axis=0)
        return units(sums(self.sides[1].ravel(), vectors))

    @cached_property
    def chords(self) -> Floats:
        corners = self.mesh.vertices[self.sides[0]]
        return lengths(corners[:, 1] - corners[:, 0])

    def middles(self, edges: Integers) -> Floats:
        return self.mesh.vertices[self.sides[0][edges]].mean(axis=1)

    def heights(self, sag: Floats) -> Floats:
        """How far the face stands from the middle of each edge. Sag along the surface does not count."""
        return np.where(self.on_rim, lengths(sag), np.abs(dots(sag, self.normals)))

    def split(self, edges: Integers, middles: Floats) -> _Net:
        """With new vertices on these edges. Each triangle is halved at the first of them, and so on."""
        ends, edge_of_side = self.sides
        count, faces = len(self.mesh.vertices), self.mesh.faces
        middle = np.full(len(ends), _NONE, np.int64)
        middle[edges] = count + np.arange(len(edges), dtype=np.int64)
        waiting = middle[edge_of_side]
        while (rows := (waiting != _NONE).any(axis=1)).any():
            order = (waiting[rows].argmin(axis=1)[:, None] + np.arange(3, dtype=np.int64)) % 3
            a, b, c = np.take_along_axis(faces[rows], order, axis=1).T
            ab, bc, ca = np.take_along_axis(waiting[rows], order, axis=1).T
            none = np.full(len(a), _NONE, np.int64)
            faces = np.vstack([faces[~rows], np.c_[a, ab, c], np.c_[ab, b, c]])
            waiting = np.vstack([waiting[~rows], np.c_[none, none, ca], np.c_[none, bc, none]])
        parameters = np.vstack([self.parameters, self.parameters[ends[edges]].mean(axis=1)])
        return _Net(Mesh(np.vstack([self.mesh.vertices, middles]), faces), parameters)


class FaceMesh:
    """The triangulation that a face already carries."""

    def __init__(self, face: Any, size: float, longest: float, deflection: float) -> None:
        self.face, self.rounding, self.longest, self.deflection = face, ROUNDING * size, longest, deflection
        try:
            points, triangles = face.tessellate(size)  # any finer mesh is kept
        except (Part.OCCError, RuntimeError):
            points, triangles = [], []
        self.mesh = Mesh(points_array(points), np.array(triangles, dtype=np.int64).reshape(-1, 3))

    @property
    def is_exact(self) -> bool:
        return not np.nan_to_num(
            self._sag(self._given, np.arange(len(self._given.chords), dtype=np.int64))
        ).any()

    @cached_property
    def unbiased(self) -> Mesh:
        net, sag = self._refined
        split = net.mesh.subdivided()  # its new vertices come in the order of the edges
        lift = LIFT * np.nan_to_num(sag)
        return Mesh(split.vertices + np.vstack([np.zeros_like(net.mesh.vertices), lift]), split.faces)

    def stray_vertex(self) -> tuple[float, Floats] | None:
        """The distance and position of the vertex furthest off the face, if that is over the deflection."""
        (net, sag), vertices = self._refined, self.unbiased.vertices
        # Upper bounds. A middle whose sag was not found is within half a chord of its ends.
        bound = np.zeros(len(vertices))
        bound[: len(self.mesh.vertices)] = self._nodes[1]
        raised = (LIFT - 1) * net.heights(sag)
        bound[len(net.mesh.vertices) :] = np.where(np.isnan(raised), net.chords / 2, raised)
        suspects = np.argsort(-bound)[: min(np.count_nonzero(bound > self.deflection), _MOST_MEASURED)]
        distances = [min(self._distance(vertices[row]), bound[row]) for row in suspects]
        if max(distances, default=0.0) <= self.deflection:
            return None
        return float(max(distances)), vertices[suspects[np.argmax(distances)]]

    def _distance(self, point: Floats) -> float:
        try:
            return float(lengths(self._projected(point) - point))
        except (Part.OCCError, RuntimeError):
            return np.inf

    def _projected(self, point: Floats) -> Floats:
        return np.array(tuple(self._surface.value(*self._surface.parameter(FreeCAD.Vector(*point)))))

    @cached_property
    def _refined(self) -> tuple[_Net, Floats]:
        """The net and the sag of its edges. OpenCASCADE may exceed the deflection many times over."""
        net = self._shortened()
        for remaining in range(_MOST_HALVINGS, -1, -1):
            sag = self._sag(net, np.arange(len(net.chords), dtype=np.int64))
            edges = np.flatnonzero(net.heights(sag) > MOST_SAG * self.deflection)
            if not (len(edges) and remaining):
                break
            edges = edges[np.argsort(-net.chords[edges])]
            net = net.split(edges, net.middles(edges) + sag[edges])
        return net, sag

    def _shortened(self) -> _Net:
        """Without long edges. OpenCASCADE spans a straight keel with one, and that is no parabola's chord.

        Only its length decides whether an edge is split, so the next face splits it too.
        """
        net = self._given
        for _ in range(_MOST_HALVINGS):
            chords = net.chords * net.on_rim if isinstance(self._surface, _PRISMATIC) else net.chords
            edges = np.argsort(-chords)[: np.count_nonzero(chords > self.longest)]
            if not len(edges):
                break
            net = net.split(edges, net.middles(edges) + np.nan_to_num(self._sag(net, edges)))
        return net

    @cached_property
    def _given(self) -> _Net:
        return _Net(self.mesh, self._nodes[0])

    @cached_property
    def _surface(self) -> Any:
        return self.face.Surface

    def _sag(self, net: _Net, edges: Integers) -> Floats:
        """From the middles of these edges to the face; NaN where no point of it was found nearby."""
        ends = net.sides[0]
        corners = net.mesh.vertices[ends[edges]]
        on_rim = net.on_rim[edges]
        sag = np.zeros((len(edges), 3))
        sag[on_rim] = self._rim_sag(corners[on_rim])
        if not isinstance(self._surface, Part.Plane) and not on_rim.all():
            parameters = net.parameters[ends[edges[~on_rim]]].mean(axis=1)
            sag[~on_rim] = self._inner_sag(corners[~on_rim], parameters, net.normals[edges[~on_rim]])
        sag[np.abs(sag) <= self.rounding] = 0.0
        return np.where((lengths(sag) <= 0.5 * net.chords[edges])[:, None], sag, np.nan)

    def _inner_sag(self, corners: Floats, parameters: Floats, normals: Floats) -> Floats:
        """From the middle of each chord to the surface."""
        surface, known = self._surface, ~np.isnan(parameters[:, 0])
        middles, chords = corners.mean(axis=1), lengths(corners[:, 1] - corners[:, 0])
        sag = np.zeros_like(middles)
        sag[known] = (
            points_array([surface.value(u, v) for u, v in parameters[known].tolist()]) - middles[known]
        )
        # Projection is a hundred times slower, and is kept for seams, poles and uneven parameters.
        sideways = lengths(sag - dots(sag, normals)[:, None] * normals)
        for row in np.flatnonzero(~known | (sideways > 0.2 * chords)):
            try:
                sag[row] = self._projected(middles[row]) - middles[row]
            except (Part.OCCError, RuntimeError):
                sag[row] = np.nan
        return sag

    @cached_property
    def _nodes(self) -> tuple[Floats, Floats]:
        """The (u, v) of each given vertex, (n, 2), and a bound on its distance from the surface, (n,)."""
        from scipy.spatial import cKDTree

        surface, vertices = self._surface, self.mesh.vertices
        if isinstance(surface, Part.Plane):
            origin, normal = points_array([surface.Position, surface.Axis])
            return np.zeros((len(vertices), 2)), np.abs((vertices - origin) @ normal)
        nodes = np.array(self.face.getUVNodes(), dtype=float).reshape(-1, 2)
        if len(nodes) < 2:
            return np.full((len(vertices), 2), np.nan), np.zeros(len(vertices))
        # FreeCAD renumbers the vertices but not their parameters, so the two are matched by position.
        places = points_array([surface.value(u, v) for u, v in nodes.tolist()])
        distance, node = cKDTree(places).query(vertices, 2)
        single = distance[:, 1] > 2 * distance[:, 0] + 100 * self.rounding
        return np.where(single[:, None], nodes[node[:, 0]], np.nan), distance[:, 0]

    def _rim_sag(self, corners: Floats) -> Floats:
        """From the middle of each chord to the face's edge, so that the next face finds the same point."""
        middles = corners.mean(axis=1)
        sag = np.zeros_like(middles)
        if not len(corners) or all(line.is_straight for line in self._rim):
            return sag
        lines = self._rim
        probes = np.vstack([corners[:, 0], corners[:, 1], middles])
        distance, parameter = np.array([line.nearest(probes) for line in lines]).transpose(1, 0, 2)
        # Both ends of a chord lie on its edge; the middle only settles a tie.
        chosen = np.einsum("epc,p->ec", distance.reshape(len(lines), 3, -1), [1, 1, 0.05]).argmin(axis=0)
        for number in np.unique(chosen):
            rows = np.flatnonzero(chosen == number)
            if not lines[number].is_straight:
                start = parameter[number, 2 * len(corners) + rows]
                sag[rows] = lines[number].halfway(corners[rows], start) - middles[rows]
        return sag

    @cached_property
    def _rim(self) -> list[_Polyline]:
        return [
            _Polyline(edge)
            for edge in self.face.Edges
            if not edge.Degenerated and edge.Length > self.rounding
        ]


def _curve_of(edge: Any) -> Any:
    try:
        return edge.Curve
    except TypeError:  # a kind of curve that FreeCAD has no class for
        return None


class _Polyline:
    """Points along an edge, to find where other points lie on it."""

    def __init__(self, edge: Any) -> None:
        curve = _curve_of(edge)
        self.is_straight = isinstance(curve, Part.Line | Part.LineSegment)
        self._value = edge.valueAt if curve is None else curve.value  # the curve's own is much quicker
        first, last = edge.ParameterRange
        self.parameters = np.linspace(first, last, 2 if self.is_straight else _EDGE_SAMPLES)
        self.points = self._at(self.parameters)

    def nearest(self, points: Floats) -> tuple[Floats, Floats]:
        """The distance to the polyline, and the parameter there."""
        # The nearest segment is found by matrix products, which are quick, and then measured exactly.
        local, starts = points - self.points[0], self.points[:-1] - self.points[0]
        steps = np.diff(self.points, axis=0)
        along, squares = local @ steps.T - dots(starts, steps), np.maximum(dots(steps, steps), 1e-300)
        share = (along / squares).clip(0, 1)
        step = (dots(starts, starts) - 2 * local @ starts.T + share * (share * squares - 2 * along)).argmin(
            axis=1
        )
        foot, share = feet(points, self.points[step], self.points[step + 1])
        spacing = self.parameters[1] - self.parameters[0]
        return lengths(foot - points), self.parameters[step] + spacing * share

    def halfway(self, corners: Floats, parameters: Floats) -> Floats:
        """Where the edge is equally far from both ends of each chord, by Newton's method."""
        middles, direction = corners.mean(axis=1), units(corners[:, 1] - corners[:, 0])
        first, last = self.parameters[[0, -1]]
        step = 1e-7 * (last - first)
        for _ in range(3):
            here = self._at(parameters)
            speed = dots(self._at(parameters + step) - here, direction) / step
            change = dots(middles - here, direction) / np.where(speed != 0, speed, np.inf)
            parameters = (parameters + change).clip(first, last - step)
        sag = self._at(parameters) - middles
        return middles + sag - dots(sag, direction)[:, None] * direction

    def _at(self, parameters: Floats) -> Floats:
        return points_array(list(map(self._value, parameters.tolist())))
