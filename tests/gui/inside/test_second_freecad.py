"""The window reads CAD files in a second FreeCAD, and by itself if that cannot start."""

import FreeCAD
from pytest import approx

from freecad_shipstab.document import hull_file
from freecad_shipstab.hull.frame import Frame
from tests.gui.inside import user


def test_a_step_file_is_read_with_a_warning_if_no_second_freecad_starts(tmp_path, monkeypatch):
    warnings = []
    user.barge_solid().Shape.exportStep(str(tmp_path / "barge.step"))
    monkeypatch.setattr(hull_file, "find_freecad", lambda _: "false")
    monkeypatch.setattr(FreeCAD.Console, "PrintWarning", warnings.append)
    found = hull_file.HullFile.read(tmp_path / "barge.step")
    assert found.source.hull(Frame()).mesh.volume == approx(20000)
    assert "could not be started" in warnings[0] and "barge.step is read in this FreeCAD" in warnings[0]
