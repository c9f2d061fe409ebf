"""The other questions of chapter 2, answered by the search of `auto`. Times are in ticks."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, replace

from solver.balancing import auto, sharing
from solver.balancing.auto.finishing import finish
from solver.balancing.auto.goals import FastestLine, Goal, SmallestCrew, WithinCycle
from solver.balancing.auto.race import Race
from solver.balancing.solving import NOTHING_FOUND, Listeners, prepare, run_search, with_share
from solver.engine.limits import Limits
from solver.engine.results import Progress, Result, Status
from solver.engine.search import Search
from solver.model.bounds import lower_bound
from solver.model.errors import InputError
from solver.model.instance import Instance
from solver.model.times import Ticks, as_written
from solver.text import listed, tr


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
    instance, target = with_share(instance, share), _exact(target_cycle)

    def work(search: Search) -> None:
        if instance.is_serial:
            _pursue_target(search, WithinCycle(search, int(target)), target)
        else:
            sharing.within_cycle(search, target)

    result = run_search(instance, auto.METHOD, work, limits, Listeners(on_progress))
    return replace(result, status=Status.FEASIBLE) if result.balance else result


def fewest_workers(
    instance: Instance,
    target_cycle: Ticks | float,
    limits: Limits | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    *,
    share: int | None = None,
) -> CrewResult:
    """The fewest workers, and which, who keep this cycle time (ALWABP-1 and SALBP-1)."""
    instance, target = with_share(instance, share), _exact(target_cycle)
    crew_bound = 1

    def serially(search: Search) -> int:
        return _pursue_target(search, SmallestCrew(search, int(target)), target).lower

    def work(search: Search) -> None:
        nonlocal crew_bound
        is_serial = instance.is_serial
        crew_bound = (
            serially(search) if is_serial else sharing.smallest_crew(search, target, serially)
        )

    listeners = Listeners(on_progress)
    result = run_search(instance, auto.METHOD, work, limits, listeners, uses_everyone=False)
    if result.balance:
        is_proved = len(result.balance.crew) <= crew_bound
        result = replace(result, status=Status.OPTIMAL if is_proved else Status.FEASIBLE)
    return CrewResult(**vars(result), crew_bound=crew_bound)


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
    prepare(auto.METHOD.name)
    seconds, started = limits.seconds or auto.METHOD.default_seconds or 0, time.perf_counter()
    sizes = range(int(fewest_stations), instance.station_count + 1)
    bounds: dict[int, float] = {size: size * lower_bound(instance, size) for size in sizes}
    best, best_capacity = Result(Status.UNKNOWN), (math.inf, 0)
    waiting = sorted(sizes, key=bounds.__getitem__)
    while waiting := [size for size in waiting if (bounds[size], size) < best_capacity]:
        left = seconds - (time.perf_counter() - started)
        if best.balance and (left <= 0 or limits.control.stopped):
            break
        size, share = waiting.pop(0), max(left / min(len(waiting) + 1, 4), 0.05)
        result = _fastest_of_size(instance, size, replace(limits, seconds=share))
        bounds[size] = math.inf if result.status == Status.INFEASIBLE else size * result.lower_bound
        if result.cycle_time is not None and (size * result.cycle_time, size) < best_capacity:
            best, best_capacity = result, (size * result.cycle_time, size)
        elif not best.balance and best.status != Status.INFEASIBLE:
            best = result
    if best.balance:
        is_proved = min(bounds.values()) >= best_capacity[0]
        best = replace(best, status=Status.OPTIMAL if is_proved else Status.FEASIBLE)
    elif min(bounds.values()) < math.inf:
        best = replace(best, status=Status.UNKNOWN, message=tr(NOTHING_FOUND))
    best = replace(best, seconds=time.perf_counter() - started)
    return CrewResult(**vars(best), crew_bound=sizes[0])


def _fastest_of_size(instance: Instance, size: int, limits: Limits) -> Result:
    """Rules can tell identical workers apart, so the search chooses who stays."""

    def work(search: Search) -> None:
        search.raise_bound(lower_bound(search.instance, size))
        _pursue(search, FastestLine(search, size))

    return run_search(instance, auto.METHOD, work, limits, Listeners(), uses_everyone=False)


def _pursue(search: Search, goal: Goal) -> None:
    Race(search, goal, search.limits.thread_count).run()
    finish(search, goal.searcher)


def _pursue_target(search: Search, goal: Goal, target: Ticks) -> Goal:
    _pursue(search, goal)
    if search.infeasible:
        search.message = _why_out_of_reach(search.instance, int(target))
    return goal


def _exact(target_cycle: Ticks | float) -> Ticks:
    """A serial line's loads are whole ticks, so there it is then exact to round down."""
    if not 0 <= float(target_cycle) < math.inf:
        raise InputError(tr("The target cycle time must be a number, 0 or more."))
    target = as_written(target_cycle)
    return int(target) if target == int(target) else target


def _why_out_of_reach(instance: Instance, target_cycle: int) -> str:
    target = instance.time(target_cycle)
    fastest = instance.times.min(axis=0)
    if slow := [name for name, t in zip(instance.tasks, fastest, strict=True) if t > target_cycle]:
        fault = tr("Nobody can do task {tasks} within a cycle time of {target}.")
        return fault.format(tasks=listed(slow), target=target)
    fault = tr("No plan reaches a cycle time of {target}, even with all {count} workers.")
    return fault.format(target=target, count=instance.worker_count)
