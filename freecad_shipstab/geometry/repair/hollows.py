"""Closed shells that face inward, as a tunnel or a moonpool does that was exported beside the hull."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import units
from freecad_shipstab.geometry.measures import samples, volumes
from freecad_shipstab.geometry.mesh import Mesh
from freecad_shipstab.geometry.rays import crossings
from freecad_shipstab.geometry.repair.notes import Notes, place
from freecad_shipstab.geometry.repair.sheets import Sheets
from freecad_shipstab.geometry.repair.shells import unsound
from freecad_shipstab.translation import later

REACH = 5e-4  # of the length: a hollow this near the sea may be meant to open to it
_MOST_HOLLOWS, _PROBES = 20, 1_000


def note_hollows(sheets: Sheets, body: Mesh, notes: Notes) -> None:
    """Warn of those that lie mostly within the finished body, and yet reach its shell."""
    if sheets.count < 2 or sheets.is_open.all():
        return
    volume = volumes(sheets.mesh, sheets.label, sheets.vectors)
    turned = np.bincount(sheets.label, sheets.areas * sheets.turned) > sheets.sheet_areas / 2
    inward = (volume < 0) ^ turned
    # A whole file may be inside out, and an inner skin is nearly as large as the hull.
    hollow = ~sheets.is_open & (inward != inward[sheets.sheet_areas.argmax()])
    size = np.abs(volume) * hollow * (np.abs(volume) < 0.5 * body.volume if hollow.any() else 0)
    for number in np.argsort(-size)[
        : min(_MOST_HOLLOWS, np.count_nonzero(size > 1e-6 * np.abs(volume).max()))
    ]:
        counts = _PROBES * (np.arange(sheets.count, dtype=np.int64) == number)
        points, face = samples(sheets.mesh, sheets.areas, sheets.label, counts)
        hits = crossings(
            body, points + REACH * body.size * np.sign(volume[number]) * units(sheets.vectors[face]), 2
        )
        within = np.bincount(hits.line, hits.leaving * (hits.ahead > 0), len(points)) > 0
        if len(points) / 2 < within.sum() < len(points):
            text = later(
                "A closed surface of {volume} m³ at {place} faces inward and reaches the shell, but was "
                "counted as buoyant. If it is a tunnel or a well, take it out of the file and give it under "
                "Deductions (--deduct). If not, turn its faces outward."
            )
            corners = sheets.mesh.vertices[sheets.mesh.faces[sheets.label == number]]
            notes.warnings.append(
                unsound("mesh.hollow", text, size[number], body.volume, place=place(corners))
            )
