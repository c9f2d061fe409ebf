"""A rotation method's view of its run: the request, the clock, the best rotation, the listener."""

import math
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from solver.engine.limits import Clock, Limits
from solver.model.balance import Balance
from solver.model.measures import Measures, measure
from solver.model.rotation import Rotation, RotationRequest
from solver.model.times import CANNOT
from solver.rotation.bounds import Relaxation
from solver.rotation.lines import PeriodLine
from solver.rotation.results import RotationProgress, Stage
from solver.rules.verify_rotation import rotation_violations
from solver.text import tr_later

BASE_STAGE = tr_later("Fastest line")
_REPORT_SECONDS = 0.05


@dataclass(frozen=True)
class Base:
    """The fastest plan known for a `PeriodLine.instance`, and a cycle time that none beats."""

    plan: Balance
    lower_bound: int


@dataclass
class Memory:
    """Pass the same one to `rotate` again to reuse base plans and pools, one run at a time.

    Entries go by `PeriodLine.key`, so a changed line never meets stale plans.
    """

    bases: dict[str, Base] = field(default_factory=dict)
    pools: dict[str, Any] = field(default_factory=dict)  # a pool's type is its method's affair


class RotationSearch:
    """Safe to use from several threads.

    Every period of `request` has its `base_cycle` and `base_plan` (the locked plan, if any). Plans
    are in the request's terms; `lines[period]` converts. `best` starts as the base plans, and is
    None only where they break a strenuous cap.
    """

    def __init__(
        self,
        request: RotationRequest,
        lines: Sequence[PeriodLine],
        limits: Limits,
        clock: Clock,
        memory: Memory,
        on_progress: Callable[[RotationProgress], None] | None = None,
    ) -> None:
        self.request = request
        self.instance = request.instance
        self.budget = request.budget
        self.lines = list(lines)
        self.limits = limits
        self.clock = clock
        self.memory = memory
        self.random = np.random.default_rng(limits.seed)
        self.best: Rotation | None = None
        self.measures: Measures | None = None
        self.sources: tuple[str, ...] = ()
        self.stage = BASE_STAGE
        self.stages: list[Stage] = []
        self.pool_size = 0
        self.message = ""
        self.infeasible = False  # set only on proof
        self._on_progress = on_progress
        self._lock = threading.RLock()
        self._reported_at = -math.inf
        self.least_cycles = [self._least_cycle(index) for index in range(len(lines))]
        self.relaxation = Relaxation(request, self.lines, self.least_cycles, self.cycle_caps)
        self.upper_bound = self.relaxation.counting_bound()
        self.fewest_changes = self.relaxation.fewest_changes()  # a lower bound
        self.base = Rotation(tuple(p.base_plan for p in request.periods if p.base_plan))
        self.offer(self.base, [BASE_STAGE] * len(lines))

    def _least_cycle(self, index: int) -> int:
        if locked := self.request.periods[index].locked:
            return locked.cycle_time(self.instance)
        return self.memory.bases[self.lines[index].key].lower_bound

    @property
    def open_lines(self) -> set[PeriodLine]:
        """The distinct lines of the periods that are not locked."""
        periods = self.request.periods
        return {line for line, period in zip(self.lines, periods, strict=True) if not period.locked}

    @property
    def cycle_caps(self) -> list[int]:
        """By period: no rotation within the budget has a longer cycle time there."""
        slack = self.budget - sum(self.least_cycles)
        return [
            min(least + slack, self.request.cycle_cap(period), CANNOT - 1)
            for period, least in zip(self.request.periods, self.least_cycles, strict=True)
        ]

    @property
    def proved(self) -> bool:
        """Whether the best rotation has reached the bounds."""
        best = self.measures
        return bool(best and best.value >= self.upper_bound and best.changes <= self.fewest_changes)

    def allowance(self, wanted: int = 1) -> int:
        """How many iterations may run now; 0 ends the run. Call it before every slice."""
        if self.proved or self.infeasible:
            return 0
        self.report()
        return self.clock.allowance(wanted)

    def share(self, seconds: float, threads: int | None = None) -> Limits:
        """Limits for an inner run, within the time left and under the same Stop."""
        seconds = max(min(seconds, self.clock.remaining), 1e-6)
        with self._lock:
            seed = int(self.random.integers(2**62))
        return replace(
            self.limits, seconds=seconds, seed=seed, threads=threads or self.limits.threads
        )

    def offer(self, rotation: Rotation, sources: Sequence[str] | None = None) -> bool:
        """Keep a rotation if it is valid and the best so far, and say whether it was.

        Without `sources`, each changed plan is put down to the present stage.
        """
        measures = measure(self.request, rotation)
        with self._lock:
            if self.measures and measures.rank <= self.measures.rank:
                return False
            if rotation_violations(self.request, rotation):
                return False
            kept = dict(zip(self.best.plans, self.sources, strict=True)) if self.best else {}
            self.sources = tuple(sources or (kept.get(p, self.stage) for p in rotation.plans))
            if measures.changes == self.fewest_changes and self._is_first_with(measures.changes):
                self.relaxation.allow_fewest_changes_only()
                self.lower_the_bound(self.relaxation.counting_bound())
            self.best, self.measures = rotation, measures
            self.report()
            return True

    def _is_first_with(self, changes: int) -> bool:
        return self.measures is None or self.measures.changes > changes

    def record_proof(self) -> None:
        """Nothing beats the best rotation on changes and value; without one, there is none."""
        with self._lock:
            if self.measures:
                self.fewest_changes, self.upper_bound = self.measures.changes, self.measures.value
            else:
                self.infeasible = True

    def lower_the_bound(self, upper_bound: int) -> None:
        """Only with a bound that holds for the whole problem, not for a pool or neighbourhood."""
        with self._lock:
            self.upper_bound = min(self.upper_bound, int(upper_bound))

    def begin(self, stage: str) -> None:
        """Record where the present stage ended, and name the next one in English."""
        with self._lock:
            self.end_stage()
            self.stage = stage
            self.report(force=True)

    def end_stage(self) -> None:
        """`rotate` calls this for the last stage."""
        variety = self.measures.variety if self.measures else None
        self.stages.append(Stage(self.stage, variety, self.clock.elapsed))

    def report(self, *, force: bool = False) -> None:
        with self._lock:
            now, best = self.clock.elapsed, self.measures
            if self._on_progress and (force or now >= self._reported_at + _REPORT_SECONDS):
                self._reported_at = now
                variety, value = (best.variety, best.value) if best else (None, None)
                self._on_progress(
                    RotationProgress(
                        now, self.stage, self.pool_size, variety, value, self.upper_bound
                    )
                )
