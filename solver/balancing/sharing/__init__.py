"""`auto` on a line that is not serial: stations may be shared, or fewer than the people."""

import math
from collections.abc import Callable

import numpy as np

from solver.balancing import auto
from solver.balancing.sharing.bounds import best_team_loads, lower_bound
from solver.balancing.sharing.exhaustive import Exhaustive
from solver.balancing.sharing.finishing import finish
from solver.balancing.sharing.goals import FastestLine, Goal, SmallestCrew, WithinCycle
from solver.balancing.sharing.race import Race
from solver.balancing.sharing.serial import search_serially, serial_conflict
from solver.engine.limits import Limits
from solver.engine.on_demand import on_demand
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.generator import generate
from solver.model.instance import Instance
from solver.model.times import Ticks
from solver.text import listed, tr, tr_later

__all__ = ["lower_bound", "prepare_sharing", "run", "smallest_crew", "within_cycle"]

_OPENING_JOBS = 4  # for each thread, before the serial search has its turn


def run(search: Search, parameters: auto.Auto) -> None:
    goal = FastestLine(search)
    _pursue(goal, lambda serial: auto.METHOD.run(serial, parameters), parameters.iterations)
    if search.infeasible and not search.message:
        search.message = serial_conflict(search) or _why_no_plan(search.instance)


def within_cycle(search: Search, target: Ticks, *, uses_everyone: bool = True) -> int:
    """As `auto.within_cycle`."""
    if not uses_everyone:
        return smallest_crew(
            search, target, lambda serial: auto.within_cycle(serial, target, uses_everyone=False)
        )
    _pursue(WithinCycle(search, target), lambda serial: auto.METHOD.run(serial, auto.Auto()))
    if search.infeasible:
        search.message = _why_out_of_reach(search.instance, target)
    return search.instance.worker_count


def smallest_crew(search: Search, target: Ticks, serially: Callable[[Search], object]) -> int:
    """Returns the number that no crew can be below. `serially` asks the same of a serial line."""
    goal = SmallestCrew(search, target)
    _pursue(goal, serially)
    if search.infeasible:
        search.message = _why_out_of_reach(search.instance, target)
    return goal.fewest_people


def _pursue(goal: Goal, serially: Callable[[Search], object], jobs: int = 0) -> None:
    """With a limit on the jobs, one thread runs them, so that a seed repeats."""
    threads = 1 if jobs else goal.search.limits.thread_count
    race = Race(goal, threads)
    opening = min(jobs or math.inf, _OPENING_JOBS * threads)
    race.run(opening)
    if not goal.is_settled and not goal.search.clock.expired:
        search_serially(goal, serially, repeats=bool(jobs))
    race.run((jobs or math.inf) - opening)
    finish(goal.search, goal.line)


def _why_no_plan(instance: Instance) -> str:
    if instance.station_count < instance.worker_count:
        fault = tr("No plan keeps the rules with a bench limit of {limit}.")
        return fault.format(limit=instance.station_count)
    return tr("No plan keeps all the rules, even with shared stations.")


def _why_out_of_reach(instance: Instance, target: Ticks) -> str:
    time, loads = instance.time(target), best_team_loads(instance)
    if slow := [name for name, load in zip(instance.tasks, loads, strict=True) if load > target]:
        fault = tr("No team can do task {tasks} within a cycle time of {target}.")
        return fault.format(tasks=listed(slow), target=time)
    fault = tr("No plan reaches a cycle time of {target}, even with all {count} workers.")
    return fault.format(target=time, count=instance.worker_count)


@on_demand(tr_later("Shared stations"))
def prepare_sharing() -> None:
    search = Search(generate(6, 3).sharing(2), Limits(threads=1))
    goal = FastestLine(search)
    goal.accept(Balance.of(range(3), [0] * 6))
    Exhaustive(goal.line, goal.last_question()).advance(1, np.zeros(1, dtype=np.int64))
