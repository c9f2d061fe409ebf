"""A line as a spreadsheet holds it. It may be unfinished: no tasks, no workers, no times."""

from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from solver.formats.spreadsheet.cells import Unit
from solver.model.instance import Instance
from solver.model.times import MAX_DECIMALS

Source = Literal["pace", "skill", "need"]


@dataclass(frozen=True)
class TableTask:
    name: str
    times: tuple[Decimal | None, ...]  # by worker, estimates included; None is "cannot"
    predecessors: tuple[int, ...] = ()  # positions in `Table.tasks`
    note: str = ""
    standard: Decimal | None = None
    estimated: frozenset[int] = frozenset()  # workers whose time is not measured, but paced
    paces: dict[int, Decimal] = field(default_factory=dict, hash=False)  # from a skill matrix
    needs: tuple[str, ...] = ()  # kinds of work
    once_per: int = 1  # units
    skipped_by: tuple[str, ...] = ()  # variants


@dataclass(frozen=True)
class TablePerson:
    """What a sheet of people says of one, beyond their pace. Their times obey it already."""

    is_coach: bool | None = None
    cannot: tuple[str, ...] = ()  # names of tasks, and kinds of work
    not_with: tuple[str, ...] = ()  # names
    note: str = ""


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
    variants: tuple[str, ...] = ()
    people: dict[str, TablePerson] = field(default_factory=dict, compare=False)  # by name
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
        bare = replace(self, workers=(), tasks=tuple(tasks), paces={}, readings=())
        return replace(bare, people={}, inferred={})

    @classmethod
    def from_instance(cls, instance: Instance) -> "Table":
        able = set(instance.times[instance.able].tolist())
        times = {ticks: instance.time(ticks) for ticks in able}
        rows = (tuple(map(times.get, row)) for row in instance.times.T.tolist())
        tasks = map(TableTask, instance.tasks, rows, map(tuple, instance.precedence.before))
        return cls(instance.workers, tuple(tasks))

    def to_instance(self) -> Instance:
        """With the tasks of all variants. Standard times alone give a line of one worker."""
        is_identical = self.is_identical
        return Instance.from_rows(
            [_per_unit((t.standard,) if is_identical else t.times, t.once_per) for t in self.tasks],
            [(before, at) for at, task in enumerate(self.tasks) for before in task.predecessors],
            [task.name for task in self.tasks],
            (self.standard_heading or "1",) if is_identical else self.workers,
        )


def _per_unit(times: tuple[Decimal | None, ...], units: int) -> tuple[Decimal | None, ...]:
    if units == 1:
        return times
    return tuple(time and round(time / units, MAX_DECIMALS).normalize() for time in times)
