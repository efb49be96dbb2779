"""Words among the weights that change what their figures mean. Each is applied, or else refused."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from freecad_shipstab.formats.tables.cells import Cell
from freecad_shipstab.formats.weights import words
from freecad_shipstab.formats.weights.words import MASS, MASS_UNIT, folded, has
from freecad_shipstab.translation import tr

_OFF = r"remove[ds]?|removals?|deduct(?:ed|ions?)?|subtract(?:ed)?|less(?! than)|minus"
_OFF += rf"|(?:taken?|come) (?:off|ashore)|discharged|unloaded|landed|(?:{MASS}|items) (?:off|out)"
_OFF += r"|снима\w+|снят\w+|излишн\w+|лишн\w+|демонт\w+"
_FILLER = rf"{MASS}|items?|equipment|loads?|existing|old|surplus|to|be|for|the|list|of|груз\w*|оборудование"
_EXCLUDED = r"not (?:to be )?(?:included|counted|used|fitted|installed|on ?board|aboard|in (?:the )?total)"
_EXCLUDED += r"|do not (?:count|include|use)|(?:already )?(?:included|incl\.?|counted) (?:in|above|elsewhere)"
_EXCLUDED += r"|excluded|deleted|cancell?ed|superseded|obsolete|omit(?:ted)?|ignored?"
_EXCLUDED += r"|(?:options?|optional|alternatives?)(?: \w)?$"
_EXCLUDED += r"|(?:for )?(?:info|information|reference) only|for (?:info|information|reference)"
_EXCLUDED += (
    r"|of which|thereof|в том числе|в т\.? ?ч|не учит\w+|не учтен\w*|исключен\w*|справочно|учтен\w* в"
)
_EACH = rf"(?:(?:{MASS}) (?:is |are )?(?:given )?)?"
_EACH += r"(?:each|apiece|(?:per|each|one) (?:side|piece|item|unit)(?: only)?)"
_EACH += r"|на (?:один )?борт|за (?:единицу|штуку)"
_HALF = r"half (?:of )?(?:the )?(?:ship|hull|boat)|(?:one|port|starboard) side only|multipl\w+ .*by \d\S*"
_TO_ADD = rf"(?:add|apply|plus) .*(?:{words.MARGIN})|(?:{words.MARGIN}) .*to be (?:added|applied)"
_CONDITION = r"departure|arrival|(?:condition|load ?case|case) (?:no\.? ?)?\d+|отход\w*|приход\w*"
_PHRASE = re.compile(r"[(\[,;:]| - ")
_ALONE = r"(?![\w/]|[-·*. ]?(?:m|м|ft|ч)\b)"  # and no part of a moment or a density
_MASS_UNIT = re.compile(
    rf"(?:\b(?:in|в) |\bunits?: ?|\b(?:{MASS})[ ,:]+|[(\[](?=\w+[)\]]))(?!st\b)({MASS_UNIT}){_ALONE}"
)
_LENGTH_UNIT = re.compile(r"(?:[ltv]cgs?|cent(?:re|er)s|levers|arms|distances|heights|lengths)\b[^\d;]*")


def is_removal(text: str) -> bool:
    """Whether it says only that what it stands over or beside is taken off."""
    text = words.bare(text)
    return has(_OFF, text) and not re.search(r"\w", re.sub(rf"\b(?:{_OFF}|{_FILLER})\b", "", text))


def without_removal(name: str) -> str:
    """“Less: old crane” and “Old crane (removed)” give “old crane”. Any other name is only folded."""
    name = re.sub(r"^(?:less(?! than)|minus|deduct|remove|removal of)\b\W*(?=\w)", "", folded(name))
    first, *rest = _PHRASE.split(name)
    return first.strip() if rest and is_removal(rest[-1]) else name


def mass_unit_stated(text: str) -> float | None:
    """As in “Weights in kg”. “Height (KG)” names none."""
    if not words.is_mass(text):
        text = re.sub(r"\bKG\b", "", text)
    return words.mass_unit_in(match[1]) if (match := _MASS_UNIT.search(folded(text))) else None


def length_unit_stated(text: str) -> float | None:
    return words.length_unit_in(match[0]) if (match := _LENGTH_UNIT.search(folded(text))) else None


def doubts_of_titles(titles: Iterable[Cell]) -> Iterator[tuple[Cell, str]]:
    """Those that may take the rows under them out of the sum, each with its remedy."""
    for cell in titles:
        if has(_OFF, folded(cell.text)) and not is_removal(cell.text):
            yield cell, tr("If the rows under it are taken off, write “To be removed”. If not, reword it.")
        elif any(re.match(rf"(?:(?:{_FILLER}|are) )*(?:{_EXCLUDED})\b", each) for each in _phrases(cell)):
            yield cell, tr("Delete the rows under it if they do not count, or else this title.")
        elif any(re.fullmatch(_EACH, each) for each in _phrases(cell)):
            yield cell, _of_pieces()


def doubts_of_remarks(remarks: Iterable[Cell]) -> Iterator[tuple[Cell, str]]:
    """Only the start of a phrase is about the row itself: “paint not included” is not."""
    for cell in remarks:
        if any(re.match(rf"(?:{_EXCLUDED})\b", each) for each in _phrases(cell)):
            yield cell, tr("Delete the row if it does not count, or else these words.")


def doubts_of_pieces(remarks: Iterable[Cell]) -> Iterator[tuple[Cell, str]]:
    for cell in remarks:
        if any(re.fullmatch(rf"(?:\d+ (?:off|pcs) )?(?:{_EACH})", each) for each in _phrases(cell)):
            yield cell, _of_pieces()


def doubts_of_notes(notes: Iterable[Cell]) -> Iterator[tuple[Cell, str]]:
    for cell in notes:
        if has(_HALF, folded(cell.text)):
            yield cell, _of_pieces()
        elif has(_TO_ADD, folded(cell.text)):
            yield cell, tr("Give the margin a row of its own, and delete these words.")


def second_condition(titles: Iterable[Cell]) -> Cell | None:
    """The title at which another loading condition begins."""
    first = None
    for cell in titles:
        if match := re.search(rf"\b(?:{_CONDITION})\b", folded(cell.text)):
            first = first or match[0]
            if match[0] != first:
                return cell
    return None


def _of_pieces() -> str:
    return tr("Give the mass of all the pieces together, and delete these words.")


def _phrases(cell: Cell) -> list[str]:
    return [each.strip(" .)]*") for each in _PHRASE.split(folded(cell.text))]
