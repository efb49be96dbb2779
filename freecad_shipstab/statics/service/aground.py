"""A ship that rests on one point of the ground, about which she is free to heel and trim."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.statics.checks import number_or_none
from freecad_shipstab.statics.liquids import Liquids
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.service.position import upright_gm
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.weights import Weight
from freecad_shipstab.translation import tr

NEWTON_STEPS = 10
# In radians: the step of the differences, the longest step of Newton's method, and its last.
NUDGE, GREATEST_TURN, TOLERANCE = 1e-4, np.radians(4.0), 1e-6
# She is followed down from afloat in steps of this share of the contact's depth, to keep to her own path.
STEP = 1 / 12
# A step that fails or swings her further than this is halved. If the shortest still does, she falls.
GREATEST_SWING, SHORTEST_STEP = np.radians(8.0), STEP / 128
# With less of her weight than this afloat, she is dry.
DRY = 1e-3


@dataclass(frozen=True)
class Aground:
    """With `depth` of water over the contact. The reaction is in tonnes, and zero while she floats.

    `gm` is upright, with the reaction as a weight taken off at the contact. She `stands` while that is
    positive, upright and at her heel. Past that, she sheds the reaction by rolling over.
    """

    depth: float
    reaction: float
    heel: float
    trim: float
    draft_aft: float
    draft_forward: float
    gm: float | None
    stands: bool
    deck_awash: bool
    water: Planes = field(repr=False, compare=False)
    buoyancy: Floats = field(repr=False, compare=False)
    gravity: Floats = field(repr=False, compare=False)


class Strand:
    """The moments of weight and buoyancy about the contact must cancel, at a given depth of water over it."""

    def __init__(self, ship: Ship, loading: Loading, contact: Floats, afloat: Planes) -> None:
        self.ship, self.loading, self.contact, self.afloat = ship, loading, contact, afloat
        self.floating_depth = depth_of(contact, afloat)
        self._liquids = Liquids(loading.shifting, loading.displacement) if loading.shifting else None
        self._path: dict[float, Floats] = {}
        self.pass_through(afloat)

    def pass_through(self, water: Planes) -> None:
        """A position that she is known to take."""
        self._path[depth_of(self.contact, water)] = np.array([water.heel[0], water.trim[0]])

    def at(self, depth: float) -> Aground | None:
        """None if she has fallen over or dried out before the water is this low."""
        wetted = min(depth, self.floating_depth)
        reached = min((known for known in self._path if known >= wetted - 1e-9), default=self.floating_depth)
        angles, step = self._path[reached], STEP * self.floating_depth
        while reached > wetted + 1e-9:
            level = max(reached - step, wetted)
            found = self._balanced(level, angles)
            if found is not None and np.abs(found - angles).max() < GREATEST_SWING:
                reached, angles, self._path[level] = level, found, found
            elif (step := (reached - level) / 2) < SHORTEST_STEP * self.floating_depth:
                return None
        return self._described(depth, wetted, angles)

    def _forces(self, depth: float, angles: Floats) -> tuple[Planes, Floats, Floats, Floats, Floats]:
        """At these angles and a nudge from each: the water, the mass afloat, B, G and the level moments."""
        body, loading = self.ship.body, self.loading
        heel, trim = (angles + NUDGE * np.array([[0, 0], [1, 0], [0, 1]], dtype=np.int64)).T
        water = Planes.through(self.contact, heel, trim)
        water = water.at(water.offset + depth)
        cut = body.cut(body.local(water))
        buoyancy = body.origin + water.from_level(cut.moment) / np.maximum(cut.volume, 1e-30)[:, None]
        shift = np.zeros((3, 3)) if self._liquids is None else self._liquids.settled(heel, trim).shift
        gravity, mass = np.array(loading.virtual_centre) + shift, cut.volume * self.ship.density
        moments = loading.displacement * (gravity - self.contact) - mass[:, None] * (buoyancy - self.contact)
        # Signed so that each is positive when it opposes its angle.
        return water, mass, buoyancy, gravity, water.to_level(moments)[:, [1, 0]]

    def _balanced(self, depth: float, angles: Floats) -> Floats | None:
        for _ in range(NEWTON_STEPS):
            _, mass, _, _, moments = self._forces(depth, angles)
            stiffness = (moments[1:] - moments[0]).T / NUDGE
            if mass[0] < DRY * self.loading.displacement or not np.linalg.det(stiffness):
                return None
            turn = np.linalg.solve(stiffness, moments[0])
            angles = angles - turn / max(1.0, np.abs(turn).max() / GREATEST_TURN)
            if np.abs(turn).max() < TOLERANCE:
                return angles if np.abs(angles).max() < np.radians(89.0) else None
        return None

    def _described(self, depth: float, wetted: float, angles: Floats) -> Aground:
        ship, loading = self.ship, self.loading
        waters, mass, buoyancy, gravity, moments = self._forces(wetted, angles)
        water, stiffness = waters[:1], moments[1:] - moments[0]
        reaction = max(loading.displacement - float(mass[0]), 0.0) if depth < self.floating_depth else 0.0
        x, y, z = self.contact.tolist()
        lightened = loading.changed([Weight(tr("Ground reaction"), -reaction, x, y, z)])
        gm = number_or_none(upright_gm(ship, lightened))
        is_held = np.linalg.det(stiffness) > 0 and np.trace(stiffness) > 0
        heeled_gm = LoadedShip(ship, lightened).afloat(water.heel, water).lever_slope[0]
        stands = gm is not None and bool(gm > 0 and heeled_gm > 0 and is_held)
        ends = ship.particulars.aft_perpendicular, ship.particulars.forward_perpendicular
        aft, forward = (float(water.height_at(end)[0]) for end in ends)
        heel, awash = float(np.degrees(angles[0])), ship.deck_awash(water)
        return Aground(
            depth,
            reaction,
            heel,
            aft - forward,
            aft,
            forward,
            gm,
            stands,
            awash,
            water,
            buoyancy[0],
            gravity[0],
        )


def depth_of(point: Floats, water: Planes) -> float:
    """Straight down from the surface."""
    return float(water.offset[0] - water.normal[0] @ point)


def lowest_hit(mesh: Mesh, point: Floats, water: Planes) -> Floats | None:
    """Where the line through `point`, square to the water, first meets the mesh from below."""
    corners = (mesh.triangles - point) @ water.axes[0].T
    following, previous = np.roll(corners, -1, axis=1), np.roll(corners, 1, axis=1)
    shares = following[..., 0] * previous[..., 1] - following[..., 1] * previous[..., 0]
    areas = shares.sum(axis=1)
    faces = np.abs(areas) > 1e-14 * mesh.size**2
    shares = shares[faces] / areas[faces, None]
    heights = (shares * corners[faces, :, 2]).sum(axis=1)[(shares > -1e-7).all(axis=1)]
    return point + heights.min() * water.normal[0] if len(heights) else None
