"""What the search of a shared line is after, and the lanes that seek it."""

from bisect import bisect_left
from collections.abc import Callable
from fractions import Fraction
from functools import partial

import numpy as np

from solver.balancing.annealing.line import ItemLine
from solver.balancing.annealing.metropolis import Schedule, anneal, rough_start
from solver.balancing.annealing.polishing import polish
from solver.balancing.sharing.bounds import weighted_bound
from solver.balancing.sharing.exhaustive import Exhaustive, SharedQuestion
from solver.engine.race import Answer, Lane, Try
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import upper_bound
from solver.model.times import Ticks

_CLIMB = Fraction(1, 8)  # of the way from the bound to the best plan
_FIRST_MOVES, _MOST_MOVES, _GROWTH = 150, 25_000, 1.3  # for each task and person
# The ranges that each run draws from.
_TEMPERATURES, _FRESH_TEMPERATURES, _SQUEEZES = (0.003, 0.1), (0.03, 0.3), (0.002, 0.03)
_PROOF_EFFORT, _PROOF_COST = 4_000_000, 80_000  # of a try, in items looked at and in moves
_SMALL_LINE = 30  # tasks and people


class SharedGoal:
    """The least cycle time: the fastest plan with at most `most_people` is made faster still."""

    def __init__(self, search: Search, enough: Ticks = 0, *, uses_everyone: bool = True) -> None:
        instance = search.instance
        self.search, self.line = search, ItemLine(instance, uses_everyone=uses_everyone)
        search.raise_bound(weighted_bound(instance, self.line.tables.weights))
        self.ceiling = upper_bound(instance)
        self.enough = min(enough, self.ceiling)  # a cycle time that needs no improving
        self.most_people = instance.worker_count
        self.fastest: Balance | None = None
        self.cycle_time: Ticks = self.ceiling
        if search.best:
            self.accept(search.best)

    def accept(self, balance: Balance) -> None:
        cycle_time = balance.cycle_time(self.search.instance)
        is_faster = not self.fastest or cycle_time < self.cycle_time
        if is_faster and len(balance.crew) <= self.most_people:
            self.fastest = polish(self.line, balance, self.search.random, moves_per_item=60)
            self.cycle_time = self.fastest.cycle_time(self.search.instance)
            self._report(self.fastest)

    def is_settled(self) -> bool:
        is_best = bool(self.fastest) and self.cycle_time <= self.search.lower_bound
        return is_best or self.search.infeasible

    def question(self) -> SharedQuestion:
        """The question that settles the goal if no plan answers it."""
        return SharedQuestion(self.cycle_time, bool(self.fastest), self.most_people)

    def easier_question(self) -> SharedQuestion | None:
        """A question whose refusal would raise the bound."""
        bound = self.search.lower_bound
        limit: Ticks = Fraction(round((bound + (self.cycle_time - bound) * _CLIMB) * 1000), 1000)
        if self.search.instance.rules.share == 1:
            limit = -(-limit // 1)
        is_between = self.fastest and bound < limit < self.cycle_time
        return SharedQuestion(limit, True, self.most_people) if is_between else None

    def refute(self, question: SharedQuestion) -> None:
        if question.is_strict:
            self.search.raise_bound(question.limit)
        else:
            self.search.infeasible = True

    def _report(self, balance: Balance) -> None:
        self.search.offer(balance, wins_ties=True)


class SharedWithinCycle(SharedGoal):
    """The fewest people who keep a cycle time. With `uses_everyone`, only all of them count."""

    def __init__(self, search: Search, target: Ticks, *, uses_everyone: bool) -> None:
        super().__init__(search, target, uses_everyone=uses_everyone)
        instance = search.instance
        self.fewest_people = self.most_people if uses_everyone else 1
        if target < search.lower_bound:
            self.fewest_people = self.most_people + 1
        for weights in (np.ones(instance.worker_count), self.line.tables.weights):
            self.fewest_people = bisect_left(
                range(self.most_people + 1),
                True,
                self.fewest_people,
                key=lambda people: weighted_bound(instance, weights, people) <= target,
            )
        search.infeasible = self.is_settled()

    def is_settled(self) -> bool:
        return self.fewest_people > self.most_people

    def question(self) -> SharedQuestion:
        return SharedQuestion(self.enough, False, self.most_people)

    def easier_question(self) -> SharedQuestion | None:
        is_easier = self.fewest_people < self.most_people
        return SharedQuestion(self.enough, False, self.fewest_people) if is_easier else None

    def refute(self, question: SharedQuestion) -> None:
        self.fewest_people = max(self.fewest_people, question.most_people + 1)
        self.search.infeasible = self.is_settled() and not self.search.best

    def _report(self, balance: Balance) -> None:
        if self.cycle_time <= self.enough:
            self.search.adopt(balance)
            self.most_people, self.fastest = len(balance.crew) - 1, None


def shared_lanes(goal: SharedGoal, threads: int) -> list[Lane]:
    """The ways of searching a shared line. Their work is counted in annealing moves."""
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
