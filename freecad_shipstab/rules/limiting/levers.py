"""GZ at many displacements at once, each for any height of G.

GZ = KN − KG·sin φ, but KG also changes her trim, and so KN. Each solved point therefore keeps the KG that it
was solved for and the exact rate at which its lever changes with KG, and can be solved again for another.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.statics.curve_nodes import between_gaps, nodes_of
from freecad_shipstab.statics.floating import Afloat, float_body
from freecad_shipstab.statics.lever_curve import LeverCurve, halved
from freecad_shipstab.statics.loaded_ship import CURVE_TOLERANCE
from freecad_shipstab.statics.ship import Ship

# The columns of a node. RATE is of its lever with KG; TURN is that of its trim, which gives SHIFT of RATE.
HEEL, LEVER, SLOPE, TRIM, OFFSET, OWNER, KG, RATE, TURN, SHIFT, GML = range(11)
FIRST_HEELS = np.array([*range(0, 61, 5), 70, 80, 90], dtype=float)
FAR_HEELS = np.array([105.0, 120, 140, 160, 180])
PROBED_HEELS = np.array([15.0, 35, 60, 90])
# As shares of her size: the error in KG allowed before a piece's last halving, and between alike sides.
TOLERANCE = 1.5e-5
ALIKE = 1e-6
LEAST_SINE = 0.05
# A change of trim, in radians, that moves the knuckles of her curve, which is then refined afresh.
NEW_TRIM = 1e-3


@dataclass(eq=False)
class Levers:
    """One displacement, with G at `origin` + KG · `direction`. The curve is refined to `reach` degrees."""

    ship: Ship
    volume: float
    origin: Floats
    direction: Floats
    kg: float
    nodes: Floats = field(default_factory=lambda: np.empty((0, GML + 1)))
    lopsidedness: float = np.inf  # how far her sides differ, in KG and as a share of her size
    reach: float = 0.0
    is_grazed: bool = False  # a point nears the water and rises again, so another trim might immerse it

    @property
    def is_symmetric(self) -> bool:
        return self.lopsidedness <= ALIKE

    def take(self, nodes: Floats) -> None:
        """In place of those at the same heels. If she is symmetric, they stand for both sides."""
        if self.is_symmetric:
            mirrored = nodes[nodes[:, HEEL] > 0]
            mirrored[:, [HEEL, LEVER, RATE, SHIFT]] *= -1
            nodes = np.vstack([nodes, mirrored])
        nodes = np.vstack([nodes, self.nodes])
        self.nodes = nodes[np.unique(nodes[:, HEEL].round(10), return_index=True)[1]]
        self.usable = between_gaps(self.nodes)
        self.heels = np.degrees(self.usable[:, HEEL]).round(10)
        if not self.floats:
            return
        heel, lever, slope, kg, rate, shift = self.usable[:, [HEEL, LEVER, SLOPE, KG, RATE, SHIFT]].T
        self._bending = np.gradient(shift, heel)
        _, across, up = self.direction
        steepening = self._bending * (heel != 0) - up * np.cos(heel) - across * np.sin(heel)
        self._rates = np.array([rate, steepening])
        self._at_baseline = np.array([lever, slope]) - kg * self._rates

    @property
    def floats(self) -> bool:
        return bool(len(self.heels) and self.heels[0] < 0 < self.heels[-1])

    def curve(self, kg: float) -> LeverCurve:
        levers, slopes = self._at_baseline + kg * self._rates
        return LeverCurve(self.heels, levers, slopes, CURVE_TOLERANCE * self.ship.body.size / 1000)

    @property
    def km(self) -> float:
        """The KG that leaves her no GM."""
        upright = int(np.abs(self.heels).argmin())
        return float(-self._at_baseline[1, upright] / self._rates[1, upright])

    @property
    def ceiling(self) -> float:
        """The KG that leaves her no righting lever, or else that at which she would stand on end."""
        falls = (np.abs(self.heels) >= 5) & (np.abs(self.heels) <= 90)
        upright = int(np.abs(self.heels).argmin())
        highest = (-self._at_baseline[0, falls] / self._rates[0, falls]).max(initial=self.km)
        longitudinal = self.usable[upright, KG] + 0.95 * self.usable[upright, GML]
        return float(min(highest + 0.01 * self.ship.particulars.beam, longitudinal))

    def corrections(self, kg: float, reach: float) -> tuple[float, float, float]:
        """The greatest for trim on the way to `kg`: of levers and slopes, in metres of KG, and of trim."""
        near = _covering(self.heels, reach)
        heel, solved, turn, shift, gml = self.usable[near][:, [HEEL, KG, TURN, SHIFT, GML]].T
        # Trim itself is not linear in KG.
        way = np.abs(kg - solved) * (1 + 10 * np.abs((kg - solved) / gml))
        rates = np.abs([shift / np.maximum(np.abs(np.sin(heel)), LEAST_SINE), self._bending[near], turn])
        levers, slopes, trim = (way * rates).max(axis=1).tolist()
        return levers, slopes, trim

    def coarsen(self) -> None:
        heels = np.abs(np.degrees(self.nodes[:, HEEL])).round(6)
        self.nodes, self.reach = self.nodes[np.isin(heels, [*FIRST_HEELS, *FAR_HEELS])], 0.0

    def own(self, reach: float) -> Floats:
        """The nodes that need solving to cover `reach` degrees, gaps included."""
        heels = np.degrees(self.nodes[:, HEEL]).round(10)
        return self.nodes[_covering(heels, reach) & ((heels >= 0) | (not self.is_symmetric))]


def afloat(
    batch: Sequence[Levers], owners: Floats, heels: Floats, start: Planes | None, rise: Floats | float = 0.0
) -> Afloat:
    """Each heel, in radians, of the member of `batch` that `owners` numbers, with G at its KG and `rise`."""
    rows = owners.astype(np.intp)
    volumes, kgs = np.array([(each.volume, each.kg) for each in batch])[rows].T
    origins, directions = np.array([(each.origin, each.direction) for each in batch])[rows].transpose(1, 0, 2)
    return float_body(
        batch[0].ship.body, volumes, origins + (kgs + rise)[:, None] * directions, heels, None, start
    )


def start(batch: Sequence[Levers]) -> None:
    """Coarse curves to 90° on both sides, and whether those are alike."""
    first = _solved_at(batch, FIRST_HEELS)
    probes = first[np.isin(np.degrees(first[:, HEEL]).round(6), PROBED_HEELS)]
    port = _solved(batch, probes * np.where(np.arange(GML + 1, dtype=np.int64) == HEEL, -1.0, 1.0))
    apart = np.abs([probes[:, LEVER] + port[:, LEVER], probes[:, OFFSET] - port[:, OFFSET]]).max(axis=0)
    shares = np.nan_to_num(apart / np.sin(probes[:, HEEL]), nan=np.inf) / batch[0].ship.body.size
    for each, share in zip(batch, shares.reshape(len(batch), -1).max(axis=1).tolist(), strict=True):
        each.lopsidedness = share
    _hand_out(batch, _with_port(batch, first))


def extend(batch: Sequence[Levers]) -> None:
    """Coarsely, until she is upside down."""
    if batch:
        _hand_out(batch, _with_port(batch, _solved_at(batch, FAR_HEELS)))


def refine(batch: Sequence[Levers], reaches: Sequence[float]) -> None:
    """At the KG of each, as far as its reach: the nodes there are solved again, and those that lack added."""
    for each, reach in zip(batch, reaches, strict=True):
        if each.reach and each.floats and each.corrections(each.kg, reach)[2] > NEW_TRIM:
            each.coarsen()
    pieces = [each.own(reach).copy() for each, reach in zip(batch, reaches, strict=True)]
    for owner, piece in enumerate(pieces):
        piece[:, OWNER] = owner
    nodes = np.vstack(pieces)
    kgs, done = np.array([(each.kg, each.reach) for each in batch])[nodes[:, OWNER].astype(np.intp)].T
    if (stale := nodes[:, KG] != kgs).any():
        nodes[stale] = _solved(batch, nodes[stale])
    left, right = nodes[:-1], nodes[1:]
    nearer = np.degrees(np.minimum(np.abs(left[:, HEEL]), np.abs(right[:, HEEL]))).round(10)
    new = (left[:, OWNER] == right[:, OWNER]) & (nearer >= done[1:])
    size = batch[0].ship.body.size

    def tolerance(heels: Floats) -> Floats:
        return TOLERANCE * size * np.maximum(np.sin(np.minimum(np.abs(heels), np.pi / 2)), LEAST_SINE)

    def middles(first: Floats, second: Floats) -> Floats:
        return _solved(batch, (first + second) / 2)

    _hand_out(batch, np.vstack([nodes, *halved(middles, left[new], right[new], tolerance)]))
    for each, reach in zip(batch, reaches, strict=True):
        each.reach = max(each.reach, reach)


def halve(levers: Levers, rows: Integers) -> None:
    """Adds a node in the middle of the step that follows each of these usable ones."""
    wanted = (levers.usable[rows] + levers.usable[rows + 1]) / 2
    wanted[:, OWNER] = 0
    levers.take(_solved([levers], wanted))


def _covering(heels: Floats, reach: float) -> Booleans:
    """Those within `reach` on either side, and the next beyond it."""
    return (heels >= heels[heels <= -reach].max(initial=-180)) & (
        heels <= heels[heels >= reach].min(initial=180)
    )


def _solved_at(batch: Sequence[Levers], heels: Floats) -> Floats:
    wanted = np.zeros((len(batch) * len(heels), GML + 1))
    wanted[:, OWNER], wanted[:, HEEL] = (
        np.arange(len(batch), dtype=np.int64).repeat(len(heels)),
        np.radians([*heels] * len(batch)),
    )
    return _solved(batch, wanted, is_guess=False)


def _with_port(batch: Sequence[Levers], nodes: Floats) -> Floats:
    is_symmetric = np.array([each.is_symmetric for each in batch])[nodes[:, OWNER].astype(np.intp)]
    port = nodes[~is_symmetric & (nodes[:, HEEL] > 0)]
    port[:, HEEL] *= -1
    return np.vstack([nodes, _solved(batch, port)]) if len(port) else nodes


def _solved(batch: Sequence[Levers], wanted: Floats, is_guess: bool = True) -> Floats:
    owners = wanted[:, OWNER]
    guess = Planes(wanted[:, HEEL], wanted[:, TRIM], wanted[:, OFFSET]) if is_guess else None
    found = afloat(batch, owners, wanted[:, HEEL], guess)
    water, rows = found.planes, owners.astype(np.intp)
    along, across, _ = water.to_level(np.array([each.direction for each in batch])[rows]).T
    gml = found.radii[:, 0] - water.to_level(found.gravity - found.buoyancy)[:, 2]
    turn = -along / gml
    shift, kgs = turn * found.radii[:, 2], np.array([each.kg for each in batch])[rows]
    return np.column_stack([nodes_of(found)[:, :OWNER], owners, kgs, across + shift, turn, shift, gml])


def _hand_out(batch: Sequence[Levers], nodes: Floats) -> None:
    for owner, each in enumerate(batch):
        each.take(nodes[nodes[:, OWNER] == owner])
