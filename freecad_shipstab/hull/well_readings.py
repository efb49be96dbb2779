"""Which wells are kept dry, and what results say of each."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.arrays import lengths, units
from freecad_shipstab.geometry.basins import LEDGE
from freecad_shipstab.geometry.measures import area_vectors, points_on
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.geometry.rays import crossings
from freecad_shipstab.hull.bulwarks import bulwark_of
from freecad_shipstab.hull.deck_edge import LEAST_BUOYANCY
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.wells import Well, closed, wells_in
from freecad_shipstab.messages import Message, Quantity, note, warning
from freecad_shipstab.quantities import Kind
from freecad_shipstab.translation import later, tr

DEEPEST_DRAFT = 0.75  # of the height of a rim: a higher floor is taken to lie above any waterline
ALL = "all"

Numbers = str | int | Iterable[int] | None  # such as "1, 3" or "all"


def with_wells(
    hull: Hull, draft: float | None = None, dry: Numbers = None, open_: Numbers = None, drains: bool = True
) -> Hull:
    """The hull as the sea meets it. `draft` is an entered design draft; the numbers overrule.

    Without `drains`, no well is inferred to have scuppers.
    """
    drawn = hull.as_drawn
    found = wells_in(drawn)
    chosen = chosen_states(found, dry, open_)
    if not found:
        return _without_wells(drawn) if _numbers(dry, 0) == ALL else drawn
    undrained = [] if drains else _may_be_dry(drawn, draft, chosen)
    kept = [it for it in found if chosen.get(it.number, it in undrained or _is_dry(drawn, it, draft))]
    for well in kept:
        for inner in (each for each in found if _lies_in(each, well) and chosen.get(each.number) is False):
            message = tr("Well {0} lies within well {1}, which is dry. Open both to the sea, or neither.")
            raise InputError(message.format(inner.number, well.number))
    numbers = frozenset(
        each.number for each in found if each in kept or any(_lies_in(each, it) for it in kept)
    )
    if (key := (numbers, frozenset(chosen))) not in drawn.derived:
        wells = tuple(replace(it, is_dry=it.number in numbers, is_chosen=it.number in chosen) for it in found)
        warnings = (*drawn.warnings, *map(_finding, wells))
        drawn.derived[key] = replace(closed(drawn, numbers), drawn=drawn, wells=wells, warnings=warnings)
    return drawn.derived[key]


def without_drains(hull: Hull, draft: float | None) -> Hull:
    """With the user's choices as they are, and every other well dry that can be."""
    dry, open_ = (
        [it.number for it in hull.wells if it.is_chosen and it.is_dry is state] for state in (True, False)
    )
    return with_wells(hull, draft, dry, open_, drains=False) if drained_on_a_guess(hull, draft) else hull


def drained_on_a_guess(hull: Hull, draft: float | None) -> list[int]:
    """The numbers of the wells that are open only because they are inferred to have scuppers."""
    if not (opened := {each.number for each in hull.wells if not (each.is_dry or each.is_chosen)}):
        return []
    chosen = {each.number: each.is_dry for each in hull.wells if each.is_chosen}
    return [each.number for each in _may_be_dry(hull.as_drawn, draft, chosen) if each.number in opened]


def _may_be_dry(drawn: Hull, draft: float | None, chosen: dict[int, bool]) -> list[Well]:
    """All but those that the sea is known to reach."""
    wells = wells_in(drawn)
    opened = [each for each in wells if chosen.get(each.number) is False]
    return [
        well
        for well in wells
        if (draft is None or draft < well.basin.level)
        and not any(_lies_in(each, well) for each in opened)
        and not _is_deducted(drawn, well)
    ]


def _without_wells(hull: Hull) -> Hull:
    text = later(
        "Dry wells (--dry-wells) is not used: the hull has no well. A recess that drains at its floor is "
        "always flooded. To keep it dry, close the drain in the hull."
    )
    if ALL not in hull.derived:
        hull.derived[ALL] = replace(hull, drawn=hull, warnings=(*hull.warnings, warning("well.none", text)))
    return hull.derived[ALL]


def _lies_in(inner: Well, outer: Well) -> bool:
    return len(inner.lid.lining) < len(outer.lid.lining) and inner.overlaps(outer)


def chosen_states(wells: tuple[Well, ...], dry: Numbers, open_: Numbers) -> dict[int, bool]:
    """Whether each well that the user names is dry. A number overrules "all"."""
    kept, opened = (_numbers(each, len(wells)) for each in (dry, open_))
    if kept == opened == ALL or (ALL not in (kept, opened) and set(kept) & set(opened)):
        raise InputError(tr("A well is both kept dry and open to the sea. Choose one."))
    chosen = {each.number: kept == ALL for each in wells if ALL in (kept, opened)}
    for numbers, is_dry in ((kept, True), (opened, False)):
        chosen |= {} if isinstance(numbers, str) else dict.fromkeys(numbers, is_dry)
    return chosen


def _numbers(given: Numbers, count: int) -> list[int] | str:
    listed: Iterable[object] = [given]
    if isinstance(given, Iterable) and not isinstance(given, str):
        listed = given
    words = re.findall(r"[^\s,;]+", " ".join(str(each) for each in listed if each is not None).lower())
    if words == [ALL]:
        return ALL
    for word in words:
        if word not in map(str, range(1, count + 1)):
            message = tr(
                "There is no well {word!r}. Wells found in the hull: {count}. Give their numbers, or 'all'."
            )
            raise InputError(message.format(word=word, count=count))
    return [int(word) for word in words]


def _is_dry(hull: Hull, well: Well, draft: float | None) -> bool:
    """A floor above the waterline is a deck, whose freeing ports or scuppers are seldom modelled."""
    keel, (_, floor, level, volume, is_sealed) = hull.mesh.bounds[0, 2], well.basin
    if _is_deducted(hull, well):
        return False
    if is_sealed:
        return True
    share = (floor - keel) / (level - keel)
    if draft is not None:
        return draft < level and (floor < draft or share < LEDGE)
    if volume > hull.body.volume:
        return True  # an open boat, which floats by its well however low a notch is
    under = hull.body.cut(hull.body.local(Planes.through([0.0, 0.0, level]))).volume[0]
    is_drained = level - keel < LEDGE * (_usual_height(well) - keel)
    if is_drained or under + volume < LEAST_BUOYANCY * (hull.body.volume + volume):
        return False  # the sea stands above its sill
    return bool(share < LEDGE or (share < DEEPEST_DRAFT and bulwark_of(hull) is None))


def _usual_height(well: Well) -> float:
    """The median along the rim, which a notch or a drain does not lower."""
    ends = np.vstack([np.stack([ring[:-1], ring[1:]], axis=1) for ring in well.lid.rim])
    ends = ends[ends[:, :, 2].mean(axis=1).argsort()]
    run = np.linalg.norm((ends[:, 1] - ends[:, 0])[:, :2], axis=1).cumsum(dtype=float)
    return float(ends[np.searchsorted(run, run[-1] / 2), :, 2].mean())


def _is_deducted(hull: Hull, well: Well) -> bool:
    """Whether it was cut from the bare hull as a recess that the sea fills."""
    if hull.bare is None:
        return False
    space = well.space
    faces = np.flatnonzero(space.triangles[:, :, 2].min(axis=1) < (well.basin.floor + well.basin.level) / 2)
    vectors = area_vectors(space.vertices, space.faces)
    face = faces[[lengths(vectors[faces]).argmax()]]
    hits = crossings(hull.bare.mesh, points_on(space, face) - 1e-4 * space.size * units(vectors[face]), 2)
    return bool(hits.leaving[hits.ahead > 0].sum() > 0)


def _finding(well: Well) -> Message:
    aft, forward = (Quantity(x, Kind.X, ".2f") for x in well.space.bounds[:, 0].tolist())
    where = note(
        "well.place",
        later("Well {number} (x = {aft} to {forward}, floor at z = {floor}, volume {volume})"),
        number=well.number,
        aft=aft,
        forward=forward,
        floor=Quantity(well.basin.floor, Kind.LENGTH),
        volume=Quantity(well.basin.volume, Kind.VOLUME, ".5g"),
    )
    if well.basin.sealed:
        if well.is_dry:
            return note("well.sealed", later("{well} is closed all round, and displaces water."), well=where)
        return note("well.open", later("{well} is closed all round, but is taken as flooded."), well=where)
    kinds = (Kind.X, Kind.Y, Kind.LENGTH)
    x, y, z = (Quantity(value, kind, ".2f") for value, kind in zip(well.rim[0].tolist(), kinds, strict=True))
    rim = note("place", later("x = {x}, y = {y}, z = {z}"), x=x, y=y, z=z)
    template = {
        (True, False): later(
            "{well} is open only at the top, and is taken as dry. Its rim is a downflooding edge, lowest at "
            "{rim}. If it drains to the sea, list it under Open wells (--open-wells)."
        ),
        (True, True): later("{well} is dry, as entered. Its rim is a downflooding edge, lowest at {rim}."),
        (False, False): later(
            "{well} is taken as open to the sea through scuppers or freeing ports, and gives no buoyancy. "
            "Its rim is lowest at {rim}. If it does not drain, list it under Dry wells (--dry-wells)."
        ),
        (False, True): later("{well} is open to the sea, as entered. Its rim is lowest at {rim}."),
    }[well.is_dry, well.is_chosen]
    return note("well.dry" if well.is_dry else "well.open", template, well=where, rim=rim)
