"""A line as a spreadsheet holds it. It may be unfinished: no tasks, no workers, no times."""

from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from solver.formats.spreadsheet.cells import Unit
from solver.model.instance import Instance

Source = Literal["pace", "skill"]


@dataclass(frozen=True)
class TableTask:
    name: str
    times: tuple[Decimal | None, ...]  # by worker, estimates included; None is "cannot"
    predecessors: tuple[int, ...] = ()  # positions in `Table.tasks`
    note: str = ""
    standard: Decimal | None = None
    estimated: frozenset[int] = frozenset()  # workers whose time is not measured, but paced
    paces: dict[int, Decimal] = field(default_factory=dict, hash=False)  # from a skill matrix


class Timing(NamedTuple):
    """One reading of a stopwatch. Tasks and workers are positions in the table."""

    task: int
    worker: int
    time: Decimal
    day: date | None = None


@dataclass(frozen=True)
class Table:
    """Fields that are not compared tell how it was read."""

    workers: tuple[str, ...]
    tasks: tuple[TableTask, ...]
    unit: Unit | None = field(default=None, compare=False)  # where cells say: "1:30", "2 min"
    has_predecessors: bool = field(default=True, compare=False)
    has_notes: bool = field(default=True, compare=False)
    notices: tuple[str, ...] = field(default=(), compare=False)  # what was left out or assumed
    paces: dict[int, Decimal] = field(default_factory=dict, hash=False)  # percent, by worker
    readings: tuple[Timing, ...] = ()
    adds_links: bool = field(default=False, compare=False)  # to those of a line that exists
    summary: str = field(default="", compare=False)  # one sentence
    standard_heading: str = field(default="", compare=False)
    # By task and worker: the cells that nobody measured or marked, and what they follow from.
    inferred: dict[tuple[int, int], Source] = field(default_factory=dict, compare=False)

    @property
    def has_standards(self) -> bool:
        return any(task.standard is not None for task in self.tasks)

    @property
    def is_identical(self) -> bool:
        """Whether it has standard times and no workers: any number of equal ones may do it."""
        return not self.workers and self.has_standards

    def without_workers(self) -> "Table":
        tasks = (replace(task, times=(), estimated=frozenset(), paces={}) for task in self.tasks)
        return replace(self, workers=(), tasks=tuple(tasks), paces={}, readings=(), inferred={})

    @classmethod
    def from_instance(cls, instance: Instance) -> "Table":
        able = set(instance.times[instance.able].tolist())
        times = {ticks: instance.time(ticks) for ticks in able}
        rows = zip(
            instance.tasks, instance.times.T.tolist(), instance.precedence.before, strict=True
        )
        return cls(
            instance.workers,
            tuple(TableTask(name, tuple(map(times.get, row)), tuple(p)) for name, row, p in rows),
        )

    def to_instance(self) -> Instance:
        """Standard times without workers give a line of one worker."""
        is_identical = self.is_identical
        return Instance.from_rows(
            [(task.standard,) if is_identical else task.times for task in self.tasks],
            [(before, at) for at, task in enumerate(self.tasks) for before in task.predecessors],
            [task.name for task in self.tasks],
            (self.standard_heading or "1",) if is_identical else self.workers,
        )
