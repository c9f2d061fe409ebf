"""A rotation method's view of its run: the request, the clock, the best rotation, the listener."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from solver.engine.limits import Clock, Limits
from solver.engine.search import BaseSearch
from solver.model.balance import Balance
from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import CANNOT, Ticks
from solver.rotation.bounds import Relaxation
from solver.rotation.lines import PeriodLine
from solver.rotation.results import Measures, RotationProgress, Stage, measure
from solver.rules.verify_rotation import rotation_violations
from solver.text import tr, tr_later

BASE_STAGE = tr_later("Fastest line")
_PATIENCES_A_RUN = 2.5
_ANNOUNCING_SECONDS = 0.5


@dataclass(frozen=True)
class Base:
    """The fastest plan known for a `PeriodLine.instance`, and a cycle time that none beats."""

    plan: Balance
    lower_bound: Ticks
    seconds: float = 0.0  # the longest search for the fastest plan; 0 if any plan would have done


@dataclass
class Memory:
    """Pass the same one to `rotate` again to reuse base plans and pools, one run at a time.

    Entries go by `PeriodLine.key`, so a changed line never meets stale plans.
    """

    bases: dict[str, Base] = field(default_factory=dict)
    pools: dict[str, Any] = field(default_factory=dict)  # a pool's type is its method's affair


class RotationSearch(BaseSearch):
    """One run's state. Each period has its `base_cycle` and `base_plan` (if locked, that plan).

    Plans are in the request's terms; `lines[period]` converts. `best` starts as the base plans, and
    is None where they break a rule that spans periods.
    """

    def __init__(
        self,
        request: RotationRequest,
        lines: Sequence[PeriodLine],
        limits: Limits,
        clock: Clock,
        memory: Memory,
        on_progress: Callable[[RotationProgress], None] | None = None,
        patience: float | None = None,
    ) -> None:
        super().__init__(limits, clock)
        self.request = request
        self.instance = request.instance
        self.budget = request.budget
        self.lines = list(lines)
        self.memory = memory
        self.patience = patience  # the seconds without a gain after which a method may end
        self.best: Rotation | None = None
        self.measures: Measures | None = None
        self.sources: tuple[str, ...] = ()
        self.stage = BASE_STAGE
        self.stages: list[Stage] = []
        self.pool_size = 0
        self.binding: tuple[str, ...] = ()  # as in the result
        self.advice = ""  # what would help with those rules
        self.is_discredited = False  # the verifier has rejected what the method held to be valid
        self._on_progress = on_progress
        self.on_better: Callable[[], None] | None = None  # at the first rotation, then at intervals
        self._announced: Rotation | None = None
        self._announcing_at = 0.0
        self.base = Rotation(tuple(p.base_plan for p in request.periods if p.base_plan))
        self.least_cycles = [self._least_cycle(index) for index in range(len(lines))]
        self.relaxation = Relaxation(request, self.lines, self.least_cycles, self.cycle_caps)
        self.upper_bound = self._first_bound = self.relaxation.counting_bound()
        self.least_left_out = self.relaxation.fewest_left_out()
        self.offer(self.base, [BASE_STAGE] * len(lines))

    def _least_cycle(self, index: int) -> Ticks:
        if locked := self.request.periods[index].locked:
            return locked.cycle_time(self.instance)
        return self.memory.bases[self.lines[index].key].lower_bound

    @property
    def open_lines(self) -> set[PeriodLine]:
        """The distinct lines of the periods that are not locked."""
        return {self.lines[index] for index in self.request.open_periods}

    @cached_property
    def typical_value(self) -> float:
        """The mean value of the pairs that a good rotation covers."""
        periods = max(len(self.request.open_periods), 1)
        best = np.sort(self.request.pair_values * self.instance.able, axis=0)[-periods:]
        return float(best.sum() / max(np.count_nonzero(best), 1)) or 1.0

    @cached_property
    def cycle_caps(self) -> list[Ticks]:
        """By period: no rotation within the budget has a longer cycle time there."""
        request = self.request
        slack = self.budget - request.total_cycle(self.least_cycles)
        periods = zip(request.periods, self.least_cycles, request.weights, strict=True)
        caps = [
            min(request.slowed(least + Fraction(slack, w), 1), request.cycle_cap(p), CANNOT - 1)
            for p, least, w in periods
        ]
        if request.people_first:  # a cap that the base misses gives way
            return list(map(max, caps, self.base.cycle_times(self.instance)))
        return caps

    @property
    def usual_seconds(self) -> float:
        """How long the run is expected to last. Side searches take their shares of this."""
        return min(self.clock.seconds, _PATIENCES_A_RUN * (self.patience or math.inf))

    @property
    def proved(self) -> bool:
        """Whether no rotation is ahead of the best one in `Measures.major_rank`."""
        ideal = Measures(0, self.upper_bound, 0, 0, 0, 0, left_out=self.least_left_out)
        best = None if self.is_discredited else self.measures
        return bool(best and best.major_rank >= ideal.major_rank)

    def share(self, seconds: float, threads: int | None = None) -> Limits:
        """Limits for an inner run, within the time left and under the same Stop."""
        seconds = max(min(seconds, self.clock.remaining), 1e-6)
        with self._lock:
            seed = int(self.random.integers(2**62))
        return Limits(seconds, seed, threads or self.limits.threads, self.limits.control)

    def offer(
        self, rotation: Rotation, sources: Sequence[str] | None = None, *, vouched: bool = False
    ) -> bool:
        """Keep a rotation if it is valid and the best so far, and say whether it was.

        Without `sources`, each changed plan is put down to the present stage. If the method has
        `vouched` for a rotation that is not valid, the run proves nothing and says why.
        """
        measures = measure(self.request, rotation)
        with self._lock:
            if self.measures and measures.rank <= self.measures.rank:
                return False
            if faults := rotation_violations(self.request, rotation):
                if vouched:
                    self._discredit(faults[0].message)
                return False
            kept = dict(zip(self.best.plans, self.sources, strict=True)) if self.best else {}
            self.sources = tuple(sources or (kept.get(p, self.stage) for p in rotation.plans))
            self.best, self.measures = rotation, measures
            self.report()
            return True

    def _discredit(self, fault: str) -> None:
        self.is_discredited, self.infeasible, self.upper_bound = True, False, self._first_bound
        self.message = tr(
            "The search made a rotation that breaks a rule. It was thrown away, and nothing is "
            "claimed as proved. The fault: {fault}"
        ).format(fault=fault)

    def record_infeasible(self) -> None:
        """A method has proved that there is no rotation."""
        with self._lock:
            self.infeasible = not (self.best or self.is_discredited)

    def lower_the_bound(self, upper_bound: int) -> None:
        """Take a bound that holds for the whole problem, not only for a pool or neighbourhood."""
        with self._lock:
            if not self.is_discredited:
                self.upper_bound = min(self.upper_bound, int(upper_bound))

    def begin(self, stage: str) -> None:
        """Record where the present stage ended, and name the next one in English."""
        with self._lock:
            self.end_stage()
            self.stage = stage
            self.report(force=True)

    def end_stage(self) -> None:
        """Record where the present stage ended. `rotate` calls this for the last one."""
        variety = self.measures.variety if self.measures else None
        self.stages.append(Stage(self.stage, variety, self.clock.elapsed))

    def _send_progress(self, seconds: float) -> None:
        if self._on_progress:
            best = self.measures
            variety, value = (best.variety, best.value) if best else (None, None)
            standing = seconds, self.stage, self.pool_size, variety, value, self.upper_bound
            self._on_progress(RotationProgress(*standing))
        if self.on_better and self.best is not self._announced and seconds >= self._announcing_at:
            self._announced, self._announcing_at = self.best, seconds + _ANNOUNCING_SECONDS
            self.on_better()
