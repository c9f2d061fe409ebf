"""A task that one person does and nobody else, so nobody joins them. It lapses in their absence."""

from collections.abc import Iterator

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import CANNOT
from solver.rules.rule import Allowed, LineRule, Violation, about_pair
from solver.text import tr


def _said(instance: Instance, task: int, worker: int) -> Violation:
    return about_pair(tr('"{task}" is pinned to "{worker}".'), instance, task, worker)


def _violations(instance: Instance, balance: Balance) -> Iterator[Violation]:
    teams, crew = balance.teams, balance.crew
    for task, worker in instance.rules.pinned:
        if worker in crew and teams[balance.station_of[task]] != (worker,):
            yield _said(instance, task, worker)


def _restrict(instance: Instance, allowed: Allowed) -> None:
    for task, worker in instance.rules.pinned:
        allowed.times[np.arange(instance.worker_count) != worker, task] = CANNOT


RULE = LineRule("pinned", _violations, _restrict, _said)
