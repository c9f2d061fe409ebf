"""One period of a week: who is there, its plan, and what it asks of the floor."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import Plan
from solver.model.instance import MAX_WORKERS
from solver.text import tr, tr_later

Part = Literal["day", "morning", "afternoon"]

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
            raise ValueError(tr("A move names a bench that does not exist."))


@dataclass(frozen=True)
class Period:
    day: date
    part: Part = "day"
    name: str = ""  # empty is the weekday's name
    holiday: bool = False
    absent: tuple[int, ...] = ()
    locked: bool = False  # planning leaves its plan alone
    plan: Plan | None = None
    base_cycle: Decimal | None = None  # of the fastest line known for its crew
    source: str = ""  # what supplied the plan, in English
    problem: str = ""  # why planning gave it no plan
    hours: Decimal | None = None  # while any is None, a week's periods all count the same
    briefing: Briefing | None = None  # kept from publishing on

    def __post_init__(self) -> None:
        check_cycle_time(self.base_cycle)
        hours = self.hours
        if hours is not None and not (
            hours.is_finite() and HOURS_STEP <= hours <= 24 and not hours % HOURS_STEP
        ):
            raise ValueError(tr("A period lasts up to 24 hours, in quarters of an hour."))

    @property
    def title(self) -> str:
        return self.name or tr(_TITLES[self.part]).format(day=tr(WEEKDAYS[self.day.weekday()]))

    @cached_property
    def pairs(self) -> frozenset[Pair]:
        return frozenset(map(_pair, self.plan.pairs if self.plan else ()))

    def length(self, shift_hours: Decimal) -> Decimal:
        """Its hours; failing them, a shift or half of one."""
        half_day = max(1, round(shift_hours / 2 / HOURS_STEP)) * HOURS_STEP
        return self.hours or (2 * half_day if self.part == "day" else half_day)

    def crew(self, line: Line) -> tuple[int, ...]:
        """Who is present, of today's workers."""
        return () if self.holiday else tuple(w.id for w in line.workers if w.id not in self.absent)

    def unplanned(self) -> "Period":
        return Period(self.day, self.part, self.name, self.holiday, self.absent, hours=self.hours)


def check_cycle_time(time: Decimal | None) -> None:
    if time is not None and not (time.is_finite() and 0 <= time < 10**12):
        raise ValueError(tr("{time} is not a cycle time.").format(time=time))
