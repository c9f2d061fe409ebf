"""How each order stands, by the counts and the plans. Nothing here searches."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from datetime import date, timedelta
from typing import Literal, NamedTuple

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.orders.ledger import Ledger
from alwabp_gui.project.orders.order import Order, Settled
from alwabp_gui.project.staffing.made import Made, made_in, standing_weeks
from alwabp_gui.project.weeks import Week

Verdict = Literal["done", "on_time", "at_risk", "late", "later"]

_UNSETTLED = timedelta(weeks=5)  # longer than the window offers to type counts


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


def past_of(centre: Centre, weeks: Iterable[Week], today: date) -> Past:
    uncounted = Counter({order.id: order.booked.uncounted for order in centre.orders})
    past = Past(Ledger(centre.orders), uncounted, [])
    for made in made_in(centre, weeks, today):
        if made.day >= today and not made.is_counted:
            past.ahead.append(made)
            continue
        booked = past.ledger.book(made.job, made.day, made.likely, made.mix)
        past.uncounted.update({} if made.is_counted else booked)
    return past


def with_orders_settled(centre: Centre, today: date) -> Centre:
    """Book the old weeks for good, so that no later question costs more for the years behind it."""
    until = monday_of(today) - _UNSETTLED
    old = replace(centre, counts=tuple(count for count in centre.counts if count.day < until))
    weeks = [week for week in centre.weeks if week.published and week.end < until]
    ledger, uncounted, _ = past_of(old, weeks, today)

    def settled(order: Order) -> Order:
        if order.is_settled_in_full or order.first_day >= until:
            return order
        made, in_time = (order.quantity - each[order.id] for each in (ledger.left, ledger.short))
        finished = ledger.finished.get(order.id)
        return replace(order, settled=Settled(until, made, in_time, uncounted[order.id], finished))

    return replace(centre, orders=tuple(map(settled, centre.orders)))


def states_of(
    orders: Iterable[Order], past: Past, safe: Ledger, likely: Ledger, horizon: date
) -> list[OrderState]:
    states = []
    for order in sorted(orders, key=lambda each: (each.due, -each.priority)):
        safe_day = safe.finished.get(order.id)
        likely_day = min(filter(None, (safe_day, likely.finished.get(order.id))), default=None)
        state = OrderState(
            order,
            made=order.quantity - past.ledger.left[order.id],
            uncounted=past.uncounted[order.id],
            planned=order.quantity - min(likely.left[order.id], safe.left[order.id]),
            short=safe.short[order.id],
            likely=likely_day,
            safe=safe_day,
            horizon=horizon,
        )
        states.append(state)
    return states


def week_orders(centre: Centre, week: Week, today: date) -> list[OrderState]:
    """The orders that are open in this week, by its plans and those before. It may be a draft."""
    weeks = [each for each in standing_weeks(centre, today, week) if each.start <= week.start]
    past = past_of(centre, weeks, today)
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
    return states_of(orders, past, safe, likely, week.end)
