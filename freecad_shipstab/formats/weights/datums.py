"""What a title, a note or a heading says that the centres are measured from. All text is folded."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from freecad_shipstab.formats.weights.words import has

ORIGINS = {
    "aft": r"a\.?p\.?p?|aft(?:er)? perp\w*|кп|кормового перпендикуляра",
    "middle": r"a?mid-?ships?|ms|мидел[ья]\w*",
    "forward": r"f\.?p\.?p?|(?:forward|fore|fwd) perp\w*|нп|носового перпендикуляра",
    "origin": r"(?:hull's )?origin|начала координат",
}
BASE = r"base ?(?:line)?|b\.?l|keel|оп|ол|основной|киля"
KNOWN = {
    "lcg": "|".join(ORIGINS.values()),
    "tcg": r"c\.?l|cent(?:re|er)[ -]?(?:line|plane)|дп|диаметральной",
    "vcg": BASE,
}
# Words that say that a datum follows, and nothing else.
_DATUM = r"relative to|referred to|with respect to|w\.?r\.?t\.?|datum|origin|reference(?: point)?|zero"
_DATUM += r"|относительно|начало (?:координат|отсчета)"

OTHER = {
    "lcg": r"transom|stem|stern\w*|bow|frames?|fr|stations?|bulkhead|rudder|lc[fb]"
    r"|(?:aft|fore|forward|fwd) end|транц\w+|\w+штевн\w+|шп\w*|носа|кормы|переборк\w+",
    "tcg": r"side|shell|борта",
    "vcg": r"\w*deck|tank ?top|(?:inner|double) bottom|water ?line|[dl]?wl|sole|floor|sheer|shaft"
    r"|палуб\w+|\w*ватерлини\w+|[кг]?вл|второго дна|настил\w*",
}
_SUBJECTS = {
    "lcg": r"l\.?c\.?g\.?s?|(?<!\d )[xх]g?|longitudinal\w*|абсцисс\w*",
    "tcg": r"t\.?c\.?g\.?s?|yg?|transverse\w*|ординат\w*",
    "vcg": r"v\.?c\.?g\.?s?|(?<!\d )(?<!in )(?<!\()kg|zg?|heights?|vertical\w*"
    r"|(?:аппликат|высот|возвышени)\w*",
}
_SUBJECT = re.compile("|".join(rf"(?<!\w)(?P<{axis}>{each})(?!\w)" for axis, each in _SUBJECTS.items()))
_ANY_AXIS = rf"{_DATUM}|measured|distances|levers|arms|co-?ordinates|cent(?:re|er)s|отсч\w+|координаты|плечи"
_FROM = rf"{_DATUM}|from|above|below|abaft|about|(?:aft|forward|fwd) of|от|над|выше|ниже"
_FILLER = r"(?:[\s:=(-]|(?:is|are|at|on|to|the|ship's|moulded|molded|(?:top|bottom|underside) of)\b)*"
_LEAD = re.compile(rf"(?<!\w)(?:{_FROM})(?!\w){_FILLER}(?:(?:point|line|plane)\b{_FILLER})?")
_DOWN = r"(?:positive|\+ve|\+) ?down\w*|down\w* (?:is )?(?:positive|\+ve|\+|from)|вниз"


class Datum(NamedTuple):
    """`place` is the text from the datum's name on. One that is not `certain` may be a mere remark."""

    axis: str
    place: str
    is_known: bool
    is_certain: bool


def datums_in(line: str) -> Iterator[Datum]:
    subjects = list(_SUBJECT.finditer(line))
    head = line[: subjects[0].start()] if subjects else line
    if has(_ANY_AXIS, head) and (lead := _LEAD.search(head)):
        place = head[lead.end() :]
        for axis in KNOWN:
            is_known = has(KNOWN[axis], place) and not has(OTHER[axis], place)
            if is_known or has(OTHER[axis], place):
                yield Datum(axis, place, is_known, is_certain=True)
    waiting: list[str] = []
    for subject, end in zip(subjects, [*(each.start() for each in subjects), len(line)][1:], strict=True):
        clause = line[subject.end() : end]
        waiting.append(subject.lastgroup or "")
        if re.fullmatch(r"(?:\W|and|и)*", clause):  # “LCG and VCG from…”
            continue
        yield from (datum for axis in waiting if (datum := _datum(axis, clause)))
        waiting = []


def _datum(axis: str, clause: str) -> Datum | None:
    lead = _LEAD.search(clause)
    if axis == "vcg" and has(_DOWN, clause):
        return Datum(axis, clause, is_known=False, is_certain=True)
    if not lead:
        return None
    before, place = clause[: lead.start()], clause[lead.end() :]
    is_other = has(OTHER[axis], place)
    # With a figure, as in “the crane's VCG is 3 m above deck”, it speaks of one weight.
    is_general = not re.search(r"\d", before)
    if axis == "vcg" and has("below|ниже", lead[0]):
        return Datum(axis, place, is_known=False, is_certain=is_general)
    if re.match(rf"(?:{KNOWN[axis]})(?!\w)", place):
        return Datum(axis, place, is_known=True, is_certain=is_general)
    if re.match(rf"(?:{'|'.join(KNOWN.values())})(?!\w)", place) and not is_other:
        return None  # one of several datums in a row
    is_measured = has(rf"measured|{_DATUM}|above|над|отсч\w+", before + lead[0])
    return Datum(axis, place, is_known=False, is_certain=is_general and (is_other or is_measured))
