"""Run solver work in a thread and bring its progress and result back as signals."""

import ctypes
import os
import queue
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from solver import Control, InputError

Work = Callable[[Control, Callable[[Any], None]], Any]

_DELIVERY_MILLISECONDS = 25
_REDRAW_SECONDS = 0.05
_this_thread = threading.local()
_WORK_NICENESS = 5
_BACKGROUND_NICENESS = 15
_SET_INFORMATION, _IDLE_CLASS = 0x200, 0x40  # of Windows' processes


class AbandonedError(Exception):
    """Ends stopped work that is deep in a wait. It has no result, and is no fault."""


def current_control() -> Control | None:
    """The control of the work that runs on this thread."""
    return getattr(_this_thread, "control", None)


class BackgroundWork(QObject):
    """Runs one piece of work at a time. The thread touches no Qt object, only a queue."""

    progressed = Signal(object)
    succeeded = Signal(object)
    refused = Signal(str)  # an InputError's message
    ended = Signal()  # after either, and after abandoned work or an unexpected error

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.control = Control()
        self._thread: threading.Thread | None = None
        self._events: queue.SimpleQueue[tuple[str, Any]] = queue.SimpleQueue()
        self._timer = QTimer(self, interval=_DELIVERY_MILLISECONDS)
        self._timer.timeout.connect(self._deliver)

    @property
    def is_running(self) -> bool:
        return self._thread is not None

    def start(self, work: Work, control: Control | None = None) -> None:
        """Call `work(control, report)`, which must read only immutable snapshots."""
        self.finish()
        self.control = control or Control()
        arguments = (work, self.control, self._events)
        self._thread = threading.Thread(target=_run, args=arguments, name="work", daemon=True)
        self._thread.start()
        self._timer.start()

    def finish(self) -> None:
        """Stop the work, wait for it and deliver its result."""
        if self._thread:
            self.control.stop()
            self._thread.join()
            self._deliver()

    def _deliver(self) -> None:
        for _ in range(self._events.qsize()):
            if self._events.empty():  # a slot called `finish`
                return
            kind, payload = self._events.get()
            if kind == "progress":
                self.progressed.emit(payload)
            else:
                self._end(kind, payload)

    def _end(self, kind: str, payload: Any) -> None:
        self._timer.stop()
        if self._thread:
            self._thread.join()
        self._thread = None
        if kind == "result":
            self.succeeded.emit(payload)
        elif isinstance(payload, InputError):
            self.refused.emit(str(payload))
        self.ended.emit()
        if kind == "error" and not isinstance(payload, InputError):
            raise payload  # on to the application's error dialog and log


def _run(work: Work, control: Control, events: queue.SimpleQueue[tuple[str, Any]]) -> None:
    give_way()
    _this_thread.control = control
    try:
        events.put(("result", work(control, lambda event: events.put(("progress", event)))))
    except AbandonedError:
        events.put(("abandoned", None))
    except Exception as error:
        events.put(("error", error))


class LatestWork(BackgroundWork):
    """What is asked for while it runs waits its turn, and only the latest is done."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.waiting: Work | None = None
        self.ended.connect(lambda: self.ask(self.waiting))

    def ask(self, work: Work | None) -> None:
        self.waiting = work
        if work and not self.is_running:
            self.waiting = None
            self.start(partial(_after_the_redraw, work))

    def cancel(self) -> None:
        self.waiting = None
        self.finish()


def give_way() -> None:
    """Lower the priority of this thread and of those it starts.

    Only Linux keeps a priority for each thread; elsewhere this would slow the window too.
    """
    if sys.platform == "linux":
        with suppress(OSError):
            os.nice(_WORK_NICENESS)


def go_to_background(process_id: int) -> None:
    """Put a child process below the threads of work."""
    if sys.platform == "win32":
        kernel = ctypes.WinDLL("kernel32")
        if handle := kernel.OpenProcess(_SET_INFORMATION, False, process_id):
            kernel.SetPriorityClass(handle, _IDLE_CLASS)
            kernel.CloseHandle(handle)
    else:
        with suppress(OSError):
            ours = os.getpriority(os.PRIO_PROCESS, 0)
            os.setpriority(os.PRIO_PROCESS, process_id, ours + _BACKGROUND_NICENESS)


def _after_the_redraw(work: Work, control: Control, report: Callable[[Any], None]) -> Any:
    """Beside a busy thread, each call into Qt waits its turn for the interpreter."""
    time.sleep(_REDRAW_SECONDS)
    return work(control, report)
