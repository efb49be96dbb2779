"""A ship's building frames."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from freecad_shipstab.errors import InputError
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.statics.checks import finite
from freecad_shipstab.translation import tr

LEAST_SPACING, GREATEST_SPACING = 1e-3, 20.0  # metres; more was surely typed in millimetres


@dataclass(frozen=True)
class FrameTable:
    """`spacings` are pairs: a frame, and the spacing from it on. The first also holds for earlier frames."""

    zero: float  # the x of frame 0
    spacings: tuple[tuple[float, float], ...]
    from_bow: bool = False  # whether the numbers rise towards the stern

    def __post_init__(self) -> None:
        finite(self.zero, tr("The x of frame 0"))
        if not self.spacings:
            raise InputError(tr("A frame table needs at least one spacing."))
        for frame, spacing in self.spacings:
            if finite(frame, tr("A frame number")) != round(frame):
                raise InputError(tr("A spacing begins at a whole frame, not at {0:g}.").format(frame))
            if not LEAST_SPACING <= spacing <= GREATEST_SPACING:
                message = tr(
                    "The spacing from frame {0:g} must be from 0.001 to 20 m, not {1:g}. 600 mm is 0.6."
                )
                raise InputError(message.format(frame, spacing))
        for (earlier, _), (later, _) in pairwise(self.spacings):
            if later <= earlier:
                message = tr("The frames of the table must rise, but {0:g} follows {1:g}.")
                raise InputError(message.format(later, earlier))

    def x_of(self, frames: ArrayLike) -> Floats:
        run = self._run(np.asarray(frames, dtype=float)) - self._run(np.array(0.0))
        return self.zero + (-run if self.from_bow else run)

    def number_at(self, x: Floats) -> Floats:
        """With a fraction between frames."""
        firsts, spacings = np.array(self.spacings).T
        runs = (self.zero - x if self.from_bow else x - self.zero) + self._run(np.array(0.0))
        row = (np.searchsorted(self._run(firsts), runs) - 1).clip(min=0)
        return firsts[row] + (runs - self._run(firsts)[row]) / spacings[row]

    def numbers_between(self, aft: float, forward: float) -> range:
        """The whole frames from one x to another."""
        low, high = np.sort(self.number_at(np.array([aft, forward], float)))
        return range(math.ceil(low - 1e-6), math.floor(high + 1e-6) + 1)

    def _run(self, frames: Floats) -> Floats:
        """The distance from the first frame of the table."""
        firsts, spacings = np.array(self.spacings).T
        changes = np.maximum(frames[..., None] - firsts[1:], 0.0) @ np.diff(spacings)
        return (frames - firsts[0]) * spacings[0] + changes
