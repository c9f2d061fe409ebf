"""Edits of what estimates are made from: standards, paces, skills and stopwatch readings.

None of them turns a "cannot" into a time unasked. Only a wholly blank row or column opens up.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from alwabp_gui.project.jobs.edits import (
    Cell,
    by_task,
    cell_error,
    set_times,
    with_field,
    with_tasks,
)
from alwabp_gui.project.jobs.estimates import refreshed
from alwabp_gui.project.jobs.line import Line, Reading, Task
from alwabp_gui.project.jobs.paces import check_pace
from solver import InputError
from solver.model.estimates import pace_fault, recent_median
from solver.model.times import time_fault
from solver.text import tr


def set_standards(line: Line, standards: Mapping[int, Decimal | None]) -> Line:
    """By task. A task that is new to standards and has no time yet is open to everyone."""
    for task, standard in standards.items():
        if standard is not None and (cause := time_fault(standard)):
            fault = tr('Task "{task}", standard time: {fault}.')
            raise InputError(fault.format(task=line.task(task).name, fault=cause))
    given = (line.task(task) for task, standard in standards.items() if standard is not None)
    blank = [t.id for t in given if t.standard is None and not t.times and not t.estimated]
    edited = with_field(line, "standard", standards)
    return refreshed(_opened(edited, ((t, w) for t in blank for w in line.worker_index)), line)


def set_paces(line: Line, paces: Mapping[int, Decimal | None]) -> Line:
    """By worker, in percent. One who is new to paces and has no time yet can do every task."""
    for worker, pace in paces.items():
        check_pace(line.worker(worker).name, pace)
    given = (line.worker(worker) for worker, pace in paces.items() if pace is not None)
    blank = [w.id for w in given if w.pace is None and is_blank(line, w.id)]
    workers = tuple(replace(w, pace=paces[w.id]) if w.id in paces else w for w in line.workers)
    edited = replace(line, workers=workers)
    return refreshed(_opened(edited, ((t, w) for t in line.task_index for w in blank)), line)


def set_skills(line: Line, skills: Mapping[Cell, Decimal | None]) -> Line:
    """Paces at single tasks, in percent. Whoever has one can do the task. None takes it away."""
    for cell, skill in skills.items():
        if skill is not None and (cause := pace_fault(skill)):
            raise cell_error(line, cell, cause)
    rows = {
        task: {w: pace for w, pace in (line.task(task).paces | row).items() if pace is not None}
        for task, row in by_task(skills).items()
    }
    rated = (cell for cell, skill in skills.items() if skill is not None)
    unmeasured = ((task, w) for task, w in rated if w not in line.task(task).measured)
    return refreshed(_opened(with_field(line, "paces", rows), unmeasured), line)


def set_estimated(line: Line, cells: Iterable[Cell]) -> Line:
    """Put an estimate in place of whatever these cells hold."""
    return refreshed(_opened(line, cells), line)


def clear_times(line: Line, cells: Iterable[Cell]) -> Line:
    """Take away the measured time, or else the skill, so that the estimate beneath comes back.

    A "cannot" stays. In a full table there is nothing beneath, and empty means "cannot".
    """
    if not line.uses_standards:
        return set_times(line, dict.fromkeys(cells))
    able = [(task, worker) for task, worker in cells if line.task(task).is_open_to(worker)]
    rated = (cell for cell in able if cell[1] in line.task(cell[0]).paces)
    unmeasured = dict.fromkeys(cell for cell in rated if line.is_estimate(*cell))
    return set_estimated(set_skills(line, unmeasured), able)


def is_blank(line: Line, worker: int) -> bool:
    return not any(task.is_open_to(worker) for task in line.tasks)


def set_readings(line: Line, readings: Mapping[Cell, Sequence[Reading]]) -> Line:
    """In place of these cells' readings. The recent median is the time; without any, an estimate.

    In a full table, which has no estimates, the time then stays.
    """
    for cell, taken in readings.items():
        for reading in taken:
            if cause := time_fault(reading.time):
                raise cell_error(line, cell, cause)
    rows = {
        task: {
            worker: tuple(sorted(taken, key=lambda reading: reading.day))
            for worker, taken in {**line.task(task).readings, **row}.items()
            if taken
        }
        for task, row in by_task(readings).items()
    }
    times = {cell: recent_median(taken) for cell, taken in readings.items() if taken}
    line = set_times(with_field(line, "readings", rows), times)
    emptied = (cell for cell in readings.keys() - times if cell[1] in line.task(cell[0]).measured)
    return set_estimated(line, emptied) if line.uses_standards else line


def add_readings(line: Line, readings: Mapping[Cell, Sequence[Reading]]) -> Line:
    joined = {
        (task, worker): (*line.task(task).readings.get(worker, ()), *taken)
        for (task, worker), taken in readings.items()
        if taken
    }
    return set_readings(line, joined)


def _opened(line: Line, cells: Iterable[Cell]) -> Line:
    rows = by_task(dict.fromkeys(cells))
    return with_tasks(line, (_opened_to(line.task(task), row) for task, row in rows.items()))


def _opened_to(task: Task, workers: Collection[int]) -> Task:
    known = task.estimated  # sorted already, which sorting makes use of
    estimated = tuple(sorted([*known, *(worker for worker in workers if worker not in known)]))
    if task.measured.keys().isdisjoint(workers):
        return task.with_estimates(estimated=estimated)
    return replace(task, estimated=estimated)
