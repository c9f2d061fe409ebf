"""The line as seen from one end, with its tasks renumbered in a working order."""

from functools import cached_property

import numpy as np

from solver.balancing.auto.knapsack import Loads
from solver.engine.bit_sets import word_count
from solver.model.bounds import station_windows
from solver.model.instance import Instance
from solver.model.precedence import Precedence
from solver.model.times import Flags, Floats, Ints
from solver.rules.rule import Allowed

NO_PAIRS: Flags = np.empty((0, 0), dtype=np.bool_)
_MOST_COMPARISONS = 30_000_000  # so that Stop stays prompt


class Direction:
    def __init__(self, instance: Instance, rules: Allowed, *, backward: bool) -> None:
        self._instance, self._backward = instance, backward
        step = -1 if backward else 1
        self.order = np.array(instance.precedence.order[::step])
        number = np.argsort(self.order).tolist()
        arcs = [arc[::step] for arc in instance.precedence.essential_arcs]
        self.graph = Precedence(len(number), [(number[i], number[j]) for i, j in arcs])
        self.times = instance.times.take(self.order, axis=1)
        closure = instance.precedence.closure[np.ix_(self.order, self.order)]
        self._closure = closure.T if backward else closure
        self.followers = self._closure.mean(axis=1)  # the share of tasks that wait for each
        self.may_stand = np.ascontiguousarray(rules.worker_at[:, ::step])
        last = self.may_stand.shape[1] - 1
        self.must_stand_by = last - self.may_stand[:, ::-1].argmax(axis=1)
        self._is_tied = ~rules.task_at[self.order].all(axis=1)
        windows = np.take(rules.task_windows(instance.precedence), self.order, axis=1)
        self.earliest, self._latest = last - windows[::-1] if backward else windows

    def latest(self, cycle_time: int, stations: int) -> Ints:
        """Each task's last possible station."""
        first, last = station_windows(self._instance, cycle_time, stations)
        return np.minimum(
            self._latest, (stations - 1 - first if self._backward else last)[self.order]
        )

    @cached_property
    def outranks(self) -> Flags:
        """Jackson's dominance: i takes everyone as long as j, and all that follows j follows i.

        A load that can trade j for i loses nothing by it. Unlike workers leave too few such pairs.
        """
        count = len(self.order)
        pairs = np.outer(~self._is_tied, ~self._is_tied)
        distinct = {row.tobytes(): row for row in self.times}.values()
        if len(distinct) * count**2 > _MOST_COMPARISONS:
            return NO_PAIRS
        for times in distinct:
            pairs &= times[:, None] >= times
            if np.count_nonzero(pairs) <= count + count // 4:
                return NO_PAIRS
        for task, followers in enumerate(self.graph.after):
            if followers:
                pairs[:, task] &= self._closure[:, followers].all(axis=1)
        return pairs & ~np.tril(pairs.T)  # of two equals, the first outranks the second

    def loads(self, cycle_time: int) -> Loads:
        reaches = self._closure | np.eye(len(self.order), dtype=np.bool_)
        tables = np.argsort(self._kinds, axis=1), _bit_sets(reaches), _bit_sets(reaches.T)
        return Loads(self._kinds, cycle_time, *tables, self._time_between <= cycle_time)

    @cached_property
    def _kinds(self) -> Ints:
        """The times, with a single row for identical workers."""
        return self.times[:1] if (self.times == self.times[0]).all() else self.times

    @cached_property
    def _time_between(self) -> Floats:
        """[worker, task, task]: the time of the two, and of all that must come between them."""
        closure, times = self._closure.astype(np.float64), self._kinds.astype(np.float64)
        between = np.zeros((len(times), *closure.shape))
        for task in range(len(closure)):
            leaders, followers = np.flatnonzero(closure[:, task]), closure[task, task:]
            between[:, leaders, task:] += times[:, task, None, None] * followers
        return between + between.transpose(0, 2, 1) + times[:, :, None] + times[:, None, :]


def _bit_sets(rows: Flags) -> Ints:
    padded = np.zeros((len(rows), 64 * word_count(len(rows))), dtype=np.bool_)
    padded[:, : len(rows)] = rows
    return np.packbits(padded, axis=1, bitorder="little").view("<i8")
