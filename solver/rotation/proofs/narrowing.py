"""Rule out the workers that a task can no longer have.

The order of the workers is never chosen. It follows from the tasks that they have for certain.
"""

from numba.cpython.unsafe.numbers import trailing_zeros

from solver.engine.kernels import inner_kernel
from solver.model.times import Ints
from solver.rotation.proofs.tree import HIGH, LOW, Node, Question

# The rows of `sets`, by worker: their certain tasks, the tasks that come no earlier and no later
# than one of those, the workers who must stand after them, and their load.
_HAS, _AFTER, _BEFORE, _FOLLOWERS, _LOAD = range(5)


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
