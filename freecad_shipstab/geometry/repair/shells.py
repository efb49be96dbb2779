"""Closed shells: which way they face, which lie inside others, and whether they overlap."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.arrays import lengths, units
from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.geometry.measures import area_vectors, points_on, samples, spread
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.rays import crossings
from freecad_shipstab.geometry.repair.notes import Notes, figure, place
from freecad_shipstab.geometry.topology import pair_keys
from freecad_shipstab.messages import Message, blocking, warning
from freecad_shipstab.translation import later, tr

PROBE_DEPTH = 2e-5  # of the length: shells nearer than this touch
DOUBTFUL, HOPELESS = 2e-4, 0.01  # of the volume, counted twice or inside out
NEGLIGIBLE = 1e-3  # of the volume: a hull that is wrong by more gets no verdict
_PROBES = 6_000
_PLUMB_LINES = 8_000


@dataclass(frozen=True, eq=False)
class Contacts:
    inner: Booleans  # for each shell: it lies wholly within a larger one
    sunk: Floats  # points of the other shells' surfaces that lie within one another
    touching: Floats  # and those that lie against one another

    @classmethod
    def none(cls) -> Contacts:
        return cls(np.zeros(1, dtype=bool), np.empty((0, 3)), np.empty((0, 3)))


def contacts(mesh: Mesh, shell: Integers, volumes: Floats) -> Contacts:
    """How outward-facing shells lie to one another, judged from points just under and over their faces."""
    count = len(volumes)
    if count == 1:
        return Contacts.none()
    vectors = area_vectors(mesh.vertices, mesh.faces)
    points, face = samples(mesh, lengths(vectors), shell, np.full(count, max(24, _PROBES // count), np.int64))
    step, own = PROBE_DEPTH * mesh.size * units(vectors[face]), shell[face]
    probe, host = _hosts(mesh, shell, np.vstack([points - step, points + step]))
    sample, under = probe % len(points), probe < len(points)
    rank = np.argsort(np.argsort(volumes, kind="stable"))
    engulfed = np.unique(sample[under & (rank[host] > rank[own[sample]])])
    inner = np.bincount(own[engulfed], minlength=count) == np.bincount(own, minlength=count)
    inner[volumes.argmax()] = False
    between = (host != own[sample]) & ~inner[host] & ~inner[own[sample]]
    sunk = np.unique(sample[between & under])
    return Contacts(inner, points[sunk], points[np.setdiff1d(sample[between & ~under], sunk)])


def unsound(code: str, template: str, wrong: float, whole: float, **values: str | float) -> Message:
    """That a volume is counted wrongly. Among the hull's warnings, it reaches every verdict and limit."""
    graded = blocking if wrong > NEGLIGIBLE * whole else warning
    return graded(code, template, volume=figure(wrong), **values)


def check_filling(mesh: Mesh, found: Contacts, notes: Notes) -> None:
    """Every point of a sound body is enclosed just once. Measure, along plumb lines, what is not."""
    low, high = mesh.bounds
    points = np.column_stack(
        [low[:2] + spread(_PLUMB_LINES) * (high - low)[:2], np.full(_PLUMB_LINES, low[2])]
    )
    line, heights, winding = crossings(mesh, points, 2).stretches()
    column = heights * np.prod((high - low)[:2]) / _PLUMB_LINES
    volume = float(column[winding > 0].sum())
    twice, inside_out = column * (winding - 1).clip(min=0), column * (-winding).clip(min=0)

    def where(amounts: Floats) -> str:
        return place(points[line[amounts > 0.05 * amounts.max()]])

    if inside_out.sum() > DOUBTFUL * volume:
        text = later(
            "The surface passes through itself at {place}, which turns about {volume} m³ inside out. "
            "Mend it there, or remove the surfaces that are no part of the hull's skin."
        )
        message = unsound("mesh.inside-out", text, inside_out.sum(), volume, place=where(inside_out))
        if inside_out.sum() > HOPELESS * volume:
            raise InputError(str(message))
        notes.warnings.append(message)
    if twice.sum() > DOUBTFUL * volume:
        text = later(
            "Parts of the hull overlap at {place}, so about {volume} m³ ({share:.2g} % of the whole) "
            "is counted twice. Fuse them into one solid. If a coaming or a bulwark is drawn there without "
            "thickness, remove it or give it a thickness."
        )
        share = float(100 * twice.sum() / volume)
        notes.warnings.append(
            unsound("mesh.overlap", text, twice.sum(), volume, place=where(twice), share=share)
        )
    elif len(found.sunk):
        text = tr(
            "Parts of the hull overlap slightly at {place}, and count twice there. Fuse them into one solid."
        )
        notes.warnings.append(text.format(place=place(found.sunk)))
    elif len(found.touching):
        text = tr(
            "Parts of the hull touch at {place}. The volume is right, but the faces between them count as "
            "wetted surface. Fuse them into one solid."
        )
        notes.warnings.append(text.format(place=place(found.touching)))


def unwetted(mesh: Mesh, kinds: Integers, notes: Notes) -> Integers:
    """The kinds, with walls that lie back to back within one shell counted as seams."""
    vectors = area_vectors(mesh.vertices, mesh.faces)
    areas, one = lengths(vectors) * (kinds == FaceKind.SHELL), np.zeros(len(kinds), dtype=np.int64)

    def buried(face: Integers) -> Integers:
        eyes = points_on(mesh, face) + PROBE_DEPTH * mesh.size * units(vectors[face])
        return face[_hosts(mesh, one, eyes)[0]]

    if len(buried(samples(mesh, areas, one, np.array([400], dtype=np.int64))[1])) < 3:
        return kinds
    walls, kinds = buried(np.flatnonzero(areas)), kinds.copy()
    kinds[walls] = FaceKind.SEAM
    message = tr("Faces that lie inside the hull do not count as wetted: {area} m².")
    notes.repairs.append(message.format(area=figure(areas[walls].sum())))
    return kinds


def _hosts(mesh: Mesh, shell: Integers, points: Floats) -> tuple[Integers, Integers]:
    """Pairs of a point and a shell that holds it."""
    hits = crossings(mesh, points, 2)
    above = hits.ahead > 0
    keys, pair = np.unique(pair_keys(hits.line[above], shell[hits.face[above]]), return_inverse=True)
    keys = keys[np.bincount(pair, hits.leaving[above], len(keys)) > 0]
    return keys >> 32, keys & 0xFFFFFFFF
