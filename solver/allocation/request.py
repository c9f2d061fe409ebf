"""What is to be staffed: jobs, orders and periods.

Workers, jobs and periods are indices into the request. A plan or a table of a job is numbered as
that job's own instance is.
"""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

import numpy as np

from solver.model.balance import Balance
from solver.model.errors import InputError
from solver.model.instance import MAX_PERIODS, Instance, check_size, is_whole
from solver.model.period import Period, check_period
from solver.model.rules import Rules
from solver.model.times import Flags, Floats, as_written
from solver.text import tr

MAX_JOBS = 200
MAX_ORDERS = 2_000
MAX_QUANTITY = 1_000_000_000
MAX_HOURS = 24

Number = Decimal | Fraction | float


@dataclass(frozen=True, eq=False)
class Job:
    name: str
    instance: Instance  # its workers are those of the request with the same names
    standing: bool = False  # it goes on when its orders are done
    daily: bool = False  # standing work that should have a crew in every period
    safe_share: Number = 1  # of a plan's units: what can be counted on
    unit_seconds: Number = 1  # in the unit of its times: 60 for minutes
    slowdown: Number = 1  # 1.2 lets the line run a fifth slower, so that its work lasts
    shares_as_needed: bool = False  # teams are only as large as work for its whole crew takes
    line: str = ""  # jobs that name the same line are variants, of which one runs at a time
    regulars: tuple[int, ...] = ()  # workers of the request who are tied to it until it is done
    known: Flags | None = None  # [worker, task], for `own_max_new`; None is everything
    learning: Floats | None = None  # by worker, 0 to 1: what a period on this job is worth


@dataclass(frozen=True)
class Order:
    job: int
    quantity: int
    due: int  # by the end of this period; it may lie before the first or after the last
    start: int = 0  # the first period in which it can be made
    priority: int = 0  # the higher goes first when not all can be on time
    by_end: int | None = None  # if due after the last period: the units to have by then


@dataclass(frozen=True)
class WorkPeriod:
    name: str
    present: tuple[int, ...]
    hours: Number
    parts: tuple[tuple[int, Number], ...] = ()  # (worker, the share of it that they are there)
    tied: tuple[tuple[int, int], ...] = ()  # (worker, job): that job runs, and they are on it
    locked: tuple[tuple[int, Balance], ...] = ()  # (job, plan): stays, even against the rules
    rules: tuple[tuple[int, Rules], ...] = ()  # (job, rules on top of its own)
    previous: tuple[tuple[int, int], ...] = ()  # (worker, job) of an allocation to stay close to


@dataclass(frozen=True, eq=False)
class AllocationRequest:
    workers: tuple[str, ...]
    jobs: tuple[Job, ...]
    periods: tuple[WorkPeriod, ...]
    orders: tuple[Order, ...] = ()
    coaches: tuple[int, ...] = ()  # they only fill in
    before: tuple[tuple[int, int], ...] = ()  # (worker, job) in the period before the first
    companions: tuple[tuple[int, int], ...] = ()  # (worker, who is on their job if present)
    own_max_new: tuple[tuple[int, int], ...] = ()  # (worker, most unknown tasks in a period)

    def __post_init__(self) -> None:
        self._check_sizes()
        for job in self.jobs:
            _check_job(job, self.workers)
            self._check_numbers((), job.regulars)
        self._check_numbers(self.before, self.coaches)
        self._check_numbers((), [w for pair in self.companions for w in pair])
        self._check_numbers((), [worker for worker, _ in self.own_max_new])
        if not all(is_whole(cap) for _, cap in self.own_max_new):
            raise InputError(tr("The cap on new tasks must be a whole number, 0 or more."))
        for period in self.periods:
            self._check_period(period)
        for number, order in enumerate(self.orders, 1):
            self._check_order(number, order)

    @cached_property
    def workers_of(self) -> tuple[tuple[int, ...], ...]:
        """By job and its own worker: that worker's index in the request."""
        index = {name: worker for worker, name in enumerate(self.workers)}
        return tuple(tuple(index[name] for name in job.instance.workers) for job in self.jobs)

    def instance(self, job: int, period: int) -> Instance:
        """A job's line with the period's rules. Equal rules give the same object."""
        rules = dict(self.periods[period].rules).get(job, Rules())
        if (job, rules) not in self._ruled:
            line = self.jobs[job].instance
            self._ruled[job, rules] = replace(line, rules=line.rules + rules)
        return self._ruled[job, rules]

    @cached_property
    def _ruled(self) -> dict[tuple[int, Rules], Instance]:
        return {(index, Rules()): job.instance for index, job in enumerate(self.jobs)}

    def ticks(self, job: int, period: int) -> Fraction:
        """The time of a period that can be counted on, in the job's ticks."""
        of = self.jobs[job]
        seconds = as_written(self.periods[period].hours) * 3600 * as_written(of.safe_share)
        return seconds / as_written(of.unit_seconds) * 10**of.instance.decimals

    def target(self, order: Order) -> int:
        """The units that these periods must make. By default a later order goes at an even pace."""
        count = len(self.periods)
        if order.due < count:
            return order.quantity
        if order.by_end is not None:
            return min(order.by_end, order.quantity)
        start = max(order.start, 0)
        return -(-order.quantity * max(0, count - start) // (order.due + 1 - start))

    def _check_sizes(self) -> None:
        check_size(0, len(self.workers))
        for count, least, most, fault in (
            (len(self.jobs), 1, MAX_JOBS, tr("There must be 1 to {limit} jobs.")),
            (len(self.periods), 1, MAX_PERIODS, tr("There must be 1 to {limit} periods.")),
            (len(self.orders), 0, MAX_ORDERS, tr("There can be at most {limit} orders.")),
        ):
            if not least <= count <= most:
                raise InputError(fault.format(limit=most))
        for names, fault in (
            (self.workers, tr('Two workers are named "{name}".')),
            ([job.name for job in self.jobs], tr('Two jobs are named "{name}".')),
        ):
            if twice := [name for name, count in Counter(names).items() if count > 1]:
                raise InputError(fault.format(name=twice[0]))

    def _check_numbers(self, pairs: Iterable[tuple[int, int]], workers: Iterable[int]) -> None:
        pairs = [*pairs, *((worker, 0) for worker in workers)]
        people, jobs = len(self.workers), len(self.jobs)
        if not all(is_whole(w, 0, people) and is_whole(job, 0, jobs) for w, job in pairs):
            raise InputError(tr("The request names a worker or a job that does not exist."))

    def _check_period(self, period: WorkPeriod) -> None:
        named = [(0, job) for job, _ in (*period.locked, *period.rules)]
        parted = [worker for worker, _ in period.parts]
        self._check_numbers([*period.tied, *period.previous, *named], [*period.present, *parted])
        for job, plan in period.locked:
            check_period(Period(period.name, (), locked=plan), self.jobs[job].instance)
        locked = [self.workers_of[job][w] for job, plan in period.locked for w in plan.crew]
        lines = [self.jobs[job].line or job for job, _ in period.locked]
        tied = [worker for worker, _ in period.tied]
        if not _is_within(period.hours, 0, MAX_HOURS):
            fault = tr('Period "{period}" must last more than 0 and at most {limit} hours.')
        elif not all(_is_within(part, 0, 1) for _, part in period.parts):
            fault = tr('In period "{period}", a part must be more than 0 and at most 1.')
        elif any(len(set(each)) < len(each) for each in (locked, lines, tied)):
            fault = tr('In period "{period}", a person or a line is tied or locked twice.')
        else:
            return
        raise InputError(fault.format(period=period.name, limit=MAX_HOURS))

    def _check_order(self, number: int, order: Order) -> None:
        whole = (order.due, order.start, order.priority)
        if not is_whole(order.job, 0, len(self.jobs)):
            fault = tr("Order {number} names a job that does not exist.")
        elif not (is_whole(order.quantity, 1, MAX_QUANTITY + 1) and is_whole(order.by_end or 0)):
            fault = tr("The quantity of order {number} must be a whole number from 1 to {limit}.")
        elif not all(is_whole(each, -MAX_QUANTITY, MAX_QUANTITY) for each in whole):
            fault = tr("The periods and the priority of order {number} must be whole numbers.")
        elif order.start > max(order.due, 0):
            fault = tr("Order {number} is due before it can start.")
        else:
            return
        raise InputError(fault.format(number=number, limit=MAX_QUANTITY))


def _is_within(number: Number, above: float, most: float) -> bool:
    return math.isfinite(number) and above < number <= most


def _check_job(job: Job, workers: tuple[str, ...]) -> None:
    shape, learning = job.instance.times.shape, np.asarray(job.learning)
    if not set(job.instance.workers) <= set(workers):
        fault = tr('Job "{job}" has a worker who is not in the request.')
    elif not (
        _is_within(job.safe_share, 0, 100)
        and _is_within(job.unit_seconds, 0, MAX_HOURS * 3600)
        and _is_within(job.slowdown, 0, 100)
        and job.slowdown >= 1
    ):
        fault = tr('The safe share, time unit or slowdown of job "{job}" is out of range.')
    elif job.known is not None and np.shape(job.known) != shape:
        fault = tr('Job "{job}" must say for each worker and task whether it is known.')
    elif job.learning is not None and not (
        learning.shape == shape[:1] and ((learning >= 0) & (learning <= 1)).all()
    ):
        fault = tr('Job "{job}" needs a learning value from 0 to 1 for each worker.')
    else:
        return
    raise InputError(fault.format(job=job.name))
