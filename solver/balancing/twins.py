"""Workers whom nothing tells apart. Searches take them in their listed order, and so only once."""

from collections import deque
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
    """The same serial plan, with the first of each set of twins in it, in their listed order."""
    waiting: list[deque[int]] = []  # by worker: one queue for all twins
    for worker, twin in enumerate(twins.before):
        waiting.append(deque() if twin < 0 else waiting[twin])
        waiting[worker].append(worker)
    return Balance.of([waiting[w].popleft() for w in balance.worker_at], balance.station_of)
