"""The prices of a proof's newest level: who finds them, for how long, and what they refute."""

import threading
from collections.abc import Callable
from functools import partial

import numpy as np

from solver.balancing.auto.arrays import PRICES, Prices
from solver.balancing.auto.knapsack import Loads, new_knapsack
from solver.balancing.auto.passes import Pass, Searcher
from solver.balancing.auto.pricing import Steps, new_trial, price_states
from solver.model.times import Flags, Floats, Ints

_FIRST_STEPS = Steps(150, 0.3, 0.98, hope=1.0)
_STEPS = Steps(16, 0.18, 0.93)
_MOST_TRIPLES = 120_000_000  # workers x tasks^3, the cost of finding which tasks fit together
_PACKING_FROM = 3000  # states; smaller levels cost less than those prices do
_JOB_WORK = 1_000_000
# Pricing goes on through a level only while it pays: each state refuted earns it more work.
_FREE_WORK, _WORK_EARNED = 10_000_000, 100_000


class PriceList:
    """Rows of prices. Each state names one, which stays valid for all that descends from it.

    Unlike workers get prices state by state. Identical ones get one row, from bin packing.
    """

    def __init__(self, searcher: Searcher, request: Pass) -> None:
        self._searcher, self._request = searcher, request
        self._workers, self._tasks = searcher.instance.times.shape
        self._rows: Prices = np.empty((0, self._tasks + self._workers), dtype=np.float32)
        self._loads: Loads | None = None
        self._has_begun = False
        self._lock = threading.Lock()
        self.open_level()

    def open_level(self) -> None:
        self._handed_out = self._priced = self._refuted = self._work = 0
        self._verdicts: list[tuple[slice, Floats, Prices]] = []

    def table(self, backward: bool) -> Prices:
        if not backward:
            return self._rows
        return np.hstack([self._rows[:, self._tasks - 1 :: -1], self._rows[:, self._tasks :]])

    def is_due(self, level_size: float) -> bool:
        is_early = self._searcher.valuer.is_identical and level_size < _PACKING_FROM
        return not (self._has_begun or is_early)

    def begin(self, halt: Ints) -> int:
        """Find the first row, scaled so that no load is worth more than 1. Returns the work."""
        searcher, view = self._searcher, self._searcher.directions[0]
        self._has_begun, prices, work = True, None, 0
        if searcher.valuer.is_identical:
            prices, work = searcher.packing(self._request.cycle_time, halt)
        elif (triples := self._workers * self._tasks**3) <= _MOST_TRIPLES:
            self._loads, work = view.loads(self._request.cycle_time), triples // 50
            prices = searcher.costs(self._request).bound_costs.min(axis=0).clip(max=1) + 0.02
            prices /= prices.sum()
        if prices is not None:
            self._rows = np.array([np.append(prices, np.ones(self._workers))], dtype=np.float32)
        return work

    def has_work(self, level: Ints) -> bool:
        pays = self._work <= _FREE_WORK + _WORK_EARNED * self._refuted
        return self._loads is not None and pays and self._handed_out < len(level)

    def next_job(self, level: Ints, depth: int) -> Callable[[Ints], int]:
        count = 1 + _JOB_WORK * self._priced // (self._work + 1) if self._priced else 16
        rows = slice(self._handed_out, self._handed_out + count)
        self._handed_out += count
        return partial(self._price, level[rows], rows, depth)

    def _price(self, states: Ints, rows: slice, depth: int, halt: Ints) -> int:
        assert self._loads is not None
        found = np.empty((len(states), self._rows.shape[1]), dtype=np.float32)
        tightness = np.zeros(len(states))
        work = price_states(
            self._searcher.twins,
            self._loads,
            states,
            self._request.stations - depth,
            self._rows,
            _STEPS if depth else _FIRST_STEPS,
            (new_knapsack(self._workers, self._tasks), new_trial(self._workers, self._tasks)),
            found,
            tightness,
            halt,
        )
        with self._lock:
            self._verdicts.append((rows, tightness, found[_has_new_row(tightness)]))
            self._priced += len(states)
            self._refuted += int((tightness > 1).sum())
            self._work += work
        return work

    def sift(self, level: Ints) -> Ints:
        """The level without its refuted states. Rows that none of the rest names are dropped."""
        if not self._verdicts:
            return level
        is_kept, tables, count = np.ones(len(level), dtype=np.bool_), [self._rows], len(self._rows)
        for rows, tightness, found in self._verdicts:
            is_kept[rows] = tightness <= 1
            level[rows][_has_new_row(tightness), PRICES] = count + np.arange(len(found))
            tables.append(found)
            count += len(found)
        self._handed_out, level = len(level), level[is_kept]
        named, level[:, PRICES] = np.unique(level[:, PRICES], return_inverse=True)
        self._rows, self._verdicts = np.concatenate(tables)[named], []
        return level


def _has_new_row(tightness: Floats) -> Flags:
    return (tightness > 0) & (tightness <= 1)
