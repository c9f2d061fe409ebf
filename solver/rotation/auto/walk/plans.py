"""A period's line and its plans as arrays, in the request's own workers and tasks."""

from dataclasses import dataclass

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import CANNOT, Flags, Ints
from solver.rotation.lines import PeriodLine
from solver.rules.registry import allowed


@dataclass(frozen=True, eq=False)
class PeriodPlan:
    """A plan that keeps precedences and groups. A station that breaks a rule has a huge load."""

    worker_at: Ints
    station_of: Ints
    pairs: Ints  # by task: its cell in a flattened [worker, task] table
    loads: Ints
    cycle: int

    @property
    def balance(self) -> Balance:
        return Balance(tuple(self.worker_at.tolist()), tuple(self.station_of.tolist()))


class LineTables:
    def __init__(self, instance: Instance, line: PeriodLine) -> None:
        self.crew = np.array(line.crew)
        self.arcs, rules = line.arcs, allowed(line.unreduced)
        self.closure = instance.precedence.closure
        self.times = np.full_like(instance.times, CANNOT)
        self.times[self.crew] = rules.times
        self.rank = line.ranks
        self.is_grouped = np.bincount(self.rank)[self.rank] > 1
        self.may_stand: Flags = np.zeros((instance.worker_count, len(self.crew)), dtype=np.bool_)
        self.may_stand[self.crew] = rules.worker_at
        self.earliest, self.latest = rules.task_windows(instance.precedence)
        self._tasks = np.arange(instance.task_count)
        self._has_station_rules = line.unreduced.rules.name_stations

    def plan(self, worker_at: Ints, station_of: Ints) -> PeriodPlan:
        pairs = worker_at[station_of] * len(station_of) + self._tasks
        loads = np.zeros_like(worker_at)
        np.add.at(loads, station_of, self.times.take(pairs))
        if self._has_station_rules:
            loads[~self.may_stand[worker_at, np.arange(len(loads))]] = CANNOT
            loads[station_of[(station_of < self.earliest) | (station_of > self.latest)]] = CANNOT
        return PeriodPlan(worker_at, station_of, pairs, loads, int(loads.max()))

    def plan_of(self, balance: Balance) -> PeriodPlan:
        return self.plan(np.array(balance.worker_at), np.array(balance.station_of))
