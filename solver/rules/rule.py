"""What a rule about one balance is made of. Each has a module that ends in its `RULE`."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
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

    @property
    def places(self) -> tuple[Flags, Flags]:
        return self.worker_at, self.task_at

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


@dataclass(frozen=True)
class LineRule:
    name: str  # its field of `Rules`, and what a method lists in `honours`
    violations: Callable[[Instance, Balance], Iterable[Violation]]
    restrict: Callable[[Instance, Allowed], object] = nothing  # narrows the tables in place
    in_words: Callable[..., Violation] | None = None  # gets the line and the parts of an entry
    # Gets `no_later[a, b]`: whether task a cannot be at a later station than task b.
    conflicts: Callable[[Instance, Allowed, Flags], Iterable[Violation]] = nothing
    # What a method that does not list it says. Empty if it folds into the time table.
    refusal: str = ""
    binds: Callable[[Instance], bool] | None = None  # by default, whenever it has entries

    def applies(self, instance: Instance) -> bool:
        return self.binds(instance) if self.binds else bool(getattr(instance.rules, self.name))

    def describe(self, instance: Instance) -> list[Violation]:
        if not (self.in_words and self.applies(instance)):
            return []
        return [self.in_words(instance, *entry) for entry in getattr(instance.rules, self.name)]


def about_workers(message: str, instance: Instance, first: int, second: int) -> Violation:
    names = {"first": instance.workers[first], "second": instance.workers[second]}
    return Violation(message.format(**names), workers=(first, second))


def about_pair(message: str, instance: Instance, task: int, worker: int) -> Violation:
    names = {"task": instance.tasks[task], "worker": instance.workers[worker]}
    return Violation(message.format(**names), (task,), (worker,))
