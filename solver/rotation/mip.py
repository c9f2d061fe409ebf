"""Model (7.1)-(7.12): as a whole for `mip`, or over some periods with the others as they are.

Every step of `mip` and `by-period`, and the local searches of `hybrid`, are one of these.
"""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solver.engine.method import Method, Parameters
from solver.milp.line_model import FREE, Coverage, Freedom, LineModel, Scale, cells_of
from solver.milp.process import PATIENCE_SECONDS, Cbc, Outcome
from solver.milp.program import ABSENT, Program, TooLargeError, check_cells
from solver.model.balance import Balance
from solver.model.rotation import Rotation
from solver.model.times import Ints
from solver.rotation.search import RotationSearch
from solver.text import tr_later

SHORTEST_STEP = 0.4  # seconds; in less, CBC seldom gets past its preparations
STAGE = tr_later("Whole model")
MODEL_RULES = frozenset(
    {"worker_stations", "task_stations", "strenuous", "period_cap", "cycle_cap", "values", "locked"}
)


class Step(NamedTuple):
    """A model's input. `plans` are in the request's terms, a freedom's plan in its line's."""

    plans: Mapping[int, Balance]  # by period; one that is left out counts for nothing
    freedoms: Mapping[int, Freedom]  # the periods that may change
    budget: int  # for the cycle times of `plans`
    is_valid: bool = True  # whether `plans` can be the start


class Answer(NamedTuple):
    plans: dict[int, Balance] | None = None  # unverified
    finished: bool = False
    value_bound: float = math.inf  # within the step; minus infinity where it has no solution
    is_exact: bool = False  # whether the model's times were not rounded, so `plans` must be valid
    has_gained: bool = False  # whether `improve` has made them the best rotation


@contextmanager
def running_cbc(search: RotationSearch) -> Iterator[Cbc]:
    with Cbc(search.allowance, search.limits.seed) as cbc:
        yield cbc
    search.message = search.message or cbc.fault


def seated(search: RotationSearch, period: int, reach: int | None = None) -> Freedom:
    """The period's workers stay where the best rotation has them."""
    plan = (search.best or search.base).plans[period]
    return Freedom(search.lines[period].contract(plan), reach)


def take(
    search: RotationSearch, cbc: Cbc, step: Step, seconds: float, patience: float = math.inf
) -> Answer:
    if not step.freedoms or not search.allowance():
        return Answer()
    try:
        model = _StepModel(search, step)
    except TooLargeError as error:
        cbc.fault = str(error)
        return Answer()
    return model.answer(cbc.solve(model.program, min(seconds, search.clock.remaining), patience))


def improve(
    search: RotationSearch,
    cbc: Cbc,
    freedoms: Mapping[int, Freedom],
    seconds: float,
    patience: float = math.inf,
    *,
    keeps_sources: bool = False,
) -> Answer:
    """Take a step from the best rotation, and offer what comes of it."""
    plans = dict(enumerate((search.best or search.base).plans))
    step = Step(plans, freedoms, int(search.budget), search.best is not None)
    answer = take(search, cbc, step, seconds, patience)
    if not answer.plans:
        return answer
    rotation = Rotation(tuple(answer.plans.values()))
    sources = search.sources if keeps_sources else None
    return answer._replace(has_gained=search.offer(rotation, sources, vouched=answer.is_exact))


def sweep(
    search: RotationSearch,
    cbc: Cbc,
    *,
    workers_stay: bool,
    reach: int | None = None,
    reserve: float = 0,
) -> None:
    """Free one period after the other, carrying each gain on, until none can gain any more.

    A period that CBC could not finish is tried again, until `reserve` seconds are left. Where
    workers stay, a plan is still put down to its source.
    """
    periods = search.request.open_periods
    waiting, turns = list(periods), 0
    while waiting and search.best and search.allowance() and search.clock.remaining > reserve:
        period = waiting.pop(0)
        # The first round keeps half of the time back, since later gains open new chances.
        shares = 2 * len(periods) - turns if turns < len(periods) else len(waiting) + 1
        freedom = seated(search, period, reach) if workers_stay else FREE
        seconds = max((search.clock.remaining - reserve) / shares, SHORTEST_STEP)
        answer = improve(search, cbc, {period: freedom}, seconds, keeps_sources=workers_stay)
        if answer.has_gained:
            position = periods.index(period)
            waiting = periods[position + 1 :] + periods[:position]
        if answer.plans and not answer.finished:
            waiting.append(period)
        turns += 1


class _StepModel:
    def __init__(self, search: RotationSearch, step: Step) -> None:
        self._search, self._step = search, step
        self._check_size()
        self.program = Program()
        settled = [plan for period, plan in step.plans.items() if period not in step.freedoms]
        budget = step.budget - sum(int(plan.cycle_time(search.instance)) for plan in settled)
        ranges = self._cycle_ranges(budget)
        scale = Scale.of(search.instance.times, max(slowest for _, slowest in ranges.values()))
        self._is_exact = scale.is_exact
        self._lines = {
            period: LineModel(
                self.program, search.lines[period].instance, scale, ranges[period], freedom
            )
            for period, freedom in step.freedoms.items()
        }
        cycles = np.hstack([line.cycle for line in self._lines.values()])
        self.program.add_rows([(cycles[None], 1)], "<", budget // scale.unit)  # (7.8)
        self._coverage = Coverage(
            self.program, search.request, self._doing(), settled, can_repeat=len(cycles) > 1
        )
        if step.is_valid:
            self._coverage.start_at(step.plans[period] for period in self._lines)
            for period, line in self._lines.items():
                line.start_at(search.lines[period].contract(step.plans[period]))

    def answer(self, outcome: Outcome) -> Answer:
        value_bound = self._coverage.settled_value - outcome.bound
        if outcome.values is None:
            return Answer(None, outcome.finished, value_bound)
        found = {
            period: self._search.lines[period].expand(line.balance(outcome.values))
            for period, line in self._lines.items()
        }
        return Answer({**self._step.plans, **found}, outcome.finished, value_bound, self._is_exact)

    def _check_size(self) -> None:
        cells = 0
        for period, freedom in self._step.freedoms.items():
            line = self._search.lines[period].instance
            seats = 1 if freedom.seating else line.worker_count
            cells += cells_of(line, freedom) + seats * self._search.instance.times.size
        check_cells(cells)

    def _cycle_ranges(self, budget: int) -> dict[int, tuple[int, int]]:
        search = self._search
        least, caps = (list(map(int, each)) for each in (search.least_cycles, search.cycle_caps))
        slack = budget - sum(least[period] for period in self._step.freedoms)
        ranges = {p: (least[p], min(caps[p], least[p] + slack)) for p in self._step.freedoms}
        if len(ranges) == 1:  # alone, a period gains nothing by being faster than it must
            return {period: (slowest, slowest) for period, (_, slowest) in ranges.items()}
        return ranges

    def _doing(self) -> Ints:
        """The columns of x by the request's workers and tasks."""
        tables = []
        for period, model in self._lines.items():
            line = self._search.lines[period]
            columns = model.by_worker()[:, line.reduction.group_of]
            table = np.full((self._search.instance.worker_count, *columns.shape[1:]), ABSENT)
            table[list(line.crew)] = columns
            tables.append(table)
        return np.concatenate(tables, axis=2)


@dataclass(frozen=True)
class RotationMipParameters(Parameters):
    """`mip` has no options."""


def run(search: RotationSearch, parameters: RotationMipParameters) -> None:
    with running_cbc(search) as cbc:
        solve_whole(search, cbc)


def solve_whole(search: RotationSearch, cbc: Cbc) -> None:
    search.begin(STAGE)
    freedoms = dict.fromkeys(search.request.open_periods, FREE)
    while True:
        answer = improve(search, cbc, freedoms, search.clock.remaining, PATIENCE_SECONDS)
        # A bound below a verified rotation would be CBC's mistake.
        if (search.measures.value if search.measures else 0) <= answer.value_bound:
            search.lower_the_bound(int(min(answer.value_bound, search.upper_bound)))
        elif not search.best:
            search.record_infeasible()
        if answer.finished or not answer.has_gained:
            return


METHOD = Method(
    "mip",
    tr_later("Exact model (CBC)"),
    tr_later(
        "Hands all the periods to a mathematical solver at once. "
        "Proves the best rotation of a very small line, and finds little on any other."
    ),
    RotationMipParameters,
    run,
    honours=MODEL_RULES,
)
