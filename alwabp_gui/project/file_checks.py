"""What a file must satisfy beyond its types. An unfinished line passes; a broken one does not."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import fields
from decimal import Decimal

from alwabp_gui.project.line import Line, Task
from alwabp_gui.project.plan import Plan
from alwabp_gui.project.project import Project
from solver.doors.lines import check_size, pace_fault, time_fault
from solver.text import tr

_FARTHEST_POSITION = 1e9
_MOST_DIGITS = 100
_ID_LIMIT = 2**31  # Qt's integers


def check_project(project: Project) -> None:
    """Raises ValueError, naming the place and the cause."""
    line = project.line
    check_size(len(line.tasks), len(line.workers))
    _check_ids([task.id for task in line.tasks], line.next_id)
    _check_ids([worker.id for worker in line.workers], line.next_id)
    _check_ids([run.id for run in project.balancing.runs], project.balancing.next_id)
    checked: set[str] = set()
    for worker in line.workers:
        _check_pace(worker.pace, worker.name)
    for task in line.tasks:
        _check_task(line, task, checked)
        _check_estimates(line, task)
    for lap in line.laps:
        if lap.task not in line.task_index or lap.worker not in line.worker_index:
            raise ValueError(tr("A reading names a task or worker that does not exist."))
        _check_time(lap.time, line.task(lap.task).name, line.worker(lap.worker).name)
    _check_rules(line)
    if not (line.shift_hours.is_finite() and 0 < line.shift_hours <= 24):
        raise ValueError(tr("A shift lasts more than 0 and at most 24 hours."))
    for plan in filter(None, _plans(project)):
        _check_plan(plan, checked)


def _check_ids(ids: list[int], next_id: int) -> None:
    for each, count in Counter([*ids, next_id]).items():
        if count > 1 or not 0 <= each <= next_id < _ID_LIMIT:
            raise ValueError(tr("The id {id} is repeated or out of range.").format(id=each))


def _check_task(line: Line, task: Task, checked: set[str]) -> None:
    if not (
        {*task.times, *task.estimated, *task.paces, *task.readings} <= line.worker_index.keys()
        and all(before in line.task_index for before in task.predecessors)
    ):
        fault = tr('Task "{task}" refers to a task or worker that does not exist.')
        raise ValueError(fault.format(task=task.name))
    if task.position and math.hypot(*task.position) > _FARTHEST_POSITION:
        raise ValueError(tr('Task "{task}" lies outside the graph.').format(task=task.name))
    for worker, time in task.times.items():
        if (digits := str(time)) not in checked:
            _check_time(time, task.name, line.workers[line.worker_index[worker]].name)
            checked.add(digits)


def _check_estimates(line: Line, task: Task) -> None:
    if len(set(task.estimated)) < len(task.estimated):
        raise ValueError(tr('Task "{task}" lists a worker twice.').format(task=task.name))
    if task.standard is not None:
        _check_time(task.standard, task.name, tr("Standard time"))
    for worker, skill in task.paces.items():
        _check_pace(skill, line.worker(worker).name)
    for worker, readings in task.readings.items():
        for reading in readings:
            _check_time(reading.time, task.name, line.worker(worker).name)


def _check_pace(pace: Decimal | None, worker: str) -> None:
    if pace is not None and (cause := pace_fault(pace)):
        raise ValueError(tr('Worker "{worker}": {fault}.').format(worker=worker, fault=cause))


def _check_time(time: Decimal, task: str, worker: str) -> None:
    if cause := time_fault(time):
        fault = tr('Task "{task}", worker "{worker}": {fault}.')
        raise ValueError(fault.format(task=task, worker=worker, fault=cause))
    if abs(int(time.as_tuple().exponent)) > _MOST_DIGITS:  # 0E-999999999 would be shown in full
        raise ValueError(tr('Task "{task}" has a time with too many digits.').format(task=task))


def _check_rules(line: Line) -> None:
    for kind in fields(line.rules):
        for rule in getattr(line.rules, kind.name):
            tasks = _values(rule, "task", "tasks")
            workers = _values(rule, "worker", "workers")
            if not (
                all(task in line.task_index for task in tasks)
                and all(worker in line.worker_index for worker in workers)
                and all(station >= 1 for station in _values(rule, "station", "stations"))
            ):
                raise ValueError(tr("A rule names a task, worker or station that does not exist."))


def _values(rule: object, one: str, many: str) -> tuple[int, ...]:
    return (getattr(rule, one),) if hasattr(rule, one) else getattr(rule, many, ())


def _plans(project: Project) -> Iterator[Plan | None]:
    yield project.balancing.plan
    yield from (run.plan for run in project.balancing.runs)
    for week in project.schedule.weeks:
        yield from week.plans
        yield from (period.plan for point in week.trade_offs for period in point.periods)


def _check_plan(plan: Plan, checked: set[str]) -> None:
    """Its ids may be of tasks and workers that have left the line since."""
    tasks = [step.task for station in plan.stations for step in station.steps]
    check_size(len(tasks), len(plan.stations))
    if not tasks or len(set(tasks)) < len(tasks) or len(set(plan.crew)) < len(plan.crew):
        raise ValueError(tr("A plan is empty, or has a task or a worker twice."))
    for station in plan.stations:
        for person in station.people:
            for step, time in zip(station.steps, person.times, strict=True):
                if time is not None and (digits := str(time)) not in checked:
                    _check_time(time, step.name, person.name)
                    checked.add(digits)
