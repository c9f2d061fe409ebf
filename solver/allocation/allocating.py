"""The entry point of allocation."""

import math
import random
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from solver.allocation.advice import advise
from solver.allocation.annealing import AllocationSearch, Annealer
from solver.allocation.finishing import finished
from solver.allocation.problem import Problem
from solver.allocation.request import AllocationRequest
from solver.allocation.results import Allocation, AllocationProgress
from solver.allocation.start import with_idle_placed
from solver.allocation.verify import allocation_faults
from solver.balancing.sharing import prepare_sharing
from solver.engine.limits import Clock, Limits
from solver.model.errors import InvalidPlanError

DEFAULT_SECONDS = 10.0
_SEARCH_SHARE = 0.94  # of the time; the rest is for plans and advice
_MOST_THREADS = 2  # only the balancing of crews runs without Python's lock


def allocate(
    request: AllocationRequest,
    limits: Limits | None = None,
    on_progress: Callable[[AllocationProgress], None] | None = None,
    *,
    patience: float = math.inf,
    on_first: Callable[[Allocation], None] | None = None,
) -> Allocation:
    """Give each job a crew and a plan in each period, with the least `Rank` that can be found.

    There is always a result, however soon it is stopped. The search ends by itself when it stalls,
    or after `patience` seconds without a gain: three times as many while more than changes of job
    could be saved. `on_progress` is called from the solver's threads. `on_first` gets the
    allocation that the search starts from.
    """
    limits = limits or Limits()
    prepare_sharing()
    seconds = limits.seconds or DEFAULT_SECONDS
    clock, search_clock = (Clock(seconds * share, limits.control) for share in (1, _SEARCH_SHARE))
    problem = Problem(request)
    search = AllocationSearch(problem, limits, search_clock, on_progress, patience)
    if on_first:
        on_first(finished(problem, search.best))

    def anneal(seed: int) -> None:
        try:
            Annealer(search, seed).run()
        finally:
            search.is_over = True

    threads = min(limits.thread_count, _MOST_THREADS)
    with ThreadPoolExecutor(threads, "allocation") as pool:
        list(pool.map(anneal, search.random.integers(2**62, size=threads).tolist()))
    search.report(force=True)
    best = with_idle_placed(problem, search.best, random.Random(limits.seed))
    allocation = finished(problem, best)
    if faults := allocation_faults(request, allocation):
        raise InvalidPlanError(f"allocate: {faults[0]}")
    advice = advise(problem, best, allocation, clock)
    return replace(allocation, advice=advice, seconds=clock.elapsed)
