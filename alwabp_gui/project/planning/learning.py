"""Who knows which task, and who is learning what in each period."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from alwabp_gui.project.planning.history import published_before
from alwabp_gui.project.weeks import Pair, Schedule, Week

NEW_MARK = "▲"  # of a task that its worker does not know yet, in the window and on paper


class Experience(NamedTuple):
    """What people bring to a week."""

    known: set[Pair]  # however seldom they were practised
    practice: Counter[Pair]  # in periods

    def unrecorded(self, workers: Iterable[int]) -> set[int]:
        """Those of them who know whatever they do first: they have no marks, and nobody a past."""
        return set() if self.practice else set(workers) - {pair.worker for pair in self.known}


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
    """By period: the tasks that their workers do not know yet; as published, if the week is."""
    kept = [period.briefing if week.published else None for period in week.periods]
    if all(kept):
        return [set(briefing.new_pairs) for briefing in filter(None, kept)]
    known, practice = experience = experience_before(schedule, week)
    first = next((period.pairs for period in week.periods if period.plan), frozenset())
    unrecorded = experience.unrecorded(pair.worker for pair in first)
    known |= {pair for pair in first if pair.worker in unrecorded}
    new, enough = [], week.settings.learn_after
    for period, briefing in zip(week.periods, kept, strict=True):
        unknown = {pair for pair in period.pairs - known if practice[pair] < enough}
        new.append(set(briefing.new_pairs) if briefing else unknown)
        practice.update(period.pairs)
    return new
