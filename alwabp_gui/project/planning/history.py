"""What published weeks have covered, and what each pair is therefore worth now."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from datetime import date
from typing import NamedTuple

import numpy as np

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.weeks import JobSchedule, JobWeek, Pair
from solver.model.rotation import MAX_PAIR_VALUE
from solver.model.times import Ints

_STALE_VALUE = 20  # a practised pair gains a point a week, up to this
_NEW_VALUE = 30  # a pair that was never practised, while none was
_HIGHEST_NEW_VALUE = 1000
_GOAL_WORTH = 100  # in new pairs


def published_before(schedule: JobSchedule, start: date = date.max) -> list[JobWeek]:
    return [week for week in schedule.weeks if week.published and week.start < start]


def practice_days(weeks: Iterable[JobWeek]) -> dict[Pair, list[date]]:
    """The day of every period in which each pair was practised, oldest first."""
    days: dict[Pair, list[date]] = defaultdict(list)
    for week in weeks:
        for period in week.periods:
            for pair in period.pairs:
                days[pair].append(period.day)
    return dict(days)


def first_times(schedule: JobSchedule, week: JobWeek) -> set[Pair]:
    """The week's pairs that no earlier published week holds."""
    left = week.pairs
    for earlier in reversed(published_before(schedule, week.start)):
        if left:
            left -= earlier.pairs
    return left


def possible_pairs(line: Line) -> set[Pair]:
    return {Pair(worker, task.id) for task in line.tasks for worker in task.times}


def pair_values(line: Line, schedule: JobSchedule, week: JobWeek) -> Ints:
    """`[worker, task]`: what covering each pair in this week is worth."""
    earlier = published_before(schedule, week.start) if week.settings.use_history else []
    rows, columns = line.worker_index, line.task_index
    practised = {
        pair: max(days)
        for pair, days in practice_days(earlier).items()
        if pair.task in columns and pair.worker in line.task(pair.task).times
    }
    new_value = _new_value(sum(len(task.times) for task in line.tasks), len(practised))
    values = np.full((len(rows), len(columns)), new_value)
    for (worker, task), day in practised.items():
        weeks_ago = -((day - week.start).days // 7)
        values[rows[worker], columns[task]] = min(weeks_ago, _STALE_VALUE)
    goal_bonus = min(_GOAL_WORTH * new_value, MAX_PAIR_VALUE - new_value)
    for worker, task in set(schedule.goals):
        if worker in rows and task in columns:
            values[rows[worker], columns[task]] += goal_bonus
    return values // np.gcd.reduce(values, axis=None)


def _new_value(possible: int, practised: int) -> int:
    """The last new pairs are the awkward ones, and must outweigh many that are merely stale."""
    return min(_NEW_VALUE * max(1, possible) // max(1, possible - practised), _HIGHEST_NEW_VALUE)


class Coverage(NamedTuple):
    start: date
    covered: int  # by the end of this week


def coverage(weeks: Iterable[JobWeek], wanted: Collection[Pair]) -> list[Coverage]:
    """How many of the wanted pairs the weeks have covered, week after week."""
    left, points = set(wanted), []
    for week in weeks:
        if left:
            left -= week.pairs
        points.append(Coverage(week.start, len(wanted) - len(left)))
    return points
