"""The attained subdivision index of SOLAS II-1, part B-1: A = Σ weight·p·r·v·s, against R."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from freecad_shipstab.damage.generating.extents import Sides, length_and_draft
from freecad_shipstab.damage.index import factors
from freecad_shipstab.damage.index import warnings as doubts
from freecad_shipstab.damage.index.assumptions import Solved, assumption_messages
from freecad_shipstab.damage.index.checks import Check, Survived
from freecad_shipstab.damage.index.damages import Extent, Opened, extents_of, zones_for
from freecad_shipstab.damage.index.deterministic import Prescribed, prescribed_damages
from freecad_shipstab.damage.index.drafts import (
    Drafts,
    Initial,
    Passengers,
    Upright,
    added_trims,
    initials,
    three_drafts,
    uprights,
)
from freecad_shipstab.damage.index.survival import Cause, Flooder, Survival, Task
from freecad_shipstab.damage.index.symmetry import is_symmetric
from freecad_shipstab.damage.index.workers import Workers
from freecad_shipstab.damage.spreading import require_spaces
from freecad_shipstab.errors import InputError
from freecad_shipstab.messages import Quantity, Status, note, within
from freecad_shipstab.quantities import Kind
from freecad_shipstab.statics.checks import positive
from freecad_shipstab.statics.clearances import SIDES
from freecad_shipstab.statics.hull_top import has_second_reading, second_reading, second_reading_blockers
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.spaces.compartment import Compartment
from freecad_shipstab.translation import later, tr

WEIGHTS = np.array(list(factors.WEIGHTS.values()))
PARTIALS = (
    later("As, at the deepest draft"),
    later("Ap, at the partial draft"),
    later("Al, at the light draft"),
)


@dataclass(frozen=True)
class Damage:
    """At ds, dp and dl: the worst of its lesser damages and the spaces which that floods.

    There is none at a draft where v is 0. `share` is a half if both sides are worked out.
    """

    extent: Extent
    share: float
    spaces: tuple[str, ...]
    survivals: tuple[Survival | None, ...]
    worst_spaces: tuple[tuple[str, ...], ...]

    @property
    def name(self) -> str:
        """Side, zones, barrier and deck, as S3-4.2.1, in any language."""
        extent = self.extent
        zones = f"{extent.first}" + f"-{extent.last}" * (extent.last > extent.first)
        return f"{extent.side[0].upper()}{zones}.{extent.barrier}.{extent.deck}"

    @property
    def probabilities(self) -> tuple[float, ...]:
        return tuple(self.share * self.extent.p * self.extent.r * v for v in self.extent.v)

    @property
    def partials(self) -> tuple[float, ...]:
        pairs = zip(self.probabilities, self.survivals, strict=True)
        return tuple(0.0 if survival is None else chance * survival.s for chance, survival in pairs)

    @property
    def contribution(self) -> float:
        return float(WEIGHTS @ self.partials)

    @property
    def lost(self) -> float:
        """What A would gain if she survived it."""
        return float(WEIGHTS @ self.probabilities) - self.contribution


@dataclass(frozen=True, eq=False)
class SubdivisionIndex:
    """`prescribed` are the damages of regulations 8 and 9 that apply.

    `trimmed` are the same calculation at each `added_trim` that the conditions need. All must pass.
    """

    zones: factors.Zones
    passengers: Passengers | None
    initials: tuple[Initial, ...]
    conditions: tuple[Upright, ...]
    damages: tuple[Damage, ...] = field(repr=False)
    calculations: int
    is_symmetric: bool
    prescribed: tuple[Survived, ...]
    ship: Ship = field(repr=False)
    warnings: tuple[str, ...] = ()
    added_trim: float = 0.0
    trimmed: tuple[SubdivisionIndex, ...] = ()

    @cached_property
    def partials(self) -> tuple[float, ...]:
        """As, Ap and Al."""
        return tuple(np.sum([each.partials for each in self.damages], axis=0).tolist())

    @property
    def attained(self) -> float:
        return float(WEIGHTS @ self.partials)

    @property
    def required(self) -> float:
        if self.passengers is None:
            return factors.required_of_cargo_ship(self.zones.length)
        if self.passengers.is_special:
            aboard = self.passengers.persons, self.passengers.lifeboat_places
            return factors.required_of_special_purpose_ship(self.zones.length, *aboard)
        return factors.required_of_passenger_ship(self.passengers.persons)

    @property
    def required_partial(self) -> float:
        return (0.5 if self.passengers is None else 0.9) * self.required

    @property
    def checks(self) -> tuple[Check, ...]:
        """At its own trim. The rule has no R for a short cargo ship."""
        has_r = bool(self.passengers) or length_and_draft(self.ship)[0] >= factors.SHORTEST_CARGO_SHIP
        found = [("a", later("A = 0.4 As + 0.4 Ap + 0.2 Al"), self.attained, self.required)]
        found += [
            (f"a_{key}", text, value, self.required_partial)
            for key, text, value in zip(factors.WEIGHTS, PARTIALS, self.partials, strict=True)
        ]
        indices = (Check(key, "II-1/6.1", text, value, least, has_r) for key, text, value, least in found)
        return (*indices, *(each.check for each in self.prescribed))

    @property
    def status(self) -> Status:
        return Status.of((row for each in (self, *self.trimmed) for row in each.checks), self.warnings)

    @property
    def passed(self) -> bool:
        return self.status.passed

    def worst_first(self) -> list[Damage]:
        """Those that lose any index."""
        return sorted((each for each in self.damages if each.lost > 1e-12), key=lambda each: -each.lost)


def subdivision_index(
    ship: Ship,
    drafts: Drafts,
    passengers: Passengers | None = None,
    executor: Executor | None = None,
    progress: Callable[[float], None] | None = None,
    equalising_time: float | None = None,
) -> SubdivisionIndex:
    """Of a cargo ship, unless she has `passengers`. `progress` is told the share done, and may raise.

    `equalising_time` is that of the slowest cross-flooding duct, in seconds.
    """
    tell = progress or (lambda _: None)
    if not has_second_reading(ship):
        return _index(ship, drafts, passengers, executor, tell, equalising_time)
    found = _index(ship, drafts, passengers, executor, lambda share: tell(share / 2), equalising_time)
    if found.status.failed:
        tell(1.0)
        return found
    opened = _index(
        second_reading(ship),
        drafts,
        passengers,
        executor,
        lambda share: tell((1 + share) / 2),
        equalising_time,
    )
    return replace(
        found, warnings=(*found.warnings, *second_reading_blockers(ship, found.status, opened.status))
    )


def _index(
    ship: Ship,
    drafts: Drafts,
    passengers: Passengers | None,
    executor: Executor | None,
    progress: Callable[[float], None],
    equalising_time: float | None,
) -> SubdivisionIndex:
    if equalising_time is not None:
        positive(equalising_time, tr("Equalising time"))
    if ship.flooded:
        raise InputError(tr("She is flooded already. The index starts from the intact ship."))
    if not ship.outfit.all(Compartment):
        raise InputError(tr("She has no tanks or compartments to damage. Subdivide her first."))
    require_spaces(ship)
    conditions = tuple(uprights(ship, drafts.conditions))
    zones = zones_for(ship, three_drafts(ship, drafts, conditions)["ds"])
    level = tuple(initials(ship, drafts, conditions, passengers, zones.beam))
    first = Flooder(ship, level, equalising_time, bool(passengers and passengers.escapes_entered))
    trims = [0.0, *added_trims(first.initials, conditions, length_and_draft(ship)[0])]
    found: list[SubdivisionIndex] = []

    def tell(share: float) -> None:
        progress((len(found) + share) / len(trims))

    gms = {each.key: each.gm for each in first.initials}
    for trim in trims:
        trimmed = replace(drafts, kg={}, gm=gms, added_trim=trim)
        own = initials(ship, trimmed, conditions, passengers, zones.beam) if trim else first.initials
        index = _at_one_trim(
            replace(first, initials=tuple(own)), executor, zones, passengers, conditions, tell
        )
        found.append(replace(index, added_trim=trim))
    warnings = (
        *(text for each in found for text in _solution_warnings(each)),
        *doubts.of_ship(ship, zones),
        *doubts.of_drafts(ship, drafts, first.initials, conditions),
        *doubts.of_rules(first, passengers),
    )
    return replace(found[0], warnings=tuple(dict.fromkeys(warnings)), trimmed=tuple(found[1:]))


def _at_one_trim(
    flooder: Flooder,
    executor: Executor | None,
    zones: factors.Zones,
    passengers: Passengers | None,
    conditions: tuple[Upright, ...],
    progress: Callable[[float], None],
) -> SubdivisionIndex:
    ship, own = flooder.ship, flooder.initials
    names, levels = [space.title for space in ship.outfit.all(Compartment)], [each.draft for each in own]
    is_mirrored = is_symmetric(ship)
    sides = list(SIDES)[: 1 if is_mirrored else 2]
    extents = [extent for side in sides for extent in extents_of(ship, zones, levels, side)]
    struck = Sides.STARBOARD if is_mirrored else Sides.BOTH
    prescribed = list(prescribed_damages(ship, zones, levels[1], passengers, struck))
    solved = _solved(extents, prescribed, Workers(flooder, executor), progress)

    def summed(found: Solved) -> SubdivisionIndex:
        damages = tuple(_damage(extent, 1 / len(sides), names, found) for extent in extents)
        survived = tuple(Survived.of(each, found, own, names) for each in prescribed)
        return SubdivisionIndex(
            zones, passengers, own, conditions, damages, len(found), is_mirrored, survived, ship
        )

    assumed = assumption_messages(solved, lambda found: summed(found).status.failed)
    return replace(summed(solved), warnings=tuple(assumed))


def _solution_warnings(index: SubdivisionIndex) -> Iterator[str]:
    solutions = [(each.name, each.survivals) for each in index.damages]
    solutions += [(each.damage.clause, (each.worst,)) for each in index.prescribed]
    trim = note(
        "index.added-trim", later("With {trim} more trim"), trim=Quantity(index.added_trim, Kind.TRIM)
    )
    texts = (*index.warnings, *doubts.of_solutions(solutions))
    return (within(trim, text) if index.added_trim else text for text in texts)


def _solved(
    extents: Sequence[Extent],
    prescribed: Sequence[Prescribed],
    workers: Workers[Task, Survival],
    progress: Callable[[float], None],
) -> dict[Task, Survival]:
    """The whole damages first, since no lesser one can be worse than s = 0."""
    solved: dict[Task, Survival] = {}
    rows = [
        [(at, each) for each in extent.trials] for extent in extents for at, v in enumerate(extent.v) if v
    ]

    def solve(tasks: Iterable[Task], start: float, end: float) -> None:
        waiting = [task for task in dict.fromkeys(tasks) if task not in solved]
        with closing(workers.solved(waiting)) as found:
            for count, (task, survival) in enumerate(found, 1):
                solved[task] = survival
                progress(start + (end - start) * count / len(waiting))

    wholes = [row[0] for row in rows if row]
    wholes += [(at, trial) for each in prescribed for trial in each.trials for at in range(len(WEIGHTS))]
    share = len(set(wholes)) / max(len({task for row in (wholes, *rows) for task in row}), 1)
    progress(0.0)
    solve(wholes, 0.0, share)
    solve((task for row in rows if row and solved[row[0]].s for task in row), share, 1.0)
    progress(1.0)
    return solved


def _damage(extent: Extent, share: float, names: Sequence[str], solved: Solved) -> Damage:
    def named(opened: Opened) -> tuple[str, ...]:
        return tuple(names[index] for index in opened.flooded)

    survivals, spaces = [], []
    for at, v in enumerate(extent.v):
        tried = [(solved[at, each], named(each)) for each in extent.trials if v and (at, each) in solved]
        dry = Survival(1.0, Cause.NONE) if v else None
        survival, flooded = min(tried, key=lambda each: each[0].s) if tried else (dry, ())
        survivals.append(survival)
        spaces.append(flooded)
    whole = named(extent.trials[0]) if extent.trials else ()
    return Damage(extent, share, whole, tuple(survivals), tuple(spaces))
