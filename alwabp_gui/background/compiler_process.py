"""The processes that fill the kernel cache. Numba's compiler holds the GIL for seconds."""

import gc
import multiprocessing
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess

from alwabp_gui.background.units import Unit
from alwabp_gui.background.work import go_to_background
from solver.engine.kernel_cache import ignore_shipped

_ALLOCATIONS_PER_COLLECTION = 200_000
_END_SECONDS = 2.0
_CONTEXT = multiprocessing.get_context("spawn")


class CompilerProcess:
    """The compiling process. Once in the background it stays there: only root may raise it."""

    def __init__(self, *, is_urgent: bool) -> None:
        self.is_urgent = is_urgent
        self._children: list[BaseProcess] = []
        self._pipe, theirs = _CONTEXT.Pipe()
        self._start(_serve, theirs)
        theirs.close()

    def begin(self, unit: Unit, *, is_urgent: bool) -> None:
        self.is_urgent &= is_urgent
        if self.is_urgent and unit.has_end:
            self._start(_assist, unit)
        for child in self._children:
            if not self.is_urgent and child.pid and child.is_alive():
                go_to_background(child.pid)
        self._pipe.send(unit)

    def has_finished(self, seconds: float) -> bool:
        """Raises EOFError or OSError if the process has died."""
        return self._pipe.poll(seconds) and self._pipe.recv()

    def end(self) -> None:
        """The kernels that are finished stay in the cache."""
        for child in self._children:
            child.kill()
            child.join(_END_SECONDS)
        self._pipe.close()

    def _start(self, work: Callable[..., None], argument: object) -> None:
        child = _CONTEXT.Process(target=work, args=(argument,), daemon=True)
        child.start()
        self._children.append(child)


def _serve(parent: Connection) -> None:
    _set_up()
    with suppress(EOFError, KeyboardInterrupt):
        while True:
            parent.recv().prepare()
            parent.send(True)


def _assist(unit: Unit) -> None:
    """The first child finds these kernels in the cache when it comes to them."""
    _set_up()
    with suppress(KeyboardInterrupt):
        unit.prepare_end()


def _set_up() -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.set_threshold(_ALLOCATIONS_PER_COLLECTION)  # the compiler makes millions of small objects
    ignore_shipped()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)
