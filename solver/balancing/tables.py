"""What the heuristics read of a line, and the plain form in which they pass plans around."""

from dataclasses import replace
from functools import cache, cached_property, partial
from typing import NamedTuple

import numpy as np

from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.bounds import lower_bound, upper_bound
from solver.model.instance import Instance
from solver.model.precedence import Neighbours, Precedence
from solver.model.times import CANNOT, Flags, Ints, Ticks
from solver.rules.verify import violations

NEVER = 1 << 62  # an iteration that no run reaches


class Solution(NamedTuple):
    worker_at: Ints
    station_of: Ints
    cycle_time: int  # CANNOT or more where the plan is infeasible

    @property
    def is_feasible(self) -> bool:
        return self.cycle_time < CANNOT

    @property
    def balance(self) -> Balance:
        return Balance.of(self.worker_at.tolist(), self.station_of.tolist())

    def mirrored(self) -> "Solution":
        """The same plan, with the stations counted from the other end."""
        station_of = len(self.worker_at) - 1 - self.station_of
        return Solution(self.worker_at[::-1].copy(), station_of, self.cycle_time)


class Graph(NamedTuple):
    """The precedences, read in one direction."""

    successors: Neighbours
    followers: Neighbours  # direct or not


def _graph(precedence: Precedence, backward: bool) -> Graph:
    closure = precedence.closure.T if backward else precedence.closure
    first = np.concatenate(([0], np.cumsum(closure.sum(axis=1))), dtype=np.int64)
    followers = Neighbours(first, np.flatnonzero(closure) % len(closure))
    return Graph(precedence.predecessors if backward else precedence.successors, followers)


class Tables:
    """A line's tables. They never change, so threads share them."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.workers, self.tasks = instance.times.shape
        self.stations = instance.station_count
        self.times = instance.times.copy()  # kernels are compiled for writable arrays
        self.graph = cache(partial(_graph, instance.precedence))
        self.lower = lower_bound(instance)
        self.upper = max(self.lower, upper_bound(instance))
        # Every load is a multiple of this.
        self.unit = max(1, int(np.gcd.reduce(instance.times[instance.able])))
        # The yardstick of penalties and temperatures, which so follow the time unit.
        self.typical_time = float(instance.times.min(axis=0).mean()) or float(self.unit)

    def own_times(self, worker_at: Ints, station_of: Ints) -> Ints:
        """Each task's time for the worker who has it."""
        return self.times[worker_at[station_of], np.arange(self.tasks)]

    def solution(self, worker_at: Ints, station_of: Ints) -> Solution:
        """The solution with these stations, which must keep the precedences."""
        loads = np.bincount(station_of, self.own_times(worker_at, station_of))
        return Solution(worker_at, station_of, int(loads.max()))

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
    is_wanted = is_best or (for_pool and search.wants_plans)
    if is_wanted and (balance := _spaced(search.instance, plan.balance)):
        search.offer(balance)
    return plan.cycle_time


def _spaced(instance: Instance, balance: Balance) -> Balance | None:
    """These methods know nothing of who stands beside whom, so swap people until the rules hold."""

    def rank(plan: Balance) -> tuple[int, Ticks]:
        return len(violations(instance, plan)), plan.cycle_time(instance)

    is_ruled = instance.rules.apart or instance.rules.companions
    while is_ruled and (faults := violations(instance, balance)):
        swaps = ({a: b, b: a} for a in faults[0].workers for b in balance.worker_at)
        orders = (tuple(swap.get(w, w) for w in balance.worker_at) for swap in swaps)
        balance = min((replace(balance, worker_at=order) for order in orders), key=rank)
        if rank(balance)[0] >= len(faults):
            return None
    return balance


def fastest(*plans: Solution | None) -> Solution | None:
    """The first of the plans with the shortest cycle time."""
    return min(filter(None, plans), key=lambda plan: plan.cycle_time, default=None)
