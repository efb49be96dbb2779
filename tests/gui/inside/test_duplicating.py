"""FreeCAD's own dialog offers to copy the ship along with one of her tanks."""

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from freecad_shipstab.document.compartment import add_compartment
from freecad_shipstab.document.ship import parts_of, ships_in
from freecad_shipstab.statics.spaces.compartment import Compartment
from tests.gui.inside import user


def duplicate(obj, caption):
    def answer():
        if dialog := QtGui.QApplication.activeModalWidget():
            buttons = {each.text().replace("&", ""): each for each in dialog.findChildren(QtGui.QPushButton)}
            found = [button for text, button in buttons.items() if text.startswith(caption)]
            found[0].click() if found else dialog.reject()

    user.select(obj)
    timer = QtCore.QTimer()
    timer.timeout.connect(answer)
    timer.start(100)
    FreeCADGui.runCommand("Std_DuplicateSelection")
    timer.stop()
    user.settle()


def test_a_second_ship_is_told_of_and_the_remedy_works():
    document = user.laden_barge()
    tank = add_compartment(document.Ship, Compartment((40, 60), name="Tank", contents="ballast"))
    document.recompute()
    user.report_view()
    duplicate(tank, "OK")
    assert len(ships_in(document)) == 2 and "press Use Original Selections" in " ".join(user.report_view())
    document.undo()
    duplicate(tank, "Use Original Selection")  # a plural before FreeCAD 1.1
    assert len(ships_in(document)) == 1 and len(parts_of(document.Ship, "Compartment")) == 2
    assert "second ship" not in " ".join(user.report_view())
    FreeCAD.closeDocument(document.Name)
