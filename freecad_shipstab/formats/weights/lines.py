"""The rows of a weight list that have a mass, and the sums of runs of them."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from operator import add, itemgetter, sub

from freecad_shipstab.statics.weights import Group
from freecad_shipstab.translation import tr

CENTRE = ("lcg", "tcg", "vcg")
# Whole numbers are more often exact than rounded, so the rows' rounding may explain only this share of a sum.
MOST_ROUNDING = 0.002


@dataclass(frozen=True, eq=False)
class Line:
    """A row with a mass. `values` are in the ship frame, and `rounding` is how far each may be off."""

    row: int
    name: str
    group: Group
    heading: Group | str  # its group, or the bare title above it if that names no known group
    section: int  # counts the headings, totals and changes of group above it
    values: dict[str, float]
    rounding: dict[str, float]
    is_total: bool
    is_weight: bool  # beyond doubt, whatever its name
    outline: tuple[str, ...] = ()  # the parts of its number, such as 2.1
    left: int = 0  # the first column of its list, since lists may stand side by side

    @property
    def mass(self) -> float:
        return self.values["mass"]

    @property
    def title(self) -> str:
        return tr("Row {0}").format(self.row + 1) + (f" (“{self.name}”)" if self.name else "")


class Pile:
    """The lines on one side of a row, the nearest last. A run is the lines from a `start` to the nearest.

    The running sums give a run's mass and centre at once, and the runs of a given mass by bisection.
    """

    def __init__(self, lines: Iterable[Line] = ()) -> None:
        self.lines: list[Line] = []
        self.section_starts: list[int] = []
        self._sums = [(0.0,) * 5]  # mass, its rounding, and three moments
        self._farthest = 0.0  # of any centre, which bounds the spread of a run
        for line in lines:
            self.push(line)

    def push(self, line: Line) -> None:
        if not self.lines or self.lines[-1].section != line.section:
            self.section_starts.append(len(self.lines))
        centre = [line.values.get(name, 0.0) for name in CENTRE]
        self._farthest = max(self._farthest, *map(abs, centre))
        moments = (line.mass * arm for arm in centre)
        self._sums.append(tuple(map(add, self._sums[-1], (line.mass, line.rounding["mass"], *moments))))
        self.lines.append(line)

    def pop(self) -> None:
        self.lines.pop()
        self._sums.pop()
        if self.section_starts[-1] == len(self.lines):
            self.section_starts.pop()

    def mass(self, start: int = 0) -> float:
        return self._sums[-1][0] - self._sums[start][0]

    def starts(self, line: Line, fewest: int) -> Iterator[int]:
        """Of the runs of at least so many lines that weigh as much as this one."""
        before, slack = self.mass() - line.mass, MOST_ROUNDING * line.mass + line.rounding["mass"]
        low = bisect_left(self._sums, before - slack, key=itemgetter(0))
        high = min(bisect_right(self._sums, before + slack, key=itemgetter(0)), len(self._sums) - fewest)
        return (start for start in range(low, high) if self.has_mass(line, start))

    def has_mass(self, line: Line, start: int = 0) -> bool:
        rounding = line.rounding["mass"] + self._sums[-1][1] - self._sums[start][1]
        slack, own = min(rounding, MOST_ROUNDING * line.mass), min(line.rounding["mass"], 0.01 * line.mass)
        return abs(self.mass(start) - line.mass) <= max(slack, own) * (1 + 1e-6)

    def has_centre(self, line: Line, start: int = 0) -> bool:
        mass, _, *moments = map(sub, self._sums[-1], self._sums[start])
        for name, moment in zip(CENTRE, moments, strict=True):
            if name in line.values and mass > 0:
                excess = abs(moment / mass - line.values[name]) - min(line.rounding[name], 0.05) - 0.005
                if excess > MOST_ROUNDING * 2 * self._farthest:
                    return False
                if excess > 0 and excess > MOST_ROUNDING * spread_of(self.lines[start:], name):
                    return False
        return True

    def sums_to(self, line: Line) -> bool:
        return bool(self.lines) and self.has_mass(line) and self.has_centre(line)

    def total(self) -> Line:
        """A line that sums them all. Its centre is as exact as the coarsest of theirs."""
        mass, slack, *moments = self._sums[-1]
        values, rounding = {"mass": mass}, {"mass": slack}
        for name, moment in zip(CENTRE, moments, strict=True):
            if mass > 0 and (given := [line.rounding[name] for line in self.lines if name in line.values]):
                values[name], rounding[name] = moment / mass, max(given)
        return Line(0, "", Group.OTHER, "", 0, values, rounding, is_total=True, is_weight=False)

    def nearest_sections(self, mass: float) -> float:
        """Of the runs of whole sections, the mass that is nearest to this one."""
        starts = self.section_starts
        at = bisect_left(starts, -mass, key=lambda start: -self.mass(start))
        masses = map(self.mass, starts[max(at - 1, 0) : at + 1])
        return min(masses, key=lambda each: abs(each - mass), default=0.0)


def with_sides(lines: Sequence[Line], counted: set[Line]) -> Iterator[tuple[Line, Pile, Pile]]:
    """Each line with those of `counted` above it and below it. The caller may take it out of `counted`."""
    above, below = Pile(), Pile(line for line in reversed(lines) if line in counted)
    for line in lines:
        if line in counted:
            below.pop()
        yield line, above, below
        if line in counted:
            above.push(line)


def spread_of(lines: Sequence[Line], name: str) -> float:
    places = [line.values.get(name, 0.0) for line in lines]
    return max(places) - min(places)
