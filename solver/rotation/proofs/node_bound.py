"""A node's Lagrangian bound. At any prices for the workers' time, each task picks on its own."""

import math

from numba.cpython.unsafe.numbers import trailing_zeros

from solver.engine.kernels import inner_kernel
from solver.rotation.proofs.tree import HIGH, LOW, Node, Question, Scratch

_SLOPE, _STEP, _BEST_PRICES = range(3)
_MOMENTUM = 0.5


@inner_kernel
def tighten(question: Question, node: Node, scratch: Scratch, wanted: float, rounds: int) -> float:
    """Seek better prices by subgradient steps, and return the bound at those that it leaves."""
    slopes, (periods, workers) = scratch.slopes, node.prices.shape
    best = math.inf
    for attempt in range(rounds + 1):
        bound = _bound(question, node, scratch)
        if bound < wanted or attempt == rounds or (attempt == rounds - 1 and bound <= best):
            return bound
        length = 0.0
        for period in range(periods):
            for worker in range(workers):
                if bound < best:
                    slopes[_BEST_PRICES, period, worker] = node.prices[period, worker]
                step = slopes[_SLOPE, period, worker]
                step += _MOMENTUM * slopes[_STEP, period, worker] if attempt else 0.0
                slopes[_STEP, period, worker] = step
                length += step * step if step < 0 or node.prices[period, worker] > 0 else 0.0
        best = min(best, bound)
        stride = (bound - wanted + question.unit / 2) / max(length, 1.0)
        for period in range(periods):
            for worker in range(workers):
                price = node.prices[period, worker] - stride * slopes[_STEP, period, worker]
                is_last = attempt == rounds - 1
                price = slopes[_BEST_PRICES, period, worker] if is_last else max(price, 0.0)
                node.prices[period, worker] = price
    return best


@inner_kernel
def _bound(question: Question, node: Node, scratch: Scratch) -> float:
    """The bound at the node's prices, rounded up safely. The subgradient goes to `slopes`."""
    profits, takers, slopes = scratch.profits, scratch.takers, scratch.slopes
    (periods, workers), tasks = node.prices.shape, question.times.shape[1]
    bound, size = _worth_of_time(question, node, scratch)
    for period in range(periods):
        for task in range(tasks):
            profits[0, period, task] = profits[1, period, task] = -math.inf
        for worker in range(workers):
            rest = node.may_do[period, worker]
            while rest:
                task = trailing_zeros(rest)
                rest &= rest - 1
                profit = _profit(question, node, period, worker, task)
                if profit > profits[0, period, task]:
                    profits[1, period, task] = profits[0, period, task]
                    takers[1, period, task] = takers[0, period, task]
                    profits[0, period, task], takers[0, period, task] = profit, worker
                elif profit > profits[1, period, task]:
                    profits[1, period, task], takers[1, period, task] = profit, worker
    for task in range(tasks):
        loss, yielding = 0.0, -1  # the period that makes do with its second choice
        if periods == 2 and takers[0, 0, task] == takers[0, 1, task]:
            loss = question.losses[takers[0, 0, task], task]
            for period in range(2):
                if profits[0, period, task] - profits[1, period, task] < loss:
                    loss, yielding = profits[0, period, task] - profits[1, period, task], period
        bound -= loss
        for period in range(periods):
            bound, size = bound + profits[0, period, task], size + abs(profits[0, period, task])
            worker = takers[int(period == yielding), period, task]
            slopes[_SLOPE, period, worker] -= question.times[worker, task]
    return bound + 1e-12 * size


@inner_kernel
def _profit(question: Question, node: Node, period: int, worker: int, task: int) -> float:
    cost = node.prices[period, worker] * question.times[worker, task]
    return question.rewards[period, worker, task] - cost


@inner_kernel
def _worth_of_time(question: Question, node: Node, scratch: Scratch) -> tuple[float, float]:
    """The budget's slack goes first to the period in which it is worth most. Also gives the size
    of the terms."""
    weights, (periods, workers) = question.weights, node.prices.shape
    slack, first, second = float(question.budget), 0.0, 0.0
    for period in range(periods):
        slack -= weights[period] * node.cycles[period, LOW]
    for worker in range(workers):
        first, second = first + node.prices[0, worker], second + node.prices[periods - 1, worker]
    leading = int(second / weights[periods - 1] > first / weights[0])
    worth = size = 0.0
    for turn in range(periods):
        period = turn ^ leading
        earned = second if period else first
        cycle = float(node.cycles[period, LOW])
        if earned >= question.cycle_price:
            more = min(node.cycles[period, HIGH] - cycle, slack / weights[period])
            cycle, slack = cycle + more, max(slack - more * weights[period], 0.0)
        worth += (earned - question.cycle_price) * cycle
        size += (earned + question.cycle_price) * cycle
        for worker in range(workers):
            scratch.slopes[_SLOPE, period, worker] = cycle
    return worth, size


@inner_kernel
def drop_losing_pairs(question: Question, node: Node, scratch: Scratch, spare: float) -> int:
    """Rule out the pairs that would take more than `spare` off the bound just computed.

    Returns the periods that changed, as bits.
    """
    profits, takers, (periods, workers) = scratch.profits, scratch.takers, node.prices.shape
    changed = 0
    for period in range(periods):
        for task in range(question.times.shape[1]):
            scratch.choices[period, task] = 0.0
            scratch.favourites[period, task] = takers[0, period, task]
        for worker in range(workers):
            rest = node.may_do[period, worker]
            while rest:
                task = trailing_zeros(rest)
                rest &= rest - 1
                lost = profits[0, period, task] - _profit(question, node, period, worker, task)
                if periods == 2:
                    lost += _clash(question, scratch, 1 - period, worker, task)
                    lost -= min(
                        _clash(question, scratch, 0, takers[0, 1, task], task),
                        _clash(question, scratch, 1, takers[0, 0, task], task),
                    )
                if lost > spare:
                    node.may_do[period, worker] &= ~(1 << task)
                    changed |= 1 << period
                else:
                    scratch.choices[period, task] += 1 - lost / (2 * spare + 1e-9)
                if lost <= 1e-9:
                    scratch.favourites[period, task] = worker
    return changed


@inner_kernel
def _clash(question: Question, scratch: Scratch, period: int, worker: int, task: int) -> float:
    """What this period loses when the other one gives the task to the worker."""
    if scratch.takers[0, period, task] != worker:
        return 0.0
    switching = scratch.profits[0, period, task] - scratch.profits[1, period, task]
    return min(question.losses[worker, task], switching)
