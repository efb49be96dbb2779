"""A ship made ready to be varied, and the ships that come of her."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from freecad_shipstab.concept.variation_mesh import split, with_raised_deck
from freecad_shipstab.concept.variation_shift import Slices, stations_of
from freecad_shipstab.errors import ConvergenceError, InputError
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.hull.decks import Decks
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.rules.inputs import RuleData
from freecad_shipstab.rules.rule_set import RuleSet
from freecad_shipstab.statics import wording
from freecad_shipstab.statics.checks import finite, positive
from freecad_shipstab.statics.deck_notes import deck_edge_notes
from freecad_shipstab.statics.hull_top import as_open_boat, hull_top_notes, is_top_undecided
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.openings import DeckEdge, Opening, deck_edge_of
from freecad_shipstab.statics.outfit import Outfit
from freecad_shipstab.statics.particulars import Particulars
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.windage.items import WindageItem, WindageSettings
from freecad_shipstab.translation import tr

LIGHT_TRIANGLES = 3000
GREATEST_FACTOR = 10.0  # between a dimension of hers and a variant's; more was typed in another unit
Move = Callable[[Floats], Floats]


class Variant(NamedTuple):
    """`block` is on Lpp, B and T. `lcb` is in per cent of Lpp, forward of midships."""

    length: float
    beam: float
    draft: float
    depth: float
    block: float
    lcb: float
    kg: float


class Superstructure(NamedTuple):
    """From side to side, on her deck. An end that is None is her own."""

    height: float
    aft: float | None = None
    forward: float | None = None


def upright_loading(ship: Ship, kg: float | None = None) -> Loading:
    """That floats her level at her design draft. Without `kg`, G is at B."""
    body = ship.body
    water = Planes.through([0.0, 0.0, ship.particulars.design_draft])
    cut = body.cut(body.local(water))
    volume = positive(cut.volume[0], tr("Her volume under the design waterline"))
    x, y, z = (body.origin + water.from_level(cut.moment / volume)[0]).tolist()
    return Loading(volume * ship.density, x, y, z if kg is None else kg)


@dataclass(frozen=True, eq=False)
class Parent:
    """`whole` has all that is watertight, and `bare` no superstructure, if she has one.

    A light mesh displaces her mass in water of its own `density`.
    """

    ship: Ship
    own: Variant  # with G at B
    whole: Mesh
    bare: Mesh | None
    density: float
    fittings: tuple[object, ...]
    is_light: bool = False

    @classmethod
    def of(
        cls, ship: Ship, block: Superstructure | None = None, is_light: bool = False, shifts: bool = False
    ) -> Parent:
        """A `block` takes the place of her own parts. Only with `shifts` can Cb and LCB be varied."""
        sizes, hull = ship.particulars, ship.hull
        if ship.flooded:
            raise InputError(tr("Only the intact ship can be varied, and this one is flooded."))
        if sizes.depth <= sizes.design_draft:
            raise InputError(tr("She has no freeboard to stretch. Give her a design draft below her depth."))
        ship = as_open_boat(ship) if is_top_undecided(ship) else ship  # the worse reading governs
        fittings = [*_fittings(ship), DeckEdge(deck_edge_of(ship))]
        if block and hull.bare:
            fittings.append(WindageItem(tr("Her parts"), hull.mesh))
            hull = hull.bare
        moulded = replace(ship, hull=Hull.from_closed(hull.mesh), outfit=Outfit())
        level = upright_loading(moulded)
        fullness = level.displacement / (ship.density * sizes.length * sizes.beam * sizes.design_draft)
        lcb = 100 * (level.lcg - sizes.midships) / sizes.length
        own = Variant(sizes.length, sizes.beam, sizes.design_draft, sizes.depth, fullness, lcb, level.vcg)
        whole, density = _lightened(moulded, level) if is_light else (hull.mesh, ship.density)
        is_light, bare = whole is not hull.mesh, hull.bare.mesh if hull.bare else None
        if block:
            whole, bare = _with_block(whole, block, sizes), whole
        elif bare is not None and is_light:
            stripped = replace(moulded, hull=Hull.from_closed(bare))
            bare = _lightened(stripped, upright_loading(stripped))[0]

        def prepared(mesh: Mesh) -> Mesh:
            return split(split(mesh, 2, (own.draft, own.depth)), 0, stations_of(sizes) if shifts else ())

        bare = None if bare is None else prepared(bare)
        return cls(moulded, own, prepared(whole), bare, density, tuple(fittings), is_light)

    @cached_property
    def _slices(self) -> Slices:
        return Slices.of(self.whole, self.ship.particulars)

    def varied(self, variant: Variant) -> tuple[Ship, Ship | None]:
        """The ship, and the same with a superstructure that stands in the wind and gives no buoyancy."""
        move, aft = self._move(variant), self.ship.particulars.aft_perpendicular
        keel = self.ship.particulars.stretched_keel(variant.draft / self.own.draft)
        sizes = Particulars(variant.draft, aft, aft + variant.length, variant.beam, variant.depth, **keel)
        # What was estimated for the parent is judged with each of its readings in a variant too.
        estimated = (
            each for each in self.ship.particulars.proposed if each in ("beam", "depth", "keel_height")
        )
        sizes = replace(sizes, proposed=tuple(estimated))
        outfit = Outfit(tuple(_moved(each, move, self.own, variant) for each in self.fittings))

        def made(mesh: Mesh, outfit: Outfit) -> Ship:
            hull = Hull.from_closed(Mesh(move(mesh.vertices), mesh.faces))
            return replace(self.ship, hull=hull, particulars=sizes, outfit=outfit, density=self.density)

        whole = made(self.whole, outfit)
        if self.bare is None:
            return whole, None
        return whole, made(self.bare, outfit.plus([WindageItem(tr("Superstructure"), whole.hull.mesh)]))

    def _move(self, variant: Variant) -> Move:
        """Under water she follows the draft, and up to the depth the freeboard. The rest keeps its height."""
        own, stations = self.own, stations_of(self.ship.particulars)
        names = tr("Length"), tr("Beam"), tr("Draft"), tr("Depth")
        for name, old, new in zip(names, own, variant, strict=False):
            if not old / GREATEST_FACTOR <= finite(new, name) <= old * GREATEST_FACTOR:
                message = tr("{name} cannot go from {0} to {1}. Keep within a tenth and ten times hers.")
                raise InputError(
                    message.format(*(wording.length(self.ship, x) for x in (old, new)), name=name)
                )
        if variant.depth <= variant.draft:
            raise InputError(tr("The depth leaves no freeboard. Raise it, or lower the draft."))
        shifts = np.zeros(len(stations))
        if (variant.block, variant.lcb) != (own.block, own.lcb):
            shifts = self._slices.shifts(variant.block / own.block, (variant.lcb - own.lcb) / 100)

        def move(points: Floats) -> Floats:
            x, y, z = points.T
            x = stations[0] + (x + np.interp(x, stations, shifts) - stations[0]) * variant.length / own.length
            topsides = np.interp(z, [own.draft, own.depth], [0.0, variant.depth - variant.draft])
            z = z.clip(max=own.draft) * variant.draft / own.draft + topsides + (z - own.depth).clip(min=0.0)
            return np.column_stack([x, y * variant.beam / own.beam, z])

        return move


def parent_warnings(ship: Ship, block: Superstructure | None) -> tuple[str, ...]:
    """What a variant does not inherit, and the doubts about her hull."""
    sizes, items = ship.particulars, ship.outfit.all(WindageItem)
    settings = ship.outfit.all(WindageSettings)
    doubts = {
        tr("Her design draft is only proposed, and every figure here rests on it. Give her own."): (
            "design_draft" in sizes.proposed
        ),
        tr("Her shell plating is left out."): ship.hull.plated is not None,
        tr("The typed superstructure takes the place of all her added and deducted parts."): bool(
            block and ship.hull.bare
        ),
        tr("Her openings stay at their height above the deck, also where the superstructure stands."): bool(
            block and ship.outfit.all(Opening)
        ),
        tr("The windage of deck cargo is left out."): any(each.cargo_names for each in items),
        tr("Her typed windage area is varied as a wall up to the deck, with the rest standing on it."): any(
            each.area is not None for each in settings
        ),
    }
    heels = np.radians([0.0, 15.0, -15.0, 30.0, -30.0, 60.0, -60.0])
    water = Planes.through(np.tile([sizes.midships, 0.0, sizes.design_draft], (len(heels), 1)), heels)
    return (
        *ship.warnings_at(water),
        *deck_edge_notes(ship),
        *hull_top_notes(ship),
        *(text for text, holds in doubts.items() if holds),
    )


def _fittings(ship: Ship) -> Iterator[object]:
    """All that the rules ask about. Tanks and load lines belong to the one ship."""
    yield from (each for each in ship.outfit.all(WindageItem) if not each.cargo_names)
    for kind in (Opening, WindageSettings, RuleSet, RuleData):
        yield from ship.outfit.all(kind)


def _lightened(ship: Ship, level: Loading) -> tuple[Mesh, float]:
    from freecad_shipstab.dynamics.likeness import likeness_of
    from freecad_shipstab.dynamics.resting import Resting

    if len(ship.hull.mesh.faces) > 2 * LIGHT_TRIANGLES:
        try:
            return likeness_of(Resting(ship, level), LIGHT_TRIANGLES, for_waves=False)[:2]
        except (ConvergenceError, InputError):
            pass  # the full mesh is only slower
    return ship.hull.mesh, ship.density


def _with_block(mesh: Mesh, block: Superstructure, sizes: Particulars) -> Mesh:
    name = tr("The height of the superstructure")
    stern, bow = mesh.bounds[:, 0]
    aft = stern if block.aft is None else finite(block.aft, tr("Superstructure"))
    forward = bow if block.forward is None else finite(block.forward, tr("Superstructure"))
    if forward <= aft:
        raise InputError(tr("The forward end of the superstructure must lie ahead of its aft end."))
    # The top of a bulb that breaks the surface is no deck.
    above = (sizes.design_draft + min(sizes.depth, Decks(mesh).lowest(above=sizes.design_draft))) / 2
    return with_raised_deck(mesh, aft, forward, positive(block.height, name), above)


def _moved(item: object, move: Move, own: Variant, variant: Variant) -> object:
    match item:
        case Opening():
            return item.moved(move)
        case DeckEdge():
            return DeckEdge(tuple(map(move, item.lines)))
        case WindageItem():
            return replace(item, mesh=Mesh(move(item.mesh.vertices), item.mesh.faces))
        case WindageSettings():
            return _moved_settings(item, own, variant)
    return item


def _moved_settings(settings: WindageSettings, own: Variant, variant: Variant) -> WindageSettings:
    deeper = variant.draft / own.draft
    lightest, draft = (each and each * deeper for each in (settings.lightest_draft, settings.draft))
    area, height = settings.area, settings.height
    if area is not None and height is not None:

        def wall(sizes: Variant, water: float) -> Floats:
            return sizes.length * (sizes.depth - water) * np.array([1.0, (sizes.depth + water) / 2])

        rest, moment = area * np.array([1.0, height]) - wall(own, settings.draft or own.draft)
        raised = np.array([rest, moment + rest * (variant.depth - own.depth)]) * variant.length / own.length
        area, moment = (raised + wall(variant, draft or variant.draft)).tolist()
        height = moment / positive(area, tr("The windage area"))
    return replace(settings, lightest_draft=lightest, draft=draft, area=area, height=height)
