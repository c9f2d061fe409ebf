"""A line as the kernels read it, and their plans as balances.

Kernels number *items*: first the tasks, in a working order, then the people.
"""

from typing import NamedTuple

import numpy as np

from solver.balancing.twins import find_twins
from solver.balancing.weights import bounding_weights
from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.precedence import Neighbours, Precedence
from solver.model.times import CANNOT, Flags, Floats, Ints
from solver.rules.registry import allowed
from solver.rules.rule import Spacing

OUT = -1  # the station of somebody who is not in the line
# Many, since the weights make the only bound of a long shared line.
_SHARPNESSES = np.geomspace(2, 300, 18)


class ItemTables(NamedTuple):
    times: Ints  # [task, worker]
    predecessors: Neighbours
    successors: Neighbours
    may_be_at: Flags  # [item, station]
    ruled: Ints  # the items that may not be at every station, or that `spacing` names
    spacing: Spacing
    most_people: Ints  # by item: at its station
    weights: Floats  # by worker
    twin_before: Ints  # by worker: the previous one whom nothing tells apart from them, or -1
    most_stations: int  # that have tasks
    uses_everyone: bool
    is_serial: bool = False  # the annealer neither opens nor closes stations, and forms no teams
    all_work: bool = False  # somebody without a task is a fault
    new_tasks: Ints = np.empty((0, 0), dtype=np.int64)  # [task, worker]: how many it counts for
    new_caps: Ints = np.empty(0, dtype=np.int64)  # by worker; empty for no caps


def crew_tables(tables: ItemTables, crew: Ints) -> ItemTables:
    """The tables of a line with only these workers. Pins must be settled in `times` already."""
    tasks, workers = tables.times.shape
    items = np.concatenate([np.arange(tasks), tasks + crew])
    may_be_at = np.ascontiguousarray(tables.may_be_at[items, : len(crew)])
    spacing, weights = tables.spacing, tables.weights[crew]
    if len(spacing.first):
        number = np.full(workers, OUT)
        number[crew] = np.arange(len(crew))
        first, second = number[spacing.first], number[spacing.second]
        holds = (first != OUT) & (second != OUT)
        spacing = Spacing(first[holds], second[holds], spacing.is_close[holds])
    return ItemTables(
        tables.times.take(crew, axis=1),
        tables.predecessors,
        tables.successors,
        may_be_at,
        _ruled_items(may_be_at, spacing, tasks) if len(tables.ruled) else tables.ruled,
        spacing,
        tables.most_people[items],
        weights * (len(crew) / weights.sum()),
        np.full(len(crew), -1),
        min(tables.most_stations, len(crew)),
        tables.uses_everyone,
    )


def _ruled_items(may_be_at: Flags, spacing: Spacing, tasks: int) -> Ints:
    limited = np.flatnonzero(~may_be_at.all(axis=1))
    return np.unique(np.concatenate([limited, tasks + spacing.first, tasks + spacing.second]))


class ItemLine:
    """A line whose plans pass between balances and the stations of items."""

    def __init__(
        self, instance: Instance, *, uses_everyone: bool = True, is_serial: bool = False
    ) -> None:
        self.instance = instance
        self._order = np.array(instance.precedence.order)
        self._rank = np.argsort(self._order)
        rules, rank = allowed(instance), self._rank.tolist()
        graph = Precedence(instance.task_count, ((rank[a], rank[b]) for a, b in instance.arcs))
        may_be_at = np.concatenate([rules.task_at[self._order], rules.worker_at])
        spacing, times = rules.spacing, np.where(rules.times < CANNOT, rules.times, np.inf)
        self.tables = ItemTables(
            np.ascontiguousarray(rules.times.T[self._order]),
            graph.predecessors,
            graph.successors,
            may_be_at,
            _ruled_items(may_be_at, spacing, instance.task_count),
            spacing,
            np.concatenate([rules.people_on_task[self._order], rules.people_with_worker]),
            np.ones(len(times)) if is_serial else bounding_weights(times, _SHARPNESSES),
            find_twins(rules).before,
            instance.station_count,
            uses_everyone,
            is_serial,
        )

    def stations(self, balance: Balance) -> Ints:
        """The station of each item in a balance."""
        of_person = np.full(self.instance.worker_count, OUT, dtype=np.int64)
        for station, team in enumerate(balance.teams):
            of_person[list(team)] = station
        return np.concatenate([np.array(balance.station_of)[self._order], of_person])

    def balance(self, stations: Ints) -> Balance:
        """The balance without gaps. On a shared line the idle go last, if no rule places them."""
        of_task, of_person = stations[self._rank], stations[len(self._rank) :]
        keeps_idle = self.tables.is_serial or len(self.tables.ruled)
        kept = np.unique(stations[stations != OUT] if keeps_idle else of_task)
        teams = [np.flatnonzero(of_person == station).tolist() for station in kept]
        if self.tables.uses_everyone:
            teams += np.argwhere(~np.isin(of_person, kept)).tolist()
        return Balance.of_teams(teams, np.searchsorted(kept, of_task))
