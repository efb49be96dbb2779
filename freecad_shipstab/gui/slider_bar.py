"""The slider that heels, sinks or plays the ship in the 3D view, with the figures of her position."""

from __future__ import annotations

from typing import Any

import FreeCAD
import numpy as np
from PySide import QtCore, QtGui

from freecad_shipstab.analyses.analysis import Scene
from freecad_shipstab.analyses.dynamics.motion_replay import MotionScene
from freecad_shipstab.document.base import tag_of
from freecad_shipstab.errors import ShipStabError
from freecad_shipstab.gui.dynamics.player import Player
from freecad_shipstab.gui.dynamics.props_view import bring_into_sight, prop_nodes
from freecad_shipstab.gui.exhibit import Exhibit
from freecad_shipstab.gui.overlay import Overlay
from freecad_shipstab.gui.sea_view import SeaView
from freecad_shipstab.gui.widgets import Message, NumberBox, button, delayed, muted
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.report.grid import lay_out
from freecad_shipstab.report.sheet import Slider
from freecad_shipstab.statics.spaces.tank import Tank
from freecad_shipstab.translation import tr

STEPS = 360  # whole degrees for the heel


class SliderBar(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.scene: Scene | None = None
        self._exhibit: Exhibit | None = None
        self._slider: Slider | None = None
        self._position, self._held = 0.0, False
        self._sea, self._props = SeaView(), Overlay()
        self._track: dict[str, Any] = {}
        self.player = Player(self._advance)
        # Moves that come faster than they can be drawn are dropped.
        self._redraw = delayed(self._draw, 0, self)

        self.in_view = QtGui.QCheckBox(tr("Show in 3D"))
        self.in_view.setChecked(True)
        self.in_view.toggled.connect(lambda *_: self._draw())
        self.name, self.readout = QtGui.QLabel(), Message(" ")
        self.handle, self.number = QtGui.QSlider(QtCore.Qt.Horizontal), NumberBox()
        self.handle.valueChanged.connect(self._slid)
        self.number.setKeyboardTracking(False)
        self.number.valueChanged.connect(self._typed)
        self.readout.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Preferred)
        layout = QtGui.QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        row = (
            self.in_view,
            self.name,
            self.handle,
            self.number,
            self.player,
            button(tr("Reset"), self.reset),
            self.readout,
        )
        for widget in row:
            layout.addWidget(widget)
        layout.setStretchFactor(self.handle, 1)
        layout.setStretchFactor(self.readout, 2)  # in a narrow window it takes a second line

    def present(self, exhibit: Exhibit | None) -> None:
        self._exhibit = exhibit
        self._slider = exhibit.sheet.slider if exhibit is not None and exhibit.scenes is not None else None
        self.setVisible(self._slider is not None)
        self.player.setVisible(self._slider is not None and self._slider.quantity.kind is Kind.TIME)
        self._track = {"track": np.array(self._slider.track)} if self._slider and self._slider.track else {}
        if self._slider is not None:
            kind, convention = self._slider.quantity.kind, self._convention
            with muted(self.handle):
                span = self._slider.high - self._slider.low
                self.handle.setRange(0, round(span) if kind is Kind.COUNT else STEPS)
            self.name.setText(convention.titled(self._slider.quantity.label, kind))
            with muted(self.number):
                self.number.setDecimals(convention.decimals(kind, 1.0))
                self.number.setSingleStep(1.0 if kind in (Kind.ANGLE, Kind.COUNT) else 0.1)
                self.number.setRange(
                    *(convention.shown(kind, end) for end in (self._slider.low, self._slider.high))
                )
        self.reset()
        is_grounded = isinstance(self.scene, MotionScene) and self.scene.props.ground is not None
        if exhibit is not None and is_grounded and self.in_view.isChecked():
            bring_into_sight(exhibit.document_name, exhibit.ship.hull.mesh)

    def reset(self) -> None:
        self.player.stop()
        self._held = False
        self._move_to(0.0 if self._slider is None else self._slider.start)
        self._draw()

    def hold_level(self) -> None:
        self._sea.clear()
        self._props.clear()
        self._held = True

    def resume(self) -> None:
        self._held = False
        self._redraw.start()

    @property
    def _convention(self) -> Convention:
        return Convention() if self._exhibit is None else self._exhibit.convention

    def _advance(self, seconds: float) -> bool:
        """Played at its end, it starts again."""
        if (slider := self._slider) is None:
            return False
        is_again = not seconds and self._position >= slider.high
        self._move_to(slider.low if is_again else min(self._position + seconds, slider.high))
        return self._position < slider.high

    def _slid(self, step: int) -> None:
        if (slider := self._slider) is not None:
            self._move_to(slider.low + (slider.high - slider.low) * step / self.handle.maximum())

    def _typed(self, number: float) -> None:
        self.player.stop()
        if self._slider is not None:
            self._move_to(self._convention.meant(self._slider.quantity.kind, number))

    def _move_to(self, position: float) -> None:
        self._position = position
        if (slider := self._slider) is not None:
            with muted(self.handle), muted(self.number):
                share = (position - slider.low) / (slider.high - slider.low)
                self.handle.setValue(round(self.handle.maximum() * share))
                self.number.setValue(self._convention.shown(slider.quantity.kind, position))
        self._redraw.start()

    def _draw(self) -> None:
        self._redraw.stop()
        exhibit, self.scene, text = self._exhibit, None, tr("No trim balances her at this heel.")
        if exhibit is not None and exhibit.scenes is not None and self._slider is not None:
            try:
                self.scene = exhibit.scenes(self._position, **self._track)
            except ShipStabError as error:
                text = str(error)
        if self.scene is not None:
            rows = lay_out(self.scene.readout, self._convention).rows
            text = "    ".join(
                f"{label.text} {value.text} {unit.text}".replace(" °", "°") for label, unit, value in rows
            )
        self.readout.setText(text)
        self._props.clear()
        if exhibit is None or self.scene is None or self._held or not self.in_view.isChecked():
            self._sea.clear()
        else:
            tanks = _tanks_of(exhibit) if self.scene.contents else ()
            self._sea.show(exhibit.document_name, exhibit.ship.hull.mesh, self.scene, tanks)
            if isinstance(self.scene, MotionScene):
                self._props.draw(exhibit.document_name, prop_nodes(self.scene.props))


def _tanks_of(exhibit: Exhibit) -> list[Any]:
    """Their objects, which in their own colours would look full whatever they hold."""
    names = {tank.name for tank in exhibit.ship.outfit.all(Tank)}
    objects = getattr(FreeCAD.listDocuments().get(exhibit.document_name), "Objects", ())
    return [obj for obj in objects if obj.Label in names and tag_of(obj) == "Compartment"]
