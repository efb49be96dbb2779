"""What a user does and sees in the window. Only the widgets on screen are touched."""

import os
import re
import time
from pathlib import Path

import FreeCAD
import FreeCADGui
from pivy import coin
from PySide import QtCore, QtGui

from freecad_shipstab.gui.forms.editor import EditorPanel
from freecad_shipstab.gui.panel import Panel
from freecad_shipstab.gui.results_window import results_window

# The Report view is to hold only what would alarm a user.
FreeCAD.Console.SetStatus("ReportOutput", "Msg", False)


def spin(milliseconds):
    # FreeCAD's own loop would do this first. In 1.1 a closed TechDraw page that lingers crashes it.
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(milliseconds, loop.quit)
    loop.exec_()
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)


def wait_until(condition, seconds=400):
    """The limit only ends a hang. A damage matrix takes over a minute on a busy machine."""
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "waited in vain"
        spin(10)


def _is_panel_shown():
    panel = Panel.current or EditorPanel.current
    return panel is None or panel.form.isVisible()


def settle():
    spin(50)
    # On a busy machine one slow paint can take all that time, and a key's commit is queued behind it.
    for _ in range(3):
        spin(1)
    wait_until(_is_panel_shown, 20)  # FreeCAD 1.1 brings out its overlay on a timer
    wait_until(lambda: not (Panel.current and Panel.current.is_working))
    wait_until(lambda: not results_window().recheck.isActive())


def glance(seconds=2):
    """As `settle`, but without waiting for a slow preview."""
    end = time.monotonic() + seconds
    spin(50)
    wait_until(lambda: time.monotonic() > end or not (Panel.current and Panel.current.is_working))


def tool(name):
    menus = FreeCADGui.getMainWindow().menuBar().findChildren(QtGui.QMenu)
    return next(each for menu in menus for each in menu.actions() if each.objectName() == f"ShipStab_{name}")


def is_offered(name):
    FreeCADGui.Command.update()
    spin(350)  # FreeCAD greys its buttons on a timer
    return tool(name).isEnabled()


def click(name):
    FreeCADGui.Command.update()
    wait_until(tool(name).isEnabled)
    tool(name).trigger()
    settle()


def choose_file(path):
    """Answer the next file dialog."""

    def answer():
        dialog = QtGui.QApplication.activeModalWidget()
        if not isinstance(dialog, QtGui.QFileDialog):
            QtCore.QTimer.singleShot(20, answer)
            return
        dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    QtCore.QTimer.singleShot(20, answer)


def field(label):
    grid = Panel.current.grid
    (words,) = [each for each in Panel.current.form.findChildren(QtGui.QLabel) if each.text() == label]
    return grid.itemAtPosition(grid.getItemPosition(grid.indexOf(words))[0], 1).widget()


def fill(texts):
    for label, text in texts.items():
        widget = field(label)
        assert widget.isEnabled()
        if isinstance(widget, QtGui.QComboBox):
            assert widget.findText(text) >= 0
            widget.setCurrentIndex(widget.findText(text))
        else:
            widget.setText(text)
    settle()


def paste(name, *rows):
    table = Panel.current.fields[name].widget
    table.setCurrentCell(0, 0)
    QtGui.QApplication.clipboard().setText("\n".join("\t".join(map(str, row)) for row in rows))
    table.paste()
    settle()


def _press(*kinds):
    boxes = FreeCADGui.getMainWindow().findChildren(QtGui.QDialogButtonBox)
    buttons = [box.button(kind) for box in boxes if box.isVisible() for kind in kinds]
    next(filter(None, buttons)).click()
    settle()


def ok():
    _press(QtGui.QDialogButtonBox.Ok)
    assert not FreeCADGui.Control.activeDialog(), message()


def ok_is_refused():
    _press(QtGui.QDialogButtonBox.Ok)
    return bool(FreeCADGui.Control.activeDialog())


def cancel():
    _press(QtGui.QDialogButtonBox.Cancel, QtGui.QDialogButtonBox.Close)


def make(command, texts=None, picture=""):
    """Click, type and confirm. Returns the newest object."""
    click(command)
    fill(texts or {})
    if picture:
        screenshot(picture)
    ok()
    return FreeCAD.ActiveDocument.Objects[-1]


def message():
    assert Panel.current.message.isVisible()
    return Panel.current.message.text()


def report_view():
    """The lines of warnings and errors that have reached the Report view since the last call."""
    spin(50)
    output = FreeCADGui.getMainWindow().findChild(QtGui.QTextEdit, "Report view")
    lines = [re.sub(r"^\d\d:\d\d:\d\d\s+", "", line) for line in output.toPlainText().splitlines()]
    output.clear()
    return [line for line in lines if line.strip()]


def select(*objects):
    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)
    settle()


def double_click(obj):
    obj.ViewObject.doubleClicked()
    settle()


def table(title):
    """The texts of a table in the results window, as {row header: cells} or {column header: cells}."""
    tabs = results_window().sheet_view.tables
    view = next(tabs.widget(index).view for index in range(tabs.count()) if tabs.tabText(index) == title)
    model = view.model()
    rows = [
        [model.data(model.index(row, column)) for column in range(model.columnCount())]
        for row in range(model.rowCount())
    ]
    if not view.verticalHeader().isHidden():
        return {model.headerData(index, QtCore.Qt.Vertical): row for index, row in enumerate(rows)}
    columns = enumerate(zip(*rows, strict=True))
    return {model.headerData(index, QtCore.Qt.Horizontal): list(column) for index, column in columns}


def figures(title, name):
    return [float(text) for text in table(title)[name]]


def view():
    return FreeCADGui.ActiveDocument.mdiViewsOfType("Gui::View3DInventor")[0]


def overlays():
    graph = view().getSceneGraph()
    children = [graph.getChild(index) for index in range(graph.getNumChildren())]
    return [child for child in children if child.getName().getString() == "ShipStabOverlay"]


def marked_points():
    """The named dots in the 3D view, in metres."""
    points = {}
    for overlay in overlays():
        search = coin.SoSearchAction()
        search.setType(coin.SoTranslation.getClassTypeId())
        search.setInterest(coin.SoSearchAction.ALL)
        search.apply(overlay)
        for place in (path.getTail() for path in search.getPaths()):
            points[place.getName().getString()] = place.translation.getValue().getValue()
    return points


def screenshot(name):
    if folder := os.environ.get("SHIPSTAB_SCREENSHOTS"):
        spin(600)
        assert QtGui.QApplication.primaryScreen().grabWindow(0).save(str(Path(folder, name + ".png")))


def barge_solid():
    """100 x 20 x 10 m, in a new document."""
    box = FreeCAD.newDocument("Barge").addObject("Part::Box", "Box")
    box.Length, box.Width, box.Height = 100_000, 20_000, 10_000
    box.Placement.Base.y = -10_000
    box.Document.recompute()
    return box


def laden_barge(ship=None):
    """At a draft of 5 m, with a KG of 7 m."""
    select(barge_solid())
    make("Ship", {"Name": "Barge", "Design draft": "5", **(ship or {})})
    make("Loading", {"Name": "Laden", "KG": "7 m"})
    return FreeCAD.ActiveDocument


def contents(document):
    # OpenCASCADE's own bookkeeping flags change when a shape is merely looked at.
    return document.UndoCount, [re.sub(r"(?m)^[01]{7}$", "", obj.Content) for obj in document.Objects]
