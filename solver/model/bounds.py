"""Quick bounds on the cycle time, and station windows. Every task needs an able worker."""

from functools import lru_cache

import numpy as np

from solver.model.instance import Instance
from solver.model.times import Ints


def lower_bound(instance: Instance, stations: int | None = None) -> int:
    """Equation (2.11) on the fastest times, with the pigeonhole bounds.

    Some station takes k + 1 of the k x stations + 1 longest tasks.
    """
    stations = stations or instance.station_count
    longest_first = np.sort(instance.times.min(axis=0))[::-1]
    crowded = max(
        int(longest_first[last - k : last + 1].sum())
        for k, last in enumerate(range(0, instance.task_count, stations))
    )
    return max(crowded, -(-int(longest_first.sum()) // stations))


def upper_bound(instance: Instance) -> int:
    """No plan is slower than one worker doing all that they can."""
    return int(np.where(instance.able, instance.times, 0).sum(axis=1).max())


def station_windows(
    instance: Instance, cycle_time: int, stations: int | None = None
) -> tuple[Ints, Ints]:
    """Each task's earliest and latest station from 0: (2.2) and (2.3) on the fastest times."""
    up_to, onwards = np.maximum(1, -(-_work_around(instance) // max(cycle_time, 1)))
    return up_to - 1, (stations or instance.worker_count) - onwards


@lru_cache(maxsize=4)
def _work_around(instance: Instance) -> Ints:
    """The least time of each task with all that precedes it, and with all that follows it."""
    fastest, closure = instance.times.min(axis=0), instance.precedence.closure
    return fastest + np.array([fastest @ closure, closure @ fastest])
