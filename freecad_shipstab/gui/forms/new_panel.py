"""The panel that starts a hull from her kind and main dimensions."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from PySide import QtGui

from freecad_shipstab.analyses.forms.generators import generators, unused_by
from freecad_shipstab.analyses.forms.generators_sheet import design_sheet, ship_of_design
from freecad_shipstab.analyses.ship.inputs import presentation_parameters
from freecad_shipstab.document.designs import add_design, forms_of
from freecad_shipstab.document.ship import ships_in
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.geometry.slicing import slice_loops
from freecad_shipstab.gui import overlay, palette
from freecad_shipstab.gui.docks import unfold
from freecad_shipstab.gui.exhibit import Exhibit
from freecad_shipstab.gui.fields import NumberField
from freecad_shipstab.gui.habits import starting_values
from freecad_shipstab.gui.results_window import results_window
from freecad_shipstab.gui.sea_view import look_at, water_nodes
from freecad_shipstab.gui.shipless_panel import ShiplessPanel
from freecad_shipstab.gui.widgets import DOUBTFUL, PLAIN, Message, bullets
from freecad_shipstab.hull.form.form import Design
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

STATIONS = 20
RESIZED = 0.15  # the change in her extent at which the camera follows


class Preview(NamedTuple):
    design: Design
    exhibit: Exhibit
    stations: list[Floats]


class NewHullPanel(ShiplessPanel[Preview]):
    def __init__(self) -> None:
        super().__init__(tr("New hull"), "new_hull", starting_values())
        self.generators = list(generators().values())
        self.kind, self.summary = QtGui.QComboBox(), Message()
        self.kind.addItems([each.title for each in self.generators])
        self.add_row(tr("Kind"), self.kind)
        self.add_line(self.summary)
        self.add_row(tr("Name"), self.name)
        self.add_fields(presentation_parameters()[1:], starting_values())
        self.follow_units()
        self.add_line(self.message)  # on top, since the panel is long
        self._rows: dict[str, list[Any]] = {}
        self._typed: dict[str, dict[str, Any]] = {}
        self._camera, self._extent = "", np.zeros(3)
        self._add_kind()
        self.kind.currentIndexChanged.connect(self._change_kind)

    def convention_for(self, values: Mapping[str, Any]) -> Convention:
        return Convention(imperial=values.get("unit_system") == "imperial")

    def job(self, values: dict[str, Any]) -> Callable[[], Preview]:
        build, name, sizes = self.generator.build, self.label(), dict(values)
        units = sizes.pop("unit_system")

        def compute() -> Preview:
            design = build(**sizes)
            ship = replace(ship_of_design(design, name), unit_system=units)
            exhibit = Exhibit(self.document_name, name, ship, design_sheet(design, ship))
            return Preview(design, exhibit, _stations(ship))

        return compute

    def show(self, outcome: Preview) -> None:
        ship, warnings = outcome.exhibit.ship, outcome.exhibit.sheet.warnings
        mesh, water = ship.hull.mesh, Planes.through([0.0, 0.0, ship.particulars.design_draft])
        results_window().preview(outcome.exhibit)
        for name, size in (("draft", ship.particulars.design_draft), ("depth", ship.particulars.depth)):
            if isinstance(field := self.fields[name], NumberField) and field.parameter.blank:
                field.propose(None if field.widget.text().strip() else size)
        nodes = [overlay.surface(mesh, palette.HULL), overlay.loops(outcome.stations, palette.INK, 1.5)]
        others = [obj for each in ships_in(self.document) for obj in (each, *forms_of(each))]
        self.overlay.draw(self.document_name, [*nodes, *water_nodes(mesh, water)], others)
        extent = np.ptp(mesh.bounds, axis=0)
        if np.abs(extent - self._extent).max() > RESIZED * mesh.size:
            if not self._camera and (view := overlay.view_of(self.document_name)) is not None:
                self._camera = view.getCamera()
            look_at(self.document_name, mesh)
            self._extent = extent
        text = "\n".join([*outcome.design.notes, bullets(warnings)]).strip()
        self.message.say(text, DOUBTFUL if warnings else PLAIN)

    def apply(self, values: dict[str, Any]) -> Sequence[Any]:
        preview = self._future.result() if self._future else self.job(values)()
        ship = add_design(self.document, preview.design, self.label())
        ship.Proxy.write(ship, {"unit_system": values["unit_system"]})
        return [*forms_of(ship), ship]

    def finished(self, objects: Sequence[Any]) -> None:
        if objects:
            unfold(objects[-1])
        elif self.close_unused_document() or not self._camera:
            return
        elif (view := overlay.view_of(self.document_name)) is not None:
            view.setCamera(self._camera)

    def _values(self) -> dict[str, Any]:
        """Fields that are out of sight are not read."""
        unused = unused_by(self.fields["hulls"].value())
        return {name: field.value() for name, field in self.fields.items() if name not in unused}

    def _add_kind(self) -> None:
        self.generator = self.generators[self.kind.currentIndex()]
        self.summary.say(self.generator.help)
        self.name.setPlaceholderText(self.generator.title)
        typed = self._typed.get(self.generator.key, {})
        self._rows = self.add_fields(self.generator.parameters, typed)
        self.first_field = self.fields["length"]
        self.fields["hulls"].on_change(self._offer_arrangement)
        self._offer_arrangement()

    def _change_kind(self, *_: object) -> None:
        """What was typed for a kind is there again on coming back to it."""
        typed = self._typed[self.generator.key] = {}
        for name in self._rows:
            with suppress(InputError):
                typed[name] = self.fields.pop(name).value()
        for widget in (widget for row in self._rows.values() for widget in row):
            self.grid.removeWidget(widget)
            widget.setParent(None)
            widget.deleteLater()
        self._add_kind()
        self.preview()

    def _offer_arrangement(self, *_: object) -> None:
        unused = unused_by(self.fields["hulls"].value())
        for name, row in self._rows.items():
            for widget in row:
                widget.setVisible(name not in unused)


def _stations(ship: Ship) -> list[Floats]:
    mesh, particulars = ship.hull.mesh, ship.particulars
    places = (
        particulars.aft_perpendicular
        + particulars.length * np.arange(-5, STATIONS + 6, dtype=np.int64) / STATIONS
    )
    stern, bow = mesh.bounds[:, 0]
    return [loop for x in places if stern <= x <= bow for loop in slice_loops(mesh, [1.0, 0.0, 0.0], x)]
