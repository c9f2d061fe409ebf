"""Build a line station by station (Algorithms 3 and 5), at rising cycle times (Algorithm 2)."""

from typing import NamedTuple

import numpy as np

from solver.balancing.constructive.partial_line import (
    OPEN,
    SECOND_FASTEST,
    Opening,
    PartialLine,
    leave_out,
    open_station,
)
from solver.balancing.constructive.recipe import FIXED, MAX_TASKS, MIN_BWA, Recipe
from solver.balancing.constructive.station import fill
from solver.balancing.tables import Graph, Tables
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.model.times import CANNOT, Ints

_ON_TRIAL = -2


class Selection(NamedTuple):
    """Room for comparing the workers at a station."""

    loads: Ints  # by station built
    best_taken: Ints
    # For MinBWA:
    contenders: Ints  # [task]: the free workers who are fastest or second fastest at it
    contender_count: Ints
    shares: Ints  # by worker


def new_selection(tables: Tables) -> Selection:
    tasks, workers = tables.tasks, tables.workers
    shapes = (workers, tasks, (tasks, workers), tasks, workers)
    return Selection(*(np.zeros(shape, dtype=np.int64) for shape in shapes))


class CycleRange(NamedTuple):
    """Cycle times to try. They are a unit apart, or a share of their size where that is more."""

    low: int
    high: int
    unit: int
    fineness: int


@lean_kernel
def next_cycle(cycles: CycleRange, cycle: int) -> int:
    """Past `cycles.high` at the end."""
    step = max(cycle // cycles.fineness, 2 * (cycle - cycles.low) // cycles.fineness)
    step = max(1, step // cycles.unit) * cycles.unit
    return cycle + step if cycle >= cycles.high else min(cycle + step, cycles.high)


@inner_kernel
def _list_contenders(line: PartialLine, selection: Selection, station: int) -> None:
    for task in range(len(line.station_of)):
        count = 0
        if line.station_of[task] == OPEN:
            for place in range(station, len(line.worker_at)):
                worker = selection.contenders[task, count] = line.worker_at[place]
                count += line.times[worker, task] <= line.summary[SECOND_FASTEST, task]
        selection.contender_count[task] = count


@inner_kernel
def _best_worker_load(line: PartialLine, selection: Selection, worker: int, count: int) -> int:
    """MinBWA: the largest load if each task left went to the other worker fastest at it."""
    shares = selection.shares
    shares[:] = 0
    for place in range(count):
        line.station_of[line.taken[place]] = _ON_TRIAL
    largest = 0
    for task in range(len(line.station_of)):
        if line.station_of[task] == _ON_TRIAL:
            line.station_of[task] = OPEN
        elif line.station_of[task] == OPEN:
            chosen = worker
            for place in range(selection.contender_count[task]):
                other = selection.contenders[task, place]
                is_fastest = other != worker and line.times[other, task] == line.others[task]
                if is_fastest and (
                    chosen == worker or (shares[other], other) < (shares[chosen], chosen)
                ):
                    chosen = other
            shares[chosen] += line.others[task]
            largest = max(largest, shares[chosen])
    return min(largest, CANNOT)


@inner_kernel
def _add_station(
    line: PartialLine, selection: Selection, graph: Graph, recipe: Recipe, opening: Opening
) -> bool:
    """Give the station the worker that the rule prefers. False if the rest cannot then fit."""
    station, cycle, workers = opening.station, opening.cycle_time, len(line.worker_at)
    if recipe.worker_rule == MIN_BWA:
        _list_contenders(line, selection, station)
    best, best_place, best_count, best_rest = (2 * CANNOT, 0, 0, 0), station, 0, 0
    for place in range(station, station + 1 if recipe.worker_rule == FIXED else workers):
        worker = line.worker_at[place]
        work = leave_out(line, recipe, worker, cycle)
        count, load, relief = fill(line, graph, recipe, opening, worker)
        rest = min(work - relief, CANNOT)
        if recipe.worker_rule == MAX_TASKS:
            standing = (-count, rest, -load, worker)
        elif recipe.worker_rule == MIN_BWA:
            standing = (_best_worker_load(line, selection, worker, count), rest, -load, worker)
        else:
            standing = (rest, -count, -load, worker)
        if standing < best:
            best, best_place, best_count, best_rest = standing, place, count, rest
            selection.loads[station] = load
            for entry in range(count):
                selection.best_taken[entry] = line.taken[entry]
    for entry in range(best_count):
        line.station_of[selection.best_taken[entry]] = station
    worker_at = line.worker_at
    worker_at[station], worker_at[best_place] = worker_at[best_place], worker_at[station]
    return best_rest < CANNOT and best_rest <= cycle * (workers - station - 1)


@lean_kernel
def scan(
    line: PartialLine,
    selection: Selection,
    graph: Graph,
    recipe: Recipe,
    cycles: CycleRange,
    position: tuple[int, int],
    stations: int,
) -> tuple[int, int]:
    """Build up to `stations` more stations from `position`: (cycle time, stations built).

    Returns the new position. The scan is over when the line is whole or the range has ended.
    """
    cycle, built = position
    for _ in range(stations):
        if built == 0:
            line.station_of[:] = OPEN
        opening = open_station(line, graph, recipe, built, cycle)
        if _add_station(line, selection, graph, recipe, opening):
            built += 1
        else:
            cycle, built = next_cycle(cycles, cycle), 0
        if built == len(line.worker_at) or cycle > cycles.high:
            break
    return cycle, built
