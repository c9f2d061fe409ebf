"""The bound by prices. Put any price on each task: the free workers' most valuable loads must be
worth as much as the tasks left.

This is the Lagrangian relaxation of "each task is done once". Subgradient steps seek, for each
state, prices that refute it, starting from those of the state before it.
"""

from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from solver.balancing.auto.arrays import MARGIN, PRICES, Prices
from solver.balancing.auto.knapsack import Knapsack, Loads, best_load
from solver.balancing.twins import Twins, free_copies
from solver.engine.bit_sets import has_bit
from solver.engine.kernels import lean_kernel, spliced_kernel
from solver.model.times import Floats, Ints

_MOMENTUM = 0.8


class Steps(NamedTuple):
    rounds: int
    size: float
    decay: float
    hope: float = 0.1  # how far from a refutation the first rounds may be, or it gives up


class Trial(NamedTuple):
    """The prices being tried on one state."""

    prices: Floats  # by task; 0 once done
    drift: Floats
    takers: Floats
    capacity: Floats  # by worker: the value of their best load
    copies: Ints  # by worker: of the first free one of each set of twins
    staffed: Ints  # those of the copies who have a station


def new_trial(workers: int, tasks: int) -> Trial:
    prices, drift, takers = np.empty((3, tasks))
    copies, staffed = np.empty((2, workers), dtype=np.int64)
    return Trial(prices, drift, takers, np.zeros(workers), copies, staffed)


@spliced_kernel
def _take_up(
    twins: Twins, loads: Loads, state: Ints, sack: Knapsack, trial: Trial, start: Prices
) -> int:
    """Set the trial up for a state, and count its tasks left."""
    tasks, words, left = len(trial.prices), sack.best.shape[1], 0
    for task in range(tasks):
        is_left = not has_bit(state, task)
        trial.prices[task], trial.drift[task] = max(start[task], 1e-6) * is_left, 0.0
        left += is_left
    for worker in range(len(trial.copies)):
        trial.copies[worker] = free_copies(twins, state[words:], worker)
        count = 0
        for word in range(words):
            sack.best[worker, word] &= ~state[word]
        for place in range(tasks if trial.copies[worker] else 0):
            task = sack.items[worker, count] = loads.shortest_first[worker, place]
            count += (trial.prices[task] > 0) & (loads.times[worker, task] <= loads.cycle_time)
        sack.item_count[worker] = count
    return left


@spliced_kernel
def _staff(sack: Knapsack, trial: Trial, stations: int) -> float:
    """Give the stations to the most valuable workers, count each task's takers, and add up."""
    staffed, capacity, spare = trial.staffed, trial.capacity, -stations
    for worker in range(len(staffed)):
        staffed[worker] = trial.copies[worker]
        spare += staffed[worker]
    while spare > 0:
        least = -1
        for worker in range(len(staffed)):
            if staffed[worker] and (least < 0 or capacity[worker] < capacity[least]):
                least = worker
        staffed[least], spare = max(0, staffed[least] - spare), spare - staffed[least]
    total = 0.0
    for task in range(len(trial.takers)):
        trial.takers[task] = 0.0
    for worker in range(len(staffed)):
        total += staffed[worker] * capacity[worker]
        for word in range(sack.best.shape[1]):
            bits = sack.best[worker, word]
            while bits:
                trial.takers[64 * word + trailing_zeros(bits)] += staffed[worker]
                bits &= bits - 1
    return total


@spliced_kernel
def _step(trial: Trial, size: float, mean: float) -> None:
    """A task that nobody took gets dearer, and one that several took gets cheaper."""
    prices, drift = trial.prices, trial.drift
    for task in range(len(prices)):
        drift[task] = _MOMENTUM * drift[task] + (1 - _MOMENTUM) * (1 - trial.takers[task])
        moved = prices[task] + size * drift[task] * (prices[task] + mean) / 2
        prices[task] = max(moved, 1e-3 * mean) * (prices[task] > 0)


@lean_kernel
def price_states(
    twins: Twins,
    loads: Loads,
    states: Ints,
    stations_left: int,
    inherited: Prices,
    steps: Steps,
    scratch: tuple[Knapsack, Trial],
    found: Prices,
    tightness: Floats,
    halt: Ints,
) -> int:
    """Give each state its row of `found`, and its tightness: above 1, it has no plan.

    Returns the work done. A state that a halt cut off keeps the tightness 0.
    """
    sack, trial = scratch
    tasks, work = len(trial.prices), 0
    for index in range(len(states)):
        if halt[0]:
            break
        state, size = states[index], steps.size
        left = _take_up(twins, loads, state, sack, trial, inherited[state[PRICES]])
        for done in range(steps.rounds if left else 0):
            for worker in range(len(trial.copies)):
                if trial.copies[worker]:
                    trial.capacity[worker], nodes = best_load(loads, sack, trial.prices, worker)
                    work += (4 + nodes) * (3 + sack.item_count[worker] // 12)
                else:  # a later twin inherits the value, and a used worker's is never read
                    trial.capacity[worker] = trial.capacity[max(twins.before[worker], 0)]
            total = 0.0
            for task in range(tasks):
                total += trial.prices[task]
            ratio = total / (MARGIN * _staff(sack, trial, stations_left) + 1e-30)
            if ratio > tightness[index]:
                tightness[index] = ratio
                for task in range(tasks):
                    found[index, task] = trial.prices[task] / total
                for worker in range(len(trial.copies)):
                    found[index, tasks + worker] = trial.capacity[worker] / total
            is_hopeless = tightness[index] < 1 - steps.hope * (1 - done / steps.rounds)
            if ratio > 1 or (done >= 3 and is_hopeless) or halt[0]:
                break
            _step(trial, size, total / left)
            size *= steps.decay
    return work
