"""Triangles without area, which close a mesh where the corner of one face lies on the side of another."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.arrays import dots, lengths, units
from freecad_shipstab.geometry.mesh import Booleans, Integers, Mesh
from freecad_shipstab.geometry.topology import components, sides


def sides_across(
    mesh: Mesh, is_sliver: Booleans, side: Integers, twin: Integers, tolerance: float
) -> tuple[Integers, Integers]:
    """The pairs of sides that lie along each other in a seam of slivers, those of the slivers included.

    Sides are numbered three to a face. Both the twins given and the pairs found are listed each way round.
    """
    from scipy.spatial import KDTree

    is_own, is_beyond = is_sliver[side // 3], is_sliver[twin // 3]
    if not len(borders := np.flatnonzero(is_own | is_beyond)):
        return borders, borders
    seam = components(len(is_sliver), side[is_own & is_beyond] // 3, twin[is_own & is_beyond] // 3)
    side, seam = side[borders], seam[np.where(is_own, side, twin)[borders] // 3]
    start, end = mesh.vertices[sides(mesh.faces)[side].T]
    middle, length, along = (start + end) / 2, lengths(end - start), units(end - start)
    # The longer side of a pair finds the other. A fourth coordinate keeps the seams apart.
    places = np.column_stack([middle, 2 * length.max() * seam])
    near = KDTree(places).query_ball_point(places, length)
    long = np.arange(len(side), dtype=np.int64).repeat([len(each) for each in near])
    short = np.concatenate(list(near)).astype(np.int64)
    is_candidate = length[long] >= length[short]
    long, short = long[is_candidate], short[is_candidate]
    first, last = (dots(ends[short] - start[long], along[long]) for ends in (end, start))
    shared = np.minimum(last, length[long]) - np.maximum(first, 0.0)
    apart = lengths(np.cross(middle[short] - start[long], along[long]))
    is_pair = (shared > tolerance) & (apart < 4 * tolerance)
    one, other = side[long[is_pair]], side[short[is_pair]]
    return np.append(one, other), np.append(other, one)
