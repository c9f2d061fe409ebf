"""Where the table's columns are. What they are is described in TABLE_COLUMNS."""

from alwabp_gui.project.jobs.line import Line
from solver.formats.spreadsheet import COLUMNS, TABLE_COLUMNS, Column, Role

_WORKERS = COLUMNS[Role.WORKER]
_SPLIT = TABLE_COLUMNS.index(_WORKERS)
_LEFT, _RIGHT = TABLE_COLUMNS[:_SPLIT], TABLE_COLUMNS[_SPLIT + 1 :]
_LEFT_OF_FULL_TABLE = tuple(column for column in _LEFT if column.role != Role.STANDARD)

NAME, LINKS = (_LEFT.index(COLUMNS[role]) for role in (Role.TASK, Role.PREDECESSORS))
STANDARD = _LEFT.index(COLUMNS[Role.STANDARD])  # on a line that uses standards


def of_workers(line: Line) -> range:
    first = len(_left(line))
    return range(first, first + len(line.workers))


def of_worker(line: Line, worker: int) -> int:
    return len(_left(line)) + line.worker_index[worker]


def count(line: Line) -> int:
    return of_workers(line).stop + len(_RIGHT)


def at(line: Line, column: int) -> Column:
    """While Qt catches up with a line that has shrunk, a column past the end is the last."""
    workers = of_workers(line)
    if column < workers.start:
        return _left(line)[max(column, 0)]
    return _WORKERS if column in workers else _RIGHT[min(column - workers.stop, len(_RIGHT) - 1)]


def worker_at(line: Line, column: int) -> int | None:
    position = column - len(_left(line))
    return line.workers[position].id if 0 <= position < len(line.workers) else None


def holds_times(line: Line, column: int) -> bool:
    return at(line, column).kind in ("time", "times")


def _left(line: Line) -> tuple[Column, ...]:
    return _LEFT if line.uses_standards else _LEFT_OF_FULL_TABLE
