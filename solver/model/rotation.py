"""Job rotation: what is asked for, a plan, and its measures.

Workers and tasks are indices into the request's instance. Times are in ticks.
"""

import math
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver.model.balance import Balance
from solver.model.errors import InputError
from solver.model.instance import MAX_PERIODS, Instance, numbered
from solver.model.rules import Rules
from solver.model.times import Ints, as_written
from solver.text import tr

MAX_TOLERANCE = 100
MAX_PAIR_VALUE = 10_000


def check_period_count(count: int) -> None:
    if count < 1:
        raise InputError(tr("A rotation needs at least one period."))
    if count > MAX_PERIODS:
        fault = tr("The rotation has {count} periods; the limit is {limit}.")
        raise InputError(fault.format(count=count, limit=MAX_PERIODS))


def scaled(ticks: int, tolerance: Decimal) -> int:
    """floor(tolerance x ticks), exactly."""
    return math.floor(as_written(tolerance) * ticks)


@dataclass(frozen=True)
class Period:
    name: str
    crew: tuple[int, ...]  # who is present
    rules: Rules = field(default_factory=Rules)  # on top of the line's
    base_cycle: int | None = None  # what the tolerance applies to; None has it found
    base_plan: Balance | None = None  # the fastest known; ignored unless valid for this period
    locked: Balance | None = None  # stays as it is, even against the rules
    previous: Balance | None = None  # change as few of its pairs as possible; any crew

    def __post_init__(self) -> None:
        crew = self.locked.worker_at if self.locked else self.crew
        object.__setattr__(self, "crew", tuple(sorted(set(crew))))


@dataclass(frozen=True, eq=False)
class RotationRequest:
    instance: Instance
    periods: tuple[Period, ...]
    tolerance: Decimal  # 1.10 lets the cycle times add up to 10% more than the base cycles
    period_tolerance: Decimal | None = None  # the same for each period on its own
    strenuous: tuple[tuple[int, int], ...] = ()  # (task, most periods that one person does it)
    values: Ints | None = None  # [worker, task]: what covering a pair is worth; None is all 1

    def __post_init__(self) -> None:
        check_period_count(len(self.periods))
        _check_tolerance(self.tolerance)
        if self.period_tolerance is not None:
            _check_tolerance(self.period_tolerance)
        self._check_strenuous()
        self._check_values()
        for rules in {period.rules for period in self.periods}:
            self.ruled(rules)
        for period in self.periods:
            _check_period(self.instance, period)

    @classmethod
    def uniform(
        cls, instance: Instance, periods: int, tolerance: Decimal, base_cycle: int | None = None
    ) -> "RotationRequest":
        """Numbered periods in which everyone is present."""
        check_period_count(periods)
        crew = tuple(range(instance.worker_count))
        named = (Period(name, crew, base_cycle=base_cycle) for name in numbered(periods))
        return cls(instance, tuple(named), tolerance)

    def ruled(self, rules: Rules) -> Instance:
        """The line with a period's own rules added."""
        if rules not in self._ruled:
            self._ruled[rules] = replace(self.instance, rules=self.instance.rules + rules)
        return self._ruled[rules]

    @cached_property
    def _ruled(self) -> dict[Rules, Instance]:
        return {Rules(): self.instance}

    @cached_property
    def pair_values(self) -> Ints:
        return np.ones_like(self.instance.times) if self.values is None else self.values

    @cached_property
    def budget(self) -> int:
        """The most that the cycle times may add up to. Every base cycle must be known.

        Locked periods that took more than their share never push the others below their bases.
        """
        bases = [_base_cycle(period) for period in self.periods]
        least = sum(
            period.locked.cycle_time(self.instance) if period.locked else base
            for period, base in zip(self.periods, bases, strict=True)
        )
        return max(least, scaled(sum(bases), self.tolerance))

    def cycle_cap(self, period: Period) -> int:
        """The longest cycle time that this period may have, whatever the others take."""
        if self.period_tolerance is None or period.locked:
            return self.budget
        return min(self.budget, scaled(_base_cycle(period), self.period_tolerance))

    def _check_strenuous(self) -> None:
        for task, most in self.strenuous:
            if not 0 <= task < self.instance.task_count:
                raise InputError(tr("A rule names a task or worker that does not exist."))
            if most < 1:
                fault = tr('The cap on "{task}" must allow at least one period.')
                raise InputError(fault.format(task=self.instance.tasks[task]))

    def _check_values(self) -> None:
        if self.values is None:
            return
        given = np.asarray(self.values)
        if (
            given.shape != self.instance.times.shape
            or not np.issubdtype(given.dtype, np.integer)
            or not 0 <= given.min() <= given.max() <= MAX_PAIR_VALUE
        ):
            fault = tr("Each pair of worker and task needs a whole value from 0 to {limit}.")
            raise InputError(fault.format(limit=MAX_PAIR_VALUE))
        values = np.array(given, dtype=np.int64, order="C")
        values.flags.writeable = False
        object.__setattr__(self, "values", None if (values == 1).all() else values)


def _base_cycle(period: Period) -> int:
    if period.base_cycle is None:
        raise ValueError(f"the base cycle of period {period.name} is not known yet")
    return period.base_cycle


def _check_tolerance(tolerance: Decimal) -> None:
    if not (Decimal(tolerance).is_finite() and 1 <= tolerance <= MAX_TOLERANCE):
        fault = tr("The tolerance must be from 1 to {limit}, not {value}: 1.10 allows 10% more.")
        raise InputError(fault.format(limit=MAX_TOLERANCE, value=tolerance))


def _check_period(instance: Instance, period: Period) -> None:
    def fits(plan: Balance | None) -> bool:
        return plan is None or (
            len(plan.station_of) == instance.task_count
            and all(0 <= worker < instance.worker_count for worker in plan.worker_at)
            and all(0 <= station < len(plan.worker_at) for station in plan.station_of)
        )

    if not all(0 <= worker < instance.worker_count for worker in period.crew):
        fault = tr('Period "{period}" names a worker who does not exist.')
    elif period.base_cycle is not None and period.base_cycle < 0:
        fault = tr('The base cycle time of period "{period}" is negative.')
    elif not (fits(period.locked) and fits(period.previous)):
        fault = tr('The plan of period "{period}" belongs to another line.')
    elif period.locked and not all(
        instance.able[worker, task] for task, worker in enumerate(period.locked.worker_of)
    ):
        fault = tr('The locked plan of period "{period}" gives someone a task they cannot do.')
    else:
        return
    raise InputError(fault.format(period=period.name))


@dataclass(frozen=True)
class Rotation:
    plans: tuple[Balance, ...]  # by period

    def counts(self, instance: Instance) -> Ints:
        """`[worker, task]`: in how many periods the worker does the task."""
        counts = np.zeros_like(instance.times)
        for plan in self.plans:
            counts[plan.worker_of, np.arange(instance.task_count)] += 1
        return counts

    @property
    def variety(self) -> int:
        """The number of distinct (worker, task) pairs."""
        return len({pair for plan in self.plans for pair in enumerate(plan.worker_of)})

    def cycle_times(self, instance: Instance) -> list[int]:
        return [plan.cycle_time(instance) for plan in self.plans]


class Measures(NamedTuple):
    changes: int  # tasks that go to another worker than in the periods' previous plans
    value: int  # of the distinct pairs; the variety, unless the request has values
    variety: int
    idle: int  # stations without a task, over all periods
    least_variety: int  # distinct tasks of the worker who has fewest
    total_cycle: int

    @property
    def rank(self) -> tuple[int, ...]:
        """The order of the objectives: larger is better."""
        return -self.changes, self.value, -self.idle, self.least_variety, -self.total_cycle


def changed_tasks(previous: Balance, plan: Balance) -> list[int]:
    pairs = zip(previous.worker_of, plan.worker_of, strict=True)
    return [task for task, (before, after) in enumerate(pairs) if before != after]


def measure(request: RotationRequest, rotation: Rotation) -> Measures:
    covered = rotation.counts(request.instance) > 0
    present = list({worker for plan in rotation.plans for worker in plan.worker_at})
    return Measures(
        changes=sum(
            len(changed_tasks(period.previous, plan))
            for period, plan in zip(request.periods, rotation.plans, strict=True)
            if period.previous and not period.locked
        ),
        value=int(request.pair_values[covered].sum()),
        variety=int(covered.sum()),
        idle=sum(len(plan.worker_at) - len(set(plan.station_of)) for plan in rotation.plans),
        least_variety=int(covered[present].sum(axis=1).min()),
        total_cycle=sum(rotation.cycle_times(request.instance)),
    )
