"""Lanes: each asks for one try after another, and learns from the answers what to ask next."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import partial

from solver.balancing.auto.annealing import Schedule, anneal
from solver.balancing.auto.goals import Goal
from solver.balancing.auto.guides import BOUND, Guide
from solver.balancing.auto.passes import Answer, Pass
from solver.engine.search import Search
from solver.model.times import Ints

Try = Callable[[Ints], Answer]  # takes the flag that halts it

_WORK_PER_MOVE = 3
_MOST_MOVES_PER_TASK = 200_000
_TYPICAL_HEAT, _MOST_HEAT = 0.3, 1.5  # cooler starts win more often, but only small gains
_SQUEEZE = 0.02


class Lane(ABC):
    """`share` is its part of the work, relative to other lanes."""

    def __init__(self, goal: Goal, share: float, backward: bool | None = None) -> None:
        self.goal, self.share, self.backward = goal, share, backward
        self.spent = 0.0
        self.target = 0

    @property
    def top(self) -> int:
        """The largest value still in question."""
        return self.goal.ceiling if self.goal.best is None else self.goal.best - self.goal.grain

    @property
    def is_ready(self) -> bool:
        return True

    @property
    def is_overtaken(self) -> bool:
        """Whether another lane has answered the question of the try under way."""
        return not self.goal.lower <= self.target <= self.top

    @abstractmethod
    def next_try(self) -> Try: ...

    @abstractmethod
    def learn(self, answer: Answer) -> None: ...

    def _aim(self, value: float) -> tuple[int, int]:
        grain = self.goal.grain
        self.target = max(self.goal.lower, min(self.top, int(value // grain * grain)))
        return self.goal.shape(self.target)


class Ladder:
    """The largest value that some plan lane has lately failed to reach."""

    def __init__(self, *, wants_any_plan: bool) -> None:
        self.missed = 0
        self.wants_any_plan = wants_any_plan  # the loosest question is also the quickest


class PlanLane(Lane):
    """Bisects between the best plan and the last miss, and widens its beam once they are close.

    Closeness is a share of the value, so the number of passes ignores the time unit.
    """

    def __init__(
        self, goal: Goal, ladder: Ladder, widths: range, backward: bool, guides: Callable[[], Guide]
    ) -> None:
        super().__init__(goal, 1.0, backward)
        self._ladder, self._guides = ladder, guides
        self._width, self._widest = widths[0], widths[-1]
        self._stride = 0.02  # the least gain worth asking for
        self._is_closest = False

    def next_try(self) -> Try:
        goal, missed = self.goal, max(self._ladder.missed, self.goal.lower)
        if goal.best is None:
            self._aim(goal.ceiling if self._ladder.wants_any_plan else 2 * missed + goal.grain)
            self._ladder.wants_any_plan = False
            self._is_closest = self.target == goal.ceiling
        else:
            closest = goal.best - max(goal.grain, goal.best * self._stride)
            self._is_closest = (goal.best + missed) / 2 >= closest
            self._aim(min(closest, (goal.best + missed) / 2, 2 * missed + goal.grain))
        request = Pass(*goal.shape(self.target), self._guides(), self._width, bool(self.backward))
        return partial(goal.searcher.run, request)

    def learn(self, answer: Answer) -> None:
        goal, ladder = self.goal, self._ladder
        if not answer.balance:
            if self.target <= self.top:
                ladder.missed = max(ladder.missed, self.target)
            if self._is_closest and not answer.is_impossible:
                self._width = min(self._widest, 2 * self._width + 1)
                self._stride *= 0.7
        elif goal.best is not None and ladder.missed >= goal.best - goal.grain:
            ladder.missed = int(goal.best - 3 * max(goal.grain, goal.best * self._stride))


class ProofLane(Lane):
    """Raises the bound with exhaustive passes.

    At each width it tries to close the gap outright, then climbs from below until a pass
    overflows. Its share shrinks while passes overflow early in the line.
    """

    def __init__(self, goal: Goal, widths: range, backward: bool) -> None:
        super().__init__(goal, 2.0, backward)
        self.depths: dict[int, float] = {}  # by width: how far the outright try got
        self._width, self._widest = widths[0], widths[-1]
        self._too_hard = math.inf  # the least value that overflowed at this width
        self._tried_top: int | None = None

    @property
    def is_ready(self) -> bool:
        return self._tried_top != self.top or self._too_hard > self.goal.lower

    def next_try(self) -> Try:
        lower = self.goal.lower
        climb = lower + (min(self._too_hard, self.top) - lower) / 3
        shape = self._aim(climb if self._tried_top == self.top else self.top)
        request = Pass(*shape, BOUND, self._width, bool(self.backward), proves=True)
        return partial(self.goal.searcher.run, request)

    def learn(self, answer: Answer) -> None:
        lower = self.goal.lower
        if answer.balance or answer.is_impossible:
            is_stuck = self._too_hard - lower <= 0.02 * lower
        elif self.target >= self.top:
            self._tried_top, self._too_hard = self.top, min(self._too_hard, self.target)
            self.depths[self._width] = answer.depth
            self.share = min(3.0, 0.15 + 12 * answer.depth / self.goal.shape(self.target)[1])
            # A pass that got this far is near its widest level: closing the gap is in reach.
            is_stuck = self._too_hard <= lower or (self.share == 3.0 and self._width < 5000)
        else:
            self._too_hard, is_stuck = self.target, True
        if is_stuck and self._width < self._widest:
            self._width = min(self._widest, 4 * self._width)
            self._too_hard, self._tried_top = math.inf, None


class AnnealingLane(Lane):
    """Squeezes the best plan. On long lines a beam is too narrow to match it."""

    def __init__(self, goal: Goal, search: Search) -> None:
        super().__init__(goal, min(8.0, (search.instance.task_count / 150) ** 2))
        self._search = search
        self._moves_per_task = 1000
        self.spent = self._moves_per_task * search.instance.task_count * _WORK_PER_MOVE / self.share

    @property
    def is_ready(self) -> bool:
        return self.goal.best is not None

    @property
    def is_overtaken(self) -> bool:
        return False

    def next_try(self) -> Try:
        instance, balance, random = self._search.instance, self._search.best, self._search.random
        assert balance
        self.target = self.top
        heat = min(_TYPICAL_HEAT * random.lognormal(0, 0.9), _MOST_HEAT)
        moves = self._moves_per_task * instance.task_count
        schedule = Schedule(_SQUEEZE, moves, heat, int(random.integers(2**62)))

        def squeeze(halt: Ints) -> Answer:
            squeezed = anneal(instance, balance, schedule, halt)
            better = None if squeezed == balance else squeezed
            return Answer(better, False, 0.0, moves * _WORK_PER_MOVE)

        return squeeze

    def learn(self, answer: Answer) -> None:
        growth = 1.5 if answer.balance else 2.0
        self._moves_per_task = min(_MOST_MOVES_PER_TASK, int(self._moves_per_task * growth))
