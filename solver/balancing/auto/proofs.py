"""An exhaustive pass, made in short tries: price a level's states, then extend those left.

Each station is added at the end of the line that gives fewer states. Levels and prices are kept
with the tasks in forward order.
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from solver.balancing.auto import arrays
from solver.balancing.auto.arrays import PARENT
from solver.balancing.auto.passes import Pass, Searcher, gains_of
from solver.balancing.auto.price_list import PriceList
from solver.engine.race import Answer, Try
from solver.model.balance import Balance
from solver.model.times import Ints

_EXTENDING_MEMORY = 200_000_000
_WORTH_TURNING = 0.7  # of the states; staying at one end merges more of them later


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
