"""What to say of a mesh file that has no unit, and may be a ship in metres or a model in millimetres."""

from __future__ import annotations

import re
from pathlib import Path

from freecad_shipstab.formats.recognition import head_of
from freecad_shipstab.geometry.mesh import Mesh
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.hull.frame_guess import LONGEST
from freecad_shipstab.hull.inferences import NO_UNIT_CODE, PRINTER_CODE
from freecad_shipstab.hull.toys import SHORTEST_TOY
from freecad_shipstab.messages import note, warning
from freecad_shipstab.translation import later

HEADER_BYTES = 200
# Programs for 3D printing, which work in millimetres, and a header that names that unit.
_MILLIMETRES = re.compile(
    rb"(?<![a-z])(tinkercad|openscad|slic3r|(?:prusa|orca)slicer|bambu ?studio|cura|meshmixer|units?[=: ]+mm)"
    rb"(?![a-z])",
    re.IGNORECASE,
)


def unitless_drawing(mesh: Mesh, path: str | Path) -> Drawing:
    """ShipStab's own files are in metres."""
    header = head_of(Path(path))[:HEADER_BYTES]
    if not SHORTEST_TOY <= mesh.size <= LONGEST or header.startswith(b"ShipStab"):
        return Drawing((mesh,))
    if found := _MILLIMETRES.search(header):
        template = later(
            "The file was taken in metres, but {word} in its header points to a model in millimetres. "
            "Set Units to mm or m (--units)."
        )
        return Drawing((mesh,), warnings=(warning(PRINTER_CODE, template, word=found[1].decode()),))
    template = later(
        "The file gives no unit, and was taken in metres. It could as well be a model in millimetres. "
        "Set Units to m or mm (--units)."
    )
    return Drawing((mesh,), warnings=(note(NO_UNIT_CODE, template),))
