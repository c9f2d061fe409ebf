"""The processes that fill the kernel cache. Numba's compiler holds the GIL for seconds."""

import gc
import multiprocessing
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

from alwabp_gui.background.priority import go_to_background
from alwabp_gui.background.units import Unit
from solver.doors.methods import ignore_shipped, small_search

_ALLOCATIONS_PER_COLLECTION = 200_000
_END_SECONDS = 2.0


class CompilerProcess:
    """Once in the background it stays there: only root may raise a priority again."""

    def __init__(self, first: Unit, *, is_urgent: bool) -> None:
        self.is_urgent = is_urgent
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._children = [context.Process(target=_serve, args=(theirs,), daemon=True)]
        if is_urgent and (end := first.warm_up_end):
            self._children.append(context.Process(target=_assist, args=(end,), daemon=True))
        for child in self._children:
            child.start()
        theirs.close()

    def begin(self, unit: Unit, *, is_urgent: bool) -> None:
        self.is_urgent &= is_urgent
        for child in self._children:
            if child.pid and not self.is_urgent:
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


def _serve(parent: Connection) -> None:
    _set_up()
    with suppress(EOFError, KeyboardInterrupt):
        while True:
            parent.recv().prepare()
            parent.send(True)


def _assist(warm_up_end: Callable[[Any], object]) -> None:
    """The first child finds these kernels in the cache when it comes to them."""
    _set_up()
    with suppress(KeyboardInterrupt):
        warm_up_end(small_search())


def _set_up() -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.set_threshold(_ALLOCATIONS_PER_COLLECTION)  # the compiler makes millions of small objects
    ignore_shipped()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)
