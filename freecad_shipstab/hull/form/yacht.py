"""The canoe body of a sailing yacht.

Her sections are single cubic arcs between a keel line and a sheer that are convex by construction. Two
numbers say how the bend of those lines is spread along her, and they are solved for Cp and LCB.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.geometry.slicing import clipped, section_areas, slice_loops
from freecad_shipstab.hull.form.form import Design, HullForm
from freecad_shipstab.hull.form.knotting import Knotting
from freecad_shipstab.hull.form.meshing import COARSE, closed_mesh
from freecad_shipstab.hull.form.sizing import design_of, given_or, greatest_breadth, hull_length, within
from freecad_shipstab.translation import tr

ALONG, AROUND, ARC = Knotting.uniform(11), Knotting.uniform(7), Knotting.uniform(4)
FOREFOOT = 0.12  # the depth of the knuckle under water, in drafts
LIMITS = np.array([[-3.0, -2.5], [4.0, 2.5]])  # of fullness and of lean, between which she stays fair
UP = [0.0, 0.0, 1.0]


class _Profile(NamedTuple):
    length: float
    draft: float
    freeboard: float
    bow_overhang: float
    stern_overhang: float
    transom_width: float


def yacht(
    length: float,
    beam: float | None = None,
    draft: float | None = None,
    depth: float | None = None,
    cp: float = 0.55,
    lcb: float | None = None,
    bow_overhang: float | None = None,
    stern_overhang: float | None = None,
    transom_width: float = 0.7,
    camber: float = 0.04,
) -> Design:
    """`length` and `beam` are the waterline's. Cp is on the section amidships, and `lcb` is from the AP."""
    length = hull_length(length)
    slender = min(max((10 / length) ** 0.3, 0.6), 1.1)  # a larger yacht is narrower and lower for her length
    beam = given_or(beam, 0.3 * length * slender, length / 20, length / 2, tr("The waterline beam"))
    draft = given_or(draft, 0.055 * length * slender, length / 60, length / 6, tr("The canoe draft"))
    depth = given_or(
        depth,
        draft + 0.11 * length * slender,
        max(1.5 * draft, draft + length / 40),
        length / 2,
        tr("The depth"),
    )
    freeboard = depth - draft
    bow = given_or(
        bow_overhang, 0.07 * length, 0.0, min(0.25 * length, 2 * freeboard), tr("The bow overhang")
    )
    longest = length * min(0.25, 0.12 * freeboard / draft)
    stern = given_or(stern_overhang, 0.11 * length, length / 100, longest, tr("The stern overhang"))
    width = within(transom_width, 0.3, 0.95, tr("The transom's width"), "")
    profile = _Profile(length, draft, freeboard, bow, stern, width)
    points = _points(profile, _spread_for(profile, cp, 0.465 * length if lcb is None else lcb))
    waterline = np.vstack(slice_loops(closed_mesh(HullForm(points, ALONG, AROUND)), UP, draft))
    points[..., 1] *= beam / np.ptp(waterline[:, 1])
    form = HullForm(points, ALONG, AROUND, camber=within(camber, 0.0, 0.1, tr("The camber"), ""))
    note = tr("This is the canoe body. Add the keel and the rudder as parts.")
    return design_of(form, length, greatest_breadth(form), draft, depth, note)


def _spread_for(profile: _Profile, cp: float, lcb: float) -> Floats:
    from scipy.optimize import least_squares

    weights = np.array([1.0, 2.0 / profile.length])

    def solved(limits: Floats) -> tuple[Floats, Floats]:
        # A target far out of reach would drown the other one.
        wanted = np.clip([cp, lcb], [0.4, 0.35 * profile.length], [0.75, 0.6 * profile.length])
        found = least_squares(
            lambda spread: (_measured(profile, spread - 10) - wanted) * weights,
            [10.5, 10.0],  # away from zero, since the first step is as long as the start
            bounds=limits + 10,
            method="dogbox",
            diff_step=1e-4,
            xtol=1e-5,
            ftol=1e-4,
            gtol=1e-9,
        )
        return found.x - 10, found.fun / weights + wanted

    spread, reached = solved(LIMITS)
    if np.abs((reached - (cp, lcb)) * weights).max() < 2e-4:
        return spread
    message = tr(
        "No fair yacht of these proportions has Cp {0:g} with the LCB at {1:g} m. "
        "The nearest has Cp {2:.3f} with the LCB at {3:.4g} m."
    )
    # From narrower limits, so that the figures can be met as they are printed.
    raise InputError(message.format(cp, lcb, *solved(0.92 * LIMITS)[1]))


def _measured(profile: _Profile, spread: Floats) -> Floats:
    """Cp and LCB, neither of which depends on the beam."""
    mesh = closed_mesh(HullForm(_points(profile, spread), ALONG, AROUND), COARSE)
    wet = clipped(mesh, UP, profile.draft)
    assert wet is not None
    first, second, third = wet.triangles.transpose(1, 0, 2)
    volumes = np.einsum("mi,mi->m", first, np.cross(second, third)) / 6
    (area,) = section_areas(mesh, profile.length / 2, Planes.through([0.0, 0.0, profile.draft]))
    return np.array(
        [
            volumes.sum() / (area * profile.length),
            volumes @ (first + second + third)[:, 0] / 4 / volumes.sum(),
        ]
    )


def _points(profile: _Profile, spread: Floats) -> Floats:
    """The net, at a beam that is still to be scaled."""
    length, draft, freeboard, bow, stern, width = profile
    fullness, lean = spread
    u, fine = ALONG.peaks / (ALONG.count - 1), ALONG.basis(ALONG.samples(64))
    rake = bow / (1.17 * freeboard)
    reach = length - FOREFOOT * draft * rake + stern  # of the keel line
    place = 2 * (u * reach - stern) / length - 1

    # The run straightens towards the stern, so that the counter stays low.
    bend = np.exp(fullness * place.clip(-1, 1) ** 2 + lean * place) / (1 + np.exp(-7 * (place + 0.75)))
    sag, aft = _sagging(u, bend), ALONG.basis(stern / reach * (ALONG.count - 1))[0]
    ends = (u - 1) / (aft @ u - 1)
    chord, sag = draft * (1 - FOREFOOT + FOREFOOT * ends), sag - (aft @ sag) * ends
    under = fine @ sag < -1e-9
    keel = chord + sag * ((fine @ chord)[under] / -(fine @ sag)[under]).min()

    plan = -_sagging(u, np.exp(0.3 * fullness * (2 * u - 1) ** 2 + (0.3 * lean + 0.55) * (2 * u - 1)))
    room, inside = 1 - width * (1 - fine @ u), fine @ plan > 1e-9
    plan = width * (1 - u) + plan * (room[inside] / (fine @ plan)[inside]).min()

    # The sheer is lowest a quarter of her length from the stern.
    middle = (length / 2 + stern) / (length + bow + stern)
    spring = np.linalg.solve(ALONG.basis(ALONG.peaks), (u - 0.22) ** 2 - (middle - 0.22) ** 2)
    sheer = draft + freeboard * (1 + 0.17 * spring / spring[-1])

    # The arc of a section: round and flat-floored aft, and drawn into a V towards the stem.
    vee = u**3
    across = np.column_stack([0 * u, 0.72 - 0.28 * vee, 0.98 - 0.16 * vee, 1 + 0 * u]) * plan[:, None]
    up = np.column_stack([0 * u, 0.015 + 0.06 * vee, 0.15 + 0.27 * vee, 1 + 0 * u])
    z = keel[:, None] + up * (sheer - keel)[:, None]
    x = u[:, None] * (length + (z[-1] - draft) * rake + stern) - stern
    finer = np.linalg.solve(AROUND.basis(AROUND.peaks), ARC.basis(AROUND.peaks * 3 / (AROUND.count - 1)))
    return finer @ np.stack([x, across * length / 6, z], axis=-1)


def _sagging(u: Floats, bend: Floats) -> Floats:
    """A convex polygon over `u` with both ends at zero, which turns at each corner as `bend` says."""
    slopes = np.append(0, np.cumsum(bend[1:-1] * (u[2:] - u[:-2]), dtype=float))
    heights = np.append(0, np.cumsum(slopes * np.diff(u), dtype=float))
    return (heights - u * heights[-1]) / slopes[-1]
