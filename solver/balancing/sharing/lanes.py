"""The ways of searching a shared line. Their work is counted in annealing moves."""

from collections.abc import Callable
from functools import partial

import numpy as np

from solver.balancing.annealing.metropolis import Schedule, anneal, rough_start
from solver.balancing.sharing.exhaustive import Exhaustive, SharedQuestion
from solver.balancing.sharing.goals import SharedGoal
from solver.engine.race import Answer, Lane, Try

_FIRST_MOVES, _MOST_MOVES, _GROWTH = 150, 25_000, 1.3  # for each task and person
# The ranges that each run draws from.
_TEMPERATURES, _FRESH_TEMPERATURES, _SQUEEZES = (0.003, 0.1), (0.03, 0.3), (0.002, 0.03)
_PROOF_EFFORT, _PROOF_COST = 4_000_000, 80_000  # of a try, in items looked at and in moves
_SMALL_LINE = 30  # tasks and people


def shared_lanes(goal: SharedGoal, threads: int) -> list[Lane]:
    share = min(1.0, _SMALL_LINE / sum(goal.search.instance.times.shape)) ** 3
    return [
        *(_SharedAnnealingLane(goal) for _ in range(threads)),
        _ProofLane(goal, goal.question, 2 * share),
        _ProofLane(goal, goal.easier_question, max(share / 2, 0.05)),
    ]


class _SharedLane(Lane):
    def __init__(self, goal: SharedGoal) -> None:
        self._goal = goal

    def learn(self, answer: Answer, *, was_halted: bool) -> None:
        if answer.balance:
            self._goal.accept(answer.balance)
            self._goal.search.meet(answer.balance)


class _SharedAnnealingLane(_SharedLane):
    """Ever longer runs, from the best plan or afresh."""

    _moves_per_item = float(_FIRST_MOVES)

    def next_try(self) -> Try:
        goal, random, line = self._goal, self._goal.search.random, self._goal.line
        known = goal.fastest or goal.search.best
        is_fresh = not known or random.random() < 0.3
        start = line.stations(known) if known and not is_fresh else None
        start = rough_start(line, goal.most_people, random) if start is None else start
        moves = int(self._moves_per_item * len(start))
        ranges = np.log([_FRESH_TEMPERATURES if is_fresh else _TEMPERATURES, _SQUEEZES])
        temperature, squeeze = np.exp(random.uniform(*ranges.T)).tolist()
        limit = goal.cycle_time if goal.fastest else goal.enough or goal.ceiling
        schedule = Schedule(
            float(limit) * (1 - squeeze),
            squeeze,
            float(goal.enough),
            goal.most_people,
            moves,
            temperature,
        )
        self.spent += moves
        self._moves_per_item = min(_MOST_MOVES, self._moves_per_item * _GROWTH)
        seed = int(random.integers(2**62))
        return lambda halt: Answer(anneal(line, start, schedule, seed, halt))


class _ProofLane(_SharedLane):
    """Carries an exhaustive search on, for as long as its question is worth answering."""

    def __init__(
        self, goal: SharedGoal, ask: Callable[[], SharedQuestion | None], share: float
    ) -> None:
        super().__init__(goal)
        self._ask, self._share = ask, share
        self._search: Exhaustive | None = None

    @property
    def is_ready(self) -> bool:
        return not self.running and self._ask() is not None

    def next_try(self) -> Try:
        question, line = self._ask(), self._goal.line
        assert question
        if not self._search or self._search.question != question:
            self._search = Exhaustive(line, question)
        self.spent += _PROOF_COST / self._share
        return partial(self._search.advance, _PROOF_EFFORT // sum(line.instance.times.shape))

    def learn(self, answer: Answer, *, was_halted: bool) -> None:
        super().learn(answer, was_halted=was_halted)
        if self._search and answer.is_impossible:
            self._goal.refute(self._search.question)
        if answer.balance or answer.is_impossible:
            self._search = None
