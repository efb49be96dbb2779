"""The parameters of a ship and a loading condition, and what is built from their values."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from freecad_shipstab.analyses.parameters import (
    Form,
    Parameter,
    checked_rows,
    choice_parameter,
    table_parameter,
)
from freecad_shipstab.analyses.ship.wells import with_wells_from
from freecad_shipstab.errors import InputError
from freecad_shipstab.hull.frame import BOW_DIRECTIONS, UP_DIRECTIONS, Frame
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.quantities import Kind
from freecad_shipstab.statics.frames import FrameTable
from freecad_shipstab.statics.particulars import NAMES, Particulars, propose_particulars
from freecad_shipstab.statics.ship import SEA_WATER, HullTop, Ship
from freecad_shipstab.translation import tr

Values = Mapping[str, Any]
HALVES = {"automatic": None, "half": True, "whole": False}


def frame_parameters() -> tuple[Parameter, ...]:
    units = {
        "declared": tr("as declared"),
        "m": tr("metres"),
        "mm": tr("millimetres"),
        "ft": tr("feet"),
        "in": tr("inches"),
    }
    halves = {"automatic": tr("automatic"), "half": tr("half: mirror it"), "whole": tr("whole")}
    baseline = tr("The baseline's height above the source's origin, at full size; or the keel.")
    return (
        choice_parameter(
            "units", tr("Units"), tr("What the source's numbers mean. A mesh file is taken in metres."), units
        ),
        Parameter(
            "scale",
            tr("Scale"),
            tr("Full size over model size: 25 for a model at 1:25."),
            Kind.SCALE,
            default=1.0,
        ),
        choice_parameter(
            "bow",
            tr("Bow"),
            tr("The source's axis that points forward."),
            {axis: axis for axis in BOW_DIRECTIONS},
        ),
        choice_parameter(
            "up", tr("Up"), tr("The source's axis that points up."), {axis: axis for axis in UP_DIRECTIONS}
        ),
        Parameter(
            "yaw",
            tr("Yaw"),
            tr("How far the hull's bow lies to port of the Bow axis. It is turned back by this angle."),
            Kind.ANGLE,
            default=0.0,
        ),
        Parameter("baseline", tr("Baseline"), baseline, Kind.LENGTH, default=0.0, blank=tr("keel")),
        Parameter(
            "centre",
            tr("Centre plane"),
            tr("Its y in the source, at full size; or the hull's middle."),
            Kind.LENGTH,
            default=0.0,
            blank=tr("middle"),
        ),
        choice_parameter("half", tr("Half or whole"), tr("Whether the source holds one side only."), halves),
    )


def dimension_parameters() -> tuple[Parameter, ...]:
    def proposed(name: str, label: str, meaning: str, kind: Kind, option: str = "") -> Parameter:
        return Parameter(name, label, meaning, kind, blank=tr("proposed"), option=option)

    return (
        proposed(
            "design_draft", tr("Design draft"), tr("The waterline that sets the perpendiculars."), Kind.LENGTH
        ),
        proposed("aft_perpendicular", tr("Aft perpendicular"), tr("Usually the rudder stock."), Kind.X, "ap"),
        proposed(
            "forward_perpendicular",
            tr("Forward perpendicular"),
            tr("The fore end of the design waterline."),
            Kind.X,
            "fp",
        ),
        proposed("beam", tr("Beam"), tr("The greatest moulded breadth."), Kind.LENGTH),
        proposed("depth", tr("Depth"), tr("From the baseline to the deck at side, amidships."), Kind.LENGTH),
        proposed(
            "rake_of_keel",
            tr("Rake of keel"),
            tr("How much deeper the keel is drawn at the aft perpendicular than at the forward one."),
            Kind.LENGTH,
        ),
        proposed(
            "keel_height",
            tr("Keel height"),
            tr("The top of the keel amidships, above the baseline. The rules measure heights from it."),
            Kind.LENGTH,
        ),
        Parameter(
            "density", tr("Density"), tr("Of the water she floats in."), Kind.DENSITY, default=SEA_WATER
        ),
    )


def shell_parameter() -> Parameter:
    meaning = tr(
        "The mean thickness of the plating outside the moulded surface, such as 12 mm. She floats on it."
    )
    return Parameter("shell_thickness", tr("Shell thickness"), meaning, Kind.THICKNESS, default=0.0)


def hull_top_parameter() -> Parameter:
    meaning = tr(
        "Whether the hull has a weathertight deck, or is an open boat whose gunwale is a downflooding edge. "
        "On automatic, a hull that was drawn without a deck must pass both ways."
    )
    choices = {
        HullTop.AUTOMATIC.value: tr("automatic"),
        HullTop.WEATHERTIGHT.value: tr("weathertight deck"),
        HullTop.OPEN.value: tr("open boat"),
    }
    return choice_parameter("hull_top", tr("Hull top"), meaning, choices)


def table_parameters() -> tuple[Parameter, ...]:
    spacing = tr("If they are only numbered: from one whole number to the next, in the table's own unit.")
    automatic = {"automatic": tr("automatic")}
    runs = automatic | {"down": tr("down the side"), "across": tr("across the top")}
    marks = automatic | {"point": tr("point"), "comma": tr("comma")}
    spaced = {
        "station": tr("Station spacing"),
        "waterline": tr("Waterline spacing"),
        "buttock": tr("Buttock spacing"),
    }
    return (
        *(
            Parameter(f"{name}_spacing", label, spacing, Kind.RATIO, blank=tr("as in the table"))
            for name, label in spaced.items()
        ),
        choice_parameter(
            "stations_run", tr("Stations run"), tr("How the stations are laid out in the table."), runs
        ),
        choice_parameter("decimal_mark", tr("Decimal mark"), tr("For numbers such as 1,250."), marks),
        Parameter(
            "sheet",
            tr("Sheet"),
            tr("Its name, in a workbook."),
            form=Form.TEXT,
            default="",
            blank=tr("automatic"),
        ),
        Parameter(
            "encoding",
            tr("Encoding"),
            tr("Of a text file that is not in Unicode, such as windows-1254, gbk or cp932."),
            form=Form.TEXT,
            default="",
            blank=tr("automatic"),
        ),
    )


def table_options(values: Values) -> dict[str, Any]:
    """Those that were given."""
    given = ((each.name, values.get(each.name)) for each in table_parameters())
    return {name: value for name, value in given if value not in (None, "", "automatic")}


def presentation_parameters() -> tuple[Parameter, ...]:
    conventions = {
        "international": tr("International"),
        "register": tr("Register"),
        "ship-frame": tr("Ship frame"),
    }
    meaning = tr(
        "How tables and panels measure. International: x from the aft perpendicular. Register: "
        "x from midships, "
        "y to starboard, trim positive by the bow. Ship frame: the coordinates of the 3D view."
    )
    systems = {"metric": tr("metric"), "imperial": tr("imperial")}
    return (
        choice_parameter("convention", tr("Convention"), meaning, conventions),
        choice_parameter("unit_system", tr("Unit system"), tr("The units of tables and panels."), systems),
    )


def frame_table_parameters() -> tuple[Parameter, ...]:
    zero = tr("Its x. Without one, it stands at the perpendicular that the frames are numbered from.")
    runs = {"stern": tr("the stern"), "bow": tr("the bow")}
    return (
        Parameter("frame_zero", tr("Frame 0"), zero, Kind.X, blank=tr("perpendicular")),
        choice_parameter("frames_from", tr("Numbered from"), tr("The end with the lowest frames."), runs),
        table_parameter(
            "frame_spacings",
            tr("Frame spacings"),
            tr("A row for each change of spacing. The first holds for earlier frames too."),
            Parameter("first", tr("From frame"), tr("Where this spacing begins."), Kind.COUNT, default=0.0),
            Parameter("spacing", tr("Frame spacing"), tr("From one frame to the next."), Kind.LENGTH),
        ),
    )


def frames_of(values: Values, particulars: Particulars) -> FrameTable | None:
    rows = checked_rows(frame_table_parameters()[-1], values.get("frame_spacings", ()))
    if values.get("frames_from", "stern") not in ("stern", "bow"):
        message = tr("Frames are numbered from the stern or the bow, not from {0!r}.")
        raise InputError(message.format(values["frames_from"]))
    from_bow, zero = values.get("frames_from") == "bow", values.get("frame_zero")
    if zero is None:
        zero = particulars.forward_perpendicular if from_bow else particulars.aft_perpendicular
    spacings = tuple((row["first"], row["spacing"]) for row in rows)
    return FrameTable(zero, spacings, from_bow) if rows else None


def frame_table_values(frames: FrameTable) -> dict[str, Any]:
    return {
        "frame_zero": frames.zero,
        "frames_from": "bow" if frames.from_bow else "stern",
        "frame_spacings": tuple({"first": first, "spacing": spacing} for first, spacing in frames.spacings),
    }


def loading_parameters() -> tuple[Parameter, ...]:
    height = tr("The height of G above the baseline, with any allowance for free surfaces.")
    return (
        Parameter("displacement", tr("Displacement"), tr("Her whole mass."), Kind.MASS, default=0.0),
        Parameter("lcg", tr("LCG"), tr("Where G lies along the ship."), Kind.X, default=0.0),
        Parameter("tcg", tr("TCG"), tr("Where G lies across the ship."), Kind.Y, default=0.0),
        Parameter("vcg", tr("KG"), height, Kind.LENGTH, default=0.0),
    )


def frame_of(values: Values) -> Frame:
    units = None if values["units"] == "declared" else values["units"]
    baseline: Any = "keel" if values["baseline"] is None else values["baseline"]
    centre: Any = "middle" if values["centre"] is None else values["centre"]
    return Frame(
        units,
        values["scale"],
        values["bow"],
        values["up"],
        baseline,
        HALVES[values["half"]],
        centre,
        values.get("yaw", 0.0),
    )


def frame_values(frame: Frame) -> dict[str, Any]:
    return {name: value for name, value in asdict(frame).items() if name != "inferred"} | {
        "units": frame.units or "declared",
        "baseline": None if frame.baseline == "keel" else frame.baseline,
        "centre": None if frame.centre == "middle" else frame.centre,
        "half": next(name for name, half in HALVES.items() if half is frame.half),
    }


def ship_of(hull: Hull, values: Values, name: str) -> Ship:
    hull = with_wells_from(hull, values)
    particulars = propose_particulars(hull, **{key: values.get(key) for key in NAMES})
    settings = {
        key: values[key]
        for key in ("density", "convention", "unit_system", "source", "outfit", "hull_top")
        if values.get(key) is not None
    }
    return Ship(hull, particulars, name=name, frames=frames_of(values, particulars), **settings)
