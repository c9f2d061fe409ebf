"""What bounds a run: its limits, the controls of whoever watches, and the clock that obeys both."""

import math
import os
import threading
import time
from dataclasses import dataclass, field

from solver.model.errors import InputError
from solver.text import tr

MAX_THREADS = 256
_LONGEST_SECONDS = 1e9  # stands for an infinite limit, which could not be shared out
_POLL_SECONDS = 0.005
_PACED_SLICE_SECONDS = 0.03


class Control:
    """Stop, pause, step and pace a run from another thread."""

    def __init__(self) -> None:
        self.stopped = False
        self.paused = False
        self.pace: float | None = None  # iterations a second; None is full speed
        self.steps_asked = 0
        self._steps_taken = 0
        self._next_slice = 0.0
        self._held: tuple[float, float | None] = 0.0, None  # seconds so far, and since when now
        self._turn = threading.Lock()

    def __reduce__(self) -> tuple[object, ...]:
        """Limits can be copied or sent to another process, though a lock cannot."""
        return Control, (), {name: value for name, value in vars(self).items() if name != "_turn"}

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

    def now(self) -> float:
        """Seconds that stand still while a run, or one within it, waits in `hold`."""
        held, since = self._held
        return (since or time.perf_counter()) - held

    def hold(self, wanted: int) -> int:
        """Wait out a pause or the pace, then say how many of the iterations may run."""
        with self._turn:
            held, since = self._held = self._held[0], time.perf_counter()
            wanted = self._wait(wanted)
            self._held = held + time.perf_counter() - since, None
        return wanted

    def _wait(self, wanted: int) -> int:
        while not self.stopped:
            pace, now = self.pace, time.perf_counter()
            if self.paused:
                if self._steps_taken < self.steps_asked:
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
        self.seconds = math.inf if seconds is None else min(seconds, _LONGEST_SECONDS)
        self.control = control
        self._start = control.now()

    @property
    def elapsed(self) -> float:
        return self.control.now() - self._start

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
            wanted = self.control.hold(wanted)
        return 0 if self.expired else wanted
