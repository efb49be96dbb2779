"""What stands in the wind besides her hull, and how her windage is to be taken."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats, Mesh, box
from freecad_shipstab.geometry.polygons import signed_area, triangulate
from freecad_shipstab.statics.checks import finite, positive
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.windage.silhouette import Silhouette, outline_of_mesh, outline_of_polygon
from freecad_shipstab.translation import tr

GREATEST_FACTOR = 2.0  # the Register's tables go up to 1.2, so more was typed in per cent


@dataclass(frozen=True, eq=False)
class WindageItem:
    """A shape that gives no buoyancy, in metres in the ship frame: a solid, an open mesh or a flat profile.

    `factor` is fill times flow, and `iced_factor` the same with ice. With `cargo`, it counts only while a
    weight of that name is aboard, or of one of several names between semicolons.
    """

    name: str
    mesh: Mesh
    factor: float = 1.0
    iced_factor: float = None  # type: ignore[assignment]
    cargo: str = ""

    def __post_init__(self) -> None:
        iced = self.factor if self.iced_factor is None else self.iced_factor
        for field, value in (("factor", self.factor), ("iced_factor", iced)):
            factor = positive(value, tr("The factor of {name}").format(name=self.name))
            if factor > GREATEST_FACTOR:
                message = tr("{name}: the factor is 1 for a solid wall and about 0.2 for rails, not {0:g}.")
                raise InputError(message.format(factor, name=self.name))
            object.__setattr__(self, field, factor)
        if not len(self.outline):
            raise InputError(_unseen(self.name))

    @cached_property
    def outline(self) -> Floats:
        return Silhouette.of([outline_of_mesh(self.mesh)]).outline

    @cached_property
    def cargo_names(self) -> set[str]:
        return {plain(name) for name in (self.cargo, *self.cargo.split(";")) if name.strip("; ")}

    @property
    def is_flat(self) -> bool:
        return not len(outline_of_mesh(self.mesh, (0, 1)))

    def is_aboard(self, loading: Loading | None) -> bool:
        return not self.cargo_names or bool(self.cargo_names & names_aboard(loading))


@dataclass(frozen=True)
class WindageSettings:
    """`allowance` is for rails, rigging and small items. `lightest_draft` is her least in service.

    `area` and `height`, above the baseline, stand for all of her but deck cargo, allowance included. They
    hold at `draft`, or without one at every draft. `hull_is_all` confirms that she needs no items.
    """

    allowance: bool = True
    lightest_draft: float | None = None
    area: float | None = None
    height: float | None = None
    draft: float | None = None
    hull_is_all: bool = False

    def __post_init__(self) -> None:
        labels = {
            "lightest_draft": tr("The lightest draft"),
            "area": tr("The windage area"),
            "height": tr("The height of the windage area's centre"),
            "draft": tr("The draft of the windage area"),
        }
        for name, label in labels.items():
            if (value := getattr(self, name)) is not None:
                object.__setattr__(self, name, positive(value, label))
        if (self.area is None) != (self.height is None):
            raise InputError(tr("Give both the windage area and the height of its centre, or neither."))
        if self.height is not None and self.height <= (self.draft or 0.0):
            raise InputError(centre_under_water())

    @property
    def is_allowed_for(self) -> bool:
        return self.allowance and self.area is None


def centre_under_water() -> str:
    return tr("The centre of the typed windage area is under water. Give its height above the baseline.")


def plain(name: str) -> str:
    return " ".join(name.casefold().split())


def names_aboard(loading: Loading | None) -> set[str]:
    """Of the weights that are left when those taken off are deducted."""
    masses: dict[str, float] = {}
    for weight in loading.items if loading else ():
        masses[plain(weight.name)] = masses.get(plain(weight.name), 0.0) + weight.mass
    return {name for name, mass in masses.items() if mass > 0}


def block(
    name: str, aft: float, forward: float, bottom: float, top: float, breadth: float = 0.0, y: float = 0.0
) -> Mesh:
    """A rectangle in profile, with its middle at `y`."""
    aft, forward, bottom, top, y = (finite(each, name) for each in (aft, forward, bottom, top, y))
    if forward <= aft or top <= bottom:
        message = tr("{name}: its forward end must lie ahead of its aft end, and its top above its bottom.")
        raise InputError(message.format(name=name))
    half = _breadth(name, breadth) / 2
    return box([aft, y - half, bottom], [forward, y + half, top])


def prism(name: str, corners: ArrayLike, breadth: float = 0.0, y: float = 0.0) -> Mesh:
    """A polygon (n, 2) of x and z, in order round it, with its middle at `y`."""
    points = np.array([[finite(each, name) for each in corner] for corner in np.asarray(corners)])
    if len(points) < 3:
        raise InputError(tr("{name}: an outline needs at least three corners.").format(name=name))
    area, covered = signed_area(points), Silhouette.of([outline_of_polygon(points)]).whole[0, 0]
    if not covered:
        raise InputError(_unseen(name))
    if abs(abs(area) - covered) > 1e-6 * covered:
        message = tr("{name}: its outline crosses itself. List the corners in order round it.")
        raise InputError(message.format(name=name))
    points, count, half = points[:: 1 if area > 0 else -1], len(points), _breadth(name, breadth) / 2
    this, following = np.arange(count, dtype=np.int64), np.roll(np.arange(count, dtype=np.int64), -1)
    side = triangulate(points, [this])
    rim = np.stack([this, this + count, following + count, this, following + count, following], axis=1)
    vertices = np.vstack([np.insert(points, 1, finite(y, name) + each, axis=1) for each in (-half, half)])
    return Mesh(vertices, np.vstack([side, side[:, ::-1] + count, rim.reshape(-1, 3)]))


def _unseen(name: str) -> str:
    return tr("{name} has no area when seen from the side. A profile lies in the XZ plane.").format(name=name)


def _breadth(name: str, breadth: float) -> float:
    if finite(breadth, name) < 0:
        raise InputError(tr("{name}: its breadth cannot be negative.").format(name=name))
    return breadth
