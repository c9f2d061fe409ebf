"""The three moves of section 5.2, each evaluated in constant time.

A load here is the plain sum of times, CANNOT included. So `load >> 50` counts the tasks that the
worker cannot do, and the bits below hold the time of the others.
"""

from typing import NamedTuple

import numpy as np

from solver.balancing.tables import Plan, Tables
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.precedence import Neighbours
from solver.model.times import CANNOT, Flags, Ints

NO_MOVE, INSERTION, TASK_SWAP, WORKER_SWAP = range(4)
_CANNOT_BIT = CANNOT.bit_length() - 1


class Layout(NamedTuple):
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

    source: int
    target: int
    source_load: int
    target_load: int
    disorder_change: int


def new_layout(tables: Tables) -> Layout:
    tasks, workers, precedence = tables.tasks, tables.workers, tables.instance.precedence
    shapes = (tasks, workers, workers, (workers, workers), (tasks, workers))
    return Layout(
        tables.times,
        tables.linked,
        precedence.predecessors,
        precedence.successors,
        *(np.zeros(shape, dtype=np.int64) for shape in shapes),
    )


def lay_out(layout: Layout, plan: Plan) -> None:
    _lay_out(layout, plan.worker_at, plan.station_of)


def plan_of(layout: Layout) -> Plan:
    cycle_time, disorder, unable = measure(layout)
    return Plan(
        layout.worker_at.copy(),
        layout.station_of.copy(),
        CANNOT if disorder or unable else cycle_time,
    )


@inner_kernel
def time_in(load: int) -> int:
    return load & (CANNOT - 1)


@inner_kernel
def unable_in(load: int) -> int:
    return load >> _CANNOT_BIT


@lean_kernel
def measure(layout: Layout) -> tuple[int, int, int]:
    """The cycle time, InfP (5.2) and InfT (5.3)."""
    cycle_time = disorder = unable = 0
    for station in range(len(layout.load)):
        cycle_time = max(cycle_time, time_in(layout.load[station]))
        unable += unable_in(layout.load[station])
    for task in range(len(layout.station_of)):
        disorder += layout.disorder[task, layout.station_of[task]]
    return cycle_time, disorder // 2, unable


@inner_kernel
def _count_task(layout: Layout, task: int, sign: int) -> None:
    """Add a task's part to the tables, or take it out."""
    station, stations = layout.station_of[task], len(layout.load)
    for worker in range(stations):
        layout.load_with[station, worker] += sign * layout.times[worker, task]
    layout.load[station] = layout.load_with[station, layout.worker_at[station]]
    first, successors = layout.successors
    for arc in range(first[task], first[task + 1]):
        for earlier in range(station):
            layout.disorder[successors[arc], earlier] += sign * (station - earlier)
    first, predecessors = layout.predecessors
    for arc in range(first[task], first[task + 1]):
        for later in range(station + 1, stations):
            layout.disorder[predecessors[arc], later] += sign * (later - station)


@lean_kernel
def _lay_out(layout: Layout, worker_at: Ints, station_of: Ints) -> None:
    for station in range(len(worker_at)):
        layout.worker_at[station] = worker_at[station]
        layout.load[station] = 0
        for worker in range(len(worker_at)):
            layout.load_with[station, worker] = 0
        for task in range(len(station_of)):
            layout.disorder[task, station] = 0
    for task in range(len(station_of)):
        layout.station_of[task] = station_of[task]
        _count_task(layout, task, 1)


@inner_kernel
def insertion(layout: Layout, task: int, target: int) -> Effect:
    source = layout.station_of[task]
    return Effect(
        source,
        target,
        layout.load[source] - layout.times[layout.worker_at[source], task],
        layout.load[target] + layout.times[layout.worker_at[target], task],
        layout.disorder[task, target] - layout.disorder[task, source],
    )


@inner_kernel
def task_swap(layout: Layout, task: int, other: int) -> Effect:
    source, target = layout.station_of[task], layout.station_of[other]
    here, there = layout.worker_at[source], layout.worker_at[target]
    times, disorder = layout.times, layout.disorder
    change = disorder[task, target] - disorder[task, source]
    change += disorder[other, source] - disorder[other, target]
    # Each row assumes that the other task stays, which misjudges an arc between the two.
    change += layout.linked[task, other] * abs(source - target)
    return Effect(
        source,
        target,
        layout.load[source] - times[here, task] + times[here, other],
        layout.load[target] - times[there, other] + times[there, task],
        change,
    )


@inner_kernel
def worker_swap(layout: Layout, source: int, target: int) -> Effect:
    return Effect(
        source,
        target,
        layout.load_with[source, layout.worker_at[target]],
        layout.load_with[target, layout.worker_at[source]],
        0,
    )


@inner_kernel
def task_move(layout: Layout, task: int, number: int) -> tuple[Move, Effect]:
    """A task's moves by number: the swaps with each task, then the insertions at each station."""
    station = number - len(layout.station_of)
    if station < 0:
        return Move(TASK_SWAP, task, number), task_swap(layout, task, number)
    return Move(INSERTION, task, station), insertion(layout, task, station)


@inner_kernel
def unable_change(layout: Layout, effect: Effect) -> int:
    before = layout.load[effect.source] + layout.load[effect.target]
    return unable_in(effect.source_load + effect.target_load) - unable_in(before)


@inner_kernel
def squares_change(layout: Layout, effect: Effect) -> float:
    """The change in the sum of squared loads, which falls as work shrinks or evens out."""
    source, target = time_in(layout.load[effect.source]), time_in(layout.load[effect.target])
    new_source, new_target = time_in(effect.source_load), time_in(effect.target_load)
    at_source = float(new_source - source) * float(new_source + source)
    return at_source + float(new_target - target) * float(new_target + target)


@lean_kernel
def make_move(layout: Layout, move: Move) -> Move:
    """Returns the move that takes it back."""
    kind, one, other = move
    if kind == WORKER_SWAP:
        worker_at = layout.worker_at
        worker_at[one], worker_at[other] = worker_at[other], worker_at[one]
        layout.load[one] = layout.load_with[one, worker_at[one]]
        layout.load[other] = layout.load_with[other, worker_at[other]]
        return move
    source = layout.station_of[one]
    if kind == INSERTION:
        _shift(layout, one, other)
        return Move(kind, one, source)
    _shift(layout, one, layout.station_of[other])
    _shift(layout, other, source)
    return move


@inner_kernel
def _shift(layout: Layout, task: int, station: int) -> None:
    for sign in range(-1, 2, 2):
        _count_task(layout, task, sign)
        layout.station_of[task] = station
