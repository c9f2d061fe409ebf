"""Who knows which task, and who is learning what in each period."""

from collections import Counter
from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from alwabp_gui.project.planning.history import published_before
from alwabp_gui.project.weeks import JobSchedule, JobWeek, Pair
from solver.rules.periods.learning import new_pairs

NEW_MARK = "▲"  # of a task that its worker does not know yet, in the window and on paper


class Experience(NamedTuple):
    """What people bring to a week."""

    practice: Counter[Pair]  # in periods; a pair that is known without them counts as having enough
    unrecorded: set[int]  # who knows whatever they do first: they have no marks, and nobody a past


def experience_before(schedule: JobSchedule, week: JobWeek, workers: Iterable[int]) -> Experience:
    periods = [p for each in published_before(schedule, week.start) for p in each.periods if p.plan]
    known = set(schedule.known)
    for first in periods[:1]:  # what counted as known when the records began still does
        known |= first.pairs - set(first.briefing.new_pairs if first.briefing else ())
    practice = Counter(chain.from_iterable(period.pairs for period in periods))
    practice.update(dict.fromkeys(known, week.settings.learn_after))
    return Experience(practice, set() if periods else set(workers) - {w for w, _ in known})


def week_new_pairs(schedule: JobSchedule, week: JobWeek) -> list[set[Pair]]:
    """By period: the tasks that their workers do not know yet; as published, if the week is."""
    kept = [period.briefing if week.published else None for period in week.periods]
    if all(kept):
        return [set(briefing.new_pairs) for briefing in filter(None, kept)]
    practice, unrecorded = experience_before(schedule, week, (w for w, _ in week.pairs))
    pairs = [period.pairs for period in week.periods]
    new = new_pairs(pairs, practice, week.settings.learn_after, unrecorded)
    return [set(told.new_pairs) if told else now for told, now in zip(kept, new, strict=True)]
