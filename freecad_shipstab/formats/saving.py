"""The one way to write a user's file. It spares inputs and read-only files, and a failure changes nothing."""

from __future__ import annotations

import gc
import os
import stat
import sys
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from freecad_shipstab.errors import InputError
from freecad_shipstab.formats.completeness import is_complete
from freecad_shipstab.formats.files import may_be_held
from freecad_shipstab.formats.input_files import is_input, record_output
from freecad_shipstab.messages import warning
from freecad_shipstab.translation import later, tr

_WRITABLE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


def require_writable(path: str | Path, is_update: bool = False) -> None:
    """What can be known before the work is done. An editor's `update` may replace the file that it loaded."""
    with _writing(path):
        if (old := _status(path)) is None:
            return
    if not stat.S_ISREG(old.st_mode):
        raise InputError(tr("{path} is not a file. Give the name of one.").format(path=path))
    if not is_update and is_input(path):
        message = tr("That would overwrite {name}, which was read as input. Choose another name.")
        raise InputError(message.format(name=Path(path).name))
    # The mode counts too, since root has access to every file.
    if not (old.st_mode & _WRITABLE and os.access(path, os.W_OK)):
        raise InputError(tr("{path} is read-only. Choose another name.").format(path=path))


def save_text(path: str | Path, text: str, encoding: str = "utf-8", is_update: bool = False) -> None:
    save_files({Path(path): text.encode(encoding, errors="replace")}, is_update=is_update)


def save_bytes(path: str | Path, data: bytes) -> None:
    save_files({Path(path): data})


def save_draft(
    path: str | Path, suffix: str, write: Callable[[str], object], with_backup: bool = False
) -> tuple[str, ...]:
    """Has another library `write` a temporary file, and saves that if it is whole. Returns warnings."""
    require_writable(path)
    with _writing(path), TemporaryDirectory() as folder:
        draft = Path(folder, f"hull{suffix}")
        words = _failure_of(lambda: write(str(draft)))
        data = draft.read_bytes() if words is None and draft.exists() else b""
    if not is_complete(data, suffix.lower()):
        message = tr(
            "{path} cannot be written: its draft in {folder} is incomplete ({cause}). Free some space there."
        )
        cause = words or tr("it was cut short")
        raise InputError(message.format(path=path, folder=Path(folder).parent, cause=cause))
    return save_files({Path(path): data}, with_backup)


def save_files(
    contents: Mapping[Path, bytes], with_backup: bool = False, is_update: bool = False
) -> tuple[str, ...]:
    """None replaces an old one until all are on the disk. Returns word of each backup."""
    for path in contents:
        require_writable(path, is_update)
    drafts, warnings = {}, []
    with ExitStack() as undoing:
        for number, (path, data) in enumerate(contents.items()):
            name = f".shipstab-{os.getpid()}-{threading.get_ident()}-{number}.part"
            drafts[path] = Path(os.path.realpath(path)).with_name(name)
            with _writing(path):
                drafts[path].unlink(missing_ok=True)  # of a run that was killed
                _create(drafts[path], data, _status(path), undoing)
            if with_backup and path.exists():
                message = later("{name} already existed. The old one is kept as {backup}.")
                backup = _backup(path, undoing).name
                warnings.append(warning("file.backup", message, name=path.name, backup=backup))
        for path, draft in drafts.items():
            with _writing(path):
                draft.replace(os.path.realpath(path))
            record_output(path)
        undoing.pop_all()
    return tuple(warnings)


def _failure_of(write: Callable[[], object]) -> str | None:
    hook = sys.unraisablehook
    try:
        write()
    except Exception as error:  # noqa: BLE001  each library has its own kind for a full disk
        # The files that it left open fail once more as they are collected, each with a traceback.
        sys.unraisablehook = lambda _: None
        words = str(getattr(error, "strerror", None) or error).strip().rstrip(".")
    else:
        return None
    gc.collect()
    sys.unraisablehook = hook
    return words


def _backup(old: Path, undoing: ExitStack) -> Path:
    names = (old.with_name(f"{old.stem}.backup-{number}{old.suffix}") for number in count(1))
    backup = next(name for name in names if not os.path.lexists(name))
    with _writing(old):
        data = old.read_bytes()
    try:
        _create(backup, data, old.stat(), undoing)
    except OSError as error:
        message = tr("{path} exists, and no backup of it can be made: {cause}. Choose another name.")
        raise InputError(message.format(path=old, cause=error.strerror or error)) from None
    return backup


def _create(path: Path, data: bytes, like: os.stat_result | None, undoing: ExitStack) -> None:
    """A new file with the owner and mode of the one that it is `like`."""
    with path.open("xb") as stream:
        undoing.callback(_remove, path)
        if like is not None:
            with suppress(OSError, AttributeError):  # only root may give a file away, and not on Windows
                os.chown(path, like.st_uid, like.st_gid)
            with suppress(OSError):  # some drives keep no modes
                path.chmod(stat.S_IMODE(like.st_mode))
        stream.write(data)
        stream.flush()
        os.fsync(stream.fileno())  # a network drive may report a full disk only here


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def _status(path: str | Path) -> os.stat_result | None:
    try:
        return Path(path).stat()
    except FileNotFoundError:
        return None


@contextmanager
def _writing(path: str | Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = tr("{path} cannot be written: {cause}. Choose another place.")
        if may_be_held(error):
            message = tr(
                "{path} cannot be written: {cause}. Close it if another program has it open, "
                "or choose another place."
            )
        raise InputError(message.format(path=path, cause=error.strerror or error)) from None
