"""Ranges of numbers, and the spacings of a frame table."""

from __future__ import annotations

import math

import numpy as np

from freecad_shipstab.analyses.typed.numbers import (
    is_frame,
    parse_frame,
    parse_number,
    required_frames,
    without_unit,
)
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.statics.frames import FrameTable
from freecad_shipstab.translation import tr

GREATEST_COUNT = 10_000


def parse_range(text: str, kind: Kind, name: str, frames: FrameTable | None = None) -> Floats:
    """Metric values from `6.15`, `2,4,6` or `0:90:5`, or several between semicolons. A unit may follow.

    Once there is a semicolon, commas are decimal commas. `#0:#40:5` is every fifth frame.
    """
    numbers, unit_size = without_unit(text.strip(), kind)
    if "," in numbers and ":" in numbers and ";" not in numbers:
        message = tr(
            "In {name}, the comma in {text!r} could mean two things. "
            "Write decimals with a point, and put a semicolon between ranges: 0:2:0.5; 3"
        )
        raise InputError(message.format(name=name, text=text))
    parts = [part for part in numbers.split(";" if ";" in numbers else ",") if part.strip()]
    if not parts:
        raise InputError(tr("{name} needs a value such as 6.15, 2,4,6 or 0:90:5.").format(name=name))
    values = np.concatenate(
        [
            _at_frames(part, unit_size, name, frames)
            if any(is_frame(each, kind) for each in part.split(":"))
            else _expanded(part, name) * unit_size
            for part in parts
        ]
    )
    _check_count(len(values), name)
    return values


def parse_spacings(text: str, name: str) -> tuple[dict[str, float], ...]:
    """The rows of a frame table from `0.6`, or from `0:0.6,12:0.7`. A unit may follow."""
    numbers, unit_size = without_unit(text.strip(), Kind.LENGTH)
    rows = [part.split(":") for part in numbers.split(";" if ";" in numbers else ",") if part.strip()]
    rows = [["0", *rows[0]]] if [len(row) for row in rows] == [1] else rows
    if {len(row) for row in rows} != {2}:
        message = tr(
            "{name} must be one spacing, or pairs of frame and spacing such as 0:0.6,12:0.7, not {text!r}."
        )
        raise InputError(message.format(name=name, text=text))
    return tuple(
        {"first": parse_number(first, name), "spacing": parse_number(spacing, name) * unit_size}
        for first, spacing in rows
    )


def _at_frames(part: str, unit_size: float, name: str, frames: FrameTable | None) -> Floats:
    table, texts = required_frames(frames, part, name), part.split(":")
    marked = all(is_frame(text, Kind.X) for text in texts[:2])
    found = [parse_frame(text, name) for text in texts] if marked else []
    offsets = {offset for _, offset in found[:2]}
    if len(offsets) != 1 or any(offset for _, offset in found[2:]):
        message = tr("In {name}, {text!r} must run from frame to frame in steps of frames, as #0:#40:5 does.")
        raise InputError(message.format(name=name, text=part.strip()))
    return table.x_of(_stepped([frame for frame, _ in found], part, name)) + offsets.pop() * unit_size


def _expanded(part: str, name: str) -> Floats:
    return _stepped([parse_number(number, name) for number in part.split(":")], part, name)


def _stepped(numbers: list[float], part: str, name: str) -> Floats:
    if len(numbers) == 1:
        return np.array(numbers)
    if len(numbers) != 3 or numbers[2] == 0 or (numbers[1] - numbers[0]) * numbers[2] < 0:
        message = tr(
            "In {name}, {text!r} must be first:last:step, with a step that leads from first to last."
        )
        raise InputError(message.format(name=name, text=part.strip()))
    first, last, step = numbers
    steps = (last - first) / step
    _check_count(steps, name)
    # The end is always included, even where the step does not reach it evenly.
    before_last = (first + step * np.arange(math.ceil(steps - 1e-9), dtype=np.int64)).tolist()
    return (
        np.array(
            [
                *(round(value, 12 - math.ceil(math.log10(abs(step) + abs(value)))) for value in before_last),
                last,
            ]
        )
        + 0.0
    )


def _check_count(count: float, name: str) -> None:
    if count > GREATEST_COUNT:
        message = tr("{name} has more than {limit:,} values. Take a longer step.")
        raise InputError(message.format(name=name, limit=GREATEST_COUNT))
