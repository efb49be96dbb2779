"""Drawings and curves in space as DXF at full size: in millimetres, or in inches for an imperial ship."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from freecad_shipstab.formats.packages import library
from freecad_shipstab.formats.saving import save_bytes
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.report.drawing import BLACK, Label, Page, Pen
from freecad_shipstab.report.pages.gaps import parted
from freecad_shipstab.report.pages.lettering import backing_of, one_line

INCH = 25.4  # millimetres
INCHES, MILLIMETRES = 1, 4  # as $INSUNITS has them
BETWEEN_PAGES = 1.05  # of a page's width
UNDER_LABELS = "Under labels"  # a layer that is switched off, with what the gaps in the lines leave out
_ACROSS, _UP = {"left": 0, "centre": 1, "right": 2}, {"baseline": 0, "middle": 2, "top": 3}


def save_dxf(path: str | Path, pages: Sequence[Page], imperial: bool = False) -> None:
    """Side by side. A page without a scale has the size of its paper."""
    drawing, left = _Drawing(path, imperial), 0.0
    for page in pages:
        size = (page.scale or 1.0) * drawing.millimetre
        if page is pages[0]:
            left = -size * page.origin[0]
        corner = np.array([left, -size * page.origin[1]])
        boxes = np.reshape([backing_of(label) for label in page.labels if label.backed], (-1, 4, 2))
        for stroke in (each for each in page.strokes if len(each.points) > 1):
            line = np.array(stroke.points, dtype=float)
            for points, is_hidden in [(line, False)] if stroke.pen.fill else parted(line, boxes):
                pen = replace(stroke.pen, layer=UNDER_LABELS) if is_hidden else stroke.pen
                drawing.add_stroke(pen, corner + size * points, size)
        for label in page.labels:
            drawing.add_label(label, corner + size * np.array([label.x, label.y]), size)
        left += BETWEEN_PAGES * size * page.width
    drawing.save()


def save_dxf_curves(path: str | Path, curves: Iterable[tuple[Pen, Floats]], imperial: bool = False) -> None:
    """Each is a polyline (n, 3) in metres."""
    drawing = _Drawing(path, imperial)
    for pen, metres in curves:
        points, closed = _opened(1000 * drawing.millimetre * metres)
        drawing.space.add_polyline3d(points.tolist(), close=closed, dxfattribs={"layer": drawing.layer(pen)})
        drawing.extents.append(points)
    drawing.save()


def _opened(points: Floats) -> tuple[Floats, bool]:
    closed = len(points) > 3 and bool((points[0] == points[-1]).all())
    return points[: len(points) - closed], closed


def _rgb(colour: str) -> int:
    from matplotlib.colors import to_hex

    return int(to_hex(colour)[1:], 16)


class _Drawing:
    def __init__(self, path: str | Path, imperial: bool) -> None:
        self.path, self.ezdxf = path, library("ezdxf", path)
        self.document = self.ezdxf.new("R2010", units=INCHES if imperial else MILLIMETRES)
        self.document.header["$MEASUREMENT"] = int(not imperial)
        self.document.styles.add("Plain", font="DejaVuSans.ttf")
        self.document.styles.add("Bold", font="DejaVuSans-Bold.ttf")
        self.space, self.millimetre = self.document.modelspace(), 1 / INCH if imperial else 1.0
        self.extents: list[Floats] = []
        self._layers: dict[str, Pen] = {}
        self._linetypes: dict[tuple[float, ...], str] = {(): "Continuous"}

    def layer(self, pen: Pen, size: float = 0.0) -> str:
        """It takes the look of the first pen that draws on it."""
        name = re.sub(r'[<>/\\":;?*|=,`]', "_", one_line(pen.layer)).strip() or "0"
        if name not in self.document.layers:
            self.document.layers.new(name, dxfattribs=self._look(pen, size))
            self._layers[name] = pen
            if name == UNDER_LABELS:
                self.document.layers.get(name).off()
        return name

    def add_stroke(self, pen: Pen, line: Floats, size: float) -> None:
        (points, closed), name = _opened(line), self.layer(pen, size)
        if pen.fill:
            hatch = self.space.add_hatch(color=7, dxfattribs={"layer": name})
            hatch.paths.add_polyline_path(points.tolist())
            if pen.fill != BLACK:
                hatch.dxf.true_color = _rgb(pen.fill)
        if pen.weight:
            own = {} if self._layers.get(name) == pen else {"color": 7, **self._look(pen, size)}
            self.space.add_lwpolyline(points.tolist(), "xy", close=closed, dxfattribs={"layer": name, **own})
        self.extents.append(np.column_stack([points, np.zeros(len(points))]))

    def add_label(self, label: Label, place: Floats, size: float) -> None:
        # These would start control codes.
        text = re.sub("%{2,}", lambda run: "%%%" * len(run[0]), one_line(label.text)).replace("^", "^ ")
        look = {
            "layer": self.layer(Pen(label.layer)),
            "style": "Bold" if label.bold else "Plain",
            "rotation": label.angle,
            "insert": tuple(place),
        }
        if label.backed and label.up == "middle":  # only this kind of text can hide what is under it
            look |= {"char_height": size * label.height, "attachment_point": 4 + _ACROSS[label.across]}
            self.space.add_mtext(re.sub(r"[\\{}]", r"\\\g<0>", text), look).set_bg_color("canvas", 1.15)
        else:
            look |= {"halign": _ACROSS[label.across], "valign": _UP[label.up], "align_point": tuple(place)}
            self.space.add_text(text, dxfattribs=look | {"height": size * label.height})

    def save(self) -> None:
        if self.extents:
            points = np.vstack(self.extents)
            low, high = points.min(axis=0), points.max(axis=0)
            self.space.dxf.extmin, self.space.dxf.extmax = tuple(low), tuple(high)
            self.document.set_modelspace_vport(float((high - low).max()), tuple((low + high)[:2] / 2))
        stream = io.StringIO()
        self.document.write(stream)
        save_bytes(self.path, self.document.encode(stream.getvalue()))

    def _look(self, pen: Pen, size: float) -> dict[str, Any]:
        weights = self.ezdxf.lldxf.const.VALID_DXF_LINEWEIGHTS
        look = {
            "lineweight": min(weights, key=lambda each: abs(each - 100 * pen.weight)),
            "linetype": self._linetype(tuple(size * each for each in pen.dashes if size)),
        }
        # Without a colour of its own, black shows white on a dark screen.
        return look if pen.colour == BLACK else look | {"true_color": _rgb(pen.colour)}

    def _linetype(self, dashes: tuple[float, ...]) -> str:
        if dashes not in self._linetypes:
            self._linetypes[dashes] = name = f"Dashed {len(self._linetypes)}"
            signed = [-each if index % 2 else each for index, each in enumerate(dashes)]
            self.document.linetypes.add(name, [sum(dashes), *signed])
        return self._linetypes[dashes]
