"""What a tank holds at each level, and how trim and heel change what its sounding pipe shows."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.geometry.planes import Planes
from freecad_shipstab.geometry.rays import crossings
from freecad_shipstab.statics.checks import series
from freecad_shipstab.statics.spaces.tank import Tank
from freecad_shipstab.translation import tr

# The shares of its length and breadth at which a pipe is tried.
_ALONG, _ACROSS = np.linspace(0.05, 0.95, 19), np.linspace(0.02, 0.98, 49)
ALIKE = 0.002  # of the tank's height


class Pipe(NamedTuple):
    """An upright sounding pipe. `foot` is the z at which it meets the tank's bottom."""

    x: float
    y: float
    foot: float


@dataclass(frozen=True)
class Sounding:
    """A tank filled to `level` above its lowest point, upright and on an even keel, net of its structure."""

    level: float
    ullage: float  # below its highest point
    volume: float
    percent: float
    mass: float
    lcg: float
    tcg: float
    vcg: float
    free_surface_moment: float | None = None  # for heel; None for a dry cargo


def capacity_table(tank: Tank, levels: ArrayLike) -> tuple[Sounding, ...]:
    """A level above the top gives the full tank, which has no free surface."""
    heights = series(levels, tr("Level"))
    if heights.min() < 0:
        message = tr("A level is measured up from the lowest point, and cannot be {value:g} m.")
        raise InputError(message.format(value=heights.min()))
    filled = tank.at_level(heights)
    is_slack = (heights > 0) & (heights < tank.height * (1 - 1e-9))
    volume = np.clip(filled.volume, 0.0, tank.capacity) * (heights > 0)
    ullage, moment = np.maximum(tank.height - heights, 0.0), tank.density * filled.inertia[:, 1]
    columns = heights, ullage, volume, 100 * volume / tank.capacity, volume * tank.density, *filled.centre.T
    rows = np.column_stack([*columns, np.where(is_slack, moment, 0.0)]).tolist()
    return tuple(Sounding(*(row if tank.is_liquid else row[:-1])) for row in rows)


def corrections(
    tank: Tank, pipe: Pipe, levels: Floats, heel: ArrayLike = 0.0, trim: ArrayLike = 0.0
) -> Floats:
    """What to add to the upright volume when the liquid in the pipe is at each level: (levels, angles).

    Angles are in radians. It is NaN below the pipe's foot, where nothing can be read.
    """
    heels, trims = (
        np.tile(each, len(levels)) for each in np.broadcast_arrays(np.ravel(heel), np.ravel(trim))
    )
    heights = np.repeat(tank.bottom + levels, len(heels) // len(levels))
    points = np.column_stack(np.broadcast_arrays(pipe.x, pipe.y, heights))
    volume = tank.under(Planes.through(points, heels, trims)).volume
    volume[heights < pipe.foot - 1e-9 * tank.height] = np.nan
    return volume.reshape(len(levels), -1) - tank.at_level(levels).volume[:, None]


@lru_cache(maxsize=256)
def sounding_pipe(tank: Tank, x: float | None = None, y: float | None = None) -> Pipe:
    """What is not given is proposed: where the tank is deepest, then tallest, then furthest aft."""
    low, high = tank.mesh.bounds
    along = low[0] + _ALONG * (high[0] - low[0]) if x is None else np.array([x])
    across = low[1] + _ACROSS * (high[1] - low[1]) if y is None else np.array([y])
    places = np.array(np.meshgrid(along, across)).reshape(2, -1).T
    # Nudged off any edge that it runs through, and into the tank from a bulkhead that it stands on.
    inward = np.where(places > (low + high)[:2] / 2, -1.0, 1.0) * (high - low)[:2] * [1.3e-9, 0.7e-9]
    hits = crossings(tank.mesh, np.column_stack([places + inward, np.zeros(len(places))]), 2)
    if not len(hits.line):
        message = tr("{name}: its sounding pipe misses it. Move the pipe, or leave its place blank.")
        raise InputError(message.format(name=tank.name))
    foot, head = np.full(len(places), np.inf), np.full(len(places), -np.inf)
    np.minimum.at(foot, hits.line, hits.ahead)
    np.maximum.at(head, hits.line, hits.ahead)
    best = np.arange(len(places), dtype=np.int64)
    for rank, margin in ((foot, ALIKE * tank.height), (-head, 25 * ALIKE * tank.height), (places[:, 0], 0.0)):
        best = best[rank[best] <= rank[best].min() + margin]
    # Of those, the nearest to the middle, where heel changes a sounding least.
    chosen = best[np.abs(places[best, 1] - tank.body.centroid[1]).argmin()]
    is_at_bottom = foot[chosen] < tank.bottom + (ALIKE if x is None and y is None else 1e-7) * tank.height
    x, y = places[chosen].tolist()
    return Pipe(x, y, tank.bottom if is_at_bottom else float(foot[chosen]))
