"""What all ShipStab objects share: a format version, parameters, and never keeping a stale result.

Documents store the module and class of each proxy, so neither may ever be renamed.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, ClassVar

import FreeCAD

from freecad_shipstab.analyses.parameters import Parameter
from freecad_shipstab.document import properties
from freecad_shipstab.document.carried_over import is_touched, note_carried_over
from freecad_shipstab.document.format_version import (
    FORMAT_VERSION,
    is_older,
    newer_format,
    require_known_format,
    restored_format,
)
from freecad_shipstab.document.placed import container_placement
from freecad_shipstab.document.plain_failure import PlainFailure
from freecad_shipstab.document.properties import GIVEN, HIDDEN, READ_ONLY, add_output, add_property
from freecad_shipstab.document.views import view_makers
from freecad_shipstab.errors import InputError, ShipStabError
from freecad_shipstab.translation import tr

SOURCE_TAGS = ("Loft", "HullForm")  # of the objects that a ship can be made from


class Stateless:
    """Everything lives in properties.

    FreeCAD 0.20 asks for the first pair of methods, and 1.0 for the second.
    """

    def __getstate__(self) -> None:
        return None

    def __setstate__(self, _state: object) -> None:
        return None

    dumps, loads = __getstate__, __setstate__


class Proxy(Stateless):
    TAG: ClassVar[str]
    ICON: ClassVar[str] = "workbench"
    PANEL: ClassVar[str] = ""  # `module:Class` in the gui package, which takes the ship and the object
    LOOKS: ClassVar[dict[str, Any]] = {}  # the first values of its view's properties
    FREECAD_TYPE: ClassVar[str] = "App::FeaturePython"
    _writing = _is_newer = _is_pasted = False

    @classmethod
    def create(cls, document: Any, name: str, label: str, **identity: str) -> Any:
        """`identity` holds the properties that say which parameters the object has."""
        obj = document.addObject(cls.FREECAD_TYPE, name)
        obj.Label = label
        # The tag outlives the proxy, which a FreeCAD without the add-on drops on saving.
        marks: dict[str, Any] = {"ShipStabType": cls.TAG, "FormatVersion": FORMAT_VERSION, **identity}
        for mark, value in marks.items():
            kind = "App::PropertyString" if isinstance(value, str) else "App::PropertyInteger"
            add_property(obj, kind, mark, "ShipStab", "", READ_ONLY | HIDDEN)
            setattr(obj, mark, value)
        obj.Proxy = cls()
        obj.Proxy.attach_to(obj)
        return obj

    @classmethod
    def knows(cls, obj: Any) -> bool:
        """Whether this version has the variety that `obj` is of."""
        return True

    def groups(self, obj: Any) -> dict[str, tuple[Parameter, ...]]:
        """The parameters, by their heading in the property editor."""
        raise NotImplementedError

    def add_properties(self, obj: Any) -> None:
        """Links and outputs."""

    def has_unseen_change(self, obj: Any) -> bool:
        """Whether something has changed that FreeCAD does not track."""
        return False

    def require_owner(self, obj: Any) -> None:
        """Raise if it has lost what it belongs to."""

    def compute(self, obj: Any) -> None:
        raise NotImplementedError

    def forget(self, obj: Any) -> None:
        """Drop what was computed."""

    def parameters(self, obj: Any) -> tuple[Parameter, ...]:
        return tuple(parameter for group in self.groups(obj).values() for parameter in group)

    def values(self, obj: Any) -> dict[str, Any]:
        return properties.read_values(obj, self.parameters(obj))

    def write(self, obj: Any, values: Mapping[str, Any]) -> None:
        with self.writing():
            properties.write_values(obj, self.parameters(obj), values)

    @contextmanager
    def writing(self) -> Iterator[None]:
        before, self._writing = self._writing, True
        try:
            yield
        finally:
            self._writing = before

    def attach_to(self, obj: Any) -> None:
        with self.writing():
            add_output(obj, "App::PropertyString", "Fault", tr("Why it could not be computed."))
            add_output(obj, "App::PropertyStringList", "Warnings", tr("Doubts about the result."))
            self.add_properties(obj)
            for group, parameters in self.groups(obj).items():
                properties.add_parameters(obj, group, parameters)
        if "Placement" in obj.PropertiesList:
            obj.setEditorMode("Placement", READ_ONLY | HIDDEN)
        for make_view in view_makers:
            make_view(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        self._is_newer = restored_format.is_newer(obj.Document)
        if self._is_newer:
            for make_view in view_makers:
                make_view(obj)  # which only tells the user
        else:
            note_carried_over(obj.Document)
            self.attach_to(obj)
            # It has other names and neighbours than it was computed with. FreeCAD would forget a touch.
            self._is_pasted = obj.Document.Importing

    def onChanged(self, obj: Any, name: str) -> None:
        if name + GIVEN in obj.PropertiesList and self.is_edited(obj):
            setattr(obj, name + GIVEN, True)  # whoever types a value means it to be used
        elif name == "Label" and self.TAG not in ("Ship", *SOURCE_TAGS) and self.is_edited(obj):
            obj.touch()  # results quote names

    def is_edited(self, obj: Any) -> bool:
        """Whether the change that is going on is the user's own, and may have consequences."""
        document = obj.Document
        return not (
            self._writing
            or document is None
            or document.Restoring
            or document.Transacting
            or "Restore" in obj.State
            or newer_format(document)
        )

    def mustExecute(self, obj: Any) -> bool:
        return self.is_outdated(obj) or (not self._is_newer and is_older(obj))

    def is_outdated(self, obj: Any) -> bool:
        """Whether what it holds no longer follows from its inputs, though FreeCAD has not marked it."""
        return not self._is_newer and (self._is_pasted or _is_displaced(obj) or self.has_unseen_change(obj))

    def execute(self, obj: Any) -> None:
        try:
            require_known_format(obj.Document)
            self._compute_or_forget(obj)
        except ShipStabError as error:
            # From 1.0 on, FreeCAD puts the object's name before the text itself.
            raise PlainFailure(named(obj, error) if FreeCAD.Version()[0] == "0" else str(error)) from None

    def _compute_or_forget(self, obj: Any) -> None:
        self._is_pasted = False
        try:
            with self.writing():
                obj.Fault, obj.Warnings = "", []
                if is_older(obj):
                    obj.FormatVersion = FORMAT_VERSION
                if "Placement" in obj.PropertiesList:
                    obj.Placement = FreeCAD.Placement()
                self.require_owner(obj)
                if _is_displaced(obj):
                    message = tr(
                        "{name} is moved by the container that holds her. Reset its placement first."
                    )
                    raise InputError(message.format(name=obj.Label))
                self.compute(obj)
        except Exception as error:
            # FreeCAD will skip what depends on this object, which would keep its old figures.
            for each in filter(is_ours, (obj, *obj.InListRecursive)):
                each.Fault = str(error) if each is obj else named(obj, error)
                each.Warnings = []
                each.Proxy.forget(each)
            raise


def is_ours(obj: Any) -> bool:
    return isinstance(getattr(obj, "Proxy", None), Proxy)


def is_derived(obj: Any) -> bool:
    """Whether it is a ship, or belongs to one."""
    return getattr(obj, "ShipStabType", SOURCE_TAGS[0]) not in SOURCE_TAGS


def _is_displaced(obj: Any) -> bool:
    """The 3D view is the ship frame: what is drawn to fit a ship that is shown elsewhere would miss her."""
    return hasattr(obj, "Placement") and is_derived(obj) and not container_placement(obj).isIdentity()


def tag_of(obj: Any) -> str:
    return obj.Proxy.TAG if is_ours(obj) else ""


def named(obj: Any, error: Exception | str) -> str:
    """The error's text, beginning with the object's name."""
    text = str(error)
    return text if text.startswith((f"{obj.Label} ", f"{obj.Label}:")) else f"{obj.Label}: {text}"


@contextmanager
def naming(obj: Any) -> Iterator[None]:
    """For errors in an object other than the one that is being computed."""
    try:
        yield
    except ShipStabError as error:
        raise type(error)(named(obj, error)) from None


def require_proxy(obj: Any) -> None:
    if not is_ours(obj):
        require_known_format(obj.Document)
        message = tr("{name} was saved without the add-on. Use ShipStab > Repair.")
        raise InputError(message.format(name=obj.Label))


def linked(obj: Any, target: Any, tag: str, wanted: str) -> Any:
    """`target`, if it is the kind of object that `obj` needs, and no part of another ship."""
    if getattr(target, "ShipStabType", "") != tag:
        raise InputError(
            tr("{name} needs {wanted}. Undo its deletion, or link another in the property editor.").format(
                name=obj.Label, wanted=wanted
            )
        )
    require_proxy(target)
    if tag != "Ship" and target.Ship is not (
        obj if tag_of(obj) == "Ship" else getattr(obj, "Ship", target.Ship)
    ):
        message = tr("{name} uses {other}, which does not belong to the same ship. Edit it and choose anew.")
        raise InputError(message.format(name=obj.Label, other=target.Label))
    return target


def is_stale(obj: Any) -> bool:
    chain = (obj, *obj.OutListRecursive)
    return any(is_touched(each) or (is_ours(each) and each.Proxy.is_outdated(each)) for each in chain)


def require_current(obj: Any) -> None:
    """Raise unless the object and all that it rests on have been computed since their last change."""
    require_known_format(obj.Document)
    if obj.Fault:
        raise InputError(obj.Fault)
    for each in (*obj.OutListRecursive, obj):
        if "Invalid" in each.State:
            raise InputError(named(each, each.getStatusString()))
    if is_stale(obj):
        raise InputError(
            tr("{name} is out of date. Recompute the document (Edit > Refresh).").format(name=obj.Label)
        )


def fault_of(obj: Any) -> str:
    try:
        require_current(obj)
    except ShipStabError as error:
        return str(error)
    return ""


@contextmanager
def transaction(document: Any, title: str) -> Iterator[None]:
    """One step to undo. On an error the document is left as it was."""
    require_known_format(document)
    document.UndoMode = 1
    document.openTransaction(title)
    try:
        yield
    except BaseException:
        document.abortTransaction()
        document.recompute()
        raise
    document.commitTransaction()
