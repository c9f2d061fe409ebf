"""Among plans of one cycle time, prefer work for everyone, then even loads."""

from typing import NamedTuple

import numpy as np

from solver.balancing.annealing.line import ItemLine
from solver.balancing.annealing.metropolis import Schedule, anneal
from solver.engine.race import NO_HALT
from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import Ticks

_MOST_MOVES = 300_000  # some tens of milliseconds
_TEMPERATURE = 0.04


class Unevenness(NamedTuple):
    """The rank of a balance: the less the better."""

    cycle_time: Ticks
    idle: int  # people
    spread: float  # of the loads


def unevenness(instance: Instance, balance: Balance) -> Unevenness:
    loads, sizes = balance.loads(instance), list(map(len, balance.teams))
    cycle_time, busy = max(loads), sum(sizes[station] for station in set(balance.station_of))
    waits = zip(sizes, loads, strict=True)
    spread = sum(size * float(cycle_time - load) ** 2 for size, load in waits)
    return Unevenness(cycle_time, sum(sizes) - busy, spread)


def polish(
    line: ItemLine,
    balance: Balance,
    random: np.random.Generator,
    moves_per_item: int,
    squeeze: float = 0.0,
) -> Balance:
    """A plan that ranks no worse, from a short annealing: evener, or with `squeeze` faster."""
    instance, start = line.instance, line.stations(balance)
    moves = min(_MOST_MOVES, moves_per_item * len(start))
    limit = float(balance.cycle_time(instance)) * (1 - squeeze)
    schedule = Schedule(limit, squeeze, 0.0, len(balance.crew), moves, _TEMPERATURE)
    polished = anneal(line, start, schedule, int(random.integers(2**62)), NO_HALT)
    return min(balance, polished or balance, key=lambda plan: unevenness(instance, plan))
