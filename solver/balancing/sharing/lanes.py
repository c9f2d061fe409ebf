"""The ways of searching a shared line. Their work is counted in annealing moves."""

from functools import partial

import numpy as np

from solver.balancing.annealing.metropolis import Schedule, anneal, rough_start
from solver.balancing.sharing.exhaustive import Exhaustive
from solver.balancing.sharing.goals import SharedGoal
from solver.engine.race import Answer, Lane, Try

_FIRST_MOVES, _MOST_MOVES, _GROWTH = 150, 25_000, 1.3  # for each task and person
# The ranges that each run draws from.
_TEMPERATURES, _FRESH_TEMPERATURES, _SQUEEZES = (0.003, 0.1), (0.03, 0.3), (0.002, 0.03)
_PROOF_EFFORT, _PROOF_COST = 4_000_000, 40_000  # of a try, in items looked at and in moves
_SMALL_LINE = 30  # tasks and people


def shared_lanes(goal: SharedGoal, threads: int) -> list[Lane]:
    return [*(_SharedAnnealingLane(goal) for _ in range(threads)), _ProofLane(goal)]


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

    _search: Exhaustive | None = None

    def next_try(self) -> Try:
        question, line = self._goal.question(), self._goal.line
        if not self._search or self._search.question != question:
            self._search = Exhaustive(line, question)
        items = sum(line.instance.times.shape)
        self.spent += _PROOF_COST * max(1.0, items / _SMALL_LINE) ** 3
        return partial(self._search.advance, _PROOF_EFFORT // items)

    def learn(self, answer: Answer, *, was_halted: bool) -> None:
        super().learn(answer, was_halted=was_halted)
        if self._search and answer.is_impossible:
            self._goal.refute(self._search.question)
        if answer.balance or answer.is_impossible:
            self._search = None
