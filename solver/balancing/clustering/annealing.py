"""The kernels of clustering search: simulated annealing and path relinking, over one energy."""

from typing import NamedTuple

import numpy as np

from solver.balancing.neighbourhood.moves import (
    INSERTION,
    NO_MOVE,
    WORKER_SWAP,
    Effect,
    Layout,
    Move,
    insertion,
    make_move,
    measure,
    squares_change,
    task_move,
    time_in,
    unable_change,
    worker_swap,
)
from solver.balancing.tables import Plan
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.random_stream import draw
from solver.model.times import CANNOT, Ints


class Energy(NamedTuple):
    """Load beyond a target, plus prices for InfP and InfT and for the squared loads."""

    target: int
    fault_price: float
    squares_price: float


@inner_kernel
def _change(layout: Layout, energy: Energy, effect: Effect) -> float:
    excess = max(time_in(effect.source_load), energy.target)
    excess += max(time_in(effect.target_load), energy.target)
    excess -= max(time_in(layout.load[effect.source]), energy.target)
    excess -= max(time_in(layout.load[effect.target]), energy.target)
    faults = effect.disorder_change + unable_change(layout, effect)
    squares = squares_change(layout, effect)
    return excess + energy.fault_price * faults + energy.squares_price * squares


@inner_kernel
def _keep_if_best(layout: Layout, disorder: int, best: Plan, cycle_time: int) -> int:
    """Copy a feasible plan into `best` if it is no slower. Returns the cycle time held there."""
    longest = CANNOT if disorder else 0
    for station in range(len(layout.load)):
        longest = max(longest, layout.load[station])
    if longest > cycle_time or longest >= CANNOT:
        return cycle_time
    for station in range(len(layout.worker_at)):
        best.worker_at[station] = layout.worker_at[station]
    for task in range(len(layout.station_of)):
        best.station_of[task] = layout.station_of[task]
    return longest


@inner_kernel
def _random_move(layout: Layout, stream: Ints) -> tuple[Move, Effect]:
    """Of eight moves, five swap tasks, two insert one, and one swaps workers."""
    tasks, stations = layout.disorder.shape
    eighth = draw(stream, 8)
    if eighth == 0:
        move = Move(WORKER_SWAP, draw(stream, stations), draw(stream, stations))
        return move, worker_swap(layout, move.one, move.other)
    number = tasks + draw(stream, stations) if eighth < 3 else draw(stream, tasks)
    return task_move(layout, draw(stream, tasks), number)


@lean_kernel
def anneal(
    layout: Layout, energy: Energy, temperature: float, trials: int, stream: Ints, best: Plan
) -> int:
    """Try random moves at one temperature. Returns the cycle time of `best`, which it updates."""
    disorder = measure(layout)[1]
    cycle_time = _keep_if_best(layout, disorder, best, best.cycle_time)
    for _ in range(trials):
        move, effect = _random_move(layout, stream)
        change = _change(layout, energy, effect)
        if effect.source == effect.target or change > 16 * temperature:
            continue
        if change <= 0 or draw(stream, 1 << 30) < np.exp(-change / temperature) * (1 << 30):
            make_move(layout, move)
            disorder += effect.disorder_change
            cycle_time = _keep_if_best(layout, disorder, best, cycle_time)
    return cycle_time


@inner_kernel
def _step_towards(layout: Layout, energy: Energy, guide: Plan) -> tuple[Move, int]:
    """The cheapest move that places a task or a worker as the guide does; its change in InfP."""
    best, least, disorder_change = Move(NO_MOVE, 0, 0), np.inf, 0
    for task in range(len(layout.station_of)):
        if layout.station_of[task] != guide.station_of[task]:
            effect = insertion(layout, task, guide.station_of[task])
            change = _change(layout, energy, effect)
            if change < least:
                best = Move(INSERTION, task, effect.target)
                least, disorder_change = change, effect.disorder_change
    for source in range(len(layout.worker_at)):
        if layout.worker_at[source] != guide.worker_at[source]:
            target = 0
            while guide.worker_at[target] != layout.worker_at[source]:
                target += 1
            change = _change(layout, energy, worker_swap(layout, source, target))
            if change < least:
                best, least, disorder_change = Move(WORKER_SWAP, source, target), change, 0
    return best, disorder_change


@lean_kernel
def relink(layout: Layout, energy: Energy, guide: Plan, steps: int, best: Plan) -> int:
    """Walk up to `steps` moves towards the guide. Updates `best` as `anneal` does."""
    disorder, cycle_time = measure(layout)[1], best.cycle_time
    for _ in range(steps):
        move, disorder_change = _step_towards(layout, energy, guide)
        if move.kind == NO_MOVE:
            break
        make_move(layout, move)
        disorder += disorder_change
        cycle_time = _keep_if_best(layout, disorder, best, cycle_time)
    return cycle_time
