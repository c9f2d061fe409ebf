"""The pool of section 7.2.1: a bounded store of one line's feasible plans.

Lines 5 to 8 of Algorithm 13 have the four heuristics fill one for each distinct line.
"""

from collections import deque
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from solver.balancing import solving
from solver.balancing.registry import METHODS
from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.rotation.lines import PeriodLine
from solver.rotation.search import RotationSearch


class Member(NamedTuple):
    """A plan in a byte a task, which holds any worker's number."""

    worker_at: bytes
    worker_of: bytes
    cycle_time: int
    source: str  # in English; translate where shown

    @classmethod
    def of(cls, instance: Instance, plan: Balance, source: str) -> "Member":
        cycle_time = int(plan.cycle_time(instance))
        return cls(bytes(plan.worker_at), bytes(plan.worker_of), cycle_time, source)

    @property
    def plan(self) -> Balance:
        return Balance.of(self.worker_at, map(self.worker_at.index, self.worker_of))


class Pool:
    """Plans that give every task to the same worker are duplicates: they add the same pairs.

    Once the pool is full, a newcomer replaces a random member that is not protected.
    """

    def __init__(self, instance: Instance, capacity: int, seed: int = 0) -> None:
        self._instance = instance
        self._capacity = capacity
        self._random = np.random.default_rng(seed)
        self._protected: list[Member] = []
        self._replaceable: list[Member] = []
        self._present: set[bytes] = set()

    def __len__(self) -> int:
        return len(self._present)

    @property
    def members(self) -> list[Member]:
        return self._protected + self._replaceable

    def add(self, plan: Balance, source: str, *, protected: bool = False) -> None:
        if bytes(plan.worker_of) in self._present:
            return
        if len(self) >= self._capacity:
            if not self._replaceable:
                return
            self._evict(int(self._random.integers(len(self._replaceable))))
        member = Member.of(self._instance, plan, source)
        (self._protected if protected else self._replaceable).append(member)
        self._present.add(member.worker_of)

    def _evict(self, position: int) -> None:
        members = self._replaceable
        members[position], members[-1] = members[-1], members[position]
        self._present.remove(members.pop().worker_of)


class _Feeder(NamedTuple):
    method: str
    options: Mapping[str, str]
    weight: int  # its part of the time
    protected: int = 0  # keep only its last so many plans, and never replace those


_FEEDERS = (
    _Feeder("genetic", {}, 3, protected=100),
    _Feeder("best-rule", {}, 1, protected=96),
    _Feeder("extended-tabu", {"start": "best-restart", "iterations": "10000"}, 5),
    _Feeder("grasp", {}, 3),
)


def warm_up(search: RotationSearch) -> None:
    for feeder in _FEEDERS:
        solving.prepare(feeder.method)


def fill_pools(search: RotationSearch, capacity: int, seconds: float) -> dict[str, Pool]:
    """A pool for each line's key, reused unless its line, size, seed or time limit has changed."""
    lines = {search.lines[p].key: search.lines[p] for p in search.request.open_periods}
    recipe = capacity, search.limits.seed, search.clock.seconds
    stored = {key: search.memory.pools.get(key, (None, None)) for key in lines}
    pools = {key: pool for key, (its_recipe, pool) in stored.items() if its_recipe == recipe}
    search.pool_size = sum(map(len, pools.values()))
    missing = [line for key, line in lines.items() if key not in pools]
    ends_at = search.clock.elapsed + seconds
    for done, line in enumerate(missing):
        pool = pools[line.key] = Pool(line.instance, capacity, search.limits.seed)
        _fill(search, line, pool, (ends_at - search.clock.elapsed) / (len(missing) - done))
        if search.allowance():  # one that was cut short is too poor to keep
            search.memory.pools[line.key] = recipe, pool
    return pools


def _fill(search: RotationSearch, line: PeriodLine, pool: Pool, seconds: float) -> None:
    """Time that one heuristic leaves goes to those after it."""
    ends_at = search.clock.elapsed + seconds
    weight_left = sum(feeder.weight for feeder in _FEEDERS)
    for feeder in _FEEDERS:
        share = (ends_at - search.clock.elapsed) * feeder.weight / weight_left
        weight_left -= feeder.weight
        if share > 0 and search.allowance():
            _feed(search, line, pool, feeder, share)


def _feed(
    search: RotationSearch, line: PeriodLine, pool: Pool, feeder: _Feeder, seconds: float
) -> None:
    method = METHODS[feeder.method]
    elsewhere = search.pool_size - len(pool)
    latest: deque[Balance] = deque(maxlen=feeder.protected)

    def add(plan: Balance) -> None:
        pool.add(plan, method.title, protected=bool(feeder.protected))
        search.pool_size = elsewhere + len(pool)

    solving.solve(
        line.instance,
        method.parameters.parse(feeder.options),
        search.share(seconds),
        lambda _: search.report(),
        on_plan=latest.append if feeder.protected else add,
    )
    for plan in latest:
        add(plan)
