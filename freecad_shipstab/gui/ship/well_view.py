"""A hull's wells in colour, with their rims and numbers, and the gunwale of an open boat."""

from __future__ import annotations

from typing import Any

import numpy as np
from pivy import coin

from freecad_shipstab.geometry.mesh import Mesh
from freecad_shipstab.gui import overlay, palette
from freecad_shipstab.hull.hull import Hull
from freecad_shipstab.statics.hull_top import gunwale_of, is_top_undecided
from freecad_shipstab.statics.ship import HullTop, Ship
from freecad_shipstab.translation import tr


def well_nodes(hull: Hull) -> list[Any]:
    nodes = []
    # A hold is drawn after the walled deck round it, and nearer still.
    for rank, well in enumerate(sorted(hull.wells, key=lambda each: -len(each.lid.lining)), 1):
        nearer = coin.SoPolygonOffset()
        nearer.factor, nearer.units = -1.0, -2.0 * rank
        colour = palette.DRY_WELL if well.is_dry else palette.OPEN_WELL
        lining = Mesh(well.mesh.vertices, well.mesh.faces[well.lid.lining]).compacted()
        rim = overlay.lines(well.lid.rim, palette.RIM if well.is_dry else colour, 3.0)
        name, middle = str(well.number), np.append(well.space.bounds.mean(axis=0)[:2], well.basin.level)
        number = overlay.named_points({name: middle}, {name: colour})
        nodes.append(overlay.group([nearer, overlay.surface(lining, colour), overlay.on_top([rim]), number]))
    return nodes


def gunwale_nodes(ship: Ship) -> list[Any]:
    """As a rim for an open boat, and thinner while the hull only may be one."""
    is_open = ship.hull_top is HullTop.OPEN
    if not (is_open or is_top_undecided(ship)):
        return []
    return [overlay.on_top([overlay.lines(gunwale_of(ship).rings, palette.RIM, 3.0 if is_open else 1.0)])]


def gunwale_legend(ship: Ship) -> str:
    if is_top_undecided(ship):
        return tr("Set Hull top: an open boat would flood over the magenta line.")
    return tr("The gunwale, a downflooding edge, is magenta.") if ship.hull_top is HullTop.OPEN else ""


def well_legend(hull: Hull) -> str:
    states = {each.is_dry for each in hull.wells}
    texts = {
        True: tr("Dry wells are orange, and their rims, which are downflooding edges, magenta."),
        False: tr("Wells that are open to the sea are blue."),
    }
    return " ".join(text for state, text in texts.items() if state in states)
