"""A squall as it is described, and the figures that the rules supply where none are typed."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from freecad_shipstab.dynamics.sea import Sea
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.rules.case import Case, Missing
from freecad_shipstab.rules.catalogue import built_in
from freecad_shipstab.rules.evaluation import Evaluation
from freecad_shipstab.rules.facts.windage import windage_cautions
from freecad_shipstab.rules.inputs import inputs_for
from freecad_shipstab.rules.measures import NoValue
from freecad_shipstab.rules.rule_set import Caution
from freecad_shipstab.rules.verdicts import provisional
from freecad_shipstab.statics.checks import finite, positive, require_one_of
from freecad_shipstab.translation import tr
from freecad_shipstab.units import RULE_GRAVITY

MODELS = ("present", "older", "history")
GUST_FACTOR = 1.5


@dataclass(frozen=True)
class Squall:
    """`moment` in kN·m is the steady one, or for the older model the sudden one. None takes the rules'.

    `pressure` in Pa may stand for it. `roll` is to windward of where she is held before the gust: None takes
    the rules' in calm water, and her own in a `sea`, which runs with the wind. `history` has rows of seconds
    and multiples of the moment; its first holds before, and its last after.
    """

    model: str = MODELS[0]
    moment: float | None = None
    pressure: float | None = None
    roll: float | None = None
    gust_factor: float = GUST_FACTOR
    gust_time: float | None = None
    history: tuple[tuple[float, float], ...] = ()
    sea: Sea = field(default_factory=Sea)

    def __post_init__(self) -> None:
        require_one_of(self.model, MODELS)
        if self.moment is not None and self.pressure is not None:
            raise InputError(tr("Give the wind moment or the wind pressure, not both."))
        if self.moment is not None and finite(self.moment, tr("The wind moment")) < 0:
            raise InputError(tr("The wind moment cannot be negative. Choose the side that it heels her to."))
        for value, name in (
            (self.pressure, tr("The wind pressure")),
            (self.gust_time, tr("The gust's time")),
        ):
            if value is not None:
                positive(value, name)
        if finite(self.gust_factor, tr("The gust factor")) < 1:
            raise InputError(tr("The gust factor must be at least 1, not {0:g}.").format(self.gust_factor))
        if self.roll is not None and not 0 <= finite(self.roll, tr("The roll")) < 90:
            raise InputError(tr("The roll is an amplitude from 0° up to 90°, not {0:g}°.").format(self.roll))
        object.__setattr__(self, "history", tuple((time, share) for time, share in self.history))
        if self.model == "history":
            times, shares = np.reshape(np.array(self.history, dtype=float), (-1, 2)).T
            is_sound = np.isfinite([times, shares]).all() and (np.diff(times) >= 0).all()
            if not (len(times) and is_sound and times[0] >= 0 and shares.min() >= 0 and shares.max() > 0):
                raise InputError(
                    tr("A gust history needs rows with rising times from 0 s, and multiples from 0 up.")
                )

    @property
    def shares(self) -> Floats:
        """Times and multiples of the moment, (2, n)."""
        if self.model == "history":
            return np.array(self.history, dtype=float).T
        before, gust = (0.0, 1.0) if self.model == "older" else (1.0, self.gust_factor)
        end = [] if self.gust_time is None else [(self.gust_time, gust), (self.gust_time, before)]
        return np.array([(0.0, before), (0.0, gust), *end]).T

    def mean_shares(self, step: float, count: int) -> Floats:
        """Over each step, exactly, so that a jump counts in full wherever it falls."""
        (times, shares), edges = self.shares, step * np.arange(count + 1, dtype=np.int64)
        cuts = np.union1d(edges, times[times < edges[-1]])
        pieces = np.diff(cuts) * np.interp((cuts[:-1] + cuts[1:]) / 2, times, shares)
        return np.add.reduceat(pieces, np.searchsorted(cuts, edges[:-1])) / step


def completed(squall: Squall, case: Case) -> tuple[Squall, list[str]]:
    """With its moment, and in calm water its roll; and the doubts about them."""
    is_older, ship = squall.model == "older", case.loaded.ship
    rules = built_in("rs-old-weather" if is_older else "imo-weather")
    told = Case(case.loaded, case.sides, inputs_for(ship, [rules], {}))
    evaluation, warnings = Evaluation(rules, told, case.sides["starboard"]), list[str]()
    moment, roll, value = squall.moment, squall.roll, evaluation.value
    try:
        with evaluation.recording() as record:
            if squall.pressure is not None:
                names = (
                    ("rs_windage_area", "rs_windage_above_water")
                    if is_older
                    else ("windage_area", "windage_lever")
                )
                moment = squall.pressure * value(names[0]) * value(names[1]) / 1000
            elif moment is None:
                weight = RULE_GRAVITY * case.loaded.loading.displacement
                moment = value("old_wind_moment") if is_older else value("steady_wind") * weight
            if roll is None and squall.sea.is_calm:
                roll = value("roll_angle")
                if not is_older:
                    warnings += [each.message for each in rules.cautions if _holds(evaluation, each)]
    except (Missing, NoValue) as error:
        message = tr(
            "The rules give no wind or roll for her ({0}). Type the wind moment and the roll to windward, "
            "or complete her rule inputs."
        )
        raise InputError(message.format(error)) from None
    warnings += [
        *windage_cautions(told),
        *map(provisional, record.doubts),
    ]
    return replace(squall, moment=moment, pressure=None, roll=roll), warnings


def _holds(evaluation: Evaluation, caution: Caution) -> bool:
    try:
        return bool(evaluation.number_of(caution.when))
    except (Missing, NoValue):
        return False
