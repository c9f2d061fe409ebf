"""What customers have ordered, what the floor has counted, and booking one against the other."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby

import numpy as np

from alwabp_gui.project.jobs.line import Mix
from solver import InputError
from solver.allocation.request import MAX_QUANTITY
from solver.text import tr

LAST_DAY = date(2199, 12, 31)


@dataclass(frozen=True)
class Settled:
    """What an order got before a day, so that those days need not be booked again."""

    until: date = date.min
    made: int = 0
    in_time: int = 0  # those of them by its due date
    uncounted: int = 0  # those of them that go by the forecast
    finished: date | None = None

    def __post_init__(self) -> None:
        if not all(0 <= part <= self.made for part in (self.in_time, self.uncounted)):
            raise InputError(tr("An order's booked units do not add up."))


_NOTHING = Settled()


@dataclass(frozen=True)
class Order:
    id: int
    job: int
    quantity: int
    due: date
    name: str = ""  # its number, or the customer
    variant: str = ""
    start: date | None = None  # the earliest
    priority: int = 0  # where not all can be on time, the higher goes first
    entered: date | None = None  # output from before this day is not booked against it
    settled: Settled | None = None

    def __post_init__(self) -> None:
        if not 1 <= self.quantity <= MAX_QUANTITY:
            raise InputError(tr("A quantity is from 1 to {limit}.").format(limit=MAX_QUANTITY))
        if self.start and self.start > self.due:
            raise InputError(tr("An order cannot start after it is due."))
        if self.due > LAST_DAY:
            raise InputError(tr("The calendar ends in {year}.").format(year=LAST_DAY.year))

    @property
    def first_day(self) -> date:
        """Output counts towards it from this day on."""
        return max(self.start or date.min, self.entered or date.min, self.booked.until)

    @property
    def booked(self) -> Settled:
        return self.settled or _NOTHING

    @property
    def is_settled_in_full(self) -> bool:
        return self.booked.made >= self.quantity


@dataclass(frozen=True)
class Count:
    """The good units of a job on one day."""

    job: int
    day: date
    units: int

    def __post_init__(self) -> None:
        if not 0 <= self.units <= MAX_QUANTITY:
            raise InputError(tr("A count is from 0 to {limit}.").format(limit=MAX_QUANTITY))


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
