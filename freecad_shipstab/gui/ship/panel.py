"""The panel of a ship: how her hull was drawn, her dimensions, and how she is presented."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
from PySide import QtGui

from freecad_shipstab.analyses.parameters import Parameter
from freecad_shipstab.analyses.ship import inputs
from freecad_shipstab.analyses.ship.inspection import scale_hint
from freecad_shipstab.analyses.ship.particulars import ship_sheet
from freecad_shipstab.analyses.ship.perpendiculars import ENDS, ends_for_length, proposal_note, shift_note
from freecad_shipstab.analyses.ship.wells import WELL_OPTIONS
from freecad_shipstab.analyses.typed.shown import parse_shown
from freecad_shipstab.document.base import tag_of
from freecad_shipstab.document.ship import add_ship, hull_parts, parts_of, proposals, ship_in
from freecad_shipstab.document.sources import source_of
from freecad_shipstab.errors import InputError, ShipStabError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.gui import overlay, palette
from freecad_shipstab.gui.docks import unfold
from freecad_shipstab.gui.exhibit import Exhibit
from freecad_shipstab.gui.fields import NumberField
from freecad_shipstab.gui.habits import starting_values
from freecad_shipstab.gui.icons import icon_path
from freecad_shipstab.gui.overlay import view_of
from freecad_shipstab.gui.panel import Panel
from freecad_shipstab.gui.results_window import results_window
from freecad_shipstab.gui.sea_view import look_at, water_nodes
from freecad_shipstab.gui.ship.repair_view import legend, repair_nodes
from freecad_shipstab.gui.ship.well_view import gunwale_legend, gunwale_nodes
from freecad_shipstab.gui.widgets import DOUBTFUL, PLAIN, Message, busy, button, tooltip
from freecad_shipstab.hull.assembly import assembled
from freecad_shipstab.hull.frame import Frame
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.inferences import FRAME_FIELDS, guesses, with_guesses
from freecad_shipstab.hull.source import HullSource
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.wording import is_in_pounds
from freecad_shipstab.translation import tr


class ShipPanel(Panel[Exhibit]):
    """Always in the ship frame: the other conventions measure from the perpendiculars that are set here."""

    def __init__(self, document: Any, title: str, icon: str, obj: Any = None) -> None:
        values = starting_values() if obj is None else obj.Proxy.values(obj)
        super().__init__(
            document,
            title,
            icon_path(icon),
            Convention(imperial=values.get("unit_system") == "imperial"),
            obj,
        )
        self.sources: Sequence[Any] = ()
        self._camera = ""
        self._source: HullSource | ShipStabError = InputError(tr("Choose a hull file."))
        self._guesses: list[str] = [] if obj is None else obj.Inferred
        self._hull_in_sight: Hull | None = None
        self._extent_at_scale_one: Floats | None = None
        self.add_line(self.message)  # on top, since the panel is long
        self.add_source_rows()
        self.add_row(tr("Name"), self.name)
        groups = {
            tr("How the hull was drawn"): (*inputs.frame_parameters(), inputs.hull_top_parameter()),
            tr("Dimensions, in the ship frame"): inputs.dimension_parameters(),
            tr("Tables and panels"): inputs.presentation_parameters(),
        }
        if obj is not None and (parts_of(obj, "LoadingCondition") or parts_of(obj, "Compartment")):
            self.add_line(
                Message(
                    tr(
                        "Her loads and compartments keep their places in the ship frame. "
                        "If you move a perpendicular or the hull, check them."
                    )
                )
            )
        for heading, parameters in groups.items():
            self.add_line(QtGui.QLabel(f"<b>{heading}</b>"))
            for parameter in parameters:
                self.add_fields([parameter], values, obj)
                if parameter.name == "scale" and self.fields["scale"].widget.isEnabled():
                    self._add_true_size_row()
                elif parameter.name == "yaw" and self.fields["yaw"].widget.isEnabled():
                    self._add_straighten_row()
                elif parameter.name == "design_draft":
                    self._add_length_row()
        self.length.widget.setEnabled(all(self.fields[name].widget.isEnabled() for name in ENDS))

    def _add_true_size_row(self) -> None:
        self.measure, self.true_size = QtGui.QComboBox(), QtGui.QLineEdit()
        self.measure.addItems([tr("from her length"), tr("from her beam")])
        self.true_size.setPlaceholderText(tr("if known"))
        self.true_size.setToolTip(tooltip(tr("Her true length or beam overall, which sets the scale.")))
        self.true_size.textChanged.connect(self._fit_scale)
        self.measure.currentIndexChanged.connect(self._fit_scale)
        row = self.grid.rowCount()
        for column, widget in enumerate(
            (self.measure, self.true_size, QtGui.QLabel(self.convention.unit(Kind.LENGTH)))
        ):
            self.grid.addWidget(widget, row, column)

    def _add_straighten_row(self) -> None:
        self.straighten = button(tr("Straighten"), self._straighten)
        self.straighten.setToolTip(tooltip(tr("Find the yaw from the hull's shape, and centre the hull.")))
        self.add_row("", self.straighten)

    def _straighten(self) -> None:
        if isinstance(self._source, ShipStabError):
            return
        try:
            with busy():
                frame = self._source.straightened(self._frame(self._values()))
        except InputError as error:
            self.refuse(error)
            return
        self._guesses = guesses(frame)
        self.set_values({"yaw": frame.yaw} | ({"centre": None} if frame.yaw else {}))
        self.changed()

    def _frame(self, values: dict[str, Any]) -> Frame:
        return with_guesses(inputs.frame_of(values), self._guesses)

    def _add_length_row(self) -> None:
        """A user knows this length, and seldom where the file has its origin."""
        meaning = tr(
            "Between perpendiculars. It places the aft one from the forward one, "
            "or the forward one if only the aft one is typed."
        )
        parameter = Parameter("length", tr("Length, Lpp"), meaning, Kind.LENGTH, blank=tr("proposed"))
        self.length = NumberField(parameter, self.convention)
        self.length.widget.setToolTip(tooltip(meaning))
        self.length.on_change(self.changed)
        self.add_row(parameter.label, self.length.widget, self.length.unit)

    def _fit_scale(self, *_: object) -> None:
        if self._extent_at_scale_one is not None and (text := self.true_size.text().strip()):
            try:
                size = parse_shown(text, Kind.LENGTH, self.convention, tr("Her size"))
            except InputError as error:
                self.refuse(error)
                return
            self.fields["scale"].set(size / float(self._extent_at_scale_one[self.measure.currentIndex()]))

    def add_source_rows(self) -> None:
        """Where the hull comes from, if that can be chosen."""

    def take(self, read: Callable[[], HullSource]) -> None:
        """A new ship also gets the frame that her hull suggests."""
        try:
            with busy():
                self._source = read()
                if self.obj is None:
                    frame = self._source.marked(self._source.proposed_frame(), FRAME_FIELDS)
                    self._guesses = guesses(frame)
                    self.set_values(inputs.frame_values(frame))
        except ShipStabError as error:
            self._source = error
        for field in self.fields.values():
            if isinstance(field, NumberField):
                field.propose(None)  # what was proposed for the last hull
        self.length.propose(None)

    def job(self, values: dict[str, Any]) -> Callable[[], Exhibit]:
        source, frame, name = self._source, self._frame(values), self.label()
        if isinstance(source, ShipStabError):
            raise source
        obj, length = self.obj, self.length.value()
        parts = () if obj is None else hull_parts(obj.Additions, obj.Deductions)
        saved = {} if obj is None else obj.Proxy.values(obj)
        thickness = saved.get("shell_thickness", 0.0)
        values = values | {key: saved.get(key) for key in WELL_OPTIONS}

        def compute() -> Exhibit:
            hull = assembled(source.hull(frame), parts, thickness)
            ends = ends_for_length(hull, values, length)
            ship = inputs.ship_of(hull, values | ends | {"convention": "ship-frame"}, name)
            return Exhibit(self.document_name, name, ship, ship_sheet(ship))

        return compute

    def show(self, outcome: Exhibit) -> None:
        ship, found = outcome.ship, proposals(outcome.ship)
        self.convention = replace(self.convention, pounds=is_in_pounds(ship))
        found |= {name: getattr(ship.particulars, name) for name in ENDS}
        self.length.propose(ship.particulars.length)
        for name, field in self.fields.items():
            if isinstance(field, NumberField) and field.parameter.blank:
                field.propose(None if field.widget.text().strip() else found.get(name))
        results_window().preview(outcome)
        water = Planes.through([0.0, 0.0, ship.particulars.design_draft])
        nodes = [overlay.surface(ship.hull.as_drawn.mesh, palette.HULL), *water_nodes(ship.hull.mesh, water)]
        nodes += repair_nodes(ship.hull) + gunwale_nodes(ship)
        self.overlay.draw(self.document_name, nodes, [*self.sources, *filter(None, [self.obj])])
        if self._hull_in_sight is not ship.hull and (self.obj is None or self._hull_in_sight is not None):
            if not self._camera and (view := view_of(self.document_name)) is not None:
                self._camera = view.getCamera()
            look_at(self.document_name, ship.hull.mesh)
        self._hull_in_sight = ship.hull
        self._describe(outcome)

    def _describe(self, outcome: Exhibit) -> None:
        hull, scale, yaw = outcome.ship.hull, self.fields["scale"].value(), self.fields["yaw"].value()
        extent = np.ptp((hull.bare or hull).mesh.bounds, axis=0)
        self._extent_at_scale_one = extent / scale
        length, beam, _ = self.convention.shown(Kind.LENGTH, extent)
        lines = [
            tr("Overall {0:.3f} × {1:.3f} {2}.").format(length, beam, self.convention.unit(Kind.LENGTH)),
            scale_hint(outcome.ship, scale),
            tr("Straightened by {0:.2f}°; Yaw 0 undoes it.").format(yaw) if yaw else "",
            legend(hull),
            gunwale_legend(outcome.ship),
            tr("The preview lists what was done to the hull.") if hull.repairs else "",
            tr("Read its warnings.") if outcome.sheet.warnings else "",
        ]
        text, guessed = " ".join(filter(None, lines)), proposal_note(outcome.ship, self.convention)
        shifted = self._shift_note(outcome.ship)
        is_doubtful = outcome.sheet.warnings or guessed or shifted
        self.message.say(
            "\n".join(filter(None, (text, guessed, shifted))), DOUBTFUL if is_doubtful else PLAIN
        )

    def _shift_note(self, ship: Ship) -> str:
        parts = [each for each in self.document.Objects if getattr(each, "Ship", None) is self.obj]
        if self.obj is not None and {tag_of(each) for each in parts} - {"Result", "Slices"}:
            with suppress(ShipStabError):  # a ship that has failed shows no x
                after = replace(ship, convention=self.fields["convention"].value())
                return shift_note(ship_in(self.obj), after, self.convention)
        return ""

    def apply(self, values: dict[str, Any]) -> Sequence[Any]:
        assert isinstance(self._source, HullSource)
        hull = self._source.hull(self._frame(values))
        values = values | ends_for_length(hull, values, self.length.value())
        if self.obj is None:
            ship = add_ship(self.placed_sources(), self.label(), values, self._source.declared_unit)
        else:
            ship = self.obj
            self.edit(ship, values)
            self.rename(ship)
        if ship.Inferred != (kept := guesses(self._frame(values))):
            ship.Inferred = kept
        return [ship]

    def placed_sources(self) -> Sequence[Any]:
        return self.sources

    def finished(self, objects: Sequence[Any]) -> None:
        if not objects and self._camera and (view := view_of(self.document_name)) is not None:
            view.setCamera(self._camera)
        for ship in objects:
            unfold(ship)


def panel_for_ship(obj: Any) -> ShipPanel:
    panel = ShipPanel(obj.Document, tr("Ship"), "ship", obj)
    panel.sources = obj.Sources
    panel.take(lambda: source_of(obj.Sources, obj.DeclaredUnit))
    return panel
