"""The other questions of chapter 2, answered by the search of `auto`. Times are in ticks."""

import time
from collections.abc import Callable
from dataclasses import dataclass, replace

from solver.balancing.auto import METHOD
from solver.balancing.auto.finishing import finish
from solver.balancing.auto.goals import SmallestCrew, WithinCycle
from solver.balancing.auto.race import Race
from solver.balancing.solving import Listeners, prepare, run_search, solve
from solver.engine.limits import Limits
from solver.engine.results import Progress, Result, Status
from solver.engine.search import Search
from solver.model.bounds import lower_bound
from solver.model.errors import InputError
from solver.model.instance import Instance
from solver.text import listed, tr


@dataclass(frozen=True)
class CrewResult(Result):
    """`balance` holds only the chosen workers. `optimal` means that their number is proved."""

    crew_bound: int = 1  # no fewer workers will do


def reaches(
    instance: Instance,
    target_cycle: int,
    limits: Limits | None = None,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    """Can the whole crew keep this cycle time? (SALBP-F, and its like for unequal workers.)"""
    _check_target(target_cycle)

    def work(search: Search) -> None:
        goal = WithinCycle(search, target_cycle)
        Race(search, goal, search.limits.thread_count).run()
        finish(search, goal.searcher)
        if search.infeasible:
            search.message = _why_out_of_reach(search.instance, target_cycle)

    result = run_search(instance, METHOD, work, limits, Listeners(on_progress))
    return replace(result, status=Status.FEASIBLE) if result.balance else result


def fewest_workers(
    instance: Instance,
    target_cycle: int,
    limits: Limits | None = None,
    on_progress: Callable[[Progress], None] | None = None,
) -> CrewResult:
    """The fewest workers, and which, who keep this cycle time (ALWABP-1 and SALBP-1)."""
    _check_target(target_cycle)
    crew_bound = 1

    def work(search: Search) -> None:
        nonlocal crew_bound
        goal = SmallestCrew(search, target_cycle)
        Race(search, goal, search.limits.thread_count).run()
        finish(search, goal.searcher)
        crew_bound = goal.lower
        if search.infeasible:
            search.message = _why_out_of_reach(search.instance, target_cycle)

    result = run_search(instance, METHOD, work, limits, Listeners(on_progress), uses_everyone=False)
    if result.balance:
        is_proved = len(result.balance.worker_at) <= crew_bound
        result = replace(result, status=Status.OPTIMAL if is_proved else Status.FEASIBLE)
    return CrewResult(**vars(result), crew_bound=crew_bound)


def most_efficient(
    instance: Instance, fewest_stations: int, limits: Limits | None = None
) -> CrewResult:
    """The number of identical workers with the least stations x cycle time (SALBP-E).

    It is sought from `fewest_stations` to the whole crew; a tie goes to the smaller line.
    """
    if not (instance.times == instance.times[0]).all():
        raise InputError(tr("The most efficient crew size is defined for identical workers only."))
    if not 1 <= fewest_stations <= instance.worker_count:
        fault = tr("The fewest stations must be from 1 to {most}.")
        raise InputError(fault.format(most=instance.worker_count))
    limits = limits or Limits()
    prepare(METHOD.name)
    seconds, started = limits.seconds or METHOD.default_seconds or 0, time.perf_counter()
    sizes = range(fewest_stations, instance.worker_count + 1)
    bounds = {size: size * lower_bound(instance.with_crew(range(size))) for size in sizes}
    best, best_capacity = Result(Status.UNKNOWN), (float("inf"), 0)
    waiting = sorted(sizes, key=bounds.__getitem__)
    while waiting := [size for size in waiting if (bounds[size], size) < best_capacity]:
        left = seconds - (time.perf_counter() - started)
        if best.balance and (left <= 0 or limits.control.stopped):
            break
        size, share = waiting.pop(0), max(left / min(len(waiting) + 1, 4), 0.05)
        result = solve(instance.with_crew(range(size)), limits=replace(limits, seconds=share))
        is_impossible = result.status == Status.INFEASIBLE
        bounds[size] = 2**63 if is_impossible else size * result.lower_bound
        if result.cycle_time is not None and (size * result.cycle_time, size) < best_capacity:
            best, best_capacity = result, (size * result.cycle_time, size)
        elif not best.balance:
            best = result
    if best.balance:
        is_proved = min(bounds.values()) >= best_capacity[0]
        best = replace(best, status=Status.OPTIMAL if is_proved else Status.FEASIBLE)
    elif min(bounds.values()) < 2**63:
        best = replace(best, status=Status.UNKNOWN)
    best = replace(best, seconds=time.perf_counter() - started)
    return CrewResult(**vars(best), crew_bound=fewest_stations)


def _check_target(target_cycle: int) -> None:
    if target_cycle < 0:
        raise InputError(tr("The target cycle time cannot be negative."))


def _why_out_of_reach(instance: Instance, target_cycle: int) -> str:
    target = instance.time(target_cycle)
    fastest = instance.times.min(axis=0)
    if slow := [name for name, t in zip(instance.tasks, fastest, strict=True) if t > target_cycle]:
        fault = tr("Nobody can do task {tasks} within a cycle time of {target}.")
        return fault.format(tasks=listed(slow), target=target)
    fault = tr("No plan reaches a cycle time of {target}, even with all {count} workers.")
    return fault.format(target=target, count=instance.worker_count)
