"""IBS, iterated beam search. An iteration is one pass over the stations at one cycle time."""

from dataclasses import dataclass
from itertools import cycle

import numpy as np

from solver.balancing import rule
from solver.balancing.beam.layer import Extension, extend, new_layer
from solver.balancing.constructive.builder import Builder
from solver.balancing.constructive.partial_line import OPEN, new_partial_line
from solver.balancing.constructive.recipe import Recipe, recipe_of
from solver.balancing.tables import NEVER, Solution, Tables, submit
from solver.engine.method import Method, Parameters, option
from solver.engine.search import Search
from solver.model.times import CANNOT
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
