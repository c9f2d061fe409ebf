"""Put what was planned into the project."""

from dataclasses import replace
from datetime import date

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing import weeks
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.staffing.states import with_orders_settled
from alwabp_gui.project.weeks.period import Period
from alwabp_gui.project.weeks.week import Week
from solver import InputError
from solver.text import tr


def take_plans(now: Week, planned: Week) -> Week:
    """Put plans made from a snapshot into the week as it is now.

    Attendance ticked meanwhile stays, and marks a plan as outdated. So do new locks and names.
    """
    if _calendar(now) != _calendar(planned):
        raise InputError(tr("The week's days have changed since these plans were made."))
    periods = tuple(map(_merged, now.periods, planned.periods))
    return replace(now, periods=periods, jobs=now.jobs | planned.jobs, notes=planned.notes)


def _calendar(week: Week) -> list[tuple[date, str]]:
    return [(period.day, period.part) for period in week.periods]


def _merged(now: Period, planned: Period) -> Period:
    if now.holiday:
        return now
    locked = {
        job: shift
        for job, shift in now.shifts.items()
        if shift.locked
        and shift.plan
        and not (job in planned.shifts and planned.shifts[job].locked)
    }
    hours = now.hours or planned.hours
    return replace(now, shifts=planned.shifts | locked, spare=planned.spare, hours=hours)


def publish(centre: Centre, week: Week, today: date | None = None) -> Centre:
    """Publish the week, or keep a published one that was re-planned, with what it promises."""
    week = weeks.publish(centre, week)
    centre = centre.with_week(week)
    for job in week.running_jobs:
        forecast, view = forecast_of(centre, job), week.of_job(job)
        for index, period in enumerate(view.periods):
            if not period.promised and (units := forecast.period_units(view, index)):
                promising = replace(period, promised=units.units)
                week = week.with_period(index, week.periods[index].with_shift(job, promising))
    return with_orders_settled(weeks.store_week(centre, week), today or date.today())
