"""The first dimensions and weights of a planing boat, and a hull that carries them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from freecad_shipstab.concept.planing import guidance
from freecad_shipstab.concept.planing.brief import LONGEST, SHORTEST, BoatBrief, boat_weights
from freecad_shipstab.concept.planing.craft import ROUGHNESS, Craft
from freecad_shipstab.concept.planing.optimum import beam_warnings
from freecad_shipstab.concept.planing.passport import Run, run_at, run_warnings
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.slicing import clipped
from freecad_shipstab.hull.form.form import Design
from freecad_shipstab.hull.form.meshing import COARSE, closed_mesh
from freecad_shipstab.hull.form.planing import LEAST_FOR_RAILS, planing
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.weights import Weight
from freecad_shipstab.translation import tr

LENGTH_DEPTH, BEAM_DRAFT, DEEP_BEAM_DRAFT = 6.5, 7.0, 5.0  # chosen within the guidance
TRANSOM_WIDTH = 0.88
CLOSE = 1e-5
PASSES = 60
LEVEL = 0.002  # G from B, in lengths


class Size(NamedTuple):
    length: float
    beam: float
    depth: float


class Balance(NamedTuple):
    """The weights that hold the engine and fuel for their own resistance. `power` is the engine's, in kW."""

    loading: Loading
    craft: Craft
    run: Run
    power: float


@dataclass(frozen=True)
class Boat:
    size: Size
    draft: float
    design: Design
    balance: Balance
    warnings: tuple[str, ...]

    @property
    def weights(self) -> tuple[Weight, ...]:
        return self.balance.loading.weights


def first_boat(brief: BoatBrief) -> Boat:
    size = _size(brief, brief.length or _length(brief))
    draft, lcb = size.beam / BEAM_DRAFT, float(np.mean(guidance.CENTRES)) * size.length
    for _ in range(PASSES):
        balance = _balance(brief, size, lcb)
        design = _hull(brief, size, draft)
        volume, centre = _buoyancy(design, draft)
        lack = balance.loading.displacement / brief.density / volume
        if abs(lack - 1) < 10 * CLOSE and abs(centre - lcb) < 10 * CLOSE * size.length:
            return Boat(size, draft, design, balance, tuple(_warnings(brief, size, draft, balance, lcb)))
        draft, lcb = draft * lack**0.55, centre  # a V bottom's volume grows nearly as its draft squared
    raise InputError(tr("Her weights and her buoyancy do not settle. Give her another length or beam."))


def _size(brief: BoatBrief, length: float) -> Size:
    beam = brief.beam or length / guidance.usual_length_beam(length)
    return Size(length, beam, brief.depth or length / LENGTH_DEPTH)


def _length(brief: BoatBrief) -> float:
    """The least, in steps of 0.1 m, at which a boat of the usual proportions carries her weights.

    If none does, she may float deeper.
    """
    lengths = (np.arange(10 * SHORTEST, 10 * LONGEST + 1, dtype=float) / 10).tolist()
    for ratio, length in product((BEAM_DRAFT, DEEP_BEAM_DRAFT), lengths):
        size = _size(brief, length)
        carried = brief.density * guidance.usual_block(BEAM_DRAFT) * length * size.beam**2 / ratio
        try:
            mass = _balance(brief, size, float(np.mean(guidance.CENTRES)) * length).loading.displacement
        except InputError:
            continue  # a longer boat may do
        if mass <= carried:
            return length
    raise InputError(
        tr(
            "No boat of the usual proportions up to 24 m carries this load so far at this speed, and planes. "
            "Give her length, or else change the speed, shorten the range or lighten the hull."
        )
    )


def _balance(brief: BoatBrief, size: Size, lcg: float) -> Balance:
    power, beam = 0.0, size.beam * (1 + TRANSOM_WIDTH) / 2
    for _ in range(10 * PASSES):
        loading = Loading.of(boat_weights(brief, *size, power, lcg), name=tr("Full load"))
        mass = loading.displacement
        if mass > brief.density * math.prod(size):
            raise InputError(
                tr(
                    "Her load, with the engine and fuel for this speed and range, would sink her. "
                    "Lower the speed, the range or the load, or make her larger."
                )
            )
        craft = Craft(mass, beam, loading.lcg, loading.vcg, brief.deadrise, brief.density, ROUGHNESS, size[0])
        run = run_at(craft, brief.speed)
        if run.effective_power is None:
            message = tr("At {0:g} kn {1}. Raise the speed, or lighten her.")
            raise InputError(message.format(brief.speed, run.doubts[0]))
        before, power = power, run.effective_power / brief.efficiency
        if abs(power - before) < CLOSE * power:
            return Balance(loading, craft, run, power)
    raise InputError(tr("The fuel for this range needs ever more power. Shorten the range."))


def _hull(brief: BoatBrief, size: Size, draft: float) -> Design:
    rails = 2 if brief.deadrise >= LEAST_FOR_RAILS else 0
    length, beam, depth = size
    try:
        return planing(
            length, beam, draft, depth, brief.deadrise, None, "straight", TRANSOM_WIDTH, None, rails
        )
    except InputError as error:
        message = tr("No hull of these dimensions carries her weights. {0} Make her larger, or lighten her.")
        raise InputError(message.format(error)) from error


def _buoyancy(design: Design, draft: float) -> tuple[float, float]:
    """Her volume and LCB on an even keel."""
    under = clipped(closed_mesh(design.forms[0], COARSE), [0, 0, 1], draft)
    assert under is not None
    volumes = np.linalg.det(under.triangles) / 6
    return float(volumes.sum()), float(volumes @ under.triangles[:, :, 0].sum(axis=1) / 4 / volumes.sum())


def _warnings(brief: BoatBrief, size: Size, draft: float, balance: Balance, lcb: float) -> Iterator[str]:
    yield from run_warnings([balance.run])
    yield from beam_warnings(balance.craft)
    if brief.hull_rate is None and brief.material != "steel":
        yield tr(
            "The hull's mass is a guess, at half that of steel. Give a parent boat's mass for its L·B·D."
        )
    if brief.power is not None and brief.power < balance.power:
        message = tr("The engine has only {0:.0f} % of the power that {1:g} kn needs.")
        yield message.format(100 * brief.power / balance.power, brief.speed)
    if abs(balance.loading.lcg - lcb) > LEVEL * size.length:
        yield tr("No place for the people and fuel trims her level. Choose another engine, or move weights.")
    if balance.loading.displacement * 1000 > guidance.HARDLY_PLANES * (brief.power or balance.power):
        yield tr("At over 40 kg/kW she will hardly plane.")
    if not guidance.BEAM_DRAFT[0] <= size.beam / draft <= guidance.BEAM_DRAFT[1]:
        yield tr("Her B/T is {0:.1f}, outside the usual 4 to 10.").format(size.beam / draft)
    yield tr(
        "The centres of the weights are assumed, and her hull is decked and watertight, with no cockpit. "
        "Correct both before trusting her stability. Her first check is by the IMO general criteria, which "
        "are for ships: ISO 12217 for small craft is not applied."
    )
