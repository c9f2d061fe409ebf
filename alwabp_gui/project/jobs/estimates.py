"""Keeps a line's estimates in step with its standards, paces, skills and measurements."""

import math
from dataclasses import replace

import numpy as np

from alwabp_gui.project.jobs.line import Line, Task
from solver.model.estimates import FULL_PACE, estimate


def refreshed(line: Line, before: Line | None = None) -> Line:
    """With every estimate up to date. What has not changed since `before` is not redone."""
    if line is before or not line.has_estimates:
        return line
    standards, paces = _ratings(line)
    before = before if before and before.has_estimates else Line()
    old_standards, old_paces = _ratings(before)
    repaced = {worker for worker, pace in paces.items() if pace != old_paces.get(worker)}
    tasks = []
    for task in line.tasks:
        old = before.task(task.id) if standards[task.id] == old_standards.get(task.id, -1) else None
        if old is None or old.paces != task.paces:
            stale = set(task.estimated)
        else:
            stale = {worker for worker in repaced if worker in task.estimated}
            if task.estimated != old.estimated:
                stale |= set(task.estimated).difference(old.estimated)
        tasks.append(_estimated(task, stale, standards[task.id], paces) if stale else task)
    fresh = replace(line, tasks=tuple(tasks))
    vars(fresh)["ratings"] = line.ratings  # estimates have no part in them
    return fresh


def _ratings(line: Line) -> tuple[dict[int, float | None], dict[int, float]]:
    standards = [None if math.isnan(each) else each for each in line.ratings.standards.tolist()]
    paces = np.nan_to_num(line.ratings.paces, nan=FULL_PACE).tolist()
    return (
        dict(zip(line.task_index, standards, strict=True)),
        dict(zip(line.worker_index, paces, strict=True)),
    )


def _estimated(
    task: Task, workers: set[int], standard: float | None, paces: dict[int, float]
) -> Task:
    times = task.times.copy()
    for worker in sorted(workers):
        if standard is None:
            times.pop(worker, None)
        else:
            times[worker] = estimate(standard, float(task.paces.get(worker, paces[worker])))
    return task if times == task.times else task.with_estimates(times=times)
