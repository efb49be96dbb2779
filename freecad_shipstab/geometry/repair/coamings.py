"""Walls without thickness that stand on a closed body: coamings and bulwarks.

They enclose nothing, and must not be capped into solids. Where the deck meets one at a T-junction, it is
one sheet with the lining of a well or with the side, so the sheets are first parted along such lines.
"""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import lengths, units
from freecad_shipstab.geometry.mesh import Booleans, Integers, Mesh
from freecad_shipstab.geometry.rays import crossings
from freecad_shipstab.geometry.repair.notes import Notes, place
from freecad_shipstab.geometry.repair.seams import lie_along, widest_gap
from freecad_shipstab.geometry.repair.sheets import COINCIDENT, Sheets, note_loose
from freecad_shipstab.geometry.topology import EdgeUses, components, sides
from freecad_shipstab.messages import note
from freecad_shipstab.translation import later

UPRIGHT = 0.5  # area in plan over area: a wall has less
FOOT = 0.2, 0.75  # of a wall's outline rests on the body; all of a deckhouse's does
_MOST_OPEN = 20_000  # edges: more are those of loose patches, not of a closed body
_MOST_WALLS = 100


def without_coamings(sheets: Sheets, notes: Notes) -> Sheets:
    if sheets.count < 2 or not 0 < len(sheets.rim) <= _MOST_OPEN:
        return sheets
    mesh, reach = sheets.given, widest_gap(sheets.given) / 4
    piece, is_free = _pieces(sheets, reach)
    in_body = ~is_free[piece]
    if not 0 < is_free.sum() <= _MOST_WALLS or sheets.areas[in_body].sum() < sheets.areas.sum() / 2:
        return sheets
    body = Mesh(mesh.vertices, mesh.faces[in_body]).compacted()
    edges = sides(body.faces)[EdgeUses(body.faces).lone_sides()]
    if not lie_along(body.vertices, edges, edges, reach).all():
        return sheets
    standing = [each for each in np.flatnonzero(is_free) if _stands(sheets, piece == each, body, reach)]
    if not standing:
        return sheets
    walls = np.isin(piece, standing)
    note_loose(mesh, walls, notes)
    text = later(
        "A coaming or a bulwark without thickness at {place} was left out, so the rim of a well within it "
        "is taken at the deck. To have it counted, give it a thickness."
    )
    notes.warnings.append(note("mesh.coaming", text, place=place(mesh.vertices[mesh.faces[walls]])))
    return Sheets(Mesh(mesh.vertices, mesh.faces[~walls]))


def _pieces(sheets: Sheets, reach: float) -> tuple[Integers, Booleans]:
    """A label for each face, and for each label whether it has an edge that meets no other."""
    mesh, uses = sheets.given, sheets.edges
    every, lone, (one, other) = sides(mesh.faces), uses.lone_sides(), uses.twin_sides()
    parted = lie_along(mesh.vertices, every[one], every[lone], COINCIDENT * mesh.size)
    piece = components(len(mesh.faces), one[~parted] // 3, other[~parted] // 3)
    borders = np.vstack([every[uses.uses[uses.edge_of_side] != 2], every[one[parted]]])
    free = lone[~lie_along(mesh.vertices, every[lone], borders, reach)]
    return piece, np.bincount(piece[free // 3], minlength=piece.max() + 1) > 0


def _stands(sheets: Sheets, rows: Booleans, body: Mesh, reach: float) -> bool:
    """Whether these faces are a wall that is lower than the body, with its foot on it and its top free."""
    vertices, faces, vectors = sheets.given.vertices, sheets.given.faces[rows], sheets.vectors[rows]
    area = lengths(vectors).sum()
    outline = EdgeUses(faces).lone_sides()
    if np.abs(vectors[:, 2]).sum() > UPRIGHT * area:
        return False
    start, end = vertices[sides(faces)[outline].T]
    middles, length = (start + end) / 2, lengths(end - start)
    rests = np.zeros(len(outline), dtype=bool)
    for side in (-reach, reach):
        # Off the round numbers, since a line that meets an edge meets neither of its faces.
        probes = middles + side * units(vectors[outline // 3]) + reach * np.array([0.0075, 0.0057, -1])
        hits = crossings(body, probes, 2)
        rests |= np.bincount(hits.line[hits.ahead > 0], minlength=len(probes)) % 2 == 1
    foot = length[rests].sum()
    if not FOOT[0] < foot / length.sum() < FOOT[1]:
        return False
    low, high = (np.average(middles[each, 2], weights=length[each]) for each in (rests, ~rests))
    return bool(low < high and area / foot < np.ptp(body.bounds[:, 2]))
