"""One job's view of all the weeks, and of what its people bring to them."""

from dataclasses import dataclass, field, replace
from datetime import date

from alwabp_gui.project.weeks.period import Pair
from alwabp_gui.project.weeks.settings import check_task_cap
from alwabp_gui.project.weeks.week import JobWeek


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
