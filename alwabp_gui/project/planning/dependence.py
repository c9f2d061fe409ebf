"""Who the line depends on: its output without each worker, and what to teach to whom."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from alwabp_gui.project.jobs.edits import delete_workers
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.planning.sharing import share_for
from solver import Instance, Limits, Result, Status, solve
from solver.balancing.registry import DEFAULT_METHOD
from solver.model.times import CANNOT, MAX_TIME, Flags, Ints
from solver.rules.registry import allowed


class Lesson(NamedTuple):
    task: int  # ids
    learner: int


@dataclass(frozen=True)
class Absence:
    worker: int | None  # an id; None is the line with everyone present
    cycle_time: Decimal | None  # None where no plan was found
    proved: bool = False
    message: str = ""  # why there is no plan
    sole_tasks: tuple[int, ...] = ()  # the ids of those that nobody else may do
    lessons: tuple[Lesson, ...] = ()  # together they let the line run
    taught_cycle_time: Decimal | None = None  # with the learners' estimated times


def absences(line: Line, day: date, limits: Limits) -> Iterator[Absence]:
    """Everyone present, then each worker away in turn. `limits` bound each single search."""
    line = _without_coaches(line).as_run()
    instance = line.to_instance(day).sharing(share_for(line, line.worker_index, day))
    whole = _absence(None, instance, solve(instance, DEFAULT_METHOD, limits))
    if not limits.control.stopped:
        yield whole
    if whole.cycle_time is None or instance.worker_count == 1:
        return
    is_teachable = [
        [w.id not in t.ruled_out and not w.is_coach for t in line.tasks] for w in line.workers
    ]
    estimates = np.where(is_teachable, estimated_times(instance), instance.times)
    for away in range(instance.worker_count):
        absence = _without(line, instance, estimates, away, limits)
        if limits.control.stopped:
            return
        yield absence


def _without_coaches(line: Line) -> Line:
    """The line without its coaches, but for those with a task that no worker can do."""
    coaches = {worker.id for worker in line.workers if worker.is_coach}
    needed = {w for task in line.tasks if task.times.keys() <= coaches for w in task.times}
    return delete_workers(line, coaches - needed) if coaches - needed else line


def estimated_times(instance: Instance) -> Ints:
    """The time table with every "cannot" filled in: the task's usual time at the worker's pace."""
    able = instance.able
    times = np.where(able, instance.times, 0).astype(np.float64)
    usual = times.sum(axis=0) / np.maximum(able.sum(axis=0), 1)
    expected = able @ usual
    pace = np.divide(times.sum(axis=1), expected, out=np.ones(len(times)), where=expected > 0)
    guesses = np.minimum(np.ceil(np.outer(pace, usual)), instance.ticks(MAX_TIME))
    return np.where(able, instance.times, guesses.astype(np.int64))


def _absence(worker: int | None, instance: Instance, result: Result) -> Absence:
    cycle_time = None if result.cycle_time is None else instance.time(result.cycle_time)
    proved = result.status in (Status.OPTIMAL, Status.INFEASIBLE)
    return Absence(worker, cycle_time, proved, result.message)


def _without(line: Line, whole: Instance, estimates: Ints, away: int, limits: Limits) -> Absence:
    crew = [worker for worker in range(whole.worker_count) if worker != away]
    instance = whole.with_crew(crew)
    absence = _absence(line.workers[away].id, instance, solve(instance, DEFAULT_METHOD, limits))
    if absence.cycle_time is not None:
        return absence
    is_orphan = (allowed(instance).times == CANNOT).all(axis=0)
    absence = replace(
        absence, sole_tasks=tuple(line.tasks[t].id for t in np.flatnonzero(is_orphan))
    )
    teaching = _Teaching(instance, estimates[crew], limits)
    # Offering the orphans to everyone lets the solver pick the learners who keep the line fastest.
    result = teaching.solve(~instance.able & is_orphan)
    if not result.balance:
        result = teaching.solve(teaching.fewest_lessons())
    if not result.balance or result.cycle_time is None:
        return absence
    lessons = (
        Lesson(line.tasks[task].id, line.workers[crew[worker]].id)
        for worker, task in np.argwhere(teaching.lessons_in(result))
    )
    cycle_time = instance.time(result.cycle_time)
    return replace(absence, lessons=tuple(sorted(lessons)), taught_cycle_time=cycle_time)


@dataclass(frozen=True)
class _Teaching:
    """Tries the line with some "cannot" cells taught. Tables are `[worker, task]`."""

    instance: Instance
    estimates: Ints
    limits: Limits

    def solve(self, taught: Flags) -> Result:
        return self._with_times(np.where(taught, self.estimates, self.instance.times))

    def lessons_in(self, result: Result) -> Flags:
        used = np.zeros_like(self.instance.able)
        if result.balance:
            used[tuple(zip(*result.balance.pairs, strict=True))] = True
        return used & ~self.instance.able

    def fewest_lessons(self) -> Flags:
        """Where precedences or rules block the line: lessons of which none can be left out."""
        able, costs = self.instance.able, np.where(self.estimates == CANNOT, CANNOT, 1)
        lessons = self.lessons_in(self._with_times(np.where(able, 0, costs)))
        for cell in map(tuple, np.argwhere(lessons)):
            lessons[cell] = False
            lessons[cell] = not self._with_times(np.where(able | lessons, 0, CANNOT)).balance
        return lessons

    def _with_times(self, times: Ints) -> Result:
        return solve(replace(self.instance, times=times), DEFAULT_METHOD, self.limits)
