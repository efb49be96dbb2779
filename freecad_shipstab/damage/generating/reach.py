"""Every set of spaces that a box of damage can open, by the true shapes of the spaces.

A box has a length along her, a width on her shell, and a depth from it. The shell is ruled into cells, and
the least depth of each space is found exactly in each. A box is a rectangle of cells, so each set that is
found can truly be opened. The lines run just to each side of every bulkhead and deck, so that none is missed
among flat boundaries. Along sloping and curved ones, boxes start and end in steps.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from freecad_shipstab.geometry.arrays import ranges
from freecad_shipstab.geometry.measures import face_areas
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh

GRAZE = 0.002  # m: damage that only reaches a boundary does not open it
SAME_DEPTH = 0.01  # m
STEPS_ALONG, STEPS_ACROSS = 120, 16  # over all her spaces
Sets = set[frozenset[int]]


class Reach(NamedTuple):
    """The greatest box. It comes in along `axis`, y or z, from the side of `sign`, where `shell` gives the
    coordinate that depth is measured from at each x. Its width lies along the other axis.
    With a `skin`, it opens only the spaces that this closed mesh bounds within that depth.
    """

    length: float
    width: float
    depth: float
    axis: int
    sign: float
    shell: Callable[[Floats], Floats]
    skin: Mesh | None = None


class Window(NamedTuple):
    """A stretch within which one damage lies. It leaves the `spared` spaces intact, and counts only if it
    opens one of the `needed`, if there are any.
    """

    aft: float
    forward: float
    spared: frozenset[int] = frozenset()
    needed: frozenset[int] = frozenset()


def opened_sets(meshes: Sequence[Mesh], reach: Reach, windows: Sequence[Window]) -> Sets:
    """By their places among `meshes`. Each box lies between the two x of one of the windows."""
    across = 3 - reach.axis
    xs = _lines(meshes, 0, reach.length, STEPS_ALONG, [end for window in windows for end in window[:2]])
    vs = _lines(meshes, across, reach.width, STEPS_ACROSS)
    shell = reach.sign * reach.shell(xs)
    depths = np.stack([_least_depths(mesh, reach, xs, vs, shell) for mesh in meshes], axis=2)
    if reach.skin is not None:
        outer = _least_depths(reach.skin, reach, xs, vs, shell)[..., None]
        depths = np.where(depths < np.minimum(outer + SAME_DEPTH, reach.depth), 0.0, np.inf)
    depths = np.where(depths < reach.depth - GRAZE, np.maximum(depths, 0.0), np.inf).round(4)
    found: Sets = set()
    seen: dict[bytes, Sets] = {}
    for aft, forward, spared, needed in windows:
        own = (
            np.where(np.isin(np.arange(len(meshes), dtype=np.int64), list(spared)), np.inf, depths)
            if spared
            else depths
        )
        keys = set()
        inside = np.flatnonzero((xs[:-1] > aft) & (xs[1:] < forward))
        for first in inside:
            cells = inside[(inside >= first) & (xs[inside + 1] <= xs[first] + reach.length + 1e-9)]
            for profile in np.minimum.accumulate(own[cells], axis=0):
                if (key := profile.tobytes()) not in seen:
                    seen[key] = _sets_across(profile, vs, reach.width)
                keys.add(key)
        found.update(each for key in keys for each in seen[key] if not needed or each & needed)
    return found


def _sets_across(profile: Floats, vs: Floats, width: float) -> Sets:
    """`profile` has the least depth of each space in each strip between `vs`, over one length of damage."""
    near = np.flatnonzero(np.isfinite(profile).any(axis=0))
    if not len(near):
        return set()
    is_later = np.triu(np.ones((len(profile),) * 2, dtype=bool))
    spans = np.minimum.accumulate(np.where(is_later[..., None], profile[:, near], np.inf), axis=1)
    least = spans[is_later & (vs[1:] <= vs[:-1, None] + width + 1e-9)]
    ordered = np.sort(least, axis=1)
    following = np.column_stack([ordered[:, 1:], np.full(len(ordered), np.inf)])
    rows, stops = np.nonzero(following > ordered + SAME_DEPTH)
    masks = np.ascontiguousarray(least[rows] <= ordered[rows, stops][:, None])
    distinct = set(masks.view(f"V{len(near)}").ravel().tolist())
    return {frozenset(near[np.frombuffer(mask, dtype=bool)].tolist()) for mask in distinct}


def _lines(meshes: Sequence[Mesh], axis: int, size: float, steps: int, more: Iterable[float] = ()) -> Floats:
    """Where a box may start or end on this axis. None lies on a boundary, which both sides would share."""
    flats = np.unique(np.concatenate([*(_flats(mesh, axis) for mesh in meshes), [*more]]).round(6))
    low = min(mesh.bounds[0, axis] for mesh in meshes)
    high = max(mesh.bounds[1, axis] for mesh in meshes)
    lines = np.concatenate([flats - GRAZE, flats + GRAZE])
    lines = np.concatenate([lines, np.linspace(low, high, steps + 1)])
    if size < high - low:
        beside = lines[: 2 * len(flats)]
        lines = np.concatenate([lines, beside + size, beside - size, np.arange(low, high, size / 2)[:1000]])
    lines = np.unique(lines[(lines > low - 2 * GRAZE) & (lines < high + 2 * GRAZE)].round(9))
    return lines[np.abs(lines[:, None] - flats).min(axis=1) > 0.9 * GRAZE]


def _flats(mesh: Mesh, axis: int) -> Floats:
    """Its ends, and its faces that stand square to the axis."""
    corners, areas = mesh.triangles, face_areas(mesh)
    is_flat = (np.ptp(corners[..., axis], axis=1) < 1e-7) & (areas > 1e-4 * areas.sum())
    return np.concatenate([mesh.bounds[:, axis], corners[is_flat, 0, axis]])


def _least_depths(mesh: Mesh, reach: Reach, xs: Floats, vs: Floats, shell: Floats) -> Floats:
    """In each cell. It lies at a vertex, where an edge crosses a line, or on a face at a cell's corner."""
    points = mesh.vertices[:, [0, 3 - reach.axis, reach.axis]] * [1.0, 1.0, reach.sign]
    corners = points[mesh.faces]
    edges = np.stack([corners, np.roll(corners, 1, axis=1)], axis=2).reshape(-1, 2, 3)
    cuts = _crossings(edges, 0, xs)
    # A plane that meets a triangle crosses two of its edges, and the points come in the order of the edges.
    order = np.lexsort((cuts.lines, cuts.segments // 3))
    sections = cuts.points[order].reshape(-1, 2, 3)
    found = np.vstack([points, cuts.points, *(_crossings(each, 1, vs).points for each in (edges, sections))])
    depths = np.interp(found[:, 0], xs, shell) - found[:, 2]
    least = np.full((len(xs) + 1, len(vs) + 1), np.inf)
    # A point on a line belongs to the cells on both sides of it.
    for row in (xs.searchsorted(found[:, 0], "left"), xs.searchsorted(found[:, 0], "right")):
        for column in (vs.searchsorted(found[:, 1], "left"), vs.searchsorted(found[:, 1], "right")):
            np.minimum.at(least, (row, column), depths)
    return least[1:-1, 1:-1]


class _Crossings(NamedTuple):
    points: Floats
    segments: Integers
    lines: Integers


def _crossings(segments: Floats, axis: int, lines: Floats) -> _Crossings:
    """Of segments (n, 2, 3). An end that lies on a line counts as short of it."""
    first, last = np.sort(np.searchsorted(lines, segments[..., axis]), axis=1).T
    crossing, crossed = ranges(first, last - first)
    start, span = segments[crossing, 0], segments[crossing, 1] - segments[crossing, 0]
    points = start + span * ((lines[crossed] - start[:, axis]) / span[:, axis])[:, None]
    points[:, axis] = lines[crossed]
    return _Crossings(points, crossing, crossed)
