"""What a rule about one balance is made of. Each has a module that ends in its `RULE`."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import Flags, Ints


class Violation(NamedTuple):
    """How a plan breaks the line or a rule."""

    message: str
    tasks: tuple[int, ...] = ()
    workers: tuple[int, ...] = ()


class Conflict(NamedTuple):
    """Why no plan can exist, or one rule's part in that. What matters most is listed first."""

    message: str
    tasks: tuple[int, ...] = ()
    workers: tuple[int, ...] = ()


class Allowed(NamedTuple):
    """The rules as tables: the one form in which kernels and integer programs read them."""

    times: Ints  # [worker, task], CANNOT where ruled out
    worker_at: Flags  # [worker, station]
    task_at: Flags  # [task, station]
    people_on_task: Ints  # by task: the most people at its station
    people_with_worker: Ints  # by worker: the most people at their station, they included

    @property
    def places(self) -> tuple[Flags, Flags]:
        return self.worker_at, self.task_at


def _nothing(*_: object) -> tuple[()]:
    return ()


@dataclass(frozen=True)
class LineRule:
    name: str  # its field of `Rules`, and what a method lists in `honours`
    violations: Callable[[Instance, Balance], Iterable[Violation]]
    restrict: Callable[[Instance, Allowed], object] = _nothing  # narrows the tables in place
    # Gets `no_later[a, b]`: whether task a cannot be at a later station than task b.
    conflicts: Callable[[Instance, Allowed, Flags], Iterable[Conflict]] = _nothing
    describe: Callable[[Instance, list[int]], Iterable[Conflict]] = _nothing  # on these tasks
    # What a method that does not list it says. Empty if it folds into the time table.
    refusal: str = ""
    binds: Callable[[Instance], bool] | None = None  # by default, whenever it has entries

    def applies(self, instance: Instance) -> bool:
        return self.binds(instance) if self.binds else bool(getattr(instance.rules, self.name))


def about_pair(message: str, instance: Instance, task: int, worker: int) -> Violation:
    names = {"task": instance.tasks[task], "worker": instance.workers[worker]}
    return Violation(message.format(**names), (task,), (worker,))
