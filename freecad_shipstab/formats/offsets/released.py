"""The options of a loft that was saved in format 1, as they must be given today for the same hull."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.offsets.options import TableOptions
from freecad_shipstab.formats.offsets.reading import refused_options
from freecad_shipstab.formats.tables import Cells

_SPACINGS = ((), ("station_spacing",), ("waterline_spacing",), ("station_spacing", "waterline_spacing"))


def released_options(cells: Cells, saved: dict[str, Any]) -> dict[str, Any]:
    """Without those that the table contradicts, and with a spacing of 1 where it cannot do without one."""
    for names in _SPACINGS:
        options = dict.fromkeys(names, 1.0) | saved
        with suppress(InputError):
            refused = refused_options(cells, TableOptions(**options))
            return {name: value for name, value in options.items() if name not in refused}
    return saved
