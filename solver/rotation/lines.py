"""The line as it stands in one period: its crew only, with its rules folded in.

From it follow the reasons, found without a search, why a period or a whole rotation has no plan.
"""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solver.model.balance import Balance
from solver.model.instance import Instance
from solver.model.period import Period
from solver.model.rotation import RotationRequest
from solver.model.times import CANNOT, Flags, Ints
from solver.rotation.results import Obstacle
from solver.rules.periods.registry import hard_rules
from solver.rules.periods.rule import in_period
from solver.rules.reduction import Reduction, plain_conflicts, reduce_rules
from solver.text import listed, tr

_MOST_TASKS_NAMED = 4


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


def _period_line(request: RotationRequest, period: Period) -> PeriodLine:
    """The crew must not be empty."""
    unreduced = request.ruled(period.rules).with_crew(period.crew)
    return PeriodLine(period.crew, unreduced, reduce_rules(unreduced))


def period_lines(request: RotationRequest) -> list[PeriodLine]:
    distinct = {(period.crew, period.rules): period for period in request.periods}
    lines = {key: _period_line(request, period) for key, period in distinct.items()}
    return [lines[period.crew, period.rules] for period in request.periods]


def plain_obstacles(request: RotationRequest) -> list[Obstacle]:
    """The periods that absences or rules plainly make impossible. Quick enough for a form."""
    periods = {index: request.periods[index] for index in request.open_periods}
    distinct = {(period.crew, period.rules): index for index, period in periods.items()}
    causes = {key: _obstacle(request, index) for key, index in distinct.items()}
    return [
        cause._replace(period=index, message=in_period(period, cause.message))
        for index, period in periods.items()
        if (cause := causes[period.crew, period.rules])
    ]


def _obstacle(request: RotationRequest, index: int) -> Obstacle | None:
    period = request.periods[index]
    if not period.crew:
        return Obstacle(index, tr("Nobody is present."))
    line = _period_line(request, period)
    conflict = next(plain_conflicts(line.unreduced, line.reduction), None)
    if conflict is None:
        return None
    instance = request.instance
    orphans = np.flatnonzero(~line.possible_pairs(instance.worker_count, CANNOT).any(axis=0))
    could = instance.able.copy()
    could[list(period.crew)] = False
    for task, worker in request.ruled(period.rules).rules.barred:
        could[worker, task] = False
    sentences = [conflict.message] if line.unreduced.able.any(axis=0).all() else []
    for task in orphans[:_MOST_TASKS_NAMED]:
        absent = [instance.workers[worker] for worker in np.flatnonzero(could[:, task])]
        if not line.unreduced.able[:, task].any():
            sentences.append(
                tr('Nobody present can do "{task}".').format(task=instance.tasks[task])
            )
        if absent:
            sentence = tr('Absent, but able to do "{task}": {workers}.')
            sentences.append(sentence.format(task=instance.tasks[task], workers=listed(absent)))
    if others := [instance.tasks[task] for task in orphans[_MOST_TASKS_NAMED:]]:
        sentences.append(tr("Also left without a worker: {tasks}.").format(tasks=listed(others)))
    workers = np.flatnonzero(could[:, orphans].any(axis=1))
    return Obstacle(index, " ".join(sentences), tuple(orphans.tolist()), tuple(workers.tolist()))


def rule_conflicts(
    request: RotationRequest, lines: Sequence[PeriodLine]
) -> Iterator[tuple[str, str]]:
    """The name of each one's rule, and a message that ends in what would lift that rule."""
    workers = request.instance.worker_count
    for rule in hard_rules(request):
        possible = np.array([line.possible_pairs(workers, CANNOT) for line in lines])
        for conflict in rule.conflicts(request, possible):
            advice = [words for _, words in rule.loosenings(request)][-1:]
            yield rule.name, " ".join([conflict.message, *advice])
