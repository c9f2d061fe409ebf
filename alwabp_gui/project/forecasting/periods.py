"""What a period asks of the forecast: its hours, who covers appointments, and who is learning."""

from collections.abc import Mapping
from datetime import date, time
from itertools import pairwise
from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.people import Appointment
from alwabp_gui.project.weeks.period import JobPeriod, Pair, Period
from alwabp_gui.project.weeks.practice import Practice
from alwabp_gui.project.weeks.week import JobWeek
from solver.text import listed, tr

Gaps = frozenset[tuple[int, int | None]]  # who is at an appointment, and the coach who stands in


class Cover(NamedTuple):
    """Without teammates or a coach, the line waits."""

    person: int
    appointment: Appointment
    job: int
    station: int  # from 1
    teammates: tuple[int, ...] = ()  # who go on without them
    coach: int | None = None  # who stands in at a station that would be empty

    def words(self, centre: Centre) -> str:
        """Fit to be posted: it does not say why the person is away."""
        if self.teammates:
            names = listed([centre.person(each).name for each in self.teammates])
            return tr("The station goes on with {names}.").format(names=names)
        if self.coach is not None:
            return tr("{name} stands in.").format(name=centre.person(self.coach).name)
        return tr("The line waits.")


def covers(centre: Centre, period: Period) -> list[Cover]:
    """The appointments of those who have a station in the period, in the order of time."""
    found: list[Cover] = []
    places = [
        (visit, worker, job, number, station)
        for job, shift in period.shifts.items()
        if shift.plan and job in centre.job_by_id
        for number, station in shift.plan.numbered
        for worker in station.team
        for visit in _visits(centre, period, worker)
    ]
    for visit, worker, job, number, station in sorted(places, key=lambda place: place[0].start):
        staying = tuple(each for each in station.team if _is_there(centre, period, each, visit))
        busy = {cover.coach for cover in found if _overlap(cover.appointment, visit)}
        free = (
            coach.id
            for coach in centre.current_people
            if coach.is_coach and coach.id not in busy and coach.id not in period.job_of
            if _is_there(centre, period, coach.id, visit)
            if all(can_do(centre.line(job), coach.id, step.task) for step in station.steps)
        )
        coach = None if staying else next(free, None)
        found.append(Cover(worker, visit, job, number, staying, coach))
    return found


def _visits(centre: Centre, period: Period, worker: int) -> list[Appointment]:
    person, day = centre.person_by_id.get(worker), centre.day
    visits = person.appointments_on(period.day) if person else []
    return [v for v in visits if not day or day.minutes_between(v.start, v.end, period.part)]


def _is_there(centre: Centre, period: Period, worker: int, during: Appointment) -> bool:
    if worker in period.absent or worker not in centre.person_by_id:
        return False
    return not any(_overlap(visit, during) for visit in _visits(centre, period, worker))


def _overlap(one: Appointment, other: Appointment) -> bool:
    return one.start < other.end and other.start < one.end


def can_do(line: Line, worker: int, task: int) -> bool:
    """False for a task that has left the line."""
    return task in line.task_index and worker in line.task(task).times


def hours_of(centre: Centre, period: JobPeriod) -> float | None:
    """Without the breaks. None while the working day has not been asked for."""
    if period.hours:
        return float(period.hours)
    return float(centre.day.working_hours) * _days(period) if centre.day else None


def stretches(centre: Centre, job: int, start: date, period: JobPeriod) -> dict[Gaps, float]:
    """For each set of appointments at the same time, its share of a period of this week."""
    crew = map(centre.person_by_id.get, period.plan.crew if period.plan else ())
    if not (centre.day and any(person and person.appointments for person in crew)):
        return {frozenset(): 1.0}
    week, key = centre.week(start), (period.day, period.part)
    stored = next((p for p in week.periods if (p.day, p.part) == key), None) if week else None
    shifts = (stored or Period(*key, absent=period.absent)).with_shift(job, period)
    gaps = [each for each in covers(centre, shifts) if each.job == job]
    if not gaps:
        return {frozenset(): 1.0}
    whole = centre.day.minutes_between(time.min, time.max, period.part)
    marks = {mark for each in gaps for mark in (each.appointment.start, each.appointment.end)}
    shares: dict[Gaps, float] = {}
    for since, until in pairwise(sorted({time.min, time.max, *marks})):
        if minutes := centre.day.minutes_between(since, until, period.part):
            now = (gap for gap in gaps if gap.appointment.start <= since < gap.appointment.end)
            away = frozenset((gap.person, gap.coach) for gap in now)
            shares[away] = shares.get(away, 0) + minutes / whole
    return shares


def days_practised(
    pair: Pair, earlier: Mapping[Pair, Practice], week: JobWeek, index: int
) -> float:
    """Before this period. Those of earlier weeks are taken to have been as long as it is."""
    before = earlier[pair].periods * _days(week.periods[index]) if pair in earlier else 0
    return before + sum(_days(period) for period in week.periods[:index] if pair in period.pairs)


def days_run(centre: Centre, job: int, before: date) -> float:
    """In published weeks, counted only until learners are no longer slower."""
    days = 0.0
    for week in reversed(centre.schedule(job).weeks):
        if week.published and week.start < before and days < centre.learning.days:
            days += sum(_days(p) for p in week.periods if p.plan and p.day < before)
    return days


def _days(period: JobPeriod) -> float:
    return 1.0 if period.part == "day" else 0.5
