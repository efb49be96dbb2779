"""The steps of the repair, in order."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.arrays import lengths
from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.geometry.measures import area_vectors, face_areas, volumes
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.repair.coamings import without_coamings
from freecad_shipstab.geometry.repair.freeboard import check_freeboard
from freecad_shipstab.geometry.repair.fusing import fused
from freecad_shipstab.geometry.repair.halves import find_half
from freecad_shipstab.geometry.repair.hollows import note_hollows
from freecad_shipstab.geometry.repair.laps import without_laps
from freecad_shipstab.geometry.repair.mending import mended, note_turned, nothing_enclosed
from freecad_shipstab.geometry.repair.notes import Notes, figure, place
from freecad_shipstab.geometry.repair.sheets import Sheets, note_loose, skin
from freecad_shipstab.geometry.repair.shells import Contacts, check_filling, contacts, unwetted
from freecad_shipstab.geometry.repair.welding import gathered, welded, welded_exactly, without_doubles
from freecad_shipstab.geometry.topology import may_be_closed, turned_over, vertex_groups
from freecad_shipstab.translation import tr

EMPTY = 1e-6  # volume over area to the power 1.5; a cube has 0.07
NOTABLE_GUESS = 0.01  # of the surface: more patches or seams than this are worth a warning


@dataclass(frozen=True, eq=False)
class ClosedSurface:
    mesh: Mesh
    face_kinds: Integers  # a FaceKind for each face
    repairs: tuple[str, ...]  # what was done, a sentence each
    warnings: tuple[str, ...]  # doubts that every result must carry


def close_surface(mesh: Mesh, half: bool | None = None) -> ClosedSurface:
    """A closed body that faces outward, from triangles in metres along the ship's axes.

    `half` says whether to mirror it in y = 0; None does so if it is plainly a half.
    """
    mesh = _checked(mesh)
    return _already_closed(mesh, half) or _repaired(mesh, half)


def _checked(mesh: Mesh) -> Mesh:
    if not len(mesh.faces):
        raise InputError(tr("There are no faces to make a hull from. Give surfaces, a solid or a mesh."))
    mesh = Mesh(np.ascontiguousarray(mesh.vertices, dtype=float), mesh.faces.astype(np.int64)).compacted()
    if not np.isfinite(mesh.bounds).all():
        raise InputError(tr("Some vertices of the hull are not numbers. Export it again."))
    if np.ptp(mesh.bounds, axis=0).min() <= 1e-6 * mesh.size:
        raise nothing_enclosed(mesh)
    distinct = welded_exactly(mesh)
    if not len(distinct.faces):
        raise nothing_enclosed(mesh)
    return distinct


def _already_closed(mesh: Mesh, half: bool | None) -> ClosedSurface | None:
    """The quick way, for whole shells that stand apart and need at most to be turned over."""
    if not may_be_closed(mesh.faces):
        return None
    sheets = Sheets(mesh)
    if sheets.is_open.any():
        return None
    volume = volumes(sheets.mesh, sheets.label, sheets.vectors)
    if (np.abs(volume) <= EMPTY * sheets.sheet_areas**1.5).any():
        return None
    inward = (volume < 0)[sheets.label]
    mesh = Mesh(mesh.vertices, turned_over(sheets.mesh.faces, inward))
    found = contacts(mesh, sheets.label, np.abs(volume))
    if found.inner.any() or len(found.sunk) or len(found.touching) or find_half(mesh, [], half):
        return None
    notes = Notes()
    note_turned(int(np.count_nonzero(inward ^ sheets.turned)), notes)
    return _result(mesh, np.zeros(len(mesh.faces), dtype=np.int8), sheets.count, notes)


def _repaired(given: Mesh, half: bool | None) -> ClosedSurface:
    notes = Notes()
    mesh = welded(gathered(given), notes)
    if not len(mesh.faces):
        raise nothing_enclosed(given)
    sheets = without_coamings(Sheets(without_doubles(mesh, notes)), notes)
    sheets = without_laps(skin(sheets, notes), notes)
    try:
        return _closed(sheets, half, notes)
    except InputError as error:
        if not notes.laps:
            raise
        message = tr(
            "Patches overlap at {place}. Trim them to a common edge in the source. As they are: {cause}"
        )
        raise InputError(message.format(place=notes.laps, cause=error)) from None


def _closed(sheets: Sheets, half: bool | None, notes: Notes) -> ClosedSurface:
    mesh, kinds, shell = mended(sheets, half, notes)
    mesh, kinds, shell, found = _solid_shells(mesh, kinds, shell, notes)
    joints = np.zeros(len(kinds), dtype=bool)
    if union := fused(mesh, kinds, shell, found, notes):
        (mesh, kinds, joints), found = union, Contacts.none()
        shell = vertex_groups(len(mesh.vertices), mesh.faces)
    check_filling(mesh, found, notes)
    note_hollows(sheets, mesh, notes)
    _note_added(Mesh(mesh.vertices, mesh.faces[~joints]), kinds[~joints], notes)
    return _result(mesh, unwetted(mesh, kinds, notes), int(shell.max()) + 1, notes)


def _solid_shells(
    mesh: Mesh, kinds: Integers, shell: Integers, notes: Notes
) -> tuple[Mesh, Integers, Integers, Contacts]:
    """Without the shells that enclose nothing or lie within others."""
    vectors = area_vectors(mesh.vertices, mesh.faces)
    areas, volume = lengths(vectors), volumes(mesh, shell, vectors)
    given, patched = (
        np.bincount(shell, areas * (kinds == kind)) for kind in (FaceKind.SHELL, FaceKind.PATCH)
    )
    empty = (np.abs(volume) <= EMPTY * given**1.5) | (patched > 0.9 * given) | (given == 0)
    if given[empty].sum() > 0.5 * given.sum():
        raise nothing_enclosed(mesh)
    if empty.any():
        original = kinds == FaceKind.SHELL
        note_loose(Mesh(mesh.vertices, mesh.faces[original]), empty[shell[original]], notes)
    mesh = Mesh(mesh.vertices, turned_over(mesh.faces, (volume < 0)[shell]))
    mesh, kinds, shell, volume = _only(~empty, mesh, kinds, shell, np.abs(volume))
    found = contacts(mesh, shell, volume)
    if found.inner.any():
        message = tr("Shells that lie inside the hull were removed: {count:,}.")
        notes.repairs.append(message.format(count=found.inner.sum()))
        mesh, kinds, shell, volume = _only(~found.inner, mesh, kinds, shell, volume)
    return mesh, kinds, shell, found


def _only(
    kept: Booleans, mesh: Mesh, kinds: Integers, shell: Integers, volume: Floats
) -> tuple[Mesh, Integers, Integers, Floats]:
    rows = kept[shell]
    renumbered = (np.cumsum(kept, dtype=np.int64) - 1)[shell[rows]]
    return Mesh(mesh.vertices, mesh.faces[rows]).compacted(), kinds[rows], renumbered, volume[kept]


def _note_added(mesh: Mesh, kinds: Integers, notes: Notes) -> None:
    areas = face_areas(mesh)
    repairs = {
        FaceKind.SEAM: tr("Gaps and T-junctions between patches were bridged: {area} m²."),
        FaceKind.TRANSOM: tr("An open end was closed with a transom of {area} m², at {place}."),
        FaceKind.DECK: tr("The open top was closed along the sheer with a deck of {area} m²."),
        FaceKind.PATCH: tr("Holes at {place} were patched: {area} m²."),
    }
    doubts = {
        FaceKind.SEAM: tr("Gaps make up {share:.2g} % of the surface. The wetted area leaves them out."),
        FaceKind.PATCH: tr(
            "{share:.2g} % of the surface is missing, at {place}, and its shape is a guess. "
            "Look at the patches, or close the holes in the source."
        ),
    }
    for kind, repair in repairs.items():
        added = kinds == kind
        if not added.any():
            continue
        area = float(areas[added].sum())
        share = area / areas.sum()
        fields = {
            "area": figure(area if share > 1e-12 else 0.0),
            "place": place(mesh.vertices[mesh.faces[added]]),
            "share": 100 * share,
        }
        notes.repairs.append(repair.format(**fields))
        if kind in doubts and share > NOTABLE_GUESS:
            notes.warnings.append(doubts[kind].format(**fields))


def _result(mesh: Mesh, kinds: Integers, shells: int, notes: Notes) -> ClosedSurface:
    check_freeboard(mesh, kinds, notes)
    if shells > 1 and notes.repairs:
        notes.repairs.append(tr("The hull consists of {count:,} closed bodies.").format(count=shells))
    return ClosedSurface(mesh, kinds, tuple(notes.repairs), tuple(notes.warnings))
