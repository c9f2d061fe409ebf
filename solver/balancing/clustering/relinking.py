"""Path relinking: a greedy walk from one plan towards another."""

from typing import NamedTuple

import numpy as np

from solver.balancing.neighbourhood.moves import (
    NO_MOVE,
    Effect,
    Move,
    WorkingPlan,
    insertion,
    make_move,
    measure,
    squares_change,
    time_in,
    unable_change,
    worker_swap,
)
from solver.balancing.tables import Solution
from solver.engine.kernels import inner_kernel, lean_kernel

_MOST_STEPS = 200


class Energy(NamedTuple):
    """Load beyond a target, plus prices for InfP and InfT and for the squared loads."""

    target: int
    fault_price: float
    squares_price: float


@inner_kernel
def _change(working: WorkingPlan, energy: Energy, effect: Effect) -> float:
    excess = max(time_in(effect.source_load), energy.target)
    excess += max(time_in(effect.target_load), energy.target)
    excess -= max(time_in(working.load[effect.source]), energy.target)
    excess -= max(time_in(working.load[effect.target]), energy.target)
    faults = effect.disorder_change + unable_change(working, effect)
    squares = squares_change(working, effect)
    return excess + energy.fault_price * faults + energy.squares_price * squares


@inner_kernel
def _step_towards(working: WorkingPlan, energy: Energy, guide: Solution) -> Move:
    """The cheapest move that places a task or a worker as the guide does."""
    best, least = Move(NO_MOVE, 0, 0), np.inf
    for task in range(len(working.station_of)):
        if working.station_of[task] != guide.station_of[task]:
            effect = insertion(working, task, guide.station_of[task])
            change = _change(working, energy, effect)
            if change < least:
                best, least = effect.move, change
    for source in range(len(working.worker_at)):
        if working.worker_at[source] != guide.worker_at[source]:
            target = 0
            while guide.worker_at[target] != working.worker_at[source]:
                target += 1
            effect = worker_swap(working, source, target)
            change = _change(working, energy, effect)
            if change < least:
                best, least = effect.move, change
    return best


@lean_kernel
def relink(working: WorkingPlan, energy: Energy, guide: Solution, best: Solution) -> int:
    """Walk towards the guide. Returns the cycle time of `best`, which it updates."""
    cycle_time = best.cycle_time
    for _ in range(_MOST_STEPS):
        move = _step_towards(working, energy, guide)
        if move.kind == NO_MOVE:
            break
        make_move(working, move)
        longest, disorder, unable = measure(working)
        if longest <= cycle_time and disorder + unable == 0:
            cycle_time = longest
            for station in range(len(working.worker_at)):
                best.worker_at[station] = working.worker_at[station]
            for task in range(len(working.station_of)):
                best.station_of[task] = working.station_of[task]
    return cycle_time
