"""The units that a plan makes in a period, exactly."""

from fractions import Fraction

from solver.allocation.request import MAX_QUANTITY, AllocationRequest
from solver.model.balance import Balance
from solver.model.times import as_written


def capacity(request: AllocationRequest, job: int, period: int, plan: Balance) -> int:
    """What the slowest station passes on. Each person works for their own part of the period."""
    parts, workers = dict(request.periods[period].parts), request.workers_of[job]
    stations = zip(plan.teams, plan.personal_loads(request.jobs[job].instance), strict=True)
    rates = [
        sum(
            as_written(parts.get(workers[w], 1)) / load for w, load in zip(team, loads, strict=True)
        )
        for team, loads in stations
        if all(loads)
    ]
    rate = min(rates, default=Fraction(MAX_QUANTITY))
    return min(MAX_QUANTITY, int(rate * request.ticks(job, period)))
