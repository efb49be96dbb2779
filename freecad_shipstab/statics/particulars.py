"""The main dimensions of a ship, and a proposal for those that nobody has given."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.slicing import slice_loops
from freecad_shipstab.hull.dimensions import deck_at_side, moulded_beam
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.keel_line import KeelLine, estimate_keel_line
from freecad_shipstab.hull.open_top import sill_heights
from freecad_shipstab.hull.wetted_only import ends_at_waterline
from freecad_shipstab.statics.checks import finite, positive
from freecad_shipstab.statics.keeping import kept
from freecad_shipstab.translation import tr

KEEL_NAMES = ("rake_of_keel", "keel_height")
NAMES = ("design_draft", "aft_perpendicular", "forward_perpendicular", "beam", "depth", *KEEL_NAMES)
STEEPEST_KEEL = 0.25  # rake over length; more was typed in the wrong unit
# A hull does not tell its design draft. This share of the depth is only a place to start.
USUAL_DRAFT = 0.65
# Without a rudder stock, the length between perpendiculars is this share of the waterline.
LENGTH_WITHOUT_STOCK = 0.96
Along = TypeVar("Along", float, Floats)


@dataclass(frozen=True)
class Particulars:
    """Metres in the ship frame. `proposed` names those that were read off the hull, not given.

    `design_draft` and `depth` are heights above the baseline. The rules measure from the keel line, which is
    `keel_height` above the baseline amidships, and `rake_of_keel` deeper at the aft perpendicular than at the
    forward one. A keel that is found level, or on the baseline with no fin, does not count as proposed.
    """

    design_draft: float
    aft_perpendicular: float
    forward_perpendicular: float
    beam: float
    depth: float
    proposed: tuple[str, ...] = ()
    rake_of_keel: float = 0.0
    keel_height: float = 0.0

    @property
    def length(self) -> float:
        """Between perpendiculars."""
        return self.forward_perpendicular - self.aft_perpendicular

    @property
    def midships(self) -> float:
        return (self.aft_perpendicular + self.forward_perpendicular) / 2

    @property
    def moulded_depth(self) -> float:
        return self.depth - self.keel_height

    @property
    def is_keel_on_baseline(self) -> bool:
        return not (self.rake_of_keel or self.keel_height)

    def keel_at(self, x: Along) -> Along:
        """The height of the keel line above the baseline."""
        return self.keel_height + self.rake_of_keel * (x - self.midships) / self.length

    def stretched_keel(self, factor: float) -> dict[str, Any]:
        """The keel's particulars once all heights under water are multiplied by `factor`."""
        return {name: getattr(self, name) * factor for name in KEEL_NAMES}


def propose_particulars(
    hull: Hull,
    design_draft: float | None = None,
    aft_perpendicular: float | None = None,
    forward_perpendicular: float | None = None,
    beam: float | None = None,
    depth: float | None = None,
    rake_of_keel: float | None = None,
    keel_height: float | None = None,
) -> Particulars:
    """The values given, checked, and the others as they follow from the hull and from those."""
    given = (design_draft, aft_perpendicular, forward_perpendicular, beam, depth)
    whole, hull = hull, hull.bare or hull  # a deckhouse is no part of her depth
    mesh = hull.mesh
    (stern, _, bottom), (bow, _, top) = mesh.bounds.tolist()
    if design_draft is None:
        draft = _likely_draft(hull, deck_at_side(hull, (stern + bow) / 2), sill_heights(whole))
    else:
        draft = finite(design_draft, tr("The design draft"))
        if not bottom < draft <= top + 1e-6 * mesh.size:
            message = tr(
                "A design draft of {draft:g} m is off the hull, which reaches from {bottom:.3f} m to "
                "{top:.3f} m above the baseline. Change the draft, or the hull's Units, Scale or Baseline."
            )
            raise InputError(message.format(draft=draft, bottom=_printed(bottom), top=_printed(top)))

    aft, forward = _likely_perpendiculars(mesh, min(draft, top))
    if aft_perpendicular is not None:
        aft = finite(aft_perpendicular, tr("The aft perpendicular"))
    if forward_perpendicular is not None:
        forward = finite(forward_perpendicular, tr("The forward perpendicular"))
    if forward <= aft:
        message = tr(
            "The forward perpendicular (x = {forward:g} m) must lie ahead of the aft one (x = {aft:g} m)."
        )
        raise InputError(message.format(forward=forward, aft=aft))
    midships = (aft + forward) / 2
    if not stern < midships < bow:
        message = tr(
            "The perpendiculars put midships at x = {midships:g} m, off the hull, which reaches from "
            "x = {stern:.3f} m to {bow:.3f} m. Change them, or the hull's Units or Scale."
        )
        raise InputError(message.format(midships=midships, stern=_printed(stern), bow=_printed(bow)))
    dimensions = Particulars(
        draft,
        aft,
        forward,
        moulded_beam(hull) if beam is None else positive(beam, tr("The beam")),
        deck_at_side(hull, midships) if depth is None else positive(depth, tr("The depth")),
        tuple(name for name, value in zip(NAMES, given, strict=False) if value is None),
    )
    return _with_keel(hull, dimensions, rake_of_keel, keel_height)


def estimated_keel(hull: Hull, particulars: Particulars) -> KeelLine:
    hull, place = hull.bare or hull, (particulars.design_draft, particulars.midships)
    return kept(hull, ("keel line", place), lambda: estimate_keel_line(hull.mesh, *place))


def _with_keel(hull: Hull, dimensions: Particulars, rake: float | None, height: float | None) -> Particulars:
    estimates = {}
    if rake is None:
        rake = estimates["rake_of_keel"] = round(
            estimated_keel(hull, dimensions).slope * dimensions.length, 6
        )
    elif abs(rake := finite(rake, tr("The rake of keel"))) > STEEPEST_KEEL * dimensions.length:
        message = tr(
            "A rake of keel of {rake:g} m is too much for a length of {length:.3f} m. "
            "Give how much deeper the keel lies at the aft perpendicular than at the forward one."
        )
        raise InputError(message.format(rake=rake, length=dimensions.length))
    if height is None:
        height = estimates["keel_height"] = estimated_keel(hull, dimensions).height
    else:
        height, draft = finite(height, tr("The keel height")), dimensions.design_draft
        bottom = float(hull.mesh.bounds[0, 2])
        if not bottom - (draft - bottom) / 2 <= height < min(draft, dimensions.depth):
            message = tr(
                "A keel height of {height:g} m is off the bottom of the hull, which lies between "
                "{bottom:.3f} m and the design draft of {draft:.3f} m. Give it above the baseline, amidships."
            )
            raise InputError(message.format(height=height, bottom=_printed(bottom), draft=draft))
    has_fin = "keel_height" in estimates and estimated_keel(hull, dimensions).fin_depth > 0
    doubtful = (name for name, value in estimates.items() if value or (has_fin and name == "keel_height"))
    proposed = (*dimensions.proposed, *doubtful)
    return replace(dimensions, rake_of_keel=rake + 0.0, keel_height=height + 0.0, proposed=proposed)


def _printed(metres: float) -> float:
    """To the millimetre, without the sign of a zero."""
    return round(metres, 3) + 0.0


def _likely_draft(hull: Hull, deck: float, sills: list[float]) -> float:
    bottom, top = hull.mesh.bounds[:, 2].tolist()
    if ends_at_waterline(hull):
        return top
    keel = 0.0 if bottom < 0 < deck / 2 and -bottom < deck else bottom
    height = (deck if deck > keel else top) - keel
    low_deck = hull.decks.lowest() - keel
    if 0.2 * height < low_deck < 0.8 * height:  # a working deck aft must stay dry too
        height = low_deck
    # So must a notch. An edge at the very bottom is that of a missing transom, which no draft keeps dry.
    sill = min((z - keel for z in sills if z - keel > 0.05 * height), default=np.inf)
    # Many files have z = 0 in the design waterline.
    if 0.15 * height < hull.origin_height - keel < min(0.9 * height, 0.99 * sill):
        return hull.origin_height
    if USUAL_DRAFT * height > 0.9 * sill:
        height = sill
    return keel + float(f"{USUAL_DRAFT * height:.2g}")


def _likely_perpendiculars(mesh: Mesh, draft: float) -> tuple[float, float]:
    loops = slice_loops(mesh, [0.0, 0.0, 1.0], draft)
    waterline = (np.vstack(loops) if loops else mesh.vertices)[:, 0]
    aft, forward = float(waterline.min()), float(waterline.max())
    length = forward - aft
    # An origin close to the aft end of the waterline was surely put at the rudder stock.
    if -0.02 * length <= -aft <= 0.06 * length:
        return 0.0, forward
    plumb_stern = aft - mesh.bounds[0, 0] < 1e-3 * length
    return aft if plumb_stern else forward - LENGTH_WITHOUT_STOCK * length, forward
