"""Telling the sums in a weight list from its weights."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from freecad_shipstab.formats.weights.lines import Line, Pile, spread_of, with_sides
from freecad_shipstab.formats.weights.stated_totals import Mismatch, ends_section, mismatches
from freecad_shipstab.formats.weights.words import (
    DEADWEIGHT,
    bare,
    group_mentioned,
    group_named,
    is_mass,
    is_mass_of_group,
    is_of_the_whole,
    is_particular,
    is_wide,
    summed,
)
from freecad_shipstab.messages import Message, note
from freecad_shipstab.statics.weights import Group
from freecad_shipstab.statics.wording import first_few
from freecad_shipstab.translation import later, tr

NEARLY = 0.2  # within this share of other rows, one that is named as their sum is probably that
_MOST_RENAMED = 20  # weights that are named as totals


class Count(NamedTuple):
    lines: Sequence[Line]
    weights: list[Line]
    notes: list[str]
    mismatches: list[Mismatch]

    @property
    def is_confirmed(self) -> bool:
        """Whether the sheet states the total of just these weights."""
        whole = Pile(self.weights)
        return any(line.is_total and whole.has_mass(line) for line in self.lines)

    def doubts(self) -> Iterator[tuple[str, bool]]:
        """Each with whether the figures are then probably wrong."""
        yield from ((each.text, each.is_grave) for each in self.mismatches)
        counted = tr("{row} is counted as a weight. Delete it if it is a sum of others.")
        near = tr(
            "{row} is named as a sum, but the other rows come to {found:.6g} t. Delete it if it is their "
            "sum, and add a row for any difference. Rename it if it is a weight."
        )
        for line, found in () if self.is_confirmed else _suspects(self.weights):
            is_near = abs(found - line.mass) < NEARLY * line.mass
            yield (near if is_near else counted).format(row=line.title, found=found), is_near


def without_totals(lines: Sequence[Line]) -> Count:
    """A row that is named as a total and sums nothing is a weight, if the rest of the sheet shows that."""
    first = count = _count(lines)
    renamed: dict[Line, Line] = {}
    while len(renamed) < _MOST_RENAMED and (unmet := [each for each in count.mismatches if each.is_of_mass]):
        total = unmet[0].total
        if not (unmet[0].is_grave and summed(total.name) and {"lcg", "vcg"} <= total.values.keys()):
            return first
        group = total.group if total.heading else group_mentioned(summed(total.name)) or total.group
        renamed[total] = replace(total, is_total=False, is_weight=True, group=group)
        count = _count([renamed.get(line, line) for line in lines])
    is_met = not count.mismatches and len(first.mismatches) > len(renamed)
    if not renamed or not (is_met or all(_has_no_parts(line, count.weights) for line in renamed.values())):
        return first
    text = later("These are named as totals, but sum no other rows, and are counted as weights: {rows}.")
    count.notes.append(note("weights.not-a-total", text, rows=first_few([line.title for line in renamed])))
    return count


def _has_no_parts(total: Line, weights: Sequence[Line]) -> bool:
    """Whether it names a group, and every other weight is known to belong elsewhere."""
    name = summed(total.name)
    others = {line.group for line in weights if line is not total and not is_wide(summed(line.name))}
    if DEADWEIGHT.fullmatch(name):
        return all(group.is_light_ship for group in others)
    if (named := group_named(name)) is Group.LIGHT_SHIP:
        return not any(group.is_light_ship or group is Group.OTHER for group in others)
    return bool(named) and not total.heading and others.isdisjoint((named, Group.OTHER))


def _count(lines: Sequence[Line]) -> Count:
    counted = {line for line in lines if not line.is_total}
    # A group's own sum must go before the light ship or the deadweight that includes it can be seen.
    warnings = [
        *_outline_sums(lines, counted),
        *_adjacent_sums(lines, counted, False),
        *_group_sums(lines, counted),
    ]
    warnings += _adjacent_sums(lines, counted, True)
    warnings += _unnamed_sums(lines, counted)
    # With neither a name nor a centre, a mass under named weights is their total, though it may be wrong.
    if any(line.name for line in lines):
        lines = [
            replace(line, is_total=True) if line in counted and _is_bare(line) else line for line in lines
        ]
    weights = [line for line in lines if line in counted]
    return Count(lines, weights, warnings, list(mismatches(lines, weights)))


def _outline_sums(lines: Sequence[Line], counted: set[Line]) -> Iterator[Message]:
    """Takes out of `counted` a line 2 that equals the lines 2.1, 2.2 and so on under it."""
    piles: dict[tuple[str, ...], Pile] = {}
    sums = []
    for line in reversed(lines):
        if line not in counted or line.is_weight:
            continue
        if line.outline in piles and piles.pop(line.outline).sums_to(line):
            counted.remove(line)
            sums.append(line.title)
            continue
        for depth in range(1, len(line.outline)):
            piles.setdefault(line.outline[:depth], Pile()).push(line)
    if sums:
        text = later("These are the sums of the rows numbered under them, and are not counted again: {rows}.")
        yield note("weights.outline-sum", text, rows=first_few(sums[::-1]))


def _adjacent_sums(lines: Sequence[Line], counted: set[Line], are_wide: bool) -> Iterator[str]:
    """Takes them out of `counted`."""
    doubtful = {
        line
        for line in counted
        if not line.is_weight and is_wide(line.name) == are_wide and _may_be_sum(line)
    }
    for line, *sides in with_sides(lines, counted) if doubtful else ():
        if line in doubtful:
            runs = ((side, start) for side in sides for start in side.starts(line, 1 if are_wide else 2))
            if any(side.has_centre(line, start) for side, start in runs):
                counted.remove(line)
                message = tr("{row} is the sum of the rows next to it, and is not counted again.")
                yield message.format(row=line.title)


def _unnamed_sums(lines: Sequence[Line], counted: set[Line]) -> Iterator[str]:
    """Takes out of `counted` a line that equals unlike rows next to it, which is beyond chance."""
    for line, *sides in with_sides(lines, counted):
        if line in counted and not line.is_weight and line.mass > 0:
            runs = ((side, at) for side in sides for at in side.starts(line, 2) if side.has_centre(line, at))
            if any(
                all(spread_of(side.lines[at:], name) for name in ("mass", "lcg", "vcg")) for side, at in runs
            ):
                counted.remove(line)
                message = tr("{row} is the sum of the rows next to it, and is not counted again.")
                yield message.format(row=line.title)


def _group_sums(lines: Sequence[Line], counted: set[Line]) -> Iterator[Message]:
    """Takes out of `counted` the lines that are named as a group and equal it, wherever they stand."""
    piles = {line.heading: Pile() for line in lines if line.heading}
    named = {line: key for line in lines if (key := _key(line)) in piles}
    for line in lines:
        if line in counted and line.heading and line not in named:
            piles[line.heading].push(line)
    for line, key in named.items():
        if line in counted and not line.is_weight and piles[key].sums_to(line):
            counted.remove(line)
            text = later("{row} is the sum of the group of that name, and is not counted again.")
            yield note("weights.group-sum", text, row=line.title)


def _key(line: Line) -> Group | str:
    return group_named(line.name) or group_named(summed(line.name)) or bare(line.name)


def _is_bare(line: Line) -> bool:
    return not line.name and line.values.keys().isdisjoint(("lcg", "vcg"))


def _may_be_sum(line: Line) -> bool:
    name = line.name
    is_named = (
        group_named(name) is not None or is_mass_of_group(name) or (is_mass(name) and is_particular(name))
    )
    return not name or "lcg" not in line.values or is_wide(name) or is_named


def _suspects(weights: list[Line]) -> Iterator[tuple[Line, float]]:
    """Each with the mass of the rows that its name says that it may sum."""
    sizes, masses, above = Counter(line.group for line in weights), dict[Group, float](), dict[Group, float]()
    for line in weights:
        masses[line.group] = masses.get(line.group, 0.0) + line.mass
    for line, *sides in with_sides(weights, set(weights)):
        named, found = group_named(line.name), None
        if is_wide(line.name):
            is_light = named is Group.LIGHT_SHIP
            if parts := [
                mass for each, mass in above.items() if each is Group.OTHER or each.is_light_ship == is_light
            ]:
                found = sum(parts)
        elif is_of_the_whole(line.name) and abs(sides[0].mass() - line.mass) < NEARLY * line.mass:
            found = sides[0].mass()
        else:
            above[line.group] = above.get(line.group, 0.0) + line.mass
            if named is not None and sizes[named] > 2:
                found = masses[named] - line.mass * (line.group is named)
            elif _equals_a_run(line, sides):
                found = 0.0
        if found is not None and not line.is_weight:
            yield line, found


def _equals_a_run(line: Line, sides: Sequence[Pile]) -> bool:
    """Like things in one place are often equal by chance, so they must make a whole section."""
    if line.mass <= 0:
        return False
    runs = ((side, start) for side in sides for start in side.starts(line, 2))
    return any(
        side.has_centre(line, start) and (ends_section(side, start) or spread_of(side.lines[start:], "lcg"))
        for side, start in runs
    )
