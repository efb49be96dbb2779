"""Tables that sample parabolas, to the millimetre, against the integrals of their formulas."""

import numpy as np
import pytest

from freecad_shipstab.geometry.repair import close_surface
from freecad_shipstab.hull.lofting import loft
from freecad_shipstab.hull.lofting.frames import fair_frame, find_corners
from freecad_shipstab.hull.spline_mesh import tessellate_patches
from tests.hull.lofting.tables import matrix_table

STATIONS = np.array([0, 2, 4, 8, 12, 16, 20, 24, 28, 32, 36, 38, 40.0])
HEIGHTS = np.linspace(0, 3, 7)


def wigley(keel, draft):
    return 1 - (1 - ((HEIGHTS - keel) / (draft - keel)).clip(0, 1)) ** 2


@pytest.mark.parametrize(
    ("section", "area"),
    [
        (wigley(0, 3), 2),
        (wigley(0, 2), 4 / 3 + 1),
        (wigley(0.2, 3), 2 / 3 * 2.8),
        (np.sqrt(HEIGHTS / 3), 2),
        (np.interp(HEIGHTS, [0, 1.2, 3], [0, 0.85, 1]), 0.85 * 0.6 + 0.925 * 1.8),
    ],
    ids=["Wigley", "with freeboard", "keel between waterlines", "vertex at the keel", "hard chine"],
)
def test_13_stations_and_7_waterlines(section, area):
    breadths = 4 * np.outer(1 - (STATIONS / 20 - 1) ** 2, section)
    lofted = loft(matrix_table(STATIONS, HEIGHTS, breadths.round(3)))
    assert close_surface(tessellate_patches(lofted.patches)[0], half=True).mesh.volume == pytest.approx(
        8 * 40 * 2 / 3 * area, rel=5e-4
    )


@pytest.mark.parametrize(
    ("stations", "half_beam", "section", "area"),
    [
        (5, 4, lambda z: 1 - (1 - z) ** 2, 2 / 3),
        (11, 1, lambda z: np.sqrt(1 - (1 - z) ** 2), np.pi / 4),
        (11, 4, lambda z: np.sqrt(1 - (1 - z) ** 2), np.pi / 4),
    ],
    ids=["Wigley", "narrow ellipse", "wide ellipse"],
)
def test_5_waterlines(stations, half_beam, section, area):
    x, z = np.linspace(0, 40, stations), np.linspace(0, 1, 5)
    breadths = half_beam * np.outer(1 - (x / 20 - 1) ** 2, section(z))
    lofted = loft(matrix_table(x, 3 * z, breadths.round(4)))
    assert close_surface(tessellate_patches(lofted.patches)[0], half=True).mesh.volume == pytest.approx(
        2 * half_beam * 40 * 2 / 3 * 3 * area, rel=5e-4
    )


def test_a_knuckle_between_two_parabolas_stays():
    z = np.linspace(0, 4, 9)
    points = np.column_stack([np.where(z <= 2, 2 * z - 0.1 * z**2, 3.6 + 0.05 * (z - 2) ** 2), z])
    corners = find_corners(points, np.zeros(9, dtype=bool))
    assert np.flatnonzero(corners).tolist() == [4]
    frame = fair_frame(0.0, points, corners, ("",) * 9)
    chords = np.diff(z) @ (points[1:, 0] + points[:-1, 0]) / 2
    assert chords + frame.bulges.sum() == pytest.approx(4 - 0.8 / 3 + 7.2 + 0.4 / 3, rel=1e-9)
