"""`auto` on a line that is not serial: stations may be shared, or fewer than the people."""

import math

from solver.balancing import auto
from solver.balancing.auto.diagnosis import why_out_of_reach
from solver.balancing.sharing.bounds import best_team_loads, lower_bound
from solver.balancing.sharing.exhaustive import Exhaustive
from solver.balancing.sharing.finishing import finish
from solver.balancing.sharing.goals import SharedGoal, SharedWithinCycle
from solver.balancing.sharing.lanes import shared_lanes
from solver.balancing.sharing.serial import SerialRival, serial_conflict
from solver.engine.limits import Limits
from solver.engine.on_demand import on_demand
from solver.engine.race import NO_HALT, Race
from solver.engine.search import Search
from solver.model.balance import Balance
from solver.model.generator import generate
from solver.model.instance import Instance
from solver.model.times import Ticks
from solver.text import tr, tr_later

__all__ = ["lower_bound", "prepare_sharing", "run", "within_cycle"]

# The serial search has the first part of the time limit, and all of a short one. Then the shared
# search has a trial, and goes on only if that puts it clearly ahead.
_SERIAL_PART, _SHORT_SECONDS, _TRIAL_END = 0.5, 0.25, 0.6


def run(search: Search, parameters: auto.Auto) -> None:
    _pursue(SharedGoal(search), parameters.iterations)
    if search.infeasible and not search.message:
        search.message = serial_conflict(search) or _why_no_plan(search.instance)


def within_cycle(search: Search, target: Ticks, *, uses_everyone: bool) -> int:
    """Keep a cycle time with everyone, or else with the fewest. Returns a bound on their number."""
    goal = SharedWithinCycle(search, target, uses_everyone=uses_everyone)
    _pursue(goal)
    if search.infeasible:
        fault = tr("No team can do task {tasks} within a cycle time of {target}.")
        fastest = best_team_loads(search.instance)
        search.message = why_out_of_reach(search.instance, target, fastest, fault)
    return goal.fewest_people


def _pursue(goal: SharedGoal, tries: int = 0) -> None:
    """Run the shared and the serial search in turns. A limit on the tries makes a seed repeat."""
    search, clock = goal.search, goal.search.clock
    threads = 1 if tries else search.limits.thread_count
    race = Race(search, shared_lanes(goal, threads), threads, goal.is_settled)
    race.run(1)
    serial = SerialRival(goal, tries)
    serial.run(math.inf if tries else max(_SERIAL_PART * clock.seconds, _SHORT_SECONDS))
    if serial.is_open and not tries:
        race.run(until=lambda: clock.elapsed >= _TRIAL_END * clock.seconds)
        if not serial.is_clearly_behind:
            serial.run(math.inf)
    race.run((tries or math.inf) - 1)
    finish(search, goal.line)


def _why_no_plan(instance: Instance) -> str:
    if instance.station_count < instance.worker_count:
        fault = tr("No plan keeps the rules with a station limit of {limit}.")
        return fault.format(limit=instance.station_count)
    return tr("No plan keeps all the rules, even with shared stations.")


@on_demand(tr_later("Shared stations"))
def prepare_sharing() -> None:
    search = Search(generate(6, 3).sharing(2), Limits(threads=1))
    goal = SharedGoal(search)
    goal.accept(Balance.of(range(3), [0] * 6))
    Exhaustive(goal.line, goal.question()).advance(1, NO_HALT)
