"""A punt of 5 × 1.8 × 0.7 m, of 20 mm plates, with its transom cut down to z 0.4 m between y ±0.3 m."""

import numpy as np
import pytest
from pytest import approx

from freecad_shipstab import ship_from_triangles
from freecad_shipstab.geometry.mesh import box
from freecad_shipstab.messages import Status
from freecad_shipstab.rules.catalogue import check
from freecad_shipstab.statics.loading import Loading
from tests.hull.open_hulls import HOLD, cut, ship_with, single_skin
from tests.rules.test_hull_top import downflooding, skiff

# The limits in y and z of the plates of the transom.
TRANSOMS = {
    "on a sill plate": [(-0.88, 0.88, 0.02, 0.4), (0.3, 0.88, 0.4, 0.7), (-0.88, -0.3, 0.4, 0.7)],
    "beside a sill plate": [(-0.3, 0.3, 0.02, 0.4), (0.3, 0.88, 0.02, 0.7), (-0.88, -0.3, 0.02, 0.7)],
    "in strakes": [
        (-0.88, 0.88, 0.02, 0.4),
        *((*y, *z) for y in ((0.3, 0.88), (-0.88, -0.3)) for z in ((0.4, 0.55), (0.55, 0.7))),
    ],
}


def punt(transom="on a sill plate", yaw=0.0, **options):
    """As an STL file in millimetres holds it."""
    plates = [
        box([0, -0.9, 0], [5, 0.9, 0.02]),
        box([0, 0.88, 0.02], [5, 0.9, 0.7]),
        box([0, -0.9, 0.02], [5, -0.88, 0.7]),
        box([4.98, -0.88, 0.02], [5, 0.88, 0.7]),
        *(box([0, right, low], [0.02, left, high]) for right, left, low, high in TRANSOMS[transom]),
    ]
    cos, sin = np.cos(np.radians(yaw)), np.sin(np.radians(yaw))
    points = np.vstack([each.triangles for each in plates]).reshape(-1, 3)
    points = (1000 * points @ [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]]).astype(np.float32)
    return ship_from_triangles(points, np.arange(len(points)).reshape(-1, 3), units="mm", yaw=yaw, **options)


@pytest.mark.parametrize("yaw", [0, 23])
@pytest.mark.parametrize("transom", TRANSOMS)
def test_the_rim_does_not_follow_the_seams_between_plates(transom, yaw):
    hull = punt(transom, yaw).hull
    (well,) = hull.wells
    (ring,) = well.lid.rim
    y, z = ring[:, 1] - hull.mesh.bounds[:, 1].mean(), ring[:, 2]
    assert sorted(y[:-1][z[:-1] < 0.69]) == approx([-0.3, 0.3], abs=1e-4)
    assert z[z < 0.69] == approx(0.4, abs=1e-4)
    assert well.space.volume == approx(4.96 * 1.76 * 0.68, rel=1e-4)


def test_the_punt_floods_over_its_side():
    """The immersed section of 1.8 × 0.2 m² is then a triangle, less its tip above the 20 mm gunwale."""
    ship, loading = punt(design_draft=0.2), Loading(1.845, 2.5, 0, 0.4)
    angle = np.degrees(np.arctan(0.7**2 / (2 * 0.36 - 2 * 0.7 * 0.02)))
    assert downflooding(ship, loading) == approx([angle] * 2, abs=0.02)
    assert check(ship, loading).status is Status.PASS


def test_the_proposed_draft_stays_under_a_notch():
    assert punt().particulars.design_draft == approx(0.65 * 0.4)
    assert skiff(single_skin(notch=0.4)).particulars.design_draft == approx(0.65 * 0.4)


def test_a_high_rim_leaves_the_proposed_draft_alone():
    for mesh in (single_skin(), single_skin(notch=0.7)):
        assert skiff(mesh).particulars.design_draft == approx(0.65 * 0.8)
    assert ship_with(cut(HOLD)).particulars.design_draft == approx(0.65 * 3, abs=0.051)
