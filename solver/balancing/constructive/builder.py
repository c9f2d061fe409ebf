"""The constructive procedure as methods use it: in slices, and giving up when the run ends."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from solver.balancing.constructive.partial_line import new_partial_line
from solver.balancing.constructive.recipe import FIXED, RULES, Recipe
from solver.balancing.constructive.scan import CycleRange, new_selection, next_cycle, scan
from solver.balancing.tables import Solution, Tables, fastest
from solver.engine.limits import Clock
from solver.model.times import Ints

_SLICE_WORK = 500_000  # cells of the time table
_LONG_LINE = 60_000  # tasks x workers x workers, about the work of one construction
FINENESS = 128


class Builder:
    """One thread's own. Its methods return None where they find no plan before the clock ends."""

    def __init__(self, tables: Tables, clock: Clock, fineness: int = FINENESS) -> None:
        self.tables = tables
        self.is_long = tables.tasks * (tables.workers**2 + tables.tasks // 4) > _LONG_LINE
        self.line = new_partial_line(tables)
        self._selection = new_selection(tables)
        self._clock = clock
        self._fineness = fineness
        self._slice = max(1, _SLICE_WORK // (tables.tasks * (tables.workers + tables.tasks // 8)))
        self._any_order: Ints = np.arange(tables.workers, dtype=np.int64)
        self._order = self._any_order

    def seed(self, seed: int) -> None:
        self.line.stream[0] = seed

    def set_keys(self, keys: ArrayLike) -> None:
        """The priorities by worker and task, for the formula KEYS."""
        self.line.keys[:] = keys

    def set_order(self, worker_at: Ints) -> None:
        """The workers' stations, for the worker rule FIXED."""
        self._order = worker_at

    def build(self, recipe: Recipe, low: int = 0) -> Solution | None:
        """The plan of the first cycle time from `low` upwards at which the recipe finds one."""
        if self.is_long:
            return fastest(*(plan for _, plan in self.trials(recipe, low)))
        return self._scan(recipe, self._cycles_from(low))

    def beat(self, recipe: Recipe, cycle_time: int) -> Solution | None:
        """A plan faster than `cycle_time`, trying downwards for as long as that succeeds."""
        best, unit = None, self.tables.unit
        cycle = cycle_time - unit
        while cycle >= self.tables.lower and (plan := self._try(recipe, cycle)):
            best = plan
            cycle = plan.cycle_time - max(1, plan.cycle_time // self._fineness // unit) * unit
        return best

    def trials(self, recipe: Recipe, low: int = 0) -> Iterator[tuple[int, Solution | None]]:
        """Each cycle time that `build` tries, with its outcome.

        A long line cannot afford every step: it doubles the step up to a plan, then bisects.
        """
        cycles = self._cycles_from(low)
        cycle, failed, unit = cycles.low, cycles.low, cycles.unit
        while not (plan := self._try(recipe, cycle)):
            yield cycle, None
            if cycle >= cycles.high or self._clock.expired:
                return
            failed, cycle = cycle, next_cycle(cycles, cycle)
            if self.is_long:
                leap = max(failed - cycles.low, failed // 8 // unit * unit)
                cycle = min(cycles.high, max(cycle, failed + leap))
        yield cycle, plan
        reached = plan.cycle_time
        while self.is_long and next_cycle(cycles, failed) < reached and not self._clock.expired:
            cycle = failed + max(1, (reached - failed) // unit // 2) * unit
            plan = self._try(recipe, cycle)
            yield cycle, plan
            failed, reached = (failed, plan.cycle_time) if plan else (cycle, reached)

    def every_rule(self, *, only_gains: bool) -> Iterator[Solution | None]:
        """The outcome of each of the 96 rules; it is quicker to look only for gains on the best."""
        best = None
        for recipe in RULES:
            if not (best and only_gains):
                plan = self.build(recipe)
            elif self.is_long:
                plan = self.beat(recipe, best.cycle_time)
            else:
                plan = self._scan(recipe, self._cycles_from(0)._replace(high=best.cycle_time - 1))
            best = fastest(best, plan)
            yield plan

    def _cycles_from(self, low: int) -> CycleRange:
        tables = self.tables
        low = -(-max(low, tables.lower) // tables.unit) * tables.unit
        return CycleRange(low, max(low, tables.upper), tables.unit, self._fineness)

    def _try(self, recipe: Recipe, cycle: int) -> Solution | None:
        return self._scan(recipe, CycleRange(cycle, cycle, self.tables.unit, self._fineness))

    def _scan(self, recipe: Recipe, cycles: CycleRange) -> Solution | None:
        line, tables = self.line, self.tables
        graph = tables.graph(recipe.backward)
        order = self._order if recipe.worker_rule == FIXED else self._any_order
        line.worker_at[:] = order[::-1] if recipe.backward else order
        position = (cycles.low, 0)
        while position[1] < tables.stations:
            if position[0] > cycles.high or self._clock.expired:
                return None
            position = scan(line, self._selection, graph, recipe, cycles, position, self._slice)
        cycle_time = int(self._selection.loads.max())
        plan = Solution(line.worker_at.copy(), line.station_of.copy(), cycle_time)
        return plan.mirrored() if recipe.backward else plan
