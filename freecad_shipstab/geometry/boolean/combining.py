"""The steps of a union or difference, in order."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.boolean.audit import audited
from freecad_shipstab.geometry.boolean.cells import divided
from freecad_shipstab.geometry.boolean.cuts import cuts
from freecad_shipstab.geometry.boolean.keeping import senses
from freecad_shipstab.geometry.boolean.operands import Operands
from freecad_shipstab.geometry.boolean.stitching import stitched
from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.geometry.measures import points_on
from freecad_shipstab.geometry.mesh import Integers, Mesh
from freecad_shipstab.geometry.repair.notes import place
from freecad_shipstab.geometry.topology import turned_over
from freecad_shipstab.translation import tr

# Multiples of the usual touching distance. Two meshes of one curved face leave crevices that need the wider
# ones. So do three faces, each just within the distance of the next; or else they need next to none.
_COARSENESS = (1.0, 7.0, 40.0, 0.01)
_NOTABLE_CREVICES = 5e-4


def combined(
    solids: Sequence[tuple[Mesh, Integers]], deductions: Sequence[tuple[Mesh, Integers]] = ()
) -> tuple[Mesh, Integers]:
    """The union of closed `solids` less the `deductions`, with the label of each face carried through.

    Faces that are buried or lie against each other go. Where faces are flush, the earlier body's stays.
    The faces that are added to close the result are labelled SEAM.
    """
    if not solids:
        raise InputError(tr("There is no buoyant part. Add a hull."))
    parts = [*solids, *deductions]
    if len(parts) == 1:
        return parts[0]
    mesh, source = _soundest([mesh for mesh, _ in parts], len(solids))
    labels = np.concatenate([labels for _, labels in parts])
    return mesh, np.where(source < 0, int(FaceKind.SEAM), labels[source]).astype(labels.dtype)


def _soundest(bodies: list[Mesh], solids: int) -> tuple[Mesh, Integers]:
    """Of the results that pass the audit, the first without crevices, or else the one with the fewest."""
    sound: list[tuple[float, Mesh, Integers]] = []
    wrong = []
    for coarseness in _COARSENESS:
        if sound and coarseness < 1:
            break
        operands = Operands(bodies, solids, coarseness)
        mesh, source = _surface(operands)
        if not len(mesh.faces):
            raise InputError(tr("The deductions leave nothing of the hull. Check their sizes and places."))
        audit = audited(operands, mesh, source, max(_COARSENESS) * operands.usual)
        if len(audit.wrong):
            wrong.append(audit.wrong)
        elif audit.crevices < _NOTABLE_CREVICES:
            return mesh, source
        else:
            sound.append((audit.crevices, mesh, source))
    if sound:
        return min(sound, key=lambda result: result[0])[1:]
    message = tr(
        "The parts cannot be combined at {place}. Check that none passes through itself there, "
        "or move one so that they overlap clearly."
    )
    raise InputError(message.format(place=place(wrong[0])))


def _surface(operands: Operands) -> tuple[Mesh, Integers]:
    """The result, and the face of the operands that each of its faces is a part of."""
    given = operands.mesh
    cells = divided(operands, *cuts(operands))
    near = np.zeros(len(given.faces), dtype=bool)
    for body in range(len(operands.bodies)):
        near |= operands.reaching(body)
    # Faces without area have no sides to ask about. The stitching puts back those that are needed.
    asked = near & operands.has_area
    asked[cells.face] = False
    whole = np.flatnonzero(asked)
    points = np.vstack([points_on(given, whole), cells.inner_points()])
    found = senses(operands, np.concatenate([whole, cells.face]), points)
    sense = (~near & (operands.body_of < operands.solids)).astype(np.int8)
    sense[whole] = found[: len(whole)]

    fans, cell = cells.fans()
    faces = np.vstack([given.faces, len(given.vertices) + fans])
    source = np.concatenate([np.arange(len(given.faces), dtype=np.int64), cells.face[cell]])
    sense = np.concatenate([sense, found[len(whole) :][cell]])
    vertices = np.vstack([given.vertices, cells.points])
    uses = np.zeros((3, len(vertices)), dtype=bool)  # by faces that are dropped, kept and turned over
    uses[sense[:, None], faces] = True
    uses[0, len(given.vertices) :] = True
    kept = sense != 0
    mesh = Mesh(vertices, turned_over(faces, sense < 0)[kept])
    return stitched(operands, mesh, source[kept], uses.sum(axis=0) > 1)
