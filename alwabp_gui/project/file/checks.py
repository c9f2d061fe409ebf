"""What a file must satisfy beyond its types. An unfinished line passes; a broken one does not."""

import datetime
import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from itertools import chain, repeat

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.job import Job
from alwabp_gui.project.jobs.line import MAX_ONCE_PER, Line, Mix, Task, Worker
from alwabp_gui.project.jobs.paces import check_pace
from alwabp_gui.project.jobs.rules import Rule
from alwabp_gui.project.people import Person
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks.period import Shift
from alwabp_gui.project.weeks.settings import check_task_cap
from alwabp_gui.project.weeks.week import Week
from solver.model.instance import check_size
from solver.model.times import time_fault
from solver.text import tr

_FARTHEST_POSITION = 1e9
_MOST_DIGITS = 100
_ID_LIMIT = 2**31  # Qt's integers

_PlacedTime = tuple[Decimal | None, str, str]  # with the names of its task and its worker


def check_project(project: Centre, written_out: Iterable[Week]) -> None:
    """Raises ValueError, naming the place and the cause. Packed weeks are checked as they open."""
    check_size(0, len(project.current_people))
    tasks = [task for job in project.jobs for task in job.tasks]
    for records in (tasks, project.people, project.jobs, project.orders):
        _check_ids([record.id for record in records], project.next_id)
    for person in project.people:
        with _at(f'"{person.name}"'):
            _check_person(project, person)
    for job in project.jobs:
        with _at(tr('Job "{name}"').format(name=project.job_name(job.id))):
            _check_job(project, job)
    for order in project.orders:
        with _at(tr('Order "{name}"').format(name=order.name or order.id)):
            _check_jobs_exist(project, [order.job])
            _check_whole(order.priority, -_ID_LIMIT)
    for (job_id, day), count in Counter((each.job, each.day) for each in project.counts).items():
        if count > 1 or job_id not in project.job_by_id:
            with _at(tr("The count of {day}").format(day=day)):
                _check_jobs_exist(project, [job_id])
                raise ValueError(tr("A job has two counts for one day."))
    for week in project.weeks:
        with _at(_week_words(week)):
            _check_jobs_exist(project, (*week.jobs, *week.running_jobs))
    for week in written_out:
        check_week(week)
    if project.day:
        _check_clocks(project.day.start, *(each.start for each in project.day.breaks))
    if not 0 <= (project.usual_absence or 0) <= 100:
        raise ValueError(tr("The usual absence is from 0 to 100%."))


def check_week(week: Week) -> None:
    """Raises ValueError. Ids of people and tasks that are gone may linger in a week."""
    with _at(_week_words(week)):
        for period in week.periods:
            with _at(period.title):
                _check_shifts(period.shifts.values())
        points = [point for outcome in week.jobs.values() for point in outcome.trade_offs]
        _check_shifts([period for point in points for period in point.periods])
        for worker in week.workers:
            check_pace(worker.name, worker.pace)


@contextmanager
def _at(place: str) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise ValueError(f"{place}: {error}") from error


def _week_words(week: Week) -> str:
    return tr("The week of {day}").format(day=week.start)


def _check_shifts(shifts: Collection[Shift]) -> None:
    _check_plans(plan for shift in shifts for plan in (shift.plan, shift.start_plan))
    for shift in shifts:
        _check_mix(shift.mix)
        for number in (*(shift.staff or ()), *shift.tied):
            _check_whole(number)
        if (units := shift.promised) and not 0 <= units.low <= units.likely <= units.high < 2**63:
            raise ValueError(tr("A forecast is out of order."))


def _check_person(centre: Centre, person: Person) -> None:
    check_pace(person.name, person.pace)
    check_task_cap(person.max_new or 0)
    _check_jobs_exist(centre, [] if person.job is None else [person.job])
    if not {*person.not_with, person.companion} - {None} <= centre.person_by_id.keys():
        raise ValueError(tr("It names a person who does not exist."))
    if person.id in (*person.not_with, person.companion):
        raise ValueError(tr("Nobody can be kept beside or apart from themselves."))
    if not {*person.pattern.mornings, *person.pattern.afternoons} <= set(range(7)):
        raise ValueError(tr("Weekdays are numbered from 0 to 6."))
    _check_clocks(*(clock for each in person.appointments for clock in (each.start, each.end)))


def _check_jobs_exist(centre: Centre, jobs: Iterable[int]) -> None:
    if not centre.job_by_id.keys() >= set(jobs):
        raise ValueError(tr("It names a job that does not exist."))


def _check_clocks(*clocks: datetime.time) -> None:
    if any(clock.tzinfo for clock in clocks):
        raise ValueError(tr("A time of day cannot have a time zone."))


def _check_whole(number: int, least: int = 0) -> None:
    if not least <= number < _ID_LIMIT:
        raise ValueError(tr("The number {number} is out of range.").format(number=number))


def _check_job(centre: Centre, job: Job) -> None:
    _check_ids(list(job.workers), centre.next_id)
    _check_ids([run.id for run in job.balancing.runs], job.balancing.next_id)
    if not centre.person_by_id.keys() >= set(job.workers):
        raise ValueError(tr("It names a person who does not exist."))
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
    _check_plans([job.balancing.plan, *(run.plan for run in job.balancing.runs)])


def _check_ids(ids: list[int], next_id: int) -> None:
    for each, count in Counter([*ids, next_id]).items():
        if count > 1 or not 0 <= each <= next_id < _ID_LIMIT:
            raise ValueError(tr("The id {id} is repeated or out of range.").format(id=each))


def _check_task(line: Line, task: Task) -> None:
    if not (
        {*task.times, *task.estimated, *task.paces, *task.readings, *task.ruled_out}
        <= line.worker_index.keys()
        and all(before in line.task_index for before in task.predecessors)
    ):
        fault = tr('Task "{task}" refers to a task or worker that does not exist.')
        raise ValueError(fault.format(task=task.name))
    if task.position and math.hypot(*task.position) > _FARTHEST_POSITION:
        raise ValueError(tr('Task "{task}" lies outside the graph.').format(task=task.name))
    if len(set(task.estimated)) < len(task.estimated):
        raise ValueError(tr('Task "{task}" lists a worker twice.').format(task=task.name))
    if not 1 <= task.once_per <= MAX_ONCE_PER:
        fault = tr('Task "{task}" must be done once for 1 to {limit} units.')
        raise ValueError(fault.format(task=task.name, limit=MAX_ONCE_PER))
    for worker, skill in task.paces.items():
        check_pace(line.worker(worker).name, skill)


def _check_rule(line: Line, rule: Rule) -> None:
    known = {"task": line.task_index, "worker": line.worker_index, "station": range(1, _ID_LIMIT)}
    for name, asked in rule.inputs.items():
        values = getattr(rule, name) if asked.many else [getattr(rule, name)]
        if asked.meaning in known and not all(each in known[asked.meaning] for each in values):
            raise ValueError(tr("A rule names a task, worker or station that does not exist."))


def _check_plans(plans: Iterable[Plan | None]) -> None:
    made = [plan for plan in plans if plan]
    _check_times(chain.from_iterable(map(_times_of_plan, made)))
    for plan in made:
        _check_mix(plan.mix)
        ids = (*plan.crew, *(step.task for station in plan.stations for step in station.steps))
        if not 0 <= min(ids) <= max(ids) < _ID_LIMIT:
            raise ValueError(tr("A plan has an id that is out of range."))


def _check_mix(mix: Mix) -> None:
    if not all(0 <= weight < 2**63 for _, weight in mix):
        raise ValueError(tr("A variant's share of a mix is out of range."))


def _times_of_line(line: Line) -> Iterator[_PlacedTime]:
    names = {worker.id: worker.name for worker in line.workers}
    for task in line.tasks:
        yield from zip(task.times.values(), repeat(task.name), map(names.__getitem__, task.times))
        yield from ((time, task.name, names[worker]) for worker, time in task.ruled_out.items())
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
