"""The weights of all the lists in a sheet, each counted once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.tables import Cell, Cells, Numbers, numbered
from freecad_shipstab.formats.tables.blocks import left_out
from freecad_shipstab.formats.weights.copies import distinct_parts
from freecad_shipstab.formats.weights.datums import BASE
from freecad_shipstab.formats.weights.finding import no_headings
from freecad_shipstab.formats.weights.headings import is_figure
from freecad_shipstab.formats.weights.layout import Listing, layout_of, texts_of
from freecad_shipstab.formats.weights.lines import Line
from freecad_shipstab.formats.weights.moments import check_moments, fits_of
from freecad_shipstab.formats.weights.provisos import second_condition
from freecad_shipstab.formats.weights.removals import deducted
from freecad_shipstab.formats.weights.rows import Rows
from freecad_shipstab.formats.weights.totals import Count, without_totals
from freecad_shipstab.formats.weights.words import (
    MARGIN,
    folded,
    has,
    length_unit_in,
    mentions_lightship,
    signed,
)
from freecad_shipstab.messages import Message, note, warning
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.weights import Weight
from freecad_shipstab.statics.wording import first_few
from freecad_shipstab.translation import later, tr

_SINKING_DENSITY = 2.0  # t/m³ of the whole hull
_STRAY_SHARE = 0.1  # of the mass


@dataclass(frozen=True)
class WeightList:
    """In the ship frame. The warnings say what was assumed or left out, and must reach the user."""

    weights: tuple[Weight, ...]
    warnings: tuple[str, ...]


def weights_from_cells(
    cells: Cells, ship: Ship, decimal_mark: str | None = None, is_native: bool = False
) -> WeightList:
    """Cells are `native` if a spreadsheet program has written its own numbers, with decimal points."""
    listings, others = layout_of(
        [[Cell(signed(text), *place) for text, *place in row] for row in numbered(cells)]
    )
    if not listings:
        raise no_headings([cells])
    tables = [Rows(listing, listings, cells, ship) for listing in listings]
    _learn_numbers(tables, decimal_mark, is_native)
    parts, copies, count = _read(tables)
    if any(part.several for part in parts):
        parts, copies, count = _with_quantities(tables, parts)
    lines = count.weights
    if not lines:
        raise InputError(tr("There are no weights under its headings."))
    owners, names = (
        {(line.row, line.left): part for part in parts for line in part.lines},
        _unique_names(lines),
    )
    weights = tuple(
        owners[line.row, line.left].weight(line, name) for line, name in zip(lines, names, strict=True)
    )
    checks = _checked(parts, count)
    _check_size(parts, weights, ship)
    warnings: list[str] = [
        *copies,
        *_of_layout([part.listing for part in parts]),
        *[left_out(others)] * bool(others),
    ]
    warnings += [*count.notes, *checks, *chain.from_iterable(part.assumptions() for part in parts)]
    warnings += _of_groups(parts, lines)
    warnings += _of_rows(parts, lines, weights, ship)
    weights, deductions = deducted(dict(zip(lines, weights, strict=True)))
    return WeightList(weights, tuple(dict.fromkeys([*warnings, *deductions])))


def _read(tables: Sequence[Rows]) -> tuple[list[Rows], list[Message], Count]:
    for before, table in zip([None, *tables], tables, strict=False):
        table.read(before)
    parts, copies = distinct_parts([table for table in tables if table.lines])
    return parts, copies, without_totals([line for part in parts for line in part.lines])


def _with_quantities(
    tables: Sequence[Rows], parts: Sequence[Rows]
) -> tuple[list[Rows], list[Message], Count]:
    """A plain Weight beside a quantity is read in the one way that the totals or the moments bear out."""
    doubtful, agreed = [part for part in parts if part.several], {}
    for is_per_piece in (True, False):
        for table in doubtful:
            table.is_per_piece = is_per_piece
        *_, count = found = _read(tables)
        sums = len(count.lines) - len(count.weights) - len(count.mismatches)
        agreed[is_per_piece] = sums + sum(not fit.odd for table in doubtful for fit in fits_of(table))
    if agreed[True] == agreed[False]:
        headings = doubtful[0].listing.headings
        remedy = tr(
            "It may be the mass of one piece or of the whole row, and no total shows which. Head it "
            "“Unit weight” to have it multiplied by the quantity, or else “Total weight”."
        )
        raise headings.refusal(headings.columns["mass"], remedy)
    if agreed[False] > agreed[True]:
        return found
    for table in doubtful:
        table.is_per_piece = True
    return _read(tables)


def _checked(parts: Sequence[Rows], count: Count) -> list[str]:
    """Refuses a reading that the sheet itself contradicts, and returns warnings for the rest."""
    counted, is_confirmed = set(count.weights), count.is_confirmed
    for part in parts:
        part.check_words([line for line in part.lines if line in counted], is_confirmed)
        check_moments(part)
        for row in part.listing.without_centre * (not is_confirmed):
            for cell in (cell for cell in row if has(MARGIN, folded(cell.text))):
                raise cell.error(
                    tr("A margin needs its centre to be counted. Fill it in, or delete the row.")
                )
    if not is_confirmed and (title := second_condition(cell for part in parts for cell in part.titles)):
        raise title.error(tr("Another loading condition seems to begin there. Copy one condition by itself."))
    doubts = list(count.doubts())
    for text, is_grave in doubts:
        # Our own lists state their totals as plain figures, which do not follow an edit.
        if is_grave and not all(part.is_ours for part in parts):
            raise InputError(text)
    return [text for text, _ in doubts]


def _check_size(parts: Sequence[Rows], weights: Sequence[Weight], ship: Ship) -> None:
    """Refuses a unit or an origin that had to be assumed, if the weights then cannot be this ship's."""
    assumed = {key: text for part in parts for key, text in part.measures.assumptions.items()}
    (stern, _, keel), (bow, _, _) = ship.hull.mesh.bounds
    mass = sum(each.mass for each in weights)
    if "mass" in assumed and mass > _SINKING_DENSITY * ship.hull.mesh.volume:
        message = tr("{assumed} The weights would then sink the hull. Name the unit in the heading.")
        raise InputError(message.format(assumed=assumed["mass"]))
    moment, heights = sum(each.mass * each.vcg for each in weights), parts[0].listing.headings
    is_low = moment < keel * mass and not has(BASE, heights.of("vcg"))
    is_high = moment > (bow - stern) * mass and not length_unit_in(heights.of("vcg"))
    if mass > 0 and (is_low or is_high) and not parts[0].is_ours:
        remedy = tr(
            "The centre would lie under the keel, or far above the hull. Name the datum and the unit, as in "
            "“VCG above baseline (m)”."
        )
        raise heights.refusal(heights.columns["vcg"], remedy)
    said = " ".join(assumed[key] for key in ("length", "x") if key in assumed)
    if said and sum(each.mass for each in weights if not stern <= each.lcg <= bow) > _STRAY_SHARE * mass > 0:
        message = tr(
            "{assumed} Much of the mass would then lie beyond the hull's ends. Name the unit and the origin "
            "in the heading, as in “LCG from midships (m)”."
        )
        raise InputError(message.format(assumed=said))


def _learn_numbers(tables: Sequence[Rows], decimal_mark: str | None, is_native: bool) -> None:
    """A comma means the same in the whole sheet."""
    texts = [text for table in tables for text in table.measures.samples(table.listing.body)]
    numbers = Numbers(["0.5"] * is_native + texts, decimal_mark)
    for table in tables:
        table.measures.numbers = numbers


def _unique_names(lines: Sequence[Line]) -> Iterator[str]:
    last_numbers: dict[str, int] = {}  # for each name that is taken
    for line in lines:
        name = wanted = _name_of(line)
        while name in last_numbers:
            last_numbers[wanted] += 1
            name = f"{wanted} ({last_numbers[wanted]})"
        last_numbers[name] = 1
        yield name


def _name_of(line: Line) -> str:
    return line.name or tr("Row {0}").format(line.row + 1)


def _of_layout(listings: Sequence[Listing]) -> Iterator[Message]:
    if len(listings) > 1:
        text = later("These tables are read as parts of one list: {places}.")
        yield note("weights.parts", text, places=first_few([each.place for each in listings]))
    if rows := [row for each in listings for row in each.without_centre]:
        text = later(
            "These rows under the list have a figure for a mass but no centre, and are not counted: {rows}. "
            "Give a centre to any that is a weight."
        )
        labels = [next(each for each in texts_of(row) if not is_figure(each)) for row in rows]
        names = [f"{row[0].row + 1} (“{label}”)" for row, label in zip(rows, labels, strict=True)]
        yield warning("weights.without-centre", text, rows=first_few(names))


def _of_groups(parts: Sequence[Rows], lines: Sequence[Line]) -> Iterator[Message]:
    """A title may name the light ship and more besides, so it does not decide the group."""
    titles = [
        text for part in parts if not part.is_ours for row in part.listing.titles for text in texts_of(row)
    ]
    names = [_name_of(line) for line in lines if not line.heading]
    if names and any(map(mentions_lightship, titles)):
        text = later(
            "These rows have no group and are put in Other, which is deadweight: {rows}. "
            "For the light ship, choose a Group such as Hull."
        )
        yield warning("weights.no-group", text, rows=first_few(names))


def _of_rows(
    parts: Sequence[Rows], lines: Sequence[Line], weights: Sequence[Weight], ship: Ship
) -> Iterator[str]:
    (stern, _, _), (bow, _, _) = ship.hull.mesh.bounds
    titles = list(dict.fromkeys(name for part in parts for name in part.unknown_groups))
    lists = {
        tr("These are no known groups, and what stands under them is put in Other: {0}."): titles,
        tr("Names that were repeated have been numbered: {0}."): [
            weight.name for line, weight in zip(lines, weights, strict=True) if weight.name != _name_of(line)
        ],
        tr("These rows have more cells than there are headings. Check their figures: {0}."): [
            str(row + 1) for part in parts for row in part.overlong_rows()
        ],
        tr("These lie beyond the hull's ends. Check the unit and the origin of LCG: {0}."): [
            weight.name for weight in weights if not stern <= weight.lcg <= bow
        ],
    }
    return (message.format(first_few(names)) for message, names in lists.items() if names)
