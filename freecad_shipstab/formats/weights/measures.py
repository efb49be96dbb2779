"""The units and origins of a weight list: what its cells, headings or title say, or else the ship's own."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.tables import Cell, Numbers
from freecad_shipstab.formats.tables.directions import ATHWARTSHIPS, LENGTHWISE, PORT, STARBOARD
from freecad_shipstab.formats.tables.units import SYMBOLS
from freecad_shipstab.formats.weights import words
from freecad_shipstab.formats.weights.datums import BASE, KNOWN, ORIGINS, OTHER, datums_in
from freecad_shipstab.formats.weights.headings import NUMERIC, Headings
from freecad_shipstab.formats.weights.provisos import length_unit_stated, mass_unit_stated
from freecad_shipstab.formats.weights.words import AFT, FORWARD, folded, has
from freecad_shipstab.messages import warning
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.statics.wording import is_in_pounds
from freecad_shipstab.translation import later, tr
from freecad_shipstab.units import FOOT, LONG_TON, POUND

ALONG = ("lcg", "aft", "forward")
LENGTHS = (*ALONG, "tcg", "vcg")

_FROM = r"from|of|abaft|above|below|от|над"
_AXES = r"[xyху]|[lt]cgs?|positive|negative|longitudinal|transverse|(?:distanc|абсцисс|ординат|полож|ось)\w*"
_AXES += r"|[-+]ve|\([-+]\)|signs?|плюс|минус|^ ?[-+]"
_CENTRE = r"cl|c\.l\.?|дп"
_SIDES = {
    "tcg": (rf"p|{PORT}", rf"s|{STARBOARD}"),
    **dict.fromkeys(ALONG, (rf"f|{FORWARD}", rf"a|{AFT}")),
}
_SHARE = re.compile(r"%|per ?cent|fraction|(?:cg|kg|[xz]) ?/ ?(?:l(?:pp|bp|wl|oa)?|[dth])\b")
_SUFFIX = re.compile(r"(.*\d)\s*([^\W\d][^\d]*)")


class Measures:
    """`assumptions` say what the list leaves open. `notes` are its lines that are no weights."""

    def __init__(self, ship: Ship, headings: Headings, notes: Sequence[str]) -> None:
        self.ship, self.headings = ship, headings
        self.notes = re.sub(r"(?:heel|trim) positive (?:to|by the) \w+", "", "; ".join(map(folded, notes)))
        self._noted_mass = next(filter(None, map(mass_unit_stated, notes)), None)
        # "Arrival to port" is a title, and says nothing of an axis.
        self._on_axes = "; ".join(line for line in self.notes.split(";") if has(_AXES, line))
        self.assumptions: dict[str, str] = {}
        self.numbers = Numbers(())
        self._axes: dict[str, tuple[float, float]] = {}
        self._units: dict[str, float] = {}
        self._origins: list[str] = []  # of LCG, as the notes name them

    def heed(self, statements: Sequence[str]) -> None:
        """Refuses a datum that cannot be placed. A heading that names its own prevails, with a warning."""
        remedies = {
            "lcg": tr("Measure from the AP, midships or the FP, and name that in the heading."),
            "tcg": tr("Measure from the centre plane."),
            "vcg": tr("Give heights above the baseline."),
        }
        for axis, remedy in remedies.items():
            found = datums_in(self.headings.of(axis))
            is_other = any(each.axis == axis and each.is_certain and not each.is_known for each in found)
            own = re.sub(r"frames?|fr|шп\w*", "", self.headings.of(axis))  # these have a remedy of their own
            is_placed = axis == "tcg" or has(KNOWN[axis], own) or LENGTHWISE.sign(own)
            if is_other or (has(OTHER[axis], own) and not is_placed):
                raise self._refusal(axis, remedy)
        for line in statements:
            for axis, place, is_known, is_certain in datums_in(folded(line)):
                heading = self.headings.of(axis)
                if is_known and axis == "lcg" and is_certain:
                    named = [name for name, each in ORIGINS.items() if re.match(rf"(?:{each})(?!\w)", place)]
                    self._origins += named
                    is_known = not has(KNOWN[axis], heading) or all(has(ORIGINS[n], heading) for n in named)
                if is_known or not heading:
                    continue
                if is_certain and not has(KNOWN[axis], heading):
                    message = tr("The list says “{statement}”. {remedy}")
                    raise InputError(message.format(statement=line, remedy=remedies[axis]))
                text = later("The list says “{statement}”, which is not applied. Check the centres' datum.")
                self.assumptions[line] = warning("weights.datum-not-applied", text, statement=line)

    def samples(self, rows: list[list[Cell]]) -> Iterator[str]:
        """The figures from which `numbers` is to learn what a comma or a point means."""
        for meaning in set(NUMERIC) & set(self.headings.columns):
            # No ship is a thousand metres or feet long, so there 12,345 has a decimal comma.
            is_small = meaning in LENGTHS and self._stated_length(meaning) in (1.0, FOOT)
            for row in rows:
                text = row[self.headings.columns[meaning]].text
                text = match[1] if (match := _SUFFIX.fullmatch(text)) else text
                is_decimal = is_small and not match and re.fullmatch(r"[-+]?\d+[.,]\d{3}", text)
                yield text + "0" if is_decimal else text

    def read(
        self,
        meaning: str,
        cell: Cell,
        row_unit: float | None = None,
        row_side: Callable[[float], float | None] | None = None,
    ) -> tuple[float, float]:
        """The value in the ship frame, and how far rounding may have moved it.

        Other cells of the row may give its unit, or its side for the sense that it has without them.
        """
        if meaning == "tcg" and re.fullmatch(_CENTRE, folded(cell.text)):
            return 0.0, 0.0
        if meaning == "count" and cell.text.endswith("%"):
            return self.numbers.read(cell._replace(text=cell.text.rstrip("% "))).value / 100, 0.0
        text, unit, side = self._parts(meaning, cell.text)
        number = self.numbers.read(cell._replace(text=text))
        if number.unit and meaning not in LENGTHS:
            raise cell.error(tr("A length is not expected there. Correct its unit."))
        if side and number.value < 0:
            raise cell.error(tr("It has both a sign and a side. Keep one."))
        if row_side and number.value and not side:
            sense = self._stated_across() if meaning == "tcg" else self._axis(meaning)[1]
            sense = sense or (-1.0 if self.ship.convention == "register" else 1.0)
            side = row_side(sense * number.value)
            if side and number.value < 0:
                if side == sense:
                    raise cell.error(tr("It has both a sign and a side. Keep one."))
                side = sense  # the sign and the side agree
        unit = unit or number.unit or row_unit or (self._unit(meaning) if number.value else 1.0)
        origin, sign = (0.0, 1.0) if meaning == "tcg" and (side or not number.value) else self._axis(meaning)
        decimals = len(f"{number.value:.9f}".rstrip("0").partition(".")[2])
        return origin + (side or sign) * number.value * unit, unit * 10.0**-decimals / 2

    def origin(self, axis: str) -> float:
        return self._axis(axis)[0] if axis == "lcg" else 0.0

    def moment_unit(self) -> float:
        """Of the list's own masses and heights."""
        return self._units.get("mass", self._units.get("unit_mass", 1.0)) * self._units.get("vcg", 1.0)

    def check_units(self, cell: Cell, with_lengths: bool) -> None:
        """Refuses a text that names another unit than the figures were read in."""
        stated = dict.fromkeys(("mass", "unit_mass"), mass_unit_stated(cell.text))
        if with_lengths:
            named = [axis for axis in ("lcg", "tcg", "vcg") if has(axis + "s?", folded(cell.text))]
            stated |= dict.fromkeys(named or ("lcg", "vcg"), length_unit_stated(cell.text))
        if any(unit and unit != self._units.get(meaning, unit) for meaning, unit in stated.items()):
            problem = tr(
                "It names another unit than the column is read in. Name the right one in the heading and "
                "delete these words, or write the unit after each figure that has another."
            )
            raise cell.error(problem)

    def _parts(self, meaning: str, text: str) -> tuple[str, float | None, float | None]:
        """The number, and the unit of mass or the side that follows it."""
        if not (match := _SUFFIX.fullmatch(text)):
            return text, None, None
        suffix = folded(match[2]).rstrip(".")
        if meaning in ("mass", "unit_mass") and re.fullmatch(words.MASS_UNIT, suffix):
            return match[1], words.mass_unit_in(suffix), None
        if meaning == "free_surface_moment" and (unit := words.moment_unit_in(suffix)):
            return match[1], unit, None
        *unit_words, last = suffix.split()
        for side, pattern in zip((1.0, -1.0), _SIDES.get(meaning, ()), strict=False):
            if re.fullmatch(pattern, last):
                return " ".join([match[1], *unit_words]), None, side
        return text, None, None

    def _unit(self, meaning: str) -> float:
        if meaning not in self._units:
            self._units[meaning] = self._find_unit(meaning)
        return self._units[meaning]

    def _find_unit(self, meaning: str) -> float:
        heading, is_imperial = self.headings.of(meaning), self.ship.unit_system == "imperial"
        if meaning == "count":
            return 1.0
        if has(r"x?10(?:00|\^?3)|тыс|000s?|thousands?", heading) or (
            meaning in LENGTHS and _SHARE.search(heading)
        ):
            raise self._refusal(meaning, tr("Give it in a plain unit, without a factor."))
        if meaning in LENGTHS:
            if has(r"frames?|fr|шп\w*", heading):
                raise self._refusal(meaning, tr("Give distances in place of frame numbers."))
            if stated := self._stated_length(meaning):
                return stated
            size = FOOT if is_imperial else 1.0
            self.assumptions["length"] = tr("No unit of length is stated: taken as {0}.").format(
                SYMBOLS[size]
            )
            return size
        if meaning == "free_surface_moment":
            if has(r"(?:m|м|ft)\^?4", heading):
                raise self._refusal(meaning, tr("Multiply it by the liquid's density, to give a moment."))
            if words.length_unit_in(heading) and not (words.moment_unit_in(heading) or has("tons?", heading)):
                remedy = tr("Give free surfaces as moments under the heading FSM, or delete the column.")
                raise self._refusal(meaning, remedy)
            return words.moment_unit_in(heading) or self._unit("mass") * self._unit("vcg")
        is_part = re.search(rf"{words.RATE}|per side|each side", heading)
        if is_part and self.headings.columns.keys().isdisjoint(("count", *{"mass"} - {meaning})):
            raise self._refusal(
                meaning, tr("Add a column headed Qty to multiply it by, or give whole masses.")
            )
        if stated := words.mass_unit_in(heading) or self._noted_mass:
            return stated
        is_long = is_imperial or self._stated_length("lcg") == FOOT
        message = tr("No certain unit of mass is stated: taken as {0}.")
        unit, size = ("LT", LONG_TON) if is_long else ("t", 1.0)
        if is_in_pounds(self.ship):
            unit, size = "lb", POUND
        self.assumptions["mass"] = message.format(unit)
        return size

    def _stated_length(self, meaning: str) -> float | None:
        others = {words.length_unit_in(self.headings.of(each)) for each in LENGTHS} - {None}
        own = words.length_unit_in(self.headings.of(meaning))
        return own or words.length_unit_in(self.notes) or (others.pop() if len(others) == 1 else None)

    def _axis(self, meaning: str) -> tuple[float, float]:
        """Where the column's zero lies in the ship frame, and which way it counts."""
        if meaning not in self._axes:
            heading = self.headings.of(meaning)
            # A heading over all three coordinates may name the origin of LCG.
            own = re.sub(rf"\b(?:{_FROM}) (?:the )?(?:{'|'.join(ORIGINS.values())})(?!\w)", "", heading)
            own = re.sub(r"cent\w+ of \w+", "", own)
            if meaning == "vcg" and has(_FROM, own) and not has(BASE, own):
                raise self._refusal(meaning, tr("Give heights above the baseline."))
            self._axes[meaning] = (
                self._along(meaning)
                if meaning in ALONG
                else (0.0, self._across() if meaning == "tcg" else 1.0)
            )
        return self._axes[meaning]

    def _along(self, meaning: str) -> tuple[float, float]:
        particulars, heading = self.ship.particulars, self.headings.of(meaning)
        places = {"aft": particulars.aft_perpendicular, "forward": particulars.forward_perpendicular}
        places |= {"middle": particulars.midships, "origin": 0.0}
        named = [datum for datum, pattern in ORIGINS.items() if has(pattern, heading)]
        if meaning != "lcg" and not named:
            return self._axis("lcg")
        if not named and has(_FROM, re.sub(r"cent\w+ of \w+", "", heading)):
            remedy = tr("Measure from the AP, midships or the FP, and name that in the heading.")
            raise self._refusal(meaning, remedy)
        named = named or [
            datum
            for datum, each in ORIGINS.items()
            if datum in self._origins or has(rf"(?:{_FROM}|at) (?:the )?(?:{each})", self.notes)
        ]
        if meaning != "lcg":  # “x aft from AP” names an end, and no direction
            heading = re.sub(rf"^(?:[xх] ?)?(?:{AFT}|{FORWARD})\b", "", heading)
        heading = re.sub(rf"\b({AFT}|{FORWARD}) (?=(?:{KNOWN['lcg']})(?!\w))", r"\1 of ", heading)  # “aft FP”
        sign = LENGTHWISE.sign(heading, self._on_axes)
        ways = LENGTHWISE.words.findall(re.sub(KNOWN["lcg"], "", heading))
        if not sign and meaning == "lcg" and ways == ["aft"]:
            raise self._refusal(meaning, tr("Say which way it counts, as in “positive aft”."))
        if len(named) > 1:
            raise self._refusal(meaning, tr("The list names several origins. Name one in this heading."))
        if named == ["forward"] and not sign:
            self.assumptions["x"] = tr("Distances from the FP are taken as positive aft.")
            sign = -1.0
        if not named:
            usual = {"international": "aft", "register": "middle"}.get(self.ship.convention, "origin")
            names = {"aft": tr("the AP"), "middle": tr("midships"), "origin": tr("the hull's origin")}
            message = tr("No origin of LCG is stated: taken from {0}, as in the ship's convention.")
            self.assumptions["x"], named = message.format(names[usual]), [usual]
        return places[named[0]], sign or 1.0

    def _stated_across(self) -> float | None:
        return ATHWARTSHIPS.sign(self.headings.of("tcg"), self._on_axes)

    def _across(self) -> float:
        if sign := self._stated_across():
            return sign
        is_register = self.ship.convention == "register"
        message = tr("No side is stated for TCG: taken as positive to {0}, as in the ship's convention.")
        self.assumptions["y"] = message.format(tr("starboard") if is_register else tr("port"))
        return -1.0 if is_register else 1.0

    def _refusal(self, meaning: str, remedy: str) -> InputError:
        return self.headings.refusal(self.headings.columns[meaning], remedy)
