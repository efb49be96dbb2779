"""The histories of a run as charts, with few enough points to be kept in a document."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.analyses.dynamics.motion_tables import has_heeled, unprotected
from freecad_shipstab.dynamics.history import Clearance, Motion
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.sheet import Chart, Column, Plot, Series, Style
from freecad_shipstab.translation import numeral, tr

STRETCHES = 300
MOST_OPENINGS = 4


def thinned(label: str, time: Floats, values: Floats, style: Style = Style.CURVE) -> Series:
    """The highest and lowest point of each stretch, so that no peak is lost."""
    kept = {0, len(time) - 1}
    for rows in np.array_split(np.arange(len(time), dtype=np.int64), min(STRETCHES, len(time))):
        kept |= {rows[values[rows].argmin()], rows[values[rows].argmax()]}
    rows = np.array(sorted(kept))
    return Series.of(label, time[rows].round(3), values[rows].round(4), style)


def charts_of(motion: Motion) -> list[Chart]:
    time, scenario, charts = motion.time, motion.scenario, []
    ends = time[[0, -1]]

    def add(title: str, label: str, kind: Kind, series: list[Series]) -> None:
        charts.append(Chart(title, [Plot(Column(tr("Time"), Kind.TIME), Column(label, kind), series)]))

    def curves(histories: list[tuple[str, Floats]]) -> list[Series]:
        return [thinned(name, time, values) for name, values in histories]

    surface = Series.of(tr("The sea's surface"), ends, [0, 0], Style.GUIDE)
    add(tr("Roll"), tr("Heel to starboard"), Kind.ANGLE, [thinned("", time, motion.roll), *_marks(motion)])
    if motion.reactions:
        series = curves([(each.name, each.values) for each in motion.reactions])
        add(tr("Reactions"), tr("Reaction"), Kind.FORCE, series)
    if motion.gm_without_supports is not None and motion.lifting_moment is not None:
        afloat = Series.of(tr("Afloat, at rest"), ends, [motion.coefficients.gm] * 2, Style.GUIDE)
        held = thinned(tr("Reactions as weights taken off"), time, motion.gm_without_supports)
        add(tr("Stability"), tr("GM"), Kind.LENGTH, [held, afloat])
        if motion.lifting_moment.any():
            series = [thinned("", time, motion.lifting_moment)]
            add(tr("Tipping"), tr("Moment that lifts one side"), Kind.TORQUE, series)
    if motion.immersions:
        series = curves([(each.name, each.values) for each in motion.immersions])
        for radius in sorted({each.diameter / 2 for each in scenario.propellers}):
            series.append(Series.of(tr("Just covered"), ends, [radius] * 2, Style.GUIDE))
        add(tr("Propellers"), tr("Immersion of the middle"), Kind.LENGTH, series)
    wave = [] if scenario.sea.is_calm else [thinned(tr("Wave at G"), time, motion.wave, Style.GUIDE)]
    add(tr("Heave"), tr("Rise"), Kind.LENGTH, [*wave, thinned(tr("Heave of G"), time, motion.heave)])
    add(tr("Pitch"), tr("Pitch, bow up"), Kind.ANGLE, [thinned("", time, motion.pitch)])
    if nearest := _charted(motion):
        series = curves([(each.opening.name, each.heights) for each in nearest])
        add(tr("Clearances"), tr("Height above the wave"), Kind.LENGTH, [*series, surface])
    if motion.heeling_moment.any():
        add(tr("Moment"), tr("Heeling moment"), Kind.TORQUE, [thinned("", time, motion.heeling_moment)])
    if motion.tensions:
        add(
            tr("Ropes"),
            tr("Pull"),
            Kind.FORCE,
            curves([(each.name, each.values) for each in motion.tensions]),
        )
    # The first chart is the one in sight, and should show something.
    return charts if has_heeled(motion) else [*charts[1:], charts[0]]


def _charted(motion: Motion) -> list[Clearance]:
    """The unprotected ones that flood first and come nearest, then the nearest of any kind."""
    exposed = sorted(unprotected(motion), key=lambda each: each.least)
    first = [each for each in exposed if each.dips is not None and each.dips == motion.flooding_time]
    nearest = sorted(motion.clearances, key=lambda each: each.least)
    return list(dict.fromkeys([*first, *exposed[:1], *nearest]))[:MOST_OPENINGS]


def _marks(motion: Motion) -> list[Series]:
    moments = {tr("floods"): motion.flooding_time, tr("sinks"): motion.sinking_time}
    if motion.capsize_time is not None:
        moments[tr("capsizes")] = motion.capsize_time
    elif has_heeled(motion):
        moments[numeral(f"{abs(motion.greatest_heel):.1f}°")] = motion.greatest_heel_time
    return [
        Series.of(label, time, np.interp(time, motion.time, motion.roll), Style.SPOT)
        for label, time in moments.items()
        if time is not None
    ]
