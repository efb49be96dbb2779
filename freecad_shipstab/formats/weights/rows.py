"""From the rows of one list to its weights."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cached_property, partial

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.tables.cells import Cell, Cells, Grid, filled
from freecad_shipstab.formats.tables.numbers import is_dash
from freecad_shipstab.formats.weights import provisos, words
from freecad_shipstab.formats.weights.columns import Columns
from freecad_shipstab.formats.weights.headings import NUMERIC, is_figure
from freecad_shipstab.formats.weights.layout import Listing, has_figure, texts_of
from freecad_shipstab.formats.weights.lines import Line
from freecad_shipstab.formats.weights.marks import PIECES
from freecad_shipstab.formats.weights.measures import Measures
from freecad_shipstab.messages import note, warning
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.weights import Group, Weight
from freecad_shipstab.statics.wording import first_few
from freecad_shipstab.translation import later, tr

# A name that a spreadsheet would run as a formula is written with an apostrophe before it.
GUARDED = re.compile(r"'+\s*[-+=@]")
_OUTLINE = re.compile(r"\d+(?:\.\d+){0,8}(?=\.?(?: |$))")
_ON_CENTRES = r"[ltv]cgs?|heights|datum|origin|measured|positive|negative|[-+]ve|абсциссы|аппликаты"
_FEWEST_WORDS = 4  # of a statement that stands in one row with particulars


class Rows:
    """`listing` is one of the `listings` of a sheet, whose `cells` are as they were typed."""

    def __init__(self, listing: Listing, listings: Sequence[Listing], cells: Cells, ship: Ship) -> None:
        self.listing, self.cells, self.columns = listing, cells, dict(listing.headings.columns)
        self.others = Columns(listing)
        if self.others.count is not None:
            self.columns = {name: at for name, at in self.columns.items() if name != "number"}
            self.columns["count"] = self.others.count
        self.rows = {row[0].row: row for row in listing.body}
        top, own = _statements(listings[0].titles), _statements(listing.titles)
        # The first line of a list of ours ends in the user's name for it, which declares nothing.
        self.is_ours = any(line.startswith(words.TITLE) for line in own)
        # The sheet's title and last notes hold for every list whose own title names no unit.
        shared = [*top, *_statements(listings[-1].notes)]
        lines = own if own != top and words.length_unit_in(words.folded(" ".join(own))) else [*own, *shared]
        # Among the weights, a line is a group's title unless it speaks of the centres.
        inner = _statements([*(row for row in listing.body if not has_figure(row)), *listing.asides])
        first = next((row[0].row for row in listing.body if has_figure(row)), 0)
        opening = _statements([row for row in listing.body if row[0].row < first])
        inner = [line for line in inner if words.has(_ON_CENTRES, words.folded(line))]
        inner += filter(provisos.mass_unit_stated, opening)
        self.measures = Measures(ship, listing.headings, _said(*lines, *inner))
        self.measures.heed(_said(*own, *shared, *inner, *self.others.remarks))
        self._single: list[str] = []  # the rows whose unit weight has no quantity
        self.removed: set[int] = set()
        self.several: list[Cell] = []  # quantities above one, beside a mass that may be that of one piece
        self.is_per_piece: bool | None = None
        self.titles: list[Cell] = []  # of groups, which have weights under them
        self._is_removing = False
        self._around = [*listing.titles, *listing.notes] if len(listings) == 1 else listing.titles[-1:]
        self._top = listings[0].titles
        self.is_part = len(listings) > 1 and not self.is_ours and "group" not in self.columns
        self.unknown_groups: dict[str, None] = {}
        self.lines: list[Line] = []
        self.heading: Group | str = ""
        self.section = 0

    def read(self, before: Rows | None) -> None:
        """A part that has no title of its own goes on with the group of the part `before` it."""
        self.removed, self.several, self._single, self.titles = set(), [], [], []
        self.heading, self.section, self._is_removing = "", 0, False
        titles = self.listing.titles if self.is_part else []
        title = next((texts_of(row) for row in titles[-1:] if not has_figure(row)), [])
        if before is not None:
            self.section = before.section + 1
            self.heading = "" if titles or "group" in self.columns else before.heading
        if len(title) == 1 and (words.group_named(title[0]) or titles is not self._top):
            self.heading = self._heading(title[0])
            self._entitle(filled(titles[-1])[0])
        self.lines = list(self._lines())

    def _lines(self) -> Iterator[Line]:
        before = None
        for row in self.listing.body:
            name, label, figures = self._text(row, "name"), self._text(row, "group"), self._figures(row)
            texts = [cell.text for cell in row if cell.text and not is_figure(cell.text)]
            if not figures:
                if texts and not is_dash(texts[0].replace(" ", "")) and not words.is_total(texts[0]):
                    self.heading = self._heading(label or name or texts[0])
                    self._entitle(next(cell for cell in row if cell.text == texts[0]))
                self.section += 1
                continue
            is_weight = self.is_ours and is_figure(self._text(row, "number"))
            is_total = not is_weight and any(map(words.is_total, [name, label] if name else texts))
            if label and not is_total:
                self.heading = self._heading(label)
                self._entitle(row[self.columns["group"]])
            named = words.group_named(name) if not label else None
            heading = named if named is Group.LIGHT_SHIP else self.heading or named or ""
            group = heading if isinstance(heading, Group) else Group.OTHER
            self.section += group is not before
            values, rounding = self._values(row, figures, is_total)
            if "mass" in values and (values["mass"] or "lcg" in values):
                title = name or (texts[0] if texts else "")
                number = _OUTLINE.match(self._text(row, "number") or title)
                outline = tuple(number[0].split(".")) if number else ()
                flags = is_total, is_weight or row[0].row in self.removed
                yield Line(
                    row[0].row,
                    title,
                    group,
                    heading,
                    self.section,
                    values,
                    rounding,
                    *flags,
                    outline,
                    self.listing.headings.left,
                )
            self.section, before = self.section + is_total, group
            self._is_removing = self._is_removing and not is_total
            if not label and words.mentions_lightship(name):
                self.heading = ""  # what follows the lightship's sum is deadweight

    def _entitle(self, title: Cell) -> None:
        """A title such as Machinery may stand within what is removed, or end it."""
        if self._is_removing and words.group_named(title.text) and not self._is_label(title):
            problem = tr(
                "It may be a part of what is taken off. If so, mark its rows in a column headed Add/Remove. "
                "If not, put a total above it."
            )
            raise title.error(problem)
        self._is_removing = not self.is_ours and provisos.is_removal(title.text)
        self.titles.append(title)

    def _is_label(self, title: Cell) -> bool:
        return title.row in self.rows and has_figure(self.rows[title.row])

    def check_words(self, weights: Sequence[Line], is_confirmed: bool) -> None:
        """Refuses what is written round the weights and was not applied, unless their total confirms them."""
        if self.is_ours:
            return
        columns = {*self.others.unused, self.columns.get("name")} - {None}
        rows = [self.rows[line.row] for line in weights]
        remarks = [cell for row in rows for at, cell in enumerate(row) if at in columns and _is_text(cell)]
        inner = [cell for row in self.listing.body if not has_figure(row) for cell in filled(row)]
        around = [cell for row in self._around if not has_figure(row) for cell in filled(row)]
        for cell in inner:
            self.measures.check_units(cell, with_lengths=True)
        for cell in around + remarks * (not is_confirmed):
            self.measures.check_units(cell, with_lengths=False)
        if is_confirmed:
            return
        doubts = [*provisos.doubts_of_titles(self.titles), *provisos.doubts_of_remarks(remarks)]
        if "count" not in self.columns:
            doubts += provisos.doubts_of_pieces(remarks + around)
        doubts += provisos.doubts_of_notes(inner + around)
        for cell, remedy in doubts:
            raise cell.error(tr("These words may change what is counted.") + " " + remedy)
        if self.others.margin is not None:
            remedy = tr(
                "It is not applied. Give the outcome in a column headed “Total weight”, or delete this one."
            )
            raise self.listing.headings.refusal(self.others.margin, remedy)

    def weight(self, line: Line, name: str) -> Weight:
        row, values = self.rows[line.row], {"tcg": 0.0} | line.values
        for meaning in ("lcg", "vcg"):
            if meaning not in values:
                raise row[self.columns[meaning]].error(tr("A weight needs its centre. Fill it in."))
        if line.mass < 0 and line.row not in self.removed:
            cell = row[self.columns.get("mass", self.columns.get("unit_mass", 0))]
            raise cell.error(tr("A mass cannot be negative. Deduct it from the row that holds the weight."))
        if "aft" in values and "forward" in values:
            ends = sorted((values["aft"], values["forward"]))
            # Programs fill in zeros for a weight that has no extent.
            is_blank = ends[0] == ends[1] != values["lcg"] and self._text(row, "aft").strip("0.,") == ""
            values["aft"], values["forward"] = (None, None) if is_blank else ends  # type: ignore[assignment]
        try:
            return Weight(name, group=line.group, **values)
        except InputError as error:
            raise InputError(tr("Row {0}: {1}").format(line.row + 1, error)) from None

    def assumptions(self) -> Iterator[str]:
        yield from self.measures.assumptions.values()
        if "tcg" not in self.columns:
            yield tr("No column is headed TCG: all weights are put on the centre plane.")
        if self.is_per_piece:
            text = later("Each mass is multiplied by its quantity, as the list's totals or moments show.")
            yield note("weights.per-piece", text)
        elif self.is_per_piece is False or (self.others.may_have_counts and self._may_be_per_piece):
            yield tr("Each mass is taken as that of its whole row, and is not multiplied by the quantity.")
        if self._single:
            text = later("These rows have a unit weight but no quantity, and count as one piece: {rows}.")
            yield warning("weights.no-quantity", text, rows=first_few(self._single))
        yield from self.others.messages()

    @cached_property
    def _may_be_per_piece(self) -> bool:
        heading = self.listing.headings.of("mass")
        return (
            bool(heading)
            and "unit_mass" not in self.columns
            and not words.has(r"total|общ\w+|всего", heading)
        )

    def overlong_rows(self) -> list[int]:
        width = max(index for index, text in enumerate(self.listing.headings.texts) if text) + 1
        return [row[0].row for row in self.listing.body if has_figure(row[width:])]

    def _figures(self, row: list[Cell]) -> dict[str, Cell]:
        cells = {meaning: row[self.columns[meaning]] for meaning in NUMERIC if meaning in self.columns}
        given = {meaning: cell for meaning, cell in cells.items() if cell.text and not is_dash(cell.text)}
        # A heading or a note may begin in any column.
        is_title = len(texts_of(row)) == 1 or given.keys().isdisjoint(("mass", "unit_mass"))
        return {} if is_title and not has_figure(list(given.values())) else given

    def _values(
        self, row: list[Cell], figures: dict[str, Cell], is_total: bool
    ) -> tuple[dict[str, float], dict[str, float]]:
        values, rounding = {}, {}
        for meaning, cell in figures.items():
            if is_total and not is_figure(cell.text):
                continue
            side = partial(self.others.side, meaning, row) if meaning in self.others.marks else None
            if side and is_total and not row[self.others.marks[meaning]].text:
                continue
            unit = self.others.mass_unit(row) if meaning in ("mass", "unit_mass") else None
            cell = cell._replace(text=PIECES.sub("", cell.text)) if meaning == "count" else cell
            values[meaning], rounding[meaning] = self.measures.read(meaning, cell, unit, side)
        count, each = values.pop("count", 1.0), values.pop("unit_mass", None)
        if "mass" not in values and each is not None and not is_total:
            values["mass"], rounding["mass"] = count * each, count * rounding["unit_mass"]
            self._single += [str(row[0].row + 1)] * ("count" not in figures)
        elif "mass" in values and count != 1 and not is_total and self._may_be_per_piece:
            self.several += [figures["count"]]
            if self.is_per_piece:
                values["mass"], rounding["mass"] = count * values["mass"], count * rounding["mass"]
        if values.get("mass") and not is_total and self._is_removed(row):
            values["mass"] = -abs(values["mass"])
            self.removed.add(row[0].row)
        cell = row[self.columns.get("mass", self.columns.get("unit_mass", 0))]
        is_shift = not values.get("mass") and values.get("vcg") and "lcg" not in values and not is_total
        if is_shift and words.has(words.MARGIN, words.folded(self._text(row, "name"))):
            problem = tr("A margin on the VCG is not applied. Raise the rows' own VCG, and delete this row.")
            raise figures["vcg"].error(problem)
        if "mass" not in values and not is_total and not is_dash(cell.text):
            raise cell.error(tr("A weight needs its mass. Fill it in, or delete the row."))
        return values, rounding

    def _is_removed(self, row: list[Cell]) -> bool:
        if self.is_ours:
            return False
        name = self._text(row, "name")
        is_named = provisos.without_removal(name) != words.folded(name)
        is_noted = any(provisos.is_removal(row[at].text) for at in self.others.unused if _is_text(row[at]))
        return self.others.is_removed(row) or self._is_removing or is_named or is_noted

    def _text(self, row: list[Cell], meaning: str) -> str:
        """As it was typed, but on one line and with plain spaces, so that names that look alike are alike."""
        if meaning not in self.columns or not self.listing.text(row, meaning):
            return ""
        text = self.cells[row[0].row][row[self.columns[meaning]].column]
        text = " ".join(re.sub(r"[\x00-\x1f]", " ", unicodedata.normalize("NFC", text)).split())
        return text[1:] if GUARDED.match(text) else text

    def _heading(self, text: str) -> Group | str:
        if provisos.is_removal(text):
            return words.bare(text)
        if (group := words.group_mentioned(text)) is None:
            self.unknown_groups[text] = None
        return group or words.bare(text) or text


def _is_text(cell: Cell) -> bool:
    return bool(cell.text) and not is_figure(cell.text)


def _said(*lines: str) -> list[str]:
    return [line for line in dict.fromkeys(lines) if not line.startswith(words.TITLE)]


def _statements(rows: Grid) -> list[str]:
    """The lines that may name a unit or an origin. “Frame spacing, 600, mm” says nothing of the list."""
    return [
        " ".join(text for text in texts_of(row) if not has_figure(row) or len(text.split()) >= _FEWEST_WORDS)
        for row in rows
    ]
