"""What the search minimises. A goal turns each value into a question for the beam."""

import math
from typing import Protocol

import numpy as np

from solver.balancing.auto.guides import least_load, shares_of_cycle
from solver.balancing.auto.passes import ANY_NUMBER, Searcher
from solver.balancing.auto.smoothing import smooth
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import upper_bound


class Goal(Protocol):
    searcher: Searcher
    grain: int  # values are its multiples
    lower: int  # no smaller value is possible
    ceiling: int  # if this is impossible, so is every value
    best: int | None

    def shape(self, value: int) -> tuple[int, int]:
        """The cycle time and the number of stations."""

    def accept(self, balance: Balance) -> None: ...

    def refute(self, value: int) -> None: ...


class FastestLine:
    """The least cycle time with so many stations, by default one for each worker."""

    def __init__(self, search: Search, stations: int | None = None) -> None:
        instance = search.instance
        self._search = search
        self._stations = stations or instance.station_count
        self.searcher = Searcher(instance, stations)
        self.grain = max(1, int(np.gcd.reduce(instance.times[instance.able])))
        self.ceiling = upper_bound(instance)
        self.best = search.cycle_time
        self.lower = 0
        weights = self.searcher.valuer.weights(2 * search.lower_bound, 0)
        relaxed = least_load(shares_of_cycle(instance.times, self.ceiling), weights) * self.ceiling
        self.refute(max(search.lower_bound, math.ceil(relaxed * (1 - 1e-9))) - 1)

    def shape(self, value: int) -> tuple[int, int]:
        return value, self._stations

    def accept(self, balance: Balance) -> None:
        search = self._search
        if self.best is None or balance.cycle_time(search.instance) < self.best:
            search.offer(smooth(search.instance, balance, search.random))
            self.best = search.cycle_time

    def refute(self, value: int) -> None:
        self.lower = max(self.lower, (value // self.grain + 1) * self.grain)
        if self.lower > self.ceiling:
            self._search.infeasible = True
        else:
            self._search.raise_bound(self.lower)


class SmallestCrew:
    """The fewest workers who reach a cycle time."""

    def __init__(self, search: Search, cycle_time: int) -> None:
        instance = search.instance
        self._search = search
        self._cycle_time = min(cycle_time, upper_bound(instance))
        self.searcher = Searcher(instance, ANY_NUMBER)
        self.grain = 1
        self.ceiling = instance.station_count
        self.best: int | None = None
        self.lower = 1
        self.refute((int(instance.times.min(axis=0).sum()) - 1) // max(cycle_time, 1))

    def shape(self, value: int) -> tuple[int, int]:
        return self._cycle_time, value

    def accept(self, balance: Balance) -> None:
        search = self._search
        if self.best is None or len(balance.worker_at) < self.best:
            search.adopt(smooth(search.instance, balance, search.random))
            self.best = len(balance.worker_at)

    def refute(self, value: int) -> None:
        self.lower = max(self.lower, value + 1)
        self._search.infeasible = self.lower > self.ceiling


class WithinCycle:
    """Any plan for everyone that keeps a cycle time."""

    def __init__(self, search: Search, cycle_time: int) -> None:
        self._search = search
        self.searcher = Searcher(search.instance)
        self.grain = 1
        self.lower = self.ceiling = min(cycle_time, upper_bound(search.instance))
        self.best: int | None = None
        if cycle_time < search.lower_bound:
            self.refute(cycle_time)

    def shape(self, value: int) -> tuple[int, int]:
        return value, self._search.instance.station_count

    def accept(self, balance: Balance) -> None:
        self._search.offer(smooth(self._search.instance, balance, self._search.random))
        self.best = self.ceiling

    def refute(self, value: int) -> None:
        self.lower = value + 1
        self._search.infeasible = True
