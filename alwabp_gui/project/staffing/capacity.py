"""What the centre can do in the coming weeks: who is there, and what each job makes of them."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of, new_week
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.forecasting.periods import days_run
from alwabp_gui.project.jobs.line import UNITS_PER_HOUR, USUAL_SHIFT, Line
from alwabp_gui.project.jobs.rules import BALANCE_KINDS, DATED_KINDS
from alwabp_gui.project.people import Person
from alwabp_gui.project.plans.check import instance_of
from alwabp_gui.project.weeks.period import Period
from alwabp_gui.project.weeks.week import LAST_WEEK, Week
from solver import InputError, Instance, Job
from solver.allocation.rates import crew_rates
from solver.model.rules import MAX_SHARE
from solver.model.times import Flags, Floats
from solver.text import tr

HORIZON_WEEKS = 26
_FIRST_ABSENCE = 0.1  # assumed until weeks are published
_FIRST_ABSENCE_WEIGHT = 100  # the periods that this assumption is worth
_ABSENCE_WEEKS = 8


def horizon(today: date) -> date:
    return monday_of(today) + timedelta(7 * HORIZON_WEEKS + 6)


def period_hours(centre: Centre, period: Period) -> float:
    return float(period.length(centre.day.working_hours if centre.day else USUAL_SHIFT))


def share_present(centre: Centre, period: Period, person: Person) -> float:
    """The share of the period that their appointments leave."""
    if not (person.appointments and centre.day):
        return 1.0
    visits = person.appointments_on(period.day)
    away = sum(centre.day.minutes_between(each.start, each.end, period.part) for each in visits)
    return max(0.0, 1 - away / 60 / period_hours(centre, period))


def usual_absence(centre: Centre) -> float:
    """The share of their periods that people miss, beyond their weekly patterns."""
    if centre.usual_absence is not None:
        return centre.usual_absence / 100
    missed, expected = _FIRST_ABSENCE * _FIRST_ABSENCE_WEIGHT, _FIRST_ABSENCE_WEIGHT
    for week in [week for week in centre.weeks if week.published][-_ABSENCE_WEEKS:]:
        people = [centre.person_by_id.get(worker.id) for worker in week.workers]
        for period in (period for period in week.periods if not period.holiday):
            due = {p.id for p in people if p and not p.pattern.misses(period.day, period.part)}
            missed, expected = missed + len(due.intersection(period.absent)), expected + len(due)
    return missed / expected


def instance_for(line: Line) -> Instance:
    """Without the rules that have dates. Until the planner chooses a size, teams may be any."""
    kept = vars(line).setdefault("staffing", {})  # a line outlives most edits of the centre
    if "instance" not in kept:
        run = line.as_run()
        rules = run.rules_on(date.today(), BALANCE_KINDS - DATED_KINDS)
        workers = tuple(str(worker.id) for worker in run.workers)
        instance = replace(instance_of(run), workers=workers, rules=rules)
        kept["instance"] = instance if line.rules.sharing else instance.sharing(MAX_SHARE)
    return kept["instance"]


def why_not_ready(centre: Centre, job: int) -> str:
    """Why the job cannot be planned, or "" if it can."""
    if all(each.id != job for each in centre.active_jobs):
        return tr("The job is paused or finished, or has no tasks.")
    try:
        instance_for(centre.line(job))
    except InputError as error:
        return str(error)
    return ""


class Span(NamedTuple):
    """A period that has no plans yet."""

    day: date
    hours: float
    present: Floats  # by current person: the share of it that they are there, as far as is known


@dataclass(frozen=True)
class JobCapacity:
    safe: list[float]  # by the number of workers: units an hour
    likely: list[float]
    able: Flags  # [task, current person]
    effort: dict[str, float]  # by variant: its work for a unit, against that of all alike


def spans_of(centre: Centre, weeks: list[Week], first: date) -> list[Span]:
    """`weeks` are those whose calendars count. Others are like the one before, with known leave."""
    people, known, spans = centre.current_people, {week.start: week for week in weeks}, []
    for days in range(0, (min(horizon(first), LAST_WEEK) - monday_of(first)).days + 1, 7):
        start = monday_of(first) + timedelta(days)
        for period in (known.get(start) or new_week(centre, start)).periods:
            is_planned = any(shift.plan for shift in period.shifts.values())
            if period.day >= first and not (period.holiday or is_planned):
                away = set(period.absent)
                present = [0 if p.id in away else share_present(centre, period, p) for p in people]
                spans.append(Span(period.day, period_hours(centre, period), np.array(present)))
    return spans


def job_capacity(centre: Centre, job: int, today: date) -> JobCapacity:
    """Crews are drawn by lot, and the line runs slower for learning: planning does better."""
    line, forecast = centre.line(job), forecast_of(centre, job)
    rates = _units_per_hour(line)
    slowdown = (centre.weeks[-1].settings.slowdown if centre.weeks else 10) / 100
    people = max(1, min(len(rates) - 1, len(line.workers) // len(centre.active_jobs)))
    safe, likely, _ = forecast.factor(people, days_run(centre, job, today) + 1).range
    able = [[p.id in task.times for p in centre.current_people] for task in line.tasks]
    work = _work(line.as_run()) or 1
    return JobCapacity(
        [rate * safe / (1 + slowdown) for rate in rates],
        [rate * likely for rate in rates],
        np.array(able),
        {name: _work(line.as_run(((name, 1),))) / work or 1 for name in line.variants},
    )


def _units_per_hour(line: Line) -> list[float]:
    instance, kept = instance_for(line), vars(line)["staffing"]
    if "rates" not in kept:
        coaches = [index for index, worker in enumerate(line.workers) if worker.is_coach]
        ticks = UNITS_PER_HOUR[line.unit] * 10**instance.decimals
        job = Job("", instance, shares_as_needed=not line.rules.sharing)
        kept["rates"] = [rate * ticks for rate in crew_rates(job, coaches)]
    return kept["rates"]


def _work(line: Line) -> float:
    return sum(float(sum(t.times.values())) / len(t.times) for t in line.tasks if t.times)
