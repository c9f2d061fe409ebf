"""A task that one person does and nobody else, so nobody joins them. It lapses in their absence."""

from collections.abc import Iterator

import numpy as np

from solver.model.balance import Balance
from solver.model.times import CANNOT
from solver.rules.rule import Allowed, LineRule, Violation, about_pair
from solver.text import tr


class Rule(LineRule):
    def in_words(self, task: int, worker: int) -> Violation:
        return about_pair(tr('"{task}" is pinned to "{worker}".'), self.line, task, worker)

    def violations(self, balance: Balance) -> Iterator[Violation]:
        teams, crew = balance.teams, balance.crew
        for task, worker in self.rules.pinned:
            if worker in crew and teams[balance.station_of[task]] != (worker,):
                yield self.in_words(task, worker)

    def restrict(self, allowed: Allowed) -> None:
        for task, worker in self.rules.pinned:
            allowed.times[np.arange(self.line.worker_count) != worker, task] = CANNOT
