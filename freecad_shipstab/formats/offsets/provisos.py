"""Notes which say that the hull is not just what the table's figures draw. None is dropped in silence."""

from __future__ import annotations

import re
from dataclasses import replace

from freecad_shipstab.formats.offsets import words
from freecad_shipstab.formats.offsets.remarks import sentences, subjects_of
from freecad_shipstab.formats.offsets.table import Table
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.messages import warning
from freecad_shipstab.translation import later, tr

_FACTOR = words.whole(
    r"(?:multipl|divid)(?:y|e|i?ed)\b.* by(?= \d)|(?:values|offsets) [x×*](?= ?\d)|умнож\w+"
)
_CONVERSION = words.whole(r"to (?:convert|get|obtain)|for|conversion|simpson\S*|been|were|для")
_MIRRORED = words.whole(
    r"symmetric\w* (?:about (?:the )?a?mid\w+|fore and aft)|симметрич\w+ относительно миделя"
)
_UNAPPLIED = words.whole(
    r"add \d.* to|model scale|demi-?hulls?|catamaran|trimaran|hull spacing|upside[- ]down|inverted|"
    r"off (?:the )?cent(?:re|er) ?line|(?:wl|waterline) 0 is (?:at )?the (?:deck|sheer)|катамаран\w*|"
    # A direction or whole breadths, in a language that is not read.
    r"(?:posi|n[eé]ga)ti(?:v[oa]?|e?f)|(?:ganze|volle|gesamt) ?breiten|largeurs totales"
)


def with_provisos(table: Table, drawing: Drawing) -> Drawing:
    sections = drawing.offsets.sections if drawing.offsets else ()
    widths = [max((piece.points[:, 0].max() for piece in each.pieces), default=0.0) for each in sections]
    is_cut = bool(widths) and (widths[0] == max(widths)) != (widths[-1] == max(widths))
    warnings = []
    for remark in table.remarks.values():
        for text in sentences(remark.text):
            is_about = subjects_of(re.sub(r"\d", " ", text))[0] or text.lower().startswith("multiply by")
            if _FACTOR.search(text) and is_about and not _CONVERSION.search(text):
                raise remark.error(tr("That factor is not applied. Multiply the figures out, and delete it."))
            if _MIRRORED.search(text) and is_cut:
                raise remark.error(tr("The table has one end only. Add the stations of the other end."))
        if _UNAPPLIED.search(remark.text):
            message = later("“{text}”, at {place}, is not applied: the hull is as the figures give it.")
            warnings.append(warning("inferred.proviso", message, text=remark.text[:80], place=remark.place))
    return replace(drawing, warnings=(*drawing.warnings, *warnings))
