"""A table that is being read: its cells, how its numbers are written, and what the user must be told."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from functools import cached_property
from itertools import pairwise

import numpy as np

from freecad_shipstab import messages
from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.offsets.options import TableOptions
from freecad_shipstab.formats.offsets.remarks import Statement, unit_statements
from freecad_shipstab.formats.options import LABELS, GivenOptions
from freecad_shipstab.formats.tables import Cell, Cells, Numbers, numbered
from freecad_shipstab.formats.tables.blocks import left_out
from freecad_shipstab.formats.tables.cells import Grid
from freecad_shipstab.formats.tables.numbers import is_number
from freecad_shipstab.formats.tables.units import SYMBOLS
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.hull.offsets import MOST_STATIONS, Offsets, Section
from freecad_shipstab.messages import Value
from freecad_shipstab.translation import later, tr

ROUNDING = 0.01  # of the largest value: how far a copy may differ from its table
# Whose unit holds for each part of a table, in order of rank.
_RANKS = {
    "x": ("x", "other", "all"),
    "y": ("y", "all", "other"),
    "z": ("z", "all", "other", "waterline"),
    "waterline": ("waterline", "z", "other", "all"),
    "buttock": ("buttock", "y", "other", "all"),
}


class Table:
    def __init__(self, cells: Cells, options: TableOptions) -> None:
        self.rows = numbered(cells)
        self.options = GivenOptions(asdict(options))
        self.numbers = Numbers((cell.text for row in self.rows for cell in row), options.decimal_mark)
        self.left_out: list[Grid] = []  # runs of rows, or columns, that hold numbers and no offsets
        self.unit: float | None = None  # metres to a number of the result
        self.unit_source: Cell | None = None
        self.remarks: dict[str, Cell] = {}  # the titles and notes round the table, a row each
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self._doubts: dict[str, dict[str, None]] = {}

    def length(self, cell: Cell, unit: float | None = None) -> float:
        """In the unit of the result. `unit` is that of the cell's heading, which its own overrules."""
        number = self.numbers.read(cell)
        unit = number.unit or unit
        if unit is None or unit == self.unit:
            return number.value
        if self.unit is None:
            raise cell.error(tr("Other cells have no unit. Name theirs in the title, as in “Offsets in mm”."))
        return number.value * unit / self.unit

    def rough(self, cells: Sequence[Cell]) -> Floats:
        """Their numbers without units, and zero for any other cell."""
        return np.array([self.numbers.read(cell).value if is_number(cell.text) else 0.0 for cell in cells])

    def settle_decimal_mark(self) -> None:
        """The option decides only numbers such as 1,234, in `numbers`."""
        if not (mark := self.options.peek("decimal_mark")):
            return
        cells = [cell for row in self.rows for cell in row if cell.text]
        if any(re.search(r"\d[.,]\d{3}(?!\d)", cell.text) for cell in cells):
            self.options.take("decimal_mark")
        other = "," if mark == "point" else r"\."
        clear = re.compile(rf"-?(?:0{other}\d+|\d+{other}(?:\d\d?|\d{{4,}}))")
        if cell := next((cell for cell in cells if clear.fullmatch(cell.text)), None):
            self.options.take("decimal_mark")
            message = later(
                "Decimal mark (--decimal-mark) disagrees with “{text}” at {place}, which is still read as a "
                "decimal. The option decides only numbers such as 1,234."
            )
            self.warnings.append(
                messages.warning("option.decimal-mark", message, text=cell.text, place=cell.place)
            )

    def state_spacing(self, kind: str, positions: Iterable[float]) -> None:
        """The spacings that agree with positions that the table gives: in its unit, in metres, and 1."""
        ordered = sorted(set(positions))
        if len(ordered) > 1:
            # Half stations may outnumber the whole ones.
            steps = [usual_step(ordered), float(np.diff(ordered).max())]
            self.options.state(f"{kind}_spacing", [*steps, steps[0] * (self.unit or 1.0), 1.0])

    @cached_property
    def statements(self) -> list[Statement]:
        return [statement for remark in self.remarks.values() for statement in unit_statements(remark)]

    def statement(self, part: str) -> Statement | None:
        """What the titles and notes say of the unit of "x", "y", "z", "waterline" or "buttock"."""
        for subject in _RANKS[part]:
            if found := [one for one in self.statements if subject in one.subjects]:
                for other in (one for one in found if one.unit != found[0].unit):
                    problem = tr("It gives {unit} for what {place} gives in {first}. Leave one unit.")
                    first, unit = SYMBOLS[found[0].unit], SYMBOLS[other.unit]
                    raise other.cell.error(problem.format(unit=unit, place=found[0].cell.place, first=first))
                return found[0]
        return None

    def declared_unit(self, part: str) -> float | None:
        if not (statement := self.statement(part)):
            return None
        if self.unit and statement.unit != self.unit and part in statement.subjects:
            note = tr("The note “{note}” gives some lengths in {unit}, and they are converted.")
            self.notes.append(note.format(note=statement.cell.text, unit=SYMBOLS[statement.unit]))
        return statement.unit

    def settle_unit(self, own: Iterable[tuple[float, Cell]], others: Iterable[tuple[float, Cell]]) -> None:
        """The half-breadths' `own` unit, or that of the titles, or the one unit of all the `others`."""
        found = next(iter(own), None)
        if not found and (statement := self.statement("y")):
            found = statement.unit, statement.cell
        rest = [*others, *((one.unit, one.cell) for one in self.statements if one.subjects & set(_RANKS))]
        if not found and len({unit for unit, _ in rest}) == 1:
            found = rest[0]
            for one in self.statements:
                if not one.subjects and one.unit != found[0] and not re.search(r"\d", one.cell.text):
                    template = later(
                        "The unit in “{text}”, at {place}, is not applied, and the offsets are taken in "
                        "{unit}. If it is theirs, add a title such as “Half-breadths in mm”."
                    )
                    values = {"text": one.cell.text[:80], "place": one.cell.place, "unit": SYMBOLS[found[0]]}
                    self.warn_of_inference("unit-not-applied", template, **values)
        if found:
            self.unit, self.unit_source = found
        message = tr(
            "The table does not state the unit of its offsets, so they are metres unless Units (--units) is "
            "set. A unit is named in {places}, but not as theirs. Add a title such as “Offsets in m”."
        )
        for one in self.statements:
            if not found and one.unit != 1.0:
                self.warn(message, f"“{one.cell.text[:80]}”, {one.cell.place}")

    def warn(self, message: str, place: str = "") -> None:
        """One warning gathers all its places, which fill the field {places}."""
        self._doubts.setdefault(message, {})[place] = None

    def warn_of_inference(self, code: str, template: str, **values: Value) -> None:
        self.warnings.append(messages.warning(f"inferred.{code}", template, **values))

    def infer(self, code: str, template: str, **values: Value) -> None:
        """Notes a choice of the reader that changes the result."""
        self.notes.append(messages.note(f"inferred.{code}", template, **values))

    def warn_of_other(self, place: str) -> None:
        message = later(
            "The numbers at {place} may be offsets too, and are not used. To read them, save them alone, or "
            "give them the headings of the table that they continue."
        )
        self.warn_of_inference("table", message, place=place)

    def drawing(
        self,
        layout: str,
        *,
        offsets: Offsets | None = None,
        curves: Sequence[Floats] = (),
        axes_known: bool = False,
    ) -> Drawing:
        if self.unit and (source := self.unit_source):
            sentence = tr("Lengths are in {unit}, from “{text}” at {place}.")
            layout += " " + sentence.format(unit=SYMBOLS[self.unit], text=source.text, place=source.place)
        elif self.unit:
            layout += " " + tr("Lengths are in {unit}.").format(unit=SYMBOLS[self.unit])
        warnings = tuple(
            message.replace("{places}", listed(list(places))) for message, places in self._doubts.items()
        )
        if offsets:
            self.state_spacing("station", [section.x for section in offsets.sections])
        if offsets and offsets.on_waterlines:
            heights = Counter(z for one in offsets.sections for z in set(one.pieces[0].points[:, 1].tolist()))
            self.state_spacing("waterline", [z for z, count in heights.items() if count > 1])
        for name in LABELS:  # the rest of a table has nothing that they apply to
            self.options.state(name, [])
        if self.left_out:
            self.notes.append(left_out(sorted(self.left_out, key=lambda rows: rows[0][0][1:])))
        return Drawing(
            offsets=offsets,
            curves=tuple(curves),
            unit=self.unit,
            axes_known=axes_known,
            notes=(layout, *dict.fromkeys(self.notes)),
            warnings=(*dict.fromkeys(self.warnings), *warnings),
        )


def ratio_between(first: Floats, second: Floats) -> float | None:
    """The one positive factor that makes the first the second, if there is one."""
    if len(first) != len(second):
        return None
    first, second = np.nan_to_num(first), np.nan_to_num(second)
    if first @ second <= 0:
        return None
    ratio = float(first @ second / (first @ first))
    return ratio if np.abs(ratio * first - second).max() <= ROUNDING * np.abs(second).max() else None


def usual_step(labels: Sequence[float]) -> float:
    steps = Counter(float(f"{after - before:.4g}") for before, after in pairwise(sorted(set(labels))))
    return max(steps, key=lambda step: (steps[step], step), default=1.0)


def check_station_count(count: int, least: int = 0) -> None:
    if not least <= count <= MOST_STATIONS:
        message = tr("It has offsets on {count:,} stations. Give between 2 and {limit:,}.")
        raise InputError(message.format(count=count, limit=MOST_STATIONS))


def listed(places: Sequence[str]) -> str:
    shown = "; ".join(places[:3])
    return (
        shown
        if len(places) <= 3
        else tr("{places} and {count} more").format(places=shown, count=len(places) - 3)
    )


def offsets_of(
    sections: Iterable[Section], on_waterlines: bool = False, outlines: Sequence[Floats] = ()
) -> Offsets:
    """The sections in rising x, if they can enclose a hull."""
    ordered = tuple(sorted(sections, key=lambda section: section.x))
    check_station_count(len(ordered), 2)
    points = np.vstack([piece.points for section in ordered for piece in section.pieces])
    if points[:, 0].max() <= 0 or np.ptp(points[:, 1]) <= 0 or ordered[0].x == ordered[-1].x:
        raise InputError(
            tr("Its offsets enclose nothing. Give half-breadths above zero at two heights or more.")
        )
    return Offsets(ordered, on_waterlines, tuple(outlines))


def check_proportions(table: Table, x: Floats, points: Floats) -> None:
    length, beam, depth = np.ptp(x), 2 * points[:, 0].max(), np.ptp(points[:, 1])
    if not (0.8 * beam <= length <= 25 * beam and beam / 30 <= depth <= min(10 * beam, length)):
        message = tr(
            "The table gives a hull {length:g} long, {beam:g} wide and {depth:g} deep. Check the outermost "
            "values. If positions and offsets are in different units, name each in its heading."
        )
        table.warn(message.format(length=length, beam=beam, depth=depth))
