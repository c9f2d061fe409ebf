"""The iterations of Algorithm 4: adjust the weights, then make the best move that is not tabu."""

from typing import NamedTuple

import numpy as np

from solver.balancing.moves import (
    NO_MOVE,
    TASK_SWAP,
    WORKER_SWAP,
    Effect,
    Move,
    WorkingPlan,
    insertion,
    make_move,
    measure,
    squares_change,
    task_swap,
    time_in,
    unable_change,
    worker_swap,
)
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.random_stream import draw
from solver.model.times import Flags, Floats, Ints

PRECEDENCE, ABILITY, SAME_WORKERS = range(3)  # the penalty weights
FIRST_WEIGHTS = (60.0, 60.0, 0.01)
_LIGHTEST, _HEAVIEST = 1.0, 100_000.0
_GROWTH = 1.05  # of the third weight, in each iteration without a worker swap
# Most moves leave the cycle time as it is. A small price on squared loads tells them apart.
_EVENNESS = 0.05


class TabuMemory(NamedTuple):
    weights: Floats
    stream: Ints
    task_tabu_until: Ints  # [task, station]
    swap_tabu_until: Ints  # [worker, worker]
    in_window: Flags  # [task, station]
    # How often each pair was part of a feasible plan:
    task_counts: Ints  # [worker, task]
    station_counts: Ints  # [worker, station]


def new_memory(tasks: int, workers: int, stream: Ints) -> TabuMemory:
    return TabuMemory(
        weights=np.array(FIRST_WEIGHTS),
        stream=stream,
        task_tabu_until=np.zeros((tasks, workers), dtype=np.int64),
        swap_tabu_until=np.zeros((workers, workers), dtype=np.int64),
        in_window=np.ones((tasks, workers), dtype=np.bool_),
        task_counts=np.zeros((workers, tasks), dtype=np.int64),
        station_counts=np.zeros((workers, workers), dtype=np.int64),
    )


class Settings(NamedTuple):
    task_tenure: int
    worker_tenure: int
    weight_unit: float  # in ticks


class Batch(NamedTuple):
    """The iterations to run. They end early at a feasible plan that the driver wants to see."""

    first: int
    length: int
    record: int  # the cycle time to beat
    sample_from: int  # from this iteration on, any feasible plan is wanted


class Log(NamedTuple):
    cycle_time: Floats
    feasible: Flags
    weights: Floats


class _Standing(NamedTuple):
    """What the evaluation of every move of an iteration shares."""

    iteration: int
    record: int
    disorder: int
    unable: int
    disorder_price: float
    unable_price: float
    task_move_price: float
    squares_price: float
    fullest: tuple[int, int]  # stations
    top_loads: tuple[int, int, int]


class _Choice(NamedTuple):
    move: Move
    score: float


@inner_kernel
def _adjusted(weight: float, faults: int) -> float:
    return min(2 * weight, _HEAVIEST) if faults else max(weight / 2, _LIGHTEST)


@inner_kernel
def _take_stock(
    working: WorkingPlan, memory: TabuMemory, settings: Settings, iteration: int, record: int
) -> _Standing:
    """Judge the current plan, and halve or double the weights (lines 5 to 14)."""
    fullest, runner_up, top, second, third = -1, -1, 0, 0, 0
    for station in range(len(working.load)):
        load = time_in(working.load[station])
        if load > top:
            fullest, runner_up, top, second, third = station, fullest, load, top, second
        elif load > second:
            runner_up, second, third = station, load, second
        else:
            third = max(third, load)
    _, disorder, unable = measure(working)
    weights = memory.weights
    weights[PRECEDENCE] = _adjusted(weights[PRECEDENCE], disorder)
    weights[ABILITY] = _adjusted(weights[ABILITY], unable)
    return _Standing(
        iteration,
        record,
        disorder,
        unable,
        weights[PRECEDENCE] * settings.weight_unit,
        weights[ABILITY] * settings.weight_unit,
        weights[SAME_WORKERS] * settings.weight_unit,
        _EVENNESS / max(top, settings.weight_unit),
        (fullest, runner_up),
        (top, second, third),
    )


@inner_kernel
def _objective(working: WorkingPlan, standing: _Standing, effect: Effect) -> float:
    """Equation (5.1) after the move; below zero for a feasible record, which beats all else."""
    fullest, runner_up = standing.fullest
    top, second, third = standing.top_loads
    has_fullest = (effect.source == fullest) | (effect.target == fullest)
    has_runner_up = (effect.source == runner_up) | (effect.target == runner_up)
    untouched = (third if has_runner_up else second) if has_fullest else top
    cycle_time = max(untouched, time_in(effect.source_load), time_in(effect.target_load))
    disorder = standing.disorder + effect.disorder_change
    unable = standing.unable + unable_change(working, effect)
    if (disorder + unable == 0) & (cycle_time < standing.record):
        return -1e30 / (1 + cycle_time)
    return cycle_time + standing.disorder_price * disorder + standing.unable_price * unable


@inner_kernel
def _is_allowed(
    working: WorkingPlan, memory: TabuMemory, effect: Effect, now: int, is_record: bool
) -> bool:
    """Station windows always hold; a record lifts the tabu."""
    (kind, one, other), source, target = effect.move, effect.source, effect.target
    if kind == WORKER_SWAP:
        until = memory.swap_tabu_until[working.worker_at[one], working.worker_at[other]]
        return is_record or until <= now
    fits, until = memory.in_window[one, target], memory.task_tabu_until[one, target]
    if kind == TASK_SWAP:
        fits &= memory.in_window[other, source]
        until = max(until, memory.task_tabu_until[other, source])
    return source != target and fits and (is_record or until <= now)


@inner_kernel
def _prefer(
    working: WorkingPlan, memory: TabuMemory, standing: _Standing, effect: Effect, best: _Choice
) -> _Choice:
    objective = _objective(working, standing, effect)
    score = objective + standing.squares_price * squares_change(working, effect)
    if effect.move.kind != WORKER_SWAP:
        score += standing.task_move_price
    is_record = objective < 0
    if score < best.score and _is_allowed(working, memory, effect, standing.iteration, is_record):
        return _Choice(effect.move, score)
    return best


@inner_kernel
def _best_move(working: WorkingPlan, memory: TabuMemory, standing: _Standing) -> Move:
    tasks, stations = memory.in_window.shape
    best = _Choice(Move(NO_MOVE, 0, 0), np.inf)
    for task in range(tasks):
        for target in range(stations):
            best = _prefer(working, memory, standing, insertion(working, task, target), best)
    for task in range(tasks):
        for other in range(task):
            best = _prefer(working, memory, standing, task_swap(working, task, other), best)
    for source in range(stations):
        for target in range(source):
            best = _prefer(working, memory, standing, worker_swap(working, source, target), best)
    return best.move


@inner_kernel
def _around(memory: TabuMemory, tenure: int) -> int:
    """Within half the tenure either way: a fixed one lets the search run in circles."""
    return tenure - tenure // 2 + draw(memory.stream, tenure // 2 * 2 + 1)


@inner_kernel
def _forbid_return(
    working: WorkingPlan, memory: TabuMemory, settings: Settings, move: Move, now: int
) -> None:
    if move.kind == WORKER_SWAP:
        one, other = working.worker_at[move.one], working.worker_at[move.other]
        until = now + 1 + _around(memory, settings.worker_tenure)
        memory.swap_tabu_until[one, other] = memory.swap_tabu_until[other, one] = until
    else:
        until = now + 1 + _around(memory, settings.task_tenure)
        memory.task_tabu_until[move.one, working.station_of[move.one]] = until
        if move.kind == TASK_SWAP:
            memory.task_tabu_until[move.other, working.station_of[move.other]] = until


@inner_kernel
def _count_pairs(working: WorkingPlan, memory: TabuMemory) -> None:
    for task in range(len(working.station_of)):
        memory.task_counts[working.worker_at[working.station_of[task]], task] += 1
    for station in range(len(working.worker_at)):
        memory.station_counts[working.worker_at[station], station] += 1


@lean_kernel
def iterate(
    working: WorkingPlan, memory: TabuMemory, settings: Settings, batch: Batch, log: Log
) -> int:
    """Run iterations of the tabu search, and count them."""
    weights = memory.weights
    for step in range(batch.length):
        now = batch.first + step
        standing = _take_stock(working, memory, settings, now, batch.record)
        move = _best_move(working, memory, standing)
        if move.kind != NO_MOVE:
            _forbid_return(working, memory, settings, move, now)
            make_move(working, move)
        cycle_time, disorder, unable = measure(working)
        log.cycle_time[step] = cycle_time
        log.feasible[step] = disorder + unable == 0
        for penalty in range(len(weights)):
            log.weights[step, penalty] = weights[penalty]
        grown = min(weights[SAME_WORKERS] * _GROWTH, _HEAVIEST)
        weights[SAME_WORKERS] = FIRST_WEIGHTS[SAME_WORKERS] if move.kind == WORKER_SWAP else grown
        if log.feasible[step]:
            _count_pairs(working, memory)
            if cycle_time < batch.record or now >= batch.sample_from:
                return step + 1
    return batch.length
