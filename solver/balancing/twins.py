"""Workers whom nothing tells apart. Searches take them in their listed order, and so only once."""

from typing import NamedTuple

import numpy as np

from solver.engine.bit_sets import has_bit
from solver.engine.kernels import inner_kernel
from solver.model.balance import Balance
from solver.model.times import Ints
from solver.rules.rule import Allowed


class Twins(NamedTuple):
    """Each worker's place among their twins."""

    before: Ints  # the previous twin, or -1
    copies: Ints  # the worker and the twins after them


def find_twins(rules: Allowed) -> Twins:
    traits = rules.times, rules.worker_at, rules.people_with_worker, rules.apart, rules.close
    twins = Twins(np.full(len(rules.times), -1), np.ones(len(rules.times), dtype=np.int64))
    alike: dict[bytes, list[int]] = {}
    for worker in range(len(rules.times)):
        if earlier := alike.setdefault(b"".join(table[worker].tobytes() for table in traits), []):
            twins.before[worker] = earlier[-1]
            twins.copies[earlier] += 1
        earlier.append(worker)
    return twins


@inner_kernel
def free_copies(twins: Twins, used: Ints, worker: int) -> int:
    """How many of a set of twins are free, if this worker is the first of those, or else 0."""
    twin = twins.before[worker]
    is_next = not has_bit(used, worker) and (twin < 0 or has_bit(used, twin))
    return twins.copies[worker] if is_next else 0


def in_listed_order(twins: Twins, balance: Balance) -> Balance:
    """The same serial plan, with twins standing in their listed order."""
    first_twin = np.arange(len(twins.before))
    for worker in np.flatnonzero(twins.before >= 0):
        first_twin[worker] = first_twin[twins.before[worker]]
    workers = np.array(balance.worker_at)
    kinds = first_twin[workers]
    workers[np.argsort(kinds, kind="stable")] = workers[np.lexsort((workers, kinds))]
    return Balance.of(workers, balance.station_of)
