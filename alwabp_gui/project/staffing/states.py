"""What each job has made or is planned to make, and how each order stands by that.

A day goes by its count, or else its forecast. Nothing here searches.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date, timedelta
from typing import Literal, NamedTuple, Self

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.forecasting.job_forecast import forecast_of
from alwabp_gui.project.jobs.line import Mix
from alwabp_gui.project.orders import Ledger, Order, Settled
from alwabp_gui.project.weeks.period import Units
from alwabp_gui.project.weeks.week import Week

Verdict = Literal["done", "on_time", "at_risk", "late", "later"]

_UNSETTLED = timedelta(weeks=5)  # longer than the window offers to type counts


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
            day, shift = week.periods[index].day, week.periods[index].shifts[job]
            if (day, job) in counts:
                mixes[day, job] = shift.mix if mixes.get((day, job), shift.mix) == shift.mix else ()
            elif day < today:  # it keeps what was promised, so that finished orders stay finished
                likely = (shift.promised or shift_units(centre, week, index, job)).likely
                made.append(Made(day, job, shift.mix, likely, likely))
            else:
                units = shift_units(centre, week, index, job)
                made.append(Made(day, job, shift.mix, units.low, units.likely))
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


class OrderState(NamedTuple):
    order: Order
    made: int  # so far
    uncounted: int  # those of them that go by the forecast
    planned: int  # likely made by the horizon
    short: int  # on its due date, by the low end of the forecast
    likely: date | None  # when it is finished; None if not by the horizon
    safe: date | None
    horizon: date

    @property
    def verdict(self) -> Verdict:
        """ "later" is for an order that is neither due nor safely finished by the horizon."""
        due = self.order.due
        if self.made == self.order.quantity:
            return "done"
        if self.safe and self.safe <= due:
            return "on_time"
        if due > self.horizon:
            return "later"
        return "at_risk" if self.likely and self.likely <= due else "late"


class Past(NamedTuple):
    """The orders as they stand today, and the output that is still to come."""

    ledger: Ledger
    uncounted: Counter[int]
    ahead: list[Made]

    @classmethod
    def of(cls, centre: Centre, weeks: Iterable[Week], today: date) -> Self:
        uncounted = Counter({order.id: order.booked.uncounted for order in centre.orders})
        past = cls(Ledger(centre.orders), uncounted, [])
        for made in made_in(centre, weeks, today):
            if made.day >= today and not made.is_counted:
                past.ahead.append(made)
                continue
            booked = past.ledger.book(made.job, made.day, made.likely, made.mix)
            past.uncounted.update({} if made.is_counted else booked)
        return past

    def states(
        self, orders: Iterable[Order], safe: Ledger, likely: Ledger, horizon: date
    ) -> Iterator[OrderState]:
        """The earliest due first. The two ledgers have gone on from this one to the horizon."""
        for order in sorted(orders, key=lambda each: (each.due, -each.priority)):
            safe_day = safe.finished.get(order.id)
            yield OrderState(
                order,
                made=order.quantity - self.ledger.left[order.id],
                uncounted=self.uncounted[order.id],
                planned=order.quantity - min(likely.left[order.id], safe.left[order.id]),
                short=safe.short[order.id],
                likely=min(filter(None, (safe_day, likely.finished.get(order.id))), default=None),
                safe=safe_day,
                horizon=horizon,
            )


def with_orders_settled(centre: Centre, today: date) -> Centre:
    """Book the old weeks for good, so that no later question costs more for the years behind it."""
    until = monday_of(today) - _UNSETTLED
    old = replace(centre, counts=tuple(count for count in centre.counts if count.day < until))
    weeks = [week for week in centre.weeks if week.published and week.end < until]
    ledger, uncounted, _ = Past.of(old, weeks, today)

    def settled(order: Order) -> Order:
        if order.is_settled_in_full or order.first_day >= until:
            return order
        made, in_time = (order.quantity - each[order.id] for each in (ledger.left, ledger.short))
        finished = ledger.finished.get(order.id)
        return replace(order, settled=Settled(until, made, in_time, uncounted[order.id], finished))

    return replace(centre, orders=tuple(map(settled, centre.orders)))


def week_orders(centre: Centre, week: Week, today: date) -> list[OrderState]:
    """The orders that are open in this week, by its plans and those before. It may be a draft."""
    weeks = [each for each in standing_weeks(centre, today, week) if each.start <= week.start]
    past = Past.of(centre, weeks, today)
    safe, likely = past.ledger.copy(), past.ledger.copy()
    for made in past.ahead:
        safe.book(made.job, made.day, made.safe, made.mix)
        likely.book(made.job, made.day, made.likely, made.mix)
    orders = (
        order
        for order in centre.orders
        if (order.start or date.min) <= week.end
        and (order.entered or date.min) <= week.end
        and safe.finished.get(order.id, week.start) >= week.start
        and (order.id in safe.finished or centre.job(order.job).state != "finished")
    )
    return list(past.states(orders, safe, likely, week.end))
