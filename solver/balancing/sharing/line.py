"""A line as the kernels read it, and their plans as balances.

Kernels number *items*: first the tasks, in a working order, then the people.
"""

from typing import NamedTuple

import numpy as np

from solver.balancing.auto.twins import find_twins
from solver.balancing.auto.weights import bounding_weights
from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.precedence import Neighbours, Precedence
from solver.model.times import CANNOT, Flags, Floats, Ints
from solver.rules.registry import allowed
from solver.rules.rule import Spacing

OUT = -1  # the station of somebody who is not in the line
_SHARPNESSES = np.geomspace(
    2, 300, 18
)  # many, since the weights make the only bound of a long line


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
    benches: int
    uses_everyone: bool


class SharedLine:
    def __init__(self, instance: Instance, *, uses_everyone: bool = True) -> None:
        self.instance = instance
        self._order = np.array(instance.precedence.order)
        self._rank = np.argsort(self._order)
        rules, rank = allowed(instance), self._rank.tolist()
        graph = Precedence(instance.task_count, ((rank[a], rank[b]) for a, b in instance.arcs))
        may_be_at = np.concatenate([rules.task_at[self._order], rules.worker_at])
        is_ruled = ~may_be_at.all(axis=1)
        is_ruled[instance.task_count :] |= (rules.apart | rules.close).any(axis=1)
        self.tables = ItemTables(
            np.ascontiguousarray(rules.times.T[self._order]),
            graph.predecessors,
            graph.successors,
            may_be_at,
            np.flatnonzero(is_ruled).astype(np.int64),
            rules.spacing,
            np.concatenate([rules.people_on_task[self._order], rules.people_with_worker]),
            bounding_weights(np.where(rules.times < CANNOT, rules.times, np.inf), _SHARPNESSES),
            find_twins(rules).before,
            instance.station_count,
            uses_everyone,
        )

    def stations(self, balance: Balance) -> Ints:
        """By item."""
        of_person = np.full(self.instance.worker_count, OUT, dtype=np.int64)
        for station, team in enumerate(balance.teams):
            of_person[list(team)] = station
        return np.concatenate([np.array(balance.station_of)[self._order], of_person])

    def balance(self, stations: Ints) -> Balance:
        """Gaps close. People without work go last, unless they hold a place that a rule counts."""
        of_task, of_person = stations[self._rank], stations[len(self._rank) :]
        kept = np.unique(stations[stations != OUT] if len(self.tables.ruled) else of_task)
        teams = [np.flatnonzero(of_person == station).tolist() for station in kept]
        if self.tables.uses_everyone:
            teams += np.argwhere(~np.isin(of_person, kept)).tolist()
        return Balance.of_teams(teams, np.searchsorted(kept, of_task))
