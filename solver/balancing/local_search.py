"""The constructive procedure with the local searches of section 5.5, for one thread or many."""

import threading
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations
from typing import Self, TypeVar

import numpy as np

from solver.balancing.constructive.builder import FINENESS, Builder
from solver.balancing.constructive.recipe import FIXED, every_recipe
from solver.balancing.moves import (
    NO_MOVE,
    Effect,
    Move,
    WorkingPlan,
    make_move,
    new_working_plan,
    plan_of,
    set_plan,
    squares_change,
    task_move,
    worker_swap,
)
from solver.balancing.tables import Solution, Tables, fastest
from solver.engine.kernels import inner_kernel, lean_kernel
from solver.engine.limits import Clock
from solver.engine.search import Search
from solver.model.times import CANNOT, Ints

Job = TypeVar("Job")
Outcome = TypeVar("Outcome")

_FIXED_RECIPES = every_recipe(FIXED)
_SLICE_MOVES = 2_000_000
_SWAP_WORK = 6_000_000  # tasks x workers x workers x swaps: every swap up to 75 tasks x 19 workers
# Randomised constructions gain more from another try than from a finer scan.
_RANDOMISED_FINENESS = 48
_CHUNK_WORK = 150_000


class LocalSearch:
    """One thread's own. When the clock ends, each search returns the best that it has."""

    def __init__(self, tables: Tables, clock: Clock, fineness: int = FINENESS) -> None:
        self.on_plan: Callable[[Solution], object] = lambda _: None  # gets each feasible plan met
        self.builder = Builder(tables, clock, fineness)
        self._tables = tables
        self._clock = clock
        self._working = new_working_plan(tables)
        tasks, workers = tables.tasks, tables.workers
        self._steps = 1 + _SLICE_MOVES // (tasks * (tasks + workers) * 8)
        self._chain_tries = 1 + _SLICE_MOVES // ((tasks // workers + 4) * (tasks + workers))

    def descend(self, plan: Solution, *, chained: bool = True) -> Solution:
        """BLM. Without the chained move it is the local search of GRASP (section 6.2)."""
        set_plan(self._working, plan)
        tries = self._chain_tries if chained else 0
        while not self._clock.expired and not descend(self._working, self._steps, tries):
            pass
        plan = plan_of(self._working)
        self.on_plan(plan)
        return plan

    def refill(self, worker_at: Ints, to_beat: int | None = None) -> Solution | None:
        """PCTF (Algorithm 5): the best plan of the 32 task rules for this order of the workers."""
        best = None
        self.builder.set_order(worker_at)
        for recipe in _FIXED_RECIPES:
            if to_beat is None:
                plan = self.builder.build(recipe)
            else:
                plan = self.builder.beat(recipe, to_beat)
            if plan:
                self.on_plan(plan)
                best, to_beat = plan, plan.cycle_time
        return best

    def swap_workers(self, plan: Solution) -> Solution:
        """BLTT (Algorithm 6): the best of the worker swaps, each as it is and after PCTF."""
        best = plan
        for one, other in self._swaps():
            if self._clock.expired:
                break
            worker_at = plan.worker_at.copy()
            worker_at[[one, other]] = worker_at[[other, one]]
            swapped = self._tables.solution(worker_at, plan.station_of)
            if swapped.is_feasible:
                self.on_plan(swapped)
            best = fastest(best, swapped) or best
            best = self.refill(worker_at, best.cycle_time) or best
        return best

    def _swaps(self) -> list[tuple[int, int]]:
        """A long line can afford only some: those of the nearest stations."""
        tables = self._tables
        pairs = sorted(combinations(range(tables.stations), 2), key=lambda pair: pair[1] - pair[0])
        return pairs[: 1 + _SWAP_WORK // (tables.tasks * tables.workers**2)]


class SearchThreads:
    """A local search for each thread of the run. Use it in a `with` block."""

    def __init__(self, tables: Tables, search: Search) -> None:
        self.threads = search.limits.thread_count
        # Enough jobs at a time that handing them over costs little.
        self.chunk = 1 + min(9, _CHUNK_WORK // (tables.tasks * tables.workers**2))
        self._clock = search.clock
        self._by_thread: dict[int, LocalSearch] = defaultdict(
            lambda: LocalSearch(tables, search.clock, _RANDOMISED_FINENESS)
        )
        self._executor = ThreadPoolExecutor(self.threads, "alwabp-local-search")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._executor.shutdown(cancel_futures=True)

    def map(
        self, work: Callable[[LocalSearch, Job], Outcome], jobs: Sequence[Job]
    ) -> Iterator[Outcome]:
        """The outcomes in the order of the jobs; they end early when the clock does."""

        def work_on(chunk: Sequence[Job]) -> list[Outcome]:
            local = self._by_thread[threading.get_ident()]
            return [work(local, job) for job in chunk if not self._clock.expired]

        chunks = (jobs[start : start + self.chunk] for start in range(0, len(jobs), self.chunk))
        for outcomes in (self._executor.map if self.threads > 1 else map)(work_on, chunks):
            yield from outcomes


@inner_kernel
def _unloads(effect: Effect, cycle: int) -> bool:
    """Whether the move takes its source below the cycle time and keeps the precedences."""
    is_move = effect.source != effect.target
    return is_move & (effect.disorder_change == 0) & (effect.source_load < cycle)


@inner_kernel
def _relieves(working: WorkingPlan, effect: Effect, cycle: int) -> bool:
    """Whether it does so without making its target critical."""
    room = max(cycle - 1, working.load[effect.target])
    return _unloads(effect, cycle) & (effect.target_load <= room)


@inner_kernel
def _outcome(working: WorkingPlan, effect: Effect) -> tuple[int, float]:
    """The cycle time after a move and, to break ties, its change to the squared loads."""
    cycle = max(effect.source_load, effect.target_load)
    for station in range(len(working.load)):
        if station != effect.source and station != effect.target:
            cycle = max(cycle, working.load[station])
    return cycle, squares_change(working, effect)


@lean_kernel
def best_relief(working: WorkingPlan, station: int, cycle: int) -> tuple[Move, tuple[int, float]]:
    """The best of the moves that relieve a station."""
    tasks, stations = working.disorder.shape
    best, least = Move(NO_MOVE, 0, 0), (CANNOT, np.inf)
    for task in range(tasks):
        if working.station_of[task] == station:
            for number in range(tasks + stations):
                effect = task_move(working, task, number)
                if _relieves(working, effect, cycle) and _outcome(working, effect) < least:
                    best, least = effect.move, _outcome(working, effect)
    for target in range(stations):
        effect = worker_swap(working, station, target)
        if _relieves(working, effect, cycle) and _outcome(working, effect) < least:
            best, least = effect.move, _outcome(working, effect)
    return best, least


@inner_kernel
def _start_chain(working: WorkingPlan, cycle: int, tries: int) -> Move:
    """Make a move that overloads another station, if a second one, returned, then relieves it."""
    tasks, stations = working.disorder.shape
    for task in range(tasks):
        if working.load[working.station_of[task]] == cycle:
            for number in range(tasks + stations):
                effect = task_move(working, task, number)
                if tries > 0 and _unloads(effect, cycle) and effect.target_load < CANNOT:
                    tries -= 1
                    way_back = make_move(working, effect.move)
                    second, _ = best_relief(working, effect.target, cycle)
                    if second.kind != NO_MOVE:
                        return second
                    make_move(working, way_back)
    return Move(NO_MOVE, 0, 0)


@lean_kernel
def descend(working: WorkingPlan, steps: int, chain_tries: int) -> bool:
    """BLM (Algorithm 7): lower the cycle time, or the number of stations that reach it.

    It makes up to `steps` moves on a feasible plan. True at a local optimum.
    """
    for _ in range(steps):
        cycle = 0
        for station in range(len(working.load)):
            cycle = max(cycle, working.load[station])
        best, least = Move(NO_MOVE, 0, 0), (CANNOT, np.inf)
        for station in range(len(working.load)):
            if working.load[station] == cycle:
                move, outcome = best_relief(working, station, cycle)
                if outcome < least:
                    best, least = move, outcome
        if best.kind == NO_MOVE and chain_tries > 0:
            best = _start_chain(working, cycle, chain_tries)
        if best.kind == NO_MOVE:
            return True
        make_move(working, best)
    return False
