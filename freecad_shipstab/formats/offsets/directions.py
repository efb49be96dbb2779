"""Which way a heading or a note says that distances are measured, and from where."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np

from freecad_shipstab.formats.offsets import words
from freecad_shipstab.formats.offsets.remarks import sentences, subjects_of
from freecad_shipstab.formats.offsets.table import Table
from freecad_shipstab.formats.tables import Cell
from freecad_shipstab.formats.tables.directions import LENGTHWISE, ORIGIN, SIGNS, Direction
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.translation import later, tr

_FROM = words.whole(rf"(?:from|от) (?:the )?(?:(?P<ahead>{words.STERN.pattern})|{words.BOW.pattern}|fwd)")
_ALONG = words.whole(r"x|х|distances?|positions?|longitudinal\w*|origin|datum|абсцисс\w*|расстояни\w*")
_HINT = words.whole(rf"{LENGTHWISE.words.pattern}|{SIGNS.pattern}|f\.?p|left|right|reversed?")
_FROM_ABOVE = words.whole(r"(?:from|от) (?:the )?(?:(?:main|upper) )?(?:deck|sheer|top|[dl]wl|палубы|квл)")
_MEASURED = words.whole(r"measured|distances?|given|depths(?= below)|down(?:wards?)?|отсчит\w+|вниз")


def _implied(text: str) -> Direction | None:
    """By the end that it is measured from."""
    found = list(_FROM.finditer(text))
    if len({bool(one["ahead"]) for one in found}) != 1:
        return None
    return Direction(1.0 if found[0]["ahead"] else -1.0, found[0].start(), is_signed=False)


def origin_of(text: str) -> str | None:
    """What a heading measures from, in the same word however it is spelt."""
    if not (origin := ORIGIN.search(text)):
        return None
    places = (("bow", words.BOW), ("stern", words.STERN), ("middle", words.MIDDLE))
    return next((place for place, names in places if names.search(origin[1])), origin[1].lower())


def direction_in(texts: Iterable[str], x: Floats | None = None) -> bool | None:
    """Whether the first text that speaks of it has x pointing forward."""
    for text in texts:
        if found := LENGTHWISE.direction(text):
            return found.sign > 0
        if found := _implied(text):
            # A distance from the bow may be written with a minus sign.
            return (found.sign > 0) != bool(x is not None and x.max() < -x.min() / 4)
    return None


def about_positions(table: Table, of_stations: bool) -> list[str]:
    """The notes that direct x, or the stations too. “LCB 2 m aft of station 10” places something else."""
    kept = []
    for remark in table.remarks:
        is_about = _ALONG.search(remark) or (of_stations and words.STATION.search(remark))
        for text in sentences(remark):
            if found := LENGTHWISE.direction(text) or _implied(text):
                before = text[: found.start]
                subjects, is_plain = subjects_of(before)
                is_named = (
                    "x" in subjects or words.STATION.match(before) or words.X.match(text[found.start :])
                )
                is_placed = re.search(r"\d ?\S{0,6} $", before)
                if (is_plain and (is_about or found.is_signed)) or (is_about and is_named and not is_placed):
                    kept.append(text)
    return kept


def warn_of_unread_direction(table: Table, headings: Iterable[Cell]) -> None:
    """For a table whose bow is not known, though its words may tell a reader."""
    notes = [
        remark
        for remark in table.remarks.values()
        for text in sentences(remark.text)
        if _HINT.search(text) and (_ALONG.search(text) or re.search("numbered|measured", text.lower()))
    ]
    for cell in (*(cell for cell in headings if _HINT.search(cell.text)), *notes):
        _warn(table, cell, "x (m), positive aft")


def are_depths(table: Table, breadths: Floats, z: Floats) -> bool:
    """Whether a note says that the heights, which their headings leave open, are measured downward.

    “Waterlines below the DWL” may only say which are listed, so there the shape of the hull is the check.
    """
    is_given = ~np.isnan(breadths + z)
    breadths, z = np.abs(breadths[is_given]), z[is_given]
    for remark in table.remarks.values() if len(z) else ():
        for text in sentences(remark.text):
            down = words.DOWNWARD.search(text)
            if not (lead := down or _FROM_ABOVE.search(text)):
                continue
            before = re.sub(r"(?i)\b(?:depths|dra(?:f|ugh)ts)\b", "heights", text[: lead.start()])
            subjects, is_plain = subjects_of(_MEASURED.sub(" ", SIGNS.sub(" ", before)))
            if not (is_plain and subjects & {"z", "waterline"}):
                continue
            is_negative = z.max() < -z.min()  # the figures have their own signs
            if is_negative and not (down and SIGNS.search(text)):
                continue
            is_top_narrow = breadths[z == z.max()].mean() < 0.9 * breadths[z == z.min()].mean()
            is_sole = not re.search(r"\d|above|base|keel|negative|[-−] ?ve|minus|выше|основной", text.lower())
            if down and is_sole and _MEASURED.search(text):
                message = later("The heights are taken as measured downward, by the note “{note}”.")
                table.infer("heights", message, note=remark.text)
                return True
            if is_top_narrow:
                problem = tr(
                    "Read upward, these heights give a hull that is upside down. Write “Heights measured "
                    "downward” there, or delete the note if they are measured upward."
                )
                raise remark.error(problem)
            _warn(table, remark, "z (m), below deck")
    return False


def _warn(table: Table, cell: Cell, example: str) -> None:
    message = later(
        "“{text}”, at {place}, may state a direction or a datum, and is not used. Check which way the hull "
        "lies, or state it in the heading, as in “{example}”."
    )
    table.warn_of_inference("direction", message, text=cell.text[:80], place=cell.place, example=example)
