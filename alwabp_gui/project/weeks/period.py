"""One period of a week: who is there, and each job's crew and plan."""

from collections.abc import Collection
from dataclasses import dataclass, field, fields, replace
from datetime import date
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import Any, NamedTuple, Self

from alwabp_gui.project.jobs.line import Line, Mix
from alwabp_gui.project.people import Part
from alwabp_gui.project.plans.plan import Plan
from solver.model.instance import MAX_WORKERS
from solver.text import tr, tr_later

HOURS_STEP = Decimal("0.25")
WEEKDAYS = (
    tr_later("Monday"),
    tr_later("Tuesday"),
    tr_later("Wednesday"),
    tr_later("Thursday"),
    tr_later("Friday"),
    tr_later("Saturday"),
    tr_later("Sunday"),
)
_TITLES = {
    "day": "{day}",
    "morning": tr_later("{day} morning"),
    "afternoon": tr_later("{day} afternoon"),
}


class Pair(NamedTuple):
    worker: int
    task: int


_pair = lru_cache(100_000)(Pair._make)  # years of weeks repeat the same few


class Move(NamedTuple):
    """A task that changes bench. Benches count from 1."""

    task: int
    name: str
    source: int
    target: int


@dataclass(frozen=True)
class Briefing:
    """What the floor is told before a period."""

    moves: tuple[Move, ...] = ()
    new_pairs: tuple[Pair, ...] = ()  # the tasks that their workers do not know yet

    def __post_init__(self) -> None:
        if not all(1 <= bench <= MAX_WORKERS for move in self.moves for bench in move[2:]):
            raise ValueError(tr("A move names a station that does not exist."))


class Strain(NamedTuple):
    """A strenuous task that someone does in another job, and its cap on periods."""

    worker: int
    job: int
    task: int
    most: int


class Units(NamedTuple):
    """The 10th, 50th and 90th percentiles of an output."""

    low: int
    likely: int
    high: int


@dataclass(frozen=True)
class Slot:
    """A period's place in the calendar, and who is away."""

    day: date
    part: Part = "day"
    name: str = ""  # empty is the weekday's name
    holiday: bool = False
    absent: tuple[int, ...] = ()
    hours: Decimal | None = None  # while any is None, a week's periods all count the same

    def __post_init__(self) -> None:
        hours = self.hours
        if hours is not None and not (
            hours.is_finite() and HOURS_STEP <= hours <= 24 and not hours % HOURS_STEP
        ):
            raise ValueError(tr("A period lasts up to 24 hours, in quarters of an hour."))

    @property
    def title(self) -> str:
        return self.name or tr(_TITLES[self.part]).format(day=tr(WEEKDAYS[self.day.weekday()]))

    def length(self, shift_hours: Decimal) -> Decimal:
        """Its hours; failing them, a shift or half of one."""
        half_day = max(1, round(shift_hours / 2 / HOURS_STEP)) * HOURS_STEP
        return self.hours or (2 * half_day if self.part == "day" else half_day)

    def with_absence(self, people: Collection[int], is_absent: bool) -> Self:
        absent = {*self.absent, *people} if is_absent else set(self.absent) - set(people)
        if absent == set(self.absent):
            return self
        return replace(self, absent=tuple(sorted(absent)))._without_problems()

    def _without_problems(self) -> Self:
        """What stood in the way of a plan says nothing about another crew."""
        return self


@dataclass(frozen=True)
class Shift:
    """One job in one period."""

    staff: tuple[int, ...] | None = None  # None is every worker who is on no other job
    tied: tuple[int, ...] = ()  # those of the staff whom the planner put here
    mix: Mix = ()
    locked: bool = False  # planning leaves its plan alone
    plan: Plan | None = None
    base_cycle: Decimal | None = None  # of the fastest line known for its crew
    source: str = ""  # what supplied the plan, in English
    problem: str = ""  # why planning gave it no plan
    briefing: Briefing | None = None  # kept from publishing on
    promised: Units | None = None  # the forecast when it was published
    # What the centre asks of the job's planner:
    cycle_cap: Decimal | None = None  # the slowest cycle time that meets the orders
    start_plan: Plan | None = None  # one that keeps the cap; dropped once there is a plan

    def __post_init__(self) -> None:
        check_cycle_time(self.base_cycle)
        check_cycle_time(self.cycle_cap)

    @cached_property
    def pairs(self) -> frozenset[Pair]:
        return frozenset(map(_pair, self.plan.pairs if self.plan else ()))

    def unplanned(self) -> Self:
        """The shift without its plan, but with its people and what is asked of it."""
        return replace(
            self,
            locked=False,
            plan=None,
            base_cycle=None,
            source="",
            problem="",
            briefing=None,
            promised=None,
            start_plan=None,
        )


@dataclass(frozen=True)
class JobPeriod(Shift, Slot):
    """A period as one job sees it. While the job does not run, it is a holiday."""

    # Filled in for planning, and not kept:
    strain_elsewhere: tuple[Strain, ...] = ()
    max_learners: int | None = None  # people with a task that is new to them

    def __post_init__(self) -> None:
        Slot.__post_init__(self)
        Shift.__post_init__(self)

    def crew(self, line: Line) -> tuple[int, ...]:
        """Who is present on this job, of today's workers. A coach must be asked for."""
        if self.holiday:
            return ()
        staff = self.staff
        if staff is None:
            staff = (*(w.id for w in line.workers if not w.is_coach), *self.tied)
        present = set(staff).difference(self.absent)
        return tuple(worker for worker in line.worker_index if worker in present)

    def _without_problems(self) -> Self:
        return replace(self, problem="")


@dataclass(frozen=True)
class Period(Slot):
    shifts: dict[int, Shift] = field(default_factory=dict)  # by the id of each job that runs
    spare: tuple[int, ...] = ()  # present when the crews were chosen, but given no job

    @cached_property
    def job_of(self) -> dict[int, int]:
        """By person: the job whose staff names them, or whose plan does where it has no list."""
        planned = {
            w: job
            for job, s in self.shifts.items()
            if s.staff is None and s.plan
            for w in s.plan.crew
        }
        return planned | {w: job for job, s in self.shifts.items() for w in s.staff or s.tied}

    def of_job(self, job: int) -> JobPeriod:
        shift, slot = self.shifts.get(job), values_of(Slot, self)
        if shift is None:
            return replace(JobPeriod(**slot), holiday=True)
        if shift.staff is None and len(self.shifts) > 1:
            elsewhere = (person for person, other in self.job_of.items() if other != job)
            slot["absent"] = tuple(sorted({*self.absent, *elsewhere}))
        return JobPeriod(**slot, **values_of(Shift, shift))

    def with_shift(self, job: int, shift: Shift | None) -> "Period":
        """A `JobPeriod` serves as the shift. None stops the job."""
        if shift is None:
            return replace(self, shifts={j: each for j, each in self.shifts.items() if j != job})
        return replace(self, shifts=self.shifts | {job: Shift(**values_of(Shift, shift))})

    def _without_problems(self) -> Self:
        return replace(self, shifts={j: replace(s, problem="") for j, s in self.shifts.items()})


def values_of(kind: type, record: object) -> dict[str, Any]:
    """The fields that the record has in common with a dataclass."""
    return {each.name: getattr(record, each.name) for each in fields(kind)}


def check_cycle_time(time: Decimal | None) -> None:
    if time is not None and not (time.is_finite() and 0 <= time < 10**12):
        raise ValueError(tr("{time} is not a cycle time.").format(time=time))
