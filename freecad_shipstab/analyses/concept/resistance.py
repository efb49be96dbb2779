"""Resistance and power of a displacement hull against speed."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import numpy as np

from freecad_shipstab.analyses.analysis import Analysis
from freecad_shipstab.analyses.parameters import Form, Parameter, choice_parameter, range_parameter
from freecad_shipstab.concept import holtrop
from freecad_shipstab.concept.holtrop_inputs import SEA_VISCOSITY, STERNS, Inputs, labels
from freecad_shipstab.concept.holtrop_measuring import inputs_of
from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.sheet import Chart, Column, Plot, Series, Sheet, Table, Value
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

MEASURED = {
    **dict.fromkeys(("length", "beam", "draft_aft", "draft_forward"), Kind.LENGTH),
    "volume": Kind.VOLUME,
    "wetted_area": Kind.AREA,
    "cm": Kind.RATIO,
    "cwp": Kind.RATIO,
    "lcb": Kind.PERCENT,
    "entrance_angle": Kind.ANGLE,
    "transom_area": Kind.AREA,
    "bulb_area": Kind.AREA,
    "bulb_height": Kind.LENGTH,
}
OPTIONS = {"length": "waterline-length", "beam": "waterline-beam", "lcb": "lcb-percent"}


def describe() -> Analysis:
    names, meaning = labels(), tr("Overrules what is measured from the hull.")
    sterns = {"normal": tr("Normal sections"), "v": tr("V-shaped"), "u": tr("U-shaped, Hogner stern")}
    parameters = (
        range_parameter("speeds", tr("Speeds"), tr("Through calm, deep water."), Kind.SPEED, "speed"),
        Parameter(
            "loading",
            tr("Loading condition"),
            tr("Sets her draft and trim."),
            form=Form.LOADING,
            blank=tr("none"),
        ),
        Parameter(
            "draft",
            tr("Draft"),
            tr("On an even keel, without a loading condition."),
            Kind.LENGTH,
            blank=tr("design draft"),
        ),
        choice_parameter("stern", tr("Afterbody"), tr("It changes the form factor by 3 %."), sterns),
        Parameter(
            "appendage_area",
            names["appendage_area"],
            tr("Wetted, of those that the hull lacks."),
            Kind.AREA,
            default=0.0,
        ),
        Parameter(
            "appendage_factor",
            names["appendage_factor"],
            tr("Their mean, weighted by area."),
            Kind.RATIO,
            default=1.5,
        ),
        *power_parameters(),
        Parameter(
            "viscosity",
            tr("Viscosity, mm²/s"),
            tr("Kinematic. The first value is the sea's at 15 °C."),
            Kind.RATIO,
            default=round(SEA_VISCOSITY * 1e6, 4),
        ),
        *(
            Parameter(name, names[name], meaning, kind, blank=tr("measured"), option=OPTIONS.get(name, ""))
            for name, kind in MEASURED.items()
        ),
    )
    summary = tr("Resistance and power of a displacement hull against speed, by Holtrop and Mennen.")
    return Analysis("resistance", tr("Resistance and power"), summary, parameters, present)


def power_parameters() -> tuple[Parameter, ...]:
    def assumed(name: str, label: str, meaning: str, kind: Kind, default: float) -> Parameter:
        return Parameter(
            name, label, f"{meaning} {tr('The first value is only a guess.')}", kind, default=default
        )

    return (
        assumed(
            "propulsive_efficiency",
            tr("Propulsive efficiency"),
            tr("Effective power over that at the propeller."),
            Kind.RATIO,
            0.65,
        ),
        assumed(
            "transmission_efficiency",
            tr("Transmission efficiency"),
            tr("Of the shafts and gears."),
            Kind.RATIO,
            0.97,
        ),
        assumed(
            "sea_margin",
            tr("Sea margin"),
            tr("Added to the brake power for weather and fouling."),
            Kind.PERCENT,
            15.0,
        ),
    )


def present(
    ship: Ship,
    speeds: Floats | None,
    loading: Loading | None,
    draft: float | None,
    stern: str,
    viscosity: float,
    **given: Any,
) -> Sheet:
    if loading is not None and draft is not None:
        raise InputError(tr("Give a loading condition or a draft, and not both."))
    losses = [given.pop(each.name) for each in power_parameters()]
    hull = inputs_of(ship, loading or draft, stern=STERNS[stern], viscosity=viscosity * 1e-6, **given)
    found = holtrop.resistance(hull, _usual_speeds(hull) if speeds is None else speeds)
    records = [
        asdict(row) | {"brake_power": holtrop.brake_power(row.effective_power, *losses)} for row in found.rows
    ]
    parts = {
        "friction": tr("Friction"),
        "form": tr("Form"),
        "appendages": tr("Appendages"),
        "wave": tr("Waves"),
        "bulb": tr("Bulb"),
        "transom": tr("Transom"),
        "correlation": tr("Correlation"),
    }
    speed, force = Column(tr("Speed"), Kind.SPEED), Column(tr("Resistance"), Kind.FORCE)
    powers = {"effective_power": tr("Effective power"), "brake_power": tr("Brake power")}
    totals = {"speed": speed, "froude": Column(tr("Fn"), Kind.RATIO), "resistance": force}
    totals |= {name: Column(label, Kind.POWER) for name, label in powers.items()}
    components = {"speed": speed} | {name: Column(label, Kind.FORCE) for name, label in parts.items()}

    def table(title: str, columns: dict[str, Column], note: str = "") -> Table:
        return Table(
            title, list(columns.values()), [[row[name] for name in columns] for row in records], note=note
        )

    def curves(names: dict[str, str]) -> list[Series]:
        rows = sorted(records, key=lambda row: row["speed"])
        return [
            Series.of(label, [row["speed"] for row in rows], [row[name] for row in rows])
            for name, label in names.items()
            if any(row[name] > 0.005 * row["resistance"] for row in rows)
        ]

    note = tr(
        "Holtrop and Mennen (1982) with the ITTC-57 line, in calm, deep water and without the air. "
        "For Cp 0.55 to 0.85, L/B 3.9 to 9.5, B/T 2.1 to 4, and Fn up to 0.45, or less for a full hull. "
        "The brake power has the sea margin."
    )
    tables = [
        table(tr("Power"), totals, note),
        table(tr("Components"), components),
        _inputs(hull, found, given),
    ]
    plots = [
        Plot(speed, force, curves({"resistance": tr("Total")} | parts)),
        Plot(speed, Column(tr("Power"), Kind.POWER), curves(powers)),
    ]
    return Sheet("", tables, [Chart(tr("Resistance and power"), plots)], found.warnings, records=records)


def _usual_speeds(hull: Inputs) -> Floats:
    """Round ones, from a Froude number of about 0.1 to the end of the method's range."""
    top = holtrop.speed_at(holtrop.greatest_froude(hull), hull.length)
    step = 1.0 if top > 12 else 0.5 if top > 5 else 0.1
    return step * np.arange(
        max(round(holtrop.speed_at(0.1, hull.length) / step), 1), max(int(top / step), 1) + 1, dtype=np.int64
    )


def _inputs(hull: Inputs, found: holtrop.Resistance, given: dict[str, Any]) -> Table:
    names, typed = labels(), tr("{name}, as given")
    facts: list[tuple[str, Kind, Value]] = [
        (names[name] if given[name] is None else typed.format(name=names[name]), kind, getattr(hull, name))
        for name, kind in MEASURED.items()
    ]
    facts += [
        (tr("Cb"), Kind.RATIO, hull.cb),
        (tr("Cp"), Kind.RATIO, hull.cp),
        (tr("Afterbody Cstern"), Kind.COUNT, hull.stern),
        (tr("Form factor 1 + k1"), Kind.RATIO, found.form_factor),
        (tr("Correlation allowance × 1000"), Kind.RATIO, 1000 * found.correlation_allowance),
    ]
    return Table.of_facts(
        tr("Hull"),
        facts,
        tr("Moulded, and on the waterline's own length and beam. The LCB is positive forward."),
    )
