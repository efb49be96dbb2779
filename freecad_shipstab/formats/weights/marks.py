"""Columns that are known by their cells: sides, signs, units and counts, which qualify a row's figures."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from freecad_shipstab.formats.tables.directions import PORT, STARBOARD
from freecad_shipstab.formats.weights.words import AFT, FORWARD, MASS_UNIT, folded, has

_ADD = r"a|add\w*|on|load(?:ed)?|при[ен]\w+|добав\w+"
_REMOVE = r"r|d|(?:to be )?(?:remov|deduct|delet|discharg|unload|subtract)\w*|less|off|сн[ия]\w+"
# What each kind of mark says: positive in the ship frame, negative, and neither.
_WORDS = {
    "lcg": (rf"f|{FORWARD}|н|в нос", rf"a|{AFT}|к|в корму", r"m|a?mid\w*|мидель"),
    "tcg": (rf"p|{PORT}|л|left", rf"s|{STARBOARD}|п|right", r"c|c\.?l|cent(?:re|er)\w*|дп|p ?[&/+] ?s|both"),
    "sign": (
        rf"\+1?|1|{_ADD}|in|new|install\w*|existing|keep|установ\w+",
        rf"-1?|{_REMOVE}|out",
        r"mov\w+|relocat\w+",
    ),
    "switch": (r"y|yes|true|1|x|да", r"n|no|false|0|нет", r"\?"),
}
# The headings under which the marks can mean nothing else.
_HEADINGS = {
    "lcg": rf"(?:f|{FORWARD})\W+(?:or )?(?:a|{AFT})|(?:a|{AFT})\W+(?:or )?(?:f|{FORWARD})|dir\w*|side",
    "tcg": rf"(?:p|{PORT})\W+(?:or |c\W)?(?:s|{STARBOARD})|(?:s|{STARBOARD})\W+(?:or )?(?:p|{PORT})"
    r"|dir\w*|side|борт",
    "sign": rf"(?:{_ADD})\W+(?:or )?(?:{_REMOVE})|(?:{_REMOVE})\W+(?:or )?(?:{_ADD})"
    r"|action|operation|change|операция",
    "switch": r"(?:includ|use|activ|count|учит|учет)\w*|incl|on ?board|aboard|remov\w+|deduct\w*",
}
_WHOLE = re.compile(r"(\d{1,5})(?:[.,]0+)?(?: ?(?:x|off|pcs?|шт)\.?)?")
PIECES = re.compile(r"(?<=\d) ?(?:x|off|pcs?|шт)\.?$", re.IGNORECASE)


def sense_of(kind: str, text: str) -> float | None:
    """1, -1, or 0 for neither. None if the text is no such mark."""
    text = re.sub(r"(?<=\d)[.,]0+$|\.$", "", folded(text))
    senses = zip((1.0, -1.0, 0.0), _WORDS[kind], strict=True)
    return next((sense for sense, pattern in senses if re.fullmatch(pattern, text)), None)


def is_headed(kind: str, heading: str) -> bool:
    return has(_HEADINGS[kind], heading) or (not heading and kind in ("lcg", "tcg"))


def kind_of(heading: str, texts: Sequence[str]) -> str:
    """Of the marks in these filled cells: "lcg", "tcg", "sign", "switch", "unit", or none."""
    distinct = set(map(folded, texts))
    for kind in _WORDS:
        if is_headed(kind, heading) and any(sense_of(kind, text) for text in distinct - {"-"}):
            return kind
    if distinct - {"-"} and all(re.fullmatch(MASS_UNIT, text.rstrip(".")) for text in distinct - {"-"}):
        return "unit"
    if len(distinct) == 1 and len(min(distinct)) == 1:  # such as revision A throughout
        return ""
    for kind in ("lcg", "tcg", "sign"):
        given = distinct if "+" in distinct else distinct - {"-"}  # a dash is otherwise a blank
        senses = [sense_of(kind, text) for text in given]
        # Single letters are also revisions and grades, so among them nothing else may stand.
        is_plain = any(len(text) > 2 and sense for text, sense in zip(given, senses, strict=True))
        is_most = is_plain and 2 * senses.count(None) < len(senses)
        if (is_most or None not in senses) and (-1.0 in senses or (kind != "sign" and 1.0 in senses)):
            return kind
    return ""


def counts_in(texts: Sequence[str]) -> list[int]:
    """The numbers, if all are whole and they do not just number the rows."""
    matches = [_WHOLE.fullmatch(text.lower()) for text in texts if text != "-"]
    counts = [int(match[1]) for match in matches if match]
    steps = [after - before for before, after in pairwise(counts)]
    is_serial = 2 * steps.count(1) > len(steps) or counts == [1]
    return [] if is_serial or len(counts) < len(matches) else counts
