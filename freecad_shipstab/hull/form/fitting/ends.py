"""A hull's stem and stern, and stations that lean and bend to follow them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.geometry.polygons import signed_area
from freecad_shipstab.geometry.slicing import slice_loops
from freecad_shipstab.translation import tr

FOREFOOT = 2.5  # the keel becomes the stem where it climbs this many depths in a length
STEEP = 0.8  # a transom rises at least this much for each metre of rake
LEANS = (0.0, 0.05, 0.1, 0.15, 0.2, 0.3)
CURVED = 1e-3  # of the length
# How far a transom's normal may turn aside, and the share of her breadth that it must then have.
FLAT_ENDS = ((0.35, 0.55), (0.02, 0.05))


class End(NamedTuple):
    profile: Floats  # on the centre plane, from the keel up
    transom: Floats | None  # its vertices; None for a sharp end
    curved: bool = False  # a transom, in plan; the profile is then its edge


def ends_of(mesh: Mesh) -> tuple[End, End]:
    """The stern and the bow."""
    loops = slice_loops(mesh, [0.0, 1.0, 0.0], 1e-6 * mesh.bounds[1, 1])
    if not loops:
        raise InputError(tr("The centre plane misses the hull. Check where the ship's centre plane lies."))
    loop = max(loops, key=lambda each: abs(signed_area(each[:, ::2]))) * [1.0, 0.0, 1.0]
    loop = loop if signed_area(loop[:, ::2]) > 0 else loop[::-1]
    return _end(mesh, loop[::-1], -1), _end(mesh, loop, 1)


def _end(mesh: Mesh, loop: Floats, way: int) -> End:
    """`loop` runs up this end."""
    length, _, depth = np.ptp(mesh.bounds, axis=0)
    out, up = way * loop[:, 0] / length, (loop[:, 2] - mesh.bounds[0, 2]) / depth
    order = np.roll(np.arange(len(loop), dtype=np.int64), -1 - int((2 * FOREFOOT * out + up).argmax()))
    loop, out, up = loop[order], out[order], up[order]  # which now finishes at the head
    steps = np.diff(loop, axis=0)
    shallow = (steps[:, 2] < STEEP * np.abs(steps[:, 0])) & (np.linalg.norm(steps, axis=1) > 2e-3 * depth)
    steep = loop[np.flatnonzero(shallow).max(initial=-1) + 1 :]
    if (transom := _transom(mesh, steep, way)) is not None:
        if np.abs(transom[:, 0] - np.interp(transom[:, 2], steep[:, 2], steep[:, 0])).max() > CURVED * length:
            return End(_edge(transom, way), transom, curved=True)
        return End(steep[steep[:, 2] >= min(transom[:, 2].min() - 1e-3 * depth, steep[-1, 2])], transom)
    tip = mesh.vertices[way * mesh.vertices[:, 0] > (out.max() - 1e-4) * length]
    if tip[:, 1].max() > 0.4 * mesh.bounds[1, 1]:  # a swim end, whose bottom runs up to the deck
        return End(loop[[out.argmax()]], tip - [way * 2e-3 * length, 0.0, 0.0])
    low = up <= max(0.6 * up[-1], up.min())
    return End(loop[int(np.where(low, FOREFOOT * out - up, -np.inf).argmax()) :], None)


def _transom(mesh: Mesh, steep: Floats, way: int) -> Floats | None:
    corners = mesh.triangles
    corners = corners[way * corners[:, 0, 0] > (way * steep[:, 0]).min() - 0.04 * mesh.size]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    sizes, height = np.linalg.norm(normals, axis=1), np.ptp(steep[:, 2])
    facing = (way * normals[:, 0] > 0.55 * sizes) & (corners[:, :, 2].mean(axis=1) > steep[0, 2])
    for aside, breadth in FLAT_ENDS:
        flat = facing & (np.abs(normals[:, 1]) < aside * sizes)
        least = breadth * mesh.bounds[1, 1]
        if height > 0 and sizes[flat].sum() > least * height and corners[flat, :, 1].max() > least:
            return corners[flat].reshape(-1, 3)
    return None


def station_shares(points: Floats, stern: End, bow: End) -> Floats:
    """For each point, 0 on the stern's profile, 1 on the stem, and in proportion to x amidships."""
    first, last = stern.profile[0, 0], bow.profile[0, 0]
    length, bends = last - first, []
    for end, way in ((stern, -1), (bow, 1)):
        x, z = end.profile[:, 0] - end.profile[0, 0], end.profile[:, 2]
        # The rake fades slowly toward midships, and the detail of a bulb or a counter as soon as it can.
        rake = np.interp(points[:, 2], z[[0, -1]], x[[0, -1]])
        own = x - np.interp(z, z[[0, -1]], x[[0, -1]])
        up = _upward(end.profile, own, way)
        detail = np.interp(points @ up, np.maximum.accumulate(end.profile @ up), own)
        bends += [
            (way, rake, 0.5),
            (way, detail, float(np.clip(3 * np.abs(detail).max() / length, 0.1, 0.5))),
        ]
    shares, step = np.full(len(points), 0.5), 0.3
    for _ in range(22):
        x = first + shares * length
        for way, offset, reach in bends:
            x += offset * (1 + (way * (shares - 0.5) - 0.5) / reach).clip(0, 1) ** 2
        shares += np.where(x < points[:, 0], step, -step)
        step /= 2
    return shares


def _upward(profile: Floats, detail: Floats, way: int) -> Floats:
    """A direction in which the whole profile climbs. Over the level top of a bulb it must lean inboard."""
    ups = np.array([[-way * lean, 0.0, 1.0] for lean in LEANS])
    climbs = np.diff(profile @ ups.T, axis=0)
    lost = (np.abs(np.diff(detail))[:, None] - 3 * climbs).clip(min=0).sum(axis=0)
    return ups[(lost + 0.01 * np.ptp(profile[:, 2]) * np.array(LEANS)).argmin()]


def _edge(transom: Floats, way: int) -> Floats:
    """The outline of a curved transom where it meets the side, seen from abeam."""
    edge = [transom[transom[:, 2].argmin()]]
    while len(above := transom[transom[:, 2] > edge[-1][2] + 0.02 * np.ptp(transom[:, 2])]):
        steps = above - edge[-1]
        edge.append(above[(way * steps[:, 0] / steps[:, 2]).argmin()])
    return np.array(edge)
