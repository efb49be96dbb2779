"""Patches that run on over their neighbours. The smaller is cut back to the edge of the larger."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, units
from freecad_shipstab.geometry.measures import area_vectors, face_areas
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh, joined
from freecad_shipstab.geometry.rays import crossings
from freecad_shipstab.geometry.repair.notes import Notes, figure, place
from freecad_shipstab.geometry.repair.rims import Rims
from freecad_shipstab.geometry.repair.seams import widest_gap
from freecad_shipstab.geometry.repair.sheets import Sheets
from freecad_shipstab.geometry.repair.welding import welded_exactly
from freecad_shipstab.geometry.topology import pair_keys, sides
from freecad_shipstab.translation import tr

APART = 0.25  # of the widest gap: two meshes of one surface lie within this of each other
NARROW = 0.5  # of the widest gap: a narrower lap is sewn like a gap
_PARALLEL = 0.95  # cosine
_MOST_SHEETS = 400  # more are loose triangles, not patches


def without_laps(sheets: Sheets, notes: Notes) -> Sheets:
    if not 1 < sheets.is_open.sum() <= _MOST_SHEETS:
        return sheets
    gap = widest_gap(sheets.mesh)
    pieces, cut_off = {}, []
    for number, hosts, edge in _laps(sheets, gap):
        own = Mesh(sheets.mesh.vertices, sheets.given.faces[sheets.label == number]).compacted()
        cover = Mesh(sheets.mesh.vertices, sheets.mesh.faces[np.isin(sheets.label, hosts)])
        beyond = _beyond(own, cover, edge, gap)
        if beyond.min() < 0:
            pieces[number] = _part(own, beyond)
            cut_off.append(_part(own, -beyond))
    if not pieces:
        return sheets
    lost = joined(cut_off)
    notes.laps = place(lost.triangles)
    message = tr("Patches that overlap at {place} were trimmed: {area} m².")
    area = face_areas(lost).sum()
    notes.repairs.append(message.format(place=notes.laps, area=figure(area)))
    rest = Mesh(sheets.given.vertices, sheets.given.faces[~np.isin(sheets.label, list(pieces))])
    return Sheets(welded_exactly(joined([rest, *pieces.values()]).compacted()))


def _laps(sheets: Sheets, gap: float) -> Iterator[tuple[int, Integers, Rims]]:
    """Each sheet to be cut, the larger ones that it laps, and their edges where these lie on it."""
    from scipy.spatial import cKDTree

    rims = Rims.of(sheets, gap / 4)
    # An edge with another beside it is a seam, or the knife edge where two sides meet.
    distance, beside = cKDTree(rims.points).query(rims.points, 12, distance_upper_bound=NARROW * gap)
    foreign = np.isfinite(distance) & (rims.sheet[beside % len(rims.sheet)] != rims.sheet[:, None])
    rims = rims.only(np.flatnonzero(~foreign.any(axis=1)))
    point, face = _lying_on(sheets.mesh, rims.points, rims.normal, gap)
    owner, under = rims.sheet[point], sheets.label[face]
    keys, pair = np.unique(pair_keys(owner, under), return_inverse=True)
    long = keys[np.bincount(pair, rims.length[point], len(keys)) > 2 * gap]
    rank = np.argsort(np.argsort(sheets.sheet_areas, kind="stable"))
    mutual = np.isin(pair_keys(owner, under), long) & np.isin(pair_keys(under, owner), long)
    lapped = mutual & (rank[owner] > rank[under])
    for number in np.unique(under[lapped]).tolist():
        rows = lapped & (under == number)
        yield number, np.unique(owner[rows]), rims.only(point[rows])


def _lying_on(mesh: Mesh, points: Floats, normals: Floats, gap: float) -> tuple[Integers, Integers]:
    """Pairs of a point and a face that runs parallel to its surface, close by."""
    found = []
    for axis in range(3):
        rows = np.flatnonzero(np.abs(normals).argmax(axis=1) == axis)
        # Off the round numbers, since a line that meets an edge meets neither of its faces.
        hits = crossings(mesh, points[rows] + 1e-5 * gap * np.array([0.75, 0.57, 0.31]), axis)
        cosine = dots(units(area_vectors(mesh.vertices, mesh.faces[hits.face])), normals[rows[hits.line]])
        close = (np.abs(cosine) > _PARALLEL) & (np.abs(hits.ahead) < APART * gap)
        found.append(np.array([rows[hits.line], hits.face])[:, close])
    point, face = np.hstack(found)
    return point, face


def _beyond(own: Mesh, cover: Mesh, edge: Rims, gap: float) -> Floats:
    """How far each vertex lies past the edge of the cover; negative under it."""
    from scipy.spatial import cKDTree

    corners = own.triangles
    inward = (corners.mean(axis=1, keepdims=True) - corners).reshape(-1, 3)
    probes = corners.reshape(-1, 3) + units(inward) * np.minimum(lengths(inward), APART * gap)[:, None]
    normals = np.repeat(units(area_vectors(own.vertices, own.faces)), 3, axis=0)
    covered = np.zeros(len(own.vertices), dtype=bool)
    covered[own.faces.ravel()[_lying_on(cover, probes, normals, gap)[0]]] = True
    nearest = cKDTree(edge.points).query(own.vertices)[1]
    past = dots(own.vertices - edge.points[nearest], edge.onward[nearest])
    past[np.abs(past) < 1e-3 * gap] = 0.0
    return np.where(covered, past, np.abs(past))


def _part(mesh: Mesh, values: Floats) -> Mesh:
    """Where values that are given at the vertices are positive."""
    at = values[mesh.faces]
    whole = (at >= 0).all(axis=1) & (at > 0).any(axis=1)
    corners = [mesh.triangles[whole]]
    for face in mesh.faces[(at > 0).any(axis=1) & (at < 0).any(axis=1)]:
        outline = []
        for start, end in sides(face[None]):
            if values[start] >= 0:
                outline.append(mesh.vertices[start])
            if values[start] * values[end] < 0:
                # In one order for both faces at the edge, so that they get the very same point.
                one, other = sorted((start, end))
                share = values[one] / (values[one] - values[other])
                outline.append(mesh.vertices[one] + share * (mesh.vertices[other] - mesh.vertices[one]))
        corners.append(np.array([[outline[0], *outline[i : i + 2]] for i in range(1, len(outline) - 1)]))
    points = np.concatenate(corners).reshape(-1, 3)
    return Mesh(points, np.arange(len(points), dtype=np.int64).reshape(-1, 3))
