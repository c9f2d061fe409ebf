"""Reasons, found without a search, why a line has no plan."""

from collections.abc import Container, Iterator

import numpy as np

from solver.model.instance import Instance
from solver.rules.reduction import Reduction
from solver.rules.registry import allowed, rules_of
from solver.rules.rule import Violation
from solver.text import listed, tr


def plain_conflicts(instance: Instance, reduction: Reduction) -> Iterator[Violation]:
    if orphans := np.flatnonzero(~instance.able.any(axis=0)).tolist():
        names = listed([instance.tasks[task] for task in orphans])
        yield Violation(tr("Nobody can do task {tasks}.").format(tasks=names), tuple(orphans))
        return
    for group in np.flatnonzero(~reduction.instance.able.any(axis=0)):
        yield _group_conflict(instance, reduction.members(int(group)))
    if unfolded := [rule for rule in rules_of(instance) if rule.refusal and rule.applies()]:
        tables, no_later = allowed(instance), reduction.no_later
        for rule in unfolded:
            yield from rule.conflicts(tables, no_later)


def describe_rules(instance: Instance, tasks: list[int], workers: Container[int] = ()) -> list[str]:
    """The rules on these tasks, and those on these workers that name no task, in words."""
    return [part.message for part in _rules_on(instance, tasks, workers)]


def _rules_on(instance: Instance, tasks: list[int], workers: Container[int]) -> list[Violation]:
    parts = (part for rule in rules_of(instance) for part in rule.describe())
    return [p for p in parts if (p.tasks[0] in tasks if p.tasks else p.workers[0] in workers)]


def _group_conflict(instance: Instance, tasks: list[int]) -> Violation:
    opening = (
        tr("The rules leave nobody who can do {tasks}.")
        if len(tasks) == 1
        else tr("{tasks} must stay together, but nobody can do them all.")
    ).format(tasks=listed([instance.tasks[task] for task in tasks]))
    parts = _rules_on(instance, tasks, ())
    workers = dict.fromkeys(worker for part in parts for worker in part.workers)
    message = " ".join([opening, *(part.message for part in parts)])
    return Violation(message, tuple(tasks), tuple(workers))
