"""The bound by weights, which ignores precedences.

For any weights on the workers, the tasks' cheapest weighted times must fit the workers' weighted
capacity.
"""

from collections.abc import Iterable

import numpy as np

from solver.engine.kernels import lean_kernel
from solver.model.times import CANNOT, Floats, Ints

_ROUNDS = 20


def shares_of_cycle(times: Ints, cycle_time: int) -> Floats:
    return np.where(times <= min(cycle_time, CANNOT - 1), times / max(cycle_time, 1), np.inf)


def balancing_weights(shares: Floats, sharpness: float, start: Floats | None = None) -> Floats:
    """Weights under which workers get equal loads when tasks go softly to the cheapest."""
    shares = shares[:, np.isfinite(shares).any(axis=0)] + 1e-9
    start = np.ones(len(shares)) if start is None else start
    costs = shares * start[:, None]
    appeal = (costs.min(axis=0) / costs) ** sharpness
    work = appeal * np.where(appeal > 0, shares, 0.0)
    factors = np.ones(len(shares))  # they stay near 1, so that their powers cannot overflow
    if shares.size:
        appeal, work = np.ascontiguousarray(appeal.T), np.ascontiguousarray(work.T)
        _balance(appeal, work, float(sharpness), factors, np.empty((2, len(factors))))
    return start * factors / (start * factors).mean()


@lean_kernel
def _balance(
    appeal: Floats, work: Floats, sharpness: float, weights: Floats, spare: Floats
) -> None:
    """Raise the weights of overloaded workers, round after round. Tables are [task, worker]."""
    pull, loads, workers = spare[0], spare[1], len(weights)
    for _ in range(_ROUNDS):
        for worker in range(workers):
            pull[worker], loads[worker] = weights[worker] ** -sharpness, 0.0
        for task in range(len(appeal)):
            total_appeal = 0.0
            for worker in range(workers):
                total_appeal += pull[worker] * appeal[task, worker]
            for worker in range(workers):
                loads[worker] += pull[worker] * work[task, worker] / total_appeal
        mean_load = total_weight = 0.0
        for worker in range(workers):
            mean_load += loads[worker] * weights[worker] / workers  # weights average 1
        for worker in range(workers):
            excess = min(max(loads[worker] / mean_load, 0.1), 10.0)
            weights[worker] = max(weights[worker] * excess ** (1 / (sharpness + 1)), 1e-3)
            total_weight += weights[worker]
        for worker in range(workers):
            weights[worker] *= workers / total_weight


def bounding_weights(shares: Floats, sharpnesses: Iterable[float] = (4, 12, 36)) -> Floats:
    """Weights with a mean of 1, nearer the relaxation's optimal duals with each sharpness."""
    tried = [np.ones(len(shares))]
    for sharpness in sharpnesses:
        tried.append(balancing_weights(shares, sharpness, tried[-1]))
    return max(tried, key=lambda weights: least_load(shares, weights))


def least_load(shares: Floats, weights: Floats) -> float:
    return float((shares * weights[:, None]).min(axis=0).sum() / weights.sum())
