"""Reading a file's bytes within stated limits, and the errors that all readers share."""

from __future__ import annotations

import errno
import gzip
import zlib
from pathlib import Path

import numpy as np

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.input_files import record_input
from freecad_shipstab.geometry.mesh import Floats
from freecad_shipstab.translation import tr

MAXIMUM_BYTES = 500_000_000  # as stored, and again when unpacked
MAXIMUM_TRIANGLES = 5_000_000
MAXIMUM_COORDINATE = 1e12  # no unit makes a ship this large, and volumes soon overflow
BYTE_ORDER_MARK = b"\xef\xbb\xbf"
_BLOCK = 1 << 24
_USER_MAPPED_FILE = 1224  # the number of this error on Windows


def unreadable(path: str | Path, cause: str) -> InputError:
    message = tr("{name} cannot be read: {cause}. Copy it or export it again.")
    return InputError(message.format(name=Path(path).name, cause=cause))


def may_be_held(error: OSError) -> bool:
    """Whether a file that Excel or a PDF reader has open gives this error, on Windows or a shared drive."""
    is_mapped = getattr(error, "winerror", None) == _USER_MAPPED_FILE
    return isinstance(error, PermissionError) or error.errno in (errno.EBUSY, errno.ETXTBSY) or is_mapped


def read_bytes(path: str | Path) -> bytes:
    """The contents of a file that is not empty, unpacked if it is gzipped."""
    path = Path(path)
    try:
        if not path.is_file():
            raise InputError(tr("There is no file {path}. Check its name and folder.").format(path=path))
        check_size(path, path.stat().st_size)
        record_input(path)
        data = path.read_bytes()
        if data.startswith(b"\x1f\x8b\x08"):
            data = _unpacked(path)
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise unreadable(path, tr("its gzip packing is truncated or damaged")) from None
    except OSError as error:
        if may_be_held(error):
            message = tr("{name} cannot be read: {cause}. Close it if another program has it open.")
            raise InputError(message.format(name=path.name, cause=error.strerror or error)) from None
        raise unreadable(path, error.strerror or str(error)) from None
    if not data or data.isspace():
        raise unreadable(path, tr("it is empty"))
    return data


def without_mark(data: bytes) -> bytes:
    """Text without its byte-order mark, and in UTF-8 if it was in UTF-16."""
    if data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return data.decode("utf-16", errors="replace").encode()
    return data.removeprefix(BYTE_ORDER_MARK)


def _unpacked(path: Path) -> bytes:
    with gzip.open(path) as stream:
        while stream.read(_BLOCK):  # measure first and keep nothing, so that a refusal costs no memory
            check_size(path, stream.tell())
        stream.seek(0)
        return stream.read()


def check_size(path: Path, size: int) -> None:
    if size > MAXIMUM_BYTES:
        message = tr(
            "{name} holds more than the limit of {limit:g} MB. Export the hull alone, or more coarsely."
        )
        raise InputError(message.format(name=path.name, limit=MAXIMUM_BYTES / 1e6))


def check_triangle_count(path: str | Path, count: int) -> None:
    if count == 0:
        raise unreadable(path, tr("it holds no faces"))
    if count > MAXIMUM_TRIANGLES:
        message = tr("{name} has {count:,} triangles, and the limit is {limit:,}. Export a coarser mesh.")
        raise InputError(message.format(name=Path(path).name, count=count, limit=MAXIMUM_TRIANGLES))


def check_coordinates(path: str | Path, vertices: Floats) -> None:
    usable = (np.abs(vertices) <= MAXIMUM_COORDINATE).all(axis=1)
    if not usable.all():
        cause = tr("the vertex ({0:g}, {1:g}, {2:g}) is not a number (NaN) or is far too large")
        raise unreadable(path, cause.format(*vertices[usable.argmin()]))
