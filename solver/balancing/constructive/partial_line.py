"""A line under construction, and what the free workers could make of the tasks still open."""

from typing import NamedTuple

import numpy as np

from solver.balancing.constructive.recipe import MAXIMUM, MEAN, Recipe
from solver.balancing.tables import Graph, Tables
from solver.engine.kernels import inner_kernel
from solver.model.times import CANNOT, Floats, Ints

OPEN = -1
# The rows of `PartialLine.summary`: each task's times over the free workers.
FASTEST, SECOND_FASTEST, SLOWEST, SECOND_SLOWEST, TOTAL = range(5)


class PartialLine(NamedTuple):
    """Stations count in the order of building. One thread's own."""

    times: Ints
    keys: Floats  # [worker, task], for the formula KEYS
    stream: Ints
    station_of: Ints  # OPEN until placed
    worker_at: Ints  # the free workers follow those placed
    waiting: Ints  # by task: its open predecessors
    ready: Ints  # the open tasks that wait for none
    summary: Ints
    # About the worker being tried:
    others: Ints  # by task: the other free workers' fastest time
    statistic: Ints  # by task: the time that the rule goes by
    priority: Floats
    candidates: Ints
    taken: Ints


def new_partial_line(tables: Tables) -> PartialLine:
    def by_task() -> Ints:
        return np.zeros(tables.tasks, dtype=np.int64)

    return PartialLine(
        times=tables.times,
        keys=np.zeros(tables.times.shape),
        stream=np.zeros(1, dtype=np.int64),
        station_of=by_task(),
        worker_at=np.arange(tables.workers, dtype=np.int64),
        waiting=by_task(),
        ready=by_task(),
        summary=np.zeros((TOTAL + 1, tables.tasks), dtype=np.int64),
        others=by_task(),
        statistic=by_task(),
        priority=np.zeros(tables.tasks),
        candidates=by_task(),
        taken=by_task(),
    )


class Opening(NamedTuple):
    """The station being filled."""

    station: int
    cycle_time: int
    ready_count: int


@inner_kernel
def open_station(
    line: PartialLine, graph: Graph, recipe: Recipe, station: int, cycle: int
) -> Opening:
    _summarise_fastest(line, station)
    if recipe.statistic == MAXIMUM or recipe.statistic == MEAN:
        _summarise_slowest(line, station, cycle)
    return Opening(station, cycle, _list_ready(line, graph))


@inner_kernel
def _list_ready(line: PartialLine, graph: Graph) -> int:
    first, successors = graph.successors
    tasks = len(line.waiting)
    line.waiting[:] = 0
    for task in range(tasks):
        if line.station_of[task] == OPEN:
            for arc in range(first[task], first[task + 1]):
                line.waiting[successors[arc]] += 1
    count = 0
    for task in range(tasks):
        line.ready[count] = task
        count += (line.station_of[task] == OPEN) & (line.waiting[task] == 0)
    return count


@inner_kernel
def _summarise_fastest(line: PartialLine, station: int) -> None:
    """Placed tasks get zeros, so that sums can run over all tasks."""
    fastest, second = line.summary[FASTEST], line.summary[SECOND_FASTEST]
    for task in range(len(fastest)):
        fastest[task] = second[task] = CANNOT * (line.station_of[task] == OPEN)
    for place in range(station, len(line.worker_at)):
        times = line.times[line.worker_at[place]]
        for task in range(len(times)):
            time, least = times[task], fastest[task]
            second[task] = min(second[task], max(least, time))
            fastest[task] = min(least, time)


@inner_kernel
def _summarise_slowest(line: PartialLine, station: int, cycle: int) -> None:
    slowest, second = line.summary[SLOWEST], line.summary[SECOND_SLOWEST]
    total = line.summary[TOTAL]
    slowest[:] = second[:] = total[:] = 0
    for place in range(station, len(line.worker_at)):
        times = line.times[line.worker_at[place]]
        for task in range(len(times)):
            time, most = cycle if times[task] == CANNOT else times[task], slowest[task]
            second[task] = max(second[task], min(most, time))
            slowest[task] = max(most, time)
            total[task] += time


@inner_kernel
def leave_out(line: PartialLine, recipe: Recipe, worker: int, cycle: int) -> int:
    """Take the times over the free workers but this one, with "cannot" as the cycle time.

    Returns the least time in which those others could do all open tasks.
    """
    times, summary = line.times[worker], line.summary
    work = 0
    for task in range(len(times)):
        least, second = summary[FASTEST, task], summary[SECOND_FASTEST, task]
        time = second if times[task] == least else least
        line.others[task] = time
        line.statistic[task] = min(time, cycle)
        work += time
    if recipe.statistic == MAXIMUM or recipe.statistic == MEAN:
        for task in range(len(times)):
            own = cycle if times[task] == CANNOT else times[task]
            if recipe.statistic == MEAN:  # the sum orders tasks as the mean does
                line.statistic[task] = summary[TOTAL, task] - own
            else:
                row = SECOND_SLOWEST if own == summary[SLOWEST, task] else SLOWEST
                line.statistic[task] = summary[row, task]
    return work
