"""What a period asks of the forecast: its hours, its appointments, and who is new to what."""

from datetime import date, time
from itertools import pairwise

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.cover import covers
from alwabp_gui.project.people.learning import Learning
from alwabp_gui.project.weeks import JobPeriod, JobWeek, Pair, Period
from alwabp_gui.project.weeks.practice import Practice

Gaps = frozenset[tuple[int, int | None]]  # who is at an appointment, and the coach who stands in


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
            away = frozenset(
                (g.person, g.coach)
                for g in gaps
                if g.appointment.start <= since < g.appointment.end
            )
            shares[away] = shares.get(away, 0) + minutes / whole
    return shares


def slowness_after(learning: Learning, days: float) -> float:
    """The factor on the time of a task after so many days of practice."""
    return 1 + learning.slower / 100 * max(0, 1 - days / learning.days)


def days_practised(pair: Pair, earlier: dict[Pair, Practice], week: JobWeek, index: int) -> float:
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
