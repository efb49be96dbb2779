"""From the indexed polygons of a file to checked triangles."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from freecad_shipstab.formats.files import check_coordinates, check_triangle_count, unreadable
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh
from freecad_shipstab.geometry.polygons import triangulate_faces
from freecad_shipstab.translation import tr

MAXIMUM_CORNERS = 20_000  # of one face


def polygon_mesh(path: str | Path, vertices: Floats, corners: Integers, counts: Integers) -> Mesh:
    """`corners` are those of all faces in a row, and `counts` says how many belong to each."""
    check_triangle_count(path, int((counts - 2).clip(min=0).sum()))
    if counts.max() > MAXIMUM_CORNERS:
        raise unreadable(path, tr("a face has more than {limit:,} corners").format(limit=MAXIMUM_CORNERS))
    if corners.min() < 0 or corners.max() >= len(vertices):
        cause = tr("a face uses a vertex that is not among its {count:,} vertices")
        raise unreadable(path, cause.format(count=len(vertices)))
    starts = np.cumsum(counts, dtype=np.int64) - counts
    sizes = np.unique(counts[counts > 2])
    groups = [corners[starts[counts == count, None] + np.arange(count, dtype=np.int64)] for count in sizes]
    check_coordinates(path, vertices[np.unique(corners)])
    return Mesh(vertices, np.vstack([triangulate_faces(vertices, each) for each in groups])).compacted()
