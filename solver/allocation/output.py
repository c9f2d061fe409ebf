"""The units that a plan makes in a period, exactly."""

from fractions import Fraction

from solver.allocation.request import MAX_QUANTITY, AllocationRequest
from solver.model.balance import Balance
from solver.model.times import as_written, team_load


def capacity(request: AllocationRequest, job: int, period: int, plan: Balance) -> int:
    """While somebody is away their team goes on, or else the line stops. No two gaps overlap."""
    ticks, workers = request.ticks(job, period), request.workers_of[job]
    stations = zip(plan.teams, plan.personal_loads(request.jobs[job].instance), strict=True)
    busy = [each for station, each in enumerate(stations) if station in plan.station_of]

    def units(away: int | None) -> Fraction:
        teams = [
            [load for worker, load in zip(team, loads, strict=True) if workers[worker] != away]
            for team, loads in busy
        ]
        if not all(teams):
            return Fraction(0)
        cycle_time = max(map(team_load, teams))
        return ticks / cycle_time if cycle_time else Fraction(MAX_QUANTITY)

    whole, parts = units(None), dict(request.periods[period].parts)
    lost = sum((1 - as_written(part)) * (whole - units(worker)) for worker, part in parts.items())
    return min(MAX_QUANTITY, max(0, int(whole - lost)))
