"""Edits of the centre's weeks: the calendar, the crews, and publishing."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import date, timedelta

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.jobs.line import Worker
from alwabp_gui.project.planning import week_edits
from alwabp_gui.project.weeks.period import Period, Shift
from alwabp_gui.project.weeks.settings import Settings
from alwabp_gui.project.weeks.week import LAST_WEEK, Week
from solver import InputError
from solver.text import tr

_WORKING_DAYS = 5


def monday_of(day: date) -> date:
    return day - timedelta(day.weekday())


def next_start(centre: Centre, today: date) -> date:
    """The week after the last one, but none that is already over."""
    coming = monday_of(today + timedelta(7 - _WORKING_DAYS))
    return max(coming, centre.weeks[-1].start + timedelta(7)) if centre.weeks else coming


def new_week(centre: Centre, start: date) -> Week:
    """With the periods and settings of the week before, but not its holidays and absences."""
    if centre.week(start):
        raise InputError(tr("The project already has that week."))
    if start > LAST_WEEK:
        raise InputError(tr("The calendar ends in {year}.").format(year=LAST_WEEK.year))
    earlier = [week for week in centre.weeks if week.start < start] or centre.weeks[:1]
    if earlier:
        model, later = earlier[-1], start - earlier[-1].start
        settings = replace(model.settings, starts_afresh=False)
        periods = [Period(p.day + later, p.part, p.name, hours=p.hours) for p in model.periods]
    else:
        settings = Settings(style=centre.first_style)
        periods = [Period(start + timedelta(day)) for day in range(_WORKING_DAYS)]
    return Week(start, tuple(attended(centre, period) for period in periods), settings)


def attended(centre: Centre, period: Period) -> Period:
    """A new period, with the absences that are known. An only job has everyone."""
    away = [p.id for p in centre.current_people if p.is_away(period.day, period.part)]
    jobs = centre.active_jobs or centre.jobs
    if len(jobs) == 1:
        period = period.with_shift(jobs[0].id, Shift())
    return period.with_absence(away, True)


def set_periods(week: Week, periods: Iterable[Period]) -> Week:
    """Put them in the order of time. A holiday loses its plans."""
    ordered = sorted(periods, key=lambda period: (period.day, period.part == "afternoon"))
    cleared = tuple(
        replace(p, shifts={job: s.unplanned() for job, s in p.shifts.items()}) if p.holiday else p
        for p in ordered
    )
    edited = replace(week, periods=cleared)
    changed = (job for job in week.jobs if edited.of_job(job).plans != week.of_job(job).plans)
    outcomes = {job: replace(week.jobs[job], figures=None) for job in changed}
    return replace(edited, jobs=week.jobs | outcomes)


def put_on_job(week: Week, cells: Iterable[tuple[int, int]], job: int | None) -> Week:
    """Tie people to a job by hand; None leaves it to planning. `cells` are (person, period)."""
    periods = list(week.periods)
    for person, index in cells:
        shifts = periods[index].shifts
        if job is not None and job not in shifts:
            shifts = shifts | {job: Shift(staff=())}
        shifts = {j: _with_person(shift, person, job, j == job) for j, shift in shifts.items()}
        periods[index] = replace(periods[index], shifts=shifts)
    return replace(week, periods=tuple(periods))


def _with_person(shift: Shift, person: int, job: int | None, is_here: bool) -> Shift:
    def listing(people: tuple[int, ...]) -> tuple[int, ...]:
        return tuple(sorted({*people, person} if is_here else set(people) - {person}))

    staff = shift.staff if shift.staff is None or job is None else listing(shift.staff)
    return replace(shift, staff=staff, tied=listing(shift.tied))


def set_locked(week: Week, index: int, jobs: Collection[int], is_locked: bool) -> Week:
    """Planning leaves a job's locked plan alone."""
    period = week.periods[index]
    shifts = {j: replace(s, locked=is_locked) if j in jobs else s for j, s in period.shifts.items()}
    return week.with_period(index, replace(period, shifts=shifts))


def store_week(centre: Centre, week: Week) -> Centre:
    """Put an edited week into the centre, with what it tells the floor if it is published."""
    for job in week.running_jobs:
        own = week.of_job(job)
        if week.published or any(period.briefing for period in own.periods):
            week = week.with_job(job, week_edits.with_briefings(centre.schedule(job), own))
    return centre.with_week(week)


def publish(centre: Centre, week: Week) -> Week:
    """Freeze today's names and units."""
    workers = {p.id: Worker(p.id, p.name, p.pace, p.is_coach) for p in centre.current_people}
    for job in week.running_jobs:
        own = week_edits.publish(week.of_job(job), centre.line(job))
        week = week.with_job(job, own)
        workers |= {worker.id: worker for worker in own.workers if worker.id not in workers}
    return replace(week, published=True, workers=tuple(workers.values()))


def reopen(week: Week) -> Week:
    return replace(week, published=False)
