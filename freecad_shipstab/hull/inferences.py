"""What was inferred in making a hull, and changes its figures.

A reader, the repair or the frame says so in a message whose code begins `inferred.`. `HullSource` puts each
among the hull's warnings, which every result carries.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace

from freecad_shipstab.hull.frame import Frame
from freecad_shipstab.messages import Message, Quantity, note
from freecad_shipstab.quantities import Kind
from freecad_shipstab.translation import later

PREFIX, UNIT_CODE, MIRROR_CODE = "inferred.", "inferred.units", "inferred.mirror"
BOW_CODE, NO_UNIT_CODE, PRINTER_CODE = "inferred.bow", "inferred.metres", "frame.printer-header"
FRAME_FIELDS = ("units", "bow", "up", "yaw", "half")  # whose proposed values are guesses


def inferences(texts: Iterable[str]) -> tuple[Message, ...]:
    """Also what became of the reader's options, which the user expects to have changed the figures."""
    prefixes = PREFIX, "option."
    return tuple(each for each in texts if isinstance(each, Message) and each.code.startswith(prefixes))


def in_force(texts: Iterable[str], frame: Frame) -> tuple[str, ...]:
    """Without a reader's guess at the unit or the bow, if the frame overrules it."""
    overruled = {UNIT_CODE: frame.units is not None, BOW_CODE: frame.bow != "+x"}
    overruled |= dict.fromkeys((NO_UNIT_CODE, PRINTER_CODE), frame.units is not None or frame.scale != 1)
    return tuple(each for each in texts if not overruled.get(getattr(each, "code", "")))


def guesses(frame: Frame) -> list[str]:
    """The inferred fields with their values, as a document keeps them."""
    return [_guess(frame, name) for name in frame.inferred]


def with_guesses(frame: Frame, kept: Collection[str]) -> Frame:
    """A field counts as inferred until the user changes its value."""
    return replace(frame, inferred=tuple(name for name in FRAME_FIELDS if _guess(frame, name) in kept))


def _guess(frame: Frame, name: str) -> str:
    return f"{name}={frame.yaw:.5f}" if name == "yaw" else f"{name}={getattr(frame, name)}"


def frame_inferences(frame: Frame) -> tuple[Message, ...]:
    """A note for each part of the frame that the user did not give."""
    units = later(
        "The numbers were taken in {units}, judging by the hull's size. If not, set Units (--units)."
    )
    bow = later("The bow was taken to point along {axis}, judging by the shape. If not, set Bow (--bow).")
    up = later("The file's {axis} axis was taken to point up. If it does not, set Up (--up).")
    yaw = later(
        "The hull was straightened by a yaw of {angle}, judging by the shape. If not, set Yaw (--yaw)."
    )
    half = later("The source was taken for one half, and mirrored. If it is whole, set Half (--half whole).")
    notes = {
        "units": note(UNIT_CODE, units, units=frame.units or ""),
        "bow": note(BOW_CODE, bow, axis=frame.bow),
        "up": note("inferred.up", up, axis=frame.up),
        "yaw": note("inferred.yaw", yaw, angle=Quantity(frame.yaw, Kind.ANGLE)),
        "half": note(MIRROR_CODE, half),
    }
    return tuple(notes[name] for name in FRAME_FIELDS if name in frame.inferred)
