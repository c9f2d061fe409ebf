"""Erase a person: nothing that names or shows them stays, and past weeks keep their figures.

In a published plan their station remains, under a stand-in's name, since its load made that day's
cycle time and output. Every other record of theirs goes.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import TypeVar

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.job import Job
from alwabp_gui.project.jobs.edits import delete_workers
from alwabp_gui.project.jobs.line import Line, Worker
from alwabp_gui.project.mentions import Mentions
from alwabp_gui.project.people import Person
from alwabp_gui.project.plans.plan import Plan, Station, Teammate
from alwabp_gui.project.plans.runs import Balancing
from alwabp_gui.project.weeks.period import Shift
from alwabp_gui.project.weeks.week import Week
from solver.text import tr

Colleague = TypeVar("Colleague", Person, Worker)
Named = TypeVar("Named", Station, Teammate)


def erase(centre: Centre, person: int) -> Centre:
    stand_in = tr("Erased person {number}").format(number=person)
    others = tuple(_without_ties(each, person) for each in centre.people if each.id != person)
    mentions = Mentions(_names(centre, person), [each.name for each in others], stand_in)
    erased = replace(
        centre,
        people=others,
        jobs=tuple(_job_without(centre, job, person) for job in centre.jobs),
        weeks=tuple(_week_without(week, person, stand_in) for week in centre.weeks),
        pictures=centre.pictures.with_worker(person),
        imports=tuple(each for each in centre.imports if not mentions.are_in(each)),
    )
    return mentions.removed_from(erased)


def _names(centre: Centre, person: int) -> set[str]:
    """Plans keep the name that someone had then."""
    names = {centre.person(person).name}
    names |= {each.name for week in centre.weeks for each in week.workers if each.id == person}
    for plan in filter(None, _plans(centre)):
        if person in plan.crew:
            names |= {each.name for each in plan.people if each.worker == person}
    return names


def _plans(centre: Centre) -> Iterator[Plan | None]:
    for job in centre.jobs:
        yield job.balancing.plan
        yield from (run.plan for run in job.balancing.runs)
    for week in centre.weeks:
        yield from (shift.plan for period in week.periods for shift in period.shifts.values())


def _has(plan: Plan | None, person: int) -> bool:
    return plan is not None and person in plan.crew


def _without(people: tuple[int, ...], person: int) -> tuple[int, ...]:
    return tuple(each for each in people if each != person)


def _without_ties(colleague: Colleague, person: int) -> Colleague:
    if person not in (*colleague.not_with, colleague.companion):
        return colleague
    companion = None if colleague.companion == person else colleague.companion
    return replace(colleague, not_with=_without(colleague.not_with, person), companion=companion)


def _job_without(centre: Centre, job: Job, person: int) -> Job:
    if person in job.workers:
        columns = tuple(Worker(p.id, p.name, p.pace) for p in map(centre.person, job.workers))
        table = Line(job.tasks, columns, job.rules, laps=job.laps)  # with those who have left
        line = delete_workers(table, [person])
        workers = _without(job.workers, person)
        job = replace(job, workers=workers, tasks=line.tasks, rules=line.rules, laps=line.laps)
    return replace(job, balancing=_balancing_without(job.balancing, person))


def _balancing_without(balancing: Balancing, person: int) -> Balancing:
    barred = re.compile(rf"-{person}\b")  # as `problem_of` lists dated bars
    theirs = {r.id for r in balancing.runs if _has(r.plan, person) or barred.search(r.problem)}
    plan = None if _has(balancing.plan, person) else balancing.plan
    return replace(balancing.without(theirs), plan=plan)


def _week_without(week: Week, person: int, stand_in: str) -> Week:
    """A draft loses the plans that have them, and is planned again."""
    their_jobs = {
        job for p in week.periods for job, shift in p.shifts.items() if _has(shift.plan, person)
    }
    kept_as = stand_in if week.published else None
    periods = tuple(
        replace(
            period,
            absent=_without(period.absent, person),
            spare=_without(period.spare, person),
            shifts={job: _shift_without(s, person, kept_as) for job, s in period.shifts.items()},
        )
        for period in week.periods
    )
    workers = tuple(
        Worker(person, stand_in) if worker.id == person else _without_ties(worker, person)
        for worker in week.workers
        if worker.id != person or (their_jobs and week.published)
    )
    jobs = {
        job: replace(
            outcome,
            figures=outcome.figures if week.published or job not in their_jobs else None,
            trade_offs=tuple(replace(point, periods=()) for point in outcome.trade_offs),
        )
        for job, outcome in week.jobs.items()
    }
    return replace(week, periods=periods, workers=workers, jobs=jobs)


def _shift_without(shift: Shift, person: int, stand_in: str | None) -> Shift:
    if shift.plan and person in shift.plan.crew:
        if stand_in:
            shift = replace(shift, plan=_plan_with(shift.plan, person, stand_in))
        else:
            shift = shift.unplanned()
    if person in (shift.staff or ()) and not _has(shift.plan, person):
        shift = replace(shift, staff=_without(shift.staff or (), person))
    if person in shift.tied or shift.start_plan:
        shift = replace(shift, tied=_without(shift.tied, person), start_plan=None)
    return shift


def _plan_with(plan: Plan, person: int, stand_in: str) -> Plan:
    def renamed(each: Named) -> Named:
        return replace(each, name=stand_in) if each.worker == person else each

    stations = (
        replace(renamed(station), partners=tuple(map(renamed, station.partners)))
        for station in plan.stations
    )
    return replace(plan, stations=tuple(stations))
