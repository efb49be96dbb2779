"""The figures that follow a control point while it is dragged. They trade the last digits for speed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace

import numpy as np

from freecad_shipstab.analyses.forms.live_rules import LiveRules
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats, joined
from freecad_shipstab.geometry.segments import areas_under, slice_segments
from freecad_shipstab.hull.form.form import HullForm
from freecad_shipstab.hull.form.meshing import LIVE, closed_mesh
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.messages import Message, Status, blockers
from freecad_shipstab.rules.case import Case
from freecad_shipstab.rules.criteria import unfit_at_rest
from freecad_shipstab.rules.inputs import Values
from freecad_shipstab.rules.side import sides_of
from freecad_shipstab.rules.states import State, variants_of
from freecad_shipstab.rules.verdicts import Verdict, judged
from freecad_shipstab.statics.clearances import SIDES, flooding_angles
from freecad_shipstab.statics.hydrostatics import HydrostaticRow, hydrostatics
from freecad_shipstab.statics.joined_tanks import joined_tank_blockers
from freecad_shipstab.statics.lever_curve import LeverCurve
from freecad_shipstab.statics.load_lines import overload_warnings
from freecad_shipstab.statics.loaded_ship import LoadedShip
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.particulars import Particulars
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

HEELS = np.append(np.arange(0.0, 90, 5), np.arange(90.0, 181, 10))
WATERLINES, BUTTOCKS = 6, 3


@dataclass(frozen=True, eq=False)
class LiveHull:
    """At the design draft. `slices` holds each family's segments, (n, 2, 3)."""

    ship: Ship
    row: HydrostaticRow
    slices: dict[str, Floats]
    stations: Floats
    areas: Floats

    @property
    def figures(self) -> dict[str, float | None]:
        """With the coefficients on the length between perpendiculars, as a hull is designed."""
        row, figures = self.row, asdict(self.row)
        for name in ("block_coefficient", "prismatic_coefficient", "waterplane_coefficient"):
            if figures[name] is not None and row.waterline_length is not None:
                figures[name] *= row.waterline_length / self.ship.particulars.length
        return figures


@dataclass(frozen=True, eq=False)
class LiveStability:
    """`curve` is towards the side that G lies on. What is `left` has not been judged here."""

    curve: LeverCurve
    verdicts: tuple[Verdict, ...]
    left: tuple[str, ...]
    is_overloaded: bool = False
    messages: tuple[str, ...] = ()

    @property
    def status(self) -> Status:
        status = Status.FAIL if self.is_overloaded else Status.of(self.verdicts, self.messages)
        return Status.NOT_JUDGED if status.passed and self.left else status

    def statement(self, load: str) -> str:
        failed = [row for row in self.verdicts if row.failed]
        rows = failed or self.verdicts
        rules = ", ".join(dict.fromkeys(row.rules for row in rows))
        if self.is_overloaded:
            rules = tr("load line submerged")
        elif failed:
            rules += " " + ", ".join(dict.fromkeys(row.clause for row in failed))
        elif not rows:
            rules = tr("no criterion that can be judged here applies")
        elif not self.status.passed:
            rules = tr("nothing of {rules} fails here").format(rules=rules)
        text = tr("{status} (estimate): {rules}, {load}.")
        texts = [text.format(status=self.status.label, rules=rules, load=load), *blockers(self.messages)[:1]]
        texts += [tr("Provisional.")] * any(row.provisional for row in rows)
        if left := dict.fromkeys([*self.left, *(row.rules for row in self.verdicts if row.missing)]):
            texts.append(tr("Left to the stability check: {rules}.").format(rules=", ".join(left)))
        return " ".join(texts)


def live_hull(forms: Sequence[HullForm], particulars: Particulars, density: float) -> LiveHull:
    mesh = joined(closed_mesh(form, LIVE) for form in forms)
    ship, draft = Ship(Hull.from_closed(mesh), particulars, density), particulars.design_draft
    (row,) = hydrostatics(ship, draft).rows
    (stern, _, keel), (bow, port, deck) = mesh.bounds
    step, inset = particulars.length / 40, 1e-6 * mesh.size
    numbers = np.arange(
        np.ceil((stern - particulars.aft_perpendicular) / step), (bow - particulars.aft_perpendicular) / step
    )
    stations = np.concatenate([[stern], particulars.aft_perpendicular + step * numbers, [bow]]).clip(
        stern + inset, bow - inset
    )
    station, segments = slice_segments(mesh, 0, stations)
    is_whole_station = np.concatenate([[False], numbers % 2 == 0, [False]])
    heights = draft * np.arange(1, 4 * WATERLINES, dtype=np.int64) / WATERLINES
    across = np.arange(-BUTTOCKS, BUTTOCKS + 1, dtype=np.int64) * port / (BUTTOCKS + 1)
    slices = {
        "stations": segments[is_whole_station[station]],
        "waterlines": slice_segments(
            mesh, 2, heights[(heights > keel) & (heights < min(deck, particulars.depth))]
        )[1],
        "buttocks": slice_segments(mesh, 1, across + inset)[1],
    }
    return LiveHull(ship, row, slices, stations, areas_under(station, segments, len(stations), draft))


def live_stability(
    ship: Ship, loading: Loading, flooding_angle: float | None = None, rules: LiveRules | None = None
) -> LiveStability:
    """The criteria in each state of a check, but from levers at a few fixed heels of a coarse mesh."""
    rules, limit = rules or LiveRules(), flooding_angle or 180.0
    ship = replace(ship, outfit=rules.outfit, hull_top=rules.hull_top)
    cases, verdicts, messages, left = [], list[Verdict](), list[str](), rules.left
    for state, body, reading, _ in variants_of(State(), ship, loading):
        if state.in_pitch:
            left += (tr("stability in pitch"),)
            continue
        cases.append(case := _coarse_case(LoadedShip(body, reading), limit, rules.inputs))
        verdicts += (row for each in rules.sets for row in judged(each, case))
        messages += (*_unfit(case), *joined_tank_blockers(ship, reading))
    curve, overload = cases[0].sides["starboard"].curve, overload_warnings(ship, loading, cases[0].water)
    shown = curve.mirrored() if loading.tcg > 0 else curve
    return LiveStability(shown, tuple(verdicts), left, bool(overload), tuple(messages))


def _unfit(case: Case) -> tuple[Message, ...]:
    rests = [(SIDES[name], replace(side, end=180.0).rest()) for name, side in case.sides.items()]
    return unfit_at_rest(case.loaded, [sign * heel for sign, heel in rests if heel is not None], case.sides)


def _coarse_case(loaded: LoadedShip, limit: float, inputs: Values) -> Case:
    ship, loading = loaded.ship, loaded.loading
    heels = np.concatenate([-HEELS[:0:-1], HEELS])
    # A form is symmetric, so with G on the centre plane one side tells both.
    is_lopsided = bool(loading.tcg or loading.shifting)
    afloat = loaded.afloat(np.radians(heels if is_lopsided else HEELS))
    levers, slopes = afloat.lever, afloat.lever_slope
    if not is_lopsided:
        levers, slopes = (
            np.concatenate([-levers[:0:-1], [0.0], levers[1:]]),
            np.concatenate([slopes[:0:-1], slopes]),
        )
    kept = np.abs(heels) < np.abs(heels[np.isnan(levers)]).min(initial=np.inf)
    if heels[kept].max(initial=0.0) < 90:
        raise InputError(tr("At some heels no trim balances her. Check LCG and KG."))
    curve = LeverCurve(heels[kept], levers[kept], slopes[kept], noise=1e-9 * ship.body.size)
    return Case(loaded, sides_of(curve, limit, flooding_angles(loaded)), inputs)
