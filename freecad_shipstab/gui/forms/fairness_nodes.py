"""The pieces of 3D drawing that the fairing checks are made of."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from pivy import coin

from freecad_shipstab.geometry.mesh import Floats, Mesh
from freecad_shipstab.gui.overlay import Colour, coordinates, group, paint

STRIPE_PIXELS = 4096


def painted(mesh: Mesh, normals: Floats, colours: Floats) -> Any:
    """A colour for each point, or one for all. It is lit only a little, so that it matches its legend."""
    material, binding = coin.SoMaterial(), coin.SoMaterialBinding()
    material.diffuseColor.setValues(0, len(colours), colours.tolist())
    light = coin.SoLightModel()
    if len(colours) > 1:
        binding.value, light.model = coin.SoMaterialBinding.PER_VERTEX_INDEXED, coin.SoLightModel.BASE_COLOR
    else:
        material.emissiveColor.setValue(*(0.25 * colours[0]).tolist())
    return group([light, material, binding, *_skin(mesh, normals)])


def striped(mesh: Mesh, normals: Floats, count: int, upright: bool) -> Any:
    """What a polished hull would mirror of `count` bands of light that turn with the viewer."""
    across = np.linspace(-1, 1, STRIPE_PIXELS)
    # A sphere map holds the normal's two components across the view.
    waves = np.sin(2 * count * np.arcsin(across) + 1.0)
    shades = 135 + 115 * (waves / np.abs(np.gradient(waves)).clip(min=1e-9)).clip(-1, 1)
    picture = np.tile(shades.astype(np.uint8), (4, 1))
    picture = picture if upright else picture.T
    texture, light, quality = coin.SoTexture2(), coin.SoLightModel(), coin.SoComplexity()
    texture.image.setValue(coin.SbVec2s(*picture.shape[::-1]), 3, picture.repeat(3, axis=1).tobytes())
    texture.model = coin.SoTexture2.DECAL
    texture.wrapS = texture.wrapT = coin.SoTexture2.CLAMP
    light.model, quality.textureQuality = coin.SoLightModel.PHONG, 0.8
    return group([light, quality, texture, coin.SoTextureCoordinateEnvironment(), *_skin(mesh, normals)])


def lines(polylines: Sequence[Floats], colour: Colour, width: float) -> Any:
    if not len(polylines):
        return group([])
    shape = coin.SoLineSet()
    shape.numVertices.setValues(0, len(polylines), [len(each) for each in polylines])
    return group([*_pen(colour, width), coordinates(np.vstack(polylines)), shape])


def dots(points: Floats, colour: Colour) -> Any:
    marks = coin.SoMarkerSet()
    marks.markerIndex = coin.SoMarkerSet.CIRCLE_FILLED_9_9
    return group([*_pen(colour, 1), coordinates(points), marks]) if len(points) else group([])


def _skin(mesh: Mesh, normals: Floats) -> list[Any]:
    hints, given, binding = coin.SoShapeHints(), coin.SoNormal(), coin.SoNormalBinding()
    hints.vertexOrdering = coin.SoShapeHints.COUNTERCLOCKWISE  # lights both sides
    given.vector.setValues(0, len(normals), normals.tolist())
    binding.value = coin.SoNormalBinding.PER_VERTEX_INDEXED
    faces, indices = (
        coin.SoIndexedFaceSet(),
        np.column_stack([mesh.faces, np.full(len(mesh.faces), -1, dtype=np.int64)]),
    )
    faces.coordIndex.setValues(0, indices.size, indices.ravel().tolist())
    # The offset keeps lines on the surface in front of it.
    return [hints, coin.SoPolygonOffset(), given, binding, coordinates(mesh.vertices), faces]


def _pen(colour: Colour, width: float) -> list[Any]:
    style = coin.SoDrawStyle()
    style.lineWidth = width
    return [style, *paint(colour)]
