"""Standard output and standard error, whose failure must not pass for a verdict or a fault in the program."""

from __future__ import annotations

import errno
import io
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, TextIO


class CheckedStream:
    """Keeps the first `failure` to write, and discards all that follows it."""

    def __init__(self, stream: TextIO | None) -> None:
        if isinstance(stream, io.TextIOWrapper):
            # A terminal keeps its encoding, which may lack ° or ⁴. On Windows a file would get a code page.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
        self._stream: Any = stream
        self.failure: OSError | None = None

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with self._checking():
            if self._stream is None:
                raise OSError(errno.EBADF, os.strerror(errno.EBADF))
            # An unbuffered stream reports a write that was cut short only at the next one.
            self._stream.write(text[:-1])
            self._stream.write(text[-1:])
        return len(text)

    def flush(self) -> None:
        if self._stream is not None:
            with self._checking():
                self._stream.flush()

    @contextmanager
    def _checking(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self.failure = self.failure or error
            with suppress(OSError, AttributeError):  # or Python would try again at its exit, and give 120
                os.dup2(os.open(os.devnull, os.O_WRONLY), self._stream.fileno())
