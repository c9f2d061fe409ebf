"""BLM (Algorithm 7): lower the cycle time, or the number of stations that reach it."""

import numpy as np

from solver.balancing.neighbourhood.moves import (
    NO_MOVE,
    WORKER_SWAP,
    Effect,
    Layout,
    Move,
    make_move,
    squares_change,
    task_move,
    worker_swap,
)
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.times import CANNOT


@inner_kernel
def _unloads(effect: Effect, cycle: int) -> bool:
    """Whether the move takes its source below the cycle time and keeps the precedences."""
    is_move = effect.source != effect.target
    return is_move & (effect.disorder_change == 0) & (effect.source_load < cycle)


@inner_kernel
def _relieves(layout: Layout, effect: Effect, cycle: int) -> bool:
    """Whether it does so without making its target critical."""
    room = max(cycle - 1, layout.load[effect.target])
    return _unloads(effect, cycle) & (effect.target_load <= room)


@lean_kernel
def best_relief(layout: Layout, station: int, cycle: int) -> tuple[Move, float]:
    """Of the moves that relieve a station, the one that leaves the least squared loads."""
    tasks, stations = layout.disorder.shape
    best, least = Move(NO_MOVE, 0, 0), np.inf
    for task in range(tasks):
        if layout.station_of[task] == station:
            for number in range(tasks + stations):
                move, effect = task_move(layout, task, number)
                if _relieves(layout, effect, cycle) and squares_change(layout, effect) < least:
                    best, least = move, squares_change(layout, effect)
    for target in range(stations):
        effect = worker_swap(layout, station, target)
        if _relieves(layout, effect, cycle) and squares_change(layout, effect) < least:
            best, least = Move(WORKER_SWAP, station, target), squares_change(layout, effect)
    return best, least


@inner_kernel
def _start_chain(layout: Layout, cycle: int, tries: int) -> Move:
    """Make a move that overloads another station, if a second one, returned, then relieves it."""
    tasks, stations = layout.disorder.shape
    for task in range(tasks):
        if layout.load[layout.station_of[task]] == cycle:
            for number in range(tasks + stations):
                move, effect = task_move(layout, task, number)
                if tries > 0 and _unloads(effect, cycle) and effect.target_load < CANNOT:
                    tries -= 1
                    way_back = make_move(layout, move)
                    second, _ = best_relief(layout, effect.target, cycle)
                    if second.kind != NO_MOVE:
                        return second
                    make_move(layout, way_back)
    return Move(NO_MOVE, 0, 0)


@lean_kernel
def descend(layout: Layout, steps: int, chain_tries: int) -> bool:
    """Improve a feasible plan by up to `steps` moves. True at a local optimum."""
    for _ in range(steps):
        cycle = 0
        for station in range(len(layout.load)):
            cycle = max(cycle, layout.load[station])
        best, least = Move(NO_MOVE, 0, 0), np.inf
        for station in range(len(layout.load)):
            if layout.load[station] == cycle:
                move, change = best_relief(layout, station, cycle)
                if change < least:
                    best, least = move, change
        if best.kind == NO_MOVE and chain_tries > 0:
            best = _start_chain(layout, cycle, chain_tries)
        if best.kind == NO_MOVE:
            return True
        make_move(layout, best)
    return False
