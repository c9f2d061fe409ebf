"""Compile the kernels for this machine, in the background, on the first start.

Work waits until the units that it needs are in the cache. Those go first, at normal priority, and
all others give way to the window and its searches. Where kernels were shipped, nothing waits: they
serve meanwhile. Without `start`, a kernel compiles where it is first called.
"""

import logging
import os
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from alwabp_gui.background import work
from alwabp_gui.background.compiler_process import CompilerProcess
from alwabp_gui.background.units import Unit, all_units
from solver import Control
from solver.balancing.registry import DEFAULT_METHOD
from solver.engine.kernel_cache import has_shipped
from solver.engine.method import OnDemand

_POLL_SECONDS = 0.02
_UNDISTURBED_SECONDS = 60.0  # with shipped kernels, the first plans have the machine to themselves
_log = logging.getLogger(__name__)


class Status(NamedTuple):
    done: int
    total: int
    current: Unit


class Compiler:
    """A thread that feeds the child process one unit at a time."""

    def __init__(self, units: list[Unit], *, are_shipped: bool = False) -> None:
        self._are_shipped = are_shipped
        self._markers = {unit: unit.marker for unit in units}
        self._queue = [unit for unit in units if not os.access(self._markers[unit], os.F_OK)]
        self._preloaded = [unit for unit in units[:1] if are_shipped or unit not in self._queue]
        if self._queue and not _can_write(self._markers[self._queue[0]].parent):
            self._queue = []  # the child's work would be lost
        self._total = len(self._queue)
        self._expected = [] if are_shipped else units[:1]  # nearly all work begins with this one
        self._wishes: list[list[Unit]] = []  # one for each waiting work
        self._process: CompilerProcess | None = None
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._work, name="compiler", daemon=True)
        self._thread.start()

    def status(self) -> Status | None:
        """What is being compiled, or None if no work would have to wait."""
        left, (unit, _) = len(self._queue), self._next()
        if self._are_shipped or not unit:
            return None
        return Status(self._total - left, self._total, unit)

    def must_wait(self, units: list[Unit]) -> bool:
        return not self._are_shipped and any(unit in self._queue for unit in units)

    def wait_for(self, units: list[Unit], control: Control) -> bool:
        self._wishes.append(wish := [] if self._are_shipped else units)
        while not control.stopped and self.must_wait(units):
            time.sleep(_POLL_SECONDS)
        self._wishes.remove(wish)
        return not control.stopped

    def close(self) -> None:
        self._closing.set()
        self._thread.join()

    def _next(self) -> tuple[Unit | None, bool]:
        """The unit to compile now, and whether it is urgent."""
        queue = self._queue
        wished = [unit for units in [*self._wishes, self._expected] for unit in units]
        urgent = [unit for unit in wished if unit in queue]
        return next(iter(urgent or queue), None), bool(urgent)

    def _work(self) -> None:
        try:
            for unit in self._preloaded:
                unit.prepare()  # from the cache, so that the first Run starts at once
            if self._are_shipped and self._queue:
                self._closing.wait(_UNDISTURBED_SECONDS)
            while not self._closing.is_set() and self._compile_next():
                pass
        except Exception:
            _log.exception("Compiling in the background failed")
        finally:
            self._queue = []
            self._end_process()

    def _compile_next(self) -> bool:
        """Compile until it is done, or work waits for something else. False if nothing is left."""
        unit, is_urgent = self._next()
        if not unit:
            return False
        if self._process and is_urgent and not self._process.is_urgent:
            self._end_process()
        process = self._process = self._process or CompilerProcess(is_urgent=is_urgent)
        try:
            process.begin(unit, is_urgent=is_urgent)
            while not process.has_finished(_POLL_SECONDS):
                wanted, is_urgent = self._next()
                is_overtaken = is_urgent and not (wanted == unit and process.is_urgent)
                if is_overtaken or self._closing.is_set():
                    self._end_process()
                    return True
            with suppress(OSError):
                self._markers[unit].touch()
        except (EOFError, OSError):  # work that needs the unit compiles it, and meets the fault
            _log.warning("The compiling process ended during %s", unit)
            self._end_process()
        self._queue = [other for other in self._queue if other != unit]
        return True

    def _end_process(self) -> None:
        if self._process:
            self._process.end()
        self._process = None


def _can_write(folder: Path) -> bool:
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        return os.access(folder, os.W_OK)
    return False


_compiler: Compiler | None = None


def start() -> None:
    global _compiler
    _compiler = _compiler or Compiler(all_units(), are_shipped=has_shipped())
    OnDemand.await_compiler = _await_on_demand


def stop() -> None:
    global _compiler
    if _compiler:
        _compiler.close()
    _compiler = OnDemand.await_compiler = None


def status() -> Status | None:
    """None once nothing is left to wait for."""
    return _compiler.status() if _compiler else None


def wait_for(control: Control, balancing: Iterable[str] = (), rotation: Iterable[str] = ()) -> bool:
    """Compile these methods first and wait, on a work's thread. False if it was stopped."""
    units = [*map(Unit, balancing)]
    for name in rotation:
        units += [Unit(DEFAULT_METHOD), Unit(name, "rotation")]  # the first finds the base plans
    compiler = _compiler
    return compiler.wait_for(units, control) if compiler else not control.stopped


def _await_on_demand(name: str) -> None:
    compiler, control, unit = _compiler, work.current_control(), Unit(name, "on demand")
    if compiler and control and compiler.must_wait([unit]):
        compiler.wait_for([unit], control)
        if compiler.must_wait([unit]):
            raise work.AbandonedError
