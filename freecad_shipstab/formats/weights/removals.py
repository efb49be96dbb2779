"""A list holds no negative mass, so what it takes off must come out of a row that it names."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.weights import words
from freecad_shipstab.formats.weights.lines import Line
from freecad_shipstab.formats.weights.provisos import without_removal
from freecad_shipstab.messages import Message, note
from freecad_shipstab.statics.weights import Group, Weight
from freecad_shipstab.statics.wording import first_few
from freecad_shipstab.translation import later, tr

_NOTHING = 1e-9


def deducted(weights: dict[Line, Weight]) -> tuple[tuple[Weight, ...], list[Message]]:
    kept = {line: weight for line, weight in weights.items() if line.mass >= 0}
    if len(kept) == len(weights):
        return tuple(kept.values()), []
    by_name: dict[str, list[Line]] = {}
    for line in kept:
        by_name.setdefault(words.folded(line.name).rstrip("."), []).append(line)
    wholes = [line for line in kept if words.group_named(line.name) or words.mentions_lightship(line.name)]
    taken: dict[Line, list[Line]] = {}
    for line in (line for line in weights if line not in kept):
        hosts = by_name.get(without_removal(line.name).rstrip(".")) or _holders(line, wholes)
        hosts = [each for each in hosts if weights[each].centre == weights[line].centre][:1] or hosts
        if len(hosts) != 1:
            message = tr(
                "{row} is taken off, but the list does not say which weight holds it. Give it the name of "
                "that row, or delete it and enter it under Taken off in a loading condition."
            )
            raise InputError(message.format(row=line.title))
        taken.setdefault(hosts[0], []).append(line)
    messages = []
    for host, lines in taken.items():
        names = first_few([line.title for line in lines])
        if rest := _rest(kept[host], [weights[line] for line in lines], names):
            kept[host] = rest
        else:
            del kept[host]
        text = later(
            "These are marked as removed, and their mass and moments are deducted from “{host}”: {names}."
        )
        messages.append(note("weights.removed", text, host=weights[host].name, names=names))
    return tuple(kept.values()), messages


def _holders(line: Line, wholes: Sequence[Line]) -> list[Line]:
    """Of the rows that stand for a whole group or the light ship, those that it may be a part of."""
    light = [each for each in wholes if words.mentions_lightship(each.name)]
    if line.group is Group.OTHER:
        return light if len(light) == len(wholes) else []
    own = [each for each in wholes if words.group_named(each.name) is line.group]
    return own or light * line.group.is_light_ship


def _rest(host: Weight, removed: Sequence[Weight], names: str) -> Weight | None:
    parts = (host, *removed)
    mass = sum(each.mass for each in parts)
    lcg, tcg, vcg = moments = [sum(each.mass * each.centre[axis] for each in parts) for axis in range(3)]
    if max(map(abs, (mass, *moments))) <= _NOTHING * host.mass:
        return None
    if mass <= _NOTHING * host.mass:
        raise InputError(tr("“{0}” is not heavy enough to deduct these from: {1}.").format(host.name, names))
    surface = max(host.free_surface_moment - sum(each.free_surface_moment for each in removed), 0.0)
    return replace(
        host, mass=mass, lcg=lcg / mass, tcg=tcg / mass, vcg=vcg / mass, free_surface_moment=surface
    )
