"""Her profile drawn with its waterline and centres."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.sheet import Chart, Column, Plot, Series, Style
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.windage.areas import Windage, hull_outline
from freecad_shipstab.statics.windage.silhouette import Silhouette, outline_of_polygon
from freecad_shipstab.translation import tr


def profile_loops(windage: Windage) -> list[Floats]:
    """Of the hull, and of what shows of each item."""
    silhouette = windage.profile.silhouette
    return [loop for owner in range(silhouette.count) for loop in silhouette.loops(owner)]


def waterline(windage: Windage) -> Floats:
    """Its two ends, a little beyond her."""
    x = windage.profile.silhouette.x
    ends = np.array([x.min(), x.max()]) + 0.03 * np.ptp(x) * np.array([-1, 1], dtype=np.int64)
    return np.column_stack([ends, windage.water.height_at(ends)])


def profile_chart(ship: Ship, windage: Windage) -> Chart:
    silhouette, water = windage.profile.silhouette, waterline(windage)
    reach = np.array([0.0, np.ptp([silhouette.bottom.min(), silhouette.top.max(), *water[:, 1]]) + 1])
    sea, air = (outline_of_polygon(np.vstack([water, water[::-1] + way * reach])) for way in (-1, 1))
    gap = np.full((1, 2), np.nan)
    lines = np.vstack([piece for loop in profile_loops(windage) for piece in (loop, loop[:1], gap)])
    series = [
        _filled(Silhouette.of([sea, silhouette.outline]).loops(1)),
        _filled(Silhouette.of([air, hull_outline(ship.hull)]).loops(1)),
        Series.of("", lines[:, 0], lines[:, 1], Style.HULL),
        Series.of("", water[:, 0], water[:, 1], Style.WATER),
        Series.of("W", windage.total.x, windage.total.height, Style.MARK),
        Series.of("U", windage.underwater.x, windage.underwater.height, Style.MARK),
    ]
    key = tr("Centres: W of windage, U under water")
    return Chart(tr("Profile"), [Plot(Column("x", Kind.X), Column("z", Kind.LENGTH), series, key, True)])


def _filled(loops: Sequence[Floats]) -> Series:
    """One polygon, which goes out to each loop and comes back the same way."""
    points = np.vstack(
        [np.empty((0, 2)), *(each for loop in loops for each in (loop, loop[:1], loops[0][:1]))]
    )
    return Series.of("", points[:, 0], points[:, 1], Style.BAND if loops else Style.HULL)
