"""A task that is tied to one station, counted along the line and on the floor alike."""

from collections.abc import Iterator
from itertools import permutations

import numpy as np

from solver.model.balance import Balance
from solver.model.times import Flags
from solver.rules.rule import Allowed, LineRule, Violation
from solver.text import tr, tr_later


class Rule(LineRule):
    refusal = tr_later('"{method}" cannot honour rules about stations.')

    def in_words(self, task: int, station: int) -> Violation:
        message = tr('"{task}" must be at station {station}.')
        return Violation(message.format(task=self.line.tasks[task], station=station + 1), (task,))

    def violations(self, balance: Balance) -> Iterator[Violation]:
        for task, station in self.rules.task_stations:
            if not balance.station_of[task] == balance.bench_of[task] == station:
                yield self.in_words(task, station)

    def restrict(self, allowed: Allowed) -> None:
        for task, station in self.rules.task_stations:
            allowed.task_at[task] &= np.arange(allowed.task_at.shape[1]) == station

    def conflicts(self, allowed: Allowed, no_later: Flags) -> Iterator[Violation]:
        count = allowed.task_at.shape[1]
        for task, station in self.rules.task_stations:
            if station >= count:
                fault = tr('"{task}" is tied to station {station}, but the line ends at {count}.')
                message = fault.format(task=self.line.tasks[task], station=station + 1, count=count)
                yield Violation(message, (task,))
        for (first, late), (second, early) in permutations(self.rules.task_stations, 2):
            if late > early and no_later[first, second]:
                fault = tr('"{before}" cannot come after "{after}".')
                opening = fault.format(before=self.line.tasks[first], after=self.line.tasks[second])
                ties = [self.in_words(first, late).message, self.in_words(second, early).message]
                yield Violation(" ".join([opening, *ties]), (first, second))
