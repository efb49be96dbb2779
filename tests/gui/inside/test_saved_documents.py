"""Documents that other versions of FreeCAD saved, and those saved without a window."""

import shutil
import zipfile

import FreeCAD
import pytest

from freecad_shipstab.analyses.tanks.spaces import COLOURS
from freecad_shipstab.gui import palette
from freecad_shipstab.gui.panel import Panel
from freecad_shipstab.gui.view_providers import ViewProvider, _material
from tests.document.test_saved_formats import FILES, THIS_VERSION, faults, ours
from tests.gui.inside import user

# FreeCAD says these of any file of another version that holds a shape. Debian's says the last of any page.
OF_FREECAD = ("No extension found of type", "Recomputation required for", "TechDraw failed to load font file")


@pytest.mark.parametrize("key", [key for key in FILES if key[1] != THIS_VERSION], ids=str)
def test_a_document_of_another_version_opens_whole_and_current(tmp_path, key):
    user.report_view()
    document = FreeCAD.openDocument(str(shutil.copy(FILES[key], tmp_path)))
    user.settle()
    assert not faults(document) and not document.Squall.OutOfDate
    for view in (obj.ViewObject for obj in ours(document)):
        assert isinstance(view.Proxy, ViewProvider) and not view.Icon.pixmap(16, 16).isNull(), (
            view.Object.Name
        )
        assert "workbench" not in view.Proxy.getIcon(), view.Object.Name
    assert document.Ship.Visibility and not document.Box.Visibility
    assert document.Ship.ViewObject.Transparency == 75
    for obj, colour in ((document.Ship, palette.HULL), (document.Compartment005, COLOURS["ballast"])):
        assert obj.ViewObject.ShapeColor[:3] == pytest.approx(colour, abs=0.01)
        glow = [palette.GLOW * part for part in colour]
        assert _material(obj.ViewObject).EmissiveColor[:3] == pytest.approx(glow, abs=0.01)
    user.select(document.Squall)
    user.screenshot("other_version")
    user.select(document.Equilibrium)
    assert user.marked_points()["B"] == pytest.approx((50, 0, 2.5), abs=1e-5)
    for name in ("Ship", "LoadingCondition001", "Compartment005", "Gz", "Squall"):
        user.double_click(document.getObject(name))
        assert Panel.current is not None, name
        user.cancel()
    assert not [line for line in user.report_view() if not any(each in line for each in OF_FREECAD)]


def test_a_document_saved_without_a_window_shows_what_it_showed(tmp_path):
    document = user.laden_barge()
    folder = document.Stability.newObject("App::DocumentObjectGroup", "Folder")
    folder.addObject(document.LoadingCondition)
    document.addObject("Part::Box", "Crate")
    document.LoadingCondition.Visibility = False
    document.recompute()
    document.saveAs(str(tmp_path / "shown.FCStd"))
    FreeCAD.closeDocument(document.Name)
    with (
        zipfile.ZipFile(tmp_path / "shown.FCStd") as shown,
        zipfile.ZipFile(tmp_path / "bare.FCStd", "w") as bare,
    ):
        names = shown.namelist()
        for name in names[: names.index("GuiDocument.xml")]:
            bare.writestr(name, shown.read(name))
    document = FreeCAD.openDocument(str(tmp_path / "bare.FCStd"))
    user.settle()
    hidden = {obj.Name for obj in document.Objects if not (obj.Visibility and obj.ViewObject.Visibility)}
    assert hidden == {"Box", "LoadingCondition"}
