"""Among plans of one cycle time, prefer nobody idle, then even loads."""

import numpy as np

from solver.balancing.auto.annealing import Schedule, anneal
from solver.model.balance import Balance
from solver.model.instance import Instance

_TEMPERATURE = 0.1


def unevenness(instance: Instance, balance: Balance) -> tuple[int, int, int]:
    """Orders plans as `auto` prefers them."""
    loads = balance.loads(instance)
    idle = len(loads) - len(set(balance.station_of))
    return max(loads), idle, sum((max(loads) - load) ** 2 for load in loads)


def smooth(
    instance: Instance, balance: Balance, random: np.random.Generator, moves_per_task: int = 40
) -> Balance:
    moves = moves_per_task * instance.task_count
    schedule = Schedule(0.0, moves, _TEMPERATURE, int(random.integers(2**62)))
    evened = anneal(instance, balance, schedule, np.zeros(1, dtype=np.int64))
    return min(balance, evened, key=lambda plan: unevenness(instance, plan))
