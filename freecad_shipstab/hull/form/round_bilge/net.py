"""The whole net as a function of three numbers, and the coefficients that it has."""

from __future__ import annotations

import numpy as np

from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.form.form import HullForm
from freecad_shipstab.hull.form.knotting import Knotting
from freecad_shipstab.hull.form.meshing import sampling
from freecad_shipstab.hull.form.round_bilge import afterbody, forebody
from freecad_shipstab.hull.form.round_bilge.sections import AROUND, midship_section
from freecad_shipstab.hull.form.round_bilge.wishes import SECTIONS, Wishes

SHORTEST_PARALLEL_BODY = 0.002


class Net:
    """`shape` is the fullness of the run, that of the entrance, and how much of both is at the waterline."""

    def __init__(self, wishes: Wishes, slackness: float) -> None:
        self._wishes = wishes
        start, end = wishes.shoulders
        aft, fore = afterbody.knots(wishes), forebody.knots(wishes)
        # A span is parallel if its four columns are alike. With no such span, three meet in one section.
        knots = np.concatenate([aft, fore[int(end - start < SHORTEST_PARALLEL_BODY) :]])
        stern = -afterbody.overhang(wishes)
        self.along = Knotting(len(knots) + 4, (), (tuple(((knots - stern) / (1 - stern)).tolist()),))
        # Columns at the Greville abscissae make x proportional to the parameter.
        stations = stern + (1 - stern) * self.along.peaks / (self.along.count - 1)
        self._afterbody = afterbody.Afterbody(wishes, slackness, stations[: len(aft) + 1])
        self._forebody = forebody.Forebody(wishes, slackness, stations[-len(fore) - 1 :])
        middle = stations[len(aft) : -len(fore)]
        self._middle = np.stack(np.broadcast_arrays(middle[:, None], *midship_section(wishes, slackness)), -1)
        self._middle[:, -1, 2] = wishes.deck(middle)
        self._amidships = self.along.basis((0.5 - stern) / (1 - stern) * (self.along.count - 1))[0]

    def points(self, shape: Floats) -> Floats:
        wishes = self._wishes
        run, entrance, spread = shape
        aft = spread + 0.35 * SECTIONS[wishes.aft_sections] + 0.45 * wishes.fineness - 0.45
        fore = 0.4 + 0.5 * wishes.fineness
        fore *= np.exp(0.5 * SECTIONS[wishes.fore_sections] + 0.65 * spread)
        points = np.concatenate(
            [
                self._afterbody.columns(run + aft, run - aft),
                self._middle,
                self._forebody.columns(entrance + fore / 2, entrance - fore / 2),
            ]
        )
        # A spline passes above the lowest points of a hollow sheer line.
        deck = wishes.depth / wishes.draft
        excess = self._amidships @ points[:, -1, 2] - deck
        points[:, -1, 2] -= excess
        points[:, -2, 2] = np.minimum(points[:, -2, 2], points[:, -1, 2])
        return points

    def coefficients(self, shape: Floats) -> Floats:
        """Cb, the LCB in lengths, and Cwp."""
        grid = sampling(AROUND, 24) @ np.tensordot(sampling(self.along, 70), self.points(shape), 1)
        # Whatever is dry moves to where its line around the hull leaves the water.
        dry, lines = grid[..., 2] > 1, np.arange(len(grid), dtype=np.int64)
        first = np.maximum(dry.argmax(axis=1), 1)
        below, above = grid[lines, first - 1], grid[lines, first]
        share = (1 - below[:, 2]) / np.maximum(above[:, 2] - below[:, 2], 1e-12)
        edge = below + share.clip(0, 1)[:, None] * (above - below)
        edge[:, 2] = 1.0
        x, y, z = np.moveaxis(np.where(dry[..., None], edge[:, None], grid), -1, 0)
        rising, falling = np.s_[1:, 1:], np.s_[1:, :-1]
        areas = (x[falling] - x[:-1, 1:]) * (z[rising] - z[:-1, :-1])
        areas -= (z[falling] - z[:-1, 1:]) * (x[rising] - x[:-1, :-1])
        volume, moment = (
            np.sum(areas * (each[rising] + each[falling] + each[:-1, 1:] + each[:-1, :-1])) / 8
            for each in (y, x * y)
        )
        return np.array([volume, moment / volume, np.diff(edge[:, 0]) @ (edge[1:, 1] + edge[:-1, 1]) / 2])

    def folds(self, shape: Floats) -> bool:
        """Whether any of the port side faces to starboard, as it may at unheard-of proportions."""
        grid = self.form(shape).at(self.along.samples(6), AROUND.samples(6))
        normals = np.cross(grid[:-1, 1:] - grid[1:, :-1], grid[1:, 1:] - grid[:-1, :-1])
        return bool((normals[..., 1] < -1e-3 * np.linalg.norm(normals, axis=-1)).any())

    def form(self, shape: Floats) -> HullForm:
        wishes = self._wishes
        points = self.points(shape) * [wishes.length, wishes.beam / 2, wishes.draft]
        return HullForm(points, self.along, AROUND, sharp_stern=wishes.cruiser_stern, camber=wishes.camber)
