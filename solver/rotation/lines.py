"""The line as it stands in one period: its crew only, with its rules folded in."""

import hashlib
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.period import Period
from solver.model.rotation import RotationRequest
from solver.model.times import Flags, Ints
from solver.rules.reduction import Reduction, reduce_rules


@dataclass(frozen=True, eq=False)
class PeriodLine:
    """Periods with the same crew and rules share one of these, and so a base plan and a pool."""

    crew: tuple[int, ...]
    unreduced: Instance  # the crew's columns, with the rules as they were given
    reduction: Reduction

    @property
    def instance(self) -> Instance:
        """What to balance: worker i is `crew[i]`, and a task is a kept-together group."""
        return self.reduction.instance

    def expand(self, balance: Balance) -> Balance:
        """Turn a plan of `instance` into one of the request's."""
        return self.reduction.expand(balance).in_full_line(self.crew)

    def contract(self, balance: Balance) -> Balance:
        """Turn a valid plan of the request's instance into one of `instance`."""
        teams = (map(self.crew.index, team) for team in balance.teams)
        return self.reduction.contract(Balance.of_teams(teams, balance.station_of))

    @cached_property
    def ranks(self) -> Ints:
        """Each task's rank. Those that stay together share one, and ranks rise along every arc."""
        return np.argsort(self.instance.precedence.order)[list(self.reduction.group_of)]

    @cached_property
    def arcs(self) -> Ints:
        """`[arc, end]`: the precedences that the others follow from."""
        arcs = self.unreduced.precedence.essential_arcs
        return np.array(arcs, dtype=np.int64).reshape(-1, 2)

    def in_order(self, places: Ints) -> Ints:
        """By task: its place, or as far down the line as its predecessors and group take it."""
        at_rank, arcs = np.zeros_like(self.ranks), self.ranks[self.arcs]
        np.maximum.at(at_rank, self.ranks, places)
        for before, after in arcs[arcs[:, 0].argsort()].tolist():
            at_rank[after] = max(at_rank[after], at_rank[before])
        return at_rank[self.ranks]

    def possible_pairs(self, worker_count: int, cycle_cap: int) -> Flags:
        """`[worker, task]` of the request's instance: allowed, and short enough."""
        pairs = np.zeros((worker_count, self.unreduced.task_count), dtype=np.bool_)
        fits = self.instance.able & (self.instance.times <= cycle_cap)
        pairs[list(self.crew)] = fits[:, self.reduction.group_of]
        return pairs

    @cached_property
    def key(self) -> str:
        """A digest that is equal for lines with the same plans, also across requests."""
        line = self.instance
        shape = repr((line.times.shape, line.arcs, line.rules)).encode()
        return hashlib.sha256(shape + line.times.tobytes()).hexdigest()


def period_line(request: RotationRequest, period: Period) -> PeriodLine:
    """The crew must not be empty."""
    unreduced = request.ruled(period.rules).with_crew(period.crew)
    return PeriodLine(period.crew, unreduced, reduce_rules(unreduced))


def period_lines(request: RotationRequest) -> list[PeriodLine]:
    distinct = {(period.crew, period.rules): period for period in request.periods}
    lines = {key: period_line(request, period) for key, period in distinct.items()}
    return [lines[period.crew, period.rules] for period in request.periods]
