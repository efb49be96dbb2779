"""The spaces that bulkheads and decks enclose.

The planes of all the walls make a grid of boxes, and boxes with no wall between them are one space.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from freecad_shipstab.damage.subdivision.bulkheads import Subdivision
from freecad_shipstab.damage.subdivision.walls import Wall, walls_of
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.geometry.topology import components
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.statics.keeping import kept
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.spaces.compartment import Compartment
from freecad_shipstab.statics.spaces.shape import Piece, Shape
from freecad_shipstab.translation import tr

Bounds = tuple[str, ...]


@dataclass(frozen=True)
class Cell:
    """`bounds` names the walls round it, each with its side. That is its identity, wherever they move to.

    Documents store them, as in `x+ Collision` for a space that lies forward of that bulkhead.
    """

    bounds: Bounds
    pieces: tuple[Piece, ...]

    @property
    def shape(self) -> Shape:
        return Shape(self.pieces)

    def holds(self, point: Sequence[float]) -> bool:
        return any(((each.corners[0] < point) & (point < each.corners[1])).all() for each in self.pieces)

    def bounding(self, space: Compartment) -> Compartment:
        """The space with these limits."""
        first, *more = self.pieces
        return replace(space, **vars(first), more=tuple(more), solid=None, cut_by_hull=False, doubts=())


def cells_in(hull: Hull, subdivision: Subdivision) -> dict[Bounds, Cell]:
    """Those that the hull reaches into, from aft, from the bottom up and from port."""

    def find() -> dict[Bounds, Cell]:
        _require_within(hull, walls_of(subdivision))
        cut = (
            Cell(cell.bounds, tuple(each for each in cell.pieces if Shape((each,)).mesh_in(hull)))
            for cell in cells_of(subdivision)
        )
        return {cell.bounds: cell for cell in cut if cell.pieces}

    return kept(hull, subdivision, find)


@lru_cache(maxsize=16)
def cells_of(subdivision: Subdivision) -> tuple[Cell, ...]:
    """Whatever the hull: between them they fill all space."""
    walls = walls_of(subdivision)
    planes = [np.unique([-np.inf, np.inf, *(w.at for w in walls if w.axis == axis)]) for axis in range(3)]
    boxes = np.arange(np.prod([len(each) - 1 for each in planes]), dtype=np.int64).reshape(
        [len(each) - 1 for each in planes]
    )
    is_open = np.ones((3, boxes.size), dtype=bool)  # towards the next box along each axis
    sides = [_beside(wall, planes, boxes) for wall in walls]
    for wall, (behind, _) in zip(walls, sides, strict=True):
        is_open[wall.axis, behind] = False
    links = []
    for axis in range(3):
        pairs = np.array([np.delete(boxes, end, axis).ravel() for end in (-1, 0)])
        links.append(pairs[:, is_open[axis, pairs[0]]])
    space = components(boxes.size, *np.hstack(links))

    bounds: dict[int, set[str]] = {
        each: set() for each in space[boxes[:, ::-1].swapaxes(1, 2).ravel()].tolist()
    }
    for wall, (behind, before) in zip(walls, sides, strict=True):
        divides = space[behind] != space[before]
        for sense, beside in (("-", behind), ("+", before)):
            for number in set(space[beside[divides]].tolist()):
                bounds[number].add(f"{'xyz'[wall.axis]}{sense}{'*' * wall.is_image} {wall.name}")
    cells, seen = [], Counter[Bounds]()
    for number, names in bounds.items():
        key = tuple(sorted(names))
        seen[key] += 1
        cells.append(
            Cell((*key, f"{seen[key]} ") if seen[key] > 1 else key, _pieces(space[boxes] == number, planes))
        )
    return tuple(cells)


def idle_walls(ship: Ship, subdivision: Subdivision) -> list[str]:
    """The names of those that part no two spaces within the hull."""
    met = {
        (bound.partition(" ")[2], bound[1]) for bounds in cells_in(ship.hull, subdivision) for bound in bounds
    }
    names = dict.fromkeys(wall.name for wall in walls_of(subdivision))
    return [name for name in names if not {(name, "+"), (name, "-")} <= met]


def _beside(wall: Wall, planes: Sequence[Floats], boxes: Integers) -> tuple[Integers, Integers]:
    """The boxes that touch it on its lower side, and those that face them."""
    spans = [
        slice(*np.searchsorted(each, span).tolist()) for each, span in zip(planes, wall.spans, strict=True)
    ]
    at = spans[wall.axis].start
    spans[wall.axis] = slice(at - 1, at + 1)
    behind, before = np.moveaxis(boxes[tuple(spans)], wall.axis, 0).reshape(2, -1)
    return behind, before


def _pieces(inside: Booleans, planes: Sequence[Floats]) -> tuple[Piece, ...]:
    """Few large boxes that may overlap: each is grown from a box of the grid that none covers yet."""
    waiting, pieces = inside.copy(), []
    while waiting.any():
        ends = [[index, index + 1] for index in np.argwhere(waiting)[0].tolist()]
        for axis, (end, step) in ((axis, way) for axis in range(3) for way in ((0, -1), (1, 1))):
            while 0 <= ends[axis][end] + step <= inside.shape[axis]:
                ends[axis][end] += step
                if not inside[tuple(slice(*each) for each in ends)].all():
                    ends[axis][end] -= step
                    break
        waiting[tuple(slice(*each) for each in ends)] = False
        pieces.append(Piece(*(tuple(each[span].tolist()) for each, span in zip(planes, ends, strict=True))))
    return tuple(pieces)


def _require_within(hull: Hull, walls: Sequence[Wall]) -> None:
    for wall in walls:
        low, high = hull.mesh.bounds[:, wall.axis]
        if not low - 1e-6 <= wall.at <= high + 1e-6:
            message = tr(
                "{name} at {axis} = {at:g} m lies outside the hull, which spans {low:.3f} to {high:.3f} m "
                "in the ship frame. Move it or delete it."
            )
            raise InputError(
                message.format(name=wall.name, axis="xyz"[wall.axis], at=wall.at, low=low, high=high)
            )
