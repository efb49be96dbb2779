"""The few questions and messages that need a window of their own."""

from __future__ import annotations

import re
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from freecad_shipstab.errors import ShipStabError
from freecad_shipstab.formats.hull_files import USUAL_SUFFIXES
from freecad_shipstab.formats.input_files import record_import
from freecad_shipstab.formats.packages import installers
from freecad_shipstab.gui.habits import units_of
from freecad_shipstab.gui.installing import offer_to_install
from freecad_shipstab.translation import tr

_SETTINGS = "User parameter:BaseApp/Preferences/Mod/ShipStab"
installers.append(offer_to_install)  # here, since every file that the window reads or writes is chosen here


def ask_for_hull() -> str:
    return ask_for_file(tr("Import a hull"), tr("Hulls"), *(end[1:] for end in USUAL_SUFFIXES), "FCStd")


def ask_for_file(title: str, kind: str, *suffixes: str) -> str:
    patterns = " ".join(f"*.{suffix} *.{suffix.upper()}" for suffix in suffixes)
    dialog = _file_dialog(title, _last_folder())
    dialog.setNameFilters([f"{kind} ({patterns})", tr("All files") + " (*)"])
    dialog.setOption(QtGui.QFileDialog.HideNameFilterDetails)
    dialog.setFileMode(QtGui.QFileDialog.ExistingFile)
    if path := _answer(dialog):
        record_import(path)
    return path


def ask_where_to_save(title: str, obj: Any, *suffixes: str) -> str:
    """Beside the object's document and under its name, unless the user says otherwise."""
    saved_as = obj.Document.FileName
    _protect_documents()
    dialog = _file_dialog(title, str(Path(saved_as).parent) if saved_as else _last_folder())
    dialog.setAcceptMode(QtGui.QFileDialog.AcceptSave)
    filters = {f"{suffix.upper()} (*.{suffix})": suffix for suffix in suffixes}
    dialog.setNameFilters(list(filters))
    dialog.setDefaultSuffix(suffixes[0])
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    dialog.selectFile(re.sub(r'\s*[<>:"/\\|?*]+\s*', " ", obj.Label).strip() + "." + suffixes[0])
    return _answer(dialog)


def open_outside(path: str) -> None:
    QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(path))


def tell(text: str) -> None:
    box = QtGui.QMessageBox(FreeCADGui.getMainWindow())
    box.setIcon(QtGui.QMessageBox.Warning)
    box.setWindowTitle("ShipStab")
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setText(text)
    box.exec_()
    box.deleteLater()


@contextmanager
def telling_errors() -> Iterator[None]:
    try:
        yield
    except ShipStabError as error:
        tell(units_of(getattr(FreeCAD.ActiveDocument, "Objects", ())).worded(str(error)))


def reported(error: Exception) -> str:
    """What to tell the user. The traceback of an error that was not foreseen goes to the report view."""
    if isinstance(error, ShipStabError):
        return str(error)
    FreeCAD.Console.PrintError("".join(traceback.format_exception(error)))
    return tr("A fault in the program: {error!r}. The report view tells where.").format(error=error)


def _protect_documents() -> None:
    """Those that are open, and the hull files beside them that they were imported from."""
    for document in (each for each in FreeCAD.listDocuments().values() if each.FileName):
        record_import(document.FileName)
        for name in filter(None, (getattr(obj, "ShipStabFile", "") for obj in document.Objects)):
            record_import(Path(document.FileName).parent / name)


def _file_dialog(title: str, folder: str) -> Any:
    return QtGui.QFileDialog(FreeCADGui.getMainWindow(), title, folder)


def _last_folder() -> str:
    return FreeCAD.ParamGet(_SETTINGS).GetString("Folder", str(Path.home()))


def _answer(dialog: Any) -> str:
    path = dialog.selectedFiles()[0] if dialog.exec_() else ""
    dialog.deleteLater()
    if path:
        FreeCAD.ParamGet(_SETTINGS).SetString("Folder", str(Path(path).parent))
    return path
