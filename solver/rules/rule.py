"""What a rule about one balance is made of. Each has a module with a class `Rule`."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.precedence import Precedence
from solver.model.times import Flags, Ints


class Violation(NamedTuple):
    """How a plan breaks the line or a rule, or why any would. What matters most is listed first."""

    message: str
    tasks: tuple[int, ...] = ()
    workers: tuple[int, ...] = ()


class Spacing(NamedTuple):
    """The pairs of people who are kept apart or close, as a list that kernels can run through."""

    first: Ints
    second: Ints
    is_close: Flags  # they are at most one station from each other; otherwise at least two


class Allowed(NamedTuple):
    """The rules as tables: the one form in which kernels and integer programs read them."""

    times: Ints  # [worker, task], CANNOT where ruled out
    worker_at: Flags  # [worker, station]
    task_at: Flags  # [task, station]
    people_on_task: Ints  # by task: the most people at its station
    people_with_worker: Ints  # by worker: the most people at their station, they included
    apart: Flags  # [worker, worker], symmetric: not at the same station or the next
    close: Flags  # likewise: at the same station or the next

    @property
    def spacing(self) -> Spacing:
        pairs = np.flatnonzero([self.apart, self.close])
        is_close, first, second = np.unravel_index(pairs, (2, *self.apart.shape))
        once = first < second
        return Spacing(first[once], second[once], is_close[once] > 0)

    def task_windows(self, precedence: Precedence) -> tuple[Ints, Ints]:
        """Each task's earliest and latest station, as `task_at` and the arcs leave them."""
        places = np.arange(self.task_at.shape[1])
        earliest = np.where(self.task_at, places, len(places)).min(axis=1)
        latest = np.where(self.task_at, places, -1).max(axis=1)
        for task in np.flatnonzero(~self.task_at.all(axis=1)):
            after, before = precedence.closure[task], precedence.closure[:, task]
            earliest[after] = earliest[after].clip(min=earliest[task])
            latest[before] = latest[before].clip(max=latest[task])
        return earliest, latest


def nothing(*_: object) -> tuple[()]:
    return ()


class LineRule:
    """A rule as one line has it."""

    refusal = ""  # what a method that does not list it says; empty if it folds into the time table
    in_words: Callable[..., Violation]  # gets the parts of an entry; a rule may do without it

    def __init__(self, name: str, line: Instance) -> None:
        self.name = name  # its field of `Rules`, and what a method lists in `honours`
        self.line, self.rules = line, line.rules

    def applies(self) -> bool:
        return bool(getattr(self.rules, self.name))

    def violations(self, balance: Balance) -> Iterable[Violation]:
        raise NotImplementedError

    def restrict(self, allowed: Allowed) -> None:
        """Narrow the tables in place."""

    def conflicts(self, allowed: Allowed, no_later: Flags) -> Iterable[Violation]:
        """`no_later[a, b]` is whether task a cannot be at a later station than task b."""
        return ()

    def describe(self) -> list[Violation]:
        if not (hasattr(self, "in_words") and self.applies()):
            return []
        return [self.in_words(*entry) for entry in getattr(self.rules, self.name)]


def about_workers(message: str, instance: Instance, first: int, second: int) -> Violation:
    names = {"first": instance.workers[first], "second": instance.workers[second]}
    return Violation(message.format(**names), workers=(first, second))


def about_pair(message: str, instance: Instance, task: int, worker: int) -> Violation:
    names = {"task": instance.tasks[task], "worker": instance.workers[worker]}
    return Violation(message.format(**names), (task,), (worker,))
