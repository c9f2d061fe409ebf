"""All that is worked out about a week for the window. In a large centre that takes a second."""

from dataclasses import dataclass, field, replace
from datetime import date
from typing import NamedTuple

from alwabp_gui.background import compiling
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.forecasting.output import Output, total
from alwabp_gui.project.planning.status import Review, review
from alwabp_gui.project.plans.check import State
from alwabp_gui.project.scheduling.status import first_open, stale_periods
from alwabp_gui.project.staffing.outlook import outlook
from alwabp_gui.project.staffing.states import OrderState, week_orders
from alwabp_gui.project.weeks.week import Week


class Forecast(NamedTuple):
    units: Output | None = None
    per_hour: Output | None = None  # only while the working day is not known


class JobAssessment(NamedTuple):
    review: Review
    periods: list[Forecast]
    week: Forecast


@dataclass(frozen=True)
class Assessment:
    centre: Centre
    week: Week
    jobs: dict[int, JobAssessment] = field(default_factory=dict)  # those that run
    orders: list[OrderState] = field(default_factory=list)  # none until the week is planned
    is_outdated: bool = False  # something has changed since it was planned

    @property
    def reviews(self) -> dict[int, Review]:
        return {job: each.review for job, each in self.jobs.items()}

    @property
    def is_sound(self) -> bool:
        return not self.is_outdated and all(each.is_sound for each in self.reviews.values())


def assess(centre: Centre, week: Week, today: date, last: Assessment | None) -> Assessment:
    """While a week is being planned, the jobs that have not changed since `last` are kept."""
    if last and last.centre is centre and last.week is week:
        return last
    is_preview = week is not centre.week(week.start)
    kept = last if last and last.centre is centre else Assessment(centre, week)
    jobs = {
        job.id: kept.jobs[job.id]
        if job.id in kept.jobs and kept.week.of_job(job.id) == week.of_job(job.id)
        else _assess_job(centre, week, job.id)
        for job in centre.jobs
        if job.id in week.running_jobs
    }
    if not week.has_plans:
        return Assessment(centre, week, jobs)
    is_outdated = any(each.review.in_state(State.OUTDATED) for each in jobs.values()) or (
        not is_preview and bool(stale_periods(centre, week, first_open(week, today)))
    )
    orders = week_orders(centre, week, today) if centre.orders else []
    return Assessment(centre, week, jobs, orders, is_outdated)


def with_outlook(found: Assessment, today: date) -> Assessment:
    """Judge the orders that are due after a stored week. It balances lines, which needs kernels."""
    centre, week = found.centre, found.week
    is_settled = week is centre.week(week.start) and week.end >= today and not found.is_outdated
    if not is_settled or compiling.status() or all(s.verdict != "later" for s in found.orders):
        return found
    ahead = outlook(centre, today, week).orders
    orders = [ahead[s.order.id] if s.verdict == "later" else s for s in found.orders]
    return replace(found, orders=orders)


def _assess_job(centre: Centre, week: Week, job: int) -> JobAssessment:
    own, forecast = week.of_job(job), forecast_of(centre, job)
    found = review(own, centre.line(job), centre.schedule(job))
    if centre.active_jobs[1:]:  # for what this crew cannot do, planning may get others
        found = replace(found, problems=tuple(period.problem for period in own.periods))
    periods = [
        Forecast(units)
        if (units := forecast.period_units(own, index))
        else Forecast(per_hour=forecast.period_per_hour(own, index))
        for index in range(len(own.periods))
    ]
    if any(each.per_hour for each in periods):
        return JobAssessment(found, periods, Forecast(per_hour=forecast.week_per_hour(own)))
    return JobAssessment(found, periods, Forecast(total(each.units for each in periods)))
