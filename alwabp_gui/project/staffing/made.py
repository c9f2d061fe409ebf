"""What each job has made or is planned to make, by its counts or else its forecast."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.jobs.line import Mix
from alwabp_gui.project.weeks import Units, Week


class Made(NamedTuple):
    day: date
    job: int
    mix: Mix
    safe: int  # a past day has no safe figure of its own: it goes by the likely one
    likely: int
    is_counted: bool = False


def standing_weeks(centre: Centre, today: date, week: Week | None = None) -> list[Week]:
    """Those whose plans count: published ones, drafts that are not over, and the given one."""
    weeks = {each.start: each for each in centre.weeks if each.published or each.end >= today}
    return sorted((weeks | {week.start: week} if week else weeks).values(), key=lambda w: w.start)


def without_shifts(week: Week, first: int = 0) -> Week:
    """From the period `first` on."""
    cleared = (replace(period, shifts={}) for period in week.periods[first:])
    return replace(week, periods=(*week.periods[:first], *cleared))


def made_in(centre: Centre, weeks: Iterable[Week], today: date) -> list[Made]:
    """By day, for the jobs and days that some order can take. A count replaces its day's plans."""
    first_days: dict[int, date] = {}
    for order in (order for order in centre.orders if not order.is_settled_in_full):
        first_days[order.job] = min(order.first_day, first_days.get(order.job, date.max))
    counts = {(c.day, c.job): c for c in centre.counts if c.day >= first_days.get(c.job, date.max)}
    mixes: dict[tuple[date, int], Mix] = {}
    made, first = [], min(first_days.values(), default=date.max)
    for week in (week for week in weeks if week.end >= first):
        for index, job in _planned_shifts(week, first_days):
            day, mix = week.periods[index].day, week.periods[index].shifts[job].mix
            if (day, job) in counts:
                mixes[day, job] = mix if mixes.get((day, job), mix) == mix else ()
            else:
                units = _forecast(centre, week, index, job, today)
                safe = units.likely if day < today else units.low
                made.append(Made(day, job, mix, safe, units.likely))
    made += [Made(*at, mixes.get(at, ()), c.units, c.units, True) for at, c in counts.items()]
    return sorted(made, key=lambda each: each.day)


def shift_units(centre: Centre, week: Week, index: int, job: int) -> Units:
    """The forecast of a job's plan in a period, by the usual shift until the day is known."""
    own = week.of_job(job)
    rate = forecast_of(centre, job).period_per_hour(own, index)
    hours = own.periods[index].length(centre.line(job).shift_hours)
    units = forecast_of(centre, job).period_units(own, index) or (rate and rate * float(hours))
    return units.units if units else Units(0, 0, 0)


def _planned_shifts(week: Week, first_days: dict[int, date]) -> Iterator[tuple[int, int]]:
    for index, period in enumerate(week.periods):
        for job, shift in period.shifts.items():
            if shift.plan and not period.holiday and period.day >= first_days.get(job, date.max):
                yield index, job


def _forecast(centre: Centre, week: Week, index: int, job: int, today: date) -> Units:
    """A past day keeps what was promised for it, so that finished orders stay finished."""
    period = week.periods[index]
    promised = period.shifts[job].promised
    return promised if promised and period.day < today else shift_units(centre, week, index, job)
