"""What each column of a weight list holds, by its heading."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.tables.cells import Grid, column_name
from freecad_shipstab.formats.tables.directions import PORT, STARBOARD
from freecad_shipstab.formats.tables.numbers import is_dash, is_number
from freecad_shipstab.formats.tables.units import UNIT
from freecad_shipstab.formats.weights import words
from freecad_shipstab.formats.weights.margins import column_with_margin
from freecad_shipstab.formats.weights.marks import kind_of
from freecad_shipstab.formats.weights.words import AFT, FORWARD, MASS, MASS_UNIT, has
from freecad_shipstab.translation import tr

NEEDED = ("mass", "lcg", "vcg")
NUMERIC = (*NEEDED, "tcg", "aft", "forward", "free_surface_moment", "count", "unit_mass")
SAME_FIGURE = 0.01  # the share by which one figure in two units may differ

_END = r"(?:end|limit|extent|bound\w*)"
# The first that matches counts. Moments are recognised only so that they are not taken for their levers.
_MEANINGS = {
    "running": r"cumul\w*|running|accumulated|нарастающ\w+",
    "free_surface_moment": r"fsmt?|f\.s\.m|fs mom\w*|free.surface.*|.*свободн\w+ поверхн.*|δm ?h"
    r"|i[txy]? ?[x*·×.]? ?(?:rho|ρ|γ|sg|density)|(?:rho|ρ|γ|sg|density) ?[x*·×.]? ?i[txy]?",
    "moment": r"\w*moments?|[lvt]?\.?mom|момент\w*|[mмpр](?: ?[*·×] ?)?[xyzху]"
    r"|[lvt]m|(?:t|т|kg|кг)[-·*. ]?[mм]",
    "aft": rf"aft(?:er)? {_END}|x ?(?:aft(?! of)|min|1|start|from(?! (?!{UNIT}$)\w))|start"
    r"|кормов\w+ (?:границ|кон)\w+|начало|[xх] ?корм\w*",
    "forward": rf"(?:forward|fwd|fore?) {_END}|x ?(?:fwd|fore|forward|max|2|end|to)(?! of)"
    r"|носов\w+ (?:границ|кон)\w+|конец|[xх] ?нос\w*",
    "lcg": r"l\.?c\.?g|[xх] ?(?:c?g|цт)?|co?g ?x|longitudinal|longl?(?!\.? ?tons?)|абсцисса|по длине",
    "tcg": r"t\.?c\.?g|[yу] ?(?:c?g|цт)?|co?g ?y|transverse|transv?|ордината|по ширине",
    "vcg": r"v\.?c\.?g|z ?(?:c?g|цт)?|co?g ?z|vertical|vert|аппликата|по высоте|возвышение|^kg",
    "unit_mass": rf"(?:unit|piece|single|each|единичн\w+)[ .-]+(?:{MASS})"
    rf"|(?:{MASS})\b.*(?:\b(?:each|ea|apiece|per \w+|unit(?![:s])|ед\w*|1 шт|одно\w+)"
    rf"|/ ?(?:pce?s?|piece|item|шт))|(?:{MASS})\b.*{words.RATE}",
    "count": r"q['-]?n?ty|quantity|count|кол-?во|количество|(?:no|nr|number)[. -]*off"
    r"|anzahl|menge|stück(?:zahl)?|stk|aantal|quantit[éeà]|qté|cantidad"
    r"|^(?:pcs|pieces|nos|persons|pax|шт|штук|кол|число|(?:no|nr|number)\.? of (?:items|units|pieces|pcs))",
    "group": r"groups?|category|группа|раздел|категория",
    "name": r"names?|description|наименование|название|bezeichnung|benennung|omschrijving"
    r"|d[ée]signation|descripci[óo]n|descrizione",
    "mass": rf"{MASS}|^[pр](?=[ ,(]+(?:{MASS_UNIT}))|^(?:tonnes|displacement)|{words.FOREIGN_MASS}",
    "item": r"items?|component|load|статья|статьи|нагрузка|груз",
    "number": r"^(?:no|nr|#|pos|code|s?wbs|код)",
}
_BARE_ENDS = {"aft": r"aft|from|от|корма", "forward": r"fwd|forward|fore|to|end|до|нос"}
_FIGURE = re.compile(
    rf"[-+]? ?[.,]?\d[\d.,' ]*(?:(?:{UNIT}|{MASS_UNIT})[-·*. ]?){{0,2}}"
    rf"(?:[psfa]|{PORT}|{STARBOARD}|{FORWARD}|{AFT})?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Headings:
    """`texts` are folded, and `columns` are by meaning. Both count from the column `left` of the sheet."""

    left: int
    texts: list[str]
    columns: dict[str, int]
    has_margin: bool = False  # the figures show that the masses are those of another column, with a margin

    def of(self, meaning: str) -> str:
        return self.texts[self.columns[meaning]] if meaning in self.columns else ""

    def refusal(self, column: int, remedy: str) -> InputError:
        message = tr("Column {column} is headed “{heading}”. {remedy}")
        name = column_name(self.left + column)
        return InputError(message.format(column=name, heading=self.texts[column], remedy=remedy))


def is_figure(text: str) -> bool:
    """A number, with any unit or side."""
    return bool(text) and not text[0].isalpha() and (bool(_FIGURE.fullmatch(text)) or is_number(text))


def is_whole(meanings: list[str]) -> bool:
    return "lcg" in meanings and "vcg" in meanings and ("mass" in meanings or "unit_mass" in meanings)


def is_wordy(rows: Grid, column: int) -> bool:
    texts = [row[column].text for row in rows if row[column].text and not is_dash(row[column].text)]
    return sum(map(is_figure, texts)) < len(texts) / 2


@lru_cache(maxsize=1 << 12)
def meaning_of(text: str) -> str:
    """Of a folded heading. It is empty if the column is of no known kind."""
    label = re.split(r"[(\[,]", re.sub(r"\([^()]*\) ", "", text))[0].strip()
    for meaning, pattern in _BARE_ENDS.items():
        if re.fullmatch(rf"(?:.*(?:extent|протяженность) )?(?:{pattern})(?: (?:m|mm|ft|м|мм))?", label):
            return meaning
    return next((meaning for meaning, pattern in _MEANINGS.items() if has(pattern, text)), "")


def headings_over(texts: list[str], left: int, body: Grid) -> Headings:
    found: dict[str, list[int]] = {}
    for column, text in enumerate(texts):
        found.setdefault(meaning_of(text), []).append(column)
    full = [row for row in body if sum(is_figure(cell.text) for cell in row) > 2] or body
    wordy = [column for column in range(len(texts)) if is_wordy(full, column)]
    if len(masses := found.get("mass", [])) > 1:  # "Weight" may head the names
        found["item"] = found.get("item", []) + [column for column in masses if column in wordy]
    final = column_with_margin([each for each in masses if each not in wordy], texts, full)
    if final is not None:
        found["mass"] = [final]
    for meaning in NUMERIC:
        if len(columns := found.get(meaning, [])) > 1:
            used = [each for each in columns if each not in wordy and any(row[each].text for row in full)]
            found[meaning] = [_one_of(used or columns, texts, left, full)]
    items = found.get("item", [])
    spare = [column for column in (*items, *found.get("", ())) if column in wordy]
    cells = {column: [row[column].text for row in full if row[column].text] for column in spare}
    spare = [each for each in spare if each in items or not kind_of(texts[each], cells[each])]
    found["name"] = found.get("name") or spare or items or found.get("number", [])
    known = {name: columns[0] for name, columns in found.items() if columns and name}
    return Headings(left, texts, known, has_margin=final is not None)


def _one_of(columns: list[int], texts: list[str], left: int, body: Grid) -> int:
    """“Total mass” stands beside that of one piece, and a mass with its margin beside the bare one.

    A figure may also be repeated in other units.
    """
    gross = {column for column in columns if has(words.WITH_MARGIN, texts[column])}
    columns = [column for column in columns if column in gross or "%" not in texts[column]] or columns
    totals = {column for column in columns if has(r"total|общ\w+|всего", texts[column])}
    first, *others = sorted(gross & totals or gross | totals) or columns
    for other in others:
        if not _is_converted(body, texts, first, other):
            message = tr("Columns {0} and {1} seem to hold the same quantity. Delete one, or its heading.")
            raise InputError(message.format(column_name(left + first), column_name(left + other)))
    return first


def _is_converted(body: Grid, texts: list[str], *pair: int) -> bool:
    """Whether two columns name their units, and agree in every row within the rounding of both."""
    one, other = (words.mass_unit_in(texts[at]) or words.length_unit_in(texts[at]) or 0.0 for at in pair)
    for row in body if one and other else ():
        figures = [re.fullmatch(r"-?\d+(?:[.,](\d+))?", row[column].text) for column in pair]
        if figures[0] and figures[1]:
            sized = [(figures[0], one), (figures[1], other)]
            first, second = (float(match[0].replace(",", ".")) * unit for match, unit in sized)
            rounding = sum(unit * 10.0 ** -len(match[1] or "") / 2 for match, unit in sized)
            if abs(first - second) > min(rounding, abs(first) / 3) + SAME_FIGURE * abs(first):
                return False
        elif bool(row[pair[0]].text) != bool(row[pair[1]].text):
            return False
    return bool(one and other)
