"""The three moves of section 5.2, each evaluated in constant time.

A load here is the plain sum of times, CANNOT included. So `load >> 50` counts the tasks that the
worker cannot do, and the bits below hold the time of the others.
"""

from typing import NamedTuple

import numpy as np

from solver.balancing.tables import Solution, Tables
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.precedence import Neighbours
from solver.model.times import CANNOT, Flags, Ints

NO_MOVE, INSERTION, TASK_SWAP, WORKER_SWAP = range(4)
_CANNOT_BIT = CANNOT.bit_length() - 1


class WorkingPlan(NamedTuple):
    """A plan, feasible or not, with the tables that moves keep up to date."""

    times: Ints
    linked: Flags
    predecessors: Neighbours
    successors: Neighbours
    station_of: Ints
    worker_at: Ints
    load: Ints  # by station
    load_with: Ints  # [station, worker]: the load if that worker stood there
    disorder: Ints  # [task, station]: the InfP of the task's arcs if it were there


class Move(NamedTuple):
    kind: int
    one: int  # a task; for a worker swap, a station
    other: int  # a station; for a task swap, a task


class Effect(NamedTuple):
    """What a move would do: it changes two stations."""

    move: Move
    source: int
    target: int
    source_load: int
    target_load: int
    disorder_change: int


def new_working_plan(tables: Tables) -> WorkingPlan:
    tasks, workers, precedence = tables.tasks, tables.workers, tables.instance.precedence
    shapes = (tasks, workers, workers, (workers, workers), (tasks, workers))
    return WorkingPlan(
        tables.times,
        tables.linked,
        precedence.predecessors,
        precedence.successors,
        *(np.zeros(shape, dtype=np.int64) for shape in shapes),
    )


def set_plan(working: WorkingPlan, plan: Solution) -> None:
    working.worker_at[:], working.station_of[:] = plan.worker_at, plan.station_of
    working.load[:] = working.load_with[:] = working.disorder[:] = 0
    _count_tasks(working)


def plan_of(working: WorkingPlan) -> Solution:
    cycle_time, disorder, unable = measure(working)
    return Solution(
        working.worker_at.copy(),
        working.station_of.copy(),
        CANNOT if disorder or unable else cycle_time,
    )


@inner_kernel
def time_in(load: int) -> int:
    return load & (CANNOT - 1)


@inner_kernel
def unable_in(load: int) -> int:
    return load >> _CANNOT_BIT


@lean_kernel
def measure(working: WorkingPlan) -> tuple[int, int, int]:
    """The cycle time, InfP (5.2) and InfT (5.3)."""
    cycle_time = disorder = unable = 0
    for station in range(len(working.load)):
        cycle_time = max(cycle_time, time_in(working.load[station]))
        unable += unable_in(working.load[station])
    for task in range(len(working.station_of)):
        disorder += working.disorder[task, working.station_of[task]]
    return cycle_time, disorder // 2, unable


@inner_kernel
def _count_task(working: WorkingPlan, task: int, sign: int) -> None:
    """Add a task's part to the tables, or take it out."""
    station, stations = working.station_of[task], len(working.load)
    for worker in range(stations):
        working.load_with[station, worker] += sign * working.times[worker, task]
    working.load[station] = working.load_with[station, working.worker_at[station]]
    first, successors = working.successors
    for arc in range(first[task], first[task + 1]):
        for earlier in range(station):
            working.disorder[successors[arc], earlier] += sign * (station - earlier)
    first, predecessors = working.predecessors
    for arc in range(first[task], first[task + 1]):
        for later in range(station + 1, stations):
            working.disorder[predecessors[arc], later] += sign * (later - station)


@lean_kernel
def _count_tasks(working: WorkingPlan) -> None:
    for task in range(len(working.station_of)):
        _count_task(working, task, 1)


@inner_kernel
def insertion(working: WorkingPlan, task: int, target: int) -> Effect:
    source = working.station_of[task]
    return Effect(
        Move(INSERTION, task, target),
        source,
        target,
        working.load[source] - working.times[working.worker_at[source], task],
        working.load[target] + working.times[working.worker_at[target], task],
        working.disorder[task, target] - working.disorder[task, source],
    )


@inner_kernel
def task_swap(working: WorkingPlan, task: int, other: int) -> Effect:
    source, target = working.station_of[task], working.station_of[other]
    here, there = working.worker_at[source], working.worker_at[target]
    times, disorder = working.times, working.disorder
    change = disorder[task, target] - disorder[task, source]
    change += disorder[other, source] - disorder[other, target]
    # Each row assumes that the other task stays, which misjudges an arc between the two.
    change += working.linked[task, other] * abs(source - target)
    return Effect(
        Move(TASK_SWAP, task, other),
        source,
        target,
        working.load[source] - times[here, task] + times[here, other],
        working.load[target] - times[there, other] + times[there, task],
        change,
    )


@inner_kernel
def worker_swap(working: WorkingPlan, source: int, target: int) -> Effect:
    return Effect(
        Move(WORKER_SWAP, source, target),
        source,
        target,
        working.load_with[source, working.worker_at[target]],
        working.load_with[target, working.worker_at[source]],
        0,
    )


@inner_kernel
def task_move(working: WorkingPlan, task: int, number: int) -> Effect:
    """A task's moves by number: the swaps with each task, then the insertions at each station."""
    station = number - len(working.station_of)
    return task_swap(working, task, number) if station < 0 else insertion(working, task, station)


@inner_kernel
def unable_change(working: WorkingPlan, effect: Effect) -> int:
    before = working.load[effect.source] + working.load[effect.target]
    return unable_in(effect.source_load + effect.target_load) - unable_in(before)


@inner_kernel
def squares_change(working: WorkingPlan, effect: Effect) -> float:
    """The change in the sum of squared loads, which falls as work shrinks or evens out."""
    source, target = time_in(working.load[effect.source]), time_in(working.load[effect.target])
    new_source, new_target = time_in(effect.source_load), time_in(effect.target_load)
    at_source = float(new_source - source) * float(new_source + source)
    return at_source + float(new_target - target) * float(new_target + target)


@lean_kernel
def make_move(working: WorkingPlan, move: Move) -> Move:
    """Make a move, and return the one that takes it back."""
    kind, one, other = move
    if kind == WORKER_SWAP:
        worker_at = working.worker_at
        worker_at[one], worker_at[other] = worker_at[other], worker_at[one]
        working.load[one] = working.load_with[one, worker_at[one]]
        working.load[other] = working.load_with[other, worker_at[other]]
        return move
    source = working.station_of[one]
    if kind == INSERTION:
        _shift(working, one, other)
        return Move(kind, one, source)
    _shift(working, one, working.station_of[other])
    _shift(working, other, source)
    return move


@inner_kernel
def _shift(working: WorkingPlan, task: int, station: int) -> None:
    for sign in range(-1, 2, 2):
        _count_task(working, task, sign)
        working.station_of[task] = station
