"""Upper bounds on a rotation's value."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from solver.balancing.sharing.bounds import most_at_work
from solver.model.rotation import RotationRequest
from solver.model.times import CANNOT, Flags, Ints, Ticks
from solver.rotation.lines import PeriodLine
from solver.rules.periods import registry
from solver.rules.periods.learning import starting_practice
from solver.rules.registry import allowed

_MOST_ROUNDS = 200
_CELL_VISITS = 6_000_000


class Relaxation:
    """A rotation without its precedences and stations, in which only the open periods are free.

    `least_cycles` and `caps` bound each period's cycle time.
    """

    def __init__(
        self,
        request: RotationRequest,
        lines: Sequence[PeriodLine],
        least_cycles: Sequence[Ticks],
        caps: Sequence[Ticks],
    ) -> None:
        instance, covered = request.instance, request.locked_counts > 0
        self._request, self._lines = request, lines
        self.settled_value = int(request.pair_values[covered].sum())
        self.values = request.pair_values * ~covered  # what the open periods can still gain
        self._open = {index: request.periods[index] for index in request.open_periods}
        self.possible: dict[int, Flags] = {}  # by open period: [worker, task]
        self._team_sizes: dict[int, Ints] = {}  # by open period: the most people on each task
        sizes = {line: _team_sizes(line) for line in {lines[index] for index in self._open}}
        for index in self._open:
            line = lines[index]
            # Anyone can join a team, however slow they are.
            longest = math.floor(caps[index]) if sizes[line].max() == 1 else CANNOT
            self.possible[index] = line.possible_pairs(instance.worker_count, longest)
            self._team_sizes[index] = sizes[line]
        least, most = np.zeros((2, instance.worker_count))
        for index, period in self._open.items():
            least[list(period.crew)] += float(least_cycles[index])
            most[list(period.crew)] += float(caps[index])
        shortest = min((request.weights[index] for index in self._open), default=1)
        slack = min((request.budget - request.total_cycle(least_cycles)) // shortest, sum(caps))
        self._working_time = np.minimum(most, least + float(slack))

    def fewest_left_out(self) -> int:
        """People without a task, over all periods. It is 0 unless work comes first."""
        count = 0
        for period, line in zip(self._request.periods, self._lines, strict=True):
            able = min(int(line.instance.able.any(axis=1).sum()), most_at_work(line.instance))
            count += len(line.crew) - (len(dict(period.locked.pairs)) if period.locked else able)
        return count if self._request.puts_work_first else 0

    def counting_bound(self) -> int:
        """The lesser of a count by task, and one in which each person learns only so much."""
        if not self._open:
            return self.settled_value
        request, gain = self._request, self._most_gained(self.possible)
        new_tasks = registry.caps(request).new_tasks
        if (new_tasks < request.instance.task_count).any():
            practice, is_unrecorded = starting_practice(request)
            is_known = practice >= request.learn_after
            without_lessons = {
                index: pairs & (is_known | is_unrecorded[:, None] & (index == 0))
                for index, pairs in self.possible.items()
            }
            to_learn = self.values * ~is_known * ever(self.possible)
            lessons = sum(new_tasks[p] * pairs.any(axis=1) for p, pairs in self.possible.items())
            learnt = int(_best_of(to_learn.T, lessons).sum())
            gain = min(gain, self._most_gained(without_lessons) + learnt)
        return self.settled_value + gain

    def _most_gained(self, possible: dict[int, Flags]) -> int:
        """Each task gains at most one new pair for each person on it in each open period."""
        by_pairs = _best_of(self.values * ever(possible), sum(self._team_sizes.values()))
        by_periods = sum(
            _best_of(self.values * pairs, self._team_sizes[index])
            for index, pairs in possible.items()
        )
        return int(np.minimum(by_pairs, by_periods).sum())

    def priced_bound(self, may_go_on: Callable[[], object]) -> int:
        """The Lagrangian bound for "nobody works longer than the cycle times add up to".

        At any prices for the workers' time, each task takes its most profitable new pairs, and
        its cheapest worker in the periods that remain. Subgradient steps look for good prices.
        """
        best = float(self.counting_bound() - self.settled_value)
        if self._request.is_shared or not (self._open and best):
            return self.counting_bound()
        possible, times = ever(self.possible), self._request.instance.times
        shares = np.where(possible, times / np.maximum(self._working_time, 1)[:, None], 0)
        prices = np.zeros(len(shares))  # of each worker's whole time
        step = best / len(prices) / 4
        rounds = min(_MOST_ROUNDS, _CELL_VISITS // shares.size)
        for _ in range(rounds if possible.any(axis=0).all() else 0):
            if not may_go_on():
                break
            costs = np.where(possible, prices[:, None] * shares, np.inf)
            turns, is_new = self._best_turns(costs)
            overtime = (turns * shares).sum(axis=1) - 1
            best = min(best, self.values[is_new].sum() - prices @ overtime)
            prices = np.maximum(prices + step * np.clip(overtime, -1, 1), 0)
            step *= 1 - 2.5 / rounds
        return self.settled_value + math.floor(best * (1 + 1e-12) + 1e-6)

    def _best_turns(self, costs: np.ndarray) -> tuple[Ints, Flags]:
        """How often each pair is used, and which pairs count their value."""
        tasks, periods = np.arange(costs.shape[1]), len(self._open)
        profits = self.values - costs
        is_new = np.zeros(costs.shape, dtype=np.bool_)
        is_new[profits.argsort(axis=0)[-periods:], tasks] = True
        is_new &= profits > -costs.min(axis=0)
        turns = is_new.astype(np.int64)
        turns[costs.argmin(axis=0), tasks] += periods - is_new.sum(axis=0)
        return turns, is_new


def ever(pairs: dict[int, Flags]) -> Flags:
    """The pairs that some period has."""
    return np.logical_or.reduce(list(pairs.values()))


def _team_sizes(line: PeriodLine) -> Ints:
    return allowed(line.instance).people_on_task[list(line.reduction.group_of)]


def _best_of(values: Ints, counts: Ints | int) -> Ints:
    """By column: the sum of its `counts` highest values."""
    if np.all(np.equal(counts, 1)):
        return values.max(axis=0)
    is_among_best = np.arange(len(values))[::-1, None] < counts
    return (np.sort(values, axis=0) * is_among_best).sum(axis=0)
