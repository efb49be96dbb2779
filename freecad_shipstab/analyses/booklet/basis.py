"""What all parts of a booklet share: her judged conditions, and the drafts and trims that its tables span."""

from __future__ import annotations

import datetime
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from freecad_shipstab.analyses.booklet.settings import Settings
from freecad_shipstab.analyses.loading.standing import Standing
from freecad_shipstab.analyses.wording import trim_said
from freecad_shipstab.errors import InputError, ShipStabError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.book.model import Block, Paragraph, Section
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.report.round_numbers import round_steps
from freecad_shipstab.report.sheet import Sheet
from freecad_shipstab.rules.limiting.result import LimitRow
from freecad_shipstab.statics.hydrostatics import draft_limits, waterplanes
from freecad_shipstab.statics.load_lines import Marks, load_line_marks
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.spaces.tank import Tank
from freecad_shipstab.statics.weights import Group, Weight
from freecad_shipstab.translation import tr

# The Register's rules, part IV, appendix 1.
OVERLOAD = 1.15  # of the full displacement
TRIM_STEP = 0.01  # of her length: no condition is then more than 0.5 % from a table
# Where the light ship is not known, the tables start at this share of the full displacement.
LIGHTEST = 0.2
FEWEST_ROWS, MOST_ROWS, MOST_MASSES, MOST_TRIM_STEPS = 20, 1000, 150, 6


@dataclass(frozen=True)
class Printing(Convention):
    """A small amount shows no more decimals than her displacement, where six digits of it would be noise."""

    most_decimals: tuple[tuple[Kind, int], ...] = ()

    def decimals(self, kind: Kind, greatest: float) -> int:
        usual = super().decimals(kind, greatest)
        if kind in (Kind.MOMENT_PER_TRIM, Kind.MASS_PER_IMMERSION):
            return max(usual - 2, min(usual, 1))  # four digits
        # A percentage that is small, such as the error of her volume, needs all that it has.
        return (
            usual
            if kind is Kind.PERCENT and greatest < 1
            else min(usual, dict(self.most_decimals).get(kind, usual))
        )


@dataclass(frozen=True, eq=False)
class Condition:
    """`fault` says why it lacks `found`, or else why it lacks `limit`."""

    name: str
    loading: Loading | None
    found: Standing | None = None
    limit: LimitRow | None = None
    fault: str = ""
    limit_warnings: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Basis:
    ship: Ship
    settings: Settings
    conditions: Sequence[Condition]

    @cached_property
    def date(self) -> str:
        return self.settings.date.strip() or datetime.date.today().isoformat()

    @cached_property
    def convention(self) -> Convention:
        size = self.ship.particulars
        mass = self.ship.body.volume * self.ship.density
        greatest = {Kind.MASS: mass / 2, Kind.VOLUME: mass / 2, Kind.AREA: size.length * size.beam}
        greatest[Kind.MOMENT] = mass * size.depth / 2
        plain = Convention.of(self.ship)
        most = {
            kind: max(plain.decimals(kind, plain.shown(kind, value)), 1 if kind is Kind.MOMENT else 2)
            for kind, value in greatest.items()
        }
        return Printing(**vars(plain), most_decimals=(*most.items(), (Kind.PERCENT, 2)))

    @property
    def computed(self) -> list[Standing]:
        return [each.found for each in self.conditions if each.found]

    @property
    def paper(self) -> dict[str, str]:
        """For the title blocks of drawings."""
        settings = self.settings
        return {
            "paper": "A4",
            "drawing_number": settings.number,
            "office": settings.author,
            "date": self.date,
        }

    @cached_property
    def light_ship(self) -> float | None:
        """The least that any condition gives."""
        masses = (each.loading.light_ship_mass for each in self.conditions if each.loading)
        return min((mass for mass in masses if mass > 0), default=None)

    @cached_property
    def marks(self) -> Marks | None:
        return load_line_marks(self.ship)

    @property
    def full_draft(self) -> float:
        return self.marks.line("S").draft if self.marks else self.ship.particulars.design_draft

    @cached_property
    def full_displacement(self) -> float:
        return float(self._displacements(np.array([self.full_draft]), 0.0)[0])

    @cached_property
    def masses(self) -> tuple[float, float]:
        """The least and the greatest displacement of the tables."""
        full, own = self.full_displacement, [each.loading.displacement for each in self.computed]
        greatest = min(max([OVERLOAD * full, *own]), 0.99 * self.ship.body.volume * self.ship.density)
        return min([self.light_ship or LIGHTEST * full, *own, 0.8 * full]), greatest

    @cached_property
    def round_masses(self) -> Floats:
        """Round displacements that cover those of the tables."""
        unit = self.convention.step(Kind.MASS)
        low, high = (mass / unit for mass in self.masses)
        given = self.settings.displacement_step
        step = given / unit if given else float(round_steps(0.0, high - low, FEWEST_ROWS)[0])
        if (high - low) / step > MOST_MASSES:
            message = tr("A step of {0:g} t makes more than {1} rows. Take a longer one.")
            raise InputError(message.format(step * unit, MOST_MASSES))
        masses = np.arange(math.floor(low / step), math.ceil(high / step) + 1, dtype=np.int64) * step * unit
        most = 0.99 * self.ship.body.volume * self.ship.density
        return np.unique(np.where(masses > 0, np.minimum(masses, most), low * unit))

    @cached_property
    def trims(self) -> list[float]:
        """Level trim first, and then from the bow to the stern as far as her conditions go."""
        own = [each.rest.trim for each in self.computed if each.rest.trim is not None and _is_upright(each)]
        unit, length = self.convention.step(Kind.LENGTH), self.ship.particulars.length
        step = round_down(TRIM_STEP * length / unit) * unit
        low, high = (
            math.ceil(max(max(side, default=0.0) - self.trim_reach, 0.0) / step)
            for side in ([-each for each in own], own)
        )
        steps = range(-min(low, MOST_TRIM_STEPS), min(high, MOST_TRIM_STEPS) + 1)
        return [0.0, *(step * each for each in steps if each)]

    def covers(self, trim: float) -> bool:
        return min(self.trims) - self.trim_reach <= trim <= max(self.trims) + self.trim_reach

    @property
    def trim_reach(self) -> float:
        """How far from its own trim a table holds."""
        return TRIM_STEP / 2 * self.ship.particulars.length

    @property
    def trim_warnings(self) -> list[str]:
        beyond = (each for each in self.computed if not self.covers(each.rest.trim or 0.0))
        return [tr("{name} trims beyond the tables.").format(name=each.loading.name) for each in beyond]

    def trim_name(self, trim: float) -> str:
        return tr("Trim {0}").format(trim_said(self.ship, trim)) if trim else tr("Even keel")

    def drafts(self, step: float, trim: float = 0.0) -> Floats:
        """Multiples of the step that cover the displacements of the tables, as far as she floats."""
        tried, first, last = self._draft_span(trim)
        require_few_rows(last - first, step)
        multiples = np.arange(
            math.floor(first / step - 0.02), math.ceil(last / step + 0.02) + 1, dtype=np.int64
        )
        drafts = (multiples * step).round(9)
        drafts = drafts[(drafts > tried[0]) & (drafts < tried[-1])]
        if len(drafts) < 2:
            raise InputError(tr("A step of {0:g} m is too long for her. Take a shorter one.").format(step))
        return drafts

    @property
    def draft_step(self) -> float:
        """0.05 m, or in feet the nearest finer round step; and less on a small craft."""
        unit = self.convention.step(Kind.LENGTH)
        fine = float(round_steps(0.0, self.full_draft / unit, 2 * FEWEST_ROWS)[0])
        return self.settings.draft_step or min(0.1 if self.convention.imperial else 0.05, fine) * unit

    def require_long_steps(self) -> None:
        """Refuses a step that makes too many rows. Judging the conditions can only add rows."""
        if self.settings.displacement_step:
            self.round_masses  # noqa: B018
        if step := self.settings.draft_step:
            _, first, last = self._draft_span(0.0)
            require_few_rows(last - first, step)
        if step := self.settings.level_step:
            require_few_rows(max((tank.height for tank in self.ship.outfit.all(Tank)), default=0.0), step)

    def _draft_span(self, trim: float) -> tuple[Floats, float, float]:
        """Drafts at which the ship floats, and those of the least and the greatest displacement."""
        tried = np.linspace(*draft_limits(self.ship, trim), 200)[1:-1]
        first, last = np.interp(self.masses, self._displacements(tried, trim), tried)
        return tried, first, last

    def _displacements(self, drafts: Floats, trim: float) -> Floats:
        body = self.ship.body
        return body.cut(body.local(waterplanes(self.ship, drafts, trim, 0.0)[0])).volume * self.ship.density


def light_ship_in(loading: Loading) -> Weight | None:
    """Its weights as one."""
    if loading.light_ship_mass <= 0:
        return None
    total = Loading.of(each for each in loading.weights if each.group.is_light_ship)
    light = Weight(tr("Light ship"), total.displacement, *total.centre, Group.LIGHT_SHIP)
    return replace(light, free_surface_moment=total.free_surface_moment)


def require_few_rows(span: float, step: float) -> None:
    """In metres."""
    if span / step > MOST_ROWS:
        message = tr("A step of {0:g} m makes more than {1} rows. Take a longer one.")
        raise InputError(message.format(step, MOST_ROWS))


def round_down(value: float) -> float:
    """To two digits, of which the second is 0 or 5 unless the first is 1."""
    power = 10.0 ** math.floor(math.log10(value * (1 + 1e-6)))
    grain = power / 10 if value < 2 * power else power / 2
    return math.floor(value / grain + 1e-4) * grain


def _is_upright(found: Standing) -> bool:
    """Enough for her drafts to mean something."""
    return found.rest.heel is not None and abs(found.rest.heel) < 45


def attempted(title: str, build: Callable[[], Section]) -> Section:
    """The section under this title. One that cannot be made stays in the book, and says why."""
    try:
        return replace(build(), title=title)
    except ShipStabError as error:
        return Section(title, missing=str(error))


def section_of(sheet: Sheet, *lead: Block) -> Section:
    verdict = [Paragraph.of_verdict(sheet.headline, sheet.good)] if sheet.headline else []
    return Section("", [*verdict, *lead, *sheet.tables, *sheet.charts, *sheet.pages], warnings=sheet.warnings)
