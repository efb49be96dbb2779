"""Telling a hull that stops short of its deck, as one made for a towing tank or a panel code does."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.geometry.measures import area_vectors, samples
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh
from freecad_shipstab.geometry.rays import crossings
from freecad_shipstab.geometry.repair.notes import Notes, figure
from freecad_shipstab.messages import warning
from freecad_shipstab.translation import later

CUT_SHORT = "hull.cut-short"
PLANE = 0.005  # of the depth: a rim this near to a plane has no sheer
# Length over depth. Seagoing ships have 8 to 14 to the deck, and 15 to 25 to the waterline.
SLENDER, TOO_SLENDER = 14.5, 25.0
BEAMY = 10.5, 2.7  # a shorter hull is as doubtful if it is also this broad for its depth
WHOLE_TOP = 0.5  # of the plan: a smaller added deck is only a hatch


def check_freeboard(mesh: Mesh, kinds: Integers, notes: Notes) -> None:
    (aft, starboard, bottom), (fore, port, top) = mesh.bounds
    ends_at_zero = abs(top) <= PLANE * (top - bottom)  # where programs put the waterline
    if not (ends_at_zero or (kinds == FaceKind.DECK).any()):
        return
    upward = area_vectors(mesh.vertices, mesh.faces)[:, 2].clip(min=0)
    lid, length = kinds == FaceKind.DECK, fore - aft
    added = upward[lid].sum() > WHOLE_TOP * upward.sum()
    if not added:
        # A closed body may be an underwater part with a lid; but not if it is a box, a fin or a stub.
        lid = (mesh.vertices[:, 2] > top - PLANE * (top - bottom))[mesh.faces].all(axis=1)
        like_a_hull = length > 6 * (top - bottom) and port - starboard > top - bottom
        if not (ends_at_zero and like_a_hull and upward[lid].sum() > WHOLE_TOP * upward.sum()):
            return
        if mesh.volume > 0.9 * upward[lid].sum() * (top - bottom):
            return
    depth = _depth(mesh, Mesh(mesh.vertices, mesh.faces[lid]), upward[lid])
    rim = mesh.vertices[np.unique(mesh.faces[lid])]
    beamy = length > BEAMY[0] * depth and port - starboard > BEAMY[1] * depth
    is_cut = _off_plane(rim) <= PLANE * depth and (ends_at_zero or beamy or length > SLENDER * depth)
    if is_cut or not added or length > TOO_SLENDER * depth:
        template = later(
            "The hull seems to stop short of its deck: it ends {depth} m above its bottom, on a length of "
            "{length} m, as if cut off near the waterline. Upright figures hold up to that height. Do not "
            "trust freeboard, righting levers, criteria or damage results until it reaches the real deck."
        )
        notes.warnings.append(warning(CUT_SHORT, template, depth=figure(depth), length=figure(length)))


def _depth(mesh: Mesh, lid: Mesh, areas: Floats) -> float:
    """From the lid down to the bottom, leaving out a dome or a fin, which lies under little of it."""
    points, _ = samples(lid, areas, np.zeros(len(areas), dtype=np.int64), np.array([300], dtype=np.int64))
    hits = crossings(mesh, points, 2)
    depths = np.zeros(len(points))
    np.maximum.at(depths, hits.line, -hits.ahead)
    return float(np.quantile(depths, 0.96))


def _off_plane(points: Floats) -> float:
    terms = np.column_stack([np.ones(len(points)), points[:, 0] - points[0, 0]])
    return float(np.abs(terms @ np.linalg.lstsq(terms, points[:, 2], rcond=None)[0] - points[:, 2]).max())
