"""Warnings about a frame that plainly does not fit its file. Each names the option to change."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.measures import SYMMETRIC
from freecad_shipstab.geometry.mesh import Mesh
from freecad_shipstab.geometry.repair.notes import figure
from freecad_shipstab.hull.attitude import AT_ZERO, Surface, attitude, axis_name
from freecad_shipstab.hull.cut_side import has_flat_side
from freecad_shipstab.hull.frame import UNITS, Frame
from freecad_shipstab.hull.frame_guess import LONGEST, SHORTEST, is_off_centre, stands_on_baseline
from freecad_shipstab.hull.outline import keel_height
from freecad_shipstab.hull.tilt import LEAST, tilt
from freecad_shipstab.hull.toys import TOY_CODE, is_toy
from freecad_shipstab.hull.yaw import folded, straightened, yaw
from freecad_shipstab.messages import Message, Quantity, blocking, warning
from freecad_shipstab.quantities import Kind
from freecad_shipstab.translation import later, tr

# A hull this slender, yawed by so many degrees, gains stability from its length.
SLENDER, GRAVE_YAW = 1.5, 1.0


def size_and_axis_doubts(turned: Mesh, frame: Frame, unit_known: bool = True) -> list[str]:
    """Warnings about the source, in metres along the ship's axes, whether or not it can be closed."""
    if not len(turned.faces) or not 0 < turned.size < np.inf:
        return []
    doubts: list[str] = []
    angles = tilt(turned)
    if (angles is None or abs(angles[0]) < LEAST) and (angle := yaw(turned)) is not None:
        turned = straightened(turned, angle)
        doubts.append(_yaw_doubt(turned, angle, frame))
        angles = tilt(turned)
    found = attitude(Surface(turned))
    upright = turned.transformed([found.forward, np.cross(found.up, found.forward), found.up])
    if turned.size > LONGEST:
        message = tr(
            "The hull is {length} m long. If the file is in millimetres, set Units to mm (--units mm); "
            "otherwise check Scale (--scale)."
        )
        doubts.append(message.format(length=figure(turned.size)))
    elif turned.size < SHORTEST and not is_toy(upright.transformed(np.eye(3) / UNITS["mm"])):
        message = tr(
            "The hull is only {length} m long. "
            "For a model, set Scale (--scale); otherwise check Units (--units)."
        )
        doubts.append(message.format(length=figure(turned.size)))
    elif not unit_known and frame.units is None and frame.scale == 1 and is_toy(upright):
        template = later(
            "The hull was taken as {length} long, but is too stout or too thick-walled for such a ship. "
            "If it is a model in millimetres, set Units to mm (--units mm). If not, set it to m (--units m)."
        )
        doubts.append(warning(TOY_CODE, template, length=Quantity(turned.size, Kind.LENGTH, ".4g")))
    if found.forward[0] == 0:
        message = tr("The hull's length does not lie along {given}. Set Bow to {axis} (--bow={axis}).")
        doubts.append(message.format(given=frame.bow, axis=axis_name(found.forward @ frame.axes)))
    elif found.forward[0] < 0 and found.bow_is_plain:
        message = tr("The bow seems to point to {axis}. If so, set Bow to {axis} (--bow={axis}).")
        doubts.append(message.format(axis=axis_name(found.forward @ frame.axes)))
    if found.up[2] != 1:
        message = tr("The hull seems to lie with {axis} up. If so, set Up to {axis} (--up={axis}).")
        doubts.append(message.format(axis=axis_name(found.up @ frame.axes).removeprefix("+")))
    if found.forward[0] and found.up[2] and angles:
        doubts.append(_tilt_doubt(*angles))
    return doubts


def _yaw_doubt(straight: Mesh, angle: float, frame: Frame) -> Message:
    template = later(
        "The hull is yawed: its bow lies at {angle} to the x axis, so the beam, the heel and all that "
        "follows from them are taken askew. To straighten it, set Yaw to {yaw} and Centre plane to middle "
        "(--yaw={yaw} --centre middle, or --yaw auto)."
    )
    length, breadth, _ = np.ptp(straight.bounds, axis=0)
    is_grave = length > SLENDER * breadth and abs(folded(angle)) >= GRAVE_YAW
    total = f"{180 - (180 - frame.yaw - angle) % 360:.8g}"
    return (blocking if is_grave else warning)(
        "frame.yaw", template, angle=Quantity(angle, Kind.ANGLE), yaw=total
    )


def _tilt_doubt(heel: float, yaw: float) -> str:
    turns = (
        (heel, tr("heeled {angle:.1f}° to starboard") if heel > 0 else tr("heeled {angle:.1f}° to port")),
        (yaw, tr("yawed {angle:.1f}° to port") if yaw > 0 else tr("yawed {angle:.1f}° to starboard")),
    )
    message = tr(
        "The hull lies off its axes: it is {turns}. The figures are those of the body as it lies, and a half "
        "is mirrored askew. Turn it back in the source, or by its Placement in FreeCAD."
    )
    return message.format(
        turns=", ".join(text.format(angle=abs(angle)) for angle, text in turns if abs(angle) >= LEAST)
    )


def position_doubts(hull: Mesh, frame: Frame) -> list[str]:
    """Warnings about a closed hull in the ship frame.

    A lopsided body off to one side is a tank, unless it is shaped like half a hull.
    """
    surface = Surface(hull)
    symmetric = surface.skew(1) < SYMMETRIC
    cut = surface.cut()
    if not (symmetric or cut or surface.starts_at_zero(1) or surface.low[1] < 0 < surface.high[1]):
        return []
    doubts = []
    if cut and frame.half is None:
        message = tr(
            "The hull looks like a closed half, with its flat side at y = {level} m, but was taken as whole. "
            "If it is a half, set Half to half and Centre plane to middle (--half half --centre middle). "
            "If not, set Half to whole (--half whole)."
        )
        doubts.append(message.format(level=figure(round(cut.level, 3) + 0.0)))
    if is_off_centre(surface):
        message = tr(
            "The hull's centre plane is at y = {centre} m, while centres of gravity are measured from y = 0. "
            "Set Centre plane to middle (--centre middle), or mirror it if it is one half."
        )
        doubts.append(message.format(centre=figure(surface.middle[1])))
    if frame.baseline != "keel" and not stands_on_baseline(hull):
        message = tr(
            "The keel is at z = {height} m, while drafts and heights are measured from z = 0. "
            "To measure them from the keel, set Baseline to keel (--baseline keel)."
        )
        doubts.append(message.format(height=figure(keel_height(hull))))
    return doubts


def half_doubts(closed: Mesh, frame: Frame) -> list[str]:
    """Half a barge looks like a whole one drawn from her corner. `closed` is not yet moved to its middle."""
    low, high = closed.bounds[:, 1]
    if frame.half is not None or min(abs(low), abs(high)) > AT_ZERO * (high - low):
        return []
    surface = Surface(closed)
    if surface.cut() or (surface.skew(1) < SYMMETRIC and not has_flat_side(closed)):
        return []
    message = tr(
        "The hull lies to one side of y = 0, and was taken as whole, {breadth} m wide. If it is one half, "
        "her displacement is twice that shown: set Half to half (--half half). "
        "If not, set Half to whole (--half whole)."
    )
    return [message.format(breadth=figure(high - low))]
