"""Where the planes of a lines plan stand, and what they are called."""

from __future__ import annotations

import math

import numpy as np

from freecad_shipstab.analyses.lines.model import Line, LineKind
from freecad_shipstab.analyses.parameters import (
    Form,
    Parameter,
    choice_parameter,
    range_parameter,
    require_few,
)
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

MOST_PLANES = 500
MOST_WATERLINES, MOST_BUTTOCKS = 15, 6
SAME = 1e-6  # metres
_INCHES = (0.125, 0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 9, 12, 18, 24, 36, 48, 60, 72, 96, 120, 144, 180, 240)
_QUARTERS = ("", "¼", "½", "¾")
_ROMAN = ((100, "C"), (90, "XC"), (50, "L"), (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"))


def spacing_parameters() -> tuple[Parameter, ...]:
    numbering = {"20": tr("0 to 20"), "10": tr("0 to 10"), "frames": tr("building frames")}
    return (
        choice_parameter(
            "numbering",
            tr("Station numbers"),
            tr("Between the perpendiculars, or by her frame table."),
            numbering,
        ),
        range_parameter(
            "stations",
            tr("Stations"),
            tr("Their x, or frames as in #0:#40:5. Automatic: with half stations."),
            Kind.X,
        ),
        range_parameter(
            "waterlines", tr("Waterlines"), tr("Their z. The design waterline is added."), Kind.LENGTH
        ),
        range_parameter(
            "buttocks", tr("Buttocks"), tr("Their distance from the centre plane, to each side."), Kind.LENGTH
        ),
        Parameter(
            "with_diagonals",
            tr("With diagonals"),
            tr("Whether there are any."),
            form=Form.SWITCH,
            default=True,
        ),
        range_parameter(
            "diagonals", tr("Diagonals"), tr("The heights at which they leave the centre plane."), Kind.LENGTH
        ),
        range_parameter(
            "diagonal_angles",
            tr("Diagonal angles"),
            tr("Down from the horizontal, one for all or one for each. Automatic: towards the bilge."),
            Kind.ANGLE,
        ),
        Parameter(
            "with_knuckles",
            tr("With knuckles"),
            tr("Whether chines and knuckles are given. On a coarse mesh, facets may pass for them."),
            form=Form.SWITCH,
            default=True,
        ),
    )


def count_warnings(ship: Ship, typed: dict[str, Floats | None]) -> list[str]:
    """A lone whole number may have been meant as a count. The ranges are given by their names."""
    convention = Convention.of(ship)
    message = tr(
        "{name}: the single number was read as a place, {place:.6g} {unit}, and not as a count. "
        "For several, type first:last:step, or leave it blank."
    )
    found = []
    for name, places in typed.items():
        if places is not None and len(places) == 1:
            sizes = places[0] / np.array([1.0, convention.step(Kind.LENGTH)])
            if ((sizes > 1.5) & (np.abs(sizes - sizes.round()) < SAME)).any():
                found.append(message.format(name=name, place=sizes[1], unit=convention.unit(Kind.LENGTH)))
    return found


def station_planes(ship: Ship, places: Floats | None, numbering: str) -> list[Line]:
    """From aft."""
    if numbering == "frames":
        return _frame_planes(ship, places)
    intervals = int(numbering)
    aft, step = ship.particulars.aft_perpendicular, ship.particulars.length / intervals
    if places is None:
        first, last = (_bounds(ship)[:, 0] - aft) / step
        # A station that only grazes an end would be a dot.
        halves = np.arange(max(math.ceil(2 * first + 0.1), -100), min(2 * last - 0.1, 100), dtype=float) / 2
        at_ends = halves[(halves < 2) | (halves > intervals - 2)]
        places = aft + step * np.union1d(np.arange(intervals + 1, dtype=np.int64), at_ends)
    places = _distinct(places, tr("Stations"))
    numbers = (places - aft) / step
    numbers = intervals - numbers if ship.convention == "register" else numbers
    return [
        Line(LineKind.STATION, _station_label(number), position=x)
        for x, number in zip(places.tolist(), numbers.tolist(), strict=True)
    ]


def waterline_planes(ship: Ship, heights: Floats | None) -> list[Line]:
    """From below, with the design waterline among them."""
    draft, (bottom, top) = ship.particulars.design_draft, _bounds(ship)[:, 2]
    if heights is None:
        depth = max(ship.particulars.depth, draft)
        step = _round_step(ship, (min(top, depth) - bottom) / MOST_WATERLINES)
        top = min(top, depth + abs(depth) / 2)  # a forecastle has them too
        heights = step * np.arange(
            min(math.ceil(bottom / step + 0.1), 0), math.ceil(top / step - 0.25), dtype=np.int64
        )
        heights = heights[(np.abs(heights - draft) > 0.25 * step) | (np.abs(heights - draft) < SAME)]
        numbers = np.round(heights / step).astype(np.int64)
    else:
        heights = _distinct(heights, tr("Waterlines"))
        numbers = np.arange(len(heights), dtype=np.int64) - (heights < -SAME).sum()
        numbers += (heights > SAME) & (np.abs(heights) > SAME).all()
    register = ship.convention == "register"
    planes = [
        Line(
            LineKind.WATERLINE, tr("WL {0}").format(number if register else length_label(ship, z)), position=z
        )
        for z, number in zip(heights.tolist(), numbers.tolist(), strict=True)
        if abs(z - draft) >= SAME
    ]
    planes.append(Line(LineKind.DESIGN_WATERLINE, tr("DWL"), position=draft))
    return sorted(planes, key=lambda plane: plane.position or 0.0)


def buttock_planes(ship: Ship, distances: Floats | None, breadth: float, centre: float = 0.0) -> list[Line]:
    """To port, from the centre plane outward. `breadth` is how much of one side the hulls take up.

    Automatic ones stand evenly about `centre`, which is that of one of twin hulls.
    """
    if distances is None:
        widest = float(np.abs(_bounds(ship)[:, 1]).max())
        step = _round_step(ship, breadth / (MOST_BUTTOCKS + 1))
        inmost = np.abs((ship.hull.bare or ship.hull).mesh.vertices[:, 1]).min() if centre else 0.0
        steps = np.arange(
            math.floor((inmost - centre) / step + 0.1) + 1,
            math.ceil((widest - centre) / step - 0.1),
            dtype=np.int64,
        )
        distances = centre + step * steps[steps != 0]
    distances = _distinct(np.abs(distances), tr("Buttocks"))
    return [
        Line(LineKind.BUTTOCK, _buttock_label(ship, number, y), position=y)
        for number, y in enumerate(distances[distances > SAME].tolist(), 1)
    ]


def _buttock_label(ship: Ship, number: int, y: float) -> str:
    if ship.convention != "register":
        return tr("B {0}").format(length_label(ship, y))
    label = ""
    for value, letters in _ROMAN:
        count, number = divmod(number, value)
        label += letters * count
    return label


def diagonal_planes(ship: Ship, heights: Floats | None, angles: Floats | None) -> list[Line]:
    """The automatic angle leads to the corner of the rectangle round the midship section."""
    if heights is None:
        heights = np.array([ship.particulars.design_draft])
    _distinct(heights, tr("Diagonals"))
    if angles is None:
        # Her bottom is on the baseline even if a dome hangs under it, but not if z = 0 is a waterline.
        keel = _bounds(ship)[0, 2]
        bottom = max(keel, 0.0) if keel > -ship.particulars.design_draft else keel
        angles = np.degrees(np.arctan2(heights - bottom, ship.particulars.beam / 2)).clip(1.0, 85.0)
    if len(angles) not in (1, len(heights)):
        message = tr("There are {0} diagonals and {1} angles. Give one angle for all, or one for each.")
        raise InputError(message.format(len(heights), len(angles)))
    for angle in angles[(angles <= 0) | (angles > 85)]:
        message = tr(
            "A diagonal must slope down by more than 0° and at most 85°, not {0:.4g}°. Give its angle."
        )
        raise InputError(message.format(angle))
    pairs = zip(heights.tolist(), np.broadcast_to(angles, heights.shape).tolist(), strict=True)
    return [
        Line(LineKind.DIAGONAL, tr("D{0}").format(number), position=z, angle=angle)
        for number, (z, angle) in enumerate(pairs, 1)
    ]


def _frame_planes(ship: Ship, places: Floats | None) -> list[Line]:
    if (frames := ship.frames) is None:
        raise InputError(
            tr("She has no frame table. Give her one (on the command line, --frames), or take stations.")
        )
    if places is None:
        places = frames.x_of(frames.numbers_between(*_bounds(ship)[:, 0]))
    if not len(places):
        raise InputError(tr("No frame lies within her length. Check the frame table."))
    places = _distinct(places, tr("Frames"))
    return [
        Line(LineKind.STATION, f"{round(number, 2):zg}", position=x)
        for x, number in zip(places.tolist(), frames.number_at(places).tolist(), strict=True)
    ]


def _bounds(ship: Ship) -> Floats:
    return (ship.hull.bare or ship.hull).mesh.bounds


def _distinct(places: Floats, name: str) -> Floats:
    require_few(places, MOST_PLANES, name)
    rising = np.sort(np.asarray(places, dtype=float))
    return rising[np.diff(rising, prepend=-np.inf) > SAME]


def _round_step(ship: Ship, least: float) -> float:
    if ship.unit_system == "imperial":
        return next((0.0254 * inches for inches in _INCHES if 0.0254 * inches >= least), least)
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 1.5, 2, 2.5, 4, 5, 10) if factor * power >= least * 0.999)


def length_label(ship: Ship, metres: float) -> str:
    """Metres as a bare number, or feet and inches."""
    if not Convention.of(ship).imperial:
        return f"{round(metres, 3):zg}"
    feet, inches = divmod(round(abs(metres) / 0.0254, 3), 12)
    parts = [f"{feet:g}'"] * bool(feet or not inches) + [f'{round(inches, 3):g}"'] * bool(inches)
    return "-" * (metres < -SAME) + "".join(parts)


def _station_label(number: float) -> str:
    quarters = round(4 * abs(number))
    if abs(4 * abs(number) - quarters) > 1e-3:
        return f"{number:z.2f}"
    whole, part = divmod(quarters, 4)
    return "-" * (number < -0.1) + (str(whole) if whole or not part else "") + _QUARTERS[part]
