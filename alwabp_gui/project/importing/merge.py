"""A line to a spreadsheet's table and back, and updating a line from a table by name."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from alwabp_gui.project.importing.merge_cells import CellMerger
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.estimates import refreshed
from alwabp_gui.project.jobs.line import Line, Task, Worker
from solver import InputError
from solver.formats.spreadsheet import Table, TableTask
from solver.formats.spreadsheet.cells import SECONDS
from solver.formats.spreadsheet.cells.times import checked
from solver.formats.spreadsheet.table import Timing
from solver.model.instance import check_size
from solver.text import listed, tr, tr_count


class TimeChange(NamedTuple):
    task: str
    worker: str
    old: Decimal | None
    new: Decimal | None


def line_table(line: Line) -> Table:
    workers, index = line.worker_index, line.task_index
    tasks = (
        TableTask(
            task.name,
            tuple(map(task.times.get, workers)),
            tuple(index[before] for before in task.predecessors),
            estimated=frozenset(workers[worker] for worker in task.estimated),
            paces={workers[worker]: pace for worker, pace in task.paces.items()},
            note=task.note,
            standard=task.standard,
            needs=task.needs,
            once_per=task.once_per,
            skipped_by=task.skipped_by,
        )
        for task in line.tasks
    )
    readings = (
        Timing(index[task.id], workers[worker], reading.time, reading.day)
        for task in line.tasks
        for worker, taken in task.readings.items()
        for reading in taken
    )
    return Table(
        tuple(worker.name for worker in line.workers),
        tuple(tasks),
        line.unit,
        paces={at: w.pace for at, w in enumerate(line.workers) if w.pace is not None},
        readings=tuple(readings),
        variants=line.variants,
    )


def table_line(table: Table) -> Line:
    return merge(Line(), table)


def merge(
    line: Line, table: Table, *, with_links: bool = False, drop_missing: bool = False
) -> Line:
    """Take the table's times, and its tasks and workers that are new, with their links and notes.

    `with_links` also takes the predecessors and notes of the tasks that the line has already.
    `drop_missing` deletes the tasks and workers that the table lacks. A table of standard times
    alone says nothing about the workers.
    """
    if table.unit and not (line.laps or any(task.times or task.standard for task in line.tasks)):
        line = replace(line, unit=table.unit)
    table = _in_unit(table, line)
    tasks, next_id = _match([task.name for task in table.tasks], line.tasks, line.next_id)
    workers, next_id = _match(table.workers, line.workers, next_id)
    if drop_missing:
        line = edits.delete_tasks(line, line.task_index.keys() - set(tasks))
    if drop_missing and not table.is_identical:
        line = edits.delete_workers(line, line.worker_index.keys() - set(workers))
    crew = {worker.id: worker for worker in line.workers}
    for at, (worker, name) in enumerate(zip(workers, table.workers, strict=True)):
        known = crew.get(worker) or Worker(worker, name)
        crew[worker] = replace(known, pace=table.paces.get(at, known.pace))
    merged, cells = {task.id: task for task in line.tasks}, CellMerger(line, table, workers)
    has_needs = any(row.needs for row in table.tasks)
    has_once_per = any(row.once_per > 1 for row in table.tasks)
    for at, (task, row) in enumerate(zip(tasks, table.tasks, strict=True)):
        known_task = merged.get(task) or Task(task, row.name)
        takes_note = task not in merged or (with_links and table.has_notes)
        others = (variant for variant in known_task.skipped_by if variant not in table.variants)
        described = replace(
            known_task,
            note=row.note if takes_note else known_task.note,
            needs=row.needs if has_needs else known_task.needs,
            once_per=row.once_per if has_once_per else known_task.once_per,
            skipped_by=(*others, *row.skipped_by),
        )
        merged[task] = cells.merged(described, at)
    for task in merged.keys() - set(tasks):
        merged[task] = cells.opened_to_newcomers(merged[task])
    check_size(len(merged), len(crew))
    grown = replace(
        line,
        tasks=tuple(merged.values()),
        workers=tuple(crew.values()),
        next_id=next_id,
        variants=tuple(dict.fromkeys((*line.variants, *table.variants))),
    )
    links = [
        (tasks[before], task)
        for task, row in zip(tasks, table.tasks, strict=True)
        for before in row.predecessors
    ]
    if with_links and table.has_predecessors:
        stale = set(filter(set(tasks).issuperset, line.links)) - set(links)
        grown = edits.remove_links(grown, stale)
    elif not table.adds_links:
        links = [link for link in links if not line.task_index.keys() >= {*link}]
    return refreshed(edits.add_links(grown, links))


def time_changes(old: Line, new: Line) -> list[TimeChange]:
    """Of the tasks and workers that are on both lines."""
    workers = [worker for worker in old.workers if worker.id in new.worker_index]
    return [
        TimeChange(task.name, worker.name, task.times.get(worker.id), times.get(worker.id))
        for task in old.tasks
        if task.id in new.task_index and (times := new.task(task.id).times) != task.times
        for worker in workers
        if task.times.get(worker.id) != times.get(worker.id)
    ]


def summary(old: Line, new: Line) -> Iterator[str]:
    """What differs, a sentence for each kind of change."""
    tasks = [(task, new.task(task.id)) for task in old.tasks if task.id in new.task_index]
    workers = [(each, new.worker(each.id)) for each in old.workers if each.id in new.worker_index]
    relinked = [task for task, now in tasks if set(task.predecessors) != set(now.predecessors)]
    restandardised = [task for task, now in tasks if task.standard != now.standard]
    recounted = [t for t, n in tasks if (t.skipped_by, t.once_per) != (n.skipped_by, n.once_per)]
    for words, items in (
        (tr("New tasks: {names}."), [t for t in new.tasks if t.id not in old.task_index]),
        (tr("New workers: {names}."), [w for w in new.workers if w.id not in old.worker_index]),
        (tr("Deleted tasks: {names}."), [t for t in old.tasks if t.id not in new.task_index]),
        (tr("Deleted workers: {names}."), [w for w in old.workers if w.id not in new.worker_index]),
        (tr("The predecessors change for {names}."), relinked),
        (tr("The standard time changes for {names}."), restandardised),
        (tr("The pace changes for {names}."), [w for w, now in workers if w.pace != now.pace]),
        (tr("The needs change for {names}."), [t for t, now in tasks if t.needs != now.needs]),
        (tr("The variants or the units change for {names}."), recounted),
        (tr("The note changes for {names}."), [t for t, now in tasks if t.note != now.note]),
    ):
        if items:
            yield words.format(names=listed([item.name for item in items], 5))
    if count := len(list(old.rules)) - len(list(new.rules)):
        yield tr_count("{count} rule goes with them.", "{count} rules go with them.", count)
    if (count := _reading_count(new) - _reading_count(old)) > 0:
        yield tr("New stopwatch readings: {count}.").format(count=count)
    if count := len(time_changes(old, new)):
        yield tr("Times that change: {count}.").format(count=count)


def _reading_count(line: Line) -> int:
    return sum(len(taken) for task in line.tasks for taken in task.readings.values())


def _match(
    names: Sequence[str], items: Sequence[Task | Worker], next_id: int
) -> tuple[list[int], int]:
    """An id for each name, and the next free id. An exact name wins over one in another case."""
    exact = {item.name: item.id for item in items}
    given = set(names)
    alike = {edits.name_key(item.name): item.id for item in items if item.name not in given}
    ids = []
    for name in names:
        found = exact[name] if name in exact else alike.pop(edits.name_key(name), next_id)
        next_id += found == next_id
        ids.append(found)
    return ids, next_id


def _in_unit(table: Table, line: Line) -> Table:
    if table.unit is None or table.unit == line.unit:
        return table
    given, wanted = SECONDS[table.unit], SECONDS[line.unit]

    def converted(time: Decimal, task: TableTask) -> Decimal:
        try:
            return checked(time * given / wanted)
        except InputError as error:
            fault = tr('Task "{task}", converted to the unit of the line: {fault}.')
            raise InputError(fault.format(task=task.name, fault=error)) from error

    def converted_task(task: TableTask) -> TableTask:
        times = tuple(time and converted(time, task) for time in task.times)
        return replace(task, times=times, standard=task.standard and converted(task.standard, task))

    tasks = map(converted_task, table.tasks)
    readings = (t._replace(time=converted(t.time, table.tasks[t.task])) for t in table.readings)
    return replace(table, tasks=tuple(tasks), readings=tuple(readings))
