"""Reading drawings back from their files, without the code that wrote them."""

import re
import zlib
from itertools import combinations
from xml.etree import ElementTree

import numpy as np

POINT = 25.4 / 72
SVG = "{http://www.w3.org/2000/svg}"


def pdf_streams(path):
    data = path.read_bytes()
    # Qt 6 adds a colour profile and XML that are not compressed.
    starts = (at.end() for at in re.finditer(rb">>\s*stream\n(?=x)", data))
    return [zlib.decompressobj().decompress(data[start:]) for start in starts]


def pdf_sizes(path):
    boxes = re.findall(rb"/MediaBox \[0 0 (\S+) (\S+)\]", path.read_bytes())
    return POINT * np.array(boxes).astype(float)


def pdf_lines(path):
    """(weight, points) of each path that the first page strokes, in millimetres."""
    content = next(each for each in pdf_streams(path) if re.search(rb"\sl\s+S\s", each))
    words = re.sub(rb"(?s)\bBT\b.*?\bET\b", b"", content).split()
    lines, points, saved, weight, matrix = [], [], [], 1.0, POINT * np.eye(3)
    for index, word in enumerate(words):
        if word == b"q":
            saved.append((weight, matrix))
        elif word == b"Q":
            weight, matrix = saved.pop()
        elif word == b"cm":
            given = np.array(words[index - 6 : index]).astype(float).reshape(3, 2)
            matrix = np.column_stack([given, (0, 0, 1)]) @ matrix
        elif word == b"w":
            weight = float(words[index - 1])
        elif word in (b"m", b"l"):
            points = points if word == b"l" else []
            points.append((*map(float, words[index - 2 : index]), 1))
        elif word in (b"S", b"B"):
            lines.append((round(weight * abs(matrix[0, 0]), 2), (np.array(points) @ matrix)[:, :2]))
    return lines


def svg_lines(path):
    root = ElementTree.parse(path).getroot()
    height = float(root.get("height").removesuffix("mm"))
    assert root.get("viewBox") == f"0 0 {root.get('width')} {root.get('height')}".replace("mm", "")
    return [
        (float(group.get("stroke-width")), (0, height) + (1, -1) * points.astype(float).reshape(-1, 2))
        for group in root.iter(SVG + "g")
        for points in (np.array(re.split("[L,]", each.get("d")[1:])) for each in group.iter(SVG + "path"))
    ]


def svg_texts(path):
    return [each.text for each in ElementTree.parse(path).iter(SVG + "text")]


def audited_dxf(path):
    import ezdxf

    document = ezdxf.readfile(path)
    audit = document.audit()
    assert not audit.has_errors and not audit.has_fixes
    return document


def dxf_lines(path):
    document, lines = audited_dxf(path), []
    for line in document.modelspace().query("LWPOLYLINE"):
        weight = line.dxf.get("lineweight", document.layers.get(line.dxf.layer).dxf.lineweight)
        points = list(line.vertices())
        lines.append((weight / 100, np.array(points + points[: line.closed])))
    return lines


def overlapping_labels(page):
    """By the outlines of the letters as Matplotlib sets them."""
    from matplotlib.backends.backend_agg import RendererAgg
    from matplotlib.font_manager import FontProperties
    from matplotlib.path import Path
    from matplotlib.transforms import Affine2D

    from freecad_shipstab.report.pages.fonts import font_file
    from freecad_shipstab.report.pages.lettering import CAPITALS, start_of

    renderer, boxes = RendererAgg(1, 1, 1000), []
    for label in page.labels:
        font = FontProperties(fname=font_file(label.bold), size=label.height / CAPITALS / POINT)
        size = renderer.get_text_width_height_descent(label.text, font, False)
        width, height, tail = np.array(size) * 25.4 / 1000
        place = Affine2D().translate(0, -tail).rotate_deg(label.angle).translate(*start_of(label))
        boxes.append(Path(place.transform([(0, 0), (width, 0), (width, height), (0, height), (0, 0)])))
    return [
        (page.labels[one].text, page.labels[other].text)
        for one, other in combinations(range(len(boxes)), 2)
        if boxes[one].intersects_path(boxes[other])
    ]
