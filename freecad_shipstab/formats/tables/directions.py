"""Which way a heading or a note says that distances count, along the ship or across it."""

from __future__ import annotations

import re
from typing import NamedTuple


def whole(alternatives: str) -> re.Pattern[str]:
    """Matches whole words, which may touch digits and underscores."""
    return re.compile(rf"(?<![^\W\d_])(?:{alternatives})(?![^\W\d_])", re.IGNORECASE)


PORT, STARBOARD = r"port|ps|лб|лев\w+", r"starboard|stbd?|sb|пр?б|прав\w+"
ORIGIN = re.compile(r"(?<!\w)(?:from|of|(?<=abaft)|от) (?:the )?([^\W\d_][\w.]*(?: \d+\b)?)", re.IGNORECASE)
_PLUS = r"\+(?: ?i?ve)?|positive(?:ly)?|pos\.|plus|increas\w+|плюс|положительн\w+"
_MINUS = r"[-−] ?i?ve|negative|neg\.|minus|decreas\w+|минус|отрицательн\w+"
SIGNS = whole(rf"{_PLUS}|{_MINUS}")
# A dash is a sign only at the edge of a phrase.
_SIGN = rf"{_PLUS}|(?P<minus>{_MINUS}|(?:^|(?<=[(\[,;/])|(?<=[,;/] ))[-−]|[-−](?= ?(?:[)\],;/]|$)|  ))"
_TO = r"(?:to|towards?|going|в|к|на)(?: the)? "
_LINK = r"(?:[ =:()'\"«»]|values?|direction|is|are|if|when|means|for|x)*"


class Direction(NamedTuple):
    sign: float  # 1 if it counts as the ship frame does, and otherwise -1
    start: int  # of its words in the text
    is_signed: bool  # as in “positive aft”, and not only “aft of midships”


class Axis:
    """By the words for the way that it points in the ship frame, and for the opposite way."""

    def __init__(self, ours: str, opposite: str) -> None:
        way, either = rf"(?P<ours>{ours})|{opposite}", rf"(?:{ours}|{opposite})"
        adverb = rf"(?!bow|stem|stern|transom)(?:{way})"
        self.words = whole(either)
        self._both = whole(rf"{either}(?: to | or | ?/ ?){either}")  # neither is the positive one
        self._signed = (
            whole(rf"(?:{_SIGN}){_LINK}(?:{_TO})?(?:{way})"),
            whole(rf"(?:{way}){_LINK}(?:{_SIGN})"),
        )
        self._moving = (
            whole(rf"{adverb} (?:of|from|от)|(?=abaft){either}"),
            whole(rf"(?:towards?(?: the)?|в|к) (?:{way})"),
            whole(rf"(?:measured|runs|points|pointing|distances?|x|to|на) {adverb}(?! ?(?:body|perp|end))"),
        )

    def direction(self, text: str) -> Direction | None:
        """The plainest wording counts: “aft of midships negative” points forward."""
        for forms, ignored in ((self._signed, ORIGIN), (self._moving, self._both)):
            within = ignored.sub(lambda match: " " * len(match[0]), text)
            found = sorted((one for form in forms for one in form.finditer(within)), key=re.Match.start)
            ways = [bool(one["ours"]) != bool(one.groupdict().get("minus")) for one in found]
            # In “aft positive forward negative” each sign belongs to the first pair that holds it.
            if ways and (forms is self._signed or len(set(ways)) == 1):
                return Direction(1.0 if ways[0] else -1.0, found[0].start(), forms is self._signed)
        return None

    def sign(self, *texts: str) -> float | None:
        """By the first that states one."""
        return next((found.sign for text in texts if (found := self.direction(text))), None)


LENGTHWISE = Axis(
    r"f(?:or)?w(?:ar)?ds?|for'?d|fore|ahead|bow|stem|нос\w*",
    r"aft(?:er|wards?)?|abaft|astern|stern|transom|backwards?|корм\w*",
)
ATHWARTSHIPS = Axis(PORT, STARBOARD)
