"""Adding, copying, renaming, pausing, finishing and deleting jobs. A new one comes last."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from itertools import count

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.people import checked_name, join_job
from alwabp_gui.project.job import Job, JobState
from alwabp_gui.project.jobs.columns import with_task_ids
from alwabp_gui.project.jobs.edits import name_key
from alwabp_gui.project.jobs.variants import set_variants
from alwabp_gui.project.plans.runs import Balancing
from solver import InputError
from solver.text import tr


def add_job(centre: Centre, name: str = "") -> Centre:
    """With a column for everyone, so that a standard time is all that a new task needs."""
    people = tuple(person.id for person in centre.current_people)
    return _with_new(centre, Job(centre.next_id, name, workers=people, shows_standards=True))


def copy_job(centre: Centre, job_id: int) -> Centre:
    """Its tasks, times, rules and pictures. The copy has no history."""
    job = centre.job(job_id)
    ids = {task.id: id for id, task in enumerate(job.tasks, centre.next_id + 1)}
    name = tr("Copy of {name}").format(name=centre.job_name(job_id))
    tasks, rules = with_task_ids(job.tasks, job.rules, ids)
    copied = replace(job, id=centre.next_id, name=name, tasks=tasks, rules=rules)
    centre = _with_new(centre, replace(copied, state="active", balancing=Balancing(), laps=()))
    pictures = {ids[task]: each for task, each in centre.pictures.tasks.items() if task in ids}
    return replace(
        centre,
        pictures=replace(centre.pictures, tasks=centre.pictures.tasks | pictures),
        next_id=centre.next_id + len(ids),
    )


def rename_job(centre: Centre, job_id: int, name: str) -> Centre:
    name = checked_name(name)
    if job_named(centre, name) not in (None, job_id):
        raise InputError(tr('There is already a job named "{name}".').format(name=name))
    return centre.with_job(replace(centre.job(job_id), name=name))


def name_variants(centre: Centre, job_id: int, typed: Iterable[str]) -> Centre:
    """A name typed over another renames it. A variant that is ordered cannot go."""
    line, names = centre.line(job_id), [" ".join(name.split()) for name in typed if name.strip()]
    if tuple(names) == line.variants:
        return centre
    dropped = [name for name in line.variants if name not in names]
    added = [name for name in names if name not in line.variants]
    renamed = dict(zip(dropped, added, strict=True)) if len(dropped) == len(added) else {}
    former = {new: old for old, new in renamed.items()}
    orders = []
    for order in centre.orders:
        if order.job == job_id and order.variant in dropped:
            if not renamed:
                raise InputError(tr('The variant "{name}" has orders.').format(name=order.variant))
            order = replace(order, variant=renamed[order.variant])
        orders.append(order)
    edited = set_variants(line, {name: former.get(name, name) for name in names})
    return replace(centre.with_line(job_id, edited), orders=tuple(orders))


def job_named(centre: Centre, name: str) -> int | None:
    same = (job.id for job in centre.jobs if name_key(centre.job_name(job.id)) == name_key(name))
    return next(same, None)


def set_job_state(centre: Centre, job_id: int, state: JobState, today: date) -> Centre:
    """A job that stops leaves the coming drafts. A finished one comes back for everyone."""
    job = centre.job(job_id)
    centre = centre.with_job(replace(job, state=state))
    if state != "active":
        return _without_shifts(centre, job_id, today)
    if job.state == "finished" and centre.line(job_id).uses_standards:
        return join_job(centre, job_id, [person.id for person in centre.current_people])
    return centre


def has_history(centre: Centre, job_id: int) -> bool:
    return any(
        week.published and job_id in (*week.jobs, *week.running_jobs) for week in centre.weeks
    )


def delete_job(centre: Centre, job_id: int) -> Centre:
    """With its orders and counts."""
    if has_history(centre, job_id):
        raise InputError(tr("This job is part of published weeks. Finish it instead."))
    return replace(
        _without_shifts(centre, job_id, date.min),
        jobs=tuple(job for job in centre.jobs if job.id != job_id),
        orders=tuple(order for order in centre.orders if order.job != job_id),
        counts=tuple(each for each in centre.counts if each.job != job_id),
        people=tuple(replace(p, job=None) if p.job == job_id else p for p in centre.people),
    )


def _with_new(centre: Centre, job: Job) -> Centre:
    """Beside another, every job needs a name of its own."""
    first = centre.jobs[0]
    if not first.name:
        name = centre.title or tr("Job {number}").format(number=1)
        centre = centre.with_job(replace(first, name=name))
    numbered = tr("Job {number}").format(number=len(centre.jobs) + 1)
    stem = " ".join(job.name.split()) or numbered
    names = (f"{stem} ({number})" if number > 1 else stem for number in count(1))
    free = next(name for name in names if job_named(centre, name) is None)
    return replace(centre, jobs=(*centre.jobs, replace(job, name=free)), next_id=centre.next_id + 1)


def _without_shifts(centre: Centre, job_id: int, since: date) -> Centre:
    for week in centre.weeks:
        if not week.published and week.end >= since:
            periods = tuple(
                p.with_shift(job_id, None) if p.day >= since else p for p in week.periods
            )
            runs = any(job_id in period.shifts for period in periods)
            jobs = {job: each for job, each in week.jobs.items() if job != job_id or runs}
            centre = centre.with_week(replace(week, periods=periods, jobs=jobs))
    return centre
