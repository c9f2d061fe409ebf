"""What a file must satisfy beyond its types. An unfinished line passes; a broken one does not."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import chain, repeat

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.job import Job
from alwabp_gui.project.jobs.line import Line, Task, Worker
from alwabp_gui.project.jobs.paces import check_pace
from alwabp_gui.project.jobs.rules import Rule
from alwabp_gui.project.plans.plan import Plan
from solver.model.instance import check_size
from solver.model.times import time_fault
from solver.text import tr

_FARTHEST_POSITION = 1e9
_MOST_DIGITS = 100
_ID_LIMIT = 2**31  # Qt's integers

_PlacedTime = tuple[Decimal | None, str, str]  # with the names of its task and its worker


def check_project(project: Centre) -> None:
    """Raises ValueError, naming the place and the cause."""
    check_size(0, len(project.current_people))
    tasks = [task for job in project.jobs for task in job.tasks]
    for records in (tasks, project.people, project.jobs, project.orders):
        _check_ids([record.id for record in records], project.next_id)
    for person in project.people:
        check_pace(person.name, person.pace)
    for job in project.jobs:
        _check_job(project, job)
    named = {job for week in project.weeks for job in (*week.jobs, *week.running_jobs)}
    named |= {order.job for order in project.orders} | {count.job for count in project.counts}
    if not named <= project.job_by_id.keys():
        raise ValueError(tr("A week, an order or a count names a job that does not exist."))
    _check_times(chain(*map(_times_of_plan, filter(None, _plans(project)))))


def _check_job(centre: Centre, job: Job) -> None:
    check_size(len(job.tasks), 0)
    _check_ids(list(job.workers), centre.next_id)
    _check_ids([run.id for run in job.balancing.runs], job.balancing.next_id)
    if not centre.person_by_id.keys() >= set(job.workers):
        raise ValueError(tr("A job names a person who does not exist."))
    line = Line(
        job.tasks, tuple(Worker(id, centre.person(id).name) for id in job.workers), laps=job.laps
    )
    for task in line.tasks:
        _check_task(line, task)
    if not all(
        lap.task in line.task_index and lap.worker in line.worker_index for lap in line.laps
    ):
        raise ValueError(tr("A reading names a task or worker that does not exist."))
    for rule in job.rules:
        _check_rule(line, rule)
    _check_times(_times_of_line(line))


def _check_ids(ids: list[int], next_id: int) -> None:
    for each, count in Counter([*ids, next_id]).items():
        if count > 1 or not 0 <= each <= next_id < _ID_LIMIT:
            raise ValueError(tr("The id {id} is repeated or out of range.").format(id=each))


def _check_task(line: Line, task: Task) -> None:
    if not (
        {*task.times, *task.estimated, *task.paces, *task.readings} <= line.worker_index.keys()
        and all(before in line.task_index for before in task.predecessors)
    ):
        fault = tr('Task "{task}" refers to a task or worker that does not exist.')
        raise ValueError(fault.format(task=task.name))
    if task.position and math.hypot(*task.position) > _FARTHEST_POSITION:
        raise ValueError(tr('Task "{task}" lies outside the graph.').format(task=task.name))
    if len(set(task.estimated)) < len(task.estimated):
        raise ValueError(tr('Task "{task}" lists a worker twice.').format(task=task.name))
    for worker, skill in task.paces.items():
        check_pace(line.worker(worker).name, skill)


def _check_rule(line: Line, rule: Rule) -> None:
    known = {"task": line.task_index, "worker": line.worker_index, "station": range(1, _ID_LIMIT)}
    for name, asked in rule.inputs.items():
        values = getattr(rule, name) if asked.many else [getattr(rule, name)]
        if asked.meaning in known and not all(each in known[asked.meaning] for each in values):
            raise ValueError(tr("A rule names a task, worker or station that does not exist."))


def _plans(project: Centre) -> Iterator[Plan | None]:
    for job in project.jobs:
        yield job.balancing.plan
        yield from (run.plan for run in job.balancing.runs)
    for week in project.weeks:
        yield from (shift.plan for period in week.periods for shift in period.shifts.values())
        points = (point for outcome in week.jobs.values() for point in outcome.trade_offs)
        yield from (period.plan for point in points for period in point.periods)


def _times_of_line(line: Line) -> Iterator[_PlacedTime]:
    names = {worker.id: worker.name for worker in line.workers}
    for task in line.tasks:
        yield from zip(task.times.values(), repeat(task.name), map(names.__getitem__, task.times))
        yield task.standard, task.name, tr("Standard time")
        for worker, readings in task.readings.items():
            yield from ((reading.time, task.name, names[worker]) for reading in readings)
    yield from ((lap.time, line.task(lap.task).name, names[lap.worker]) for lap in line.laps)


def _times_of_plan(plan: Plan) -> list[_PlacedTime]:
    """Not by `Station.people`, which would take long to build for years of weeks."""
    times = [(time, task, each.name) for each in plan.stations for _, task, time in each.steps]
    for station in plan.stations:
        for person in station.partners:
            times += zip(person.times, (step.name for step in station.steps), repeat(person.name))
    return times


def _check_times(times: Iterable[_PlacedTime]) -> None:
    checked = set()  # by their digits, which equal numbers need not share
    for time, task, worker in times:
        if time is None or (digits := str(time)) in checked:
            continue
        checked.add(digits)
        if cause := time_fault(time):
            fault = tr('Task "{task}", worker "{worker}": {fault}.')
            raise ValueError(fault.format(task=task, worker=worker, fault=cause))
        if abs(int(time.as_tuple().exponent)) > _MOST_DIGITS:  # 0E-999999999 would be shown in full
            raise ValueError(tr('Task "{task}" has a time with too many digits.').format(task=task))
