"""Where she touches: from a place that is known, or from her drafts before and after."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.geometry.slicing import slice_loops
from freecad_shipstab.statics.checks import finite
from freecad_shipstab.statics.liquids import Liquids
from freecad_shipstab.statics.loading import Loading
from freecad_shipstab.statics.service.aground import depth_of, lowest_hit
from freecad_shipstab.statics.service.position import water_at
from freecad_shipstab.statics.service.weight_changes import Move, moved
from freecad_shipstab.statics.ship import Ship
from freecad_shipstab.translation import tr

# Errors of reading may put the contact this share of her length or beam outside her.
BEYOND_HER = 0.1
# How well a draft can be read, as a share of her length: 1 cm in 100 m.
READING = 1e-4


def contact_at(ship: Ship, x: float, y: float = 0.0, z: float | None = None) -> Floats:
    """Without `z`, on her bottom."""
    point = np.array([finite(value, tr("The contact")) for value in (x, y, z or 0.0)])
    found = point if z is not None else lowest_hit(ship.hull.mesh, point, Planes.through(point))
    if found is None or _is_far_off(ship, found):
        message = tr("The contact is off her hull. Check its x and y; on an appendage, give its z too.")
        raise InputError(message)
    return found


def observed_water(ship: Ship, draft_aft: float, draft_forward: float, heel: float) -> Planes:
    if not abs(finite(heel, tr("Heel"))) < 90:
        raise InputError(tr("The heel must be less than 90°, not {0:g}°.").format(heel))
    water = water_at(ship, finite(draft_aft, tr("Draft")), finite(draft_forward, tr("Draft")), heel)
    if not 1e-6 < ship.body.cut(ship.body.local(water)).volume[0] / ship.body.volume < 1 - 1e-6:
        raise InputError(tr("These drafts leave her dry or wholly under water. Check them and their unit."))
    return water


def fitted_to(ship: Ship, loading: Loading, water: Planes) -> Loading:
    """With her mass and LCG corrected so that she floats at this draft and trim. KG stays."""
    mass, buoyancy, _ = _forces(ship, loading, water)
    name, excess = tr("Correction to her drafts"), mass - loading.displacement
    if abs(excess) > 1e-9 * mass:
        ends = (None, loading.centre) if excess > 0 else (loading.centre, None)
        loading = moved(loading, [Move(name, abs(excess), *ends)])
    lead = water.to_level(buoyancy - _forces(ship, loading, water)[2])[0, 0] / np.cos(water.trim[0])
    # Any mass would do, and this one goes a quarter of her length.
    carried = min(abs(lead) * mass / (ship.particulars.length / 4), mass / 2)
    if carried < 1e-9 * mass:
        return loading
    place = loading.lcg + float(lead * mass / carried), loading.tcg, loading.vcg
    return moved(loading, [Move(name, carried, loading.centre, place)])


def contact_from(ship: Ship, loading: Loading, water: Planes) -> tuple[Floats | None, tuple[str, ...]]:
    """The reaction is the weight that the water does not carry, and it acts where the moments balance.

    There is no contact if the drafts show no reaction.
    """
    mass, buoyancy, gravity = _forces(ship, loading, water)
    area = float(ship.body.cut(ship.body.local(water)).area[0])
    reaction, doubt = loading.displacement - mass, READING * ship.particulars.length * area * ship.density
    if reaction < 0.1 * doubt:
        message = tr(
            "At these drafts she displaces more than she weighs. Check the readings, the condition and the "
            "density, and sound her tanks and bilges: she may be taking in water."
        )
        return None, (message,) * (reaction < -doubt)
    warnings: tuple[str, ...] = ()
    if reaction < 10 * doubt:
        message = tr(
            "The reaction is so small that errors in the drafts move the contact far. Sound round her."
        )
        warnings += (message,)
    point = (loading.displacement * gravity - mass * buoyancy) / reaction
    found = lowest_hit(ship.hull.mesh, point, water)
    if found is not None and depth_of(found, water) > 0:
        return found, warnings
    keel = _keel_near(ship.hull.mesh, float(point[0]))
    found = point + (keel - point[2]) / water.normal[0, 2] * water.normal[0]
    if _is_far_off(ship, found) or depth_of(found, water) <= 0:
        message = tr(
            "No one point of her bottom gives these drafts and this heel: the contact would lie well outside "
            "her. Check the readings and the drafts before, and whether she has taken in water."
        )
        raise InputError(message)
    message = tr("The drafts put the contact just off her bottom. It is taken at the height of her keel.")
    return found, (*warnings, message)


def _forces(ship: Ship, loading: Loading, water: Planes) -> tuple[float, Floats, Floats]:
    """The mass of the water that she displaces, B, and G with her liquids level."""
    cut, gravity = ship.body.cut(ship.body.local(water)), np.array(loading.virtual_centre)
    if loading.shifting:
        gravity += Liquids(loading.shifting, loading.displacement).settled(water.heel, water.trim).shift[0]
    buoyancy = ship.body.origin + water.from_level(cut.moment)[0] / cut.volume[0]
    return float(cut.volume[0]) * ship.density, buoyancy, gravity


def _keel_near(mesh: Mesh, x: float) -> float:
    aft, forward = mesh.bounds[:, 0] + np.array([1.0, -1.0]) * BEYOND_HER / 2 * np.ptp(mesh.bounds[:, 0])
    loops = slice_loops(mesh, [1.0, 0.0, 0.0], float(np.clip(x, aft, forward)))
    return float((np.vstack(loops) if loops else mesh.vertices)[:, 2].min())


def _is_far_off(ship: Ship, point: Floats) -> bool:
    low, high = ship.hull.mesh.bounds[:, :2]
    return bool((np.abs(point[:2] - (low + high) / 2) > (0.5 + BEYOND_HER) * (high - low)).any())
