"""IBS, iterated beam search. An iteration is one pass over the stations at one cycle time."""

from dataclasses import dataclass
from itertools import cycle
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.balancing import rule
from solver.balancing.constructive.builder import Builder
from solver.balancing.constructive.partial_line import (
    OPEN,
    PartialLine,
    leave_out,
    new_partial_line,
    open_station,
)
from solver.balancing.constructive.recipe import Recipe, recipe_of
from solver.balancing.constructive.station import fill
from solver.balancing.tables import NEVER, Graph, Solution, Tables, submit
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.method import Method, Parameters, option
from solver.engine.random_stream import draw
from solver.engine.search import Search
from solver.model.times import CANNOT, Floats, Ints
from solver.text import tr_later

_SLICE_WORK = 1_000_000
_STRIDE = 64  # after a success, ask for a cycle time shorter by this fraction of itself
# By turns: a task rule, and how many of its best to draw from.
_RULES = (("minr", 2), ("maxpw-", 3))


@dataclass(frozen=True)
class BeamParameters(Parameters):
    iterations: int = option(
        60,
        tr_later("Passes"),
        tr_later("How many times to search the line. With 0, until the time limit or Stop."),
    )
    width: int = option(
        100,
        tr_later("Beam width"),
        tr_later("The most partial lines to keep at each station."),
        minimum=1,
        maximum=2_000,
    )
    extensions: int = option(
        5,
        tr_later("Extensions"),
        tr_later("How many times to fill a station for each partial line and worker."),
        minimum=1,
        maximum=20,
    )


class _Beam:
    def __init__(self, search: Search, tables: Tables, extensions: int) -> None:
        self._clock = search.clock
        self._report = search.report
        self._tables = tables
        self._extensions = extensions
        self._line = new_partial_line(tables)._replace(times=tables.times.copy())
        self._line.stream[0] = search.random.integers(NEVER)
        self._codes = search.random.integers(1, NEVER, tables.tasks + tables.workers)
        work = tables.tasks * (tables.workers + tables.tasks // 8) * extensions
        self._slice = 1 + _SLICE_WORK // work

    def search(self, recipe: Recipe, cycle_time: int, width: int) -> Solution | None:
        tables, line = self._tables, self._line
        graph = tables.graph(recipe.backward)
        line.times[:] = np.where(tables.times > cycle_time, CANNOT, tables.times)
        layer = new_layer(tables, 1)
        layer.station_of[0], layer.worker_at[0], layer.rest[0] = OPEN, range(tables.workers), 0
        for station in range(tables.stations):
            extension = Extension(station, cycle_time, self._extensions, self._codes)
            slots = np.argsort(layer.rest, kind="stable")[: np.isfinite(layer.rest).sum()]
            parents, layer = layer, new_layer(tables, width)
            for start in range(0, len(slots), self._slice):
                if self._clock.expired:
                    return None
                extend(line, graph, recipe, extension, parents, slots[start:][: self._slice], layer)
            self._report()
        if np.isinf(layer.rest[0]):
            return None
        plan = tables.solution(layer.worker_at[0].astype(int), layer.station_of[0].astype(int))
        return plan.mirrored() if recipe.backward else plan


def run(search: Search, parameters: BeamParameters) -> None:
    tables = Tables(search.instance)
    beam = _Beam(search, tables, parameters.extensions)
    best = Builder(tables, search.clock).build(recipe_of("maxpw-"))
    submit(search, best)
    recipes = cycle(
        recipe_of(task_rule, backward=backward, choices=choices)
        for task_rule, choices in _RULES
        for backward in (False, True)
    )
    width, plan = 1, best
    for _ in search.turns(parameters.iterations):
        target = tables.upper
        if best:
            stride = best.cycle_time // _STRIDE if plan else 0
            target = max(tables.lower, best.cycle_time - max(stride, tables.unit))
        plan = beam.search(next(recipes), target, width)
        search.trace(submit(search, plan) if plan else target, plan is not None)
        best = plan or best
        width = width if plan else min(2 * width, parameters.width)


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


METHOD = Method(
    "beam",
    tr_later("Iterated beam search"),
    tr_later(
        "Grows many partial lines side by side, keeps the most promising, then aims faster. "
        "The strongest of the published methods on long lines."
    ),
    BeamParameters,
    run,
    rule.warm_up_with(run, BeamParameters(iterations=1)),
)
