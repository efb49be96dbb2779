"""The columns of a list that its headings leave over. Each is used, refused, or named as unused."""

from __future__ import annotations

import re
from collections.abc import Iterator

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.tables.cells import Cell, column_name
from freecad_shipstab.formats.weights import words
from freecad_shipstab.formats.weights.headings import NUMERIC, meaning_of
from freecad_shipstab.formats.weights.layout import Listing, texts_of
from freecad_shipstab.formats.weights.marks import counts_in, is_headed, kind_of, sense_of
from freecad_shipstab.messages import Message, note, warning
from freecad_shipstab.translation import later, tr

_COUNT = r"(?:no|nr|num|number|n|#|units?|amount)\.?"
_NONZERO = re.compile(r"[0.,]*[1-9]")
_FREE_SURFACE = r"inertia|инерции|(?:m|м|ft)\^?4|f\.?s\.?[ce]?|gg'?"


class Columns:
    """`marks` are the columns that qualify a figure, by kind. `count` is one that is known by its cells."""

    def __init__(self, listing: Listing) -> None:
        self.listing, self.headings = listing, listing.headings
        self.marks: dict[str, int] = {}
        self.count: int | None = None
        self.may_have_counts = False
        self.margin: int | None = None  # a column of margins or factors that the masses lack
        self.remarks: list[str] = []  # texts that stand among the headings, over nothing
        self.unused: list[int] = []
        known = self.headings.columns
        rows = [row for row in listing.body if listing.has_mass(row)]
        rows = [row for row in rows if not any(map(words.is_total, texts_of(row)[:2]))]
        taken = {column for meaning, column in known.items() if meaning in (*NUMERIC, "name", "group")}
        for column in range(len(self.headings.texts)):
            texts = [] if column in taken else [row[column].text for row in rows if row[column].text]
            if texts and not self._use(column, texts) and column != known.get("number"):
                self.unused.append(column)
            elif not texts and column not in taken:
                self.remarks.append(" ".join(texts_of([row[column] for row in listing.heads])))

    def side(self, meaning: str, row: list[Cell], value: float) -> float | None:
        """The sense that the row's mark gives to a distance, which is `value` by its own sign.

        Marks under another heading, such as Location, are only checked against the figures.
        """
        cell = row[self.marks[meaning]]
        sense = sense_of(meaning, cell.text)
        if not is_headed(meaning, self.headings.texts[self.marks[meaning]]):
            if sense and sense * value < 0:
                raise self._doubt(self.marks[meaning], "Fwd/Aft" if meaning == "lcg" else "P/S")
            return sense or None
        if not sense:
            raise cell.error(tr("The distance in this row needs one side. Fill it in."))
        return sense

    def is_removed(self, row: list[Cell]) -> bool:
        if "sign" not in self.marks:
            return False
        cell = row[self.marks["sign"]]
        if cell.text and not sense_of("sign", cell.text):
            raise cell.error(tr("Write Add or Remove there."))
        return sense_of("sign", cell.text) == -1

    def mass_unit(self, row: list[Cell]) -> float | None:
        text = row[self.marks["unit"]].text if "unit" in self.marks else ""
        return words.mass_unit_in(words.folded(text))

    def messages(self) -> Iterator[Message]:
        known = self.headings.columns
        if self.count is not None and "mass" not in known:
            text = later("Column {column} is taken as the quantity, and multiplies the unit weight.")
            yield warning("weights.quantity", text, column=self._name(self.count))
        if words.has(words.FOREIGN_MASS, self.headings.of("mass")):
            text = later(
                "Column {column} is taken as the mass. Other words of its language may not be understood: "
                "check the total, the units, and what the centres are measured from."
            )
            yield warning("weights.language", text, column=self._name(known["mass"]))
        has_margin = self.headings.has_margin or words.has(words.WITH_MARGIN, self.headings.of("mass"))
        if self.unused and has_margin:
            text = later("The masses are those of column {column}, with their margin.")
            yield note("weights.with-margin", text, column=self._name(known["mass"]))
        if self.unused:
            names = ", ".join(map(self._name, self.unused))
            yield note("weights.unused-columns", later("Columns that are not used: {names}."), names=names)

    def _use(self, column: int, texts: list[str]) -> bool:
        known, heading = self.headings.columns, self.headings.texts[column]
        kind = kind_of(heading, texts)
        if kind == "switch":
            excluding = 1 if words.has(r"remov\w+|deduct\w*", heading) else -1
            if any(sense_of(kind, text) == excluding for text in texts):
                raise self._refusal(column, tr("Delete the rows that it leaves out, or the column."))
            return False
        if kind == "sign" and not is_headed(kind, heading):
            raise self._doubt(column, "Add/Remove")
        if kind == "unit":
            stated = words.mass_unit_in(self.headings.of("mass") or self.headings.of("unit_mass"))
            if stated and known.get("count") == column - 1:  # it is the unit of the quantity
                return False
            if stated and {words.mass_unit_in(words.folded(text)) for text in texts} - {stated, None}:
                raise self._refusal(column, tr("The heading of the mass names another unit. Keep one."))
        if kind in ("sign", "unit") or kind in known:
            if self.marks.setdefault(kind, column) != column:
                raise self._refusal(column, tr("Another column says the same. Delete one."))
            return True
        is_surface = "free_surface_moment" not in known and words.has(_FREE_SURFACE, heading)
        if is_surface and any(map(_NONZERO.match, texts)):
            remedy = tr("Give free surfaces as moments under the heading FSM, or delete the column.")
            raise self._refusal(column, remedy)
        if self._adds_to_mass(heading, texts):
            self.margin = column
            return False
        is_open = "count" not in known and meaning_of(heading) != "moment"
        return is_open and self._counts(column, counts_in(texts))

    def _adds_to_mass(self, heading: str, texts: list[str]) -> bool:
        mass = self.headings.of("mass")
        is_final = self.headings.has_margin or words.has(
            rf"{words.WITH_MARGIN}|total|gross|final|общ\w+", mass
        )
        if is_final or not any(map(_NONZERO.match, texts)):
            return False
        if words.has(r"full|capacity|max\w*|100 ?%", mass) and ("%" in heading or "%" in texts[0]):
            return True
        if re.fullmatch(r"(?:correction |weight )?(?:factor|multiplier|coeff\w*)\.?", heading):
            return not all(re.fullmatch(r"1(?:[.,]0*)?", text) for text in texts)
        is_rest = words.has(r"dry|net|bare|empty", mass) and words.mass_unit_in(heading)
        return bool(is_rest) or words.has(rf"{words.MARGIN}|growth", heading)

    def _counts(self, column: int, counts: list[int]) -> bool:
        known = self.headings.columns
        if set(counts) <= {1}:
            return False
        # Before the name, or rising throughout, “No.” may as well be a code.
        is_code = column < known.get("name", column + 1) or counts == sorted(set(counts))
        is_code = is_code or self.count is not None or not re.fullmatch(_COUNT, self.headings.texts[column])
        if is_code and "mass" in known:
            self.may_have_counts |= 1 in counts
            return False
        if is_code:
            remedy = tr(
                "It may hold quantities for the unit weights. If so, head it Qty. "
                "If not, head the weights Mass."
            )
            raise self._refusal(column, remedy)
        self.count = column
        return True

    def _name(self, column: int) -> str:
        letter = column_name(self.headings.left + column)
        heading = " ".join(texts_of([row[column] for row in self.listing.heads]))
        return f"{letter} (“{heading}”)" if heading else letter

    def _doubt(self, column: int, heading: str) -> InputError:
        remedy = tr("Its cells look like signs or sides. Head it {0} to have them applied, or delete it.")
        return self._refusal(column, remedy.format(heading))

    def _refusal(self, column: int, remedy: str) -> InputError:
        return self.headings.refusal(column, remedy)
