"""What the heuristics read of a line, and the plain form in which they pass plans around."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import lower_bound, upper_bound
from solver.model.instance import Instance
from solver.model.precedence import Neighbours
from solver.model.times import CANNOT, Flags, Ints

NEVER = 1 << 62  # an iteration that no run reaches


class Solution(NamedTuple):
    worker_at: Ints
    station_of: Ints
    cycle_time: int  # CANNOT or more where the plan is infeasible

    @property
    def is_feasible(self) -> bool:
        return self.cycle_time < CANNOT


class Graph(NamedTuple):
    """The precedences, read in one direction."""

    successors: Neighbours
    followers: Neighbours  # direct or not


def _rows(matrix: Flags) -> Neighbours:
    first = np.concatenate(([0], np.cumsum(matrix.sum(axis=1))))
    return Neighbours(first.astype(np.int64), np.flatnonzero(matrix) % len(matrix))


class Tables:
    """Never changed once made, so threads share one."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.workers, self.tasks = instance.times.shape
        self.stations = instance.station_count
        self.times = instance.times.copy()  # kernels are compiled for writable arrays
        self.lower = lower_bound(instance)
        self.upper = max(self.lower, upper_bound(instance))
        # Every load is a multiple of this.
        self.unit = max(1, int(np.gcd.reduce(instance.times[instance.able])))
        # The yardstick of penalties and temperatures, which so follow the time unit.
        self.typical_time = float(instance.times.min(axis=0).mean()) or float(self.unit)

    def own_times(self, worker_at: Ints, station_of: Ints) -> Ints:
        """Each task's time for the worker who has it."""
        return self.times[worker_at[station_of], np.arange(self.tasks)]

    def cycle_time(self, worker_at: Ints, station_of: Ints) -> int:
        return int(np.bincount(station_of, self.own_times(worker_at, station_of)).max())

    @cached_property
    def forward(self) -> Graph:
        precedence = self.instance.precedence
        return Graph(precedence.successors, _rows(precedence.closure))

    @cached_property
    def backward(self) -> Graph:
        precedence = self.instance.precedence
        return Graph(precedence.predecessors, _rows(precedence.closure.T))

    @cached_property
    def linked(self) -> Flags:
        """Whether an arc joins two tasks, either way."""
        linked = np.zeros((self.tasks, self.tasks), dtype=np.bool_)
        for before, after in self.instance.arcs:
            linked[before, after] = linked[after, before] = True
        return linked


def submit(search: Search, plan: Solution | None, *, for_pool: bool = True) -> float:
    """Hand a plan to the search if it has a use for it. Returns what a trace shows of the plan."""
    if plan is None or not plan.is_feasible:
        return np.nan
    is_best = search.cycle_time is None or plan.cycle_time < search.cycle_time
    if is_best or (for_pool and search.wants_plans):
        search.offer(Balance.of(plan.worker_at.tolist(), plan.station_of.tolist()))
    return plan.cycle_time


def fastest(*plans: Solution | None) -> Solution | None:
    """The first of the plans with the shortest cycle time."""
    return min(filter(None, plans), key=lambda plan: plan.cycle_time, default=None)
