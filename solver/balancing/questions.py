"""The other questions of chapter 2, answered by the search of `auto`. Times are in ticks."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from solver.balancing import auto, sharing
from solver.balancing.solving import NOTHING_FOUND, prepare, run_search, with_share
from solver.engine.limits import Clock, Limits
from solver.engine.results import Progress, Result, Status
from solver.engine.search import Search
from solver.model.bounds import lower_bound
from solver.model.errors import InputError
from solver.model.instance import Instance
from solver.model.times import Ticks, as_written
from solver.text import tr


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
) -> CrewResult:
    """The fewest workers, and which, who keep this cycle time (ALWABP-1 and SALBP-1)."""
    instance = with_share(instance, share)
    result, bound = _within_cycle(instance, target_cycle, limits, on_progress, uses_everyone=False)
    if result.balance:
        is_proved = len(result.balance.crew) <= bound
        result = replace(result, status=Status.OPTIMAL if is_proved else Status.FEASIBLE)
    return CrewResult(**vars(result), crew_bound=bound)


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
    clock = Clock(limits.seconds or auto.METHOD.default_seconds, limits.control)
    sizes = range(int(fewest_stations), instance.station_count + 1)
    bounds: dict[int, float] = {size: size * lower_bound(instance, size) for size in sizes}
    best, best_capacity = Result(Status.UNKNOWN), (math.inf, 0)
    waiting = sorted(sizes, key=bounds.__getitem__)
    while waiting := [size for size in waiting if (bounds[size], size) < best_capacity]:
        if best.balance and clock.expired:
            break
        size, share = waiting.pop(0), max(clock.remaining / min(len(waiting) + 1, 4), 0.05)
        work, turn = partial(auto.fastest_of_size, stations=size), replace(limits, seconds=share)
        result = run_search(instance, auto.METHOD, work, turn, uses_everyone=False)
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
    """Also gives a number of workers that no plan can be below."""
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
