"""A hull's triangles as they came, before any frame is chosen."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from freecad_shipstab.geometry.mesh import Mesh
from freecad_shipstab.geometry.repair import close_surface
from freecad_shipstab.hull.cut_side import cut_side
from freecad_shipstab.hull.frame import Frame
from freecad_shipstab.hull.frame_guess import propose_frame, proposed_axes
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.hull.inferences import (
    FRAME_FIELDS,
    NO_UNIT_CODE,
    PRINTER_CODE,
    frame_inferences,
    in_force,
    inferences,
)
from freecad_shipstab.hull.intake import Tessellation, hull_from_mesh, hull_from_tessellation
from freecad_shipstab.hull.toys import unless_plainly_metres
from freecad_shipstab.hull.wetted_only import unless_decked
from freecad_shipstab.hull.yaw import folded, yaw
from freecad_shipstab.messages import as_message, warning
from freecad_shipstab.translation import later, tr

if TYPE_CHECKING:
    from freecad_shipstab.hull.drawing import DrawnTank
    from freecad_shipstab.hull.fairness.faces import Face

FREECAD_UNIT = 0.001
KM_PER_VOLUME = 2.0  # an error in the breadths changes the volume once, the inertia thrice, and so BM twice


@dataclass(frozen=True)
class Provenance:
    """What a reader knows that the triangles do not tell."""

    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    half: bool | None = None
    axes_known: bool = False
    volume_error: float = 0.0  # of the surface itself, such as one lofted through few points
    usual_up: str = ""  # the format's own up axis, if it has one that not every program keeps to
    unit_is_sure: bool = field(default=False, compare=False)  # it matters only to the first proposal

    @property
    def is_lofted(self) -> bool:
        """Only offsets are known to be a half."""
        return self.half is True


@dataclass(frozen=True, eq=False)
class HullSource:
    """`declared_unit` is the metres per number that the file or document claims."""

    triangles: Mesh | Tessellation
    declared_unit: float = 1.0
    provenance: Provenance = Provenance()
    surfaces: tuple[Face, ...] = ()  # that a tessellation was made from, in its millimetres
    tanks: tuple[DrawnTank, ...] = ()  # in the same numbers as the triangles
    _latest: dict[Frame, Hull] = field(default_factory=dict, init=False, repr=False)

    def hull(self, frame: Frame) -> Hull:
        """The latest is kept, so that editing a ship's other properties does not repair her hull again."""
        hull, known = self._latest.get(frame), self.provenance
        if hull is None:
            hull = self._closed(replace(frame, half=known.half) if frame.half is None else frame)
            repairs = in_force(known.notes, frame) + self._placing(frame, hull) + hull.repairs
            said = (*in_force(known.warnings, frame), *hull.warnings, *frame_inferences(frame))
            if known.is_lofted and frame.half is False:
                template = later(
                    "Offsets give one half of the hull, and Half is set to whole (--half whole), so the "
                    "other half is missing. Leave the option out."
                )
                said = (warning("option.half", template), *said)
            said = unless_plainly_metres(said, hull.mesh)
            hull = replace(
                hull,
                repairs=repairs,
                warnings=tuple(dict.fromkeys((*said, *inferences(repairs)))),
                surfaces=self._placed_surfaces(frame, hull),
                is_lofted=known.is_lofted,
            )
            hull = unless_decked(hull)
            if hull.volume_error is not None and hull.km_error is not None:
                hull = replace(
                    hull,
                    volume_error=max(hull.volume_error, known.volume_error),
                    km_error=max(hull.km_error, KM_PER_VOLUME * known.volume_error),
                )
            self._latest.clear()
            self._latest[frame] = hull
        return hull

    @cached_property
    def solid(self) -> Hull:
        """Closed where it stands, as a part of a ship, with none of the doubts that a hull's place raises."""
        triangles, known = self.triangles, self.provenance
        if isinstance(triangles, Tessellation):
            mesh, warnings = Frame().turned(triangles.mesh, FREECAD_UNIT), triangles.warnings
            error = 0.0 if triangles.coarse is None else triangles.least_error
        else:
            mesh, warnings, error = Frame().turned(triangles, self.declared_unit), (), None
        closed = close_surface(mesh, _is_open_half(mesh) if known.half is None else known.half)
        own = (each for each in known.warnings if as_message(each).code != NO_UNIT_CODE)
        warnings = (*own, *warnings, *closed.warnings, *inferences(known.notes))
        if known.usual_up == "y":
            template = later("It was taken in the ship frame, with z up, though its format usually has y up.")
            warnings += (warning("inferred.up", template),)
        return unless_decked(Hull(closed.mesh, closed.face_kinds, closed.repairs, warnings, error))

    def completed(self, given: Mapping[str, Any]) -> Frame:
        """The frame with these fields, and with any axes that the format leaves open and they do not give."""
        guessed = {"bow", "up"} - set(given)
        if not self.provenance.usual_up or not guessed:
            return Frame(**given)
        found = proposed_axes(self._rough, self.provenance.usual_up)
        up = given.get("up") or _other_than(given.get("bow", ""), found.up, "z", "y")
        bow = given.get("bow") or _other_than(up, found.bow, "+x", "+y")
        return self.marked(Frame(**{**given, "bow": bow, "up": up}), guessed)

    def straightened(self, frame: Frame, keep_bow: bool = False) -> Frame:
        """The frame with the yaw that the shape shows. `keep_bow` turns the hull by a right angle at most."""
        angle = yaw(replace(frame, yaw=0.0).turned(self._rough)) or 0.0
        return self.marked(replace(frame, yaw=folded(angle) if keep_bow else angle), ["yaw"])

    def marked(self, frame: Frame, guessed: Collection[str]) -> Frame:
        """The frame with those `guessed` fields as `inferred` that differ from what the file says."""
        known = self.provenance
        plain = Frame(up=known.usual_up or "z", half=bool(known.half))
        differing = {name for name in guessed if getattr(frame, name) != getattr(plain, name)}
        differing |= {"up"} & set(guessed) if known.usual_up else set()
        differing -= set() if frame.half else {"half"}
        return replace(
            frame, inferred=tuple(name for name in FRAME_FIELDS if name in (*differing, *frame.inferred))
        )

    @property
    def _rough(self) -> Mesh:
        triangles = self.triangles
        return (triangles.coarse or triangles.mesh) if isinstance(triangles, Tessellation) else triangles

    def proposed_frame(self) -> Frame:
        known, unit, mesh = self.provenance, self.declared_unit, self._rough
        is_plain = not isinstance(self.triangles, Tessellation)
        if is_plain and unit != 1.0:
            mesh = Frame().turned(mesh, unit / FREECAD_UNIT)
        frame = propose_frame(
            mesh,
            None if is_plain and unit == 1.0 else unit,
            known.axes_known,
            known.usual_up,
            known.unit_is_sure,
        )
        if any(as_message(each).code == PRINTER_CODE for each in known.warnings):
            frame = replace(frame, units="mm")
        if known.half is None:
            return frame
        # A reader that knows the sides also measures from the centre plane.
        return replace(frame, half=known.half, centre=0.0 if known.half or frame.half else frame.centre)

    def _placing(self, frame: Frame, hull: Hull) -> tuple[str, ...]:
        """What the frame did, so that a report's reader can retrace it."""
        steps = (
            (frame.units is not None, tr("Its numbers were taken in {0.units}.")),
            (frame.scale != 1, tr("It was scaled by {0.scale:.6g}.")),
            ((frame.bow, frame.up) != ("+x", "z"), tr("Its bow was taken along {0.bow}, with {0.up} up.")),
            (frame.yaw != 0, tr("A yaw of {0.yaw:.6g}° was taken out.")),
            (hull.origin_height != 0, tr("The baseline was put at z = {1:.4f} m of the source.")),
            (hull.origin_side != 0, tr("The centre plane was put at y = {2:.4f} m of the source.")),
        )
        text = " ".join(step for taken, step in steps if taken)
        return (text.format(frame, -hull.origin_height, -hull.origin_side),) if text else ()

    def _placed_surfaces(self, frame: Frame, hull: Hull) -> tuple[Face, ...]:
        if not self.surfaces:
            return ()
        from freecad_shipstab.hull.true_surfaces import moved

        scale = frame.factor(self.declared_unit) * FREECAD_UNIT / self.declared_unit
        return moved(self.surfaces, scale * frame.rotation, [0.0, hull.origin_side, hull.origin_height])

    def _closed(self, frame: Frame) -> Hull:
        if isinstance(self.triangles, Tessellation):
            return hull_from_tessellation(self.triangles, frame, self.declared_unit)
        return hull_from_mesh(self.triangles, frame, self.declared_unit)


def _other_than(taken: object, *axes: str) -> str:
    return next(axis for axis in axes if axis[-1] not in str(taken).lower())


def _is_open_half(part: Mesh) -> bool:
    """Only an opening tells that a part is a half: a closed deckhouse may well end on the centre plane."""
    cut = cut_side(part) if len(part.faces) and np.isfinite(part.bounds).all() else None
    return cut is not None and cut.is_open and cut.is_at_zero


def hull_name(path: str | Path) -> str:
    """What to call the ship in a file."""
    name = Path(path)
    return Path(name.stem).stem if name.suffix.lower() == ".gz" else name.stem
