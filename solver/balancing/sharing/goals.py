"""What the search is after, as questions for the lanes."""

from bisect import bisect_left
from fractions import Fraction

import numpy as np

from solver.balancing.annealing.line import ItemLine
from solver.balancing.annealing.polishing import polish
from solver.balancing.sharing.bounds import weighted_bound
from solver.balancing.sharing.exhaustive import SharedQuestion
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import upper_bound
from solver.model.times import Ticks

_CLIMB = Fraction(1, 8)  # of the way from the bound to the best plan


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
