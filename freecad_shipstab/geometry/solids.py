"""Closed bodies that are no hulls: their separate shells, their union, and what two have in common."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.measures import spread
from freecad_shipstab.geometry.mesh import Mesh, box, joined
from freecad_shipstab.geometry.rays import crossings
from freecad_shipstab.geometry.repair import close_surface
from freecad_shipstab.geometry.repair.notes import Notes
from freecad_shipstab.geometry.repair.welding import welded, welded_exactly
from freecad_shipstab.geometry.slicing import inside_box
from freecad_shipstab.geometry.topology import boundary, connected
from freecad_shipstab.translation import tr

NOTHING = 1e-9  # of a volume
LINES = 12_000


def shells(mesh: Mesh) -> list[Mesh]:
    """The sets of faces that hang together by edges."""
    groups = connected(mesh.faces, np.ones(len(mesh.faces), dtype=bool))
    return [Mesh(mesh.vertices, mesh.faces[rows]).compacted() for rows in groups]


def union(solids: Sequence[Mesh], deductions: Sequence[Mesh] = ()) -> Mesh:
    from freecad_shipstab.geometry.boolean import combined

    kept, taken = (
        [(mesh, np.zeros(len(mesh.faces), dtype=np.int8)) for mesh in meshes]
        for meshes in (solids, deductions)
    )
    return combined(kept, taken)[0]


def common(first: Mesh, second: Mesh) -> Mesh | None:
    """What lies in both: the first, less all that surrounds the second."""
    margin = 0.03 * second.size
    low, high = second.bounds[0] - margin, second.bounds[1] + margin
    near = inside_box(first, low, high)
    if near is None or near.volume <= NOTHING * second.volume:
        return None
    try:
        return union([near], [joined([box(low - margin, high + margin), _inside_out(second)])])
    except InputError:
        if shared_volume(near, second) > 1e-5 * second.volume:
            raise
        return None


def shared_volume(first: Mesh, second: Mesh) -> float:
    low, high = np.maximum(first.bounds[0], second.bounds[0]), np.minimum(first.bounds[1], second.bounds[1])
    if (high - low).min() <= 1e-6 * min(first.size, second.size):
        return 0.0
    # The two margins differ, so that the cuts make no faces that lie on each other.
    reach = (high - low).max()
    one = inside_box(first, low - 0.021 * reach, high + 0.021 * reach)
    other = inside_box(second, low - 0.034 * reach, high + 0.034 * reach)
    if one is None or other is None or min(one.volume, other.volume) <= NOTHING * (high - low).prod():
        return 0.0
    return max(one.volume + other.volume - union([one, other]).volume, 0.0)


def share_within(inner: Mesh, outer: Mesh) -> float:
    """An estimate of how much of one body lies in another, from 0 to 1, along upright lines.

    Two meshes of one curved face cross each other everywhere. That is slow to combine, but quick to sample.
    """
    low, high = inner.bounds[:, :2]
    places = low + (high - low) * spread(LINES)
    hits = [crossings(mesh, np.column_stack([places, np.zeros(LINES)]), 2) for mesh in (inner, outer)]
    line, height = (np.concatenate([getattr(each, name) for each in hits]) for name in ("line", "ahead"))
    entering = np.zeros((2, len(line)))
    entering[0, : len(hits[0].line)], entering[1, len(hits[0].line) :] = -hits[0].leaving, -hits[1].leaving
    order = np.lexsort((height, line))
    line, steps, total = line[order], entering[:, order], entering[:, order].cumsum(axis=1, dtype=float)
    in_inner, in_outer = (total - (total - steps)[:, np.searchsorted(line, line)])[:, :-1] > 0
    lengths = np.diff(height[order]) * (np.diff(line) == 0) * in_inner
    return float(lengths[in_outer].sum() / max(lengths.sum(), 1e-300))


def closed_solid(mesh: Mesh) -> tuple[Mesh, tuple[str, ...]]:
    """One outward-facing body where the triangles stand, and any doubt about it.

    Shells that overlap count once, and those that face inward are hollows. Unlike a hull it is never
    mirrored, and a U-shaped one is not taken for the plating of an open boat.
    """
    if not len(mesh.faces) or not np.isfinite(mesh.bounds).all():
        raise InputError(tr("It has no faces, or a corner that is no number. Give a closed solid."))
    for weld in (welded_exactly, lambda open_mesh: welded(open_mesh, Notes())):
        mesh = weld(mesh) if len(boundary(mesh.faces)) else mesh
    parts = shells(mesh)
    if parts and not any(len(boundary(part.faces)) for part in parts):
        if max(parts, key=lambda part: abs(part.volume)).volume < 0:
            parts = [_inside_out(part) for part in parts]
        least = NOTHING * mesh.size**3
        solids = [part for part in parts if part.volume > least]
        if not solids:
            raise InputError(tr("It encloses no volume. Give a closed solid."))
        inward = [_inside_out(part) for part in parts if part.volume < -least]
        # One that faces inward and stands apart was only drawn the wrong way round.
        hollows = [part for part in inward if any(shared_volume(part, each) > least for each in solids)]
        return union(solids + [part for part in inward if part not in hollows], hollows), ()
    closed = close_surface(mesh, False).mesh
    doubt = tr("its surface is not that of a closed solid, and was mended. Check its volume, or close it.")
    return closed, (doubt,)


def _inside_out(mesh: Mesh) -> Mesh:
    return Mesh(mesh.vertices, mesh.faces[:, ::-1])
