"""What the search minimises. A goal turns each value into a question for the beam."""

import math
from abc import ABC, abstractmethod
from bisect import bisect_left

import numpy as np

from solver.balancing.annealing.line import ItemLine
from solver.balancing.annealing.polishing import polish
from solver.balancing.auto.passes import ANY_NUMBER, Searcher
from solver.balancing.twins import in_listed_order
from solver.balancing.weights import least_load, shares_of_cycle
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import lower_bound, upper_bound


class Goal(ABC):
    """A value to minimise, with its bound and the best found."""

    grain = 1  # values are its multiples
    lower = 0  # no smaller value is possible
    best: int | None = None

    def __init__(self, search: Search, searcher: Searcher, ceiling: int) -> None:
        self.search, self.searcher = search, searcher
        self.line = ItemLine(search.instance, uses_everyone=searcher.uses_everyone, is_serial=True)
        self.ceiling = ceiling  # if this is impossible, so is every value

    @property
    def top(self) -> int:
        """The largest value still in question."""
        return self.ceiling if self.best is None else self.best - self.grain

    def is_settled(self) -> bool:
        return self.lower > self.top

    def refute(self, value: int) -> None:
        self.lower = max(self.lower, (value // self.grain + 1) * self.grain)
        self.search.infeasible = self.lower > self.ceiling

    def polished(self, balance: Balance, moves_per_item: int = 20) -> Balance:
        balance = polish(self.line, balance, self.search.random, moves_per_item)
        return in_listed_order(self.searcher.twins, balance)

    @abstractmethod
    def shape(self, value: int) -> tuple[int, int]:
        """The cycle time and the number of stations."""

    @abstractmethod
    def accept(self, balance: Balance) -> None: ...


class FastestLine(Goal):
    """The least cycle time with so many stations, by default one for each worker."""

    def __init__(self, search: Search, stations: int | None = None) -> None:
        instance = search.instance
        super().__init__(search, Searcher(instance, stations), upper_bound(instance))
        self._stations = stations or instance.station_count
        self.grain = max(1, int(np.gcd.reduce(instance.times[instance.able])))
        self.best = None if search.cycle_time is None else int(search.cycle_time)
        known_bound = int(search.lower_bound)
        weights = self.searcher.valuer.weights(2 * known_bound, 0)
        relaxed = least_load(shares_of_cycle(instance.times, self.ceiling), weights) * self.ceiling
        self.refute(max(known_bound, math.ceil(relaxed * (1 - 1e-9))) - 1)

    def shape(self, value: int) -> tuple[int, int]:
        return value, self._stations

    def accept(self, balance: Balance) -> None:
        search = self.search
        if balance.cycle_time(search.instance) <= self.top:
            balance = self.polished(balance)
            search.offer(balance)
            self.best = int(balance.cycle_time(search.instance))

    def refute(self, value: int) -> None:
        super().refute(value)
        if not self.search.infeasible:
            self.search.raise_bound(self.lower)


class WithinCycle(Goal):
    """The fewest workers who keep a cycle time. With `uses_everyone`, only all of them count."""

    def __init__(self, search: Search, cycle_time: int, *, uses_everyone: bool) -> None:
        instance = search.instance
        searcher = Searcher(instance, None if uses_everyone else ANY_NUMBER)
        super().__init__(search, searcher, instance.station_count)
        self._cycle_time = min(cycle_time, upper_bound(instance))
        self.lower = self.ceiling if uses_everyone else 1
        sizes = range(1, self.ceiling + 1)
        self.refute(bisect_left(sizes, True, key=lambda n: lower_bound(instance, n) <= cycle_time))

    def shape(self, value: int) -> tuple[int, int]:
        return self._cycle_time, value

    def accept(self, balance: Balance) -> None:
        if len(balance.worker_at) <= self.top:
            self.search.adopt(self.polished(balance))
            self.best = len(balance.worker_at)
