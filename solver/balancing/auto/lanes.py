"""Lanes: each asks for one try after another, and learns from the answers what to ask next."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import partial

from solver.balancing.auto.annealing import Schedule, anneal
from solver.balancing.auto.goals import Goal
from solver.balancing.auto.guides import BOUND, Guide
from solver.balancing.auto.passes import Answer, Pass
from solver.balancing.auto.proofs import Proof, Try
from solver.engine.search import Search
from solver.model.times import Ints

_PROOF_MEMORY = 200_000_000
_PROOF_SHARE, _BOUND_SHARE = 16.0, 1.0  # at most
_SLOW_GROWTH, _SMALL_LEVEL = 7.0, 100.0
_FIRST_PATIENCE = 10_000_000  # in work
_WORK_PER_MOVE = 3
_MOST_MOVES_PER_TASK = 200_000
_TYPICAL_HEAT, _MOST_HEAT = 0.3, 1.5  # cooler starts win more often, but only small gains
_SQUEEZE = 0.02


class Lane(ABC):
    """`share` is its part of the work, relative to other lanes."""

    def __init__(self, goal: Goal, share: float) -> None:
        self.goal, self.share = goal, share
        self.spent = 0.0
        self.running = 0  # tries under way
        self.target = 0

    @property
    def top(self) -> int:
        """The largest value still in question."""
        return self.goal.ceiling if self.goal.best is None else self.goal.best - self.goal.grain

    @property
    def is_ready(self) -> bool:
        return not self.running

    @property
    def needs_memory(self) -> bool:
        """Whether its next try takes the large allowance, which only one can have at a time."""
        return False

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


class Misses:
    """The largest value that some plan lane has lately failed to reach."""

    def __init__(self, *, wants_any_plan: bool) -> None:
        self.highest = 0
        self.wants_any_plan = wants_any_plan  # the loosest question is also the quickest


class PlanLane(Lane):
    """Bisects between the best plan and the last miss, and widens its beam once they are close.

    Closeness is a share of the value, so the number of passes ignores the time unit.
    """

    def __init__(
        self,
        goal: Goal,
        misses: Misses,
        widths: range,
        backward: bool,
        guides: Callable[[int, int], Guide],
    ) -> None:
        super().__init__(goal, 1.0)
        self.backward = backward
        self._misses, self._guides = misses, guides
        self._width, self._widest = widths[0], widths[-1]
        self._stride = 0.02  # the least gain worth asking for
        self._is_closest = False
        self._widening = 2.0

    def next_try(self) -> Try:
        goal, missed = self.goal, max(self._misses.highest, self.goal.lower)
        if goal.best is None:
            self._aim(goal.ceiling if self._misses.wants_any_plan else 2 * missed + goal.grain)
            self._misses.wants_any_plan = False
            self._is_closest = self.target == goal.ceiling
        else:
            closest = goal.best - max(goal.grain, goal.best * self._stride)
            self._is_closest = (goal.best + missed) / 2 >= closest
            self._aim(min(closest, (goal.best + missed) / 2, 2 * missed + goal.grain))
        shape = goal.shape(self.target)
        guide = self._guides(*shape)
        self._widening = 1.4 if guide.trades else 2.0  # packing gains more from another try
        request = Pass(*shape, guide, self._width, self.backward)
        return partial(goal.searcher.run, request)

    def learn(self, answer: Answer) -> None:
        goal, misses = self.goal, self._misses
        if not answer.balance:
            if self.target <= self.top:
                misses.highest = max(misses.highest, self.target)
            if self._is_closest and not answer.is_impossible:
                self._width = min(self._widest, int(self._widening * self._width) + 1)
                self._stride *= 0.7
        elif goal.best is not None and misses.highest >= goal.best - goal.grain:
            misses.highest = int(goal.best - 3 * max(goal.grain, goal.best * self._stride))


class ProofLane(Lane):
    """Tries to show that nothing beats the best plan, and finds what does.

    Its share shrinks while the levels of its proof grow too fast for it ever to end.
    """

    def __init__(self, goal: Goal, width: int) -> None:
        super().__init__(goal, _PROOF_SHARE)
        self.favoured: bool | None = None  # whether backward: the end that gives fewer states
        self._width = width
        self._proof: Proof | None = None
        self._memory, self._most_share = _PROOF_MEMORY, _PROOF_SHARE

    @property
    def is_ready(self) -> bool:
        proof = self._proof
        if self.running:
            return bool(proof and proof.is_pricing and not self.is_overtaken)
        return not (proof and proof.is_stuck) or self.is_overtaken

    @property
    def needs_memory(self) -> bool:
        return bool(self._proof and not self._proof.wants_pricing and not self.is_overtaken)

    def next_try(self) -> Try:
        if self._proof and not self.is_overtaken:
            return self._proof.next_piece()
        return self._open(self.top)

    def _open(self, value: float) -> Try:
        """An easy question is settled in one call, without prices."""
        searcher = self.goal.searcher
        backward = bool(self._proof and self._proof.backward)
        request = Pass(*self._aim(value), BOUND, self._width, backward, proves=True)
        self._proof = Proof(searcher, request, self._memory)
        return partial(searcher.run, request)

    def learn(self, answer: Answer) -> None:
        assert self._proof
        if len(sizes := self._proof.sizes) > 1:
            self.favoured = self._proof.backward if sizes[-1] > _SMALL_LEVEL else self.favoured
            growth = max(1.0, sizes[-1] / max(sizes[-2], _SMALL_LEVEL))
            self.share = self._most_share * max(0.02, min(1.0, (_SLOW_GROWTH / growth) ** 2))


class BoundLane(ProofLane):
    """Raises the bound, a third of the gap at a time, or less where that proves too hard."""

    def __init__(self, goal: Goal, width: int) -> None:
        super().__init__(goal, width)
        self._memory, self._most_share = _PROOF_MEMORY // 4, _BOUND_SHARE
        self.share = _BOUND_SHARE
        self._patience, self._work = _FIRST_PATIENCE, 0

    @property
    def is_ready(self) -> bool:
        is_last_step = self.goal.lower >= self.top  # which is the other lanes' question
        return not (self.running or is_last_step) and (super().is_ready or self._is_too_hard)

    @property
    def _is_too_hard(self) -> bool:
        is_stuck = bool(self._proof and self._proof.is_stuck)
        return (is_stuck or self._work > self._patience) and self.target > self.goal.lower

    def next_try(self) -> Try:
        if self._proof and not self.is_overtaken and not self._is_too_hard:
            return self._proof.next_piece()
        lower, above = self.goal.lower, self.top
        if self._proof and not self.is_overtaken:
            above, self._patience = self.target, 2 * self._patience
        self._work = 0
        return self._open(lower + (above - lower) / 3)

    def learn(self, answer: Answer) -> None:
        super().learn(answer)
        self._work += answer.work


class AnnealingLane(Lane):
    """Squeezes the best plan. On long lines a beam is too narrow to match it."""

    def __init__(self, goal: Goal, search: Search) -> None:
        self._most_share = min(8.0, (search.instance.task_count / 150) ** 2)
        super().__init__(goal, self._most_share)
        self._search = search
        self._moves_per_task = 1000
        self.spent = self._moves_per_task * search.instance.task_count * _WORK_PER_MOVE / self.share

    @property
    def is_ready(self) -> bool:
        return self.goal.best is not None and not self.running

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
            return Answer(better, False, moves * _WORK_PER_MOVE)

        return squeeze

    def learn(self, answer: Answer) -> None:
        slack = self.goal.searcher.valuer.slack(*self.goal.shape(self.target))
        self.share = self._most_share * min(1.0, max(0.05, slack / _SQUEEZE))  # it cannot pack
        growth = 1.5 if answer.balance else 2.0
        self._moves_per_task = min(_MOST_MOVES_PER_TASK, int(self._moves_per_task * growth))
