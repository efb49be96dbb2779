"""All the hydrostatic curves on one sheet: draft up the side, and a base in centimetres."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.drawing import BLACK
from freecad_shipstab.report.pages.axes import AXES, EASY, Axis, Graph, centred, inside, short_figure
from freecad_shipstab.report.pages.canvas import BLUE, BROWN, GREEN, RED, VIOLET, Canvas
from freecad_shipstab.report.pages.framing import Frame
from freecad_shipstab.report.round_numbers import round_up
from freecad_shipstab.report.sheet import Column, Table
from freecad_shipstab.statics.hydrostatics import HydrostaticRow
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

# Every curve is whole above this share of the design draft. Below it the radii may run off the sheet.
WHOLE_FROM = 0.3
# So near the keel, a waterplane has no area or centre to speak of.
GRAZING = 0.005
DASHED = (3.0, 1.0)


class Curve(NamedTuple):
    """`width` is the share of the base that it may cross, and `home` where it would like its middle."""

    name: str
    label: str
    colour: str
    width: float
    home: float
    dashes: tuple[float, ...] = ()


class Reading(NamedTuple):
    """The curve has the `value`, as shown, at this many centimetres."""

    per_centimetre: float
    value: float
    centimetres: int

    def at(self, values: Floats) -> Floats:
        return self.centimetres + (values - self.value) / self.per_centimetre


def _curves(ship: Ship) -> list[Curve]:
    register, imperial = ship.convention == "register", ship.unit_system == "imperial"
    names = ("block", "waterplane", "midship", "prismatic", "vertical_prismatic")
    symbols = ("δ", "α", "β", "φ", "χ") if register else (tr("Cb"), tr("Cwp"), tr("Cm"), tr("Cp"), tr("Cvp"))
    return [
        Curve("displacement", tr("Displacement"), BLACK, 0.75, 0.0),
        Curve("volume", tr("Volume"), BLACK, 0.55, 0.0, DASHED),
        Curve("vcb", tr("KB"), GREEN, 0.2, 0.0),
        Curve("kmt", tr("KMt"), GREEN, 0.25, 0.2),
        Curve("bmt", tr("BMt"), GREEN, 0.25, 0.1, DASHED),
        Curve("kml", tr("KML"), GREEN, 0.25, 0.33),
        Curve("bml", tr("BML"), GREEN, 0.25, 0.27, DASHED),
        Curve("lcb", tr("LCB"), RED, 0.15, 0.42),
        Curve("lcf", tr("LCF"), RED, 0.15, 0.46, DASHED),
        Curve("waterplane_area", tr("Waterplane area"), BLUE, 0.2, 0.73),
        Curve("wetted_area", tr("Wetted area"), BLUE, 0.25, 0.63, DASHED),
        Curve("tpc", tr("TPI") if imperial else tr("TPC"), BLUE, 0.2, 0.68),
        Curve("mct", tr("MCT"), BROWN, 0.25, 0.58),
        Curve("transverse_inertia", tr("It"), BROWN, 0.2, 0.5, DASHED),
        Curve("longitudinal_inertia", tr("IL"), BROWN, 0.25, 0.54, DASHED),
        *(
            Curve(
                f"{name}_coefficient", symbol, VIOLET, 0.12, 0.8 + 0.04 * index, DASHED if index % 2 else ()
            )
            for index, (name, symbol) in enumerate(zip(names, symbols, strict=True))
        ),
    ]


def hydrostatic_sheet(
    ship: Ship,
    frame: Frame,
    rows: Sequence[HydrostaticRow],
    columns: dict[str, Column],
    from_keel: bool = True,
) -> tuple[Canvas, Table]:
    """The sheet, and the table of its scales."""
    canvas = Canvas(frame, tr("Hydrostatic curves"), *_remarks(ship, frame))
    convention, room = canvas.convention, inside(frame.free, frame.letter)
    drafts = convention.shown(Kind.LENGTH, np.array([row.draft for row in rows]))
    design = convention.shown(Kind.LENGTH, ship.particulars.design_draft)
    width = int(room.width / 10)
    up = centred(Axis.fitting(drafts[0], drafts[-1], room.bottom, room.top), room.top)
    graph = Graph(centred(Axis(0, width, 1.0, room.left), room.right), up, frame.letter)
    canvas.add(graph.across(tr("Centimetres")), graph.up(canvas.scaled(tr("Draft"), Kind.LENGTH, up), True))
    canvas.strokes.append(graph.area.outline(AXES))

    keel = max(drafts[0], 0.0) if design > 0 else drafts[0]
    whole = (drafts >= keel + WHOLE_FROM * (min(design, drafts[-1]) - keel)) | (not from_keel)
    placed: list[Floats] = []
    drawn, scales = [], []
    for curve in _curves(ship):
        kind = columns[curve.name].kind
        values = convention.shown(kind, np.array([getattr(row, curve.name) for row in rows], dtype=float))
        if np.isfinite(values[whole]).sum() < 2:
            continue
        size = convention.shown(Kind.LENGTH, ship.particulars.length) / 5 if kind is Kind.X else 0.0
        held = whole | (curve.home == 0)
        if curve.home != 0 and from_keel:
            values[drafts < drafts[0] + GRAZING * np.ptp(drafts)] = np.nan
        reading = _reading(curve, np.where(held, values, np.nan), size, width, placed)
        placed.append(np.where(whole, reading.at(values), np.nan))
        pen = canvas.pen(curve.label, curve.colour, curve.dashes)
        pieces = canvas.curve(pen, graph.points(reading.at(values), drafts), graph.area)
        scale = f"{short_figure(reading.per_centimetre)} {convention.unit(kind)}".strip()
        value = f"{short_figure(reading.value)} {convention.unit(kind) if reading.value else ''}".strip()
        origin = tr("{value} at {place} cm").format(value=value, place=reading.centimetres)
        drawn.append((curve, tr("{0}: 1 cm = {1}; {2}").format(curve.label, scale, origin), pieces))
        scales.append([curve.label, columns[curve.name].label, scale, origin])
    for curve, text, pieces in sorted(drawn, key=lambda each: (each[0].home == 0, -len(each[1]))):
        if not canvas.name(text, curve.colour, pieces, graph.area, beside=True):
            canvas.remarks.insert(0, text)
            canvas.name(curve.label, curve.colour, pieces, graph.area)
    canvas.design_waterline(graph.area, float(up.at(design)))
    titles = (tr("Curve"), tr("Quantity"), tr("One centimetre is"), tr("Origin"))
    return canvas, Table(tr("Scales"), [Column(title, Kind.TEXT) for title in titles], scales)


def _reading(curve: Curve, values: Floats, size: float, width: int, placed: list[Floats]) -> Reading:
    """The round scale that fits its share, and the origin that keeps it most clear of the other curves."""
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    low = min(low, 0.0) if curve.home == 0 else low  # it is measured from the corner
    # A curve that hardly varies is not magnified until its noise shows.
    spread = max(high - low, 0.2 * (size or max(abs(low), abs(high))), 1e-9)
    scale = round_up(spread / (curve.width * width), EASY)
    own = values / scale
    zeros = np.arange(
        math.ceil(0.5 - low / scale), math.floor(width - 0.5 - high / scale) + 1, dtype=np.int64
    )
    if curve.home == 0 and low >= 0:
        # From the corner, unless it would then lie along another.
        for zero in range(width // 5):
            if all(np.nanmean(np.abs(zero + own - other)) > 0.025 * width for other in placed):
                return Reading(scale, 0.0, zero)
    gaps = np.abs(zeros[:, None, None] + own - np.reshape(placed, (1, -1, len(own))))
    crowding = np.nan_to_num(np.exp(-((gaps * 50 / width) ** 2))).mean(axis=2).sum(axis=1)
    astray = np.abs((zeros + np.nanmedian(own)) / width - curve.home)
    zero = int(zeros[(crowding + astray + 0.01 * ((zeros < 0) | (zeros > width))).argmin()])
    if 0 <= zero <= width:
        return Reading(scale, 0.0, zero)
    # Zero is off the sheet, so the roundest value near the curve stands for it.
    step = round_up(3 * scale, (1.0,))
    near = np.arange(width + 1, dtype=np.int64) - zero
    is_round = np.abs(near * scale / step - np.round(near * scale / step)) < 1e-6
    place = int((np.abs(near - np.nanmedian(own)) + width * ~is_round).argmin())
    return Reading(scale, float(near[place] * scale), place)


def _remarks(ship: Ship, frame: Frame) -> list[str]:
    convention = frame.convention
    density = convention.quantity(Kind.DENSITY, ship.density, ".5g")
    remarks = [
        tr(
            "To read a curve, take the centimetres from its origin, positive to the right, times its scale, "
            "and add the value at the origin."
        ),
        tr("Upright and on an even keel, in water of {0}. Drafts are from the baseline.").format(density),
        tr("The coefficients are on each waterline's own length and beam. MCT takes BML for GML."),
        tr("It and IL are the transverse and longitudinal inertias of the waterplane."),
    ]
    plated = tr("The coefficients are moulded, and all else includes the plating.")
    return remarks if ship.hull.plated is None else [*remarks, plated]
