"""Tanks whose liquid can run through a passage, and so has more free surface than the solver gives it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from freecad_shipstab.messages import Message, blocking
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.passages import Passage
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.weights import EMPTY, NOMINALLY_FULL, ROUNDING, Fill
from freecad_shipstab.translation import later

HEELS = np.radians(np.linspace(-40.0, 40.0, 41))  # as far as the criteria take areas


def joined_tank_blockers(ship: Ship, loading: Loading) -> Iterator[Message]:
    """One for each passage that a liquid reaches, unless there is no room on its other side."""
    liquids = {fill.tank.name: fill for fill in loading.fills if fill.tank.is_liquid and fill.share >= EMPTY}
    full = {name for name, fill in liquids.items() if fill.share >= NOMINALLY_FULL - ROUNDING}
    text = later(
        "The liquid in {tank} can run through {passage} into {other}, which adds to the free surfaces. "
        "Empty both spaces, press both up, or model them as one tank. If a closed valve parts them, check "
        "the condition without that passage."
    )
    for passage in ship.outfit.all(Passage):
        ways = (passage.first, passage.second), (passage.second, passage.first)
        for tank, other in ways:
            if tank in liquids and other not in full and _reaches(liquids[tank], passage):
                yield blocking(
                    "free-surface.joined-tanks", text, tank=tank, passage=passage.name, other=other
                )
                break


def _reaches(fill: Fill, passage: Passage) -> bool:
    """A duct has one point, so it is taken to enter the tank at that height where the tank is nearest."""
    surface, (low, high) = fill.tank.holding(fill.volume, HEELS).surface, fill.tank.mesh.bounds
    mouth = np.append(np.clip(passage.point[:2], low[:2], high[:2]), passage.point[2])
    return bool((surface.normal @ mouth <= surface.offset).any())
