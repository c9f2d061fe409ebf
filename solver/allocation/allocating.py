"""The entry point of allocation, and its result: plans, units, slack and the orders' states."""

import math
import random
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cache

from solver.allocation.advice import advise
from solver.allocation.annealing import AllocationSearch, Annealer
from solver.allocation.booking import Booking
from solver.allocation.crews import NOBODY, Balancer, mask_of, members_of
from solver.allocation.problem import Problem, Staffings, capacity
from solver.allocation.request import AllocationRequest
from solver.allocation.results import Allocation, AllocationProgress, JobLine, OrderState
from solver.allocation.start import with_idle_placed
from solver.allocation.verify import allocation_faults
from solver.balancing.sharing import prepare_sharing
from solver.engine.limits import Clock, Limits
from solver.model.balance import Balance
from solver.model.errors import InvalidPlanError
from solver.model.times import Ticks, as_written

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
        on_first(_finished(problem, search.best))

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
    allocation = _finished(problem, best)
    if faults := allocation_faults(request, allocation):
        raise InvalidPlanError(f"allocate: {faults[0]}")
    advice = advise(problem, best, allocation, clock)
    return replace(allocation, advice=advice, seconds=clock.elapsed)


def _finished(problem: Problem, best: Staffings) -> Allocation:
    request, staffings = problem.request, [row.copy() for row in best]
    lines: list[list[JobLine]] = [[] for _ in problem.periods]
    states: dict[int, OrderState] = {}
    plan_of = cache(Balancer.plan)
    for job, row in enumerate(staffings):
        open_periods, cells = problem.score(job, staffings).open_periods, problem.cells[job]
        plans = {
            period: dict(request.periods[period].locked).get(job)
            or plan_of(cells[period].balancer, staffing)
            for period, staffing in enumerate(row)
            if staffing.crew and open_periods >> period & 1
        }
        units, needed = _units(problem, job, plans)
        states |= _states(request, problem.books[job].book(units))
        for period, cell in enumerate(cells):
            is_wanted = units[period] or cell.tied or cell.locked
            if period in plans and is_wanted:
                plan = plans[period]
                cycle_time = plan.cycle_time(request.jobs[job].instance)
                slowest = _slowest(request, job, period, plan, needed[period])
                crew = tuple(members_of(row[period].crew))
                line = JobLine(job, crew, plan, cycle_time, units[period], needed[period], slowest)
                lines[period].append(line)
            else:
                row[period] = NOBODY
    idle = (
        members_of(present & ~sum(row[period].crew for row in staffings))
        for period, present in enumerate(problem.present)
    )
    return Allocation(
        tuple(map(tuple, lines)),
        tuple(map(tuple, idle)),
        tuple(states[order] for order in range(len(request.orders))),
        problem.rank_of(staffings),
    )


def _units(problem: Problem, job: int, plans: dict[int, Balance]) -> tuple[list[int], list[int]]:
    """By period: what the line is to make, and the least that would do."""
    request, book, cells = problem.request, problem.books[job], problem.cells[job]
    own = request.jobs[job]
    most = [capacity(request, job, at, plans[at]) if at in plans else 0 for at in problem.periods]
    least = book.least_units(most, mask_of(at for at, cell in enumerate(cells) if cell.locked))
    needed = _booked(least, book.book(least))
    if own.standing or own.daily:
        return most, needed
    slowed = [math.ceil(count / as_written(own.slowdown)) for count in most]
    wished = [max(pair) for pair in zip(least, slowed, strict=True)]
    units = _booked(wished, book.book(wished))
    needed = [min(pair) for pair in zip(needed, units, strict=True)]
    if book.book(needed).lateness > book.book(units).lateness:  # working ahead has ended it early
        needed = book.least_units(units, 0)
    return units, needed


def _booked(units: Sequence[int], booking: Booking) -> list[int]:
    return [count - left for count, left in zip(units, booking.left, strict=True)]


def _slowest(
    request: AllocationRequest, job: int, period: int, plan: Balance, needed: int
) -> Ticks | None:
    """It holds for any plan of the crew, even one that stops whenever somebody is away."""
    if not needed:
        return None
    parts, workers = dict(request.periods[period].parts), request.workers_of[job]
    gaps = sum(1 - as_written(parts.get(workers[worker], 1)) for worker in plan.crew)
    slowest: Ticks = request.ticks(job, period) * (1 - gaps) / needed
    if request.instance(job, period).rules.share == 1:
        slowest = math.floor(slowest)
    return max(slowest, plan.cycle_time(request.jobs[job].instance))


def _states(request: AllocationRequest, booking: Booking) -> dict[int, OrderState]:
    by_order: dict[int, list[list[int]]] = {}
    for demand, gets in booking.taken:
        by_order.setdefault(demand.order, []).append(gets)
    states = {}
    for index, parts in by_order.items():
        order, gets = request.orders[index], [sum(each) for each in zip(*parts, strict=True)]
        missing = max(0, request.target(order) - sum(gets[: max(0, order.due + 1)]))
        last = max((period for period, count in enumerate(gets) if count), default=None)
        finished = last if sum(gets) == order.quantity else None
        states[index] = OrderState(sum(gets), missing, finished)
    return states
