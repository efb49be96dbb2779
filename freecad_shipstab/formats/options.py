"""The one rule for the options of a hull's reader: each that is given is used, or else refused by name.

A reader gets an option's value only by `take`, and `settle` judges whatever it did not take. So a layout
that overlooks an option cannot drop it. One that would change nothing is accepted with a note.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from math import isclose
from typing import Any

from freecad_shipstab.errors import InputError
from freecad_shipstab.messages import Message, Phrase, note
from freecad_shipstab.translation import later, tr

LABELS = {
    "station_spacing": later("Station spacing (--station-spacing)"),
    "waterline_spacing": later("Waterline spacing (--waterline-spacing)"),
    "buttock_spacing": later("Buttock spacing (--buttock-spacing)"),
    "stations_run": later("Stations run (--stations-run)"),
    "decimal_mark": later("Decimal mark (--decimal-mark)"),
    "sheet": later("Sheet (--sheet)"),
    "encoding": later("Encoding (--encoding)"),
}


class GivenOptions:
    def __init__(self, values: Mapping[str, Any]) -> None:
        self._values = {name: value for name, value in values.items() if value is not None}
        self._taken: set[str] = set()
        self._stated: dict[str, list[Any]] = {}

    def take(self, name: str) -> Any:
        """Its value or None, for a reader that then applies it."""
        self._taken.add(name)
        return self._values.get(name)

    def peek(self, name: str) -> Any:
        """Its value or None, which must still be taken."""
        return self._values.get(name)

    def state(self, name: str, values: Iterable[Any]) -> None:
        """The values that agree with the file, the plainest first. None means that it has no subject."""
        self._stated.setdefault(name, []).extend(values)

    def refused(self) -> list[str]:
        """Those that were not taken, and that the file has no use for or contradicts."""
        return [
            name
            for name, value in self._values.items()
            if name not in self._taken
            and not (
                name in self._stated and any(_agrees(value, each) for each in self._stated[name] or [value])
            )
        ]

    def settle(self, source: str) -> list[Message]:
        """The notes on those that were not needed. Refuses any other that was not taken."""
        for name in self.refused():
            if name in self._stated:
                raise _contradiction(tr(LABELS[name]), self._values[name], self._stated[name][0])
            message = tr("{option} is for a table of offsets, and {name} is none.")
            raise InputError(message.format(option=tr(LABELS[name]), name=source))
        notes = []
        for name in (name for name in self._values if name not in self._taken):
            template = (
                later("{option} is not needed: it agrees with the file.")
                if self._stated[name]
                else later("{option} is not used: the file has nothing that it applies to.")
            )
            notes.append(note("option.not-needed", template, option=Phrase(LABELS[name])))
        return notes


def refuse_options(options: Mapping[str, Any] | None, source: str) -> None:
    """For a reader that takes none."""
    GivenOptions(options or {}).settle(source)


def _contradiction(option: str, value: Any, stated: Any) -> InputError:
    if isinstance(value, str):
        message = tr("{option} is {value}, but the file has {stated}. Leave the option out.")
    else:
        message = tr(
            "{option} is {value:g}, but the file gives positions that are {stated:g} apart. Leave the option "
            "out. If they are only numbers, head them “Station”, “WL” or “Buttock”, without a unit."
        )
    return InputError(message.format(option=option, value=value, stated=stated))


def _agrees(value: Any, stated: Any) -> bool:
    return value == stated if isinstance(value, str) else isclose(value, stated, rel_tol=0.005)
