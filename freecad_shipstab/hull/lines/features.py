"""A hull's own edges: which faces are deck and transom, and where she has knuckles."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, sums, units
from freecad_shipstab.geometry.edges import Edges
from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.geometry.mesh import Booleans, Floats, Integers
from freecad_shipstab.geometry.polylines import chains, length_of, needed
from freecad_shipstab.hull.lines.surface import TrueSurface

LEAST_KNUCKLE = 4.0  # degrees between true surfaces
SURE_CREASE, LEAST_CREASE = 30.0, 8.0  # degrees between facets
SURE_KNUCKLE, FEWEST_EDGES = 40.0, 8
TURNS_BACK, MOST_TURNS = -0.4, 0.2  # a cosine between two edges, and the share of a run's edges that may
NEEDLE = 0.02  # a face's width over its length
STANDS_OUT = 3.0  # times the bend of the facets on either side
SHORTEST = 0.04  # of her length: a shorter crease is taken for faceting
FACING = 0.7  # the cosine within which a face looks up, or along her
SMALLEST_DECK = 0.01  # of all that looks up
SMALLEST_TRANSOM = 0.005  # of her breadth times her height
END = 0.15  # of her length


def creases_of(edges: Edges, surface: TrueSurface | None) -> Booleans:
    if surface is None:
        return _facet_creases(edges)
    creased, bent = np.zeros(len(edges.ends), dtype=bool), np.flatnonzero(edges.angles > LEAST_KNUCKLE / 2)
    corners = edges.mesh.vertices[edges.ends[bent]]
    true = surface.rims.angles(corners.mean(axis=1), units(edges.vectors[bent]), surface.reach / 2)
    creased[bent] = (true > LEAST_KNUCKLE) & (edges.angles[bent] > 0.6 * true)
    return creased


def _facet_creases(edges: Edges) -> Booleans:
    """A knuckle bends far more than the facets beside it, where a round bilge bends alike at each."""
    flat = edges.angles < 0.5
    # Each face answers for its quadrilateral, whose diagonal tells nothing.
    bent = np.flatnonzero(edges.angles > LEAST_CREASE)
    sides = edges.leaving[edges.faces[bent]]
    beyond = edges.leaving[edges.faces[sides]].reshape(len(bent), 2, 18)
    along = np.abs(dots(units(edges.vectors[beyond]), units(edges.vectors[bent])[:, None, None])) > 0.9
    touches = (edges.ends[beyond][..., None] == edges.ends[bent][:, None, None, None]).any(axis=(3, 4))
    beside = (edges.angles[beyond] * (along & ~touches & ~flat[beyond])).max(axis=2, initial=0.0)
    angles, creased = edges.angles[bent], np.zeros(len(edges.ends), dtype=bool)
    creased[bent] = (angles > STANDS_OUT * beside.max(axis=1)) | (angles > 2 * SURE_CREASE)
    creased[bent] |= (angles > SURE_CREASE) & (angles > STANDS_OUT * beside.min(axis=1))
    return creased


def without_facets(
    edges: Edges, knuckles: Booleans, creased: Booleans, centred: Booleans
) -> tuple[Booleans, int]:
    """A slight knuckle in a mesh counts if it runs on over many edges, or parts two flat panels.

    A run that zigzags outlines tilted facets, and the long ones are counted. It may turn at a `centred`
    vertex, as a chine does at the stem.
    """
    panel = edges.regions(~creased)
    spread = lengths(sums(panel, edges.normals * edges.areas[:, None]))
    areas = np.bincount(panel, edges.areas)
    is_flat = ((spread > (1 - 1e-5) * areas) & (areas > 1e-3 * areas.sum()))[panel]
    is_sure = (edges.angles > SURE_KNUCKLE) | is_flat[edges.faces].all(axis=1)
    # A needle may point anywhere.
    is_sure &= (2 * edges.areas[edges.faces].min(axis=1) > NEEDLE * edges.lengths**2) | is_flat[
        edges.faces
    ].all(axis=1)
    rows, kept = np.flatnonzero(knuckles), np.zeros(len(knuckles), dtype=bool)
    row_of = dict(zip(map(frozenset, edges.ends[rows].tolist()), rows.tolist(), strict=True))
    folds = 0
    for run in chains(edges.ends[rows]):
        own = [row_of[frozenset(pair)] for pair in pairwise(run)]
        steps = units(np.diff(edges.mesh.vertices[run], axis=0))
        turns = (dots(steps, np.roll(steps, 1, axis=0)) < TURNS_BACK) & ~centred[run[:-1]]
        turns[0] &= run[0] == run[-1]
        is_fold = turns.sum() > MOST_TURNS * len(own) and not is_flat[edges.faces[own]].all()
        is_likely = len(own) >= FEWEST_EDGES or is_sure[own].mean() > 0.5
        kept[own] = is_likely and not is_fold
        folds += bool(is_likely and is_fold and edges.lengths[own].sum() > SHORTEST * edges.mesh.size)
    return kept, folds


def along_rims(edges: Edges, on_profile: Booleans, surface: TrueSurface | None) -> Booleans:
    """Those edges in a centre plane that stand for the edge of a true face, as a keel's do."""
    found, rows = on_profile.copy(), np.flatnonzero(on_profile)
    if surface is not None:
        middles = edges.mesh.vertices[edges.ends[rows]].mean(axis=1)
        distance, foot = surface.rims.nearest(middles, units(edges.vectors[rows]))
        found[rows] = (distance < surface.reach) & (np.abs(foot - middles)[:, 1] < surface.tolerance / 4)
    return found


def deck_faces(edges: Edges, kinds: Integers, creased: Booleans, lowest: float) -> Booleans:
    """What looks up from above `lowest`, and the steps and bulwarks that stand on it."""
    heights = edges.mesh.vertices[:, 2].take(edges.mesh.faces.T).mean(axis=0)
    is_up = edges.normals[:, 2] > FACING
    region = edges.regions(is_up[edges.faces[:, 0]] & is_up[edges.faces[:, 1]])
    areas = np.bincount(region, edges.areas * is_up)
    is_high = np.bincount(region, edges.areas * (heights - lowest)) > 0
    deck = (is_up & (is_high & (areas > SMALLEST_DECK * areas.sum()))[region]) | (kinds == FaceKind.DECK)
    # A smooth part that is mostly deck is all deck. One that looks inboard, or only along her, is no shell.
    panel = edges.regions(~creased & ~edges.between(kinds == FaceKind.DECK))
    x, y = (edges.mesh.vertices[:, axis].take(edges.mesh.faces.T).mean(axis=0) for axis in (0, 1))
    stern, bow = edges.mesh.bounds[:, 0]
    is_inner = np.minimum(x - stern, bow - x) > END * (bow - stern)
    is_across = (np.abs(edges.normals[:, 1]) < 0.3) & (edges.normals[:, 2] > -0.1)
    is_step = is_across & (is_inner | (edges.normals[:, 0] * (2 * x - stern - bow) < 0))
    is_bulwark = (edges.normals[:, 1] * y < 0) & _is_monohull(edges, y)
    stands = (is_up | is_step | is_bulwark) & (heights > lowest)
    return _large(edges, deck | _mostly(edges, panel, deck | stands), SMALLEST_DECK * areas.sum())


def transom_faces(edges: Edges, kinds: Integers, creased: Booleans, deck: Booleans) -> Booleans:
    """Flat or nearly flat ends, at the bow too."""
    x = edges.mesh.vertices[:, 0].take(edges.mesh.faces.T).mean(axis=0)
    stern, bow = edges.mesh.bounds[:, 0]
    is_end = (np.minimum(x - stern, bow - x) < END * (bow - stern)) & (np.abs(edges.normals[:, 0]) > FACING)
    is_end &= ~deck
    region, rim = edges.regions(is_end[edges.faces].all(axis=1)), np.flatnonzero(edges.between(is_end))
    inside = region[np.where(is_end[edges.faces[rim, 0]], *edges.faces[rim].T)]
    # A round stern or a bulb looks along her too, but has no sharp edge round it.
    votes = edges.lengths[rim] * ((creased | edges.between(deck))[rim] - 0.8)
    transom = (np.bincount(inside, votes, len(region))[region] > 0) | ((kinds == FaceKind.TRANSOM) & ~deck)
    return _large(edges, transom, SMALLEST_TRANSOM * np.ptp(edges.mesh.bounds, axis=0)[1:].prod())


def edge_lines(
    edges: Edges, chosen: Booleans, surface: TrueSurface | None, shortest: float = 0.0
) -> list[Floats]:
    """The chosen edges as polylines, on the true edges if there are any."""
    runs = chains(edges.ends[chosen])
    lines = [edges.mesh.vertices[run] for run in _long(runs, edges, shortest)]
    return thinned(on_rims(lines, surface) if surface else lines, 1e-7 * edges.mesh.size)


def on_rims(lines: list[Floats], surface: TrueSurface) -> list[Floats]:
    """A stretch that follows no edge of a face is left as it is."""
    if not lines:
        return []
    points, owner = (
        np.vstack(lines),
        np.repeat(np.arange(len(lines), dtype=np.int64), [len(line) for line in lines]),
    )
    chords = np.pad(units(np.diff(points, axis=0)) * (np.diff(owner) == 0)[:, None], ((1, 1), (0, 0)))
    distance, foot = surface.rims.nearest(points, units(chords[:-1] + chords[1:]))
    is_exact = surface.rims.distance(points) < surface.tolerance / 4  # as every corner is
    points = np.where(((distance < surface.reach) & ~is_exact)[:, None], foot, points)
    open_chords = np.flatnonzero(np.diff(owner) == 0)
    for _ in range(8):
        start, end = points[open_chords], points[open_chords + 1]
        distance, foot = surface.rims.nearest((start + end) / 2, units(end - start))
        limit = np.minimum(surface.reach, 0.3 * lengths(end - start))
        bulges = (distance > surface.tolerance / 4) & (distance < limit)
        halved = open_chords[bulges]
        if not len(halved):
            break
        points, owner = (
            np.insert(points, halved + 1, foot[bulges], 0),
            np.insert(owner, halved, owner[halved]),
        )
        open_chords = ((halved + np.arange(len(halved), dtype=np.int64))[:, None] + [0, 1]).ravel()
    return np.split(points, np.flatnonzero(np.diff(owner)) + 1)


def thinned(lines: list[Floats], tolerance: float) -> list[Floats]:
    if not lines:
        return []
    counts = np.cumsum([len(line) for line in lines], dtype=np.int64)
    points, ends = np.vstack(lines), np.zeros(counts[-1], dtype=bool)
    ends[counts - 1] = ends[counts[:-1]] = True
    kept = needed(points, tolerance, ends)
    return np.split(points[kept], kept.cumsum(dtype=np.int64)[counts[:-1] - 1])


def _long(runs: list[list[int]], edges: Edges, shortest: float) -> Iterable[list[int]]:
    """A short run counts where it links others at both ends."""
    spans = [length_of(edges.mesh.vertices[run]) for run in runs]
    ends = {
        end for run, span in zip(runs, spans, strict=True) if span >= shortest for end in (run[0], run[-1])
    }
    return (run for run in runs if {run[0], run[-1]} <= ends)


def _large(edges: Edges, chosen: Booleans, least: float) -> Booleans:
    """Without specks, such as the strips that bridge seams."""
    region = edges.regions(chosen[edges.faces[:, 0]] & chosen[edges.faces[:, 1]])
    return chosen & (np.bincount(region, edges.areas) > least)[region]


def _mostly(edges: Edges, panel: Integers, chosen: Booleans) -> Booleans:
    return (np.bincount(panel, edges.areas * chosen) >= 0.9 * np.bincount(panel, edges.areas))[panel]


def _is_monohull(edges: Edges, y: Floats) -> bool:
    """Whether her lowest part lies on the centre plane."""
    looks_down = edges.areas * (edges.normals[:, 2] < 0) * edges.normals[:, 2]
    return bool(looks_down[edges.normals[:, 1] * y < -0.05 * np.abs(y)].sum() > 0.1 * looks_down.sum())
