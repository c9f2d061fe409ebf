"""Proofs and tight bounds for the rotations of a small line with one person at each station."""

from functools import cache, partial

import numpy as np

from solver.engine.method import on_demand
from solver.model.generator import generate
from solver.model.instance import Instance
from solver.model.rotation import RotationRequest
from solver.rotation.proofs.branching import BranchAndBound, ExactProof
from solver.rotation.proofs.periods import (
    MOST_TASKS,
    MOST_WORKERS,
    OpenPeriod,
    OpenPeriods,
    question_for,
)
from solver.rotation.proofs.priced import Goods, Market, PricedProof
from solver.rotation.search import RotationSearch
from solver.text import tr_later

_NODES_A_STEP = 5000  # some 20 ms
_PATIENCE = 300_000  # nodes in vain, after which a step is half as long
_EXACT_IN_FLOATS = 2**52
_LEAST_CYCLE_NODES = 5000


def suits(request: RotationRequest) -> bool:
    """Whether a `Prover` may have work to do."""
    workers, tasks = request.instance.times.shape
    is_by_value = not (request.puts_work_first or request.is_replan)
    return tasks <= MOST_TASKS and workers <= MOST_WORKERS and is_by_value


class Prover:
    """Lowers the search's upper bound a step at a time, and offers the better rotations it meets.

    Its steps are counted in nodes, not seconds, so they repeat. One thread at a time may take them.
    """

    def __init__(self, search: RotationSearch) -> None:
        self._search, self._nodes_in_vain = search, 0
        self._proof: ExactProof | PricedProof | None = None
        if suits(search.request) and search.request.open_periods:
            periods = OpenPeriods(search)
            if periods.budget < _EXACT_IN_FLOATS:
                _raise_least_cycles(search, periods)
                is_short = len(periods.by_index) <= 2
                self._proof = (ExactProof if is_short else PricedProof)(search, periods)

    @property
    def is_done(self) -> bool:
        return not self._proof or self._proof.is_done or self._search.proved

    def step(self) -> None:
        """Go on with the proof. Steps shrink while the bound stays, to spare the search time."""
        if self._proof and not self.is_done:
            bound = self._search.upper_bound
            nodes = 1 + _NODES_A_STEP * _PATIENCE // (_PATIENCE + self._nodes_in_vain)
            self._proof.step(nodes)
            is_lower = self._search.upper_bound < bound
            self._nodes_in_vain = 0 if is_lower else self._nodes_in_vain + nodes


def _raise_least_cycles(search: RotationSearch, periods: OpenPeriods) -> None:
    """Prove each period's least cycle time once, so that the larger search need not."""
    raised = cache(partial(_with_least_cycle, search.instance))
    for index, period in periods.by_index.items():
        is_open = period.least_cycle < search.base.plans[index].cycle_time(search.instance)
        if is_open and not search.clock.expired:
            periods.by_index[index] = raised(period)


@on_demand(tr_later("Proofs of rotations"))
def prepare_proofs() -> None:
    periods = [OpenPeriod((1,), (1,), (1,), 0, 1, 1)]
    tree = BranchAndBound(periods)
    tree.restart(question_for(generate(1, 1), periods, np.ones((1, 1, 1)), 1))
    tree.advance(0, 1)
    market = Market(Goods(np.ones(1), np.ones(1), np.ones(1), 1.0), 1)
    market.add(0, np.zeros(1, dtype=np.int64), 1)
    market.descend(np.zeros(2), 0, 0, 0)


def _with_least_cycle(instance: Instance, period: OpenPeriod) -> OpenPeriod:
    """The period as it is, unless a short search settles its fastest plan."""
    tree, tasks = BranchAndBound([period]), np.arange(instance.task_count)
    question = question_for(instance, [period], np.zeros((1, *instance.times.shape)), 1)
    tree.restart(question._replace(cycle_price=1.0))
    fastest = period.cycle_cap + 1
    while (
        not tree.is_exhausted and tree.nodes < _LEAST_CYCLE_NODES and fastest > period.least_cycle
    ):
        found = tree.advance(0.5 - fastest, _LEAST_CYCLE_NODES - tree.nodes)
        if found is not None:
            loads = np.bincount(found[0], instance.times[found[0], tasks])
            fastest = min(fastest, int(loads.max()))
    is_settled = tree.is_exhausted and period.least_cycle < fastest <= period.cycle_cap
    return period._replace(least_cycle=fastest) if is_settled else period
