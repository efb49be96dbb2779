"""A form as a closed mesh that encloses its true volume, quickly enough to follow a drag."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from freecad_shipstab.geometry.arrays import divided
from freecad_shipstab.geometry.mesh import Floats, Integers, Mesh, joined
from freecad_shipstab.geometry.topology import proper
from freecad_shipstab.hull.form.form import MIRROR, HullForm
from freecad_shipstab.hull.form.knotting import Knotting

# Steps along and around the side, each of which is halved again.
FINE, COARSE, LIVE = (72, 40), (45, 25), (30, 16)
ACROSS = Knotting.uniform(3)
DECK_STEPS = 2


@lru_cache(maxsize=32)
def sampling(knotting: Knotting, steps: int) -> Floats:
    """The matrix from control points to mesh points.

    Every second one is lifted to remove the chords' bias.
    """
    shares = np.diff(knotting.breaks) / (knotting.count - 1)
    # A short piece may bend as much as a long one.
    counts = 2 * np.ceil(steps * np.maximum(shares, 0.5 / len(shares)) - 1e-9).astype(np.int64)
    weights = knotting.basis(divided(knotting.breaks, counts))
    weights[1::2] += (weights[1::2] - (weights[:-1:2] + weights[2::2]) / 2) / 3
    return weights


def closed_mesh(form: HullForm, steps: tuple[int, int] = FINE) -> Mesh:
    """All her hulls, facing outward. A sharp end is closed by faces without area."""
    along, around = sampling(form.along, steps[0]), sampling(form.around, steps[1])
    across = sampling(ACROSS, DECK_STEPS)[1:-1]
    side = around @ np.tensordot(along, form.points, 1)
    side[:, :, 1] = side[:, :, 1].clip(min=0.0)
    deck = _athwartships(side[:, -1], across, along @ form.deck_net()[:, 1, 2])
    rings = np.hstack([side, deck, side[:, :0:-1] * MIRROR])
    ends = [
        _athwartships(side[end, 1:-1], across, around[1:-1] @ form.end_net(end)[:, 1, 2]) for end in (0, -1)
    ]
    vertices = np.vstack([each.reshape(-1, 3) for each in (rings, *ends)])
    mesh = Mesh(vertices, _faces(len(along), len(around), len(across)))
    return joined(mesh.translated([0.0, centre, 0.0]) for centre in form.centres) if form.spacing else mesh


def _athwartships(edge: Floats, across: Floats, crown: Floats) -> Floats:
    """From each point to its mirror image. Where there is no breadth, all are that very point."""
    points = np.repeat(edge[:, None], len(across), axis=1)
    points[:, :, 1] *= across[:, 0] - across[:, 2]
    points[:, :, 2] += np.outer((crown - edge[:, 2]) * (edge[:, 1] > 0), across[:, 1])
    return points


@lru_cache(maxsize=8)
def _faces(along: int, around: int, across: int) -> Integers:
    rings = np.arange(along * (2 * around - 1 + across), dtype=np.int64).reshape(along, -1)
    rings = np.column_stack([rings, rings[:, 0]])
    port, deck, starboard = (
        rings[:, :around],
        rings[:, around - 1 : around + across + 1],
        rings[:, : -around - 1 : -1],
    )
    faces = [_cells(port), _cells(deck), _cells(starboard)[:, ::-1]]
    for number, column in enumerate((0, -1)):
        end = np.full((around, across + 2), rings[column, 0])
        end[:, 0], end[:, -1], end[-1] = port[column], starboard[column], deck[column]
        size = (around - 2) * across
        end[1:-1, 1:-1] = (
            rings.max() + 1 + number * size + np.arange(size, dtype=np.int64).reshape(-1, across)
        )
        faces.append(_cells(end)[:, :: 1 if column == 0 else -1])
    every = np.vstack(faces)
    return every[proper(every)]


def _cells(index: Integers) -> Integers:
    """Diagonals alternate, so that what one twisted cell gains the next loses."""
    cells = np.stack([index[:-1, :-1], index[:-1, 1:], index[1:, 1:], index[1:, :-1]], axis=-1)
    odd = np.indices(cells.shape[:2], dtype=np.int64).sum(axis=0) % 2 == 1
    cells[odd] = np.roll(cells[odd], 1, axis=1)
    return cells[..., [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
