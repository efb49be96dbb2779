"""All that a stability control diagram shows: the limits with and without ice, and her conditions."""

from __future__ import annotations

import math
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.analyses.floating.hydrostatics import level_volume
from freecad_shipstab.analyses.progress import Progress, current, part_of
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.messages import Status, within
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.report.round_numbers import round_steps
from freecad_shipstab.rules.catalogue import Choice, check
from freecad_shipstab.rules.inputs import Values
from freecad_shipstab.rules.limiting.limits import limiting_kg, limits_of
from freecad_shipstab.rules.limiting.result import CriterionLimit, LimitingKg, LimitRow, Outcome
from freecad_shipstab.statics.load_lines import load_line_marks
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.outfit import Outfit
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.windage.areas import lightest_draft, settings_of
from freecad_shipstab.statics.windage.items import WindageSettings
from freecad_shipstab.translation import tr

USUAL_DRAFTS = (0.4, 1.0)  # as shares of the design draft
USUAL_COUNT = 18


@dataclass(frozen=True)
class Standing:
    """A condition against the limits at its own displacement and trim. `status` is by the ordinary check."""

    loading: Loading
    row: LimitRow
    status: Status

    @property
    def passed(self) -> bool:
        return self.status.passed

    @property
    def margin(self) -> float | None:
        """How far G may rise."""
        return None if self.row.max_kg is None else self.row.max_kg - self.loading.fluid_vcg

    @property
    def margin_below(self) -> float | None:
        """How far G may come down."""
        return None if self.row.min_kg is None else self.loading.fluid_vcg - self.row.min_kg

    @property
    def is_within(self) -> bool:
        return self.margin is not None and min(self.margin, self.margin_below or 0.0) >= 0


@dataclass(frozen=True, eq=False)
class Control:
    ship: Ship
    limits: LimitingKg
    standings: tuple[Standing, ...]
    warnings: tuple[str, ...]
    like: Loading | None = None

    @property
    def criteria(self) -> dict[tuple[str, str], CriterionLimit]:
        """Those that apply anywhere, in the order of their numbers."""
        rows = (*self.limits.rows, *(each.row for each in self.standings))
        applying = {each.key for row in rows for each in row.criteria if each.outcome is not Outcome.IDLE}
        return {each.key: each for each in rows[0].criteria if each.key in applying}

    def numbered(self, limit: CriterionLimit) -> str:
        return f"{list(self.criteria).index(limit.key) + 1} {limit.description}"


def control_of(
    ship: Ship,
    displacements: ArrayLike | None = None,
    rules: Choice = None,
    trims: ArrayLike | None = None,
    flooding_angle: float | None = None,
    inputs: Values | None = None,
    loadings: Sequence[Loading] = (),
    progress: Progress | None = None,
    like: Loading | None = None,
    executor: Executor | None = None,
) -> Control:
    """The arguments are those of `limiting_kg`. Without displacements, round ones that cover `loadings`."""
    masses = usual_displacements(ship, loadings) if displacements is None else displacements
    trims, lines = 0.0 if trims is None else trims, with_light_ship(ship, loadings)
    ends = np.cumsum([0, np.size(masses) * np.size(trims), len(loadings), 3 * len(loadings)], dtype=np.int64)
    shares = (ends / max(ends[-1], 1)).tolist()
    stages = [part_of(progress or current(), *shares[stage : stage + 2]) for stage in range(3)]

    limits = limiting_kg(lines, masses, rules, trims, flooding_angle, inputs, executor, stages[0], like=like)
    warnings, standings = limits.warnings, []
    if loadings:
        own = limits_of(ship, loadings, rules, flooding_angle, inputs, stages[1])
        for loading, row in zip(loadings, own.rows, strict=True):
            assessment = check(ship, loading, rules, flooding_angle, inputs)
            standings.append(Standing(loading, row, assessment.status))
            news = [text for text in assessment.warnings if text not in limits.warnings]
            warnings += tuple(within(loading.name, text) for text in news + _doubts(standings[-1]))
            stages[2](len(standings) / len(loadings))
    return Control(ship, limits, tuple(standings), warnings, like)


def with_light_ship(ship: Ship, loadings: Sequence[Loading]) -> Ship:
    """The Register finds ice and windage at the light draft, which a point of the lines does not know."""
    drafts = [draft for each in loadings if (draft := lightest_draft(ship, each)) is not None]
    if not drafts or min(drafts) <= 0 or settings_of(ship).lightest_draft is not None:
        return ship
    others = (each for each in ship.outfit.items if not isinstance(each, WindageSettings))
    return replace(ship, outfit=Outfit((*others, replace(settings_of(ship), lightest_draft=min(drafts)))))


def usual_displacements(ship: Ship, loadings: Sequence[Loading] = ()) -> Floats:
    """Round masses from a light draft to the design draft, every load line and each of the conditions."""
    body, unit = ship.body, Convention.of(ship).step(Kind.MASS)
    keel, draft = float(ship.hull.mesh.bounds[0, 2]), ship.particulars.design_draft
    levels = [max(keel, 0.0) * (1 - share) + share * draft for share in USUAL_DRAFTS]
    masses = [level_volume(ship, level) * ship.density for level in levels]
    masses += [each.displacement for each in loadings]
    masses.append(0.8 * max(masses))
    low, high = min(masses) / unit, max(masses) / unit
    step = float(np.diff(round_steps(low, high, USUAL_COUNT))[0])
    if marks := load_line_marks(ship):
        high = max(high, *(line.displacement / unit for line in marks.all_lines))
    found = np.arange(math.floor(low / step), math.ceil(high / step) + 1, dtype=np.int64) * step
    found[0] = found[0] or low
    return found[found * unit < 0.98 * body.volume * ship.density] * unit


def _doubts(standing: Standing) -> list[str]:
    if standing.row.note:
        return [] if any(each.missing for each in standing.row.criteria) else [standing.row.note]
    if standing.passed and not standing.is_within:
        return [tr("She passes the stability check, though her KG is outside the limits.")]
    return []
