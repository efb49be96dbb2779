import sys

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtGui

from freecad_shipstab.gui import dialogs
from freecad_shipstab.gui.forms.editor import EditorPanel
from freecad_shipstab.gui.panel import Panel
from tests.gui.inside import user

LOOKS_AT_A_DIALOG = 20


@pytest.fixture(scope="module", autouse=True)
def workbench():
    """Files share a window, and one may have made it smaller, or opened the report view by an error."""
    main = FreeCADGui.getMainWindow()
    main.showNormal()
    main.setGeometry(main.screen().geometry())
    main.findChild(QtGui.QDockWidget, "Report view").hide()
    FreeCADGui.activateWorkbench("ShipStabWorkbench")


@pytest.fixture(autouse=True)
def no_dialog_is_left_waiting():
    """A dialog that nothing answers would hang every test after it."""
    seen, unanswered = [], []

    def look():
        dialog = QtGui.QApplication.activeModalWidget()
        seen[:] = [*seen, dialog] if dialog is not None and all(each is dialog for each in seen) else []
        if len(seen) > LOOKS_AT_A_DIALOG and not dialog.findChildren(QtGui.QProgressBar):
            unanswered.append(
                [dialog.windowTitle(), *(each.text() for each in dialog.findChildren(QtGui.QLabel))]
            )
            dialog.close()

    timer = QtCore.QTimer()
    timer.timeout.connect(look)
    timer.start(1000)
    yield
    timer.stop()
    assert not unanswered


@pytest.fixture(autouse=True)
def told(monkeypatch):
    """The messages that would have opened a box. Any that a test leaves unread fails it."""
    messages, faults = [], []
    monkeypatch.setattr(dialogs, "tell", messages.append)
    monkeypatch.setattr(sys, "excepthook", lambda *fault: faults.append(fault))
    yield messages
    if FreeCADGui.Control.activeDialog():
        (Panel.current or EditorPanel.current).reject()  # even if its buttons are out of reach
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    user.settle()
    assert not messages
    for _, fault, _ in faults:
        raise fault
