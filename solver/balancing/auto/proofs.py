"""An exhaustive pass, made in short tries: price a level's states, then extend those left.

Each station is added at the end of the line that gives fewer states. Levels and prices are kept
with the tasks in forward order.
"""

import math
import threading
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from solver.balancing.auto import arrays
from solver.balancing.auto.arrays import PARENT, PRICES, Prices
from solver.balancing.auto.knapsack import Loads, new_knapsack
from solver.balancing.auto.passes import Pass, Searcher, gains_of
from solver.balancing.auto.pricing import Steps, new_trial, price_states
from solver.engine.race import Answer, Try
from solver.model.balance import Balance
from solver.model.times import Flags, Floats, Ints

_FIRST_STEPS = Steps(150, 0.3, 0.98, hope=1.0)
_STEPS = Steps(16, 0.18, 0.93)
_MOST_TRIPLES = 120_000_000  # workers x tasks^3, the cost of finding which tasks fit together
_PACKING_FROM = 3000  # states; smaller levels cost less than those prices do
_JOB_WORK = 1_000_000
# Pricing goes on through a level only while it pays: each state refuted earns it more work.
_FREE_WORK, _WORK_EARNED = 10_000_000, 100_000
_EXTENDING_MEMORY = 200_000_000
_WORTH_TURNING = 0.7  # of the states; staying at one end merges more of them later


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


class _Extension(NamedTuple):
    backward: bool
    children: Ints | None  # None where they overflowed
    size: float  # an estimate, then
    answer: Answer


class Proof:
    """One proof. Ask for its tries from one thread; only those that price run side by side."""

    def __init__(self, searcher: Searcher, request: Pass, memory: int) -> None:
        self.sizes = [1.0]  # by level; the last may be an estimate
        self.backward = request.backward  # the end to try first
        self.is_stuck = False  # out of memory
        self.is_pricing = False  # whether the next try may run beside those handed out
        self.prices = PriceList(searcher, replace(request, backward=False))
        self._searcher, self._request, self._memory = searcher, request, memory
        self._width, self._widest = request.width, searcher.widest(_EXTENDING_MEMORY, levels=2)
        self._levels = [arrays.first_level(*searcher.instance.times.shape[::-1])]
        self._ends: list[bool] = []  # by station added: whether from the back

    @property
    def wants_pricing(self) -> bool:
        return self.prices.has_work(self._levels[-1])

    def next_try(self) -> Try:
        if self.prices.is_due(self.sizes[-1]):
            return lambda halt: Answer(work=self.prices.begin(halt))
        if not (self.is_pricing or self.wants_pricing):
            return self._add_station
        price = self.prices.next_job(self._levels[-1], len(self._ends))
        self.is_pricing = self.wants_pricing
        return lambda halt: Answer(work=price(halt))

    def _add_station(self, halt: Ints) -> Answer:
        """Extend the last level. After an overflow or a halt, the next try starts again."""
        self._levels[-1] = self.prices.sift(self._levels[-1])
        if not len(self._levels[-1]) or len(self._ends) == self._request.stations:
            return Answer(is_impossible=True)
        best = self._extend(self.backward, self._width, halt)
        work = best.answer.work
        may_turn = self._searcher.builds_from_both_ends and best.size > 1
        if may_turn and not (best.answer.balance or halt[0]):
            width = min(self._width, math.ceil(_WORTH_TURNING * best.size))
            other = self._extend(not self.backward, width, halt)
            work += other.answer.work
            fits = other.children is not None or other.answer.balance
            if fits or (best.children is None and other.size < best.size):
                best = other
        if best.answer.balance or halt[0]:
            return Answer(best.answer.balance, work=work)
        self.backward, self.sizes[len(self._levels) :] = best.backward, [best.size]
        if best.children is None:
            self.is_stuck = self._width == self._widest
            self._widen(min(max(4 * self._width, best.size), 16 * self._width))
        else:
            self._add_level(best.children)
        return Answer(is_impossible=not best.size, work=work)

    def _extend(self, backward: bool, width: int, halt: Ints) -> _Extension:
        searcher, parents, built = self._searcher, self._levels[-1], self._ends.count(backward)
        request = replace(self._request, backward=backward)
        start = searcher.turned(parents) if backward else parents
        beam = arrays.new_beam(searcher.instance.task_count, start, width, 1, halt)
        costs = searcher.costs(request)._replace(prices=self.prices.table(backward))
        far = len(self._ends) - built
        done = searcher.sweep(request, costs, beam, range(built, built + 1), far) - built
        tally, answer = beam.tally, Answer(work=beam.tally.work)
        if (tally.was_cut or halt[0]) and not tally.is_finished:
            return _Extension(backward, None, width / max(done, 0.5 / len(parents)), answer)
        children = beam.children[: tally.children + tally.is_finished]
        children = searcher.turned(children) if backward else children.copy()
        if tally.is_finished:
            answer = answer._replace(balance=self._plan(children[-1], backward))
        return _Extension(backward, children, int(tally.children), answer)

    def _plan(self, finished: Ints, backward: bool) -> Balance:
        states = [finished]
        for level in reversed(self._levels):
            states.append(level[states[-1][PARENT]])
        gains, at_back = gains_of(np.array(states)), np.array([backward, *self._ends[::-1]])
        return self._searcher.plan(np.vstack([gains[at_back][::-1], gains[~at_back]]), False)

    def _add_level(self, children: Ints) -> None:
        """Add a level. Of the one before only the parents stay, to read a plan back from."""
        parents, children[:, PARENT] = np.unique(children[:, PARENT], return_inverse=True)
        self._levels[-1:] = self._levels[-1][parents], children
        self._ends.append(self.backward)
        self.prices.open_level()
        held = sum(level.nbytes for level in self._levels) + 3 * self.prices.table(False).nbytes
        self.is_stuck = held > self._memory
        self._widen(4 * len(children))

    def _widen(self, width: float) -> None:
        self._width = min(max(self._width, math.ceil(width)), self._widest)
