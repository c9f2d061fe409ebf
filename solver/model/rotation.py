"""Job rotation: what is asked for, and a plan.

Workers and tasks are indices into the request's instance, benches count from 0, times are in ticks.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance, numbered
from solver.model.rotation_checks import check_period_count, check_request
from solver.model.rules import Rules
from solver.model.times import Ints, Ticks, as_written


@dataclass(frozen=True)
class Period:
    name: str
    crew: tuple[int, ...]  # who is present
    rules: Rules = field(default_factory=Rules)  # on top of the line's
    base_cycle: Any = None  # the `Ticks` that the tolerance applies to; None has them found
    base_plan: Balance | None = None  # the fastest known; ignored unless valid for this period
    locked: Balance | None = None  # stays as it is, even against the rules
    previous: Balance | None = None  # change as few of its pairs as possible; any crew
    length: Decimal = Decimal(1)  # in any unit, the same for all periods

    def __post_init__(self) -> None:
        crew = self.locked.crew if self.locked else self.crew
        object.__setattr__(self, "crew", tuple(sorted(set(crew))))


class LastPeriod(NamedTuple):
    """The floor as the period before the first left it."""

    bench_of: tuple[int | None, ...]  # by task; None for one that was not on the line
    people_at: tuple[int, ...]  # by bench: how many worked there
    # `changeover.last_of` fills these in:
    own_bench: tuple[int | None, ...] = ()  # by task: where it belongs; () is `bench_of`
    lending: frozenset[int] = frozenset()  # the benches that stood empty for want of people

    @property
    def staffed(self) -> frozenset[int]:
        return frozenset(bench for bench, people in enumerate(self.people_at) if people)

    @classmethod
    def of(cls, plan: Balance) -> "LastPeriod":
        people = dict(zip(plan.bench_at, map(len, plan.teams), strict=True))
        return cls(plan.bench_of, tuple(people.get(at, 0) for at in range(max(people) + 1)))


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
    fixed_layout: tuple[int | None, ...] | None = None  # by task: its bench; None for any
    benches: int | None = None  # on the floor; `bench_count` is never less than the week needs
    max_new: int | None = None  # the most tasks in a period that a person does not know yet
    own_max_new: tuple[tuple[int, int], ...] = ()  # (worker, their cap in place of `max_new`)
    learn_after: int = 1  # a task is known once done in this many periods
    practice: Ints | None = None  # [worker, task]: periods so far; `learn_after` marks it known
    # Who knows whatever they do in the first period. Without `practice`, everyone does.
    unrecorded: tuple[int, ...] = ()

    def __post_init__(self) -> None:
        check_request(self)
        values = _frozen(self.values)
        object.__setattr__(self, "values", None if np.all(values == 1) else values)
        object.__setattr__(self, "practice", _frozen(self.practice))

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
    def is_shared(self) -> bool:
        """Whether some period may have teams, and so cycle times that are not whole ticks."""
        return any(
            self.ruled(period.rules).rules.share > 1 or (period.locked and period.locked.partners)
            for period in self.periods
        )

    @cached_property
    def bench_count(self) -> int:
        """The benches to choose from. Only people left without tasks can need more."""
        last = self.last_period
        named = [*(self.fixed_layout or ()), *(last.staffed | last.lending if last else ())]
        counts = [self.benches or 0, *(bench + 1 for bench in named if bench is not None)]
        for period in self.periods:
            limit = self.ruled(period.rules).station_count
            counts += [plan.bench_at[-1] + 1 for plan in (period.locked, period.previous) if plan]
            counts += [min(len(period.crew), limit)]
        return max(counts)

    @cached_property
    def weights(self) -> tuple[int, ...]:
        """The periods' lengths as the least whole numbers: all 1 if they are equally long."""
        lengths = [as_written(period.length) for period in self.periods]
        whole = [int(x * math.lcm(*(each.denominator for each in lengths))) for x in lengths]
        return tuple(length // math.gcd(*whole) for length in whole)

    def total_cycle(self, cycles: Iterable[Ticks]) -> Any:
        """The sum of the periods' cycle times, each times its weight."""
        return sum(weight * cycle for weight, cycle in zip(self.weights, cycles, strict=True))

    def slowed(self, ticks: Ticks, tolerance: Decimal | int) -> Any:
        """The longest time within tolerance x ticks that this request's stations can have."""
        exact = as_written(tolerance) * ticks
        return exact if self.is_shared and exact.denominator > 1 else math.floor(exact)

    @cached_property
    def budget(self) -> Any:
        """The most that `total_cycle` may be. Every base cycle must be known.

        Locked periods that took more than their share never push the others below their bases.
        """
        bases = [_base_cycle(period) for period in self.periods]
        least = self.total_cycle(
            period.locked.cycle_time(self.instance) if period.locked else base
            for period, base in zip(self.periods, bases, strict=True)
        )
        return max(least, self.slowed(self.total_cycle(bases), self.tolerance))

    def cycle_cap(self, period: Period) -> Any:
        """The longest cycle time that this period may have, whatever the others take."""
        if self.period_tolerance is None or period.locked:
            return self.budget
        return min(self.budget, self.slowed(_base_cycle(period), self.period_tolerance))


def _frozen(table: Ints | None) -> Ints | None:
    if table is not None:
        table = np.array(table, dtype=np.int64, order="C")
        table.flags.writeable = False
    return table


def _base_cycle(period: Period) -> Any:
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
            counts[tuple(zip(*plan.pairs, strict=True))] += 1
        return counts

    @property
    def variety(self) -> int:
        """The number of distinct (worker, task) pairs."""
        return len({pair for plan in self.plans for pair in plan.pairs})

    def cycle_times(self, instance: Instance) -> list[Any]:
        return [plan.cycle_time(instance) for plan in self.plans]
