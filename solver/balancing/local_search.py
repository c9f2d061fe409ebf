"""The constructive procedure with the local searches of section 5.5, for one thread or many."""

import threading
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations
from typing import Self, TypeVar

from solver.balancing.constructive.builder import FINENESS, Builder
from solver.balancing.constructive.recipe import FIXED, every_recipe
from solver.balancing.neighbourhood.descent import descend
from solver.balancing.neighbourhood.moves import new_working_plan, plan_of, set_plan
from solver.balancing.tables import Solution, Tables, fastest
from solver.engine.limits import Clock
from solver.engine.search import Search
from solver.model.times import Ints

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
