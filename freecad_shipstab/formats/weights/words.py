"""The English and Russian words of weight lists. All patterns are for text that went through `folded`."""

from __future__ import annotations

import re
from functools import lru_cache

from freecad_shipstab.formats.tables.cells import plain
from freecad_shipstab.formats.tables.units import units_in
from freecad_shipstab.statics.weights import Group
from freecad_shipstab.units import FOOT, GRAVITY, LONG_TON, POUND

TITLE = "ShipStab weight list"
MASS = r"mass(?:es)?|weights?|wt|wgt|масса|вес"
MARGIN = r"margins?|contingenc\w+|allowances?|запас\w*|marge|margen|margine|zuschlag|toeslag"
WITH_MARGIN = rf"(?:incl?\w*|with|plus|\+|с|включая)\W*(?:[\d.,]+ ?% ?|учетом )?(?:{MARGIN})"
FORWARD, AFT = r"forward|fwd|fore|нос", r"aft|abaft|корм[ау]"

# In tonnes. A plain "ton" is left out, since it is three different masses.
_MASSES = {
    LONG_TON: r"lt|l\.t|ltons?|long tons?|дл[. ]+т",
    2000 * POUND: r"st|short tons?",
    1000 * POUND: r"kips?",
    POUND: r"lbs?|pounds?|фунт\w*",
    1e-3: r"kgs?|kgf|кгс?|kilogram\w*|килограмм\w*",
    1e-6: r"g|г|grams?|грамм\w*",
    POUND / 16: r"oz|ounces?",
    1 / GRAVITY: r"kn|кн",
    0.01 / GRAVITY: r"dan",
    0.001 / GRAVITY: r"(?<=[(\[])[nн](?=[)\]])|newtons?",
    1.0: r"te?|mt|тс?|тн|tonnes?|metric tons?|тонн\w*",
}
MASS_UNIT = "|".join(_MASSES.values())
# German, Dutch, French, Spanish and Italian. Only as a whole heading, since a further word may mean “each”.
FOREIGN_MASS = r"^(?:gesamt|totaal ?)?(?:gewicht|mass[ae]|masa|poids|peso)(?: totale?)?"
FOREIGN_MASS += rf"(?:[ ,(\[]+(?:[ie]n )?(?:{MASS_UNIT})[)\]]?)?$"
_MOMENT_UNITS = {"tm": 1.0, "тм": 1.0, "тсм": 1.0, "mt": 1.0, "kgm": 1e-3, "кгм": 1e-3}
_MOMENT_UNITS |= {"ltft": LONG_TON * FOOT, "ftlt": LONG_TON * FOOT, "lbft": POUND * FOOT}

# The first that matches counts, so the narrower stand first.
_GROUPS = {
    Group.LIGHT_SHIP: r"light ?(?:ship|weight|craft)|(?:судно |водоизмещение )?порожн\w+(?: судно)?",
    Group.DECK_CARGO: r"deck (?:cargo|load)|палубны\w+ груз\w*",
    Group.DECK_EQUIPMENT: r"deck (?:equipment|machinery|gear)|(?:судовые )?устройства",
    Group.MARGIN: r"margins?|^запас$|запас водоизмещения(?: и остойчивости)?",
    Group.BALLAST: r"(?:water )?ballast(?: water)?|балласт",
    Group.ELECTRICAL: r"electric\w*|электро\w+",
    Group.SYSTEMS: r"(?:auxiliary |ship )?systems|piping|(?:судовые )?системы",
    Group.MACHINERY: r"machinery|propulsion|механизмы|(?:энергетическая|силовая) установка|сэу",
    Group.OUTFIT: r"outfit(?:ting)?|equipment|оборудование|снабжение",
    Group.HULL: r"hull(?: structure| steel)?|structures?|steel|корпус",
    Group.CREW: r"crew(?: (?:and|&) effects)?|экипаж|команда",
    Group.STORES: r"stores|provisions?|провизия|(?:судовые )?запасы",
    Group.FUEL: r"fuel(?: oil)?|diesel(?: oil)?|топливо",
    Group.OIL: r"(?:lube? |lubricating )?oil|масло",
    Group.WATER: r"(?:fresh ?)?water|(?:пресная )?вода",
    Group.PASSENGERS: r"passengers|пассажиры",
    Group.CARGO: r"cargo|грузы?",
    Group.OTHER: r"others?|misc\w*|прочее|прочие|разное",
}
_SUM = r"(?:sub ?-?|grand )?totals?|sum|итого?|подытог|всего|сумма|σ|∑"
_SUM += r"|(?:carried|brought) (?:forward|over)|перенос"
_SUM += r"|(?:zwischen|gesamt)?summe|gesamt(?:gewicht|masse)?|(?:sub)?tota(?:al|le)|totaux|somm[ae]|suma"
_TOTAL = re.compile(rf"^(?:{_SUM})\b|\b(?:{_SUM})$|^(?:displacement|водоизмещение(?! порожн))\b")
# What a line under a list or above it may state of the whole, or of the ship.
_PARTICULAR = re.compile(
    rf"(?:(?:{_SUM}|group|overall|combined|resulting|final|design|mean|ship|[lvt]\w+al|общ\w+|суммарн\w+) )*"
    rf"(?:{MASS}|[ltv]\.?c\.?g|[xyzху]g|kg|km|gm|co?g|cent(?:re|er) of gravity|moments?|момент|length|beam"
    r"|breadth|depth|dra(?:f|ugh)t|trim|heel|lpp|lbp|loa|длина|ширина|осадка|высота борта|дифферент)"
)
_OF_THE_WHOLE = r"target|budget|limit|previous|estimated?|contract|design|actual|weighed|inclined|buoyancy"
_OF_THE_WHOLE += r"|displacement|total|водоизмещение|по проекту"
RATE = r"(?:/ ?|per )(?:sq\.? ?|cu\.? ?|пог\.? ?)?(?:m|м|ft|metre|meter|foot)\^?[23]?(?!\w)"
DEADWEIGHT = re.compile(r"dead ?weight|dwt|дедвейт")


def folded(text: str) -> str:
    return plain(text).lower().replace("ё", "е").replace("_", " ")


def signed(text: str) -> str:
    """Accounts write -2.5 as (2.5) or 2.5-."""
    match = text.endswith((")", "-")) and re.fullmatch(r"\((\d[\d., ]*)\)|(\d[\d., ]*)-", text)
    return f"-{match[1] or match[2]}" if match else text


def has(pattern: str, text: str) -> bool:
    """As whole words."""
    return bool(re.search(rf"(?<!\w)(?:{pattern})(?!\w)", text))


@lru_cache(maxsize=1 << 14)
def bare(name: str) -> str:
    """Without the numbering and the punctuation around it."""
    return re.sub(r"^[\W\d]+(?<!∑)|[\W\d]+$(?<!∑)", "", folded(name).replace("-", " "))


def is_total(name: str) -> bool:
    return bool(_TOTAL.search(bare(re.sub(r"\(.*\)", "", name))))


def is_particular(name: str) -> bool:
    return bool(_PARTICULAR.fullmatch(bare(re.split(r"[(\[,]", name)[0])))


def is_mass_of_group(name: str) -> bool:
    """Such as “Hull weight”."""
    return is_mass(name) and group_named(re.sub(rf"\b(?:{MASS}|of)\b", "", bare(name))) is not None


def summed(name: str) -> str:
    """What a total is of."""
    return bare(re.sub(rf"\b(?:{_SUM}|{MASS}|of|for|group|по)\b", "", bare(name)))


@lru_cache(maxsize=1 << 14)
def is_wide(name: str) -> bool:
    """Whether it stands for several groups."""
    return group_named(name) is Group.LIGHT_SHIP or bool(DEADWEIGHT.fullmatch(bare(name)))


def is_of_the_whole(name: str) -> bool:
    """Whether it may give another figure for all the rows, as “Target weight” does."""
    group = group_mentioned(name)
    return group is Group.LIGHT_SHIP or (group is None and has(_OF_THE_WHOLE, bare(name)))


def is_mass(name: str) -> bool:
    return has(MASS, folded(name))


def is_only_total(name: str) -> bool:
    """It says nothing of what is summed."""
    return bool(re.fullmatch(_SUM, bare(name)))


@lru_cache(maxsize=1 << 14)
def group_named(text: str) -> Group | None:
    """The group of which this is the whole name."""
    return next((group for group, words in _GROUPS.items() if re.fullmatch(words, bare(text))), None)


def group_mentioned(text: str) -> Group | None:
    return group_named(text) or next((group for group in _GROUPS if has(_GROUPS[group], bare(text))), None)


def mentions_lightship(text: str) -> bool:
    return has(_GROUPS[Group.LIGHT_SHIP], bare(text))


def mass_unit_in(text: str) -> float | None:
    return next((size for size, words in _MASSES.items() if has(words, text)), None)


def length_unit_in(text: str) -> float | None:
    found = units_in(text)
    return found.pop() if len(found) == 1 else None


def moment_unit_in(text: str) -> float | None:
    words = re.sub(r"[-·⋅*×.]", " ", text)
    mass, length = mass_unit_in(words), length_unit_in(words)
    if mass and length:
        return mass * length
    return next((size for word, size in _MOMENT_UNITS.items() if has(word, words)), None)
