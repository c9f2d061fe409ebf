"""A method's view of its run: the problem, the clock, the best answer and the listener."""

import itertools
import math
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from fractions import Fraction

import numpy as np
from numpy.typing import ArrayLike

from solver.engine.limits import Clock, Limits
from solver.engine.results import Mark, Progress, Trace
from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import Floats, Ticks

_REPORT_SECONDS = 0.03


class BaseSearch(ABC):
    """What balancing and rotation have in common. Safe to use from several threads."""

    def __init__(self, limits: Limits, clock: Clock | None = None) -> None:
        self.limits = limits
        self.clock = clock or Clock(limits.seconds, limits.control)
        self.random = np.random.default_rng(limits.seed)
        self.infeasible = False  # set only on proof
        self.message = ""
        self._lock = threading.RLock()
        self._reported_at = -math.inf

    @property
    @abstractmethod
    def proved(self) -> bool:
        """Whether nothing is left to find."""

    @abstractmethod
    def _send_progress(self, seconds: float) -> None: ...

    def allowance(self, wanted: int = 1) -> int:
        """How many iterations may run now; 0 ends the run. Call it before every slice."""
        if self.proved or self.infeasible:
            return 0
        self.report(force=self.clock.is_watched)
        return self.clock.allowance(wanted)

    def report(self, *, force: bool = False) -> None:
        with self._lock:
            now = self.clock.elapsed
            if force or now >= self._reported_at + _REPORT_SECONDS:
                self._reported_at = now
                self._send_progress(now)


class Search(BaseSearch):
    """A balancing run. `instance` has only the rules that do not fold into its times."""

    def __init__(
        self,
        instance: Instance,
        limits: Limits,
        on_progress: Callable[[Progress], None] | None = None,
        on_plan: Callable[[Balance], None] | None = None,
    ) -> None:
        super().__init__(limits)
        self.instance = instance
        self.best: Balance | None = None
        self.cycle_time: Ticks | None = None
        self.lower_bound: Ticks = 0
        self.iteration = 0
        self.seconds_to_best = 0.0
        self._on_progress = on_progress
        self._on_plan = on_plan
        self._traces: list[Trace] = []
        self._marks: list[Mark] = []
        self._traced_at = 0.0
        self._traced_best = math.nan

    @property
    def proved(self) -> bool:
        """A run that feeds a pool wants more plans still."""
        reached = self.cycle_time is not None and self.cycle_time <= self.lower_bound
        return self.infeasible or (reached and not self.wants_plans)

    @property
    def wants_plans(self) -> bool:
        """Whether anyone listens to `meet`."""
        return self._on_plan is not None

    def turns(self, limit: int) -> Iterator[int]:
        """Count from 0 while one more iteration may run, up to the limit unless that is 0."""
        numbers = range(limit) if limit else itertools.count()
        return itertools.takewhile(lambda _: self.allowance(), numbers)

    def offer(self, balance: Balance, *, wins_ties: bool = False) -> bool:
        """Keep a feasible plan if it is the best so far, and say whether it was."""
        cycle_time = balance.cycle_time(self.instance)
        with self._lock:
            self.meet(balance)
            is_first = self.cycle_time is None
            if self.cycle_time is None or cycle_time < self.cycle_time:
                self.seconds_to_best = self.clock.elapsed
            elif not (wins_ties and cycle_time == self.cycle_time):
                return False
            self.best, self.cycle_time = balance, cycle_time
            self.report(force=is_first)
            return True

    def adopt(self, balance: Balance) -> None:
        """Keep a plan that is better by some other measure than its cycle time."""
        with self._lock:
            self.cycle_time = None
            self.offer(balance)

    def meet(self, balance: Balance) -> None:
        """Hand any feasible plan to the pool, if there is one."""
        if self._on_plan:
            with self._lock:
                self._on_plan(balance)

    def raise_bound(self, lower_bound: Ticks) -> None:
        with self._lock:
            exact = lower_bound if isinstance(lower_bound, Fraction) else int(lower_bound)
            self.lower_bound = max(self.lower_bound, exact)

    def trace(
        self, current: ArrayLike, feasible: ArrayLike = True, weights: Floats | None = None
    ) -> None:
        """Count one iteration for each cycle time in `current` (NaN where there was no plan).

        Offer the batch's best plan first.
        """
        values = np.array(current, dtype=np.float64, ndmin=1)
        count = len(values)
        with self._lock:
            self.iteration += count
            if not (self._on_progress and count):
                return
            now = self.clock.elapsed
            is_feasible = np.asarray(feasible, dtype=np.bool_) & ~np.isnan(values)
            best = np.fmin.accumulate(np.where(is_feasible, values, np.nan))
            best = np.fmin(best, self._traced_best)
            best[-1] = np.nan if self.cycle_time is None else self.cycle_time
            iterations = np.arange(self.iteration - count, self.iteration) + 1
            seconds = np.linspace(self._traced_at, now, count + 1)[1:]
            weights = np.empty((count, 0)) if weights is None else weights.copy()
            self._traces.append(Trace(iterations, seconds, values, best, is_feasible, weights))
            self._traced_at, self._traced_best = now, best[-1]
            self.report()

    def trace_best(self) -> None:
        """Count one iteration, at the best cycle time so far."""
        self.trace(math.nan if self.cycle_time is None else float(self.cycle_time))

    def mark(self, label: str) -> None:
        with self._lock:
            if self._on_progress:
                self._marks.append(Mark(self.iteration, self.clock.elapsed, label))

    def _send_progress(self, seconds: float) -> None:
        if self._on_progress:
            news = tuple(self._traces), tuple(self._marks)
            self._traces, self._marks = [], []
            standing = self.iteration, self.best, self.cycle_time, self.lower_bound
            self._on_progress(Progress(seconds, *standing, *news))
