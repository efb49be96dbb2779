"""A hull ready for calculation."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from freecad_shipstab.geometry.body import Body
from freecad_shipstab.geometry.faces import FaceKind
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh
from freecad_shipstab.hull.decks import Decks

if TYPE_CHECKING:
    from freecad_shipstab.hull.fairness.faces import Face
    from freecad_shipstab.hull.wells import Well


@dataclass(frozen=True, eq=False)
class Hull:
    """A closed, outward-facing mesh in the ship frame, in metres, and how it came to be."""

    mesh: Mesh
    face_kinds: Integers  # a FaceKind for each face
    repairs: tuple[str, ...] = ()  # what was done to the source, a sentence each
    warnings: tuple[str, ...] = ()  # doubts that every result must carry
    volume_error: float | None = None  # estimated, relative to the curved source; None for a mesh
    origin_height: float = 0.0  # of the source's z = 0 above the baseline; often the design waterline
    origin_side: float = 0.0  # of the source's y = 0, to port of the centre plane
    bare: Hull | None = None  # without the parts that were added or deducted, if any were
    plated: Hull | None = None  # the outside of the shell, if that has a thickness; `mesh` is moulded
    shell_thickness: float = 0.0
    surfaces: tuple[Face, ...] = ()  # the splines that `mesh` was made from, if any; perhaps of one side
    km_error: float | None = None  # as `volume_error`, of KMt: the maximum over the drafts
    is_lofted: bool = False  # through offsets or sections, which end at the sheer by convention
    wells: tuple[Well, ...] = ()  # in `mesh`, a lid takes the place of each that is dry
    drawn: Hull | None = None  # with all wells open, if there are any

    @classmethod
    def from_closed(cls, mesh: Mesh) -> Hull:
        """A mesh that is known to be closed and in the ship frame, taken without a check."""
        return cls(mesh, np.full(len(mesh.faces), FaceKind.SHELL, dtype=np.int8))

    @property
    def as_drawn(self) -> Hull:
        return self.drawn or self

    @cached_property
    def derived(self) -> dict[object, Any]:
        """Its wells, and itself with some of them closed. These refer back to it, so it keeps them itself."""
        return {}

    @cached_property
    def body(self) -> Body:
        """All that displaces water, plating included."""
        if self.plated is not None:
            return self.plated.body
        wetted = (self.face_kinds == FaceKind.SHELL) | (self.face_kinds == FaceKind.TRANSOM)
        return Body.of(self.mesh, None if wetted.all() else wetted.astype(float))

    @cached_property
    def decks(self) -> Decks:
        return Decks(self.mesh)

    def corners_of(self, kind: FaceKind) -> Floats:
        """The vertices of the faces of one kind, (n, 3)."""
        return self.mesh.vertices[np.unique(self.mesh.faces[self.face_kinds == kind])]
