"""The tanks whose liquid shifts further at great heels than their upright moment allows for."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from freecad_shipstab.analyses.booklet.basis import Basis
from freecad_shipstab.analyses.rules.limiting_tables import safely
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.book.model import Block, Paragraph, Tone
from freecad_shipstab.report.sheet import Column, Table, Value
from freecad_shipstab.statics.spaces.tank import Tank
from freecad_shipstab.statics.weights import NOMINALLY_FULL
from freecad_shipstab.translation import tr

SHARES = np.array([0.02, *np.arange(1, 10, dtype=np.int64) / 10, NOMINALLY_FULL])
HEELS = np.radians([10.0, -10, 20, -20, 30, -30, 40, -40])
GREAT = slice(4, None)  # of those heels
NOTABLE = 0.01  # of a tank's greatest FSM


def safe_moments(basis: Basis, tanks: Sequence[Tank]) -> dict[Tank, float]:
    """Rounded up as they are printed."""
    found = {tank: moment for tank in tanks if tank.is_liquid and (moment := safe_moment(tank))}
    rounded = safely(list(found.values()), math.ceil, basis.convention, Kind.MOMENT)
    return {tank: moment or 0.0 for tank, moment in zip(found, rounded, strict=True)}


def safe_moment(tank: Tank) -> float | None:
    """The FSM that covers its true shift at any filling. None if that of its table does, at 30° and 40°."""
    volumes = SHARES * tank.capacity
    upright = tank.holding(volumes)
    heeled = tank.holding(np.tile(volumes, len(HEELS)), np.repeat(HEELS, len(volumes)))
    _, across, up = (heeled.centre.reshape(len(HEELS), -1, 3) - upright.centre).transpose(2, 0, 1)
    # The inertia whose fixed rise of G takes as much from GZ as the shift does.
    inertia = volumes * (np.abs(across / np.tan(HEELS)[:, None]) + up)
    if (inertia[GREAT] - upright.inertia[:, 1]).max() <= NOTABLE * tank.greatest_inertia:
        return None
    return tank.density * max(float(inertia.max()), tank.greatest_inertia)


def deep_tank_blocks(moments: Mapping[Tank, float]) -> list[Block]:
    text = tr(
        "The limits take free surfaces as a fixed rise of G. In a deep slack tank the liquid shifts further "
        "at great heels than its upright FSM allows for, and she may then fail though KG′ is under the limit."
    )
    if not moments:
        return [Paragraph(f"{text} {tr('No tank in this booklet does so at 30° or 40°.')}")]
    remedy = tr("When a tank of the next table is slack, check the limit with its safe FSM.")
    columns = [Column(tr("Tank"), Kind.TEXT), Column(tr("Density"), Kind.DENSITY)]
    columns += [Column(label, Kind.MOMENT) for label in (tr("Greatest FSM"), tr("Safe FSM"))]
    rows: list[list[Value]] = [
        [tank.name, tank.density, tank.density * tank.greatest_inertia, moment]
        for tank, moment in moments.items()
    ]
    note = tr(
        "At some level, the shift in each at 30° or 40° exceeds what the FSM of that level allows for. "
        "The safe FSM covers every level, and heels up to 40°."
    )
    table = Table(tr("Tanks that need a safe FSM"), columns, rows, note=note)
    return [Paragraph(f"{text} {remedy}", Tone.WARNING), table]
