"""Choose the benches for stations whose people and tasks are settled."""

from dataclasses import replace

import numpy as np

from solver.model.balance import Balance
from solver.model.period import BenchOf
from solver.model.rotation import Rotation, RotationRequest


def placed(request: RotationRequest, rotation: Rotation) -> Rotation:
    """Each period's stations, in their order, where most of their people and tasks were before.

    That is in the period's previous plan, or else in the period before.
    """
    floor = request.floor_size(rotation)
    before, plans = request.last_period.bench_of if request.last_period else (), []
    for period, plan in zip(request.periods, rotation.plans, strict=True):
        if not period.locked:
            plan = replace(plan, benches=_best_benches(plan, floor, period.previous, before))
        plans.append(plan)
        before = plan.bench_of
    return Rotation(tuple(plans))


def _best_benches(
    plan: Balance, floor: int, previous: Balance | None, before: BenchOf
) -> tuple[int, ...]:
    """The benches that keep most in place, by dynamic programming over the stations."""
    count = len(plan.teams)
    kept = np.zeros((count, floor))
    for station, bench in zip(
        plan.station_of, previous.bench_of if previous else before, strict=False
    ):
        if bench is not None:
            kept[station, bench] += 1
    if previous:
        for team, bench in zip(previous.teams, previous.bench_at, strict=True):
            staying = [len(set(team) & set(now)) for now in plan.teams]
            kept[:, bench] += np.multiply(staying, len(plan.station_of))
    kept[1:, 0] = -np.inf
    for station in range(1, count):
        kept[station, 1:] += np.maximum.accumulate(kept[station - 1])[:-1]
    benches = [floor]
    for station in reversed(range(count)):
        benches.insert(0, int(kept[station, : benches[0]].argmax()))
    return tuple(benches[:-1])
