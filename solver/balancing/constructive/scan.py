"""Build a line station by station (Algorithms 3 and 5), at rising cycle times (Algorithm 2)."""

from typing import NamedTuple

import numpy as np

from solver.balancing.constructive.recipe import FIXED, MAX_TASKS, MIN_BWA, Recipe
from solver.balancing.constructive.site import (
    OPEN,
    SECOND_FASTEST,
    Opening,
    Site,
    leave_out,
    open_station,
)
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


class Ladder(NamedTuple):
    """Cycle times to try. Rungs are a unit apart, or a share of the height where that is more."""

    low: int
    high: int
    unit: int
    fineness: int


@lean_kernel
def next_rung(ladder: Ladder, cycle: int) -> int:
    """Past `ladder.high` at the end."""
    step = max(cycle // ladder.fineness, 2 * (cycle - ladder.low) // ladder.fineness)
    step = max(1, step // ladder.unit) * ladder.unit
    return cycle + step if cycle >= ladder.high else min(cycle + step, ladder.high)


@inner_kernel
def _list_contenders(site: Site, selection: Selection, station: int) -> None:
    for task in range(len(site.station_of)):
        count = 0
        if site.station_of[task] == OPEN:
            for place in range(station, len(site.worker_at)):
                worker = selection.contenders[task, count] = site.worker_at[place]
                count += site.times[worker, task] <= site.summary[SECOND_FASTEST, task]
        selection.contender_count[task] = count


@inner_kernel
def _best_worker_load(site: Site, selection: Selection, worker: int, count: int) -> int:
    """MinBWA: the largest load if each task left went to the other worker fastest at it."""
    shares = selection.shares
    for other in range(len(shares)):
        shares[other] = 0
    for place in range(count):
        site.station_of[site.taken[place]] = _ON_TRIAL
    largest = 0
    for task in range(len(site.station_of)):
        if site.station_of[task] == _ON_TRIAL:
            site.station_of[task] = OPEN
        elif site.station_of[task] == OPEN:
            chosen = worker
            for place in range(selection.contender_count[task]):
                other = selection.contenders[task, place]
                is_fastest = other != worker and site.times[other, task] == site.others[task]
                if is_fastest and (
                    chosen == worker or (shares[other], other) < (shares[chosen], chosen)
                ):
                    chosen = other
            shares[chosen] += site.others[task]
            largest = max(largest, shares[chosen])
    return min(largest, CANNOT)


@inner_kernel
def _add_station(
    site: Site, selection: Selection, graph: Graph, recipe: Recipe, opening: Opening
) -> bool:
    """Give the station the worker that the rule prefers. False if the rest cannot then fit."""
    station, cycle, workers = opening.station, opening.cycle_time, len(site.worker_at)
    if recipe.worker_rule == MIN_BWA:
        _list_contenders(site, selection, station)
    best, best_place, best_count, best_rest = (2 * CANNOT, 0, 0, 0), station, 0, 0
    for place in range(station, station + 1 if recipe.worker_rule == FIXED else workers):
        worker = site.worker_at[place]
        work = leave_out(site, recipe, worker, cycle)
        count, load, relief = fill(site, graph, recipe, opening, worker)
        rest = min(work - relief, CANNOT)
        if recipe.worker_rule == MAX_TASKS:
            standing = (-count, rest, -load, worker)
        elif recipe.worker_rule == MIN_BWA:
            standing = (_best_worker_load(site, selection, worker, count), rest, -load, worker)
        else:
            standing = (rest, -count, -load, worker)
        if standing < best:
            best, best_place, best_count, best_rest = standing, place, count, rest
            selection.loads[station] = load
            for entry in range(count):
                selection.best_taken[entry] = site.taken[entry]
    for entry in range(best_count):
        site.station_of[selection.best_taken[entry]] = station
    worker_at = site.worker_at
    worker_at[station], worker_at[best_place] = worker_at[best_place], worker_at[station]
    return best_rest < CANNOT and best_rest <= cycle * (workers - station - 1)


@lean_kernel
def scan(
    site: Site,
    selection: Selection,
    graph: Graph,
    recipe: Recipe,
    ladder: Ladder,
    position: tuple[int, int],
    stations: int,
) -> tuple[int, int]:
    """Build up to `stations` more stations from `position`: (cycle time, stations built).

    Returns the new position. The scan is over when the line is whole or the ladder has ended.
    """
    cycle, built = position
    for _ in range(stations):
        if built == 0:
            for task in range(len(site.station_of)):
                site.station_of[task] = OPEN
        opening = open_station(site, graph, recipe, built, cycle)
        if _add_station(site, selection, graph, recipe, opening):
            built += 1
        else:
            cycle, built = next_rung(ladder, cycle), 0
        if built == len(site.worker_at) or cycle > ladder.high:
            break
    return cycle, built
