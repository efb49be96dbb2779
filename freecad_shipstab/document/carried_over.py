"""Shapes that FreeCAD marks only because another version of it saved them.

From 1.0 on it wants to name their faces anew. Their geometry is as it was saved, so what rests on them is
current until something changes. The marks are left in place, since other workbenches need that recompute.
"""

from __future__ import annotations

import zipfile
from functools import cache
from typing import Any
from xml.etree import ElementTree

import FreeCAD

_UNSEEN = ("Visibility", "Label2")  # properties that change no shape


def note_carried_over(document: Any) -> None:
    """While it is being opened."""
    major, minor = FreeCAD.Version()[:2]
    is_other = major != "0" and not document.getProgramVersion().startswith(f"{major}.{minor}")
    if is_other and document.Restoring and not document.Importing and document.Name not in _watch().shapes:
        _watch().shapes[document.Name] = _current_when_saved(document)


def is_touched(obj: Any) -> bool:
    """Whether it waits for a recompute that could change it."""
    return "Touched" in obj.State and obj.Name not in _watch().shapes.get(obj.Document.Name, ())


def _current_when_saved(document: Any) -> set[str]:
    try:
        with zipfile.ZipFile(document.FileName) as archive:
            root = ElementTree.fromstring(archive.read("Document.xml"))
    except (OSError, KeyError, zipfile.BadZipFile, ElementTree.ParseError):
        return set()
    current = {each.get("name") for each in root.iterfind("Objects/Object") if each.get("Touched") != "1"}
    shapes = (obj for obj in document.Objects if obj.isDerivedFrom("Part::Feature") and obj.Name in current)
    # One that rests on another file may be marked because that file has changed.
    return {obj.Name for obj in shapes if all(each.Document is document for each in obj.OutListRecursive)}


@cache
def _watch() -> _Changes:
    FreeCAD.addDocumentObserver(changes := _Changes())
    return changes


class _Changes:
    def __init__(self) -> None:
        self.shapes: dict[str, set[str]] = {}  # by their document's name

    def slotCreatedObject(self, obj: Any) -> None:
        if obj.Document.Restoring and not obj.Document.Importing:  # it is reverted to what its file holds
            self.slotDeletedDocument(obj.Document)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name not in _UNSEEN:
            self.slotDeletedObject(obj)

    def slotDeletedObject(self, obj: Any) -> None:
        document = obj.Document
        if document is not None and self.shapes.get(document.Name) and not document.Restoring:
            self.shapes[document.Name] -= {each.Name for each in (obj, *obj.InListRecursive)}

    slotRecomputedObject = slotDeletedObject

    def slotDeletedDocument(self, document: Any) -> None:
        self.shapes.pop(document.Name, None)
