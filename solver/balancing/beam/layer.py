"""Extend a layer of partial lines by one station, and keep the most promising."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.balancing.constructive.partial_line import PartialLine, leave_out, open_station
from solver.balancing.constructive.recipe import Recipe
from solver.balancing.constructive.station import fill
from solver.balancing.tables import Graph, Tables
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.random_stream import draw
from solver.model.times import CANNOT, Floats, Ints


class Layer(NamedTuple):
    """Partial lines with the same number of stations, laid out as in `PartialLine`."""

    station_of: NDArray[np.int16]
    worker_at: NDArray[np.int16]
    rest: Floats  # the least work left; infinite in an empty slot
    fingerprint: Ints  # of the tasks and workers placed


class Extension(NamedTuple):
    station: int
    cycle_time: int
    extensions: int
    codes: Ints  # random: one for each task, then one for each worker


def new_layer(tables: Tables, width: int) -> Layer:
    return Layer(
        np.zeros((width, tables.tasks), dtype=np.int16),
        np.zeros((width, tables.workers), dtype=np.int16),
        np.full(width, np.inf),
        np.zeros(width, dtype=np.int64),
    )


@inner_kernel
def _worst_slot(layer: Layer) -> int:
    worst = 0
    for slot in range(len(layer.rest)):
        if layer.rest[slot] > layer.rest[worst]:
            worst = slot
    return worst


@inner_kernel
def _holds(layer: Layer, fingerprint: int) -> bool:
    matches = 0
    for slot in range(len(layer.rest)):
        matches += layer.fingerprint[slot] == fingerprint
    return matches > 0


@inner_kernel
def _store(
    line: PartialLine, layer: Layer, slot: int, station: int, place: int, count: int
) -> None:
    for task in range(len(line.station_of)):
        layer.station_of[slot, task] = line.station_of[task]
    for entry in range(count):
        layer.station_of[slot, line.taken[entry]] = station
    for other in range(len(line.worker_at)):
        layer.worker_at[slot, other] = line.worker_at[other]
    layer.worker_at[slot, station] = line.worker_at[place]
    layer.worker_at[slot, place] = line.worker_at[station]


@lean_kernel
def extend(
    line: PartialLine,
    graph: Graph,
    recipe: Recipe,
    extension: Extension,
    parents: Layer,
    slots: Ints,
    children: Layer,
) -> None:
    """Fill the next station of each parent in `slots` several times for each free worker."""
    tasks, workers = len(line.station_of), len(line.worker_at)
    station, cycle = extension.station, extension.cycle_time
    capacity = min(cycle * (workers - station - 1), CANNOT - 1)
    worst = _worst_slot(children)
    for parent in slots:
        for task in range(tasks):
            line.station_of[task] = parents.station_of[parent, task]
        for place in range(workers):
            line.worker_at[place] = parents.worker_at[parent, place]
        opening = open_station(line, graph, recipe, station, cycle)
        for place in range(station, workers):
            worker = line.worker_at[place]
            work = leave_out(line, recipe, worker, cycle)
            for _ in range(extension.extensions):
                count, _, relief = fill(line, graph, recipe, opening, worker)
                rest = work - relief + draw(line.stream, 1024) / 1024  # ties fall by chance
                if work - relief <= capacity and rest < children.rest[worst]:
                    fingerprint = parents.fingerprint[parent] ^ extension.codes[tasks + worker]
                    for entry in range(count):
                        fingerprint ^= extension.codes[line.taken[entry]]
                    if not _holds(children, fingerprint):
                        _store(line, children, worst, station, place, count)
                        children.rest[worst], children.fingerprint[worst] = rest, fingerprint
                        worst = _worst_slot(children)
