"""The cross curves and the universal stability diagram, with their tables."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

import numpy as np

from freecad_shipstab.analyses.curves.stability_sheets import (
    DRAWN_HEELS,
    cross_curves_sheet,
    quantity_text,
    universal_sheet,
    weight_levers,
)
from freecad_shipstab.analyses.floating import cross_curves as tabulated
from freecad_shipstab.analyses.paper import frame_for
from freecad_shipstab.analyses.parameters import require_few
from freecad_shipstab.analyses.wording import heel_title
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.pages.canvas import pages_of
from freecad_shipstab.report.pages.framing import Frame
from freecad_shipstab.report.sheet import Column, Sheet, Table
from freecad_shipstab.statics.checks import number_or_none
from freecad_shipstab.statics.cross_curves import CrossCurves, cross_curves
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.righting_levers import righting_levers
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

MOST_DISPLACEMENTS, MOST_IN_DIAGRAM, DRAWN_DISPLACEMENTS = 100, 8, 49
LISTED = DRAWN_HEELS % 10 == 0


def present(
    ship: Ship,
    displacements: Floats | None,
    heels: Floats | None,
    lcg: float | None,
    vcg: float,
    fixed_trim: float | None,
    loading: Loading | None,
    side: str,
    **paper: Any,
) -> Sheet:
    require_few(displacements, MOST_DISPLACEMENTS, tr("Displacements"))
    require_few(heels, tabulated.MOST_CURVES, tr("Heels"))
    frame, sign = frame_for(ship, "", **paper), -1.0 if side == "port" else 1.0
    heels = sign * tabulated.USUAL_HEELS if heels is None else heels
    sheet = tabulated.describe().present(ship, displacements, heels, lcg, vcg, fixed_trim)
    masses = np.unique([record["displacement"] for record in sheet.records])
    if len(masses) < 2:
        raise InputError(tr("Cross curves are drawn against displacement. Give at least two displacements."))
    basis = _basis(ship, frame, lcg, vcg, fixed_trim)
    drawn = np.union1d(np.linspace(masses[0], masses[-1], DRAWN_DISPLACEMENTS), masses)
    across = cross_curves(ship, drawn, heels, lcg, vcg, fixed_trim)
    few = masses[np.unique(np.arange(0, len(masses), -(-len(masses) // MOST_IN_DIAGRAM), dtype=np.int64))]
    family = cross_curves(ship, few, sign * DRAWN_HEELS, lcg, vcg, fixed_trim)
    tables, warnings = list(sheet.tables), [*across.warnings, *family.warnings]
    curves = dict(zip(few.tolist(), sign * _levers(family, len(few)), strict=True))
    own = None
    if loading is not None:
        hers = cross_curves(
            ship, loading.displacement, sign * DRAWN_HEELS, loading.lcg, loading.fluid_vcg, fixed_trim
        )
        own = sign * _levers(hers, 1)[0]
        solved = righting_levers(ship, loading, sign * DRAWN_HEELS[LISTED], fixed_trim)
        tables.append(_condition_table(loading, sign, own[LISTED], [row.gz for row in solved.rows]))
        warnings += [*hers.warnings, *solved.warnings]
    canvases = [
        cross_curves_sheet(ship, frame, drawn, heels, _levers(across, len(drawn)), basis),
        universal_sheet(frame, ship.particulars.depth, curves, sign, loading, own, basis),
    ]
    once = _distinct(ship, warnings)
    return replace(sheet, tables=tables, charts=[], warnings=once, pages=pages_of(canvases, once))


def _distinct(ship: Ship, warnings: list[str]) -> tuple[str, ...]:
    """Of those that differ only in a figure, the worst: the least heel, or else the greatest figure."""
    opening = tr("At a heel of {0:.0f}°").format(0).partition("0")[0]
    kept: dict[str, tuple[int, str]] = {}
    for text in warnings:
        match = None if text in ship.hull.warnings else re.search(r"\d+", text)
        rest = text.replace(match[0], "", 1) if match else text
        found = (0 if match is None else int(match[0]) * (1 if text.startswith(opening) else -1), text)
        kept[rest] = min(kept.get(rest, found), found)
    return tuple(text for _, text in kept.values())


def _levers(result: CrossCurves, count: int) -> Floats:
    """(displacements, heels)."""
    return np.array([row.kn for row in result.rows], dtype=float).reshape(count, -1)


def _basis(ship: Ship, frame: Frame, lcg: float | None, vcg: float, fixed_trim: float | None) -> str:
    water = tr("KN is measured from the baseline on the centre plane, in water of {0}.")
    if fixed_trim is not None:
        trim = tr("The trim is fixed at {0}.").format(quantity_text(frame, Kind.TRIM, fixed_trim))
    else:
        place = tr("over the level-trim B") if lcg is None else f"x = {quantity_text(frame, Kind.X, lcg)}"
        trim = tr("She trims freely, with G {0} and KG = {1}.").format(
            place, quantity_text(frame, Kind.LENGTH, vcg)
        )
    whole = tr("The whole hull is taken as watertight.")
    return f"{water.format(quantity_text(frame, Kind.DENSITY, ship.density))} {trim} {whole}"


def _condition_table(loading: Loading, sign: float, kn: Floats, solved: list[float | None]) -> Table:
    heels = DRAWN_HEELS[LISTED]
    weight = weight_levers(loading, sign, heels)
    titles = (tr("KN"), tr("Her line"), tr("GZ from the diagram"), tr("GZ, solved"))
    values = np.column_stack(
        [heels, kn, weight, kn - weight, sign * np.array(solved or [None] * len(heels), dtype=float)]
    )
    note = tr(
        "The diagram allows for slack tanks by the upright rise of G. The solver does as the condition says."
    )
    return Table(
        tr("The condition in the diagram"),
        [Column(heel_title(sign), Kind.ANGLE), *(Column(title, Kind.LENGTH) for title in titles)],
        [[number_or_none(value) for value in row] for row in values],
        note=note,
    )
