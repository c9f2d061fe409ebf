"""MDP, the decomposition by periods of Costa and Miralles, rebuilt from its outline."""

from dataclasses import dataclass

from solver.engine.method import Method, Parameters
from solver.milp.line_model import Freedom
from solver.milp.process import Cbc
from solver.model.balance import Balance
from solver.model.rotation import Rotation
from solver.rotation.mip import MODEL_RULES, SHORTEST_STEP, Step, running_cbc, sweep, take
from solver.rotation.search import RotationSearch
from solver.rules.verify_rotation import rotation_violations
from solver.text import tr_later

BUILDING = tr_later("Period by period")
IMPROVING = tr_later("Each period again")
_BUILDING_SHARE = 0.7


@dataclass(frozen=True)
class ByPeriodParameters(Parameters):
    """`by-period` has no options."""


def run(search: RotationSearch, parameters: ByPeriodParameters) -> None:
    with running_cbc(search) as cbc:
        search.begin(BUILDING)
        _build(search, cbc)
        search.begin(IMPROVING)
        sweep(search, cbc, workers_stay=False)


def _build(search: RotationSearch, cbc: Cbc) -> None:
    """The first period runs at full speed. Each other adds all it can to those before it.

    A period may use an equal share of the slack that is left. Its workers are freed little by
    little: with all of them free, CBC can take a second over its first gain even on a small line.
    """
    plans = dict(enumerate(search.base.plans))
    later = search.request.open_periods[1:]
    reserve = search.clock.remaining * (1 - _BUILDING_SHARE)
    while later and search.allowance():
        shares, period = len(later), later.pop(0)
        ends_at = search.clock.elapsed + (search.clock.remaining - reserve) / shares
        counted = {index: plan for index, plan in plans.items() if index not in later}
        slack = search.budget - _total_cycle(search, plans)
        budget = _total_cycle(search, counted) + slack // shares
        for stations in _widening_runs(len(search.lines[period].crew)):
            if not search.allowance() or (stations and search.clock.elapsed > ends_at):
                break
            plan = search.lines[period].contract(plans[period])
            freedom = Freedom(plan, movers=tuple(plan.worker_at[at] for at in stations))
            seconds = max(ends_at - search.clock.elapsed, SHORTEST_STEP)
            found = take(search, cbc, Step(counted, {period: freedom}, budget), seconds).plans
            rotation = Rotation(tuple((plans | (found or {})).values()))
            if found and not rotation_violations(search.request, rotation):
                counted, plans = found, plans | found
                search.offer(rotation)


def _widening_runs(count: int) -> list[range]:
    """The stations whose workers may trade places: none, any two in a row, three, and so to all."""
    sizes = range(2, count + 1)
    return [range(0), *(range(at, at + size) for size in sizes for at in range(count - size + 1))]


def _total_cycle(search: RotationSearch, plans: dict[int, Balance]) -> int:
    return sum(int(plan.cycle_time(search.instance)) for plan in plans.values())


METHOD = Method(
    "by-period",
    tr_later("Period by period (CBC)"),
    tr_later(
        "Plans one period after the other with a mathematical solver, each as different from the "
        "earlier ones as it can be. A yardstick that suits small lines only."
    ),
    ByPeriodParameters,
    run,
    honours=MODEL_RULES - {"strenuous"},
)
