"""What the table's cells hold and show, with the marks of rules. Rows count from 0."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from itertools import count
from typing import NamedTuple

from alwabp_gui.line.table import columns
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.paces import ABOUT, derived_standard
from alwabp_gui.project.jobs.rules import Rule, tasks_of, worker_of
from alwabp_gui.project.people import kind_title
from alwabp_gui.widgets.estimate_texts import CANNOT, about, contradictions, pace_text, time_text
from alwabp_gui.widgets.numbers import decimal_mark, number
from solver import InputError
from solver.formats.spreadsheet import parse_time
from solver.formats.spreadsheet.cells.links import list_text

Place = tuple[int, int]  # row, column

TICK = "✓"


class Mark(NamedTuple):
    rule: Rule
    text: str
    is_in_force: bool  # a bar is not, before its first day and after its last


class Marks:
    def __init__(self, line: Line, today: date) -> None:
        self._at: dict[tuple[int | None, int | None], list[Mark]] = defaultdict(list)
        self._in_force: dict[int | None, list[Rule]] = defaultdict(list)  # by task
        group_numbers = count(1)
        for rule in (rule for rule in line.rules if rule.glyph):  # not those about the whole line
            tasks = tasks_of(rule) or (None,)
            text = str(next(group_numbers)) if len(tasks) > 1 else rule.badge
            for task in tasks:
                self._at[task, worker_of(rule)].append(Mark(rule, text, rule.holds_on(today)))
                if rule.holds_on(today):
                    self._in_force[task].append(rule)

    def at(self, task: int | None, worker: int | None) -> list[Mark]:
        """Without a worker, those of the task's name; without a task, of the worker's heading."""
        return self._at.get((task, worker), [])

    def rules_out(self, task: int, worker: int) -> bool:
        return any(rule.rules_out(worker) for rule in self._in_force.get(task, ()))


def value(line: Line, row: int, column: int) -> str | Decimal:
    """As it is copied: typed into another cell, it means the same there."""
    task, described = line.tasks[row], columns.at(line, column)
    if (worker := columns.worker_at(line, column)) is not None:
        if worker not in task.estimated:
            return task.times.get(worker, CANNOT)
        return pace_text(task.paces[worker]) if worker in task.paces else time_text(task, worker)
    match described.kind:
        case "links":
            return list_text([line.task(before).name for before in task.predecessors])
        case "standard":
            if task.standard is not None:
                return task.standard
            derived = derived_standard(line, task.id)
            return "" if derived is None else about(derived)
        case "needs":
            return ", ".join(map(kind_title, task.needs))
        case "once_per":
            return str(task.once_per) if task.once_per > 1 else ""
        case "variant":
            return "" if described.words in task.skipped_by else TICK
    return task.name if described.kind == "name" else task.note


def text(line: Line, row: int, column: int) -> str:
    content = value(line, row, column)
    return content if isinstance(content, str) else number(content)


def shown(line: Line, row: int, column: int) -> str:
    task = line.tasks[row]
    if (worker := columns.worker_at(line, column)) is not None:
        return time_text(task, worker)
    is_doubted = columns.at(line, column).kind == "standard" and task.id in contradictions(line)
    return f"{text(line, row, column)} ⚠" if is_doubted else text(line, row, column)


def typed(line: Line, row: int, column: int) -> str:
    """What its editor starts with. An estimate was never typed."""
    content = text(line, row, column)
    return "" if content.startswith(ABOUT) and columns.holds_times(line, column) else content


def find(line: Line, query: str, start: Place, step: int) -> Place | None:
    """The next cell after `start`, round the end. A time must match whole; row -1 is a heading."""
    wanted = edits.name_key(query)
    try:
        time = parse_time(query, decimal_mark(), line.unit)
    except InputError:
        time = None
    workers = list(zip(columns.of_workers(line), line.workers, strict=True))
    found = [(-1, column) for column, worker in workers if wanted in edits.name_key(worker.name)]
    rows = range(len(line.tasks))
    for column in (*range(len(columns.leading(line))), columns.count(line) - 1):
        kind = columns.at(line, column).kind
        if kind in ("name", "needs", "note"):
            found += [(r, column) for r in rows if wanted in edits.name_key(text(line, r, column))]
        elif kind == "standard" and time is not None:
            found += [(row, column) for row in rows if line.tasks[row].standard == time]
    for row, task in enumerate(line.tasks):
        if time is not None and time in task.times.values():
            found += [(row, c) for c, worker in workers if task.times.get(worker.id) == time]
    found.sort(reverse=step < 0)
    ahead = (place for place in found if (place > start if step > 0 else place < start))
    return next(ahead, found[0]) if found and wanted else None
