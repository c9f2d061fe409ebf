"""What published weeks have covered, and what each pair is therefore worth now."""

from collections import Counter
from datetime import date

import numpy as np

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.weeks import JobSchedule, JobWeek
from alwabp_gui.project.weeks.practice import practice_of
from solver.model.rotation import MAX_PAIR_VALUE
from solver.model.times import Floats, Ints

_STALE_VALUE = 20  # a practised pair gains a point a week, up to this
_NEW_VALUE = 30  # a pair that was never practised, while none was
_HIGHEST_NEW_VALUE = 1000
_GOAL_WORTH = 100  # in new pairs
_MOST_PRECEDENCE = 5  # of one person's new pairs over another's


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
