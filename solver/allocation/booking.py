"""Booking a job's units against its orders, and what being late costs."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solver.allocation.request import AllocationRequest

LATE_CHARGE = 0.1  # for each period that an order is late, beside its work, in person-periods
_PRIORITY_FACTOR, _PRIORITY_LEVELS = 10.0, 6
_BEHIND_WEIGHT = 0.3  # of falling behind on an order that is due after the last period
_BISECTIONS = 30


class Demand(NamedTuple):
    """An order, or the part of a later order that is or is not needed by the last period."""

    order: int
    quantity: int
    start: int
    due: int
    weight: float  # 0 for a part that can wait


class Booking(NamedTuple):
    lateness: float
    open_periods: int  # a mask: those that begin with something left to make
    taken: list[tuple[Demand, list[int]]]  # the units that each demand gets, by period
    left: list[int]  # by period: the units that no demand takes

    @property
    def late_orders(self) -> set[int]:
        return {
            demand.order
            for demand, gets in self.taken
            if demand.weight and sum(gets[: max(0, demand.due + 1)]) < demand.quantity
        }


class OrderBook:
    """The orders of one job."""

    def __init__(self, request: AllocationRequest, job: int) -> None:
        self.unit_work = _unit_work(request, job)
        self.demands = _demands(request, job)
        by_weight = sorted(self.demands, key=lambda demand: -demand.weight)
        self._by_weight = by_weight if by_weight != self.demands else None

    def book(self, units: Sequence[int]) -> Booking:
        """The earliest due goes first, unless the highest priority first is less late."""
        booking = self._book(self.demands, units)
        if booking.lateness and self._by_weight:
            return min(booking, self._book(self._by_weight, units), key=lambda b: b.lateness)
        return booking

    def open_when_slowed(self, capacities: Sequence[int], slowdown: float) -> int:
        """The mask of periods with work for a line that runs slower, but hurries to be on time."""
        slowed = [math.ceil(count / slowdown) for count in capacities]
        return self._book(self.demands, slowed, hurries=True).open_periods

    def _book(self, demands: list[Demand], units: Sequence[int], hurries: bool = False) -> Booking:
        left, lateness, open_periods, taken = list(units), 0.0, 0, []
        for demand in demands:
            _, missing, start, due, weight = demand
            gets = [0] * len(left)
            for period in range(start, len(left)):
                open_periods |= 1 << period
                if left[period] >= missing:
                    gets[period] = missing
                    left[period] -= missing
                    break
                gets[period], missing, left[period] = left[period], missing - left[period], 0
                if period >= due:
                    if hurries:
                        break
                    lateness += weight * (missing * self.unit_work + LATE_CHARGE)
            taken.append((demand, gets))
        return Booking(lateness, open_periods, taken, left)

    def least_units(self, capacities: Sequence[int], fixed: int) -> list[int]:
        """The most even output that makes nothing later. Periods in the mask `fixed` make all."""
        units, lateness = list(capacities), self.book(capacities).lateness

        def slowed(first: int, share: float) -> list[int]:
            return [
                count if at < first or fixed >> at & 1 else math.ceil(count * share)
                for at, count in enumerate(units)
            ]

        def is_enough(tried: list[int]) -> bool:
            return self.book(tried).lateness <= lateness * (1 + 1e-12)

        for period in range(len(units)):
            low, high = 0.0, float(not is_enough(slowed(period, 0)))
            for _ in range(_BISECTIONS if high and units[period] else 0):
                share = (low + high) / 2
                low, high = (low, share) if is_enough(slowed(period, share)) else (share, high)
            units[period] = slowed(period, high)[period]
        return units


def _unit_work(request: AllocationRequest, job: int) -> float:
    """The share of a period that a middling worker takes for one unit."""
    line = request.jobs[job].instance
    times = [line.times[able, task] for task, able in enumerate(line.able.T) if able.any()]
    ticks = [request.ticks(job, period) for period in range(len(request.periods))]
    return max(1.0, sum(float(np.median(each)) for each in times)) * len(ticks) / float(sum(ticks))


def _demands(request: AllocationRequest, job: int) -> list[Demand]:
    last, demands, rest = len(request.periods) - 1, [], []
    levels = sorted({order.priority for order in request.orders})
    factor = _PRIORITY_FACTOR ** min(1, _PRIORITY_LEVELS / max(len(levels), 1))
    own = [(index, order) for index, order in enumerate(request.orders) if order.job == job]
    for index, order in sorted(own, key=lambda entry: (entry[1].due, -entry[1].priority)):
        start, target = max(order.start, 0), request.target(order)
        weight = factor ** levels.index(order.priority)
        weight *= _BEHIND_WEIGHT if order.due > last else 1
        demands.append(Demand(index, target, start, min(order.due, last), weight))
        rest.append(Demand(index, order.quantity - target, start, last, 0.0))
    return [demand for demand in demands + rest if demand.quantity]
