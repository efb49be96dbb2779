"""From bytes to an ezdxf document.

ezdxf's recover mode makes the best of anything: it reads 1,5 as 1 and half a file as a whole one. So the
pairs of a group code and a value are checked first.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.files import MAXIMUM_COORDINATE, read_bytes, unreadable, without_mark
from freecad_shipstab.formats.packages import library
from freecad_shipstab.translation import tr

DRAWN = {"LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "SPLINE", "3DFACE", "MESH", "INSERT"}
_BINARY = b"AutoCAD Binary DXF"


class Loaded(NamedTuple):
    document: Any
    unit_code: int  # $INSUNITS as the file has it, since ezdxf fills in a default
    lost: int  # entities that were too damaged to keep


def load(path: str | Path) -> Loaded:
    recover = library("ezdxf.recover", path)
    data = read_bytes(path)
    if re.match(rb"AC10\d\d", data):
        raise InputError(tr("{name} is a DWG file. Save it as DXF.").format(name=Path(path).name))
    if data.startswith(_BINARY):
        tags = list(library("ezdxf.lldxf.tagger", path).binary_tags_loader(data))
        if (0, "EOF") not in tags[-2:]:
            raise unreadable(path, tr("it is truncated, since it does not end with 'EOF'"))
        document = library("ezdxf.document", path).Drawing.load(iter(tags))
        document.audit()
        words = [(tag.code, str(tag.value)) for tag in tags if tag.code in (0, 9, 70)]
    else:
        stream, words = BytesIO(), []
        for code, value in _pairs(path, without_mark(data)):
            stream.write(b"%d\n%s\n" % (code, value))
            if code in (0, 9, 70):
                words.append((code, value.decode("latin-1").strip().upper()))
        stream.seek(0)
        document, _ = recover.read(stream)
    given = sum(code == 0 and word in DRAWN for code, word in words)
    kept = sum(entity.dxftype() in DRAWN for entity in document.entitydb.values())
    has_unit = (9, "$INSUNITS") in words
    unit_code = int(float(words[words.index((9, "$INSUNITS")) + 1][1])) if has_unit else 0
    return Loaded(document, unit_code, max(given - kept, 0))


def _pairs(path: str | Path, data: bytes) -> Iterator[tuple[int, bytes]]:
    """Up to the closing mark, with decimal points for commas."""
    lines = enumerate(BytesIO(re.sub(rb"\r{0,2}\n|\r", b"\n", data)), 1)
    number = 0
    for number, line in lines:
        if line.isspace():
            continue
        if not re.fullmatch(rb"\s*-?\d{1,4}\s*", line):
            raise _fault(path, number, line, tr("a group code"))
        code = int(line)
        number, value = next(lines, (number, b""))
        value = value.rstrip(b"\n")
        if 10 <= code < 100 or 210 <= code < 240:
            value = value.replace(b",", b".")
            if not _is_number(value):
                raise _fault(path, number, value, tr("a number"))
        if code == 0 and value.strip(b"\x1a\0 \t").upper() == b"EOF":
            yield 0, b"EOF"
            return
        yield code, value
    cause = tr("it is truncated, since it stops at line {line} without the closing 'EOF'")
    raise unreadable(path, cause.format(line=number))


def _is_number(value: bytes) -> bool:
    try:
        # An empty drawing has extents of 1e20, so size is judged only in what is drawn.
        return abs(float(value)) < MAXIMUM_COORDINATE**25
    except ValueError:
        return False


def _fault(path: str | Path, number: int, text: bytes, expected: str) -> InputError:
    message = tr(
        "{name}, line {line}: expected {expected}, but found {text!r}. Export the drawing again as DXF."
    )
    found = text[:40].strip().decode(errors="replace")
    return InputError(message.format(name=Path(path).name, line=number, expected=expected, text=found))
