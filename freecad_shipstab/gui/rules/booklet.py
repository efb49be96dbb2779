"""The panel of a ship's Booklet object, and the writing of her booklet."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from types import SimpleNamespace
from typing import Any

from PySide import QtGui

from freecad_shipstab.analyses.booklet.binding import BookletOutcome
from freecad_shipstab.analyses.booklet.booklet import write_booklet
from freecad_shipstab.analyses.booklet.settings import booklet_parameters, imo_number_warnings
from freecad_shipstab.analyses.parameters import Form, Parameter
from freecad_shipstab.analyses.progress import Cancelled
from freecad_shipstab.document.booklet import BookletObject, add_booklet, settings_of
from freecad_shipstab.document.loading import LoadingObject
from freecad_shipstab.document.project import project_of
from freecad_shipstab.document.ship import only_part, parts_of
from freecad_shipstab.gui import dialogs
from freecad_shipstab.gui.fields import Field
from freecad_shipstab.gui.part_panels import PartPanel
from freecad_shipstab.gui.running import run_job
from freecad_shipstab.gui.widgets import DOUBTFUL, bullets, busy
from freecad_shipstab.report.book.saving import require_book_name
from freecad_shipstab.translation import chosen_language, tr

LINES_IN_SIGHT = {"source_documents": 2, "notes": 6, "equipment": 4}


class BookPanel(PartPanel[list[str]]):
    """Of the settings of either booklet. Its job gives warnings."""

    def new_field(self, parameter: Parameter) -> Field:
        field = super().new_field(parameter)
        if parameter.form is Form.LINES:
            widget = field.widget
            widget.setFont(QtGui.QApplication.font())
            widget.setTabChangesFocus(True)
            widget.setFixedHeight((LINES_IN_SIGHT[parameter.name] + 1) * widget.fontMetrics().height())
        return field

    def linkable(self, parameter: Parameter) -> Sequence[Any]:
        return parts_of(self.owner, LoadingObject.TAG) if parameter.form is Form.LOADINGS else ()

    def show(self, outcome: list[str]) -> None:
        self.message.say(bullets(outcome), DOUBTFUL)


class BookletPanel(BookPanel):
    """She has one such object, so the command opens that if it is there."""

    def __init__(self, owner: Any, obj: Any = None) -> None:
        obj = obj or only_part(owner, BookletObject.TAG)
        super().__init__(owner, tr("Booklet details"), BookletObject.ICON, obj)
        self.name.setPlaceholderText(tr("Booklet"))
        self.lay_out(
            booklet_parameters(),
            {"language": chosen_language()},
            tr("With no condition ticked, all are printed. Her Rules to meet judge them."),
        )

    def job(self, values: dict[str, Any]) -> Callable[[], list[str]]:
        settings = settings_of(SimpleNamespace(Label=self.label()), values)
        return lambda: imo_number_warnings(settings.imo_number)

    def create(self, values: dict[str, Any]) -> Any:
        return add_booklet(self.owner, values, self.label())


def to_booklet(ship: Any) -> None:
    asking, writing = tr("Save the stability booklet"), tr("Writing the stability booklet…")
    to_book(ship, BookletObject.TAG, asking, writing, write_booklet)


def to_book(ship: Any, tag: str, asking: str, writing: str, write: Callable[..., BookletOutcome]) -> None:
    """The document is read once the file is chosen, and the window takes no input until that is written.

    Without an object of `tag`, which holds its details, it is in the window's language.
    """
    unsaid = {} if parts_of(ship, tag) else {"language": chosen_language()}
    path = dialogs.ask_where_to_save(asking, ship, "pdf", "html", "xlsx")
    if not path:
        return
    require_book_name(path)  # which may offer to install a package, as the job's thread cannot
    with busy():
        ship.Document.recompute()
        project = project_of(ship)
    with suppress(Cancelled):
        outcome = run_job(
            writing,
            lambda progress: write(path, project, progress=lambda share, _: progress(share), **unsaid),
        )
        if doubts := [*[outcome.headline] * (not outcome.passed), *outcome.file_warnings]:
            dialogs.tell("\n".join([tr("The file was written."), *doubts]))
        dialogs.open_outside(path)
