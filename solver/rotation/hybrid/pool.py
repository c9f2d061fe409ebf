"""The pool of section 7.2.1: a bounded store of one line's feasible plans."""

from typing import NamedTuple

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance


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
