"""Who has practised which task, summed over weeks without reading their plans."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

import numpy as np

from alwabp_gui.project.weeks.period import Pair
from alwabp_gui.project.weeks.week import JobWeek


class Practice(NamedTuple):
    periods: int
    first: date
    last: date


def practice_of(weeks: Iterable[JobWeek], until: date = date.max) -> dict[Pair, Practice]:
    """Of every pair that these weeks hold on a day up to and including `until`."""
    rows = np.concatenate([np.empty((0, 3), np.int64), *(week.practice for week in weeks)])
    workers, tasks, days = rows[rows[:, 2] <= until.toordinal()].T
    pairs = workers << 32 | tasks
    order = pairs.argsort()
    _, starts, counts = np.unique(pairs[order], return_index=True, return_counts=True)
    firsts, lasts = (each.reduceat(days[order], starts) for each in (np.minimum, np.maximum))
    table = np.column_stack([workers[order[starts]], tasks[order[starts]], counts, firsts, lasts])
    return {
        Pair(worker, task): Practice(count, date.fromordinal(first), date.fromordinal(last))
        for worker, task, count, first, last in table.tolist()
    }
