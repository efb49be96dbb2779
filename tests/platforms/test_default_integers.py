"""No array has NumPy's default integer, which has 32 bits in FreeCAD's bundles for Windows."""

import ast
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import freecad_shipstab as shipstab
from freecad_shipstab.geometry.measures import curve_order
from freecad_shipstab.geometry.mesh import Mesh
from freecad_shipstab.hull.form.fitting.distances import Distances
from tests.platforms.default_integers import default_typed, narrow_integers

PACKAGE = Path(shipstab.__file__).parent


def test_the_source_leaves_no_integer_type_to_numpy():
    found = [
        f"{path.relative_to(PACKAGE)}:{node.lineno}: {ast.unparse(node)}"
        for path in sorted(PACKAGE.rglob("*.py"))
        if "numpy" in (source := path.read_text("utf-8")) or "cumsum" in source or "astype" in source
        for node in default_typed(source)
    ]
    assert not found, "Give each of these dtype=np.int64, or dtype=float:\n" + "\n".join(found)


@pytest.mark.parametrize(
    "source",
    [
        *("np.arange(count)", "np.arange(1, 2**levels)", "x.astype(int)", "np.zeros(3, int)", "np.int_(x)"),
        *("np.empty(3, dtype=int)", "np.full(count, -1)", "np.array([len(x) for x in y])", "flags.cumsum()"),
        *(
            "np.cumsum(flags)",
            "np.where(flags, 1, -1)",
            "np.indices(shape)",
            "np.triu_indices(3)",
            "np.r_[0:5]",
        ),
    ],
)
def test_the_check_finds(source):
    assert len(default_typed(source)) == 1


@pytest.mark.parametrize(
    "source", ["np.arange(n, dtype=np.int64)", "np.arange(0.0, n)", "np.full(n, 1, np.int64)", "int(x)"]
)
def test_the_check_accepts(source):
    assert not default_typed(source)


def test_the_imitation_overflows_as_windows_does():
    names = {"__name__": "freecad_shipstab.sample", "np": np}
    source = "def squares():\n    return np.arange(65537) * 65536\n"
    with narrow_integers() as places, pytest.MonkeyPatch.context() as patch:
        patch.setattr("tests.platforms.default_integers.getline", lambda *_: source)
        exec(source, names)
        assert names["squares"]()[-1] == 0  # 2³² in 32 bits
    assert places == {("freecad_shipstab.sample", 2)}


def test_distances_to_a_mesh_of_more_than_32768_triangles():
    """A flat square of 45,000 triangles: each point's distance is its height."""
    side = 151
    x, y = np.divmod(np.arange(side * side), side)
    corners = np.flatnonzero((x < side - 1) & (y < side - 1))[:, None]
    faces = (corners + np.array([0, side, side + 1, 0, side + 1, 1])).reshape(-1, 3)
    points = np.random.default_rng(1).uniform([0, 0, 0.01], [side - 1, side - 1, 0.1], (500, 3))
    with narrow_integers():
        distances, _ = Distances(Mesh(np.column_stack([x, y, 0 * x]).astype(float), faces)).to(points)
    assert distances == approx(points[:, 2])


def test_the_order_of_points_along_a_diagonal_needs_all_48_bits_of_their_codes():
    places = np.random.default_rng(2).permutation(1000)
    with narrow_integers():
        order = curve_order(np.outer(places, [1.0, 1.0, 1.0]))
    assert places[order].tolist() == list(range(1000))


def test_building_and_checking_the_example_makes_no_array_of_the_default_integer():
    with narrow_integers() as places:
        mesh = shipstab.example_ship().hull.mesh
        ship = shipstab.ship_from_triangles(mesh.vertices, mesh.faces[:-1])
        shipstab.check(ship, shipstab.Loading(6800, 49.4, 0, 5.9), "imo-general")
    assert not places
