"""Edits of a line's tasks, workers, times and links. Each gives a new Line that shares the rest.

Tasks and workers are named by id; a new one gets `line.next_id`. A refusal is an InputError.
"""

from collections import Counter, deque
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import count, filterfalse
from typing import Any, TypeVar

from alwabp_gui.project.jobs.estimates import refreshed
from alwabp_gui.project.jobs.line import Line, Task, Worker
from alwabp_gui.project.jobs.rule_edits import without_references
from solver import InputError
from solver.model.instance import check_size
from solver.model.times import time_fault
from solver.text import tr

Link = tuple[int, int]  # task ids: before, after
Cell = tuple[int, int]  # task id, worker id
Position = tuple[float, float]
Item = TypeVar("Item", Task, Worker)
Value = TypeVar("Value")


class CycleError(InputError):
    """`path` holds the ids around the cycle, the first repeated at the end."""

    def __init__(self, line: Line, path: Sequence[int]) -> None:
        names = [line.task(task).name for task in path]
        if len(names) > 12:
            names[6:-5] = ["…"]
        fault = tr("A task cannot come before itself: {path}.")
        super().__init__(fault.format(path=" → ".join(names)))
        self.path = tuple(path)


def add_tasks(line: Line, how_many: int = 1, at: int | None = None) -> Line:
    """With stand-in names, before row `at` or at the end. With standards, open to everyone."""
    check_size(len(line.tasks) + how_many, len(line.workers))
    names = _free_names(tr("Task {number}"), line.tasks, how_many)
    rated = tuple(sorted(line.worker_index)) if line.uses_standards else ()
    added = [Task(id, name, estimated=rated) for id, name in enumerate(names, line.next_id)]
    return replace(line, tasks=_inserted(line.tasks, added, at), next_id=line.next_id + how_many)


def add_workers(line: Line, how_many: int = 1) -> Line:
    """On a line that uses standards they can do every task, at the standard pace."""
    check_size(len(line.tasks), len(line.workers) + how_many)
    names = _free_names(tr("Worker {number}"), line.workers, how_many)
    added = [Worker(id, name) for id, name in enumerate(names, line.next_id)]
    grown = replace(line, workers=(*line.workers, *added), next_id=line.next_id + how_many)
    if not line.uses_standards:
        return grown
    ids = tuple(range(line.next_id, grown.next_id))
    tasks = tuple(task.with_estimates(estimated=task.estimated + ids) for task in line.tasks)
    return refreshed(replace(grown, tasks=tasks), line)


def rename_tasks(line: Line, names: Mapping[int, str]) -> Line:
    fault = tr('There is already a task named "{name}".')
    return replace(line, tasks=_renamed(line.tasks, names, fault))


def rename_workers(line: Line, names: Mapping[int, str]) -> Line:
    fault = tr('There is already a worker named "{name}".')
    return replace(line, workers=_renamed(line.workers, names, fault))


def move_tasks(line: Line, tasks: Collection[int], to: int) -> Line:
    """Gather the tasks so that the first of them is in row `to`."""
    return replace(line, tasks=_moved(line.tasks, tasks, to))


def move_workers(line: Line, workers: Collection[int], to: int) -> Line:
    return replace(line, workers=_moved(line.workers, workers, to))


def delete_tasks(line: Line, tasks: Collection[int]) -> Line:
    gone = set(tasks)
    kept = tuple(
        task
        if gone.isdisjoint(task.predecessors)
        else replace(task, predecessors=tuple(p for p in task.predecessors if p not in gone))
        for task in line.tasks
        if task.id not in gone
    )
    rules = without_references(line.rules, tasks=gone)
    laps = tuple(lap for lap in line.laps if lap.task not in gone)
    return refreshed(replace(line, tasks=kept, rules=rules, laps=laps), line)


def delete_workers(line: Line, workers: Collection[int]) -> Line:
    gone = set(workers)
    tasks = tuple(_without_workers(task, gone) for task in line.tasks)
    kept = tuple(worker for worker in line.workers if worker.id not in gone)
    rules = without_references(line.rules, workers=workers)
    laps = tuple(lap for lap in line.laps if lap.worker not in gone)
    return refreshed(replace(line, tasks=tasks, workers=kept, rules=rules, laps=laps), line)


def set_times(line: Line, times: Mapping[Cell, Decimal | None]) -> Line:
    """Measured times. None is "cannot"."""
    checked: set[Decimal] = set()
    for cell, time in times.items():
        if time is not None and not (time.is_finite() and time in checked):
            if cause := time_fault(time):
                raise cell_error(line, cell, cause)
            checked.add(time)
    edited = (_with_times(line.task(task), row) for task, row in by_task(times).items())
    return refreshed(with_tasks(line, edited), line)


def by_task(cells: Mapping[Cell, Value]) -> dict[int, dict[int, Value]]:
    rows: dict[int, dict[int, Value]] = {}
    for (task, worker), value in cells.items():
        rows.setdefault(task, {})[worker] = value
    return rows


def cell_error(line: Line, cell: Cell, cause: str) -> InputError:
    task, worker = line.task(cell[0]).name, line.worker(cell[1]).name
    fault = tr('Task "{task}", worker "{worker}": {fault}.')
    return InputError(fault.format(task=task, worker=worker, fault=cause))


def set_positions(line: Line, positions: Mapping[int, Position | None]) -> Line:
    return with_field(line, "position", positions)


def set_predecessors(line: Line, predecessors: Mapping[int, Iterable[int]]) -> Line:
    """Raises CycleError if a new link would close a cycle."""
    lists = {task: tuple(dict.fromkeys(before)) for task, before in predecessors.items()}
    edited = with_field(line, "predecessors", lists)
    added = sorted(set(edited.links) - set(line.links))
    if added and edited.cycle:
        for before, after in added:  # a cycle that came in a file does not block other edits
            if path := path_between(edited, after, before):
                raise CycleError(line, [*path, after])
    return edited


def add_links(line: Line, links: Iterable[Link]) -> Line:
    lists: dict[int, list[int]] = {}
    for before, after in links:
        lists.setdefault(after, [*line.task(after).predecessors]).append(before)
    return set_predecessors(line, lists)


def remove_links(line: Line, links: Iterable[Link]) -> Line:
    gone = set(links)
    lists = {
        after: tuple(p for p in line.task(after).predecessors if (p, after) not in gone)
        for _, after in gone
    }
    return with_field(line, "predecessors", lists)


def path_between(line: Line, first: int, last: int) -> list[int]:
    """A shortest chain of linked tasks from `first` to `last`; empty if there is none."""
    following = {last: last}
    waiting = deque([last])
    while waiting and first not in following:
        task = waiting.popleft()
        for before in line.task(task).predecessors:
            if before not in following:
                following[before] = task
                waiting.append(before)
    path = [first] if first in following else []
    while path and path[-1] != last:
        path.append(following[path[-1]])
    return path


def name_key(name: str) -> str:
    """Names that differ only in spacing or letter case are the same name."""
    return " ".join(name.split()).casefold()


def with_tasks(line: Line, edited: Iterable[Task]) -> Line:
    """Each in place of the task with its id. The same line, if none of them differs."""
    changed = {task.id: task for task in edited if task != line.task(task.id)}
    tasks = (changed.get(task.id, task) for task in line.tasks)
    return replace(line, tasks=tuple(tasks)) if changed else line


def with_field(line: Line, field: str, values: Mapping[int, Any]) -> Line:
    differing = (task for task in map(line.task, values) if getattr(task, field) != values[task.id])
    return with_tasks(line, (replace(task, **{field: values[task.id]}) for task in differing))


def _with_times(task: Task, row: Mapping[int, Decimal | None]) -> Task:
    unable = {worker for worker, time in row.items() if time is None}
    given = {worker: time for worker, time in row.items() if time is not None}
    return replace(
        task,
        times=_without(task.times, unable) | given,
        estimated=tuple(filterfalse(row.__contains__, task.estimated)),
        paces=_without(task.paces, unable),
    )


def _without_workers(task: Task, gone: set[int]) -> Task:
    has_only_estimates = gone.isdisjoint(task.measured) and gone.isdisjoint(task.paces)
    edit: Callable[..., Task] = Task.with_estimates if has_only_estimates else replace
    return edit(
        task,
        times=_without(task.times, gone),
        estimated=tuple(filterfalse(gone.__contains__, task.estimated)),
        paces=_without(task.paces, gone),
        readings=_without(task.readings, gone),
        ruled_out=_without(task.ruled_out, gone),
    )


def _without(cells: dict[int, Value], workers: Collection[int]) -> dict[int, Value]:
    kept = cells.copy()
    for worker in workers:
        kept.pop(worker, None)
    return kept


def _free_names(pattern: str, items: Sequence[Item], how_many: int) -> list[str]:
    taken = {name_key(item.name) for item in items}
    names = (pattern.format(number=number) for number in count(len(items) + 1))
    free = (name for name in names if name_key(name) not in taken)
    return [next(free) for _ in range(how_many)]


def _inserted(items: Sequence[Item], added: Sequence[Item], at: int | None) -> tuple[Item, ...]:
    at = len(items) if at is None else max(at, 0)
    return tuple(items[:at]) + tuple(added) + tuple(items[at:])


def _moved(items: Sequence[Item], ids: Collection[int], to: int) -> tuple[Item, ...]:
    chosen = set(ids)
    staying = [item for item in items if item.id not in chosen]
    return _inserted(staying, [item for item in items if item.id in chosen], to)


def _renamed(items: Sequence[Item], names: Mapping[int, str], taken: str) -> tuple[Item, ...]:
    tidy = {each: " ".join(name.split()) for each, name in names.items()}
    renamed = tuple(replace(i, name=tidy[i.id]) if i.id in tidy else i for i in items)
    uses = Counter(name_key(item.name) for item in renamed)
    for name in tidy.values():
        if not name:
            raise InputError(tr("A name cannot be empty."))
        if uses[name_key(name)] > 1:
            raise InputError(taken.format(name=name))
    return renamed
