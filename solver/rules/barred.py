"""A task that a person must not do, so they cannot be at its station."""

from collections.abc import Iterator

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import CANNOT
from solver.rules.rule import Allowed, LineRule, Violation, about_pair
from solver.text import tr


def _said(instance: Instance, task: int, worker: int) -> Violation:
    return about_pair(tr('"{worker}" is barred from "{task}".'), instance, task, worker)


def _violations(instance: Instance, balance: Balance) -> Iterator[Violation]:
    teams = balance.teams
    for task, worker in instance.rules.barred:
        if worker in teams[balance.station_of[task]]:
            yield _said(instance, task, worker)


def _restrict(instance: Instance, allowed: Allowed) -> None:
    for task, worker in instance.rules.barred:
        allowed.times[worker, task] = CANNOT


RULE = LineRule("barred", _violations, _restrict, _said)
