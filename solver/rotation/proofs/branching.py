"""Branch and bound on who does each task, in one period or in two at once. It can pause."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.rotation import Rotation
from solver.model.times import CANNOT, Floats, Ints
from solver.rotation.proofs.nodes import contested, drop_losing_pairs, narrow, tighten
from solver.rotation.proofs.periods import (
    HIGH,
    LOW,
    Node,
    OpenPeriod,
    OpenPeriods,
    Question,
    Scratch,
    plan_for,
    question_for,
)
from solver.rotation.search import RotationSearch

_PAUSED, _FOUND, _EXHAUSTED = range(3)
_DEPTH, _NODES, _CHANGED = range(3)  # `_CHANGED` is 0 once the node at the depth is expanded
_PERIOD, _TASK, _UNTRIED, _FAVOURITE, _NODES_BEFORE = range(5)
_CYCLE = -1  # in place of a task: the first period's range of cycle times is halved
_NARROW_RANGE = 20  # one that is within this part of the cycle time is left whole
_ROOT_ROUNDS, _ROUNDS, _LATER_ROUNDS = 60, 6, 2
_MOST_NODES = 5_000_000  # of an exact proof


class _Stack(NamedTuple):
    nodes: Node  # by depth
    branches: Ints  # [depth, _PERIOD...]
    record: Floats  # [ease or tries, period, task]: how small the subtrees of its branches were
    counts: Ints


class BranchAndBound:
    """A search tree that answers one question at a time. `restart` asks the first."""

    def __init__(self, periods: Sequence[OpenPeriod]) -> None:
        workers, tasks, count = len(periods[0].may_do), len(periods[0].later), len(periods)
        depths = count * tasks + CANNOT.bit_length() + 2
        nodes = Node(
            np.empty((depths, count, workers), dtype=np.int64),
            np.empty((depths, count, 2), dtype=np.int64),
            np.zeros((depths, count, workers)),
        )
        self._stack = _Stack(
            nodes,
            np.empty((depths, 5), dtype=np.int64),
            np.ones((2, count, tasks)),
            np.zeros(3, dtype=np.int64),
        )
        self._scratch = Scratch(
            np.empty((5, workers), dtype=np.int64),
            np.empty((2, count, tasks)),
            np.zeros((2, count, tasks), dtype=np.int64),
            np.empty((3, count, workers)),
            np.empty((count, tasks)),
            np.empty((count, tasks), dtype=np.int64),
        )
        self._periods = periods
        self.is_exhausted = False

    def restart(self, question: Question) -> None:
        """What earlier questions taught about the tasks is kept."""
        self._question, self.is_exhausted = question, False
        self._stack.nodes.may_do[0] = [period.may_do for period in self._periods]
        self._stack.nodes.cycles[0] = [(p.least_cycle, p.cycle_cap) for p in self._periods]
        self._stack.counts[:] = 0, 0, (1 << len(self._periods)) - 1

    @property
    def nodes(self) -> int:
        return int(self._stack.counts[_NODES])

    def advance(self, wanted: float, nodes: int) -> Ints | None:
        """The workers by period and task of a further plan that may earn `wanted`, if one turns up.

        `wanted` must never fall. Once `is_exhausted`, no plan that was not returned earns as much.
        """
        stack = self._stack
        outcome = _advance(self._question, stack, self._scratch, float(wanted), nodes)
        self.is_exhausted = outcome == _EXHAUSTED
        return self._scratch.favourites.copy() if outcome == _FOUND else None


@lean_kernel
def _advance(question: Question, stack: _Stack, scratch: Scratch, wanted: float, nodes: int) -> int:
    counts, branches, levels = stack.counts, stack.branches, stack.nodes
    last = counts[_NODES] + nodes
    while counts[_NODES] < last:
        depth = counts[_DEPTH]
        if counts[_CHANGED]:
            node = Node(levels.may_do[depth], levels.cycles[depth], levels.prices[depth])
            is_alive = _settle(question, node, scratch, wanted, counts[_CHANGED], depth == 0)
            counts[_CHANGED], branches[depth, _UNTRIED] = 0, 0
            branches[depth, _NODES_BEFORE] = counts[_NODES]
            counts[_NODES] += 1
            branch = branches[depth]
            if is_alive and not _choose_branch(question, node, scratch, stack.record, branch):
                return _FOUND
        elif branches[depth, _UNTRIED]:
            _descend(stack, depth)
        elif depth == 0:
            return _EXHAUSTED
        else:
            counts[_DEPTH] -= 1
            period, task = branches[depth - 1, _PERIOD], branches[depth - 1, _TASK]
            if task != _CYCLE:
                size = counts[_NODES] - branches[depth, _NODES_BEFORE]
                stack.record[0, period, task] += 1 / math.sqrt(size)
                stack.record[1, period, task] += 1
    return _PAUSED


@inner_kernel
def _settle(
    question: Question, node: Node, scratch: Scratch, wanted: float, changed: int, is_root: bool
) -> bool:
    """Narrow and bound in turn until nothing changes. False if the node cannot earn `wanted`."""
    rounds = _ROOT_ROUNDS if is_root else _ROUNDS
    while changed:
        if not narrow(question, node, scratch.sets, changed):
            return False
        spare = tighten(question, node, scratch, wanted, rounds) - wanted
        if spare < 0:
            return False
        changed, rounds = drop_losing_pairs(question, node, scratch, spare), _LATER_ROUNDS
    return True


@inner_kernel
def _choose_branch(
    question: Question, node: Node, scratch: Scratch, record: Floats, branch: Ints
) -> bool:
    """A long task with few workers left, whose branches have tended to end soon. False if none."""
    (periods, workers), best = node.may_do.shape, -1.0
    for period in range(periods):
        rest = contested(node.may_do[period])[1]
        while rest:
            task = trailing_zeros(rest)
            rest &= rest - 1
            able, count, time = 0, 0, 1e-3
            for worker in range(workers):
                if node.may_do[period, worker] >> task & 1:
                    able, count = able | 1 << worker, count + 1
                    time += question.times[worker, task]
            ease = record[0, period, task] / record[1, period, task]
            score = ease * time / (count * count * scratch.choices[period, task])
            if score > best:
                best, branch[_PERIOD], branch[_TASK], branch[_UNTRIED] = score, period, task, able
                branch[_FAVOURITE] = scratch.favourites[period, task]
    low, high = node.cycles[0, LOW], node.cycles[0, HIGH]
    if best >= 0 and (high - low) * _NARROW_RANGE > high:
        branch[_PERIOD], branch[_TASK], branch[_UNTRIED], branch[_FAVOURITE] = 0, _CYCLE, 3, HIGH
    return best >= 0


@inner_kernel
def _descend(stack: _Stack, depth: int) -> None:
    branch, (may_do, cycles, prices) = stack.branches[depth], stack.nodes
    untried, choice = branch[_UNTRIED], branch[_FAVOURITE]
    choice = choice if untried >> choice & 1 else trailing_zeros(untried)
    branch[_UNTRIED] &= ~(1 << choice)
    for period in range(may_do.shape[1]):
        for end in range(2):
            cycles[depth + 1, period, end] = cycles[depth, period, end]
        for worker in range(may_do.shape[2]):
            prices[depth + 1, period, worker] = prices[depth, period, worker]
            may_do[depth + 1, period, worker] = may_do[depth, period, worker]
            if period == branch[_PERIOD] and branch[_TASK] != _CYCLE and worker != choice:
                may_do[depth + 1, period, worker] &= ~(1 << branch[_TASK])
    if branch[_TASK] == _CYCLE:
        middle = (cycles[depth, 0, LOW] + cycles[depth, 0, HIGH]) // 2
        cycles[depth + 1, 0, 1 - choice] = middle + choice
    stack.counts[_DEPTH], stack.counts[_CHANGED] = depth + 1, 1 << branch[_PERIOD]


class ExactProof:
    """One or two open periods: the best value, by a single branch and bound."""

    def __init__(self, search: RotationSearch, periods: OpenPeriods) -> None:
        self._search, self._indices, self._values = search, list(periods.by_index), periods.values
        self._unit = int(np.gcd.reduce(self._values, axis=None)) or 1
        chosen = _without_needless_cycles(list(periods.by_index.values()), periods.budget)
        rewards = [self._values] * len(chosen)
        question = question_for(search.instance, chosen, rewards, self._unit)
        losses = np.where(periods.turns > 1, self._values, np.inf)
        self._tree = BranchAndBound(chosen)
        self._tree.restart(question._replace(losses=losses, budget=periods.budget))
        self._best = -self._unit  # the value of the best rotation here, valid or not
        self.is_done = False

    def step(self, nodes: int) -> None:
        search, last = self._search, self._tree.nodes + nodes
        if search.best:
            plans = search.best.plans
            known = np.array([plans[index].worker_of for index in self._indices])
            self._best = max(self._best, self._value_of(known))
        while self._tree.nodes < last and not self._tree.is_exhausted:
            wanted = self._best + self._unit * (1 - 1e-3)
            found = self._tree.advance(wanted, last - self._tree.nodes)
            if found is not None and self._value_of(found) > self._best:
                self._best = self._value_of(found)
                self._offer(found)
        if self._tree.is_exhausted and self._best < 0:
            search.record_infeasible()
        elif self._tree.is_exhausted:
            search.lower_the_bound(search.relaxation.settled_value + self._best)
        self.is_done = self._tree.is_exhausted or self._tree.nodes > _MOST_NODES

    def _value_of(self, workers: Ints) -> int:
        does = workers[:, None, :] == np.arange(len(self._values))[:, None]
        return int(self._values[does.any(axis=0)].sum())

    def _offer(self, workers: Ints) -> None:
        search = self._search
        plans = list(search.base.plans)
        for index, worker_of in zip(self._indices, workers, strict=True):
            if not (plan := plan_for(search.lines[index], worker_of)):
                return
            plans[index] = plan
        search.offer(Rotation(tuple(plans)))


def _without_needless_cycles(periods: list[OpenPeriod], budget: int) -> list[OpenPeriod]:
    """Of two periods that are alike the first is the faster, and no cycle time leaves slack."""
    first, *others = periods
    cap = first.cycle_cap
    if others == [first]:
        cap = min(cap, budget // (2 * first.weight))
    affordable = (budget - sum(other.weight * other.cycle_cap for other in others)) // first.weight
    least = max(first.least_cycle, min(cap, affordable))
    return [first._replace(least_cycle=least, cycle_cap=cap), *others]
