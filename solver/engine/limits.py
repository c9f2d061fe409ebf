"""What bounds a run: its limits, the controls of whoever watches, and the clock that obeys both."""

import math
import os
import threading
import time
from dataclasses import dataclass, field

from solver.model.errors import InputError
from solver.text import tr

MAX_THREADS = 256
_POLL_SECONDS = 0.005
_PACED_SLICE_SECONDS = 0.03


class Control:
    """Stop, pause, step and pace a run from another thread."""

    def __init__(self) -> None:
        self.stopped = False
        self.paused = False
        self.pace: float | None = None  # iterations a second; None is full speed
        self.steps_asked = 0

    def stop(self) -> None:
        self.stopped = True

    def pause(self) -> None:
        self.paused = True

    def resume(self) -> None:
        self.paused = False

    def step(self) -> None:
        """Pause, and let one iteration through."""
        self.paused = True
        self.steps_asked += 1


@dataclass(frozen=True)
class Limits:
    """`seconds=None` leaves the end to the method; `threads=None` takes every core."""

    seconds: float | None = None
    seed: int = 0
    threads: int | None = None
    control: Control = field(default_factory=Control, compare=False)

    def __post_init__(self) -> None:
        if self.seconds is not None and not self.seconds > 0:
            raise InputError(tr("The time limit must be more than 0 seconds."))
        if not (0 <= self.seed < 2**63 and self.seed == int(self.seed)):
            raise InputError(tr("The seed must be a whole number from 0 to 2^63 - 1."))
        if self.threads is not None and self.threads not in range(1, MAX_THREADS + 1):
            fault = tr("The number of threads must be from 1 to {limit}.")
            raise InputError(fault.format(limit=MAX_THREADS))
        object.__setattr__(self, "seconds", self.seconds and float(self.seconds))
        object.__setattr__(self, "seed", int(self.seed))
        object.__setattr__(self, "threads", self.threads and int(self.threads))

    @property
    def thread_count(self) -> int:
        if self.threads:
            return self.threads
        if hasattr(os, "sched_getaffinity"):
            return len(os.sched_getaffinity(0))
        return os.cpu_count() or 1


class Clock:
    """A run's own time, which stands still while it is paused or held to a watching speed."""

    def __init__(self, seconds: float | None, control: Control) -> None:
        self.seconds = math.inf if seconds is None else seconds
        self.control = control
        self._start = time.perf_counter()
        self._held_since: float | None = None
        self._next_slice = self._start
        self._steps_taken = 0
        self._turn = threading.Lock()

    @property
    def elapsed(self) -> float:
        return (self._held_since or time.perf_counter()) - self._start

    @property
    def remaining(self) -> float:
        return max(0.0, self.seconds - self.elapsed)

    @property
    def expired(self) -> bool:
        return self.control.stopped or self.elapsed >= self.seconds

    @property
    def is_watched(self) -> bool:
        """Whether `allowance` may wait."""
        return self.control.paused or self.control.pace is not None

    def allowance(self, wanted: int = 1) -> int:
        """Wait out a pause, then say how many iterations may run now: 0 ends the run."""
        if self.is_watched and not self.expired:
            with self._turn:
                self._held_since = time.perf_counter()
                wanted = self._wait(wanted)
                self._start += time.perf_counter() - self._held_since
                self._held_since = None
        return 0 if self.expired else wanted

    def _wait(self, wanted: int) -> int:
        control = self.control
        while not control.stopped:
            pace, now = control.pace, time.perf_counter()
            if control.paused:
                if self._steps_taken < control.steps_asked:
                    self._steps_taken += 1
                    return 1
            elif pace is None:
                break
            elif now >= self._next_slice:
                granted = min(wanted, math.ceil(pace * _PACED_SLICE_SECONDS))
                self._next_slice = now + granted / pace
                return granted
            time.sleep(_POLL_SECONDS)
        return wanted
