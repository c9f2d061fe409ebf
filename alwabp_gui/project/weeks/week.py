"""A week: its periods and settings, and what planning it reported."""

import math
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from decimal import Decimal
from typing import Literal, NamedTuple

from alwabp_gui.project.jobs.line import Line, TimeUnit, Worker
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks.period import HOURS_STEP, Pair, Period, check_cycle_time
from alwabp_gui.project.weeks.settings import Settings
from solver.model.rotation import check_period_count
from solver.text import tr

Cost = Literal["slowdown", "moves"]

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
    """The week as planned with another allowed slowdown, or another cap on moves."""

    slowdown: int
    mean_cycle_time: Decimal
    figures: Figures
    periods: tuple[Period, ...] = ()  # dropped on publishing, to keep files small
    cost: Cost = "slowdown"  # which of the two its comparison varied
    max_moves: int | None = None
    moves: int | None = None  # in the whole week

    def __post_init__(self) -> None:
        Settings(self.slowdown).with_max_moves(self.max_moves)
        check_cycle_time(self.mean_cycle_time)


@dataclass(frozen=True)
class Week:
    start: date  # a Monday
    periods: tuple[Period, ...]
    settings: Settings = field(default_factory=Settings)
    published: bool = False
    # As they were when it was published; `shown` fills them in for a draft.
    workers: tuple[Worker, ...] = ()
    unit: TimeUnit = "s"
    stamp: str = ""  # the `line_stamp` of the line that it was last planned for
    figures: Figures | None = None  # None once the plans were changed by hand
    trade_offs: tuple[TradeOff, ...] = ()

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
    def plans(self) -> list[Plan]:
        return [period.plan for period in self.periods if period.plan]

    @property
    def pairs(self) -> set[Pair]:
        """Their number is the week's variety."""
        return set[Pair]().union(*(period.pairs for period in self.periods))

    @property
    def weights(self) -> list[int]:
        """By period: how much it counts in the slowdown and the output."""
        lengths = [int(period.hours / HOURS_STEP) for period in self.periods if period.hours]
        if len(lengths) < len(self.periods):
            return [1] * len(self.periods)
        return [length // math.gcd(*lengths) for length in lengths]

    @property
    def mean_cycle_time(self) -> Decimal | None:
        weighed = zip(self.periods, self.weights, strict=True)
        cycles = [(period.plan.cycle_time, weight) for period, weight in weighed if period.plan]
        total = sum((cycle * weight for cycle, weight in cycles), Decimal(0))
        return total / sum(weight for _, weight in cycles) if cycles else None

    def with_period(self, index: int, period: Period) -> "Week":
        return replace(self, periods=(*self.periods[:index], period, *self.periods[index + 1 :]))

    def shown(self, line: Line) -> "Week":
        """What to show or print: a published week as it is, a draft with today's names.

        `workers` then holds everyone who has a row on the board.
        """
        if self.published:
            return self
        periods = tuple(replace(p, plan=p.plan and p.plan.renamed(line)) for p in self.periods)
        return replace(self, periods=periods, workers=roster(line.workers, periods), unit=line.unit)


def roster(workers: tuple[Worker, ...], periods: tuple[Period, ...]) -> tuple[Worker, ...]:
    """These workers, then whoever else has a station in the periods."""
    known = {worker.id: worker for worker in workers}
    for period in periods:
        for person in period.plan.people if period.plan else ():
            known.setdefault(person.worker, Worker(person.worker, person.name))
    return tuple(known.values())
