"""Model (2.19)-(2.28), solved by CBC from a heuristic plan. An iteration is one call of CBC."""

import math
from dataclasses import dataclass

from solver.balancing.constructive.builder import Builder
from solver.balancing.rule import warm_up
from solver.balancing.starts import start_option
from solver.balancing.tables import Tables
from solver.engine.method import Method, Parameters
from solver.engine.search import Search
from solver.milp.line_model import LineModel, Scale
from solver.milp.process import PATIENCE_SECONDS, Cbc
from solver.milp.program import Program, TooLargeError
from solver.model.balance import Balance
from solver.model.bounds import upper_bound
from solver.rules.verify import violations
from solver.text import tr, tr_later

_START_SHARE = 0.5  # of the time limit, at most


@dataclass(frozen=True)
class MipParameters(Parameters):
    start: str = start_option("best", choices=("best", "none"))


def run(search: Search, parameters: MipParameters) -> None:
    with Cbc(search.allowance, search.limits.seed) as cbc:
        if parameters.start == "best":
            _apply_rules(search)
        try:
            while search.allowance() and _solve(search, cbc):
                pass
        except TooLargeError as error:
            search.message = str(error)
    search.message = cbc.fault or search.message


def _apply_rules(search: Search) -> None:
    """The priority rules do not know where people may stand, so some plans are of no use."""
    builder = Builder(Tables(search.instance), search.clock)
    rules = search.instance.rules
    for plan in builder.every_rule(only_gains=not (rules.name_stations or rules.space_people)):
        if plan:
            _offer(search, plan.balance)
        if not search.allowance() or search.clock.elapsed > search.clock.seconds * _START_SHARE:
            break
    search.trace_best()


def _solve(search: Search, cbc: Cbc) -> bool:
    """Whether to go on: each better plan makes the next model smaller and more exact."""
    instance, program = search.instance, Program()
    slowest = upper_bound(instance) if search.cycle_time is None else int(search.cycle_time)
    scale = Scale.of(instance.times, slowest)
    model = LineModel(program, instance, scale, (min(int(search.lower_bound), slowest), slowest))
    program.add_cost(model.cycle, 1)
    if search.best:
        model.start_at(search.best)
    outcome = cbc.solve(program, search.clock.remaining, PATIENCE_SECONDS)
    has_gained = outcome.values is not None and _offer(search, model.balance(outcome.values))
    bound = outcome.bound * scale.unit
    # A bound above a verified plan would be CBC's mistake.
    if math.isfinite(bound) and bound <= (search.cycle_time or 0):
        search.raise_bound(int(bound))
    search.infeasible = bound == math.inf and not search.best
    search.trace_best()
    if outcome.finished and not (has_gained or scale.is_exact or search.proved):
        search.message = tr("The times have too many digits for CBC to prove this plan the best.")
    return has_gained and not (outcome.finished and scale.is_exact)


def _offer(search: Search, balance: Balance) -> bool:
    return not violations(search.instance, balance) and search.offer(balance)


METHOD = Method(
    "mip",
    tr_later("Exact model (CBC)"),
    tr_later(
        "Hands the line to a general mathematical solver. "
        "Can prove the best plan of a small line, but is slow, and gains little on a large one."
    ),
    MipParameters,
    run,
    warm_up,
    default_seconds=60,
    honours=frozenset({"worker_stations", "task_stations", "apart", "companions"}),
)
