"""A task that a person must not do, so they cannot be at its station."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.model.times import CANNOT
from solver.rules.rule import Allowed, LineRule, Violation, about_pair
from solver.text import tr


class Rule(LineRule):
    def in_words(self, task: int, worker: int) -> Violation:
        return about_pair(tr('"{worker}" is barred from "{task}".'), self.line, task, worker)

    def violations(self, balance: Balance) -> Iterator[Violation]:
        teams = balance.teams
        for task, worker in self.rules.barred:
            if worker in teams[balance.station_of[task]]:
                yield self.in_words(task, worker)

    def restrict(self, allowed: Allowed) -> None:
        for task, worker in self.rules.barred:
            allowed.times[worker, task] = CANNOT
