"""The GZ curve and GM of a ship on a wave."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.dynamics.poised import Poised
from freecad_shipstab.dynamics.poised_wave import Wave
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.statics.checks import heel_series, number_or_none
from freecad_shipstab.statics.curve_nodes import between_gaps, nodes_of
from freecad_shipstab.statics.floating import SUSPECT_TRIM, Afloat
from freecad_shipstab.statics.lever_curve import LeverCurve
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.openings import Opening, deck_edge_of
from freecad_shipstab.statics.righting_levers import LeverRow
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

CURVE_STEP = 5.0  # the curve and its areas pass through levers no further apart than this


@dataclass(frozen=True)
class WaveLevers:
    """`gm`, `trim` and `sinkage` are with her held upright.

    `sinkage` is the draft amidships to the wave's mean level, less that in calm water.
    """

    rows: tuple[LeverRow, ...]
    gm: float
    sinkage: float
    trim: float
    warnings: tuple[str, ...]
    curve: LeverCurve = field(repr=False, compare=False)
    upright: Afloat = field(repr=False, compare=False)
    poised: Poised = field(repr=False, compare=False)


def levers_on_wave(
    ship: Ship, loading: Loading, heels: ArrayLike, wave: Wave, fixed_trim: float | None = None
) -> WaveLevers:
    """GZ at each heel with her poised on the wave, free to sink and, unless it is fixed, to trim."""
    heels, poised = heel_series(heels), Poised(LoadedShip(ship, loading, fixed_trim), wave)
    first, last = min(heels.min(), -CURVE_STEP), max(heels.max(), CURVE_STEP)
    steps = CURVE_STEP * np.arange(np.ceil(first / CURVE_STEP), np.floor(last / CURVE_STEP) + 1, dtype=float)
    solved = np.union1d(heels.round(9), steps)
    afloat = poised.afloat(np.radians(solved))
    upright, nodes = afloat[solved == 0], nodes_of(afloat)
    nodes[:, 1] = poised.levers(afloat)
    kept = between_gaps(nodes)
    if np.isnan(upright.trim[0]) or len(kept) < 2:
        raise InputError(tr("No trim balances her on this wave: she would stand on end. Check LCG and KG."))
    slopes = np.gradient(kept[:, 1], kept[:, 0]) if wave.direction[1] else kept[:, 2]
    curve = LeverCurve(np.degrees(kept[:, 0]).round(9), kept[:, 1], slopes, 1e-7 * ship.body.size)

    listed = np.searchsorted(solved, heels.round(9))
    levers, water = nodes[listed, 1], afloat.planes[listed]
    kn = levers - water.to_level(afloat.gravity[listed])[:, 1]
    columns = np.array([levers, kn, ship.trim_of(water), curve.areas(0.0, solved[listed])])
    figures = np.where(np.isnan(columns[3]), np.nan, columns).T
    rows = (
        LeverRow(heel, *map(number_or_none, row)) for heel, row in zip(heels.tolist(), figures, strict=True)
    )

    warnings = [*wave.warnings, *poised.loaded.spill_warnings, *ship.trim_warnings(fixed_trim)]
    # Wherever the crest stands, it wets nothing above this plane.
    warnings += ship.warnings_at(water.at(water.offset + wave.crest_height))
    warnings += upright_warnings(poised, upright)
    if len(kept) < len(nodes):
        warnings.append(tr("At some heels no trim balances her on the wave. The curve stops there."))
    midships = ship.particulars.midships
    sinkage = upright.planes.height_at(midships) - poised.loaded.afloat(0.0).planes.height_at(midships)
    trim = float(ship.trim_of(upright.planes)[0])
    return WaveLevers(
        tuple(rows), poised.gm(upright), float(sinkage[0]), trim, tuple(warnings), curve, upright, poised
    )


def upright_warnings(poised: Poised, upright: Afloat) -> list[str]:
    ship, water, warnings = poised.loaded.ship, upright.planes, []
    edge = [np.linspace(line[:-1], line[1:], 33).reshape(-1, 3) for line in deck_edge_of(ship)]
    if edge and poised.heights(water, np.vstack(edge)).min(initial=0.0) < 0:
        warnings.append(tr("With her upright, the wave rises above her deck edge."))
    openings = ship.outfit.all(Opening)
    if under := [each.name for each in openings if poised.heights(water, each.outline()).min() < 0]:
        message = tr("With her upright, the wave covers these openings, which are taken as closed: {0}.")
        warnings.append(message.format(", ".join(under)))
    if abs(np.degrees(water.trim[0])) > SUSPECT_TRIM:
        warnings.append(tr("She trims by more than {0:.0f}° on the wave.").format(SUSPECT_TRIM))
    return warnings


def passing_gm(poised: Poised, crests: Floats, progress: Callable[[float], None] = lambda _: None) -> Floats:
    """Rows of GM and trim with a crest at each x. They are NaN where she would stand on end."""
    rows = np.full((len(crests), 2), np.nan)
    for row, crest in enumerate(crests.tolist()):
        progress(row / len(crests))
        moved = poised.with_crest(crest)
        if np.isfinite((upright := moved.afloat(0.0)).trim[0]):
            rows[row] = moved.gm(upright), poised.loaded.ship.trim_of(upright.planes)[0]
    return rows
