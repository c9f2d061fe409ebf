"""The kernels of clustering search: simulated annealing and path relinking, over one energy."""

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
    task_move,
    time_in,
    unable_change,
    worker_swap,
)
from solver.balancing.tables import Solution
from solver.engine.annealing import tolerated_rise
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.random_stream import draw
from solver.model.times import CANNOT, Ints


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
def _keep_if_best(working: WorkingPlan, disorder: int, best: Solution, cycle_time: int) -> int:
    """Copy a feasible plan into `best` if it is no slower. Returns the cycle time held there."""
    longest = CANNOT if disorder else 0
    for station in range(len(working.load)):
        longest = max(longest, working.load[station])
    if longest > cycle_time or longest >= CANNOT:
        return cycle_time
    for station in range(len(working.worker_at)):
        best.worker_at[station] = working.worker_at[station]
    for task in range(len(working.station_of)):
        best.station_of[task] = working.station_of[task]
    return longest


@inner_kernel
def _random_move(working: WorkingPlan, stream: Ints) -> Effect:
    """Draw a move. Of eight, five swap tasks, two insert one, and one swaps workers."""
    tasks, stations = working.disorder.shape
    eighth = draw(stream, 8)
    if eighth == 0:
        return worker_swap(working, draw(stream, stations), draw(stream, stations))
    number = tasks + draw(stream, stations) if eighth < 3 else draw(stream, tasks)
    return task_move(working, draw(stream, tasks), number)


@lean_kernel
def anneal(
    working: WorkingPlan,
    energy: Energy,
    temperature: float,
    trials: int,
    stream: Ints,
    best: Solution,
) -> int:
    """Try random moves at one temperature. Returns the cycle time of `best`, which it updates."""
    disorder = measure(working)[1]
    cycle_time = _keep_if_best(working, disorder, best, best.cycle_time)
    for _ in range(trials):
        effect = _random_move(working, stream)
        change = _change(working, energy, effect)
        if effect.source != effect.target and change <= tolerated_rise(stream, temperature):
            make_move(working, effect.move)
            disorder += effect.disorder_change
            cycle_time = _keep_if_best(working, disorder, best, cycle_time)
    return cycle_time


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
def relink(
    working: WorkingPlan, energy: Energy, guide: Solution, steps: int, best: Solution
) -> int:
    """Walk up to `steps` moves towards the guide. Updates `best` as `anneal` does."""
    cycle_time = best.cycle_time
    for _ in range(steps):
        move = _step_towards(working, energy, guide)
        if move.kind == NO_MOVE:
            break
        make_move(working, move)
        cycle_time = _keep_if_best(working, measure(working)[1], best, cycle_time)
    return cycle_time
