"""From loose sheets to a surface without open edges: orient, sew, cap and mirror."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.arrays import lengths, sums
from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.geometry.measures import area_vectors, volumes
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh, joined
from freecad_shipstab.geometry.repair import seams
from freecad_shipstab.geometry.repair.bands import Banks, bridges
from freecad_shipstab.geometry.repair.caps import Cap, Capper
from freecad_shipstab.geometry.repair.halves import (
    Half,
    astride,
    find_half,
    mirrored,
    strip_to_plane,
    trimmed,
)
from freecad_shipstab.geometry.repair.loops import loops_of
from freecad_shipstab.geometry.repair.notes import Notes, place
from freecad_shipstab.geometry.repair.sheets import Sheets, note_loose
from freecad_shipstab.geometry.topology import (
    agreement,
    pair_keys,
    sides,
    turned_over,
    uncancelled,
    vertex_groups,
)
from freecad_shipstab.translation import tr

FLAT = 0.9999  # net area over area
STOUT = 0.03  # area over the square of the length: a gap between patches is thinner
ACROSS = 0.9  # the least component along the ship of the normal of a transom
PINHOLE = 2e-4  # of the length


def nothing_enclosed(mesh: Mesh) -> InputError:
    message = tr(
        "The surface at {place} encloses nothing: it is a flat or nearly flat sheet. "
        "Give the whole skin of the hull, or one half of it."
    )
    return InputError(message.format(place=place(mesh.bounds)))


def mended(sheets: Sheets, half: bool | None, notes: Notes) -> tuple[Mesh, Integers, Integers]:
    """The closed surface, the kind of each face, and the closed shell that it belongs to."""
    whole = astride(sheets)
    mesh, kinds, shell = _mended(sheets.without(whole), half, notes)
    if not whole.any():
        return mesh, kinds, shell
    rows = whole[sheets.label]
    mesh = joined([mesh, Mesh(sheets.mesh.vertices, sheets.mesh.faces[rows]).compacted()])
    kinds = np.append(kinds, np.full(rows.sum(), FaceKind.SHELL, dtype=np.int8))
    return mesh, kinds, np.append(shell, shell.max() + np.cumsum(whole, dtype=np.int64)[sheets.label[rows]])


def _mended(sheets: Sheets, half: bool | None, notes: Notes) -> tuple[Mesh, Integers, Integers]:
    gap = seams.widest_gap(sheets.mesh)
    mesh, sheet, edges, banks = _outward(sheets, gap, notes)
    slivers, edges = seams.sewn(mesh.vertices, edges, gap)
    rings = loops_of(mesh.vertices, edges[:, ::-1])
    if banks and len(bands := bridges(mesh.vertices, rings, banks, gap, notes)):
        mesh, edges = Mesh(mesh.vertices, np.vstack([mesh.faces, bands])), np.vstack([edges, sides(bands)])
        rings = loops_of(mesh.vertices, edges[uncancelled(edges), ::-1])
    mirror = find_half(mesh, rings, half)
    mesh = trimmed(mesh, mirror) if mirror else mesh
    vertices, caps = _capped(mesh, rings, mirror, gap)
    given, bridged = np.split(mesh.faces, [len(sheet)])
    caps = [(given, FaceKind.SHELL), (bridged, FaceKind.PATCH), (slivers, FaceKind.SEAM), *caps]
    closed = Mesh(vertices, np.vstack([faces for faces, _ in caps]))
    kinds: Integers = np.concatenate([np.full(len(faces), kind, dtype=np.int8) for faces, kind in caps])
    _claim_tips(closed, kinds)
    _claim_notches(closed, kinds)
    _claim_holes(closed, kinds, sheet)
    if mirror:
        closed, kinds = mirrored(closed, kinds, mirror, notes)
    # A sheet that is closed by itself stays a shell of its own, even where it shares vertices with others.
    own = np.full(len(kinds), -1, dtype=np.int64)
    if not mirror:
        own[: len(sheet)] = np.where(sheets.is_open[sheet], -1, sheet)
    if not len(kinds):
        raise nothing_enclosed(mesh)
    sewn = closed.faces[own < 0]
    label = vertex_groups(len(closed.vertices), sewn)
    shell = np.where(own < 0, sheets.count + label[closed.faces[:, 0]], own)
    return closed, kinds, (np.cumsum(np.bincount(shell) > 0, dtype=np.int64) - 1)[shell]


def _capped(mesh: Mesh, rings: list[Integers], half: Half | None, gap: float) -> tuple[Floats, list[Cap]]:
    """Faces over every opening, and their vertices. A half is closed as far as the centre plane."""
    capper = Capper(mesh, gap)
    if half is None:
        return mesh.vertices, [cap for ring in rings for cap in capper.over(ring)]
    vertices = np.vstack([mesh.vertices, mesh.vertices * [1, 0, 1] + [0, half.centre, 0]])
    feet = np.arange(len(mesh.vertices), dtype=np.int64) + len(mesh.vertices) * ~half.on_plane(mesh)
    caps = []
    for ring in rings:
        if half.borders(mesh, ring, gap):
            strip = strip_to_plane(ring, feet)
            narrow = np.abs(vertices[:, 1][strip] - half.centre).max(axis=1) < gap / 2
            caps += [(strip[narrow], FaceKind.SEAM), *capper.sorted_out(vertices, strip[~narrow])]
        else:
            caps += capper.over(ring)
    return vertices, caps


def _claim_tips(mesh: Mesh, kinds: Integers) -> None:
    """The sharp tip of a deck or transom is as narrow as a seam, and was sewn as one. Give it its kind."""
    seam = np.flatnonzero(kinds == FaceKind.SEAM)
    if not len(seam):
        return
    faces, vectors = mesh.faces[seam], area_vectors(mesh.vertices, mesh.faces[seam])
    label = vertex_groups(len(mesh.vertices), faces)
    group = label[faces[:, 0]]
    net, gross = sums(group, vectors)[group], np.bincount(group, lengths(vectors))[group]
    for kind, facing in ((FaceKind.TRANSOM, np.abs(net[:, 0])), (FaceKind.DECK, net[:, 2])):
        kinds[seam[(facing > 0.7 * gross) & np.isin(group, label[mesh.faces[kinds == kind]])]] = kind


def _claim_notches(mesh: Mesh, kinds: Integers) -> None:
    """A cap in a larger transom that was drawn fills a notch, as for an outboard, and is no missing end."""
    added = np.flatnonzero(kinds == FaceKind.TRANSOM)
    if not len(added):
        return
    vectors, x = area_vectors(mesh.vertices, mesh.faces), mesh.vertices[:, 0][mesh.faces]
    is_across = (kinds == FaceKind.SHELL) & (np.abs(vectors[:, 0]) > ACROSS * lengths(vectors))
    group = vertex_groups(len(mesh.vertices), mesh.faces[added])[mesh.faces[added, 0]]
    slack = 0.01 * np.ptp(x)
    for faces in (added[group == each] for each in np.unique(group)):
        facing = vectors[faces, 0].sum()
        beside = (x.max(axis=1) > x[faces].min() - slack) & (x.min(axis=1) < x[faces].max() + slack)
        if (np.sign(facing) * vectors[is_across & beside, 0]).clip(min=0.0).sum() > abs(facing):
            kinds[faces] = FaceKind.PATCH


def _claim_holes(mesh: Mesh, kinds: Integers, sheet: Integers) -> None:
    """A small hole is sewn like a gap. But it is stout and lies within one sheet, and the user must know."""
    seam = np.flatnonzero(kinds == FaceKind.SEAM)
    if not len(seam):
        return
    faces = mesh.faces[seam]
    label = vertex_groups(len(mesh.vertices), faces)
    groups, group = np.unique(label[faces[:, 0]], return_inverse=True)
    area = lengths(sums(group, area_vectors(mesh.vertices, faces)))
    corners = mesh.vertices[faces[np.argsort(group)]].reshape(-1, 3)
    starts = 3 * np.searchsorted(np.sort(group), np.arange(len(groups), dtype=np.int64))
    extent = lengths(np.maximum.reduceat(corners, starts) - np.minimum.reduceat(corners, starts))
    stout = groups[area > np.maximum(STOUT * extent**2, (PINHOLE * mesh.size) ** 2)]
    around = label[mesh.faces[: len(sheet)]]
    row, corner = np.nonzero(np.isin(around, stout))
    beside, sheets = np.unique(
        np.unique(pair_keys(around[row, corner], sheet[row])) >> 32, return_counts=True
    )
    kinds[seam[np.isin(groups[group], beside[sheets == 1])]] = FaceKind.PATCH


def _outward(sheets: Sheets, gap: float, notes: Notes) -> tuple[Mesh, Integers, Integers, Banks | None]:
    """The faces turned outward and without loose flat sheets, their sheets, open edges and missing bands."""
    mesh, label = sheets.mesh, sheets.label
    group: Integers = np.arange(sheets.count, dtype=np.int64)
    turned = np.zeros(sheets.count, dtype=bool)
    banks = None
    if sheets.is_open.sum() > 1:
        votes = seams.votes(mesh.vertices, sheets.rim, sheets.rim_sheet, gap)
        group, turned = agreement(sheets.count, *votes)
        if banks := Banks.of(sheets, group, gap):
            first, second, weight = (np.concatenate(both) for both in zip(votes, banks.votes, strict=True))
            group, turned = agreement(sheets.count, first, second, weight)
    vectors = np.where(turned[label, None], -sheets.vectors, sheets.vectors)
    turned ^= (volumes(mesh, group[label], vectors) < 0)[group]
    loose = (lengths(sums(group[label], vectors)) >= FLAT * np.bincount(group[label], sheets.areas))[group]
    if loose.all():
        raise nothing_enclosed(mesh)
    if loose.any():
        note_loose(mesh, loose[label], notes)
    kept = ~loose[label]
    note_turned(int(np.count_nonzero((turned[label] ^ sheets.turned)[kept])), notes)
    edges = turned_over(sheets.rim, turned[sheets.rim_sheet])[~loose[sheets.rim_sheet]]
    faces = turned_over(mesh.faces, turned[label])[kept]
    # Vertices of what was left out must not count in the bounds.
    used = np.zeros(len(mesh.vertices), dtype=bool)
    used[faces] = True
    number = np.cumsum(used, dtype=np.int64) - 1
    return Mesh(mesh.vertices[used], number[faces]), label[kept], number[edges[uncancelled(edges)]], banks


def note_turned(count: int, notes: Notes) -> None:
    if count:
        notes.repairs.append(tr("Faces that looked inward were turned over: {count:,}.").format(count=count))
