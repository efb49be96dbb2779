"""A loaded ship in a squall: her roll in time, beside the answer by equal areas."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from freecad_shipstab.damage.case import DamageCase
from freecad_shipstab.dynamics.ending import CREEPING, still_heeling_warning
from freecad_shipstab.dynamics.roll import turning_points
from freecad_shipstab.dynamics.roll_flooded import flooded_case
from freecad_shipstab.dynamics.roll_gusts import Gusts
from freecad_shipstab.dynamics.roll_model import RollModel, roller_of, slope_share_of
from freecad_shipstab.dynamics.roll_wind import Squall, completed
from freecad_shipstab.dynamics.sea import SeaKind
from freecad_shipstab.dynamics.slips import roll_radius_doubts
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.rules.criteria import case_of, curve_limit
from freecad_shipstab.rules.doubts import unprotected_warnings
from freecad_shipstab.statics.checks import positive, require_one_of
from freecad_shipstab.statics.clearances import SIDES
from freecad_shipstab.statics.equilibrium import come_to_rest
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr
from freecad_shipstab.units import RULE_GRAVITY

USUAL_PERIODS, FEWEST_PERIODS = 5, 2


@dataclass(frozen=True, eq=False)
class SquallRoll:
    """Heels are positive towards `side`, times are from the gust, and moments are those of `squall.moment`.

    `history` has rows of time, heel, rate, effective wave slope and wind moment, and ends if she capsizes.
    `sweep` has rows of moment and greatest heel. A `flooding_moment` floods or capsizes her. What is named
    `area_` is by equal areas. A heel is None if she is lost, and a time or a moment if she is not.
    """

    side: str
    squall: Squall
    steady_heel: float | None
    roll: float
    greatest_heel: float | None
    time_of_greatest: float | None
    flooding_time: float | None
    capsizing_time: float | None
    flooding_moment: float | None
    capsizing_moment: float | None
    area_heel: float | None
    area_flooding_moment: float
    area_capsizing_moment: float
    history: Floats = field(repr=False)
    sweep: Floats = field(repr=False)
    clock: float = field(repr=False)
    gusts: Gusts = field(repr=False)
    weight: float = field(repr=False)
    warnings: tuple[str, ...] = ()
    is_still_heeling: bool = False

    @property
    def survives(self) -> bool:
        return not (self.is_lost or self.is_still_heeling)

    @property
    def is_lost(self) -> bool:
        return self.flooding_time is not None or self.capsizing_time is not None


def roll_in_squall(
    ship: Ship,
    loading: Loading,
    squall: Squall | None = None,
    model: RollModel | None = None,
    *,
    damage_case: DamageCase | None = None,
    side: str | None = None,
    duration: float | None = None,
    flooding_angle: float | None = None,
    progress: Callable[[float], None] = lambda _: None,
) -> SquallRoll:
    """The wind heels her towards `side`, or else towards the one that a smaller moment loses her on.

    With a `damage_case` she rolls in its final state. What the rules estimate is that of the intact ship.
    """
    if ship.flooded:
        raise InputError(
            tr("She is flooded already. Start from the intact ship, with all spaces in one case.")
        )
    if side is not None:
        require_one_of(side, SIDES)
    limit, model = curve_limit(flooding_angle), model or RollModel()
    intact = case_of(LoadedShip(ship, loading), limit, {})
    case, warnings = (intact, []) if damage_case is None else flooded_case(ship, loading, damage_case, limit)
    rest = come_to_rest(case.loaded)
    roller, assumed = roller_of(case, intact, rest, model)
    squall, doubts = completed(squall or Squall(), intact)
    share, slope_doubts = slope_share_of(intact, model)
    warnings += assumed
    warnings += [] if squall.sea.is_calm else slope_doubts
    warnings += [] if model.period is None else roll_radius_doubts(ship, roller.gyradius)
    usual = USUAL_PERIODS * max(roller.period, squall.sea.period) + squall.shares[0, -1]
    duration = usual if duration is None else positive(duration, tr("The duration"))

    heels = np.linspace(0, min(roller.limits[1], -roller.limits[0]), 19)
    is_alike = np.abs(roller.curve.at(heels) + roller.curve.at(-heels)).max() < 1e-5 * ship.particulars.beam
    is_alike = is_alike and abs(case.sides["starboard"].end - case.sides["port"].end) < 0.01
    rollers = {"starboard": roller, "port": roller.mirrored()}
    weight = RULE_GRAVITY * case.loaded.loading.displacement
    names, results = [side] if side else ["starboard"] if is_alike else list(rollers), []
    for done, name in enumerate(names):

        def told(part: float, done: int = done) -> None:
            progress((done + part) / len(names))

        gusts = Gusts(rollers[name], case.sides[name], squall, share, duration, progress=told)
        results.append(towards_one_side(gusts, weight))
    worse = min(results, key=lambda each: (not each.is_lost, each.survives, each.flooding_moment or 0.0))
    reach = np.radians(SIDES[worse.side] * np.array([worse.history[:, 1].min(), worse.history[:, 1].max()]))
    warnings += [*doubts, *rest.warnings, *ship.warnings_at(case.loaded.afloat(reach).planes)]
    warnings += [*unprotected_warnings(ship, flooding_angle), *case.loaded.curve_warnings(90.0)]
    if duration < squall.shares[0, -1] + FEWEST_PERIODS * roller.period:
        warnings.append(
            tr("The run is short beside her period, so a smaller moment than found may lose her.")
        )
    if model.period is None and (not squall.sea.is_calm or squall.shares[0, -1] > 0):
        warnings.append(tr("The roll period is the rule's estimate for ordinary single hulls. Give her own."))
    if squall.sea.kind is SeaKind.IRREGULAR:
        warnings.append(tr("This is one short sample of the sea. Another seed gives other figures."))
    if not squall.sea.is_calm and squall.sea.length < 4 * ship.particulars.beam:
        warnings.append(tr("The waves are under four beams long, so their slope is only a rough measure."))
    return replace(worse, warnings=tuple(dict.fromkeys((*worse.warnings, *warnings))))


def towards_one_side(gusts: Gusts, weight: float) -> SquallRoll:
    """`weight` is in kN."""
    squall, step, warnings = gusts.squall, gusts.step, []
    lever = (squall.moment or 0.0) / weight
    run = gusts.runs(np.array([lever]))
    capsized, flooded = (int(each.argmax()) if each[-1] else None for each in (run.capsized, run.flooded))
    heel, rate, slope = (each[: None if capsized is None else capsized + 1, 0] for each in run[:3])
    times = step * np.arange(len(heel), dtype=np.int64)
    turns, peaks = turning_points(heel, rate, step)
    turns, peaks = np.concatenate([[0.0], turns, times[-1:]]), np.concatenate([heel[:1], peaks, heel[-1:]])
    # Undamped, every peak is as high as the first.
    top = int((peaks > peaks.max() - 0.005).argmax())
    is_still_heeling = bool(capsized is None and top == len(peaks) - 1 and rate[-1] > CREEPING)
    if is_still_heeling:
        warnings.append(still_heeling_warning())
    steady = float(gusts.roller.steady_heels(lever * squall.shares[1, :1])[0])
    roll = max(steady - float(heel[0]), 0.0) if squall.roll is None else squall.roll
    levers, heels, flooding, capsizing = gusts.sweep()
    # In waves a weaker wind may lose her between two of the sweep's that do not.
    if capsized is not None:
        capsizing = lever if capsizing is None else min(capsizing, lever)
    if capsized is not None or flooded is not None:
        flooding = lever if flooding is None else min(flooding, lever)
    by_areas = gusts.by_areas(lever, roll, floods=False)
    return SquallRoll(
        gusts.side.name,
        squall,
        steady if steady <= gusts.roller.limits[1] else None,
        roll,
        float(peaks[top]) if capsized is None else None,
        float(turns[top]) if capsized is None else None,
        None if flooded is None else flooded * step,
        None if capsized is None else capsized * step,
        None if flooding is None else flooding * weight,
        None if capsizing is None else capsizing * weight,
        by_areas.heel if by_areas else None,
        gusts.least_by_areas(roll, floods=True) * weight,
        gusts.least_by_areas(roll, floods=False) * weight,
        np.column_stack([times, heel, rate, slope, lever * weight * np.interp(times, *squall.shares)]),
        np.column_stack([levers * weight, heels]),
        float(run.clock[0]),
        gusts,
        weight,
        tuple(warnings),
        is_still_heeling,
    )
