"""Automatic fairing: its parameters, and the hull before and after."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from freecad_shipstab.analyses.forms.fairness import spots_of
from freecad_shipstab.analyses.forms.transforming import before_and_after
from freecad_shipstab.analyses.parameters import Form, Parameter
from freecad_shipstab.geometry.mesh import Booleans, Floats
from freecad_shipstab.hull.fairness.faces import facing_like
from freecad_shipstab.hull.form.fairing.steps import Faired, faired, movement, samples
from freecad_shipstab.hull.form.form import HullForm
from freecad_shipstab.hull.form.measures import Datum, immersed
from freecad_shipstab.hull.form.meshing import closed_mesh
from freecad_shipstab.hull.true_surfaces import form_faces
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.sheet import Chart, Column, Plot, Series, Sheet, Style
from freecad_shipstab.statics.particulars import Particulars
from freecad_shipstab.translation import tr

USUAL_TOLERANCE = 1e-3  # of her length
NOTICEABLE = 5e-4  # of a dimension


@dataclass(frozen=True, eq=False)
class Fairing:
    form: HullForm
    side: Floats  # a grid of points on the faired side, (along, around, 3)
    movement: Floats  # of each of them
    sheet: Sheet


def parameters(length: float, unit: float = 1.0) -> tuple[Parameter, ...]:
    """The first tolerance is a round number of `unit` metres."""
    tolerance = unit * float(f"{USUAL_TOLERANCE * length / unit:.1g}")
    meaning = tr(
        "To keep them, the rest of the hull swells or shrinks by a small share of what is faired away."
    )
    choices = {"kept": tr("kept"), "free": tr("may change")}
    return (
        Parameter(
            "tolerance",
            tr("Tolerance"),
            tr("The furthest that the surface may move."),
            Kind.LENGTH,
            default=tolerance,
        ),
        Parameter(
            "displacement",
            tr("Displacement and LCB"),
            meaning,
            form=Form.CHOICE,
            default="kept",
            choices=choices,
        ),
    )


def fairing(
    form: HullForm,
    particulars: Particulars,
    density: float,
    values: Mapping[str, Any],
    chosen: Booleans | None = None,
) -> Fairing:
    datum = Datum(particulars.design_draft, particulars.aft_perpendicular, particulars.forward_perpendicular)
    result = faired(form, datum, values["tolerance"], chosen, values["displacement"] == "kept")
    side, moved = result.form.at(*samples(form)), movement(form, result.form.points - form.points)
    before, after = (_figures(each, datum, density) for each in (form, result.form))
    columns = [
        Column(tr("Greatest movement"), Kind.THICKNESS),
        Column(tr("Swelling to keep the displacement"), Kind.THICKNESS),
        Column(tr("Moulded displacement"), Kind.MASS),
        Column(tr("LCB"), Kind.X),
        Column(tr("Unfair spots"), Kind.COUNT),
        Column(tr("Severity of the worst spot"), Kind.ANGLE),
        *(
            Column(label, Kind.LENGTH)
            for label in (tr("Length overall"), tr("Breadth overall"), tr("Height overall"))
        ),
    ]
    warnings = _warnings(result, values["tolerance"])
    for column, old, new in zip(columns[-3:], before[-3:], after[-3:], strict=True):
        if abs(new - old) > NOTICEABLE * old:
            message = tr("{name} goes from {0:.3f} m to {1:.3f} m, since an unfair place set it.")
            warnings.append(message.format(old, new, name=column.label))
    note = tr("Of this form alone at the design draft, without parts.")
    table = before_and_after(columns, [None, None, *before], [result.movement, result.swelling, *after], note)
    places = side[np.arange(len(side), dtype=np.int64), moved.argmax(axis=1), 0]
    series = [
        Series.of(
            tr("Greatest movement"),
            np.where(moved.any(axis=1), places, side[..., 0].mean(axis=1)),
            moved.max(axis=1),
        ),
        Series.of(
            tr("Tolerance"), [side[..., 0].min(), side[..., 0].max()], [values["tolerance"]] * 2, Style.GUIDE
        ),
    ]
    chart = Chart(
        tr("Movement"), [Plot(Column(tr("x"), Kind.X), Column(tr("Movement"), Kind.THICKNESS), series)]
    )
    nothing = (
        tr("Nothing stands out as unfair. To fair one place more keenly, choose its points in the editor.")
        if chosen is None
        else tr("Nothing stands out as unfair among these points.")
    )
    return Fairing(
        result.form, side, moved, Sheet("" if result.wanted_movement else nothing, [table], [chart], warnings)
    )


def _warnings(result: Faired, tolerance: float) -> list[str]:
    warnings = []
    if result.wanted_movement > tolerance:
        message = tr("The tolerance holds the fairing back. In full, it would move the surface by {0:.3g} m.")
        warnings.append(message.format(result.wanted_movement))
    if result.is_scattered:
        warnings.append(
            tr(
                "Her control points scatter, so a small feature may be taken for a dent. "
                "Look where she moves, and lower the tolerance or choose points if that is not meant."
            )
        )
    if result.held_back:
        warnings.append(
            tr(
                "She is faired only in part, since too few points may move to make up her displacement. "
                "Let it change, or fair more of her."
            )
        )
    return warnings


@lru_cache(2)  # how she was is the same for every preview
def _figures(form: HullForm, datum: Datum, density: float) -> list[float]:
    mesh = closed_mesh(form)
    body = immersed(mesh, datum.draft)
    slopes = [spot.slope for spot in spots_of(facing_like(form_faces(form), mesh), [form], True)[1]]
    return [
        body.volume * density,
        body.lcb,
        len(slopes),
        max(slopes, default=0.0),
        *np.ptp(mesh.bounds, axis=0).tolist(),
    ]
