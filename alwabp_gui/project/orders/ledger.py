"""Booking output against orders, day after day."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from datetime import date, timedelta
from itertools import groupby

import numpy as np

from alwabp_gui.project.jobs.line import Mix
from alwabp_gui.project.orders.order import Order


class Ledger:
    """What is left of each order. Its tables are by the order's id."""

    def __init__(self, orders: Iterable[Order]) -> None:
        self.left: dict[int, int] = {}
        self.short: dict[int, int] = {}  # what was left, or still is, on its due date
        self.finished: dict[int, date] = {}
        self.waiting: dict[int, list[Order]] = defaultdict(list)  # by job, the most urgent first
        for order in orders:
            self.add(order)

    def add(self, order: Order) -> None:
        booked = order.booked
        self.left[order.id] = max(0, order.quantity - booked.made)
        in_time = booked.in_time if order.due < booked.until else booked.made
        self.short[order.id] = max(0, order.quantity - in_time)
        if order.is_settled_in_full:
            self.finished[order.id] = booked.finished or booked.until
            return
        self.waiting[order.job].append(order)
        self.waiting[order.job].sort(key=lambda each: (each.due, -each.priority))

    def copy(self) -> "Ledger":
        copied = Ledger(())
        copied.left, copied.short = self.left.copy(), self.short.copy()
        copied.finished = self.finished.copy()
        copied.waiting |= {job: orders.copy() for job, orders in self.waiting.items() if orders}
        return copied

    def open_orders(self, job: int, day: date) -> list[Order]:
        return [order for order in self.waiting.get(job, ()) if order.first_day <= day]

    def book(self, job: int, day: date, units: int, mix: Mix = ()) -> Counter[int]:
        """Give a day's units to the open orders of the variants that ran, and say which got them.

        The earliest due goes first, once a higher priority has what it needs to be on time.
        """
        weights, booked = dict(mix), Counter[int]()
        orders = self.open_orders(job, day)
        orders = [order for order in orders if order.variant in weights] or orders
        for variant, weight in mix if len(mix) > 1 else ():
            of_variant = [order for order in orders if order.variant == variant]
            self._share_out(of_variant, day, units * weight // sum(weights.values()), booked)
        self._share_out(orders, day, units - booked.total(), booked)
        return booked

    def _share_out(self, orders: list[Order], day: date, units: int, booked: Counter[int]) -> None:
        for order, most in [*self._pressing(orders, day, units), *((o, units) for o in orders)]:
            if taken := min(most, units, self.left[order.id]):
                units -= taken
                booked[order.id] += taken
                self.left[order.id] -= taken
                self.short[order.id] -= taken if day <= order.due else 0
                if not self.left[order.id]:
                    self.finished[order.id] = day
                    self.waiting[order.job].remove(order)

    def _pressing(self, orders: list[Order], day: date, units: int) -> list[tuple[Order, int]]:
        """What orders above the lowest priority cannot get on later days at this day's pace."""
        lowest = min((order.priority for order in orders), default=0)
        higher = sorted((o for o in orders if o.priority > lowest), key=lambda o: -o.priority)
        pressing, one = [], timedelta(1)
        for _, alike in groupby(higher, lambda order: order.priority):
            needed = 0
            for order in alike:
                needed += self.left[order.id]
                later_days = max(0, int(np.busday_count(day + one, order.due + one)))
                pressing.append((order, max(0, needed - units * later_days)))
        return pressing
