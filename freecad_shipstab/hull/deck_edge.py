"""The deck edge, where a deck meets the shell, inferred from the shape of the hull.

Every surface that faces up is taken for a deck unless it is shown to be something else, and a border is left
out only if it lies inboard or a lower one immerses first. So a doubtful shape gives too little freeboard,
never too much. What is left out on a guess is kept apart, for the conditions in which it is dry.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from freecad_shipstab.geometry.arrays import ranges
from freecad_shipstab.geometry.body import Body
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.geometry.rays import blocked
from freecad_shipstab.geometry.segments import slice_segments
from freecad_shipstab.hull.deck_borders import LIFT, Borders
from freecad_shipstab.hull.deck_knuckles import knuckles_under
from freecad_shipstab.hull.deck_surfaces import SHORTEST_RAIL, Surface, upward_surfaces
from freecad_shipstab.hull.decks import SMALLEST_DECK
from freecad_shipstab.hull.hull import Hull

# Widths, as shares of the hull's breadth.
SEAM, NARROW, WIDEST_STRAKE, WIDEST_BULB = 0.003, 0.02, 0.05, 0.3
THIN_WALL, THICK_WALL = 0.04, 0.1  # between these, a wall is a bulwark if it is no thicker than the next
THICKEST_BULWARK = 1.0  # metres
# Shares of the hull's length.
BULB_REACH, END = 0.2, 0.1
# Shares of a surface's height above the keel, down to which the hull is solid under it.
STRAKE_DEPTH, SPONSON_DEPTH = 0.25, 0.75
LOWEST_WELL = 0.5  # of the height of its rim: a lower floor is that of a hold or of an open boat
SMALL, BROAD = 0.01, 0.04  # of all that faces up, and the latter also of the volume
DEEP = 0.75  # of an entered design draft: what lies lower is meant to be submerged
LEAST_BUOYANCY = 1 / 3  # of the hull's volume lies under any deck that is meant to be dry
FLAT = 0.97  # plan area over true area: a cambered deck has 0.99, and the top of a cylinder 0.90
THICKEST_FIN = 0.3  # of its span or chord, whichever is less
SHADOW = 2.0  # tan 63°: an edge so steeply above another belongs to a superstructure

_surveys: WeakKeyDictionary[Hull, DeckSurvey | None] = WeakKeyDictionary()


class PossibleDeck(NamedTuple):
    """A surface that was left out on a guess. `lines` would be its deck edge."""

    lines: tuple[Floats, ...]
    bounds: Floats
    is_floor: bool


def deck_edges(hull: Hull, draft: float | None = None, is_entered: bool = False) -> tuple[Floats, ...]:
    """Polylines (n, 3) in the ship frame, with the deck on their left. A closed one repeats its first point.

    There is one for each hull and for each step of the deck, and none if nothing looks like a deck.
    The design `draft` tells submerged surfaces from decks. Added and deducted parts can only lower the edge.
    """
    bare = deck_survey(hull.bare or hull)
    lines = bare.lines(draft, is_entered) if bare else ()
    if hull.bare is not None and (whole := deck_survey(hull)):
        lines += whole.lines(draft, is_entered, lines)
    return lines


def deck_survey(hull: Hull) -> DeckSurvey | None:
    """None if no surface faces up."""
    if hull not in _surveys:
        surfaces = upward_surfaces(hull)
        _surveys[hull] = DeckSurvey(hull.mesh, surfaces) if surfaces else None
    return _surveys[hull]


class DeckSurvey:
    """What each surface that faces up is, and which steps of its border look out on the sea."""

    def __init__(self, mesh: Mesh, surfaces: Sequence[Surface]) -> None:
        self.mesh, self.surfaces, self.borders = mesh, surfaces, Borders.of(mesh, surfaces)
        self._length, self._breadth, _ = np.ptp(mesh.bounds, axis=0)
        self._low, self._high = np.array([each.bounds for each in surfaces]).transpose(1, 0, 2)
        self._areas = np.array([each.area for each in surfaces])
        self._widths = np.array([each.width for each in surfaces]) / self._breadth
        self._heights = self._low[:, 2] - mesh.bounds[0, 2]
        self._depths = np.array([each.solid_depths for each in surfaces])
        self._is_covered = np.array([each.is_covered for each in surfaces])
        self._is_narrow = (self._widths < NARROW) & (self._areas < self._areas.max())
        self._is_ledge = self.borders.share(self.borders.wall > 0) > 0.25
        self._is_walled_in = self.borders.share(self.borders.is_enclosed) > 0.99
        self._is_flat = np.array([each.flatness > FLAT for each in surfaces])
        self._is_slight = self._is_covered | self._is_narrow | (self._areas < SMALL * self._areas.sum())
        self._lines: dict[bytes, tuple[Floats, ...]] = {}
        self._shares: dict[float, float] = {}

    def lines(
        self, draft: float | None, is_entered: bool, known: Sequence[Floats] = ()
    ) -> tuple[Floats, ...]:
        """Without what lies on or above the `known` lines."""
        return self._lines_of(self._counted(draft, is_entered), known)

    def _lines_of(self, counted: Booleans, known: Sequence[Floats] = ()) -> tuple[Floats, ...]:
        key = b"".join(each.tobytes() for each in (counted, *known))
        if key not in self._lines:
            steps = self.steps(counted)
            if known:
                sides = np.vstack([np.stack([line[:-1], line[1:]], axis=1) for line in known])
                steps &= ~self._is_shadowed(steps, sides, np.full(len(sides), -1, dtype=np.int64), -LIFT)
            self._lines[key] = self.borders.lines(steps, self.mesh.size)
        return self._lines[key]

    @cached_property
    def main_decks(self) -> Booleans:
        """The surfaces of the hull proper, without sponsons, floats and fenders."""
        counted = self._counted(None, False)
        proper = counted & ~self._is_appendage
        return proper if proper.any() else counted

    @cached_property
    def main_lines(self) -> tuple[Floats, ...]:
        return self._lines_of(self.main_decks)

    def steps(self, counted: Booleans) -> Booleans:
        """The steps of these surfaces that are deck edge."""
        borders = self.borders
        steps = self.outer & counted[borders.surface]
        shading = steps & ~self._is_appendage[borders.surface]
        sides = np.stack([borders.start, borders.end], axis=1) + (borders.wall * borders.outward.T).T[:, None]
        is_upper = self._is_shadowed(steps, sides[shading], borders.surface[shading], LIFT)
        is_upper |= self._is_aloft[borders.surface]
        shares = borders.share(is_upper, steps)
        for number in np.flatnonzero(shares > 0.25):
            is_upper |= self._rest_of_superstructure(number, is_upper, shares[number])
        return steps & ~is_upper

    def _rest_of_superstructure(self, number: int, is_upper: Booleans, share: float) -> Booleans:
        """Those steps of a surface that stands over a deck which have no deck edge under them to tell by.

        They pass over a gap in the edge, as at a crane's pedestal, or reach out beyond the hull.
        """
        own, x = self.borders.surface == number, self.borders.middles[:, 0]
        if share == 1 or self._areas[number] < SMALL * self._areas.sum():
            return own
        is_beyond, thinnest = np.zeros_like(own), self._depths[number].min()
        if np.mean(self._depths[number] < 1.05 * thinnest) > 0.1:  # a slab, where a raked stern would taper
            underside = self._low[number, 2] - thinnest - LIFT * self.mesh.size
            level = slice_segments(self.mesh, 2, np.array([underside]))[1].reshape(-1, 3)
            if len(hull := np.vstack([level, self.mesh.vertices[self.mesh.vertices[:, 2] < underside]])):
                low, high = hull.min(axis=0) - LIFT * self.mesh.size, hull.max(axis=0) + LIFT * self.mesh.size
                is_beyond = ((self.borders.middles < low) | (self.borders.middles > high))[:, :2].any(axis=1)
        is_between = (x[own & is_upper].min() < x) & (x < x[own & is_upper].max())
        return own & (is_beyond | (is_between & (share > 0.75)))

    @cached_property
    def outer(self) -> Booleans:
        """The steps beyond which lies the sea or a lower deck, or a bulwark and then the sea."""
        return self._facing_sea(self.borders.wall < 1.001 * self.thickest_bulwark)

    @property
    def thickest_bulwark(self) -> float:
        return float(np.clip(THICKEST_BULWARK, THIN_WALL * self._breadth, THICK_WALL * self._breadth))

    @cached_property
    def walled_decks(self) -> list[Surface]:
        """Large open decks whose sides are no deck edge, since the wall on them is thicker than a bulwark."""
        is_side = np.abs(self.borders.outward[:, 1]) > 0.6
        is_hidden = self._facing_sea(is_side & (self.borders.wall >= 1.001 * self.thickest_bulwark))
        found = (self.borders.share(is_hidden, is_side) > 0.5) & self.main_decks & ~self._is_covered
        found &= self._areas > SMALLEST_DECK * self._areas.sum()
        return [each for each, yes in zip(self.surfaces, found, strict=True) if yes]

    def _facing_sea(self, steps: Booleans) -> Booleans:
        """Those of these steps beyond which, and beyond any wall on them, there is no deck."""
        borders = self.borders
        outer = steps & ~borders.is_hole
        if (walled := outer & (borders.wall > 0)).any():
            # Beyond a coaming or a breakwater there is more deck.
            wide = [each.faces for each, no in zip(self.surfaces, self._is_narrow, strict=True) if not no]
            decks = Mesh(self.mesh.vertices, self.mesh.faces[np.concatenate(wide)])
            aside = np.array([0.003, 0.002, 0.1])  # up off the deck, and clear of the edges of the mesh
            beyond = borders.middles + WIDEST_STRAKE * self._breadth * (borders.outward + aside)
            outer[walled] = ~blocked(decks, beyond[walled], 2)[0]
        return outer

    def knuckles(self, draft: float, is_entered: bool) -> tuple[Floats, ...]:
        """At the foot of each strake that slopes inboard up to the deck edge. A lower one is a chine."""
        has_edge = self.borders.share(self.steps(self._counted(draft, is_entered))) > 0
        decks = [each for each, yes in zip(self.surfaces, has_edge, strict=True) if yes]
        tops = ((line, line[:, 2].max()) for line in knuckles_under(self.mesh, decks))
        return tuple(
            line for line, z in tops if (z > draft if is_entered else self._share_under(z) >= LEAST_BUOYANCY)
        )

    def possible_decks(self, draft: float, is_entered: bool) -> tuple[PossibleDeck, ...]:
        """All that is left out, except what its shape shows to be an appendage."""
        is_bulb = self._is_bulb & ((self._low[:, 2] < draft) if is_entered else ~self._is_flat)
        left_out = ~(self._counted(draft, is_entered) | self._is_trim | self._is_fin | is_bulb)
        found = (
            PossibleDeck(
                self.borders.lines(self.outer & (self.borders.surface == number), self.mesh.size),
                self.surfaces[number].bounds,
                bool(self._is_floor[number]),
            )
            for number in np.flatnonzero(left_out)
        )
        return tuple(each for each in found if each.lines)

    def _counted(self, draft: float | None, is_entered: bool) -> Booleans:
        """The surfaces that are decks."""
        keel, tops = self.mesh.bounds[0, 2], self._high[:, 2]
        is_foredeck = is_entered & self._is_flat & (tops > (draft or 0.0))
        counted = ~(self._is_trim | (self._is_bulb & ~is_foredeck))
        if draft is None:
            is_submerged = self._lying_deep(self._is_slight & counted)
        elif is_entered:
            is_submerged = (self._is_slight & (tops < draft)) | (tops - keel < DEEP * (draft - keel))
        else:
            # A proposed draft is a guess, so the shape must agree. A broad surface stays, since a platform's
            # pontoon cannot be told from a houseboat's hull.
            is_under = self._is_slight & counted & (tops < draft) & ~self._is_broad
            is_submerged = self._lying_deep(is_under) | (is_under & self._is_fin)
        is_floor = self._is_floor & ~(is_entered & (self._low[:, 2] > (draft or 0.0)))
        dry = counted & ~is_submerged & ~is_floor
        return dry if dry.any() else counted & ~is_floor

    def _lying_deep(self, chosen: Booleans) -> Booleans:
        """Those of the chosen surfaces with too little of the hull under them to be meant to stay dry."""
        found = chosen.copy()
        found[chosen] = [self._share_under(z) < LEAST_BUOYANCY for z in self._high[chosen, 2]]
        return found

    def _share_under(self, z: float) -> float:
        """Of the hull's volume. It is not worked out near the top, where it is surely large."""
        keel, top = self.mesh.bounds[:, 2]
        if z > keel + 0.7 * (top - keel):
            return 1.0
        if z not in self._shares:
            body = self._body
            self._shares[z] = float(
                body.cut(body.local(Planes.through([0.0, 0.0, z]))).volume[0] / body.volume
            )
        return self._shares[z]

    @cached_property
    def _body(self) -> Body:
        return Body.of(self.mesh)

    @cached_property
    def _is_broad(self) -> Booleans:
        """Large, and on enough of the hull for the ship to float with it dry, as no keel bulb is."""
        found = (self._areas > BROAD * self._areas.sum()) & ~(self._is_narrow | self._is_trim | self._is_bulb)
        found[found] = [self._share_under(z) > BROAD for z in self._high[found, 2]]
        return found

    @cached_property
    def _is_trim(self) -> Booleans:
        """Rubbing strakes, spray rails, seams and the tops of rudders: narrow, but no rail or side deck."""
        is_short = self._high[:, 0] - self._low[:, 0] < SHORTEST_RAIL * self._length
        least = np.maximum(STRAKE_DEPTH * self._heights, 4 * self._widths * self._breadth)
        is_strake = (np.median(self._depths, axis=1) < least) | (self._widths < SEAM)
        # Under cover, a strip that stands free is a fold in the mesh, unless it may be the rim of a well.
        is_crack = self._is_covered & ~self._is_ledge & ~(self._is_walled_in & ~self._is_narrow).any()
        is_rudder = (self._high[:, 1] - self._low[:, 1] < WIDEST_STRAKE * self._breadth) & (
            self._high[:, 0] < self.mesh.bounds[0, 0] + END * self._length
        )
        return is_rudder | (self._is_narrow & (is_short | is_crack | (self._is_ledge & is_strake)))

    @cached_property
    def _is_bulb(self) -> Booleans:
        is_large = self._areas > SMALLEST_DECK * self._areas.sum()
        return (
            (self._high[:, 2] < self._low[is_large, 2].min(initial=np.inf))
            & (self._low[:, 0] > self.mesh.bounds[1, 0] - BULB_REACH * self._length)
            & (self._high[:, 1] - self._low[:, 1] < WIDEST_BULB * self._breadth)
        )

    @cached_property
    def _is_fin(self) -> Booleans:
        """A fin or a bilge keel: a plate that stands out from one side, unlike the floor of a recess."""
        spans = (self._high - self._low)[:, :2].min(axis=1)
        is_thin = np.median(self._depths, axis=1) < np.maximum(
            STRAKE_DEPTH * self._heights, THICKEST_FIN * spans
        )
        stands_out = self.borders.share(self.borders.wall > 0) < 0.5
        return self._is_appendage & is_thin & stands_out & ~self._is_broad

    @cached_property
    def _is_aloft(self) -> Booleans:
        """Small, and both above the largest deck and within its length, as the top of a crane is."""
        main = self._areas.argmax()
        return (
            (self._areas < BROAD * self._areas.sum())
            & (self._low[:, 2] > self._high[main, 2])
            & (self._low[:, 0] > self._low[main, 0] + END * self._length)
            & (self._high[:, 0] < self._high[main, 0] - END * self._length)
            & ~self._is_walled_in[main]
        )

    @cached_property
    def _is_floor(self) -> Booleans:
        """Walled in all round, and far under the lowest point of the rim."""
        borders, (keel, top) = self.borders, self.mesh.bounds[:, 2]
        x, _, z = borders.middles.T
        is_open = ~borders.is_enclosed & ~self._is_trim[borders.surface]
        found = self._is_walled_in.copy()
        for number in np.flatnonzero(found):
            low, high = self._low[number], self._high[number]
            rim = z[is_open & (low[0] < x) & (x < high[0]) & (z > high[2])].min(initial=top)
            found[number] = self._heights[number] < LOWEST_WELL * (rim - keel)
        return found

    @cached_property
    def _is_appendage(self) -> Booleans:
        """A sponson, a float or a fender: it lies to one side, and does not reach down to the keel."""
        centre = self.mesh.bounds[:, 1].mean()
        is_aside = (self._low[:, 1] > centre) | (self._high[:, 1] < centre)
        is_fender = self._is_ledge & (self._widths < WIDEST_STRAKE)
        return (is_aside | is_fender) & (self._depths.max(axis=1) < SPONSON_DEPTH * self._heights)

    def _is_shadowed(self, steps: Booleans, sides: Floats, owners: Integers, margin: float) -> Booleans:
        """Whether at a step's station one of the `sides` (n, 2, 3) immerses first, at a heel to either side.

        It must belong to another surface, and lie lower by this share of the hull's size.
        """
        rows = np.flatnonzero(steps)
        rows = rows[self.borders.middles[rows, 0].argsort()]
        points, slack = self.borders.middles[rows], LIFT * self.mesh.size
        first = np.searchsorted(points[:, 0], sides[:, :, 0].min(axis=1) - slack)
        side, row = ranges(first, np.searchsorted(points[:, 0], sides[:, :, 0].max(axis=1) + slack) - first)
        start, span = sides[side, 0], sides[side, 1] - sides[side, 0]
        # A side that runs athwartships is met at the same y.
        axis = (np.abs(span[:, :1]) < slack).astype(np.intp)
        run, reach = (np.take_along_axis(each, axis, 1) for each in (points[row] - start, span))
        _, across, rise = (points[row] - start - span * (run / np.where(reach, reach, np.inf)).clip(0, 1)).T
        is_lower = (rise > margin * self.mesh.size) & (owners[side] != self.borders.surface[rows[row]])
        found = np.zeros((2, len(steps)), dtype=bool)
        for shadowed, sign in zip(found, (1.0, -1.0), strict=True):
            shadowed[rows[row[is_lower & (rise + 3 * slack > SHADOW * sign * across)]]] = True
        return found.all(axis=0)
