"""One or two open periods: the best value, by a single branch and bound."""

import numpy as np

from solver.model.rotation import Rotation
from solver.model.times import Ints
from solver.rotation.proofs.branching import BranchAndBound
from solver.rotation.proofs.periods import OpenPeriod, OpenPeriods, plan_for, question_for
from solver.rotation.search import RotationSearch

_MOST_NODES = 5_000_000


class ExactProof:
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
