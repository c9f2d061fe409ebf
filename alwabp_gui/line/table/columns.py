"""Which columns the table has for a line, and where they are."""

from typing import Literal, NamedTuple

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.plan import remember_last
from solver.text import tr, tr_later

Kind = Literal["name", "links", "standard", "needs", "once_per", "variant", "times", "note"]


class Column(NamedTuple):
    kind: Kind
    words: str  # in English, but for a variant's name

    @property
    def heading(self) -> str:
        return self.words if self.kind == "variant" else tr(self.words)


NAME, LINKS, STANDARD = range(3)  # the last only on a line that uses standards

_TIMES = Column("times", tr_later("Worker"))
_NOTE = Column("note", tr_later("Notes"))


def of_workers(line: Line) -> range:
    first = len(leading(line))
    return range(first, first + len(line.workers))


def of_worker(line: Line, worker: int) -> int:
    return len(leading(line)) + line.worker_index[worker]


def count(line: Line) -> int:
    return of_workers(line).stop + 1


def at(line: Line, column: int) -> Column:
    """While Qt catches up with a line that has shrunk, a column past the end is the last."""
    workers = of_workers(line)
    if column < workers.start:
        return leading(line)[max(column, 0)]
    return _TIMES if column in workers else _NOTE


def worker_at(line: Line, column: int) -> int | None:
    position = column - len(leading(line))
    return line.workers[position].id if 0 <= position < len(line.workers) else None


def holds_times(line: Line, column: int) -> bool:
    return at(line, column).kind in ("standard", "times")


@remember_last
def leading(line: Line) -> tuple[Column, ...]:
    """Those before the workers'. Each shows only on a line that has a use for it."""
    columns = [Column("name", tr_later("Task")), Column("links", tr_later("Predecessors"))]
    if line.uses_standards:
        columns.append(Column("standard", tr_later("Standard time")))
    if any(task.needs for task in line.tasks) or any(worker.lacks for worker in line.workers):
        columns.append(Column("needs", tr_later("Needs")))
    if any(task.once_per > 1 for task in line.tasks):
        columns.append(Column("once_per", tr_later("Once per")))
    return (*columns, *(Column("variant", name) for name in line.variants))
