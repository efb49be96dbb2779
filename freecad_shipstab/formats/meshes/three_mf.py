"""3MF packages: the items of the build, each with its components and transforms. The format has z up."""

from __future__ import annotations

import re
import zipfile
import zlib
from array import array
from dataclasses import dataclass, field
from io import BytesIO
from pathlib import Path
from xml.parsers import expat

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.files import check_size, read_bytes, unreadable
from freecad_shipstab.formats.meshes.instances import Instances
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.hull.drawing import Drawing
from freecad_shipstab.messages import note, warning
from freecad_shipstab.translation import later, tr
from freecad_shipstab.units import FOOT, INCH

UNITS = {"micron": 1e-6, "millimeter": 1e-3, "centimeter": 1e-2, "inch": INCH, "foot": FOOT, "meter": 1.0}
_SUPPORTS = ("support", "solidsupport")
# Slicers keep these as ordinary meshes, and say what they are only in their own settings.
_MODIFIERS = re.compile(
    rb"(?i)(?:negative|modifier)_part|negativevolume|parametermodifier|support_?(?:block|enforc)er"
)
_Use = tuple[str, str, Floats]  # a model's name in the package, an object's id, and a transform


@dataclass
class _Object:
    is_support: bool = False
    coordinates: array[float] = field(default_factory=lambda: array("d"))
    corners: array[int] = field(default_factory=lambda: array("q"))
    components: list[_Use] = field(default_factory=list)


class _Model:
    def __init__(self, package: zipfile.ZipFile, name: str) -> None:
        self.name, self.unit, self.objects, self.items = name, 1e-3, dict[str, _Object](), list[_Use]()
        self._object = _Object()
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.StartElementHandler = self._start
        with package.open(name) as stream:
            parser.ParseFile(stream)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(" ")[2]
        if tag == "vertex":
            self._object.coordinates.extend(float(attributes[axis]) for axis in "xyz")
        elif tag == "triangle":
            self._object.corners.extend(int(attributes[corner]) for corner in ("v1", "v2", "v3"))
        elif tag == "model":
            self.unit = UNITS[attributes.get("unit", "millimeter")]
        elif tag == "object":
            self._object = self.objects[attributes["id"]] = _Object(attributes.get("type") in _SUPPORTS)
        elif tag in ("component", "item"):
            matrix = np.eye(4)
            if "transform" in attributes:  # of row vectors
                matrix[:3] = np.array(attributes["transform"].split(), dtype=float).reshape(4, 3).T
            other = next((value for key, value in attributes.items() if key.endswith(" path")), self.name)
            uses = self.items if tag == "item" else self._object.components
            uses.append((other.lstrip("/"), attributes["objectid"], matrix))


def read_3mf(path: str | Path) -> Drawing:
    try:
        with zipfile.ZipFile(BytesIO(read_bytes(path))) as package:
            check_size(Path(path), sum(each.file_size for each in package.infolist()))
            root = _Model(package, _root_name(package))
            scene = Instances(path)
            _add(scene, package, {root.name: root}, root.items, np.eye(4))
            settings = (
                package.read(name)
                for name in package.namelist()
                if "model" in name.lower() and name.endswith(".config")
            )
            has_modifiers = any(map(_MODIFIERS.search, settings))
    except InputError:
        raise
    except (
        zipfile.BadZipFile,
        zlib.error,
        expat.ExpatError,
        LookupError,
        ValueError,
        OverflowError,
        RuntimeError,
        EOFError,
    ):
        raise unreadable(path, tr("it is not a 3MF package, or is truncated or damaged")) from None
    several = later("The {count} objects on the build plate were all taken as the hull, where they lie.")
    modifiers = later(
        "The file has a slicer's modifiers or negative parts, which were taken as solid. Export STL."
    )
    return Drawing(
        scene.meshes(),
        unit=root.unit,
        unit_is_sure=True,
        notes=(note("inferred.objects", several, count=len(root.items)),) * (len(root.items) > 1),
        warnings=(warning("file.modifiers", modifiers),) * has_modifiers,
    )


def _root_name(package: zipfile.ZipFile) -> str:
    names = package.namelist()
    links = package.read("_rels/.rels").decode(errors="replace") if "_rels/.rels" in names else ""
    targets = re.findall(r"""Target=["']/?([^"']+\.model)["']""", links)
    return [*targets, *(name for name in names if name.lower().endswith("3dmodel.model"))][0]


def _add(
    scene: Instances, package: zipfile.ZipFile, models: dict[str, _Model], uses: list[_Use], outer: Floats
) -> None:
    for name, key, matrix in uses:
        if name not in models:
            models[name] = _Model(package, name)
        found = models[name].objects[key]
        if not found.is_support:
            corners = np.array(found.corners, dtype=np.int64)
            scene.add(
                np.array(found.coordinates),
                corners,
                np.full(len(corners) // 3, 3, dtype=np.int64),
                outer @ matrix,
            )
            _add(scene, package, models, found.components, outer @ matrix)
