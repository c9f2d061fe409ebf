"""What an allocation reports while it runs and when it ends."""

from dataclasses import dataclass
from typing import NamedTuple

from solver.model.balance import Balance
from solver.model.times import Ticks
from solver.text import tr


class Rank(NamedTuple):
    """Less is better, and an earlier field outweighs all later ones. People count once a period."""

    untied: int = 0  # people who are not on the job that they are tied to
    lateness: float = 0.0  # the work that is overdue after each period, by priority
    without_work: int = 0
    stopped: int = 0  # periods in which a daily job has no crew
    fill_ins: int = 0  # coaches on a line
    moved: int = 0  # people on another job than in the previous allocation
    job_changes: int = 0  # people who leave a job that is not done
    loss: float = 0.0  # minus the value of learning and of spare capacity

    @property
    def is_lacking(self) -> bool:
        """Whether anything weightier than a change of job is amiss."""
        return any(self._replace(moved=0, job_changes=0, loss=0))


@dataclass(frozen=True)
class JobLine:
    """A job's line in one period. Times are in the job's ticks."""

    job: int
    crew: tuple[int, ...]  # indices into the request's workers
    plan: Balance  # of the job's instance
    cycle_time: Ticks
    units: int  # what it is to make; fewer than it can where its orders end
    needed: int  # the fewest that make no order later
    slowest_cycle: Ticks | None  # that still makes `needed`; None if any will do


@dataclass(frozen=True)
class OrderState:
    made: int  # in all periods
    missing: int  # when it is due; for an order due later, of the units to have by the end
    finished: int | None  # the period; None if none of these

    @property
    def on_time(self) -> bool:
        return not self.missing


class Lesson(NamedTuple):
    """Teaching one task to one person."""

    worker: int  # in the request
    task: int  # in the job's instance
    units: int  # gained by the due period

    def words(self, task: str, worker: str) -> str:
        teach = tr('Teaching "{task}" to "{worker}" would add about {units} units.')
        return teach.format(task=task, worker=worker, units=self.units)


@dataclass(frozen=True)
class Advice:
    """What would help a late order, with the crews as they are. None where it would not."""

    order: int
    later_due: int | None  # a period, perhaps after the last
    longer_minutes: int | None  # added to each period
    lesson: Lesson | None


@dataclass(frozen=True)
class Allocation:
    lines: tuple[tuple[JobLine, ...], ...]  # by period
    idle: tuple[tuple[int, ...], ...]  # by period: present and on no line, coaches included
    orders: tuple[OrderState, ...]
    rank: Rank
    advice: tuple[Advice, ...] = ()
    seconds: float = 0.0


@dataclass(frozen=True)
class AllocationProgress:
    seconds: float
    rank: Rank  # of the best so far
    late_orders: int
