"""A task that is tied to one station, counted along the line and on the floor alike."""

from collections.abc import Iterator
from itertools import permutations

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import Flags
from solver.rules.rule import Allowed, LineRule, Violation
from solver.text import tr, tr_later


def _said(instance: Instance, task: int, station: int) -> Violation:
    message = tr('"{task}" must be at station {station}.')
    return Violation(message.format(task=instance.tasks[task], station=station + 1), (task,))


def _violations(instance: Instance, balance: Balance) -> Iterator[Violation]:
    for task, station in instance.rules.task_stations:
        if not balance.station_of[task] == balance.bench_of[task] == station:
            yield _said(instance, task, station)


def _restrict(instance: Instance, allowed: Allowed) -> None:
    for task, station in instance.rules.task_stations:
        allowed.task_at[task] &= np.arange(allowed.task_at.shape[1]) == station


def _conflicts(instance: Instance, allowed: Allowed, no_later: Flags) -> Iterator[Violation]:
    count = allowed.task_at.shape[1]
    for task, station in instance.rules.task_stations:
        if station >= count:
            fault = tr('"{task}" is tied to station {station}, but the line ends at {count}.')
            message = fault.format(task=instance.tasks[task], station=station + 1, count=count)
            yield Violation(message, (task,))
    for (first, late), (second, early) in permutations(instance.rules.task_stations, 2):
        if late > early and no_later[first, second]:
            fault = tr('"{before}" cannot come after "{after}".')
            opening = fault.format(before=instance.tasks[first], after=instance.tasks[second])
            ties = [_said(instance, first, late).message, _said(instance, second, early).message]
            yield Violation(" ".join([opening, *ties]), (first, second))


RULE = LineRule(
    "task_stations",
    _violations,
    _restrict,
    _said,
    _conflicts,
    refusal=tr_later('"{method}" cannot honour rules about stations.'),
)
