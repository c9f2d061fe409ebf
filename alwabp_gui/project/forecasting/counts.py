"""Counted output beside what was promised."""

from dataclasses import replace
from datetime import date, timedelta

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.orders import Count
from alwabp_gui.project.weeks.period import Units

_FAR = 1.3  # a count this many times beyond the range is queried
_DAYS_BACK = 28


def with_count(centre: Centre, job: int, day: date, units: int | None) -> Centre:
    """In place of that day's count. None takes it away."""
    counts = [count for count in centre.counts if (count.job, count.day) != (job, day)]
    if units is not None:
        counts.append(Count(job, day, units))
    return replace(centre, counts=tuple(sorted(counts, key=lambda each: (each.day, each.job))))


def promised(centre: Centre, job: int, day: date) -> Units | None:
    """As it was published, or else as it was forecast before that day."""
    week = centre.schedule(job).week(monday_of(day))
    kept = [p.promised for p in week.periods if p.day == day and p.plan] if week else []
    if kept and all(kept):
        return Units(*map(sum, zip(*filter(None, kept), strict=True)))
    expected = forecast_of(centre, job).day_units(day, beforehand=True)
    return expected.units if expected else None


def expected_if_odd(centre: Centre, job: int, day: date, units: int) -> Units | None:
    """The day's forecast, if this count is so far from it that it should be queried."""
    expected = forecast_of(centre, job).day_units(day, beforehand=True)
    is_usual = not expected or expected.low / _FAR <= units <= expected.high * _FAR
    return expected.units if expected and not is_usual else None


def days_to_count(centre: Centre, job: int, today: date) -> list[date]:
    """Latest first: the days with a count, and the recent ones on which the job ran.

    A job that has only a balance is taken to run on weekdays.
    """
    recent = {today - timedelta(ago) for ago in range(_DAYS_BACK)}
    since = today - timedelta(2 * _DAYS_BACK)
    weeks = [week for week in centre.schedule(job).weeks if week.start > since]
    planned = {period.day for week in weeks for period in week.periods if period.plan}
    ran = recent & planned if planned else {day for day in recent if day.weekday() < 5}
    return sorted({*ran, *centre.counted[job]}, reverse=True)
