"""Exact lower bounds for a line with shared stations.

A member of a team does a fraction of its units, and works for at most one cycle time per unit of
the line. So for any weights on the people, the cheapest weighted times of all tasks must fit into
the cycle time times the weight of those at work.
"""

from fractions import Fraction

import numpy as np

from solver.model.instance import Instance
from solver.model.times import CANNOT, Floats, Ticks, team_load
from solver.rules.registry import allowed

_WEIGHT_STEPS = 1 << 12  # times the longest time, it still fits 64 bits


def shared_lower_bound(instance: Instance) -> Ticks:
    """The quick bound: every task at its fastest time, or the slowest task at its best team."""
    spread = weighted_bound(instance, np.ones(instance.worker_count))
    return max(spread, *best_team_loads(instance))


def best_team_loads(instance: Instance) -> list[Ticks]:
    """Each task's load as the only one of a station, with the best people who may share it."""
    tables = allowed(instance)
    joins = tables.people_with_worker[:, None] > 1
    fastest = np.sort(np.where(joins, tables.times, CANNOT), axis=0)[: instance.rules.share]
    return [
        min(int(single), team_load([time for time in times[:most] if time < CANNOT] or [CANNOT]))
        for single, times, most in zip(
            tables.times.min(axis=0), fastest.T.tolist(), tables.people_on_task, strict=True
        )
    ]


def most_at_work(instance: Instance) -> int:
    stations = min(instance.station_count, instance.task_count)
    return min(instance.worker_count, stations * instance.rules.share)


def weighted_bound(instance: Instance, weights: Floats, people: int | None = None) -> Ticks:
    """No line with at most `people` at work is faster."""
    whole = np.ceil(weights / weights.max() * _WEIGHT_STEPS).astype(np.int64)
    costs = np.where(instance.able, whole[:, None] * instance.times, np.iinfo(np.int64).max)
    count = min(most_at_work(instance), people or instance.worker_count)
    bound = Fraction(sum(costs.min(axis=0).tolist()), int(np.sort(whole)[-count:].sum()))
    return -(-bound // 1) if instance.rules.share == 1 or bound.denominator == 1 else bound
