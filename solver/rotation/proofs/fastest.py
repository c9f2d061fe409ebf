"""A period's least cycle time, where the search for its base has not proved one."""

import numpy as np

from solver.model.instance import Instance
from solver.rotation.proofs.branching import BranchAndBound
from solver.rotation.proofs.periods import OpenPeriod, question_for

_MOST_NODES = 5000


def with_least_cycle(instance: Instance, period: OpenPeriod) -> OpenPeriod:
    """The period as it is, unless a short search settles its fastest plan."""
    tree, tasks = BranchAndBound([period]), np.arange(instance.task_count)
    question = question_for(instance, [period], np.zeros((1, *instance.times.shape)), 1)
    tree.restart(question._replace(cycle_price=1.0))
    fastest = period.cycle_cap + 1
    while not tree.is_exhausted and tree.nodes < _MOST_NODES and fastest > period.least_cycle:
        found = tree.advance(0.5 - fastest, _MOST_NODES - tree.nodes)
        if found is not None:
            loads = np.bincount(found[0], instance.times[found[0], tasks])
            fastest = min(fastest, int(loads.max()))
    is_settled = tree.is_exhausted and period.least_cycle < fastest <= period.cycle_cap
    return period._replace(least_cycle=fastest) if is_settled else period
