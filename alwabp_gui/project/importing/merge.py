"""A line to a spreadsheet's table and back, and updating a line from a table by name."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.estimate_edits import is_blank
from alwabp_gui.project.jobs.estimates import refreshed
from alwabp_gui.project.jobs.line import Line, Reading, Task, Worker
from solver import InputError
from solver.formats.spreadsheet import Table, TableTask
from solver.formats.spreadsheet.cells import SECONDS
from solver.formats.spreadsheet.cells.times import checked
from solver.formats.spreadsheet.table import Timing
from solver.model.estimates import recent_median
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
    merged, cells = {task.id: task for task in line.tasks}, _CellMerger(line, table, workers)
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


class _CellMerger:
    """What the table only infers gives way to what the line knows, and so does an estimate."""

    def __init__(self, line: Line, table: Table, workers: list[int]) -> None:
        self.line, self.table, self.workers = line, table, workers
        self.blank = {w for w in workers if w not in line.worker_index or is_blank(line, w)}
        self.paced = {workers[at] for at in table.paces} & self.blank
        self.readings: dict[int, dict[int, list[Timing]]] = defaultdict(lambda: defaultdict(list))
        for timing in table.readings:
            self.readings[timing.task][workers[timing.worker]].append(timing)

    def merged(self, task: Task, index: int) -> Task:
        """With the times of the table's row at `index`."""
        times, estimated = self._cells(task, index)
        skills = {self.workers[at]: pace for at, pace in self.table.tasks[index].paces.items()}
        task = replace(task, times=times, estimated=estimated, paces=task.paces | skills)
        if (standard := self.table.tasks[index].standard) is not None:
            task = replace(task, standard=standard)
        return self._with_readings(task, index) if index in self.readings else task

    def opened_to_newcomers(self, task: Task) -> Task:
        """A task that the table lacks. Whoever comes with a pace can do it."""
        return replace(task, estimated=tuple(sorted({*task.estimated, *self.paced})))

    def _cells(self, task: Task, index: int) -> tuple[dict[int, Decimal], tuple[int, ...]]:
        """The task's times, and whose are estimates."""
        row = self.table.tasks[index]
        if not (row.estimated or task.estimated or self.table.inferred or row.standard is not None):
            cells = task.times | dict(zip(self.workers, row.times, strict=True))  # all measured
            return {worker: time for worker, time in cells.items() if time is not None}, ()
        is_new = not (task.times or task.estimated or task.standard is not None)
        times, estimated = task.times.copy(), set(task.estimated)
        if is_new and row.standard is not None:
            estimated |= self.line.worker_index.keys() - set(self.workers)
        for at, (worker, time) in enumerate(zip(self.workers, row.times, strict=True)):
            source = self.table.inferred.get((index, at))
            is_known = not (is_new or worker in self.blank)
            is_guess = source or at in row.estimated
            if (source in ("pace", "need") and is_known) or (is_guess and worker in task.measured):
                continue
            # The centre closes a cell for a need, so that it opens again when the need goes.
            estimated.discard(worker)
            if at in row.estimated or source == "need":
                estimated.add(worker)
            if time is None:
                times.pop(worker, None)
            else:
                times[worker] = time
        return times, tuple(sorted(estimated))

    def _with_readings(self, task: Task, index: int) -> Task:
        """A log may have been imported before. Readings without a date count as today's."""
        readings, times = task.readings.copy(), task.times.copy()
        for worker, timings in self.readings[index].items():
            known = readings.get(worker, ())
            dated = Counter(Reading(each.day, each.time) for each in timings if each.day)
            undated = Counter(each.time for each in timings if not each.day)
            undated -= Counter(each.time for each in known)
            new = [*(dated - Counter(known)).elements()]
            new += [Reading(date.today(), time) for time in undated.elements()]
            readings[worker] = tuple(sorted((*known, *new), key=lambda each: each.day))
            by_log = recent_median((each.day, each.time) for each in timings)
            if known and task.measured.get(worker) == by_log:
                times[worker] = recent_median(readings[worker])
        return replace(task, times=times, readings=readings)
