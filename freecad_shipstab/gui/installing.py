"""Offering to install an optional package at the moment that a file needs it."""

from __future__ import annotations

import threading

import FreeCADGui
from PySide import QtCore, QtGui

from freecad_shipstab.analyses.progress import Cancelled
from freecad_shipstab.formats.installing import install
from freecad_shipstab.formats.user_folders import package_target
from freecad_shipstab.gui.running import run_job
from freecad_shipstab.translation import tr


def offer_to_install(package: str, file_name: str) -> bool:
    """Whether it was installed. A job's thread cannot ask, so its command calls `library` beforehand."""
    if threading.current_thread() is not threading.main_thread():
        return False
    target = package_target()
    QtGui.QApplication.setOverrideCursor(QtCore.Qt.ArrowCursor)  # the caller may be showing that it is busy
    try:
        if not _is_wanted(package, file_name, str(target)):
            return False
        title = tr("Installing {package}…").format(package=package)
        run_job(title, lambda progress: install(package, target, lambda: progress(0.0)))
    except Cancelled:
        return False
    finally:
        QtGui.QApplication.restoreOverrideCursor()
    return True


def _is_wanted(package: str, file_name: str, target: str) -> bool:
    question = tr(
        "{name} needs the Python package {package}. Install it now?\n\n"
        "pip downloads it, with the packages that it needs, into:\n{folder}\n\n"
        "FreeCAD's own packages are not changed."
    )
    box = QtGui.QMessageBox(FreeCADGui.getMainWindow())
    box.setIcon(QtGui.QMessageBox.Question)
    box.setWindowTitle("ShipStab")
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setText(question.format(name=file_name, package=package, folder=target))
    accept = box.addButton(tr("Install"), QtGui.QMessageBox.AcceptRole)
    box.addButton(QtGui.QMessageBox.Cancel)
    box.setDefaultButton(accept)
    box.exec_()
    is_wanted = box.clickedButton() == accept
    box.deleteLater()
    return bool(is_wanted)
