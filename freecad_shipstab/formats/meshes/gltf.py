"""glTF 2 scenes, as .gltf or .glb, read by trimesh. The format has metres, and y up."""

from __future__ import annotations

import json
import struct
from io import BytesIO
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.files import read_bytes, unreadable, without_mark
from freecad_shipstab.formats.meshes.instances import Instances
from freecad_shipstab.formats.packages import library
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.translation import tr

_COMPRESSIONS = ("KHR_draco_mesh_compression", "EXT_meshopt_compression", "KHR_meshopt_compression")
_TRIANGLES, _FAN = 4, 6


def read_gltf(path: str | Path) -> Drawing:
    data = read_bytes(path)
    is_binary = data.startswith(b"glTF")
    trimesh = library("trimesh", path)
    try:
        tree, binary = _chunks(data) if is_binary else (json.loads(without_mark(data)), b"")
        _require_plain(path, tree)
        buffers = dict(_buffers(Path(path), tree, binary))
        # Only the geometry is passed on, so that no image is looked for.
        tree = {key: value for key, value in tree.items() if key not in ("images", "textures", "materials")}
        stream = BytesIO(json.dumps(tree).encode())
        scene = trimesh.load(
            stream, "gltf", resolver=buffers, force="scene", process=False, skip_materials=True
        )
        instances = [
            (np.array(matrix, dtype=float), scene.geometry[name])
            for matrix, name in map(scene.graph.get, scene.graph.nodes_geometry)
            if isinstance(scene.geometry[name], trimesh.Trimesh) and len(scene.geometry[name].faces)
        ]
    except InputError:
        raise
    except Exception:  # noqa: BLE001  trimesh raises a dozen kinds for a damaged file
        raise unreadable(path, tr("it is not a glTF 2 file, or is truncated or damaged")) from None
    found = Instances(path)
    for matrix, each in instances:
        faces = np.array(each.faces, dtype=np.int64)
        found.add(
            np.array(each.vertices, dtype=float),
            faces.ravel(),
            np.full(len(faces), 3, dtype=np.int64),
            matrix,
        )
    return Drawing(found.meshes(), usual_up="y")


def _chunks(data: bytes) -> tuple[Any, bytes]:
    """The JSON and the binary chunk of a GLB file."""
    version, total, length = struct.unpack_from("<3I", data, 4)
    if version != 2 or total > len(data):
        raise ValueError
    return json.loads(data[20 : 20 + length].rstrip(b"\0")), data[28 + length : total]


def _require_plain(path: str | Path, tree: Any) -> None:
    """Refuses what trimesh would leave out or misplace without a word."""
    primitives = [each for mesh in tree.get("meshes", ()) for each in mesh["primitives"]]
    positions = [tree["accessors"][each["attributes"]["POSITION"]] for each in primitives]
    nodes = tree.get("nodes", ())
    features = {name: name in tree.get("extensionsRequired", ()) for name in _COMPRESSIONS} | {
        "EXT_mesh_gpu_instancing": "EXT_mesh_gpu_instancing" in tree.get("extensionsUsed", ()),
        "KHR_mesh_quantization": any(each.get("normalized") for each in positions),
        "sparse": any("sparse" in each for each in positions),
        "TRIANGLE_FAN": any(each.get("mode", _TRIANGLES) == _FAN for each in primitives),
        "skin": any("skin" in each for each in nodes),
        "weights": any(any(each.get("weights", ())) for each in (*nodes, *tree.get("meshes", ()))),
    }
    for feature in (name for name, is_used in features.items() if is_used):
        message = tr(
            "{name} uses the glTF feature “{feature}”, which ShipStab does not read. "
            "Export plain triangles without compression, or STL or OBJ."
        )
        raise InputError(message.format(name=Path(path).name, feature=feature))


def _buffers(path: Path, tree: Any, binary: bytes) -> list[tuple[str, bytes]]:
    """Those that the JSON does not hold, under new names. They come only from the file's own folder."""
    found = []
    for number, buffer in enumerate(tree.get("buffers", ())):
        uri = buffer.get("uri")
        if uri is not None and uri.startswith("data:"):
            continue
        beside = path.parent / unquote(uri or "")
        if uri is not None and not (
            beside.resolve().is_relative_to(path.parent.resolve()) and beside.is_file()
        ):
            message = tr(
                "{name} keeps its geometry in {part}, which is not beside it. Copy both, or export GLB."
            )
            raise InputError(message.format(name=path.name, part=uri))
        buffer["uri"] = f"buffer{number}"
        found.append((buffer["uri"], binary if uri is None else read_bytes(beside)))
    return found
