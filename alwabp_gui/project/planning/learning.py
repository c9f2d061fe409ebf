"""Who knows which task, and who is learning what in each period."""

from collections import Counter
from typing import NamedTuple

from alwabp_gui.project.planning.history import published_before
from alwabp_gui.project.project import Project
from alwabp_gui.project.weeks import Pair, Schedule, Week


def new_pairs(project: Project, week: Week, index: int) -> set[Pair]:
    """The period's tasks that their workers do not know yet; as published, if the week is."""
    return week_new_pairs(project.schedule, week)[index]


class Experience(NamedTuple):
    """What people bring to a week."""

    known: set[Pair]  # however seldom they were practised
    practice: Counter[Pair]  # in periods

    @property
    def is_blank(self) -> bool:
        return not (self.known or self.practice)


def experience_before(schedule: Schedule, week: Week) -> Experience:
    periods = [p for each in published_before(schedule, week.start) for p in each.periods if p.plan]
    known: set[Pair] = set(schedule.known)
    practice: Counter[Pair] = Counter()
    for period in periods:
        practice.update(period.pairs)
    for first in periods[:1]:  # what counted as known when the records began still does
        known |= first.pairs - set(first.briefing.new_pairs if first.briefing else ())
    return Experience(known, practice)


def week_new_pairs(schedule: Schedule, week: Week) -> list[set[Pair]]:
    """By period. Without history or marks, the first period's pairs count as known."""
    kept = [period.briefing if week.published else None for period in week.periods]
    if all(kept):
        return [set(briefing.new_pairs) for briefing in filter(None, kept)]
    known, practice = experience = experience_before(schedule, week)
    if experience.is_blank:
        known = set(next((period.pairs for period in week.periods if period.plan), ()))
    new, enough = [], week.settings.learn_after
    for period, briefing in zip(week.periods, kept, strict=True):
        unknown = {pair for pair in period.pairs - known if practice[pair] < enough}
        new.append(set(briefing.new_pairs) if briefing else unknown)
        practice.update(period.pairs)
    return new
