"""Tasks that stay at one station. They fold into a single task."""

from collections.abc import Iterator

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.precedence import Arc, find_cycle
from solver.rules.rule import LineRule, Violation
from solver.text import listed, tr


class Rule(LineRule):
    def violations(self, balance: Balance) -> Iterator[Violation]:
        for group in self.rules.together:
            if len({balance.station_of[task] for task in group}) > 1:
                names = listed([self.line.tasks[task] for task in group])
                yield Violation(tr("{tasks} must stay together.").format(tasks=names), group)


def arcs_between(instance: Instance, group_of: list[int]) -> tuple[Arc, ...]:
    arcs = ((group_of[before], group_of[after]) for before, after in instance.arcs)
    return tuple((before, after) for before, after in arcs if before != after)


def groups(instance: Instance) -> list[int]:
    """Each task's group, from 0. A task that lies between two members of a group joins it."""
    label = np.arange(instance.task_count)
    for group in instance.rules.together:
        members = np.isin(label, label[list(group)])
        closure = instance.precedence.closure
        members |= closure[members].any(axis=0) & closure[:, members].any(axis=1)
        members = np.isin(label, label[members])
        label[members] = members.argmax()
    while cycle := find_cycle(arcs_between(instance, label.tolist())):
        label[np.isin(label, cycle)] = min(cycle)
    return np.unique(label, return_inverse=True)[1].tolist()
