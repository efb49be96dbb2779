"""How FreeCAD finds the workbench after `pip install`: it imports every package under `freecad`."""

from importlib import import_module
from pathlib import Path

import FreeCAD

# FreeCAD restores saved objects only from packages that it has already imported.
import freecad_shipstab


class ProxyLoader:
    """A stricter FreeCAD also wants each proxy's own module imported, unless it lies under Mod."""

    def slotCreatedDocument(self, _document: object) -> None:
        """FreeCAD calls this before it reads a document's objects."""
        import_module("freecad_shipstab.document.project")
        if FreeCAD.GuiUp:
            import_module("freecad_shipstab.gui.view_providers")


if not Path(freecad_shipstab.__file__).parents[1].joinpath("package.xml").is_file():
    FreeCAD.addDocumentObserver(ProxyLoader())
