"""Offsets that stand out of both their section and their lengthwise line.

A chine or a bulb is rough in one direction only, and stays rough whatever one value is changed to. A typo is
the one value that, put right, makes everything round it fair.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.lofting.strays import stray_points, wrong_heights
from freecad_shipstab.hull.offsets import Offsets
from freecad_shipstab.translation import tr

LEAST = 0.008  # of the greatest half-breadth, or of the depth: smaller slips pass
GAIN = 6.0  # how many times fairer the suggested value must make the line
WILD = 1.6  # times every other half-breadth near it
MOST = 10


class _Station(NamedTuple):
    x: float
    points: Floats
    places: tuple[str, ...]
    lines: tuple[str, ...]


class _Typo(NamedTuple):
    station: int
    point: int
    axis: int
    suggested: float
    size: float


def likely_typos(offsets: Offsets) -> list[str]:
    stations = [
        _Station(
            section.x,
            np.vstack([piece.points for piece in section.pieces]),
            sum((piece.places or ("",) * len(piece.points) for piece in section.pieces), ()),
            sum((piece.lines or ("",) * len(piece.points) for piece in section.pieces), ()),
        )
        for section in offsets.sections
        if section.pieces
    ]
    # The greatest values may be the typos.
    scale = np.percentile([[s.points[:, 0].max(), np.ptp(s.points[:, 1])] for s in stations], 75, axis=0)
    warnings: list[str] = []
    seen = set()
    is_loose = not offsets.on_waterlines and not any(any(station.lines) for station in stations)
    for number, point, height in list(wrong_heights([s.points for s in stations]))[:MOST] if is_loose else ():
        warnings.append(_message(stations[number], _Typo(number, point, 1, height, 0.0)))
        stations[number] = _without(stations[number], point)
    while len(warnings) < MOST:
        found = [
            *_on_lines(stations, scale),
            *_on_levels(stations, scale, offsets.on_waterlines),
            *_wild(stations, scale),
        ]
        found = [typo for typo in found if typo[:3] not in seen]
        if not found:
            break
        typo = max(found, key=lambda typo: typo.size)
        seen.add(typo[:3])
        warnings.append(_message(stations[typo.station], typo))
        # Only in this copy, so that its neighbours are judged without it.
        stations[typo.station].points[typo.point, typo.axis] = typo.suggested
    for number, point in stray_points([s.points for s in stations], scale.max()) if is_loose else ():
        if (number, point, 0) not in seen:
            message = tr(
                "The point with half-breadth {y:g} and height {z:g} at {place} lies far off its section and "
                "those beside it, and may hold a typo. It was used as it stands. Check it."
            )
            y, z = stations[number].points[point]
            warnings.append(message.format(y=y, z=z, place=_place(stations[number], point)))
    return warnings[:MOST]


def _without(station: _Station, point: int) -> _Station:
    places, lines = (names[:point] + names[point + 1 :] for names in (station.places, station.lines))
    return _Station(station.x, np.delete(station.points, point, axis=0), places, lines)


def _place(station: _Station, point: int) -> str:
    return station.places[point] or tr("x = {x:g}, z = {z:g}").format(x=station.x, z=station.points[point, 1])


def _message(station: _Station, typo: _Typo) -> str:
    point = station.points[typo.point]
    place = _place(station, typo.point)
    if typo.axis:
        message = tr(
            "The height {value:g} of the point at {place} may be a typo: its neighbours suggest about "
            "{suggested:.4g}. It was used as it stands. Check it."
        )
    else:
        message = tr(
            "The half-breadth {value:g} at {place} may be a typo: its neighbours suggest about "
            "{suggested:.4g}. It was used as it stands. Check it."
        )
    return message.format(value=point[typo.axis], place=place, suggested=typo.suggested)


def _spikes(at: Floats, values: Floats) -> tuple[Floats, Floats]:
    """For lines (n, k): the change to each value that best fairs its line, and the roughness that is left.

    Roughness is the third divided differences that the value enters, as a change of that value.
    """
    count, order = len(at), 3
    windows = np.arange(count - order, dtype=np.int64)[:, None] + np.arange(order + 1, dtype=np.int64)
    gaps = at[windows][:, :, None] - at[windows][:, None] + np.eye(order + 1)
    weights = 1 / np.where(gaps == 0, 1e-12, gaps).prod(axis=2)
    weights /= np.linalg.norm(weights, axis=1, keepdims=True)
    rough = np.einsum("wp,wpk->wk", weights, values[windows])
    norm, pull, total = np.zeros((count, 1)), np.zeros(values.shape), np.zeros(values.shape)
    for place in range(order + 1):
        rows, weight = windows[:, place], weights[:, place, None]
        norm[rows] += weight**2
        pull[rows] += weight * rough
        total[rows] += rough**2
    norm = norm.clip(min=1e-300)
    return -pull / norm, np.sqrt((total - pull**2 / norm).clip(min=0) / norm)


def _on_lines(stations: list[_Station], scale: Floats) -> Iterator[_Typo]:
    """Along named lines, whose sections are too sparse to say anything."""
    for name in sorted({name for station in stations for name in station.lines if name}):
        rows = [(number, s.lines.index(name)) for number, s in enumerate(stations) if name in s.lines]
        if len(rows) < 6:
            continue
        values = np.array([stations[number].points[point] for number, point in rows])
        change, left = _spikes(np.array([stations[number].x for number, _ in rows]), values)
        odd = (
            (np.abs(change) > GAIN * left)
            & (np.abs(change) > 4 * LEAST * scale)
            & (values + change >= [0, -np.inf])
        )
        odd[[0, -1]] = False  # a line may do anything at its end
        # Next to an end, a sudden end explains the same roughness, unless the line doubles back.
        back = np.diff(values, axis=0)[:-1] * np.diff(values, axis=0)[1:] < 0
        odd[[1, -2]] &= back[[0, -1]]
        for row, axis in np.argwhere(odd):
            size = abs(change[row, axis]) / scale[axis]
            yield _Typo(rows[row][0], rows[row][1], axis, values[row, axis] + change[row, axis], size)


def _on_levels(stations: list[_Station], scale: Floats, on_waterlines: bool) -> Iterator[_Typo]:
    """Half-breadths, against those at the same height on other stations, and against their own section."""
    for number in range(1, len(stations) - 1):
        station, near, own = stations[number], stations[max(number - 3, 0) : number + 4], min(number, 3)
        rise, run = np.diff(station.points[:, 1]), np.abs(np.diff(station.points[:, 0]))
        # Where a section lies flat, the height says little of the breadth.
        steep = np.pad(rise > (0 if on_waterlines else 0.15 * run), 1, constant_values=True)
        rows = np.flatnonzero(steep[:-1] & steep[1:])
        y, z = station.points[rows].T
        if (
            len(near) < 5
            or len(z) < (5 if on_waterlines else 7)
            or (np.diff(z) <= 0).any()
            or any(station.lines)
        ):
            continue
        grid = np.array([_breadths(other.points, z) for other in near])
        grid[own] = y
        along, rough_along = (part[own] for part in _spikes(np.array([other.x for other in near]), grid))
        across, rough_across = (part[:, 0] for part in _spikes(z, y[:, None]))
        # A sudden change in the hull moves the points above and below as well.
        below, above = np.append(along[1], along[:-1]), np.append(along[1:], along[-2])
        change = along - (below + above) / 2
        size = np.abs(change)
        lone = size > np.maximum(np.abs(below), np.abs(above)) * 2
        inner = np.pad((y[:-2] > 0) & (y[2:] > 0), 1)
        agreed = inner & (np.abs(across - change) < 0.3 * size)
        both = agreed & (size > GAIN * np.minimum(rough_along, rough_across))
        both &= size > GAIN / 4 * np.maximum(rough_along, rough_across)
        alone = (size > 2 * GAIN * rough_along) & on_waterlines & (1 < number < len(stations) - 2)
        # A zero, or a breadth among zeros, may only show where the hull ends.
        amid = (grid[own - 1] > 0) & (grid[own + 1] > 0)
        odd = (
            lone
            & (both | (alone & amid))
            & (size > LEAST * scale[0] * (1 if on_waterlines else 3))
            & (y + change > 0)
        )
        best = np.where(inner & (rough_across < rough_along), across, along)
        for at in np.flatnonzero(odd):
            yield _Typo(number, rows[at], 0, max(y[at] + best[at], 0.0), size[at] / scale[0])


def _breadths(points: Floats, heights: Floats) -> Floats:
    y, z = points.T
    return np.interp(heights, np.maximum.accumulate(z), y, left=0)


def _wild(stations: list[_Station], scale: Floats) -> Iterator[_Typo]:
    """A half-breadth far outside or inside the hull, even where the table is too rough to show less."""
    for number, station in enumerate(stations):
        y, z = station.points.T
        near = [other.points for other in stations[max(number - 1, 0) : number + 2] if other is not station]
        point = int(y.argmax())
        others = np.concatenate([np.delete(y, point), *(points[:, 0] for points in near)])
        if len(y) > 2 and y[point] > max(WILD * others.max(), 0.5 * scale[0]):
            suggested = _breadths(np.delete(station.points, point, axis=0), z[point:])[0]
            yield _Typo(number, point, 0, suggested, 0.5 * (y[point] - suggested) / scale[0])
        low, high = np.minimum(y[:-2], y[2:]), np.maximum(y[:-2], y[2:])
        tenfold = (10 * y[1:-1] > 0.9 * low) & (10 * y[1:-1] < 1.1 * high) & (low > 4 * y[1:-1])
        for point in np.flatnonzero(tenfold & (low > 0.1 * scale[0])) + 1:
            # A waist is narrow on the next station too.
            if near and all(_breadths(points, z[point:])[0] > 4 * y[point] for points in near):
                yield _Typo(number, point, 0, 10 * y[point], 4 * y[point] / scale[0])
