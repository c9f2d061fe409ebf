"""Narrow a node, by ruling out the workers that a task can no longer have, and bound it.

The order of the workers is never chosen. It follows from the tasks that they have for certain.
The bound is Lagrangian: at any prices for the workers' time, each task picks on its own.
"""

import math

from numba.cpython.unsafe.numbers import trailing_zeros

from solver.engine.kernels import inner_kernel
from solver.model.times import Ints
from solver.rotation.proofs.periods import HIGH, LOW, Node, Question, Scratch

# The rows of `sets`, by worker: their certain tasks, the tasks that come no earlier and no later
# than one of those, the workers who must stand after them, and their load.
_HAS, _AFTER, _BEFORE, _FOLLOWERS, _LOAD = range(5)

_SLOPE, _STEP, _BEST_PRICES = range(3)
_MOMENTUM = 0.5


@inner_kernel
def narrow(question: Question, node: Node, sets: Ints, changed: int) -> bool:
    """Follow up the changes in the periods given as bits. False if no plan is left."""
    weights, cycles = question.weights, node.cycles
    while changed:
        period = trailing_zeros(changed)
        changed &= changed - 1
        if not (_take_stock(question, node, sets, period) and _order_workers(sets)):
            return False
        if _rule_out(question, node, sets, period):
            changed |= 1 << period
        slack = question.budget
        for each in range(len(weights)):
            slack -= weights[each] * cycles[each, LOW]
        if slack < 0 or cycles[period, LOW] > cycles[period, HIGH]:
            return False
        for each in range(len(weights)):
            if cycles[each, LOW] + slack // weights[each] < cycles[each, HIGH]:
                cycles[each, HIGH] = cycles[each, LOW] + slack // weights[each]
                changed |= 1 << each
    return True


@inner_kernel
def contested(may_do: Ints) -> tuple[int, int]:
    """The tasks that at least one worker may do, and those that at least two may."""
    once = twice = 0
    for tasks in may_do:
        once, twice = once | tasks, twice | once & tasks
    return once, twice


@inner_kernel
def _take_stock(question: Question, node: Node, sets: Ints, period: int) -> bool:
    workers, tasks = question.times.shape
    once, twice = contested(node.may_do[period])
    for worker in range(workers):
        rest = sets[_HAS, worker] = node.may_do[period, worker] & ~twice
        after = before = load = 0
        while rest:
            task = trailing_zeros(rest)
            rest &= rest - 1
            after |= question.later[period, task]
            before |= question.earlier[period, task]
            load += question.times[worker, task]
        sets[_AFTER, worker], sets[_BEFORE, worker], sets[_LOAD, worker] = after, before, load
        node.cycles[period, LOW] = max(node.cycles[period, LOW], load)
    return once == ~(-1 << tasks) and node.cycles[period, LOW] <= node.cycles[period, HIGH]


@inner_kernel
def _order_workers(sets: Ints) -> bool:
    """Work out who follows whom. False if somebody would have to stand after themselves."""
    workers = sets.shape[1]
    for worker in range(workers):
        followers = 0
        for other in range(workers):
            followers |= int(sets[_AFTER, worker] & sets[_HAS, other] != 0) << other
        sets[_FOLLOWERS, worker] = followers & ~(1 << worker)
    circles = 0
    for between in range(workers):
        for worker in range(workers):
            if sets[_FOLLOWERS, worker] >> between & 1:
                sets[_FOLLOWERS, worker] |= sets[_FOLLOWERS, between]
                circles |= sets[_FOLLOWERS, worker] & 1 << worker
    return circles == 0


@inner_kernel
def _rule_out(question: Question, node: Node, sets: Ints, period: int) -> bool:
    """Take from each worker the tasks that they cannot have, and say whether there were any."""
    workers, has_changed = sets.shape[1], False
    for worker in range(workers):
        may_do = node.may_do[period, worker]
        for other in range(workers):
            if other != worker:
                may_do &= ~(sets[_AFTER, other] & sets[_BEFORE, other])
            if sets[_FOLLOWERS, worker] >> other & 1:
                may_do &= ~sets[_AFTER, other]
            if sets[_FOLLOWERS, other] >> worker & 1:
                may_do &= ~sets[_BEFORE, other]
        rest = may_do & ~sets[_HAS, worker]
        while rest:
            task = trailing_zeros(rest)
            rest &= rest - 1
            # Whatever lies between two of a worker's tasks is theirs too.
            brings = sets[_AFTER, worker] | question.later[period, task]
            brings &= (sets[_BEFORE, worker] | question.earlier[period, task]) & ~sets[_HAS, worker]
            is_able, load = not brings & ~may_do, sets[_LOAD, worker]
            while brings and is_able:
                load += question.times[worker, trailing_zeros(brings)]
                brings &= brings - 1
            if not is_able or load > node.cycles[period, HIGH]:
                may_do &= ~(1 << task)
        has_changed |= may_do != node.may_do[period, worker]
        node.may_do[period, worker] = may_do
    return has_changed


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
