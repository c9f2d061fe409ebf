"""Job rotation: what is asked for, and a plan.

Workers and tasks are indices into the request's instance, benches count from 0, times are in ticks.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

import numpy as np

from solver.model.balance import Balance
from solver.model.errors import InputError
from solver.model.instance import MAX_PERIODS, MAX_WORKERS, Instance, is_whole, numbered
from solver.model.period import BenchOf, LastPeriod, Period, check_period, is_layout
from solver.model.rules import Rules
from solver.model.times import Ints, Ticks, as_written
from solver.text import tr

MAX_TOLERANCE = 100
MAX_PAIR_VALUE = 10_000
MAX_LEARN_AFTER = 1_000


def check_period_count(count: int) -> None:
    if count < 1:
        raise InputError(tr("A rotation needs at least one period."))
    if count > MAX_PERIODS:
        fault = tr("The rotation has {count} periods; the limit is {limit}.")
        raise InputError(fault.format(count=count, limit=MAX_PERIODS))


@dataclass(frozen=True, eq=False)
class RotationRequest:
    instance: Instance
    periods: tuple[Period, ...]
    tolerance: Decimal  # 1.10 lets the cycle times add up to 10% more than the base cycles
    period_tolerance: Decimal | None = None  # the same for each period on its own
    strenuous: tuple[tuple[int, int], ...] = ()  # (task, most periods that one person does it)
    values: Ints | None = None  # [worker, task]: what covering a pair is worth; None is all 1
    max_moves: int | None = None  # the most tasks that change bench before a period
    last_period: LastPeriod | None = None  # what the first period's moves are counted from
    fixed_layout: BenchOf | None = None  # None for a task that may be at any bench
    benches: int | None = None  # on the floor, unless some period needs more at once
    max_new: int | None = None  # the most tasks in a period that a person does not know yet
    own_max_new: tuple[tuple[int, int], ...] = ()  # (worker, their cap in place of `max_new`)
    learn_after: int = 1  # a task is known once done in this many periods
    practice: Ints | None = None  # [worker, task]: periods so far; `learn_after` marks it known
    # Who knows whatever they do in the first period. Without `practice`, everyone does.
    unrecorded: tuple[int, ...] = ()
    own_strenuous: tuple[tuple[int, int, int], ...] = ()  # (worker, task, their own most periods)
    # Work for everyone, and leaving people as a previous plan had them, count before the value.
    # The tolerances, the periods' caps, the cap on moves and the layout give way where they must.
    people_first: bool = False

    def __post_init__(self) -> None:
        check_period_count(len(self.periods))
        self._check_tolerances()
        self._check_caps()
        self._check_benches()
        for period in self.periods:
            check_period(period, self.ruled(period.rules))
        fault = tr("Each pair of worker and task needs a whole value from 0 to {limit}.")
        values = self._table(self.values, MAX_PAIR_VALUE, fault.format(limit=MAX_PAIR_VALUE))
        object.__setattr__(self, "values", None if np.all(values == 1) else values)
        fault = tr("Practice is a whole number of periods for each worker and task.")
        object.__setattr__(self, "practice", self._table(self.practice, math.inf, fault))

    @classmethod
    def uniform(
        cls, instance: Instance, periods: int, tolerance: Decimal, base_cycle: Ticks | None = None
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
    def open_periods(self) -> list[int]:
        """The indices of those that are not locked."""
        return [index for index, period in enumerate(self.periods) if not period.locked]

    @cached_property
    def locked_counts(self) -> Ints:
        """`[worker, task]`: in how many locked periods the worker does the task."""
        plans = tuple(period.locked for period in self.periods if period.locked)
        return Rotation(plans).counts(self.instance)

    @cached_property
    def is_shared(self) -> bool:
        """Whether some period may have teams, and so cycle times that are not whole ticks."""
        return any(
            self.ruled(period.rules).rules.share > 1 or (period.locked and period.locked.partners)
            for period in self.periods
        )

    @property
    def is_replan(self) -> bool:
        return any(period.previous and not period.locked for period in self.periods)

    @property
    def puts_work_first(self) -> bool:
        """Whether work for everyone counts before the value."""
        return self.people_first or self.is_shared

    @cached_property
    def named_benches(self) -> int:
        """How many benches the floor is known to have."""
        last = self.last_period
        named = [*(self.fixed_layout or ()), *(last.staffed | last.lending if last else ())]
        named += [
            plan.bench_at[-1] for p in self.periods for plan in (p.locked, p.previous) if plan
        ]
        return max([self.benches or 0, *(bench + 1 for bench in named if bench is not None)])

    def floor_size(self, rotation: "Rotation") -> int:
        """The floor grows only when a period needs more benches at once."""
        return max(self.named_benches, *(len(plan.teams) for plan in rotation.plans))

    @cached_property
    def weights(self) -> tuple[int, ...]:
        """The periods' lengths as the least whole numbers: all 1 if they are equally long."""
        lengths = [as_written(period.length) for period in self.periods]
        whole = [int(x * math.lcm(*(each.denominator for each in lengths))) for x in lengths]
        return tuple(length // math.gcd(*whole) for length in whole)

    def total_cycle(self, cycles: Iterable[Ticks]) -> Ticks:
        """The sum of the periods' cycle times, each times its weight."""
        return sum(weight * cycle for weight, cycle in zip(self.weights, cycles, strict=True))

    def slowed(self, ticks: Ticks, tolerance: Decimal | int) -> Ticks:
        """The longest time within tolerance x ticks that this request's stations can have."""
        exact = as_written(tolerance) * ticks
        return exact if self.is_shared and exact.denominator > 1 else math.floor(exact)

    @cached_property
    def budget(self) -> Ticks:
        """The most that `total_cycle` may be. Every base cycle must be known.

        Locked periods that took more than their share never push the others below their bases.
        """
        bases = [_base_cycle(period) for period in self.periods]
        least = self.total_cycle(
            period.locked.cycle_time(self.instance) if period.locked else base
            for period, base in zip(self.periods, bases, strict=True)
        )
        return max(least, self.slowed(self.total_cycle(bases), self.tolerance))

    def tolerated_cycle(self, period: Period) -> Ticks | None:
        """The longest cycle time that the period tolerance allows this period, if there is one."""
        if self.period_tolerance is None or period.locked:
            return None
        return self.slowed(_base_cycle(period), self.period_tolerance)

    def cycle_cap(self, period: Period) -> Ticks:
        """The longest cycle time that this period may have, whatever the others take."""
        own = () if period.locked else (self.tolerated_cycle(period), period.cycle_cap)
        return min([self.budget, *(self.slowed(cap, 1) for cap in own if cap is not None)])

    def _check_tolerances(self) -> None:
        fault = tr("The tolerance must be from 1 to {limit}, not {value}: 1.10 allows 10% more.")
        for each in (self.tolerance, 1 if self.period_tolerance is None else self.period_tolerance):
            if not (Decimal(each).is_finite() and 1 <= each <= MAX_TOLERANCE):
                raise InputError(fault.format(limit=MAX_TOLERANCE, value=each))

    def _check_caps(self) -> None:
        workers = [entry[0] for entry in (*self.own_max_new, *self.own_strenuous)]
        tasks = [task for *_, task, _ in (*self.strenuous, *self.own_strenuous)]
        workers += self.unrecorded
        has_workers = all(is_whole(worker, 0, self.instance.worker_count) for worker in workers)
        if not (has_workers and all(is_whole(task, 0, self.instance.task_count) for task in tasks)):
            raise InputError(tr("A rule names a task or worker that does not exist."))
        for task, most in self.strenuous:
            if not is_whole(most, 1):
                fault = tr('The cap on "{task}" must allow at least one period.')
                raise InputError(fault.format(task=self.instance.tasks[task]))
        if not all(is_whole(most) for *_, most in self.own_strenuous):
            raise InputError(tr("A person's cap on a task must be a whole number, 0 or more."))
        if not is_whole(self.max_moves or 0):
            raise InputError(tr("The cap on moves must be a whole number, 0 or more."))
        if not all(map(is_whole, [self.max_new or 0, *(cap for _, cap in self.own_max_new)])):
            raise InputError(tr("The cap on new tasks must be a whole number, 0 or more."))
        if not is_whole(self.learn_after, 1, MAX_LEARN_AFTER + 1):
            fault = tr("Learning a task takes 1 to {limit} periods.")
            raise InputError(fault.format(limit=MAX_LEARN_AFTER))

    def _check_benches(self) -> None:
        if self.benches is not None and not is_whole(self.benches, 1, MAX_WORKERS + 1):
            raise InputError(tr("A floor has 1 to {limit} stations.").format(limit=MAX_WORKERS))
        if self.fixed_layout is not None and not is_layout(self.fixed_layout, self.instance):
            raise InputError(tr("The fixed layout belongs to another line."))
        if self.last_period and not self.last_period.fits(self.instance):
            raise InputError(tr("The layout of the period before belongs to another line."))

    def _table(self, given: Ints | None, most: float, fault: str) -> Ints | None:
        """A checked copy of a table by worker and task, which cannot change."""
        if given is None:
            return None
        table = np.asarray(given)
        fits = table.shape == self.instance.times.shape and np.issubdtype(table.dtype, np.integer)
        if not (fits and 0 <= table.min() <= table.max() <= most):
            raise InputError(fault)
        table = table.astype(np.int64, order="C")
        table.flags.writeable = False
        return table


def _base_cycle(period: Period) -> Ticks:
    if period.base_cycle is None:
        raise ValueError(f"the base cycle of period {period.name} is not known yet")
    return period.base_cycle


@dataclass(frozen=True)
class Rotation:
    plans: tuple[Balance, ...]  # by period

    def counts(self, instance: Instance) -> Ints:
        """`[worker, task]`: in how many periods the worker does the task."""
        counts = np.zeros_like(instance.times)
        for plan in self.plans:
            counts[*zip(*plan.pairs, strict=True)] += 1
        return counts

    @property
    def variety(self) -> int:
        """The number of distinct (worker, task) pairs."""
        return len({pair for plan in self.plans for pair in plan.pairs})

    def cycle_times(self, instance: Instance) -> list[Ticks]:
        return [plan.cycle_time(instance) for plan in self.plans]
