"""A missing package is offered when a file needs it. pip takes it from a wheel that the test makes."""

import shutil
import sys
from importlib import import_module
from pathlib import Path

import FreeCAD
import pytest
from PySide import QtCore, QtGui

from freecad_shipstab.formats import packages
from freecad_shipstab.formats.user_folders import package_target
from freecad_shipstab.gui import dialogs
from tests.gui.inside import user
from tests.long_runs import long_run
from tests.platforms.wheels import make_wheel, use_only


@pytest.fixture
def wheels(tmp_path, monkeypatch):
    """XLSX files need a package that is not installed, and that then gives the tests' own openpyxl."""

    def imported(module):
        if module == "openpyxl":
            import_module("sheetwriter")
        return import_module(module)

    def renamed(package, name):
        return offer("sheetwriter", name)

    (offer,) = packages.installers
    monkeypatch.setattr(packages, "import_module", imported)
    monkeypatch.setattr(packages, "installers", [renamed])
    monkeypatch.setitem(packages.LOWEST_VERSIONS, "sheetwriter", "1.0")
    monkeypatch.setattr(sys, "path", sys.path.copy())
    use_only(tmp_path / "wheels", monkeypatch)
    yield tmp_path / "wheels"
    sys.modules.pop("sheetwriter", None)
    shutil.rmtree(package_target(), ignore_errors=True)


def answer(button):
    """Presses it in the next question, whose text the returned list then holds."""
    texts = []

    def press():
        if isinstance(box := QtGui.QApplication.activeModalWidget(), QtGui.QMessageBox):
            texts.append(box.text())
            next(each for each in box.buttons() if each.text().replace("&", "") == button).click()
        else:
            QtCore.QTimer.singleShot(20, press)

    QtCore.QTimer.singleShot(20, press)
    return texts


def save(command, path, button):
    user.select(FreeCAD.ActiveDocument.Ship)
    user.choose_file(path)
    questions = answer(button)
    user.click(command)
    return questions[0]


def test_an_export_installs_its_package_after_asking_and_goes_on(wheels, tmp_path, told):
    user.laden_barge()
    path = tmp_path / "offsets.xlsx"
    assert str(package_target()) in save("Export", path, "Cancel")
    assert "-m pip install openpyxl" in told.pop() and not path.exists() and not package_target().exists()

    make_wheel(wheels, "sheetwriter", "1.0", ["numpy"])
    timer, dialogs_seen = QtCore.QTimer(), []
    timer.timeout.connect(lambda: dialogs_seen.append(type(QtGui.QApplication.activeModalWidget())))
    timer.start(20)
    save("Export", path, "Install")
    timer.stop()
    assert dialogs_seen.count(QtGui.QDialog) > 5  # the window went on while pip ran
    assert path.read_bytes().startswith(b"PK")
    assert Path(sys.modules["sheetwriter"].__file__).parents[1] == package_target()
    assert package_target().is_relative_to(FreeCAD.getUserAppDataDir())
    told.clear()  # the export's own warnings


@long_run
def test_an_import_names_the_cause_of_a_failure_in_its_panel(wheels, tmp_path):
    import_module("openpyxl").Workbook().save(tmp_path / "offsets.xlsx")
    user.choose_file(tmp_path / "offsets.xlsx")
    answer("Install")
    user.click("Import")
    assert "no build of it" in user.message() and "--target" in user.message()
    user.screenshot("package-not-installed")


def test_a_booklet_asks_before_its_job_and_a_failure_gives_the_command(wheels, tmp_path, told, monkeypatch):
    monkeypatch.setattr(dialogs, "open_outside", told.append)
    user.laden_barge()
    save("Booklet", tmp_path / "booklet.xlsx", "Install")
    failure = told.pop()
    assert "no build of it" in failure and "--target" in failure
