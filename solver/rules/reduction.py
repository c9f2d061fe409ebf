"""Fold rules into the time table, so that every method honours them without knowing them.

Folding also shows the reasons, found without a search, why a line has no plan.
"""

from collections.abc import Container, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance, numbered
from solver.model.rules import Rules
from solver.model.times import CANNOT, Flags
from solver.rules import together
from solver.rules.registry import allowed, rules_of
from solver.rules.rule import Violation
from solver.text import listed, tr


@dataclass(frozen=True)
class Reduction:
    """`instance` has a task per kept-together group, and only the rules that do not fold."""

    instance: Instance
    group_of: tuple[int, ...]  # by original task

    def expand(self, balance: Balance) -> Balance:
        return replace(balance, station_of=tuple(balance.station_of[g] for g in self.group_of))

    def contract(self, balance: Balance) -> Balance:
        station_of = dict(zip(self.group_of, balance.station_of, strict=True))
        return replace(balance, station_of=tuple(station_of[g] for g in range(len(station_of))))

    @property
    def no_later(self) -> Flags:
        """`[a, b]`, by original task: whether a cannot be at a later station than b."""
        closure = self.instance.precedence.closure
        reaches = closure | np.eye(len(closure), dtype=np.bool_)
        return reaches[np.ix_(self.group_of, self.group_of)]

    def members(self, group: int) -> list[int]:
        return [task for task, its_group in enumerate(self.group_of) if its_group == group]


def reduce_rules(instance: Instance) -> Reduction:
    if instance.rules == Rules():
        return Reduction(instance, tuple(range(instance.task_count)))
    group_of = together.groups(instance)
    groups = max(group_of) + 1
    times = np.zeros((groups, instance.worker_count), dtype=np.int64)
    np.add.at(times, group_of, allowed(instance).times.T)
    folded: dict[str, Any] = {rule.name: () for rule in rules_of(instance) if not rule.refusal}
    rules = replace(instance.rules, **folded).renumbered("task", dict(enumerate(group_of)))
    reduced = Instance(
        _group_names(instance, group_of),
        instance.workers,
        np.minimum(times.T, CANNOT),
        together.arcs_between(instance, group_of),
        instance.decimals,
        rules,
    )
    return Reduction(reduced, tuple(group_of))


def _group_names(instance: Instance, group_of: list[int]) -> tuple[str, ...]:
    members: dict[int, list[str]] = {}
    for name, group in zip(instance.tasks, group_of, strict=True):
        members.setdefault(group, []).append(name)
    names = tuple(" + ".join(members[group]) for group in sorted(members))
    return names if len(set(names)) == len(names) else numbered(len(names))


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
