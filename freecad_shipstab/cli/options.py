"""The command line's options. Those of an analysis come from its parameters."""

from __future__ import annotations

import argparse
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, NoReturn

from freecad_shipstab.analyses.fittings.deck_edge import reading_parameter
from freecad_shipstab.analyses.parameters import LINK_LISTS, Form, Parameter, named_values
from freecad_shipstab.analyses.project import Project
from freecad_shipstab.analyses.ship import inputs
from freecad_shipstab.analyses.ship.wells import well_parameters
from freecad_shipstab.analyses.typed.numbers import parse_quantity
from freecad_shipstab.cli import commas
from freecad_shipstab.errors import InputError
from freecad_shipstab.quantities import UNITS, Kind
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.rules.catalogue import keys_in
from freecad_shipstab.statics.arrival import arrival
from freecad_shipstab.statics.deck_readings import Reading
from freecad_shipstab.statics.frames import FrameTable
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.spaces.compartment import USUAL_PERMEABILITY, Compartment
from freecad_shipstab.translation import tr

WORDS = {"baseline": "keel", "centre": "middle", "yaw": "auto"}  # that may stand for a number
MOST_JOBS = 61  # the limit of a process pool on Windows
_NEGATIVE = re.compile(r"-([\d.,]|[xyz]$|inf)", re.IGNORECASE)


class Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        # An abbreviation that works today would stop working when a later option shares it.
        super().__init__(**options, allow_abbrev=False)

    def error(self, message: str) -> NoReturn:
        raise InputError(tr("{message}. See: {program} --help").format(message=message, program=self.prog))


def with_negatives_joined(words: Sequence[str]) -> list[str]:
    """`--heel -30:30:5` as `--heel=-30:30:5`, since argparse would take the value for an option."""
    joined: list[str] = []
    for word in words:
        if joined and _NEGATIVE.match(word) and re.fullmatch(r"--[a-z-]+", joined[-1]):
            joined[-1] += "=" + word
        else:
            joined.append(word)
    return joined


def add_parameters(parser: Any, parameters: Iterable[Parameter]) -> None:
    for parameter in parameters:
        if parameter.form is Form.LOADING:
            add_load(parser)
            continue
        if parameter.form is Form.SWITCH:
            action = argparse.BooleanOptionalAction
            parser.add_argument(parameter.flag, dest=parameter.name, action=action, help=parameter.help)
            continue
        if parameter.form is Form.INPUTS:
            meaning = f"{parameter.help} {tr('Metric unless a unit follows. May be repeated.')}"
            parser.add_argument(
                parameter.flag, dest=parameter.name, action="append", metavar="NAME=VALUE", help=meaning
            )
            continue
        if parameter.form is Form.RULES:
            more = tr("A name may be the path of a .toml file. `shipstab rules` lists them.")
            meaning = f"{parameter.help} {more} ({tr('default')}: {parameter.blank})"
            parser.add_argument(
                parameter.flag, dest=parameter.name, action="append", metavar="NAMES", help=meaning
            )
            continue
        if parameter.form in (Form.TABLE, *LINK_LISTS):  # only a document can give these
            continue
        unit = UNITS[parameter.kind].metric.replace("°", "deg").replace("³", "3")
        default = parameter.blank if parameter.default in (None, "") else parameter.default
        meaning = f"{parameter.help} ({unit + '; ' if unit else ''}{tr('default')}: {default})"
        shape = {Form.RANGE: "RANGE", Form.NUMBER: "NUMBER", Form.TEXT: "NAME"}.get(
            parameter.form
        ) or "|".join(parameter.choices or ())
        shape += f"|{WORDS[parameter.name]}" if parameter.name in WORDS else ""
        parser.add_argument(
            parameter.flag, dest=parameter.name, metavar=shape, help=meaning.replace("%", "%%")
        )


def add_ship(parser: Any) -> None:
    parser.add_argument("path", metavar="SHIP", help=tr("A FreeCAD document, or a hull file."))
    frame = parser.add_argument_group(tr("placing a hull file in the ship frame"))
    add_parameters(frame, inputs.frame_parameters())
    add_parameters(parser.add_argument_group(tr("reading a table of offsets")), inputs.table_parameters())
    parts = parser.add_argument_group(
        tr("her other parts, from files that are in the ship frame; may be repeated")
    )
    added, deducted = (
        tr("A superstructure, deckhouse or appendage."),
        tr("A tunnel or recess that the sea fills."),
    )
    parts.add_argument("--add", dest="additions", action="append", metavar="FILE", help=added)
    parts.add_argument("--deduct", dest="deductions", action="append", metavar="FILE", help=deducted)
    add_parameters(frame, [inputs.shell_parameter()])
    ship = parser.add_argument_group(tr("the ship; these overrule a document"))
    ship.add_argument("--ship", metavar="NAME", help=tr("Which ship of a document that has several."))
    add_parameters(ship, inputs.dimension_parameters())
    convention, units = inputs.presentation_parameters()
    add_parameters(ship, [units, replace(convention, default="ship-frame"), inputs.hull_top_parameter()])
    edge = parser.add_argument_group(tr("the deck edge; these overrule a document"))
    edge.add_argument("--deck-edge", choices=[each.value for each in Reading], help=reading_parameter().help)
    omit = tr("A range of x in which the deck edge does not count, such as a well. May be repeated.")
    edge.add_argument("--deck-edge-omit", action="append", metavar="X1,X2", help=omit)
    wells = parser.add_argument_group(tr("cockpits, holds and other wells; these overrule a document"))
    for each in well_parameters():
        wells.add_argument(each.flag, dest=each.name, metavar="NUMBERS|all", help=each.help)
    frames = parser.add_argument_group(tr("her frame table, by which an x may be given as fr42 or fr42+0.25"))
    spacings = tr("One spacing, or each spacing after the frame that it begins at: 0:0.6,12:0.7. (m)")
    frames.add_argument("--frames", metavar="SPACINGS", help=spacings)
    add_parameters(frames, inputs.frame_table_parameters())


def add_load(parser: Any) -> None:
    group = parser.add_argument_group(tr("the load: a condition, or a displacement and its centre"))
    group.add_argument("--condition", metavar="NAME", help=tr("A loading condition of the document."))
    left = tr(
        "The condition on arrival, with this percentage of full stores. A second figure is the percentage "
        "that its weights of stores have on departure."
    )
    group.add_argument("--arrival", metavar="LEFT[,SAILED]", help=left)
    group.add_argument("--displacement", metavar="T", help=tr("Her mass in tonnes."))
    group.add_argument(
        "--cg", metavar="X,Y,Z", help=tr("Her centre of gravity in the ship frame, in metres.")
    )


def add_flooding(parser: Any) -> None:
    group = parser.add_argument_group(tr("flooding, by lost buoyancy"))
    limits = tr(
        "The limits of a compartment in the ship frame; a blank one reaches the shell. May be repeated."
    )
    group.add_argument("--flood", action="append", default=[], metavar="X1,X2[,Y1,Y2,Z1,Z2]", help=limits)
    share = tr("From 0 to 1: one for all compartments, or one for each. (default: {0})").format(
        USUAL_PERMEABILITY
    )
    group.add_argument("--permeability", action="append", default=[], metavar="P", help=share)


def add_jobs(parser: Any) -> None:
    meaning = tr("How many processes share the work. (default: one for each core, up to 8)")
    parser.add_argument("--jobs", type=int, metavar="N", help=meaning)


def jobs_of(arguments: argparse.Namespace) -> int | None:
    jobs = getattr(arguments, "jobs", 1)
    if jobs is not None and not 1 <= jobs <= MOST_JOBS:
        raise InputError(tr("--jobs must be from 1 to {0}, not {1}.").format(MOST_JOBS, jobs))
    return jobs


def values_of(
    arguments: argparse.Namespace, parameters: Iterable[Parameter], frames: FrameTable | None = None
) -> dict[str, Any]:
    """The values that were given."""
    values: dict[str, Any] = {}
    for parameter in parameters:
        text = getattr(arguments, parameter.name, None)
        if text is None:
            continue
        if parameter.form is Form.RANGE and not text.strip():
            raise InputError(
                tr("{option} needs a value such as 6.15, 2,4,6 or 0:90:5.").format(option=parameter.flag)
            )
        if parameter.form in (Form.RULES, Form.INPUTS):
            values[parameter.name] = _inputs(text) if parameter.form is Form.INPUTS else _rule_keys(text)
            continue
        if parameter.form in (Form.TEXT, Form.SWITCH):
            values[parameter.name] = text
            continue
        is_number = parameter.form is Form.NUMBER and text.lower() != WORDS.get(parameter.name)
        if parameter.form is Form.RANGE:
            commas.check_range(text, parameter.kind, parameter.flag)
        values[parameter.name] = (
            commas.one_number(text, parameter.kind, parameter.flag, frames) if is_number else text.lower()
        )
    return values


def checked_values(
    arguments: argparse.Namespace, parameters: Sequence[Parameter], frames: FrameTable | None = None
) -> dict[str, Any]:
    """As `values_of`, where each choice must be a key, and is spelt as that is."""
    values = values_of(arguments, parameters, frames)
    for parameter in (each for each in parameters if each.choices and each.name in values):
        keys = {key.lower(): key for key in parameter.choices or ()}
        if values[parameter.name] not in keys:
            message = tr("{option} must be one of {choices}.")
            raise InputError(message.format(option=parameter.flag, choices=", ".join(keys.values())))
        values[parameter.name] = keys[values[parameter.name]]
    return values


def typed_convention(arguments: argparse.Namespace) -> Convention:
    """For messages, while there is no ship yet to give her own."""
    return Convention(imperial=(arguments.unit_system or "").lower() == "imperial")


def ship_options(arguments: argparse.Namespace) -> dict[str, Any]:
    parameters = (
        *inputs.frame_parameters(),
        *inputs.dimension_parameters(),
        *inputs.presentation_parameters(),
        *inputs.frame_table_parameters(),
        *well_parameters(),
        inputs.hull_top_parameter(),
    )
    options = values_of(arguments, (*parameters, *inputs.table_parameters(), inputs.shell_parameter()))
    options |= {name: files for name in ("additions", "deductions") if (files := getattr(arguments, name))}
    options |= {} if arguments.frames is None else {"frames": arguments.frames}
    if options.get("units") == "declared":
        del options["units"]
    if "half" in options:
        if options["half"] not in inputs.HALVES:
            raise InputError(tr("--half must be one of {choices}.").format(choices=", ".join(inputs.HALVES)))
        options["half"] = inputs.HALVES[options["half"]]
    return options


def deck_edge_options(arguments: argparse.Namespace, frames: FrameTable | None) -> dict[str, Any]:
    ranges = [_numbers(text, "--deck-edge-omit", (2,), 2, frames) for text in arguments.deck_edge_omit or ()]
    if any(None in each for each in ranges):
        raise InputError(tr("--deck-edge-omit needs two values of x, such as 10,25.5."))
    return {"deck_edge": arguments.deck_edge, "deck_edge_omit": ranges or None}


def loading_of(arguments: argparse.Namespace, project: Project, required: bool = True) -> Loading | None:
    typed = [arguments.displacement, arguments.cg]
    if arguments.arrival is not None and arguments.condition is None:
        raise InputError(tr("--arrival goes with --condition NAME, which is the departure."))
    if arguments.condition is not None and typed == [None, None]:
        loading = project.condition(arguments.condition)
        if arguments.arrival is None:
            return loading
        return arrival(loading, *_numbers(arguments.arrival, "--arrival", (1, 2), 0, None))
    if arguments.condition is None and None not in typed:
        centre = _numbers(arguments.cg, "--cg", (3,), 1, project.ship.frames)
        if None in centre:
            raise InputError(tr("--cg needs three numbers, such as 50,0,7."))
        return Loading(commas.one_number(arguments.displacement, Kind.MASS, "--displacement"), *centre)
    if required or arguments.condition is not None or typed != [None, None]:
        raise InputError(
            tr("Give the load either as --condition NAME, or as --displacement T with --cg X,Y,Z.")
        )
    return None


def compartments_of(arguments: argparse.Namespace, frames: FrameTable | None = None) -> list[Compartment]:
    floods = getattr(arguments, "flood", [])
    shares = [
        commas.one_number(text, Kind.RATIO, "--permeability")
        for text in getattr(arguments, "permeability", [])
    ]
    if len(shares) > len(floods) or 1 < len(shares) < len(floods):
        raise InputError(
            tr("--permeability goes with --flood: give one for all compartments, or one for each.")
        )
    compartments = []
    for text, share in zip(floods, (shares or [USUAL_PERMEABILITY]) * len(floods), strict=False):
        x1, x2, y1, y2, z1, z2 = (_numbers(text, "--flood", (2, 6), 2, frames) + [None] * 4)[:6]
        compartments.append(Compartment((x1, x2), (y1, y2), (z1, z2), share))
    return compartments


def _inputs(texts: Sequence[str]) -> dict[str, str]:
    values = named_values(texts)
    for name, value in values.items():
        if re.search(r"\d,\d", value):
            commas.require_no_comma(value, f"--input {name}")
    return values


def _rule_keys(texts: Sequence[str]) -> list[str]:
    if not all(map(keys_in, texts)):
        raise InputError(tr("--rules needs a name, such as imo-general. See: shipstab rules"))
    return [key for text in texts for key in keys_in(text)]


def _numbers(
    text: str, option: str, counts: tuple[int, ...], along: int, frames: FrameTable | None
) -> list[Any]:
    """The first `along` of them are places along the ship."""
    parts = commas.listed(text, option, counts)
    kinds = [Kind.X] * along + [Kind.RATIO] * len(parts)
    return [
        parse_quantity(part, kind, option, frames) if part.strip() else None
        for part, kind in zip(parts, kinds, strict=False)
    ]
