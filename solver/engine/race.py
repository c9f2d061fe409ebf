"""Share the cores among several ways of searching, the *lanes*, until the question is settled."""

import math
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from typing import NamedTuple

import numpy as np

from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.times import Ints

NO_HALT = np.zeros(1, dtype=np.int64)
_SMALL_TABLE = 400  # tasks x workers
_POLL_SECONDS = 0.02


class Answer(NamedTuple):
    balance: Balance | None = None
    is_impossible: bool = False
    work: int = 0  # in units of about 10 ns


Try = Callable[[Ints], Answer]  # takes a flag: setting its one entry halts the try at once


class Lane(ABC):
    """Asks for one try after another, and learns from the answers what to ask next."""

    spent = 0.0  # its work so far, over its share of all the work: the least goes next
    running = 0  # tries under way

    @property
    def is_ready(self) -> bool:
        return not self.running

    @property
    def needs_memory(self) -> bool:
        """Whether its next try takes the large allowance, which only one can have at a time."""
        return False

    @property
    def is_overtaken(self) -> bool:
        """Whether another lane has answered the question of the try under way."""
        return False

    @abstractmethod
    def next_try(self) -> Try: ...

    @abstractmethod
    def learn(self, answer: Answer, *, was_halted: bool) -> None: ...


class Race:
    """Tries run in worker threads. Every decision is taken in the thread that calls `run`."""

    def __init__(
        self, search: Search, lanes: Sequence[Lane], threads: int, is_settled: Callable[[], bool]
    ) -> None:
        self._search, self._lanes, self._threads = search, lanes, threads
        self._is_settled = is_settled
        self._running: dict[Future[Answer], tuple[Lane, Ints]] = {}
        self._memory_holder: Future[Answer] | None = None

    def run(self, tries: float = math.inf, until: Callable[[], bool] = bool) -> None:
        """Run so many tries, or until the condition holds. A later call carries the race on."""
        search, last = self._search, self._search.iteration + tries

        def is_over() -> bool:
            return search.iteration >= last or self._is_settled() or search.clock.expired or until()

        if search.instance.times.size <= _SMALL_TABLE and tries == math.inf:
            self._run_briefly(is_over)
        with ThreadPoolExecutor(self._threads, "race") as pool:
            try:
                while not is_over():
                    if search.clock.is_watched:
                        self._run_watched(pool)
                    else:
                        while len(self._running) < self._threads and self._start(pool):
                            pass
                        self._collect()
            finally:
                self._halt_all()

    def _run_watched(self, pool: ThreadPoolExecutor) -> None:
        """One try for each step allowed. Tries under way at a pause are run again later."""
        self._halt_all()
        search, control = self._search, self._search.limits.control
        search.report(force=True)
        if search.clock.allowance() and self._start(pool):
            is_step = control.paused
            while self._running and not search.clock.expired and (is_step or not control.paused):
                self._collect()

    def _run_briefly(self, is_over: Callable[[], bool]) -> None:
        """A small line is mostly settled in less time than threads take to hand work around."""
        clock, halt = self._search.clock, NO_HALT.copy()
        timer = threading.Timer(min(_POLL_SECONDS, clock.remaining), halt.fill, [1])
        timer.start()
        try:
            while not (halt[0] or is_over() or clock.is_watched):
                if lane := self._next_lane():
                    self._learn(lane, lane.next_try()(halt), halt)
        finally:
            timer.cancel()
            timer.join()

    def _next_lane(self) -> Lane | None:
        has_memory = self._memory_holder not in self._running
        free = [
            lane for lane in self._lanes if lane.is_ready and (has_memory or not lane.needs_memory)
        ]
        return min(free, key=lambda lane: lane.spent, default=None)

    def _start(self, pool: ThreadPoolExecutor) -> bool:
        if not (lane := self._next_lane()):
            return False
        halt, needs_memory = NO_HALT.copy(), lane.needs_memory
        future = pool.submit(lane.next_try(), halt)
        self._running[future] = lane, halt
        self._memory_holder = future if needs_memory else self._memory_holder
        lane.running += 1
        return True

    def _collect(self) -> None:
        seconds = min(_POLL_SECONDS, self._search.clock.remaining)
        for future in wait(self._running, seconds, FIRST_COMPLETED).done:
            lane, halt = self._running.pop(future)
            lane.running -= 1
            self._learn(lane, future.result(), halt)
        for lane, halt in self._running.values():
            if lane.is_overtaken:
                halt[0] = 1
        self._search.report()

    def _learn(self, lane: Lane, answer: Answer, halt: Ints) -> None:
        lane.learn(answer, was_halted=bool(halt[0]))
        self._search.trace_best()

    def _halt_all(self) -> None:
        for _, halt in self._running.values():
            halt[0] = 1
        for future, (lane, halt) in self._running.items():
            lane.running -= 1
            if (answer := future.result()).balance or answer.is_impossible:
                self._learn(lane, answer, halt)
        self._running.clear()
