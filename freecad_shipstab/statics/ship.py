"""A hull with its main dimensions and the water it floats in."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.body import Body
from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.geometry.mesh import Booleans, Floats, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.messages import as_message
from freecad_shipstab.statics import wording
from freecad_shipstab.statics.checks import finite, positive, require_one_of
from freecad_shipstab.statics.frames import FrameTable
from freecad_shipstab.statics.outfit import Outfit
from freecad_shipstab.statics.particulars import Particulars
from freecad_shipstab.statics.pools import Basin, Pool, PooledBody
from freecad_shipstab.translation import tr

SEA_WATER = 1.025
# Mercury is 13.5 t/m³, so anything denser was typed in kg/m³.
GREATEST_DENSITY = 20.0
LEAST_DENSITY = 0.1  # and anything lighter, in the wrong unit too
CONVENTIONS = ("ship-frame", "international", "register")
UNIT_SYSTEMS = ("metric", "imperial")


class HullTop(StrEnum):
    """Saved in documents by value. `hull_top.py` says what each means."""

    AUTOMATIC = "automatic"
    WEATHERTIGHT = "weathertight"
    OPEN = "open"


class FloodedSpace(NamedTuple):
    """A closed part of the hull that is open to the sea, unless its water belongs to a `pool`."""

    name: str
    mesh: Mesh
    permeability: float
    pool: Pool | None = None


@dataclass(frozen=True, eq=False)
class Ship:
    """`convention` and `unit_system` say how tables show her, and never touch a calculation."""

    hull: Hull
    particulars: Particulars
    density: float = SEA_WATER
    name: str = ""
    convention: str = "ship-frame"
    unit_system: str = "metric"
    flooded: tuple[FloodedSpace, ...] = ()
    source: str = ""  # the name of the file that her hull was read from
    outfit: Outfit = field(default_factory=Outfit)
    frames: FrameTable | None = None
    hull_top: HullTop = HullTop.AUTOMATIC

    def __post_init__(self) -> None:
        object.__setattr__(self, "density", positive(self.density, tr("The density of the water")))
        if not LEAST_DENSITY <= self.density <= GREATEST_DENSITY:
            message = tr("The density of the water is in t/m³, such as 1.025 for the sea, not {value:g}.")
            raise InputError(message.format(value=self.density))
        for value, choices in ((self.convention, CONVENTIONS), (self.unit_system, UNIT_SYSTEMS)):
            require_one_of(value, choices)
        require_one_of(self.hull_top, HullTop)
        object.__setattr__(self, "hull_top", HullTop(self.hull_top))
        if self.hull.wells:
            self._fit_rims()
        if self.hull_top is HullTop.OPEN:
            self._fit_gunwale()

    def _fit_gunwale(self) -> None:
        """One that the outfit has stays, since it was moved with the hull."""
        from freecad_shipstab.statics.hull_top import Gunwale, gunwale_of

        if not self.outfit.all(Gunwale):
            object.__setattr__(self, "outfit", self.outfit.plus([gunwale_of(self)]))

    def _fit_rims(self) -> None:
        """A well is never dry without its rim among the openings, whatever outfit the ship is given."""
        from freecad_shipstab.statics.rims import Rim, dry_wells, rim_of

        others = (each for each in self.outfit.items if type(each) is not Rim)
        object.__setattr__(self, "outfit", Outfit((*others, *map(rim_of, dry_wells(self.hull)))))

    @cached_property
    def body(self) -> Body:
        """All that gives buoyancy: the hull less what is flooded."""
        body = self.hull.body
        pools: dict[Pool, Body] = {}
        for _, mesh, permeability, pool in self.flooded:
            if pool is None:
                body = body.plus(mesh, -permeability)
            elif permeability and pool.volume != 0:
                pools[pool] = pools.get(pool, body.emptied()).plus(mesh, permeability)
        basins = [Basin(pool, spaces, self.density) for pool, spaces in pools.items()]
        return PooledBody(body.parts, body.origin, body.size, basins) if basins else body

    def floats(self, displacement: float) -> bool:
        """Whether she has any reserve of buoyancy with this mass."""
        return displacement / self.density < self.body.volume - 1e-9 * self.hull.body.volume

    def require_buoyancy(self, displacement: float) -> None:
        """A load that the intact hull cannot carry is a mistake, where sinking by flooding is a result."""
        greatest = self.hull.body.volume * self.density
        if displacement >= greatest * (1 - 1e-9):
            message = tr(
                "She cannot float {displacement}: "
                "wholly under water the hull displaces {greatest}. "
                "Lighten her, or check the hull's units and scale."
            )
            masses = wording.mass(self, displacement, ".10g"), wording.mass(self, greatest)
            text = message.format(displacement=masses[0], greatest=masses[1])
            wells = (each for each in self.hull.warnings if as_message(each).code == "well.open")
            raise InputError(" ".join([text, *wells]))
        if displacement < greatest * 1e-9:
            message = tr(
                "{displacement} would hardly wet a hull that can float {greatest}. "
                "Check the displacement, and the hull's units and scale."
            )
            raise InputError(
                message.format(
                    displacement=wording.mass(self, displacement), greatest=wording.mass(self, greatest)
                )
            )

    def trim_angle(self, trim: float | None) -> float | None:
        """Radians for a fixed trim in metres; None, a free trim, stays None."""
        if trim is None:
            return None
        return float(np.arctan(finite(trim, tr("Trim")) / self.particulars.length))

    def trim_of(self, planes: Planes) -> Floats:
        """Metres of trim from the slope of the keel, which unlike the drafts has a meaning at any heel."""
        return self.particulars.length * np.tan(planes.trim)

    def end_drafts(self, water: Planes) -> tuple[float, float]:
        """At the aft and the forward perpendicular, on the centre plane, for the first of these planes."""
        aft, forward = self.particulars.aft_perpendicular, self.particulars.forward_perpendicular
        return float(water.height_at(aft)[0]), float(water.height_at(forward)[0])

    def trim_warnings(self, trim: float | None) -> tuple[str, ...]:
        """A trim that is given in metres means another waterline with other perpendiculars."""
        particulars, ends = self.particulars, self.hull.mesh.bounds[:, 0]
        places = {name: getattr(particulars, name) for name in ("aft_perpendicular", "forward_perpendicular")}
        # Plumb ends leave no doubt.
        doubtful = (
            name in particulars.proposed and np.abs(ends - x).min() > 1e-3 * particulars.length
            for name, x in places.items()
        )
        if not trim or not any(doubtful):
            return ()
        message = tr(
            "The trim is taken between perpendiculars proposed at x = {0:.3f} m and {1:.3f} m "
            "in the ship frame. Give her own if they differ."
        )
        return (message.format(*places.values()),)

    def warnings_at(self, water: Planes) -> tuple[str, ...]:
        """The hull's own doubts, and those that arise when the water stands at any of these planes."""
        doubts = {
            FaceKind.DECK: tr(
                "{when} the water reaches a deck that was added to close the hull's open top. "
                "The figures take it as watertight, and know nothing of what stands above it."
            ),
            FaceKind.PATCH: tr(
                "{when} the water reaches a hole in the hull that was patched. "
                "The figures take the patch for the true shape."
            ),
        }
        if self.hull_top is HullTop.OPEN:
            del doubts[FaceKind.DECK]  # the gunwale tells where the figures end
        arisen: list[str] = []
        for kind, text in doubts.items():
            if len(heels := np.degrees(np.abs(water.heel[self._wets(self.hull.corners_of(kind), water)]))):
                heeled = tr("At a heel of {0:.0f}°").format(heels.min())
                arisen.append(text.format(when=heeled if heels.min() >= 0.5 else tr("With her upright,")))
        if self.hull.wells or self.hull_top is HullTop.OPEN:
            from freecad_shipstab.statics.rims import rim_warnings, wet_floor_warnings

            arisen += rim_warnings(self, water) + wet_floor_warnings(self, water)
        return (*self.hull.warnings, *arisen)

    def deck_awash(self, water: Planes) -> bool:
        """A deck is any face that looks up from well above the design draft, which a bulb's top does not."""
        draft, decks = self.particulars.design_draft, self.hull.decks
        lowest = min(self.particulars.depth, decks.lowest(above=draft))
        return bool(self._wets(decks.corners_from((draft + lowest) / 2), water).any())

    def _wets(self, corners: Floats, water: Planes) -> Booleans:
        levels = zip(water.normal, water.offset - 1e-6 * self.body.size, strict=True)
        return np.array([(corners @ normal).min(initial=np.inf) < level for normal, level in levels])
