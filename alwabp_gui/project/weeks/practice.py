"""Who has practised which task, summed over weeks without reading their plans."""

from collections.abc import Mapping, Sequence
from datetime import date
from operator import is_
from typing import NamedTuple

import numpy as np

from alwabp_gui.project.weeks.period import Pair
from alwabp_gui.project.weeks.week import JobWeek


class Practice(NamedTuple):
    periods: int
    last: date


def practice_of(weeks: Sequence[JobWeek], until: date = date.max) -> Mapping[Pair, Practice]:
    """Of every pair that these weeks hold on a day up to and including `until`.

    The last of the weeks keeps the sum, so that asking again costs nothing for the years before.
    """
    kept = vars(weeks[-1]) if weeks else {}
    asked, asked_until, summed = kept.get("practice_so_far", ((), None, {}))
    if (len(asked), asked_until) != (len(weeks), until) or not all(map(is_, asked, weeks)):
        summed = _summed(weeks, until)
        kept["practice_so_far"] = tuple(weeks), until, summed
    return summed


def _summed(weeks: Sequence[JobWeek], until: date) -> dict[Pair, Practice]:
    rows = np.concatenate([np.empty((0, 3), np.int64), *(week.practice for week in weeks)])
    workers, tasks, days = rows[rows[:, 2] <= until.toordinal()].T
    pairs = workers << 32 | tasks
    order = pairs.argsort()
    _, starts, counts = np.unique(pairs[order], return_index=True, return_counts=True)
    lasts = np.maximum.reduceat(days[order], starts)
    table = np.column_stack([workers[order[starts]], tasks[order[starts]], counts, lasts])
    return {
        Pair(worker, task): Practice(count, date.fromordinal(last))
        for worker, task, count, last in table.tolist()
    }
