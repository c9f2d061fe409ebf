"""Plans evaluated from scratch, to judge the incremental kernels by."""

from itertools import combinations, product

import numpy as np

from solver.balancing.moves import (
    INSERTION,
    TASK_SWAP,
    WORKER_SWAP,
    Move,
    new_working_plan,
    set_plan,
)
from solver.balancing.tables import Solution, Tables
from solver.model.times import CANNOT


def working_plan(instance, worker_at, station_of):
    working = new_working_plan(Tables(instance))
    set_plan(working, Solution(np.array(worker_at), np.array(station_of), CANNOT))
    return working


def evaluate(instance, worker_at, station_of):
    """The loads, InfP and InfT. A task that its worker cannot do takes no time."""
    loads, unable = [0] * len(worker_at), 0
    for task, station in enumerate(station_of):
        if instance.able[worker_at[station], task]:
            loads[station] += int(instance.times[worker_at[station], task])
        else:
            unable += 1
    disorder = sum(
        max(0, station_of[before] - station_of[after]) for before, after in instance.arcs
    )
    return loads, disorder, unable


def neighbours(worker_at, station_of):
    """Every move, with the (worker_at, station_of) that it leads to."""
    worker_at, station_of = list(map(int, worker_at)), list(map(int, station_of))
    tasks, stations = range(len(station_of)), range(len(worker_at))
    for task, station in product(tasks, stations):
        if station != station_of[task]:
            moved = [*station_of[:task], station, *station_of[task + 1 :]]
            yield Move(INSERTION, task, station), (worker_at, moved)
    for one, other in combinations(tasks, 2):
        if station_of[one] != station_of[other]:
            yield Move(TASK_SWAP, one, other), (worker_at, _swapped(station_of, one, other))
    for one, other in combinations(stations, 2):
        yield Move(WORKER_SWAP, one, other), (_swapped(worker_at, one, other), station_of)


def _swapped(values, one, other):
    values = list(values)
    values[one], values[other] = values[other], values[one]
    return values
