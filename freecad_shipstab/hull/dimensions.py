"""The moulded depth and beam of a hull, estimated without what stands on its deck or is fixed to its side."""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from freecad_shipstab.geometry.arrays import ranges, units
from freecad_shipstab.geometry.measures import area_vectors
from freecad_shipstab.geometry.mesh import Booleans, Floats, Mesh
from freecad_shipstab.geometry.polylines import runs_under
from freecad_shipstab.geometry.segments import slice_segments
from freecad_shipstab.geometry.slicing import slice_loops
from freecad_shipstab.hull.deck_edge import WIDEST_STRAKE, deck_survey
from freecad_shipstab.hull.hull import Hull

STATIONS, LEVELS = 200, 100
LONGEST_HOUSE = 0.6  # of the length: a longer raised deck is the hull's own
# Shares of the depth.
BREAK, RECESS, SHEER, TALLEST_STRAKE, BILGE = 0.1, 0.02, 0.15, 0.15, 0.3
LOCAL = 0.1  # of the length or the depth: a smaller feature sets no main dimension
MIDDLE_BODY, MIDBODY = 0.2, 0.3  # of the length, either way from its middle
SAME, WIDER = 1e-3, 0.02  # of the breadth

_beams: WeakKeyDictionary[Hull, float] = WeakKeyDictionary()


def deck_at_side(hull: Hull, x: float) -> float:
    """The height of the bare hull's deck edge at a station, carried on past a deckhouse or a short recess."""
    hull = hull.bare or hull
    found = _deck_along(hull.mesh, _main_edges(hull), x)
    return _upper_corner(hull.mesh, x) if found is None else found


def midbody_deck(hull: Hull, midships: float) -> float | None:
    """The median height of the deck edge over the midbody, on the side where that is higher."""
    hull = hull.bare or hull
    places = midships + np.ptp(hull.mesh.bounds[:, 0]) * np.linspace(-MIDBODY, MIDBODY, 13)
    centre, medians = hull.mesh.bounds[:, 1].mean(), []
    for sign in (1.0, -1.0):
        lines = tuple(
            run for line in _main_edges(hull) for run in runs_under(line, sign * (line[:, 1] - centre))
        )
        if heights := [z for x in places if (z := _deck_along(hull.mesh, lines, x)) is not None]:
            medians.append(float(np.median(heights)))
    return max(medians, default=None)


def _deck_along(mesh: Mesh, lines: tuple[Floats, ...], x: float) -> float | None:
    length = float(np.ptp(mesh.bounds[:, 0]))
    stations = x + length * np.arange(-STATIONS, STATIONS + 1, dtype=np.int64) / STATIONS
    heights = lowest_heights(lines, stations)
    known = np.flatnonzero(np.isfinite(heights))
    if not len(known) or not known[0] <= STATIONS <= known[-1]:
        return None
    places, heights = stations[known], heights[known]
    steps = np.diff(heights) / (heights.min() - mesh.bounds[0, 2] or 1.0)
    here = np.interp(x, places, heights)
    # The nearest breaks, aft and forward, beyond which the deck is lower than here; failing that, higher.
    for way, least, longest in ((1.0, BREAK, LONGEST_HOUSE), (-1.0, RECESS, LOCAL)):
        is_beyond = way * heights < way * here
        aft = np.flatnonzero((way * steps > least) & (places[:-1] < x) & is_beyond[:-1])
        forward = np.flatnonzero((way * steps < -least) & (places[1:] > x) & is_beyond[1:]) + 1
        if len(aft) and len(forward) and places[forward[0]] - places[aft[-1]] < longest * length:
            ends = [aft[-1], forward[0]]
            return float(np.interp(x, places[ends], heights[ends]))
    return float(here)


def lowest_heights(lines: tuple[Floats, ...], stations: Floats) -> Floats:
    """The minimum z of the polylines at each of the rising stations; infinite where none passes."""
    heights = np.full(len(stations), np.inf)
    for line in lines:
        start, end = line[:-1], line[1:]
        first = np.searchsorted(stations, np.minimum(start[:, 0], end[:, 0]))
        last = np.searchsorted(stations, np.maximum(start[:, 0], end[:, 0]), "right")
        side, station = ranges(first, last - first)
        span = (end - start)[side]
        share = (stations[station] - start[side, 0]) / np.where(span[:, 0], span[:, 0], np.inf)
        np.minimum.at(heights, station, start[side, 2] + share * span[:, 2])
    return heights


def moulded_beam(hull: Hull) -> float:
    """The maximum breadth of the bare hull's middle body up to its deck edge, without strakes or fins.

    A hull that is clearly wider elsewhere, such as one with floats aft, has that breadth.
    """
    hull = hull.bare or hull
    if hull not in _beams:
        mesh = hull.mesh
        (middle, _, _), (length, overall, _) = mesh.bounds.mean(axis=0), np.ptp(mesh.bounds, axis=0)
        deck = deck_at_side(hull, middle)
        ends = length * np.array([-1.0, 1.0])
        limits = _appendage_limits(mesh, deck)
        beam = _breadth(hull, deck, middle + MIDDLE_BODY * ends, limits)
        clearly = (1 + WIDER) * beam
        if overall > clearly and (anywhere := _breadth(hull, deck, middle + ends, limits)) > clearly:
            beam = anywhere
        _beams[hull] = beam if 0 < beam < (1 - SAME) * overall else _overall_breadth(hull)
    return _beams[hull]


def waterline_breadth(hull: Hull, draft: float) -> float:
    """Overall, of the bare hull; zero if that waterline misses it."""
    mesh = (hull.bare or hull).mesh
    y = slice_segments(mesh, 2, np.array([draft - 1e-7 * mesh.size]))[1][:, :, 1]
    return float(np.ptp(y)) if len(y) else 0.0


def _main_edges(hull: Hull) -> tuple[Floats, ...]:
    survey = deck_survey(hull)
    return survey.main_lines if survey else ()


def _upper_corner(mesh: Mesh, x: float) -> float:
    """The height of the section's outer upper corner, for a hull with no deck."""
    loops = slice_loops(mesh, [1.0, 0.0, 0.0], x)
    points = np.vstack(loops) if loops else mesh.vertices
    return float(points[(np.abs(points[:, 1] - mesh.bounds[:, 1].mean()) + points[:, 2]).argmax(), 2])


def _overall_breadth(hull: Hull) -> float:
    if not hull.surfaces:
        return float(np.ptp(hull.mesh.bounds[:, 1]))
    from freecad_shipstab.hull.lines.breadth import true_breadth

    return true_breadth(hull)


def _appendage_limits(mesh: Mesh, deck: float) -> dict[float, float]:
    """For each side by its sign, the half-breadth beyond which there are only short or thin appendages."""
    (stern, _, keel), (bow, _, _) = mesh.bounds
    stations = stern + (bow - stern) * (np.arange(STATIONS, dtype=np.int64) + 0.5) / STATIONS
    station, sections = slice_segments(mesh, 0, stations)
    highest = deck + SHEER * (deck - keel)
    level, waterlines = slice_segments(mesh, 2, keel + (deck - keel) * np.linspace(1e-6, 1 - 1e-6, LEVELS))
    sections, is_low = _cut_down(sections, highest)
    limits, breadth = {}, float(np.ptp(mesh.bounds[:, 1]))
    for sign in (1.0, -1.0):
        out = sign * mesh.vertices[:, 1]
        along, up = np.full(STATIONS, out.min()), np.full(LEVELS, out.min())
        np.maximum.at(along, station[is_low], (sign * sections[is_low, :, 1]).max(axis=1))
        np.maximum.at(up, level, (sign * waterlines[:, :, 1]).max(axis=1))
        reach = float(out[mesh.vertices[:, 2] <= deck + 1e-7 * mesh.size].max(initial=out.min()))
        # What is widest at the deck counts as tall, since it may be flare. Strakes are left for later.
        up = np.append(up, np.full(LEVELS, up[-1]))
        short = _sustained(along, round(LOCAL * STATIONS), reach, WIDER / 2 * breadth)
        thin = _sustained(up, round(LOCAL * LEVELS), reach, WIDEST_STRAKE * breadth)
        limits[sign] = min(short, thin) + 1e-7 * mesh.size
    return limits


def _cut_down(segments: Floats, height: float) -> tuple[Floats, Booleans]:
    """The segments ended at a height, and which of them reach under it."""
    over = segments[:, :, 2] - height
    span = over - over[:, ::-1]
    share = np.where(over > 0, over / np.where(span, span, np.inf), 0.0)
    return segments + share[:, :, None] * (segments[:, ::-1] - segments), over.min(axis=1) <= 0


def _sustained(outline: Floats, count: int, reach: float, least: float) -> float:
    """The half-breadth that `count` places in a row have, if `reach` stands abruptly out of it; or infinity.

    A fair hull falls off at least as much again over twice as many places.
    """
    near, far = (float(sliding_window_view(outline, n).min(axis=1).max()) for n in (count, 2 * count))
    return near if reach - near > least + 2 * (near - far) else np.inf


def _breadth(hull: Hull, deck: float, ends: Floats, limits: dict[float, float]) -> float:
    """Between two stations, and within the `limits` of each side."""
    mesh = hull.mesh
    x = mesh.vertices[:, 0][mesh.faces.T]
    body = Mesh(mesh.vertices, mesh.faces[(x.max(axis=0) > ends[0]) & (x.min(axis=0) < ends[1])])
    highest, lines = deck + SHEER * (deck - mesh.bounds[0, 2]), _main_edges(hull)
    # Lines are cut off at each limit, so that it is no matter where the mesh has its vertices.
    for axis, sign, limit in ((2, 1.0, highest), (0, -1.0, ends[0]), (0, 1.0, ends[1])):
        lines = tuple(run for line in lines for run in runs_under(line, sign * (line[:, axis] - limit)))
    # A coarse mesh may have no vertex of its own near its widest place inside an appendage.
    count = STATIONS if np.isfinite(list(limits.values())).any() else 2
    sections, is_low = _cut_down(slice_segments(body, 0, np.linspace(ends[0], ends[1], count))[1], deck)
    level = slice_segments(body, 2, np.array([deck - 1e-7 * mesh.size]))[1].reshape(-1, 3)
    shell = np.vstack([mesh.vertices, sections[is_low].reshape(-1, 3), level])
    points = np.vstack([shell[shell[:, 2] <= deck + 1e-7 * mesh.size], *lines])
    y = points[np.abs(points[:, 0] - ends.mean()) <= 0.500001 * np.ptp(ends), 1]
    breadth = 0.0
    for sign, limit in limits.items():
        if not len(inside := (sign * y)[sign * y <= limit]):
            return 0.0
        side = Mesh(body.vertices, body.faces[(sign * body.vertices[:, 1] <= limit)[body.faces].all(axis=1)])
        breadth += _half_breadth(side, sign, deck, inside.max())
    return breadth


def _half_breadth(mesh: Mesh, sign: float, deck: float, reach: float) -> float:
    """The `reach` of the shell to one side, less any rubbing strake."""
    keel, out, z = mesh.bounds[0, 2], sign * mesh.vertices[:, 1], mesh.vertices[:, 2]
    depth, widest = deck - keel, WIDEST_STRAKE * np.ptp(mesh.bounds[:, 1])
    side = Mesh(mesh.vertices, mesh.faces[(out > reach - 4 * widest)[mesh.faces].any(axis=1)])
    is_outer = (out > reach - widest / 2) & (z > keel + BILGE * depth) & (z < deck)
    outer = side.faces[is_outer[side.faces].any(axis=1)]
    if not (units(area_vectors(mesh.vertices, outer))[:, 2] < -0.7).any():  # a strake has an underside
        return float(reach)
    levels = keel + depth * np.linspace(0.0, 1.0 - 1e-6, LEVELS + 1)
    level, segments = slice_segments(side, 2, levels)
    outline = np.full(len(levels), reach - 4 * widest)
    np.maximum.at(outline, level, (sign * segments[:, :, 1]).max(axis=1))
    return _inside_strakes(outline, depth / LEVELS, widest) or float(reach)


def _inside_strakes(outline: Floats, spacing: float, widest: float) -> float | None:
    """The maximum of half-breadths at even heights, with the side carried on straight behind each strake.

    None if there is no strake.
    """
    outline, tallest, is_found = outline.copy(), round(TALLEST_STRAKE * LEVELS), False
    for root in range(round(BILGE * LEVELS), LEVELS):
        if outline[root + 1] - outline[root] < 0.9 * spacing:
            continue
        root -= 1  # the underside may have begun just below
        band = outline[root : root + tallest + 3]
        straight = band[0] + (outline[root] - outline[root - 1]) * np.arange(len(band), dtype=np.int64)
        proud = band - straight
        returns = np.flatnonzero(proud[2:] < 0.1 * proud.max()) + 2
        if 0 < proud.max() < widest and (len(returns) or root + len(band) > LEVELS):
            end = returns[0] if len(returns) else len(band)
            band[:end], is_found = np.minimum(band, straight)[:end], True
    return float(outline.max()) if is_found else None
