"""When the centre works, and when a person is not there."""

from dataclasses import dataclass
from datetime import date, time
from decimal import Decimal
from itertools import pairwise
from typing import Literal, NamedTuple

from solver import InputError
from solver.text import tr

Part = Literal["day", "morning", "afternoon"]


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
