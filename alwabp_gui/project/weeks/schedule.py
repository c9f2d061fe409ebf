"""All of a project's weeks, and what holds for its people from one week to the next."""

from dataclasses import dataclass, replace
from datetime import date
from itertools import pairwise

from alwabp_gui.project.weeks.period import Pair, Period
from alwabp_gui.project.weeks.settings import Style, check_task_cap
from alwabp_gui.project.weeks.week import Week
from solver.text import tr


@dataclass(frozen=True)
class Pattern:
    """When a part-timer is away every week."""

    worker: int
    mornings: tuple[int, ...] = ()  # weekdays, Monday being 0
    afternoons: tuple[int, ...] = ()

    def misses(self, period: Period) -> bool:
        """Half a day away is enough to miss a whole-day period."""
        day = period.day.weekday()
        return (period.part != "afternoon" and day in self.mornings) or (
            period.part != "morning" and day in self.afternoons
        )


@dataclass(frozen=True)
class NewTaskCap:
    """One person's own cap on unknown tasks in a period. It replaces the week's."""

    worker: int
    most: int  # 0 keeps them to their routine

    def __post_init__(self) -> None:
        check_task_cap(self.most)


@dataclass(frozen=True)
class Schedule:
    weeks: tuple[Week, ...] = ()  # oldest first
    patterns: tuple[Pattern, ...] = ()
    goals: tuple[Pair, ...] = ()  # training goals
    known: tuple[Pair, ...] = ()  # marked as known, whatever the history says
    new_task_caps: tuple[NewTaskCap, ...] = ()
    first_style: Style = "most_variety"  # of the project's first week

    @classmethod
    def of_new_project(cls) -> "Schedule":
        """The defaults are those of files that were saved without these fields."""
        return cls(first_style="few_changes")

    def __post_init__(self) -> None:
        if any(earlier.start >= later.start for earlier, later in pairwise(self.weeks)):
            raise ValueError(tr("The weeks are repeated or out of order."))

    def week(self, start: date | None) -> Week | None:
        return next((week for week in self.weeks if week.start == start), None)

    def with_week(self, week: Week) -> "Schedule":
        """Add the week, or replace the one of its date."""
        weeks = sorted((*self.without_week(week.start).weeks, week), key=lambda each: each.start)
        return replace(self, weeks=tuple(weeks))

    def without_week(self, start: date) -> "Schedule":
        return replace(self, weeks=tuple(week for week in self.weeks if week.start != start))
