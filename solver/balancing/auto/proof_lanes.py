"""The lanes that raise the bound."""

from functools import partial

from solver.balancing.auto.goals import Goal
from solver.balancing.auto.guides import BOUND
from solver.balancing.auto.lanes import GoalLane, Hints
from solver.balancing.auto.passes import Pass
from solver.balancing.auto.proofs import Proof
from solver.engine.race import Answer, Try

_TRIES_FOR_A_FIRST_PLAN = 8
_SLOW_GROWTH, _SMALL_LEVEL = 7.0, 100.0


class ProofLane(GoalLane):
    """Tries to show that nothing beats the best plan, and finds what does.

    Its share shrinks while the levels of its proof grow too fast for it ever to end.
    """

    share = _most_share = 16.0
    _memory = 200_000_000

    def __init__(self, goal: Goal, width: int, hints: Hints | None = None) -> None:
        super().__init__(goal)
        self._width, self._hints = width, hints
        self._proof: Proof | None = None

    @property
    def _live(self) -> Proof | None:
        """The proof, if its question is still open."""
        return None if self.is_overtaken else self._proof

    @property
    def is_ready(self) -> bool:
        if self.goal.best is None and self.goal.search.iteration < _TRIES_FOR_A_FIRST_PLAN:
            return False
        if self.running:
            return bool(self._live and self._live.is_pricing)
        return not (self._live and self._live.is_stuck)

    @property
    def needs_memory(self) -> bool:
        return bool(self._live and not self._live.wants_pricing)

    def next_try(self) -> Try:
        return self._live.next_try() if self._live else self._open(self.goal.top)

    def _open(self, value: float) -> Try:
        """An easy question is settled in one call, without prices."""
        searcher = self.goal.searcher
        backward = bool(self._proof and self._proof.backward)
        request = Pass(*self._aim(value), BOUND, self._width, backward, proves=True)
        self._proof = Proof(searcher, request, self._memory)
        return partial(searcher.run, request)

    def _adapt(self, answer: Answer) -> None:
        assert self._proof
        if len(sizes := self._proof.sizes) > 1:
            if self._hints and sizes[-1] > _SMALL_LEVEL:
                self._hints.favours_backward = self._proof.backward
            growth = max(1.0, sizes[-1] / max(sizes[-2], _SMALL_LEVEL))
            self.share = self._most_share * max(0.02, min(1.0, (_SLOW_GROWTH / growth) ** 2))


class BoundLane(ProofLane):
    """Raises the bound, a third of the gap at a time, or less where that proves too hard."""

    share = _most_share = 1.0
    _memory = 50_000_000
    _work, _patience = 0, 10_000_000  # on one value

    @property
    def is_ready(self) -> bool:
        is_last_step = self.goal.lower >= self.goal.top  # which is the other lanes' question
        return not (self.running or is_last_step) and (super().is_ready or self._is_too_hard)

    @property
    def _is_too_hard(self) -> bool:
        is_hard = bool(self._live and (self._live.is_stuck or self._work > self._patience))
        return is_hard and self.target > self.goal.lower

    def next_try(self) -> Try:
        lower, above = self.goal.lower, self.goal.top
        if self._is_too_hard:
            above, self._patience = self.target, 2 * self._patience
        elif self._live:
            return self._live.next_try()
        self._work = 0
        return self._open(lower + (above - lower) / 3)

    def _adapt(self, answer: Answer) -> None:
        super()._adapt(answer)
        self._work += answer.work
