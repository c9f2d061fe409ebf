"""Where people come first, a period's base is the fastest plan in which everyone has work."""

from dataclasses import replace
from decimal import Decimal

import numpy as np

from solver.engine.limits import Clock, Limits
from solver.model.instance import Instance
from solver.model.period import Period
from solver.model.rotation import RotationRequest
from solver.rotation.auto.benches.runs import Runs
from solver.rotation.lines import PeriodLine
from solver.rotation.measures import idle_count
from solver.rotation.search import Memory, RotationSearch

_RUNS = 14


def with_work_for_all(
    instance: Instance, period: Period, line: PeriodLine, limits: Limits, memory: Memory
) -> Period:
    """The period, whose base is known, with a slower one if that gives more people work."""
    if period.locked or not (period.base_plan and idle_count(period.base_plan)):
        return period
    alone = replace(period, previous=None, max_learners=None)
    request = RotationRequest(
        instance, (alone,), Decimal(1), values=np.zeros_like(instance.times), people_first=True
    )
    clock = Clock(limits.seconds, limits.control)
    search = RotationSearch(request, [line], limits, clock, memory)
    runs = Runs(search, lambda: 0.0 if clock.expired else clock.remaining)
    for _ in range(_RUNS if idle_count(period.base_plan) > search.least_left_out else 0):
        if search.allowance():
            runs.vary(search.random)
    [plan] = (search.best or search.base).plans
    cycle = max(plan.cycle_time(instance), period.base_cycle or 0)
    return replace(period, base_plan=replace(plan, benches=()), base_cycle=cycle)
