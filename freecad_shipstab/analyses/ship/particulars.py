"""The ship herself as a sheet: her dimensions, and what was done to her hull."""

from __future__ import annotations

from freecad_shipstab.analyses.floating.hydrostatics import columns
from freecad_shipstab.analyses.ship.inputs import dimension_parameters
from freecad_shipstab.analyses.ship.sketches import hull_sketch
from freecad_shipstab.analyses.ship.wells import well_tables
from freecad_shipstab.quantities import Kind
from freecad_shipstab.report.restating import restated
from freecad_shipstab.report.sheet import Column, Fact, Sheet, Table
from freecad_shipstab.statics.hull_top import hull_top_notes
from freecad_shipstab.statics.hydrostatics import hydrostatics
from freecad_shipstab.statics.particulars import KEEL_NAMES, NAMES
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

AT_DESIGN_DRAFT = (
    "displacement",
    "volume",
    "moulded_displacement",
    "lcb",
    "vcb",
    "kmt",
    "wetted_area",
    "moulded_block_coefficient",
)


def ship_sheet(ship: Ship) -> Sheet:
    hull, particulars = ship.hull, ship.particulars
    stern, bow = hull.mesh.bounds[:, 0].tolist()
    is_guessed = any("perpendicular" in name for name in particulars.proposed)
    own_x = None if ship.convention == "ship-frame" else particulars.aft_perpendicular
    keel = particulars.keel_height
    facts: list[Fact] = [
        (tr("Length overall"), Kind.LENGTH, bow - stern),
        (tr("Length between perpendiculars") + " *" * is_guessed, Kind.LENGTH, particulars.length),
        *(
            (
                each.label + " *" * (each.name in particulars.proposed),
                each.kind,
                getattr(particulars, each.name),
            )
            for each in dimension_parameters()
            if each.name in NAMES and not (each.name in KEEL_NAMES and particulars.is_keel_on_baseline)
        ),
        (tr("Moulded depth, from the keel line"), Kind.LENGTH, particulars.moulded_depth if keel else None),
        (
            tr("Moulded draft, from the keel line"),
            Kind.LENGTH,
            particulars.design_draft - keel if keel else None,
        ),
        (tr("x of the AP in the ship frame"), Kind.LENGTH, own_x),
        (tr("Shell thickness"), Kind.THICKNESS, hull.shell_thickness or None),
        (tr("Density of the water"), Kind.DENSITY, ship.density),
    ]
    proposed = tr("* Proposed from the hull's shape, not given.") if particulars.proposed else ""
    design = hydrostatics(ship, particulars.design_draft)
    shown = {name: column for name, column in columns(ship).items() if name in AT_DESIGN_DRAFT}
    geometry = [
        (tr("Enclosed volume"), Kind.VOLUME, hull.body.volume),
        (tr("Triangles"), Kind.COUNT, float(len(hull.as_drawn.mesh.faces))),
        (
            tr("Estimated error of volumes"),
            Kind.PERCENT,
            None if hull.volume_error is None else 100 * hull.volume_error,
        ),
        (tr("Estimated error of KMt"), Kind.PERCENT, None if hull.km_error is None else 100 * hull.km_error),
    ]
    exact = tr("The figures are exact for this mesh. How closely it follows the real hull is not known here.")
    tables = [
        Table.of_facts(tr("Main dimensions"), facts, proposed),
        Table.of(tr("At the design draft"), shown, design.rows, transposed=True),
        Table.of_facts(tr("Geometry"), geometry, exact if hull.volume_error is None else ""),
    ]
    tables += well_tables(hull)
    origin = [tr("The hull comes from {name}.").format(name=ship.source)] if ship.source else []
    if repairs := [[text] for text in (*origin, *map(restated, hull.repairs), *hull_top_notes(ship))]:
        tables.append(
            Table(
                tr("Source and repairs"),
                [Column(tr("What was done to the hull"), Kind.TEXT)],
                repairs,
                note=tr("Places are in the ship frame."),
            )
        )
    return Sheet("", tables, [hull_sketch(ship)], design.warnings)
