"""Compile the kernels in a background process on first start.

Numba's compiler holds the GIL for seconds, which would freeze the window. A child process fills
the cache instead, and a job waits until the methods that it needs are in it. A marker file per
method records that, so a warm start needs no process. Without `start`, nothing waits and a
kernel compiles where it is first called.
"""

import gc
import hashlib
import logging
import multiprocessing
import os
import platform
import sys
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any, NamedTuple

from solver import METHODS, Control
from solver.balancing import solving
from solver.balancing.registry import DEFAULT_METHOD
from solver.engine.kernel_cache import cache_folder, kernels_digest
from solver.engine.method import Method
from solver.rotation import rotating

_POLL_SECONDS = 0.02
_BACKGROUND_NICENESS = 10  # below a job's
_ALLOCATIONS_PER_COLLECTION = 200_000
_log = logging.getLogger(__name__)


class Unit(NamedTuple):
    """One method's kernels."""

    name: str
    rotates: bool = False

    @property
    def method(self) -> Method:
        return (rotating.ROTATION_METHODS if self.rotates else METHODS)[self.name]

    @property
    def marker(self) -> Path:
        """Named by all that invalidates the cached kernels: sources, Python and the machine."""
        key = repr((self, kernels_digest(), sys.version_info[:2], platform.node()))
        return cache_folder() / "kernels" / "ready" / hashlib.sha256(key.encode()).hexdigest()[:16]

    @property
    def warm_up_end(self) -> Callable[[Any], object] | None:
        return self.method.warm_up_end

    def prepare(self) -> None:
        (rotating.prepare if self.rotates else solving.prepare)(self.name)


class Status(NamedTuple):
    done: int
    total: int
    current: Unit


def all_units() -> list[Unit]:
    """Those that need compiling, the two defaults first."""
    units = [*map(Unit, METHODS), *(Unit(name, True) for name in rotating.ROTATION_METHODS)]
    compiled = [unit for unit in units if unit.method.warm_up]
    return sorted(compiled, key=lambda unit: unit.name != DEFAULT_METHOD)


class Compiler:
    """A thread that feeds the child process one unit at a time."""

    def __init__(self, units: list[Unit]) -> None:
        self._waiting = [unit for unit in units if not unit.marker.exists()]
        if self._waiting and not _can_write(self._waiting[0].marker.parent):
            self._waiting = []  # the child's work would be lost
        self._total = len(self._waiting)
        self._preloaded = [unit for unit in units[:1] if unit.marker.exists()]
        self._lock = threading.Lock()
        self._closing = False
        self._thread = threading.Thread(target=self._work, name="compiler", daemon=True)
        self._thread.start()

    def status(self) -> Status | None:
        waiting = self._waiting
        return Status(self._total - len(waiting), self._total, waiting[0]) if waiting else None

    def wait_for(self, units: list[Unit], control: Control) -> bool:
        with self._lock:
            self._waiting = sorted(self._waiting, key=lambda unit: unit not in units)
        while not control.stopped and any(unit in self._waiting for unit in units):
            time.sleep(_POLL_SECONDS)
        return not control.stopped

    def close(self) -> None:
        self._closing = True
        self._thread.join()

    def _work(self) -> None:
        try:
            for unit in self._preloaded:
                unit.prepare()  # from the cache, so that the first Run starts at once
            while self._waiting and not self._closing:
                self._feed_child()
        except Exception:
            _log.exception("Compiling in the background failed")
        finally:
            with self._lock:
                self._waiting = []

    def _feed_child(self) -> None:
        """Until all is compiled, or another unit jumps the queue: finished kernels stay cached."""
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        children = [context.Process(target=_serve, args=(theirs,), name="compiler", daemon=True)]
        if warm_up_end := self._waiting[0].warm_up_end:
            children.append(context.Process(target=_assist, args=(warm_up_end,), daemon=True))
        for child in children:
            child.start()
        theirs.close()
        try:
            while self._waiting and self._compile(self._waiting[0], ours):
                pass
        finally:
            for child in children:
                child.kill()
                child.join()
            ours.close()

    def _compile(self, unit: Unit, child: Connection) -> bool:
        """Whether the child is free for the next unit."""
        is_alive = True
        try:
            child.send(unit)
            while not child.poll(_POLL_SECONDS):
                if self._closing or self._waiting[0] != unit:
                    return False
            child.recv()
        except (EOFError, OSError):  # a job that needs the unit compiles it, and meets the fault
            _log.warning("The compiling process ended during %s", unit)
            is_alive = False
        with self._lock:
            self._waiting = [other for other in self._waiting if other != unit]
        return is_alive


def _can_write(folder: Path) -> bool:
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder.is_dir() and os.access(folder, os.W_OK)


def _serve(parent: Connection) -> None:
    _set_up_child()
    with suppress(EOFError, KeyboardInterrupt):
        while True:
            unit = parent.recv()
            unit.prepare()
            with suppress(OSError):
                unit.marker.touch()
            parent.send(unit)
            _go_to_background()  # only the first unit is urgent; then searches lead


def _assist(warm_up_end: Callable[[Any], object]) -> None:
    """The first child finds these kernels in the cache when it comes to them."""
    _set_up_child()
    _go_to_background()
    with suppress(KeyboardInterrupt):
        warm_up_end(solving.small_search())


def _set_up_child() -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.set_threshold(_ALLOCATIONS_PER_COLLECTION)  # the compiler makes millions of small objects


def _go_to_background() -> None:
    if hasattr(os, "setpriority"):
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, 0, _BACKGROUND_NICENESS)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)


_compiler: Compiler | None = None


def start() -> None:
    global _compiler
    _compiler = _compiler or Compiler(all_units())


def stop() -> None:
    global _compiler
    if _compiler:
        _compiler.close()
    _compiler = None


def status() -> Status | None:
    """None once nothing is left to compile."""
    return _compiler.status() if _compiler else None


def wait_for(control: Control, balancing: Iterable[str] = (), rotation: Iterable[str] = ()) -> bool:
    """In a job: put these methods first and wait for them. False if the job was stopped."""
    units = [*map(Unit, balancing), *(Unit(name, True) for name in rotation)]
    if any(unit.rotates for unit in units):
        units.append(Unit(DEFAULT_METHOD))  # it finds the base plans
    compiler = _compiler
    return compiler.wait_for(units, control) if compiler else not control.stopped
