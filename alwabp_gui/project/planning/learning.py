"""Who knows which task, and who is learning what in each period."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from alwabp_gui.project.planning.history import published_before
from alwabp_gui.project.weeks import JobSchedule, JobWeek, Pair
from alwabp_gui.project.weeks.practice import practice_of
from solver.rules.periods.learning import new_pairs

NEW_MARK = "▲"  # of a task that its worker does not know yet, in the window and on paper


class Experience(NamedTuple):
    """What people bring to a week."""

    practice: Counter[Pair]  # in periods; a pair that is known without them counts as having enough
    unrecorded: set[int]  # who knows whatever they do first: they have no marks, and nobody a past


def experience_before(schedule: JobSchedule, week: JobWeek, workers: Iterable[int]) -> Experience:
    weeks = [each for each in published_before(schedule, week.start) if len(each.practice)]
    known = set(schedule.known)
    if weeks:  # what counted as known when the records began still does
        first = next(period for period in weeks[0].periods if period.plan)
        known |= first.pairs - set(first.briefing.new_pairs if first.briefing else ())
    practice = Counter({pair: each.periods for pair, each in practice_of(weeks).items()})
    practice.update(dict.fromkeys(known, week.settings.learn_after))
    # A person's own cap follows them to a job that has no records yet.
    capped = {cap.worker for cap in schedule.new_task_caps}
    recorded = {w for w, _ in known} | {w for w in capped if schedule.learned_elsewhere.get(w)}
    return Experience(practice, set() if weeks else set(workers) - recorded)


def learners_in(schedule: JobSchedule, week: JobWeek) -> list[set[int]]:
    """By period: the ids of those who have a task that they do not know yet."""
    return [{pair.worker for pair in pairs} for pairs in week_new_pairs(schedule, week)]


def week_new_pairs(schedule: JobSchedule, week: JobWeek) -> list[set[Pair]]:
    """By period: the tasks that their workers do not know yet; as published, if the week is."""
    kept = [period.briefing if week.published else None for period in week.periods]
    if all(kept):
        return [set(briefing.new_pairs) for briefing in filter(None, kept)]
    practice, unrecorded = experience_before(schedule, week, (w for w, _ in week.pairs))
    pairs = [period.pairs for period in week.periods]
    new = new_pairs(pairs, practice, week.settings.learn_after, unrecorded)
    return [set(told.new_pairs) if told else now for told, now in zip(kept, new, strict=True)]
