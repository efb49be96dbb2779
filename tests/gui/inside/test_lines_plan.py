"""A lines plan from the toolbar to a file and to a TechDraw page."""

from contextlib import suppress
from pathlib import Path

import FreeCAD
import TechDrawGui
from PySide import QtCore, QtGui
from pytest import approx

from freecad_shipstab.document.base import transaction
from freecad_shipstab.document.drawing_page import followers
from freecad_shipstab.errors import InputError
from freecad_shipstab.gui.results_window import results_window
from tests.drawn_files import audited_dxf, pdf_lines, pdf_sizes, svg_texts
from tests.gui.inside import mouse, user


def shown(page):
    return " ".join(svg_texts(Path(page.Template.PageResult)))


def printed_length(page, path):
    """Between the perpendiculars of the sheer plan, in TechDraw's own PDF, in millimetres."""
    TechDrawGui.exportPageAsPdf(page, str(path))
    datums = [points[0, 0] for weight, points in pdf_lines(path) if weight == 0.13 and len(points) == 2]
    return datums[-8] - datums[-10]


def close_enlarged():
    user.screenshot("lines_plan_enlarged")
    QtGui.QApplication.activeModalWidget().reject()


def test_a_lines_plan_is_shown_saved_and_followed_by_its_page(tmp_path):
    user.select(user.barge_solid())
    user.make("Ship", {"Name": "Баржа <b>", "Design draft": "5"})
    document = FreeCAD.ActiveDocument
    texts = {"Paper": "A3 (420 × 297 mm)", "Scale": "1:400", "Waterlines": "2", "Buttocks": "5"}
    result = user.make("LinesPlan", texts, "lines_plan_panel")
    view = results_window().sheet_view.charts.currentWidget()
    place, before = QtCore.QPointF(view.width() / 2 + 30, view.height() / 2), view.to_screen()
    turn = (QtCore.QPoint(), QtCore.QPoint(0, 600), QtCore.Qt.NoButton, QtCore.Qt.NoModifier)
    view.wheelEvent(QtGui.QWheelEvent(place, place, *turn, QtCore.Qt.NoScrollPhase, False))
    assert view.to_screen().m11() > 3 * before.m11()
    assert view.to_screen().map(before.inverted()[0].map(place)).x() == approx(place.x())
    user.screenshot("lines_plan_zoomed")
    centre, middle = view.centre.x(), view.mapToGlobal(view.rect().center())
    mouse.xdo("mousemove", middle.x(), middle.y(), "mousedown", 1)
    mouse.xdo("mousemove", middle.x() + 30, middle.y(), "mouseup", 1)
    assert view.centre.x() == approx(centre - 30 / view.zoom)
    QtCore.QTimer.singleShot(50, close_enlarged)
    results_window().enlarge.click()

    user.select(result)
    user.choose_file(tmp_path / "lines.pdf")
    user.click("SaveDrawing")
    assert pdf_sizes(tmp_path / "lines.pdf")[0] == approx([420, 297])

    user.choose_file(tmp_path / "curves.dxf")
    user.click("LinesInSpace")
    assert audited_dxf(tmp_path / "curves.dxf").modelspace().query('POLYLINE[layer=="Waterlines"]')

    user.click("TechDraw")
    (page,) = followers(result)
    user.screenshot("lines_plan_techdraw")
    assert "Баржа <b>" in shown(page) and "100.000" in shown(page)
    with transaction(document, "Shorten"):
        document.Box.Length = 80_000
        document.recompute()
    user.settle()
    assert "80.000" in shown(page) and "100.000" not in shown(page)
    assert printed_length(page, tmp_path / "page.pdf") == approx(80_000 / 400, abs=0.1)
    document.undo()
    assert printed_length(page, tmp_path / "page.pdf") == approx(100_000 / 400, abs=0.1)
    document.redo()
    assert "80.000" in shown(page)
    document.undo()
    with suppress(InputError), transaction(document, "Abandoned"):
        document.Box.Length = 60_000
        document.recompute()
        raise InputError
    assert "100.000" in shown(page)

    names = result.Name, page.Name
    document.saveAs(str(tmp_path / "barge.FCStd"))
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(str(tmp_path / "barge.FCStd"))
    result, page = map(document.getObject, names)
    assert "100.000" in shown(page)
    result.DrawingScale = "1:10"
    document.recompute()
    assert "does not fit" in shown(page) and "100.000" not in shown(page)
    result.DrawingScale = ""
    document.recompute()
    assert "100.000" in shown(page) and "Invalid" not in page.State + page.Template.State
    with transaction(document, "Delete"):
        document.removeObject(result.Name)
    assert "deleted" in shown(page)
    document.undo()
    assert "100.000" in shown(page)
