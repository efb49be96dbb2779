"""Telling a half hull from a whole one, and making it whole."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.measures import LOPSIDED, SYMMETRIC, area_vectors, skew
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.polygons import area_vector
from freecad_shipstab.geometry.repair.notes import Notes, figure
from freecad_shipstab.geometry.repair.sheets import Sheets
from freecad_shipstab.geometry.topology import proper
from freecad_shipstab.messages import note, warning
from freecad_shipstab.translation import later, tr

ON_PLANE = 1e-5  # of the length
OVERSHOOT = 0.02  # of the half-breadth: how far a half may reach over the centre plane
SHORTFALL = 0.1  # of the half-breadth: how far it may stop short
SHARP = 0.35  # of the half-breadth: how wide a stem is
_LEAST_WALL = 0.02  # of the profile


@dataclass(frozen=True)
class Half:
    centre: float  # the y of the plane to mirror in
    side: int  # 1 if the given half lies to port of it, otherwise -1
    plain: bool = True  # false where it is a guess
    given: bool = False  # whether the user or the file said that it is a half

    def on_plane(self, mesh: Mesh) -> Booleans:
        return np.abs(mesh.vertices[:, 1] - self.centre) <= ON_PLANE * mesh.size

    def borders(self, mesh: Mesh, ring: Integers, gap: float) -> bool:
        """Whether an opening is shared with the other half, and so is closed by running it athwartships."""
        points, breadth = mesh.vertices[ring], np.ptp(mesh.bounds[:, 1])
        inboard = -self.side * area_vector(points)[1]
        nearest = (self.side * (points[:, 1] - self.centre)).min()
        if nearest <= max(ON_PLANE * mesh.size, gap / 2):
            return True
        return bool(inboard > (0.01 if nearest < SHORTFALL * breadth else 0.3) * _profile(mesh))


def find_half(mesh: Mesh, rings: list[Integers], wanted: bool | None) -> Half | None:
    """How to mirror an outward-facing surface with these openings, if at all."""
    if wanted is False:
        return None
    low, high = mesh.bounds[:, 1]
    side, breadth = (1 if low + high > 0 else -1), high - low
    inner = low if side > 0 else -high
    if wanted:
        if inner < -OVERSHOOT * breadth:
            message = tr(
                "The hull cannot be mirrored, since it lies on both sides of the centre plane, "
                "from y = {low} to {high} m. Take it as a whole hull."
            )
            raise InputError(message.format(low=figure(low), high=figure(high)))
        return Half(0.0, side, given=True)
    at_centre = -OVERSHOOT * breadth <= inner <= SHORTFALL * breadth
    if not (at_centre or rings):
        return None
    vectors = area_vectors(mesh.vertices, mesh.faces)
    facing = vectors[:, 1]
    profile = max(facing[facing > 0].sum(), -facing[facing < 0].sum())
    if at_centre:
        wall = _flat_at(mesh, vectors, 0.0) or _flat_at(mesh, vectors, _near_wall(mesh, side))
        cut = side * facing.sum() + wall  # what the other half would cover: a wall, or the want of one
        if cut > 0.02 * profile and not (wall and _is_drawn_from_corner(mesh, vectors, rings)):
            # The half of a catamaran meets the centre plane only with its bridge deck.
            reaches = wall or any(
                np.abs(mesh.vertices[ring, 1]).min() < OVERSHOOT * breadth for ring in rings
            )
            if cut > 0.8 * profile or (reaches and skew(mesh, vectors, 1) > 2 * LOPSIDED):
                return Half(0.0, side, plain=cut > 0.8 * profile or not wall)
    if abs(facing.sum()) > 0.8 * profile:
        side = 1 if facing.sum() > 0 else -1
        centre = float(low if side > 0 else high)
        ring = mesh.vertices[max(rings, key=lambda ring: abs(area_vector(mesh.vertices[ring])[1]))]
        keel = ring[np.abs(ring[:, 1] - centre) <= OVERSHOOT * breadth]
        # A hull on its side with an open top looks much the same, but is symmetric in z.
        if (
            len(keel)
            and not lacks_a_side(mesh, centre)
            and np.ptp(keel[:, 0]) > 0.5 * np.ptp(mesh.bounds[:, 0])
            and skew(mesh, vectors, 2) > SYMMETRIC
        ):
            return Half(centre, side, plain=False)
    return None


def trimmed(mesh: Mesh, half: Half) -> Mesh:
    """The half with what reaches over the centre plane, or a wall just short of it, moved onto that plane."""
    y = mesh.vertices[:, 1]
    moved = half.side * (y - half.centre) < 0
    wall = _near_wall(mesh, half.side)
    if wall and _flat_at(mesh, area_vectors(mesh.vertices, mesh.faces), wall) > _LEAST_WALL * _profile(mesh):
        moved |= np.abs(y - wall) <= ON_PLANE * mesh.size
    vertices = mesh.vertices.copy()
    vertices[moved, 1] = half.centre
    return Mesh(vertices, mesh.faces)


def astride(sheets: Sheets) -> Booleans:
    """The closed sheets that lie across the centre plane beside an open half, as a whole rudder may."""
    if sheets.is_open.all() or not sheets.is_open.any():
        return np.zeros(sheets.count, dtype=bool)
    y = sheets.mesh.vertices[:, 1][sheets.mesh.faces[np.argsort(sheets.label)]].ravel()
    starts = 3 * np.searchsorted(np.sort(sheets.label), np.arange(sheets.count, dtype=np.int64))
    starboard, port = -np.minimum.reduceat(y, starts), np.maximum.reduceat(y, starts)
    across = ~sheets.is_open & (np.minimum(starboard, port) > 0.5 * np.maximum(starboard, port))
    inner, outer = sorted((starboard[~across].max(), port[~across].max()))
    return across & (inner < OVERSHOOT * outer)


def strip_to_plane(ring: Integers, projection: Integers) -> Integers:
    """Faces from each edge of the ring to the centre plane; `projection` is each vertex's foot on it."""
    start, end = ring, np.roll(ring, -1)
    corners = [start, end, projection[end], start, projection[end], projection[start]]
    faces = np.column_stack(corners).reshape(-1, 3)
    return faces[proper(faces)]


def mirrored(mesh: Mesh, kinds: Integers, half: Half, notes: Notes) -> tuple[Mesh, Integers]:
    """Both halves, joined on the centre plane, without any wall there."""
    on_plane = half.on_plane(mesh)
    vertices = mesh.vertices.copy()
    vertices[on_plane, 1] = half.centre
    kept = ~on_plane[mesh.faces].all(axis=1)
    image = np.arange(len(vertices), dtype=np.int64) + len(vertices) * ~on_plane
    faces = np.vstack([mesh.faces[kept], image[mesh.faces[kept, ::-1]]])
    both = np.vstack([vertices, vertices * [1, -1, 1] + [0, 2 * half.centre, 0]])
    done = (
        later("The port half was mirrored.") if half.side > 0 else later("The starboard half was mirrored.")
    )
    notes.repairs.append(note("inferred.mirror", done) if half.plain and not half.given else tr(done))
    if not half.plain:
        template = later(
            "The surface was taken for a half hull, and mirrored in the plane y = {centre} m. "
            "Check that it is one, and that its centre plane is meant to be there."
        )
        notes.warnings.append(warning("inferred.mirror", template, centre=figure(half.centre)))
    return Mesh(both, faces), np.tile(kinds[kept], 2)


def lacks_a_side(mesh: Mesh, level: float, along: int = 0, across: int = 1) -> bool:
    """Whether a surface that is open at this level is a whole hull, rather than a half that is cut there.

    It then straddles zero evenly, and neither of its ends closes in on the opening.
    """
    low, high = mesh.bounds[:, across]
    if abs(low + high) > OVERSHOOT * (high - low):
        return False
    return min(end_offsets(mesh, along, across, level)) > SHARP


def end_offsets(mesh: Mesh, along: int, axis: int, level: float) -> list[float]:
    """How far each end reaches from a level on an axis, as a share of the extent."""
    vertices, extent = mesh.vertices, np.maximum(np.ptp(mesh.bounds, axis=0), 1e-9 * mesh.size)
    ends = (np.abs(vertices[:, along] - end) <= 0.005 * extent[along] for end in mesh.bounds[:, along])
    return [float(np.abs(vertices[end, axis] - level).max() / extent[axis]) for end in ends]


def _near_wall(mesh: Mesh, side: int) -> float:
    """The y of the inboard limit, if it is near enough to the centre plane to be meant for it; or 0."""
    y = float(mesh.bounds[int(side < 0), 1])
    return y if abs(y) <= OVERSHOOT * np.ptp(mesh.bounds[:, 1]) else 0.0


def _profile(mesh: Mesh) -> float:
    return float(np.prod(np.ptp(mesh.bounds[:, [0, 2]], axis=0)))


def _flat_at(mesh: Mesh, vectors: Floats, y: float) -> float:
    """The area of the faces that lie in a plane of constant y."""
    within = np.abs(mesh.vertices[:, 1] - y) <= ON_PLANE * mesh.size
    return float(np.abs(vectors[within[mesh.faces].all(axis=1), 1]).sum())


def _is_drawn_from_corner(mesh: Mesh, vectors: Floats, rings: list[Integers]) -> bool:
    """Whether the wall at y = 0 is the flat side of a whole hull: there is one like it on the other side."""
    walls = []
    for y in mesh.bounds[:, 1]:
        outlines = (mesh.vertices[ring] for ring in rings)
        holes = [points for points in outlines if np.abs(points[:, 1] - y).max() <= ON_PLANE * mesh.size]
        walls.append(_flat_at(mesh, vectors, y) + sum(abs(area_vector(points)[1]) for points in holes))
    return min(walls) > 0.98 * max(walls) and (bool(rings) or skew(mesh, vectors, 1) < LOPSIDED)
