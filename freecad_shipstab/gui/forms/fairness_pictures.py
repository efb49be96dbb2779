"""What each fairing check shows, as arrays and words. It touches no FreeCAD, so a thread can run it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from freecad_shipstab.analyses.forms.fairness import FAMILIES, STRAINS, Fairness
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.fairness.combs import FLAT
from freecad_shipstab.hull.fairness.curvature import plate_strain
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.translation import numeral, tr

Colour = tuple[float, float, float]
INK, CONVEX, HOLLOW, MARK = (0.1, 0.1, 0.1), (0.80, 0.15, 0.10), (0.05, 0.30, 0.85), (1.0, 0.75, 0.0)
SMOOTH, GAP = (0.0, 0.55, 0.25), (0.75, 0.0, 0.75)
SIGNED = np.array(
    [(0.05, 0.15, 0.55), (0.2, 0.55, 0.9), (0.93, 0.93, 0.9), (0.97, 0.6, 0.2), (0.65, 0.0, 0.1)]
)
RISING = np.array(
    [(0.15, 0.6, 0.35), (0.65, 0.82, 0.4), (0.98, 0.88, 0.35), (0.95, 0.5, 0.15), (0.65, 0.0, 0.1)]
)
MOST_STRIPES = 100
SPINES_ALONG_HULL = 160


@dataclass(frozen=True, eq=False)
class Picture:
    """The `legend` is a bar of colours that blend, or a list of colours that stand for kinds."""

    caption: str
    legend: Sequence[tuple[Colour, str]] = ()
    is_bar: bool = False
    colours: Floats | None = None
    stripes: tuple[int, bool] | None = None  # how many, and whether upright
    lines: Sequence[tuple[Sequence[Floats], Colour, float]] = ()
    dots: Floats = field(default_factory=lambda: np.empty((0, 3)))


def picture_of(found: Fairness, values: Mapping[str, Any], convention: Convention) -> Picture:
    check = values["check"]
    if check in FAMILIES:
        return _combs(found, check, values["count"], values["scale"], convention)
    if check in ("gaussian", "mean"):
        return _curvature(found, check == "gaussian", values["scale"], convention)
    if check in ("level_stripes", "upright_stripes"):
        if not 1 <= values["count"] <= MOST_STRIPES:
            raise InputError(tr("The number of stripes must be from 1 to {most}.").format(most=MOST_STRIPES))
        caption = tr("Stripes jump at a tangent break, kink where curvature jumps, and swirl at a dent.")
        return Picture(caption, stripes=(round(values["count"]), check == "upright_stripes"))
    return _developability(found, values["plate_width"]) if check == "developability" else _seams(found)


def _blended(shares: Floats, colours: Floats) -> Floats:
    stops = np.linspace(0, 1, len(colours))
    return np.column_stack([np.interp(shares, stops, channel) for channel in colours.T])


def _usual(values: Floats, weights: Floats, share: float) -> float:
    """The size that this share of them stays under: a stem's curvature must not set the scale."""
    order = np.argsort(np.abs(values))
    return float(np.interp(share * weights.sum(), weights[order].cumsum(dtype=float), np.abs(values)[order]))


def _require_scale(scale: float) -> None:
    if not 1e-6 <= scale <= 1e6:
        raise InputError(tr("The scale must be a positive number, such as 0.5 or 2."))


def _curvature(found: Fairness, is_gaussian: bool, scale: float, convention: Convention) -> Picture:
    _require_scale(scale)
    values, power = (found.gaussian, 2) if is_gaussian else (found.mean, 1)
    unit = "1/" + convention.unit(Kind.AREA if is_gaussian else Kind.LENGTH)
    values = values * convention.step(Kind.LENGTH) ** power
    limit = float(f"{max(_usual(values, found.areas, 0.95), found.size**-power) / scale:.1g}")
    # Curvatures span decades, so the scale is linear only near zero.
    knee = limit / (1000 if is_gaussian else 100)
    reach = np.arcsinh(limit / knee)
    ticks = knee * np.sinh(np.linspace(-1, 1, len(SIGNED)) * reach)
    gaussian = tr("Gaussian curvature in {unit}. Blue is a saddle, red a dome or a bowl.")
    mean = tr("Mean curvature in {unit}. Blue is hollow, red is convex.")
    return Picture(
        (gaussian if is_gaussian else mean).format(unit=unit),
        [(tuple(colour), numeral(f"{tick:z.2g}")) for colour, tick in zip(SIGNED, ticks, strict=True)],
        True,
        _blended((1 + np.arcsinh(values / knee) / reach) / 2, SIGNED),
    )


def _developability(found: Fairness, width: float) -> Picture:
    ticks = STRAINS[0] * 10.0 ** np.arange(len(RISING), dtype=np.int64)
    decades = np.log10(plate_strain(found.gaussian, width).clip(min=ticks[0]) / ticks[0])
    return Picture(
        tr("The strain, in %, that a flat plate of this width needs. Dark green is developable."),
        [(tuple(colour), f"{100 * tick:g}") for colour, tick in zip(RISING, ticks, strict=True)],
        True,
        _blended(decades / (len(RISING) - 1), RISING),
    )


def _combs(found: Fairness, family: str, count: float, scale: float, convention: Convention) -> Picture:
    _require_scale(scale)
    if not (combs := found.combs(family, count)):
        return Picture(tr("None of these planes cuts her surfaces."))
    curvatures = np.concatenate([comb.curvatures for comb in combs])
    lengths = np.concatenate([np.gradient(comb.distances) for comb in combs])
    lengths *= np.abs(curvatures) * found.size > FLAT
    usual = max(_usual(curvatures, lengths, 0.9) if lengths.any() else 0.0, 0.1 / found.size)
    factor, longest = scale * found.size / 80 / usual, max(scale, 1.0) * found.size / 25
    convex, hollow, rims = [], [], []
    for comb in combs:
        along = comb.distances
        spines = (comb.curvatures * factor).clip(-longest, longest)
        rims.append(comb.points + comb.normals * spines[:, None])
        step = found.size / SPINES_ALONG_HULL / (3 if family == "stations" else 1)
        at = np.unique(np.searchsorted(along, np.arange(0, along[-1], step, dtype=float)))
        pairs = np.stack([comb.points[at], rims[-1][at]], axis=1)
        convex += list(pairs[spines[at] > 0])
        # Both sorts stand outside the hull, where they can be seen.
        rims[-1] = comb.points + comb.normals * np.abs(spines)[:, None]
        hollow += list(np.stack([comb.points[at], rims[-1][at]], axis=1)[spines[at] < 0])
    unit, size = convention.unit(Kind.LENGTH), convention.step(Kind.LENGTH)
    caption = tr(
        "A spine of 1 {unit} is a curvature of {curvature:.3g} 1/{unit}. Spines stop at {most:.3g} {unit}."
    )
    return Picture(
        caption.format(unit=unit, curvature=size**2 / factor, most=longest / size),
        [(CONVEX, tr("convex")), (HOLLOW, tr("hollow")), (MARK, tr("inflection"))],
        lines=[
            ([comb.points for comb in combs], INK, 2),
            (convex, CONVEX, 1),
            (hollow, HOLLOW, 1),
            (rims, INK, 1),
        ],
        dots=np.vstack([comb.inflections for comb in combs]),
    )


def _seams(found: Fairness) -> Picture:
    names = {SMOOTH: tr("smooth"), INK: tr("crease"), CONVEX: tr("tangent break"), GAP: tr("gap")}
    groups: dict[Colour, list[Floats]] = {colour: [] for colour in names}
    for seam in found.seams:
        colour = GAP if seam.is_open else INK if seam.is_crease else CONVEX if seam.is_break else SMOOTH
        groups[colour].append(seam.points)
    return Picture(
        tr("A seam that reaches {angle:g}° anywhere is taken for a crease.").format(angle=found.crease),
        [(colour, f"{name}: {len(groups[colour])}") for colour, name in names.items()],
        lines=[(seams, colour, 2 if colour in (SMOOTH, INK) else 4) for colour, seams in groups.items()],
    )
