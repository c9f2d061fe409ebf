"""The ways of searching a shared line. Each hands out short jobs, which worker threads run."""

from collections.abc import Callable
from functools import partial
from typing import Protocol

import numpy as np

from solver.balancing.sharing.annealing import Schedule, anneal, rough_start
from solver.balancing.sharing.exhaustive import Exhaustive, Question
from solver.balancing.sharing.goals import Goal
from solver.balancing.sharing.serial import rebalance
from solver.model.balance import Balance
from solver.model.times import Ints

Job = Callable[[Ints], Balance | None]  # takes a halt flag

_FIRST_MOVES, _MOST_MOVES, _GROWTH = 150, 25_000, 1.3  # for each task and person
_HEATS, _FRESH_HEATS, _SQUEEZES = (0.003, 0.1), (0.03, 0.3), (0.002, 0.03)  # drawn from these
_PROOF_EFFORT, _PROOF_COST = 4_000_000, 80_000  # of a job, in items looked at and in moves
_PASS_COST = 20_000


class Lane(Protocol):
    spent: float  # its work so far, in about the cost of an annealing move, over its share

    def next_job(self) -> Job | None: ...

    def learn(self, balance: Balance | None) -> None: ...


class AnnealingLane:
    """Ever longer runs, from the best plan or afresh."""

    def __init__(self, goal: Goal) -> None:
        self._goal, self.spent = goal, 0.0
        self._moves_per_item = float(_FIRST_MOVES)

    def next_job(self) -> Job:
        goal, random, line = self._goal, self._goal.search.random, self._goal.line
        known = goal.fastest or goal.search.best
        is_fresh = not known or random.random() < 0.3
        start = line.stations(known) if known and not is_fresh else None
        start = rough_start(line, goal.most_people, random) if start is None else start
        moves = int(self._moves_per_item * len(start))
        ranges = np.log([_FRESH_HEATS if is_fresh else _HEATS, _SQUEEZES])
        heat, squeeze = np.exp(random.uniform(*ranges.T)).tolist()
        limit = goal.cycle_time if goal.fastest else goal.enough or goal.ceiling
        schedule = Schedule(
            float(limit) * (1 - squeeze), squeeze, float(goal.enough), goal.most_people, moves, heat
        )
        self.spent += moves
        self._moves_per_item = min(_MOST_MOVES, self._moves_per_item * _GROWTH)
        return partial(anneal, line, start, schedule, int(random.integers(2**62)))

    def learn(self, balance: Balance | None) -> None:
        pass


class TeamLane:
    """The serial search on the teams of the best plan: longer each time that they stay the same."""

    def __init__(self, goal: Goal) -> None:
        self._goal, self.spent = goal, 0.0
        self._tried: Balance | None = None
        self._passes = 0

    def next_job(self) -> Job | None:
        goal, instance = self._goal, self._goal.line.instance
        if not goal.fastest or instance.task_count < 2 * len(set(goal.fastest.station_of)):
            return None
        self._passes = 2 * self._passes if goal.fastest == self._tried else 24
        self._tried = goal.fastest
        self.spent += _PASS_COST * self._passes
        seed = int(goal.search.random.integers(2**62))
        return partial(rebalance, instance, goal.fastest, self._passes, seed)

    def learn(self, balance: Balance | None) -> None:
        pass


class ProofLane:
    """Carries an exhaustive search on, for as long as its question is worth answering."""

    def __init__(self, goal: Goal, ask: Callable[[], Question | None], share: float) -> None:
        self._goal, self._ask, self._share, self.spent = goal, ask, share, 0.0
        self._search: Exhaustive | None = None

    def next_job(self) -> Job | None:
        question, instance = self._ask(), self._goal.line.instance
        if not question:
            return None
        if not self._search or self._search.question != question:
            self._search = Exhaustive(self._goal.line, question)
        self.spent += _PROOF_COST / self._share
        steps = _PROOF_EFFORT // (instance.task_count + instance.worker_count)
        return partial(self._search.advance, steps)

    def learn(self, balance: Balance | None) -> None:
        if self._search and self._search.is_impossible:
            self._goal.refute(self._search.question)
        if self._search and (balance or self._search.is_impossible):
            self._search = None
