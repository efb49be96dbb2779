"""The parameters that say which wells are dry, and the table of those that were found."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from freecad_shipstab.analyses.parameters import Form, Parameter
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.well_readings import chosen_states, with_wells
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.sheet import Column, Table, Value
from freecad_shipstab.statics.ship import HullTop
from freecad_shipstab.translation import tr

WELL_OPTIONS = ("dry_wells", "open_wells")


def well_parameters() -> tuple[Parameter, ...]:
    dry = tr("Wells that displace water until their rims immerse: numbers such as 1,3, or all.")
    open_ = tr("Wells that drain to the sea and give no buoyancy: numbers such as 2, or all.")
    texts = (tr("Dry wells"), dry), (tr("Open wells"), open_)
    return tuple(
        Parameter(name, label, meaning, form=Form.TEXT, default="", blank=tr("inferred"))
        for name, (label, meaning) in zip(WELL_OPTIONS, texts, strict=True)
    )


def with_wells_from(hull: Hull, values: Mapping[str, Any]) -> Hull:
    dry, open_ = (values.get(name) for name in WELL_OPTIONS)
    drains = values.get("hull_top") != HullTop.OPEN  # an open boat has no deck to drain
    return with_wells(hull, values.get("design_draft"), dry, open_, drains)


def overruled_wells(hull: Hull, options: Mapping[str, Any]) -> dict[str, list[int]]:
    """A document's own choices, with those of the options in their place."""
    chosen = {each.number: each.is_dry for each in hull.wells if each.is_chosen}
    chosen |= chosen_states(hull.wells, *(options.get(name) for name in WELL_OPTIONS))
    return {
        name: [number for number, state in chosen.items() if state is is_dry]
        for name, is_dry in zip(WELL_OPTIONS, (True, False), strict=True)
    }


def well_tables(hull: Hull) -> list[Table]:
    columns = [Column(tr("Well"), Kind.COUNT), Column(tr("State"), Kind.TEXT)]
    columns += [Column(tr("Aft end"), Kind.X), Column(tr("Forward end"), Kind.X)]
    columns += [Column(tr("Floor"), Kind.LENGTH), Column(tr("Lowest point of rim"), Kind.LENGTH)]
    columns += [Column(tr("Volume"), Kind.VOLUME)]
    states = {
        (True, False): tr("dry, inferred"),
        (True, True): tr("dry, entered"),
        (False, False): tr("open to the sea, inferred"),
        (False, True): tr("open to the sea, entered"),
    }
    rows: list[list[Value]] = [
        [
            float(well.number),
            states[well.is_dry, well.is_chosen],
            *well.space.bounds[:, 0].tolist(),
            well.basin.floor,
            float(well.rim[0, 2]) if len(well.rim) else None,
            well.basin.volume,
        ]
        for well in hull.wells
    ]
    note = tr(
        "A dry well displaces water until its rim immerses. The volume is up to the lowest point of the rim."
    )
    return [Table(tr("Wells"), columns, rows, note=note)] if rows else []
