"""Fold rules into the time table, so that every method honours them without knowing them."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance, numbered
from solver.model.rules import Rules
from solver.model.times import CANNOT, Flags
from solver.rules import together
from solver.rules.registry import allowed, rules_of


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
