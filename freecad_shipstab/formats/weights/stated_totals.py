"""The totals that a list states, as a check on the weights that were read."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from freecad_shipstab.formats.weights import words
from freecad_shipstab.formats.weights.lines import Line, Pile, spread_of, with_sides
from freecad_shipstab.statics.weights import Group
from freecad_shipstab.translation import tr

# Within these, a total that disagrees is taken to be out of date, and only warned of.
MOST_MASS_OFF = 0.01  # of the total
MOST_CENTRE_OFF = 0.01  # of the spread of its rows
_LEAST_CENTRE_OFF = 0.02  # metres


class Mismatch(NamedTuple):
    total: Line
    text: str
    is_grave: bool
    is_of_mass: bool


def mismatches(lines: Sequence[Line], weights: Sequence[Line]) -> Iterator[Mismatch]:
    """Of the totals that the rows do not bear out."""
    if not any(line.is_total for line in lines):
        return
    piles: dict[Group | str | bool, Pile] = {}
    for line in weights:
        own: set[Group | str | bool] = {line.heading, line.group, line.group.is_light_ship}
        for key in own:
            piles.setdefault(key, Pile()).push(line)
    whole = Pile(weights)
    removed = Pile(_unsigned(line) for line in weights if line.mass < 0)
    kept = Pile(line for line in weights if line.mass >= 0) if removed.lines else whole
    for line, above, below in with_sides(lines, set(weights)):
        if not (line.is_total and line.mass):
            continue
        total = _unsigned(line)
        keys = (total.group, words.group_mentioned(total.name), words.summed(total.name), True, False)
        named = [whole, kept, removed, *(piles[key] for key in keys if key in piles)]
        loose = [(side, at) for side in (above, below) for at in side.starts(total, 1)]
        runs = [run for run in loose if ends_section(*run)]
        runs += [(above, at) for at in above.section_starts[-1:] if above.has_mass(total, at)]
        runs += [(pile, 0) for pile in named if pile.has_mass(total)]
        if not runs:
            found = (above if above.lines else whole).nearest_sections(total.mass)
            found = min(
                [found, *(pile.mass() for pile in named if pile.lines)],
                key=lambda each: abs(each - total.mass),
            )
            # A displacement without a centre may be what the ship is designed for.
            is_aim = "lcg" not in total.values and words.has(
                "displacement|водоизмещение", words.bare(total.name)
            )
            is_far = abs(found - total.mass) > MOST_MASS_OFF * abs(total.mass)
            is_far = is_far and not any(
                side.has_centre(total, at) for side, at in loose if len(side.lines) > at + 1
            )
            message = tr(
                "{row} states {stated:.6g} t, but the rows that it covers add up to {found:.6g} t. Look for "
                "a row that is missing or should not count. Correct or delete the total, or rename it if it "
                "is a weight."
            )
            text = message.format(stated=total.mass, found=found, row=total.title)
            yield Mismatch(total, text, is_far and not is_aim, is_of_mass=True)
        elif not any(pile.has_centre(each, start) for each in (total, _solid(total)) for pile, start in runs):
            message = tr(
                "{row}: its centre is not that of the rows that it sums. Check their signs and units. "
                "Correct or delete the total."
            )
            is_grave = all(_is_far(total, pile.lines[start:]) for pile, start in runs)
            yield Mismatch(total, message.format(row=total.title), is_grave, is_of_mass=False)


def ends_section(side: Pile, start: int) -> bool:
    return (
        not start
        or side.lines[start - 1].section != side.lines[start].section
        or words.is_wide(side.lines[start - 1].name)
    )


def _solid(total: Line) -> Line:
    """A total may give its VCG corrected for its free surfaces."""
    if "vcg" not in total.values:
        return total
    rise = total.values.get("free_surface_moment", 0.0) / total.mass
    return replace(total, values=total.values | {"vcg": total.values["vcg"] - rise})


def _unsigned(line: Line) -> Line:
    return replace(line, values=line.values | {"mass": -line.mass}) if line.mass < 0 else line


def _is_far(total: Line, lines: Sequence[Line]) -> bool:
    found = Pile(lines).total().values
    return any(
        abs(found[name] - total.values[name])
        > total.rounding[name] + max(_LEAST_CENTRE_OFF, MOST_CENTRE_OFF * spread_of(lines, name))
        for name in ("lcg", "tcg", "vcg")
        if name in total.values and name in found
    )
