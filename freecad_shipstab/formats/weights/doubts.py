"""What may be amiss with weights that were typed or gathered: one that is counted twice, or out of place."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from freecad_shipstab.formats.weights import words
from freecad_shipstab.formats.weights.lines import MOST_ROUNDING
from freecad_shipstab.statics import wording
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.weights import Group, Weight
from freecad_shipstab.statics.wording import first_few
from freecad_shipstab.translation import tr

# Two figures for one light ship differ by less than this share, and additions to her come to less.
ALIKE = 0.25
# An outboard or a drive hangs abaft the transom by at most so many metres, and this share of her length.
OVERHANG, OVERHANG_SHARE = 1.2, 0.15


def weight_doubts(weights: Sequence[Weight], ship: Ship) -> list[str]:
    return [*_sums(weights), *_second_light_ship(weights, ship), *_places(weights, ship)]


def list_doubts(name: str, weights: Sequence[Weight]) -> list[str]:
    """What only the name of their list gives away."""
    others = [each.name for each in weights if not each.group.is_light_ship]
    if not others or words.group_mentioned(name) is not Group.LIGHT_SHIP:
        return []
    message = tr("Counted as deadweight: {0}. For the light ship, choose a Group such as Hull.")
    return [message.format(first_few(others))]


def sum_rows(names: Sequence[str], masses: Sequence[float]) -> list[int]:
    """The rows that are named like a sum, and weigh as much as the rows just above or just below them."""
    counted = np.array(
        [0.0 if words.is_total(name) else mass for name, mass in zip(names, masses, strict=True)]
    )
    found, sums = [], np.append(0.0, counted.cumsum(dtype=float))
    for row, (name, mass) in enumerate(zip(names, masses, strict=True)):
        if mass > 0 and (words.is_total(name) or words.DEADWEIGHT.fullmatch(words.bare(name))):
            runs = np.concatenate([sums[row] - sums[:row], sums[row + 2 :] - sums[row + 1]])
            if (np.abs(runs - mass) <= MOST_ROUNDING * mass).any():
                found.append(row)
                sums[row + 1 :] -= counted[row]
    return found


def _sums(weights: Sequence[Weight]) -> Iterator[str]:
    rows = set(sum_rows([each.name for each in weights], [each.mass for each in weights]))
    for row, each in enumerate(weights):
        if row in rows:
            message = tr(
                "“{0}” weighs as much as the rows next to it, and is counted too. "
                "Delete it if it is their sum."
            )
            yield message.format(each.name)
        elif len(weights) > 1 and words.is_only_total(each.name):
            yield tr("“{0}” is counted as a weight. Delete it if it is a sum of others.").format(each.name)


def _second_light_ship(weights: Sequence[Weight], ship: Ship) -> list[str]:
    total = sum(each.mass for each in weights if each.group.is_light_ship)
    for each in weights:
        is_named = words.group_mentioned(each.name) is Group.LIGHT_SHIP
        if each.mass <= 0 or not (
            each.group is Group.LIGHT_SHIP or words.group_named(each.name) is Group.LIGHT_SHIP
        ):
            continue
        others = total - each.mass * each.group.is_light_ship
        # A row that is named as a part of her, such as Hull, may well weigh as much as the other parts.
        is_part = not is_named and words.group_mentioned(each.name) is not None
        is_alike = not is_part and abs(others - each.mass) <= ALIKE * each.mass
        if is_alike or (is_named and others > ALIKE * each.mass):
            message = tr(
                "Her light ship may be counted twice: “{0}” weighs {1}, and other weights of the light ship "
                "come to {2}. If so, untick or delete one."
            )
            return [message.format(each.name, wording.mass(ship, each.mass), wording.mass(ship, others))]
    return []


def _places(weights: Sequence[Weight], ship: Ship) -> list[str]:
    """Masts and cargo stand above the hull, but little lies beyond her ends, sides or keel."""
    (stern, starboard, keel), (bow, port, _) = ship.hull.mesh.bounds
    drives = stern - min(OVERHANG, OVERHANG_SHARE * (bow - stern))
    outside = [
        each.name
        for each in weights
        if not (drives if each.group is Group.MACHINERY else stern) <= each.lcg <= bow
        or not (starboard <= each.tcg <= port and keel <= each.vcg)
    ]
    message = tr("The centre lies beyond the hull's ends, sides or keel. Check: {0}.")
    return [message.format(first_few(outside))] if outside else []
