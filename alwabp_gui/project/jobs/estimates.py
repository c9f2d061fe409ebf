"""Keeps a line's estimates in step with its standards, paces, skills and measurements."""

from dataclasses import replace
from decimal import Decimal
from itertools import compress

import numpy as np

from alwabp_gui.project.jobs.line import Line, Task
from solver.model.times import Flags


def refreshed(line: Line, before: Line | None = None) -> Line:
    """With every estimate up to date. What has not changed since `before` is not redone."""
    if line is before or not line.has_estimates:
        return line
    stale, workers = _stale_cells(line, before), list(line.worker_index)
    estimates, tasks = line.time_model.estimates(stale), list(line.tasks)
    for at in np.flatnonzero(stale.any(axis=1)).tolist():
        row = zip(workers, estimates[at].tolist(), strict=True)
        tasks[at] = _estimated(tasks[at], dict(compress(row, stale[at].tolist())))
    fresh = replace(line, tasks=tuple(tasks))
    vars(fresh)["time_model"] = line.time_model  # estimates have no part in it
    return fresh


def _stale_cells(line: Line, before: Line | None) -> Flags:
    """By task and worker, of the cells that are not measured."""
    model = line.time_model
    is_open: Flags = np.isnan(model.measured)
    if not (
        before and before.has_estimates and before.time_model.is_corrected == model.is_corrected
    ):
        return is_open
    rows = [before.task_index.get(task, -1) for task in line.task_index]
    columns = [before.worker_index.get(worker, -1) for worker in line.worker_index]
    earlier = np.pad(before.time_model.expected, (0, 1), constant_values=np.nan)[rows][:, columns]
    stale: Flags = earlier != model.expected
    for at, (task, row) in enumerate(zip(line.tasks, rows, strict=True)):
        if row >= 0 and task.estimated != (known := before.tasks[row].estimated):
            stale[at, [line.worker_index[w] for w in set(task.estimated).difference(known)]] = True
    return stale & is_open


def _estimated(task: Task, row: dict[int, Decimal | None]) -> Task:
    fresh = {worker: row[worker] for worker in task.estimated if worker in row}
    times = task.times | fresh
    if fresh and next(iter(fresh.values())) is None:  # the task has nothing to go by
        times = dict(task.measured)
    return task if times == task.times else task.with_estimates(times=times)
