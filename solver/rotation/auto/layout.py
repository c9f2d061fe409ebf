"""A period's line and its plans as arrays, in the request's own workers and tasks."""

from dataclasses import dataclass

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.times import CANNOT, Flags, Ints
from solver.rotation.lines import PeriodLine
from solver.rules.registry import allowed


@dataclass(frozen=True, eq=False)
class Plan:
    """It keeps the precedences and groups. A station that breaks another rule has a huge load."""

    worker_at: Ints
    station_of: Ints
    pairs: Ints  # by task: its cell in a flattened [worker, task] table
    loads: Ints
    cycle: int

    @property
    def balance(self) -> Balance:
        return Balance(tuple(self.worker_at.tolist()), tuple(self.station_of.tolist()))

    @property
    def idle(self) -> int:
        return len(self.worker_at) - int(np.count_nonzero(np.bincount(self.station_of)))


class Layout:
    def __init__(self, instance: Instance, arcs: Ints, line: PeriodLine) -> None:
        self.crew = np.array(line.crew)
        self.arcs = arcs
        self.closure = instance.precedence.closure
        self.times = np.full_like(instance.times, CANNOT)
        self.times[self.crew] = allowed(line.unreduced).times
        # Tasks that must stay together share a rank, and ranks rise along every arc.
        self.rank = np.argsort(line.instance.precedence.order)[list(line.reduction.group_of)]
        self.is_grouped = np.bincount(self.rank)[self.rank] > 1
        self.may_stand: Flags = np.zeros((instance.worker_count, len(self.crew)), dtype=np.bool_)
        self.may_stand[self.crew] = allowed(line.unreduced).worker_at
        self._tasks = np.arange(instance.task_count)
        self._has_station_rules = line.unreduced.rules.name_stations
        self.earliest = np.zeros_like(self._tasks)
        self.latest = np.full_like(self._tasks, len(self.crew) - 1)
        for task, station in line.unreduced.rules.task_stations:
            itself = self._tasks == task
            self.earliest[(self.closure[task] | itself) & (self.earliest < station)] = station
            self.latest[(self.closure[:, task] | itself) & (self.latest > station)] = station

    def plan(self, worker_at: Ints, station_of: Ints) -> Plan:
        pairs = worker_at[station_of] * len(station_of) + self._tasks
        loads = np.zeros_like(worker_at)
        np.add.at(loads, station_of, self.times.take(pairs))
        if self._has_station_rules:
            loads[~self.may_stand[worker_at, np.arange(len(loads))]] = CANNOT
            loads[station_of[(station_of < self.earliest) | (station_of > self.latest)]] = CANNOT
        return Plan(worker_at, station_of, pairs, loads, int(loads.max()))

    def nearest(self, balance: Balance) -> Plan:
        """Fit any plan to this crew: the absent pass their tasks on, newcomers start with none."""
        is_present = np.isin(balance.worker_at, self.crew)
        staying = np.array(balance.worker_at)[is_present]
        worker_at = np.concatenate([staying, np.setdiff1d(self.crew, staying)])
        moved_to = np.minimum(np.cumsum(is_present) - is_present, len(self.crew) - 1)
        at_rank = np.zeros_like(self.rank)
        np.maximum.at(at_rank, self.rank, moved_to[list(balance.station_of)])
        arcs = self.rank[self.arcs]
        for before, after in arcs[arcs[:, 0].argsort()].tolist():
            at_rank[after] = max(at_rank[after], at_rank[before])
        return self.plan(worker_at, at_rank[self.rank])
