"""The other questions of chapter 2, answered by the search of `auto`. Times are in ticks."""

import math
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations

from solver.balancing import auto, sharing
from solver.balancing.sharing.bounds import best_team_loads
from solver.balancing.solving import NOTHING_FOUND, prepare_for, run_search, with_share
from solver.engine.limits import Clock, Limits
from solver.engine.results import Progress, Result, Status
from solver.engine.search import Search
from solver.model.bounds import lower_bound
from solver.model.errors import InputError
from solver.model.instance import MAX_IDENTICAL_WORKERS, Instance, is_whole
from solver.model.times import Ticks, as_written
from solver.text import tr

_LEAST_SECONDS = 0.05  # for one of several searches
_RESERVES_END = 0.7  # of the time limit: the rest is kept for a search with every reserve


@dataclass(frozen=True)
class CrewResult(Result):
    """`balance` holds only the chosen workers. `optimal` means that their number is proved."""

    crew_bound: int = 1  # no fewer workers will do


def reaches(
    instance: Instance,
    target_cycle: Ticks | float,
    limits: Limits | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    *,
    share: int | None = None,
) -> Result:
    """Can the whole crew keep this cycle time? (SALBP-F, and its like for unequal workers.)"""
    instance = with_share(instance, share)
    result, _ = _within_cycle(instance, target_cycle, limits, on_progress, uses_everyone=True)
    return replace(result, status=Status.FEASIBLE) if result.balance else result


def fewest_workers(
    instance: Instance,
    target_cycle: Ticks | float,
    limits: Limits | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    *,
    share: int | None = None,
    reserves: Collection[int] = (),
) -> CrewResult:
    """The fewest workers, and which, who keep this cycle time (ALWABP-1 and SALBP-1).

    `reserves`, such as coaches, only fill in: it takes the fewest of them, then the fewest people.
    """
    instance = with_share(instance, share)
    if not all(is_whole(worker, 0, instance.worker_count) for worker in reserves):
        raise InputError(tr("A reserve is not one of the line's workers."))
    if spare := set(reserves) - {worker for _, worker in instance.rules.pinned}:
        return _with_fewest_reserves(instance, target_cycle, limits or Limits(), on_progress, spare)
    result, bound = _within_cycle(instance, target_cycle, limits, on_progress, uses_everyone=False)
    if result.balance:
        is_proved = len(result.balance.crew) <= bound
        result = replace(result, status=Status.OPTIMAL if is_proved else Status.FEASIBLE)
    elif result.status == Status.INFEASIBLE and _is_held_by_limit(instance, target_cycle):
        fault = tr("{limit} workers do not reach the target, and a line cannot have more.")
        message = fault.format(limit=MAX_IDENTICAL_WORKERS)
        result = replace(result, status=Status.UNKNOWN, message=message)
    return CrewResult(**vars(result), crew_bound=bound)


def _is_held_by_limit(instance: Instance, target_cycle: Ticks | float) -> bool:
    """Whether a crew beyond our limit might reach the target. Then nothing has been proved."""
    is_full = instance.station_count == MAX_IDENTICAL_WORKERS
    return is_full and max(best_team_loads(instance)) <= as_written(target_cycle)


def _with_fewest_reserves(
    instance: Instance,
    target_cycle: Ticks | float,
    limits: Limits,
    on_progress: Callable[[Progress], None] | None,
    reserves: set[int],
) -> CrewResult:
    """Try each choice of no reserve, then of one, and so on, until some choice has a plan."""
    prepare_for(instance)
    clock = Clock(limits.seconds or auto.METHOD.default_seconds, limits.control)
    regulars = [worker for worker in range(instance.worker_count) if worker not in reserves]

    def attempt(chosen: Iterable[int], part: float) -> CrewResult:
        """The fewest workers among the regulars and these, in this part of the time left."""
        crew = sorted([*regulars, *chosen])

        def forward(progress: Progress) -> None:
            if on_progress:
                plan = progress.balance and progress.balance.in_full_line(crew)
                on_progress(replace(progress, balance=plan, seconds=clock.elapsed))

        turn = replace(limits, seconds=max(clock.remaining * part, _LEAST_SECONDS))
        result = fewest_workers(instance.with_crew(crew), target_cycle, turn, forward)
        return replace(result, balance=result.balance and result.balance.in_full_line(crew))

    results: list[CrewResult] = []
    for count in range(not regulars, len(reserves)):
        choices = math.comb(len(reserves), count)
        for tried, chosen in enumerate(combinations(sorted(reserves), count)):
            if clock.expired or clock.elapsed > _RESERVES_END * clock.seconds:
                results.append(CrewResult(Status.UNKNOWN))
                break
            results.append(attempt(chosen, _RESERVES_END / (choices - tried)))
        if any(result.balance for result in results):
            break
    else:
        results.append(attempt(reserves, 1.0))
    sizes = [len(result.balance.crew) if result.balance else math.inf for result in results]
    if min(sizes) == math.inf:
        return replace(results[-1], seconds=clock.elapsed)
    undecided = [result for result in results if result.status != Status.INFEASIBLE]
    bound = min(result.crew_bound for result in undecided)
    is_proved = bound == min(sizes) and all(result.balance for result in undecided)
    status = Status.OPTIMAL if is_proved else Status.FEASIBLE
    best = replace(results[sizes.index(min(sizes))], status=status, crew_bound=bound)
    return replace(best, seconds=clock.elapsed)


def most_efficient(
    instance: Instance, fewest_stations: int, limits: Limits | None = None
) -> CrewResult:
    """The number of identical workers, and which, with the least stations x cycle time (SALBP-E).

    It is sought from `fewest_stations` to the whole crew; a tie goes to the smaller line.
    """
    if not (instance.times == instance.times[0]).all():
        raise InputError(tr("The most efficient crew size is defined for identical workers only."))
    if not instance.is_serial:
        fault = tr("The most efficient crew size is defined for one person at each station.")
        raise InputError(fault)
    if fewest_stations not in range(1, instance.station_count + 1):
        fault = tr("The fewest stations must be from 1 to {most}.")
        raise InputError(fault.format(most=instance.station_count))
    limits = limits or Limits()
    prepare_for(instance)
    clock = Clock(limits.seconds or auto.METHOD.default_seconds, limits.control)
    sizes = range(int(fewest_stations), instance.station_count + 1)
    bounds: dict[int, float] = {size: size * lower_bound(instance, size) for size in sizes}
    best, best_capacity = Result(Status.UNKNOWN), (math.inf, 0)
    waiting = sorted(sizes, key=bounds.__getitem__)
    while waiting := [size for size in waiting if (bounds[size], size) < best_capacity]:
        if best.balance and clock.expired:
            break
        share = max(clock.remaining / min(len(waiting), 4), _LEAST_SECONDS)
        size = waiting.pop(0)
        work, turn = partial(auto.fastest_of_size, stations=size), replace(limits, seconds=share)
        result = run_search(instance, auto.METHOD, work, turn, uses_everyone=False)
        is_possible = result.status != Status.INFEASIBLE
        bounds[size] = size * int(result.lower_bound) if is_possible else math.inf
        capacity = size * int(result.cycle_time or 0), size
        if result.balance and capacity < best_capacity:
            best, best_capacity = result, capacity
        elif not best.balance and best.status != Status.INFEASIBLE:
            best = result
    if best.balance:
        is_proved = min(bounds.values()) >= best_capacity[0]
        best = replace(best, status=Status.OPTIMAL if is_proved else Status.FEASIBLE)
    elif min(bounds.values()) < math.inf:
        best = replace(best, status=Status.UNKNOWN, message=tr(NOTHING_FOUND))
    best = replace(best, seconds=clock.elapsed)
    return CrewResult(**vars(best), crew_bound=sizes[0])


def _within_cycle(
    instance: Instance,
    target_cycle: Ticks | float,
    limits: Limits | None,
    on_progress: Callable[[Progress], None] | None,
    *,
    uses_everyone: bool,
) -> tuple[Result, int]:
    """Seek a plan within the target. Also gives a lower bound on its number of workers."""
    if not 0 <= float(target_cycle) < math.inf:
        raise InputError(tr("The target cycle time must be a number, 0 or more."))
    exact, crew_bound = as_written(target_cycle), 1
    target = int(exact) if exact == int(exact) else exact
    pursue = auto.within_cycle if instance.is_serial else sharing.within_cycle

    def work(search: Search) -> None:
        nonlocal crew_bound
        crew_bound = pursue(search, target, uses_everyone=uses_everyone)

    result = run_search(
        instance, auto.METHOD, work, limits, on_progress, uses_everyone=uses_everyone
    )
    return result, crew_bound
