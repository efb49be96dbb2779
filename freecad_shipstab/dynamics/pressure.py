"""The force of the water's pressure on the hull, for many positions at once."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from freecad_shipstab.geometry.mesh import Floats, Mesh

# By a bit for each wet corner: the corner that is alone on its side of the surface.
_LONE_CORNER = np.array([0, 0, 1, 2, 2, 1, 0, 0], dtype=np.int64)
_IS_CROSSED = np.array([False, *[True] * 6, False])
# Steep crests of many components must not bring pressure to what is above them.
GREATEST_STEEPNESS = 0.9


class WaveField(NamedTuple):
    """k seas at one instant: (k, components) in single precision, and the way that they run, (k, 1, 2)."""

    amplitude: Floats
    number: NDArray[np.float32]
    phase: Floats
    direction: Floats


def pressure_heads(places: Floats, waves: WaveField) -> Floats:
    """p/(ρ·g) = d - Σ ζi·(1 - exp(-ki·d)) at a depth d under the local surface Σ ζi, (k, points).

    That is the pressure of linear waves, stretched to vanish at the surface. Above it the head goes on in
    a straight line, so that a triangle is cut at the right place. `places` is (k, 3, points).
    """
    along = (waves.direction @ places[:, :2]).astype(np.float32)
    number, amplitude = waves.number[:, :, None], waves.amplitude[:, None]
    cosines = number * along
    cosines += waves.phase[:, :, None]
    np.cos(cosines, out=cosines)
    surface = (amplitude @ cosines)[:, 0]
    steepness = np.minimum(((amplitude * waves.number[:, None]) @ cosines)[:, 0], GREATEST_STEEPNESS)
    depth = surface - places[:, 2]
    decay = number * np.minimum(-depth, 0.0).astype(np.float32)[:, None]
    np.exp(decay, out=decay)
    decay *= cosines
    under = np.maximum((amplitude @ decay)[:, 0] - places[:, 2], 0.0)
    return np.where(depth > 0, under, depth * (1 - steepness))


class Skin:
    """Integrates exactly a pressure that is linear over each triangle and acts only where it is positive."""

    def __init__(self, mesh: Mesh, centre: Floats, specific_weight: float) -> None:
        self.points = np.ascontiguousarray((mesh.vertices - centre).T)
        self.greatest_buoyancy = specific_weight * mesh.volume
        corners = mesh.triangles - centre
        inward = np.cross(corners[:, 2] - corners[:, 0], corners[:, 1] - corners[:, 0])[:, None]
        inward = np.broadcast_to(inward * specific_weight / 24, corners.shape)
        # A twelfth of the force of a unit head on each triangle, and its moment if put at each corner.
        units = np.concatenate([inward, np.cross(corners, inward)], axis=2)
        self._whole = np.zeros((len(mesh.vertices), 6))
        np.add.at(self._whole, mesh.faces, units + units.sum(axis=1, keepdims=True))
        turns = (np.arange(3, dtype=np.int64)[:, None] + np.arange(3, dtype=np.int64)) % 3
        self._faces = np.ascontiguousarray(mesh.faces.T, dtype=np.intp)
        self._turned = np.ascontiguousarray(mesh.faces[:, turns].reshape(-1, 3).T, dtype=np.intp)
        self._units = units[:, turns].reshape(-1, 3, 6)

    def wrench(self, heads: Floats) -> Floats:
        """Force, and moment about the centre, in the ship's axes: (k, 6) for heads (k, vertices).

        Negative heads are first taken as zero. That is too much on a triangle that the surface crosses, by
        an amount that depends only on the tip cut off its lone corner, whether that is wet or dry.
        """
        count, vertices = heads.shape
        wet = (heads > 0).view(np.uint8).take(self._faces, axis=1)
        patterns = (wet[:, 0] + 2 * wet[:, 1] + 4 * wet[:, 2]).ravel()
        crossed = _IS_CROSSED.take(patterns).nonzero()[0]
        row, triangle = np.divmod(crossed, self._faces.shape[1])
        turned = 3 * triangle + _LONE_CORNER.take(patterns.take(crossed))
        at_corners = heads.take(self._turned.take(turned, axis=1) + row * vertices)
        shares = np.empty_like(at_corners)
        shares[1:] = at_corners[0] / (at_corners[0] - at_corners[1:])
        shares[0] = 4 - shares[1] - shares[2]
        shares *= shares[1] * shares[2]
        shares -= [[2.0], [1.0], [1.0]]
        shares *= np.abs(at_corners[0])
        excess = np.einsum("cn,ncw->nw", shares, self._units.take(turned, axis=0))
        return np.asarray(
            np.maximum(heads, 0.0) @ self._whole + (row == np.arange(count, dtype=np.int64)[:, None]) @ excess
        )
