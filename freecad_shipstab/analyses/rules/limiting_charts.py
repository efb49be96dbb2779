"""The stability control diagram: KG, GM or moment against displacement."""

from __future__ import annotations

import textwrap
from collections.abc import Callable, Sequence
from os.path import commonprefix
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from freecad_shipstab.analyses.rules.limiting_control import Control
from freecad_shipstab.analyses.rules.limiting_tables import trim_words
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.sheet import Chart, Column, Plot, Series, Style
from freecad_shipstab.rules.limiting.result import CriterionLimit, LimitRow
from freecad_shipstab.translation import later, tr

# More lines than this cannot be told apart, so those furthest from governing are left to the table.
MOST_CRITERIA = 12
# In characters: two lines of a legend for each of a few criteria, and one for each of many.
LONG_LABEL, SHORT_LABEL, FEW_CRITERIA = 46, 26, 9


class LimitLine(NamedTuple):
    """A further greatest KG, such as that for damage: one for each row at `trim`, or None.

    Unless it `is_complete`, the true limit may be lower, and nothing is shaded safe.
    `min_kg` is empty, or has the minimum KG of each row likewise.
    """

    label: str
    max_kg: Sequence[float | None]
    trim: float = 0.0
    is_complete: bool = True
    min_kg: Sequence[float | None] = ()


class Quantity(NamedTuple):
    """`of` takes KG, displacement and KM."""

    title: str
    axis: str
    kind: Kind
    of: Callable[[Floats, Floats, Floats], Floats]


KG = Quantity(later("Limiting KG"), later("KG, with free surfaces"), Kind.LENGTH, lambda kg, *_: kg)
GM = Quantity(later("Least GM"), later("GM, with free surfaces"), Kind.LENGTH, lambda kg, _, km: km - kg)
MOMENT = Quantity(
    later("Greatest moment"), later("Moment about the baseline"), Kind.MOMENT, lambda kg, mass, _: kg * mass
)


def control_charts(control: Control, further: Sequence[LimitLine] = ()) -> list[Chart]:
    """All three at the trim nearest to even keel, then KG at each other trim, then the trims together."""
    first, *others = sorted(control.limits.trims, key=abs)
    charts = [control_chart(control, first, quantity, further) for quantity in (KG, GM, MOMENT)]
    charts += [control_chart(control, trim, KG, further) for trim in sorted(others)]
    return charts + ([trims_chart(control, further)] if others else [])


def control_chart(
    control: Control, trim: float, quantity: Quantity = KG, further: Sequence[LimitLine] = ()
) -> Chart:
    """With the conditions whose trim is nearest to this. The heavy line is the least of all the limits."""
    rows = control.limits.at_trim(trim)
    masses, km = np.array([(row.displacement, row.km) for row in rows]).T
    top, bottom = _limits(rows)
    criteria = _criterion_lines(control, rows, top)
    further = [each for each in further if each.trim == trim]
    parts = [(tr("Intact limit"), top)] if further else []
    if any(row.without_ice for row in rows):
        parts = [
            (tr("Limit with ice"), _limits([row.with_ice or row for row in rows])[0]),
            (tr("Limit without ice"), _limits([row.without_ice or row for row in rows])[0]),
        ]
    parts += [(line.label, np.array(line.max_kg, dtype=float)) for line in further]
    top, is_complete = _envelope(control, trim, further), all(line.is_complete for line in further)
    for line in (each for each in further if each.min_kg):
        bottom = np.fmax(bottom, np.array(line.min_kg, dtype=float))
    is_safe = np.isfinite(top) & ~(bottom > top)

    spots = [
        each
        for each in control.standings
        if trim == min(control.limits.trims, key=lambda own: abs(own - each.row.trim))
    ]
    points = np.array(
        [(each.loading.fluid_vcg, each.row.displacement, each.row.km) for each in spots]
    ).reshape(-1, 3)
    lines = [
        (tr("Limit") if is_complete else tr("Limit, INCOMPLETE"), top, Style.LIMIT),
        # Alone, it would look like the greatest KG.
        (tr("Limit of excessive stability"), bottom, Style.LIMIT if np.isfinite(top).any() else Style.GUIDE),
        *((*each, Style.GUIDE) for each in parts),
        *((*each, Style.NUMBERED) for each in criteria),
    ]
    series = [
        Series.of(label, masses, quantity.of(kgs, masses, km), style)
        for label, kgs, style in lines
        if np.isfinite(kgs).any()
    ]
    marks = [
        Series.of(each.loading.name, mass, value, Style.SPOT)
        for each, mass, value in zip(spots, points[:, 1], quantity.of(*points.T), strict=True)
    ]
    drawn = np.array([value for each in series + marks for value in each.y], dtype=float)
    safe = _safe_region(quantity, masses, km, top, bottom, drawn, is_safe & is_complete)
    axes = Column(tr("Displacement"), Kind.MASS), Column(tr(quantity.axis), quantity.kind)
    plot = Plot(*axes, [*safe, *series, *marks], _caution(is_safe, is_complete))
    return Chart(f"{tr(quantity.title)}, {trim_words(control, trim)}", [plot])


def trims_chart(control: Control, further: Sequence[LimitLine] = ()) -> Chart:
    series = []
    for trim in sorted(control.limits.trims):
        masses = [row.displacement for row in control.limits.at_trim(trim)]
        series.append(Series.of(trim_words(control, trim), masses, _envelope(control, trim, further)))
    is_known = np.isfinite(np.array([kg for each in series for kg in each.y], dtype=float))
    caution = _caution(is_known, all(line.is_complete for line in further))
    plot = Plot(Column(tr("Displacement"), Kind.MASS), Column(tr(KG.axis), KG.kind), series, caution)
    return Chart(tr("Limiting KG at each trim"), [plot])


def _envelope(control: Control, trim: float, further: Sequence[LimitLine]) -> Floats:
    """NaN wherever one of the limits is lacking."""
    others = (line.max_kg for line in further if line.trim == trim)
    return np.array([_limits(control.limits.at_trim(trim))[0], *others], dtype=float).min(axis=0)


def _caution(is_safe: NDArray[np.bool_], is_complete: bool) -> str:
    if not is_safe.any():
        return tr("No KG was found to pass: there is no safe region")
    if not is_complete:
        return tr("INCOMPLETE: the true limit may be stricter")
    return "" if is_safe.all() else tr("At some displacements no KG was found to pass")


def _limits(rows: Sequence[LimitRow | CriterionLimit]) -> Floats:
    """The greatest and the least KG, NaN where there is none: (2, rows)."""
    return np.array([(row.max_kg, row.min_kg) for row in rows], dtype=float).T


def _criterion_lines(control: Control, rows: Sequence[LimitRow], top: Floats) -> list[tuple[str, Floats]]:
    """Their greatest KGs, or the least of one that sets no greatest."""
    width = LONG_LABEL if len(control.criteria) <= FEW_CRITERIA else SHORT_LABEL
    labels = short_labels([control.numbered(limit) for limit in control.criteria.values()], width)
    lines = []
    for key, label in zip(control.criteria, labels, strict=True):
        most, least = _limits([row.limit_by(key) for row in rows])
        lines.append((label, most if np.isfinite(most).any() else least))
    gaps = [np.nan_to_num(kgs - np.nan_to_num(top), nan=np.inf).min() for _, kgs in lines]
    return [lines[index] for index in sorted(np.argsort(gaps, kind="stable")[:MOST_CRITERIA])]


def short_labels(labels: Sequence[str], width: int) -> list[str]:
    """Each starts with its number. Of two that would be cut alike, the longer shows where it differs."""
    words = [each.split()[1:] for each in labels]
    found = []
    for label, own in zip(labels, words, strict=True):
        short = textwrap.shorten(label, width, placeholder="…")
        kept = len(short.split()) - 1
        rivals = (each for each in words if each != own)
        shared = max((len(commonprefix([own, each])) for each in rivals), default=0)
        if short != label and shared >= kept:
            rest = " ".join(own[shared:] if shared < len(own) else own[kept:])
            gap = "… " if kept < shared < len(own) else " "
            short = short.rstrip("…") + gap + textwrap.shorten(rest, SHORT_LABEL, placeholder="…")
        found.append(short)
    return found


def _safe_region(
    quantity: Quantity,
    masses: Floats,
    km: Floats,
    top: Floats,
    bottom: Floats,
    drawn: Floats,
    is_safe: NDArray[np.bool_],
) -> list[Series]:
    """Without a least KG it is open, and is shaded to a little beyond all that is `drawn`."""
    if not is_safe.any():
        return []
    low, high = float(np.nanmin(drawn)), float(np.nanmax(drawn))
    room = 0.12 * max(high - low, 0.1 * abs(high))
    beyond = high + room if quantity is GM else low - room
    upper = quantity.of(top, masses, km)
    lower = np.where(np.isfinite(bottom), quantity.of(bottom, masses, km), max(beyond, min(low, 0.0)))
    # One polygon for each run of displacements that have a limit, with a gap between them.
    runs = (
        run[is_safe[run]] for run in np.split(np.arange(len(top), dtype=np.int64), np.flatnonzero(~is_safe))
    )
    rings = [
        np.array([[*masses[run], *masses[run[::-1]], np.nan], [*upper[run], *lower[run[::-1]], np.nan]])
        for run in runs
        if len(run) > 1
    ]
    if not rings:
        return []
    across, up = np.hstack(rings)[:, :-1]
    return [Series.of(tr("Safe"), across, up, Style.SAFE)]
