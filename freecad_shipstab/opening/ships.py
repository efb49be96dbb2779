"""Ships from hull files, documents and arrays."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.analyses.project import Project
from freecad_shipstab.analyses.ship.inputs import frame_table_values, ship_of, table_options, table_parameters
from freecad_shipstab.analyses.ship.wells import WELL_OPTIONS, overruled_wells
from freecad_shipstab.analyses.typed.ranges import parse_spacings
from freecad_shipstab.errors import InputError
from freecad_shipstab.formats import hull_files
from freecad_shipstab.formats.options import refuse_options
from freecad_shipstab.geometry.mesh import Mesh
from freecad_shipstab.hull.assembly import HullPart, assembled
from freecad_shipstab.hull.frame import Frame
from freecad_shipstab.hull.source import HullSource, hull_name
from freecad_shipstab.hull.surfacing import Surfaces
from freecad_shipstab.statics.checks import finite
from freecad_shipstab.statics.openings import DeckEdge, Gunwale, deck_edge_input
from freecad_shipstab.statics.outfit import Outfit
from freecad_shipstab.statics.particulars import NAMES
from freecad_shipstab.statics.spaces.files import with_drawn_tanks
from freecad_shipstab.translation import tr

if TYPE_CHECKING:
    from freecad_shipstab.statics.loading import Loading
    from freecad_shipstab.statics.ship import Ship

FRAME_OPTIONS = ("units", "scale", "bow", "up", "yaw", "baseline", "centre", "half")
PART_OPTIONS = ("additions", "deductions", "shell_thickness")
TABLE_OPTIONS = tuple(parameter.name for parameter in table_parameters())
HULL_OPTIONS = FRAME_OPTIONS + PART_OPTIONS + TABLE_OPTIONS
SHIP_OPTIONS = (*NAMES, "density", "convention", "unit_system", "hull_top")
FRAME_TABLE_OPTIONS = ("frames", "frame_zero", "frames_from")
DECK_EDGE_OPTIONS = ("deck_edge", "deck_edge_omit")


def open_ship(path: str | Path, *, ship: str | None = None, **options: Any) -> Ship:
    """The ship in a hull file or a FreeCAD document.

    `ship` names one of several; docs/api.md lists the options.
    """
    return open_project(path, ship, options).ship


def open_conditions(path: str | Path, *, ship: str | None = None) -> dict[str, Loading]:
    """A document's loading conditions, by name."""
    project = open_project(path, ship, {})
    names = (*project.faulty_conditions, *(loading.name for loading in project.conditions))
    return {name: project.condition(name) for name in names}


def ship_from_triangles(vertices: ArrayLike, faces: ArrayLike, *, name: str = "", **options: Any) -> Ship:
    """The ship with `vertices` (n, 3) and `faces` (m, 3), repaired like a mesh file and with its options."""
    try:
        points, corners = np.array(vertices, dtype=float), np.array(faces, dtype=float)
    except (TypeError, ValueError):
        points = corners = np.empty(0)
    shaped = (
        points.ndim == corners.ndim == 2 and points.shape[1] == corners.shape[1] == 3 and len(corners) > 0
    )
    if not (
        shaped
        and np.isfinite(points).all()
        and np.isin(corners, np.arange(len(points), dtype=np.int64)).all()
    ):
        raise InputError(tr("Vertices must be n × 3 finite numbers, and faces m × 3 indices into them."))
    refuse_options(table_options(options), tr("a mesh"))
    return _from_source(HullSource(Mesh(points, corners.astype(np.int64))), checked(options), name)


def open_project(path: str | Path, ship: str | None, options: Mapping[str, Any]) -> Project:
    path, options = Path(path), checked(options)
    return project_from(read(path, ship, options), path, options)


def project_from(found: Project | HullSource, path: Path, options: Mapping[str, Any]) -> Project:
    if isinstance(found, HullSource):
        return Project(_from_source(found, {**options, "source": path.name}, hull_name(path)))
    for name in HULL_OPTIONS:
        if name in options:
            message = tr(
                "{file} already says how its hull is made, so {option} cannot be given. "
                "Edit the ship in FreeCAD."
            )
            raise InputError(message.format(file=path.name, option=name))
    saved = found.ship
    values = {
        name: getattr(saved.particulars, name) for name in NAMES if name not in saved.particulars.proposed
    }
    values |= {name: getattr(saved, name) for name in SHIP_OPTIONS if name not in NAMES}
    values |= frame_table_values(saved.frames) if saved.frames else {}
    outfit = Outfit(tuple(each for each in saved.outfit.items if not isinstance(each, Gunwale)))
    values |= _with_frame_rows(options) | {"source": saved.source, "outfit": outfit}
    values |= overruled_wells(saved.hull, options)
    return replace(found, ship=with_deck_edge(ship_of(saved.hull, values, saved.name), options))


def with_deck_edge(ship: Ship, options: Mapping[str, Any]) -> Ship:
    """A reading overrules a document's own and its points, and omitted ranges overrule its ranges."""
    reading, omitted = (options.get(name) for name in DECK_EDGE_OPTIONS)
    if reading is None and omitted is None:
        return ship
    edge = deck_edge_input(ship)
    if reading is not None:
        edge = replace(edge, lines=(), reading=reading)
    if omitted is not None:
        edge = replace(edge, omitted=tuple(omitted) if isinstance(omitted, Iterable) else (omitted,))
    others = (each for each in ship.outfit.items if not isinstance(each, DeckEdge))
    return replace(ship, outfit=Outfit((*others, edge)))


def checked(options: Mapping[str, Any]) -> dict[str, Any]:
    known = HULL_OPTIONS + SHIP_OPTIONS + FRAME_TABLE_OPTIONS + DECK_EDGE_OPTIONS + WELL_OPTIONS
    for name in options:
        if name not in known:
            message = tr("There is no option {name!r}. Choose from: {known}.")
            raise InputError(message.format(name=name, known=", ".join(known)))
    return {name: value for name, value in options.items() if value is not None}


def frame_in(options: Mapping[str, Any], found: Project | HullSource) -> Frame:
    """As given, with the axes that the source's format leaves open, and with a yaw of "auto" worked out."""
    given = {key: options[key] for key in FRAME_OPTIONS if options.get(key) is not None}
    if not isinstance(found, HullSource):
        return Frame(**given)
    if given.get("yaw") != "auto":
        return found.completed(given)
    frame = found.straightened(found.completed(given | {"yaw": 0.0}), keep_bow="bow" in given)
    # It is turned about the file's origin, which seldom lies on the centre plane.
    return replace(frame, centre="middle") if frame.yaw and "centre" not in given else frame


def _from_source(source: HullSource, options: Mapping[str, Any], name: str) -> Ship:
    parts = tuple(
        HullPart(hull_name(path), _part_source(Path(path)), key == "additions")
        for key in ("additions", "deductions")
        for path in ([options[key]] if isinstance(options.get(key), str | Path) else options.get(key, ()))
    )
    thickness = finite(options.get("shell_thickness", 0.0), tr("The shell thickness"))
    frame = frame_in(options, source)
    ship = ship_of(assembled(source.hull(frame), parts, thickness), _with_frame_rows(options), name)
    return with_deck_edge(with_drawn_tanks(ship, source.tanks, frame, source.declared_unit), options)


def _with_frame_rows(options: Mapping[str, Any]) -> dict[str, Any]:
    typed = options.get("frames")
    rows = {} if typed is None else {"frame_spacings": parse_spacings(str(typed), tr("The frame table"))}
    return {**options, **rows}


def _part_source(path: Path) -> HullSource:
    found = read(path, None, {})
    return found if isinstance(found, HullSource) else HullSource(found.ship.hull.as_drawn.mesh)


def read(path: Path, ship: str | None, options: Mapping[str, Any]) -> Project | HullSource:
    if not path.is_file():
        raise InputError(tr("There is no file {path}. Check its name and folder.").format(path=path))
    kind = hull_files.format_of(path)
    if ship is not None and kind != "document":
        message = tr("Only a FreeCAD document has ships to choose from, and {name} is none.")
        raise InputError(message.format(name=path.name))
    table = table_options(options)
    if kind in ("document", *hull_files.CAD_FORMATS):
        from freecad_shipstab.formats.freecad_process import ask_freecad

        refuse_options(table, path.name)
        return ask_freecad("read", path, ship)
    drawing = hull_files.read_drawing(path, table)
    return replace(Surfaces.of(drawing).source(), tanks=drawing.tanks)
