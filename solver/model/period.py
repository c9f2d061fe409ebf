"""A period of a rotation, and the floor as the one before the first left it."""

from dataclasses import dataclass, field
from decimal import Decimal
from numbers import Rational
from typing import NamedTuple

from solver.model.balance import Balance
from solver.model.errors import InputError
from solver.model.instance import MAX_WORKERS, Instance, is_whole
from solver.model.rules import Rules
from solver.model.times import Ticks, as_written
from solver.text import tr

MAX_LENGTH = 1_440

BenchOf = tuple[int | None, ...]  # by task


@dataclass(frozen=True)
class Period:
    name: str
    crew: tuple[int, ...]  # who is present
    rules: Rules = field(default_factory=Rules)  # on top of the line's
    base_cycle: Ticks | None = None  # what the tolerance applies to; None has it found
    base_plan: Balance | None = None  # the fastest known; ignored unless valid for this period
    locked: Balance | None = None  # stays as it is, even against the rules
    previous: Balance | None = None  # change as few of its pairs as possible; any crew
    length: Decimal = Decimal(1)  # in any unit, the same for all periods
    cycle_cap: Ticks | None = None  # the longest cycle time, whatever the tolerance allows
    max_learners: int | None = None  # the most people with a task that they do not know yet

    def __post_init__(self) -> None:
        crew = self.locked.crew if self.locked else self.crew
        object.__setattr__(self, "crew", tuple(sorted(set(crew))))


class LastPeriod(NamedTuple):
    """The floor as the period before the first left it."""

    bench_of: BenchOf  # None for a task that was not on the line
    people_at: tuple[int, ...]  # by bench: how many worked there
    # `changeover.last_of` fills these in:
    own_bench: BenchOf = ()  # where each task belongs; () is `bench_of`
    lending: frozenset[int] = frozenset()  # the benches that stood empty for want of people

    @property
    def staffed(self) -> frozenset[int]:
        return frozenset(bench for bench, people in enumerate(self.people_at) if people)

    @classmethod
    def of(cls, plan: Balance) -> "LastPeriod":
        people = dict(zip(plan.bench_at, map(len, plan.teams), strict=True))
        return cls(plan.bench_of, tuple(people.get(at, 0) for at in range(max(people) + 1)))

    def fits(self, instance: Instance) -> bool:
        return (
            is_layout(self.bench_of, instance)
            and len(self.people_at) <= MAX_WORKERS
            and all(map(is_whole, self.people_at))
            and set(self.bench_of) <= {None, *self.staffed}
            and all(is_whole(bench, 0, MAX_WORKERS) for bench in self.lending)
            and not self.lending & self.staffed
            and len(self.own_bench) in (0, len(self.bench_of))
            and all(
                own in (at, *self.lending) or at is None
                for own, at in zip(self.own_bench, self.bench_of, strict=False)
            )
        )


def is_layout(bench_of: BenchOf, instance: Instance) -> bool:
    named = (bench for bench in bench_of if bench is not None)
    return len(bench_of) == instance.task_count and all(is_whole(b, 0, MAX_WORKERS) for b in named)


def check_period(period: Period, instance: Instance) -> None:
    def fits(plan: Balance | None) -> bool:
        return plan is None or (
            len(plan.station_of) == instance.task_count
            and len(plan.partners) in (0, len(plan.worker_at))
            and all(0 <= worker < instance.worker_count for worker in plan.crew)
            and all(0 <= station < len(plan.worker_at) for station in plan.station_of)
            and len(plan.bench_at) == len(plan.worker_at)
            and list(plan.bench_at) == sorted(set(plan.bench_at) & set(range(MAX_WORKERS)))
        )

    length, base, cap = period.length, period.base_cycle, period.cycle_cap
    if not all(0 <= worker < instance.worker_count for worker in period.crew):
        fault = tr('Period "{period}" names a worker who does not exist.')
    elif base is not None and base < 0:
        fault = tr('The base cycle time of period "{period}" is negative.')
    elif not (base is None or isinstance(base, Rational)):
        fault = tr('The base cycle time of period "{period}" must be in whole ticks.')
    elif not (cap is None or (isinstance(cap, Rational) and cap >= 0)):
        fault = tr('The cap on the cycle time of period "{period}" must be in whole ticks.')
    elif not is_whole(period.max_learners or 0):
        fault = tr('The cap on learners in period "{period}" must be a whole number, 0 or more.')
    elif not (Decimal(length).is_finite() and 0 < length <= MAX_LENGTH) or (
        as_written(length) * 100 % 1
    ):
        fault = tr('The length of period "{period}" must be from 0.01 to {limit}, in hundredths.')
    elif not (fits(period.locked) and fits(period.previous)):
        fault = tr('The plan of period "{period}" belongs to another line.')
    elif period.locked and not all(instance.able[pair] for pair in period.locked.pairs):
        fault = tr('The locked plan of period "{period}" gives someone a task they cannot do.')
    else:
        return
    raise InputError(fault.format(period=period.name, limit=MAX_LENGTH))
