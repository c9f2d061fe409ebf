"""Prices for the workers' time, which make the beam search's forecast respect the cycle time."""

import math

import numpy as np

from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.times import Floats, Ints

_ROUNDS = 16
_RANKS = 3


@inner_kernel
def _next_best(
    times: Ints, rewards: Ints, cap: int, prices: Floats, ceiling: float
) -> tuple[int, float]:
    """The worker who is worth most below `ceiling` for one task, or -1, and that worth."""
    chosen, best = -1, -math.inf
    for worker in range(len(times)):
        worth = rewards[worker] - prices[worker] * times[worker]
        if best < worth < ceiling and times[worker] <= cap:
            chosen, best = worker, worth
    return chosen, best


@lean_kernel
def _level_loads(
    times: Ints, rewards: Ints, cap: int, doubts: Floats, prices: Floats, loads: Floats
) -> None:
    workers, tasks = times.shape
    for done in range(_ROUNDS):
        mean_load = 1e-9
        for task in range(tasks):
            worth, chance = math.inf, 1.0
            for rank in range(_RANKS):
                worker, worth = _next_best(times[:, task], rewards[:, task], cap, prices, worth)
                if worker < 0:
                    break
                load = times[worker, task] * chance * (1.0 - doubts[task] * (rank < _RANKS - 1))
                loads[worker] += load
                mean_load += load / workers
                chance *= doubts[task]
        before = after = 0.0
        for worker in range(workers):
            before += prices[worker]
            prices[worker] *= 1.0 + min(loads[worker] / mean_load - 1.0, 1.0) * 1.5 / (done + 4)
            after += prices[worker]
            loads[worker] = 0.0
        for worker in range(workers):
            prices[worker] *= before / after


def level_prices(times: Ints, rewards: Ints, cap: int, doubts: Floats, mean_price: float) -> Floats:
    """Subgradient steps towards even loads when each task goes to its most profitable workers."""
    prices = np.full(len(times), mean_price)
    _level_loads(times, rewards, cap, doubts, prices, np.zeros(len(times)))
    prices **= 0.5  # half of the way from equal prices, which suit like workers well
    return prices * (mean_price / prices.mean())
