"""A spline hull that follows a table of offsets in a spreadsheet, or section curves."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import Part

from freecad_shipstab.analyses.parameters import Parameter
from freecad_shipstab.analyses.ship.inputs import table_options, table_parameters
from freecad_shipstab.document.base import Proxy
from freecad_shipstab.document.format_version import is_older
from freecad_shipstab.document.placed import (
    add_container_places,
    container_placement,
    container_places,
    geometry_of,
    has_container_moved,
)
from freecad_shipstab.document.properties import MILLIMETRES, add_property
from freecad_shipstab.document.sources import add_later_marks, mark_provenance
from freecad_shipstab.document.spreadsheet import cells_in, fill_as_typed, is_table
from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.hull_files import drawing_in_cells
from freecad_shipstab.formats.options import LABELS, refuse_options
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.hull.source import FREECAD_UNIT
from freecad_shipstab.hull.surfacing import Surfaces
from freecad_shipstab.messages import Message, Phrase, note, warning
from freecad_shipstab.translation import later, tr


class LoftObject(Proxy):
    TAG, ICON = "Loft", "offsets"
    FREECAD_TYPE = "Part::FeaturePython"
    _was_older = False

    def groups(self, obj: Any) -> dict[str, tuple[Parameter, ...]]:
        return {"Table": tuple(each for each in table_parameters() if each.name not in ("sheet", "encoding"))}

    def add_properties(self, obj: Any) -> None:
        tip = tr("A spreadsheet of offsets, or the curves of the sections.")
        add_property(obj, "App::PropertyLinkListGlobal", "Sources", "Base", tip)
        add_container_places(obj)
        add_later_marks(obj)

    def has_unseen_change(self, obj: Any) -> bool:
        return has_container_moved(obj, [obj, *obj.Sources])

    def execute(self, obj: Any) -> None:
        self._was_older = is_older(obj)
        super().execute(obj)

    def compute(self, obj: Any) -> None:
        obj.ContainerPlaces = container_places([obj, *obj.Sources])
        changes = self._migrate_options(obj) if self._was_older else []
        drawing = drawing_of(obj.Sources, table_options(self.values(obj)), container_placement(obj))
        surfaces = Surfaces.of(replace(drawing, warnings=(*drawing.warnings, *changes)))
        obj.Shape, obj.Warnings = shape_from(surfaces), list(surfaces.provenance.warnings)
        mark_provenance(obj, surfaces.provenance)

    def forget(self, obj: Any) -> None:
        obj.Shape = Part.Shape()

    def _migrate_options(self, obj: Any) -> list[Message]:
        """Format 1 ignored options that are refused today, and took some bare numbers for positions."""
        from freecad_shipstab.formats.offsets.released import released_options

        saved, kept = table_options(self.values(obj)), {}
        if any(map(is_table, obj.Sources[:1])):
            kept = released_options(cells_in(obj.Sources[0]), saved)
        if kept != saved:
            self.write(obj, {each.name: each.default for each in self.parameters(obj)} | kept)
        cleared = later(
            "{option} was saved as {value}, but had no effect on this hull, and has been cleared."
        )
        added = later(
            "{option} has been set to 1, as the hull was saved. Correct it if the labels are numbers."
        )
        return [
            note("option.cleared", cleared, option=Phrase(LABELS[name]), value=saved[name])
            if name in saved
            else warning("option.added", added, option=Phrase(LABELS[name]))
            for name in sorted(saved.keys() ^ kept.keys())
        ]


def add_loft(sources: Sequence[Any], label: str, options: Mapping[str, Any]) -> Any:
    obj = LoftObject.create(sources[0].Document, "Loft", label)
    obj.Sources = list(sources)
    obj.Proxy.write(obj, options)
    return obj


def add_table(document: Any, label: str, cells: list[list[str]]) -> Any:
    table = document.addObject("Spreadsheet::Sheet", "Offsets")
    table.Label = label
    fill_as_typed(table, cells)
    return table


def drawing_of(sources: Sequence[Any], options: Mapping[str, Any], container: Any = None) -> Drawing:
    """Curves are taken as they stand in `container`, the placement that will move their loft."""
    if len(sources) == 1 and is_table(sources[0]):
        return drawing_in_cells(cells_in(sources[0]), sources[0].Label, options)
    if not sources or any(map(is_table, sources)):
        raise InputError(tr("A lofted hull needs one spreadsheet of offsets, or the curves of its sections."))
    from freecad_shipstab.document.splines import curves_of

    refuse_options(options, sources[0].Label)
    shapes = [shape for obj in sources for shape in geometry_of(obj)[0] if shape.Edges]
    if not shapes:
        message = tr("{name} has no faces, curves or offsets to make a hull from.")
        raise InputError(message.format(name=sources[0].Label))
    curves = Part.Compound(shapes)
    if container is not None:
        curves.Placement = container.inverse()
    return Drawing(curves=curves_of(curves), unit=FREECAD_UNIT)


def shape_from(surfaces: Surfaces) -> Any:
    from freecad_shipstab.document.splines import shape_of

    return shape_of(surfaces.patches, surfaces.unit * MILLIMETRES)
