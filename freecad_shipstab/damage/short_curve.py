"""A flooded ship whose GZ curve is traced only as far as it is needed."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.statics.clearances import heights_above
from freecad_shipstab.statics.curve_nodes import nodes_of
from freecad_shipstab.statics.lever_curve import FIRST_STEP, ON_HER_SIDE, refined
from freecad_shipstab.statics.loaded_ship import CURVE_TOLERANCE, LoadedShip, Traced
from freecad_shipstab.statics.openings import points_of, unprotected_openings

# Degrees that are added at a time while she has not come to rest, and while her range has not ended.
STRIDE, STRIDE_TO_ENDS = 25.0, 30.0
# In place of a span: on both sides, until past her rest GZ vanishes or an unprotected opening dips.
TO_THE_ENDS = np.inf


@dataclass(frozen=True, eq=False)
class ShortCurved(LoadedShip):
    """Her curve runs from upright to at least `span` degrees past her rest, on the side that she heels to.

    If she is upright or lolls it does so on both sides. Otherwise the other side has only its first degrees.
    Nor is any opening or deck edge looked for beyond the curve.
    """

    span: float = 20.0

    @property
    def waterlines(self) -> Planes | None:
        return None if self._traced is None else Planes(*self._traced.nodes[:, [0, 3, 4]].T)

    def curve_warnings(self, reach: float) -> tuple[str, ...]:
        return ()

    @cached_property
    def _traced(self) -> Traced | None:
        if self.sinks or (nodes := self._first_nodes()) is None:
            return None
        tolerance = CURVE_TOLERANCE * self.ship.body.size
        return Traced.of(refined(self.afloat, nodes, tolerance), tolerance)

    def _first_nodes(self) -> Floats | None:
        upright = nodes_of(self.afloat(0.0))
        lever, slope, trim = upright[0, 1:4]
        if np.isnan(trim):
            return None
        if self.span == TO_THE_ENDS:
            return self._nodes_to_ends(upright)
        # Within the solver's own error of upright, either side may turn out to be the low one.
        is_either = slope <= 0 or abs(lever) < slope * np.radians(0.5)
        likely = self.span + (min(np.degrees(abs(lever) / slope), STRIDE) if slope > 0 else FIRST_STEP)
        wanted = {side: likely if is_either or side * lever < 0 else 0.0 for side in (1.0, -1.0)}
        nodes, reached = upright, dict.fromkeys(wanted, 0.0)
        while wanted:
            steps = {side: np.arange(reached[side], end + 1e-9, FIRST_STEP) for side, end in wanted.items()}
            heels = np.radians(np.concatenate([side * (each + FIRST_STEP) for side, each in steps.items()]))
            reached |= {side: each[-1] + FIRST_STEP for side, each in steps.items()}
            nodes = np.vstack([nodes, nodes_of(self.afloat(heels, self._turned(nodes, heels)))])
            nodes = nodes[nodes[:, 0].argsort()]
            ends = {side: self._needed(nodes, side, reached[side]) for side, end in wanted.items() if end}
            wanted = {side: end - FIRST_STEP for side, end in ends.items() if end > reached[side]}
        return nodes

    def _nodes_to_ends(self, nodes: Floats) -> Floats:
        ends, steps = {1.0: np.inf, -1.0: np.inf}, np.arange(FIRST_STEP, STRIDE_TO_ENDS + 0.1, FIRST_STEP)
        while (waiting := [side for side, end in ends.items() if end == np.inf]) and steps[0] < 180:
            heels = np.radians(np.outer(waiting, steps).ravel())
            nodes = np.vstack([nodes, nodes_of(self.afloat(heels, self._turned(nodes, heels)))])
            nodes, steps = nodes[nodes[:, 0].argsort()], steps + STRIDE_TO_ENDS
            ends |= {side: self._end(nodes[side * nodes[:, 0] > 0][:: int(side)], side) for side in waiting}
        return nodes[(nodes[:, 0] >= -ends[-1.0]) & (nodes[:, 0] <= ends[1.0])]

    def _end(self, outward: Floats, side: float) -> float:
        """The first heel, in radians, beyond the range on this side; infinite if none of these is."""
        heels, levers = side * outward[:, :2].T
        points = points_of(unprotected_openings(self.ship))
        dips = (heights_above(points, Planes(*outward[:, [0, 3, 4]].T)) < 0).any(axis=1)
        # A lever that only falls from upright may yet rise again, at an angle of loll.
        is_rising = (levers > CURVE_TOLERANCE * self.ship.body.size) & (outward[:, 2] > 0)
        has_righted = np.logical_or.accumulate(is_rising)
        is_over = np.where(has_righted, dips | (levers < 0), np.degrees(heels) > ON_HER_SIDE - 1e-6)
        return float(heels[is_over | np.isnan(levers)].min(initial=np.inf))

    def _turned(self, nodes: Floats, heels: Floats) -> Planes:
        """A guess: the last waterline on that side, turned about its point nearest to the middle of her."""
        last = Planes(*nodes[np.where(heels > 0, -1, 0).astype(np.int64)][:, [0, 3, 4]].T)
        body = self.ship.body
        return Planes.through(body.origin + last.normal * body.local(last).offset[:, None], heels, last.trim)

    def _needed(self, nodes: Floats, side: float, reached: float) -> float:
        """The heel up to which the curve is wanted on this side, a whole number of steps."""
        own = nodes[side * nodes[:, 0] > 0]
        # A lever that only falls from upright may yet rise again, at an angle of loll.
        has_risen = np.logical_or.accumulate(own[:: int(side), 2] > 0)[:: int(side)]
        is_stable = nodes[nodes[:, 0] == 0, 2].max() > 0
        righting = np.degrees(side * own[(side * own[:, 1] > 0) & (has_risen | is_stable), 0]).round(6)
        if np.isnan(own[:, 1]).any() or (not len(righting) and reached >= ON_HER_SIDE):
            return reached
        end = righting.min() + self.span if len(righting) else reached + STRIDE
        return float(min(FIRST_STEP * np.ceil(end / FIRST_STEP), 180.0))
