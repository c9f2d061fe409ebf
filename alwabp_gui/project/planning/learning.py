"""What published weeks have covered: who knows which task, and what each pair is worth now."""

from collections import Counter
from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

import numpy as np

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.weeks import JobSchedule, JobWeek, Pair
from alwabp_gui.project.weeks.practice import practice_of
from solver.model.rotation import MAX_PAIR_VALUE
from solver.model.times import Floats, Ints
from solver.rules.periods.learning import new_pairs

_STALE_VALUE = 20  # a practised pair gains a point a week, up to this
_NEW_VALUE = 30  # a pair that was never practised, while none was
_HIGHEST_NEW_VALUE = 1000
_GOAL_WORTH = 100  # in new pairs
_MOST_PRECEDENCE = 5  # of one person's new pairs over another's

NEW_MARK = "▲"  # of a task that its worker does not know yet, in the window and on paper


def published_before(schedule: JobSchedule, start: date = date.max) -> list[JobWeek]:
    return [week for week in schedule.weeks if week.published and week.start < start]


def pair_values(line: Line, schedule: JobSchedule, week: JobWeek) -> Ints:
    """`[worker, task]`: what covering each pair in this week is worth."""
    earlier = published_before(schedule, week.start) if week.settings.use_history else []
    rows, columns = line.worker_index, line.task_index
    history = practice_of(earlier)
    practised = {
        pair: practice.last
        for pair, practice in history.items()
        if pair.task in columns and pair.worker in line.task(pair.task).times
    }
    new_value = _new_value(sum(len(task.times) for task in line.tasks), len(practised))
    values = np.full((len(rows), len(columns)), new_value)
    if week.settings.use_history and any(p.max_learners is not None for p in week.periods):
        here = Counter(pair.worker for pair in history)
        learned = [here[worker] + schedule.learned_elsewhere.get(worker, 0) for worker in rows]
        values = (values * _turn_to_learn(np.array(learned))[:, None]).astype(np.int64)
    for (worker, task), day in practised.items():
        weeks_ago = -((day - week.start).days // 7)
        values[rows[worker], columns[task]] = min(weeks_ago, _STALE_VALUE)
    goal_bonus = min(_GOAL_WORTH * new_value, MAX_PAIR_VALUE - int(values.max()))
    for worker, task in set(schedule.goals):
        if worker in rows and task in columns:
            values[rows[worker], columns[task]] += goal_bonus
    return values // np.gcd.reduce(values, axis=None)


def _turn_to_learn(learned: Ints) -> Floats:
    """Each worker's factor on new pairs, from 1 up: who has learned least goes first."""
    return np.minimum(((learned.max() + 1) / (learned + 1)) ** 2, _MOST_PRECEDENCE)


def _new_value(possible: int, practised: int) -> int:
    """The last new pairs are the awkward ones, and must outweigh many that are merely stale."""
    return min(_NEW_VALUE * max(1, possible) // max(1, possible - practised), _HIGHEST_NEW_VALUE)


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
