"""BLM (Algorithm 7): lower the cycle time, or the number of stations that reach it."""

import numpy as np

from solver.balancing.neighbourhood.moves import (
    NO_MOVE,
    Effect,
    Move,
    WorkingPlan,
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
def _relieves(working: WorkingPlan, effect: Effect, cycle: int) -> bool:
    """Whether it does so without making its target critical."""
    room = max(cycle - 1, working.load[effect.target])
    return _unloads(effect, cycle) & (effect.target_load <= room)


@inner_kernel
def _outcome(working: WorkingPlan, effect: Effect) -> tuple[int, float]:
    """The cycle time after a move and, to break ties, its change to the squared loads."""
    cycle = max(effect.source_load, effect.target_load)
    for station in range(len(working.load)):
        if station != effect.source and station != effect.target:
            cycle = max(cycle, working.load[station])
    return cycle, squares_change(working, effect)


@lean_kernel
def best_relief(working: WorkingPlan, station: int, cycle: int) -> tuple[Move, tuple[int, float]]:
    """The best of the moves that relieve a station."""
    tasks, stations = working.disorder.shape
    best, least = Move(NO_MOVE, 0, 0), (CANNOT, np.inf)
    for task in range(tasks):
        if working.station_of[task] == station:
            for number in range(tasks + stations):
                effect = task_move(working, task, number)
                if _relieves(working, effect, cycle) and _outcome(working, effect) < least:
                    best, least = effect.move, _outcome(working, effect)
    for target in range(stations):
        effect = worker_swap(working, station, target)
        if _relieves(working, effect, cycle) and _outcome(working, effect) < least:
            best, least = effect.move, _outcome(working, effect)
    return best, least


@inner_kernel
def _start_chain(working: WorkingPlan, cycle: int, tries: int) -> Move:
    """Make a move that overloads another station, if a second one, returned, then relieves it."""
    tasks, stations = working.disorder.shape
    for task in range(tasks):
        if working.load[working.station_of[task]] == cycle:
            for number in range(tasks + stations):
                effect = task_move(working, task, number)
                if tries > 0 and _unloads(effect, cycle) and effect.target_load < CANNOT:
                    tries -= 1
                    way_back = make_move(working, effect.move)
                    second, _ = best_relief(working, effect.target, cycle)
                    if second.kind != NO_MOVE:
                        return second
                    make_move(working, way_back)
    return Move(NO_MOVE, 0, 0)


@lean_kernel
def descend(working: WorkingPlan, steps: int, chain_tries: int) -> bool:
    """Improve a feasible plan by up to `steps` moves. True at a local optimum."""
    for _ in range(steps):
        cycle = 0
        for station in range(len(working.load)):
            cycle = max(cycle, working.load[station])
        best, least = Move(NO_MOVE, 0, 0), (CANNOT, np.inf)
        for station in range(len(working.load)):
            if working.load[station] == cycle:
                move, outcome = best_relief(working, station, cycle)
                if outcome < least:
                    best, least = move, outcome
        if best.kind == NO_MOVE and chain_tries > 0:
            best = _start_chain(working, cycle, chain_tries)
        if best.kind == NO_MOVE:
            return True
        make_move(working, best)
    return False
