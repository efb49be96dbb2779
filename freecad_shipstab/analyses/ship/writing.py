"""A ship's closed hull as a file, in the formats that need no FreeCAD."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats import hull_files
from freecad_shipstab.formats.stl import write_stl
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

OFFSET_SUFFIXES = (".csv", ".xlsx")
PANEL_SUFFIXES = (".gdf", ".mar", ".dat")
WRITTEN_SUFFIXES = (
    *hull_files.STL_SUFFIXES,
    ".step",
    ".stp",
    ".iges",
    ".igs",
    *OFFSET_SUFFIXES,
    ".gf",
    *PANEL_SUFFIXES,
)
# Of 20, with half and quarter stations where the form changes fastest.
STATIONS = np.array([0, 0.25, 0.5, 1, 1.5, 2, 2.5, *range(3, 18), 17.5, 18, 18.5, 19, 19.5, 19.75, 20])


def require_hull_name(path: str | Path) -> None:
    if not hull_files.has_suffix(path, WRITTEN_SUFFIXES):
        message = tr("{name} is of no kind that ShipStab writes. The name must end in one of {suffixes}.")
        raise InputError(message.format(name=Path(path).name, suffixes=", ".join(WRITTEN_SUFFIXES)))


def write_hull(path: str | Path, ship: Ship) -> tuple[str, ...]:
    """The moulded body in the ship frame. Returns warnings."""
    require_hull_name(path)
    if hull_files.has_suffix(path, hull_files.STL_SUFFIXES):
        write_stl(ship.hull.as_drawn.mesh, path)
        return ()
    if hull_files.has_suffix(path, OFFSET_SUFFIXES):
        from freecad_shipstab.formats.offsets import write_offsets

        return write_offsets(path, ship.hull.mesh, ship.name, _stations(ship))
    if hull_files.has_suffix(path, PANEL_SUFFIXES):
        from freecad_shipstab.formats.meshes.panel_writing import write_panels

        return write_panels(path, ship.hull.mesh, ship.particulars.design_draft, ship.name)
    from freecad_shipstab.formats.ghs import write_ghs

    return write_ghs(path, ship.hull.mesh, ship.name)


def _stations(ship: Ship) -> Floats:
    """Between the perpendiculars, and on through any overhang to her very ends."""
    particulars, (stern, bow) = ship.particulars, ship.hull.mesh.bounds[:, 0]
    step = particulars.length / 80
    between = particulars.aft_perpendicular + 4 * step * STATIONS
    beyond = [
        np.arange(between[0] - step, stern, -step, dtype=float),
        np.arange(between[-1] + step, bow, step, dtype=float),
    ]
    inner = np.concatenate([between, *beyond])
    return np.unique([stern, *inner[(inner > stern + step / 10) & (inner < bow - step / 10)], bow])
