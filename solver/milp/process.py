"""The parent's side of the process that runs CBC, which cannot be interrupted and may crash."""

import contextlib
import math
import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any, NamedTuple, Self

import numpy as np

from solver.milp import child
from solver.milp.program import Program
from solver.model.times import Ints
from solver.text import tr

PATIENCE_SECONDS = 1.0  # for a solve that takes a whole run: see `Cbc.solve`
_POLL_SECONDS = 0.02
_GRACE_SECONDS = 0.5  # CBC has this long to hand in its best solution before it is killed
_LATE_START_SECONDS = 3.0  # a run that ends while the child has taken longer to load says so
_START_SECONDS = 60.0  # then it is given up; a virus scanner can take long over the first load
_END_SECONDS = 2.0  # for a killed child to go, and its pipes to close
_BOUND_NOISE = 1e-6

Reply = tuple[Any, ...]


class Outcome(NamedTuple):
    values: Ints | None = None  # by column. CBC's word only: check the plan
    finished: bool = False  # it searched everything
    bound: float = -math.inf  # no solution costs less; infinite where there is none


class Cbc:
    """One child serves every solve of a run, and is replaced only after a crash or an overrun.

    `keep_going` is asked many times a second, and may wait; its "no" ends a solve.
    """

    def __init__(self, keep_going: Callable[[], object], seed: int = 0) -> None:
        self.fault = ""  # for the user: why the latest lost step was lost
        self._keep_going = keep_going
        self._seed = seed
        self._child: _Child | None = None
        self._is_given_up = False

    def __enter__(self) -> Self:
        self._start()  # now, so that it loads while the heuristics run
        return self

    def __exit__(self, *_: object) -> None:
        self._kill()

    def solve(self, program: Program, seconds: float, patience: float = math.inf) -> Outcome:
        """Search for at most `seconds`, not counting the child's start-up.

        CBC gives up a solution only when it ends. With `patience`, it ends that many seconds after
        it has first beaten the start, so that the caller can bank the gain and go on from there.
        """
        if not self._await_child():
            return Outcome()
        assert self._child
        self._seed += 1  # a second try at the same model takes another path
        seed = self._seed % (2**31 - 1) + 1  # CBC takes 0 for "by the time of day"
        job = {"seconds": seconds, "patience": patience, "seed": seed}
        self._child.send(program.packed() | job)
        match self._await_answer(self._child, seconds):
            case ("done", finished, bound, values):
                return _outcome(finished, bound, values)
            case ("failed", reason):
                self._blame(reason)
        self._kill()
        return Outcome()

    def _await_child(self) -> bool:
        while not self._is_given_up and self._keep_going() and (running := self._start()):
            if running.is_ready:
                return True
            match running.receive():
                case ("failed", reason):
                    self._blame(reason)
                    self._kill()
                    break
                case ():
                    self._is_given_up = running.age > _START_SECONDS
        self._report_late_start()
        return False

    def _report_late_start(self) -> None:
        running = self._child
        if running and not running.has_replied and running.age > _LATE_START_SECONDS:
            fault = tr(
                "The CBC solver had not started after {seconds} s. The best plan so far is kept."
            )
            self.fault = fault.format(seconds=round(running.age))
        if self._is_given_up:
            self._kill()

    def _await_answer(self, running: "_Child", seconds: float) -> Reply:
        """The child minds its own time. A late answer beats none, so a step may take twice that."""
        began = time.perf_counter()
        while time.perf_counter() - began < 2 * seconds and self._keep_going():
            if reply := running.receive():
                return reply
        running.send(child.STOP)
        reply = running.receive(_GRACE_SECONDS)
        if not reply and time.perf_counter() - began > seconds + _GRACE_SECONDS / 2:
            self.fault = tr("The CBC solver overran its time. The best plan so far is kept.")
        return reply

    def _start(self) -> "_Child | None":
        try:
            self._child = self._child or _Child()
        except OSError as error:
            self._blame(str(error))
        return self._child

    def _kill(self) -> None:
        if self._child:
            self._child.kill()
            self._child = None

    def _blame(self, reason: str) -> None:
        if reason:
            fault = tr("The CBC solver could not run ({reason}). The best plan so far is kept.")
            self.fault = fault.format(reason=reason)
        else:
            self.fault = tr("The CBC solver stopped unexpectedly. The best plan so far is kept.")


def _outcome(finished: bool, bound: float, solution: list[int] | None) -> Outcome:
    values = None if solution is None else np.array(solution, dtype=np.int64)
    if not abs(bound) < 1e15:
        return Outcome(values, finished, math.inf if finished else -math.inf)
    if finished:
        return Outcome(values, True, round(bound))
    return Outcome(values, False, math.ceil(bound - _BOUND_NOISE * (100 + abs(bound))))


def _command() -> list[str]:
    """Not multiprocessing's spawn, which would run the user's script and load Numba again."""
    if getattr(sys, "frozen", False):
        return [sys.executable, child.FLAG]
    # Without a console, Windows' runtime would not pass the child's redirections on to libraries.
    python = Path(sys.executable)
    if python.name.lower() == "pythonw.exe":
        python = python.with_name("python.exe")
    return [str(python), "-P", child.__file__]


def _detached() -> dict[str, Any]:
    """Out of reach of the terminal's Ctrl-C, and without a console window of its own."""
    if sys.platform == "win32":
        return {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW}
    return {"process_group": 0}


def _cancel_read(pipe: IO[bytes] | None) -> bool:
    """Wake the thread that waits on a pipe that has outlived its child. Only Windows can."""
    if sys.platform == "win32" and pipe:
        import ctypes
        import msvcrt

        with contextlib.suppress(OSError, ValueError):  # the reader has just closed it
            handle = ctypes.c_void_p(msvcrt.get_osfhandle(pipe.fileno()))
            return bool(ctypes.WinDLL("kernel32").CancelIoEx(handle, None))
    return False


class _Child:
    """A thread minds each pipe, so that a hung child can never block the solver's thread."""

    def __init__(self) -> None:
        self.is_ready = False
        self._started_at = time.perf_counter()
        self.process = subprocess.Popen(
            _command(),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"},
            **_detached(),
        )
        self._jobs: queue.SimpleQueue[object] = queue.SimpleQueue()
        self._replies: queue.SimpleQueue[Reply] = queue.SimpleQueue()
        self._threads = [
            threading.Thread(target=self._write, args=(self.process.stdin,), daemon=True),
            threading.Thread(target=self._read, args=(self.process.stdout,), daemon=True),
        ]
        for thread in self._threads:
            thread.start()

    @property
    def age(self) -> float:
        return time.perf_counter() - self._started_at

    @property
    def has_replied(self) -> bool:
        return self.is_ready or not self._replies.empty()

    def send(self, job: object) -> None:
        self._jobs.put(job)

    def receive(self, seconds: float = _POLL_SECONDS) -> Reply:
        """The next reply, or nothing if none comes in time."""
        try:
            reply = self._replies.get(timeout=seconds)
        except queue.Empty:
            return ()
        self.is_ready = True
        return reply

    def kill(self) -> None:
        """End the child, without waiting long: it can be stuck, or its pipes open elsewhere."""
        deadline = time.perf_counter() + _END_SECONDS
        self._jobs.put(None)  # closes its input, which also ends a child behind a launcher
        with contextlib.suppress(OSError, subprocess.TimeoutExpired):
            self.process.kill()
            self.process.wait(_END_SECONDS)
        for thread in self._threads:
            thread.join(max(0, deadline - time.perf_counter()))
        if (reader := self._threads[-1]).is_alive() and _cancel_read(self.process.stdout):
            reader.join(_GRACE_SECONDS)

    def _write(self, pipe: IO[bytes]) -> None:
        with contextlib.suppress(OSError), pipe:
            while job := self._jobs.get():
                pickle.dump(job, pipe)
                pipe.flush()

    def _read(self, pipe: IO[bytes]) -> None:
        # A child that dies in mid-reply leaves half a pickle, which can raise nearly anything.
        with contextlib.suppress(Exception), pipe:
            while True:
                self._replies.put(pickle.load(pipe))
        self._replies.put(("failed", ""))
