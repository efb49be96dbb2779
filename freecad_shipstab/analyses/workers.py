"""The processes that a long calculation may share its work with. Only the command line provides any."""

from __future__ import annotations

import os
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from contextvars import ContextVar

from freecad_shipstab.formats.programs import is_plain_python

MOST_BY_DEFAULT = 8  # each holds a copy of the ship, and takes a second or two to start
THREAD_COUNTS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS")
_executor: ContextVar[Executor | None] = ContextVar("executor", default=None)


def current_executor() -> Executor | None:
    return _executor.get()


@contextmanager
def processes(count: int | None = None) -> Iterator[None]:
    """Without a `count`, one for each core. None at all inside FreeCAD, whose program would start again."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    count = count or min(cores, MOST_BY_DEFAULT)
    if count == 1 or not is_plain_python():
        yield
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    # Forking is not safe once FreeCAD or BLAS has started threads.
    with _one_thread_each(), ProcessPoolExecutor(count, get_context("spawn")) as pool:
        token = _executor.set(pool)
        try:
            yield
        finally:
            _executor.reset(token)


@contextmanager
def _one_thread_each() -> Iterator[None]:
    """For the processes started meanwhile.

    BLAS threads would only fight for the same cores.
    """
    added = [name for name in THREAD_COUNTS if name not in os.environ]
    os.environ.update(dict.fromkeys(added, "1"))
    try:
        yield
    finally:
        for name in added:
            del os.environ[name]
