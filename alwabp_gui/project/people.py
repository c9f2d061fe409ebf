"""The people of a centre: their limits, when they are there, and how they learn."""

from dataclasses import dataclass, field
from datetime import date, time
from decimal import Decimal
from itertools import pairwise
from typing import Literal, NamedTuple

from solver import InputError
from solver.text import tr, tr_later

Part = Literal["day", "morning", "afternoon"]
Role = Literal["worker", "coach"]

# Kinds of work that a task can need and a person can lack. A centre adds its own.
USUAL_KINDS = (tr_later("lifting"), tr_later("standing"), tr_later("reading"), tr_later("counting"))


def minute_of(clock: time) -> int:
    return 60 * clock.hour + clock.minute


class Break(NamedTuple):
    start: time
    minutes: int


@dataclass(frozen=True)
class WorkingDay:
    start: time
    hours: Decimal  # from start to end, with the breaks
    breaks: tuple[Break, ...] = ()  # in order

    def __post_init__(self) -> None:
        if not (self.hours.is_finite() and 0 < self.hours <= 24):
            raise InputError(tr("A shift lasts more than 0 and at most 24 hours."))
        first = minute_of(self.start)
        marks: list[float] = [first, *(mark for span in self._break_spans for mark in span)]
        in_order = all(a <= b for a, b in pairwise([*marks, first + float(60 * self.hours)]))
        if not (in_order and self.working_hours > 0):
            raise InputError(tr("The breaks must lie within the working day, one after another."))

    @property
    def working_hours(self) -> Decimal:
        return self.hours - Decimal(sum(each.minutes for each in self.breaks)) / 60

    def minutes_between(self, start: time, end: time, part: Part = "day") -> float:
        """The working minutes of this part of the day that lie between two clock times."""
        whole = float(60 * self.working_hours)
        first = whole / 2 if part == "afternoon" else 0
        last = whole / 2 if part == "morning" else whole
        return max(0, min(self._worked_by(end), last) - max(self._worked_by(start), first))

    def _worked_by(self, clock: time) -> int:
        now = minute_of(clock)
        rested = sum(max(0, min(now, end) - start) for start, end in self._break_spans)
        return now - minute_of(self.start) - rested

    @property
    def _break_spans(self) -> list[tuple[int, int]]:
        return [(minute_of(start), minute_of(start) + minutes) for start, minutes in self.breaks]


@dataclass(frozen=True)
class Pattern:
    """When a part-timer is away every week."""

    mornings: tuple[int, ...] = ()  # weekdays, Monday being 0
    afternoons: tuple[int, ...] = ()

    def misses(self, day: date, part: Part) -> bool:
        """Half a day away is enough to miss a whole-day period."""
        return (part != "afternoon" and day.weekday() in self.mornings) or (
            part != "morning" and day.weekday() in self.afternoons
        )


@dataclass(frozen=True)
class Leave:
    first: date
    last: date

    def __post_init__(self) -> None:
        if self.last < self.first:
            raise InputError(tr("Leave cannot end before it begins."))

    def covers(self, day: date) -> bool:
        return self.first <= day <= self.last


@dataclass(frozen=True)
class Appointment:
    day: date  # of a weekly one, the first
    start: time
    end: time
    weekly: bool = False
    note: str = ""  # private: on nothing that is posted

    def __post_init__(self) -> None:
        if minute_of(self.end) <= minute_of(self.start):
            raise InputError(tr("An appointment must end after it begins."))

    def falls_on(self, day: date) -> bool:
        days = (day - self.day).days
        return days == 0 or (self.weekly and days > 0 and days % 7 == 0)


def kind_title(kind: str) -> str:
    """The usual kinds are stored in English. The centre's own stay as typed."""
    return tr(kind) if kind in USUAL_KINDS else kind


@dataclass(frozen=True)
class Person:
    id: int
    name: str
    pace: Decimal | None = None  # as given, in percent of the standard output
    role: Role = "worker"
    note: str = ""
    left: date | None = None  # they are planned no more, and keep their history
    lacks: tuple[str, ...] = ()  # kinds of work
    not_with: tuple[int, ...] = ()  # holds both ways, whichever of the two lists the other
    companion: int | None = None  # who works at their station or the next
    job: int | None = None  # the job that they are tied to
    pattern: Pattern = field(default_factory=Pattern)
    leave: tuple[Leave, ...] = ()
    appointments: tuple[Appointment, ...] = ()
    max_new: int | None = None  # unknown tasks in a period; 0 keeps them to their routine
    goals: tuple[int, ...] = ()  # the ids of tasks to learn
    known: tuple[int, ...] = ()  # the ids of tasks that they know, whatever the history says

    @property
    def is_coach(self) -> bool:
        return self.role == "coach"

    def is_away(self, day: date, part: Part = "day") -> bool:
        """By their pattern or their leave. A sick call is a tick in the week."""
        return self.pattern.misses(day, part) or any(each.covers(day) for each in self.leave)

    def appointments_on(self, day: date) -> list[Appointment]:
        return sorted((a for a in self.appointments if a.falls_on(day)), key=lambda a: a.start)


@dataclass(frozen=True)
class Learning:
    """How much slower the forecast takes someone to be at a task that is new to them."""

    slower: int = 30  # percent longer on the first day
    days: int = 3  # of practice, over which that fades to nothing

    def __post_init__(self) -> None:
        if not (0 <= self.slower <= 500 and 1 <= self.days <= 60):
            raise InputError(tr("Learners are 0 to 500% slower, for 1 to 60 days."))

    def slowness_after(self, days: float) -> float:
        """The factor on the time of a task after so many days of practice."""
        return 1 + self.slower / 100 * max(0, 1 - days / self.days)
