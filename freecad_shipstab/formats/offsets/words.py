"""What the headings of a table of offsets mean, in English and Russian."""

from __future__ import annotations

import re

from freecad_shipstab.formats.tables.directions import whole as whole
from freecad_shipstab.formats.tables.numbers import is_number
from freecad_shipstab.formats.tables.units import UNIT

FRAME = whole(r"frames?|frs?")
STATION = whole(r"stations?|stns?|sta?|sections?|frames?|frs?|mou?lds?|no|nr|number|index|#|шп|шпангоут\w*")
POSITION = whole(
    r"x|х|distances?|dist|positions?|pos|locations?|longitudinal|from|aft of|абсцисс\w*|расстояни\w*|от"
)
X = whole(r"x|х")
WATERLINE = whole(r"water[- ]?(?:line|plane)s?|[dl]?wls?|w[./]l|к?вл|гвл|ватерлини\w*")
BASELINE = whole(r"base(?:[- ]?line)?|bl|оп|ол|основная")
BUTTOCK = whole(r"buttocks?|butts?|btks?|but|b(?= ?\d)|батокс\w*|бат|б(?= ?[\dIV])")
DIAGONAL = whole(r"diagonals?|diag|рыбин\w*")
HEIGHT = whole(
    r"z|heights?|hts?|h|depths?|elevations?|vertical|drafts?|draughts?|высот\w*|аппликат\w*|осадк\w*"
)
BREADTH = whole(
    r"y|у|(?:half[- _]?)?(?:breadth|beam|width|siding)s?|h/?b|transverse|полуширот\w*|полуширин\w*|ординат\w*"
)
DOWNWARD = whole(r"below|down(?:wards?)?|under|ниже|вниз")
# What people work out from the offsets, in rows and columns of the same table.
WORKING = whole(
    r"totals?|sums?|subtotal|areas?|volumes?|moments?|products?|functions?|f ?\(\w+\)|s\.? ?m|simpson\S*|"
    r"multipliers?|levers?|girths?|coefficients?|means?|averages?|max(?:imum)?|min(?:imum)?|check|[lv]c[bf]|"
    r"(?:wl|water[- ]?lines?) lengths?|lengths? (?:of|on) (?:the )?(?:wl|water[- ]?line)|"
    r"итого|всего|сумма|поправка|площад\w+|объ[её]м\w*|момент\w*|множител\w+"
)
# Where the waterlines end, which is a position and no offset.
ENDING = whole(
    r"(?:aft|after|f(?:or)?w(?:ar)?d|fore|bow|stem|stern)[- _]?(?:outline|contour|profile|ending)s?|"
    r"(?:wl|water[- ]?line) (?:end|start)\w*|абрис\w*"
)
# Lines of a boat that are no part of its shell.
FITTING = whole(
    r"coamings?|carlin[eg]?s?|cabin|house|cockpit|seats?|thwarts?|risers?|sole|bulwarks?|skeg|rudder|"
    r"cent(?:re|er)[- ]?board|комингс\w*|фальшборт\w*|рубк\w+|скег\w*"
)
_FORECASTLE = r"forecastle|fo?'?c'?s'?t?le|бак[ае]?"
FORECASTLE = whole(_FORECASTLE)
POOP = whole(r"poop|quarter[- ]?deck|ют[ае]?")
COORDINATES = (("x", "station"), ("y", "y"), ("z", "waterline"))  # each with what may number it
CENTRE = whole(r"cent(?:re|er)(?:[- ]?line)?|cl|crown|дп")
PIECE = whole(r"piece|часть")
CORNER = whole(r"corner|knuckle|слом")
LINES = {
    "flat": whole(r"flat(?: of bottom)?|fob|bottom tangent|half[- _]?siding|плоск\w+ днищ\w+"),
    "chine": whole(r"chines?|knuckles?|planks?|strakes?|laps?|seams?|скул\w*|слом\w*"),
    "rabbet": whole(r"rabbet|rebate|шпунт\w*"),
    "keel": whole(r"keel|profile|contour|fairbody|bottom|stem|кил[ьяе]\w*|дп|днище"),
    "deck": whole(rf"deck|dk|sheer(?:line)?|gunwale|gunnel|{_FORECASTLE}|poop|палуб\w*|вп|борт\w*"),
}

_BOW = r"bow|stem|f\.?p|fore|forward|нос\w*|нп|форштев\w*"
_STERN = r"stern|transom|a\.?p|aft|after|корм\w*|кп|тран[ец]\w*"
BOW, STERN = whole(_BOW), whole(_STERN)
PERPENDICULAR = whole(r"[af]\.?p|[нк]п")
MIDDLE = whole(r"a?mid(?:ships?)?|мидел\w*")
ZERO_AT = re.compile(
    r"(?:station|sta|шпангоут|шп)\.? ?0 (?:is |at |= |- |в |на )+(?:the )?(\S+)", re.IGNORECASE
)

_PARTICULAR = re.compile(
    r"(?:[lbdt]|l(?:oa|bp|pp)|c[bmpw]p?|[kgb][bmg][tl]?|tpc|mct|(?:length|beam|breadth|depth|draft|draught|"
    r"displacement|scale|длина|ширина|осадка|водоизмещение)(?: \w+){0,2})"
    rf"[ ,:=(\[]*(?:{UNIT}|t)?[)\]]?",
    re.IGNORECASE,
)
DESIGN = whole(r"[dl]wl|квл|гвл")
_BETWEEN = re.compile(r" ?(?:[-,;&+~/÷]|\.{2,}|, and|and|to|thru|through|по|и) ?| ", re.IGNORECASE)
_DATUM = re.compile(
    r"\b(?:above|below|from|over|under|от|над|ниже|выше) (?:the )?[^\W\d_]+(?: line|\.? ?0\b(?![.,]\d))?",
    re.IGNORECASE,
)
_ROMAN = {
    name: str(value) for value, name in enumerate(["I", "II", "III", "IV", "V", "VI", "VII", "VIII"], 1)
}
_FIGURE = re.compile(
    rf"(?:(?<![^\W_])-)?(?:\d|(?<!\w)[.,]\d)(?:[-\d.,/'\"]| (?=\d))*\+?(?: ?{UNIT}(?![^\W\d_]))?",
    re.IGNORECASE,
)


def without_datum(text: str) -> str:
    """“Height above keel” names a height, and no keel."""
    return _DATUM.sub(" ", text)


def line_kind(text: str) -> str | None:
    text = without_datum(text)
    return next((kind for kind, names in LINES.items() if names.search(text)), None)


def measure(text: str) -> str | None:
    """ "z" if it announces heights, "y" if half-breadths, and None if neither or both."""
    height, breadth = HEIGHT.search(BREADTH.sub("", text)), BREADTH.search(text)
    return None if bool(height) == bool(breadth) else "z" if height else "y"


def is_group(text: str) -> bool:
    """Whether it may head several lines, as “Half-breadths” does."""
    names = (HEIGHT, BREADTH, WATERLINE, BUTTOCK, DIAGONAL)
    return len(text) <= 70 and any(name.search(text) for name in names) and not figures(text)


def is_heading(text: str) -> bool:
    return is_group(text) or (len(text) <= 40 and bool(STATION.search(text) or line_kind(text)))


def is_corner(text: str) -> bool:
    """Whether it may stand over the labels of a table's rows, as “Station” and “z \\ x” do."""
    is_named = any(names.search(text) for names in (STATION, POSITION, WATERLINE, HEIGHT, BREADTH))
    return is_named and not (figures(without_datum(text)) or line_kind(text) or WORKING.search(text))


def is_label(text: str) -> bool:
    """Whether it names one station or one line."""
    if is_number(text):
        return True
    if WORKING.search(text) or len(text) > 60:
        return False
    is_level = any(names.search(text) for names in (WATERLINE, BUTTOCK, DIAGONAL, HEIGHT)) and figures(text)
    is_line = line_kind(text) or FITTING.search(text) or BASELINE.fullmatch(text)
    return bool(is_level or is_line or is_station(text) or station_group(text) or DESIGN.fullmatch(text))


def is_aside(text: str) -> bool:
    """Whether it names a main dimension or a result."""
    return bool(_PARTICULAR.fullmatch(text) or WORKING.search(text))


def station_group(text: str) -> list[str]:
    """The numbers in a label for several stations, such as “4, 5, 6”, “4-6” or “St 4 to 6”."""
    parts = _BETWEEN.split(STATION.sub("", text).strip(" ."))
    return parts if len(parts) > 1 and all(re.fullmatch(r"\d+(?:\.\d+)?", part) for part in parts) else []


def line_name(text: str) -> str:
    """What is left of a heading without its measure and unit, by which heights and half-breadths pair up."""
    text = whole(rf"{UNIT}|at|of|line").sub(" ", HEIGHT.sub(" ", BREADTH.sub(" ", without_datum(text))))
    return " ".join(re.findall(r"[^\W_]+", text.lower()))


def figures(text: str) -> list[str]:
    """The numbers within a label such as “WL 2 (0.5 m)”."""
    if is_number(text):
        return [text]
    found = [figure if is_number(figure) else figure.rstrip("-.,") for figure in _FIGURE.findall(text)]
    return found or [
        _ROMAN[word] for word in re.findall("[IV]+\\b", text) if word in _ROMAN and len(text) < 16
    ]


def is_station(text: str) -> bool:
    """Whether it is a station's own label: 3, St 3, x = 9, AP or Transom."""
    if is_number(text):
        return True
    if not any(sign.isalpha() or sign == "#" for sign in text):  # (3) and 3- may be negative
        return False
    rest = text
    for names in (STATION, X, BOW, STERN, MIDDLE, _FIGURE):
        rest = names.sub("", rest)
    named = _FIGURE.search(text) or BOW.search(text) or STERN.search(text) or MIDDLE.search(text)
    return bool(named) and not any(sign.isalpha() for sign in rest)
