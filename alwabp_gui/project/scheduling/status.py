"""Whether a week's plans still fit its people and jobs. Nothing here searches."""

from collections import Counter
from datetime import date

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.plans.check import State, check_plan
from alwabp_gui.project.weeks.period import Period
from alwabp_gui.project.weeks.week import Week
from solver.text import listed, tr


def first_open(week: Week, today: date) -> int:
    """The index of the first period that is not over; their number if all are."""
    return sum(period.day < today for period in week.periods)


def planned_people(period: Period) -> list[int]:
    return [each for shift in period.shifts.values() if shift.plan for each in shift.plan.crew]


def without_work(centre: Centre, period: Period) -> list[int]:
    """The workers who are present and at no station. Coaches have other work."""
    placed = {*planned_people(period), *period.absent}
    people = () if period.holiday else centre.current_people
    return [person.id for person in people if not person.is_coach and person.id not in placed]


def job_changes(week: Week) -> int:
    """How often somebody works on another job than in the period that they last worked."""
    last: dict[int, int] = {}
    changes = 0
    for period in week.periods:
        changes += sum(last.get(person, job) != job for person, job in period.job_of.items())
        last |= period.job_of
    return changes


def stale_shifts(centre: Centre, week: Week, first: int = 0) -> set[tuple[int, int]]:
    """As (period, job): where a job has no plan, or none for its present crew, line and rules."""
    stale = set()
    for job in week.running_jobs:
        line = centre.line(job)
        for index, period in enumerate(week.of_job(job).periods):
            if index < first or period.holiday:
                continue
            plan, crew = period.plan, period.crew(line)
            if plan and check_plan(plan, line, period.day, crew).state is State.VALID:
                continue
            if plan or (crew and not period.problem):
                stale.add((index, job))
    return stale


def newcomers(centre: Centre, period: Period) -> list[int]:
    """Workers who are back, or hired since, and whom no job of the period has on its staff."""
    lines = {job: centre.line(job) for job in period.shifts}
    staffed = {w for job, line in lines.items() for w in period.of_job(job).crew(line)}
    wanted = {worker for line in lines.values() for worker in line.worker_index}
    wanted -= {*staffed, *period.spare}
    return [each for each in without_work(centre, period) if each in wanted]


def stale_periods(centre: Centre, week: Week, first: int = 0) -> set[int]:
    """Those that a re-plan changes. The others stay exactly as printed."""
    stale = {index for index, _ in stale_shifts(centre, week, first)}
    return stale | {at for at, p in enumerate(week.periods) if at >= first and newcomers(centre, p)}


def double_bookings(centre: Centre, week: Week) -> list[str]:
    """What no single job's verifier can see: somebody at two jobs at once."""
    faults = []
    for period in week.periods:
        twice = [each for each, jobs in Counter(planned_people(period)).items() if jobs > 1]
        if names := [centre.person(each).name for each in twice if each in centre.person_by_id]:
            fault = tr("{period}: on two jobs at once: {names}.")
            faults.append(fault.format(period=period.title, names=listed(names)))
    return faults
