"""A book as a file of the kind that its name says."""

from __future__ import annotations

from pathlib import Path

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.packages import library
from freecad_shipstab.formats.saving import require_writable
from freecad_shipstab.report.book.model import Book, Progress, unwatched
from freecad_shipstab.translation import tr

BOOK_SUFFIXES = (".pdf", ".html", ".htm", ".xlsx")


def require_book_name(path: str | Path) -> None:
    """What can be known to fail, before the work is done."""
    if Path(path).suffix.lower() not in BOOK_SUFFIXES:
        message = tr("A booklet's name must end in .pdf, .html or .xlsx, not {name!r}.")
        raise InputError(message.format(name=Path(path).name))
    if not Path(path).parent.is_dir():
        raise InputError(tr("There is no folder {0}. Choose another place.").format(Path(path).parent))
    if Path(path).suffix.lower() == ".xlsx":
        library("openpyxl", path)
    require_writable(path)


def save_book(path: str | Path, book: Book, progress: Progress = unwatched) -> tuple[str, ...]:
    """Returns the writer's warnings. Call it in the language of the book."""
    from freecad_shipstab.report.book.html import save_html
    from freecad_shipstab.report.book.pdf import save_pdf
    from freecad_shipstab.report.book.workbook import save_workbook

    require_book_name(path)
    writer = {".pdf": save_pdf, ".xlsx": save_workbook}.get(Path(path).suffix.lower(), save_html)
    return writer(path, book, progress)
