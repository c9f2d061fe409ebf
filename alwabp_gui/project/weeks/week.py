"""A week: its periods and settings, and what planning it reported."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property
from typing import Generic, Literal, NamedTuple, Self, TypeVar

import numpy as np

from alwabp_gui.project.jobs.line import Line, TimeUnit, Worker
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks.period import (
    HOURS_STEP,
    JobPeriod,
    Pair,
    Period,
    Slot,
    values_of,
)
from alwabp_gui.project.weeks.settings import Settings, check_task_cap
from solver.model.rotation import check_period_count
from solver.model.times import Ints
from solver.text import tr

AnyPeriod = TypeVar("AnyPeriod", bound=Slot)

FIRST_WEEK, LAST_WEEK = date(2000, 1, 3), date(2199, 12, 23)


class Stage(NamedTuple):
    name: str  # in English
    variety: int | None
    seconds: float


@dataclass(frozen=True)
class Figures:
    """What the run that planned a week reported."""

    method: str
    variety: int
    value: int  # the variety, unless history or goals made some pairs count for more
    upper_bound: int  # on the value
    stages: tuple[Stage, ...] = ()
    pool_size: int = 0
    seconds: float = 0.0
    message: str = ""  # what went wrong on the way


@dataclass(frozen=True)
class TradeOff:
    """Kept from files of formats 1 and 2: the week with another slowdown or cap on moves."""

    slowdown: int
    mean_cycle_time: Decimal
    figures: Figures
    periods: tuple[JobPeriod, ...] = ()  # dropped on publishing, to keep files small
    cost: Literal["slowdown", "moves"] = "slowdown"  # which of the two its comparison varied
    max_moves: int | None = None
    moves: int | None = None  # in the whole week


@dataclass(frozen=True)
class Calendar(Generic[AnyPeriod]):
    """What the centre's week and each job's view of it have in common."""

    start: date  # a Monday
    periods: tuple[AnyPeriod, ...]
    settings: Settings = field(default_factory=Settings)
    published: bool = False
    workers: tuple[Worker, ...] = ()  # as they were when it was published

    def __post_init__(self) -> None:
        check_period_count(len(self.periods))
        if self.start.weekday() or not FIRST_WEEK <= self.start <= LAST_WEEK:
            fault = tr("A week starts on a Monday in the years {first} to {last}.")
            raise ValueError(fault.format(first=FIRST_WEEK.year, last=LAST_WEEK.year))
        if not all(self.start <= period.day <= self.end for period in self.periods):
            raise ValueError(tr("A period lies outside the week of {day}.").format(day=self.start))

    @property
    def end(self) -> date:
        return self.start + timedelta(6)

    @property
    def weights(self) -> list[int]:
        """By period: how much it counts in the slowdown and the output."""
        lengths = [int(period.hours / HOURS_STEP) for period in self.periods if period.hours]
        if len(lengths) < len(self.periods):
            return [1] * len(self.periods)
        return [length // math.gcd(*lengths) for length in lengths]

    def with_period(self, index: int, period: AnyPeriod) -> Self:
        return replace(self, periods=(*self.periods[:index], period, *self.periods[index + 1 :]))

    def with_absences(self, cells: Iterable[tuple[int, int]], is_absent: bool) -> Self:
        """`cells` are (person's id, period's index)."""
        periods = list(self.periods)
        for person, index in cells:
            periods[index] = periods[index].with_absence([person], is_absent)
        return replace(self, periods=tuple(periods))


@dataclass(frozen=True)
class Outcome:
    """What planning a week reported for one job."""

    unit: TimeUnit = "s"
    stamp: str = ""  # the `line_stamp` of the line that it was last planned for
    figures: Figures | None = None  # None once the plans were changed by hand
    trade_offs: tuple[TradeOff, ...] = ()
    notes: tuple[str, ...] = ()  # which preferences gave way


@dataclass(frozen=True)
class JobWeek(Outcome, Calendar[JobPeriod]):
    """A week as one job sees it."""

    @property
    def plans(self) -> list[Plan]:
        return [period.plan for period in self.periods if period.plan]

    @property
    def pairs(self) -> set[Pair]:
        """Their number is the week's variety."""
        return set[Pair]().union(*(period.pairs for period in self.periods))

    @cached_property
    def practice(self) -> Ints:
        """A row of worker, task and the day's ordinal for each pair in each period."""
        rows = [(*pair, p.day.toordinal()) for p in self.periods for pair in sorted(p.pairs)]
        return np.array(rows, np.int64).reshape(-1, 3)

    def shown(self, line: Line) -> "JobWeek":
        """What to show or print: a published week as it is, a draft with today's names.

        `workers` then holds everyone who has a row on the board.
        """
        if self.published:
            return self
        periods = tuple(replace(p, plan=p.plan and p.plan.renamed(line)) for p in self.periods)
        return replace(self, periods=periods, workers=roster(line.workers, periods), unit=line.unit)


@dataclass(frozen=True)
class Week(Calendar[Period]):
    jobs: dict[int, Outcome] = field(default_factory=dict)  # by the id of each that has run in it
    notes: tuple[str, ...] = ()  # on the crews and the orders

    @property
    def slots(self) -> tuple[Slot, ...]:
        """The days and absences. Unlike `periods`, it does not unpack an old week."""
        return self.periods

    @property
    def has_plans(self) -> bool:
        return any(shift.plan for period in self.periods for shift in period.shifts.values())

    @cached_property
    def running_jobs(self) -> tuple[int, ...]:
        return tuple(sorted({job for period in self.periods for job in period.shifts}))

    def of_job(self, job: int) -> JobWeek:
        if job not in self._views:
            periods = tuple(period.of_job(job) for period in self.periods)
            workers = self.workers
            if self.running_jobs != (job,):
                staff = {w for period in periods if period.plan for w in period.plan.crew}
                workers = tuple(worker for worker in workers if worker.id in staff)
            outcome = values_of(Outcome, self.jobs.get(job, Outcome()))
            self._views[job] = JobWeek(
                self.start, periods, self.settings, self.published, workers, **outcome
            )
        return self._views[job]

    def with_job(self, job: int, planned: JobWeek) -> "Week":
        """Take the job's plans from its view. The calendar, absences and settings stay."""
        periods = tuple(
            replace(
                period.with_shift(job, own) if job in period.shifts else period, hours=own.hours
            )
            for period, own in zip(self.periods, planned.periods, strict=True)
        )
        outcome = Outcome(**values_of(Outcome, planned))
        return replace(self, periods=periods, jobs=self.jobs | {job: outcome})

    @cached_property
    def _views(self) -> dict[int, JobWeek]:
        return {}


def roster(workers: tuple[Worker, ...], periods: tuple[JobPeriod, ...]) -> tuple[Worker, ...]:
    """These workers, then whoever else has a station in the periods."""
    known = {worker.id: worker for worker in workers}
    for period in periods:
        for person in period.plan.people if period.plan else ():
            known.setdefault(person.worker, Worker(person.worker, person.name))
    return tuple(known.values())


@dataclass(frozen=True)
class NewTaskCap:
    """One person's own cap on unknown tasks in a period. It replaces the week's."""

    worker: int
    most: int  # 0 keeps them to their routine

    def __post_init__(self) -> None:
        check_task_cap(self.most)


@dataclass(frozen=True)
class JobSchedule:
    weeks: tuple[JobWeek, ...] = ()  # oldest first
    goals: tuple[Pair, ...] = ()  # training goals
    known: tuple[Pair, ...] = ()  # marked as known, whatever the history says
    new_task_caps: tuple[NewTaskCap, ...] = ()
    learned_elsewhere: dict[int, int] = field(default_factory=dict)  # pairs, by worker id

    def week(self, start: date | None) -> JobWeek | None:
        return next((week for week in self.weeks if week.start == start), None)

    def with_week(self, week: JobWeek) -> "JobSchedule":
        """Add the week, or replace the one of its date."""
        weeks = (*(each for each in self.weeks if each.start != week.start), week)
        return replace(self, weeks=tuple(sorted(weeks, key=lambda each: each.start)))
