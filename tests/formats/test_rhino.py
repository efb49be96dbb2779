import ctypes
import sys

import numpy as np
import pytest

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats import files
from freecad_shipstab.formats.rhino import model as contents
from freecad_shipstab.formats.rhino import process, read_rhino
from freecad_shipstab.formats.rhino.objects import patch_of
from freecad_shipstab.formats.rhino.trimming import curved_face
from freecad_shipstab.geometry.mesh import box, joined
from freecad_shipstab.geometry.repair import close_surface
from freecad_shipstab.hull.spline_mesh import tessellate_patches
from freecad_shipstab.hull.splines import SplinePatch
from tests.formats.ghs.measures import area_of, volumes_under

rhino = pytest.importorskip("rhino3dm")


@pytest.fixture
def model():
    made = rhino.File3dm()
    made.Layers.Add(rhino.Layer())
    return made


@pytest.fixture
def saved(model, tmp_path):
    def save(version=7):
        assert model.Write(str(tmp_path / "hull.3dm"), version)
        return tmp_path / "hull.3dm"

    return save


@pytest.fixture
def read(saved):
    """Without the second process, which takes a while to start."""
    return lambda version=7: contents.read_model(path := saved(version), path.read_bytes())


def surface_of(drawing):
    return joined([*drawing.meshes, *(tessellate_patches(drawing.patches)[:1] if drawing.patches else ())])


def brick(length=4):
    return rhino.Brep.CreateFromBoundingBox(rhino.BoundingBox(0, 0, 0, length, 3, 2))


def pipe():
    made = rhino.Extrusion.Create(rhino.Circle(2).ToNurbsCurve(), 3, True)
    # A profile is measured from the start of the outer curve, along and across its tangent.
    assert made.AddInnerProfile(rhino.Circle(rhino.Point3d(0, 2, 0), 1).ToNurbsCurve())
    return made


def nurbs(net, orders, knots=None):
    surface = rhino.NurbsSurface.Create(3, False, *orders, *net.shape[:2])
    surface.KnotsU.CreateUniformKnots(1)
    surface.KnotsV.CreateUniformKnots(1)
    for index, knot in enumerate(knots or ()):
        surface.KnotsV[index] = knot
    for place in np.ndindex(net.shape[:2]):
        surface.Points[place] = rhino.Point4d(*net[place], 1)
    return surface


def wigley_side():
    """60 by 6 m, with a draft of 3.75 m and a depth of 6 m."""
    section = [(0, 0), (1, 1.875), (1, 3.75), (1, 5), (1, 6)]
    net = np.array([[(x, breadth * y, z) for y, z in section] for x, breadth in [(0, 0), (30, 6), (60, 0)]])
    return nurbs(net, (3, 3), [0, 0, 1, 1, 2, 2])


def mesh_of(mesh):
    made = rhino.Mesh()
    for vertex in mesh.vertices.tolist():
        made.Vertices.Add(*vertex)
    for face in mesh.faces.tolist():
        made.Faces.AddFace(*face)
    return made


def test_a_wigley_surface_through_the_second_process(model, saved):
    model.Settings.ModelUnitSystem = rhino.UnitSystem.Feet
    model.Objects.AddSurface(wigley_side())
    model.Objects.AddLine(rhino.Point3d(0, 0, 0), rhino.Point3d(1, 1, 1))
    drawing = read_rhino(saved())
    assert (drawing.unit, drawing.curves, drawing.warnings) == (pytest.approx(0.3048), (), ())
    assert drawing.patches[0].knots[1].tolist() == [0, 0, 0, 1, 1, 2, 2, 2]
    assert volumes_under(close_surface(surface_of(drawing)).mesh, [3.75]) == pytest.approx(600, rel=1e-4)


@pytest.mark.parametrize(
    ("make", "volume"),
    [
        (lambda: rhino.Sphere(rhino.Point3d(1, 2, 3), 2).ToBrep(), 32 / 3 * np.pi),
        (brick, 24),
        (lambda: mesh_of(box([0, 0, 0], [4, 3, 2])), 24),
        (lambda: rhino.Cylinder(rhino.Circle(2), 3).ToBrep(True, True), 12 * np.pi),
        (lambda: rhino.Extrusion.Create(rhino.Circle(2).ToNurbsCurve(), 3, True), 12 * np.pi),
        (pipe, 9 * np.pi),
    ],
    ids=["sphere", "box", "mesh", "cylinder", "extrusion", "pipe"],
)
def test_solids_face_outward_and_have_their_volumes(model, read, make, volume):
    model.Objects.Add(make())
    drawing = read()
    closed = close_surface(surface_of(drawing), half=False)
    assert (surface_of(drawing).volume, closed.mesh.volume) == pytest.approx((volume, volume), rel=2e-4)
    assert drawing.warnings + closed.warnings == ()


def test_an_old_version(model, read):
    model.Objects.AddBrep(brick())
    assert surface_of(read(version=4)).volume == pytest.approx(24)


def test_a_periodic_surface_is_clamped_without_change():
    from scipy.interpolate import BSpline

    ring = np.array([(1, 0), (0, 2), (-1, 0), (0, -1)])[np.arange(7) % 4]
    surface = nurbs(
        np.array([[(x, y, z) for y, z in ring] for x in (0, 5)], dtype=float), (2, 4), range(-2, 7)
    )
    patch = patch_of(surface)
    assert patch.knots[1].tolist() == [0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4]
    for v in (0, 0.4, 2.7, 4):
        point = surface.PointAt(0, v)
        assert BSpline(patch.knots[1], patch.net[0], 3)(v) == pytest.approx([point.X, point.Y, point.Z])


def test_a_hull_trimmed_at_a_raked_transom_and_a_hole():
    def on_hull(x, z):
        return np.column_stack([x, 3 * (1 - (x / 30 - 1) ** 2) * (1 - (1 - np.minimum(z / 3.75, 1)) ** 2), z])

    corners = np.array([(10, 0), (60, 0), (60, 6), (4, 6), (10, 0)])
    steps, angles = np.arange(160) / 40, np.arange(100) * np.pi / 50
    outline = on_hull(*(np.interp(steps, range(5), column) for column in corners.T))
    hole = on_hull(50 + np.cos(angles), 2 + np.sin(angles))
    mesh = curved_face(patch_of(wigley_side()), [outline, hole], 6e-4)
    a, b, c = mesh.triangles.transpose(1, 0, 2)
    profile = -np.cross(b - a, c - a)[:, 1] / 2
    assert profile.sum() == pytest.approx(53 * 6 - np.pi, rel=2e-5)

    from scipy.integrate import dblquad

    def breadth(x, z):
        return on_hull(np.array([x]), np.array([z]))[0, 1]

    volume = sum(dblquad(breadth, *ends, lambda z: 10 - z, 60)[0] for ends in [(0, 3.75), (3.75, 6)])
    volume -= dblquad(lambda r, t: r * breadth(50 + r * np.cos(t), 2 + r * np.sin(t)), 0, 2 * np.pi, 0, 1)[0]
    assert profile @ (a + b + c)[:, 1] / 3 == pytest.approx(volume, rel=3e-4)


def test_a_trimmed_face_that_reaches_a_pole_or_crosses_a_seam():
    weight = 0.5**0.5
    net = np.array(
        [[(r * x, r * y, z) for r, z in [(1, 0), (1, 1), (0, 1)]] for x, y in [(1, 0), (1, 1), (0, 1)]]
    )
    knots = np.repeat([0.0, 1.0], 3)
    octant = SplinePatch(net.astype(float), (knots, knots), np.outer([1, weight, 1], [1, weight, 1]))
    steps = np.arange(60) / 60

    def on_sphere(east, north):
        east, north = np.broadcast_arrays(east, north)
        return np.column_stack([np.cos(east) * np.cos(north), np.sin(east) * np.cos(north), np.sin(north)])

    sides = (
        on_sphere(0.2 + steps, 0),
        on_sphere(1.2, steps * np.pi / 2),
        on_sphere(0.2, (1 - steps) * np.pi / 2),
    )
    assert area_of(curved_face(octant, [np.vstack(sides)], 1e-4)) == pytest.approx(1, rel=3e-4)
    sphere = patch_of(rhino.Sphere(rhino.Point3d(0, 0, 0), 1).ToNurbsSurface())
    assert (
        curved_face(sphere, [on_sphere(np.cos(2 * np.pi * steps), np.sin(2 * np.pi * steps))], 1e-3) is None
    )


def test_a_face_that_cannot_be_rebuilt_needs_its_render_mesh(model, read, monkeypatch):
    monkeypatch.setattr(contents, "_trimmed", lambda *_: None)
    disc = rhino.Brep.CreateTrimmedPlane(rhino.Plane.WorldXY(), rhino.Circle(2).ToNurbsCurve())
    key = model.Objects.AddBrep(disc)
    with pytest.raises(InputError, match="Save small"):
        read()
    model.Objects.Delete(key)
    disc.Faces[0].SetMesh(render := mesh_of(box([0, 0, 0], [1, 1, 1])), rhino.MeshType.Render)
    ctypes.pythonapi.Py_IncRef(ctypes.py_object(render))  # the face frees it, so Python must not
    model.Objects.AddBrep(disc)
    drawing = read()
    assert len(drawing.meshes[0].faces) == len(render.Faces)
    assert "render meshes" in drawing.warnings[0]


def test_nested_and_mirrored_blocks(model, read):
    def block(name, geometry):
        origin, blocks = rhino.Point3d(0, 0, 0), model.InstanceDefinitions
        return blocks[blocks.Add(name, "", "", "", origin, (geometry,), (rhino.ObjectAttributes(),))].Id

    inner = rhino.InstanceReference(block("brick", brick()), rhino.Transform.Translation(0, 5, 0))
    mirror = rhino.Transform.Mirror(rhino.Point3d(0, 0, 0), rhino.Vector3d(0, 1, 0))
    model.Objects.AddInstanceObject(rhino.InstanceReference(block("hull", inner), mirror))
    mesh = surface_of(read())
    assert (mesh.volume, *mesh.bounds[:, 1]) == pytest.approx((24, -8, -5))


def test_hidden_objects_and_layers_are_left_out(model, read):
    off, child = rhino.Layer(), rhino.Layer()
    off.Name, off.Visible, child.Name = "Off", False, "Child"
    child.ParentLayerId = model.Layers[model.Layers.Add(off)].Id
    hidden, on_child = rhino.ObjectAttributes(), rhino.ObjectAttributes()
    hidden.Mode, on_child.LayerIndex = rhino.ObjectMode.Hidden, model.Layers.Add(child)
    for attributes in (hidden, on_child):
        model.Objects.AddBrep(brick(9), attributes)
    with pytest.raises(InputError, match="Show the hull"):
        read()
    model.Objects.AddBrep(brick())
    drawing = read()
    assert surface_of(drawing).volume == pytest.approx(24)
    assert drawing.notes == ("Objects that are hidden or on hidden layers were left out: 2.",)


def test_curves_when_there_is_no_surface(model, read):
    points = [[1, 0, 0], [1, 2, 0.5], [1, 3, 4]]
    model.Objects.AddPolyline([rhino.Point3d(*point) for point in points])
    model.Objects.AddCircle(rhino.Circle(2))
    polyline, circle = read().curves
    assert polyline.tolist() == points
    assert np.linalg.norm(np.diff(circle, axis=0), axis=1).sum() == pytest.approx(4 * np.pi, rel=2e-5)


def test_limits_and_a_missing_library(model, read, saved, monkeypatch):
    model.Objects.AddMesh(mesh_of(box([0, 0, 0], [1, 1, 1])))
    monkeypatch.setattr(files, "MAXIMUM_TRIANGLES", 11)
    with pytest.raises(InputError, match="limit"):
        read()
    monkeypatch.setitem(sys.modules, "rhino3dm", None)
    with pytest.raises(InputError, match="pip install rhino3dm"):
        read_rhino(saved())


def test_damaged_files_are_refused(model, saved):
    model.Objects.AddSurface(wigley_side())
    path, random = saved(), np.random.default_rng(3)
    data = path.read_bytes()
    changed = data.replace(np.float64(1.875).tobytes(), np.float64(1.9).tobytes())
    for damaged in [
        random.bytes(500),
        changed,
        *(data[:end] for end in random.integers(1, len(data) - 30, 20)),
    ]:
        path.write_bytes(damaged)
        with pytest.raises(InputError, match=r"hull\.3dm cannot be read"):
            read_rhino(path)


@pytest.mark.parametrize("ending", ["import os; os._exit(139)", "import time; time.sleep(60)"])
def test_a_crash_or_a_stall_of_the_library_is_an_error(model, saved, monkeypatch, ending):
    script = f"import json, sys; open(json.load(open(sys.argv[1]))[-1], 'w').close(); {ending}"
    monkeypatch.setattr(process, "_SCRIPT", script)
    monkeypatch.setattr(process, "WHOLE_TIME", (0.3, 0))
    with pytest.raises(InputError, match="damaged"):
        read_rhino(saved())
