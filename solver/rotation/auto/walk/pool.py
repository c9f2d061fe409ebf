"""The plans met so far for one line, to be combined anew."""

import threading

import numpy as np

from solver.engine.kernels import lean_kernel
from solver.model.times import Floats, Ints
from solver.rotation.auto.walk.plans import PeriodPlan

_MOST_CELLS = 300_000
_MOST_PLANS = 4_000


@lean_kernel
def _add_up(pairs: Ints, rewards: Floats, earnings: Floats) -> None:
    for member in range(len(earnings)):
        earned = 0.0
        for task in range(pairs.shape[1]):
            earned += rewards[pairs[member, task]]
        earnings[member] = earned


class Pool:
    """Shared by the threads. When it is full, the oldest plan leaves, but never the first."""

    def __init__(self, tasks: int) -> None:
        capacity = min(_MOST_CELLS // tasks, _MOST_PLANS)
        self._plans: list[PeriodPlan] = []
        self._pairs = np.zeros((capacity, tasks), dtype=np.int64)
        self._cycles = np.zeros(capacity, dtype=np.int64)
        self._known: set[bytes] = set()
        self._added = 0
        self._lock = threading.Lock()

    def __len__(self) -> int:
        return len(self._plans)

    def add(self, plan: PeriodPlan) -> None:
        with self._lock:
            if plan.pairs.tobytes() in self._known:
                return
            self._known.add(plan.pairs.tobytes())
            place, capacity = self._added, len(self._cycles)
            if place >= capacity:
                place = 1 + (place - capacity) % (capacity - 1)
                self._known.remove(self._plans[place].pairs.tobytes())
            self._plans[place : place + 1] = [plan]
            self._pairs[place], self._cycles[place] = plan.pairs, plan.cycle
            self._added += 1

    def best(self, rewards: Floats, cap: int) -> PeriodPlan | None:
        """The plan within the cap that earns most."""
        with self._lock:
            earnings = np.empty(len(self))
            _add_up(self._pairs, rewards.reshape(-1), earnings)
            is_within = self._cycles[: len(self)] <= cap
            plan = self._plans[np.where(is_within, earnings, -np.inf).argmax()]
        return plan if plan.cycle <= cap else None
